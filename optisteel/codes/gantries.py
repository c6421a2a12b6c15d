"""What a gantry girder may ask of either edition, and the crane allowances of IS 875 Part 2."""

from typing import NamedTuple, Protocol

from optisteel.codes.flexure import Lateral
from optisteel.codes.is800_1984 import gantries as working_stress
from optisteel.codes.is800_2007 import gantries as limit_state
from optisteel.core.units import Mm, Mm3, MPa, Nmm, Ratio


class Allowances(NamedTuple):
    # Of the static wheel loads.
    impact: float
    # Of the crab and the lifted load.
    surge: float


CRANES = {"electric": Allowances(0.25, 0.10), "manual": Allowances(0.10, 0.05)}
# Of the static wheel loads on one rail.
BRAKING = 0.05
# The lift, in kN, above which a crane is heavy: 50 t.
HEAVY_LIFT = 490.4
SPAN_TO_DEFLECTION = {"manual": 500, "electric": 750, "heavy": 1000}
SPAN_TO_SWAY = 400


class Gantries(Protocol):
    # On the permissible stress, when a horizontal crane force acts with the vertical load.
    HORIZONTAL_INCREASE: float
    # The effective length of the edition's web strut, over its depth.
    HELD_WEB: float

    def lateral_strength(
        self, lateral: Lateral, top_share: Ratio, top: Mm3, bottom: Mm3, fy: MPa, length: Mm
    ) -> Nmm:
        """Elastic, from the moduli at the `top` and `bottom`. The top flange has `top_share` of Iy."""


RULES: dict[str, Gantries] = {"IS800:2007": limit_state, "IS800:1984": working_stress}
