"""A job's load cases as a beam meets them: for strength, and in service."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from optisteel.codes import beams
from optisteel.codes.loads import RULES, TOGETHER_IN_SERVICE
from optisteel.core.units import KN, KNM, METRE
from optisteel.elements.actions import LATERAL_LOADS, scaled
from optisteel.elements.beams.statics import Loads
from optisteel.elements.context import Context

# Turns actions in the job's units, and the factor on what the structure itself weighs, into a beam's loads.
Placer = Callable[[Mapping[str, Any], float], Loads]


class Combination(NamedTuple):
    loads: Loads
    # The part of `loads` that any span may be without.
    movable: Loads
    # The least and greatest factor on the beam's own weight.
    own: tuple[float, float]
    # In permissible stress; the effects are divided by it.
    increase: float = 1.0


def along_a_beam(actions: Mapping[str, Any], on_dead: float = 0.0) -> Loads:
    points = tuple((point["load"] * KN, round(point["at"] * METRE, 6)) for point in actions.get("points", ()))
    return Loads(
        actions.get("udl", 0.0), points, actions.get("mz", 0.0) * KNM, actions.get("shear", 0.0) * KN
    )


def for_strength(context: Context[Any], place: Placer) -> list[Combination]:
    """One for each of the job's cases, in their order."""
    job, is_factored = context.job, context.code.load_basis == "factored"
    combinations = []
    for case in context.loading.cases:
        most = case.factors.get("dead", job.load_factor if is_factored else 1.0)
        loads = place(case.actions, most)
        least = RULES[job.code].RELIEVING if loads.lifts and not case.factors else most
        movable = place(_actions(job, {"live": case.factors.get("live", 0)}), 0)
        combinations.append(Combination(loads, movable, (least, most), case.increase))
    return combinations


def in_service(context: Context[Any], place: Placer) -> tuple[list[Combination], str]:
    """What deflection is found under, and that in words."""
    job = context.job
    if beams.RULES[job.code].DEAD_LOAD_DEFLECTS:
        return [each._replace(increase=1.0) for each in for_strength(context, place)], "all the working load"
    if not job.has_unfactored_loads:
        cases = (_scaled(case.actions, 1 / job.load_factor) for case in context.loading.cases)
        words = f"all the load divided by {job.load_factor:g}"
        return [Combination(place(each, 1), Loads(), (1, 1)) for each in cases], words
    lines: list[dict[str, float]] = [{"live": 1}] if job.live else []
    for lateral in (each for each in LATERAL_LOADS if getattr(job, each)):
        for way in (1, -1) if lateral in job.reversible else (1,):
            lines += [{lateral: way}, {"live": TOGETHER_IN_SERVICE, lateral: way * TOGETHER_IN_SERVICE}]
    return [
        Combination(
            place(_actions(job, line), 0), place(_actions(job, {"live": line.get("live", 0)}), 0), (0, 0)
        )
        for line in lines
    ], "all but the dead load"


def _scaled(actions: Mapping[str, Any], factor: float) -> dict[str, Any]:
    return {key: scaled(value, factor) for key, value in actions.items()}


def _actions(job: Any, factors: Mapping[str, float]) -> dict[str, Any]:
    """Numbers add, and lists of points join."""
    totals: dict[str, Any] = {}
    for load, factor in factors.items():
        if factor and (table := getattr(job, load)) is not None:
            for key, value in _scaled(table.given(), factor).items():
                totals[key] = totals[key] + value if key in totals else value
    return totals
