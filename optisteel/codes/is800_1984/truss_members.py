"""Ties (Section 4), angle struts (5.5) and their bending (6.2, 7.1)."""

import numpy as np

from optisteel.codes.common import E
from optisteel.codes.is800_1984.bending import buckling_stress
from optisteel.codes.is800_1984.compression import axial_stress
from optisteel.codes.protocol import OTHER
from optisteel.codes.truss_records import Lag, OneLeg
from optisteel.core.trace import PI, step
from optisteel.core.units import Mm2, MPa, Newton, Num, Ratio

ONE_FASTENER_SLENDERNESS = 180.0


def net_strength(net: Mm2, fy: MPa, fu: MPa) -> Newton:
    """Permissible load on the net effective area (4.1.1)."""
    return step("Ta", 0.6 * fy * net, "N", "permissible tension")


def lagged_strength(lag: Lag, fy: MPa, fu: MPa) -> Newton:
    """Only a share of the outstanding area counts (4.2.1)."""
    share: Ratio = 1
    if lag.held != "both-sides":
        weighted = (3 if lag.held == "one-leg" else 5) * lag.connected_net
        share = step("k", weighted / (weighted + lag.outstanding_area), "", "share of the outstand")
    area = step("Aeff", lag.connected_net + share * lag.outstanding_area, "mm2", "net effective area")
    return net_strength(area, fy, fu)


def one_leg_length_factor(has_one_fastener: Num) -> Ratio:
    """Of a single angle (5.5)."""
    return np.where(has_one_fastener, 1, 0.85)[()]


def one_leg_stress(strut: OneLeg, fy: MPa, form: str, fixed: bool) -> MPa:
    """On one fastener, or as a pair on one face: the whole length and 80 % of the stress (5.5)."""
    if strut.pair_radius is None:
        slenderness = one_leg_length_factor(strut.has_one_fastener) * strut.length / strut.least_radius
        share: Ratio = np.where(strut.has_one_fastener, 0.8, 1)[()]
    else:
        slenderness, share = strut.length / strut.pair_radius, 0.8
    return share * axial_stress(step("KLr", slenderness, "", "slenderness"), fy, OTHER, "y")


def lateral_buckling_stress(critical: MPa, fy: MPa) -> MPa:
    """Permissible bending compression (6.2), from an elastic analysis for the critical stress."""
    return buckling_stress(critical, fy)


def _euler_limit(slenderness: Ratio) -> MPa:
    return 0.6 * step("fcc", E * (PI / slenderness) ** 2, "MPa", "elastic critical stress")


def moment_magnifier(stress: MPa, allowed: MPa, slenderness: Ratio, fy: MPa) -> Ratio:
    """7.1.1 (a), with a moment factor of 1. Past the Euler limit it stays large instead of changing sign."""
    return step("Km", 1 / np.maximum(1 - stress / _euler_limit(slenderness), 0.001), "", "moment magnifier")


def eccentric_share(bending: Ratio, allowed: MPa, slenderness: Ratio, fy: MPa) -> Ratio:
    """The n at which n + Km n `bending` is 1 (7.1.1)."""
    euler = step("ne", allowed / _euler_limit(slenderness), "", "permissible stress over the Euler limit")
    total = 1 + bending + euler
    return 2 / (total + np.sqrt(total**2 - 4 * euler))
