"""A job as the text of a form's fields, which is also the query of an address."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin
from urllib.parse import urlencode

from optisteel.catalogue import EDITIONS
from optisteel.core.errors import InputError
from optisteel.elements.actions import LOADS
from optisteel.elements.job import Job
from optisteel.elements.keys import Key, keys_of
from optisteel.elements.kinds import KINDS, kind_named, merged, read_job
from optisteel.elements.messages import table_of
from optisteel.readers.job_file import value_in

# Text by dotted key.
Fields = Mapping[str, str]

_MOST_DOTS = 8


@cache
def form_keys(kind: str) -> dict[str, Key]:
    """One for each field. A key that may hold a table or something else is one field, not several."""
    model, arrangements = KINDS[kind].job, tuple(KINDS[kind].arrangements)
    keys: dict[str, Key] = {}
    for dotted, key in keys_of(model).items():
        name = dotted.partition(".")[0]
        field = model.model_fields[name]
        if name == dotted or (_is_only_a_table(field.annotation) and name not in model.RESULT_KEYS):
            keys[dotted] = key
        else:
            keys[name] = Key(name, field.description or "", "", (), None, field.is_required(), False, False)
    for name in model.RESULT_KEYS:
        keys[name] = replace(keys[name], description=f"{keys[name].description}. Paste a result's text here")
    for name in LOADS:
        keys[name] = _as_load(keys[name], model)
    keys["catalogue"] = replace(keys["catalogue"], choices=EDITIONS, description="")
    for name in ("arrangements", "design.arrangement"):
        keys[name] = replace(keys[name], choices=arrangements)
    return keys


def _as_load(key: Key, model: type[Job]) -> Key:
    """A kind that describes a load in its own words gives the unit there."""
    if key.description != Job.model_fields[key.name].description:
        return replace(key, unit="")
    if "load" in model.ACTIONS:
        return key
    return replace(key, unit="", description=f"Unfactored: a table of {', '.join(model.ACTIONS)}")


def _is_only_a_table(annotation: Any) -> bool:
    options = get_args(annotation) if get_origin(annotation) in (Union, UnionType) else (annotation,)
    return set(options) <= {table_of(annotation), NoneType}


def fields_in(query: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Blanks are left out, the ticked boxes of one key become a list and lines are joined."""
    given: dict[str, list[str]] = {}
    for name, text in query:
        if text.strip():
            given.setdefault(name, []).append(" ".join(line.strip() for line in text.strip().split("\n")))
    return {name: ",".join(texts) for name, texts in given.items()}


def address(path: str, fields: Fields) -> str:
    return f"{path}?{urlencode(fields, safe=',:')}"


def keys_from(fields: Fields) -> dict[str, Any]:
    model = kind_named(fields.get("kind")).job
    if any(name.count(".") > _MOST_DOTS for name in fields):
        raise InputError("The job's tables are nested too deeply.")
    # A name such as "[C1]" is not a list.
    plain = {name for name, field in model.model_fields.items() if field.annotation is str}
    values = {name: text if name in plain else _value(name, text) for name, text in fields.items()}
    try:
        return merged({}, values)
    except RecursionError:
        raise InputError("The job's tables are nested too deeply.") from None


def _value(name: str, text: str) -> Any:
    """Anything but a list or a table is left for its key to read, with its unit."""
    if not text.startswith(("[", "{")):
        return text
    if (value := value_in(text)) is None:
        raise InputError(f"{name}: is not a list or table in TOML or JSON. Check its brackets and quotes.")
    return value


def fields_of(keys: Mapping[str, Any]) -> dict[str, str]:
    return {name: as_text(value) for name, value in _flattened(keys, kind_named(keys.get("kind")).name)}


def _flattened(table: Mapping[str, Any], kind: str, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in table.items():
        if isinstance(value, Mapping) and prefix + name not in form_keys(kind):
            yield from _flattened(value, kind, f"{prefix}{name}.")
        elif value is not None:
            yield prefix + name, value


def as_text(value: Any) -> str:
    if isinstance(value, list | tuple) and not _is_nested(value):
        return ", ".join(map(as_text, value))
    if isinstance(value, bool | list | tuple | dict):
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=str)
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def as_lines(text: str) -> str:
    """A list or table as a job file would have it, an entry a line. Any other text stays as it was typed."""
    with suppress(InputError, RecursionError):
        value = _value("", text)
        lines = _as_toml(value, "\n" if isinstance(value, list | dict) and _is_nested(value) else "")
        # TOML cannot say all that JSON can.
        if not isinstance(value, str) and _value("", lines.replace("\n", " ")) == value:
            return lines if lines.replace("\n", "").isprintable() else text
    return text


def _is_nested(value: Iterable[Any]) -> bool:
    entries = value.values() if isinstance(value, dict) else value
    return any(isinstance(each, list | tuple | dict) for each in entries)


def _as_toml(value: Any, line_break: str = "") -> str:
    between = f",{line_break or ' '}"
    if isinstance(value, dict):
        names = (name if re.fullmatch(r"[\w-]+", name, re.ASCII) else _as_toml(name) for name in value)
        pairs = zip(names, map(_as_toml, value.values()), strict=True)
        return "{" + between.join(map(" = ".join, pairs)) + "}"
    if isinstance(value, list):
        return f"[{between.join(map(_as_toml, value))}]"
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str) else as_text(value)


def without_defaults(job: Job) -> dict[str, Any]:
    """A default stays where leaving it out would let another key imply a different value."""
    whole = job.to_dict()
    short = job.model_dump(exclude_none=True, exclude_defaults=True)
    short = {key: value for key, value in short.items() if value != {}}
    with suppress(InputError):
        implied = read_job(short).to_dict()
        differing = {key: value for key, value in whole.items() if implied.get(key) != value}
        return _with_bare_loads(short | differing, whole)
    return whole


def _with_bare_loads(keys: dict[str, Any], whole: dict[str, Any]) -> dict[str, Any]:
    """`dead = 1.5`, as it was typed, wherever the kind reads that as the table that it holds."""
    tables = {load: keys[load] for load in LOADS if isinstance(keys.get(load), dict)}
    bare = {load: next(iter(table.values())) for load, table in tables.items() if len(table) == 1}
    with suppress(InputError):
        if bare and read_job(keys | bare).to_dict() == whole:
            return keys | bare
    return keys
