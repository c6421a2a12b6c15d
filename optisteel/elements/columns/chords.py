"""The main components of a laced or battened column, and the faces that its bracing spans."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from optisteel.codes.flexure import Flexure, Wall
from optisteel.codes.protocol import Axis
from optisteel.core.check import Check, buildable
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Mm2, MPa, Newton, Ratio
from optisteel.elements.columns.beam_column import check_bending
from optisteel.elements.columns.column import Column
from optisteel.elements.columns.cross_section import CrossSection, radius, slenderness
from optisteel.elements.columns.member import axis_checks, properties, size_checks, thickness_checks
from optisteel.elements.effective_area import rolled_excess, rolled_losses
from optisteel.elements.flexures import elastic_modulus, open_lateral, rolled_walls, web_loss
from optisteel.search.domains import Steps
from optisteel.search.space import Draft

# How far past the least useful spacing the search goes, and the stockiest column of angles.
_SPACING_RANGE = 200
_STOCKIEST = 20
_LEVERS = 5
_WIDEST = 2000


@dataclass(frozen=True)
class Layout:
    count: int
    toes_in: bool

    @property
    def braced_axes(self) -> tuple[Axis, ...]:
        """Bending about these lies in the plane of the bracing."""
        return ("y",) if self.count == 2 else ("z", "y")


class Chords:
    """Chooses the section and the spacing. `faces` of bracing join the components."""

    def __init__(self, draft: Draft, column: Column, layout: Layout, shear_factor: float) -> None:
        self.column = column
        self.count = self.faces = layout.count
        self.layout, self.toes_in = layout, layout.toes_in
        self._shear_factor = shear_factor
        self.section = column.choose_section(draft)
        draft.add([self.section.part("main section", column.length, self.count)])
        draft.check(self._section_checks())
        self.spacing = step("S", draft.choose("spacing", self._spacings), "mm", "spacing")
        draft.check(self._spacing_checks())
        check_bending(draft, column, lambda: self.cross_section)
        draft.describe(lambda: properties(column, self.cross_section))

    @property
    def is_pair(self) -> bool:
        return self.count == 2

    def across(self, offset: Mm, spacing: Mm | None = None) -> Mm:
        """Across a face, between points that are `offset` along the flange of each component."""
        spacing = self.spacing if spacing is None else spacing
        return spacing - 2 * offset if self.toes_in else spacing + 2 * offset

    @cached_property
    def gap(self) -> Mm:
        inner_edge = self.section.outstand if self.toes_in else 0
        return step("gap", self.across(inner_edge), "mm", "clear gap between the components")

    @cached_property
    def centroids(self) -> Mm:
        return step("a_c", self.across(self._centroid), "mm", "distance between the components' centroids")

    @property
    def _centroid(self) -> Mm:
        return 0 if self.section.shape == "i" else self.section.cy

    @cached_property
    def width(self) -> Mm:
        return self.gap + 2 * self.section.width

    @cached_property
    def fy(self) -> MPa:
        return self.column.steel.fy(self.section.thickest)

    @cached_property
    def shear(self) -> Newton:
        return self.column.transverse_shear(*self.layout.braced_axes)

    @cached_property
    def _areas(self) -> tuple[Mm2, Mm2]:
        gross = step("A", self.count * self.section.area, "mm2", "gross area")
        return gross, self.count * rolled_excess(self.column.code, self.section, self.fy)

    def _cross_section(self, rz: Mm, ry: Mm, depth: Mm, width: Mm) -> CrossSection:
        return CrossSection(
            *self._areas,
            rz,
            ry,
            self.fy,
            depth,
            width,
            flexure=self._flexure,
            shear_factor=self._shear_factor,
        )

    @cached_property
    def _radii(self) -> tuple[Mm, Mm]:
        section = self.section
        inertia = section.iyy + section.area * (self.centroids / 2) ** 2
        ry = radius("y", inertia, section.area)
        return section.rz if self.is_pair else ry, ry

    @cached_property
    def depth(self) -> Mm:
        return self.section.depth if self.is_pair else self.spacing

    @cached_property
    def cross_section(self) -> CrossSection:
        return self._cross_section(*self._radii, self.depth, self.width)

    @cached_property
    def slenderness(self) -> tuple[Ratio, Ratio]:
        """About z-z and y-y, before the increase for shear deformation."""
        return slenderness(self.column, "z", self._radii[0]), slenderness(self.column, "y", self._radii[1])

    def _flexure(self) -> Flexure:
        """Across the bracing the components act elastically, on their effective area."""
        section, whole = self.section, self.cross_section
        braced = elastic_modulus("y", whole.effective_area * whole.ry**2, self.width)
        if not self.is_pair:
            return Flexure(
                braced,
                braced,
                braced,
                braced,
                (Wall("rolled-outstand", section.width / section.web),),
                1,
                (None, None),
            )
        flanges, web = rolled_losses(self.column.code, section, self.fy)
        return Flexure(
            2 * elastic_modulus("z", section.izz, section.depth, flanges),
            braced,
            2 * section.zpz,
            braced,
            rolled_walls(section, is_side=True),
            2 * section.web_flat * section.web,
            (2 * section.depth * section.web, None),
            2 * web_loss(web, section.web_flat, section.depth),
            open_lateral(
                whole.area * whole.ry**2,
                whole.ry,
                2 * section.it,
                section.depth,
                section.flange,
                section.web,
                False,
            ),
        )

    @property
    def major_stress(self) -> MPa:
        """Elastic, from mz in the flanges of a pair, whose slender parts do not count."""
        if not self.is_pair or (moment := self.column.moments.combined.z) is None:
            return 0
        flexure = self._flexure()
        return step("fbz", moment.size / (flexure.zez - flexure.web_loss), "MPa", "bending stress from mz")

    def _section_checks(self) -> Iterator[Check]:
        """What no spacing can mend."""
        column, section = self.column, self.section
        yield from thickness_checks(column, section)
        alone = self._cross_section(section.rz, section.ry, section.depth, section.width)
        if self.is_pair:
            yield from axis_checks(column, alone, "z")
            yield from size_checks(column, section.depth, None)
        else:
            squash = alone.effective_area * column.code.compression.yield_stress(self.fy)
            yield column.code.strength(
                "yield", "buckling", "Yield of the effective area", column.compression, squash
            )

    def _spacing_checks(self) -> Iterator[Check]:
        column, job = self.column, self.column.job
        if not self.is_pair:
            yield from axis_checks(column, self.cross_section, "z")
        yield from axis_checks(column, self.cross_section, "y")
        yield from size_checks(column, None if self.is_pair else self.depth, self.width)
        if self.is_pair and job.rules.balanced_axes:
            about_z, about_y = self.slenderness
            title = "No more slender about y-y than about z-z"
            yield column.code.limit("balance", "balance", title, about_y, about_z, "")._replace(
                habit_of=("spacing",)
            )
        if self.toes_in:
            yield buildable(
                "components-apart", "Components clear each other", 2 * self.section.outstand + 1, self.spacing
            )
        if self._nut_room:
            title = "Room to reach the fasteners inside"
            yield buildable("nut-room", title, self._nut_room, self.gap, habit_of=("spacing",))

    @property
    def _nut_room(self) -> float:
        return self.column.job.shop.nut_room if self.toes_in and not self.column.is_welded else 0

    def _spacing_for(self, gyration: Mm) -> Mm:
        """The spacing that gives a radius of gyration about y-y."""
        centroids = 2 * np.sqrt(np.maximum(gyration**2 - plain(self.section.ry) ** 2, 0))
        return centroids - plain(self.across(self._centroid, 0))

    def _spacings(self) -> Steps:
        column, section = self.column, self.section
        about_z, about_y = plain(column.effective_length("z")), plain(column.effective_length("y"))
        low = 2 * plain(section.outstand) + max(self._nut_room, 1) if self.toes_in else 5
        if self.is_pair:
            balanced = np.maximum(low, self._spacing_for(plain(section.rz) * about_y / about_z))
            low = balanced if column.job.rules.balanced_axes else low
            high = balanced + _SPACING_RANGE
            about = f"from the least allowed to {_SPACING_RANGE} mm past equal slenderness about both axes"
        else:
            high = np.maximum(self._spacing_for(max(about_z, about_y) / _STOCKIEST), low + _SPACING_RANGE)
            about = f"from the least allowed to a slenderness of {_STOCKIEST} or {_SPACING_RANGE} mm wider"
        if lever := max(map(column.moments.lever, self.layout.braced_axes)):
            high, about = high + _LEVERS * lever, f"{about}, plus {_LEVERS} times moment over load"
        return column.steps(
            np.minimum(low, _WIDEST), np.minimum(high, _WIDEST), f"{about}; at most {_WIDEST}"
        )

    def _covered_size(self, thickness: Mm) -> tuple[Mm, Mm]:
        """Outer depth and width with this much steel on each braced face."""
        return self.depth + 2 * thickness, self.width + (0 if self.is_pair else 2 * thickness)

    def cover(self, draft: Draft, name: str, thickness: Mm) -> None:
        """Count a layer on each face in the outer size."""

        def checks() -> Iterator[Check]:
            if self.column.job.max_depth or self.column.job.max_width:
                depth, width = self._covered_size(thickness)
                yield from size_checks(self.column, depth, None if self.is_pair else width, name)

        draft.check(checks())
        draft.describe(
            lambda: dict(zip(("depth_mm", "width_mm"), self._covered_size(thickness), strict=True))
        )
