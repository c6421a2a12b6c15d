"""Which spaces a job asks to have searched."""

from collections.abc import Iterable
from dataclasses import replace

from optisteel.elements.job import Job
from optisteel.elements.kind import Composite, Contradicted, NotCovered
from optisteel.elements.kinds import KINDS
from optisteel.search.review import Review
from optisteel.search.space import Space


def arrangements_of(job: Job) -> list[str]:
    if job.design.arrangement is not None:
        return [job.design.arrangement]
    return job.arrangements or list(KINDS[job.kind].arrangements)


def spaces_of(job: Job, arrangements: Iterable[str]) -> list[Space]:
    """Raises, with each arrangement's reason, if none of them has anything to search."""
    spaces: list[Space] = []
    refusals: dict[str, Exception] = {}
    for arrangement in arrangements:
        try:
            spaces += _spaces_with_the_fixed_keys(job, arrangement)
        except (Contradicted, NotCovered) as refusal:
            refusals[arrangement] = refusal
    if spaces:
        prices = job.rates.prices if job.rates and job.objective == "cost" else None
        return [replace(space, prices=prices, cases=len(job.cases or ()) or 1) for space in spaces]
    reasons = "\n".join(f"{arrangement}: {refusal}." for arrangement, refusal in refusals.items())
    raise (NotCovered if all(isinstance(each, NotCovered) for each in refusals.values()) else Contradicted)(
        reasons
    )


def _spaces_with_the_fixed_keys(job: Job, arrangement: str) -> list[Space]:
    if isinstance(spaces_in := KINDS[job.kind].spaces, Composite):
        raise Contradicted(f"a {job.kind} is not searched as one member")
    spaces = spaces_in(job, arrangement)
    fixed = [key for key in job.design.given() if key != "arrangement"]
    if not fixed:
        return spaces
    designs = (Review(space, {}, formulas=False).design for space in spaces)
    strangers = [[key for key in fixed if key not in design] for design in designs]
    if all(strangers):
        keys = ", ".join(f"design.{key}" for key in min(strangers, key=len))
        raise Contradicted(f"it has no {keys} (fastening is {job.fastening})")
    return [space for space, unknown in zip(spaces, strangers, strict=True) if not unknown]
