"""What each section would cost one member: exactly where one array pass tells, and else as a lower bound.

These functions may run in another process, so they take and give only small, plain data.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from optisteel.core.errors import InputError
from optisteel.core.units import Num
from optisteel.elements.job import Job
from optisteel.elements.kind import NotCovered
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.search.domains import Named
from optisteel.search.program import Floats, Indices
from optisteel.search.progress import Candidate, Search
from optisteel.search.review import Review
from optisteel.search.sectionwise import KEY, first_pass, sections_of, sweep_each
from optisteel.search.solvers import solve
from optisteel.search.space import Space
from optisteel.search.sweep import sweep
from optisteel.sources import job_from

# In place of a section's name, for a design that has none.
PLATES = ""


class Ask(NamedTuple):
    keys: dict[str, Any]
    # The kinds whose sections are limited; None for every kind.
    limited_kinds: frozenset[str] | None
    # Whether bars are limited, so that one I and a pair of the same I are different options.
    counts_pieces: bool


class Pick(NamedTuple):
    """A design, as the place of its space among the job's and the value of each variable."""

    space: int
    values: dict[str, Num]


@dataclass
class Offer:
    """The arrays have an entry for each option. A member that takes no part in the limits has none."""

    kind: str
    objective: str
    steel: str
    # What one unit of the solvers' cost is worth.
    worth: float
    # The member's own best design, its cost, and a bound on that. None if nothing complies.
    free: Pick | None = None
    free_cost: float = math.inf
    free_bound: float = math.inf
    candidates: int = 0
    evaluated: int = 0
    plates_barred: bool = False
    names: list[str] = field(default_factory=list)
    rows: Indices = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    # Options of one family come from the same table and cut the same pieces, so are swept together.
    family: Indices = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    family_spaces: list[list[int]] = field(default_factory=list)
    family_cuts: list[tuple[int, int]] = field(default_factory=list)
    lower: Floats = field(default_factory=lambda: np.zeros(0))
    # The cost of the best design known, which is infinite until there is one, and that design's space.
    upper: Floats = field(default_factory=lambda: np.zeros(0))
    space: Indices = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    # By option, the variables of those designs that have more than a section.
    details: dict[int, dict[str, Num]] = field(default_factory=dict)

    def pick(self, option: int) -> Pick:
        return Pick(int(self.space[option]), self.details.get(option, {KEY: self.rows[option]}))

    def record(self, option: int, candidate: Candidate, spaces: Sequence[Space]) -> None:
        self.upper[option], self.space[option] = candidate.cost, spaces.index(candidate.space)
        self.details[option] = dict(candidate.values)


def job_and_spaces(keys: dict[str, Any]) -> tuple[Job, list[Space]]:
    job = job_from(keys, {})
    if not job.is_loaded:
        raise InputError("load: missing. Give it, or dead and live, or cases.")
    try:
        return job, spaces_of(job, arrangements_of(job))
    except NotCovered:
        return job, []


def survey(ask: Ask, hurry: bool) -> Offer | str:
    """The member's offer, or what is wrong with its keys."""
    try:
        job, spaces = job_and_spaces(ask.keys)
        steel = f"{job.grade} {job.fy} {job.fu} {job.shop.tube_grade}"
        offer = Offer(job.kind, job.objective, steel, job.cost_of_a_kg)
        search = Search(job.seed, 0 if hurry else job.time_limit)
        is_limited = ask.limited_kinds is None or job.kind in ask.limited_kinds
        pools = [sections_of(space) if is_limited else None for space in spaces]
        if not any(pools):
            solve(spaces, job.solver, job.shop.step == 0, search)
        elif job.shop.step == 0:
            raise InputError("shop.step: a member under a limit on sections needs a step above 0.")
        else:
            _list_options(offer, job, spaces, pools, ask.counts_pieces, search)
    except InputError as error:
        return str(error)
    if (best := search.best) is not None:
        offer.free = Pick(spaces.index(best.space), dict(best.values))
        offer.free_cost, offer.free_bound = best.cost, _bound(search)
    offer.candidates, offer.evaluated = search.candidates, search.evaluated
    return offer


def _bound(search: Search) -> float:
    assert search.best is not None
    return search.best.cost if search.proved else search.open_bound


def _list_options(
    offer: Offer,
    job: Job,
    spaces: list[Space],
    pools: list[Named | None],
    counts_pieces: bool,
    search: Search,
) -> None:
    detailed = _pass_over_sections(offer, spaces, pools, counts_pieces, search)
    sweep(detailed, search)
    if (best := search.best) is not None:
        offer.lower = np.maximum(offer.lower, _bound(search))
        place = spaces.index(best.space)
        family = next(at for at, own in enumerate(offer.family_spaces) if place in own)
        option = int(np.flatnonzero((offer.family == family) & (offer.rows == best.values[KEY]))[0])
        offer.record(option, best, spaces)
    plates = [space for space, pool in zip(spaces, pools, strict=True) if pool is None]
    # Plates would slip any limit on sections, so they are an option only for those who ask for them.
    if plates and best is not None and job.arrangements:
        own = Search(time_limit=search.time_limit)
        sweep(plates, own)
        if own.best is not None:
            _add_plates(offer, own, spaces)
            search.offer(own.best)
            search.leave_open(own.open_bound)
    else:
        offer.plates_barred = bool(plates)
        sweep(plates, search)
    if best is None:
        offer.names = []


def _pass_over_sections(
    offer: Offer, spaces: list[Space], pools: list[Named | None], counts_pieces: bool, search: Search
) -> list[Space]:
    """Fills in the options, and gives the spaces that have details still to be searched."""
    families: dict[tuple[int, tuple[int, int]], list[int]] = {}
    for place, pool in enumerate(pools):
        if pool is not None:
            cut = _cut_of(spaces[place]) if counts_pieces else (0, 0)
            families.setdefault((id(pool.names), cut), []).append(place)
    detailed, columns = [], []
    for family, ((_, cut), places) in enumerate(families.items()):
        names = next(filter(None, (pools[place] for place in places))).names
        (lower, upper), best_space = np.full((2, len(names)), np.inf), np.zeros(len(names), dtype=np.int16)
        for place in places:
            rows = first_pass(spaces[place], pools[place])  # type: ignore[arg-type]
            search.count(len(rows), rows.complete)
            passing = rows.values[KEY]
            lower[passing] = np.minimum(lower[passing], rows.cost if rows.complete else rows.bound)
            if len(rows) and rows.complete:
                better = rows.cost < upper[passing]
                upper[passing[better]], best_space[passing[better]] = rows.cost[better], place
                search.offer(rows.lightest())
            elif len(rows):
                detailed.append(spaces[place])
        kept = np.flatnonzero(np.isfinite(lower)).astype(np.int32)
        offer.names += [names[row] for row in kept.tolist()]
        offer.family_spaces.append(places)
        offer.family_cuts.append(cut)
        columns.append(
            (kept, np.full(len(kept), family, np.int16), lower[kept], upper[kept], best_space[kept])
        )
    offer.rows, offer.family, offer.lower, offer.upper, offer.space = map(
        np.concatenate, zip(*columns, strict=True)
    )
    return detailed


def _cut_of(space: Space) -> tuple[int, int]:
    """The length in whole millimetres, and the number, of the main sections."""
    # A tie's flat is chosen as a section, but is a plate.
    cut = [part for part in Review(space, {}, formulas=False).parts if part.is_cut]
    main = next((part for part in cut if part.product == "section"), cut[0])
    return math.ceil(round(float(main.length), 1)), int(float(main.count))


def _add_plates(offer: Offer, search: Search, spaces: list[Space]) -> None:
    assert search.best is not None
    offer.names.append(PLATES)
    offer.rows, offer.space = np.append(offer.rows, 0), np.append(offer.space, 0)
    offer.family = np.append(offer.family, len(offer.family_cuts))
    offer.family_spaces.append([])
    offer.family_cuts.append((0, 0))
    offer.lower, offer.upper = np.append(offer.lower, _bound(search)), np.append(offer.upper, np.inf)
    offer.record(len(offer.names) - 1, search.best, spaces)


def detail(task: tuple[dict[str, Any], Offer, Floats], hurry: bool) -> Offer:
    """Sweeps each option that has a ceiling above zero. It comes back exact, or bounded by that ceiling."""
    keys, offer, ceilings = task
    offer = replace(
        offer,
        lower=offer.lower.copy(),
        upper=offer.upper.copy(),
        space=offer.space.copy(),
        details={**offer.details},
    )
    spaces, search = job_and_spaces(keys)[1], Search()
    for family, places in enumerate(offer.family_spaces):
        options = np.flatnonzero((offer.family == family) & (ceilings > 0))
        if not (places and len(options)):
            continue
        by_row = np.zeros(len(sections_of(spaces[places[0]]).names))  # type: ignore[union-attr]
        by_row[offer.rows[options]] = np.minimum(ceilings, offer.upper * (1 + 1e-9))[options]
        found = sweep_each([spaces[place] for place in places], by_row, search)
        for option in options.tolist():
            if (candidate := found.get(int(offer.rows[option]))) is not None:
                offer.record(option, candidate, spaces)
                offer.lower[option] = candidate.cost
            else:
                offer.lower[option] = min(ceilings[option], offer.upper[option])
    offer.candidates += search.candidates
    offer.evaluated += search.evaluated
    return offer
