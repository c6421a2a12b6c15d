"""The extremes of moment, shear, deflection and reaction, for a beam of any weight."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from optisteel.core.cases import by_case
from optisteel.core.errors import InputError
from optisteel.core.trace import is_recording, plain, step
from optisteel.core.units import Num
from optisteel.elements.beams.collapse import redistributed
from optisteel.elements.beams.combinations import Combination
from optisteel.elements.beams.statics import Layout, Quantity

# The own weights, in N/mm, at which every peak is tabled.
WEIGHTS = np.concatenate([[0], np.geomspace(0.05, 400, 17)])
# Stations times cases, which bounds every array here.
_MOST_STATIONS = 150_000


class Peak:
    """The greatest of some effect, by case and own weight.

    It is the greatest of many straight lines in the weight, so a chord between two tabled weights is
    never below it, and is exact while one station governs.
    """

    def __init__(self, table: Num) -> None:
        self.table = np.maximum(table, 0)
        self._worst = self.table.max(axis=0, keepdims=True)

    @property
    def least(self) -> float:
        """Whatever the beam weighs."""
        return float(self._worst.min())

    @property
    def unweighted(self) -> float:
        return float(self._worst[0, 0])

    def worst(self, weight: Num) -> Num:
        """Of all the cases, with no working."""
        return np.interp(plain(weight), WEIGHTS, self._worst[0])

    def at(self, weight: Num, symbol: str, unit: str, title: str) -> Num:
        if not is_recording():
            return self.worst(weight)
        place = WEIGHTS[1:-1].searchsorted(plain(weight))
        slopes = (self.table[:, place + 1] - self.table[:, place]) / (WEIGHTS[place + 1] - WEIGHTS[place])
        applied = by_case(self.table[:, place] - slopes * WEIGHTS[place])
        if not plain(weight):
            return step(symbol, applied, unit, title)
        applied = step(f"{symbol}0", applied, unit, f"{title}, from the loads")
        own = step(
            f"{symbol}g", by_case(slopes), "", "the same from each N/mm of own weight, with its factor"
        )
        return step(symbol, applied + own * weight, unit, title)


class Envelope:
    """Arrays are by case, own weight and station."""

    def __init__(
        self,
        layout: Layout,
        combinations: Sequence[Combination],
        is_plastic: bool = False,
        weights: Num = WEIGHTS,
    ) -> None:
        if len(combinations) * len(layout.x) > _MOST_STATIONS:
            raise InputError(
                f"cases: {len(combinations)} cases at {len(layout.x):,} stations along the beam are over"
                f" the limit of {_MOST_STATIONS:,} in all. Give fewer cases or spans."
            )
        self.layout = layout
        self.combinations = combinations
        # Every effect is divided by these.
        self.increases = np.array([[each.increase] for each in combinations])
        self._is_plastic = is_plastic
        self._weights = np.asarray(weights)[:, None]
        self._effects = [layout.by_span(each.loads) for each in combinations]
        is_patterned = len(layout.spans) > 1
        self._movable = [layout.by_span(each.movable) if is_patterned else None for each in combinations]
        self._extremes: dict[Quantity, tuple[Num, Num]] = {}

    def extremes(self, quantity: Quantity) -> tuple[Num, Num]:
        """The least and the greatest. A plastic beam passes through its elastic shears on the way."""
        if quantity not in self._extremes:
            low, high = np.stack(
                [self._elastic(case, quantity) for case in range(len(self._effects))], axis=1
            )
            if self._is_plastic:
                plastic = np.stack([state[quantity] for state in self._plastic_states])
                is_moment = quantity == "moment"
                low, high = (
                    (plastic, plastic) if is_moment else (np.fmin(low, plastic), np.fmax(high, plastic))
                )
            self._extremes[quantity] = low, high
        return self._extremes[quantity]

    def size(self, quantity: Quantity) -> Num:
        low, high = self.extremes(quantity)
        return np.maximum(-low, high)

    def peak(self, quantity: Quantity, stations: Num = slice(None)) -> Peak:
        return Peak(self.size(quantity)[..., stations].max(axis=-1))

    @cached_property
    def own_moments(self) -> Num:
        """The most that each N/mm of own weight adds at each station."""
        return np.abs(self.layout.unit["moment"]) * max(each.own[1] for each in self.combinations)

    def _elastic(self, case: int, quantity: Quantity) -> Num:
        combination, movable = self.combinations[case], self._movable[case]
        low = high = self._effects[case][quantity].sum(axis=0)
        if movable is not None:
            low = low - np.maximum(movable[quantity], 0).sum(axis=0)
            high = high - np.minimum(movable[quantity], 0).sum(axis=0)
        own = [factor * self.layout.unit[quantity] for factor in combination.own]
        both = low + self._weights * np.minimum(*own), high + self._weights * np.maximum(*own)
        return np.stack(both) / combination.increase

    @cached_property
    def _plastic_states(self) -> list[dict[Quantity, Num]]:
        return [
            redistributed(self.layout, each.loads, each.own[1] * self._weights) for each in self.combinations
        ]
