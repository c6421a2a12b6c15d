"""What a strut or tie asks of a code, and the rules for them that both editions share."""

from typing import Protocol

import numpy as np

from optisteel.codes.common import E
from optisteel.codes.flexure import G
from optisteel.codes.is800_1984 import truss_members as working_stress
from optisteel.codes.is800_2007 import truss_members as limit_state
from optisteel.codes.truss_records import Lag, OneLeg
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import Mm, Mm2, Mm4, MPa, Newton, Nmm, Num, Ratio

TENSION_TACK_SPACING = 1000
LEAST_STRUT_TACKS = 2
# Legs this wide take two fasteners at each tack of a strut.
WIDE_LEG = 125
# On the force in the outstand: for a lug and its joint to the gusset, and for its joint to the member.
LUG_FACTORS = {"angle": (1.2, 1.4), "channel": (1.1, 1.2)}
# Side fillets further apart than this many thicknesses need an end fillet too.
SIDE_WELD_SPACING = 16


class MemberRules(Protocol):
    # The greatest slenderness of an angle strut on one fastener, whatever loads it.
    ONE_FASTENER_SLENDERNESS: float

    def net_strength(self, net: Mm2, fy: MPa, fu: MPa) -> Newton: ...
    def lagged_strength(self, lag: Lag, fy: MPa, fu: MPa) -> Newton: ...
    def one_leg_length_factor(self, has_one_fastener: Num) -> Ratio: ...
    def one_leg_stress(self, strut: OneLeg, fy: MPa, form: str, fixed: bool) -> MPa: ...
    def lateral_buckling_stress(self, critical: MPa, fy: MPa) -> MPa: ...
    def moment_magnifier(self, stress: MPa, allowed: MPa, slenderness: Ratio, fy: MPa) -> Ratio: ...
    def eccentric_share(self, bending: Ratio, allowed: MPa, slenderness: Ratio, fy: MPa) -> Ratio: ...


RULES: dict[str, MemberRules] = {"IS800:2007": limit_state, "IS800:1984": working_stress}


def strut_tack_spacing(component_radius: Mm, slenderness: Ratio) -> Mm:
    return np.minimum(np.minimum(40, 0.6 * slenderness) * component_radius, 600)


def least_tack_diameter(thickness: Mm) -> Mm:
    thickness = plain(thickness)
    return np.where(thickness <= 10, 16.0, np.where(thickness <= 16, 20.0, 22.0))[()]


def twisting_stiffness(torsion: Mm4, warping: Num, length: Mm) -> Num:
    stiffness = G * torsion + E * warping * (PI / length) ** 2
    return step("GJ", stiffness, "Nmm2", "stiffness against twisting")


def twisting_slenderness(stiffness: Num, area: Mm2, polar: Mm2, offset: Mm, coupled: Ratio) -> Ratio:
    """The slenderness whose Euler stress is the elastic flexural-torsional one.

    `polar` is the square of the polar radius about the centroid, which is `offset` from the shear
    centre. `coupled` is the slenderness of the flexural mode that twisting joins.
    """
    about_centre = step("r0sq", polar + offset**2, "mm2", "polar radius about the shear centre, squared")
    torsional = step("ft", stiffness / (area * about_centre), "MPa", "elastic torsional buckling stress")
    flexural = step("fe", E * (PI / coupled) ** 2, "MPa", "elastic flexural buckling stress")
    both, share = flexural + torsional, step("H", polar / about_centre, "", "coupling factor")
    root = np.sqrt(np.maximum(both**2 - 4 * share * flexural * torsional, 0))
    critical = step("fft", 2 * flexural * torsional / (both + root), "MPa", "flexural-torsional stress")
    return step("KLr_t", PI * np.sqrt(E / critical), "", "equivalent slenderness")


def critical_moment(weak: Mm4, stiffness: Num, length: Mm, stem: Mm | None) -> Nmm:
    """Under uniform moment. A tee or angle is taken with the tip of its `stem` in compression."""
    moment = PI / length * np.sqrt(E * weak * stiffness)
    if stem is not None:
        harm = step("B", 2.3 * stem / length * np.sqrt(G * weak / stiffness), "", "monosymmetry term")
        moment = moment / (np.sqrt(1 + harm**2) + harm)
    return step("Mcr", moment, "Nmm", "elastic critical moment")
