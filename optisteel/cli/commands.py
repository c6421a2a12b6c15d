"""The commands. Each parses its arguments, calls the API and prints."""

import json
import os
from collections.abc import Callable, Sequence
from pathlib import Path
from types import ModuleType
from typing import Annotated, Any

import typer

from optisteel import api
from optisteel.benchmarking import bench, references_met
from optisteel.catalogue import load_catalogue
from optisteel.cli.flags import kinds_in_play, overrides, with_job_flags
from optisteel.cli.schedule import schedule
from optisteel.core.errors import InputError
from optisteel.core.result import FrontRow, Outcome
from optisteel.core.version import VERSION
from optisteel.elements.comparing import COMPARISONS, comparison_named
from optisteel.reports import files, sections, terminal
from optisteel.reports.benchmarks import benchmarks_text
from optisteel.reports.comparison import comparison_dict, comparison_text
from optisteel.sources import files_behind

Job = Annotated[
    str, typer.Argument(metavar="KIND_OR_FILE", help="A kind, such as column, or a TOML or JSON file")
]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Any key, such as shop.step=0")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON alone")]
Outputs = Annotated[
    list[Path] | None,
    typer.Option("--output", "-o", help="Also write this file, in the format of its extension; repeatable"),
]
Working = Annotated[bool, typer.Option("--working", help="Print every check with its clause and numbers")]


def program(arguments: Sequence[str]) -> typer.Typer:
    app = typer.Typer(
        no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    app.callback()(_options)
    for command in (design, compare, check, schedule):
        app.command()(
            with_job_flags(command, kinds_in_play(arguments) if command.__name__ in arguments else [])
        )
    app.command()(with_job_flags(table, ["column"] if "table" in arguments else []))
    app.command("sections")(browse_sections)
    app.command()(example)
    app.command("bench")(run_benchmarks)
    app.command()(serve)
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"optisteel {VERSION}")
        raise typer.Exit


def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, is_eager=True)] = False,
) -> None:
    """The lightest steel design that complies with IS 800.

    Exit status: 0 a design was found or passes; 1 nothing complies or it fails; 2 bad input.
    """


def _command_of(answer: Callable[..., api.Result], summary: str) -> Callable[..., None]:
    def command(
        job: Job,
        settings: Settings = None,
        working: Working = False,
        as_json: AsJson = False,
        outputs: Outputs = None,
        **flags: Any,
    ) -> None:
        keys = overrides(flags, settings)
        _vet(outputs, files.RESULT_FORMATS, lambda: files_behind(job, keys))
        result = answer(job, **keys)
        _show(f"{result}\n\n{result.working()}" if working else str(result), result.to_dict, as_json)
        _finish(result.ok, outputs, lambda extension: _outputs().result_file(result, extension))

    command.__name__, command.__doc__ = answer.__name__, summary
    return command


design = _command_of(api.design, "Find the lightest (or cheapest) design that complies.")
check = _command_of(api.check, "Check a design that you give, or a saved result.")


def compare(
    job: Job,
    by: Annotated[str, typer.Option(help=", ".join(COMPARISONS))] = COMPARISONS[0],
    front: Annotated[bool, typer.Option("--front", help="The trade-off between mass, cost and size")] = False,
    settings: Settings = None,
    working: Working = False,
    as_json: AsJson = False,
    outputs: Outputs = None,
    **flags: Any,
) -> None:
    """Find the lightest (or cheapest) design of each arrangement, grade, fastening or code."""
    keys = overrides(flags, settings)
    _vet(outputs, files.TABLE_FORMATS, lambda: files_behind(job, keys))
    if front:
        _answer_front(api.front_rows(job, by, keys), working, as_json, outputs)
        return
    rows, by = api.compare_rows(job, by, keys), comparison_named(by)
    _show(_with_working(comparison_text(rows, by), rows, working), lambda: comparison_dict(rows), as_json)
    _finish(rows[0].ok, outputs, lambda extension: _outputs().comparison_file(rows, by, extension))


def table(
    job: Job,
    lengths: Annotated[str | None, typer.Option(help="m: a list such as 3,4,5, or FIRST:LAST:STEP")] = None,
    loads: Annotated[str | None, typer.Option(help="kN, likewise; gives the lightest designs")] = None,
    settings: Settings = None,
    as_json: AsJson = False,
    outputs: Outputs = None,
    **flags: Any,
) -> None:
    """Tabulate capacity by section and length, or with --loads the lightest designs."""
    keys = overrides(flags, settings)
    _vet(outputs, files.TABLE_FORMATS, lambda: files_behind(job, keys))
    made = api.table_of(job, lengths, loads, keys)
    _show(made.text(), made.to_dict, as_json)
    _finish(made.ok, outputs, lambda extension: _outputs().table_file(made, extension))


def browse_sections(
    name: Annotated[list[str] | None, typer.Argument(help="A section, such as ISMC 300")] = None,
    series: Annotated[list[str] | None, typer.Option(help="List these series")] = None,
    catalogue: Annotated[str, typer.Option(help="is808-2021, sp6-1964, or your own table")] = "is808-2021",
    as_json: AsJson = False,
) -> None:
    """Browse the catalogue."""
    if name and series:
        raise InputError("Give a section's name or --series, not both.")
    if name:
        record = api.section(" ".join(name), catalogue).to_dict()
        _show(sections.one_section(record), lambda: record, as_json)
        return
    wanted = [each.strip() for listed in series or () for each in listed.split(",")]
    records = [each.to_dict() for each in load_catalogue(catalogue).sections(wanted)]
    text = sections.section_list(records) if series else sections.series_list(records)
    _show(text, lambda: records, as_json)


def example(kind: Annotated[str, typer.Argument(help="A kind, such as column")]) -> None:
    """Print a commented job file that runs as it is."""
    print(api.example(kind), end="")


def run_benchmarks(
    suites: Annotated[list[str] | None, typer.Argument(metavar="[SUITE]...", help="All by default")] = None,
    as_json: AsJson = False,
    outputs: Outputs = None,
) -> None:
    """Run benchmark suites: textbook, peers, solvers, speed, schedule."""
    _vet(outputs, files.BENCHMARK_FORMATS, lambda: suites or [])
    report = bench(*suites or ())
    _show(benchmarks_text(report), lambda: report, as_json)
    _finish(references_met(report), outputs, lambda extension: _outputs().benchmark_file(report, extension))


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="On 127.0.0.1; 0 takes any free one")] = 8000,
) -> None:
    """Serve the web page and the JSON API to this machine."""
    from optisteel.web.server import run

    run(port)


def _vet(outputs: list[Path] | None, formats: Sequence[str], inputs: Callable[[], Sequence[object]]) -> None:
    for path in outputs or ():
        files.require_writable(path, formats, inputs() if os.path.exists(path) else ())


def _with_working(text: str, rows: Sequence[Outcome], working: bool) -> str:
    return "\n\n".join([text, *(f"{row}\n\n{terminal.working(row)}" for row in rows if working and row.ok)])


def _answer_front(rows: list[FrontRow], working: bool, as_json: bool, outputs: list[Path] | None) -> None:
    from optisteel.reports.front import front_dict, front_text

    text = _with_working(front_text(rows), [row.result for row in rows], working)
    _show(text, lambda: front_dict(rows), as_json)
    _finish(rows[0].result.ok, outputs, lambda extension: _outputs().front_file(rows, extension))


def _outputs() -> ModuleType:
    """Loaded only when a file is asked for, to keep start-up short."""
    from optisteel import outputs

    return outputs


def _show(text: str, data: Callable[[], Any], as_json: bool) -> None:
    print(json.dumps(data(), indent=2, allow_nan=False) if as_json else text)


def _finish(ok: bool, outputs: list[Path] | None, render: Callable[[str], bytes]) -> None:
    for path in outputs or ():
        files.write(path, render)
    raise typer.Exit(0 if ok else 1)
