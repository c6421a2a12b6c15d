"""The bounded sweep, for the best design of every section and not only the best of all."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from optisteel.core.check import Check
from optisteel.core.units import Num
from optisteel.search.domains import Named
from optisteel.search.expansion import Rows
from optisteel.search.probing import next_variable
from optisteel.search.program import Floats
from optisteel.search.progress import Candidate, Search
from optisteel.search.screening import Halting
from optisteel.search.space import TIE_KG, Space
from optisteel.search.sweep import Sweep

KEY = "section"


def sections_of(space: Space) -> Named | None:
    """The sections that a space chooses among; None if it is not built round one."""
    found = next_variable(space, {}, lambda key: key == KEY)
    return found[1] if found and isinstance(found[1], Named) else None


class _Unscreened(Halting):
    def screen(self, checks: Iterable[Check]) -> None:
        """With one candidate a section, thinning them first saves nothing."""


def first_pass(space: Space, sections: Named) -> Rows:
    """The sections that pass until a detail must be chosen. If none must, the rows are complete."""
    rows = Rows.of(space, KEY, sections.rows)
    while True:
        expansion = _Unscreened(rows, math.inf, lambda key, domain: True)
        rows = expansion.survivors()
        if expansion.halted or rows.complete or not len(rows):
            return rows


def sweep_each(spaces: Sequence[Space], ceilings: Floats, search: Search) -> dict[int, Candidate]:
    """By row of the spaces' table, the best design that costs no more than that row's ceiling.

    A ceiling of zero leaves its section out.
    """
    starts = []
    for space in spaces:
        sections = sections_of(space)
        assert sections is not None
        starts.append(Rows.of(space, KEY, sections.rows[ceilings[sections.rows] > 0]))
    each = _SweepOfEach(search, ceilings.copy())
    each.run(filter(len, starts))
    return each.best


class _SweepOfEach(Sweep):
    """Each candidate is bounded by the best of its own section."""

    passes_a_turn = 12

    def __init__(self, search: Search, ceilings: Floats) -> None:
        super().__init__(search)
        self.best: dict[int, Candidate] = {}
        self._ceilings = ceilings

    def ceiling(self, rows: Rows) -> Num:
        return self._ceilings[rows.values[KEY]]

    def order(self, rows: Rows) -> Num:
        """Every section's most promising candidate, then every section's second, and so on."""
        order = np.lexsort((rows.bound, rows.values[KEY]))
        sections = rows.values[KEY][order]
        return order[np.argsort(np.arange(len(order)) - sections.searchsorted(sections), kind="stable")]

    def first_cells(self, rows: Rows) -> int:
        return 400 * len(np.unique(rows.values[KEY]))

    def keep(self, complete: Rows) -> None:
        sections = complete.values[KEY]
        for row in np.unique(sections).tolist():
            candidate = complete.take(sections == row).lightest()
            if row not in self.best or candidate.beats(self.best[row]):
                self.best[row], self._ceilings[row] = candidate, candidate.cost + 2 * TIE_KG
