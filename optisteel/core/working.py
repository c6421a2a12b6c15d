"""Turns traced terms into lines that a checker can follow with a calculator."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from optisteel.core.cases import has_cases, in_case
from optisteel.core.check import Check
from optisteel.core.trace import Constant, Term
from optisteel.core.units import Num

_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_ATOM = 4


@dataclass(frozen=True)
class Step:
    """`symbol = formula = numbers = value unit`. A given value has no formula or numbers."""

    symbol: str
    title: str
    formula: str
    numbers: str
    value: float | None
    unit: str


def figure(value: float) -> str:
    """Six significant figures: enough for the next line to be recomputed from the print."""
    if abs(value) >= 1e7:
        return f"{value:.6g}".replace("e+0", "e").replace("e+", "e")
    return np.format_float_positional(value, 6, fractional=False, trim="-")


class Working:
    """The working of one design. Each line is written once, under the first check that needs it.

    Spelling it out costs more than the checks themselves, so it waits until someone reads it.
    """

    def __init__(self, checks: Sequence[Check], case_names: Sequence[str] = ()) -> None:
        self._case_names = case_names
        self._case = 0
        self._checks = checks
        self._symbols: dict[tuple[int, int], str] = {}
        self._written: dict[tuple[str, ...], str] = {}
        self._uses: Counter[str] = Counter()
        self._lines: list[Step] = []

    @cached_property
    def by_check(self) -> dict[str, tuple[str, list[Step]]]:
        """The condition that each check tests, and the new lines that lead to it."""
        with np.errstate(all="ignore"):
            return {check.id: self._write(check) for check in self._checks}

    def _write(self, check: Check) -> tuple[str, list[Step]]:
        self._lines, self._case = [], check.governing()[0] or 0
        demand = self._side("demand", check.demand, check.unit)
        return f"{demand} <= {self._side('limit', check.capacity, check.unit)}", self._lines

    def _side(self, name: str, quantity: Num, unit: str) -> str:
        quantity = self._branch(quantity)
        formula, numbers, _ = self._spell(quantity)
        if type(quantity) is not Term or quantity.label:
            return formula
        self._lines.append(_line(name, "", formula, numbers, self._value(quantity), unit))
        return name

    def _value(self, quantity: Num) -> float:
        return float(in_case(quantity, self._case))

    def _branch(self, quantity: Num) -> Num:
        while type(quantity) is Term and quantity.operation == "where":
            condition, chosen, otherwise = quantity.operands
            quantity = chosen if in_case(condition, self._case) else otherwise
        return quantity

    def _symbol(self, term: Term, label: tuple[str, str, str]) -> str:
        key = id(term), self._case if has_cases(term) else 0
        if key not in self._symbols:
            symbol, unit, title = label
            formula, numbers, _ = self._spell(term.operands[0]) if term.operands else ("", "", 0)
            if has_cases(term) and not term.operands:
                title = f"{title}, {self._case_names[self._case]}"
            self._symbols[key] = self._once(_line(symbol, title, formula, numbers, self._value(term), unit))
        return self._symbols[key]

    def _constant(self, constant: Constant) -> str:
        line = _line(constant.symbol, constant.title, "", "", float(constant), constant.unit)
        return self._once(line) if constant.title else constant.symbol

    def _once(self, line: Step) -> str:
        """Write a line unless it is already written, and give its symbol."""
        identity = (line.symbol, line.title, line.formula, "" if line.value is None else figure(line.value))
        if identity not in self._written:
            # A clause used twice gives two values; a suffix keeps them apart.
            self._uses[line.symbol] += 1
            uses = self._uses[line.symbol]
            self._written[identity] = line.symbol if uses == 1 else f"{line.symbol}_{uses}"
            self._lines.append(replace(line, symbol=self._written[identity]))
        return self._written[identity]

    def _spell(self, quantity: Num) -> tuple[str, str, int]:
        """In symbols, in numbers, and how tightly the outermost operation binds."""
        quantity = self._branch(quantity)
        if type(quantity) is not Term or quantity.label:
            number = figure(self._value(quantity))
            number = f"({number})" if number.startswith("-") else number
            if type(quantity) is Term and quantity.label:
                return self._symbol(quantity, quantity.label), number, _ATOM
            return self._constant(quantity) if isinstance(quantity, Constant) else number, number, _ATOM
        sign = quantity.operation
        if sign in _PRECEDENCE:
            return self._spell_arithmetic(sign, *quantity.operands)
        formulas, numbers, _ = zip(*map(self._spell, self._arguments(quantity)), strict=True)
        return f"{sign}({', '.join(formulas)})", f"{sign}({', '.join(numbers)})", _ATOM

    def _arguments(self, call: Term) -> Iterator[Num]:
        """A least of leasts reads better as one."""
        for operand in map(self._branch, call.operands):
            if call.operation in ("min", "max") and getattr(operand, "operation", "") == call.operation:
                yield from self._arguments(operand)
            else:
                yield operand

    def _spell_arithmetic(self, sign: str, left: Num, right: Num) -> tuple[str, str, int]:
        left, right = self._branch(left), self._branch(right)
        neutral = 0 if sign in "+-" else 1
        if _is_literal(right, neutral):
            return self._spell(left)
        if sign in "+*" and _is_literal(left, neutral):
            return self._spell(right)
        binding = _PRECEDENCE[sign]
        first = self._bracketed(left, binding + (sign == "^"))
        second = self._bracketed(right, binding + (sign in "-/^"))
        joint = sign if sign == "^" else f" {sign} "
        return first[0] + joint + second[0], first[1] + joint + second[1], binding

    def _bracketed(self, quantity: Num, needed: int) -> tuple[str, str]:
        formula, numbers, binding = self._spell(quantity)
        return (formula, numbers) if binding >= needed else (f"({formula})", f"({numbers})")


def _is_literal(quantity: Num, value: float) -> bool:
    return not isinstance(quantity, Term | Constant) and not has_cases(quantity) and quantity == value


def _line(symbol: str, title: str, formula: str, numbers: str, value: float, unit: str) -> Step:
    return Step(symbol, title, formula, numbers, value if math.isfinite(value) else None, unit)
