"""The rules for purlins alone. The empirical rule for angles is the 1984 edition's (6.9)."""

import numpy as np

from optisteel.codes.common import E
from optisteel.codes.flexure import G, Lateral
from optisteel.core.trace import PI, step
from optisteel.core.units import Mm, Newton, Nmm

EMPIRICAL_EDITION = "IS800:1984"
STEEPEST_FOR_ANGLES = 30
MILD_STEEL = 250
# The span over the leg normal to the roof, and over the other.
SPAN_TO_LEGS = (45, 60)


def empirical_moment(total: Newton, span: Mm) -> Nmm:
    return step("M", total * span / 10, "Nmm", "moment by the empirical rule")


class FreeToe(Lateral):
    """An angle with a toe in compression: Annex E of 2007, with no compression flange."""

    def critical_moment(self, length: Mm) -> Nmm:
        euler = step("Pe", E * self.iy * (PI / length) ** 2, "N", "Euler load about the weakest axis")
        moment = euler * (np.sqrt(G * self.torsion / euler + (self.depth / 2) ** 2) - self.depth / 2)
        return step("Mcr", moment, "Nmm", "elastic critical moment")
