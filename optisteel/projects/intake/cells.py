"""Reads the cells of one column as values of a job key, in its bare unit."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from optisteel.catalogue import EDITIONS
from optisteel.core.errors import InputError
from optisteel.core.numbers import AmbiguousNumber, parse_number
from optisteel.core.units import size_in, split_quantity
from optisteel.projects.intake.keys import Field
from optisteel.readers.grids import Cell
from optisteel.readers.job_file import value_in
from optisteel.sources import located

CellReader = Callable[[Cell], Any]
FLAGS = {"true": True, "yes": True, "false": False, "no": False}
BLANKS = frozenset(["", "-", "–", "—"])
# An action under this size is plausible in kN or kNm, so it is spared the job's slower check.
_SURELY_PLAUSIBLE = 10_000


class NoQuantity(InputError):
    """The cell is not a number, with or without a unit of the right kind."""


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def as_id(cell: Cell) -> str:
    """A data frame with blank repeats saves beam 7 as 7.0."""
    text = as_text(cell)
    return text[:-2] if text.endswith(".0") and text[:-2].isdigit() else text


def scale_of(unit: str, bare: str) -> float:
    size = size_in(unit, bare) if unit else 1.0
    if size is None:
        advice = f"Use {bare}, or another unit of that quantity." if bare else "It takes none."
        raise InputError(f"'{unit}' is not a unit of this column. {advice}")
    return size


def quantity(cell: Cell, mark: str, scale: float, bare: str) -> float:
    """A unit in the cell overrides that of its heading, whose size is `scale`."""
    try:
        number = parse_number(cell, mark) if isinstance(cell, str) else cell
    except AmbiguousNumber as error:
        raise InputError(f"{error}.") from None
    except ValueError as error:
        digits, unit = split_quantity(as_text(cell)) or ("", "")
        if not unit or (size := size_in(unit, bare)) is None:
            raise NoQuantity(f"{error}.") from None
        return quantity(digits, mark, size, bare)
    return number if scale == 1 else float(f"{number * scale:.12g}")


class KeyReader:
    """`mark` is the file's decimal mark, or '' if that is unknown."""

    def __init__(self, field: Field, unit: str, mark: str, is_action: bool) -> None:
        self._field, self._mark, self._is_action = field, mark, is_action
        self._scale = scale_of(unit, field.unit)
        self._seen: dict[Cell, Any] = {}

    def read(self, cell: Cell) -> Any:
        if self._is_action and not (isinstance(cell, str) and "," in cell):
            try:
                value = quantity(cell, self._mark, self._scale, self._field.unit)
                if -_SURELY_PLAUSIBLE < value < _SURELY_PLAUSIBLE:
                    return value
            except InputError:
                pass
        if cell not in self._seen:
            self._seen[cell] = self._checked(cell)
        return self._seen[cell]

    def read_load(self, cell: Cell) -> Any:
        """Of `dead` and its like: an axial load or a table of actions."""
        text = cell if isinstance(cell, str) else ""
        if text.startswith("{") and (actions := value_in(text)):
            self._require_bare(text)
            return actions
        return self.read(cell)

    def _checked(self, cell: Cell) -> Any:
        text = as_text(cell)
        try:
            value = self._value(cell)
            held = self._field.read(value)
        except InputError:
            if text.casefold() not in FLAGS or self._field.unit:
                raise
            value = held = self._field.read(FLAGS[text.casefold()])
        return held if isinstance(held, str | int | float) else value

    def _value(self, cell: Cell) -> Any:
        field, text = self._field, as_text(cell)
        if text.startswith(("[", "{")) and (structure := value_in(text)) is not None:
            is_flat = isinstance(structure, list) and not any(isinstance(x, list | dict) for x in structure)
            if not (is_flat and field.unit):
                self._require_bare(text)
                return structure
            return [
                quantity(each if isinstance(each, float) else str(each), ".", self._scale, field.unit)
                for each in structure
            ]
        if field.is_list and isinstance(cell, str) and len(items := self._items(text)) > 1:
            return [self._single(item) for item in items]
        return self._single(cell)

    def _items(self, text: str) -> list[str]:
        text = text.strip("[] ")
        if ";" in text or not self._field.unit:
            items = re.split(";" if self._field.unit else "[;,]", text)
            return [item.strip() for item in items if item.strip()]
        if self._mark != "," and re.fullmatch(r"[+-]?\d+,(?!\d{3}$)\d+", text):
            first, second = text.split(",")
            raise InputError(f"'{text}' can be read two ways: write {first}.{second} or [{first}, {second}].")
        return [item.strip() for item in re.split(r",(?=[\s+-])", text)]

    def _single(self, cell: Cell) -> Any:
        try:
            number = quantity(cell, self._mark, self._scale, self._field.unit)
        except NoQuantity:
            # A word may be a value too, as `full` is in place of a spacing. The key's own reader decides.
            self._require_bare(as_text(cell))
            return cell
        return int(number) if not self._field.unit and number.is_integer() else number

    def _require_bare(self, text: str) -> None:
        """Numbers inside text that is passed on as it stands would miss the unit of their heading."""
        if self._scale != 1 and re.search(r"\d", text):
            raise InputError(f"'{text[:60]}' is not a number, so the heading's unit cannot apply to it.")


def file_reader(key: str, folder: Path | None) -> CellReader:
    """For a key that may name a file, which is found from the schedule's folder. An upload has none."""

    def read(cell: Cell) -> Any:
        text = as_text(cell)
        if text.startswith("{") and key != "catalogue":
            value = value_in(text)
            job = value.get("job") if isinstance(value, dict) else None
            if (
                folder is None
                and isinstance(job, dict)
                and str(job.get("catalogue")) not in (*EDITIONS, "None")
            ):
                raise InputError("an uploaded schedule cannot name another file.")
            return value or text
        if key == "catalogue" and text.casefold() in EDITIONS:
            return text.casefold()
        if key != "catalogue" and not text.casefold().endswith(".json"):
            return text
        if folder is None:
            raise InputError("an uploaded schedule cannot name another file.")
        return located(text, folder)

    return read
