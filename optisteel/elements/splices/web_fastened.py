"""Bolts or rivets through the webs: a pair of plates, or four bent cleats on a bearing plate.

The joint is taken as a hinge, so each group also resists the shear's moment about it.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import common
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Num
from optisteel.elements.fasteners import Ply
from optisteel.elements.flange_line import FlangeLine
from optisteel.elements.groups import line_spread, on_a_grid
from optisteel.elements.plates import Holes, net_modulus
from optisteel.elements.splices.ends import End
from optisteel.elements.splices.splice import Splice, pack_between
from optisteel.search.domains import Steps, Stock
from optisteel.search.space import Draft

_MOST_ROWS = 3
_WIDEST_PITCH = 150
# Inside a cleat's bend, in thicknesses.
_BEND_RADIUS = 2


def web_thickness(draft: Draft, splice: Splice) -> Mm:
    thinnest = Stock(splice.context.plate_thicknesses, "the five thinnest stock plates", count=5)
    return step(
        "twp", draft.choose("web_plate_thickness", thinnest, optional=True), "mm", "web plate thickness"
    )


class FastenedWeb:
    def __init__(self, draft: Draft, splice: Splice, gap: Mm, line: FlangeLine) -> None:
        self.splice, self.code, self.gap = splice, splice.code, gap
        self.line, self.fastener = line, line.fastener
        self.is_cleated = splice.has_bearing_plate
        self.thickness = web_thickness(draft, splice)
        per_row = draft.choose("web_per_row", self._counts, optional=True)
        self.per_row = step("nw", per_row, "", "fasteners in a row across the web")
        self.pitch = step("pw", draft.choose("web_pitch", self._pitches, optional=True), "mm", "web pitch")
        draft.check(self._fit_checks())
        rows = draft.choose(
            "web_rows", Steps(1, _MOST_ROWS, 1, f"1 to {_MOST_ROWS}", tuned=False), optional=True
        )
        self.rows = step("mw", rows, "", "rows in each web")
        draft.add(self._parts())
        draft.check(self._strength_checks())
        draft.describe(self._properties)

    @cached_property
    def fy(self) -> Num:
        return self.splice.steel.fy(self.thickness)

    def _pack(self, end: End) -> float:
        return 0.0 if self.is_cleated else pack_between(self.splice.thick_web.web, end.web)

    @cached_property
    def _room(self) -> Mm:
        """Across the web, inside the roots and clear of the flange fasteners' nuts."""
        fastener, tail = self.fastener, plain(self.fastener.tail)
        face = plain(self.splice.thick_web.web / 2 + self.thickness)
        under_nuts = self.is_cleated | (face > plain(self.line.line - fastener.clearance))
        beside = np.where(under_nuts, tail, tail + plain(fastener.clearance - self.line.edge))
        rooms = [
            plain(end.depth - 2 * (end.flange + np.maximum(end.root, beside))) for end in self.splice.ends
        ]
        return step("dr", np.minimum(*rooms), "mm", "web clear of the roots and the flange fasteners")

    def _counts(self) -> Steps:
        most = (self._room - 2 * self.line.edge) / common.least_pitch(self.fastener.diameter) + 1
        return Steps(2, most, 1, "from 2 to as many as fit", tuned=False)

    def _pitches(self) -> Steps:
        most = np.minimum((self._room - 2 * self.line.edge) / (self.per_row - 1), _WIDEST_PITCH)
        about = f"2.5 diameters to the widest that fits, at most {_WIDEST_PITCH} mm"
        return self.splice.context.steps(common.least_pitch(self.fastener.diameter), most, about)

    @cached_property
    def _width(self) -> Mm:
        return step("bw", (self.per_row - 1) * self.pitch + 2 * self.line.edge, "mm", "web plate width")

    @cached_property
    def _first_row(self) -> Mm:
        """From the column's end. On a cleat it clears the bend and the nuts in the other leg."""
        if not self.is_cleated:
            return self.line.edge
        clear = np.maximum(self.fastener.tail, _BEND_RADIUS * self.thickness) + self.fastener.clearance
        gauge = np.maximum(rounded_up(self.thickness + clear), plain(self.line.edge))
        return step("gc", gauge, "mm", "cleat gauge")

    @cached_property
    def _lap(self) -> Mm:
        return self._first_row + (self.rows - 1) * self.pitch + self.line.edge

    @cached_property
    def _reach(self) -> Mm:
        """From the middle of the webs to the toe of a cleat."""
        return self.splice.thick_web.web / 2 + self._first_row + self.line.edge

    def _grip(self, end: End) -> Mm:
        return end.web + 2 * (self.thickness + self._pack(end))

    def _parts(self) -> Iterator[Part]:
        """Cleats and fasteners are made alike, to suit whichever web needs the longer."""
        splice, width, thickness, lap = self.splice, self._width, self.thickness, self._lap
        if self.is_cleated:
            yield plate("cleat", width, thickness, lap + self._reach - splice.thin_web.web / 2 - thickness, 4)
            yield self.fastener.part("bearing plate", self.gap + 2 * thickness, 2 * self.per_row)
        else:
            yield plate("web plate", width, thickness, 2 * lap + self.gap, 2)
        if pack := self._pack(splice.thin_web):
            yield plate("web pack", width, pack, lap, 2)
        yield self.fastener.part("web", self._grip(splice.thick_web), 2 * self.rows * self.per_row)

    def _fit_checks(self) -> Iterator[Check]:
        yield buildable("web-room", "Room across the web", self._width, self._room)
        thinner = np.minimum(self.thickness, self.splice.thin_web.web)
        yield from self.fastener.pitch_checks("web", self.pitch, thinner)
        greatest = self.code.fasteners.greatest_edge(self.thickness, self.fy)
        title = "Greatest edge distance of the web plates"
        yield self.code.limit("web-greatest-edge", "greatest-edge", title, self.line.edge, greatest)
        if self.is_cleated:
            title = "Room for the cleats on the bearing plate"
            yield buildable("cleat-room", title, 2 * self._reach, self.splice.wide.width)

    def _strength_checks(self) -> Iterator[Check]:
        code, shear, fu, edge = self.code, self.splice.shear, self.splice.steel.fu, self.line.edge
        arm = self.gap / 2 + self._first_row + (self.rows - 1) * self.pitch / 2
        arm = step("ew", arm, "mm", "from the joint to the centre of the group")
        force = on_a_grid(shear, arm, self.rows, self.per_row, self.pitch)
        hole, length = self.fastener.deducted_hole, (self.per_row - 1) * self.pitch
        for end in self.splice.ends:
            plies = [Ply(2 * self.thickness, edge, self.fy), Ply(end.web, edge, end.fy)]
            yield from self.fastener.shear_checks(
                f"{end.name} web", force, self._grip(end), plies, self.pitch, length, 2, self._pack(end)
            )
            net = (end.depth - self.per_row * hole) * end.web
            strength = code.plates.shear_strength(end.depth * end.web, net, end.fy, fu)
            title = f"{end.name.capitalize()} web in shear at its holes"
            yield code.strength(f"{end.name}-web-holes", "plate-shear", title, shear, strength)
        yield from self._plate_checks(arm)
        if self.is_cleated:
            force = on_a_grid(shear / 2, self._first_row, 1, self.per_row, self.pitch)
            plies = [Ply(self.thickness, edge, self.fy), Ply(self.gap, edge, self.splice.steel.fy(self.gap))]
            grip = self.gap + 2 * self.thickness
            yield from self.fastener.shear_checks("bearing plate", force, grip, plies, self.pitch, length)

    def _plate_checks(self, arm: Mm) -> Iterator[Check]:
        code, shear, count, width = self.code, self.splice.shear, self.per_row, self._width
        hole, pair = self.fastener.deducted_hole, 2 * self.thickness
        net = (width - count * hole) * pair
        strength = code.plates.shear_strength(width * pair, net, self.fy, self.splice.steel.fu)
        yield code.strength("web-plate-shear", "plate-shear", "Web plates in shear", shear, strength)
        modulus = net_modulus(pair, width, Holes(count, hole, line_spread(count, self.pitch)))
        strength, title = modulus * code.plates.bending_stress(self.fy), "Web plates in bending"
        yield code.strength("web-plate-bending", "plate-bending", title, shear * arm, strength, "Nmm")

    def _properties(self) -> dict[str, Num]:
        return {
            "web_plate_width_mm": self._width,
            "web_lap_mm": self._lap,
            "web_first_row_mm": self._first_row,
            **({"cleat_reach_mm": self._reach} if self.is_cleated else {}),
        }
