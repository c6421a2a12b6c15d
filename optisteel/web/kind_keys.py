"""What the form learns of a kind from its example and its job model, so that it need name none."""

import tomllib
from collections.abc import Mapping
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from optisteel.api import example
from optisteel.core.errors import InputError
from optisteel.elements.actions import LATERAL_LOADS, LOADS
from optisteel.elements.keys import types_in
from optisteel.elements.kinds import KINDS, read_job
from optisteel.elements.messages import table_of
from optisteel.web.fields import as_lines, as_text, form_keys


@cache
def example_keys(kind: str) -> dict[str, Any]:
    return tomllib.loads(example(kind))


@cache
def refused_keys(kind: str) -> frozenset[str]:
    """Every kind inherits all the common keys, and says which it has no use for only when given one."""
    action = {KINDS[kind].job.ACTIONS[0]: 1}
    trials: dict[str, list[Any]] = {
        "load": [1],
        **{load: [1, action] for load in LOADS},
        "cases": [[action]],
        "series": ["ISMB", "ISA"],
        "max_depth": [1000],
        "max_width": [1000],
    }
    refused = {key for key, values in trials.items() if _is_refused(kind, key, values)}
    return frozenset(refused | ({"reversible"} if refused.issuperset(LATERAL_LOADS) else set()))


def _is_refused(kind: str, key: str, values: list[Any]) -> bool:
    """Tried with and without the example's loads, since some keys need them and others replace them."""
    loaded, loads = example_keys(kind), {*LOADS, *KINDS[kind].job.ACTIONS, "cases"}
    unloaded = {name: value for name, value in loaded.items() if name not in loads}
    faults = [_fault({**keys, key: value}) for keys in (loaded, unloaded) for value in values]
    return all(faults) and any(fault.startswith(f"{key}: ") for fault in faults)


def _fault(keys: Mapping[str, Any]) -> str:
    try:
        read_job(keys)
    except InputError as error:
        return str(error)
    return ""


@cache
def table_samples(kind: str) -> dict[str, str]:
    """The keys that are typed as tables or as lists of lists, each with a sample if one is known."""
    model = KINDS[kind].job
    action = {model.ACTIONS[0]: 10}
    samples: dict[str, Any] = {"cases": [{"name": "A", **action}], "points": [{"load": 60, "at": 3}]}
    names = [name for name in form_keys(kind) if _holds_tables(_annotation(model, name))]
    if any(isinstance(example_keys(kind).get(load), dict) for load in LOADS):
        names += LOADS
        samples |= dict.fromkeys(LOADS, action)
    samples |= example_keys(kind)
    return {name: as_lines(as_text(samples.get(name, ""))) for name in names if name not in model.RESULT_KEYS}


def _annotation(model: type[BaseModel], dotted: str) -> Any:
    name, _, rest = dotted.partition(".")
    annotation = model.model_fields[name].annotation
    return _annotation(table_of(annotation) or model, rest) if rest else annotation


def _holds_tables(annotation: Any) -> bool:
    entries = (inner for part in types_in(annotation) if get_origin(part) is list for inner in get_args(part))
    return any(get_origin(part) is dict for part in types_in(annotation)) or any(
        get_origin(entry) in (list, tuple) or table_of(entry) for entry in entries
    )
