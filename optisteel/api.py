"""The functions that `optisteel` exports, and that the command line is built on."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from optisteel.catalogue import Section, load_catalogue
from optisteel.core.errors import InputError
from optisteel.core.result import FrontRow, Outcome
from optisteel.core.schedule import ScheduleOutcome
from optisteel.elements import checking, comparing, designing
from optisteel.elements.kinds import kind_named
from optisteel.reports import files, notebook, terminal
from optisteel.reports import schedule as schedule_report
from optisteel.reports.comparison import comparison_frame
from optisteel.reports.progress_bar import progress_bar
from optisteel.sources import Source, job_from

if TYPE_CHECKING:
    import pandas as pd

    from optisteel.projects.intake import TableSource
    from optisteel.projects.members import Intake
    from optisteel.projects.terms import Terms
    from optisteel.reports.design_tables import DesignTable


@dataclass(frozen=True, kw_only=True, repr=False)
class Result(Outcome):
    """The answer of `design` or `check`. Its attributes are the keys of the saved JSON."""

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=2, allow_nan=False)

    def working(self) -> str:
        """Every check, with its clause, formulas and numbers."""
        return terminal.working(self)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the result in the format that the path's extension names."""
        from optisteel.outputs import result_file

        files.require_writable(Path(path), files.RESULT_FORMATS, [self.job["catalogue"]])
        files.write(Path(path), partial(result_file, self))

    def __repr__(self) -> str:
        return terminal.answer(self)

    def _repr_html_(self) -> str:
        return notebook.result_html(self)


@dataclass(frozen=True, kw_only=True, repr=False)
class Schedule:
    """The answer of `schedule`. Its attributes are the keys of the saved JSON, with tables as DataFrames."""

    _outcome: ScheduleOutcome

    def __getattr__(self, key: str) -> Any:
        if key not in _SCHEDULE_KEYS:
            raise AttributeError(f"A schedule has no '{key}'.")
        if key in schedule_report.TABLES:
            return schedule_report.frame(self._outcome, key)
        return getattr(self._outcome, key)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *_SCHEDULE_KEYS]

    def to_dict(self) -> dict[str, Any]:
        return {**self._outcome.totals(), "members": [entry.to_dict() for entry in self._outcome.entries]}

    def to_json(self) -> str:
        return "".join(schedule_report.json_text(self._outcome))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the schedule in the format that the path's extension names."""
        from optisteel.outputs import schedule_file

        files.require_writable(Path(path), files.TABLE_FORMATS)
        files.write(Path(path), partial(schedule_file, self._outcome))

    def __repr__(self) -> str:
        return schedule_report.summary(self._outcome)

    def _repr_html_(self) -> str:
        return notebook.schedule_html(self._outcome)


_SCHEDULE_KEYS = {"ok", "members", *ScheduleOutcome.__annotations__} - {"entries"}


def design(job: Source = None, /, **keys: Any) -> Result:
    """The lightest or cheapest design that complies. `keys` override `job`: a kind, path, mapping, result."""
    with progress_bar() as watcher:
        return Result(**vars(designing.design(job_from(job, keys), watcher)))


def check(job: Source = None, /, **keys: Any) -> Result:
    """Judge the design in a job's `design` table, or in a saved result. With no load, give its capacity."""
    return Result(**vars(checking.check(job_from(job, keys, with_design=True))))


def compare(
    job: Source = None, /, by: str = "arrangement", *, front: bool = False, **keys: Any
) -> "pd.DataFrame":
    """The best design of each arrangement, grade, fastening or code. `result` holds each in full.

    With `front`, the designs that no other beats on mass, cost and outer size together.
    """
    if front:
        from optisteel.reports.front import front_frame

        return front_frame(front_rows(job, by, keys))
    return comparison_frame(compare_rows(job, by, keys), comparing.comparison_named(by))


def compare_rows(job: Source, by: str, keys: dict[str, Any]) -> list[Result]:
    with progress_bar() as watcher:
        return [Result(**vars(row)) for row in comparing.compare(job_from(job, keys), by, watcher)]


def schedule(
    members: "TableSource",
    /,
    *,
    max_sections: int | str | range | Mapping[str, int] | None = None,
    stock: "TableSource | None" = None,
    setup: float | None = None,
    gap: float | None = None,
    time_limit: float | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    lengths: "TableSource | None" = None,
    **keys: Any,
) -> Schedule:
    """Design many members together, from a path, a DataFrame or a list of mappings. `keys` apply to all."""
    from optisteel.projects.intake import read_members
    from optisteel.projects.terms import read_terms

    terms = read_terms(max_sections, setup, gap, time_limit, jobs, scheduler)
    return Schedule(_outcome=schedule_outcome(read_members(members, keys, lengths), terms, stock))


def schedule_outcome(intake: "Intake", terms: "Terms", stock: "TableSource | None" = None) -> ScheduleOutcome:
    from optisteel.projects.schedule import design_schedule

    with progress_bar() as watcher:
        outcome = design_schedule(intake, terms, stock, watcher)
    entries = [replace(entry, result=Result(**vars(entry.result))) for entry in outcome.entries]
    return replace(outcome, entries=entries)


def front_rows(job: Source, by: str, keys: dict[str, Any]) -> list[FrontRow]:
    from optisteel.elements.front import front

    if comparing.comparison_named(by) != "arrangement":
        raise InputError(f"front and by = {by} cannot be mixed: a front is of one {by}.")
    with progress_bar() as watcher:
        return [FrontRow(Result(**vars(row)), proved) for row, proved in front(job_from(job, keys), watcher)]


def section(name: str, catalogue: str | os.PathLike[str] = "is808-2021") -> Section:
    """Dimensions and properties of one section, named as people write it."""
    return load_catalogue(os.fspath(catalogue)).section(str(name))


def table(job: Source = None, /, lengths: Any = None, loads: Any = None, **keys: Any) -> "pd.DataFrame":
    """A column's capacity in kN by section and length or, with `loads`, its lightest design for each pair."""
    return table_of(job, lengths, loads, keys).frame()


def table_of(job: Source, lengths: Any, loads: Any, keys: dict[str, Any]) -> "DesignTable":
    from optisteel.projects.design_tables import design_table

    with progress_bar() as watcher:
        return design_table(job, lengths, loads, keys, watcher)


def example(kind: str) -> str:
    """A commented job file that runs as it is."""
    return kind_named(kind).example.read_text(encoding="utf-8")
