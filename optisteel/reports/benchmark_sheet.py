"""A benchmark report as a document."""

from itertools import pairwise
from typing import Any

from optisteel.core.version import VERSION
from optisteel.reports import charts
from optisteel.reports.benchmarks import tables_of
from optisteel.reports.document import Document

Record = dict[str, Any]
_CURVES = 10


def benchmark_sheet(report: Record) -> Document:
    document = Document(f"Benchmarks of optisteel {VERSION}")
    for name, suite in report["suites"].items():
        summary = suite["summary"]
        document.heading(name)
        document.verdict(
            summary["ok"], f"{summary['passed']} of {summary['cases']} cases met their targets", []
        )
        _charts(document, suite["cases"])
        for grid in tables_of(suite):
            document.table(grid)
    return document


def _charts(document: Document, cases: list[Record]) -> None:
    savings = {
        case["name"]: (case["saving_own_pct"], case["saving_any_pct"] - case["saving_own_pct"])
        for case in cases
        if "saving_own_pct" in case
    }
    if savings:
        parts = "In its own arrangement", "More in any"
        document.figures([charts.bar_chart(savings, parts, "Saving over the printed design, %")])
    shares = {
        case["name"]: (100 * case["value"] / case["target"],)
        for case in cases
        if case.get("unit") in ("start-ups", "MB") and case["value"]
    }
    if shares:
        document.figures([charts.bar_chart(shares, ("Measured",), "Share of the target, %")])
    if curves := _convergence(cases):
        document.text(
            f"Optuna's convergence, on the {len(curves)} jobs where it started furthest from the answer."
        )
        document.figures([charts.line_chart(curves, "Optuna trials", "Over the exhaustive mass, %")])


def _convergence(cases: list[Record]) -> dict[str, list[charts.Point]]:
    curves = {}
    for case in cases:
        runs = case.get("solvers", {})
        if history := runs and runs["milp-optuna"]["convergence"]:
            least = runs["exhaustive"]["mass_kg"]
            gaps = [(trial, max(0, 100 * (mass / least - 1))) for trial, mass in history]
            # The best so far holds until the next improvement.
            held = [(later[0], earlier[1]) for earlier, later in pairwise(gaps)]
            curves[case["name"]] = sorted([*gaps, *held], key=lambda point: (point[0], -point[1]))
    return dict(sorted(curves.items(), key=lambda item: -item[1][0][1])[:_CURVES])
