"""Welds, which this edition takes from IS 816:1969."""

import numpy as np

from optisteel.codes.common import tabled_weld_size
from optisteel.core.trace import step
from optisteel.core.units import Mm, MPa, Num, Ratio


def fillet_stress(fu: MPa, site: bool) -> MPa:
    """Permissible stress on the throat; 80 % of it on site."""
    return step("fw", 108 * (0.8 if site else 1), "MPa", "permissible weld stress")


def least_size(thicker: Mm, thinner: Mm) -> Mm:
    return np.maximum(tabled_weld_size(thicker, thinner), 3)


def long_joint_factor(joint_length: Mm, throat: Mm) -> Ratio:
    """This edition has no reduction for long joints."""
    return 1


def least_lap(thinner: Mm) -> Mm:
    """Five thicknesses, the safer of the two figures in use."""
    return 5 * thinner


def equivalent_force(normal: Num, shear: Num) -> Num:
    """On each mm of a fillet: the resultant."""
    return np.sqrt(normal**2 + shear**2)


def butt_stress(fy: MPa, site: bool) -> MPa:
    """As the parent metal; 80 % of it on site."""
    return step("fw", 0.6 * fy * (0.8 if site else 1), "MPa", "permissible butt weld stress")
