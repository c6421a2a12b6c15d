"""The bounded sweep: exact, depth first, in chunks, lowest bound first."""

from collections import deque
from collections.abc import Iterable, Iterator

import numpy as np

from optisteel.core.units import Num
from optisteel.search.expansion import CHUNK_CELLS, Expansion, Rows
from optisteel.search.progress import Search
from optisteel.search.space import Space


def sweep(spaces: Iterable[Space], search: Search) -> None:
    """Offer `search` the lightest passing candidate of the spaces."""
    Sweep(search).run(map(Rows, spaces))


class Sweep:
    # Spaces take turns, so that one with no answer cannot keep the others' answers from bounding it.
    passes_a_turn = 1

    def __init__(self, search: Search) -> None:
        self.search = search

    def run(self, starts: Iterable[Rows]) -> None:
        begun = sorted(filter(len, map(self._expand, starts)), key=lambda rows: rows.bound.min())
        descents = deque(map(self._descend, begun))
        while descents:
            descent = descents.popleft()
            if all(next(descent, False) for _ in range(self.passes_a_turn)):
                descents.append(descent)

    def ceiling(self, rows: Rows) -> Num:
        """Of all the rows, or of each: nothing heavier is of interest."""
        return self.search.ceiling

    def order(self, rows: Rows) -> Num:
        return np.argsort(rows.bound, kind="stable")

    def first_cells(self, rows: Rows) -> int:
        """The first chunk is small, to reach a good design early. Later ones grow."""
        return 1_500

    def keep(self, complete: Rows) -> None:
        self.search.offer(complete.lightest())

    def _expand(self, rows: Rows) -> Rows:
        return Expansion(rows, self.ceiling(rows)).survivors(self.search)

    def _descend(self, rows: Rows) -> Iterator[bool]:
        """Yields after each pass."""
        if not len(rows):
            return
        if rows.complete:
            self.keep(rows)
            return
        waiting, cells = self.order(rows), self.first_cells(rows)
        while len(waiting := waiting[(rows.bound <= self.ceiling(rows))[waiting]]):
            if self.search.should_stop:
                self.search.leave_open(float(rows.bound[waiting].min()))
                return
            size = max(1, min(cells, CHUNK_CELLS) // rows.fanout)
            yield from self._descend(self._expand(rows.take(waiting[:size])))
            yield True
            waiting, cells = waiting[size:], 8 * cells
