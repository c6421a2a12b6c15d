"""Why candidates lose: what stops a lighter section, and how near a failed search came."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from optisteel.core.check import HOPELESS, Check
from optisteel.core.units import Kg, Num
from optisteel.search.expansion import Expansion, Rows
from optisteel.search.limits import CASES_A_PASS, MOST_CELLS
from optisteel.search.progress import Candidate
from optisteel.search.space import Space

TOO_HEAVY = "mass"
TOO_DEAR = "cost"
_BEAM_ROWS = 300


@dataclass(frozen=True)
class Obstacle:
    check: str
    ratio: float
    # Of two obstacles, the one met later in the model is the real one.
    stage: float

    def rank(self) -> tuple[float, float]:
        return -self.stage, self.ratio


def obstacles(spaces: Sequence[Space], key: str, rivals: Num, ceiling: float) -> dict[int, Obstacle]:
    """What keeps each of the `rivals`, values of the first choice, from passing under `ceiling`."""
    found: dict[int, Obstacle] = {}
    unstopped: set[int] = set()
    pending = [Rows.of(space, key, rivals) for space in spaces]
    while pending:
        rows = pending.pop()
        if rows.complete:
            unstopped.update(rows.values[key].tolist())
            continue
        survivors = (_Inquest(chunk, ceiling, key, found).survivors() for chunk in rows.chunks())
        pending += filter(len, survivors)
    return {rival: obstacle for rival, obstacle in found.items() if rival not in unstopped}


class _Inquest(Expansion):
    """An expansion that notes, for each rival, the nearest miss among the cells that it drops."""

    def __init__(self, rows: Rows, ceiling: float, key: str, found: dict[int, Obstacle]) -> None:
        super().__init__(rows, ceiling)
        self._rivals = rows.values[key]
        self._found = found

    def _judge(self, checks: Iterable[Check]) -> None:
        before, checks = self.alive, list(checks)
        super()._judge(checks)
        dropped = before & ~self.alive
        if not dropped.any():
            return
        excesses = [check.excess(self.space.max_utilisation) for check in checks]
        worst = np.maximum.reduce(np.broadcast_arrays(*excesses))
        for rival, cell in self._nearest(dropped, worst):
            place = np.argmax([np.broadcast_to(excess, self.shape)[cell] for excess in excesses])
            ratio = np.broadcast_to(checks[place].ratio(), self.shape)[cell]
            self._note(rival, Obstacle(checks[place].id, float(ratio), self._stage))

    def _screen(self, checks: Iterable[Check]) -> None:
        """Only the full checks give the true ratio."""

    def _raise_bound(self, bound: Kg) -> None:
        before = self.alive
        super()._raise_bound(bound)
        dropped = before & ~self.alive
        if dropped.any():
            ratios = np.minimum(self.bound / self._ceiling, HOPELESS)
            for rival, cell in self._nearest(dropped, ratios):
                ratio = float(np.broadcast_to(ratios, self.shape)[cell])
                self._note(rival, Obstacle(TOO_DEAR if self.space.prices else TOO_HEAVY, ratio, math.inf))

    def _nearest(self, dropped: Num, miss: Num) -> Iterable[tuple[int, tuple[np.intp, ...]]]:
        misses = np.where(np.broadcast_to(dropped, self.shape), miss, np.inf).reshape(-1, self.shape[-1])
        by_row = misses.min(axis=0)
        for rival in set(self._rivals[by_row < np.inf].tolist()):
            row = np.where(self._rivals == rival, by_row, np.inf).argmin()
            yield rival, np.unravel_index(misses[:, row].argmin() * self.shape[-1] + row, self.shape)

    def _note(self, rival: int, obstacle: Obstacle) -> None:
        self._found[rival] = min(obstacle, self._found.get(rival, obstacle), key=Obstacle.rank)


def closest(spaces: Iterable[Space]) -> Candidate:
    """A design that fails by little, found by a beam search. It is a guide, not a proof."""
    return min(map(_closest_in, spaces), key=lambda found: (round(found[0], 9), found[1].cost))[1]


def _closest_in(space: Space) -> tuple[float, Candidate]:
    rows, excess = Rows(space), np.zeros(1)
    while not rows.complete:
        expansion = _Lenient(rows, excess)
        rows = expansion.survivors()
        excess = expansion.gather(expansion.excess)
        rows.cost = np.nan_to_num(rows.cost, nan=np.inf, posinf=np.inf)
        order = np.lexsort((rows.cost, excess))
        # Among equals keep heavy ones too: a later check may need them.
        beam = max(1, min(_BEAM_ROWS, MOST_CELLS // CASES_A_PASS // rows.fanout))
        equals = max(beam, int(np.count_nonzero(excess <= excess.min())))
        kept = order[np.unique(np.linspace(0, min(equals, len(order)) - 1, beam).astype(int))]
        rows, excess = rows.take(kept), excess[kept]
    return float(excess[0]), rows.take(slice(1)).lightest()


class _Lenient(Expansion):
    """An expansion that drops nothing and adds up how far each cell fails."""

    def __init__(self, rows: Rows, excess: Num) -> None:
        super().__init__(rows)
        self.excess = excess

    def _screen(self, checks: Iterable[Check]) -> None:
        """The full checks follow, and nothing should count twice."""

    def _raise_bound(self, bound: Kg) -> None:
        """A bound speaks only of candidates that pass."""

    def _judge(self, checks: Iterable[Check]) -> None:
        for check in checks:
            self.excess = self.excess + np.maximum(check.excess(self.space.max_utilisation), 0)
