"""Welded bracing.

Bars lap the flanges and are welded along both edges. They aim at nodes on the far edge of each
flange (the web line of an I) and stop short of them, so that neighbours never overlap. In double
lacing one bar of each cross is cut and butt welded to the other. A plate is welded along its whole
depth and returned along its laps.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import common
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import step
from optisteel.core.units import Mm, MPa, Num
from optisteel.elements.columns.chords import Chords
from optisteel.elements.columns.fixing import Bar, Panel, PlateActions, TiePlate
from optisteel.elements.welds import Fillet
from optisteel.search.space import Draft


class WeldedFixing:
    narrowest_bar = 0.0
    plate_margin = 0.0

    def __init__(self, draft: Draft, chords: Chords) -> None:
        self.chords = chords
        self.code = chords.column.code
        # With the thinnest bar or plate that there can be, so that no possible size is left out.
        least = self.code.welds.least_size(0, 0)
        self.weld = Fillet.chosen(draft, chords.column, least, chords.section.flange)

    @cached_property
    def lines(self) -> Mm:
        return step(
            "a", self.chords.gap + 2 * self.chords.section.outstand, "mm", "distance between the node lines"
        )

    @property
    def thinnest(self) -> Mm:
        return self.weld.size - common.greatest_edge_weld(0)

    def least_lap(self, thickness: Mm) -> Mm:
        """A fillet loses a size at each end, and what is left is at least four sizes long."""
        return np.maximum(self.code.welds.least_lap(thickness), 6 * self.weld.size)

    def size_checks(self, place: str, thickness: Mm) -> Iterator[Check]:
        return self.weld.size_checks(
            place, thickness, self.chords.section.flange, common.greatest_edge_weld(thickness)
        )

    def bar_lengths(self, panel: Panel) -> tuple[Mm, Mm]:
        free = step("l_w", self.chords.gap * panel.diagonal / self.lines, "mm", "between the inner weld ends")
        return free, 0.7 * free

    def end_setback(self, bar: Bar) -> Mm:
        return (bar.width / 2 + 2 * self.weld.size) * bar.panel.diagonal / self.lines

    def may_hold(self, bar: Bar, longest: Panel) -> Num:
        """A lap reaches least far across the flange, and crowds its neighbour least, in the longest panel."""
        return self._room_needed(bar._replace(panel=longest)) < self.chords.section.outstand + 1e-6

    def _room_needed(self, bar: Bar) -> Mm:
        panel = bar.panel
        crowding = (bar.width / 2 + self.weld.size) * panel.diagonal / panel.pitch
        return self._bar_lap(bar) * self.lines / panel.diagonal + crowding

    def net_width(self, bar: Bar) -> Mm:
        return bar.width

    def _skew(self, bar: Bar) -> Mm:
        return step("l_s", bar.width * bar.panel.pitch / self.lines, "mm", "extra lap of a bar's longer edge")

    def _bar_lap(self, bar: Bar) -> Mm:
        """Of the shorter edge. Side fillets alone are at least as long as they are apart."""
        by_rule = np.maximum(self.least_lap(np.minimum(bar.thickness, self.chords.section.flange)), bar.width)
        needed = greatest(bar.force / self.weld.strength) / self.chords.column.job.max_utilisation
        lap = rounded_up(np.maximum(by_rule, needed / 2 + 2 * self.weld.size))
        return step("lap", lap, "mm", f"lap of a bar's shorter edge ({self.code.clause('lacing-lap')})")

    def bar_parts(self, bar: Bar) -> Iterator[Part]:
        panel, crosses = bar.panel, self.chords.faces * bar.panel.count
        laps = 2 * self._bar_lap(bar) + self._skew(bar)
        length = self.bar_lengths(panel)[0] + laps
        yield plate("lacing bar", bar.width, bar.thickness, length, crosses * panel.bars)
        yield self.weld.part("lacing", laps, 2 * crosses * panel.bars)
        if panel.double:
            groove = bar.thickness**2 / 2 * bar.width
            yield Part("crossing weld", "weld", ("{:g} butt", bar.thickness), bar.width, 2 * crosses, groove)

    def bar_checks(self, bar: Bar, fy: MPa) -> Iterator[Check]:
        code, weld, section = self.code, self.weld, self.chords.section
        yield from self.size_checks("lacing", bar.thickness)
        widest = 16 * np.minimum(bar.thickness, section.flange)
        yield code.limit(
            "lacing-side-welds", "side-welds", "Distance between a bar's welds", bar.width, widest
        )
        lap = self._bar_lap(bar)
        title = "Laps fit the flange, clear of the next bar"
        yield buildable("lacing-lap", title, self._room_needed(bar), section.outstand)
        length = step("Lw", 2 * lap + self._skew(bar) - 4 * weld.size, "mm", "effective weld at one end")
        yield code.strength(
            "lacing-weld", "weld", "Welds at the end of a bar", bar.force, length * weld.strength
        )

    def plate_lap(self, thickness: Mm) -> Mm:
        title = f"lap of the plate ({self.code.clause('batten-lap')})"
        return step("lap", self.least_lap(thickness), "mm", title)

    def plate_lines(self, thickness: Mm) -> Mm:
        return self.chords.gap + 2 * self.plate_lap(thickness)

    def plate_parts(self, tie: TiePlate) -> Iterator[Part]:
        yield plate(tie.name, tie.depth, tie.thickness, self.plate_lines(tie.thickness), tie.count)
        yield self.weld.part(tie.name, tie.depth + 2 * self.plate_lap(tie.thickness), 2 * tie.count)

    def least_plate_parts(self, tie: TiePlate, any_thicker: bool) -> Iterator[Part]:
        return self.plate_parts(tie)

    def fix_plate(self, draft: Draft, tie: TiePlate) -> "_WeldedPlate":
        draft.add(self.plate_parts(tie))
        return _WeldedPlate(self, tie)


class _WeldedPlate:
    """The weld on each side is a channel shape: the plate's depth and two returns."""

    def __init__(self, fixing: WeldedFixing, tie: TiePlate) -> None:
        self.fixing, self.tie = fixing, tie

    @cached_property
    def lap(self) -> Mm:
        return self.fixing.plate_lap(self.tie.thickness)

    @cached_property
    def returns(self) -> Mm:
        return step("lr", self.lap - self.fixing.weld.size, "mm", "effective length of a return")

    @cached_property
    def length(self) -> Mm:
        return step("Lw", self.tie.depth + 2 * self.returns, "mm", "effective weld on one side")

    @cached_property
    def centroid(self) -> Mm:
        return step("x", self.returns**2 / self.length, "mm", "centroid of the weld from its long run")

    @cached_property
    def actions(self) -> PlateActions:
        tie, chords = self.tie, self.fixing.chords
        groups = step(
            "a_w", chords.gap + 2 * (self.lap - self.centroid), "mm", "between the welds' centroids"
        )
        return PlateActions(
            common.batten_shear(chords.shear, tie.spacing, groups),
            common.batten_moment(chords.shear, tie.spacing),
            tie.depth,
            step("Z", tie.thickness * tie.depth**2 / 6, "mm3", "elastic modulus"),
        )

    def checks(self) -> Iterator[Check]:
        fixing, tie, weld, returns = self.fixing, self.tie, self.fixing.weld, self.returns
        id, title = tie.name.replace(" ", "-"), tie.name.capitalize()
        yield from fixing.size_checks(tie.name, tie.thickness)
        yield buildable(
            f"{id}-lap", f"{title} lap fits the flange", self.lap + weld.size, fixing.chords.section.width
        )
        polar = (
            tie.depth**3 / 12
            + returns * tie.depth**2 / 2
            + 2 * returns**3 / 3
            - self.length * self.centroid**2
        )
        twist = self.actions.moment / step("Ip", polar, "mm3", "polar moment of the weld line")
        along = self.actions.shear / self.length + twist * (returns - self.centroid)
        flow = step(
            "q", np.sqrt(along**2 + (twist * tie.depth / 2) ** 2), "N/mm", "force at the end of a return"
        )
        yield fixing.code.strength(f"{id}-weld", "weld", f"{title} weld", flow, weld.strength, "N/mm")
