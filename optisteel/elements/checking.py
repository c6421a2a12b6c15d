"""`check`: judge a design that the user gives."""

from typing import Any

from optisteel.core.errors import InputError
from optisteel.core.result import Outcome
from optisteel.elements.designing import outcome_of
from optisteel.elements.job import Job
from optisteel.elements.kind import Composite, NotCovered
from optisteel.elements.kinds import KINDS, changed
from optisteel.elements.outcome import describe
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.search.obstacles import closest
from optisteel.search.progress import Search
from optisteel.search.review import Review
from optisteel.search.space import Space
from optisteel.search.sweep import sweep


def check(job: Job) -> Outcome:
    if isinstance(composite := KINDS[job.kind].spaces, Composite):
        return composite.check(job)
    search = Search()
    fields = _judged(job, search) if job.is_loaded else _capacity_only(job, search)
    passes = all(each.ok for each in fields["checks"])
    return outcome_of(job, {**fields, "status": "pass" if passes else "fail"}, search, [])


def _judged(job: Job, search: Search) -> dict[str, Any]:
    """Optional keys that were left out take the lightest values that pass, or else the closest."""
    space = _the_space(job)
    own = Search()
    sweep([space], own)
    search.candidates, search.evaluated = own.candidates, own.evaluated
    candidate = own.best or closest([space])
    return describe(Review(space, candidate.values), job)


def _capacity_only(job: Job, search: Search) -> dict[str, Any]:
    fields = _judged(job, search)
    capacity = fields["capacity_kN"]
    if capacity is None:
        raise InputError("load: missing.")
    if not 1 <= capacity < 1e6:
        return fields
    loaded = _judged(changed(job, {"load": capacity - 0.001, "max_utilisation": 1}), search)
    fields = _judged(changed(job, {"design": loaded["design"]}), search)
    if loaded["utilisation"] > 1:
        fields["warnings"].append(
            f"The member carries {capacity:.0f} kN, but {loaded['governing']} limits the load"
            f" to {capacity / loaded['utilisation']:.0f} kN."
        )
    return fields


def _the_space(job: Job) -> Space:
    arrangements = arrangements_of(job)
    if len(arrangements) > 1:
        choices = ", ".join(KINDS[job.kind].arrangements)
        raise InputError(f"`check` needs design.arrangement, with its sizes. Choose from {choices}.")
    try:
        spaces = spaces_of(job, arrangements)
    except NotCovered as refusal:
        raise InputError(str(refusal)) from None
    given = {*job.design.given(), "arrangement"}
    needs = [Review(space, {}, formulas=False).required for space in spaces]
    missing = [key for key in needs[0] if key not in given and all(key in keys for keys in needs)]
    if missing:
        keys = ", ".join(f"design.{key}" for key in missing)
        raise InputError(f"`check` needs every size of {arrangements[0]}. Missing: {keys}.")
    return spaces[0]
