"""Flats and plates in tension, shear, bending and bearing (6.2, 6.3, 8.2, 8.4, 8.7.4)."""

import numpy as np

from optisteel.codes.is800_2007.factors import GAMMA_M0, GAMMA_M1
from optisteel.codes.protocol import Areas
from optisteel.core.trace import Constant, step
from optisteel.core.units import Mm2, MPa, Newton

ROOT_3 = Constant(np.sqrt(3), "sqrt(3)")


def tension_strength(gross: Mm2, net: Mm2, fy: MPa, fu: MPa) -> Newton:
    """The lesser of yield (6.2) and rupture (6.3.1)."""
    return step("Td", np.minimum(gross * fy / GAMMA_M0, 0.9 * net * fu / GAMMA_M1), "N", "tension strength")


def shear_strength(gross: Mm2, net: Mm2, fy: MPa, fu: MPa) -> Newton:
    """Of a rectangle: yield, or rupture along a line of holes (8.4.1)."""
    strength = np.minimum(gross * fy / GAMMA_M0, 0.9 * net * fu / GAMMA_M1) / ROOT_3
    return step("Vd", strength, "N", "shear strength")


def block_shear_strength(shear: Areas, tension: Areas, fy: MPa, fu: MPa) -> Newton:
    """One face yields while the other ruptures, whichever way is weaker (6.4.1)."""
    shear_yields = shear.gross * fy / ROOT_3 / GAMMA_M0 + 0.9 * tension.net * fu / GAMMA_M1
    shear_ruptures = 0.9 * shear.net * fu / ROOT_3 / GAMMA_M1 + tension.gross * fy / GAMMA_M0
    return step("Tdb", np.minimum(shear_yields, shear_ruptures), "N", "block shear strength")


def bending_stress(fy: MPa) -> MPa:
    """Design stress on the elastic modulus (8.2.1.2)."""
    return fy / GAMMA_M0


def strip_bending_stress(fy: MPa) -> MPa:
    """On the elastic modulus of a plate bent through its thickness (8.2.1.2)."""
    return 1.2 * fy / GAMMA_M0


def bearing_stress(fy: MPa) -> MPa:
    """On the edge of a plate (8.7.4), or between machined faces (7.3.4)."""
    return fy / GAMMA_M0
