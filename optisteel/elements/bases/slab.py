"""A slab base: the column welded to one plate."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, MPa, Num
from optisteel.elements.bases import column_weld
from optisteel.elements.bases.anchors import Anchors
from optisteel.elements.bases.base import Base, only_in
from optisteel.elements.bases.plate import Bend, Plate
from optisteel.elements.senses import either
from optisteel.search.space import Draft

_SPARE = 150


def _projections(base: Base, plate: Plate) -> tuple[Mm, Mm]:
    column = base.column
    depth = step("D", column.depth * column.stiff_share, "mm", "depth of the column's outline")
    width = step("W", column.width * column.stiff_share, "mm", "width of the column's outline")
    along = step("a", np.maximum(plate.length - depth, 0) / 2, "mm", "projection along the length")
    return along, step("b", np.maximum(plate.width - width, 0) / 2, "mm", "projection along the width")


def _projection_bend(base: Base, plate: Plate, pressure: MPa) -> Bend:
    along, across = _projections(base, plate)
    moment = base.rules.slab_moment(pressure, np.maximum(along, across), np.minimum(along, across))
    moment = only_in(~base.lifts, moment)
    return Bend("plate-projection", "Plate beyond the column", moment, rule="base-projection")


def uniform_bends(base: Base, plate: Plate, pressure: MPa) -> Iterator[Bend]:
    yield _projection_bend(base, plate, pressure)
    yield from _inside(base, pressure)


def _inside(base: Base, pressure: MPa) -> Iterator[Bend]:
    if base.job.rules.inside_outline:
        reach = step("c", base.column.inner, "mm", "equivalent cantilever inside the outline")
        yield Bend("plate-inside", "Plate inside the column's outline", pressure * reach**2 / 2)


def flange_floor(base: Base) -> float:
    return base.column.flange + 0.1 if base.code.has("base-flange") else 0.0


def flange_checks(base: Base, plate: Plate) -> Iterator[Check]:
    if least := flange_floor(base):
        title = "Plate thicker than the column's flange"
        yield base.code.limit("plate-flange", "base-flange", title, least, plate.thickness)


class _Slab:
    def __init__(self, base: Base, plate: Plate, anchors: Anchors) -> None:
        self.base, self.plate, self.anchors = base, plate, anchors

    @cached_property
    def _room_at_ends(self) -> Mm:
        return self.anchors.offset - self.base.column.depth / 2

    @cached_property
    def _room_at_sides(self) -> Mm:
        """Beyond the column's width, or between its flanges. Anchors there take no tension."""
        column, anchors = self.base.column, self.anchors
        offset = self.plate.width / 2 - anchors.edge
        between = np.minimum(offset - column.waist / 2, (column.between_flanges - anchors.least_spread) / 2)
        fits = anchors.least_width <= self.plate.length
        return np.where(fits, np.maximum(offset - column.width / 2, between), 0)

    def fit_checks(self) -> Iterator[Check]:
        anchors = self.anchors
        yield anchors.edge_check(anchors.edge)
        room = self._room_at_ends
        yield anchors.room_check(
            either(self.base.lifts, lambda: room, lambda: np.maximum(room, self._room_at_sides))
        )

    def layout(self) -> dict[str, Num]:
        anchors = self.anchors
        if self.base.may_lift or anchors.room_check(self._room_at_ends).passes(1):
            return anchors.layout()
        return {
            "anchor_lines": "sides",
            "anchor_offset_mm": self.plate.width / 2 - anchors.edge,
            "anchor_pitch_mm": anchors.least_spread / np.maximum(anchors.per_line - 1, 1),
        }

    def bends(self) -> Iterator[Bend]:
        base, pressure = self.base, self.anchors.pressure
        if not base.may_lift:
            if not base.job.rules.effective_area:
                yield from uniform_bends(base, self.plate, pressure.peak)
            return
        along, across = _projections(base, self.plate)
        if not base.lifts.all():
            yield _projection_bend(base, self.plate, pressure.peak)
        if base.has_moment:
            moment = only_in(base.is_bent, pressure.cantilever(along))
            yield Bend("plate-compression", "Plate on the compression side", moment)
            moment = only_in(base.is_bent, pressure.peak * across**2 / 2)
            yield Bend("plate-sides", "Plate beside the column", moment)
        if base.has_moment or base.is_pressed.any():
            yield from _inside(base, pressure.at(along))
        yield Bend(
            "plate-tension", "Plate on the tension side", self.anchors.strip_moment(self._lever(along))
        )

    def _lever(self, along: Mm) -> Mm:
        """To the nearest flange, from an anchor that may lie past its tip or opposite a gap."""
        column, anchors = self.base.column, self.anchors
        spread, face = plain(anchors.spread), column.face
        opposite_gap = np.where(anchors.per_line > 2, face.y0, face.y0 - spread / 2)
        aside = np.maximum(np.maximum(spread / 2 - face.y1 * column.stiff_share, opposite_gap), 0)
        return np.sqrt(
            (along - anchors.edge) ** 2 + step("ya", aside, "mm", "anchor aside of the flange") ** 2
        )

    def effective_area_checks(self) -> Iterator[Check]:
        base, plate = self.base, self.plate
        if not base.job.rules.effective_area:
            return
        stress = base.rules.slab_stress(base.steel.fy(plate.thickness))
        reach = plain(plate.thickness * np.sqrt(stress / (3 * base.bearing_stress)))
        area = base.column.area_within(reach, plain(plate.length), plain(plate.width))
        area = step("Ae", area, "mm2", "plate within c = t sqrt(fbs / (3 fb)) of the column's steel")
        title = "Bearing on the effective area"
        yield base.code.strength(
            "effective-area", "base-effective-area", title, base.load, area * base.bearing_stress
        )


def slab(draft: Draft, base: Base) -> None:
    column, reach = base.column, base.usual_projection
    anchors = Anchors(draft, base, 2)
    covers = column.depth + 2 * base.weld_room
    narrowest = np.maximum(column.width + 2 * base.weld_room, anchors.least_width)
    about = f"from the column's width to {reach + _SPARE:g} mm beyond each side"
    plate = Plate(draft, base, narrowest, column.width + 2 * (reach + _SPARE), about)
    draft.at_least(lambda: plate.least_mass(covers, flange_floor(base)))
    about = f"from the least that can bear to {1.5 * reach + _SPARE:g} mm beyond each flange"
    plate.choose_length(covers, column.depth + 3 * reach + 2 * _SPARE, about)
    anchors.place(plate, plate.length / 2 - anchors.edge)
    model = _Slab(base, plate, anchors)
    draft.check(model.fit_checks())
    anchors.screen(*_projections(base, plate), lambda: 0.0)
    draft.check(anchors.bedding_checks())
    draft.describe(model.layout)

    plate.choose_thickness(
        model.bends,
        lambda thickness: anchors.least_mass(thickness) + column_weld.least_mass(draft, base, thickness),
        flange_floor(base),
    )
    draft.check(flange_checks(base, plate))
    draft.check(model.effective_area_checks())
    anchors.finish_in_plate()
    column_weld.weld_column(draft, base, plate.thickness)
