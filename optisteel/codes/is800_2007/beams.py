"""Members in bending (5.6, 8.2 to 8.7, 9.2)."""

from functools import reduce

import numpy as np

from optisteel.codes.common import E, epsilon
from optisteel.codes.flexure import Bearing, Flexure, Web
from optisteel.codes.is800_2007.classes import COMPACT, SLENDER, WEBS, class_in_bending
from optisteel.codes.is800_2007.compression import axial_stress, lateral_reduction
from optisteel.codes.is800_2007.factors import GAMMA_M0
from optisteel.codes.is800_2007.plates import ROOT_3
from optisteel.codes.protocol import OTHER
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import Mm, Mm3, Mm4, MPa, Newton, Nmm, Num, Ratio

# Table 6.
DEFLECTION_LIMITS: dict[str, float] = {"floor": 360, "cantilever": 180, "purlin": 180}
DEAD_LOAD_DEFLECTS = False
# Tables 15 and 16.
LATERAL_LENGTHS: dict[str, tuple[float, float, float]] = {
    "fixed": (0.7, 0.85, 0),
    "partial": (0.85, 1.0, 0),
    "torsional": (1.0, 1.2, 0),
    "seated": (1.2, 1.4, 2),
    "cantilever": (0.8, 1.4, 0),
}
HAS_PLASTIC_DESIGN = True


def section_class(flexure: Flexure, fy: MPa) -> Num:
    return reduce(np.maximum, (class_in_bending(wall, fy) for wall in flexure.walls))


def supported_strength(flexure: Flexure, fy: MPa) -> Nmm:
    """8.2.1.2."""
    webs = (class_in_bending(wall, fy) == SLENDER for wall in flexure.walls if wall.kind in WEBS)
    elastic = np.where(reduce(np.logical_or, webs, False), flexure.zez - flexure.web_loss, flexure.zez)
    modulus = np.where(section_class(flexure, fy) <= COMPACT, np.minimum(flexure.zpz, 1.2 * elastic), elastic)
    modulus = step("Zz", modulus, "mm3", "plastic within 1.2 Ze if the section is compact, else elastic")
    return step("Md", modulus * fy / GAMMA_M0, "Nmm", "moment strength of the section")


def minor_strength(flexure: Flexure, fy: MPa) -> Nmm:
    """8.2.1.2. The sides of a box are its flanges in this bending."""
    walls = tuple(wall._replace(kind="internal") if wall.kind == "side" else wall for wall in flexure.walls)
    compact = section_class(flexure._replace(walls=walls), fy) <= COMPACT
    modulus = np.where(compact, np.minimum(flexure.zpy, 1.2 * flexure.zey), np.maximum(flexure.zey, 0))
    return step("Mdy", modulus * fy / GAMMA_M0, "Nmm", "moment strength about y-y")


def unsupported_strength(flexure: Flexure, fy: MPa, length: Mm, supported: Nmm) -> Nmm:
    """8.2.2."""
    if flexure.lateral is None:
        return supported
    critical = flexure.lateral.critical_moment(length)
    factor, _ = lateral_reduction(supported * GAMMA_M0, critical, flexure.lateral.is_welded)
    return step("MdLT", factor * supported, "Nmm", "strength in lateral-torsional buckling")


def strength_with_shear(flexure: Flexure, fy: MPa, supported: Nmm, shear_ratio: Ratio, flanges: Mm3) -> Nmm:
    """9.2.2. A semi-compact section is held to the same curve, so it never beats a compact one."""
    beta = np.where(shear_ratio > 0.6, (2 * np.minimum(shear_ratio, 1) - 1) ** 2, 0)
    beta = step("beta", beta, "", "for shear above 0.6 of the strength")
    reduced = (flexure.zpz - beta * (flexure.zpz - flanges)) * fy / GAMMA_M0
    return step("Mdv", np.minimum(reduced, supported), "Nmm", "moment strength with this shear")


def thin_web_strength(supported: Nmm, flanges: Mm3, web: Web, fy: MPa) -> Nmm:
    """The flanges alone take the moment (8.2.1.1)."""
    is_thin = plain(web.clear) > plain(stocky_web(fy)) * plain(web.thickness)
    alone = step("Mf", np.minimum(flanges * fy / GAMMA_M0, supported), "Nmm", "strength of the flanges alone")
    return np.where(is_thin, alone, supported)


def stocky_web(fy: MPa) -> Ratio:
    """8.4.2.1."""
    return 67 * epsilon(fy)


def shear_strength(web: Web, fy: MPa) -> Newton:
    """8.4.1, and the simple post-critical method of 8.4.2.2."""
    slenderness = web.clear / web.thickness
    coefficient: Ratio = 5.35
    if np.isfinite(plain(web.panel)).any():
        aspect = web.panel / web.clear
        stiffened = np.where(aspect < 1, 4 + 5.35 / aspect**2, 5.35 + 4 / aspect**2)
        coefficient = step("Kv", np.where(aspect > 3, 5.35, stiffened), "", "shear buckling coefficient")
    kept: Ratio = 1
    buckles = slenderness > stocky_web(fy) * np.sqrt(coefficient / 5.35)
    if np.any(buckles):
        critical = coefficient * PI**2 * E / (12 * (1 - 0.3**2) * slenderness**2)
        critical = step("tcr", critical, "MPa", "elastic critical shear stress")
        relative = step("lamw", np.sqrt(fy / (ROOT_3 * critical)), "", "relative slenderness of the web")
        buckled = np.where(relative < 1.2, np.minimum(1 - 0.8 * (relative - 0.8), 1), 1 / relative**2)
        kept = np.where(buckles, buckled, 1)
    return step("Vd", kept * web.area * fy / ROOT_3 / GAMMA_M0, "N", "shear strength")


def thinnest_web(web: Web, fy: MPa) -> Mm:
    """8.6.1, with no credit for stiffeners closer than the depth."""
    return web.clear / np.minimum(200 * epsilon(fy), 345 * epsilon(fy) ** 2)


def web_bearing(web: Web, bearing: Bearing, fy: MPa) -> Newton:
    """With a spread of 1 in 2.5 (8.7.4)."""
    length = bearing.stiff_length + 2.5 * bearing.sides * bearing.to_root
    return step("Fw", length * web.thickness * fy / GAMMA_M0, "N", "bearing strength of the web")


def web_buckling(web: Web, bearing: Bearing, fy: MPa) -> Newton:
    """A strut on curve c (8.7.3.1)."""
    slenderness = step("lw", 0.7 * 12**0.5 * web.clear / web.thickness, "", "slenderness of the web")
    area = bearing.strut_area(web)
    return step("Fc", area * axial_stress(slenderness, fy, OTHER, "y"), "N", "buckling strength of the web")


def stiffener_outstand(fy: MPa) -> Ratio:
    """8.7.1.2."""
    return 14 * epsilon(fy)


def stiffener_inertia(web: Web) -> Mm4:
    """8.7.2.4."""
    return np.maximum(0.75, 1.5 * (web.clear / web.panel) ** 2) * web.clear * web.thickness**3
