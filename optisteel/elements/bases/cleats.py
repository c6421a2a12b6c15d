"""The bolts or rivets of a gusset: through the column's flange, and through the angle at its foot.

They lie on one square grid. Two lines run up the flange; the lowest `angle_rows` rows also pass through
the angle, and go on along it beyond the column.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import common
from optisteel.codes.protocol import Areas
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm, Newton, Num
from optisteel.elements.bases.base import Base, only_in
from optisteel.elements.bases.gussets import Gussets
from optisteel.elements.fasteners import Fastener, Ply, stock_diameters
from optisteel.elements.rolled import Rolled
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

_MOST_ROWS = 16


class Cleats:
    def __init__(self, draft: Draft, base: Base, gussets: Gussets, angle: Rolled) -> None:
        assert base.column.flat is not None
        self._draft, self._base, self._gussets, self._angle = draft, base, gussets, angle
        self._flat = base.column.flat
        self.fastener = Fastener(base, draft.choose("diameter", self._diameters, optional=True))
        self._edge = step("e", self.fastener.usual_edge, "mm", "edge and end distance")
        least = np.maximum(common.least_pitch(self.fastener.diameter), self._edge + self.fastener.clearance)
        self._pitch = step("p", rounded_up(least, 5), "mm", "pitch")

    def _diameters(self) -> Stock:
        return stock_diameters(
            self._base, lambda each: plain(each.usual_edge + each.clearance) <= self._flat.width
        )

    @cached_property
    def _top_row(self) -> Mm:
        """Of those through the angle, above the plate."""
        return self._angle.depth - self._edge

    @cached_property
    def _lowest_allowed(self) -> Mm:
        """Clear of the angle's root, and an end distance above the foot of the column and the gusset."""
        return np.maximum(self._angle.root_end + self.fastener.clearance, self._edge)

    @cached_property
    def _grip(self) -> Mm:
        return self._angle.web + self._gussets.thickness + self._flat.grip

    def _plies(self, other: Mm, thickest: Mm) -> list[Ply]:
        gusset = Ply(self._gussets.thickness, self._edge, self._gussets.fy)
        return [gusset, Ply(other, self._edge, self._base.steel.fy(thickest))]

    @cached_property
    def _flange_plies(self) -> list[Ply]:
        return self._plies(self._flat.thickness, self._base.column.flange)

    @cached_property
    def _angle_plies(self) -> list[Ply]:
        return self._plies(self._angle.web, self._angle.web)

    def _needed(self, plies: list[Ply], joint_length: Mm = 0.0) -> Num:
        value = self.fastener.shear_value(self._grip, plies, self._pitch, joint_length)
        return greatest(plain(self._gussets.fixing_force / value)) / self._base.job.max_utilisation - 1e-9

    @cached_property
    def _most_per_row(self) -> Num:
        return self._most_in(self._gussets.plate.width)

    def _most_in(self, width: Mm) -> Num:
        beyond = np.floor(plain((width - self._base.column.width) / 2 / self._pitch) + 1e-9)
        return 2 + 2 * np.maximum(beyond, 1)

    @cached_property
    def _angle_needs(self) -> Num:
        """Where the anchors may pull on the angle, it takes all the fasteners that fit."""
        return np.float64(np.inf) if self._base.may_lift else self._needed(self._angle_plies)

    @cached_property
    def _has_room(self) -> Num:
        """For a second row through the angle."""
        return plain(self._top_row - self._pitch) >= plain(self._lowest_allowed)

    @cached_property
    def angle_rows(self) -> Num:
        usual = 1.0 + (self._has_room & (self._angle_needs > self._most_per_row))
        return self._draft.derive("angle_rows", usual)

    @cached_property
    def per_row(self) -> Num:
        """Beyond the column they are spread evenly, the last an edge distance from the end."""
        widest = common.greatest_fastener_spacing(np.minimum(self._angle.web, self._gussets.thickness))
        stitched = 2 + 2 * np.ceil(plain((self._gussets.plate.width - self._base.column.width) / 2 / widest))
        usual = np.maximum(2 * np.ceil(self._angle_needs / self.angle_rows / 2), np.maximum(stitched, 4))
        return self._draft.derive("angle_per_row", np.minimum(np.minimum(usual, self._most_per_row), 100))

    def _tearing_strength(self, rows: Num) -> Newton:
        """Both toes of a flange tear out, along the lines of fasteners and across to the edges."""
        base, hole, thickness = self._base, self.fastener.deducted_hole, self._flat.thickness
        run = self._edge + (rows - 1) * self._pitch
        along = Areas(2 * run * thickness, 2 * (run - (rows - 0.5) * hole) * thickness)
        across = Areas(2 * self._edge * thickness, (2 * self._edge - hole) * thickness)
        fy = base.steel.fy(base.column.flange)
        return base.code.plates.block_shear_strength(along, across, fy, base.steel.fu)

    def _rows_against_tearing(self) -> Num:
        """The strength is the lesser of two straight lines in the rows, so a chord lies under it."""
        if not self._base.may_lift:
            return 0
        pull = greatest(plain(self._gussets.pull)) / self._base.job.max_utilisation
        few, many = (plain(self._tearing_strength(rows)) for rows in (2, _MOST_ROWS))
        return 2 + np.ceil((_MOST_ROWS - 2) * (pull - few) / (many - few))

    @cached_property
    def rows(self) -> Num:
        """A longer joint is weaker, so the count is worked out again from the last one's length."""
        rows = np.maximum(self.angle_rows + 1, self._rows_against_tearing())
        for _ in range(3):
            needed = np.ceil(self._needed(self._flange_plies, (rows - 1) * self._pitch) / 2)
            rows = np.fmin(np.maximum(rows, needed), _MOST_ROWS)
        return self._draft.derive("rows", rows)

    @cached_property
    def _holes(self) -> Mm:
        return self.angle_rows * self.fastener.deducted_hole

    @cached_property
    def _fastened_height(self) -> Mm:
        return self._angle.depth + (self.rows - self.angle_rows) * self._pitch

    @cached_property
    def height(self) -> Mm:
        gussets = self._gussets
        return gussets.height(np.maximum(plain(self._fastened_height), gussets.least_height(self._holes)))

    def least_mass(self, width: Mm) -> Kg:
        """Of the gussets and their fasteners, on a plate at least so wide."""
        draft, angle = self._draft, self._angle
        rows = draft.fixed_or("rows", np.clip(np.ceil(self._needed(self._flange_plies) / 2), 2, _MOST_ROWS))
        above = np.maximum(
            rows - draft.fixed_or("angle_rows", 1 + self._has_room), not draft.is_fixed("rows")
        )
        height = draft.fixed_or("gusset_height", angle.depth + above * self._pitch)
        beyond = 4
        if self._base.may_lift:
            per_row = draft.fixed_or("angle_per_row", np.minimum(self._most_in(width), 100))
            beyond = 2 * draft.fixed_or("angle_rows", 1 + self._has_room) * (per_row - 2)
        return (
            plate("", height, self._gussets.thickness, width, 2).mass
            + self.fastener.part("", self._grip, 4 * rows).mass
            + self.fastener.part("", angle.web + self._gussets.thickness, beyond).mass
        )

    def parts(self) -> Iterator[Part]:
        yield self._gussets.part(self.height)
        yield self.fastener.part("flange", self._grip, 4 * self.rows)
        grip = self._angle.web + self._gussets.thickness
        yield self.fastener.part("angle", grip, 2 * self.angle_rows * (self.per_row - 2))

    def flange_room_check(self) -> Check:
        needed, noun = self._edge + self.fastener.clearance, self.fastener.noun
        return buildable("flange-room", f"Room for a {noun} on the column's flange", needed, self._flat.width)

    def fit_checks(self) -> Iterator[Check]:
        noun = self.fastener.noun
        needed = self._lowest_allowed + (self.angle_rows - 1) * self._pitch
        yield buildable("leg-room", f"Room for the {noun}s on the upright leg", needed, self._top_row)
        needed = self._base.column.width + (self.per_row - 2) * self._pitch
        yield buildable(
            "row-room", f"Room for the {noun}s along the angle", needed, self._gussets.plate.width
        )

    def checks(self) -> Iterator[Check]:
        fastener, gussets, pitch = self.fastener, self._gussets, self._pitch
        yield buildable("gusset-height", "Gusset height for its rows", self._fastened_height, self.height)
        rows = step("rows", self.rows, "", "rows on the flange")
        force = gussets.fixing_force / (2 * rows)
        yield from fastener.shear_checks(
            "flange", force, self._grip, self._flange_plies, pitch, (self.rows - 1) * pitch
        )
        if self._base.may_lift:
            title, strength = "Block shear of the column's flange", self._tearing_strength(rows)
            yield self._base.code.strength("flange-block-shear", "block-shear", title, gussets.pull, strength)
        yield from fastener.pitch_checks(
            "flange", pitch, np.minimum(min(self._flat.plies), gussets.thickness)
        )
        # Its grip is that of the flange's fasteners, which is checked above.
        yield next(fastener.shear_checks("angle", self._angle_shear, self._grip, self._angle_plies, pitch))
        yield from gussets.checks(self.height, self._angle.depth, self._holes)

    @property
    def _angle_shear(self) -> Newton:
        count = step("na", self.angle_rows * self.per_row, "", "fasteners through one angle")
        return self._gussets.fixing_force / count

    def pull_check(self, tension: Newton, gauge: Mm) -> Check:
        """The anchors, `gauge` from the heel, turn the angle and so pull on its lowest row."""
        lowest = self._top_row - (self.angle_rows - 1) * self._pitch
        pull = step("Tf", tension * gauge / lowest / self.per_row, "N", "pull on one fastener")
        value = self.fastener.shear_value(self._grip, self._angle_plies, self._pitch)
        return self.fastener.combined_check(
            "angle", only_in(self._base.lifts, self._angle_shear), value, pull
        )

    def layout(self) -> dict[str, Num]:
        column = self._base.column
        toes_in = column.waist == column.width
        toe = column.face.y0 if toes_in else min(column.face.y1, column.patches[1].y1)
        return {
            "pitch_mm": self._pitch,
            "edge_distance_mm": self._edge,
            "gauge_mm": 2 * (toe + self._edge if toes_in else toe - self._edge),
            "angle_top_row_mm": self._top_row,
        }
