"""Flats and plates in tension, shear, bending and bearing (4.1, 6.2 to 6.4)."""

import numpy as np

from optisteel.codes.protocol import Areas
from optisteel.core.trace import step
from optisteel.core.units import Mm2, MPa, Newton


def tension_strength(gross: Mm2, net: Mm2, fy: MPa, fu: MPa) -> Newton:
    """Permissible load on the net area (4.1.1)."""
    return step("Ta", 0.6 * fy * net, "N", "permissible tension")


def shear_strength(gross: Mm2, net: Mm2, fy: MPa, fu: MPa) -> Newton:
    """Of a rectangle: the peak stress, 1.5 times the mean, or the mean along a line of holes (6.4)."""
    return step("Va", np.minimum(0.45 * fy * gross / 1.5, 0.4 * fy * net), "N", "permissible shear")


def block_shear_strength(shear: Areas, tension: Areas, fy: MPa, fu: MPa) -> Newton:
    """This edition has no such check, so each net face is held to its permissible stress."""
    return step("Tb", 0.4 * fy * shear.net + 0.6 * fy * tension.net, "N", "permissible load on the block")


def bending_stress(fy: MPa) -> MPa:
    """Permissible stress on the elastic modulus (6.2)."""
    return 0.66 * fy


def strip_bending_stress(fy: MPa) -> MPa:
    """On the elastic modulus of a plate bent through its thickness (6.2)."""
    return bending_stress(fy)


def bearing_stress(fy: MPa) -> MPa:
    """On the net area of contact (6.3)."""
    return 0.75 * fy
