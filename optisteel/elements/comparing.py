"""`compare`: the lightest design for each value of one key."""

from collections.abc import Iterator
from dataclasses import replace

from optisteel.catalogue.steel import GRADES
from optisteel.codes import CODES
from optisteel.core.errors import InputError, about_key
from optisteel.core.result import Outcome, score
from optisteel.elements.designing import design, without_design
from optisteel.elements.fields import pick
from optisteel.elements.job import FASTENINGS, Job
from optisteel.elements.kind import Contradicted
from optisteel.elements.kinds import changed
from optisteel.elements.loading import Loading
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.search.progress import Search, Watcher
from optisteel.search.sweep import sweep

COMPARISONS = ("arrangement", "grade", "fastening", "code")
_LOAD_FACTORS = (0.25, 0.5, 0.75, 1, 1.5, 2, 3)


def comparison_named(by: str) -> str:
    with about_key("by"):
        return pick(by, COMPARISONS, {"arrangements": "arrangement"})


def compare(job: Job, by: str, watcher: Watcher | None = None) -> list[Outcome]:
    """Lightest or cheapest first, and those with no compliant design last."""
    rows, contradictions = [], []
    for variant, remark in _variants(job, comparison_named(by)):
        try:
            row = design(variant, watcher)
        except Contradicted as contradiction:
            contradictions.append(str(contradiction))
            row = without_design(variant, str(contradiction))
        rows.append(replace(row, warnings=[*row.warnings, remark]) if remark else row)
    if len(contradictions) == len(rows):
        raise InputError("\n".join(dict.fromkeys(contradictions)))
    return sorted(rows, key=lambda row: (0, score(row), row.pieces) if row.ok else (1,))


def _variants(job: Job, by: str) -> Iterator[tuple[Job, str]]:
    """Each is a job that gives its row when run alone."""
    if by == "arrangement":
        yield from ((job.fixing({"arrangement": name}), "") for name in arrangements_of(job))
    elif by == "grade":
        if job.fy is not None or job.fu is not None:
            raise InputError(
                "fy and fu override every grade, so there is nothing to compare. Leave them out."
            )
        yield from ((changed(job, {"grade": grade}), "") for grade in GRADES)
    elif by == "fastening":
        yield from ((changed(job, {"fastening": fastening}), "") for fastening in FASTENINGS)
    else:
        yield from (_under_code(job, code) for code in CODES)


def _under_code(job: Job, code: str) -> tuple[Job, str]:
    basis = CODES[code].load_basis
    if basis == CODES[job.code].load_basis or not job.is_loaded:
        return changed(job, {"code": code}), ""
    factor, how = (job.load_factor, "multiplied") if basis == "factored" else (1 / job.load_factor, "divided")
    keys = {key: getattr(job, key) * factor for key in job.ON_LOAD_BASIS if getattr(job, key)}
    if job.has_unfactored_loads:
        remark = " ".join(f"{key} is the job's {how} by load_factor, {job.load_factor:g}." for key in keys)
    else:
        keys |= job.scaled_actions(factor)
        remark = f"The {basis} actions are the job's {how} by load_factor, {job.load_factor:g}."
    return changed(job, {"code": code, **keys}), remark


def mass_against_load(job: Job, as_asked: Job) -> list[tuple[float, float]]:
    """The lightest mass with all actions scaled together, against the largest load of the job as asked."""
    load = max(map(abs, Loading(as_asked).values("load")))
    curve = []
    for factor in _LOAD_FACTORS if load else ():
        search = Search()
        try:
            scaled = changed(job, {**job.scaled_actions(factor), "objective": "mass"})
            sweep(spaces_of(scaled, arrangements_of(scaled)), search)
        except InputError:
            continue
        if search.best is None:
            break
        curve.append((factor * load, search.best.cost))
    return curve
