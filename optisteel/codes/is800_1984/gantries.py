"""Lateral buckling of a girder whose top flange is the larger (6.2.4), and crane forces together (3.9.3)."""

import numpy as np

from optisteel.codes.flexure import Lateral
from optisteel.codes.is800_1984.bending import buckling_stress, flange_stresses
from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm3, MPa, Nmm, Ratio

HORIZONTAL_INCREASE = 1.1
HELD_WEB = 0.5


def lateral_strength(lateral: Lateral, top_share: Ratio, top: Mm3, bottom: Mm3, fy: MPa, length: Mm) -> Nmm:
    """With c2 / c1 taken as 1. The web is stocky, since a thinner one is not allowed without stiffeners."""
    x, y = flange_stresses(lateral, length)
    k2 = step("k2", top_share - 0.5, "", "for the unequal flanges")
    stress = buckling_stress((x + k2 * y) * np.where(lateral.flange_to_web <= 2, 1.2, 1), fy)
    return step("MaLT", top * stress, "Nmm", "permissible moment with lateral buckling")
