from pathlib import Path

import pytest

from optisteel.core.errors import InputError
from optisteel.readers.text import LARGEST_FILE_MB, decode, read_bytes

TEXT = 'section = "L100×75×8"\nangle = "45°"\n'


def read_text(path):
    return decode(read_bytes(path), path)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_text_is_the_same_however_it_was_saved(tmp_path, encoding, newline):
    (tmp_path / "job.toml").write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert read_text(tmp_path / "job.toml") == TEXT


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \r\n", "is empty"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not a text file"),
        (TEXT.encode("utf-16")[:-1], "damaged"),
        (TEXT.encode() + b"\xb0", "line 3: a character is not UTF-8"),
    ],
)
def test_a_broken_file_is_refused(tmp_path, data, message):
    (tmp_path / "job.toml").write_bytes(data)
    with pytest.raises(InputError, match=rf"job\.toml.*{message}"):
        read_text(tmp_path / "job.toml")


def test_a_huge_file_is_refused(tmp_path):
    with (tmp_path / "job.toml").open("wb") as file:
        file.truncate(LARGEST_FILE_MB * 2**20 + 1)
    with pytest.raises(InputError, match="too large"):
        read_text(tmp_path / "job.toml")


def test_a_missing_file_is_refused_with_its_neighbour(tmp_path):
    (tmp_path / "column.toml").touch()
    with pytest.raises(InputError, match=r"no such file\. Did you mean 'column\.toml'"):
        read_text(tmp_path / "colum.toml")


@pytest.mark.parametrize(
    ("name", "message"), [(".", "a folder"), ("a\0b", "name of a file"), ("a" * 999, "read")]
)
def test_a_path_that_is_no_file_is_refused(name, message):
    with pytest.raises(InputError, match=message):
        read_text(Path(name))
