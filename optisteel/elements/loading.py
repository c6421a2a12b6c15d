"""The load cases of a job: given directly, in full, or combined by the code."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from optisteel.codes import CODES, loads
from optisteel.core.cases import by_case
from optisteel.core.trace import step
from optisteel.core.units import KN, KNM, Num, Ratio
from optisteel.elements.actions import LATERAL_LOADS, Actions, scaled
from optisteel.elements.job import Job

_LETTERS = {"dead": "DL", "live": "LL", "wind": "WL", "seismic": "EL"}
# About Z / A of a column: a moment over this stresses it as much as an axial load does.
_LEVER_M = 0.15
_UNITS = {"load": ("N", KN), "shear": ("N", KN), "mz": ("Nmm", KNM), "my": ("Nmm", KNM)}


@dataclass(frozen=True)
class LoadCase:
    name: str
    # In the job's units. A moment is one value, or a list of the two at the ends.
    actions: Mapping[str, Any]
    has_wind: bool = False
    # On the permissible stress of steel.
    increase: float = 1.0
    # On dead, live, wind and seismic load, if the code combined them.
    factors: Mapping[str, float] = field(default_factory=dict)

    def ends(self, key: str) -> list[float]:
        value = self.actions.get(key, 0.0)
        if key == "points" and value:
            value = [extreme(point["load"] for point in value) for extreme in (min, max)]
        return value if isinstance(value, list) else [value, value]

    def to_dict(self) -> dict[str, Any]:
        return {"name": self.name, **self.actions, "wind": self.has_wind, "stress_increase": self.increase}


def cases_of(job: Job) -> list[LoadCase]:
    if job.cases is not None:
        return [
            LoadCase(case.name, case.given(), case.wind, _increase(job, is_main=False) if case.wind else 1.0)
            for case in job.cases
        ]
    if job.has_unfactored_loads:
        cases: dict[str, LoadCase] = {}
        for case in _combinations(job):
            # A member with a line load carries its own weight even where that load is zero.
            if "udl" in case.actions or any(any(case.ends(key)) for key in case.actions):
                cases.setdefault(case.name, case)
        return list(cases.values())
    return [LoadCase("", {key: getattr(job, key) for key in job.ACTIONS if getattr(job, key)})]


def _combinations(job: Job) -> Iterator[LoadCase]:
    rules = loads.RULES[job.code]
    for on_dead, on_live in rules.gravity_factors(_are_opposed(job)):
        factors = {"dead": on_dead, "live": on_live}
        yield LoadCase(*_combined(job, factors), factors=factors)
    for lateral in LATERAL_LOADS:
        if getattr(job, lateral) is None:
            continue
        for way in (1, -1) if lateral in job.reversible else (1,):
            for on_dead, on_live, on_lateral in rules.lateral_factors():
                gravity = _combined(job, {"dead": on_dead, "live": on_live})[1]
                factors = {"dead": on_dead, "live": on_live, lateral: way * on_lateral}
                is_main = _is_main(job, _combined(job, {lateral: on_lateral})[1], gravity)
                yield LoadCase(*_combined(job, factors), True, _increase(job, is_main), factors)


def _are_opposed(job: Job) -> bool:
    """Whether less dead load could be worse."""
    dead, live = (LoadCase("", (table or Actions()).given()) for table in (job.dead, job.live))
    pairs = (pair for key in job.ACTIONS for pair in zip(dead.ends(key), live.ends(key), strict=True))
    lifts = any(value < 0 for key in ("udl", "points") for value in dead.ends(key) + live.ends(key))
    # Weight resists overturning and sliding, and then counts at its least (5.5.1.1 of 2007).
    steadies = any(dead.ends("load")) and any(any(live.ends(key)) for key in ("mz", "my", "shear"))
    return lifts or steadies or any(a * b < 0 for a, b in pairs)


def _is_main(job: Job, lateral: Mapping[str, Any], gravity: Mapping[str, Any]) -> bool:
    """Loads across a span are compared like with like."""
    if "load" in job.ACTIONS:
        return _severity(lateral) > _severity(gravity)
    others = _span_sizes(gravity)
    return any(size > others.get(key, 0) for key, size in _span_sizes(lateral).items())


def _span_sizes(actions: Mapping[str, Any]) -> dict[str, float]:
    points = [abs(point["load"]) for point in actions.get("points", ())]
    sizes = {key: np.abs(value).max() for key, value in actions.items() if key != "points"}
    return sizes | {"heaviest point": max(points, default=0), "all points": sum(points)}


def _severity(actions: Mapping[str, Any]) -> float:
    """All the actions as one force."""
    return sum(
        np.abs(value).max() / (_LEVER_M if key in ("mz", "my") else 1) for key, value in actions.items()
    )


def _combined(job: Job, factors: Mapping[str, float]) -> tuple[str, dict[str, Any]]:
    name = ""
    totals: dict[str, Any] = {}
    for load, factor in factors.items():
        if not factor or (table := getattr(job, load)) is None:
            continue
        size = "" if abs(factor) == 1 else f"{abs(factor):g} "
        name += f" {'+' if factor > 0 else '-'} {size}{_LETTERS[load]}"
        for key, value in table.given().items():
            if key == "points":
                totals[key] = totals.get(key, []) + scaled(value, factor)
            else:
                totals[key] = totals.get(key, 0.0) + factor * np.array(value)
    return name.removeprefix(" + ").strip(), {
        key: total if key == "points" else np.round(total, 9).tolist() for key, total in totals.items()
    }


def _increase(job: Job, is_main: bool) -> float:
    """The code allows none where wind or earthquake is the main load."""
    wanted = job.rules.stress_increase
    return (
        loads.RULES[job.code].STEEL_INCREASE
        if wanted == "always" or (wanted == "auto" and not is_main)
        else 1.0
    )


class Loading:
    """A job's actions in N and mm, each with a value for every case.

    Where the permissible stress may rise, the actions are divided by that increase instead, so that
    no clause or bound has to know of it. A result shows them multiplied back.
    """

    def __init__(self, job: Job) -> None:
        self.cases = cases_of(job)
        self._job = job
        self._given = {key for case in self.cases for key in case.actions}
        self._values: dict[str, list[float]] = {}
        self._arrays: dict[tuple[str, int | None], Num] = {}

    @cached_property
    def increase(self) -> Ratio:
        return by_case([case.increase for case in self.cases])

    @cached_property
    def has_increase(self) -> bool:
        return any(case.increase > 1 for case in self.cases)

    @property
    def fastening_factor(self) -> Ratio:
        """On the strength of a fastener, rod or weld, whose increase is less than that of the steel."""
        return self._factor_for(loads.RULES[self._job.code].FASTENING_INCREASE)

    @property
    def friction_grip_factor(self) -> Ratio:
        return self._factor_for(loads.RULES[self._job.code].FRICTION_GRIP_INCREASE)

    def _factor_for(self, own_increase: float) -> Ratio:
        if not self.has_increase:
            return 1
        own = np.minimum(self.increase, own_increase)
        return step("kf", own / self.increase, "", "a fastening's increase in stress over the steel's")

    def values(self, key: str) -> list[float]:
        """Every value of an action, at either end and in any case, in the job's units."""
        if key not in self._values:
            self._values[key] = [value for case in self.cases for value in case.ends(key)]
        return self._values[key]

    def has(self, key: str) -> bool:
        return key in self._given and any(self.values(key))

    def varies(self, key: str) -> bool:
        """Whether a moment differs between the two ends in any case."""
        return key in self._given and self.values(key)[::2] != self.values(key)[1::2]

    def action(self, key: str, symbol: str, title: str, end: int | None = None) -> Num:
        """Signed. Of a moment with two ends, it is the larger unless an `end` is named."""
        if (key, end) not in self._arrays:
            ends = [case.ends(key) for case in self.cases]
            values = [max(both, key=abs) if end is None else both[end] for both in ends]
            self._arrays[key, end] = by_case([float(value) * _UNITS[key][1] for value in values])
        unit, title = _UNITS[key][0], f"{CODES[self._job.code].load_basis} {title}"
        if not self.has_increase:
            return step(symbol, self._arrays[key, end], unit, title)
        whole = step(f"{symbol}w", self._arrays[key, end], unit, title)
        return step(symbol, whole / self.increase_step, unit, "as if at the usual permissible stress")

    @property
    def increase_step(self) -> Ratio:
        return step("ki", self.increase, "", "increase in permissible stress (3.9)")

    def slenderness_row(self, compression_sign: int) -> loads.SlendernessRow:
        """The limit follows from which cases cause compression."""
        pushed = [case for case in self.cases if compression_sign * case.actions.get("load", 0) > 0]
        gravity = loads.GRAVITY_COMPRESSION if compression_sign > 0 else loads.REVERSING_TIE
        if not self.has("load"):
            return gravity if compression_sign > 0 else loads.ALWAYS_IN_TENSION
        if any(not case.has_wind for case in pushed):
            return gravity
        return loads.WIND_COMPRESSION if pushed else loads.ALWAYS_IN_TENSION
