"""The rules for a joint between two plates, beyond its fasteners, welds and plates."""

import numpy as np

from optisteel.codes import common
from optisteel.core.trace import step
from optisteel.core.units import Mm, Newton


def minimum_force(member_strength: Newton) -> Newton:
    """Of a splice in a tie, or in a strut whose ends do not bear. Only 2007 has one (10.7)."""
    return step("Pmin", 0.3 * member_strength, "N", "minimum design force")


def stagger_allowance(pitch: Mm, lines_apart: Mm) -> Mm:
    """The width that one diagonal of a path gives back, in both editions."""
    return pitch**2 / (4 * lines_apart)


def greatest_staggered_pitch(usual: Mm, lines_apart: Mm, thinner: Mm) -> Mm:
    """Along one line. Both editions allow half as much again where the lines are within 75 mm."""
    eased = np.minimum(1.5 * usual, common.greatest_fastener_spacing(thinner))
    return np.where(lines_apart <= 75, eased, usual)
