"""Welds (10.5)."""

import numpy as np

from optisteel.codes.common import THROAT, tabled_weld_size
from optisteel.codes.is800_2007.factors import GAMMA_M0, GAMMA_MW_SHOP, GAMMA_MW_SITE
from optisteel.codes.is800_2007.plates import ROOT_3
from optisteel.core.trace import step
from optisteel.core.units import Mm, MPa, Num, Ratio


def fillet_stress(fu: MPa, site: bool) -> MPa:
    """Design stress on the throat (10.5.7.1), with weld metal at least as strong as the steel."""
    return step("fwd", fu / ROOT_3 / (GAMMA_MW_SITE if site else GAMMA_MW_SHOP), "MPa", "weld stress")


def least_size(thicker: Mm, thinner: Mm) -> Mm:
    """Table 21, and a throat of 3 mm (10.5.3.1)."""
    return np.maximum(tabled_weld_size(thicker, thinner), 3 / THROAT)


def long_joint_factor(joint_length: Mm, throat: Mm) -> Ratio:
    """On a fillet that runs along the force for more than 150 throats (10.5.7.3)."""
    reduced = step("Blw", 1.2 - 0.2 * joint_length / (150 * throat), "", "long joint factor")
    return np.where(joint_length > 150 * throat, reduced, 1)


def least_lap(thinner: Mm) -> Mm:
    """Of a welded lap joint (10.5.1.2)."""
    return np.maximum(4 * thinner, 40)


def equivalent_force(normal: Num, shear: Num) -> Num:
    """On each mm of a fillet (10.5.10.1.1), unless the plain sum is less (10.5.10.1.2)."""
    return np.minimum(np.sqrt(normal**2 + 3 * shear**2), normal + shear)


def butt_stress(fy: MPa, site: bool) -> MPa:
    """As the parent metal (10.5.7.1), but with the partial factor of a site weld on site (10.5.7.2)."""
    return step("fw", fy / (GAMMA_MW_SITE if site else GAMMA_M0), "MPa", "butt weld stress")
