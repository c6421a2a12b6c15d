"""Column bases (7.4), and the beams of a grillage (8.2.1, 8.4)."""

import numpy as np

from optisteel.codes.common import epsilon
from optisteel.codes.is800_2007.factors import GAMMA_M0
from optisteel.codes.is800_2007.plates import ROOT_3
from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm3, MPa, Newton, Nmm, Num, Ratio

_BOND = {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}


def bearing_stress(fck: MPa, factor: Ratio) -> MPa:
    """On concrete: 0.45 fck by IS 456, or up to 0.6 fck (7.4.1)."""
    return step("fb", factor * fck, "MPa", "bearing strength of the concrete")


def bond_stress(fck: float) -> MPa:
    """Of a plain bar in tension (IS 456, 26.2.1.1)."""
    return step("tbd", _BOND[min(int(fck), 40)], "MPa", "design bond stress")


def friction_strength(load: Newton, coefficient: Ratio) -> Newton:
    """Under the plate (7.4.1)."""
    return step("Vf", coefficient * load, "N", "friction under the plate")


def service_factor(together: bool) -> float:
    """On imposed load and on wind or earthquake, less where they act `together` (Table 4)."""
    return 0.8 if together else 1.0


def slab_moment(pressure: MPa, greater: Mm, lesser: Mm) -> Num:
    """For each mm of width. With `slab_stress` it gives the thickness formula of 7.4.3.1."""
    return pressure * (greater**2 - 0.3 * lesser**2) / 2


def slab_stress(fy: MPa) -> MPa:
    """On the elastic modulus of a base plate (7.4.3.1, 8.2.1.2)."""
    return step("fbs", 1.2 * fy / GAMMA_M0, "MPa", "bending strength of a slab")


def beam_moment(elastic: Mm3, plastic: Mm3, outstand: Ratio, fy: MPa) -> Nmm:
    """Of a laterally supported beam; plastic if its flange is compact (8.2.1.2)."""
    modulus = np.where(outstand <= 10.5 * epsilon(fy), np.minimum(plastic, 1.2 * elastic), elastic)
    return step("Md", modulus * fy / GAMMA_M0, "Nmm", "bending strength of one beam")


def beam_shear(depth: Mm, web: Mm, fy: MPa) -> Newton:
    """0.6 Vd (8.4.1), up to which shear leaves the bending strength whole (8.2.1.2)."""
    return step("Vlow", 0.6 * depth * web * fy / ROOT_3 / GAMMA_M0, "N", "0.6 of one beam's shear strength")
