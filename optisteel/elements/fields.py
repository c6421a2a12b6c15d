"""The types of job keys: each reads a value as people write it, or says what is wrong with it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from optisteel.core import units
from optisteel.core.errors import InputError, did_you_mean
from optisteel.core.units import Measure

MOST_LISTED = 100


class Table(BaseModel):
    """A job, or a table inside one."""

    model_config = ConfigDict(extra="forbid", defer_build=True)


def measured(measure: Measure) -> BeforeValidator:
    return BeforeValidator(measure.read)


def usual(values: list[Any], description: str) -> Any:
    """A list key's default. A shallow copy for each job costs far less than pydantic's deep one."""
    return Field(default_factory=values.copy, description=description)


def folded(name: object) -> str:
    return re.sub(r"[\s_:–-]+", "", str(name)).casefold()


def pick(given: object, names: Iterable[str], aliases: Mapping[str, str] | None = None) -> str:
    """The one of `names` that is meant, whatever its letter case, spaces and hyphens."""
    names = list(names)
    if isinstance(given, str) and given in names:
        return given
    for spelling, name in {**(aliases or {}), **{name: name for name in names}}.items():
        if folded(spelling) == folded(given):
            return name
    raise InputError(
        f"'{given}' is not known.{did_you_mean(str(given), names)} Choose from {', '.join(names)}."
    )


@dataclass(frozen=True, eq=False)
class Choice:
    names: tuple[str, ...]
    aliases: Mapping[str, str] | None = None

    def read(self, given: object) -> str:
        return pick(given, self.names, self.aliases)


def one_of(names: Iterable[str], aliases: Mapping[str, str] | None = None) -> BeforeValidator:
    return BeforeValidator(Choice(tuple(names), aliases).read)


def _as_list(given: Any) -> list[Any]:
    if isinstance(given, str):
        given = [item.strip() for item in given.split(",") if item.strip()]
    elif isinstance(given, Iterable) and not isinstance(given, Mapping):
        given = list(given)
    else:
        given = [given]
    if not given:
        raise InputError("is empty; leave the key out for the default")
    if len(given) > MOST_LISTED:
        raise InputError(f"has {len(given):,} items, and the limit is {MOST_LISTED}")
    return given


LISTED = BeforeValidator(_as_list)


def whole(least: int, most: int) -> BeforeValidator:
    return BeforeValidator(lambda given: units.whole_number(given, least, most))


def _text(given: Any) -> Any:
    return str(given) if isinstance(given, int | float) or hasattr(given, "__fspath__") else given


Text = Annotated[str, BeforeValidator(_text)]
Force = Annotated[float, measured(units.force())]
SignedForce = Annotated[float, measured(units.force(-999_999))]
Moment = Annotated[float, measured(units.moment())]
LineLoad = Annotated[float, measured(units.line_load())]
AreaLoad = Annotated[float, measured(units.pressure(-200, 200))]
Distance = Annotated[float, measured(units.distance())]
Size = Annotated[float, measured(units.dimension(5, 5000))]
Thickness = Annotated[float, measured(units.dimension(2, 150))]
Diameter = Annotated[float, measured(units.dimension(12, 36))]
WeldSize = Annotated[float, measured(units.dimension(2, 40))]
