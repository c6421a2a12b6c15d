"""Tables as CSV and xlsx. Text never becomes a formula."""

import csv
import io
from collections.abc import Mapping, Sequence
from typing import Any

from optisteel.reports.layout import printable
from optisteel.reports.values import value_text

Records = Sequence[Mapping[str, Any]]


def as_csv(records: Records) -> bytes:
    """With a byte-order mark, without which Excel misreads anything but ASCII."""
    stream = io.StringIO()
    csv.writer(stream).writerows([_inert(cell) for cell in row] for row in _rows(records))
    return stream.getvalue().encode("utf-8-sig")


def _inert(cell: Any) -> Any:
    """CSV has no types, so an apostrophe is the only way to tell a spreadsheet that this is text."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def as_xlsx(sheets: Mapping[str, Records]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book = Workbook()
    book.remove(book.worksheets[0])
    for title, records in sheets.items():
        sheet = book.create_sheet(title)
        for row in _rows(records):
            sheet.append(row)
        for column in sheet.iter_cols():
            for cell in column:
                if isinstance(cell.value, str):
                    cell.data_type = "s"
            column[0].font = Font(bold=True)
            widest = max(len(str(cell.value or "")) for cell in column)
            sheet.column_dimensions[column[0].column_letter].width = min(widest + 2, 70)
        sheet.freeze_panes = "A2"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _rows(records: Records) -> list[list[Any]]:
    header = list(dict.fromkeys(key for record in records for key in record))
    rows: list[list[Any]] = [header, *([record.get(key) for key in header] for record in records)]
    return [list(map(_cell, row)) for row in rows]


def _cell(value: Any) -> Any:
    return printable(value_text(value)) if isinstance(value, str | list | tuple) else value
