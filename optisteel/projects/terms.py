"""The terms on which a schedule is designed, read from what the user typed."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from optisteel.core import units
from optisteel.core.errors import InputError, about_key
from optisteel.elements.kinds import kind_named

_MOST_SECTIONS = 2000
_LONGEST_CURVE = 100
_MOST_JOBS = 61


@dataclass(frozen=True)
class Terms:
    # The overall limits to solve for, ascending. The members are designed to the last.
    max_sections: tuple[int, ...] = ()
    max_by_kind: Mapping[str, int] = field(default_factory=dict)
    setup: float = 0.0
    # A share of the objective, not a percentage.
    gap: float = 0.0
    time_limit: float | None = None
    jobs: int = 1
    scheduler: str | None = None


def read_terms(
    max_sections: Any = None,
    setup: Any = None,
    gap: Any = None,
    time_limit: Any = None,
    jobs: Any = None,
    scheduler: str | None = None,
) -> Terms:
    if jobs is not None and scheduler is not None:
        raise InputError("jobs and scheduler both say where to run; give only one of them.")
    with about_key("max_sections"):
        overall, by_kind = _limits(max_sections)
    with about_key("setup"):
        charge = units.number(0, 1e9).read(0 if setup is None else setup)
    with about_key("gap"):
        percent = units.number(0, 100).read(0 if gap is None else str(gap).removesuffix("%"))
    with about_key("time_limit"):
        seconds = None if time_limit is None else units.SECONDS.read(time_limit)
    with about_key("jobs"):
        processes = 1 if jobs is None else units.whole_number(jobs, 1, _MOST_JOBS)
    return Terms(overall, by_kind, charge, percent / 100, seconds, processes, scheduler)


def _limits(given: Any) -> tuple[tuple[int, ...], dict[str, int]]:
    if given is None:
        return (), {}
    if isinstance(given, range):
        if given.step != 1 or not given:
            raise InputError("a range must rise in steps of one, such as range(1, 13).")
        given = f"{given[0]}:{given[-1]}"
    elif isinstance(given, Mapping):
        given = [f"{kind}={most}" for kind, most in given.items()]
    listed = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    overall: tuple[int, ...] = ()
    by_kind: dict[str, int] = {}
    for item in (part.strip() for each in listed for part in str(each).split(",")):
        kind, equals, most = item.rpartition("=")
        name = kind_named(kind).name if equals else ""
        if name in by_kind or (overall and not name):
            raise InputError(f"the {name or 'overall'} limit is given twice. For a curve, write 1:12.")
        if name:
            by_kind[name] = units.whole_number(most, 1, _MOST_SECTIONS)
        else:
            overall = _span(most)
    return overall, by_kind


def _span(text: str) -> tuple[int, ...]:
    if not re.fullmatch(r"[-+\d. ]+(:[-+\d. ]+)?", text):
        raise InputError(f"'{text}' is not a number (6), a range (1:12) or a kind's limit (column=4).")
    ends = [units.whole_number(end, 1, _MOST_SECTIONS) for end in text.split(":")]
    if not 0 <= ends[-1] - ends[0] < _LONGEST_CURVE:
        raise InputError(f"a range must rise, and hold at most {_LONGEST_CURVE} values, unlike {text}.")
    return tuple(range(ends[0], ends[-1] + 1))
