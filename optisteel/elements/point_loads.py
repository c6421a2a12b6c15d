"""The job key that states point loads along a member."""

import re
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BeforeValidator

from optisteel.core import units
from optisteel.core.errors import InputError, about_key
from optisteel.readers.job_file import value_in

MOST_POINTS = 60
_MEASURES = {"load": units.force(-999_999), "at": units.distance(0, 2000)}
_FORM = f"must be 1 to {MOST_POINTS} loads with their places, such as [{{load = 100, at = 3}}] or 100@3"


def _read_points(given: Any) -> list[dict[str, float]]:
    if isinstance(given, str) and "{" in given:
        given = value_in(f"[{given.strip('[] ')}]")
    elif isinstance(given, str):
        given = re.split("[,;]", given.strip("[] "))
    if not isinstance(given, list | tuple) or not 1 <= len(given) <= MOST_POINTS:
        raise InputError(_FORM)
    return [_read_point(each) for each in given]


def _read_point(given: Any) -> dict[str, float]:
    if isinstance(given, str) and given.count("@") == 1:
        given = dict(zip(_MEASURES, given.split("@"), strict=True))
    if not isinstance(given, Mapping) or set(given) != set(_MEASURES):
        raise InputError(_FORM)
    point = {}
    for key, measure in _MEASURES.items():
        with about_key(key):
            point[key] = measure.read(given[key])
    return point


Points = Annotated[list[dict[str, float]], BeforeValidator(_read_points)]
