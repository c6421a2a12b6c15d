"""Every stack that a job allows, as a path from the base to the top through pieces and joints."""

import math
from collections.abc import Iterator
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from optisteel.catalogue import load_catalogue
from optisteel.elements.kind import Contradicted
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.projects.stacks.components import Joint, Joints, Piece, joints_of, piece_limits, piece_part
from optisteel.projects.stacks.job import ARRANGEMENT, StackJob
from optisteel.search.progress import Search
from optisteel.search.screening import screen
from optisteel.search.sweep import sweep

Masses = NDArray[np.float64]


def passing_sections(job: StackJob, storey: int, search: Search) -> set[int]:
    """The catalogue's rows that pass as the column of one storey."""
    passing: set[int] = set()
    given: set[str | None] = {*(job.design.sections or ())}
    for section in given or {None}:
        (space,) = spaces_of(job.column(storey, section), [ARRANGEMENT])
        for rows in screen(space, lambda *_: False, search):
            passing.update(rows.values["section"].tolist())
    return passing


class Network:
    """Masses in kg by section, infinite for what is not allowed.

    A joint weighs zero, which is a lower bound, until `detail` puts its true mass in. Under the cost
    objective a mass is, as in every solver, the kilograms that the cost would buy at the floor rate.
    """

    def __init__(self, job: StackJob, passing: list[set[int]], search: Search) -> None:
        self.top, self._search, self._joints = len(job.storeys), search, Joints(job)
        table = load_catalogue(job.catalogue).tables["i"]
        rows = sorted(set().union(*passing), key=lambda row: (table.mass[row], table.names[row]))
        self.sections = [table.names[row] for row in rows]
        self._place = {name: place for place, name in enumerate(self.sections)}
        passes = np.array([np.isin(rows, list(each)) for each in passing])
        allowed = passes.copy()
        for storey, name in enumerate(job.design.sections or ()):
            allowed[storey] &= np.array(self.sections) == name
        prices = job.rates.prices if job.rates and job.objective == "cost" else None
        self.pieces: dict[tuple[int, int], Masses] = {}
        for bottom, top in _spans(job):
            # A piece runs on into the storey above, as far as the splice.
            fits = allowed[bottom:top].all(axis=0) & passes[top : top + 1].all(axis=0)
            piece = piece_part(job, bottom, top, table.area[rows])
            mass = piece.mass if prices is None else prices.of(piece) / prices.floor
            self.pieces[bottom, top] = np.where(fits, mass, np.inf)
        depth, width = table.depth[rows], table.width[rows]
        narrows = (depth <= depth[:, None]) & (width <= width[:, None])
        # By floor, lower section and upper section. The base has one row.
        self.joints = [np.zeros((1, len(rows))), *(np.where(narrows, 0, np.inf) for _ in passing[1:])]
        self.detailed: set[Joint] = set()

    def joint_at(self, floor: int, lower: int, upper: int) -> Joint:
        return Joint(floor, self.sections[lower] if floor else None, self.sections[upper])

    def _cell(self, joint: Joint) -> tuple[int, int]:
        return 0 if joint.lower is None else self._place[joint.lower], self._place[joint.upper]

    def weight(self, item: Piece | Joint) -> float:
        if isinstance(item, Piece):
            return float(self.pieces[item.bottom, item.top][self._place[item.section]])
        return float(self.joints[item.floor][self._cell(item)])

    def mass(self, pieces: list[Piece]) -> float:
        return sum(map(self.weight, pieces)) + sum(map(self.weight, joints_of(pieces)))

    def detail(self, joint: Joint, ceiling: float = math.inf) -> None:
        """A joint with no design under `ceiling` is struck out."""
        if joint in self.detailed:
            return
        job, search = self._joints.job(joint), Search(ceiling=ceiling)
        try:
            sweep(spaces_of(job, arrangements_of(job)), search)
        except Contradicted:
            # The details that the user fixed do not suit these sections.
            search.best = None
        self.joints[joint.floor][self._cell(joint)] = search.best.cost if search.best else np.inf
        self.detailed.add(joint)
        self._search.count(search.candidates, complete=False)

    def bounds(self) -> tuple[dict[tuple[int, int], Masses], list[Masses]]:
        """For each piece and each joint, the least that a stack which uses it could weigh."""
        nothing, count = np.full(len(self.sections), np.inf), self.top
        under_joint, under_piece = [np.zeros(1), *[nothing] * count], [nothing] * count
        for floor in range(count):
            under_piece[floor] = (under_joint[floor][:, None] + self.joints[floor]).min(axis=0)
            for (bottom, top), mass in self.pieces.items():
                if bottom == floor:
                    under_joint[top] = np.minimum(under_joint[top], under_piece[floor] + mass)
        over_joint, over_piece = [nothing] * count, [*[nothing] * count, np.zeros(len(self.sections))]
        for floor in reversed(range(count)):
            for (bottom, top), mass in self.pieces.items():
                if bottom == floor:
                    over_joint[floor] = np.minimum(over_joint[floor], mass + over_piece[top])
            over_piece[floor] = (self.joints[floor] + over_joint[floor]).min(axis=1)
        return (
            {span: under_piece[span[0]] + mass + over_piece[span[1]] for span, mass in self.pieces.items()},
            [
                under_joint[floor][:, None] + mass + over_joint[floor]
                for floor, mass in enumerate(self.joints)
            ],
        )

    def least(self) -> float:
        """No stack weighs less."""
        return float(self.bounds()[1][0].min())

    def stacks(self, below: tuple[Piece, ...] = ()) -> Iterator[list[Piece]]:
        """Every one, by plain enumeration."""
        floor, lower = (below[-1].top, self._place[below[-1].section]) if below else (0, 0)
        if floor == self.top:
            yield list(below)
        for (bottom, top), mass in self.pieces.items():
            if bottom == floor:
                for upper in np.flatnonzero(np.isfinite(mass + self.joints[floor][lower])):
                    yield from self.stacks((*below, Piece(bottom, top, self.sections[upper])))


def _spans(job: StackJob) -> Iterator[tuple[int, int]]:
    """The floors between which one piece may run."""
    count, splices = len(job.storeys), job.design.splices
    fixed = [0, *(storey - 1 for storey in splices or ()), count]
    for bottom, top in combinations(range(count + 1), 2):
        is_wanted = splices is None or [floor for floor in fixed if bottom <= floor <= top] == [bottom, top]
        if is_wanted and all(limit.passes(1) for limit in piece_limits(job, bottom, top)):
            yield bottom, top
