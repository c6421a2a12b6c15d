"""A bolt or rivet of a chosen size: its strength, the room it needs and what it weighs."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from optisteel.codes import common
from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Newton, Num
from optisteel.elements.context import Context
from optisteel.elements.positive import positive
from optisteel.search.domains import Stock

_PREFERRED_LEAST = 16.0


class _Proportions(NamedTuple):
    """In diameters: the room that the washer or head needs, and what is not shank within the grip."""

    radius: float
    head: float
    extra_length: float
    fittings_volume: float


# A hexagon 1.5 d across flats has an area of 1.95 d2. The head is 0.65 d high, the nut 0.9 d, and
# the washer 1.85 d across and 0.19 d thick; the shank runs on through both and 0.3 d beyond.
_BOLT = _Proportions(0.925, 0.65, 1.4, 1.95 * 0.65 + (1.95 - 0.785) * 0.9 + 0.785 * (1.85**2 - 1.1**2) * 0.19)
# A snap head is 1.6 d across and 0.7 d high, 0.88 d3. One is formed from the extra length of shank.
_RIVET = _Proportions(0.8, 0.7, 1.5, 0.88)


class Ply(NamedTuple):
    """A part that a fastener bears on."""

    thickness: Mm
    edge: Mm
    fy: Num


class Fastener:
    def __init__(self, context: Context[Any], diameter: Mm) -> None:
        self.diameter = step("d", diameter, "mm", f"{context.fastener_type.kind} diameter")
        self.type = context.fastener_type
        self.noun = self.type.kind
        self._context = context
        self._code = context.code
        self._proportions = _BOLT if self.noun == "bolt" else _RIVET

    @cached_property
    def least_edge(self) -> Mm:
        return self._code.fasteners.least_edge(self.type, self.diameter)

    @property
    def usual_edge(self) -> Mm:
        return rounded_up(self.least_edge)

    @property
    def deducted_hole(self) -> Mm:
        return self._code.fasteners.deducted_hole(self.type, self.diameter)

    @property
    def clearance(self) -> Mm:
        """From the centre to the rim of the washer or head."""
        return self._proportions.radius * self.diameter

    @property
    def head_height(self) -> Mm:
        return self._proportions.head * self.diameter

    @property
    def tail(self) -> Mm:
        """The shank beyond the grip."""
        return self._proportions.extra_length * self.diameter

    def part(self, place: str, grip: Mm, count: Num) -> Part:
        diameter, grip = plain(self.diameter), plain(grip)
        length = grip + plain(self.tail)
        volume = diameter**2 * (np.pi / 4 * length + self._proportions.fittings_volume * diameter)
        size = f"M{{:g}} class {self.type.bolt_grade}" if self.noun == "bolt" else "{:g} dia"
        return Part(f"{place} {self.noun}", "fastener", (size, diameter), length, count, volume)

    def shear_value(
        self,
        grip: Mm,
        plies: Sequence[Ply],
        pitch: Mm | None = None,
        joint_length: Mm = 0.0,
        planes: int = 1,
        packing: Mm = 0.0,
    ) -> Newton:
        """The least of shear, slip, and bearing on each of the `plies`."""
        rules = self._code.fasteners
        value = rules.shear_strength(self.type, self.diameter, grip, joint_length) * rules.packing_factor(
            packing
        )
        if self.type.slip_factor is not None:
            value = np.minimum(value, rules.slip_strength(self.type, self.diameter, joint_length))
        value = planes * value
        for ply in plies:
            bearing = rules.bearing_strength(
                self.type, self.diameter, ply.thickness, ply.edge, pitch, ply.fy, self._context.steel.fu
            )
            value = np.minimum(value, bearing)
        return step("Vdb", value * self._wind_factor, "N", f"value of one {self.noun}")

    @property
    def tension_value(self) -> Newton:
        return self._code.fasteners.tension_strength(self.type, self.diameter) * self._wind_factor

    @property
    def _wind_factor(self) -> Num:
        loading = self._context.loading
        return loading.fastening_factor if self.type.slip_factor is None else loading.friction_grip_factor

    def shear_checks(
        self, place: str, force: Newton, grip: Mm, plies: Sequence[Ply], *joint: Num, **more: Num
    ) -> Iterator[Check]:
        """Of one fastener. Further arguments are those of `shear_value`."""
        grip = step("lg", grip, "mm", "grip")
        value = self.shear_value(grip, plies, *joint, **more)
        rule, modes = ("fastener", "shear") if self.type.slip_factor is None else ("slip", "slip, shear")
        title, id = f"{place.capitalize()} {self.noun}", place.replace(" ", "-")
        yield self._code.strength(f"{id}-fastener", rule, f"{title} in {modes} and bearing", force, value)
        yield self._code.limit(
            f"{id}-grip", "grip", f"{title} grip", grip, common.GREATEST_GRIP * self.diameter
        )

    def combined_check(self, place: str, shear: Newton, shear_value: Newton, tension: Newton) -> Check:
        ratios = shear / positive(shear_value), tension / self.tension_value
        ratio = self._code.fasteners.interaction(self.type, *ratios)
        title = f"{place.capitalize()} {self.noun} in shear and tension together"
        return self._code.strength(
            f"{place.replace(' ', '-')}-combined", "fastener-tension", title, ratio, 1, ""
        )

    def pitch_checks(self, place: str, pitch: Mm, thinner: Mm, in_tension: bool = False) -> Iterator[Check]:
        """Of a line of fasteners that runs along the force."""
        code, id = self._code, place.replace(" ", "-")
        least = common.least_pitch(self.diameter)
        greatest = (common.greatest_tension_pitch if in_tension else common.greatest_compression_pitch)(
            thinner
        )
        yield code.limit(
            f"{id}-least-pitch", "least-pitch", f"Least pitch of {place} {self.noun}s", least, pitch
        )
        title = f"Greatest pitch of {place} {self.noun}s"
        yield code.limit(f"{id}-greatest-pitch", "greatest-pitch", title, pitch, greatest)


def stock_diameters(context: Context[Any], fits: Callable[[Fastener], Num]) -> Stock:
    """`fits` says whether there is room for a fastener."""
    least = fits(Fastener(context, _PREFERRED_LEAST)) * _PREFERRED_LEAST
    return Stock(context.diameters, "stock sizes, under 16 mm only where 16 cannot fit", least)
