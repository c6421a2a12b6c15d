"""A gusseted base with angles, bolted or riveted. The anchors pass through the angles and the plate."""

from collections.abc import Iterator
from functools import cache, cached_property

import numpy as np

from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import plate as flat
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm, Num
from optisteel.elements.bases.anchors import SPANNER, Anchors
from optisteel.elements.bases.base import Base
from optisteel.elements.bases.cleats import Cleats
from optisteel.elements.bases.gussets import Gussets
from optisteel.elements.bases.plate import Bend, Plate, strip_strength
from optisteel.elements.bases.statics import Statics
from optisteel.elements.fasteners import Fastener
from optisteel.elements.rolled import Rolled
from optisteel.search.space import Draft

_THINNEST_GUSSET = 16
_LEAST_OVERHANG = 50
_SPARE = 150


class _Seat:
    """The flat leg of an angle, with its line of anchors as near the root as a spanner allows."""

    def __init__(self, base: Base, anchors: Anchors, angle: Rolled) -> None:
        self.base, self.anchors, self.angle = base, anchors, angle
        head = Fastener(base, max(base.diameters[-1], base.job.design.diameter or 0)).head_height
        bolt = anchors.bolt
        lever = np.ceil(plain(np.maximum(angle.root_radius + bolt.clearance, head + SPANNER * bolt.diameter)))
        self.lever = step("lr", lever, "mm", "anchor to the upright leg")
        self.gauge = angle.web + self.lever
        self.edge = angle.width - self.gauge

    @cached_property
    def strength(self) -> Mm:
        return strip_strength(self.base, self.angle.web)

    def bends(self, gussets: Gussets) -> Iterator[Bend]:
        pressure, angle = self.anchors.pressure, self.angle
        root = pressure.cantilever(gussets.projection - angle.web)
        yield Bend("plate-compression", "Plate and angle, from the angle's root", root, self.strength)
        toe = pressure.cantilever(np.maximum(gussets.projection - angle.width, 0))
        yield Bend("plate-toe", "Plate beyond the angle", toe)
        yield gussets.span_bend(self.anchors, 0)

    def tension_checks(self, cleats: Cleats) -> Iterator[Check]:
        if self.base.may_lift:
            moment, title = self.anchors.strip_moment(self.lever), "Angle bent by the anchors"
            yield self.base.code.strength(
                "angle-tension", "base-strip", title, moment, self.strength, "Nmm/mm"
            )
            yield cleats.pull_check(self.anchors.pressure.tension, self.gauge)


class _Bounds:
    """The least that the plate and its anchors weigh, if its length lies between two."""

    def __init__(self, draft: Draft, seat: _Seat, gussets: Gussets, shortest: Mm, longest: Mm) -> None:
        base, face = seat.base, gussets.overall / 2
        self._draft, self._seat, self._base, self._shortest = draft, seat, base, shortest
        self._statics = Statics(base.load, base.moment, face + seat.gauge, shortest, longest)
        self._span, self._root = self._statics.strips(base.column.depth, face, face + seat.angle.web)
        self._allowed = base.job.max_utilisation * (1 + 1e-6)
        self.least_width = greatest(self._statics.peak) / (base.bearing_stress * self._allowed)

    def _moment(self, width: Mm) -> Num:
        """On the plate alone, times its width."""
        helped = self._seat.strength * self._allowed * width
        return np.maximum(greatest(np.minimum(self._span, self._root - helped)), 0)

    def between(self, least: Mm, most: Mm) -> Kg:
        """Of two widths. A wider plate may be thinner, but never by enough to be lighter."""
        base, seat = self._base, self._seat
        stress = base.rules.slab_stress(base.steel.fy(0)) * self._allowed
        needed = np.sqrt(6 * self._moment(most) / (stress * least))
        mass = flat("", least, self._draft.fixed_or("plate_thickness", needed), self._shortest, 1).mass
        return mass + self._anchors(most, 2 * (seat.lever + seat.anchors.bolt.clearance))

    def under(self, plate: Plate) -> Kg:
        seat, width = self._seat, plate.width
        mass = plate.least_mass(self._shortest, plate.least_thickness(self._moment(width) / width))
        return mass + self._anchors(width, seat.anchors.strip_width(seat.lever) if self._base.may_lift else 0)

    def _anchors(self, width: Mm, strip: Mm) -> Kg:
        """Infinite if the concrete, the anchors or a `strip` of the angle under each must fail."""
        base, seat, tension = self._base, self._seat, 0.0
        if base.may_lift:
            tension = (
                self._statics.tension(width, base.bearing_stress * self._allowed) / seat.anchors.per_line
            )
        bends = greatest(tension) * seat.lever > seat.strength * strip * self._allowed
        return np.where(bends | (width < self.least_width), np.inf, seat.anchors.least_for(tension))


def _ends(draft: Draft, base: Base, key: str, least: Mm, most: Mm) -> tuple[Mm, Mm]:
    """Of a plate's side, whose only step may lie just past the end of its range."""
    return draft.fixed_or(key, least), draft.fixed_or(key, rounded_up(most, base.job.shop.step or 5))


def fastened(draft: Draft, base: Base) -> None:
    column, reach = base.column, base.usual_projection
    anchors = Anchors(draft, base, 4, has_angles=True)
    angle = base.pools["angle"].choose(draft, optional=True)
    seat = _Seat(base, anchors, angle)
    draft.check([anchors.edge_check(seat.edge)])
    gussets = Gussets(draft, base, _THINNEST_GUSSET, 2)
    title = "Least thickness of a gusset"
    draft.check(
        [buildable("gusset-thickness", title, _THINNEST_GUSSET, gussets.thickness, ("gusset_thickness",))]
    )
    covers, overhang = gussets.overall + 2 * angle.width, max(_LEAST_OVERHANG, reach - 100)

    cleats = Cleats(draft, base, gussets, angle)
    draft.check([cleats.flange_room_check()])
    narrowest, widest = np.maximum(column.width, anchors.least_width), column.width + 4 * reach + 2 * _SPARE

    @cache
    def of_any_length() -> _Bounds:
        return _Bounds(
            draft, seat, gussets, *_ends(draft, base, "plate_length", covers, covers + 2 * overhang)
        )

    def least_of_any_width() -> Kg:
        least, most = _ends(draft, base, "plate_width", narrowest, widest)
        least = np.maximum(least, of_any_length().least_width)
        return angle.part("", least, 2).mass + cleats.least_mass(least) + of_any_length().between(least, most)

    draft.at_least(least_of_any_width)
    about = f"from the column's width to {2 * reach + _SPARE:g} mm beyond each side"
    plate = gussets.plate = anchors.plate = Plate(draft, base, narrowest, widest, about)
    draft.add([angle.part("angle", plate.width, 2)])
    least_below = cache(lambda: of_any_length().under(plate))
    draft.at_least(lambda: cleats.least_mass(plate.width) + least_below())

    draft.check(cleats.fit_checks())
    draft.add(cleats.parts())
    draft.check(cleats.checks())
    draft.at_least(least_below)
    draft.describe(cleats.layout)

    plate.choose_length(
        covers, covers + 2 * overhang, f"from the angles' toes to {overhang:g} mm beyond each"
    )
    anchors.place(plate, gussets.overall / 2 + seat.gauge)
    draft.at_least(lambda: _Bounds(draft, seat, gussets, plate.length, plate.length).under(plate))
    draft.check(anchors.bedding_checks())
    draft.check(seat.tension_checks(cleats))
    draft.describe(anchors.layout)
    plate.choose_thickness(
        lambda: seat.bends(gussets), lambda thickness: anchors.least_mass(thickness + angle.web)
    )
    anchors.finish(plate.thickness + angle.web, np.minimum(plate.thickness, angle.web), seat.edge)
