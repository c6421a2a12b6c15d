"""What a column splice asks of a code, and the rules for it that the editions share."""

from typing import Protocol

import numpy as np

from optisteel.codes.is800_1984 import splices as splices_1984
from optisteel.codes.is800_2007 import splices as splices_2007
from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm2, Mm3, MPa, Newton, Nmm, Num, Ratio


class Splices(Protocol):
    def web_shear_strength(self, area: Mm2, fy: MPa) -> Newton: ...
    def modulus(self, elastic: Mm3, plastic: Mm3, outstand: Ratio, web: Ratio, fy: MPa) -> Mm3: ...


RULES: dict[str, Splices] = {"IS800:2007": splices_2007, "IS800:1984": splices_1984}


def least_axial_force(strength: Newton, in_contact: Num) -> Newton:
    """From the member's axial strength. Only 2007 has minimum design actions (10.7)."""
    return step("N_min", np.where(in_contact, 0.15, 0.3) * strength, "N", "minimum design force")


def least_moment(strength: Nmm) -> Nmm:
    """Of a splice that carries any, from the member's bending strength (10.7)."""
    return step("M_min", 0.3 * strength, "Nmm", "minimum design moment")


def greatest_butting_pitch(diameter: Mm) -> Mm:
    """Beside a joint whose faces bear on each other."""
    return 4.5 * diameter


def web_lost_to_shear(shear: Ratio) -> Ratio:
    """The share of a web that carries no direct stress, from its shear over its shear strength."""
    lost = step("beta", np.minimum((2 * shear - 1) ** 2, 1), "", "share of the web that high shear uses")
    return np.where(shear > 0.6, lost, 0)
