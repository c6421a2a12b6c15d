"""A stack's geometry, and the jobs of its splices and its base.

Floor 0 is the base and floor `n` the top of storey `n`. The joint of a floor is the base, or the splice
just above that floor.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.units import METRE, Mm, Mm2
from optisteel.elements.job import Job
from optisteel.elements.loading import cases_of
from optisteel.projects.stacks.job import StackJob


class Piece(NamedTuple):
    """One length of one section, from the joint of one floor to that of another, or to the top."""

    bottom: int
    top: int
    section: str


class Joint(NamedTuple):
    floor: int
    # None for the base.
    lower: str | None
    upper: str

    @property
    def label(self) -> str:
        return f"splice {self.floor + 1}" if self.floor else "base"


def joints_of(pieces: list[Piece]) -> list[Joint]:
    splices = [Joint(upper.bottom, lower.section, upper.section) for lower, upper in pairwise(pieces)]
    return [Joint(0, None, pieces[0].section), *splices]


def level(job: StackJob, floor: int) -> Mm:
    """Of a floor's joint, or of the top."""
    above = job.splice_height if 0 < floor < len(job.storeys) else 0
    return round((sum(storey.height for storey in job.storeys[:floor]) + above) * METRE, 6)


def piece_part(job: StackJob, bottom: int, top: int, area: Mm2) -> Part:
    length = level(job, top) - level(job, bottom)
    storeys = f"storey {top}" if top == bottom + 1 else f"storeys {bottom + 1}-{top}"
    return Part(f"{storeys}: column", "section", (), length, 1, area * length)


def piece_limits(job: StackJob, bottom: int, top: int) -> Iterator[Check]:
    length, longest = level(job, top) - level(job, bottom), job.transport_length * METRE
    title = f"Length of the piece that starts in storey {bottom + 1}"
    yield Check(f"storey-{bottom + 1}-transport", "transport_length", title, length, longest, "mm")
    if bottom:
        # A splice is not checked for strut action, so it stays near the floor that holds the column.
        title = f"Splice {bottom + 1}: Within the lowest quarter of its storey"
        height, quarter = job.splice_height * METRE, job.storeys[bottom].height * METRE / 4
        yield Check(f"splice-{bottom + 1}-height", "fit", title, height, quarter, "mm")


class Joints:
    """Writes the job of any joint."""

    def __init__(self, job: StackJob) -> None:
        self._job = job
        self._actions = [_actions(job, floor) for floor in range(len(job.storeys))]

    def job(self, joint: Joint) -> Job:
        job, design = self._job, self._job.design
        keys = self._actions[joint.floor]
        if joint.lower is None:
            fixed = design.base.given() if design.base else {}
            own = {"column": joint.upper, "concrete": job.concrete, "site": job.site}
            return job.component("base", {**keys, **own, "design": fixed})
        details = dict(zip(design.splices or (), design.splice_details or (), strict=False))
        fixed = details[joint.floor + 1].given() if joint.floor + 1 in details else {}
        return job.component("splice", {**keys, "lower": joint.lower, "upper": joint.upper, "design": fixed})


def _actions(job: StackJob, floor: int) -> dict[str, Any]:
    """The cases of the storey that a joint is in. A splice takes the greater end moment."""
    cases = []
    for case in cases_of(job.column(floor)):
        bottom, top = case.ends("mz")
        shear = max(abs(case.actions.get("shear", 0)), abs(bottom - top) / job.storeys[floor].height)
        moment = max(abs(bottom), abs(top)) if floor else abs(bottom)
        actions = {"load": case.actions.get("load", 0), "mz": moment, "shear": shear}
        if not case.name:
            return actions
        # To a joint, wind means only an increase in stress, and the storey has settled whether it has one.
        cases.append({"name": case.name, **actions, "wind": case.increase > 1})
    return {"cases": cases}
