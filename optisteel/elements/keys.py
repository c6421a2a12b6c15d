"""What each job key is, read from the job models, for sheets and forms."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel, BeforeValidator
from pydantic.fields import FieldInfo

from optisteel.core.units import Measure
from optisteel.elements.actions import LOADS
from optisteel.elements.fields import Choice
from optisteel.elements.messages import table_of


@dataclass(frozen=True)
class Key:
    # Dotted, if it is inside a table.
    name: str
    description: str
    unit: str
    choices: tuple[str, ...]
    default: Any
    required: bool
    is_list: bool
    is_flag: bool


@cache
def keys_of(model: type[BaseModel]) -> dict[str, Key]:
    return {key.name: key for key in _keys(model, "", True)}


def _keys(model: type[BaseModel], prefix: str, needed: bool) -> Iterator[Key]:
    for name, field in model.model_fields.items():
        if name in LOADS and not prefix:
            yield replace(_key(name, field, required=False), unit="kN")
        elif (table := table_of(field.annotation)) is not None:
            yield from _keys(table, f"{prefix}{name}.", needed and field.is_required())
        else:
            yield _key(prefix + name, field, needed and field.is_required())


def _key(name: str, field: FieldInfo, required: bool) -> Key:
    parts = [*field.metadata, *types_in(field.annotation)]
    readers = [
        getattr(part.func, "__self__", part.func) for part in parts if isinstance(part, BeforeValidator)
    ]
    return Key(
        name,
        field.description or "",
        next((reader.bare for reader in readers if isinstance(reader, Measure)), ""),
        next((reader.names for reader in readers if isinstance(reader, Choice)), ()),
        None if field.is_required() else field.get_default(call_default_factory=True),
        required,
        any(get_origin(part) is list for part in parts),
        field.annotation is bool,
    )


def types_in(annotation: Any) -> Iterator[Any]:
    yield annotation
    for part in get_args(annotation):
        yield from types_in(part)
