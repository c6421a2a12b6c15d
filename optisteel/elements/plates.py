"""A plate on edge, with a line of holes across it, in bending and shear."""

from typing import NamedTuple

import numpy as np

from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm2, Mm3, Newton, Nmm, Num, Ratio


class Holes(NamedTuple):
    """On one section; `spread` is the sum of their y squared, from mid-depth."""

    number: Num = 0
    size: Mm = 0
    spread: Mm2 = 0


def net_modulus(thickness: Mm, depth: Mm, holes: Holes) -> Mm3:
    lost = holes.size * (holes.spread + holes.number * holes.size**2 / 12)
    return step("Zn", thickness * (depth**3 / 12 - lost) / (depth / 2), "mm3", "net elastic modulus")


def bending_with_shear(moment: Nmm, elastic: Nmm, shear: Newton, shear_strength: Newton) -> Ratio:
    """Of a rectangle or a tee, whose plastic moment is at least 1.5 times its `elastic` one."""
    return np.sqrt((moment / (1.5 * elastic)) ** 2 + (shear / shear_strength) ** 2)
