"""The fillet that joins a column to its plate."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from optisteel.codes import common
from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm, Mm2, MPa
from optisteel.elements.bases.base import Base
from optisteel.elements.bases.footprint import Run
from optisteel.elements.senses import either
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

# The table of least sizes ends here. A thicker plate takes its last size, and preheat.
THICKEST_TABLED = 50


def least_size(base: Base, plate: Mm, wall: Mm) -> Mm:
    thicker = np.minimum(np.maximum(plate, wall), THICKEST_TABLED)
    return base.code.welds.least_size(thicker, np.minimum(plate, wall))


def sizes(base: Base, plate: Mm, wall: Mm) -> Stock:
    return Stock(base.weld_sizes, "stock sizes, from the least allowed", least_size(base, plate, wall))


def size_check(base: Base, weld: Fillet, plate: Mm, wall: Mm) -> Check:
    least = least_size(base, plate, wall)
    return base.code.limit("least-weld", "weld-size", "Least size of the welds", least, weld.size)


def weld_stress(base: Base) -> MPa:
    return base.of_fastening(base.code.welds.fillet_stress(base.steel.fu, base.job.site))


def run_length(runs: Sequence[Run]) -> float:
    return 4 * sum(run.length for run in runs)


def throat(size: Mm, wall: Mm) -> Mm:
    """A leg larger than the wall that it holds adds no strength."""
    return common.THROAT * np.minimum(size, wall)


def shear_area(base: Base, size: Mm) -> Mm2:
    runs = (run for run in base.column.runs if run.in_shear)
    area = sum(4 * run.length * run.in_shear * throat(size, run.wall) for run in runs)
    return step("Awv", area, "mm2", "throat of the welds along the depth")


def least_mass(draft: Draft, base: Base, plate: Mm) -> Kg:
    return _part(base, Fillet(base, draft.least("weld", sizes(base, plate, base.column.flange)))).mass


def weld_column(draft: Draft, base: Base, plate: Mm) -> None:
    def allowed() -> Stock:
        every = sizes(base, plate, base.column.flange)
        return replace(every, about="the least allowed", count=1) if _is_nominal(base) else every

    weld = Fillet(base, draft.choose("weld", allowed, optional=True))
    draft.add(_part(base, each) for each in [weld])
    draft.check(_checks(base, weld, plate))


def _is_nominal(base: Base) -> bool:
    return base.job.machined and not (base.may_lift or base.has_shear)


def _part(base: Base, weld: Fillet) -> Part:
    return weld.part("column", run_length(base.column.runs), 1)


def _checks(base: Base, weld: Fillet, plate: Mm) -> Iterator[Check]:
    column, job = base.column, base.job
    yield size_check(base, weld, plate, column.flange)
    if _is_nominal(base):
        return
    throats = [(4 * run.length * throat(weld.size, run.wall), run.mean_square_x) for run in column.runs]
    area = step("Aw", sum(each for each, _ in throats), "mm2", "throat of the weld")
    inertia = sum(plain(each) * mean_square for each, mean_square in throats)
    modulus = step("Zw", inertia / (column.depth / 2), "mm3", "modulus of the weld's throat")
    bending = base.moment / modulus
    # The anchors stand beyond the flanges, and the plate is too flexible to bring their pull to the webs.
    flanges = sum(each * (1 - run.in_shear) for (each, _), run in zip(throats, column.runs, strict=True))
    flanges = step("Awf", flanges, "mm2", "throat of the welds across the depth")
    direct = base.load / either(base.is_pressed, lambda: area, lambda: flanges)
    # A machined end bears, and leaves only tension to the weld.
    normal = np.maximum(bending - direct, 0) if job.machined else bending + np.absolute(direct)
    normal = step("fa", normal, "MPa", "normal stress on the throat")
    along = base.shear / shear_area(base, weld.size)
    stress = base.code.welds.equivalent_force(normal, along) if base.has_shear else normal
    yield base.code.strength(
        "column-weld", "weld", "Weld of column to plate", stress, weld_stress(base), "MPa"
    )
