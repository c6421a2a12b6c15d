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


def value_text(value: Any) -> str:
    if isinstance(value, Mapping):
        return "(" + ", ".join(f"{key} {value_text(each)}" for key, each in value.items() if each != "") + ")"
    if isinstance(value, list | tuple):
        return ", ".join(
            f"({value_text(each)})" if isinstance(each, list | tuple) else value_text(each) for each in value
        )
    if isinstance(value, bool):
        return "yes" if value else "no"
    return figure(value) if isinstance(value, float) else str(value)
