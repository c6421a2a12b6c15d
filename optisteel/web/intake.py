"""Makes a job from a request. Unlike `sources.job_from`, nothing here can open a file."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from optisteel.catalogue import EDITIONS
from optisteel.core.errors import InputError
from optisteel.elements.job import Job
from optisteel.elements.kinds import kind_named, read_job
from optisteel.readers import job_file
from optisteel.sources import from_result, is_saved_result

_DEEPEST = 16


def keys_in(data: bytes, name: str) -> dict[str, Any]:
    """The keys of a TOML or JSON document. `name` serves only the messages."""
    keys = job_file.keys_in(data, Path(name))
    _require_plain(keys)
    return keys


def job_keys(keys: Mapping[str, Any], with_design: bool) -> Mapping[str, Any]:
    """Of a saved result, `with_design` takes the design that was found as well as the job."""
    return from_result(keys, with_design) if is_saved_result(keys) else keys


def job_of(keys: Mapping[str, Any]) -> Job:
    _require_plain(keys)
    for path, value in _entries(keys):
        if "catalogue" in path.split(".") and value not in EDITIONS:
            raise InputError(
                f"{path}: choose {' or '.join(EDITIONS)}. A request cannot name a file on the server."
            )
    for key in kind_named(keys.get("kind")).job.RESULT_KEYS:
        if isinstance(value := keys.get(key), str) and value.casefold().endswith(".json"):
            raise InputError(f"{key}: a request cannot name a file on the server. Give the file's contents.")
    return read_job(keys)


def _require_plain(keys: Mapping[str, Any]) -> None:
    """JSON can spell half a character, which no page or file could then hold."""
    for path, value in _entries(keys):
        if any("\ud800" <= letter <= "\udfff" for letter in path + (value if isinstance(value, str) else "")):
            raise InputError("The job holds text that is not valid Unicode.")


def _entries(value: Any, path: str = "", depth: int = 0) -> Iterator[tuple[str, Any]]:
    """Every value at any depth, with its dotted key."""
    if depth > _DEEPEST:
        raise InputError("The job's tables and lists are nested too deeply.")
    yield path, value
    if isinstance(value, Mapping):
        for key, inner in value.items():
            yield from _entries(inner, f"{path}.{key}" if path else key, depth + 1)
    elif isinstance(value, list):
        for inner in value:
            yield from _entries(inner, path, depth + 1)
