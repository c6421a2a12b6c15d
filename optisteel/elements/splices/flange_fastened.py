"""Flange plates with two lines of bolts or rivets, through a pack on the shallower column."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from optisteel.codes import common, splices
from optisteel.codes.protocol import Areas
from optisteel.core import cases
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate, total_mass
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm, Newton, Num
from optisteel.elements.fasteners import Ply
from optisteel.elements.flange_line import FlangeLine
from optisteel.elements.positive import positive
from optisteel.elements.splices.ends import End
from optisteel.elements.splices.flange_plates import FlangePlates
from optisteel.elements.splices.splice import Splice
from optisteel.search.domains import Steps
from optisteel.search.space import Draft

_LEAST_ROWS, _MOST_ROWS, _SPARE_ROWS = 2, 24, 5
# An end distance that never limits bearing, mm.
_FAR = 1000.0


def choose_line(draft: Draft, splice: Splice) -> FlangeLine:
    """One gauge serves both columns: inside the narrower one's toes, and clear of both roots."""
    other = splice.wide
    line = FlangeLine(
        draft,
        splice.context,
        splice.narrow.section,
        lambda line: (plain(other.section.root_end + line.fastener.clearance), 0),
    )

    def checks() -> Iterator[Check]:
        fastener = line.fastener
        title = f"Room for the {fastener.noun} beside the {other.name} column's root"
        needed = other.section.root_end + fastener.clearance
        yield buildable(f"{other.name}-root-clearance", title, needed, line.line)
        least = common.least_pitch(fastener.diameter)
        yield splice.code.limit("least-gauge", "least-pitch", "Least gauge", least, 2 * line.line)

    draft.check(checks())
    return line


class FastenedFlanges(FlangePlates):
    def __init__(
        self, draft: Draft, splice: Splice, gap: Mm, line: FlangeLine, least_web: Callable[[], Kg]
    ) -> None:
        super().__init__(draft, splice, gap)
        self.line, self.fastener = line, line.fastener
        self.rows: dict[End, Num] = {}
        self.width = step("bp", draft.choose("plate_width", self._widths), "mm", "flange plate width")
        draft.check(self._width_checks())
        draft.at_least(lambda: self.unless_too_thin(self._least_at_any_spacing()) + least_web())

        end_distance = draft.choose("end_distance", self._end_distances, optional=True)
        self.end_distance = step("e_end", end_distance, "mm", "end distance")
        draft.check(self.plate_stage())
        self.pitch = step("p", draft.choose("pitch", self._pitches, optional=True), "mm", "pitch")
        draft.check(self._spacing_checks())

        for end in splice.ends:
            draft.at_least(lambda: self._least_at_this_spacing() + least_web())
            rows = draft.choose(f"{end.name}_rows", partial(self._row_counts, end))
            self.rows[end] = end.step("n", rows, "", "rows of two in a flange")
            lap = self._lap(self.rows[end], self.pitch, self.end_distance)
            self.laps[end] = end.step("lap", lap, "mm", "lap")
            draft.check(self.end_stage(end))
        draft.add(self._parts(self.rows, self.laps))

    @property
    def lines(self) -> Mm:
        return 2 * self.line.line

    @property
    def free_length(self) -> Mm:
        return 2 * self.end_distance + self.gap

    @property
    def holes(self) -> Mm:
        return 2 * self.fastener.deducted_hole

    def fixed_length(self, end: End) -> Mm:
        return self.laps[end] - self.end_distance

    def _widths(self) -> Steps:
        least = np.maximum(self.lines + 2 * self.line.edge, self.least_cover)
        about = "from the narrowest allowed to the wider flange's width"
        return self.splice.context.steps(least, self.splice.wide.width, about)

    def _end_distances(self) -> Steps:
        most = 3 * self.code.fasteners.hole(self.fastener.diameter)
        return self.splice.context.steps(self.fastener.least_edge, most, "the least allowed to three holes")

    def _pitches(self) -> Steps:
        diameter = self.fastener.diameter
        most = splices.greatest_butting_pitch(diameter)
        return self.splice.context.steps(common.least_pitch(diameter), most, "2.5 to 4.5 diameters")

    def _row_counts(self, end: End) -> Steps:
        least = self._least_rows(end, self.pitch, self.end_distance)
        about = f"the fewest that could carry the force to {_SPARE_ROWS} more; {_LEAST_ROWS} to {_MOST_ROWS}"
        return Steps(least, np.minimum(least + _SPARE_ROWS, _MOST_ROWS), 1, about)

    @staticmethod
    def _lap(rows: Num, pitch: Mm, end_distance: Mm) -> Mm:
        return (rows - 1) * pitch + 2 * end_distance

    def _grip(self, end: End) -> Mm:
        return self.thickness + self.splice.pack(end) + end.flange

    def _flange_at_line(self, end: End) -> Mm:
        thickness = positive(end.section.flange_at(self.line.line))
        return end.step("tg", thickness, "mm", "flange thickness at the line")

    def _plies(self, end: End, end_distance: Mm) -> list[Ply]:
        return [
            Ply(self.thickness, end_distance, self.fy),
            Ply(self._flange_at_line(end), end_distance, end.fy),
        ]

    def _least_rows(self, end: End, pitch: Mm | None, end_distance: Mm) -> Num:
        """With no reduction for a long joint."""
        plies, pack = self._plies(end, end_distance), self.splice.pack(end)
        value = plain(self.fastener.shear_value(self._grip(end), plies, pitch, packing=pack))
        return np.fmin(
            np.fmax(np.ceil(cases.greatest(self.required_force / (2 * value))), _LEAST_ROWS), _MOST_ROWS
        )

    def _least_at_any_spacing(self) -> Kg:
        rows = {end: self._least_rows(end, None, _FAR) for end in self.splice.ends}
        pitch = self.draft.least("pitch", self._pitches())
        return self._mass(rows, pitch, self.draft.least("end_distance", self._end_distances()))

    def _least_at_this_spacing(self) -> Kg:
        spacing = self.pitch, self.end_distance
        rows = {end: self._least_rows(end, *spacing) for end in self.splice.ends if end not in self.rows}
        return self._mass(rows | self.rows, *spacing)

    def _mass(self, rows: dict[End, Num], pitch: Mm, end_distance: Mm) -> Kg:
        laps = {end: self._lap(count, pitch, end_distance) for end, count in rows.items()}
        return total_mass(self._parts(rows, laps))

    def _parts(self, rows: dict[End, Num], laps: dict[End, Mm]) -> Iterator[Part]:
        splice = self.splice
        yield self.part(laps)
        if splice.flange_pack:
            width = np.minimum(self.width, splice.shallow.width)
            yield plate("flange pack", width, splice.flange_pack, laps[splice.shallow], 2)
        for end in splice.ends:
            yield self.fastener.part(f"{end.name} flange", self._grip(end), 4 * rows[end])

    @property
    def _thinnest(self) -> Mm:
        return np.minimum(self.thickness, np.minimum(*(end.flange for end in self.splice.ends)))

    def _width_checks(self) -> Iterator[Check]:
        code = self.code
        edge = step("e_p", (self.width - self.lines) / 2, "mm", "fastener line to the plate's edge")
        yield code.limit("plate-edge", "edge-distance", "Edge distance of the plate", self.line.edge, edge)
        greatest = code.fasteners.greatest_edge(self.thickness, self.fy)
        yield code.limit("plate-greatest-edge", "greatest-edge", "Greatest edge distance", edge, greatest)
        greatest = common.greatest_fastener_spacing(self._thinnest)
        yield code.limit("greatest-gauge", "greatest-pitch", "Greatest gauge", self.lines, greatest)
        yield from self.size_checks()

    def _spacing_checks(self) -> Iterator[Check]:
        code, fastener, distance = self.code, self.fastener, self.end_distance
        yield code.limit("end-distance", "edge-distance", "Least end distance", fastener.least_edge, distance)
        greatest = code.fasteners.greatest_edge(self.thickness, self.fy)
        yield code.limit(
            "greatest-end-distance", "greatest-edge", "Greatest end distance", distance, greatest
        )
        yield from fastener.pitch_checks("flange", self.pitch, self._thinnest)
        if self.splice.ends_bear:
            title, greatest = "Pitch beside butting ends", splices.greatest_butting_pitch(fastener.diameter)
            yield code.limit("butting-pitch", "splice-butting-pitch", title, self.pitch, greatest)

    def fixing_checks(self, end: End, force: Newton) -> Iterator[Check]:
        rows, plies = self.rows[end], self._plies(end, self.end_distance)
        each = end.step("F1", force / (2 * rows), "N", f"force on one {self.fastener.noun}")
        length = end.step("lj", (rows - 1) * self.pitch, "mm", "joint length")
        yield from self.fastener.shear_checks(
            f"{end.name} flange",
            each,
            self._grip(end),
            plies,
            self.pitch,
            length,
            packing=self.splice.pack(end),
        )

    def tearing_checks(self, end: End, tension: Newton) -> Iterator[Check]:
        """The plate tears between the lines or outside them; the web leaves a flange only the second way."""
        hole, run = self.fastener.deducted_hole, self.fixed_length(end)
        net_run = run - (self.rows[end] - 0.5) * hole
        for part, thickness, across, fy in (
            ("plate", self.thickness, np.minimum(self.lines, self.width - self.lines), self.fy),
            ("flange", self._flange_at_line(end), end.width - self.lines, end.fy),
        ):
            shear = Areas(2 * run * thickness, 2 * net_run * thickness)
            torn = Areas(across * thickness, (across - hole) * thickness)
            strength = self.code.plates.block_shear_strength(shear, torn, fy, self.splice.steel.fu)
            title = f"Block shear of the {part}, {end.name} column"
            yield self.code.strength(
                f"{end.name}-{part}-block-shear", "block-shear", title, tension, strength
            )
