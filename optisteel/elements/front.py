"""`compare --front`: the designs that no other beats on mass, cost and outer size together."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from optisteel.core.errors import InputError
from optisteel.core.part import total_mass
from optisteel.core.result import FrontRow
from optisteel.core.units import Num
from optisteel.elements.designing import design, outcome_of, space_searched
from optisteel.elements.job import Job
from optisteel.elements.kind import Contradicted, NotCovered
from optisteel.elements.outcome import describe, number, require_passing
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.search.front import Scores, every_passing, explore, non_dominated
from optisteel.search.progress import Search, Watcher
from optisteel.search.review import Review
from optisteel.search.space import Space
from optisteel.search.sweep import sweep

# Candidates to spend on one of Optuna's trials. A count, not a time, so that a seed repeats.
_PATIENCE = 2_000_000
# How far Optuna's limits on outer size go below and above the starting designs', as logarithms.
_REACH = {"side": (math.log(0.35), math.log(1.2)), "shape": (-0.2, 0.2)}


@dataclass(frozen=True)
class _Point:
    space: Space
    values: Mapping[str, Num]
    mass: float
    # Zero without rates, as the sides are for a kind with no outer size.
    cost: float
    depth: float
    width: float
    pieces: int

    @property
    def scores(self) -> Scores:
        return self.mass, self.cost, round(self.depth * self.width, 1)


def front(job: Job, watcher: Watcher | None = None) -> list[FrontRow]:
    """Best first by the job's objective. If nothing complies, the one row says why."""
    if job.shop.step == 0:
        raise InputError("front: continuous sizes have no list of designs; give shop.step a size above 0.")
    try:
        spaces = spaces_of(job, arrangements_of(job)) if job.is_loaded else []
    except NotCovered:
        spaces = []
    search = Search(job.seed, job.time_limit, watcher)
    listed, large = _list_the_small(job, spaces, search)
    best = partial(_best, job, spaces, search)
    shares = (0, 1) if job.rates else (0,)
    ends = [point for group in large for share in shares if (point := best(group, {"share": share}))]
    if not (points := listed + ends):
        return [FrontRow(design(job, watcher), [])]
    if job.rates is None and not points[0].depth:
        raise InputError(f"front: a {job.kind} has no outer size, so give [rates] to set cost against mass.")
    if ends:
        points += _explored(job, partial(best, [place for group in large for place in group]), ends, search)
    points.sort(key=lambda point: point.pieces)
    kept = [points[place] for place in non_dominated([point.scores for point in points])]
    if job.objective == "cost":
        kept.sort(key=lambda point: point.cost)
    return _rows(job, spaces, kept, ends, search)


def _point(job: Job, review: Review) -> _Point:
    """Rounded, so that floating-point noise does not part twins."""
    parts = review.parts
    cost = sum(map(job.rates.prices.of, parts)) if job.rates else 0
    depth, width = (number(review.facts.get(key, 0), 3) for key in ("depth_mm", "width_mm"))
    pieces = sum(int(number(part.count)) for part in parts if part.is_cut)
    return _Point(review.space, review.values, number(total_mass(parts)), number(cost), depth, width, pieces)


def _list_the_small(
    job: Job, spaces: Sequence[Space], search: Search
) -> tuple[list[_Point], list[list[int]]]:
    """Every passing design of the small spaces; and the places of the other spaces, by arrangement."""
    listed: list[_Point] = []
    large: dict[str, list[int]] = {}
    for place, space in enumerate(spaces):
        search.report(" ".join(space.labels.values()), place, len(spaces))
        if (passing := every_passing(space, search)) is None:
            large.setdefault(space.labels["arrangement"], []).append(place)
        else:
            listed += [_point(job, Review(space, values, formulas=False)) for values in passing]
    return listed, list(large.values())


def _best(
    job: Job, spaces: Sequence[Space], search: Search, places: Sequence[int], settings: Mapping[str, float]
) -> _Point | None:
    """Of the spaces at `places`, by a blend with a `share` of cost, and within any `side` and `shape`."""
    share, limits = settings.get("share", 0), _limits(job, settings)
    prices = job.rates.prices.blended(share) if job.rates and share else None
    try:
        # Made anew, since a model may remember what it found at other prices.
        fresh = spaces_of(job.model_copy(update=limits), arrangements_of(job))
    except (Contradicted, NotCovered):
        return None
    if len(fresh) != len(spaces):
        return None
    own = {replace(fresh[place], prices=prices): spaces[place] for place in places}
    inner = Search(most_candidates=_PATIENCE if limits else math.inf)
    sweep(own, inner)
    search.candidates += inner.candidates
    search.evaluated += inner.evaluated
    if inner.best is None:
        return None
    review = Review(own[inner.best.space], inner.best.values, formulas=False)
    # The limits may have moved a size that is derived, so it must pass without them too.
    if limits and not all(check.passes(job.max_utilisation) for check in review.binding(review.checks)):
        return None
    return _point(job, review)


def _explored(
    job: Job, best: Callable[[Mapping[str, float]], _Point | None], ends: Sequence[_Point], search: Search
) -> list[_Point]:
    """Optuna proposes a limit on outer size and a blend of mass and cost; the sweep details each."""
    starts = [(min(ends, key=lambda point: point.mass), 0.0)]
    ranges: dict[str, tuple[float, float]] = {}
    if job.rates:
        starts.append((min(ends, key=lambda point: point.cost), 1.0))
        ranges["share"] = (0, 1)
    known = [({"share": share, **_outline(point)}, point.scores) for point, share in starts]
    for key, (below, above) in _REACH.items() if ends[0].depth else ():
        seen = [settings[key] for settings, _ in known]
        ranges[key] = (min(seen) + below, max(seen) + above)
    found: list[_Point] = []

    def attempt(settings: Mapping[str, float]) -> Scores | None:
        if (point := best(settings)) is None:
            return None
        found.append(point)
        return point.scores

    explore(attempt, ranges, known, search)
    return found


def _outline(point: _Point) -> dict[str, float]:
    depth, width = math.log(point.depth or 1), math.log(point.width or 1)
    return {"side": (depth + width) / 2, "shape": (depth - width) / 2}


def _limits(job: Job, settings: Mapping[str, float]) -> dict[str, float]:
    if "side" not in settings:
        return {}
    return {
        key: min(math.exp(settings["side"] + sign * settings["shape"]), getattr(job, key) or math.inf)
        for key, sign in (("max_depth", 1), ("max_width", -1))
    }


def _rows(
    job: Job, spaces: Sequence[Space], kept: Sequence[_Point], ends: Sequence[_Point], search: Search
) -> list[FrontRow]:
    lightest, cheapest = min(point.mass for point in kept), min(point.cost for point in kept)
    figure, bound, aim = (
        ("cost", "lower_bound_cost", "cheapest")
        if job.objective == "cost"
        else ("mass_kg", "lower_bound_kg", "lightest")
    )
    rows: list[FrontRow] = []
    for point in kept:
        review = Review(point.space, point.values)
        fields = describe(review, job)
        require_passing(fields, job)
        claims = {
            "lightest": point.mass == lightest,
            "cheapest": job.rates is not None and point.cost == cheapest,
            # Only a design of a large space could beat it, and none is lighter or cheaper than the `ends`.
            "non-dominated": all(point.mass < end.mass for end in ends)
            or all(point.cost < end.cost for end in ends),
        }
        least = min(getattr(rows[0].result, figure), fields[figure]) if rows else fields[figure]
        fields |= {"status": "optimal" if claims[aim] else "feasible", bound: least}
        result = outcome_of(job, fields, search, space_searched(spaces, review))
        rows.append(FrontRow(result, [claim for claim, holds in claims.items() if holds]))
    return rows
