"""The cross-sections that a column splice joins (8.2, 8.4)."""

import numpy as np

from optisteel.codes.common import epsilon
from optisteel.codes.is800_2007.factors import GAMMA_M0
from optisteel.codes.is800_2007.plates import ROOT_3
from optisteel.core.trace import step
from optisteel.core.units import Mm2, Mm3, MPa, Newton, Ratio


def web_shear_strength(area: Mm2, fy: MPa) -> Newton:
    """Of a rolled web (8.4.1)."""
    return step("Vd", area * fy / ROOT_3 / GAMMA_M0, "N", "shear strength of the web")


def modulus(elastic: Mm3, plastic: Mm3, outstand: Ratio, web: Ratio, fy: MPa) -> Mm3:
    """Plastic if the section is compact even with its whole web in compression (8.2.1.2, Table 2)."""
    is_compact = (outstand <= 10.5 * epsilon(fy)) & (web <= 42 * epsilon(fy))
    return np.where(is_compact, np.minimum(plastic, 1.2 * elastic), elastic)
