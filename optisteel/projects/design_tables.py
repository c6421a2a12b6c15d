"""`table`: a column's capacity by section and length, or its lightest design by load and length."""

import math
from collections.abc import Iterable, Mapping
from itertools import product
from typing import Any

from optisteel.codes import CODES
from optisteel.core import units
from optisteel.core.errors import InputError, about_key
from optisteel.core.result import Outcome
from optisteel.elements import designing
from optisteel.elements.job import Job
from optisteel.elements.kind import Contradicted
from optisteel.elements.kinds import changed, kind_named
from optisteel.elements.outcome import describe
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.reports.design_tables import DesignTable
from optisteel.search.domains import Named
from optisteel.search.progress import Watcher
from optisteel.search.review import Review
from optisteel.search.space import Space
from optisteel.sources import Source, is_file, job_from

_MOST_VALUES = 100
_MOST_DESIGNS = 1000
_ONE_SECTION = ("rolled", "hollow")
_BENDING = ("mz", "my", "shear", "eccentricity_z", "eccentricity_y")
_USE_LOADS = "Give `loads` for a table of lightest designs."


def design_table(
    source: Source, lengths: Any, loads: Any, keys: Mapping[str, Any], watcher: Watcher | None = None
) -> DesignTable:
    if isinstance(source, str) and not is_file(source):
        _require_column(kind_named(source).name)
    for key in ("length", "load"):
        if keys.get(key) is not None:
            raise InputError(f"{key}: a table takes `{key}s`, as a list or as FIRST:LAST:STEP.")
    with about_key("lengths"):
        lengths = _values(lengths, units.distance())
    with about_key("loads"):
        loads = None if loads is None else _values(loads, units.force())
    # A load lets a job with moments be read, so that the refusal below can name them.
    job = job_from(source, {**keys, "length": lengths[0], "load": loads[0] if loads else 1})
    _require_column(job.kind)
    if loads and len(loads) * len(lengths) > _MOST_DESIGNS:
        raise InputError(f"loads and lengths: that is more than {_MOST_DESIGNS} designs. Take longer steps.")
    rows, unchecked = _lightest(job, lengths, loads, watcher) if loads else _capacities(job, lengths, watcher)
    common = {key: value for key, value in job.to_dict().items() if key not in ("length", "load")}
    return DesignTable(common, CODES[job.code].load_basis, lengths, loads, rows, unchecked)


def _require_column(kind: str) -> None:
    if kind != "column":
        raise InputError(f"kind: tables are made for a column, not a {kind}.")


def _values(given: Any, measure: units.Measure) -> list[float]:
    """A list, or FIRST:LAST:STEP, which takes in the last if a step lands on it."""
    if given is None:
        raise InputError("missing. Give a list such as 3,4,5 or a range such as 2:8:0.5.")
    if isinstance(given, str) and ":" in given:
        if given.count(":") != 2:
            raise InputError(f"a range is FIRST:LAST:STEP, such as 2:8:0.5, not '{given}'.")
        first, last, step = map(measure.read, given.split(":"))
        if last < first:
            raise InputError(f"'{given}' must run upward.")
        count = min(math.floor((last - first) / step + 1e-9), _MOST_VALUES) + 1
        given = [round(first + place * step, 9) for place in range(count)]
    elif isinstance(given, str):
        given = given.strip("[]").split(",")
    values = sorted(set(map(measure.read, given if isinstance(given, Iterable) else [given])))
    if not 1 <= len(values) <= _MOST_VALUES:
        raise InputError(f"give from 1 to {_MOST_VALUES} values.")
    return values


def _capacities(
    job: Job, lengths: list[float], watcher: Watcher | None
) -> tuple[list[dict[str, Any]], list[str]]:
    if bending := [key for key in _BENDING if getattr(job, key)]:
        raise InputError(f"{bending[0]}: a table of capacities is for axial load alone. {_USE_LOADS}")
    arrangements = [name for name in arrangements_of(job) if name in _ONE_SECTION]
    if not arrangements or len(arrangements) < len(job.arrangements or ()):
        raise InputError(f"arrangements: only rolled and hollow have a capacity by section. {_USE_LOADS}")
    if "section" in job.design.given():
        raise InputError(
            "design.section: a table lists the sections of `series`. For one section use `check`."
        )
    rows: dict[str, dict[str, Any]] = {}
    for done, length in enumerate(lengths):
        if watcher:
            watcher("Lengths", done, len(lengths))
        column = changed(job, {"length": length, "load": None})
        for space in _spaces(column, arrangements):
            sections = Review(space, {}, formulas=False).searched["section"]
            assert isinstance(sections, Named)
            for row in sorted(sections.rows, key=lambda row: sections.masses[row]):
                name = str(sections.label(row))
                blank = {"section": name, "mass_kg_per_m": round(float(sections.masses[row]), 2)}
                cell = _capacity(
                    describe(Review(space, {"section": row}, formulas=False), column), job.max_utilisation
                )
                rows.setdefault(name, {**blank, "capacity_kN": []})["capacity_kN"].append(cell)
    return list(rows.values()), kind_named(job.kind).not_checked(job, {})


def _spaces(job: Job, arrangements: list[str]) -> list[Space]:
    try:
        return spaces_of(job, arrangements)
    except Contradicted as refusal:
        raise InputError(
            f"A table of capacities is of I sections or tubes. {_USE_LOADS}\n{refusal}"
        ) from None


def _capacity(fields: Mapping[str, Any], max_utilisation: float) -> float | None:
    """Rounded down, so that a column loaded to the printed figure passes."""
    if not all(check.ok for check in fields["checks"]):
        return None
    return math.floor((fields["capacity_kN"] - 0.001) * max_utilisation * 10) / 10


def _lightest(
    job: Job, lengths: list[float], loads: list[float], watcher: Watcher | None
) -> tuple[list[dict[str, Any]], list[str]]:
    rows = []
    unchecked: dict[str, None] = {}
    for done, (load, length) in enumerate(product(loads, lengths)):
        if watcher:
            watcher("Designs", done, len(loads) * len(lengths))
        result = designing.design(changed(job, {"load": load, "length": length}))
        rows.append({"load_kN": load, "length_m": length, "status": result.status, **_design(result)})
        unchecked |= dict.fromkeys(result.not_checked if result.ok else ())
    return rows, list(unchecked)


def _design(result: Outcome) -> dict[str, Any]:
    """Blank where nothing complies: the closest design is not one to build."""
    figures = {
        "arrangement": result.design.get("arrangement"),
        "section": result.design.get("section"),
        "summary": result.summary,
        "mass_kg": result.mass_kg,
        "capacity_kN": result.capacity_kN,
        "utilisation": result.utilisation,
        "warnings": " ".join(result.warnings),
    }
    return figures if result.ok else dict.fromkeys(figures)
