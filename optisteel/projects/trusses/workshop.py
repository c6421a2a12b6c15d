"""Finds the lightest design of any one component of a truss."""

from collections.abc import Sequence
from typing import NamedTuple

from optisteel.core.errors import InputError
from optisteel.elements.job import Job
from optisteel.elements.kind import Contradicted, NotCovered
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.projects.trusses.components import Components
from optisteel.projects.trusses.shoe import ShoeJob, shoe_space
from optisteel.search.obstacles import closest
from optisteel.search.progress import Candidate, Search
from optisteel.search.solvers import solve
from optisteel.search.space import Space


class Found(NamedTuple):
    job: Job
    candidate: Candidate
    passes: bool


class Workshop:
    """Shared by all the frames of a job, many of which have the same purlins."""

    def __init__(self, components: Components, search: Search) -> None:
        self.components, self.search = components, search
        self._purlins: dict[str, Found] = {}

    def lightest(self, spaces: Sequence[Space], solver: str) -> Candidate | None:
        search = Search()
        solve(spaces, solver, False, search)
        self.search.candidates += search.candidates
        self.search.evaluated += search.evaluated
        return search.best

    def found(self, job: Job, key: str) -> Found:
        """The lightest that passes, or else the closest. A refusal names `key`."""
        try:
            spaces = [shoe_space(job)] if isinstance(job, ShoeJob) else spaces_of(job, arrangements_of(job))
        except (Contradicted, NotCovered) as refusal:
            raise InputError(f"{key}: {refusal}") from None
        best = self.lightest(spaces, "auto")
        return Found(job, best or closest(spaces), best is not None)

    def purlin(self, job: Job) -> Found:
        if (key := job.model_dump_json(warnings=False)) not in self._purlins:
            self._purlins[key] = self.found(job, "purlins")
        return self._purlins[key]
