"""Views as SVG, sized in mm so that they print to scale."""

from collections.abc import Iterable, Iterator
from html import escape

from optisteel.core.drawing import Circle, Layer, Shape, View
from optisteel.reports.layout import printable
from optisteel.reports.plot import TEXT_SIZE, UNITS, Plot, Text, arrange, plot, text_width

FONTS = "DejaVu Sans, Arial, Helvetica, sans-serif"
_INK = "#1c2733"
_DIMENSION = 'stroke="#4a6f94" stroke-width="0.13" fill="none"'
# Fill, line colour, line width and dashes.
_STYLES: dict[Layer, tuple[str, str, float, str]] = {
    "section": ("#6b7c8f", _INK, 0.15, ""),
    "member": ("#e9edf1", _INK, 0.25, ""),
    "plate": ("#cfe0f0", _INK, 0.2, ""),
    "fastener": ("#ffffff", _INK, 0.18, ""),
    "weld": ("#c2410c", "#c2410c", 0.45, ""),
    "concrete": ("#f1ede4", "#8a8274", 0.2, ""),
    "centre": ("none", "#7b8794", 0.12, "3 0.8 0.6 0.8"),
    "hidden": ("none", "#52606d", 0.15, "1 0.7"),
}


def document(size: complex, body: Iterable[str], title: str) -> str:
    """`body` is in mm from the upper left corner."""
    width, height = f"{size.real:.2f}", f"{size.imag:.2f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm"'
        f' viewBox="0 0 {width} {height}" role="img" font-family="{FONTS}" font-size="{TEXT_SIZE}">'
        f"<title>{escape(printable(title))}</title>"
        f'<rect width="100%" height="100%" fill="#fff"/>{"".join(body)}</svg>'
    )


def label(at: complex, text: str, anchor: str = "middle", upright: bool = False, extra: str = "") -> str:
    turn = f' transform="rotate(-90 {at.real:.2f} {at.imag:.2f})"' if upright else ""
    place = f'x="{at.real:.2f}" y="{at.imag:.2f}" text-anchor="{anchor}"'
    return f'<text {place}{turn} fill="{_INK}"{extra}>{escape(printable(text))}</text>'


def rectangle(corner: complex, size: complex, colour: str) -> str:
    sides = f'width="{size.real:.2f}" height="{size.imag:.2f}"'
    return f'<rect x="{corner.real:.2f}" y="{corner.imag:.2f}" {sides} fill="{colour}"/>'


def view_svg(view: View) -> str:
    placed = plot(view)
    return document(placed.size(), _plotted(placed, 0), view.title)


def drawing_svg(views: list[View], title: str) -> str:
    plots = [plot(view) for view in views]
    corners, size = arrange(plots)
    body = [label(2 + 5j, title, "start", extra=' font-weight="bold"'), label(2 + 9j, UNITS, "start")]
    for placed, corner in zip(plots, corners, strict=True):
        body += _plotted(placed, corner + 12j)
    width = max(size.real, 1.15 * text_width(title) + 4, text_width(UNITS) + 4)
    return document(complex(width, size.imag + 12), body, title)


def thumbnail_svg(view: View, scale: float, captions: list[str], height: float) -> str:
    """The shapes alone, centred in a space `height` mm tall."""
    low, high = (corner / scale for corner in view.extent())
    width = max((high - low).real, *map(text_width, captions), 0) + 3
    origin = complex(width, height + 2) / 2 - ((low + high) / 2).conjugate()
    body = [_shape(shape, origin, scale) for shape in view.shapes]
    body += [label(complex(width / 2, height + 5.5 + 3.4 * row), line) for row, line in enumerate(captions)]
    return document(complex(width, height + 4 + 3.4 * len(captions)), body, " ".join(captions) or view.title)


def _plotted(placed: Plot, corner: complex) -> Iterator[str]:
    low, high = placed.extent()
    origin = corner - complex(low.real, -high.imag)
    yield from (_shape(shape, origin, placed.scale) for shape in placed.view.shapes)
    for each in placed.dimensions:
        yield f'<path d="{_path((each.start, each.end), origin)}" {_DIMENSION}/>'
        for measured, end in ((each.source.start, each.start), (each.source.end, each.end)):
            beyond = (end - measured / placed.scale) / abs(end - measured / placed.scale)
            extension, tick = (measured / placed.scale, end + beyond), (end - 0.6 - 0.6j, end + 0.6 + 0.6j)
            yield f'<path d="{_path(extension, origin)}{_path(tick, origin)}" {_DIMENSION}/>'
    for leader in placed.leaders:
        tip = origin + leader[0].conjugate()
        yield f'<path d="{_path(leader, origin)}" {_DIMENSION}/>'
        yield f'<circle cx="{tip.real:.2f}" cy="{tip.imag:.2f}" r="0.35" fill="#4a6f94"/>'
    yield from (_text(text, origin) for text in placed.texts())


def _text(text: Text, origin: complex) -> str:
    """On a white patch, so that an extension line never runs through it."""
    low, high = text.box()
    patch = rectangle(origin + complex(low.real, -high.imag), high - low, "#fff")
    return patch + label(origin + text.at.conjugate(), text.text, text.anchor, text.upright)


def _path(points: Iterable[complex], origin: complex, scale: float = 1) -> str:
    placed = (origin + point.conjugate() / scale for point in points)
    return "M" + "L".join(f"{point.real:.2f} {point.imag:.2f}" for point in placed)


def _shape(shape: Shape | Circle, origin: complex, scale: float) -> str:
    fill, stroke, width, dashes = _STYLES[shape.layer]
    is_area = isinstance(shape, Circle) or shape.closed
    # A thick weld line would blot out a small scale, and a fillet's triangle needs no outline.
    width = 0.1 if shape.layer == "weld" and is_area else width * min(1, 25 / scale)
    style = f'fill="{fill if is_area else "none"}" stroke="{stroke}" stroke-width="{width:.2f}"'
    style += f' stroke-dasharray="{dashes}"' if dashes else ""
    if isinstance(shape, Circle):
        centre = origin + shape.centre.conjugate() / scale
        return (
            f'<circle cx="{centre.real:.2f}" cy="{centre.imag:.2f}" r="{shape.radius / scale:.2f}" {style}/>'
        )
    path = "".join(_path(ring, origin, scale) + "Z" * shape.closed for ring in shape.rings)
    return f'<path d="{path}" fill-rule="evenodd" stroke-linejoin="round" {style}/>'
