"""Members in bending (3.13, 6.2 to 6.7)."""

import numpy as np

from optisteel.codes.flexure import Bearing, Flexure, Web
from optisteel.codes.is800_1984.bending import permissible_bending
from optisteel.codes.is800_1984.compression import axial_stress
from optisteel.codes.is800_1984.plates import bending_stress
from optisteel.codes.protocol import OTHER
from optisteel.core.trace import Constant, plain, step
from optisteel.core.units import Mm, Mm3, Mm4, MPa, Newton, Nmm, Ratio

_ROOT_3 = Constant(np.sqrt(3), "sqrt(3)")

# 3.13. A cantilever counts as half of a span twice as long.
DEFLECTION_LIMITS: dict[str, float] = {"floor": 325, "cantilever": 162.5, "purlin": 200}
DEAD_LOAD_DEFLECTS = True
# 6.6. A destabilising load on a cantilever takes the later edition's figure, which is longer.
LATERAL_LENGTHS: dict[str, tuple[float, float, float]] = {
    "fixed": (0.7, 0.84, 0),
    "partial": (0.85, 1.02, 0),
    "torsional": (1.0, 1.2, 0),
    "seated": (1.2, 1.44, 0),
    "cantilever": (0.85, 1.4, 0),
}
HAS_PLASTIC_DESIGN = False


def section_class(flexure: Flexure, fy: MPa) -> None:
    return None


def supported_strength(flexure: Flexure, fy: MPa) -> Nmm:
    """6.2.1."""
    return step("Ma", flexure.zez * bending_stress(fy), "Nmm", "permissible moment on the section")


def minor_strength(flexure: Flexure, fy: MPa) -> Nmm:
    """6.2.5."""
    return step("May", np.maximum(flexure.zey, 0) * bending_stress(fy), "Nmm", "permissible moment about y-y")


def unsupported_strength(flexure: Flexure, fy: MPa, length: Mm, supported: Nmm) -> Nmm:
    """6.2.3, 6.2.4."""
    moment = np.minimum(flexure.zez * permissible_bending(flexure, length, fy), supported)
    return step("MaLT", moment, "Nmm", "permissible moment with lateral buckling")


def strength_with_shear(flexure: Flexure, fy: MPa, supported: Nmm, shear_ratio: Ratio, flanges: Mm3) -> Nmm:
    """The equivalent stress stays within 0.9 fy (7.1.4), taking the extreme fibre with the mean shear."""
    left = np.sqrt(0.9**2 - 3 * (0.4 * np.minimum(shear_ratio, 1)) ** 2)
    moment = np.minimum(flexure.zez * left * fy, supported)
    return step("Mav", moment, "Nmm", "permissible moment with this shear")


def thin_web_strength(supported: Nmm, flanges: Mm3, web: Web, fy: MPa) -> Nmm:
    """The whole section counts."""
    return supported


def stocky_web(fy: MPa) -> Ratio:
    """6.7.3.1."""
    return np.minimum(1344 / np.sqrt(fy), 85)


def _is_stiffened(web: Web) -> Ratio:
    """Stiffeners count up to 1.5 depths apart (6.7.4.2)."""
    return plain(web.panel) <= 1.5 * plain(web.clear)


def shear_strength(web: Web, fy: MPa) -> Newton:
    """By the mean stress (6.4.2)."""
    kept: Ratio = 1
    buckles = _is_stiffened(web) & (web.clear / web.thickness > stocky_web(fy))
    if np.any(buckles):
        short, long = np.minimum(web.panel, web.clear), np.maximum(web.panel, web.clear)
        loss = np.sqrt(fy) * short / web.thickness / (4000 * (1 + 0.5 * (short / long) ** 2))
        kept = step("kv", np.where(buckles, np.minimum(1.3 - loss, 1), 1), "", "for buckling of a panel")
    # With no stiffeners, t is at least d sqrt(mean stress) / 816 (6.7.3.1).
    bare = (816 * web.thickness / web.clear) ** 2 / (0.4 * fy)
    is_thin = np.logical_not(_is_stiffened(web)) & (plain(bare) < 1)
    if np.any(is_thin):
        kept = step("kw", np.where(is_thin, bare, kept), "", "for a thin web with no stiffeners")
    return step("Va", kept * 0.4 * fy * web.area, "N", "permissible shear")


def thinnest_web(web: Web, fy: MPa) -> Mm:
    """6.7.3.1. At 180, a panel up to 1.5 depths long keeps both its sides within their limits."""
    return web.clear / np.where(_is_stiffened(web), np.minimum(3200 / np.sqrt(fy), 180), stocky_web(fy))


def web_bearing(web: Web, bearing: Bearing, fy: MPa) -> Newton:
    """Crippling, with a spread of 30 degrees (6.3)."""
    length = bearing.stiff_length + bearing.sides * _ROOT_3 * bearing.to_root
    return step("Fw", 0.75 * fy * length * web.thickness, "N", "permissible bearing on the web")


def web_buckling(web: Web, bearing: Bearing, fy: MPa) -> Newton:
    """A strut (6.7.5.1)."""
    slenderness = step("lw", _ROOT_3 * web.clear / web.thickness, "", "slenderness of the web")
    area = bearing.strut_area(web)
    return step("Fc", area * axial_stress(slenderness, fy, OTHER, "y"), "N", "permissible load on the web")


def stiffener_outstand(fy: MPa) -> Ratio:
    """6.7.4.4."""
    return np.minimum(256 / np.sqrt(fy), 12)


def stiffener_inertia(web: Web) -> Mm4:
    """6.7.4.2."""
    return 1.5 * web.clear**3 * web.thickness**3 / web.panel**2
