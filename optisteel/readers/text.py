"""Reads a user's file, whichever program saved it."""

import codecs
import re
from pathlib import Path

from optisteel.core.errors import InputError, did_you_mean

LARGEST_FILE_MB = 20
# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def read_bytes(path: Path, largest_mb: int = LARGEST_FILE_MB) -> bytes:
    """The contents of a file that exists, is not empty and is of a sensible size."""
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder, not a file.")
        with path.open("rb") as file:
            data = file.read(largest_mb * 2**20 + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: no such file.{did_you_mean(path.name, _neighbours(path))}") from None
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from None
    except InputError:
        raise
    except ValueError:
        raise InputError(f"{str(path)!r} cannot be the name of a file.") from None
    return of_sensible_size(data, path, largest_mb)


def of_sensible_size(data: bytes, path: Path, largest_mb: int) -> bytes:
    if not data:
        raise InputError(f"{path} is empty.")
    if len(data) > largest_mb * 2**20:
        raise InputError(f"{path} is too large: the limit is {largest_mb} MB.")
    return data


def decode(data: bytes, path: Path) -> str:
    """From UTF-8, UTF-16, UTF-32 or Windows-1252, with plain newlines. `path` serves only the messages."""
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            # Read as a code page, the sound UTF-8 round a stray byte would turn to nonsense.
            if encoding == "utf-8" and _is_mostly_utf8(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise InputError(f"{path}, line {line}: a character is not UTF-8. Retype it.") from None
            continue
        # Old Windows programs end a file with Ctrl-Z.
        text = text.lstrip("\ufeff").rstrip("\x1a\x00")
        if re.search(r"[\x00-\x08\x0e-\x1f]", text):
            break
        if not text.strip():
            raise InputError(f"{path} is empty.")
        return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"{path} is not a text file, or is damaged. Save it as UTF-8 text.")


def is_code_page(data: bytes) -> bool:
    """Whether `decode` had to assume Windows-1252, which nothing in a file can confirm."""
    if data.isascii() or "cp1252" not in _likely_encodings(data):
        return False
    try:
        data.decode()
    except UnicodeDecodeError:
        return True
    return False


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return (encoding,)
    # Unmarked UTF-16 gives itself away: every other byte of Latin text is zero.
    start = data[:2000]
    if start[1::2].count(0) > len(start) / 4:
        return ("utf-16-le",)
    if start[::2].count(0) > len(start) / 4:
        return ("utf-16-be",)
    return ("utf-8", "cp1252")


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", errors="replace")
    unreadable = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", errors="ignore")) >= 2 * unreadable


def _neighbours(path: Path) -> list[str]:
    try:
        return [neighbour.name for neighbour in path.parent.glob(f"*{path.suffix}")][:1000]
    except (OSError, ValueError):
        return []
