"""The Schedule page. An upload fits in no address, so the last few are kept in memory with their answers."""

import secrets
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from optisteel.core.errors import InputError
from optisteel.core.schedule import ScheduleOutcome
from optisteel.elements.kinds import merged, read_job
from optisteel.outputs import schedule_file
from optisteel.reports import schedule
from optisteel.reports.document import Document
from optisteel.reports.files import TABLE_FORMATS
from optisteel.reports.layout import printable
from optisteel.web import pages
from optisteel.web.downloads import attachment, extension_in
from optisteel.web.fields import Fields, address, fields_of, without_defaults
from optisteel.web.form import Control, Form
from optisteel.web.limits import SharedSearches
from optisteel.web.problems import Problem, problems_among
from optisteel.web.schedules import KEYS, Sent, SentForm, designed

PATH = "/schedule"
MOST_KEPT = 8
MOST_SHOWN = 200
_LABELS = {
    "file": "Schedule file",
    "lengths": "Lengths file",
    "max_sections": "Most sections",
    "setup": "Set-up charge",
}
_GONE = f"The server keeps only its last {MOST_KEPT} schedules, and this is not one. Upload the file again."

router = APIRouter(include_in_schema=False)


@dataclass(frozen=True)
class Kept:
    sent: Sent
    outcome: ScheduleOutcome
    id: str = field(default_factory=lambda: secrets.token_urlsafe(12))


class Recent:
    def __init__(self) -> None:
        self._kept: deque[Kept] = deque(maxlen=MOST_KEPT)

    def add(self, kept: Kept) -> None:
        self._kept.append(kept)

    def named(self, name: str | None) -> Kept | None:
        # A copy, since another request may add one meanwhile.
        return next((kept for kept in self._kept.copy() if kept.id == name), None)


@router.post(PATH)
def upload(request: Request, form: SentForm, searches: SharedSearches) -> Response:
    """With no new file, the one on the page is designed again."""
    recent: Recent = request.app.state.recent
    fields = dict(form.fields)
    last = recent.named(fields.pop("id", None))
    files = {**last.sent.files, **form.files} if last and "file" not in form.files else form.files
    sent = Sent(fields, files)
    try:
        with searches.place():
            recent.add(kept := Kept(sent, designed(sent, searches.seconds)))
    except InputError as error:
        return page(fields, problems_among(error, KEYS), 422, last)
    except HTTPException as refusal:
        response = page(fields, [Problem(None, refusal.detail)], refusal.status_code, last)
        response.headers.update(refusal.headers or {})
        return response
    return RedirectResponse(address(PATH, {"id": kept.id}) + "#answer", 303)


@router.get(PATH)
def show(request: Request, searches: SharedSearches) -> Response:
    query = dict(request.query_params)
    if "id" not in query:
        return page({})
    if (kept := request.app.state.recent.named(query["id"])) is None:
        return page({}, [Problem(None, _GONE)], 404)
    try:
        extension = extension_in(query, TABLE_FORMATS)
    except InputError as error:
        return page(kept.sent.fields, [Problem(None, str(error))], 422, kept)
    if not extension:
        return page(kept.sent.fields, kept=kept)
    with searches.place():
        name = f"schedule {Path(kept.sent.files['file'].name).stem}"
        return attachment(schedule_file(kept.outcome, extension), name, extension)


def page(
    fields: Fields, problems: Sequence[Problem] = (), status: int = 200, kept: Kept | None = None
) -> HTMLResponse:
    controls = {
        name: Control(key, fields.get(name, ""), _LABELS.get(name, name.capitalize()))
        for name, key in KEYS.items()
    }
    controls["arrangements"].is_wide = True
    form = Form("", short=list(controls.values()))
    form.report(problems, controls)
    # Beside an error, the last answer could be taken for that of the new request.
    answer = _answer(kept.outcome) if kept and not problems else {}
    return pages.rendered("schedule.html", status, title="Schedule", form=form, kept=kept, **answer)


def _answer(outcome: ScheduleOutcome) -> dict[str, Any]:
    document = Document("")
    document.verdict(outcome.ok, schedule.verdict(outcome), list(schedule.figures(outcome)))
    if outcome.problems:
        rows = [(schedule.rows_text(each.rows), each.name, each.reason) for each in outcome.problems]
        document.headed_table("Rows with no design", [("Row", "Member", "Why"), *rows[:MOST_SHOWN]], "<<<")
        if len(rows) > MOST_SHOWN:
            document.text(f"The first {MOST_SHOWN} of {len(rows):,}. The workbook has them all.")
    if notes := [*outcome.notes, *schedule.warnings(outcome)]:
        document.heading("Notes")
        document.bullets(notes)
    document.headed_table("Steel to order", *schedule.sections_table(outcome))
    document.headed_table(schedule.CURVE_TITLE, *schedule.curve_table(outcome))
    return {"blocks": document.blocks, "members": list(_members(outcome)), "total": len(outcome.entries)}


def _members(outcome: ScheduleOutcome) -> Iterator[Mapping[str, Any]]:
    _, *grid = schedule.members_table(outcome, described=True).rows
    for entry, cells in zip(outcome.entries[:MOST_SHOWN], grid, strict=False):
        result, sheet = entry.result, ""
        if result.ok:
            job = read_job(merged(result.job, {"design": result.design}))
            sheet = address("/check", fields_of(without_defaults(job)))
        yield {"rows": schedule.rows_text(entry.rows), "cells": list(map(printable, cells)), "sheet": sheet}
