"""Checks one stack through its components, and writes it down as a result."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from optisteel.catalogue import load_catalogue
from optisteel.core.check import Check
from optisteel.core.errors import about_key
from optisteel.core.result import Outcome, PartResult
from optisteel.core.units import METRE
from optisteel.elements.composite import checks_under, gathered, limits_judged, parts_under
from optisteel.elements.designing import outcome_of
from optisteel.elements.job import Job
from optisteel.elements.kinds import KINDS
from optisteel.elements.loading import Loading, cases_of
from optisteel.elements.outcome import describe, number
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.projects.stacks.components import (
    Joint,
    Joints,
    Piece,
    joints_of,
    level,
    piece_limits,
    piece_part,
)
from optisteel.projects.stacks.job import ARRANGEMENT, StackJob
from optisteel.search.obstacles import closest
from optisteel.search.progress import Search
from optisteel.search.review import Review
from optisteel.search.solvers import solve

# What a component leaves unchecked, but the stack covers or says in its own words.
_COVERED = ("the column", "other load cases", "buckling", "minor-axis", "durability", "fire", "erection")


def described(
    job: StackJob, pieces: list[Piece], search: Search, solver: str | None = None
) -> dict[str, Any]:
    """With no `solver` it is a check: a joint's missing sizes are the lightest on the steps that pass."""
    joints, checks, parts, joint_parts, details = Joints(job), [], [], [], []
    warned: dict[str, list[str]] = {}
    for piece, joint in zip(pieces, joints_of(pieces), strict=True):
        with about_key(f"design.splice_details, {joint.label}" if joint.floor else "design.base"):
            components = {joint.label: _judged(joints.job(joint), search, solver)}
        details.append(components[joint.label]["design"])
        joint_parts += parts_under(joint.label, components[joint.label]["parts"])
        for label, storey in _storeys_entered(job, piece, pieces):
            components[label] = _judged(job.column(storey, piece.section), search, None)
        for label, fields in components.items():
            checks += checks_under(label, fields["checks"])
            for warning in fields["warnings"]:
                warned.setdefault(warning, []).append(label)
        checks += limits_judged([*piece_limits(job, piece.bottom, piece.top), *_narrowing(job, joint)])
        parts.append(_part(job, piece))
    warnings = [*_load_warnings(job)]
    warnings += [f"{', '.join(labels).capitalize()}: {warning}" for warning, labels in warned.items()]
    design = {
        "arrangement": ARRANGEMENT,
        "sections": [piece.section for piece in pieces for _ in range(piece.bottom, piece.top)],
        "splices": [piece.bottom + 1 for piece in pieces[1:]],
        "splice_details": details[1:],
        "base": details[0],
    }
    properties = {
        "height_mm": level(job, len(job.storeys)),
        "splice_levels_mm": [level(job, piece.bottom) for piece in pieces[1:]],
    }
    return {**gathered(design, checks, parts + joint_parts, warnings), "properties": properties}


def outcome(job: StackJob, fields: dict[str, Any], search: Search, space: list[str]) -> Outcome:
    cases = [
        {**case.to_dict(), "name": f"storey {storey + 1}" + (case.name and f": {case.name}")}
        for storey in range(len(job.storeys))
        for case in cases_of(job.column(storey))
    ]
    return replace(outcome_of(job, fields, search, space), cases=cases)


def _judged(job: Job, whole: Search, solver: str | None) -> dict[str, Any]:
    spaces = spaces_of(job, arrangements_of(job))
    search = Search(whole.seed, None if solver is None else whole.time_limit, started=whole.started)
    solve(spaces, solver or "auto", solver is not None and job.shop.step == 0, search)
    whole.count(search.candidates, complete=False)
    candidate = search.best or closest(spaces)
    fields = describe(Review(candidate.space, candidate.values), job)
    keys = [key for key in type(job.design).model_fields if key in fields["design"]]
    return {**fields, "design": {key: fields["design"][key] for key in keys}}


def _storeys_entered(job: StackJob, piece: Piece, pieces: list[Piece]) -> Iterator[tuple[str, int]]:
    """A storey that has two sections must pass with either over its whole height."""
    for storey in range(piece.bottom, piece.top):
        yield f"storey {storey + 1}", storey
    if any(above.bottom == piece.top and above.section != piece.section for above in pieces):
        yield f"storey {piece.top + 1} below splice", piece.top


def _narrowing(job: StackJob, joint: Joint) -> Iterator[Check]:
    if joint.lower is None:
        return
    lower, upper = map(load_catalogue(job.catalogue).section, (joint.lower, joint.upper))
    for side in ("depth", "width"):
        title = f"Splice {joint.floor + 1}: The {side} above is no more than below"
        above, below = getattr(upper, f"{side}_mm"), getattr(lower, f"{side}_mm")
        yield Check(f"splice-{joint.floor + 1}-{side}", "fit", title, above, below, "mm")


def _part(job: StackJob, piece: Piece) -> PartResult:
    table, row = load_catalogue(job.catalogue).locate(piece.section)
    part = piece_part(job, piece.bottom, piece.top, table.area[row])
    cost = number(job.rates.prices.of(part)) if job.rates else None
    return PartResult(part.name, piece.section, part.length, 1, number(part.mass), "section", cost)


def _load_warnings(job: StackJob) -> Iterator[str]:
    loads = [max(Loading(job.column(storey)).values("load")) for storey in range(len(job.storeys))]
    if odd := [storey for storey, (lower, upper) in enumerate(pairwise(loads), 1) if lower <= upper]:
        yield (
            f"Storey {odd[0]} carries no more than the one above. A storey's load is ALL that it carries,"
            " not what its floor adds."
        )


def summary(job: StackJob, design: Mapping[str, Any]) -> str:
    phrases = [
        f"{design['sections'][storey - 1]} from {level(job, storey - 1) / METRE:g} m"
        for storey in design["splices"]
    ]
    base = f"{design['base']['arrangement']} base"
    return ", ".join([design["sections"][0], *phrases, base, *["ends machined"] * job.machined])


def not_checked(job: StackJob, design: Mapping[str, Any]) -> list[str]:
    items = [
        "own weight: include it in each storey's load",
        "the frame: sway, deflection and the beams' connections; each floor must hold the column both ways",
        "other actions: no moment about y-y, torsion or load between floors; no torsional buckling",
    ]
    sections, joints = design["sections"], Joints(job)
    details = {Joint(0, None, sections[0]): design["base"]}
    for storey, detail in zip(design["splices"], design["splice_details"], strict=True):
        details[Joint(storey - 1, sections[storey - 2], sections[storey - 1])] = detail
    if design["splices"]:
        items.append("splices: their stiffness, strut action, and that their plates clear the floor")
    for joint, detail in details.items():
        component = joints.job(joint)
        for item in KINDS[component.kind].not_checked(component, detail):
            if item.startswith("footing"):
                items.append("footing: size it with a `base` job and its soil_pressure")
            elif not item.startswith(_COVERED):
                items.append(item)
    return list(dict.fromkeys([*items, "fire, corrosion, fatigue, erection and seismic detailing"]))
