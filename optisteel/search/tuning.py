"""Optuna on the details of one design, with every check as a constraint."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial

import numpy as np
import optuna

from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.units import Num
from optisteel.search.domains import Domain, Ordered, Steps
from optisteel.search.limits import MOST_TABLE_CELLS, require_room
from optisteel.search.progress import Candidate, Search
from optisteel.search.space import Draft, Space, cost_of

_DETAIL_TRIALS = 100
_POLISH_TRIALS = 120
# Continuous sizes are still cut to a tenth of a millimetre.
_PER_MM = 10

# Gives a variable's value, or None to have all its values tried.
Picker = Callable[[optuna.Trial, str, Domain], Num | None]


def tune(space: Space, lead: Mapping[str, Num], guess: Mapping[str, Num], search: Search) -> float:
    """Search the details of one catalogue choice, and give the least mass that passed.

    The first trial is the `guess`, with each detail that it lacks at the least size allowed.
    """
    places: dict[str, float] = {}

    def follow_guess(key: str, domain: Domain) -> Num:
        options = domain.options()
        place = int(np.abs(options - guess.get(key, 0)).argmin())
        places[key] = math.log(place + 1.5) / math.log(len(options) + 1)
        return options[place]

    _Trial(space, lead, follow_guess).run()
    return _study(space, lead, _propose, places, _DETAIL_TRIALS, search)


def _propose(trial: optuna.Trial, key: str, domain: Domain) -> Num | None:
    """A range moves with the choices before it, so Optuna sees the place in it, which does not.

    The scale is logarithmic because the best size is usually among the least that the rules allow.
    """
    if not (isinstance(domain, Ordered) and domain.tuned):
        return None
    count = domain.size()
    place = np.floor((count + 1) ** trial.suggest_float(key, 0, 1)) - 1
    return domain.at(np.minimum(place, count - 1))


def polish(start: Candidate, search: Search) -> None:
    """Move the continuous sizes of a stepped design off their steps."""

    def nudge(trial: optuna.Trial, key: str, domain: Domain) -> Num:
        if not (isinstance(domain, Steps) and domain.continuous):
            return start.values[key]
        size = start.values[key] + domain.step * trial.suggest_float(key, -2, 1)
        return np.ceil(np.clip(size, domain.least(), domain.most()) * _PER_MM - 1e-6) / _PER_MM

    _study(start.space, {}, nudge, dict.fromkeys(start.values, 0.0), _POLISH_TRIALS, search)


def _study(
    space: Space, held: Mapping[str, Num], pick: Picker, first: dict[str, float], trials: int, search: Search
) -> float:
    with quiet_study(search.seed) as study:
        study.enqueue_trial(first)
        lightest = math.inf
        for done in range(trials):
            search.report(f"Optuna: {' '.join(space.labels.values())}", done, trials)
            trial = study.ask()
            search.trials += 1
            draft = _Trial(space, held, partial(pick, trial))
            candidate, excesses = draft.best()
            search.count(math.prod(draft.shape), complete=True)
            for check, excess in excesses.items():
                trial.set_constraint(check, excess)
            study.tell(trial, candidate.cost if math.isfinite(candidate.cost) else 1e12)
            if max(excesses.values(), default=0) <= 0:
                lightest = min(lightest, candidate.cost)
                search.offer(candidate)
                if search.best is candidate:
                    rate = space.prices.floor if space.prices else 1
                    search.convergence.append([search.trials, round(candidate.cost * rate, 3)])
            if not trial.params or search.should_stop:
                break
        return lightest


@contextmanager
def quiet_study(seed: int, objectives: int = 1) -> Iterator[optuna.Study]:
    verbosity = optuna.logging.get_verbosity()
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    try:
        sampler = optuna.samplers.TPESampler(seed=seed, multivariate=True)
        yield optuna.create_study(directions=["minimize"] * objectives, sampler=sampler)
    finally:
        optuna.logging.set_verbosity(verbosity)


class _Trial(Draft):
    """The values that Optuna proposes, with every combination of the stock sizes that it leaves open."""

    def __init__(
        self, space: Space, held: Mapping[str, Num], pick: Callable[[str, Domain], Num | None]
    ) -> None:
        super().__init__(space)
        self.values = dict(held)
        self.shape: tuple[int, ...] = ()
        self._allowed: Num = True
        self._cost: Num = 0.0
        self._excesses: dict[str, Num] = {}
        self._pick = pick

    def best(self) -> tuple[Candidate, dict[str, float]]:
        """The lightest combination that passes, or else the closest; and by how much each check fails."""
        self.run()
        failing = np.where(
            self._allowed, sum(np.maximum(each, 0) for each in self._excesses.values()), np.inf
        )
        place = np.lexsort([np.broadcast_to(each, self.shape).ravel() for each in (self._cost, failing)])[0]

        def there(cells: Num) -> Num:
            return np.broadcast_to(cells, self.shape).flat[place]

        values = {key: there(cells) for key, cells in self.values.items()}
        excesses = {check: float(there(cells)) for check, cells in self._excesses.items()}
        return Candidate(self.space, values, float(there(self._cost))), excesses

    def check(self, checks: Iterable[Check]) -> None:
        for check in self.binding(checks):
            self._excesses[check.id] = np.maximum(check.excess(self.space.max_utilisation), -1)

    def add(self, parts: Iterable[Part]) -> None:
        self._cost = self._cost + sum(cost_of(part, self.space.prices) for part in parts)

    def _open(self, key: str, domain: Domain) -> Num:
        if (value := self._pick(key, domain)) is not None:
            return value
        require_room(
            math.prod(self.shape) * domain.breadth(len(self.shape)), self.space.cases, MOST_TABLE_CELLS
        )
        values, allowed = domain.grid(len(self.shape))
        self.shape = (len(values), *self.shape)
        self._allowed = self._allowed & allowed
        return values
