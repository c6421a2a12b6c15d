"""The tension in the top fasteners of a group that is loaded out of its plane."""

import numpy as np

from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Mm2, Num
from optisteel.elements.fasteners import Fastener
from optisteel.elements.groups import line_spread
from optisteel.elements.senses import either


def _is_clamped(fastener: Fastener) -> bool:
    """A rivet or a friction grip bolt keeps the plates in contact, so the group turns about its centroid."""
    return fastener.noun == "rivet" or fastener.type.slip_factor is not None


def _about_centroid(top: Mm, squares: Mm2) -> Num:
    top = step("y", top, "mm", "top row above the centroid")
    return top / step("Sy2", squares, "mm2", "sum of y squared")


def _about_heel(height: Mm, total: Mm, squares: Mm2) -> Num:
    """The axis is h / 7 up. Below it a triangle of pressure acts at two thirds of that from the axis."""
    total = step("Sy", total, "mm", "sum of y, of the fasteners above the axis at h / 7")
    return 6 * height / 7 / (step("Sy2", squares, "mm2", "sum of their y squared") + 2 * height / 21 * total)


def _height(span: Mm, end: Mm) -> Mm:
    return step("h", span + end, "mm", "top row above the plate's bottom edge")


def of_pairs(fastener: Fastener, rows: Num, pitch: Mm, end: Mm) -> Num:
    """For each unit of moment, with two fasteners in a row."""
    rows, pitch = step("nr", rows, "", "rows"), step("p", pitch, "mm", "pitch")
    if _is_clamped(fastener):
        return _about_centroid((rows - 1) * pitch / 2, 2 * line_spread(rows, pitch))
    height = _height((rows - 1) * pitch, end)
    above = np.minimum(np.floor(6 / 7 * plain(height) / plain(pitch)) + 1, plain(rows))
    above = step("nt", above, "", "rows above the axis")
    middle = step("ym", 6 * height / 7 - (above - 1) * pitch / 2, "mm", "their middle above the axis")
    return _about_heel(height, 2 * above * middle, 2 * (above * middle**2 + line_spread(above, pitch)))


def of_listed(fastener: Fastener, positions: list[list[float]], end: Mm, is_lifted: Num) -> Num:
    """For each unit of moment. Uplift turns the group over, and a list need not be the same that way up."""
    y = np.array(positions)[:, 1]
    return either(is_lifted, lambda: _of_levels(fastener, -y, end), lambda: _of_levels(fastener, y, end))


def _of_levels(fastener: Fastener, y: Mm, end: Mm) -> Num:
    if _is_clamped(fastener):
        return _about_centroid(y.max() - y.mean(), np.sum((y - y.mean()) ** 2))
    height = _height(np.ptp(y), end)
    above = [np.maximum(6 / 7 * plain(height) - below_top, 0) for below_top in y.max() - y]
    return _about_heel(height, sum(above), sum(each**2 for each in above))
