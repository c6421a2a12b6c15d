"""A bolted or riveted end."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import common
from optisteel.codes.protocol import Areas
from optisteel.core.cases import greatest
from optisteel.core.check import Check
from optisteel.core.part import Part, total_mass
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, Kg, Mm, Newton, Num, Ratio
from optisteel.elements.fasteners import Fastener, Ply, stock_diameters
from optisteel.elements.truss_members.angles import Angles
from optisteel.elements.truss_members.bar import Bar
from optisteel.elements.truss_members.body import Lapped
from optisteel.elements.truss_members.buckling import Mode
from optisteel.elements.truss_members.domains import Run
from optisteel.elements.truss_members.gusset import Gusset, block_strength
from optisteel.elements.truss_members.lines import lines_on
from optisteel.elements.truss_members.tacking import Tacking
from optisteel.search.domains import Steps, Stock

_MOST_ROWS = 20
# An end distance or pitch so large that it takes nothing from a bearing strength.
_AMPLE = 1000.0


class FastenedEnd:
    """Filled in as its sizes are chosen."""

    fastener: Fastener
    count: Num
    pitch: Mm
    end: Mm

    def __init__(self, bar: Bar, body: Lapped) -> None:
        self.bar, self.body, self.draft = bar, body, bar.draft
        self.member, self.code = bar.member, bar.member.code

    def design(self) -> None:
        draft, body, is_pulled = self.draft, self.body, self.member.is_pulled
        self.fastener = Fastener(self.member, draft.choose("diameter", self._diameters))
        self.lines = lines_on(self.bar, body, self.fastener)
        self.lines.choose()
        draft.check(self.lines.checks())
        if isinstance(body, Angles) and body.count > 1:
            Tacking(self.bar, body).fasten(self.fastener)
        draft.at_least(lambda: self._least_mass(draft.least("fasteners", self._counts)))
        self.choose_extras()

        self.count = step("N", draft.choose("fasteners", lambda: self._counts), "", "fasteners at one end")
        draft.check(self._count_checks())
        self.bar.count_fasteners(self.rows <= 1)
        draft.at_least(lambda: self._least_mass(plain(self.count)))

        self.pitch = step("p", draft.choose("pitch", self._pitches, optional=True), "mm", "pitch")
        draft.at_least(lambda: self._least_mass(plain(self.count), plain(self.pitch)))
        draft.check(self._pitch_checks())

        self.end = step("e", draft.choose("end_distance", self._ends, optional=True), "mm", "end distance")
        draft.add(self.parts())
        draft.check(self.checks())
        self.bar.conclude(lambda: self.rupture, lambda: [self._block_shear] if is_pulled else [])
        draft.describe(self.facts)

    def choose_extras(self) -> None:
        """Whatever else a kind of end needs before its fasteners are counted."""

    @property
    def direct_share(self) -> Ratio:
        """Of the force, what passes straight from the member to the gusset."""
        return 1

    def _diameters(self) -> Stock:
        return stock_diameters(self.member, lambda each: lines_on(self.bar, self.body, each).room >= 0)

    @cached_property
    def per_row(self) -> Num:
        return self.body.groups * plain(self.lines.count)

    def plies(self, thickness: Mm, fy: Num, end: Mm) -> list[Ply]:
        """Of what lies on the gusset, and of the gusset."""
        gusset = self.member.gusset
        return [Ply(self.body.planes * thickness, end, fy), Ply(gusset, end, self.member.steel.fy(gusset))]

    def grip(self, thickness: Mm) -> Mm:
        return self.body.planes * thickness + self.member.gusset

    @cached_property
    def _counts(self) -> Run:
        body, job = self.body, self.member.job
        plies = self.plies(self.lines.thickness, body.fy, _AMPLE)
        best = self.fastener.shear_value(0.0, plies, planes=body.planes)
        needed = greatest(plain(self.direct_share * self.bar.end_force / best)) / job.max_utilisation
        fewest = np.clip(np.ceil(needed / self.per_row - 1e-6), job.shop.min_fasteners, _MOST_ROWS)
        most = np.minimum(np.ceil(1.4 * fewest) + 3, _MOST_ROWS)
        about = (
            f"whole rows, from the fewest that could carry the force to 40 % and 3 more, up to {_MOST_ROWS}"
        )
        return Run(fewest * self.per_row, most - fewest + 1, about, self.per_row)

    @cached_property
    def rows(self) -> Num:
        return step("nr", np.ceil(plain(self.count) / self.per_row), "", "rows of fasteners")

    @cached_property
    def _thinner(self) -> Mm:
        return np.minimum(self.lines.thickness, self.member.gusset)

    def _pitches(self) -> Steps:
        least = plain(common.least_pitch(self.fastener.diameter))
        rule = common.greatest_compression_pitch if self.member.is_pushed else common.greatest_tension_pitch
        return self.member.steps(least, rule(self._thinner), "from the least to the greatest allowed")

    def _ends(self) -> Steps:
        most = 3 * self.code.fasteners.hole(self.fastener.diameter) + 5
        ends = self.member.steps(self.fastener.least_edge, most, "from the least to 5 mm over three holes")
        ends.tuned = False
        return ends

    def _least_mass(self, count: Num, pitch: Mm | None = None) -> Kg:
        pitch = self.draft.least("pitch", self._pitches()) if pitch is None else pitch
        run, end = (np.ceil(count / self.per_row) - 1) * pitch, self.draft.least("end_distance", self._ends())
        return self.least_besides_fasteners(run, end) + total_mass([self._fasteners(count)])

    def least_besides_fasteners(self, run: Mm, end: Mm) -> Kg:
        return Gusset(self.body, self.body.cover, self.lines.across, run, run + 2 * end, end).part().mass

    def _fasteners(self, count: Num) -> Part:
        return self.fastener.part("end", self.grip(self.lines.thickness), 2 * count)

    def _count_checks(self) -> Iterator[Check]:
        member, rows = self.member, self.rows
        yield Check("whole-rows", "fit", "Fasteners fill their rows", rows * self.per_row, self.count)
        least, title = member.job.shop.min_fasteners, "Fasteners in each line"
        yield Check("least-fasteners", "shop", title, least, rows, habit_of=("fasteners",))
        if member.is_pushed and isinstance(self.body, Angles) and self.body.count > 1:
            yield self.code.limit("end-rows", "bar-tack-count", f"{title} of a built-up strut", 2, rows, "")

    @cached_property
    def run(self) -> Mm:
        return step("Lc", (self.rows - 1) * self.pitch, "mm", "between the end fasteners")

    @cached_property
    def holes(self) -> Num:
        """The area that one row takes from the member."""
        count = self.body.planes * self.body.groups * self.lines.count
        return count * self.fastener.deducted_hole * self.body.thickness

    @cached_property
    def rupture(self) -> Mode:
        return self.bar.rupture(self.body.rupture(self.holes, self.lines.from_outstand, self.run))

    def _pitch_checks(self) -> Iterator[Check]:
        if np.any(several := self.rows > 1):
            for check in self.fastener.pitch_checks(
                "end", self.pitch, self._thinner, not self.member.is_pushed
            ):
                yield check if np.all(several) else check._replace(demand=several * check.demand)
        if self.member.is_pulled:
            yield self.bar.tension_check(self.rupture)

    def face(self, rows: Num) -> Areas:
        """The gross and net length of a block's side."""
        length = step("Lv", self.end + (rows - 1) * self.pitch, "mm", "length of a shear face")
        return Areas(length, length - (rows - 0.5) * self.fastener.deducted_hole)

    def _both_faces(self, rows: Num) -> Areas:
        return Areas(*(2 * length for length in self.face(rows)))

    @cached_property
    def _block_shear(self) -> Mode:
        strength = self.lines.block_strength(self.face(self.rows)) / self.direct_share
        return Mode("block-shear", "block-shear", "Block shear in the member", strength)

    @cached_property
    def gusset(self) -> Gusset:
        lap = step("Lg", self.run + 2 * self.end, "mm", "lap on the gusset")
        return Gusset(self.body, self.body.cover, self.lines.across, self.run, lap, self.end)

    @property
    def gusset_holes(self) -> tuple[Num, Num]:
        """How many there are across one gusset, and along the sides of its block."""
        return self.body.groups // self.body.gussets * self.lines.count, self.rows

    @property
    def shares_gusset(self) -> bool:
        """Whether several sets of lines stand side by side on a gusset."""
        return self.body.groups > 1

    def _own_blocks(self) -> Newton | None:
        """Each set of lines may tear a block of its own from the gusset, leaving the plate between them."""
        if not self.shares_gusset:
            return None
        member, sides, gaps = self.member, self._both_faces(self.rows), self.lines.count - 1
        width = gaps * self.lines.spacing
        torn = Areas(width, width - gaps * self.fastener.deducted_hole)
        thickness, fy = self.body.groups * member.gusset, member.steel.fy(member.gusset)
        return block_strength(self.bar, "separate blocks", thickness, sides, torn, fy) / self.direct_share

    def parts(self) -> Iterator[Part]:
        yield self._fasteners(plain(self.count))
        yield self.gusset.part()

    @cached_property
    def _joint(self) -> tuple[Mm, list[Ply], Mm | None, Mm, int]:
        thickness, several = self.lines.thickness, self.rows > 1
        pitch = np.where(several, self.pitch, _AMPLE) if np.any(several) else None
        plies = self.plies(thickness, self.body.fy, self.end)
        return self.grip(thickness), plies, pitch, self.run, self.body.planes

    def checks(self) -> Iterator[Check]:
        bar, fastener, limit = self.bar, self.fastener, self.code.limit
        force: Newton = self.direct_share * bar.end_force / self.count
        yield from fastener.shear_checks("end", force, *self._joint)
        yield limit("end-distance", "edge-distance", "End distance", fastener.least_edge, self.end)
        farthest = self.code.fasteners.greatest_edge(self._thinner, self.body.fy)
        yield limit("greatest-end", "greatest-edge", "Greatest end distance", self.end, farthest)
        across, rows = self.gusset_holes
        if self.member.is_pulled:
            yield self._block_shear.check(self.code, bar.end_tension)
            holes = (across - 1) * fastener.deducted_hole
            yield self.gusset.block_check(bar, self._both_faces(rows), holes, self._own_blocks())
        yield from self.gusset.section_checks(bar, across * fastener.deducted_hole)
        yield from bar.lap_checks(self.gusset.lap)

    def facts(self) -> dict[str, Num]:
        value = greatest(self.fastener.shear_value(*self._joint))
        facts = {"rows": self.rows, "fastener_value_kN": value / KN, **self.gusset.facts()}
        return facts | ({"line_spacing_mm": self.lines.spacing} if self.lines.count > 1 else {})
