"""A plate on each flange: of one I section, or of two channels set backs inward to form a box."""

from collections.abc import Iterator
from functools import cached_property, partial

import numpy as np

from optisteel.codes.flexure import Flexure, Wall
from optisteel.core.check import Check
from optisteel.core.part import Part, plate, total_mass
from optisteel.core.trace import step
from optisteel.core.units import Kg, Mm, Mm2, Mm3, Mm4, Num
from optisteel.elements.columns.arrangement import Arrangement
from optisteel.elements.columns.bounds import least_at_yield, least_size
from optisteel.elements.columns.column import Column
from optisteel.elements.columns.cross_section import CrossSection, radius
from optisteel.elements.columns.member import check_member, thickness_checks
from optisteel.elements.columns.seams import Cover, FastenedSeams, Seams, WeldedSeams
from optisteel.elements.effective_area import excess_area, rolled_excess, rolled_losses
from optisteel.elements.fields import Size, Thickness
from optisteel.elements.flexures import elastic_modulus, open_lateral, rolled_walls, web_loss
from optisteel.elements.rolled import Rolled
from optisteel.search.domains import Steps, Stock
from optisteel.search.space import Draft

_OVERHANG = 50


class _Plated:
    """The cross-section, filled in as its sizes are chosen."""

    seams: Seams
    backs: Mm = 0
    width: Mm

    def __init__(self, column: Column, section: Rolled, thickness: Mm) -> None:
        self.column = column
        self.section = section
        self.count = 1 if section.shape == "i" else 2
        self.thickness = step("tp", thickness, "mm", "plate thickness")
        self.rules = column.code.compression
        self.fy = column.steel.fy(np.maximum(thickness, section.thickest))

    @cached_property
    def outstand_limit(self) -> Num:
        return self.rules.outstand_limit(self.fy, welded=True)

    def toes(self, backs: Mm) -> Mm:
        return backs + 2 * self.section.outstand

    def widths(self, backs: Mm) -> Steps:
        if self.count == 1:
            overhang, about = self.outstand_limit * self.thickness, "the widest that counts in full"
        else:
            overhang, about = _OVERHANG, f"{_OVERHANG} mm beyond each toe"
        low, high = self.seams.least_width(backs), self.toes(backs) + 2 * overhang
        return self.column.steps(low, high, f"from the narrowest that can be fixed to {about}")

    def parts(self, width: Mm) -> Iterator[Part]:
        yield plate("flange plate", width, self.thickness, self.column.length, 2)

    def _inertia_y(self, width: Mm) -> Mm4:
        section, backs = self.section, self.backs
        own = (
            section.iyy
            if self.count == 1
            else 2 * (section.iyy + section.area * (backs / 2 + section.cy) ** 2)
        )
        return own + 2 * self.thickness * width**3 / 12

    def _area(self, width: Mm) -> Num:
        return self.count * self.section.area + 2 * width * self.thickness

    def least_plates(self, narrowest: Mm, widest: Mm) -> Kg:
        return total_mass(
            self.parts(least_size(self.column, narrowest, widest, self._at_best, self._best_moduli))
        )

    def _at_best(self, width: Mm) -> CrossSection:
        """With all of each plate counted."""
        area = self._area(width)
        rz, ry = radius("z", self._inertia_z(width), area), radius("y", self._inertia_y(width), area)
        return CrossSection(area, self.rolled_excess, rz, ry, self.fy, 0, 0)

    @cached_property
    def rolled_excess(self) -> Num:
        return self.count * rolled_excess(self.column.code, self.section, self.fy)

    def _inertia_z(self, width: Mm) -> Mm4:
        arm = (self.section.depth + self.thickness) / 2
        return self.count * self.section.izz + 2 * width * self.thickness * (self.thickness**2 / 12 + arm**2)

    @cached_property
    def lines(self) -> Mm:
        return step("bi", self.seams.lines(self.width, self.backs), "mm", "plate between its lines of fixing")

    @cached_property
    def counted_width(self) -> Mm:
        """Beyond its fixings the plate is an outstand, alone and together with the flange under it."""
        alone = self.lines + 2 * self.outstand_limit * self.thickness
        together = self.backs + 2 * self.outstand_limit * (self.thickness + self.section.flange)
        counted = np.minimum(self.width, np.minimum(alone, np.maximum(together, self.toes(self.backs))))
        return step("be", counted, "mm", "plate width that counts")

    @cached_property
    def inertias(self) -> tuple[Mm4, Mm4]:
        about_z = step("Iz", self._inertia_z(self.counted_width), "mm4", "second moment about z-z")
        about_y = self._inertia_y(self.counted_width)
        return about_z, step("Iy", about_y, "mm4", "second moment about y-y")

    def cross_section(self) -> CrossSection:
        section, thickness = self.section, self.thickness
        internal = self.rules.internal_limit(self.fy, self.column.is_welded)
        between = excess_area("Axp", "a plate", self.lines, thickness, internal)
        excess = self.rolled_excess + 2 * (between + (self.width - self.counted_width) * thickness)
        stiff_area = self._area(self.counted_width)
        return CrossSection(
            step("A", self._area(self.width), "mm2", "gross area"),
            excess,
            radius("z", self.inertias[0], stiff_area),
            radius("y", self.inertias[1], stiff_area),
            self.fy,
            section.depth + 2 * thickness,
            np.maximum(self.width, self.toes(self.backs)),
            flexure=partial(self._flexure, 2 * between),
        )

    def _plastic_moduli(self, width: Mm) -> tuple[Mm3, Mm3]:
        section, thickness = self.section, self.thickness
        about_z = self.count * section.zpz + width * thickness * (section.depth + thickness)
        own = section.zpy if self.count == 1 else 2 * section.area * (self.backs / 2 + section.cy)
        return step("Zpz", about_z, "mm3", "plastic modulus"), step(
            "Zpy", own + thickness * width**2 / 2, "mm3", "plastic modulus"
        )

    def _best_moduli(self, width: Mm) -> tuple[tuple[Mm3, Mm3], tuple[Mm3, Mm3]]:
        """A plate just wider than the flanges lowers the elastic modulus about y-y, so its peak stands."""
        toes, (zpz, zpy) = self.toes(self.backs), self._plastic_moduli(width)
        within, beyond = (
            self._inertia_y(np.minimum(width, toes)) / toes,
            self._inertia_y(width) / np.maximum(width, toes),
        )
        zez = elastic_modulus("z", self._inertia_z(width), self.section.depth + 2 * self.thickness)
        return (zez, zpz), (2 * np.maximum(within, beyond), zpy)

    def _flexure(self, slender_plates: Mm2) -> Flexure:
        section, thickness, width, count = self.section, self.thickness, self.counted_width, self.count
        depth, across = section.depth + 2 * thickness, np.maximum(width, self.toes(self.backs))
        flanges, webs = (count * each for each in rolled_losses(self.column.code, section, self.fy))
        zey = elastic_modulus("y", self.inertias[1], across, flanges + (count - 1) * webs)
        flange_area = 2 * (count * section.width * section.flange + width * thickness)
        torsion = step("It", count * section.it + 2 * width * thickness**3 / 3, "mm4", "torsion constant")
        ry = radius("y", self.inertias[1], self._area(width))
        lateral = open_lateral(
            self.inertias[1], ry, torsion, depth, flange_area / 2 / across, section.web, True
        )
        return Flexure(
            elastic_modulus("z", self.inertias[0], depth, flanges + slender_plates),
            zey - web_loss(slender_plates, self.lines, across),
            *self._plastic_moduli(width),
            (
                *rolled_walls(section, is_side=False),
                Wall("internal", self.lines / thickness),
                Wall("welded-outstand", (self.width - self.lines) / 2 / thickness),
                Wall("welded-outstand", (self.width - self.backs) / 2 / (thickness + section.flange)),
            ),
            count * section.web_flat * section.web,
            (count * section.depth * section.web, 2 * width * thickness),
            web_loss(webs, section.web_flat, depth),
            lateral._replace(flange_to_web=(thickness + section.flange) / section.web),
        )

    def plate_checks(self) -> Iterator[Check]:
        section, widest = self.section, self.rules.widest_plate(self.fy)
        title = "Plate between its fixings, width to thickness"
        yield self.column.code.limit(
            "plate-width", "plate-width", title, self.lines / self.thickness, widest, ""
        )
        flow = self.width * self.thickness * (section.depth + self.thickness) / 2 / self.inertias[0] / 2
        if self.count == 2:
            flow = np.maximum(flow, section.area * (self.backs / 2 + section.cy) / self.inertias[1] / 2)
        yield from self.seams.checks(Cover(self.width, self.backs, self.fy, flow, self.cross_section))


def _plated(draft: Draft, column: Column) -> None:
    section = column.choose_section(draft)
    rolled = section.part("section", column.length, 1 if section.shape == "i" else 2)
    draft.add([rolled])
    draft.check(thickness_checks(column, section))
    thickness = draft.choose("plate_thickness", Stock(column.plate_thicknesses, "stock plates"))
    plated = _Plated(column, section, thickness)
    plated.seams = (WeldedSeams if column.is_welded else FastenedSeams)(
        draft, column, section, plated.thickness
    )

    draft.at_least(lambda: least_at_yield(column, plated.fy) - rolled.mass)

    if plated.count == 2:
        spacings = column.steps(1, 2 * section.depth + 200, "up to 200 mm more than twice the depth")
        closest = plated.seams.least_width(draft.least("spacing", spacings))
        draft.at_least(lambda: total_mass(plated.parts(draft.fixed_or("plate_width", closest))))
        plated.backs = step("S", draft.choose("spacing", spacings), "mm", "spacing of the backs")

    widths = plated.widths(plated.backs)
    draft.at_least(
        lambda: plated.least_plates(draft.least("plate_width", widths), draft.most("plate_width", widths))
    )
    plated.width = step("bp", draft.choose("plate_width", widths), "mm", "plate width")
    draft.add(plated.parts(plated.width))
    check_member(draft, column, plated.cross_section)
    draft.check(plated.plate_checks())


_KEYS = {
    "plate_width": (Size, "Of the plate on each flange"),
    "plate_thickness": (Thickness, "Of the plate on each flange"),
}
_OUTER = ("section", "plate_thickness", "diameter", "weld")
PLATED = Arrangement("plated", _plated, "i", _OUTER, keys=_KEYS)
CHANNELS_PLATED = Arrangement("channels-plated", _plated, "channel", _OUTER, ("spacing",), keys=_KEYS)
