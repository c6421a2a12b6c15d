"""The charts that documents use, as SVG in mm."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from optisteel.reports.plot import PAGE_WIDTH, text_width
from optisteel.reports.svg import document, label, rectangle

# After Paul Tol's muted scheme, which readers with colour blindness can tell apart.
_COLOURS = (
    "#332288",
    "#cc6677",
    "#117733",
    "#88ccee",
    "#999933",
    "#aa4499",
    "#44aa99",
    "#882255",
    "#ddaa33",
    "#777777",
    "#000000",
)
_DASHES = ("none", "1.6 0.8", "0.5 0.7")
_GRID = 'stroke="#e1e6eb" stroke-width="0.2"'
_BAR = 5.5
Point = tuple[float, float]


def _ticks(least: float, most: float) -> list[float]:
    """Round numbers that cover the range."""
    span = (most - least) or abs(most) or 1
    magnitude = 10 ** math.floor(math.log10(span / 5))
    step = next(magnitude * size for size in (1, 2, 5, 10) if span / (magnitude * size) <= 7)
    first = math.floor(least / step)
    return [place * step for place in range(first, max(math.ceil(most / step), first + 1) + 1)]


def bar_chart(bars: Mapping[str, Sequence[float]], parts: Sequence[str], axis: str) -> str:
    """Each bar is a stack with one value for each of `parts`."""
    left, top = max(map(text_width, bars)) + 3, 8 if len(parts) > 1 else 2
    ticks, bottom = _ticks(0, max(map(sum, bars.values()))), top + _BAR * len(bars)
    per_unit = (PAGE_WIDTH - left - 14) / ticks[-1]

    def body() -> Iterator[str]:
        for tick in ticks:
            yield f'<path d="M{left + tick * per_unit:.2f} {top}V{bottom}" {_GRID}/>'
            yield label(complex(left + tick * per_unit, bottom + 3.5), f"{tick:g}")
        yield label(complex((left + PAGE_WIDTH - 14) / 2, bottom + 7.5), axis)
        for row, (name, values) in enumerate(bars.items()):
            x, y = left, top + _BAR * row
            yield label(complex(left - 1.5, y + 3.6), name, "end")
            for value, colour in zip(values, _COLOURS, strict=False):
                yield rectangle(complex(x, y + 0.8), complex(max(value, 0) * per_unit, _BAR - 1.6), colour)
                x += max(value, 0) * per_unit
            yield label(complex(x + 1, y + 3.6), f"{sum(values):.{1 if sum(values) >= 10 else 2}f}", "start")
        x = left
        for part, colour in zip(parts if len(parts) > 1 else (), _COLOURS, strict=False):
            yield rectangle(complex(x, 2), 3 + 3j, colour) + label(complex(x + 4, 4.5), part, "start")
            x += text_width(part) + 9

    return document(complex(PAGE_WIDTH, bottom + 9), body(), axis)


class _Axes(NamedTuple):
    """The ticks, and where on the paper the first and the last of them meet."""

    xs: Sequence[float]
    ys: Sequence[float]
    origin: complex
    corner: complex

    def place(self, x: float, y: float) -> complex:
        xs, ys, size = self.xs, self.ys, self.corner - self.origin
        across, up = (x - xs[0]) / (xs[-1] - xs[0]), (y - ys[0]) / (ys[-1] - ys[0])
        return self.origin + complex(across * size.real, up * size.imag)

    def drawn(self, x_axis: str, y_axis: str) -> Iterator[str]:
        xs, ys, origin, corner = self
        for x in xs:
            foot = self.place(x, ys[0])
            yield f'<path d="M{foot.real:.2f} {corner.imag:g}V{origin.imag:g}" {_GRID}/>'
            yield label(foot + 3.5j, f"{x:.10g}")
        for y in ys:
            foot = self.place(xs[0], y)
            yield f'<path d="M{origin.real:g} {foot.imag:.2f}H{corner.real:.2f}" {_GRID}/>'
            yield label(foot - 1 + 0.9j, f"{y:.10g}", "end")
        yield label(complex((origin + corner).real / 2, origin.imag + 8), x_axis)
        yield label(complex(3.5, origin.imag / 2), y_axis, upright=True)


def line_chart(series: Mapping[str, Sequence[Point]], x_axis: str, y_axis: str) -> str:
    """The key is on the right, in the order given."""
    points = [point for line in series.values() for point in line]
    xs, ys = (_ticks(min(0, *values), max(values)) for values in zip(*points, strict=True))
    left, right = 16, PAGE_WIDTH - max(map(text_width, series)) - 14
    bottom = max(85, 4 * len(series) + 4)

    axes = _Axes(xs, ys, complex(left, bottom), complex(right, 3))

    def body() -> Iterator[str]:
        yield from axes.drawn(x_axis, y_axis)
        for row, (name, line) in enumerate(series.items()):
            colour, dashes = _COLOURS[row % len(_COLOURS)], _DASHES[row % len(_DASHES)]
            style = f'fill="none" stroke="{colour}" stroke-width="0.45" stroke-dasharray="{dashes}"'
            placed = [axes.place(*point) for point in line]
            path = "L".join(f"{point.real:.2f} {point.imag:.2f}" for point in placed)
            yield f'<path d="M{path}M{right + 4:.2f} {4 * row + 5}h7" {style}/>'
            yield from (
                f'<circle cx="{each.real:.2f}" cy="{each.imag:.2f}" r="0.55" fill="{colour}"/>'
                for each in placed
            )
            yield label(complex(right + 12, 4 * row + 5.9), name, "start")

    return document(complex(PAGE_WIDTH, bottom + 10), body(), f"{y_axis} against {x_axis}")


class Mark(NamedTuple):
    x: float
    y: float
    text: str
    filled: bool


def scatter_chart(series: Mapping[str, Sequence[Mark]], x_axis: str, y_axis: str) -> str:
    """A mark's text is left out where it would lie on another's."""
    marks = [mark for each in series.values() for mark in each]
    xs, ys = (_ticks(min(values), max(values)) for values in ([m.x for m in marks], [m.y for m in marks]))
    left, right, bottom = 20, PAGE_WIDTH - max(map(text_width, series)) - 12, 70

    axes = _Axes(xs, ys, complex(left, bottom), complex(right, 4))

    def dot(at: complex, colour: str, filled: bool) -> str:
        style = f'fill="{colour if filled else "none"}" stroke="{colour}" stroke-width="0.35"'
        return f'<circle cx="{at.real:.2f}" cy="{at.imag:.2f}" r="0.9" {style}/>'

    def body() -> Iterator[str]:
        yield from axes.drawn(x_axis, y_axis)
        named: list[complex] = []
        for row, (name, own) in enumerate(series.items()):
            colour, key = _COLOURS[row % len(_COLOURS)], complex(right + 8, 4 * row + 5)
            yield dot(key, colour, True) + label(key + 2 + 0.9j, name, "start")
            for mark in own:
                yield dot(at := axes.place(mark.x, mark.y), colour, mark.filled)
                if all(abs(at - other) > 4 for other in named):
                    named.append(at)
                    yield label(at + 1 - 1.1j, mark.text, "start")

    return document(complex(PAGE_WIDTH, bottom + 10), body(), f"{y_axis} against {x_axis}")
