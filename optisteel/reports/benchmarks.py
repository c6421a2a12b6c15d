"""Benchmark reports as tables of text."""

from collections.abc import Callable, Iterator
from typing import Any

from optisteel.reports.layout import Grid, table, wrapped

Record = dict[str, Any]


def benchmarks_text(report: Record) -> str:
    blocks = []
    for name, suite in report["suites"].items():
        summary = suite["summary"]
        blocks.append(wrapped(f"{name}: {summary['passed']} of {summary['cases']} cases met their targets"))
        blocks += ["\n".join(table(grid)) for grid in tables_of(suite)]
    return "\n\n".join(blocks)


def tables_of(suite: Record) -> Iterator[Grid]:
    """Each has a header row."""
    return (grid for grid in _TABLES[suite["type"]](suite["cases"], suite["summary"]) if len(grid) > 1)


def _mark(ok: bool) -> str:
    return "ok" if ok else "MISSED"


def _shown(value: float | None, spec: str = ".5g") -> str:
    return "-" if value is None else format(value, spec)


def _textbook(cases: list[Record], summary: Record) -> list[Grid]:
    values: Grid = [("Case", "Printed", "Right", "Ours", "Diff. %", "")]
    savings: Grid = [("Case", "Printed kg", "Own kg", "Saved %", "Any kg", "Saved %", "")]
    others: Grid = [("Case", "No saving counted", "")]
    for case in cases:
        name, mark = case["name"], _mark(case["ok"])
        for value in case["values"]:
            figures = (_shown(value[key]) for key in ("printed", "right", "ours"))
            values.append(
                (f"{name}: {value['what']}", *figures, f"{value['difference_pct']:+.2f}", _mark(value["ok"]))
            )
        if "saving_own_pct" in case:
            keys = ("printed_mass_kg", "own_mass_kg", "saving_own_pct", "any_mass_kg", "saving_any_pct")
            savings.append((name, *(f"{case[key]:.1f}" for key in keys), mark))
        elif case.get("fails"):
            others.append((name, f"printed design fails {case['fails'][0]}", mark))
        elif "design" in case:
            others.append((name, f"no printed design; ours is {case['mass_kg']:.1f} kg", mark))
    if len(savings) > 1:
        own, best = (_shown(summary[f"median_saving_{key}_pct"], ".1f") for key in ("own", "any"))
        savings.append(("Median", "", "", own, "", best, ""))
    return [values, savings, others]


def _peers(cases: list[Record], summary: Record) -> list[Grid]:
    peer = summary["peer"]
    sections: Grid = [(f"Section ({summary['source']})", f"{peer} kg/m", "Ours kg/m", "Saved %", "")]
    wholes: Grid = [("With its ends", f"{peer} kg", "Ours kg", "Its section is held back by")]
    for case in cases:
        figures = (_shown(case[key], ".2f") for key in ("their_kg_per_m", "our_kg_per_m", "saving_pct"))
        sections.append((case["name"], *figures, _mark(case["ok"])))
        if "their_mass_kg" in case:
            masses = (_shown(case[key], ".1f") for key in ("their_mass_kg", "our_mass_kg"))
            wholes.append((case["name"], *masses, case["why"]))
    return [sections, wholes]


def _solvers(cases: list[Record], summary: Record) -> list[Grid]:
    jobs: Grid = [("Job", "kg", "s", "auto %", "s", "milp %", "s", "")]
    for case in cases:
        referee, *others = (case["solvers"][name] for name in ("exhaustive", "auto", "milp-optuna"))
        figures = [
            text for run in others for text in (_shown(run["gap_pct"], ".2f"), f"{run['seconds']:.2f}")
        ]
        jobs.append(
            (
                case["name"],
                _shown(referee["mass_kg"], ".1f"),
                f"{referee['seconds']:.1f}",
                *figures,
                _mark(case["ok"]),
            )
        )
    totals: Grid = [("Solver", "Median gap %", "Worst gap %", "Median s")]
    totals += [(name, *(f"{value:.3f}" for value in summary[name].values())) for name in cases[0]["solvers"]]
    return [jobs, totals]


def _speed(cases: list[Record], summary: Record) -> list[Grid]:
    rows: Grid = [("Case", "Seconds", "Measured", "Target", "Unit", "")]
    for case in cases:
        figures = (_shown(case[key], ".4g") for key in ("seconds", "value", "target"))
        rows.append((case["name"], *figures, case["unit"], _mark(case["ok"])))
    return [[*rows, ("One start-up", _shown(summary["start_up_seconds"], ".3g"), "", "", "", "")]]


def _schedule(cases: list[Record], summary: Record) -> list[Grid]:
    rows: Grid = [("Case", "Measured", "Target", "")]
    for case in cases:
        for figure in case["figures"]:
            target = f"{figure['sense']} {figure['target']:g}"
            rows.append(
                (
                    f"{case['name']}: {figure['what']}",
                    _shown(figure["value"], ".4g"),
                    target,
                    _mark(figure["ok"]),
                )
            )
    return [[*rows, ("One start-up, s", _shown(summary["start_up_seconds"], ".3g"), "", "")]]


_TABLES: dict[str, Callable[[list[Record], Record], list[Grid]]] = {
    "textbook": _textbook,
    "peers": _peers,
    "solvers": _solvers,
    "speed": _speed,
    "schedule": _schedule,
}
