"""Numbers that remember their formula.

A search passes arrays through the clause functions. While `recording`, the same functions get
`Term`s instead, so the printed working is the calculation itself and not a copy of it.
"""

import operator
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Self

import numpy as np

from optisteel.core.units import Num

_recording = ContextVar("recording", default=False)
_tracing = ContextVar("tracing", default=False)
_OPERATORS = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/", "power": "^"}
_FUNCTIONS = {"minimum": "min", "maximum": "max", "absolute": "abs", "arctan": "atan"}


class Constant(float):
    """A number that a formula shows by its symbol. With a title, it gets a line of the working."""

    symbol: str
    title: str
    unit: str

    def __new__(cls, value: float, symbol: str = "", title: str = "", unit: str = "") -> Self:
        constant = super().__new__(cls, value)
        constant.symbol, constant.title, constant.unit = symbol, title, unit
        return constant

    def __truediv__(self, other: Num) -> Num:
        """As NumPy divides: by a zero size it gives infinity, which fails a check, and raises nothing."""
        return np.divide(self, other) if type(other) is np.float64 else super().__truediv__(other)


PI = Constant(np.pi, "pi")


def plain(quantity: Num) -> Num:
    """The bare value, for table look-ups and anything else that the working need not show."""
    return quantity.value if type(quantity) is Term else quantity


def _arithmetic(sign: str, apply: Callable[[Any, Any], Any]) -> tuple[Any, Any]:
    def forward(term: "Term", other: Num) -> "Term":
        return Term(apply(term.value, plain(other)), sign, (term, other))

    def reflected(term: "Term", other: Num) -> "Term":
        return Term(apply(other, term.value), sign, (other, term))

    return forward, reflected


def _comparison(apply: Callable[[Any, Any], Any]) -> Any:
    return lambda term, other: apply(term.value, plain(other))


class Term:
    """One value, the operation that gave it and, if it is a line of the working, its label."""

    __slots__ = ("label", "operands", "operation", "value")

    def __init__(
        self,
        value: Num,
        operation: str,
        operands: tuple[Num, ...],
        label: tuple[str, str, str] | None = None,
    ) -> None:
        self.value = value
        self.operation = operation
        self.operands = operands
        self.label = label

    __add__, __radd__ = _arithmetic("+", operator.add)
    __sub__, __rsub__ = _arithmetic("-", operator.sub)
    __mul__, __rmul__ = _arithmetic("*", operator.mul)
    __truediv__, __rtruediv__ = _arithmetic("/", operator.truediv)
    __pow__, __rpow__ = _arithmetic("^", operator.pow)
    __lt__ = _comparison(operator.lt)
    __le__ = _comparison(operator.le)
    __gt__ = _comparison(operator.gt)
    __ge__ = _comparison(operator.ge)

    def __float__(self) -> float:
        return float(self.value)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Num) -> Num:
        value = ufunc(*map(plain, inputs))
        if value.dtype == bool:
            return value
        name = ufunc.__name__
        return Term(value, _OPERATORS.get(name) or _FUNCTIONS.get(name, name), inputs)

    def __array_function__(self, function: Any, types: Any, args: tuple[Num, ...], kwargs: Any) -> Num:
        if function is not np.where:
            return NotImplemented
        condition, chosen, otherwise = args
        if np.ndim(condition) == 0:
            return chosen if condition else otherwise
        # It differs by load case, and the working shows the branch of the case that governs.
        return Term(np.where(*map(plain, args)), "where", args)


def step(symbol: str, value: Num, unit: str = "", title: str = "") -> Num:
    """Name a value as a line of the working. Unless formulas are being recorded, it passes through."""
    if not _tracing.get():
        return value
    operands = (value,) if type(value) is Term else ()
    return Term(np.float64(plain(value)), "=", operands, (symbol, unit, title))


def is_recording() -> bool:
    return _recording.get()


def is_tracing() -> bool:
    """Whether steps keep their formulas, which a value that is kept from an untraced run would lack."""
    return _tracing.get()


@contextmanager
def recording(formulas: bool = True) -> Iterator[None]:
    """While one design is written down. Without its formulas, it has the same figures in less time."""
    tokens = _recording.set(True), _tracing.set(formulas)
    try:
        yield
    finally:
        _recording.reset(tokens[0])
        _tracing.reset(tokens[1])
