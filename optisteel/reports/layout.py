"""Plain text for an 80-column terminal."""

import textwrap
from collections.abc import Sequence

WIDTH = 80
HEIGHT = 24
# Joins words that should stay on one line.
GLUE = "\x00"
# The first row is the header.
Grid = list[tuple[str, ...]]


def printable(text: str) -> str:
    """A user's text cannot move the cursor or change colours."""
    return "".join(letter if letter.isprintable() or letter in "\u200c\u200d" else " " for letter in text)


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves ISMB and kN as they are."""
    return text[:1].upper() + text[1:]


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def glued(text: str) -> str:
    return printable(text).replace(" ", GLUE)


def wrapped(text: str, indent: str = "", hang: str = "  ") -> str:
    text = GLUE.join(map(printable, text.split(GLUE)))
    lines = textwrap.fill(
        text, WIDTH, initial_indent=indent, subsequent_indent=indent + hang, break_on_hyphens=False
    )
    return lines.replace(GLUE, " ")


def table(rows: Sequence[Sequence[str]], align: str = "<") -> list[str]:
    """`align` has a '<' or '>' for each leading column. The rest hold figures, and go to the right."""
    align = align.ljust(len(rows[0]), ">")
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            f"{cell:{side}{width}}" for cell, side, width in zip(row, align, widths, strict=True)
        ).rstrip()
        for row in cells
    ]
