"""One result as text: the answer on one screen, and the working in full."""

from collections.abc import Iterator, Mapping
from typing import Any

from optisteel.core.check import HOPELESS
from optisteel.core.result import CheckResult, Outcome, Rejection
from optisteel.core.working import Step, figure
from optisteel.reports.layout import HEIGHT, Grid, counted, glued, table, wrapped
from optisteel.reports.objective import money, words

_FAILURES_SHOWN = 2
_PARTS_SHOWN = 12
_VERDICTS = {
    "optimal": "Optimal: proved {best} of all searched",
    "feasible": "Feasible: passes, but is not proved {best}",
    "infeasible": "Infeasible: no design complies",
    "pass": "Pass",
    "fail": "FAIL",
}


def answer(result: Outcome) -> str:
    text = "\n".join(_answer_lines(result))
    return text if text.count("\n") < HEIGHT else text.replace("\n\n", "\n")


def heading(result: Outcome, without: str = "") -> str:
    job = result.job
    load = f"{job['load']:g} kN {result.load_basis}" if "load" in job else "no load given"
    load = _spread_loads(job, result.load_basis) or load
    if result.cases:
        load = counted(len(result.cases), "load case")
    if "storeys" in job:
        load = f"{counted(len(job['storeys']), 'storey')}, {result.load_basis} loads"
    steel = f"fy {job['fy']:g} MPa" if "fy" in job else job["grade"]
    facts = {
        "kind": f"{job['kind'].capitalize()} {job['name']}".strip(),
        "load": load,
        **{key: f"{key} {_moments(job[key])} kNm" for key in ("mz", "my") if job.get(key)},
        "shear": f"shear {job['shear']:g} kN" if job.get("shear") else "",
        "eccentricity": f"at {job['eccentricity']:g} mm" if "eccentricity" in job else "",
        "length": f"{job['length']:g} m" if "length" in job else "",
        "span": _extent(job),
        "ends": _end_conditions(job),
        "code": job["code"],
        "grade": steel,
    }
    return ", ".join(text for key, text in facts.items() if text and key != without)


def _spread_loads(job: Mapping[str, Any], basis: str) -> str:
    """Of a kind that takes no axial load."""
    loads = [
        f"{job[key]:g} {unit}" for key, unit in (("udl", "kN/m"), ("area_load", "kN/m2")) if job.get(key)
    ]
    if count := len(job.get("points", ())):
        loads.append(counted(count, "point load"))
    if not loads and "supports" in job and "load" not in job:
        return f"{basis} actions"
    return f"{' and '.join(loads)} {basis}" if loads else ""


def _extent(job: Mapping[str, Any]) -> str:
    if "panel" in job:
        return "panel {:g} x {:g} m".format(*job["panel"])
    if "rise" in job:
        return f"span {job['span']:g} m, rise {job['rise']:g} m"
    if "supports" not in job:
        return f"span {job['span']:g} m" if "span" in job else ""
    spans = job["span"] if isinstance(job["span"], list) else [job["span"]]
    return f"{' + '.join(f'{each:g}' for each in spans)} m {job['supports']}"


def _moments(given: float | list[float]) -> str:
    return " to ".join(f"{each:g}" for each in (given if isinstance(given, list) else [given]))


def _end_conditions(job: Mapping[str, Any]) -> str:
    general = job.get("ends") or (f"k {job['k']:g}" if "k" in job else "in a frame" if "frame" in job else "")
    by_axis = any(key.endswith(("_z", "_y")) and not key.startswith("eccentricity") for key in job)
    if not by_axis:
        return general
    return f"{general} (restraint differs by axis)" if general else "restraint differs by axis"


def outer_size(result: Outcome) -> str:
    properties = result.properties
    return f"{properties['depth_mm']:.0f} x {properties['width_mm']:.0f}" if "depth_mm" in properties else ""


def _answer_lines(result: Outcome) -> Iterator[str]:
    yield wrapped(heading(result))
    yield verdict(result)
    for advice in (result.reason, result.relax):
        yield from map(wrapped, (advice or "").splitlines())
    if not result.parts:
        return
    yield wrapped(what_to_build(result))
    sizes = [
        glued(f"{key} {value:g}") for key, value in result.design.items() if isinstance(value, int | float)
    ]
    if sizes:
        yield wrapped(", ".join(sizes), "  ", "")
    yield wrapped(", ".join(map(glued, figures(result))))
    failed = sorted((check for check in result.checks if not check.ok), key=lambda check: -check.ratio)
    for check in failed[:_FAILURES_SHOWN]:
        yield wrapped(f"Fails {check.id} ({check.clause}): {_comparison(check)}")
    if len(failed) > _FAILURES_SHOWN:
        yield wrapped(f"Also fails: {', '.join(check.id for check in failed[_FAILURES_SHOWN:])}")
    yield ""
    yield from table(_parts_on_screen(result), "<<")
    yield ""
    if result.rejected:
        better = words(result).better.capitalize()
        yield wrapped(f"{better} sections: " + "; ".join(map(rejection_text, result.rejected)) + ".")
    yield from (wrapped(f"Warning: {warning}") for warning in result.warnings)
    yield not_checked_line(result.not_checked)


def not_checked_line(items: list[str]) -> str:
    return wrapped("Not checked: " + "; ".join(item.partition(":")[0] for item in items) + ".")


def verdict(result: Outcome) -> str:
    bound = result.lower_bound_kg
    gap = f" (nothing is under {bound:.1f} kg)" if result.status == "feasible" and bound else ""
    if result.status == "feasible" and result.lower_bound_cost:
        gap = f" (nothing is under {money(result.lower_bound_cost)})"
    return _VERDICTS[result.status].format(best=words(result).best) + gap


def what_to_build(result: Outcome) -> str:
    label = (
        "Closest (does not comply)" if result.status == "infeasible" else "Build" if result.ok else "Design"
    )
    return f"{label}: {described(result)}"


def described(result: Outcome) -> str:
    return f"{result.design['arrangement']}, {result.summary}"


def figures(result: Outcome) -> list[str]:
    governing = next(check for check in result.checks if check.id == result.governing)
    facts = [f"Mass {result.mass_kg:.1f} kg"]
    if result.cost is not None:
        facts.append(f"cost {money(result.cost)}")
    if result.capacity_kN is not None:
        facts.append(f"capacity {result.capacity_kN:.0f} kN")
    if "efficiency_pct" in result.properties:
        facts.append(f"efficiency {result.properties['efficiency_pct']:.1f} %")
    if size := outer_size(result):
        facts.append(f"outer size {size} mm")
    facts += [f"utilisation {result.utilisation:.3f}", f"governed by {governing.id} ({governing.clause})"]
    return [*facts, f"under {governing.case}"] if governing.case else facts


def parts_rows(result: Outcome) -> Grid:
    rows = [
        (part.name, part.size, f"{part.length_mm:.0f}", str(part.count), f"{part.mass_kg:.1f}")
        for part in result.parts
    ]
    lines: Grid = [("Part", "Size", "Length mm", "Count", "kg"), *rows]
    if result.cost is None:
        return lines
    costs = ["Cost", *(money(part.cost, result.cost) for part in result.parts)]
    return [(*line, cost) for line, cost in zip(lines, costs, strict=True)]


def _parts_on_screen(result: Outcome) -> Grid:
    rows, rest = parts_rows(result), result.parts[_PARTS_SHOWN - 1 :]
    if len(rest) < 2:
        return rows
    mass = sum(part.mass_kg for part in rest)
    cost = () if result.cost is None else (money(sum(part.cost or 0 for part in rest), result.cost),)
    return [
        *rows[:_PARTS_SHOWN],
        (f"{len(rest)} more parts", "see -o FILE.csv", "", "", f"{mass:.1f}", *cost),
    ]


def rejection_text(rejection: Rejection) -> str:
    if better := {"mass": "lighter", "cost": "cheaper"}.get(rejection.check):
        return f"{rejection.section} is no {better} once detailed"
    return f"{rejection.section} fails {rejection.check} ({rejection.ratio:.3f})"


def _comparison(check: CheckResult) -> str:
    amounts = f"{figure(check.demand)} against {figure(check.capacity)} {check.unit}".strip()
    return f"{amounts}, ratio {check.ratio:.3f}" if check.ratio < HOPELESS else amounts


def working(result: Outcome) -> str:
    lines = []
    for check in result.checks:
        lines += [
            "",
            wrapped(
                f"{check.title} [{check.id}] ({check.clause})" + (check.case and f", under {check.case}")
            ),
        ]
        lines += [
            wrapped(equation(step) + (f"  ({step.title})" if step.title else ""), "  ", "    ")
            for step in check.working
        ]
        mark = "pass" if check.ok else "FAIL"
        lines.append(wrapped(f"{check.condition}: {_comparison(check)}, {mark}", "  ", "    "))
    if result.search.space:
        lines += ["", "Searched:", *(wrapped(line, "  ") for line in result.search.space)]
    if result.not_checked:
        lines += ["", "Not checked:", *(wrapped(item, "  ") for item in result.not_checked)]
    return "\n".join(lines[1:])


def equation(step: Step) -> str:
    value = "undefined" if step.value is None else figure(step.value)
    sides = dict.fromkeys(side for side in (step.symbol, step.formula, step.numbers, value) if side)
    return f"{' = '.join(sides)} {step.unit}".strip()
