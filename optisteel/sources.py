"""Makes a job from whatever the user hands over: a kind, a file, a mapping or a saved result."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from optisteel.catalogue import EDITIONS
from optisteel.core.errors import InputError, about_key
from optisteel.core.result import SCHEMA, Outcome
from optisteel.elements.fields import folded
from optisteel.elements.job import Job
from optisteel.elements.kinds import KINDS, kind_named, merged, read_job
from optisteel.readers.job_file import read_keys

Source = str | os.PathLike[str] | Mapping[str, Any] | Outcome | None


def job_from(source: Source, overrides: Mapping[str, Any], with_design: bool = False) -> Job:
    """Of a saved result, `with_design` takes the design that was found as well as the job."""
    model, keys, overrides = _gathered(source, overrides, with_design)
    keys, overrides = _with_results(keys, model), _with_results(overrides, model)
    replaced = [rivals for rivals in model.RIVALS if any(overrides.get(key) is not None for key in rivals)]
    dropped = {key for rivals in replaced for key in rivals} | set(model.RESULT_KEYS).intersection(overrides)
    return read_job(merged({key: value for key, value in keys.items() if key not in dropped}, overrides))


def files_behind(source: Source, overrides: Mapping[str, Any]) -> list[Any]:
    """Whatever may name a file that the job is read from."""
    model, *tables = _gathered(source, overrides, with_design=False)
    return [source, *(keys.get(key) for keys in tables for key in ("catalogue", *model.RESULT_KEYS))]


def _gathered(
    source: Source, overrides: Mapping[str, Any], with_design: bool
) -> tuple[type[Job], dict[str, Any], dict[str, Any]]:
    keys = _keys_of(source)
    if is_saved_result(keys):
        keys = from_result(keys, with_design)
    model = kind_named(overrides.get("kind") or keys.get("kind")).job
    folder = Path(source).parent if isinstance(source, str | os.PathLike) and is_file(source) else Path()
    return model, _with_paths(keys, model, folder), _with_paths(overrides, model, Path())


def is_file(source: Source) -> bool:
    if isinstance(source, str):
        return folded(source) not in map(folded, KINDS) and (
            os.path.exists(source) or bool(set(source) & set("./\\"))
        )
    return isinstance(source, os.PathLike)


def _keys_of(source: Source) -> dict[str, Any]:
    if source is None:
        return {}
    if isinstance(source, Outcome):
        return {"job": source.job, "design": source.design}
    if isinstance(source, Mapping):
        return dict(source)
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"A job is a kind, a path, a mapping or a result, not {type(source).__name__}.")
    return read_keys(Path(source)) if is_file(source) else {"kind": source}


def is_saved_result(keys: Mapping[str, Any]) -> bool:
    return "job" in keys or "schema" in keys


def from_result(saved: Mapping[str, Any], with_design: bool) -> dict[str, Any]:
    schema = saved.get("schema", SCHEMA)
    if schema != SCHEMA:
        raise InputError(
            f"schema: this result has format {schema!r}, and this optisteel reads {SCHEMA}. Upgrade it."
        )
    if "rows" in saved:
        raise InputError("This is a comparison. Give one of its `rows`, or save one design with `design -o`.")
    job, design = saved.get("job"), saved.get("design", {})
    if not isinstance(job, Mapping) or not isinstance(design, Mapping):
        raise InputError(
            "A saved result needs its `job` and `design` tables. In a job, put the keys at the top."
        )
    return merged(job, {"design": design} if with_design else {})


def located(name: str | os.PathLike[str], folder: Path) -> str:
    """The whole path of a file in `folder`. A bare word that names none is left as it is."""
    path = folder / os.path.expanduser(name)
    return os.path.abspath(path) if path.suffix or os.path.exists(path) else os.fspath(name)


def _with_paths(given: Mapping[str, Any], model: type[Job], folder: Path) -> dict[str, Any]:
    """Files are found from the job file's folder."""
    keys = dict(given)
    name = keys.get("catalogue")
    if isinstance(name, str | os.PathLike) and name not in EDITIONS:
        keys["catalogue"] = located(name, folder)
    for key in model.RESULT_KEYS:
        saved = keys.get(key)
        if isinstance(saved, str | os.PathLike) and Path(saved).suffix.casefold() == ".json":
            keys[key] = folder / saved
    return keys


def _with_results(keys: dict[str, Any], model: type[Job]) -> dict[str, Any]:
    """A saved result is taken into the job, so that the job's own result runs anywhere."""
    for key in model.RESULT_KEYS:
        saved = keys.get(key)
        if isinstance(saved, Outcome):
            keys[key] = {"status": saved.status, **_keys_of(saved)}
        elif isinstance(saved, Path) and saved.suffix.casefold() == ".json":
            with about_key(key):
                keys[key] = read_keys(saved)
    return keys
