"""The values of a job or a design, as cells of a table."""

from collections.abc import Iterator, Mapping
from typing import Any

from optisteel.core.working import figure


def flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, Mapping):
            yield from flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def key_records(table: Mapping[str, Any]) -> list[dict[str, Any]]:
    return [{"key": key, "value": value} for key, value in flattened(table)]


def by_entry(value: Any) -> Any:
    """A list or a table of tables, such as a truss's members, as one line of text for each entry."""
    entries = dict(enumerate(value, 1)) if isinstance(value, list) else value
    if (
        entries
        and isinstance(entries, Mapping)
        and all(isinstance(each, Mapping) for each in entries.values())
    ):
        return {
            str(name): value_text(each).removeprefix("(").removesuffix(")") for name, each in entries.items()
        }
    return value


def value_text(value: Any) -> str:
    if isinstance(value, Mapping) and value.keys() == {"load", "at"}:
        return f"{figure(value['load'])} kN at {figure(value['at'])} m"
    if isinstance(value, Mapping):
        return "(" + ", ".join(f"{key} {value_text(each)}" for key, each in value.items() if each != "") + ")"
    if isinstance(value, list | tuple):
        return ", ".join(
            f"({value_text(each)})" if isinstance(each, list | tuple) else value_text(each) for each in value
        )
    if isinstance(value, bool):
        return "yes" if value else "no"
    return figure(value) if isinstance(value, float) else str(value)
