"""Column bases (5.4), and the beams of a grillage (6.2, 6.4) with no increase for their casing."""

import numpy as np

from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm3, MPa, Newton, Nmm, Num, Ratio

_BOND = {15: 0.6, 20: 0.8, 25: 0.9, 30: 1.0}


def bearing_stress(fck: MPa, factor: Ratio) -> MPa:
    """Permissible on concrete (IS 456). The limit state `factor` has no part in it."""
    return step("fb", 0.25 * fck, "MPa", "permissible bearing on the concrete")


def bond_stress(fck: float) -> MPa:
    """Permissible on a plain bar in tension (IS 456)."""
    return step("tbd", _BOND[min(int(fck), 30)], "MPa", "permissible bond stress")


def friction_strength(load: Newton, coefficient: Ratio) -> Newton:
    """This edition has no rule, so the later one's is taken with a factor of safety of 1.5."""
    return step("Vf", coefficient * load / 1.5, "N", "permissible friction under the plate")


def service_factor(together: bool) -> float:
    """Working loads act in full, alone or `together`."""
    return 1.0


def slab_moment(pressure: MPa, greater: Mm, lesser: Mm) -> Num:
    """For each mm of width. With `slab_stress` it gives the thickness formula of 5.4.3."""
    return pressure * (greater**2 - lesser**2 / 4) / 2


def slab_stress(fy: MPa) -> MPa:
    """185 MPa for every grade (5.4.3); less in proportion for a steel weaker than any of them."""
    return step("sbs", 185 * np.minimum(fy / 230, 1), "MPa", "permissible bending in a slab")


def beam_moment(elastic: Mm3, plastic: Mm3, outstand: Ratio, fy: MPa) -> Nmm:
    """Of a laterally supported beam (6.2)."""
    return step("Ma", 0.66 * fy * elastic, "Nmm", "permissible moment on one beam")


def beam_shear(depth: Mm, web: Mm, fy: MPa) -> Newton:
    """At the mean stress in an unstiffened web (6.4)."""
    return step("Va", 0.4 * fy * depth * web, "N", "permissible shear on one beam")
