"""Pairs of flats on a welded web: bearing stiffeners at the ends, supports and loads, and others between."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from optisteel.codes.flexure import Web
from optisteel.codes.protocol import OTHER
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Mm4, Num
from optisteel.elements.beams.beam import Beam
from optisteel.elements.beams.envelope import Peak
from optisteel.elements.beams.girder import Girder
from optisteel.elements.beams.job import MOST_PANELS
from optisteel.elements.beams.statics import Layout
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

# Cut from the corner of a flat to clear the seam weld.
_SNIPE = 15
_NARROWEST = 30
_STEP = 5
# Of its yield load: what a stiffener is first sized to carry as a strut.
_STRUT_SHARE = 0.85


def bearing_places(layout: Layout) -> list[Mm]:
    return sorted({*layout.nodes.tolist(), *layout.load_places})


def intermediate_places(layout: Layout, panels: int) -> list[Mm]:
    """The longest bay has `panels`, and each other the fewest equal ones that are no longer."""
    bays = list(pairwise(bearing_places(layout)))
    longest = max(end - start for start, end in bays)
    counts = [int(rounded_up((end - start) / longest * panels)) for start, end in bays]
    return [
        a + (b - a) * each / count
        for (a, b), count in zip(bays, counts, strict=True)
        for each in range(1, count)
    ]


class Stiffening:
    """What a job's stiffeners have in common, whatever the girder."""

    def __init__(self, beam: Beam) -> None:
        places = bearing_places(beam.layout)
        self.bearing_count, self.longest_bay = len(places), float(np.diff(places).max())
        self.intermediates = np.array(
            [len(intermediate_places(beam.layout, n)) for n in range(MOST_PANELS + 1)]
        )
        forces = [beam.member.envelope.peak("reaction"), *(seat.force for seat in beam.seats)]
        self.force = Peak(np.maximum.reduce([each.table for each in forces]))

    def panels(self, girder: Girder) -> Stock:
        web = girder.web
        is_thin = web.clear / web.thickness > girder.rules.stocky_web(girder.fy)
        most = np.where(is_thin, np.ceil(self.longest_bay / (0.7 * plain(web.clear))), 1)
        about = "none, or down to panels 0.7 of the depth long on a web that needs them"
        return Stock(np.arange(MOST_PANELS + 1.0), about, 1 * is_thin, most)


class Stiffeners:
    def __init__(self, draft: Draft, beam: Beam, stiffening: Stiffening, girder: Girder, panels: Num) -> None:
        self._beam, self._girder, self._stiffening = beam, girder, stiffening
        self.are_fitted, self._has_intermediate = panels > 0, panels > 1
        self._intermediates = stiffening.intermediates[np.int64(panels)]
        panel = np.where(self.are_fitted, stiffening.longest_bay / np.maximum(panels, 1), np.inf)[()]
        self.web: Web = girder.web._replace(panel=step("c", panel, "mm", "longest panel of the web"))
        self._room = (girder.width - self.web.thickness) / 2
        self._outstand = plain(girder.rules.stiffener_outstand(girder.fy))
        is_named = np.any(self.are_fitted) or any(
            map(draft.is_fixed, ("stiffener_thickness", "stiffener_width"))
        )
        derive = draft.derive if is_named else draft.fixed_or
        thickness = derive("stiffener_thickness", self._usual_thickness())
        widest = np.floor(np.minimum(plain(self._room), self._outstand * thickness) / _STEP) * _STEP
        self._thickness = step("ts", thickness, "mm", "thickness of a bearing stiffener")
        self._width = step("bs", derive("stiffener_width", widest), "mm", "width of each of its flats")
        stiff_enough = (12 * plain(girder.rules.stiffener_inertia(self.web)) / beam.plate_thicknesses[0]) ** (
            1 / 3
        )
        needed = np.maximum(
            np.ceil((stiff_enough - plain(self.web.thickness)) / 2 / _STEP) * _STEP, _NARROWEST
        )
        self._light_width = step("bi", needed, "mm", "width of each flat of an intermediate stiffener")
        self._light_thickness = step("ti", self._stock(needed / self._outstand), "mm", "its thickness")

    def _stock(self, least: Mm) -> Mm:
        return Stock(self._beam.plate_thicknesses, "", least).least()

    def _usual_thickness(self) -> Mm:
        beam, girder = self._beam, self._girder
        stress = np.minimum(
            plain(beam.code.plates.bearing_stress(girder.fy)),
            _STRUT_SHARE * plain(beam.code.compression.yield_stress(girder.fy)),
        )
        area = self._stiffening.force.worst(beam.weight(girder)) / stress / beam.job.max_utilisation / 2
        lost = _SNIPE + _STEP
        by_outstand = (lost + np.sqrt(lost**2 + 4 * self._outstand * area)) / (2 * self._outstand)
        return self._stock(np.maximum(by_outstand, area / np.maximum(plain(self._room) - lost, 1)))

    def _weld(self, thickness: Mm) -> Fillet:
        pair = plain(thickness), plain(self.web.thickness)
        least = self._beam.code.welds.least_size(np.maximum(*pair), np.minimum(*pair))
        return Fillet(self._beam, Stock(self._beam.weld_sizes, "", least).least())

    def parts(self) -> Iterator[Part]:
        depth = self.web.clear
        for name, width, thickness, pairs in (
            (
                "bearing stiffener",
                self._width,
                self._thickness,
                self._stiffening.bearing_count * self.are_fitted,
            ),
            ("web stiffener", self._light_width, self._light_thickness, self._intermediates),
        ):
            yield plate(name, width, thickness, depth, 2 * pairs)
            yield self._weld(thickness).part(name, depth - 2 * _SNIPE, 4 * pairs)

    def checks(self) -> Iterator[Check]:
        """A candidate without the stiffeners has no demand on them."""
        for present, checks in (
            (self.are_fitted, self._bearing),
            (self._has_intermediate, self._intermediate),
        ):
            if np.all(present):
                yield from checks()
            elif np.any(present):
                for check in checks():
                    demand, capacity = (
                        np.where(present, check.demand, 0),
                        np.where(present, check.capacity, 1),
                    )
                    yield check._replace(demand=demand, capacity=capacity)

    def _inertia(self, width: Mm, thickness: Mm) -> Mm4:
        return step(
            "Is", thickness * (2 * width + self.web.thickness) ** 3 / 12, "mm4", "second moment of a pair"
        )

    def _bearing(self) -> Iterator[Check]:
        beam, web, width, thickness = self._beam, self.web, self._width, self._thickness
        code, rules, fy = beam.code, self._girder.rules, np.minimum(self._girder.fy, beam.steel.fy(thickness))
        force = self._stiffening.force.at(
            beam.weight(self._girder), "Fb", "N", "greatest reaction or point load"
        )
        yield code.limit("web-thickness", "beam-web", "Least web", rules.thinnest_web(web, fy), web.thickness)
        contact = 2 * (width - _SNIPE) * thickness * code.plates.bearing_stress(fy)
        contact = step("Fps", contact, "N", "bearing strength of the stiffeners")
        yield code.strength("stiffener-bearing", "beam-stiffener", "Stiffeners in bearing", force, contact)
        area = step("As", 2 * width * thickness + 20 * web.thickness**2, "mm2", "with the web on one side")
        slenderness = step("ls", 0.7 * web.clear / np.sqrt(self._inertia(width, thickness) / area))
        strut = area * code.compression.axial_stress(slenderness, fy, OTHER, "y")
        yield code.strength("stiffener-buckling", "beam-stiffener", "Stiffeners as a strut", force, strut)
        limit = rules.stiffener_outstand(fy)
        yield code.limit(
            "stiffener-outstand", "beam-stiffener", "Stiffener outstand", width / thickness, limit, ""
        )
        yield buildable("stiffener-fit", "Stiffeners lie within the flange", width, self._room)
        weld = self._weld(thickness)
        welds = 4 * (web.clear - 2 * _SNIPE - 2 * weld.size) * weld.strength
        yield code.strength("stiffener-weld", "weld", "Welds of the stiffeners to the web", force, welds)
        yield from weld.size_checks("stiffener", thickness, web.thickness)

    def _intermediate(self) -> Iterator[Check]:
        code, width, thickness = self._beam.code, self._light_width, self._light_thickness
        needed, title = (
            self._girder.rules.stiffener_inertia(self.web),
            "Stiffness of an intermediate stiffener",
        )
        yield code.limit(
            "stiffener-inertia", "beam-stiffener", title, needed, self._inertia(width, thickness), "mm4"
        )
        yield buildable(
            "web-stiffener-fit", "Intermediate stiffeners lie within the flange", width, self._room
        )
