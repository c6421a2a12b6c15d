"""The rules for a joint between two plates, beyond its fasteners, welds and plates."""

import numpy as np

from optisteel.codes import common
from optisteel.core.trace import step
from optisteel.core.units import Mm, Newton

# In both editions, staggered lines within this many mm of each other may have this many times the pitch.
STAGGERED_GAUGE, STAGGERED_PITCH = 75, 1.5


def minimum_force(member_strength: Newton) -> Newton:
    """Of a splice in a tie, or in a strut whose ends do not bear. Only 2007 has one (10.7)."""
    return step("Pmin", 0.3 * member_strength, "N", "minimum design force")


def stagger_allowance(pitch: Mm, lines_apart: Mm) -> Mm:
    """The width that one diagonal of a path gives back, in both editions."""
    return pitch**2 / (4 * lines_apart)


def greatest_staggered_pitch(usual: Mm, lines_apart: Mm, thinner: Mm) -> Mm:
    """Along one line."""
    eased = np.minimum(STAGGERED_PITCH * usual, common.greatest_fastener_spacing(thinner))
    return np.where(lines_apart <= STAGGERED_GAUGE, eased, usual)
