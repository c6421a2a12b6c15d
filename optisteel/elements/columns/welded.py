"""An I or a box welded from plates. The webs of a box are flush with the edges of its flanges,
and are bevelled for a corner weld that is given the throat of a fillet as deep.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from optisteel.codes.flexure import Flexure, Lateral, Wall
from optisteel.codes.protocol import Form
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate, total_mass
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm, Mm2, Mm3, Mm4, Num
from optisteel.elements.columns.arrangement import Arrangement
from optisteel.elements.columns.bounds import least_at_yield, least_size
from optisteel.elements.columns.column import Column
from optisteel.elements.columns.cross_section import CrossSection, radius
from optisteel.elements.columns.member import check_member
from optisteel.elements.columns.seams import seam_weld_check
from optisteel.elements.effective_area import excess_area
from optisteel.elements.fields import Size, Thickness
from optisteel.elements.flange_plates import choose_seam_weld
from optisteel.elements.flexures import elastic_modulus, open_lateral, web_loss
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Steps, Stock
from optisteel.search.space import Draft

_NARROWEST = 50
_WIDEST = 1500
_SEAMS = 4


class _Plates:
    """The cross-section, filled in as its sizes are chosen."""

    width: Mm
    depth: Mm

    def __init__(self, column: Column, is_box: bool, flange: Mm, web: Mm) -> None:
        self.column = column
        self.is_box = is_box
        self.webs = 2 if is_box else 1
        self.flange = step("tf", flange, "mm", "flange thickness")
        self.web = step("tw", web, "mm", "web thickness")
        self.rules = column.code.compression
        self.fy = column.steel.fy(np.maximum(flange, web))

    @property
    def counted_flange(self) -> Mm:
        """The widest flange of an I that counts in full."""
        return 2 * self.rules.outstand_limit(self.fy, welded=True) * self.flange

    def widths(self) -> Steps:
        low = self._slender_below("y", 2 if self.is_box else np.sqrt(12))
        low = np.maximum(low, _NARROWEST + 2 * self.web * self.is_box)
        if self.is_box:
            high, about = self.rules.widest_plate(self.fy) * self.flange + 2 * self.web, "the widest allowed"
        else:
            high, about = self.counted_flange, "the widest that counts in full"
        return self.column.steps(
            low, np.minimum(high, _WIDEST), f"from {_NARROWEST} mm to {about} or {_WIDEST}"
        )

    def depths(self) -> Steps:
        low = np.maximum(self._slender_below("z", 2) - 2 * self.flange, _NARROWEST)
        high = np.minimum(self.rules.widest_plate(self.fy) * self.web, _WIDEST)
        depths = self.column.steps(low, high, f"from {_NARROWEST} mm to the deepest allowed or {_WIDEST}")
        return replace(depths, tuned=False)

    def _slender_below(self, axis: Num, size_over_radius: float) -> Mm:
        """Anything smaller breaks the limit on slenderness."""
        least = (
            plain(self.column.effective_length(axis)) / self.column.slenderness_row.limit * size_over_radius
        )
        return min(least, _WIDEST)

    def flange_parts(self) -> Iterator[Part]:
        yield plate("flange", self.width, self.flange, self.column.length, 2)

    def web_parts(self, depth: Mm) -> Iterator[Part]:
        yield plate("web", depth, self.web, self.column.length, self.webs)

    def _inertia_y(self, depth: Mm, width: Mm) -> Mm4:
        flanges = 2 * self.flange * width**3 / 12
        if self.is_box:
            return flanges + 2 * depth * self.web * (self.web**2 / 12 + ((width - self.web) / 2) ** 2)
        return flanges + depth * self.web**3 / 12

    def _area(self, depth: Mm, width: Mm) -> Num:
        return 2 * width * self.flange + self.webs * depth * self.web

    def least_webs(self, shallowest: Mm, deepest: Mm) -> Kg:
        job = self.column.job
        if job.max_depth is not None:
            deepest = np.clip(job.max_depth + 1e-5 - 2 * self.flange, shallowest, deepest)
        depth = least_size(self.column, shallowest, deepest, self._at_best, self._moduli)
        if job.max_width is not None:
            depth = np.where(self.width <= job.max_width + 1e-5, depth, np.inf)
        return total_mass(self.web_parts(depth))

    def _at_best(self, depth: Mm) -> CrossSection:
        """On the best curve that it might have. A slender web would weaken an I as it grew, so it counts."""
        section = self.cross_section(depth)
        if self.is_box:
            return replace(
                section, form=Form("welded-box", np.inf, section.form.width, self.flange, self.web)
            )
        return replace(section, excess=section.area - self._area(depth, self.stiff_width))

    @cached_property
    def stiff_width(self) -> Mm:
        """The excess of an outstand adds no stiffness either."""
        if self.is_box:
            return self.width
        return step("be", np.minimum(self.width, self.counted_flange), "mm", "flange width that counts")

    def _inertias(self, depth: Mm) -> tuple[Mm4, Mm4]:
        width, flange = self.stiff_width, self.flange
        flanges = 2 * width * flange * (flange**2 / 12 + ((depth + flange) / 2) ** 2)
        about_z = flanges + self.webs * self.web * depth * depth**2 / 12
        about_y = step("Iy", self._inertia_y(depth, width), "mm4", "second moment about y-y")
        return step("Iz", about_z, "mm4", "second moment about z-z"), about_y

    def cross_section(self, depth: Mm) -> CrossSection:
        width, flange, web = self.width, self.flange, self.web
        area = step("A", self._area(depth, width), "mm2", "gross area")
        internal = self.rules.internal_limit(self.fy, welded=True)
        webs = self.webs * excess_area("Axw", "a web", depth, web, internal)
        if self.is_box:
            flanges = 2 * excess_area("Axf", "a flange", width - 2 * web, flange, internal)
            stiff_area, form = area, Form("welded-box", depth, width - 2 * web, flange, web)
        else:
            flanges = 2 * (width - self.stiff_width) * flange
            stiff_area, form = self._area(depth, self.stiff_width), Form("welded-i", flange=flange)
        about_z, about_y = self._inertias(depth)
        rz, ry = radius("z", about_z, stiff_area), radius("y", about_y, stiff_area)
        flexure = partial(self._flexure, depth, about_y, ry, webs, flanges)
        return CrossSection(area, webs + flanges, rz, ry, self.fy, depth + 2 * flange, width, form, flexure)

    def _moduli(self, depth: Mm) -> tuple[tuple[Mm3, Mm3], tuple[Mm3, Mm3]]:
        """Elastic and plastic, about z-z and then y-y, before any loss from a slender internal element."""
        width, flange, web = self.stiff_width, self.flange, self.web
        about_z, about_y = self._inertias(depth)
        zpz = step(
            "Zpz",
            width * flange * (depth + flange) + self.webs * web * depth**2 / 4,
            "mm3",
            "plastic modulus",
        )
        webs = depth * web * (width - web if self.is_box else web / 4)
        zpy = step("Zpy", flange * width**2 / 2 + webs, "mm3", "plastic modulus")
        return (elastic_modulus("z", about_z, depth + 2 * flange), zpz), (
            elastic_modulus("y", about_y, width),
            zpy,
        )

    def _flexure(self, depth: Mm, iy: Mm4, ry: Mm, slender_webs: Mm2, slender_flanges: Mm2) -> Flexure:
        width, flange, web, overall = self.stiff_width, self.flange, self.web, depth + 2 * self.flange
        (zez, zpz), (zey, zpy) = self._moduli(depth)
        if self.is_box:
            zez = zez - slender_flanges * overall / 2
            zey = zey - slender_webs * width / 2 - web_loss(slender_flanges, width, width)
            walls = Wall("internal", (width - 2 * web) / flange), Wall("side", depth / web)
            across, down = width - web, depth + flange
            torsion = step(
                "It", 2 * (across * down) ** 2 / (across / flange + down / web), "mm4", "torsion constant"
            )
            lateral = Lateral(iy, torsion, 0, True, ry, overall)
        else:
            walls = Wall("welded-outstand", self.width / 2 / flange), Wall("web", depth / web)
            torsion = step("It", (2 * width * flange**3 + depth * web**3) / 3, "mm4", "torsion constant")
            lateral = open_lateral(iy, ry, torsion, overall, flange, web, is_welded=True)
        web_area, flange_area = self.webs * depth * web, 2 * width * flange
        loss = web_loss(slender_webs, depth, overall)
        share = flange_area / (flange_area + web_area)
        return Flexure(
            zez,
            zey,
            zpz,
            zpy,
            walls,
            web_area,
            (web_area, flange_area),
            loss,
            lateral,
            "box" if self.is_box else "welded-i",
            share,
        )

    def plate_checks(self, weld: Fillet) -> Iterator[Check]:
        code, widest = self.column.code, self.rules.widest_plate(self.fy)
        yield code.limit(
            "web-depth", "plate-width", "Web depth to thickness", self.depth / self.web, widest, ""
        )
        if self.is_box:
            ratio = (self.width - 2 * self.web) / self.flange
            yield code.limit("flange-width", "plate-width", "Flange width to thickness", ratio, widest, "")
        needed = 2 * self.web if self.is_box else self.web + 2 * weld.size
        yield buildable("flange-fit", "Flange covers the webs and their welds", needed, self.width)
        if not self.is_box:
            title = "Room between the flanges for an electrode at 45 degrees"
            yield buildable("weld-access", title, (self.width - self.web) / 2, self.depth, ("web_depth",))
        yield seam_weld_check(self.column, weld, self._flow_factor())

    def _flow_factor(self) -> Num:
        """First moment over second moment, for each of the two seams that hold a plate."""
        about_z, about_y = self._inertias(self.depth)
        flange = self.width * self.flange * (self.depth + self.flange) / 2 / about_z / 2
        if not self.is_box:
            return flange
        return np.maximum(flange, self.depth * self.web * (self.width - self.web) / 2 / about_y / 2)


def _welded(is_box: bool, draft: Draft, column: Column) -> None:
    thicknesses = Stock(column.plate_thicknesses, "stock plates")
    flange, web = draft.choose("flange_thickness", thicknesses), draft.choose("web_thickness", thicknesses)
    plates = _Plates(column, is_box, flange, web)
    weld = choose_seam_weld(draft, column, flange, web)
    draft.check(weld.size_checks("seam", plates.flange, plates.web))
    draft.add([weld.part("seam", column.length, _SEAMS, "corner bevel" if is_box else "fillet")])
    draft.at_least(lambda: least_at_yield(column, plates.fy))

    widths, depths = plates.widths(), plates.depths()
    plates.width = step("bf", draft.choose("flange_width", widths), "mm", "flange width")
    draft.add(plates.flange_parts())
    draft.at_least(
        lambda: plates.least_webs(draft.least("web_depth", depths), draft.most("web_depth", depths))
    )

    plates.depth = step("dw", draft.choose("web_depth", depths), "mm", "web depth")
    draft.add(plates.web_parts(plates.depth))
    check_member(draft, column, lambda: plates.cross_section(plates.depth))
    draft.check(plates.plate_checks(weld))


_KEYS = {
    "flange_width": (Size, "Of a welded I or box, overall"),
    "flange_thickness": (Thickness, "Of a welded I or box"),
    "web_depth": (Size, "Between the flanges of a welded I or box"),
    "web_thickness": (Thickness, "Of a welded I or box"),
}
_OUTER = ("flange_thickness", "web_thickness", "weld")
WELDED_I = Arrangement("welded-i", partial(_welded, False), None, _OUTER, ("flange_width",), keys=_KEYS)
WELDED_BOX = replace(WELDED_I, name="welded-box", model=partial(_welded, True))
