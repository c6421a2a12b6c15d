"""The rules for a fillet round a lapped plate that the editions share."""

from optisteel.codes import common
from optisteel.core.units import Mm, Num

THINNEST_WELDED_PACK = 6
# The least throat of a fillet across the force, over the thickness of the plate that it holds.
END_FILLET_THROAT = 0.5


def pack_stands_out(pack: Mm, size: Mm) -> Num:
    """Whether it takes a fillet of its own. If not, it is trimmed flush and the fillet grows over it."""
    return (pack >= THINNEST_WELDED_PACK) & (common.greatest_edge_weld(pack) >= size)
