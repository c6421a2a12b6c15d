"""A beam job ready to design: its analysis, and the checks that every arrangement shares."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from optisteel.codes.flexure import CLASSES, Bearing
from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, KNM, METRE, Mm, Num
from optisteel.elements.beams.collapse import collapse
from optisteel.elements.beams.combinations import along_a_beam
from optisteel.elements.beams.envelope import WEIGHTS, Peak
from optisteel.elements.beams.girder import Girder
from optisteel.elements.beams.job import BeamJob
from optisteel.elements.beams.lateral import Buckling
from optisteel.elements.beams.member import Member
from optisteel.elements.beams.statics import Layout
from optisteel.elements.context import Context
from optisteel.elements.outer_size import outer_size_checks
from optisteel.search.space import Draft


class Seat(NamedTuple):
    """Where a force enters the web through a flange."""

    name: str
    force: Peak
    stiff_length: Mm
    # From its middle to the nearer end of the beam.
    from_end: Mm


class Beam(Context[BeamJob]):
    def __init__(self, job: BeamJob) -> None:
        super().__init__(job)
        places = (round(place * METRE, 6) for place in job.load_places)
        self.layout = Layout([span * METRE for span in job.spans], job.supports, places)
        self.is_plastic = job.analysis == "plastic"
        self.member = Member(self, self.layout, along_a_beam, self.is_plastic, job.has_given_moment)
        self.buckling = Buckling(job, self.member)

    def weight(self, girder: Girder) -> Num:
        return girder.weight if self.job.self_weight else 0.0

    def flexure_checks(self, girder: Girder, more_deflection: Mm = 0) -> Iterator[Check]:
        """Those that no stiffener changes."""
        weight = self.weight(girder)
        yield self.member.bending_check(girder, weight)
        yield from self.buckling.checks(girder, weight)
        yield from self.member.deflection_checks(girder, weight, more_deflection)
        yield from outer_size_checks(self.job, girder.depth, girder.width)
        if self.is_plastic:
            rank = self.member.rules.section_class(girder.flexure, girder.fy)
            assert rank is not None
            title = "Class of the section, where 1 is plastic"
            yield self.code.limit("plastic-section", "beam-plastic", title, rank + 1, 1, "")

    def bare_web_checks(self, girder: Girder, applies: Num = True) -> Iterator[Check]:
        """Of a web with no stiffeners."""
        rules = self.member.rules
        yield self.member.stocky_web_check(girder, applies)
        for seat in self.seats:
            force = seat.force.at(self.weight(girder), "R", "N", f"greatest force at the {seat.name}")
            force, id = np.where(applies, force, 0), seat.name.replace(" ", "-")
            bearing = self.bearing(seat, girder)
            for mode, strength in (("bearing", rules.web_bearing), ("buckling", rules.web_buckling)):
                title, capacity = f"Web {mode} at the {seat.name}", strength(girder.web, bearing, girder.fy)
                yield self.code.strength(f"{id}-{mode}", f"beam-web-{mode}", title, force, capacity)

    def bearing(self, seat: Seat, girder: Girder) -> Bearing:
        to_middle = girder.web.clear / 2 + girder.to_root
        sides = 1 + (seat.from_end >= seat.stiff_length / 2 + plain(to_middle))
        return Bearing(step("b1", seat.stiff_length, "mm", "stiff bearing"), girder.to_root, to_middle, sides)

    @cached_property
    def seats(self) -> list[Seat]:
        """A built-in end has none: its connection takes the force."""
        job, layout, envelope, seats = self.job, self.layout, self.member.envelope, []
        ends = [] if layout.is_cantilever else [end for end in (0, -1) if not layout.is_held[end]]
        if ends:
            seats.append(Seat("support", envelope.peak("reaction", ends), job.bearing_length, 0))
        if len(layout.spans) > 1:
            inner, nearest = envelope.peak("reaction", slice(1, -1)), layout.spans[[0, -1]].min()
            seats.append(Seat("inner support", inner, job.bearing_length, nearest))
        if layout.load_places:
            nearest = min(layout.load_places[0], layout.length - layout.load_places[-1])
            seats.append(Seat("load", self._heaviest_point(), job.load_bearing_length, nearest))
        return seats

    def _heaviest_point(self) -> Peak:
        table = [
            max(
                abs(sum(load for load, at in each.loads.points if at == place))
                for place in self.layout.load_places
            )
            / each.increase
            for each in self.member.envelope.combinations
        ]
        return Peak(np.outer(table, np.ones_like(WEIGHTS)))

    def describe(self, draft: Draft, girder: Girder) -> None:
        draft.describe(lambda: self._facts(girder))
        draft.remark(self._bottom_flange_remark)
        draft.remark(lambda: self._uplift_remark(girder))

    def _facts(self, girder: Girder) -> dict[str, Num]:
        weight, member = plain(self.weight(girder)), self.member
        increases = member.envelope.increases
        facts = {
            "depth_mm": girder.depth,
            "width_mm": girder.width,
            "own_weight_kN_m": weight,
            "moment_kNm": Peak(member.moment.table * increases).worst(weight) / KNM,
            "shear_kN": Peak(member.shear.table * increases).worst(weight) / KN,
        }
        if (rank := member.rules.section_class(girder.flexure, girder.fy)) is not None:
            facts["section_class"] = CLASSES[int(rank)]
        if self.is_plastic and member.moment.unweighted > 0:
            moments = [np.interp(weight, WEIGHTS, row) for row in member.moment.table]
            worst = member.envelope.combinations[int(np.argmax(moments))]
            loads = worst.loads._replace(udl=worst.loads.udl + worst.own[1] * weight)
            found = collapse(self.layout, loads, plain(girder.strength))
            facts["shape_factor"] = girder.flexure.zpz / girder.flexure.zez
            facts["collapse_factor"] = found.factor
            facts["hinges_m"] = ", ".join(f"{hinge / METRE:.4g}" for hinge in found.hinges)
        return facts

    def _bottom_flange_remark(self) -> str | None:
        hogs = self.member.envelope.extremes("moment")[0][:, 0].min() < -1
        if hogs and self.job.bottom_restraint is None and self.job.restraint != "ends":
            return "The bottom flange is compressed, and taken as held like the top; see bottom_restraint."
        return None

    def _uplift_remark(self, girder: Girder) -> str | None:
        envelope, weight = self.member.envelope, plain(self.weight(girder))
        lift = Peak(-envelope.extremes("reaction")[0].min(axis=-1) * envelope.increases).worst(weight) / KN
        return f"A support must hold the beam down against {lift:.1f} kN." if lift > 0.05 else None
