"""A bracket plate's free edge (6.2.3). This edition has no rule for prying."""

import numpy as np

from optisteel.codes.is800_1984.compression import blended
from optisteel.codes.is800_2007 import brackets as later
from optisteel.codes.protocol import FastenerType
from optisteel.core.trace import step
from optisteel.core.units import Mm, MPa, Newton

_LOAD_FACTOR = 1.5


def unrestrained_bending_stress(critical: MPa, fy: MPa) -> MPa:
    """Permissible stress on the elastic modulus (6.2.3)."""
    return step("sbc", 0.66 * blended(critical, fy), "MPa", "permissible bending stress")


def prying_lever(kind: FastenerType, edge: Mm, thickness: Mm, fy: MPa) -> Mm:
    return later.prying_lever(kind, edge, thickness, fy)


def prying_force(
    kind: FastenerType, tension: Newton, span: Mm, lever: Mm, width: Mm, thickness: Mm
) -> Newton:
    """The later edition's force at the factored load, brought back to the working load."""
    excess = tension - later.tension_without_prying(kind, span, lever, width, thickness) / _LOAD_FACTOR
    return step("Q", np.maximum(span / (2 * lever) * excess, 0), "N", "prying force")
