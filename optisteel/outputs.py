"""Makes the bytes of every file that can be written, by extension."""

import json
from collections.abc import Callable, Sequence
from dataclasses import asdict
from typing import Any

from optisteel.core.drawing import View
from optisteel.core.errors import InputError
from optisteel.core.result import FrontRow, Outcome
from optisteel.core.schedule import ScheduleOutcome
from optisteel.drawings import views_of
from optisteel.elements.comparing import mass_against_load
from optisteel.elements.keys import keys_of
from optisteel.elements.kinds import KINDS, read_job
from optisteel.reports import comparison, front, schedule, sheet, terminal
from optisteel.reports.benchmark_sheet import benchmark_sheet
from optisteel.reports.comparison_sheet import comparison_sheet
from optisteel.reports.design_tables import DesignTable
from optisteel.reports.document import Document
from optisteel.reports.front_sheet import front_sheet
from optisteel.reports.schedule_sheet import schedule_sheet, schedule_workbook
from optisteel.reports.svg import drawing_svg
from optisteel.reports.values import key_records
from optisteel.reports.workbook import Records, as_csv, as_xlsx


def as_json(data: Any) -> bytes:
    return json.dumps(data, indent=2, allow_nan=False).encode() + b"\n"


def _printed(document: Document, extension: str) -> bytes:
    return document.pdf() if extension == ".pdf" else document.html().encode()


def _glossary(result: Outcome) -> sheet.Glossary:
    """A description that only lists a key's choices says nothing once one is chosen."""
    keys = keys_of(KINDS[result.job["kind"]].job).items()
    return {
        name: (key.unit, "" if key.description.startswith(key.choices[:1]) else key.description)
        for name, key in keys
    }


def sheet_of(result: Outcome) -> Document:
    return sheet.sheet(result, views_of(result), _glossary(result))


def result_file(result: Outcome, extension: str) -> bytes:
    match extension:
        case ".html" | ".pdf":
            return _printed(sheet_of(result), extension)
        case ".svg":
            return _drawing(result, lambda views, title: drawing_svg(views, title).encode())
        case ".dxf":
            from optisteel.reports.dxf import drawing_dxf

            return _drawing(result, drawing_dxf)
        case ".csv":
            return as_csv(_parts([result], "arrangement"))
        case ".xlsx":
            return as_xlsx(_sheets([result], "arrangement"))
    return as_json(result.to_dict())


def _drawing(result: Outcome, render: Callable[[list[View], str], bytes]) -> bytes:
    if not (views := views_of(result)):
        raise InputError("there is no design to draw.")
    return render(views, ("" if result.ok else "DOES NOT COMPLY. ") + terminal.heading(result))


def comparison_file(rows: Sequence[Outcome], by: str, extension: str) -> bytes:
    match extension:
        case ".html" | ".pdf":
            passing = {comparison.label(row, by): row for row in rows if row.ok}
            views = {name: drawn[0] for name, row in passing.items() if (drawn := views_of(row))}
            own = read_job(comparison.as_asked(rows).job)
            curves = {name: mass_against_load(read_job(row.job), own) for name, row in passing.items()}
            curves = {name: curve for name, curve in curves.items() if len(curve) > 1}
            return _printed(comparison_sheet(rows, by, views, curves, _glossary(rows[0])), extension)
        case ".csv":
            return as_csv(comparison.records(rows, by))
        case ".xlsx":
            return as_xlsx(_sheets(rows, by))
    return as_json(comparison.comparison_dict(rows))


def schedule_file(outcome: ScheduleOutcome, extension: str) -> bytes:
    match extension:
        case ".html" | ".pdf":
            return _printed(schedule_sheet(outcome, sheet_of), extension)
        case ".csv":
            return as_csv(schedule.member_records(outcome, with_bad_rows=True))
        case ".xlsx":
            return as_xlsx(schedule_workbook(outcome))
    return b"".join(piece.encode() for piece in schedule.json_text(outcome))


def front_file(rows: Sequence[FrontRow], extension: str) -> bytes:
    match extension:
        case ".html" | ".pdf":
            return _printed(front_sheet(rows, _glossary(rows[0].result)), extension)
        case ".csv":
            return as_csv(front.records(rows))
        case ".xlsx":
            # An arrangement may have many rows, so each line says whose it is.
            each = [_sheets([row.result], "arrangement") for row in rows]
            numbered = {
                name: [{"row": number, **line} for number, own in enumerate(each, 1) for line in own[name]]
                for name in ("Parts", "Checks", "Notes")
            }
            return as_xlsx({**each[0], "Summary": front.records(rows), **numbered})
    return as_json(front.front_dict(rows))


def table_file(table: DesignTable, extension: str) -> bytes:
    match extension:
        case ".html" | ".pdf":
            return _printed(table.document(), extension)
        case ".csv":
            return as_csv(table.records())
        case ".xlsx":
            return as_xlsx(table.workbook())
    return as_json(table.to_dict())


def benchmark_file(report: dict[str, Any], extension: str) -> bytes:
    return as_json(report) if extension == ".json" else _printed(benchmark_sheet(report), extension)


def _labels(row: Outcome, by: str) -> dict[str, str]:
    return {"member": row.job["name"], by: comparison.label(row, by), "status": row.status}


def _parts(rows: Sequence[Outcome], by: str) -> Records:
    lines = [{**_labels(row, by), **asdict(part)} for row in rows for part in row.parts]
    return [{key: value for key, value in line.items() if value is not None} for line in lines]


def _sheets(rows: Sequence[Outcome], by: str) -> dict[str, Records]:
    checks = [{**_labels(row, by), **check.figures()} for row in rows for check in row.checks]
    notes = [
        {**_labels(row, by), "type": kind, "note": note}
        for row in rows
        for kind, items in (("warning", row.warnings), ("not checked", row.not_checked))
        for note in items
    ]
    return {
        "Summary": comparison.records(rows, by),
        "Parts": _parts(rows, by),
        "Checks": checks,
        "Notes": notes,
        "Cases": comparison.as_asked(rows).cases,
        "Job": key_records(comparison.as_asked(rows).job),
    }
