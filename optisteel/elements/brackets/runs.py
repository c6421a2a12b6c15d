"""Where the welds are: on two, three or four sides of a rectangle, or on the user's own lines."""

from typing import NamedTuple

import numpy as np

from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Mm3, Num
from optisteel.elements.brackets.group import Group, worst_point


class Runs(NamedTuple):
    group: Group
    # Each adds one weld size to the length that is laid.
    open_ends: Num
    shortest: Mm
    # For the long joint factor.
    longest: Mm
    # For bending out of the plane: the second moment, and the farthest point from the neutral axis.
    inertia: Mm3 = 0.0
    lever: Mm = 0.0


def _length(length: Mm) -> Mm:
    return step("Lw", length, "mm", "effective length of all the welds")


def _polar(polar: Mm3) -> Mm3:
    return step("Ip", polar, "mm3", "polar moment of the welds as lines")


def round_a_lap(sides: int, depth: Mm, width: Mm) -> Runs:
    """Top and bottom; then the side away from the load; then the side toward it."""
    uprights = sides - 2
    length = _length(2 * width + uprights * depth)
    centroid = 0 - depth * width / (2 * length) if sides == 3 else 0.0
    about_centre = width * depth**2 / 2 + width**3 / 6
    if uprights:
        about_centre = about_centre + uprights * (depth**3 / 12 + depth * width**2 / 4)
    polar = _polar(about_centre - length * centroid**2 if sides == 3 else about_centre)
    x = width / 2 - centroid
    one_side = x**2 + depth * x if sides == 4 else x**2
    group = Group(length, centroid, polar, x, depth / 2, one_side, 0 - width / 2, width / 2, depth, True)
    if sides == 2:
        return Runs(group, 4, width, np.maximum(depth, width))
    return Runs(group, 2 * (4 - sides), length, np.maximum(depth, width))


def round_an_end(sides: int, depth: Mm, thickness: Mm) -> Runs:
    """Both faces of a plate that butts on the support; then its top edge; then its bottom edge."""
    edges = sides - 2
    length = _length(2 * depth + edges * thickness if edges else 2 * depth)
    raised = thickness * depth / (2 * length) if sides == 3 else 0
    inertia = depth**3 / 6 + edges * thickness * depth**2 / 4 if edges else depth**3 / 6
    inertia = inertia - length * raised**2 if sides == 3 else inertia
    # The load passes through the centroid, so nothing twists the group in its own plane.
    group = Group(length, 0.0, np.inf, 0.0, 0.0, 0.0, 0 - thickness / 2, thickness / 2, depth, True)
    return Runs(group, 2 * (4 - sides), length if edges else depth, depth, inertia, depth / 2 + raised)


def listed(lines: list[list[float]], load_line: float) -> Runs:
    ends = np.array(lines).reshape(-1, 2, 2)
    spans = ends[:, 1] - ends[:, 0]
    lengths = np.hypot(*spans.T)
    centroid = lengths @ ends.mean(axis=1) / lengths.sum()
    middles = ends.mean(axis=1) - centroid
    (ixx, ixy), (_, iyy) = (middles.T * lengths) @ middles + (spans.T * lengths) @ spans / 12
    x, y = (ends.reshape(-1, 2) - centroid).T
    worst = worst_point(x, y, 1 / lengths.sum(), (load_line - centroid[0]) / (ixx + iyy))
    group = Group(
        _length(lengths.sum()),
        centroid[0],
        _polar(ixx + iyy),
        x[worst],
        y[worst],
        lengths @ _mean_above_zero(x.reshape(-1, 2)),
        ends[..., 0].min(),
        ends[..., 0].max(),
        np.ptp(y),
        is_weld=True,
    )
    meet = np.hypot(x - x[:, None], y - y[:, None]) < 1e-6
    neighbours = meet.reshape(len(lines), 2, len(lines), 2).any(axis=(1, 3))
    # A lopsided group bends about a sloping axis.
    slope = ixy / ixx if ixx > 1e-9 * iyy else 0.0
    inertia = iyy - slope * ixy
    return Runs(
        group,
        np.count_nonzero(meet.sum(axis=0) == 1),
        (neighbours @ lengths).min(),
        max(lengths.max(), np.ptp(x), np.ptp(y)),
        # Welds in one straight line resist no moment about it.
        inertia if inertia > 1e-9 * plain(group.polar) else np.nan,
        np.abs(y - slope * x).max(),
    )


def _mean_above_zero(ends: Num) -> Num:
    """The mean of max(x, 0) along each line."""
    low, high = ends.min(axis=1), np.maximum(ends.max(axis=1), 0)
    return np.where(low >= 0, (low + high) / 2, high**2 / (2 * np.maximum(high - low, 1e-12)))
