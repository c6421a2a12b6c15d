"""The elastic force on the worst fastener or point of weld, under a load in the group's plane."""

import numpy as np

from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm2, Newton, Num


def line_spread(count: Num, spacing: Mm) -> Mm2:
    """The sum of squares, from the middle, of evenly spaced points."""
    return count * (count**2 - 1) / 12 * spacing**2


def worst_force(load: Newton, arm: Mm, size: Num, polar: Num, x: Mm, y: Mm, is_weld: bool = False) -> Num:
    """The direct share and the share of the moment, added as vectors.

    `size` is how many fasteners or how much weld. `arm` and `x` run from the centroid, across the load.
    """
    unit, point = ("N/mm", "point of the weld") if is_weld else ("N", "fastener")
    x = step("x", x, "mm", f"worst {point} from the centroid, across the load")
    y = step("y", y, "mm", f"worst {point} from the centroid, along the load")
    twist = load * arm / polar
    along = step("Fv", load / size + twist * x, unit, "component along the load")
    across = step("Fh", twist * y, unit, "component across the load")
    return step("F", np.sqrt(along**2 + across**2), unit, f"force on the worst {point}")


def on_a_grid(load: Newton, arm: Mm, rows: Num, per_row: Num, pitch: Mm) -> Newton:
    """On a corner of a square grid, whose rows run along the load."""
    count = rows * per_row
    polar = step("Sr2", count * pitch**2 * (rows**2 + per_row**2 - 2) / 12, "mm2", "sum of r squared")
    return worst_force(load, arm, count, polar, (rows - 1) * pitch / 2, (per_row - 1) * pitch / 2)


def on_three_sides(load: Newton, length: Mm, returns: Mm, reach: Mm) -> tuple[Num, Mm]:
    """Of a weld along the load and `reach` from it, with two returns toward it. Also the load's arm."""
    size = step("Lw", length + 2 * returns, "mm", "length of the weld and its returns")
    centroid = step("xc", returns**2 / size, "mm", "its centroid from the run along the load")
    polar = length**3 / 12 + returns * length**2 / 2 + 2 * returns**3 / 3 - size * centroid**2
    polar, arm = step("Ip", polar, "mm3", "its polar moment"), reach - centroid
    return worst_force(load, arm, size, polar, returns - centroid, length / 2, is_weld=True), arm
