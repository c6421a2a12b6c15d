"""A beam connection job as its models see it."""

from collections.abc import Callable, Iterable, Iterator
from math import log
from typing import NamedTuple

from optisteel.codes import beam_connections, beams
from optisteel.codes.flexure import Web
from optisteel.core.check import Check, buildable
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, Mm, MPa, Newton, Num
from optisteel.elements import senses
from optisteel.elements.beam_connections.fit import fit_of, root_of
from optisteel.elements.beam_connections.job import BeamConnectionJob
from optisteel.elements.context import Context
from optisteel.elements.fasteners import Fastener
from optisteel.elements.outer_size import outer_size_checks
from optisteel.elements.rolled import Rolled
from optisteel.search.space import Draft

# The checks of strength under any reaction.
Strengths = Callable[[Newton], Iterable[Check]]


class Angle(NamedTuple):
    long: Mm
    short: Mm
    thickness: Mm
    # From the heel to the flat of a leg.
    root: Mm
    fy: MPa


class Connection(Context[BeamConnectionJob]):
    def __init__(self, job: BeamConnectionJob) -> None:
        super().__init__(job)
        self.beams = beams.RULES[job.code]
        self.support = self.catalogue.section(job.support)
        self.fit = fit_of(self.catalogue.section(job.beam), self.support, job.to, job.drop, job.gap)
        self.is_on_flange = job.to == "column-flange"
        self._place = self.catalogue.locate(job.beam)

    @property
    def beam(self) -> Rolled:
        return Rolled(*self._place)

    @property
    def beam_fy(self) -> MPa:
        return self.steel.fy(self.beam.thickest)

    @property
    def web(self) -> Web:
        beam = self.beam
        return Web(beam.depth * beam.web, beam.web_flat, beam.web)

    @property
    def gap(self) -> Mm:
        return step("gap", self.job.gap, "mm", "beam's end from the support")

    @property
    def support_fy(self) -> MPa:
        return self.steel.fy(max(self.support.flange_mm, self.support.web_mm))

    def backing(self, line: Mm = 0.0) -> Mm:
        """The support's thickness, at a line this far from the beam's web."""
        column = Rolled(*self.catalogue.locate(self.job.support))
        thickness = column.flange_at(line) if self.is_on_flange else self.support.web_mm
        return step("ts", thickness, "mm", "thickness of the support")

    def nearest_line(self, fastener: Fastener) -> Mm:
        """From the beam's web. Behind a flange, the nut must clear the column's root."""
        support = self.support
        return self.is_on_flange * (support.web_mm / 2 + support.root_radius_mm + plain(fastener.clearance))

    def angle(self, section: Rolled, mark: str = "a", name: str = "angle") -> Angle:
        table, row = section.table, section.row
        thickness = step(f"t{mark}", table.web[row], "mm", f"thickness of the {name}")
        return Angle(
            step(f"l{mark}", table.depth[row], "mm", f"longer leg of the {name}"),
            step(f"b{mark}", table.width[row], "mm", f"shorter leg of the {name}"),
            thickness,
            thickness + step(f"r{mark}", table.root_radius[row], "mm", f"root radius of the {name}"),
            self.steel.fy(thickness),
        )

    def check_strengths(self, draft: Draft, strengths: Strengths) -> None:
        """The last stage of every model."""

        def checks() -> Iterator[Check]:
            given = senses.magnitude(self.loading, "load", "Rb", "reaction")
            whole = self.beams.shear_strength(self.web, self.beam_fy)
            reaction = beam_connections.RULES[self.job.code](given, whole)
            yield self.code.strength("beam-shear", "beam-shear", "Beam in shear", reaction, whole)
            yield from strengths(reaction)

        draft.check(checks())
        if all(case.increase == 1 for case in self.loading.cases):
            draft.describe(lambda: {"capacity_kN": self._capacity(strengths) / KN})

    def _capacity(self, strengths: Strengths) -> float:
        """By the secant of logarithms: ratios grow in proportion to the reaction, or faster for a seat."""

        def ratio(reaction: float) -> float:
            return max(float(check.ratio()) for check in strengths(reaction) if check.is_strength)

        reaction, power = 50 * KN, 1.0
        used = ratio(reaction)
        for _ in range(12):
            if abs(used - 1) < 1e-7:
                break
            reaction, before = reaction / used ** (1 / power), used
            used = ratio(reaction)
            power = max(power * (1 - log(used) / log(before)), 1)
        return min(reaction / max(used, 1), float(self.beams.shear_strength(self.web, self.beam_fy)))

    def room_checks(self, depth: Mm, width: Mm, on_flange: Mm | None = None) -> Iterator[Check]:
        """Of parts this deep and wide. On a flange they may overhang, and need only the width `on_flange`."""
        job, support = self.job, self.support
        if self.is_on_flange:
            needed = width if on_flange is None else on_flange
            yield buildable("support-width", "Room on the column's flange", needed, support.width_mm)
        elif job.to == "column-web":
            flat = support.depth_mm - 2 * root_of(support)
            yield buildable("support-width", "Room on the column's web", width, flat)
            inside = flat + min(job.gap, support.root_radius_mm)
            yield buildable(
                "beam-width", "The beam enters between the column's flanges", self.beam.width, inside
            )
        yield from outer_size_checks(job, depth, width)

    def facts(self, depth: Mm, width: Mm, **more: Num) -> dict[str, Num]:
        fit = self.fit
        notches = {"top_notch_mm": fit.top_notch, "bottom_notch_mm": fit.bottom_notch}
        return {"depth_mm": depth, "width_mm": width, **notches, "notch_length_mm": fit.notch_length, **more}
