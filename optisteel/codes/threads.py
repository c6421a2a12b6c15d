"""ISO metric coarse threads."""

import numpy as np

from optisteel.core.trace import PI, plain, step
from optisteel.core.units import Mm, Mm2

STRESS_AREAS = {
    12: 84.3,
    14: 115,
    16: 157,
    18: 192,
    20: 245,
    22: 303,
    24: 353,
    27: 459,
    30: 561,
    33: 694,
    36: 817,
}
_DIAMETERS, _AREAS = np.array(list(STRESS_AREAS.items()), dtype=float).T.copy()
# The greatest diameter of each pitch but the last.
_PITCH_LIMITS = np.array([12.0, 16, 22, 27, 33, 39, 45, 52, 60])
_PITCHES = np.array([1.75, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6])


def stress_area(diameter: Mm) -> Mm2:
    return step("Anb", np.interp(plain(diameter), _DIAMETERS, _AREAS), "mm2", "area through the thread")


def root_area(diameter: Mm) -> Mm2:
    pitch = step("pt", _PITCHES[_PITCH_LIMITS.searchsorted(plain(diameter))], "mm", "thread pitch")
    return step("An", PI / 4 * (diameter - 1.2269 * pitch) ** 2, "mm2", "area at the root of the thread")
