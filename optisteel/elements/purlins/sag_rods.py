"""Threaded rods that run down the slope from purlin to purlin, and hang them from the ridge."""

import numpy as np

from optisteel.codes.protocol import FastenerType
from optisteel.core.part import round_bar
from optisteel.core.trace import is_recording, plain, step
from optisteel.core.units import METRE, Kg, Mm, Num
from optisteel.elements.context import stock
from optisteel.elements.purlins.purlin import LineLoads, Purlin
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

# At each end, for the nuts.
_TAIL = 30.0
# Of w l, at the middle support of two spans; more spans give less.
_REACTION = 1.25
# A rod is mild steel, as a class 4.6 bolt is.
_THREADED = FastenerType("bolt")


def add(draft: Draft, purlin: Purlin, lines: LineLoads, rods: Num, width: Mm) -> Kg:
    """Chooses and checks them, and gives their mass. They pass through purlins of this `width`."""
    job, code = purlin.job, purlin.code
    sizes = Stock(stock(job.shop.bolt_diameters), "stock threads")
    if is_recording() and not plain(rods) and not draft.is_fixed("rod_diameter"):
        return 0
    diameter = step("d", draft.choose("rod_diameter", sizes, optional=True), "mm", "rod diameter")
    length = job.spacing * METRE + plain(width) + 2 * _TAIL
    part = round_bar("sag rod", diameter, length, rods)
    draft.add([part])
    if draft.is_fixed("rod_diameter"):
        draft.check([code.limit("sag-rods", "purlin-sag-rod", "At least one rod of that size", 1, rods, "")])
    held = step("np", job.slope_length / job.spacing, "", "purlin spacings that the top rod holds")
    pull = np.where(rods > 0, _REACTION * held * lines.along * purlin.span / (rods + 1), 0)
    strength = code.fasteners.tension_strength(_THREADED, diameter) * purlin.loading.fastening_factor
    pull = step("T", pull, "N", "tension in the top rod")
    draft.check([code.strength("sag-rod", "purlin-sag-rod", "Sag rod in tension", pull, strength)])
    return part.mass
