"""The trade-off between mass, cost and outer size: as text and as data."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from optisteel.core.result import SCHEMA, FrontRow, Outcome
from optisteel.reports import comparison, terminal
from optisteel.reports.layout import Grid, table, wrapped
from optisteel.reports.objective import money

if TYPE_CHECKING:
    import pandas as pd


def outer_area(result: Outcome) -> float | None:
    properties = result.properties
    if not result.ok or "depth_mm" not in properties:
        return None
    return round(properties["depth_mm"] * properties["width_mm"], 1)


def front_dict(rows: Sequence[FrontRow]) -> dict[str, Any]:
    return {"schema": SCHEMA, "rows": [{**row.result.to_dict(), "proved": row.proved} for row in rows]}


def records(rows: Sequence[FrontRow]) -> list[dict[str, Any]]:
    usual = comparison.records([row.result for row in rows], "arrangement")
    return [
        {"row": number, **record, "outer_area_mm2": outer_area(row.result), "proved": ", ".join(row.proved)}
        for number, (row, record) in enumerate(zip(rows, usual, strict=True), 1)
    ]


def front_frame(rows: Sequence[FrontRow]) -> "pd.DataFrame":
    import pandas as pd

    return pd.DataFrame(
        [{**record, "result": row.result} for record, row in zip(records(rows), rows, strict=True)]
    )


def title(rows: Sequence[FrontRow]) -> str:
    first = rows[0].result
    others = ["cost"] * (first.cost is not None) + ["outer size"] * (outer_area(first) is not None)
    return f"Trade-off between {', '.join(['mass', *others[:-1]])} and {others[-1]}"


def claim(rows: Sequence[FrontRow]) -> str:
    if all("non-dominated" in row.proved for row in rows):
        return "Proved: no design in the space beats any of these on every count."
    return (
        "Some spaces are too large to list, so Optuna searched them. Every row complies, but only what is"
        " under Proved is proved: another design may beat any row that is not marked non-dominated."
    )


def grid(rows: Sequence[FrontRow]) -> tuple[Grid, str]:
    """The table and its alignment, without the columns that would be empty."""
    results = [row.result for row in rows]
    columns = [
        (">", "", [str(number) for number in range(1, len(rows) + 1)]),
        (
            ">",
            "Mass kg",
            [f"{result.mass_kg:.{1 if (result.mass_kg or 0) >= 100 else 2}f}" for result in results],
        ),
        (">", "Cost", [money(result.cost, results[0].cost) for result in results]),
        (">", "Size mm", list(map(terminal.outer_size, results))),
        (">", "Area cm2", [f"{area / 100:.0f}" if area else "" for area in map(outer_area, results)]),
        ("<", "Proved", [", ".join(row.proved) or "no" for row in rows]),
    ]
    shown = [column for column in columns if any(column[2])]
    cells = zip(*((name, *cells) for _, name, cells in shown), strict=True)
    return list(cells), "".join(side for side, _, _ in shown)


def warnings(rows: Sequence[FrontRow]) -> list[str]:
    numbers: dict[str, list[str]] = {}
    for number, row in enumerate(rows, 1):
        for warning in row.result.warnings:
            numbers.setdefault(warning, []).append(str(number))
    return [f"Warning, row {', '.join(which)}: {warning}" for warning, which in numbers.items()]


def front_text(rows: Sequence[FrontRow]) -> str:
    first = rows[0].result
    if not first.ok:
        return terminal.answer(first)
    header, *body = table(*grid(rows))
    lines = [wrapped(terminal.heading(first)), title(rows), header]
    for row, line in zip(rows, body, strict=True):
        lines += [line, wrapped(terminal.described(row.result), "    ")]
    return "\n".join([*lines, *map(wrapped, [claim(rows), *warnings(rows)])])
