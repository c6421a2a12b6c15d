"""The job keys that state loads: a table of actions, and a case given in full."""

import re
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from optisteel.core import units
from optisteel.core.errors import InputError
from optisteel.elements.fields import AreaLoad, LineLoad, Moment, SignedForce, Table, Text
from optisteel.elements.point_loads import Points
from optisteel.readers.job_file import value_in

LOADS = ("dead", "live", "wind", "seismic")
LATERAL_LOADS = ("wind", "seismic")
MOST_CASES = 500
_MOMENT = units.moment()
_PAIR = re.compile(r"\[?\s*([-+.\de]+)\s*[,;]\s*([-+.\de]+)\s*\]?\s*([^\d,;]*)")


def _read_moments(given: Any) -> float | list[float]:
    """As text the two ends are 40,-20 or [40, 20], and a unit at the end serves both."""
    if isinstance(given, str) and (pair := _PAIR.fullmatch(given.strip())):
        if "[" not in given and re.search(r"\d,\d", given):
            raise InputError(
                f"'{given}' can be read two ways: use [brackets] for two ends, or a decimal point"
            )
        given = [f"{pair[1]} {pair[3]}", f"{pair[2]} {pair[3]}"]
    if not isinstance(given, list | tuple):
        return _MOMENT.read(given)
    if len(given) != 2:
        raise InputError("must be one moment, or two: one for each end")
    return [_MOMENT.read(each) for each in given]


EndMoments = Annotated[Moment | list[float], BeforeValidator(_read_moments)]


class Actions(Table):
    load: SignedForce | None = Field(None, description="kN, positive in the kind's own sense")
    mz: EndMoments | None = Field(None, description="Moment about z-z, kNm")
    my: EndMoments | None = Field(None, description="Moment about y-y, kNm")
    shear: SignedForce | None = Field(None, description="kN")
    udl: LineLoad | None = Field(None, description="Uniform load, kN/m, downward")
    points: Points | None = Field(None, description="Point loads: `load` in kN, downward, `at` m")
    area_load: AreaLoad | None = Field(None, description="kN/m2, downward")

    def given(self) -> dict[str, Any]:
        return {key: value for key, value in self.__dict__.items() if value is not None and key in _ACTIONS}


_ACTIONS = frozenset(Actions.model_fields)


class Case(Actions):
    name: Text = Field("", description="As each check names it")
    wind: bool = Field(False, description="The case includes wind or earthquake")


def as_table(given: Any) -> Any:
    """A bare value is an axial load."""
    return given if given is None or isinstance(given, dict | Actions) else {"load": given}


def _read_cases(given: Any) -> Any:
    if isinstance(given, str) and (given := value_in(given)) is None:
        raise InputError('must be a list of tables, such as [{name = "A", load = 500}]')
    if not isinstance(given, list | tuple) or not 1 <= len(given) <= MOST_CASES:
        raise InputError(f"must be a list of 1 to {MOST_CASES} tables of actions")
    return given


Load = Annotated[Actions, BeforeValidator(as_table)]
Cases = Annotated[list[Case], BeforeValidator(_read_cases)]


def scaled(value: Any, factor: float) -> Any:
    if isinstance(value, dict):
        return {**value, "load": round(value["load"] * factor, 9)}
    return [scaled(each, factor) for each in value] if isinstance(value, list) else value * factor
