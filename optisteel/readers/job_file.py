"""Reads the keys of a TOML or JSON file, even one that was typed in a word processor."""

import json
import re
import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Any

from optisteel.core.errors import InputError
from optisteel.readers.text import decode, read_bytes

_KEYBOARD = str.maketrans(
    dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u200b\ufeff", "")
    | dict.fromkeys("−–", "-")
)
# Text in straight quotes and comments stay as they are; what lies between them is mended.
_PIECE = re.compile(
    r"""(?P<kept>"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|\#.*)"""
    r"""|["“”„](?P<double>[^"“”\n]*)["“”]|['\u2018\u2019](?P<single>[^'\u2018\u2019\n]*)['\u2018\u2019]"""
    r"|(?P<flag>\b(?i:true|false)\b)|[^\x00-\x7f]"
)
_CAPITALISED = re.compile(r"[A-Z][A-Za-z _-]*")


def read_keys(path: Path) -> dict[str, Any]:
    return keys_in(read_bytes(path), path)


def keys_in(data: bytes, path: Path) -> dict[str, Any]:
    """`path` is never opened: it serves the messages, and its extension may say that this is JSON."""
    text = decode(data, path)
    is_json = text.lstrip().startswith("{") or path.suffix.casefold() == ".json"
    try:
        try:
            keys = _parsed(text, is_json)
        except ValueError:
            keys = _parsed(_PIECE.sub(_mended, text), is_json)
        if not isinstance(keys, dict):
            raise InputError(f"{path} must hold one job, as keys and values.")
        return keys if "schema" in keys else _in_lower_case(keys)
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        form = "JSON" if is_json else "TOML"
        raise InputError(f"{path} is not valid {form}: {error}.{_hint(text, str(error))}") from None


def value_in(text: str) -> Any:
    """One value, written as in a JSON or TOML job. None if it is neither."""
    with suppress(ValueError, RecursionError):
        return json.loads(text)
    with suppress(ValueError, RecursionError):
        return tomllib.loads(f"value = {text}")["value"]
    return None


def _parsed(text: str, is_json: bool) -> Any:
    return json.loads(text, object_pairs_hook=_without_repeats) if is_json else tomllib.loads(text)


def _mended(piece: re.Match[str]) -> str:
    match piece.lastgroup:
        case "kept":
            return piece[0]
        case "double":
            return f'"{piece["double"]}"'
        case "single":
            return f"'{piece['single']}'"
        case "flag":
            return piece[0].lower()
    return piece[0].translate(_KEYBOARD)


def _hint(text: str, error: str) -> str:
    place = re.search(r"line (\d+)", error)
    lines = text.split("\n")
    line = lines[min(int(place[1]), len(lines)) - 1].partition("#")[0] if place else ""
    if set(line) & set("“”\u2018\u2019"):
        return " It has curly quotation marks; use straight ones."
    if re.search(r"[=:]\s*[+-]?\d+,\d", line):
        return " Write a number with a decimal point and no commas."
    if re.search(r"""=\s*[^\s"'\[{][^"']*[A-Za-z]""", line):
        return ' Put text, or a number with its unit, in quotes: "100 t".'
    return ""


def _in_lower_case(value: Any) -> Any:
    """`Load` and `MAX DEPTH` are job keys. `capacity_kN` and `ISMC 300` are meant as they are written."""
    if isinstance(value, list):
        return list(map(_in_lower_case, value))
    if not isinstance(value, dict):
        return value
    return _without_repeats([(_key(key.strip()), _in_lower_case(inner)) for key, inner in value.items()])


def _key(written: str) -> str:
    return re.sub("[ -]+", "_", written).lower() if _CAPITALISED.fullmatch(written) else written


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    for key, value in pairs:
        if key in keys:
            raise ValueError(f"the key {key!r} is given twice")
        keys[key] = value
    return keys
