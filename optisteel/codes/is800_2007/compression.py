"""Members in axial compression, and the buckling curves (3.7, 7.1)."""

import numpy as np

from optisteel.codes.common import E, epsilon
from optisteel.codes.is800_2007.factors import GAMMA_M0
from optisteel.codes.protocol import Axis, Form
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import MPa, Nmm, Ratio

# Imperfection factors (Table 7).
CURVE_A, CURVE_B, CURVE_C, CURVE_D = 0.21, 0.34, 0.49, 0.76


def imperfection(form: Form, axis: Axis) -> Ratio:
    """Imperfection factor of the section's buckling curve (Table 10)."""
    depth, width, flange, web = map(plain, form[1:])
    major = axis == "z"
    match form.family:
        case "rolled-i":
            narrow = (depth > 1.2 * width + 1e-9) & (flange <= 40)
            usual = np.where(narrow, *((CURVE_A, CURVE_B) if major else (CURVE_B, CURVE_C)))
            return np.where(flange > 100, CURVE_D, usual)[()]
        case "welded-i":
            return np.where(flange <= 40, *((CURVE_B, CURVE_C) if major else (CURVE_C, CURVE_D)))[()]
        case "welded-box":
            # The table does not say when a weld is "thick", so every weld is taken to be.
            return np.where((width / flange if major else depth / web) < 30, CURVE_C, CURVE_B)[()]
        case "hot-tube":
            return CURVE_A
        case "cold-tube":
            return CURVE_B
        case "other":
            return CURVE_C


def axial_stress(slenderness: Ratio, fy: MPa, form: Form, axis: Axis) -> MPa:
    """Design compressive stress fcd (7.1.2.1)."""
    alpha = step("alpha", imperfection(form, axis), "", "imperfection factor: a 0.21, b 0.34, c 0.49, d 0.76")
    chi = reduction_factor(relative_slenderness(slenderness, fy), alpha)
    return step("fcd", chi * yield_stress(fy), "MPa", "design compressive stress")


def relative_slenderness(slenderness: Ratio, fy: MPa) -> Ratio:
    return step("lam", slenderness * (np.sqrt(fy / E) / PI), "", "relative slenderness")


def reduction_factor(relative: Ratio, alpha: Ratio) -> Ratio:
    phi = step("phi", 0.5 * (1 + alpha * (relative - 0.2) + relative**2))
    return step("chi", np.minimum(1, 1 / (phi + np.sqrt(phi**2 - relative**2))), "", "reduction factor")


def lateral_reduction(unfactored: Nmm, critical: Nmm, is_welded: bool) -> tuple[Ratio, Ratio]:
    """On a section's `unfactored` moment strength, and its relative slenderness in bending (8.2.2)."""
    relative = step("lamLT", np.sqrt(unfactored / critical), "", "relative slenderness in bending")
    reduced = reduction_factor(relative, CURVE_C if is_welded else CURVE_A)
    return step("chiLT", np.where(relative < 0.4, 1, reduced), "", "for lateral-torsional buckling"), relative


def yield_stress(fy: MPa) -> MPa:
    """Design stress of a member too short to buckle."""
    return fy / GAMMA_M0


def outstand_limit(fy: MPa, welded: bool) -> Ratio:
    """Semi-compact limit of an outstand (Table 2). Width beyond it does not count (3.7.2)."""
    return (13.6 if welded else 15.7) * epsilon(fy)


def internal_limit(fy: MPa, welded: bool) -> Ratio:
    """Semi-compact limit of a web or flange held along both edges (Table 2)."""
    return 42 * epsilon(fy)


def angle_limit(fy: MPa) -> Ratio:
    """Semi-compact limit of the two legs of an angle together (Table 2)."""
    return 25 * epsilon(fy)


def round_tube_limit(fy: MPa) -> Ratio:
    """Semi-compact limit of D/t (Table 2). No clause gives the area of a thinner tube."""
    return 88 * epsilon(fy) ** 2


def widest_plate(fy: MPa) -> Ratio:
    """Greatest width to thickness between two supports: that of an unstiffened web (8.6.1)."""
    return 200 * epsilon(fy)
