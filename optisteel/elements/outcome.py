"""Writes a reviewed design down as the fields of a result."""

import math
from typing import Any

import numpy as np

from optisteel.core.cases import in_case
from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.prices import Prices
from optisteel.core.result import CheckResult, PartResult
from optisteel.core.trace import Term, plain, recording
from optisteel.core.working import Working
from optisteel.elements.job import Job
from optisteel.elements.loading import Loading
from optisteel.search.review import Review

# The unit that a result shows, and its size in the unit that the working uses.
_SHOWN_UNITS = {"N": ("kN", 1e3), "Nmm": ("kNm", 1e6)}


def number(value: Any, decimals: int = 6) -> float:
    """A value that JSON can hold. What cannot be computed belongs to a failed check, and shows as zero."""
    value = float(value)
    return round(value, decimals) if math.isfinite(value) else 0.0


def cost_of(parts: list[PartResult]) -> float | None:
    """None unless they are priced."""
    if any(part.cost is None for part in parts):
        return None
    return number(sum(part.cost or 0 for part in parts))


def describe(review: Review, job: Job) -> dict[str, Any]:
    with np.errstate(all="ignore"):
        checks, warnings = _judge(review, Loading(job))
    prices = job.rates.prices if job.rates else None
    parts = [_part(part, prices) for part in review.parts if plain(part.count) > 0]
    facts = {key: fact if isinstance(fact, str) else number(fact, 3) for key, fact in review.facts.items()}
    # With no load every ratio is zero, and the weakest mode is the one worth naming.
    governing = max(
        (check for check in checks if check.type == "strength"),
        key=lambda check: (check.ratio, check.capacity == facts.get("capacity_kN")),
    )
    return {
        "design": review.design,
        "mass_kg": number(sum(part.mass_kg for part in parts)),
        "cost": cost_of(parts) if prices else None,
        "capacity_kN": facts.pop("capacity_kN", None),
        "utilisation": governing.ratio,
        "governing": governing.id,
        "pieces": sum(int(number(part.count)) for part in review.parts if part.is_cut),
        "properties": facts,
        "checks": checks,
        "parts": parts,
        "warnings": warnings + review.remarks,
    }


def require_passing(fields: dict[str, Any], job: Job) -> None:
    """The last guard: nothing that a search chose leaves the program unless its review passes."""
    if failed := [check.id for check in fields["checks"] if not check.ok]:
        raise RuntimeError(
            f"The design chosen for {job.name or 'this job'} fails {failed}. Please report this job."
        )


def standing(fields: dict[str, Any], job: Job, bound: float | None) -> dict[str, Any]:
    """The status and lower bound of a passing design. `bound` is in kg or money, and None if it is proved."""
    by_cost = job.objective == "cost"
    figure, key = ("cost", "lower_bound_cost") if by_cost else ("mass_kg", "lower_bound_kg")
    if bound is None:
        return {"status": "optimal", key: fields[figure]}
    return {"status": "feasible", key: number(np.floor(bound * 1e3) / 1e3)}


def _judge(review: Review, loading: Loading) -> tuple[list[CheckResult], list[str]]:
    kept: list[Check] = []
    results, warnings = [], []
    working = Working(kept, [case.name for case in loading.cases])
    for reduced in review.checks:
        check = _at_full_actions(reduced, loading) if loading.has_increase else reduced
        result = _check(check, review.space.max_utilisation, working, loading)
        if result.ok or not review.only_warns(check):
            kept.append(check)
            results.append(result)
        else:
            figures = f"{result.demand:.4g} against {result.capacity:.4g} {result.unit}".strip()
            warnings.append(f"Not met ({figures}): {check.title} [{check.id}].")
    return results, warnings


def _at_full_actions(check: Check, loading: Loading) -> Check:
    """A model divides the actions by an increase in stress. A reader expects it on the capacity."""
    increase = in_case(loading.increase, check.governing()[0] or 0)
    if increase == 1 or not (check.is_strength and check.unit):
        return check
    with recording():
        return check._replace(
            demand=check.demand * loading.increase_step, capacity=check.capacity * loading.increase_step
        )


def _check(check: Check, max_utilisation: float, working: Working, loading: Loading) -> CheckResult:
    case, ratio = check.governing()
    is_named = case is not None or (check.is_strength and len(loading.cases) == 1)
    unit, size = _SHOWN_UNITS.get(check.unit, (check.unit, 1))
    return CheckResult(
        id=check.id,
        clause=check.clause,
        title=check.title,
        case=loading.cases[case or 0].name if is_named else "",
        demand=number(in_case(check.demand, case or 0) / size, 3),
        capacity=number(in_case(check.capacity, case or 0) / size, 3),
        unit=unit,
        ratio=number(ratio),
        ok=bool(check.passes(max_utilisation)),
        type="strength" if check.is_strength else "limit",
        _working=working,
    )


def _part(part: Part, prices: Prices | None) -> PartResult:
    template, *values = part.size
    size = template.format(*(float(value) if type(value) is Term else value for value in values))
    cost = number(prices.of(part)) if prices else None
    return PartResult(
        part.name,
        size,
        number(part.length, 1),
        int(number(part.count)),
        number(part.mass),
        part.product,
        cost,
    )
