"""`design` and `check` of a truss."""

import heapq
import math
from dataclasses import replace

from optisteel.core.errors import InputError
from optisteel.core.result import Outcome
from optisteel.elements.designing import without_design
from optisteel.elements.kind import Contradicted
from optisteel.elements.outcome import require_passing, standing
from optisteel.elements.scope import arrangements_of
from optisteel.projects.trusses import weighing
from optisteel.projects.trusses.components import Components
from optisteel.projects.trusses.job import TrussJob
from optisteel.projects.trusses.layouts import frames
from optisteel.projects.trusses.result import described, outcome
from optisteel.projects.trusses.truss import NoDesign, Truss
from optisteel.projects.trusses.weighing import Solution
from optisteel.projects.trusses.workshop import Workshop
from optisteel.search.progress import Search, Watcher

# Each part's mass is rounded in a result, kg.
_ROUNDING = 0.01


def _trusses(job: TrussJob, search: Search) -> list[Truss]:
    workshop, trusses, refusals = Workshop(Components(job), search), [], []
    for arrangement in arrangements_of(job):
        try:
            for frame in frames(job, arrangement):
                try:
                    trusses.append(Truss(frame, workshop))
                except Contradicted as refusal:
                    refusals.append(f"{arrangement}: {refusal}.")
        except Contradicted as refusal:
            refusals.append(f"{arrangement}: {refusal}.")
    if not trusses:
        raise Contradicted("\n".join(dict.fromkeys(refusals)))
    return trusses


def design(job: TrussJob, watcher: Watcher | None = None) -> Outcome:
    search = Search(job.seed, job.time_limit, watcher)
    trusses = _trusses(job, search)
    best, refusals = _best(trusses, search)
    if best is None:
        types: dict[str, list[str]] = {}
        for arrangement, refusal in refusals.items():
            types.setdefault(refusal.args[0], []).append(arrangement)
        reason = "\n".join(f"{', '.join(names)}: {why}." for why, names in types.items())
        return replace(without_design(job, reason), relax=next(iter(refusals.values())).args[1])
    fields = described(best)
    require_passing(fields, job)
    if not job.shop.step:
        # Masses found on a step do not bound ends and shoes that are free of it.
        search.leave_open(min(truss.purlin_mass + weighing.bare_mass(truss) for truss in trusses))
        fields["warnings"].append("A truss's ends and shoes stay on a 5 mm step, although shop.step is 0.")
    is_proved = job.objective == "mass" and fields["mass_kg"] <= search.open_bound + _ROUNDING
    # Only the mass is searched, and no kilogram costs less than the floor rate.
    least = min(search.open_bound, fields["mass_kg"]) * job.cost_of_a_kg
    fields |= standing(fields, job, None if is_proved else least)
    if job.objective == "cost":
        fields["warnings"].append("This is the lightest truss, priced. A heavier one may cost less.")
    return outcome(best.truss, fields, search, _space(job, trusses))


def _best(trusses: list[Truss], search: Search) -> tuple[Solution | None, dict[str, NoDesign]]:
    """Lowest bound first. A frame's bound is tightened once before the frame is sized."""
    best: Solution | None = None
    refusals: dict[str, NoDesign] = {}
    waiting = [(each.purlin_mass + weighing.bare_mass(each), n, False) for n, each in enumerate(trusses)]
    heapq.heapify(waiting)
    set_aside: list[tuple[float, int, bool]] = []
    while waiting and waiting[0][0] < (ceiling := best.mass if best else math.inf):
        if best and search.overdue:
            search.leave_open(waiting[0][0])
            break
        bound, place, is_tightened = heapq.heappop(waiting)
        truss = trusses[place]
        search.report(truss.frame.arrangement, len(trusses) - len(waiting) - 1, len(trusses))
        try:
            if not all(purlin.passes for purlin in truss.purlins):
                raise NoDesign("no purlin passes", "Reduce spacing or purlin_spacing, or widen `purlins`.")
            if not is_tightened:
                heapq.heappush(waiting, (truss.purlin_mass + weighing.screened_mass(truss), place, True))
                continue
            found, unexamined = weighing.lightest(truss, bound - truss.purlin_mass, ceiling)
        except NoDesign as refusal:
            refusals[truss.frame.arrangement] = refusal
            set_aside.append((truss.purlin_mass + refusal.tried_to, place, True))
        else:
            search.leave_open(unexamined)
            best = found if found and found.mass < ceiling else best
        # Once there is a design to beat, the proof needs the heavier bands of those frames too.
        while best and set_aside:
            heapq.heappush(waiting, set_aside.pop())
    return best, refusals


def _space(job: TrussJob, trusses: list[Truss]) -> list[str]:
    panels: dict[str, list[str]] = {}
    for truss in trusses:
        panels.setdefault(truss.frame.arrangement, []).append(str(truss.frame.panels or "its own"))
    types = ", ".join(f"{name} ({' or '.join(counts)})" for name, counts in panels.items())
    return [
        f"arrangement, with panels along a slope: {types}",
        f"members: at most {job.max_sections} different angles of {job.catalogue}; chords are pairs in one"
        " section, and webs are single or pairs",
        "ends: over the whole space of a strut or tie",
        "purlins: the fewest equal spaces in each panel, and the lightest purlin for them",
        "shoes: stock sizes, up to 400 mm longer and 200 mm wider than the anchors need",
    ]


def check(job: TrussJob) -> Outcome:
    if len(arrangements_of(job)) > 1:
        raise InputError("`check` needs design.arrangement, with design.members.")
    search = Search()
    truss, *others = _trusses(job, search)
    if others:
        raise InputError("`check` needs design.panels.")
    if missing := [each.name for each in truss.members if "section" not in truss.given.get(each.name, {})]:
        raise InputError(
            f"`check` needs a section for each of design.members. Missing: {', '.join(missing)}."
        )
    fields = described(weighing.as_given(truss))
    passes = all(each.ok for each in fields["checks"])
    return outcome(truss, {**fields, "status": "pass" if passes else "fail"}, search, [])
