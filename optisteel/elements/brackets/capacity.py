"""The load that a bracket is sized for, and the load that it can carry."""

from collections.abc import Callable, Iterable

import numpy as np

from optisteel.core.check import HOPELESS, Check
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, Newton, Num
from optisteel.elements.brackets.bracket import Bracket
from optisteel.search.space import Draft

Strengths = Callable[[Newton], Iterable[Check]]

_MOST_TRIES = 100


def design_load(draft: Draft, bracket: Bracket, of_group: Callable[[], Newton], *open_keys: str) -> Newton:
    """Without a load, plate sizes that the user left open are made to match the group's own strength."""
    keys = ("plate_thickness", "plate_length", *open_keys)
    if bracket.job.is_loaded or all(map(draft.is_fixed, keys)):
        return bracket.load
    strength = np.fmax(plain(of_group()), 0)
    return step("P", strength * bracket.job.max_utilisation, "N", "strength of the group")


def check_strength(draft: Draft, bracket: Bracket, strengths: Strengths, load: Newton) -> None:
    draft.check(strengths(load))
    increase = bracket.loading.increase
    draft.describe(lambda: {"capacity_kN": _capacity(lambda full: strengths(full / increase)) / KN})


def _capacity(strengths: Strengths) -> Num:
    """By false position: only prying keeps the ratios from growing in proportion to the load."""
    (low, under), (high, over) = (0.0, 0.0), (0.0, 0.0)
    load = KN
    for _ in range(_MOST_TRIES):
        ratio = max(float(check.ratio()) for check in strengths(load) if check.is_strength)
        if ratio >= HOPELESS:
            return 0.0
        if abs(ratio - 1) < 1e-9:
            return load
        if ratio < 1:
            low, under = load, ratio
        else:
            high, over = load, ratio
        load = low + (high - low) * (1 - under) / (over - under) if high else load / ratio
    return low
