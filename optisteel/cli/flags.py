"""Makes a flag of every job key, from the job models themselves."""

import inspect
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import wraps
from pathlib import Path
from typing import Any, get_args, get_origin

import typer
from pydantic.fields import FieldInfo

from optisteel.core.errors import InputError
from optisteel.elements.actions import LOADS
from optisteel.elements.kinds import KINDS
from optisteel.elements.messages import table_of
from optisteel.readers.job_file import read_keys, value_in


def with_job_flags(command: Callable[..., None], kinds: Sequence[str]) -> Callable[..., None]:
    """The command's `**flags` becomes one option a key. Tables are reached with `--set`."""
    own = [
        each for each in inspect.signature(command).parameters.values() if each.kind is not each.VAR_KEYWORD
    ]
    # A key that the command has an option for, such as a schedule's max_sections, is left to `--set`.
    taken = {each.name for each in own}
    flags = [_flag(key, field) for key, field in dict(_job_fields(kinds)).items() if key not in taken]

    @wraps(command)
    def flagged(**arguments: Any) -> None:
        command(**arguments)

    flagged.__signature__ = inspect.Signature([*own, *flags])  # type: ignore[attr-defined]
    flagged.__annotations__ = {each.name: each.annotation for each in (*own, *flags)}
    return flagged


def kinds_in_play(arguments: Sequence[str]) -> list[str]:
    """Whose keys need flags: loading every kind would slow each command down."""
    named = arguments[1] if len(arguments) > 1 else ""
    if named.endswith((".toml", ".json")) and os.path.isfile(named):
        # A file that cannot be read is reported later, by the command.
        with suppress(InputError, AttributeError):
            keys = read_keys(Path(named))
            named = keys.get("job", keys).get("kind")
    if named in list(KINDS) and "--kind" not in arguments:
        return [named]
    return list(KINDS) if any(argument.startswith("--") for argument in arguments) else []


def _job_fields(kinds: Sequence[str]) -> Iterator[tuple[str, FieldInfo]]:
    for kind in map(KINDS.__getitem__, reversed(kinds)):
        yield from (
            (key, field)
            for key, field in kind.job.model_fields.items()
            if key in LOADS or not table_of(field.annotation)
        )


def _flag(key: str, field: FieldInfo) -> inspect.Parameter:
    name = "--" + key.replace("_", "-")
    # Values stay text, so that units and messages are the same as in a job file.
    annotation: Any = list[str] | None if _is_list(field.annotation) else str | None
    if field.annotation is bool:
        name, annotation = f"{name}/--no-{name[2:]}", bool | None
    option = typer.Option(None, name, help=field.description, show_default=False, rich_help_panel="Job keys")
    return inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=option, annotation=annotation)


def _is_list(annotation: Any) -> bool:
    return get_origin(annotation) is list or any(map(_is_list, get_args(annotation)))


def overrides(flags: dict[str, Any], settings: list[str] | None) -> dict[str, Any]:
    keys = {key: ",".join(value) if isinstance(value, list) else value for key, value in flags.items()}
    keys = {key: _value(value) if key in LOADS else value for key, value in keys.items() if value is not None}
    for setting in settings or ():
        key, equals, value = setting.partition("=")
        if not equals or not key.strip():
            raise InputError(f"--set takes KEY=VALUE, such as design.section=\"ISMC 300\", not '{setting}'.")
        keys[key.strip().replace("-", "_")] = _value(value.strip())
    return keys


def _value(text: str) -> Any:
    """A list, table or quoted string is read as in a job file. Anything else is left for its key to read."""
    if not text.startswith(("[", "{", '"', "'")):
        return text
    value = value_in(text)
    return text.strip("[]") if value is None else value
