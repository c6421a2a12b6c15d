"""A schedule as one document, and as a workbook."""

from collections.abc import Callable

from optisteel.core.result import Outcome
from optisteel.core.schedule import Record, ScheduleOutcome
from optisteel.reports import charts, schedule, sheet
from optisteel.reports.document import Document
from optisteel.reports.layout import Grid
from optisteel.reports.values import flattened, key_records, value_text
from optisteel.reports.workbook import Records

# Each member's calculation runs to several pages.
MOST_WORKED = 50
_ASSUMED = ("code", "grade", "fy", "fu", "catalogue", "series", "arrangements", "fastening", "bolt_grade")
_ALSO_ASSUMED = ("ends", "k", "max_", "objective", "rules.", "shop.", "rates.")


def schedule_sheet(outcome: ScheduleOutcome, sheet_of: Callable[[Outcome], Document]) -> Document:
    results = [entry.result for entry in outcome.entries]
    project, code = (
        ", ".join(sorted({each.job[key] for each in results} - {""})) for key in ("project", "code")
    )
    document = Document("Schedule of members")
    sheet.title_block(document, {"project": project, "name": "Schedule"}, code)
    document.verdict(outcome.ok, schedule.verdict(outcome), list(schedule.figures(outcome)))
    document.bullets(
        [*map(schedule.problem_text, outcome.problems), *schedule.warnings(outcome), *outcome.notes]
    )
    document.text(sheet.CAUTION)
    document.headed_table("Members", *schedule.members_table(outcome, described=True))
    document.headed_table("Bill of materials", _grid(outcome.materials), "<<<")
    document.headed_table(schedule.CURVE_TITLE, *schedule.curve_table(outcome))
    points = [(each["max_sections"], each["over_free_choice_pct"]) for each in outcome.curve if each["value"]]
    if len(points) > 1:
        document.figures([charts.line_chart({"Best found": points}, "Most sections", "Over free choice, %")])
    document.headed_table("Cutting list", _grid(outcome.cutting), "<><<>")
    document.headed_table("Assumptions", _grid(_assumptions(outcome)), "<<<")
    designed = [result for result in results if result.ok]
    if len(designed) > MOST_WORKED:
        document.text(f"Past {MOST_WORKED} members the working is left out. The JSON holds every member's.")
        return document
    for result in designed:
        own = sheet_of(result)
        document.heading(own.title)
        document.blocks += [block for block in own.blocks if block["kind"] != "title-block"]
    return document


def _grid(records: list[Record]) -> Grid:
    def text(value: object) -> str:
        return "" if value is None else f"{value:,.1f}" if isinstance(value, float) else value_text(value)

    header = tuple(key.replace("_", ", ").capitalize() for key in (records[0] if records else ()))
    return [header, *(tuple(map(text, record.values())) for record in records)]


def _assumptions(outcome: ScheduleOutcome) -> list[Record]:
    """Each value of each setting, and whom it applies to."""
    users: dict[str, dict[str, list[str]]] = {}
    for entry in outcome.entries:
        result = entry.result
        given = [
            (key, value_text(value))
            for key, value in flattened(result.job)
            if key in _ASSUMED or (key != "kind" and key.startswith(_ALSO_ASSUMED))
        ]
        unchecked = (("not checked", item) for item in result.not_checked)
        for key, value in (("loads", result.load_basis), *given, *unchecked):
            users.setdefault(key, {}).setdefault(value, []).append(result.job["name"])
    return [
        {
            "key": key,
            "value": value,
            "members": "all" if len(names) == len(outcome.entries) else schedule.some_of(names),
        }
        for key in sorted(users, key=lambda key: (key == "not checked", "." in key))
        for value, names in users[key].items()
    ]


def schedule_workbook(outcome: ScheduleOutcome) -> dict[str, Records]:
    totals = outcome.totals()
    keys = {key: totals[key] for key in ("status", "mass_kg", "lower_bound_kg", "objective", "version")}
    lines = [schedule.verdict(outcome), *schedule.figures(outcome), *outcome.notes]
    sheets = {
        "Members": schedule.member_records(outcome, with_bad_rows=True),
        "Bill of materials": outcome.materials,
        "Assumptions": _assumptions(outcome),
        "Summary": [
            *key_records(keys),
            *({"key": "note", "value": line} for line in lines),
        ],
        "Curve": outcome.curve,
        "Cutting": outcome.cutting,
        "Problems": totals["problems"],
    }
    return {title: records for title, records in sheets.items() if records}
