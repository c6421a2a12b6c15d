"""A plate on edge, with a line of holes across it, in bending and shear."""

from typing import NamedTuple

import numpy as np

from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Mm2, Mm3, Newton, Nmm, Num, Ratio
from optisteel.elements.positive import positive


class Holes(NamedTuple):
    """On one section."""

    number: Num = 0
    size: Mm = 0
    # From mid-depth: the sum of their y squared, and the size of the sum of their y.
    spread: Mm2 = 0
    imbalance: Mm = 0


def net_modulus(thickness: Mm, depth: Mm, holes: Holes) -> Mm3:
    inertia = depth**3 / 12 - holes.size * (holes.spread + holes.number * holes.size**2 / 12)
    fibre = depth / 2
    if plain(holes.imbalance):
        net = positive(depth - holes.number * holes.size)
        shift = step("yn", holes.size * holes.imbalance / net, "mm", "net section's centroid from mid-depth")
        inertia, fibre = inertia - net * shift**2, fibre + shift
    return step("Zn", thickness * inertia / fibre, "mm3", "net elastic modulus")


def bending_with_shear(moment: Nmm, elastic: Nmm, shear: Newton, shear_strength: Newton) -> Ratio:
    """Of a rectangle or a tee, whose plastic moment is at least 1.5 times its `elastic` one."""
    return np.sqrt((moment / (1.5 * positive(elastic))) ** 2 + (shear / positive(shear_strength)) ** 2)
