"""Fasteners loaded in their plane: the bracket plate laps on to the support."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from optisteel.codes import common
from optisteel.core.cases import greatest
from optisteel.core.check import Check
from optisteel.core.trace import plain
from optisteel.core.units import KN, STEEL_KG_PER_MM3, Kg, Mm, Newton, Num
from optisteel.elements.brackets import patterns
from optisteel.elements.brackets.bracket import Bracket
from optisteel.elements.brackets.capacity import check_strength, design_load
from optisteel.elements.brackets.patterns import Pattern
from optisteel.elements.brackets.plate import LEAST_OVERHANG, Plate, least_depth, least_length, may_stand
from optisteel.elements.fasteners import Fastener, Ply
from optisteel.elements.groups import line_spread
from optisteel.elements.outer_size import outer_size_checks
from optisteel.search.space import Draft

_PER_ROW = np.arange(1.0, 5)


def fastened(draft: Draft, bracket: Bracket) -> None:
    fastener = bracket.choose_fastener(draft)
    edge = patterns.edge_distance(draft, fastener)
    if positions := bracket.job.design.positions:
        draft.show_list("positions", positions)
        thickness = bracket.choose_thickness(draft)
        pattern = patterns.listed(positions, bracket.job.eccentricity)
    else:
        thickness, pattern = _choose_grid(draft, bracket, fastener, edge)
    group, grip = pattern.group, thickness + bracket.backing(thickness)
    depth, end = patterns.plate_depth(draft, bracket, group.depth, edge)
    arm, backing = group.arm(bracket.eccentricity), patterns.support_plies(bracket, pattern)
    joint = pattern.closest, np.maximum(group.depth, group.right - group.left)
    load = design_load(
        draft, bracket, lambda: fastener.shear_value(grip, backing, *joint) / group.worst_force(1, arm)
    )
    start = np.minimum(group.left - edge, bracket.eccentricity - LEAST_OVERHANG)
    plate = Plate(draft, bracket, thickness, depth, start, group.right + edge, load)

    def limits() -> Iterator[Check]:
        yield from patterns.spacing_checks(bracket, fastener, pattern, thickness, edge, end)
        yield plate.length_check()
        yield from outer_size_checks(bracket.job, depth, plate.length)

    def strengths(load: Newton) -> Iterator[Check]:
        plies = [Ply(thickness, np.minimum(edge, end), bracket.steel.fy(thickness)), *backing]
        yield from fastener.shear_checks("group", group.worst_force(load, arm), grip, plies, *joint)
        holes = pattern.holes._replace(size=fastener.deducted_hole)
        yield from plate.checks(load, np.abs(arm), group.plate_shear(load, arm), holes)

    draft.add([plate.part(), fastener.part("group", grip, plain(group.size))])
    draft.check(limits())
    check_strength(draft, bracket, strengths, load)
    draft.describe(
        lambda: {
            **plate.facts(),
            "width_mm": plate.length,
            "fastener_force_kN": bracket.reported(group.worst_force(load, arm)) / KN,
        }
    )


def _choose_grid(draft: Draft, bracket: Bracket, fastener: Fastener, edge: Mm) -> tuple[Mm, Pattern]:
    rows = patterns.choose_count(draft, "rows")
    per_row = patterns.choose_count(draft, "per_row", _PER_ROW)
    thickness = bracket.choose_thickness(draft)
    thinner = np.minimum(thickness, bracket.backing(thickness))
    least = plain(common.least_pitch(fastener.diameter))
    most = plain(common.greatest_fastener_spacing(thinner))
    if bracket.support:
        least = np.maximum(least, 2 * (bracket.support.flat_from + plain(fastener.clearance)))
        most = np.minimum(most, 2 * bracket.support.farthest_line(fastener) / np.maximum(per_row - 1, 1))
    bound = _Bound(draft, bracket, fastener, edge, thickness, rows, per_row, least, most)
    draft.at_least(bound.at_any_pitch)
    pitch = patterns.choose_pitch(draft, bracket, fastener, thinner)
    draft.at_least(lambda: bound.at(pitch))
    about = "from the least spacing to the greatest that the rules and the support allow"
    gauges = bracket.steps(least, np.where(per_row > 1, most, 0), about)
    gauge = draft.choose("gauge", gauges, optional=bracket.job.design.per_row == 1)
    return thickness, patterns.grid(rows, per_row, pitch, gauge)


class _Bound(NamedTuple):
    """The least that a grid and its plate can weigh, before the gauge is known."""

    draft: Draft
    bracket: Bracket
    fastener: Fastener
    edge: Mm
    thickness: Mm
    rows: Num
    per_row: Num
    least_gauge: Mm
    most_gauge: Mm

    def at_any_pitch(self) -> Kg:
        closest = common.least_pitch(self.fastener.diameter)
        depth = np.maximum(self._depth(closest), least_depth(self.bracket, self.thickness))
        return self._mass(depth, common.greatest_compression_pitch(self.thickness))

    def at(self, pitch: Mm) -> Kg:
        depth = self._depth(pitch)
        return np.where(may_stand(self.bracket, self.thickness, depth), self._mass(depth, pitch), np.inf)

    def _depth(self, pitch: Mm) -> Mm:
        usual = self.bracket.rounded_up((self.rows - 1) * pitch + 2 * self.edge)
        return self.draft.fixed_or("plate_depth", usual)

    def _mass(self, depth: Mm, widest_pitch: Mm) -> Kg:
        bracket, thickness, rows, per_row = self.bracket, self.thickness, self.rows, self.per_row
        count, grip = rows * per_row, thickness + bracket.backing(thickness)
        value = self.fastener.shear_value(grip, [Ply(thickness, self.edge, bracket.steel.fy(thickness))])
        # The worst force squared is at least the mean, (P / n)^2 + M^2 / (n sum r^2).
        spare = value**2 - (bracket.needed_by_case / count) ** 2
        polar = (bracket.needed_by_case * bracket.job.eccentricity) ** 2 / (count * spare)
        lacking = np.maximum(polar - per_row * line_spread(rows, widest_pitch), 0)
        gauge = np.sqrt(lacking / np.maximum(rows * line_spread(per_row, 1), 1e-12))
        gauge = np.where(per_row > 1, np.maximum(gauge, self.least_gauge), gauge)
        length = least_length(self.draft, bracket, (per_row - 1) * gauge / 2 + self.edge)
        mass = STEEL_KG_PER_MM3 * thickness * depth * length + self.fastener.part("", grip, count).mass
        fits = (spare > 0) & (gauge <= np.maximum(self.most_gauge, 0) + 1e-6)
        return greatest(np.where(fits, mass, np.inf))
