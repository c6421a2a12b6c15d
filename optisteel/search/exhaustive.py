"""The referee: every value of every variable, with no bound and no early exit.

It shares only the model with the sweep. Each check is tabulated over all combinations of the
variables that it depends on, and the tables are reduced one variable at a time. So independent
details (a lacing flat, an end plate) add to the work instead of multiplying it.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce
from statistics import fmean

import numpy as np

from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.units import Num
from optisteel.search.domains import Domain
from optisteel.search.limits import MOST_TABLE_CELLS, require_listable, require_room
from optisteel.search.probing import next_variable
from optisteel.search.progress import Candidate, Search
from optisteel.search.space import TIE_KG, Draft, Space, cost_of

# Running a model once takes about as long as tabulating this many cells.
_CELLS_A_RUN = 50_000
_SAMPLED = (0.25, 0.75)


def exhaustive(spaces: Sequence[Space], search: Search) -> None:
    if search.time_limit is None:
        require_listable(sum(_work(space, {}) for space in spaces))
    for done, space in enumerate(spaces):
        for share, outer in _outer_choices(space, {}, 0.0, 1.0):
            if search.should_stop:
                search.leave_open(0.0)
                return
            search.report(" ".join(space.labels.values()), done + share, len(spaces))
            tables = _Tables(space, outer)
            tables.run()
            search.count(tables.size(), complete=True)
            if (lightest := tables.lightest()) is not None:
                search.offer(lightest)


def _outer_choices(
    space: Space, made: dict[str, Num], start: float, span: float
) -> Iterator[tuple[float, dict[str, Num]]]:
    """Every combination of the outer variables, with the share of the space that comes before it."""
    if (branch := _next_branch(space, made)) is None:
        yield start, made
        return
    span /= len(branch)
    for place, further in enumerate(branch):
        yield from _outer_choices(space, further, start + place * span, span)


def _next_branch(space: Space, made: dict[str, Num]) -> list[dict[str, Num]] | None:
    """The choices made, with each value of the next outer variable; None if there is no other."""
    found = next_variable(space, made)
    if found is None or found[0] not in space.outer:
        return None
    key, domain = found
    return [{**made, key: value} for value in domain.options()]


class _Tables(Draft):
    """The n-th inner variable is the n-th axis from the right of every table."""

    def __init__(self, space: Space, outer: dict[str, Num]) -> None:
        super().__init__(space)
        self.values = dict(outer)
        self._outer, self._has_room = outer, False
        self._lengths: list[int] = []
        self._allowed: list[Num] = []
        self._passes: dict[tuple[int, ...], Num] = {}
        self._costs: list[Num] = []

    def check(self, checks: Iterable[Check]) -> None:
        for check in self.binding(checks):
            self._require(check.passes(self.space.max_utilisation))

    def add(self, parts: Iterable[Part]) -> None:
        self._costs += (cost_of(part, self.space.prices) for part in parts)

    def _require(self, passes: Num) -> None:
        shape = np.shape(passes)
        self._passes[shape] = self._passes.get(shape, np.True_) & passes

    def _open(self, key: str, domain: Domain) -> Num:
        values, allowed = self._grid(domain)
        self._lengths.append(len(values))
        self._allowed.append(allowed * np.ones((len(values),) + (1,) * (values.ndim - 1)))
        self._require(allowed)
        return values

    def _grid(self, domain: Domain) -> tuple[Num, Num]:
        # No table is larger than the product of the lengths, so most need no sketch.
        if (
            not self._has_room
            and math.prod(self._lengths) * domain.breadth(len(self._lengths)) * self.space.cases
            > MOST_TABLE_CELLS
        ):
            _Sketch(self.space, self._outer).largest()
            self._has_room = True
        return domain.grid(len(self._lengths))

    def size(self) -> int:
        return int(self._eliminate(self._allowed, np.multiply, np.sum)[0])

    def lightest(self) -> Candidate | None:
        barred = [np.where(passes, 0.0, np.inf) for passes in self._passes.values()]
        weighed = [np.where(np.isnan(cost), np.inf, cost) for cost in self._costs]
        cost, joined = self._eliminate(barred + weighed, np.add, np.min)
        if not np.isfinite(cost):
            return None
        picks: list[int] = []
        for table in joined:
            options = _at(table, picks)
            picks.append(int(np.argmax(options <= options.min() + TIE_KG)))
        values = {key: _at(np.asarray(cells), picks).flat[0] for key, cells in self.values.items()}
        return Candidate(self.space, values, cost)

    def _eliminate(
        self, tables: list[Num], combine: np.ufunc, collapse: Callable[..., Num]
    ) -> tuple[float, list[Num]]:
        """Reduce the tables to a number, last variable first; also each variable's joined table."""
        tables = [np.asarray(table) for table in tables]
        neutral = np.float64(combine.identity)
        joined: list[Num] = []
        for rank in range(len(self._lengths), 0, -1):
            here = sorted((table for table in tables if table.ndim == rank), key=np.size)
            tables = [table for table in tables if table.ndim < rank]
            tables += [table[0] for table in here if len(table) == 1]
            varying = [table for table in here if len(table) > 1]
            joined.insert(0, reduce(combine, varying, np.full((1,) * rank, neutral)))
            tables.append(np.asarray(collapse(joined[0], axis=0)))
        return float(reduce(combine, tables, neutral)), joined


class _Sketch(_Tables):
    """Takes only the two ends of each variable, which shows what each table depends on at little cost."""

    def __init__(self, space: Space, outer: dict[str, Num]) -> None:
        super().__init__(space, outer)
        self._counts: list[int] = []

    def _grid(self, domain: Domain) -> tuple[Num, Num]:
        values, allowed = domain.grid(len(self._lengths))
        self._counts.append(len(values))
        ends = sorted({0, len(values) - 1})
        return values[ends], allowed[ends] if np.ndim(allowed) else allowed

    def largest(self) -> int:
        """The cells of the largest table, had every value been taken. Refuses one that is too large."""
        self.run()
        tables = [np.zeros(np.shape(each)) for each in (*self._passes.values(), *self._costs)]
        joined = max(map(self._in_full, self._eliminate(tables, np.add, np.min)[1]), default=1)
        checked = max(map(self._in_full, self._passes.values()), default=1)
        require_room(joined, 1, MOST_TABLE_CELLS)
        require_room(checked, self.space.cases, MOST_TABLE_CELLS)
        return max(joined, checked * self.space.cases)

    def _in_full(self, table: Num) -> int:
        axes = zip(self._counts, np.shape(table)[::-1], strict=False)
        return math.prod(count for count, size in axes if size > 1)


def _work(space: Space, made: dict[str, Num]) -> float:
    """Cells to tabulate, estimated from a few values of each outer variable."""
    if (branch := _next_branch(space, made)) is None:
        return _Sketch(space, made).largest() + _CELLS_A_RUN
    places = sorted({int(len(branch) * share) for share in _SAMPLED})
    return len(branch) * fmean(_work(space, branch[place]) for place in places)


def _at(table: Num, picks: list[int]) -> Num:
    """The table with its rightmost axes set to the values picked so far."""
    places = [pick if size > 1 else 0 for pick, size in zip(picks, table.shape[::-1], strict=False)]
    return table[(..., *places[::-1])]
