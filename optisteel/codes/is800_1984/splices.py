"""The cross-sections that a column splice joins (6.2, 6.4)."""

from optisteel.core.trace import step
from optisteel.core.units import Mm2, Mm3, MPa, Newton, Ratio


def web_shear_strength(area: Mm2, fy: MPa) -> Newton:
    """By the mean stress in an unstiffened web (6.4)."""
    return step("Va", 0.4 * fy * area, "N", "permissible shear on the web")


def modulus(elastic: Mm3, plastic: Mm3, outstand: Ratio, web: Ratio, fy: MPa) -> Mm3:
    """Bending is always elastic (6.2)."""
    return elastic
