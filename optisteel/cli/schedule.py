"""The `schedule` command."""

import os
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from optisteel import api
from optisteel.cli.flags import overrides
from optisteel.reports import files
from optisteel.reports import schedule as report

# Below this many members, starting other processes costs more than it saves.
_WORTH_SHARING = 300
_MOST_JOBS = 8


def _option(metavar: str, meaning: str, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=meaning, show_default=False)


def schedule(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="CSV or xlsx: a member a row, or a force table")
    ],
    max_sections: Annotated[
        list[str] | None, _option("N", "Distinct sections: 6, column=4, or 1:12 for the curve; repeatable")
    ] = None,
    stock: Annotated[Path | None, _option("FILE", "The sections on hand: section, length, count")] = None,
    setup: Annotated[str | None, _option("CHARGE", "For each section used, in kg or as a cost")] = None,
    gap: Annotated[str | None, _option("PERCENT", "Stop once proved within this; 0 by default")] = None,
    lengths: Annotated[Path | None, _option("FILE", "Member lengths, for a force table without them")] = None,
    jobs: Annotated[str | None, _option("N", "Processes; by default, the cores for a large schedule")] = None,
    scheduler: Annotated[str | None, _option("ADDRESS", "Run on this Dask scheduler")] = None,
    settings: Annotated[list[str] | None, _option("KEY=VALUE", "Any key, for every row", "--set")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON alone")] = False,
    outputs: Annotated[
        list[Path] | None,
        _option("FILE", "Also write json, xlsx, csv, html or pdf; repeatable", "--output", "-o"),
    ] = None,
    **flags: Any,
) -> None:
    """Design many members together. Job keys apply to every row."""
    from optisteel.projects.intake import read_members
    from optisteel.projects.terms import read_terms

    common = overrides(flags, settings)
    terms = read_terms(max_sections, setup, gap, common.pop("time_limit", None), jobs, scheduler)
    intake = read_members(file, common, lengths)
    named = [member.keys.get(key) for member in intake.members for key in ("catalogue", "column")]
    for path in outputs or ():
        files.require_writable(path, files.TABLE_FORMATS, [file, stock, lengths, *named])
    if jobs is None and len(intake.members) >= _WORTH_SHARING:
        terms = replace(terms, jobs=min(_cores(), _MOST_JOBS))
    outcome = api.schedule_outcome(intake, terms, stock)
    sys.stdout.writelines(report.json_text(outcome) if as_json else [report.summary(outcome), "\n"])
    for path in outputs or ():
        from optisteel.outputs import schedule_file

        files.write(path, partial(schedule_file, outcome))
    has_bad_rows = any(problem.type == "bad input" for problem in outcome.problems)
    raise typer.Exit(2 if has_bad_rows else 0 if outcome.ok else 1)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
