"""The calculation sheet of one result."""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from optisteel.core.check import HOPELESS
from optisteel.core.drawing import View
from optisteel.core.result import CheckResult, Outcome
from optisteel.core.version import VERSION
from optisteel.core.working import figure
from optisteel.reports import terminal
from optisteel.reports.document import Document
from optisteel.reports.layout import Grid, capitalised
from optisteel.reports.objective import money, words
from optisteel.reports.plot import UNITS
from optisteel.reports.svg import view_svg
from optisteel.reports.values import by_entry, flattened, value_text

# By dotted job key: its unit and what it means.
Glossary = Mapping[str, tuple[str, str]]

_IN_TITLE_BLOCK = ("kind", "name", "project")
_SUPERSCRIPTS = {"2": "²", "3": "³", "4": "⁴"}
# By an action's key: the heading of its column, and its unit.
_ACTIONS = {
    "load": ("load", "kN"),
    "mz": ("mz", "kNm"),
    "my": ("my", "kNm"),
    "shear": ("shear", "kN"),
    "udl": ("udl", "kN/m"),
    "points": ("points", ""),
    "area_load": ("area load", "kN/m2"),
    "plan_load": ("on plan", "kN/m2"),
    "normal_load": ("normal", "kN/m2"),
}
CAUTION = (
    "The clauses were implemented from secondary sources, not from the text of the standard."
    " The engineer who signs this sheet must check them."
)


def title_block(document: Document, job: Mapping[str, Any], code: str) -> None:
    entries = {
        "Project": job["project"],
        "Member": job["name"],
        "Date": date.today().isoformat(),
        "Code": code,
    }
    document.title_block(
        {**entries, "Program": f"optisteel {VERSION}", "Prepared by": "", "Checked by": "", "Approved by": ""}
    )


def sheet(result: Outcome, views: list[View], glossary: Glossary) -> Document:
    document = Document(f"Calculation sheet: {result.job['kind']} {result.job['name']}".strip())
    title_block(document, result.job, result.job["code"])
    document.verdict(result.ok, terminal.verdict(result), list(_verdict_lines(result)))
    document.bullets([f"Warning: {warning}" for warning in result.warnings])
    document.text(CAUTION)
    if views:
        document.heading("Drawing" if result.ok else "Drawing of a design that does not comply")
        document.text(UNITS)
        document.figures([view_svg(view) for view in views])
    inputs(document, result, glossary)
    if result.checks:
        document.heading("Design")
        document.table(_key_rows(dict(flattened({"design": _listed(result.design)})), glossary), "<<<")
        _checks(document, result)
        document.heading("Bill of materials")
        parts = terminal.parts_rows(result)
        total = ("Total", "", "", "", f"{result.mass_kg:.1f}", money(result.cost))[: len(parts[0])]
        document.table([*parts, total], "<<")
    _search(document, result)
    not_checked(document, result.not_checked)
    return document


def _verdict_lines(result: Outcome) -> Iterator[str]:
    yield terminal.heading(result)
    yield from filter(None, (result.reason, result.relax))
    if result.parts:
        yield terminal.what_to_build(result)
        yield ", ".join(terminal.figures(result))
        yield from (f"Fails {check.id}: {check.title}" for check in result.checks if not check.ok)


def not_checked(document: Document, items: list[str]) -> None:
    document.heading("Not checked")
    document.bullets(list(map(capitalised, items)))


def inputs(document: Document, result: Outcome, glossary: Glossary) -> None:
    job = {**result.job, "design": _listed(result.job.get("design", {}))}
    job |= {"storeys": by_entry(job["storeys"])} if "storeys" in job else {}
    given = {key: value for key, value in flattened(job) if key not in _IN_TITLE_BLOCK}
    # A key that holds another result is shown by its design alone.
    given = {
        key: value for key, value in given.items() if ".job." not in key and key != "cases" and value != []
    }
    settings = {key: given.pop(key) for key in list(given) if key.startswith(("rules.", "shop."))}
    document.heading("Inputs")
    fixed = " Keys under design were fixed by the user." * any(key.startswith("design.") for key in given)
    document.text(f"Design actions are {result.load_basis}.{fixed}")
    document.table(_key_rows(given, glossary), "<<<")
    if result.cases:
        document.heading("Load cases")
        if "loads" in result.properties:
            document.bullets(result.properties["loads"])
        document.table(_case_rows(result.cases))
    document.heading("Assumptions")
    document.table(_key_rows(settings, glossary), "<<<")


def _case_rows(cases: list[dict[str, Any]]) -> Grid:
    titles = {"name": "Case"} | {key: ", ".join(filter(None, words)) for key, words in _ACTIONS.items()}
    titles |= {"wind": "Wind or earthquake", "stress_increase": "Stress increase"}
    shown = [key for key in titles if any(key in case for case in cases)]
    return [
        tuple(map(titles.__getitem__, shown)),
        *(tuple(value_text(case.get(key, 0)) for key in shown) for case in cases),
    ]


def _key_rows(values: Mapping[str, Any], glossary: Glossary) -> Grid:
    rows: Grid = [("Key", "Value", "Meaning")]
    for key, value in values.items():
        unit, meaning = glossary.get(key) or _inside(key, glossary)
        rows.append((key, f"{value_text(value)} {unit}".strip(), meaning.replace("`", "")))
    return rows


def _inside(key: str, glossary: Glossary) -> tuple[str, str]:
    """For a key within one that the glossary has: an action of a load, or the first entry of a list."""
    outer, _, inner = key.rpartition(".")
    if outer in glossary and inner in _ACTIONS:
        return _ACTIONS[inner][1], "Unfactored"
    return "", glossary[outer][1] if outer in glossary and inner == "1" else ""


def _listed(design: Mapping[str, Any]) -> dict[str, Any]:
    return {key: by_entry(value) for key, value in design.items()}


def _checks(document: Document, result: Outcome) -> None:
    document.heading("Checks")
    document.text("The working is in N, mm and MPa. Each line is given once, and later lines use its symbol.")
    for number, check in enumerate(result.checks, 1):
        lines = [(typeset(terminal.equation(step)), step.title) for step in check.working]
        allowed = result.job["max_utilisation"] if check.type == "strength" else 1
        title = f"{number}. {check.title}" + (f", under {check.case}" if check.case else "")
        clause = "Buildability" if check.clause == "fit" else check.clause
        document.check(title, f"{clause} [{check.id}]", lines, typeset(_outcome(check, allowed)), check.ok)


def _outcome(check: CheckResult, allowed: float) -> str:
    demand, capacity = (f"{figure(amount)} {check.unit}".strip() for amount in (check.demand, check.capacity))
    if check.ratio >= HOPELESS:
        return f"{check.condition}: {demand} against {capacity}"
    against = f"{'<=' if check.ok else '>'} {allowed:g}"
    return f"{check.condition}: {demand} / {capacity} = {check.ratio:.3f} {against}"


def typeset(equation: str) -> str:
    equation = equation.replace(" * ", " × ").replace(" - ", " − ").replace("<=", "≤").replace("sqrt(", "√(")
    return re.sub(r"(?:\^|(?<= mm))([234])(?![\d.])", lambda power: _SUPERSCRIPTS[power[1]], equation)


def _search(document: Document, result: Outcome) -> None:
    better, best = words(result)
    bound = money(result.lower_bound_cost) or f"{result.lower_bound_kg} kg"
    if result.rejected:
        document.heading(f"Why {better} sections fail")
        document.bullets([terminal.rejection_text(rejection) for rejection in result.rejected])
    if result.search.space:
        document.heading("What was searched")
        claims = {
            "optimal": f"No compliant design in this space is {better}.",
            "feasible": f"Not proved {best}, but nothing here is under {bound}.",
            "infeasible": "No design in this space complies.",
        }
        document.text(
            f"{claims[result.status]} Solver: {result.search.solver}. Ranges are for the design shown."
        )
        document.bullets(result.search.space)
