"""What each edition says about combining loads."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

from optisteel.codes.is800_1984 import loads as working_stress
from optisteel.codes.is800_2007 import loads as limit_state


class Loads(Protocol):
    # On the permissible stresses, in a case with wind or earthquake.
    STEEL_INCREASE: float
    FASTENING_INCREASE: float
    FRICTION_GRIP_INCREASE: float
    # The factor on dead load that relieves.
    RELIEVING: float

    def gravity_factors(self, opposed: bool) -> Iterator[tuple[float, float]]:
        """On dead and live load. They are `opposed` if one relieves the other."""

    def lateral_factors(self) -> Iterator[tuple[float, float, float]]:
        """On dead load, live load, and wind or earthquake."""


RULES: dict[str, Loads] = {"IS800:2007": limit_state, "IS800:1984": working_stress}
# On imposed load and wind when they act together in service (Table 4 of 2007).
TOGETHER_IN_SERVICE = 0.8


class SlendernessRow(NamedTuple):
    limit: float
    why: str


# The two editions' tables have the same rows.
GRAVITY_COMPRESSION = SlendernessRow(180, "compression from dead and imposed load")
REVERSING_TIE = SlendernessRow(180, "tie that reverses under dead and imposed load")
WIND_COMPRESSION = SlendernessRow(250, "compression only with wind or earthquake")
COMPRESSION_FLANGE = SlendernessRow(300, "compression flange in bending")
INACTIVE_TIE = SlendernessRow(350, "tie that wind or earthquake slackens")
ALWAYS_IN_TENSION = SlendernessRow(400, "never in compression")
