"""Ties (Section 6), angle struts (7.5) and their bending (8.2.2, 9.3)."""

import numpy as np

from optisteel.codes.common import E
from optisteel.codes.is800_2007.compression import (
    CURVE_B,
    CURVE_C,
    lateral_reduction,
    reduction_factor,
    yield_stress,
)
from optisteel.codes.is800_2007.factors import GAMMA_M0, GAMMA_M1
from optisteel.codes.truss_records import Lag, OneLeg
from optisteel.core.trace import PI, step
from optisteel.core.units import Mm2, MPa, Newton, Num, Ratio

ONE_FASTENER_SLENDERNESS = np.inf

# Table 12, by whether the gusset is fixed: k1, k2 and k3 with two or more fasteners, then with one.
_ORIGINAL = {True: ((0.20, 0.35, 20), (0.75, 0.35, 20)), False: ((0.70, 0.60, 5), (1.25, 0.50, 60))}
_AMENDED = {
    True: ((0.798, 0.563, -2.072), (0.418, 0.547, -1.400)),
    False: ((0.401, 0.420, -1.040), (0.374, 0.415, -2.072)),
}


def net_strength(net: Mm2, fy: MPa, fu: MPa) -> Newton:
    """Rupture of a section that is evenly stressed (6.3.1, 6.3.2)."""
    return step("Tdn", 0.9 * net * fu / GAMMA_M1, "N", "rupture strength")


def lagged_strength(lag: Lag, fy: MPa, fu: MPa) -> Newton:
    """Rupture with shear lag (6.3.3, with the upper bound of Amendment 1)."""
    beta = 1.4 - 0.076 * (lag.outstand / lag.thickness) * (fy / fu) * (lag.lag_width / lag.joint_length)
    beta = np.maximum(np.minimum(beta, 0.9 * fu * GAMMA_M0 / (fy * GAMMA_M1)), 0.7)
    has_length = lag.joint_length > 0
    beta = step("beta", np.where(has_length, beta, 0.7), "", "shear lag factor")
    strength = 0.9 * lag.connected_net * fu / GAMMA_M1 + beta * lag.outstanding_area * fy / GAMMA_M0
    if not np.all(has_length):
        # The formula does not cover one fastener, so the clause's rule for first sizing limits it.
        rough = 0.6 * (lag.connected_net + lag.outstanding_area) * fu / GAMMA_M1
        strength = np.where(has_length, strength, np.minimum(strength, rough))
    return step("Tdn", strength, "N", "rupture strength")


def one_leg_length_factor(has_one_fastener: Num) -> Ratio:
    """7.5.1.2 takes the length between intersections."""
    return 1


def _constants(rows: tuple[tuple[float, ...], ...], has_one_fastener: Num) -> list[Ratio]:
    return [
        step(f"k{place}", np.where(has_one_fastener, one, more)[()], "", "Table 12")
        for place, (more, one) in enumerate(zip(*rows, strict=True), 1)
    ]


def one_leg_stress(strut: OneLeg, fy: MPa, form: str, fixed: bool) -> MPa:
    """7.5.1.2 as first printed, in its Kf form, or the lesser. Each of a pair stands alone (7.5.2.2)."""
    unit = step("Q", PI * np.sqrt(E / fy), "", "slenderness at which the Euler stress is fy")
    legs = step("lam_phi", strut.both_legs / (2 * strut.thickness) / unit, "", "slenderness of the legs")
    stresses = []
    if form != "kf":
        k1, k2, k3 = _constants(_ORIGINAL[fixed], strut.has_one_fastener)
        weakest = step("lam_vv", strut.length / strut.least_radius / unit, "", "relative slenderness, v-v")
        equivalent = step("lam_e", np.sqrt(k1 + k2 * weakest**2 + k3 * legs**2), "", "equivalent slenderness")
        stress = reduction_factor(equivalent, CURVE_C) * yield_stress(fy)
        stresses.append(step("fcd", stress, "MPa", "design stress by the original form"))
    if form != "original":
        k1, k2, k3 = _constants(_AMENDED[fixed], strut.has_one_fastener)
        across = strut.length_across / strut.radius_across / unit
        across = step("lam_aa", across, "", "relative slenderness, parallel to the connected leg")
        factor = step("Kf", k1 + k2 * across + k3 * legs, "", "modification factor")
        stress = np.minimum(factor * reduction_factor(across, CURVE_B), 1) * yield_stress(fy)
        stresses.append(step("fcde", stress, "MPa", "design stress by the Kf form"))
    return np.minimum(*stresses) if form == "lesser" else stresses[0]


def lateral_buckling_stress(critical: MPa, fy: MPa) -> MPa:
    """On the elastic modulus of a rolled section (8.2.2)."""
    reduction, _ = lateral_reduction(fy, critical, is_welded=False)
    return step("fbd", reduction * yield_stress(fy), "MPa", "design bending stress")


def _growth(slenderness: Ratio, fy: MPa) -> Ratio:
    excess = np.maximum(slenderness * np.sqrt(fy / E) / PI - 0.2, 0)
    return step("kn", np.minimum(excess, 0.8), "", "growth of the moment with the load")


def moment_magnifier(stress: MPa, allowed: MPa, slenderness: Ratio, fy: MPa) -> Ratio:
    """K of 9.3.2.2, with a moment factor of 1."""
    return step("Km", 1 + _growth(slenderness, fy) * stress / allowed, "", "moment magnifier")


def eccentric_share(bending: Ratio, allowed: MPa, slenderness: Ratio, fy: MPa) -> Ratio:
    """The n at which n + K n `bending` is 1 (9.3.2.2)."""
    return 2 / (1 + bending + np.sqrt((1 + bending) ** 2 + 4 * _growth(slenderness, fy) * bending))
