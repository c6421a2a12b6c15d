"""The raw cells of an xlsx workbook.

The XML is read directly: an analysis export has millions of cells, and openpyxl needs one slow pass for the
values and another to tell a formula that was never calculated from a blank.
"""

import io
import posixpath
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from optisteel.core.errors import InputError
from optisteel.readers.grids import MOST_COLUMNS, Cell, Grid, require_few_cells, require_few_rows, tidy_cell

LARGEST_UNPACKED_MB = 600
# The built-in number formats that show a date or a time.
_DATE_FORMATS = {*range(14, 23), *range(45, 48)}


def workbook_grids(data: bytes, path: Path) -> dict[str, Grid]:
    """The sheets by name. A hidden one has no rows."""
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED_MB * 2**20:
                raise InputError(f"{path} is too large: it unpacks to more than {LARGEST_UNPACKED_MB} MB.")
            return _Workbook(archive, path).grids()
    except InputError:
        raise
    except Exception as error:  # Damage shows in the archive, the XML or a reference, as almost any error.
        raise InputError(f"{path} is not an xlsx workbook, or is damaged. Save it as xlsx or CSV.") from error


class _Workbook:
    def __init__(self, archive: ZipFile, path: Path) -> None:
        self._archive, self._path, self._cells_read = archive, path, 0
        main = self._parts_of("")["officeDocument"]
        self._parts = self._parts_of(main)
        book = fromstring(archive.read(main))
        self._space = book.tag.removesuffix("workbook")
        self._sheets = {
            sheet.attrib["name"]: self._parts[next(to for name, to in sheet.items() if name.endswith("}id"))]
            if sheet.get("state", "visible") == "visible"
            else None
            for sheet in book.iter(f"{self._space}sheet")
        }
        require_few_rows(sum(map(self._row_count, filter(None, self._sheets.values()))), path)
        self._strings = [self._text(item) for item in self._elements(self._parts.get("sharedStrings"), "si")]
        self._date_styles = set(self._styles_of_dates())

    def grids(self) -> dict[str, Grid]:
        return {name: list(self._rows(part)) for name, part in self._sheets.items()}

    def _parts_of(self, owner: str) -> dict[str, str]:
        """The files that `owner` refers to, by their id and by their type."""
        folder, name = posixpath.split(owner)
        links = fromstring(self._archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        return {
            key: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            for link in links
            for key in (link.attrib["Id"], link.attrib["Type"].rpartition("/")[2])
        }

    def _row_count(self, part: str) -> int:
        with self._archive.open(part) as file:
            return sum(chunk.count(b"row>") for chunk in iter(lambda: file.read(2**22), b""))

    def _elements(self, part: str | None, name: str) -> Iterator[Element]:
        if part is None:
            return
        tag = self._space + name
        with self._archive.open(part) as file:
            for _, element in iterparse(file):
                if element.tag == tag:
                    yield element
                    element.clear()

    def _text(self, item: Element) -> Cell:
        runs = [item, *item.findall(f"{self._space}r")]
        text = "".join(run.findtext(f"{self._space}t") or "" for run in runs)
        return tidy_cell(text.replace("_x000D_", " "))

    def _styles_of_dates(self) -> Iterator[str]:
        """A spreadsheet turns `1-2` into a date, whose serial number must not pass for a load."""
        dates = set(_DATE_FORMATS)
        for own in self._elements(self._parts.get("styles"), "numFmt"):
            code = re.sub(r'"[^"]*"|\[[^]]*]|[\\_*].', "", own.get("formatCode", ""))
            if re.search("[dmyhs]", code, re.IGNORECASE) and not re.search("[#0]", code):
                dates.add(int(own.attrib["numFmtId"]))
        for styles in self._elements(self._parts.get("styles"), "cellXfs"):
            yield from (str(at) for at, style in enumerate(styles) if int(style.get("numFmtId", 0)) in dates)

    def _rows(self, part: str | None) -> Iterator[tuple[int, list[Cell]]]:
        number = 0
        for row in self._elements(part, "row"):
            number = int(row.get("r", number + 1))
            cells = self._cells(row)
            self._cells_read += len(cells)
            require_few_cells(self._cells_read, self._path)
            if cells:
                yield number, cells

    def _cells(self, row: Element) -> list[Cell]:
        cells: list[Cell] = []
        position, value_tag = -1, f"{self._space}v"
        for cell in row:
            place = cell.get("r")
            position = _position(place.rstrip("0123456789")) if place else position + 1
            text, kind = cell.findtext(value_tag), cell.get("t", "n")
            if text and kind == "n" and cell.get("s") not in self._date_styles:
                value: Cell = float(text)
            else:
                value = self._strings[int(text)] if text and kind == "s" else self._other(cell, kind, text)
            if value != "" and position < MOST_COLUMNS:
                if position > len(cells):
                    cells += [""] * (position - len(cells))
                cells.append(value)
        return cells

    def _other(self, cell: Element, kind: str, text: str | None) -> Cell:
        if text:
            return {"n": f"date {text}", "b": str(text == "1")}.get(kind) or tidy_cell(text)
        if (inline := cell.find(f"{self._space}is")) is not None:
            return self._text(inline)
        # A formula that was never calculated has no value. It is kept as text, so as not to pass for a blank.
        formula = cell.findtext(f"{self._space}f")
        return "" if formula is None or (kind == "str" and text == "") else tidy_cell(f"={formula}")


@cache
def _position(letters: str) -> int:
    return sum(26**power * (ord(letter) - ord("A") + 1) for power, letter in enumerate(letters[::-1])) - 1
