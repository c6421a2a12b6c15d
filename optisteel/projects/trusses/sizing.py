"""Sizes every member, with its ends, for given forces.

Each option enters the assignment at a lower bound on its mass. Those that are taken are detailed,
which gives their true mass, and the assignment is solved again until it takes only detailed ones.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from optisteel.core.errors import InputError
from optisteel.elements.kind import Contradicted
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.elements.truss_members.arrangements import ANGLES, spaces
from optisteel.elements.truss_members.job import LEGS, MemberJob
from optisteel.projects.trusses.analysis import Effects, State
from optisteel.projects.trusses.assignment import Choice, by_enumeration, by_milp
from optisteel.projects.trusses.components import BUILDS, LEAST_FORCE
from optisteel.projects.trusses.members import Member
from optisteel.projects.trusses.truss import NoDesign, Truss
from optisteel.projects.trusses.workshop import Found
from optisteel.search.program import Floats
from optisteel.search.screening import screen

_WAYS = [(build, leg) for build in BUILDS for leg in LEGS]
_SCREENED = ("section", "connected_leg", "diameter", "lines", "weld")
# A row for deflection makes the assignment slow to solve, so options are then detailed this many at a time.
_BATCH = 12


class Sized(NamedTuple):
    mass: float
    members: list[Found]
    areas: Floats


def _bounds(truss: Truss, member: Member, job: MemberJob) -> Floats:
    """On the mass of all its bars, by build and leg, and by section."""
    least = np.full((len(_WAYS), len(truss.angles.names)), np.inf)
    try:
        member_spaces = spaces_of(job, arrangements_of(job))
    except Contradicted as refusal:
        raise InputError(f"design.members.{member.name}: {refusal}") from None
    for space in member_spaces:
        first = _WAYS.index((space.labels["arrangement"], LEGS[0]))
        for rows in screen(space, lambda key, _: key not in _SCREENED, truss.workshop.search):
            if len(rows):
                legs = rows.values.get(
                    "connected_leg", np.full(len(rows), space.fixed.get("connected_leg", 0))
                )
                np.minimum.at(least, (first + legs.astype(int), rows.values["section"]), rows.bound)
    if np.isinf(least).all():
        raise NoDesign(
            f"no angle passes as {member.name}",
            "Try more rise, closer trusses, a thicker gusset, a stronger bolt_grade or fastening = welded.",
        )
    return least * len(member.bars)


def least_mass(truss: Truss, effects: Effects) -> float:
    """Of the members, if each group were free of the others. One that may be unloaded counts for nothing."""
    total = 0.0
    for group in truss.groups:
        loaded = [each for each in group if np.abs(effects.tensions[:, each.bars]).max() > 2 * LEAST_FORCE]
        total += float(np.min(sum(_bounds(truss, each, truss.job_of(each, effects)) for each in loaded)))
    return total


class Sizing:
    def __init__(self, truss: Truss, states: Sequence[State]) -> None:
        self._truss, self._states, self._groups = truss, states, truss.groups
        effects = truss.analysis.effects(states)
        self._jobs = {member: truss.job_of(member, effects) for member in truss.members}
        self._masses = {member: _bounds(truss, member, job) for member, job in self._jobs.items()}
        self._detailed: dict[tuple[Member, int, int], Found | None] = {}

    def lightest(self, ceiling: float = math.inf) -> Sized | None:
        """None if all that comply are heavier than `ceiling`."""
        truss, sags = self._truss, list[Floats]()
        assign = by_enumeration if truss.job.solver == "exhaustive" else by_milp
        while True:
            masses = np.array([sum(self._masses[member] for member in group) for group in self._groups])
            if math.isinf(free := masses.min(axis=(1, 2)).sum()):
                name = self._groups[int(masses.min(axis=(1, 2)).argmax())][0].name
                raise NoDesign(
                    f"no one angle, with its ends, passes all along {name}", "Try fastening = welded."
                )
            if free > ceiling:
                return None
            if (choice := assign(masses, sags, truss.job.max_sections)) is None:
                limit = "the deflection limit" if sags else "every check"
                raise NoDesign(
                    f"no {truss.job.max_sections} sections meet {limit}",
                    "Ease max_sections or deflection_limit, or give more rise.",
                )
            mass = float(sum(group[option] for group, option in zip(masses, choice, strict=True)))
            if mass > ceiling:
                return None
            options = self._by_member(choice)
            areas = truss.areas([(_WAYS[way][0], row) for _, way, row in options])
            sag = truss.analysis.sag(self._states, areas)
            if sag.size > truss.analysis.sag_limit:
                sags.append(self._shares(sag.work / truss.analysis.sag_limit))
            elif new := [option for option in options if option not in self._detailed]:
                for option in [each for one in new for each in self._nearest(*one)] if sags else new:
                    self._detail(*option)
            else:
                return Sized(mass, [found for each in options if (found := self._detailed[each])], areas)

    def _by_member(self, choice: Choice) -> list[tuple[Member, int, int]]:
        return [
            (member, *option) for group, option in zip(self._groups, choice, strict=True) for member in group
        ]

    def _nearest(self, member: Member, way: int, row: int) -> list[tuple[Member, int, int]]:
        """With it, the options of most nearly its mass that are yet to be detailed."""
        masses = self._masses[member]
        gaps = np.abs(masses - masses[way, row])
        gaps[way, row] = -1
        places: list[int] = np.argsort(gaps, axis=None, kind="stable")[: np.isfinite(masses).sum()].tolist()
        options = [(member, *divmod(place, len(self._truss.angles.names))) for place in places]
        return [option for option in options if option not in self._detailed][:_BATCH]

    def _shares(self, work: Floats) -> Floats:
        areas = np.outer([ANGLES[build].count for build, _ in _WAYS], self._truss.angles.area)
        return np.array(
            [sum(work[list(member.bars)].sum() for member in group) / areas for group in self._groups]
        )

    def _detail(self, member: Member, way: int, row: int) -> None:
        job, (build, leg) = self._jobs[member], _WAYS[way]
        sizes = {"section": self._truss.angles.names[row], "connected_leg": leg}
        job = job.fixing(sizes)
        solver = "exhaustive" if self._truss.job.solver == "exhaustive" else "auto"
        best = self._truss.workshop.lightest(spaces(job, build), solver)
        self._detailed[member, way, row] = Found(job, best, True) if best else None
        self._masses[member][way, row] = best.cost * len(member.bars) if best else math.inf
