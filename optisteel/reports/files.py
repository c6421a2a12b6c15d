"""Writes output files whole or not at all."""

import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from optisteel.core.errors import InputError, about_key

RESULT_FORMATS = (".json", ".html", ".pdf", ".svg", ".dxf", ".csv", ".xlsx")
# Of a comparison, a schedule or a design table.
TABLE_FORMATS = (".json", ".html", ".pdf", ".csv", ".xlsx")
BENCHMARK_FORMATS = (".json", ".html", ".pdf")


def require_writable(path: Path, formats: Sequence[str], inputs: Iterable[object] = ()) -> None:
    """Refuse a bad destination before a search is spent on it."""
    if path.suffix.casefold() not in formats:
        raise InputError(f"Cannot write {path}: the extension must be one of {', '.join(formats)}.")
    if os.path.isdir(path):
        raise InputError(f"Cannot write {path}: it is a folder.")
    if not os.path.isdir(path.parent):
        raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
    read = filter(os.path.exists, {each for each in inputs if isinstance(each, Path | str)})
    if os.path.exists(path) and any(os.path.samefile(path, each) for each in read):
        raise InputError(f"Cannot write {path}: it is a file being read. Choose another name.")


def write(path: Path, render: Callable[[str], bytes]) -> None:
    """`render` makes the contents for an extension."""
    with about_key(f"Cannot write {path}"):
        contents = render(path.suffix.casefold())
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        partial.write_bytes(contents)
        partial.replace(path)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
    finally:
        with suppress(OSError):
            partial.unlink()
