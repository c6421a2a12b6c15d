"""Anchors: two equal lines of them, the pressure block that they share, and their strength."""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from optisteel.codes.threads import stress_area
from optisteel.core.cases import greatest, in_case
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import KN, Kg, Mm, Newton, Num
from optisteel.elements.bases import pressure
from optisteel.elements.bases.base import Base, only_in
from optisteel.elements.bases.plate import Plate
from optisteel.elements.context import stock
from optisteel.elements.fasteners import Fastener, Ply
from optisteel.elements.senses import either, greatest_in_full
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

# In diameters.
_LEAST_PITCH = 4
_LEAST_EMBEDMENT = 12
# From an anchor's centre to anything that stands beside its nut: room for a socket.
SPANNER = 1.5
_COUNTS = np.arange(2.0, 26, 2)
_MOST = 12
_DEEPEST = 5000


def choose_bolt(draft: Draft, base: Base, is_nominal: bool) -> Fastener:
    sizes = stock(base.job.shop.anchor_diameters)
    about = "the smallest in stock, as they carry no load" if is_nominal else "stock anchors"
    diameters = Stock(sizes, about, count=1 if is_nominal else len(sizes))
    return Fastener(base.for_anchors, draft.choose("anchor_diameter", diameters))


def room_for_nut(base: Base, bolt: Fastener) -> Mm:
    """From an anchor's centre to upright steel: its washer clears the weld, and a spanner the steel."""
    return np.maximum(bolt.clearance + base.weld_room, SPANNER * bolt.diameter)


class Anchors:
    """The lines run across the plate's width, `offset` each side of its centre."""

    plate: Plate
    offset: Mm

    def __init__(self, draft: Draft, base: Base, fewest: int, has_angles: bool = False) -> None:
        self._draft, self._base, self._has_angles = draft, base, has_angles
        is_nominal = not (base.may_lift or base.slides(has_angles).any())
        fewest = 4 if base.may_lift else fewest
        self.bolt = choose_bolt(draft, base, is_nominal)
        most = fewest if is_nominal else _MOST
        counts = Stock(
            _COUNTS, f"{fewest}" if is_nominal else f"{fewest} to {most}", fewest, most, tuned=not is_nominal
        )
        self.count = step("n", draft.choose("anchors", counts), "", "anchors")
        self.per_line = self.count / 2
        self.least_spread = (self.per_line - 1) * _LEAST_PITCH * self.bolt.diameter

    @cached_property
    def edge(self) -> Mm:
        return step(
            "ea", self._draft.derive("anchor_edge", self.bolt.usual_edge), "mm", "anchors to the edge"
        )

    @cached_property
    def spread(self) -> Mm:
        """Between the outermost of a line: the column's width, if the plate and the pitch allow."""
        column = self._base.column
        wanted = np.maximum(2 * column.face.y1 * column.stiff_share, plain(self.least_spread))
        spread = np.minimum(np.ceil(wanted), plain(self.plate.width - 2 * self.bolt.usual_edge))
        return step("sa", np.maximum(spread, 0) * (self.per_line > 1), "mm", "spread of a line of anchors")

    @property
    def pitch(self) -> Mm:
        return self.spread / np.maximum(self.per_line - 1, 1)

    @property
    def least_width(self) -> Mm:
        return self.least_spread + 2 * self.bolt.usual_edge

    def place(self, plate: Plate, offset: Mm) -> None:
        self.plate = plate
        self.offset = step("f", offset, "mm", "centre to a line of anchors")
        self._draft.describe(self._facts)

    def edge_check(self, edge: Mm) -> Check:
        title = "Edge distance of the anchors"
        return self._base.code.limit("anchor-edge", "edge-distance", title, self.bolt.least_edge, edge)

    def room_check(self, room: Mm) -> Check:
        """`room` runs from an anchor's centre to the steel beside it."""
        needed = room_for_nut(self._base, self.bolt)
        return buildable("anchor-room", "Room for an anchor's washer and a spanner", needed, room)

    @cached_property
    def pressure(self) -> pressure.Pressure:
        base, plate = self._base, self.plate
        if not base.has_moment:
            return pressure.uniform(base.load, plate.length, plate.width)
        steel = base.job.rules.modular_ratio * self.per_line * stress_area(self.bolt.diameter)
        steel = step("mAs", steel, "mm2", "a line of anchors, as an area of concrete")
        return pressure.eccentric(base.load, base.moment, plate.length, plate.width, self.offset, steel)

    @cached_property
    def tension(self) -> Newton:
        return step("Tb", self.pressure.tension / self.per_line, "N", "tension in one anchor")

    def strip_moment(self, lever: Mm) -> Num:
        lever = step("la", lever, "mm", "lever of an anchor")
        return self.tension * lever / self.strip_width(lever)

    def strip_width(self, lever: Mm) -> Mm:
        """Of a cantilever under one anchor, whose pull spreads at 45 degrees from its washer."""
        reach = lever + self.bolt.clearance
        outward = np.minimum(reach, (self.plate.width - self.spread) / 2)
        inward = np.where(self.per_line > 1, np.minimum(reach, self.pitch / 2), outward)
        width = np.minimum(inward + outward, np.where(self.per_line > 2, 2 * inward, inward + outward))
        return step("be", width, "mm", "width that resists one anchor")

    @cached_property
    def embedment(self) -> Mm:
        needed = greatest(plain(self._bond_length)) / self._base.job.max_utilisation
        usual = rounded_up(np.fmax(needed, _LEAST_EMBEDMENT * plain(self.bolt.diameter)), 10)
        return step(
            "Le", self._draft.derive("anchor_embedment", np.minimum(usual, _DEEPEST)), "mm", "embedment"
        )

    @cached_property
    def _bond_length(self) -> Mm:
        length = self.tension / (PI * self.bolt.diameter * self._base.bond_stress)
        return step("Ld", length, "mm", "length that bond needs")

    def bedding_checks(self) -> Iterator[Check]:
        """Those that do not need the plate's thickness."""
        base, code = self._base, self._base.code
        if base.is_pressed.any() or base.has_moment:
            peak, limit = self.pressure.peak, base.bearing_stress
            yield code.strength("bearing", "base-bearing", "Pressure on the concrete", peak, limit, "MPa")
        if base.may_lift:
            value = self.bolt.tension_value
            yield code.strength(
                "anchor-tension", "fastener-tension", "Anchor in tension", self.tension, value
            )
            needed, given = base.reduced(self._bond_length), base.reduced(self.embedment)
            yield code.strength("anchor-bond", "base-bond", "Embedment for bond", needed, given, "mm")
        least = _LEAST_EMBEDMENT * self.bolt.diameter
        yield buildable("anchor-embedment", "Least embedment", least, self.embedment, ("anchor_embedment",))

    def screen(self, along: Mm, across: Mm, rest: Callable[[], Kg]) -> None:
        """Bound the mass before the pressure block is solved, from cantilevers that the plate must have."""
        base, plate = self._base, self.plate

        def bound() -> Kg:
            peak, mean = pressure.least_pressures(
                base.load, base.moment, plate.length, plate.width, self.offset
            )
            embedment = self._draft.fixed_or("anchor_embedment", _LEAST_EMBEDMENT * self.bolt.diameter)
            # Under uniform pressure a slab's two projections relieve each other.
            mass = plate.least_for(only_in(base.is_bent, np.maximum(mean * along**2, peak * across**2) / 2))
            mass = mass + self.bolt.part("", embedment, self.count).mass + rest()
            return np.where(greatest(peak) <= base.bearing_stress * (1 + 1e-6), mass, np.inf)

        if base.has_moment:
            self._draft.at_least(bound)

    def least_for(self, tension: Newton) -> Kg:
        """Before the pressure block is solved, if one of them has at least this tension in each case."""
        base, diameter = self._base, self.bolt.diameter
        tension = tension / base.job.max_utilisation
        bond = greatest(tension / base.bond_stress) / (np.pi * diameter)
        embedment = np.clip(bond, _LEAST_EMBEDMENT * diameter, _DEEPEST)
        grip = self._draft.fixed_or("anchor_embedment", embedment) + base.job.shop.grout
        holds = greatest(tension / self.bolt.tension_value) <= 1 + 1e-6
        return np.where(holds, self.bolt.part("", grip, self.count).mass, np.inf)

    def least_mass(self, steel_grip: Mm) -> Kg:
        return self._part(steel_grip).mass

    def finish_in_plate(self) -> None:
        """Where they pass through nothing else. A line ends the usual distance from the plate's side."""
        thickness = self.plate.thickness
        self.finish(thickness, thickness, np.minimum(self.edge, self.bolt.usual_edge))

    def finish(self, steel_grip: Mm, thinnest: Mm, edge: Mm) -> None:
        """Once the steel that they pass through is known."""
        self._draft.add(self._part(each) for each in [steel_grip])
        self._draft.check(self._shear_checks(steel_grip, thinnest, edge))

    def _part(self, steel_grip: Mm) -> Part:
        grip = plain(self.embedment) + self._base.job.shop.grout + plain(steel_grip)
        return self.bolt.part("anchor", grip, plain(self.count))

    def _shear_checks(self, steel_grip: Mm, thinnest: Mm, edge: Mm) -> Iterator[Check]:
        base, grout = self._base, self._base.job.shop.grout
        if not base.has_shear:
            return
        slides = base.slides(self._has_angles)
        # A case with no shear may have no friction either.
        friction = either(plain(base.shear) > 0, lambda: base.friction(self._has_angles), lambda: 1.0)
        if not slides.any():
            yield base.code.strength("base-shear", "base-shear", "Shear by friction", base.shear, friction)
            return
        ply = Ply(thinnest, edge, base.steel.fy(steel_grip))
        value = self.bolt.shear_value(steel_grip + grout, [ply], packing=grout)
        if self._has_angles:
            # The column pushes on one angle, so only that angle's anchors take the shear down to the plate.
            value = np.minimum(value, self.bolt.shear_value(steel_grip, [ply]) / 2)
        strength = either(slides, lambda: self.count * value, lambda: friction)
        title = "Shear by the anchors, since friction is not enough"
        title = title if slides.all() else "Shear by friction, or else by the anchors"
        yield base.code.strength("base-shear", "base-shear", title, base.shear, strength)
        if (both := slides & base.lifts).any():
            shear, tension = only_in(both, base.shear / self.count), only_in(both, self.tension)
            yield self.bolt.combined_check("anchor", shear, value, tension)

    def _facts(self) -> dict[str, Num]:
        """The length in contact is that of the case with the greatest pressure."""
        block, loading = self.pressure, self._base.loading
        peaks = plain(block.peak) * loading.increase
        return {
            "pressure_MPa": greatest(peaks),
            "contact_length_mm": in_case(block.contact, int(np.argmax(peaks))),
            "anchor_tension_kN": greatest_in_full(loading, self.tension) / KN,
        }

    def layout(self) -> dict[str, Num]:
        return {"anchor_lines": "ends", "anchor_offset_mm": self.offset, "anchor_pitch_mm": self.pitch}
