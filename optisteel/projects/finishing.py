"""A member's result: its chosen design, through the same review as `check`."""

from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from optisteel.core.result import Outcome
from optisteel.core.working import Step, Working
from optisteel.elements.designing import design, outcome_of
from optisteel.elements.outcome import describe, require_passing, standing
from optisteel.projects.offers import Pick, job_and_spaces
from optisteel.search.progress import Search
from optisteel.search.review import Review

Lines = dict[str, tuple[str, list[Step]]]


class Order(NamedTuple):
    keys: dict[str, Any]
    # None where nothing complies.
    pick: Pick | None
    # The share of the design's cost that is proved necessary.
    proved: float = 1.0
    # Whether the schedule chose its section, which the result's job then fixes.
    is_assigned: bool = False
    candidates: int = 0
    evaluated: int = 0


class _Replayed(Working):
    """Formulas are slow to trace and many times the size of a result, so they wait until they are read."""

    def __init__(self, keys: dict[str, Any], pick: Pick | None) -> None:
        self.keys, self.pick = keys, pick

    @property
    def by_check(self) -> Lines:
        return _replay(self)


@lru_cache(maxsize=2)
def _replay(working: _Replayed) -> Lines:
    checks = _reviewed(Order(working.keys, working.pick), formulas=True).checks
    return {check.id: (check.condition, check.working) for check in checks}


def finish(order: Order, hurry: bool) -> Outcome:
    result, working = _reviewed(order, formulas=False), _Replayed(order.keys, order.pick)
    return replace(result, checks=[replace(check, _working=working) for check in result.checks])


def _reviewed(order: Order, formulas: bool) -> Outcome:
    job, spaces = job_and_spaces(order.keys)
    if order.pick is None:
        return design(job)
    fields = describe(Review(spaces[order.pick.space], order.pick.values, formulas), job)
    require_passing(fields, job)
    figure = fields["cost" if job.objective == "cost" else "mass_kg"]
    fields |= standing(fields, job, None if order.proved > 1 - 1e-9 else figure * order.proved)
    searched = dict.fromkeys(space.labels["arrangement"] for space in spaces)
    if order.is_assigned:
        fixed = {key: fields["design"][key] for key in ("arrangement", "section") if key in fields["design"]}
        job = job.fixing(fixed).model_copy(update={"solver": "auto"})
        space = [f"{key}: {name}, as the schedule chose" for key, name in fixed.items()]
    else:
        space = [f"arrangement: {', '.join(searched)}"]
    result = outcome_of(job, fields, Search(candidates=order.candidates, evaluated=order.evaluated), space)
    # A member has no time of its own, and its result must not depend on where it ran.
    return replace(result, search=replace(result.search, seconds=0.0))
