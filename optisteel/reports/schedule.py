"""A schedule as text, as tables and as JSON."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from optisteel.core.schedule import Entry, Problem, Record, ScheduleOutcome
from optisteel.reports.layout import Grid, counted, table, wrapped

if TYPE_CHECKING:
    import pandas as pd

TABLES = ("members", "materials", "curve", "cutting", "problems")
CURVE_TITLE = "What each limit on sections costs"
_LINES_SHOWN = 20


class Table(NamedTuple):
    rows: Grid
    align: str


def json_text(outcome: ScheduleOutcome) -> Iterator[str]:
    """In pieces, a member a line, so that a large schedule's working is never all in memory."""
    yield json.dumps(outcome.totals(), indent=2, allow_nan=False).removesuffix("\n}") + ',\n  "members": ['
    for place, entry in enumerate(outcome.entries):
        yield f"{',' if place else ''}\n    {json.dumps(entry.to_dict(), allow_nan=False)}"
    yield "\n  ]\n}\n"


def rows_text(rows: Sequence[int]) -> str:
    if len(rows) > 2 and list(rows) == list(range(rows[0], rows[-1] + 1)):
        return f"{rows[0]} to {rows[-1]}"
    return ", ".join(map(str, rows))


def member_records(outcome: ScheduleOutcome, with_bad_rows: bool = False) -> list[Record]:
    records = [(entry.rows, _member_record(entry)) for entry in outcome.entries]
    for each in outcome.problems if with_bad_rows else ():
        if each.type == "bad input":
            record = {
                "name": each.name,
                "rows": rows_text(each.rows),
                "status": each.type,
                "note": each.reason,
            }
            records.append((each.rows, dict.fromkeys(records[0][1] if records else ()) | record))
    if with_bad_rows:
        records.sort(key=lambda record: record[0])
    return [record for _, record in records]


def _member_record(entry: Entry) -> Record:
    """A design that does not comply is left out, so that nobody builds it from a table."""
    result = entry.result
    cost = result.cost
    design = {
        "arrangement": result.design.get("arrangement"),
        "section": result.design.get("section"),
        "design": result.summary,
        "utilisation": result.utilisation,
        "governing": result.governing,
        "mass_kg": result.mass_kg,
        "total_mass_kg": round(entry.count * (result.mass_kg or 0), 6),
        **({} if cost is None else {"cost": cost}),
    }
    return {
        "name": result.job["name"],
        "rows": rows_text(entry.rows),
        "kind": result.job["kind"],
        "group": entry.group,
        "count": entry.count,
        "status": result.status,
        **(design if result.ok else dict.fromkeys(design)),
        "note": " ".join(result.warnings) if result.ok else result.reason,
    }


def frame(outcome: ScheduleOutcome, name: str) -> "pd.DataFrame":
    import pandas as pd

    if name != "members":
        return pd.DataFrame(outcome.totals()[name])
    results = pd.Series([entry.result for entry in outcome.entries], dtype=object)
    return pd.DataFrame(member_records(outcome)).assign(result=results)


def verdict(outcome: ScheduleOutcome) -> str:
    if outcome.reason:
        return "Infeasible: the limits cannot be met"
    if missing := len(outcome.problems):
        total = missing + sum(entry.result.ok for entry in outcome.entries)
        return f"Incomplete: no design for {missing:,} of {counted(total, 'member')}"
    if outcome.status == "optimal":
        return "Optimal: proved best of all searched"
    return "Feasible: every member passes, but the schedule is not proved best"


def _limits_text(outcome: ScheduleOutcome) -> str:
    limits = outcome.limits
    phrases = [
        limits["max_sections"] and f"at most {counted(limits['max_sections'], 'section')}",
        *(f"at most {most} for kind {kind}" for kind, most in limits["max_sections_by_kind"].items()),
        limits["groups"] and counted(limits["groups"], "group"),
        limits["stock_sections"] is not None and f"a stock of {counted(limits['stock_sections'], 'section')}",
        limits["setup"] and f"a set-up charge of {limits['setup']:,g} a section",
    ]
    return ", ".join(phrase for phrase in phrases if phrase)


def figures(outcome: ScheduleOutcome) -> Iterator[str]:
    limits = _limits_text(outcome)
    yield f"Limits: {limits or 'none'}."
    if outcome.reason:
        yield outcome.reason
    if (objective := outcome.objective) is None:
        return
    unit = " kg" * (objective.name == "mass")
    designed = counted(sum(entry.count for entry in outcome.entries if entry.result.ok), "member")
    yield f"{outcome.mass_kg:,.1f} kg in {designed}, with {counted(len(outcome.sections), 'section')}."
    if outcome.limits["setup"] or not unit:
        charges = " with set-up charges" * bool(outcome.limits["setup"])
        yield f"{objective.name.capitalize()}{charges}: {objective.value:,.1f}{unit}."
    yield f"Proved gap {objective.gap_pct:.3g} %: nothing is under {objective.lower_bound:,.1f}{unit}."
    if limits:
        extra = (
            f"{objective.value - objective.free_choice:,.1f}{unit} ({objective.over_free_choice_pct:.1f} %)"
        )
        yield f"The limits cost {extra} over free choice."


def problem_text(problem: Problem) -> str:
    rows = f"Row{'s' * (len(problem.rows) > 1)} {rows_text(problem.rows)}"
    return f"{rows}{f' ({problem.name})' * bool(problem.name)}: {' '.join(problem.reason.splitlines())}"


def warnings(outcome: ScheduleOutcome) -> list[str]:
    warned: dict[str, list[str]] = {}
    for entry in outcome.entries:
        for warning in entry.result.warnings if entry.result.ok else ():
            warned.setdefault(warning, []).append(entry.result.job["name"])
    return [f"Warning ({some_of(names)}): {warning}" for warning, names in warned.items()]


def some_of(names: Sequence[str]) -> str:
    return ", ".join(names[:3]) + f" and {len(names) - 3:,} more" * (len(names) > 3)


def members_table(outcome: ScheduleOutcome, described: bool = False) -> Table:
    grid: Grid = [("Member", "No.", "Design", "Used", "kg each")]
    for entry in outcome.entries:
        result, name = entry.result, entry.result.job["name"]
        if not result.ok:
            grid.append((name if described else name[:18], str(entry.count), "NO DESIGN", "", ""))
            continue
        brief = " ".join(filter(None, map(result.design.get, ("section", "arrangement")))).removesuffix(
            " rolled"
        )
        words = (name, result.summary) if described else (name[:18], brief[:38])
        grid.append(
            (words[0], str(entry.count), words[1], f"{result.utilisation:.0%}", f"{result.mass_kg:,.1f}")
        )
    return Table(grid, "<><")


def sections_table(outcome: ScheduleOutcome) -> Table:
    """The sections, then all other steel as one line."""
    grid: Grid = [("Section", "Grade", "Pieces", "Length m", "kg")]
    other = Counter[str]()
    for line in outcome.materials:
        if line["product"] == "section":
            amounts = f"{line['count']:,}", f"{line['length_m']:,.1f}", f"{line['mass_kg']:,.1f}"
            grid.append((line["size"], line["grade"], *amounts))
        else:
            other[f"{line['product']}s"] += line["mass_kg"]
    grid += [(product.capitalize(), "", "", "", f"{mass:,.1f}") for product, mass in other.items()]
    return Table(grid, "<<")


def curve_table(outcome: ScheduleOutcome) -> Table:
    name = "Cost" if outcome.objective and outcome.objective.name != "mass" else "kg"
    grid: Grid = [("At most", "Used", name, "Over free %", "Gap %")]
    for point in outcome.curve:
        cells = ["", "infeasible", "", ""]
        if point["value"] is not None:
            specs = {"sections": "d", "value": ",.1f", "over_free_choice_pct": ".1f", "gap_pct": ".3g"}
            cells = [format(point[key], spec) for key, spec in specs.items()]
        grid.append((str(point["max_sections"]), *cells))
    return Table(grid, ">")


def paragraphs(outcome: ScheduleOutcome) -> list[str]:
    """The answer, then the problems, the warnings and the notes. Any of those may be empty."""
    remarks = [*map(problem_text, outcome.problems)], warnings(outcome), outcome.notes
    blocks = [[verdict(outcome), *figures(outcome)], *(_shortened(lines, _LINES_SHOWN) for lines in remarks)]
    return ["\n".join(map(wrapped, lines)) for lines in blocks]


def _shortened(lines: list[str], most: int) -> list[str]:
    more = f"... and {len(lines) - most:,} more; -o FILE.xlsx has them all."
    return lines if len(lines) <= most + 1 else [*lines[:most], more]


def summary(outcome: ScheduleOutcome) -> str:
    answer, *remarks = paragraphs(outcome)
    grids = sections_table(outcome), members_table(outcome), curve_table(outcome)
    tables = [_shortened(table(grid, align), 2 * _LINES_SHOWN) for grid, align in grids if len(grid) > 1]
    return "\n\n".join(filter(None, [answer, *map("\n".join, tables), *remarks]))
