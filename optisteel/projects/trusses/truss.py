"""One frame with its members, purlins and loads."""

import math
from collections.abc import Sequence

import numpy as np

from optisteel.catalogue import load_catalogue
from optisteel.core.errors import did_you_mean
from optisteel.elements.kind import Contradicted
from optisteel.elements.truss_members.arrangements import ANGLES
from optisteel.elements.truss_members.job import MemberJob
from optisteel.projects.trusses.analysis import Analysis, Effects, State, band_of, in_band
from optisteel.projects.trusses.frame import Frame
from optisteel.projects.trusses.members import Member, grouped
from optisteel.projects.trusses.roof import Roof
from optisteel.projects.trusses.workshop import Workshop
from optisteel.search.program import Floats


class NoDesign(Exception):
    """Says why nothing complies, and what to try."""

    # Members heavier than this, in kg, were not tried.
    tried_to = math.inf


class Truss:
    def __init__(self, frame: Frame, workshop: Workshop) -> None:
        self.frame, self.job, self.workshop = frame, frame.job, workshop
        self.components, self.roof = workshop.components, Roof(frame)
        self.angles = load_catalogue(self.job.catalogue).tables["angle"]
        self.given = self.job.design.members or {}
        self.groups = grouped(frame)
        self.members = [member for group in self.groups for member in group]
        names = [member.name for member in self.members]
        for name in self.given:
            if name not in names:
                raise Contradicted(
                    f"design.members: it has no '{name}'.{did_you_mean(name, names)}".rstrip(".")
                )
        self.purlin_sets = self.components.purlins(self.roof, self.job.design.purlins)
        self.purlins = [workshop.purlin(each.job) for each in self.purlin_sets]
        masses = np.zeros(len(self.roof.slopes))
        self.purlin_mass = 0.0
        for each, purlin in zip(self.purlin_sets, self.purlins, strict=True):
            masses[each.slopes] = mass = round(purlin.candidate.cost, 4)
            self.purlin_mass += each.in_a_bay * mass
        self.analysis = Analysis(self.roof, masses.tolist())

    def job_of(self, member: Member, effects: Effects) -> MemberJob:
        return self.components.bar(member, effects, self.given.get(member.name))

    def areas(self, sections: Sequence[tuple[str, int]]) -> Floats:
        """Of each bar, from the arrangement and the row of each member."""
        areas = np.zeros(len(self.frame.bars))
        for member, (build, row) in zip(self.members, sections, strict=True):
            areas[list(member.bars)] = ANGLES[build].count * self.angles.area[row]
        return areas

    def state_of(self, mass: float, areas: Floats) -> State:
        """The one that a design with these bars is really in."""
        return in_band(band_of(mass), None if self.frame.is_determinate else tuple(areas.tolist()))
