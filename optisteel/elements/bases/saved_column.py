"""Reads the `column` key: a section's name, or a column's result cut down to its cross-section."""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from optisteel.core.errors import InputError, about_key
from optisteel.core.result import SCHEMA
from optisteel.elements.fields import pick
from optisteel.elements.messages import explain

_PAIR = ("section", "spacing")
_PLATES = ("plate_width", "plate_thickness")
_WELDED = ("flange_width", "flange_thickness", "web_depth", "web_thickness")
# Of each arrangement of a column: the shape that it takes from the catalogue, and the keys that draw it.
OUTLINES: dict[str, tuple[str | None, tuple[str, ...]]] = {
    "rolled": ("i", ("section",)),
    "encased": ("i", ("section",)),
    "hollow": ("tube", ("section",)),
    "plated": ("i", ("section", *_PLATES)),
    "channels-plated": ("channel", (*_PAIR, *_PLATES)),
    "welded-i": (None, _WELDED),
    "welded-box": (None, _WELDED),
    "channels-back-to-back": ("channel", _PAIR),
    "channels-toe-to-toe": ("channel", _PAIR),
    "two-i": ("i", _PAIR),
    "four-angles": ("angle", _PAIR),
}


def read_column(given: object) -> str | dict[str, Any]:
    if isinstance(given, str):
        return given
    if not isinstance(given, Mapping):
        raise InputError("must be the name of a section, or a saved column result")
    if "rows" in given:
        raise InputError("this is a comparison. Save one design with `design -o`.")
    if given.get("schema", SCHEMA) != SCHEMA:
        raise InputError(f"this result has format {given['schema']!r}, and this optisteel reads {SCHEMA}.")
    job, design = given.get("job"), given.get("design")
    if not isinstance(job, Mapping) or not isinstance(design, Mapping):
        raise InputError("a saved result needs its `job` and `design` tables.")
    if job.get("kind", "column") != "column":
        raise InputError(f"this is the result of a {job['kind']}, not of a column.")
    if given.get("status") in ("infeasible", "fail"):
        raise InputError(f"this column does not comply: its status is '{given['status']}'.")
    catalogue = str(job.get("catalogue", "is808-2021"))
    return {"job": {"kind": "column", "catalogue": catalogue}, "design": _cross_section(design)}


def _cross_section(design: Mapping[str, Any]) -> dict[str, Any]:
    # Only a job that has a saved column pays for loading the columns.
    from optisteel.elements.columns import ColumnDesign

    try:
        sizes = ColumnDesign.model_validate(design).given()
    except ValidationError as error:
        raise InputError(f"design.{explain(error, ColumnDesign)}") from None
    with about_key("design.arrangement"):
        arrangement = pick(sizes.get("arrangement", ""), OUTLINES)
    _, keys = OUTLINES[arrangement]
    if missing := [f"design.{key}" for key in keys if key not in sizes]:
        raise InputError(f"a {arrangement} column needs {', '.join(missing)}.")
    return {"arrangement": arrangement, **{key: sizes[key] for key in keys}}
