"""Takes an array of part-made candidates through the next few stages of their model."""

import math
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from optisteel.core.cases import greatest
from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.units import Kg, Num
from optisteel.search.domains import Domain
from optisteel.search.limits import CASES_A_PASS, require_room
from optisteel.search.progress import Candidate, Search
from optisteel.search.space import TIE_KG, Draft, Space, cost_of

# A pass takes about this many cells, which keeps the memory use flat.
CHUNK_CELLS = 60_000
# Below this many cells, opening another variable is cheaper than starting a new pass.
_OPEN_CELLS = 12_000
# Above this many, it pays to drop the dead cells before checking the rest.
_COMPACT_CELLS = 6_000
_SCREEN_CELLS = 500


@dataclass
class Rows:
    """Candidates that have passed the same first `stages` of a model."""

    space: Space
    values: dict[str, NDArray[Any]] = field(default_factory=dict)
    cost: NDArray[np.float64] = field(default_factory=lambda: np.zeros(1))
    bound: NDArray[np.float64] = field(default_factory=lambda: np.zeros(1))
    stages: int = 0
    # How many values the next variable has; times more where many load cases make each cell large.
    fanout: int = 1
    complete: bool = False

    @classmethod
    def of(cls, space: Space, key: str, values: NDArray[Any]) -> "Rows":
        """Candidates at the start of the model, with only their first choice made."""
        return cls(space, {key: values}, np.zeros(len(values)), np.zeros(len(values)))

    @classmethod
    def joined(cls, chunks: Sequence["Rows"]) -> "Rows":
        """Chunks that have reached the same stage, as one."""
        values = {key: np.concatenate([rows.values[key] for rows in chunks]) for key in chunks[0].values}
        cost, bound = np.concatenate([[rows.cost, rows.bound] for rows in chunks], axis=1)
        return replace(chunks[0], values=values, cost=cost, bound=bound)

    def __len__(self) -> int:
        return len(self.cost)

    def take(self, places: Num) -> "Rows":
        values = {key: column[places] for key, column in self.values.items()}
        return replace(self, values=values, cost=self.cost[places], bound=self.bound[places])

    def chunks(self) -> Iterator["Rows"]:
        """As many rows at a time as one pass takes."""
        size = max(1, CHUNK_CELLS // self.fanout)
        return (self.take(slice(start, start + size)) for start in range(0, len(self), size))

    def lightest(self) -> Candidate:
        tied = np.flatnonzero(self.cost <= self.cost.min() + TIE_KG)
        place = min(tied, key=lambda row: [column[row] for column in self.values.values()])
        values = {key: column[place] for key, column in self.values.items()}
        return Candidate(self.space, values, float(self.cost[place]))


class Pause(Exception):
    """Ends a pass part-way through the model."""


class Expansion(Draft):
    """Each variable that it opens is a new leading axis, so earlier results broadcast against it."""

    def __init__(self, rows: Rows, ceiling: Num = math.inf) -> None:
        """The ceiling is one for all the rows, or one for each."""
        super().__init__(rows.space)
        self.values = dict(rows.values)
        self.shape: tuple[int, ...] = (len(rows),)
        self.alive: Num = np.True_
        self.cost: Kg = rows.cost
        self.bound: Kg = rows.bound
        self.candidates = len(rows)
        self._ceiling = np.minimum(ceiling, sys.float_info.max)
        self._passed = rows.stages
        self._stage = 0
        self._advanced = False
        self._bulk = math.ceil(rows.space.cases / CASES_A_PASS)
        self._fanout = self._bulk

    def survivors(self, counted_in: Search | None = None) -> Rows:
        complete = False
        with suppress(Pause):
            self.run()
            complete = True
        if counted_in is not None:
            counted_in.count(int(self.candidates), complete)
        self.kept = np.nonzero(np.broadcast_to(self.alive, self.shape))
        values = {key: self.gather(column) for key, column in self.values.items()}
        cost, bound = self.gather(self.cost), self.gather(self.bound)
        return Rows(self.space, values, cost, bound, self._stage, self._fanout, complete)

    def gather(self, cells: NDArray[Any]) -> NDArray[Any]:
        """The surviving cells of an array that broadcasts to this pass's shape."""
        axes = self.kept[len(self.shape) - cells.ndim :]
        if cells.size == 1:
            return np.full(len(self.kept[0]), cells.flat[0])
        return cells[tuple(axis if size > 1 else 0 for axis, size in zip(axes, cells.shape, strict=True))]

    def check(self, checks: Iterable[Check]) -> None:
        if self._begin_stage():
            self._judge(self.binding(checks))

    def screen(self, checks: Iterable[Check]) -> None:
        if self._begin_stage() and math.prod(self.shape) > _SCREEN_CELLS:
            self._screen(checks)
            # What follows is costly enough to be worth a pass of its own on the survivors.
            raise Pause

    def _screen(self, checks: Iterable[Check]) -> None:
        self._judge(checks)

    def add(self, parts: Iterable[Part]) -> None:
        if self._begin_stage():
            self.cost = self.cost + sum(cost_of(part, self.space.prices) for part in parts)
            self._raise_bound(self.cost)

    def at_least(self, remaining: Callable[[], Kg]) -> None:
        if self._begin_stage():
            self._raise_bound(self.cost + greatest(remaining()))

    def _judge(self, checks: Iterable[Check]) -> None:
        passes = np.True_
        for check in checks:
            passes = passes & check.passes(self.space.max_utilisation)
        self.alive = self.alive & passes

    def _raise_bound(self, bound: Kg) -> None:
        self.bound = np.fmax(self.bound, bound)
        self.alive = self.alive & (self.bound <= self._ceiling)

    def _begin_stage(self) -> bool:
        """Whether this stage is new to the rows. Pauses first if most cells have died."""
        if self._stage >= self._passed:
            if self._advanced:
                living = np.count_nonzero(self.alive) / self.alive.size
                if living == 0 or (living < 0.2 and math.prod(self.shape) > _COMPACT_CELLS):
                    raise Pause
            self._advanced = True
        self._stage += 1
        return self._stage > self._passed

    def _open(self, key: str, domain: Domain) -> Num:
        cells = math.prod(self.shape)
        if self._advanced and not self.alive.any():
            raise Pause
        count = domain.breadth(len(self.shape))
        if self._advanced and cells * count * self._bulk > _OPEN_CELLS:
            self._fanout = count * self._bulk
            raise Pause
        require_room(cells * count, self.space.cases)
        values, allowed = domain.grid(len(self.shape))
        self._advanced = True
        self.shape = (len(values), *self.shape)
        self.alive = self.alive & allowed
        self.candidates = np.count_nonzero(self.alive) * math.prod(self.shape) // self.alive.size
        return values
