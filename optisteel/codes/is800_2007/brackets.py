"""A bracket plate's free edge, and prying (8.2.2, 10.4.7)."""

import numpy as np

from optisteel.codes.is800_2007.compression import CURVE_C, reduction_factor
from optisteel.codes.is800_2007.factors import GAMMA_M0
from optisteel.codes.is800_2007.fasteners import stresses
from optisteel.codes.protocol import FastenerType
from optisteel.core.trace import step
from optisteel.core.units import Mm, MPa, Newton, Num


def unrestrained_bending_stress(critical: MPa, fy: MPa) -> MPa:
    """Design stress on the elastic modulus, on the curve for welded sections (8.2.2)."""
    relative = step("lamLT", np.sqrt(fy / critical), "", "relative slenderness in bending")
    chi = reduction_factor(relative, CURVE_C)
    return step("fbd", chi * fy / GAMMA_M0, "MPa", "design bending stress")


def _proof_stress(kind: FastenerType) -> MPa:
    ultimate, _ = stresses(kind)
    return step("f0", 0.7 * ultimate, "MPa", f"proof stress of the {kind.kind}")


def _pretension_factor(kind: FastenerType) -> Num:
    return step("beta", 2 if kind.slip_factor is None else 1, "", "2 without pretension, 1 with it")


def prying_lever(kind: FastenerType, edge: Mm, thickness: Mm, fy: MPa) -> Mm:
    """From the fastener to the prying force (10.4.7)."""
    reach = 1.1 * thickness * np.sqrt(_pretension_factor(kind) * _proof_stress(kind) / fy)
    return step("le", np.minimum(edge, reach), "mm", "fastener to the prying force")


def tension_without_prying(kind: FastenerType, span: Mm, lever: Mm, width: Mm, thickness: Mm) -> Newton:
    """The second term of 10.4.7."""
    stiffness = _pretension_factor(kind) * 1.5 * _proof_stress(kind) * width * thickness**4
    return step("T0", stiffness / (27 * lever * span**2), "N", "tension at which prying begins")


def prying_force(
    kind: FastenerType, tension: Newton, span: Mm, lever: Mm, width: Mm, thickness: Mm
) -> Newton:
    """Added to a fastener's tension (10.4.7)."""
    excess = tension - tension_without_prying(kind, span, lever, width, thickness)
    return step("Q", np.maximum(span / (2 * lever) * excess, 0), "N", "prying force")
