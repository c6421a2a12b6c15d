"""Where holes go, and the dimensions that set them out."""

from collections.abc import Iterable
from itertools import groupby, pairwise

from optisteel.core.drawing import Side, View


def evenly(count: int, pitch: float) -> list[float]:
    """Centred on zero."""
    return [(place - (count - 1) / 2) * pitch for place in range(count)]


def set_out(view: View, side: Side, edges: tuple[complex, complex], marks: Iterable[complex]) -> None:
    """A chain from one edge of a plate to the other through every line of marks. Equal spaces are merged."""
    along = 1j if side == "left" else 1
    outward = {"left": -1, "top": 1j, "bottom": -1j}[side]
    # Each extension line starts from the mark that is nearest to the dimensions.
    ordered = sorted((*edges, *marks), key=lambda point: (point / outward).real)
    stations = {round((point / along).real, 2): point for point in ordered}
    spaces = list(pairwise(sorted(stations)))
    for run in (spaces[:1], spaces[1:-1], spaces[1:][-1:]):
        for _, equal in groupby(run, key=lambda space: round(space[1] - space[0], 1)):
            same = list(equal)
            view.spacings(side, stations[same[0][0]], stations[same[-1][1]], len(same))


def dimension_box(view: View, corner: complex) -> None:
    """The width and height of what is centred on the origin and reaches `corner`."""
    view.dimension("bottom", -corner, corner.conjugate())
    view.dimension("left", -corner, -corner.conjugate())


def outermost(points: Iterable[complex]) -> complex:
    """The one that a note reaches without crossing the rest."""
    return max(points, key=lambda point: (point.real, point.imag))
