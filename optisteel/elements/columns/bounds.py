"""Lower bounds on the steel that a column needs, which let the search skip what cannot win."""

from collections.abc import Callable

import numpy as np

from optisteel.core.cases import greatest
from optisteel.core.units import STEEL_KG_PER_MM3, Kg, Mm, Mm3, MPa, Num
from optisteel.elements.columns.column import AXES, Column
from optisteel.elements.columns.cross_section import CrossSection, resistance

_HALVINGS = 6
_MARGIN = 1 + 1e-8


def least_at_yield(column: Column, fy: MPa) -> Kg:
    """No cross-section is lighter than one that does not buckle at all."""
    stress = column.code.compression.yield_stress(fy) * column.job.max_utilisation * _MARGIN
    return greatest(np.abs(column.load)) / stress * column.length * STEEL_KG_PER_MM3


def least_size(
    column: Column,
    low: Mm,
    high: Mm,
    at_best: Callable[[Mm], CrossSection],
    best_moduli: Callable[[Mm], tuple[tuple[Mm3, Mm3], tuple[Mm3, Mm3]]],
) -> Mm:
    """A size below which nothing carries the load; infinite if not even `high` does.

    `at_best` must be no weaker than the real cross-section, and must not weaken as the size grows. The
    same goes for `best_moduli`, elastic and plastic about z-z and then about y-y.
    """
    allowed, greatest_load = column.job.max_utilisation * _MARGIN, greatest(column.compression)

    def carries(size: Mm) -> Num:
        section = at_best(size)
        about_z, about_y = (resistance(column, section, axis) for axis in AXES)
        holds = greatest_load <= np.minimum(about_z, about_y) * allowed
        if not column.bends:
            return holds
        case, rules = column.moments.leading, column.bending
        mz, my = (
            0 if moment is None else moment.size / rules.greatest_moment(*moduli, section.fy)
            for moment, moduli in zip((case.z, case.y), best_moduli(size), strict=True)
        )
        axial = case.compression / about_z, case.compression / about_y
        return holds & (rules.least_interaction(axial, (mz, my), case) <= allowed)

    reachable = carries(high)
    if not reachable.any():
        return np.inf
    span = high - low
    for _ in range(_HALVINGS):
        span = span / 2
        low = low + span * ~carries(low + span)
    return np.where(reachable, low, np.inf)
