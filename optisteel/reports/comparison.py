"""Several results side by side."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from optisteel.core.result import SCHEMA, Outcome, score
from optisteel.reports import terminal
from optisteel.reports.layout import HEIGHT, Grid, capitalised, table, wrapped
from optisteel.reports.objective import money

if TYPE_CHECKING:
    import pandas as pd


def label(row: Outcome, by: str) -> str:
    return str(row.design.get("arrangement", "") if by == "arrangement" else row.job[by])


def described(row: Outcome, by: str) -> str:
    return row.summary if by == "arrangement" else terminal.described(row)


def as_asked(rows: Sequence[Outcome]) -> Outcome:
    """A row whose load is the one that the user gave, not one converted to the other code."""
    return next((row for row in rows if not any("by load_factor" in note for note in row.warnings)), rows[0])


def per_cent_over(row: Outcome, best: Outcome) -> float | None:
    own, least = score(row), score(best)
    return 100 * (own / least - 1) if row.ok and own and least else None


def split_mass(row: Outcome) -> tuple[float, float]:
    """What runs the length of a member, and what holds that together. A connection is all the latter."""
    length = row.job.get("length", row.job.get("span", 0)) * 1e3
    main = [
        part
        for part in row.parts
        if part.product in ("section", "plate") and 0 < 0.9 * length <= part.length_mm
    ]
    mass = sum(part.mass_kg for part in main)
    return mass, (row.mass_kg or 0) - mass


def comparison_dict(rows: Sequence[Outcome]) -> dict[str, Any]:
    return {"schema": SCHEMA, "rows": [row.to_dict() for row in rows]}


def records(rows: Sequence[Outcome], by: str) -> list[dict[str, Any]]:
    def record(row: Outcome) -> dict[str, Any]:
        figures = {
            "section": row.design.get("section"),
            "summary": row.summary,
            "mass_kg": row.mass_kg,
            **({"cost": row.cost} if "rates" in row.job else {}),
            "over_best_pct": per_cent_over(row, rows[0]),
            "utilisation": row.utilisation,
            "governing": row.governing,
            "depth_mm": row.properties.get("depth_mm"),
            "width_mm": row.properties.get("width_mm"),
            "pieces": row.pieces,
        }
        # The closest design of an infeasible row must not be mistaken for an answer.
        shown = dict.fromkeys(figures) if row.status == "infeasible" else figures
        labels = {by: label(row, by), "arrangement": row.design.get("arrangement"), "status": row.status}
        return {**labels, **shown, "reason": row.reason, "member": row.job["name"]}

    return [record(row) for row in rows]


def comparison_frame(rows: Sequence[Outcome], by: str) -> "pd.DataFrame":
    import pandas as pd

    return pd.DataFrame(
        [{**record, "result": row} for record, row in zip(records(rows, by), rows, strict=True)]
    )


def grid(passing: Sequence[Outcome], by: str) -> Grid:
    def cells(row: Outcome) -> tuple[str, ...]:
        figures = f"{row.mass_kg:.1f}", f"+{per_cent_over(row, passing[0]):.1f} %", f"{row.utilisation:.3f}"
        return label(row, by), *figures, terminal.outer_size(row), str(row.pieces), row.status

    lines = [
        (by.capitalize(), "Mass kg", "Over best", "Util.", "Size mm", "Pieces", "Status"),
        *map(cells, passing),
    ]
    if not passing or passing[0].cost is None:
        return lines
    # Cost takes the place of the pieces, which it prices: a line has no room for both.
    costs = ["Cost", *(money(row.cost, passing[0].cost) for row in passing)]
    return [(*line[:2], cost, *line[2:5], line[6]) for line, cost in zip(lines, costs, strict=True)]


def refusal(row: Outcome, by: str) -> str:
    return capitalised(" ".join((row.reason or "").splitlines()).removeprefix(f"{label(row, by)}: "))


def refusals(rows: Sequence[Outcome], by: str) -> list[str]:
    return [f"{label(row, by)}: no design. {refusal(row, by)}" for row in rows if not row.ok]


def warnings(rows: Sequence[Outcome], by: str) -> list[str]:
    return [f"Warning, {label(row, by)}: {warning}" for row in rows if row.ok for warning in row.warnings]


def comparison_text(rows: Sequence[Outcome], by: str) -> str:
    passing = [row for row in rows if row.ok]
    header, *body = table(grid(passing, by), "<>>>>><")
    lines = [wrapped(terminal.heading(as_asked(rows), without=by)), *([header] if passing else [])]
    for row, line in zip(passing, body, strict=True):
        lines += [line, wrapped(described(row, by) + (" [warning]" if row.warnings else ""), "  ")]
    text = "\n".join([*lines, *map(wrapped, refusals(rows, by))])
    # Each row shows that it has warnings; `design` or `--working` prints those that do not fit here.
    whole = "\n".join([text, *map(wrapped, warnings(rows, by))])
    return whole if whole.count("\n") < HEIGHT else text
