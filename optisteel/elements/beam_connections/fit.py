"""How the beam's end meets its support: the notches that it needs, and the web that they leave."""

from math import ceil
from typing import NamedTuple

from optisteel.catalogue import Section
from optisteel.core.rounding import rounded_up

_CLEARANCE = 10.0
_CUT = 5


class Fit(NamedTuple):
    """Levels run down from the top of the beam."""

    top_notch: float
    bottom_notch: float
    # From the beam's end.
    notch_length: float
    # Where the flat of both webs begins, and how much of it there is.
    top: float
    room: float

    @property
    def notches(self) -> int:
        return (self.top_notch > 0) + (self.bottom_notch > 0)


def root_of(section: Section) -> float:
    """From the outside of a flange to the flat of the web."""
    return section.flange_mm + section.root_radius_mm


def _rounded_up(size: float) -> float:
    return float(rounded_up(size, _CUT))


def fit_of(beam: Section, support: Section, to: str, drop: float, gap: float) -> Fit:
    """A notch clears the support's root and takes off the beam's own."""
    clashes = (root_of(support) - drop, drop + beam.depth_mm - support.depth_mm + root_of(support))
    upper, lower = (
        _rounded_up(max(clash, root_of(beam))) if to == "beam" and clash > 0 else 0.0 for clash in clashes
    )
    outstand = (support.width_mm - support.web_mm) / 2
    length = _rounded_up(max(outstand + _CLEARANCE - gap, _CLEARANCE)) if upper or lower else 0.0
    top, bottom = (notch or ceil(root_of(beam)) for notch in (upper, lower))
    return Fit(upper, lower, length, top, beam.depth_mm - top - bottom)
