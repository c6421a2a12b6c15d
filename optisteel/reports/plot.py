"""Puts a view on paper: picks its scale, and places its dimensions and notes clear of each other."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from optisteel.core.drawing import Dimension, Note, Side, View
from optisteel.reports.layout import GLUE, glued

PAGE_WIDTH = 180.0
TEXT_SIZE = 2.6
UNITS = "Sizes are in mm. A plate is width x thickness x length."
# No common sans-serif face is wider than this, in heights of its text.
_LETTER_WIDTH = 0.6
_SCALES = (1, 2, 2.5, 4, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 300, 500, 1000, 2000, 5000)
_TALLEST = 115.0
_TIER = 5.5
_LEADING = 3.3
# A line of a note is as short as the first, unless notes would then be pushed too far below their targets.
_NOTE_LETTERS = (18, 28, 45, 90)
_FARTHEST_PUSH = 8.0
# A note this short is a member's mark, and is written on its target.
_MARK_LETTERS = 3
# The spaces that a line does not break at: 5 mm, ISMB 300, class 4.6.
_UNBROKEN = re.compile(r"(?:(?<!\S)-?[\d.]+|\bmm) (?=[a-zA-Z@])|(?:[A-Z@]|class|\bx) (?=\d)")
_MARGIN = 1.5 + 1.5j


class Text(NamedTuple):
    """`at` is on the baseline. Upright text reads from the bottom up."""

    at: complex
    text: str
    anchor: Literal["start", "middle"] = "middle"
    upright: bool = False

    def box(self) -> tuple[complex, complex]:
        width = text_width(self.text)
        start = -width / 2 if self.anchor == "middle" else 0
        low, high = complex(start, -0.2 * TEXT_SIZE), complex(start + width, 0.85 * TEXT_SIZE)
        if self.upright:
            low, high = complex(-high.imag, low.real), complex(-low.imag, high.real)
        return self.at + low, self.at + high


class PlacedDimension(NamedTuple):
    source: Dimension
    # The ends of its line.
    start: complex
    end: complex
    label: Text


@dataclass
class Plot:
    """Everything but the view's own shapes is in mm of paper, where a point of the view is point / scale."""

    view: View
    scale: float
    dimensions: list[PlacedDimension] = field(default_factory=list)
    leaders: list[tuple[complex, ...]] = field(default_factory=list)
    captions: list[Text] = field(default_factory=list)

    def texts(self) -> list[Text]:
        return [*(each.label for each in self.dimensions), *self.captions]

    def extent(self) -> tuple[complex, complex]:
        points = [corner / self.scale for corner in self.view.extent()]
        points += [corner for text in self.texts() for corner in text.box()]
        points += [end for each in self.dimensions for end in (each.start, each.end)]
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return complex(min(xs), min(ys)) - _MARGIN, complex(max(xs), max(ys)) + _MARGIN

    def size(self) -> complex:
        low, high = self.extent()
        return high - low


def text_width(text: str) -> float:
    return len(text) * _LETTER_WIDTH * TEXT_SIZE


def plot(view: View) -> Plot:
    """At the largest usual scale that fits its share of the page."""
    low, high = view.extent()
    width = PAGE_WIDTH if view.wide else PAGE_WIDTH / 2
    fitting = [
        scale
        for scale in _SCALES
        if (high - low).real < width * scale and (high - low).imag < _TALLEST * scale
    ]
    # Notes and dimensions may not fit at any scale; a few steps down, the page wraps instead.
    for scale in (fitting or _SCALES[-1:])[:4]:
        placed = _at_scale(view, scale, width)
        if placed.size().real <= width:
            break
    return placed


def _at_scale(view: View, scale: float, width: float) -> Plot:
    placed = Plot(view, scale)
    low, high = (corner / scale for corner in view.extent())
    for side in ("bottom", "top", "left"):
        _place_dimensions(placed, side, low, high)
    notes = _place_marks(placed)
    _place_notes(placed, notes, high, placed.extent()[0].real + width - _MARGIN.real)
    title = f"{view.title} (1:{scale:g})"
    placed.captions.append(
        Text(complex((low + high).real / 2, placed.extent()[0].imag - TEXT_SIZE - 1), title)
    )
    return placed


def _place_dimensions(placed: Plot, side: Side, low: complex, high: complex) -> None:
    """Shortest first, each on the nearest tier where its line and its text are clear."""
    along = 1j if side == "left" else 1
    outward, edge = {"left": (-1, low.real), "top": (1j, 1j * high.imag), "bottom": (-1j, 1j * low.imag)}[
        side
    ]
    lines: list[tuple[int, float, float]] = []

    def span(dimension: Dimension) -> list[float]:
        return sorted((point / along).real / placed.scale for point in (dimension.start, dimension.end))

    own = [dimension for dimension in placed.view.dimensions if dimension.side == side]
    for dimension in sorted(own, key=lambda each: span(each)[1] - span(each)[0]):
        first, last = span(dimension)
        for tier in range(1, 100):
            base = edge + outward * _TIER * (tier + (0.2 if side == "bottom" else -0.2))
            label = Text(
                base + along * (first + last) / 2 + along * 0.8j, dimension.text, upright=side == "left"
            )
            crossed = any(
                tier == level and first < end - 1e-6 and start < last - 1e-6 for level, start, end in lines
            )
            if not crossed and not any(overlap(label, other, 1.0) for other in placed.texts()):
                break
        lines.append((tier, first, last))
        ends = (
            base + along * (point / along).real / placed.scale for point in (dimension.start, dimension.end)
        )
        placed.dimensions.append(PlacedDimension(dimension, next(ends), next(ends), label))


def _place_marks(placed: Plot) -> list[Note]:
    """Gives the notes that need a leader, among them any mark that found no room on any of its targets."""
    marks = [note for note in placed.view.notes if len(note.text) <= _MARK_LETTERS]
    for mark in marks:
        text = Text(mark.target / placed.scale - 0.33j * TEXT_SIZE, mark.text)
        if not any(overlap(text, other) for other in placed.texts()):
            placed.captions.append(text)
    written = {caption.text for caption in placed.captions}
    crowded = {mark.text: mark for mark in marks if mark.text not in written}
    return [*(note for note in placed.view.notes if note not in marks), *crowded.values()]


def _place_notes(placed: Plot, notes: list[Note], high: complex, right: float) -> None:
    """In a column on the right, in the order of their targets, each as near its level as it can be."""
    left = max([high.real, *(text.box()[1].real for text in placed.texts())]) + 4
    notes = sorted(notes, key=lambda each: -each.target.imag)
    targets = [note.target / placed.scale for note in notes]
    room = int((right - left) / text_width(" "))
    for letters in _NOTE_LETTERS:
        blocks = [_lines(note.text, max(min(letters, room), _NOTE_LETTERS[0])) for note in notes]
        levels = list(_levels(targets, blocks))
        if all(target.imag - level <= _FARTHEST_PUSH for target, level in zip(targets, levels, strict=True)):
            break
    for target, lines, level in zip(targets, blocks, levels, strict=True):
        placed.leaders.append((target, complex(left - 2, level), complex(left - 0.5, level)))
        for place, line in enumerate(lines):
            placed.captions.append(Text(complex(left, level - 0.8 - place * _LEADING), line, "start"))


def _lines(text: str, letters: int) -> list[str]:
    whole = _UNBROKEN.sub(lambda words: glued(words[0]), text)
    lines = textwrap.wrap(whole, letters, break_long_words=False, break_on_hyphens=False)
    return [line.replace(GLUE, " ") for line in lines]


def _levels(targets: list[complex], blocks: list[list[str]]) -> Iterator[float]:
    ceiling = float("inf")
    for target, lines in zip(targets, blocks, strict=True):
        yield (level := min(target.imag + 1.5, ceiling))
        ceiling = level - len(lines) * _LEADING - 1


def overlap(first: Text, second: Text, gap: float = 0.0) -> bool:
    (low, high), (other_low, other_high) = first.box(), second.box()
    reaches = high - other_low, other_high - low
    return all(reach.real > -gap and reach.imag > -gap for reach in reaches)


def arrange(plots: list[Plot]) -> tuple[list[complex], complex]:
    """Rows across a page: each plot's upper left corner, measured right and down, and the whole size."""
    corners: list[complex] = []
    x = y = bottom = right = 0.0
    for each in plots:
        size = each.size()
        if x and x + size.real > PAGE_WIDTH + 1e-6:
            x, y = 0.0, bottom + 4
        corners.append(complex(x, y))
        x += size.real
        bottom, right = max(bottom, y + size.imag), max(right, x)
    return corners, complex(right, bottom)
