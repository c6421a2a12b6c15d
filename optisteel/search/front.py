"""The parts of a search for designs that no other beats on every objective."""

from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from optisteel.core.units import Num
from optisteel.search.expansion import Expansion, Rows
from optisteel.search.progress import Search
from optisteel.search.space import Space

# A space is small if this few of its designs pass, and they are found among this few candidates.
_MOST_LISTED = 1_000
_MOST_CANDIDATES = 1_000_000
_TRIALS = 60
# Worse than any design, for a trial that finds none.
_NOTHING = 1e30

Scores = tuple[float, ...]


def non_dominated(scores: Sequence[Scores]) -> list[int]:
    """The places of those that no other equals or beats on every count, in order. Of twins, the first."""
    table = np.array(scores)
    kept: list[int] = []
    for place in sorted(range(len(scores)), key=scores.__getitem__):
        if not (table[kept] <= table[place]).all(axis=1).any():
            kept.append(place)
    return kept


def every_passing(space: Space, search: Search) -> list[dict[str, Num]] | None:
    """The values of each design that passes, or None if the space is not small."""
    found: list[dict[str, Num]] = []
    limit = search.candidates + _MOST_CANDIDATES
    for rows in _passes(Rows(space), search):
        if search.candidates > limit or (rows.complete and len(found) + len(rows) > _MOST_LISTED):
            return None
        if rows.complete:
            found += [{key: cells[row] for key, cells in rows.values.items()} for row in range(len(rows))]
    return found


def _passes(rows: Rows, search: Search) -> Iterator[Rows]:
    for chunk in rows.chunks():
        survivors = Expansion(chunk).survivors(search)
        yield survivors
        if not survivors.complete:
            yield from _passes(survivors, search)


def explore(
    attempt: Callable[[Mapping[str, float]], Scores | None],
    ranges: Mapping[str, tuple[float, float]],
    starts: Sequence[tuple[Mapping[str, float], Scores]],
    search: Search,
) -> None:
    """Optuna's multi-objective search over `ranges`, given the settings and scores of known designs."""
    import optuna

    from optisteel.search.tuning import quiet_study

    objectives = len(starts[0][1])
    spread: dict[str, optuna.distributions.BaseDistribution] = {
        key: optuna.distributions.FloatDistribution(*ends) for key, ends in ranges.items()
    }
    with quiet_study(search.seed, objectives) as study:
        for settings, scores in starts:
            known = {key: settings[key] for key in ranges}
            study.add_trial(optuna.trial.create_trial(params=known, distributions=spread, values=scores))
        for done in range(_TRIALS):
            if search.overdue:
                break
            search.report("Optuna: the front", done, _TRIALS)
            trial = study.ask(spread)
            search.trials += 1
            study.tell(trial, attempt(trial.params) or [_NOTHING] * objectives)
