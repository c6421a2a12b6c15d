"""A bracket's fasteners or welds as one group, under a load in its plane."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from optisteel.core.trace import step
from optisteel.core.units import Mm, Newton, Num
from optisteel.elements import groups


class Group(NamedTuple):
    """Sums are over the fasteners, or along the welds. x runs from the support's centre line."""

    # How many fasteners, or how much weld.
    size: Num
    centroid: Mm
    polar: Num
    # The worst point, from the centroid.
    x: Mm
    y: Mm
    # The sum of x, from the centroid, on one side of it.
    one_side: Num
    left: Mm
    right: Mm
    depth: Mm
    is_weld: bool = False

    def arm(self, load_line: Mm) -> Mm:
        centroid = step("xc", self.centroid, "mm", "centroid from the support's centre line")
        return step("a", load_line - centroid, "mm", "load from the group's centroid")

    def worst_force(self, load: Newton, arm: Mm) -> Num:
        return groups.worst_force(load, arm, self.size, self.polar, self.x, self.y, self.is_weld)

    def plate_shear(self, load: Newton, arm: Mm) -> Newton:
        """A narrow group shears the plate within it by more than the load."""
        one_side = step("Sx", self.one_side, "mm2" if self.is_weld else "mm", "sum of x on one side")
        within = load * np.abs(arm) * one_side / self.polar
        return step("V", np.maximum(load, within), "N", "shear on the plate, beyond the group or within it")


def worst_point(x: NDArray[np.float64], y: NDArray[np.float64], direct: float, twist: float) -> int:
    """Of points measured from the centroid, with the two shares of a unit load."""
    return int(np.argmax(np.hypot(direct + twist * x, twist * y)))
