"""Lateral buckling of a girder whose top flange is the larger (8.2.2, Annex E)."""

import numpy as np

from optisteel.codes.common import E
from optisteel.codes.flexure import G, Lateral
from optisteel.codes.is800_2007.compression import lateral_reduction
from optisteel.codes.is800_2007.factors import GAMMA_M0
from optisteel.core.trace import PI, step
from optisteel.core.units import Mm, Mm3, MPa, Nmm, Ratio

HORIZONTAL_INCREASE = 1.0
HELD_WEB = 0.7
# The least c3 of Table 42 for a simple span. With it goes c1 = 1.
_C3 = 0.525


def lateral_strength(lateral: Lateral, top_share: Ratio, top: Mm3, bottom: Mm3, fy: MPa, length: Mm) -> Nmm:
    """A channel's lips are given no credit."""
    between = np.sqrt(lateral.warping / (lateral.iy * top_share * (1 - top_share)))
    between = step("hy", between, "mm", "between the flanges' shear centres")
    offset = step("yj", 0.8 * (2 * top_share - 1) * between / 2, "mm", "for the unequal flanges")
    euler = step("Pe", E * lateral.iy * (PI / length) ** 2, "N", "Euler load about y-y")
    root = np.sqrt(lateral.warping / lateral.iy + G * lateral.torsion / euler + (_C3 * offset) ** 2)
    critical = step("Mcr", euler * (root + _C3 * offset), "Nmm", "elastic critical moment")
    yielding = step("Me", np.minimum(top, bottom) * fy, "Nmm", "moment at first yield")
    factor, _ = lateral_reduction(yielding, critical, lateral.is_welded)
    return step("MdLT", factor * yielding / GAMMA_M0, "Nmm", "strength in lateral-torsional buckling")
