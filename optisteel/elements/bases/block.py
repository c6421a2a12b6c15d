"""The plain concrete block under a base. It is sized from the finished steel, and is not in the mass."""

from collections.abc import Mapping
from itertools import count
from typing import Any, NamedTuple

from optisteel.core.check import TOLERANCE
from optisteel.core.rounding import rounded_up
from optisteel.core.units import KN
from optisteel.elements.bases.base import OWN_WEIGHT, Base
from optisteel.elements.bases.service import Service

_MARGIN = 100
_COVER = 75
_CONCRETE_N_PER_MM3 = 24e-6
# On what lifts or overturns, and on the weight that resists it.
_UPSETTING, _RESTORING = 1.5, 0.9


class Block(NamedTuple):
    length: float
    width: float
    depth: float


def block_under(base: Base, design: Mapping[str, Any]) -> Block | None:
    """The smallest in the plate's proportions, with sides in steps of 100 mm."""
    if base.job.soil_pressure is None or design["arrangement"] == "grillage":
        return None
    length, width = design["plate_length"], design["plate_width"]

    def grown(long: float) -> Block:
        wide = float(rounded_up(max(long * width / length, width + 2 * _MARGIN), 100))
        spread = max(long - length, wide - width) / 2
        return Block(long, wide, float(rounded_up(max(spread, design["anchor_embedment"] + _COVER), 50)))

    blocks = map(grown, count(float(rounded_up(length + 2 * _MARGIN, 100)), 100))
    return next(block for block in blocks if all(_stands(base, block, each) for each in base.services))


def _stands(base: Base, block: Block, service: Service) -> bool:
    """The soil is not overloaded, and no edge of the block lifts off it."""
    assert base.job.soil_pressure is not None
    area = block.length * block.width
    # The moment at the underside, as the load that would give the same pressure at an edge.
    tilt = 6 * (service.moment + service.shear * block.depth) / block.length
    held = _RESTORING * _CONCRETE_N_PER_MM3 * area * block.depth
    held += _RESTORING * service.pressing - _UPSETTING * service.lifting if service.lifting else service.load
    pressed = (1 + OWN_WEIGHT) * max(service.load, 0) + tilt
    return bool(pressed <= area * base.job.soil_pressure / KN * (1 + TOLERANCE) and tilt <= held)
