"""`design` and `check` of a stack."""

import math
from dataclasses import replace
from itertools import pairwise

from optisteel.core.errors import InputError
from optisteel.core.result import Outcome
from optisteel.elements import designing
from optisteel.elements.infeasible import stopping_check
from optisteel.elements.outcome import require_passing, standing
from optisteel.projects.stacks.components import Piece
from optisteel.projects.stacks.job import StackJob
from optisteel.projects.stacks.network import Network, passing_sections
from optisteel.projects.stacks.result import described, outcome
from optisteel.projects.stacks.search import by_enumeration, by_milp, lightest_now
from optisteel.search.progress import Search, Watcher

# Each part's mass is rounded in a result, kg.
_ROUNDING = 1e-3


def design(job: StackJob, watcher: Watcher | None = None) -> Outcome:
    search = Search(job.seed, job.time_limit, watcher)
    passing = [passing_sections(job, storey, search) for storey in range(len(job.storeys))]
    if not all(passing):
        return _no_column(job, passing.index(set()))
    network = Network(job, passing, search)
    bare = network.least()
    pieces, bound = (by_enumeration if job.solver == "exhaustive" else by_milp)(network, search)
    if pieces is None:
        return _infeasible(job, Network(job, passing, search), search)
    # Trying every detail of every joint is for the joints' own kinds; their sweep is exact.
    solver = "milp-optuna" if job.solver == "milp-optuna" else "auto"
    fields = described(job, pieces, search, solver)
    require_passing(fields, job)
    # Masses found on the shop's steps do not bound a joint that is free of them.
    bound = bound if job.shop.step else bare
    figure = fields["cost" if job.objective == "cost" else "mass_kg"]
    is_proved = figure / job.cost_of_a_kg <= bound + _ROUNDING
    fields |= standing(fields, job, None if is_proved else bound * job.cost_of_a_kg)
    return outcome(job, fields, search, _space(job, network))


def check(job: StackJob) -> Outcome:
    if job.design.sections is None:
        raise InputError("`check` needs the section of each storey. Missing: design.sections.")
    search = Search()
    fields = described(job, _given_pieces(job, job.design.sections), search)
    passes = all(each.ok for each in fields["checks"])
    return outcome(job, {**fields, "status": "pass" if passes else "fail"}, search, [])


def _given_pieces(job: StackJob, sections: list[str]) -> list[Piece]:
    changes = [number for number, (lower, upper) in enumerate(pairwise(sections), 2) if lower != upper]
    floors = [0, *(storey - 1 for storey in job.design.splices or changes), len(sections)]
    return [Piece(bottom, top, sections[bottom]) for bottom, top in pairwise(floors)]


def _space(job: StackJob, network: Network) -> list[str]:
    source = f"series {', '.join(job.series)}" if job.series else job.catalogue
    spliced = ", ".join(map(str, sorted({bottom + 1 for bottom, _ in network.pieces if bottom})))
    return [
        "sections: as given" if job.design.sections else f"sections: the I sections of {source}",
        f"splices: {job.splice_height:g} m above the floor of storeys {spliced}"
        if spliced
        else "splices: none",
        f"pieces: up to {job.transport_length:g} m, and no deeper or wider than the piece below",
        "splices and base: each over the whole space of its own kind",
    ]


def _no_column(job: StackJob, storey: int) -> Outcome:
    section = job.design.sections[storey] if job.design.sections else None
    alone = designing.design(job.column(storey, section))
    relax = (alone.relax or "").replace("design.section", "design.sections")
    # A stack has no other arrangement, so that advice is no use to it.
    relax = "Reduce its load or height, or raise the grade." if "arrangement" in relax else relax
    reason = f"No section passes in storey {storey + 1}. {alone.reason}"
    return replace(designing.without_design(job, reason), relax=f"For that storey: {relax}")


def _infeasible(job: StackJob, network: Network, search: Search) -> Outcome:
    """Shows what stops the stack whose sections alone are lightest."""
    if math.isfinite(network.least()):
        pieces = lightest_now(network)
    elif job.design.sections:
        pieces = _given_pieces(job, job.design.sections)
    else:
        return designing.without_design(job, _no_pieces(job, network))
    fields = described(job, pieces, search)
    fields |= stopping_check({**fields, "design": {"arrangement": "with the lightest sections"}})
    relax = "Ease that check's limit, or try machined ends, a stronger bolt_grade or fastening = welded."
    return outcome(job, {**fields, "status": "infeasible", "relax": relax}, search, _space(job, network))


def _no_pieces(job: StackJob, network: Network) -> str:
    reached = {0}
    for bottom, top in network.pieces:
        if bottom in reached:
            reached.add(top)
    if network.top in reached:
        return "No sections that pass are also no deeper or wider than those below. Widen `series`."
    places = "design.splices" if job.design.splices is not None else "splices"
    return (
        f"No piece within transport_length ({job.transport_length:g} m) gets past storey {max(reached) + 1},"
        f" with {places} {job.splice_height:g} m above a floor and in the lowest quarter of a storey."
    )
