"""What the drawings of every kind share: section outlines, keys of sections and break lines."""

from collections.abc import Iterable, Sequence

from optisteel.catalogue import Section, load_catalogue
from optisteel.catalogue.outline import outline
from optisteel.core.drawing import Layer, Shape, View
from optisteel.core.result import Outcome


class Profile:
    """A section's real outline, centred on the box round it. A channel's or angle's back is on the left."""

    def __init__(self, catalogue: str, name: str) -> None:
        table, row = load_catalogue(catalogue).locate(name)
        self.section: Section = load_catalogue(catalogue).section(name)
        centre = complex(self.section.width_mm, self.section.depth_mm) / 2
        self.rings: list[list[complex]] = [(rings[row] - centre).tolist() for rings in outline(table)]

    def draw(
        self,
        view: View,
        centre: complex = 0,
        turn: complex = 1,
        mirrored: bool = False,
        layer: Layer = "section",
    ) -> None:
        """Mirrored left to right first, then multiplied by `turn`."""
        rings = [
            [centre + turn * (-point.conjugate() if mirrored else point) for point in ring]
            for ring in self.rings
        ]
        view.polygon(layer, *rings)


def section_of(result: Outcome, name: str) -> Section:
    return load_catalogue(result.job["catalogue"]).section(name)


def mirrors(point: complex) -> Iterable[complex]:
    """The point in all four quadrants."""
    return point, -point.conjugate(), -point, point.conjugate()


def key_view(title: str, entries: Sequence[tuple[View, str]]) -> View:
    """Sketches of sections, one under another at one scale, each with its depth and its text."""
    view, level = View(title, wide=True), 0.0
    extents = [sketch.extent() for sketch, _ in entries]
    gap = max((high - low).imag for low, high in extents) / 3
    for (sketch, text), (low, high) in zip(entries, extents, strict=True):
        shift = complex(-(low + high).real / 2, level - high.imag)
        points: list[complex] = []
        for shape in sketch.shapes:
            assert isinstance(shape, Shape)
            rings = [[point + shift for point in ring] for ring in shape.rings]
            view.polygon(shape.layer, *rings)
            points += rings[0]
        view.dimension("left", low + shift, complex(low.real, high.imag) + shift)
        view.note(max(points, key=lambda point: (round(point.real), point.imag)), text)
        level -= (high - low).imag + gap
    return view


def sketch_of(result: Outcome, name: str) -> View:
    sketch = View("")
    Profile(result.job["catalogue"], name).draw(sketch)
    return sketch


def break_line(view: View, start: complex, end: complex) -> None:
    """Where a member runs on past the view."""
    middle, kink = (start + end) / 2, (end - start) / 25
    view.line(
        "centre",
        start - kink,
        middle - kink,
        middle - kink / 2 + 1j * kink,
        middle + kink / 2 - 1j * kink,
        middle + kink,
        end + kink,
    )
