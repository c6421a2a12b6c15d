"""`design`: search a job's spaces, check the winner again, and say why nothing lighter will do."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from optisteel.codes import CODES
from optisteel.core.errors import InputError
from optisteel.core.result import Outcome, Rejection, SearchRecord
from optisteel.elements.infeasible import stopping_check, worth_relaxing
from optisteel.elements.job import Job
from optisteel.elements.kind import Composite, NotCovered
from optisteel.elements.kinds import KINDS
from optisteel.elements.loading import cases_of
from optisteel.elements.outcome import describe, number, require_passing, standing
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.search.domains import Named, Steps
from optisteel.search.obstacles import closest, obstacles
from optisteel.search.progress import Candidate, Search, Watcher
from optisteel.search.review import Review
from optisteel.search.solvers import solve
from optisteel.search.space import Space

_RIVALS = 3


def design(job: Job, watcher: Watcher | None = None) -> Outcome:
    if isinstance(composite := KINDS[job.kind].spaces, Composite):
        return composite.design(job, watcher)
    if not job.is_loaded:
        raise InputError("load: missing. Give it, or dead and live, or cases. Only `check` works without.")
    search = Search(job.seed, job.time_limit, watcher)
    try:
        spaces = spaces_of(job, arrangements_of(job))
    except NotCovered as refusal:
        return without_design(job, str(refusal))
    solve(spaces, job.solver, job.shop.step == 0, search)
    if search.best is None:
        nearest = closest(spaces)
        review = Review(nearest.space, nearest.values)
        fields = describe(review, job)
        fields |= stopping_check(fields) | {"status": "infeasible", "relax": worth_relaxing(job)}
    else:
        review = Review(search.best.space, search.best.values)
        fields = describe(review, job)
        require_passing(fields, job)
        fields |= standing(fields, job, None if search.proved else search.open_bound * job.cost_of_a_kg)
        fields["rejected"] = _rejected(spaces, search.best, review)
    return outcome_of(job, fields, search, space_searched(spaces, review))


def outcome_of(job: Job, fields: dict[str, Any], search: Search, space: list[str]) -> Outcome:
    kind, has_design = KINDS[job.kind], "parts" in fields
    design = {key: fields["design"][key] for key in type(job.design).model_fields if key in fields["design"]}
    return Outcome(
        job=job.to_dict(),
        load_basis=CODES[job.code].load_basis,
        cases=[case.to_dict() for case in cases_of(job) if case.name],
        summary=kind.summary(job, fields["design"]) if has_design else "",
        not_checked=kind.not_checked(job, fields["design"]) if has_design else [],
        search=SearchRecord(
            job.solver,
            search.candidates,
            search.evaluated,
            round(search.seconds, 4),
            space,
            search.convergence,
        ),
        **{**fields, "design": design},
    )


def without_design(job: Job, reason: str) -> Outcome:
    """The result where there was nothing to search."""
    names = arrangements_of(job)
    fields = {"status": "infeasible", "design": {"arrangement": names[0]} if len(names) == 1 else {}}
    return outcome_of(job, {**fields, "reason": reason}, Search(), [])


def _rejected(spaces: Sequence[Space], best: Candidate, review: Review) -> list[Rejection]:
    """The nearest lighter sections in the winner's arrangement."""
    sections = review.searched.get("section")
    if not isinstance(sections, Named):
        return []
    lighter = sections.rows[sections.masses[sections.rows] < sections.masses[best.values["section"]]]
    rivals = lighter[np.argsort(-sections.masses[lighter], kind="stable")][:_RIVALS]
    if not len(rivals):
        return []
    siblings = [space for space in spaces if space.labels["arrangement"] == best.space.labels["arrangement"]]
    found = obstacles(siblings, "section", rivals, best.cost)
    return [
        Rejection(sections.label(rival), found[rival].check, number(found[rival].ratio))
        for rival in rivals.tolist()
        if rival in found
    ]


def space_searched(spaces: Sequence[Space], review: Review) -> list[str]:
    labels: dict[str, dict[str, None]] = {}
    for space in spaces:
        for key, label in space.labels.items():
            labels.setdefault(key, {})[label] = None
    lines = [f"{key}: {', '.join(names)}" for key, names in labels.items()]
    for key, domain in review.searched.items():
        steps = ""
        if isinstance(domain, Steps) and (domain.continuous or domain.step != 1):
            steps = ", continuous" if domain.continuous else f", in steps of {domain.step:g} mm"
        lines.append(f"{key}: {domain.about}{steps}")
    if review.derived:
        lines.append(f"{', '.join(dict.fromkeys(review.derived))}: the usual value, not searched")
    return lines
