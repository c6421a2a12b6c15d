"""The routes that a browser follows. The query of each is the job, so that any page can be shared."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from fastapi import APIRouter, HTTPException, Request, Response, UploadFile
from fastapi.responses import RedirectResponse

from optisteel import outputs
from optisteel.core.errors import InputError, about_key
from optisteel.core.result import Outcome
from optisteel.elements import checking, comparing, designing
from optisteel.elements.job import Job
from optisteel.elements.kinds import kind_named
from optisteel.reports.files import RESULT_FORMATS, TABLE_FORMATS
from optisteel.sources import is_saved_result
from optisteel.web import intake, pages
from optisteel.web.downloads import attachment, extension_in, job_file
from optisteel.web.fields import Fields, address, fields_in, fields_of, keys_from, without_defaults
from optisteel.web.limits import Searches, SharedSearches
from optisteel.web.problems import Problem, problems_in

router = APIRouter(include_in_schema=False)


@router.get("/")
def start(request: Request) -> Response:
    def answer(fields: Fields) -> Response:
        if "kind" in fields:
            kind_named(fields["kind"])
        return pages.form_page(fields)

    return _answered(request, answer)


@router.get("/compare")
def compare(request: Request, searches: SharedSearches) -> Response:
    def answer(given: Fields) -> Response:
        fields = dict(given)
        by = comparing.comparison_named(fields.pop("by", comparing.COMPARISONS[0]))
        extension, job = extension_in(fields, TABLE_FORMATS), _job(fields)
        with searches.place():
            rows = comparing.compare(job, by)
            if extension:
                return attachment(outputs.comparison_file(rows, by, extension), _name(job), extension)
            return pages.ranking_page(fields, rows, by)

    return _answered(request, answer)


@router.get("/design")
def design(request: Request, searches: SharedSearches) -> Response:
    return _answered(request, partial(_sheet, designing.design, searches), with_sizes=True)


@router.get("/check")
def check(request: Request, searches: SharedSearches) -> Response:
    return _answered(request, partial(_sheet, checking.check, searches), with_sizes=True)


@router.get("/job")
def download_job(request: Request) -> Response:
    def answer(fields: Fields) -> Response:
        job = _job(fields)
        return attachment(job_file(job), _name(job), ".toml")

    return _answered(request, answer)


@router.post("/job")
def load_job(file: UploadFile) -> Response:
    """A job goes on to its ranking, and a saved result to its check."""
    try:
        saved = intake.keys_in(file.file.read(), file.filename or "The file")
        keys = intake.job_keys(saved, with_design=True)
        fields = fields_of(keys)
    except InputError as error:
        return pages.form_page({}, status=422, file_errors=str(error).splitlines())
    try:
        job = intake.job_of(keys)
    except InputError as error:
        return pages.form_page(fields, problems_in(error, keys["kind"]), 422)
    is_a_check = is_saved_result(saved) or (not job.is_loaded and job.design.given())
    path = "/check" if is_a_check else "/compare"
    return RedirectResponse(address(path, fields_of(without_defaults(job))) + "#answer", 303)


def _sheet(command: Callable[[Job], Outcome], searches: Searches, given: Fields) -> Response:
    fields = dict(given)
    extension, job = extension_in(fields, RESULT_FORMATS), _job(fields)
    with searches.place():
        result = command(job)
        if extension:
            with about_key("format"):
                return attachment(outputs.result_file(result, extension), _name(job), extension)
        return pages.sheet_page(fields, result, command.__name__)


def _job(fields: Fields) -> Job:
    return intake.job_of(keys_from(fields))


def _name(job: Job) -> str:
    return f"{job.kind} {job.name}"


def _with_results_cut_down(fields: Fields) -> Fields:
    """A job keeps only what it needs of a saved result."""
    with suppress(InputError):
        holders = kind_named(fields.get("kind")).job.RESULT_KEYS
        if pasted := [key for key in holders if fields.get(key, "").startswith("{")]:
            kept = fields_of(_job(fields).to_dict())
            return {**fields, **{key: min(fields[key], kept[key], key=len) for key in pasted}}
    return fields


def _answered(request: Request, answer: Callable[[Fields], Response], with_sizes: bool = False) -> Response:
    """Whatever is refused comes back as the form, still filled in."""
    query = request.query_params.multi_items()
    fields = _with_results_cut_down(fields_in(query))
    if list(fields.items()) != query:
        # A form's blanks, or a whole pasted result, would bury the job in the address.
        return RedirectResponse(address(request.url.path, fields), 303)
    try:
        return answer(fields)
    except InputError as error:
        return pages.form_page(fields, problems_in(error, fields.get("kind")), 422, with_sizes=with_sizes)
    except HTTPException as refusal:
        page = pages.form_page(
            fields, [Problem(None, refusal.detail)], refusal.status_code, with_sizes=with_sizes
        )
        page.headers.update(refusal.headers or {})
        return page
