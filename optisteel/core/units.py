"""Quantities. Inside the package everything is in N, mm and MPa; this module is the edge."""

import math
import re
import unicodedata
from dataclasses import dataclass
from typing import Any, TypeAlias

from optisteel.core.errors import InputError
from optisteel.core.numbers import parse_number

# One formula serves a float, an array of candidates and a traced term, so these only name units.
Num: TypeAlias = Any
Ratio: TypeAlias = Any
Mm: TypeAlias = Any
Mm2: TypeAlias = Any
Mm3: TypeAlias = Any
Mm4: TypeAlias = Any
MPa: TypeAlias = Any
Newton: TypeAlias = Any
Nmm: TypeAlias = Any
Kg: TypeAlias = Any

STEEL_KG_PER_MM3 = 7850e-9
KN = 1e3
KNM = 1e6
METRE = 1e3
GRAVITY = 9.80665
STEEL_N_PER_MM3 = GRAVITY * STEEL_KG_PER_MM3

_METRES = {"m": 1.0, "cm": 1e-2, "mm": 1e-3, "ft": 0.3048, "in": 0.0254}
_TONNES = dict.fromkeys(["t", "tf", "tonne", "tonnes", "MT"], GRAVITY)
_KILONEWTONS = {"kN": 1.0, "N": 1e-3, "MN": 1e3, "kgf": GRAVITY / 1e3, "kip": 4.4482216152605, **_TONNES}
_KILONEWTON_METRES = {
    "kNm": 1.0,
    "Nm": 1e-3,
    "Nmm": 1e-6,
    "kNmm": 1e-3,
    "tm": GRAVITY,
    "kipft": 1.3558179483314,
}
_KILOPASCALS = {"kN/m2": 1.0, "kPa": 1.0, "N/m2": 1e-3, "t/m2": GRAVITY, "MPa": 1e3, "N/mm2": 1e3}
_MEGAPASCALS = {"MPa": 1.0, "N/mm2": 1.0, "kgf/cm2": GRAVITY / 100, "ksi": 6.894757293168}
_DEGREES = {"degrees": 1.0, "deg": 1.0, "°": 1.0}
_FAMILIES = (
    _METRES,
    {**_KILONEWTONS, "kg": GRAVITY / 1e3, "lb": 4.4482216152605e-3},
    _KILONEWTON_METRES,
    _MEGAPASCALS,
    _KILOPASCALS,
    _DEGREES,
)
# `ton` is left out: it is 1000 kg to some and 2000 lb to others.
_SPELLINGS = {
    **dict.fromkeys(["metre", "metres", "meter", "meters"], "m"),
    **dict.fromkeys(["tonf", "mton"], "t"),
    "kips": "kip",
    "lbf": "lb",
}

# Punctuation is no unit: some programs write -80 as 80-.
_QUANTITY = re.compile(r"([+-]?[\d., ]*\d[.]?(?:[eE][+-]?\d+)?)\s*((?:[^\s^·⋅.*–-].*(?<![–-]))?)")


@dataclass(frozen=True)
class Measure:
    """A kind of quantity: its bare unit, the others it may be written in, and what is plausible."""

    units: dict[str, float]
    bare: str
    least: float
    most: float

    def read(self, given: object) -> float:
        """The value in the bare unit, from a number or from text such as '100 t'."""
        number, unit = self._split(given)
        value = number if unit == self.bare else float(f"{number * self._size(unit):.12g}")
        if not math.isfinite(value):
            raise InputError(f"must be a finite number, not {given}")
        if value <= 0 < self.least:
            raise InputError(f"must be greater than zero, not {given}")
        if not self.least <= value <= self.most:
            expected = f"{self.least:g} to {self.most:g} {self.bare}".strip()
            found = f"{number:.10g} {unit}".strip()
            raise InputError(f"{found} is implausible (expected {expected}).{self._likely(number)}")
        return value

    def _size(self, unit: str) -> float:
        return self.units[unit] / self.units[self.bare]

    def _likely(self, number: float) -> str:
        for unit in ("mm", "m", "N", "Nmm", "kgf/cm2", "MPa"):
            if unit in self.units and self.least <= number * self._size(unit) <= self.most:
                return f' Did you mean "{number:.10g} {unit}"?'
        return ""

    def _split(self, given: object) -> tuple[float, str]:
        if not isinstance(given, str):
            if isinstance(given, bool) or not hasattr(given, "__float__"):
                raise InputError(f"must be a number, not {given!r}")
            try:
                return float(given), self.bare
            except (OverflowError, TypeError, ValueError):
                raise InputError("must be a finite number") from None
        if (parts := split_quantity(given)) is None:
            raise InputError(f"must be a finite number, not {given!r}")
        digits, named = parts
        written = _folded(named) or self.bare.casefold()
        for unit in self.units:
            if unit.casefold() == written:
                return _read_number(digits), unit
        choices = f"use one of {', '.join(self.units)}" if self.bare else "it takes none"
        raise InputError(f"'{named}' is not a unit of this quantity; {choices}")


def _folded(unit: str) -> str:
    plain = re.sub(r"[\s^·⋅.*–-]", "", unicodedata.normalize("NFKC", unit)).casefold()
    return _SPELLINGS.get(plain, plain)


def size_in(unit: str, bare: str) -> float | None:
    """How many of `bare` make one `unit`, or None if that is no unit of the same quantity."""
    written = _folded(unit)
    if written == _folded(bare):
        return 1.0
    for family in _FAMILIES:
        sizes = {name.casefold(): size for name, size in family.items()}
        if bare in family and written in sizes:
            return sizes[written] / family[bare]
    return _size_of_compound(written, bare)


def _size_of_compound(written: str, bare: str) -> float | None:
    """A moment or a line load, in any force and any length."""
    joiner, power = {"kNm": ("", 1), "kN/m": ("/", -1)}.get(bare, ("", 0))
    for length, metres in _METRES.items():
        if power and written.endswith(joiner + length):
            kilonewtons = size_in(written.removesuffix(joiner + length), "kN")
            if kilonewtons is not None:
                return kilonewtons * metres**power
    return None


def split_quantity(text: str) -> tuple[str, str] | None:
    """The number as it is written, and the unit or ''."""
    match = _QUANTITY.fullmatch(unicodedata.normalize("NFKC", text).replace("−", "-").strip())
    return match and (match[1], match[2])


def _read_number(text: str) -> float:
    try:
        # Job files are written with a decimal point, so only a comma can be ambiguous.
        return parse_number(text, "" if "," in text else ".")
    except ValueError as error:
        raise InputError(str(error)) from None


def force(least: float = 0.01, most: float = 999_999) -> Measure:
    return Measure(_KILONEWTONS, "kN", least, most)


def moment(least: float = -99_999, most: float = 99_999) -> Measure:
    return Measure(_KILONEWTON_METRES, "kNm", least, most)


def line_load(least: float = -9_999, most: float = 9_999) -> Measure:
    return Measure({"kN/m": 1.0, "N/mm": 1.0, "N/m": 1e-3, "t/m": GRAVITY}, "kN/m", least, most)


def pressure(least: float, most: float) -> Measure:
    return Measure(_KILOPASCALS, "kN/m2", least, most)


def distance(least: float = 0.1, most: float = 200) -> Measure:
    return Measure(_METRES, "m", least, most)


def dimension(least: float, most: float) -> Measure:
    return Measure(_METRES, "mm", least, most)


def stress(least: float, most: float) -> Measure:
    return Measure(_MEGAPASCALS, "MPa", least, most)


def angle(least: float, most: float) -> Measure:
    return Measure(_DEGREES, "degrees", least, most)


def number(least: float, most: float) -> Measure:
    return Measure({"": 1.0}, "", least, most)


def whole_number(given: object, least: int, most: int) -> int:
    value = number(least, most).read(given)
    if not value.is_integer():
        raise InputError(f"must be a whole number, not {given}")
    return int(value)


SECONDS = Measure({"s": 1.0, "min": 60.0}, "s", 1e-6, 1e7)
