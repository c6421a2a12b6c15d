"""A result or a schedule as a notebook shows it."""

from html import escape

from optisteel.core.result import CheckResult, Outcome
from optisteel.core.schedule import ScheduleOutcome
from optisteel.reports import schedule, terminal
from optisteel.reports.layout import Grid

_MOST_ROWS = 200


def result_html(result: Outcome) -> str:
    header = ("Check", "Clause", "Demand", "Capacity", "Unit", "Ratio", "")
    table = _table([header, *map(_check_row, result.checks)])
    checks = f"<details><summary>All checks</summary>{table}</details>" if result.checks else ""
    return f"<pre>{escape(terminal.answer(result))}</pre>{checks}"


def _check_row(check: CheckResult) -> tuple[str, ...]:
    figures = f"{check.demand:g}", f"{check.capacity:g}", check.unit, f"{check.ratio:.3f}"
    return check.title, check.clause, *figures, "pass" if check.ok else "FAIL"


def schedule_html(outcome: ScheduleOutcome) -> str:
    page = "".join(f"<pre>{escape(block)}</pre>" for block in schedule.paragraphs(outcome) if block)
    members = schedule.members_table(outcome, described=True)
    for grid, _ in (schedule.sections_table(outcome), schedule.curve_table(outcome), members):
        if len(grid) > 1:
            page += _table(grid[: _MOST_ROWS + 1])
        if len(grid) > _MOST_ROWS + 1:
            page += f"<p>The first {_MOST_ROWS} of {len(grid) - 1:,}.</p>"
    return page


def _table(grid: Grid) -> str:
    def row(cells: tuple[str, ...], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    return f"<table>{row(grid[0], 'th')}{''.join(row(cells, 'td') for cells in grid[1:])}</table>"
