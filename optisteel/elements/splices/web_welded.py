"""Welds that carry the shear: round a pair of web plates, or between each web and a bearing plate."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import common, welds
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate
from optisteel.core.trace import step
from optisteel.core.units import Mm, Num
from optisteel.elements.groups import on_three_sides
from optisteel.elements.positive import positive
from optisteel.elements.splices.flange_welded import WELD_MARGIN
from optisteel.elements.splices.splice import Splice, pack_between
from optisteel.elements.splices.web_fastened import web_thickness
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Steps, Stock
from optisteel.search.space import Draft

_SHORTEST_RUN = 50
_SPARE_LAP = 120


class _WebWeld:
    def __init__(self, draft: Draft, splice: Splice, gap: Mm, greatest: Mm) -> None:
        self.splice, self.code, self.gap = splice, splice.code, gap
        least = self.code.welds.least_size(0.0, 0.0)
        sizes = Stock(splice.context.weld_sizes, "stock sizes that the rules allow", least, greatest)
        self.weld = Fillet(splice.context, draft.choose("web_weld", sizes, optional=True))

    @property
    def flat(self) -> Mm:
        return np.minimum(*(end.flat for end in self.splice.ends))

    def weld_check(self, flow: Num, length: Mm) -> Check:
        """Two fillets face each other across a web, so each can use only half of it."""
        web = np.minimum(*(end.shear_flow for end in self.splice.ends))
        strength = np.minimum(self.weld.strength_along(length), web / 2)
        flow = step("qweb", flow, "N/mm", "force on a web weld")
        return self.code.strength(
            "web-weld", "weld", "Web weld, and the web under it", flow, strength, "N/mm"
        )


class WebsOnPlate(_WebWeld):
    """A fillet on both sides of each web. The bearing plate, of thickness `gap`, is far the thicker part."""

    def __init__(self, draft: Draft, splice: Splice, gap: Mm) -> None:
        self._greatest = splice.thin_web.web / common.THROAT
        super().__init__(draft, splice, gap, self._greatest)
        length = draft.choose("web_weld_length", self._lengths, optional=True)
        self.length = step("Lweb", length, "mm", "length of each web weld")
        draft.add([self.weld.part("web", self.length, 4)])
        draft.check(self._checks())

    @property
    def _shortest(self) -> Mm:
        return np.maximum(6 * self.weld.size, _SHORTEST_RUN)

    def _lengths(self) -> Steps:
        return self.splice.context.steps(
            self._shortest, self.flat, "the least allowed to the flat of the web"
        )

    def _checks(self) -> Iterator[Check]:
        code, size, web = self.code, self.weld.size, self.splice.thick_web.web
        least = code.welds.least_size(np.maximum(self.gap, web), np.minimum(self.gap, web))
        yield code.limit("web-least-weld", "weld-size", "Least size of the web weld", least, size)
        yield code.limit(
            "web-greatest-weld", "weld-size", "Greatest size of the web weld", size, self._greatest
        )
        yield code.limit(
            "web-weld-length", "weld", "Least length of the web weld", self._shortest, self.length
        )
        yield buildable("web-room", "Room across the web", self.length, self.flat)
        yield self.weld_check(self.splice.shear / (2 * positive(self.length - 2 * size)), self.length)


class WeldedWeb(_WebWeld):
    """Each plate is welded to each web on three sides. The joint is taken as a hinge."""

    def __init__(self, draft: Draft, splice: Splice, gap: Mm) -> None:
        super().__init__(draft, splice, gap, splice.thin_web.web)
        self.pack = pack_between(splice.thick_web.web, splice.thin_web.web)
        self.thickness = web_thickness(draft, splice)
        draft.check(self._size_checks())
        width = draft.choose("web_plate_width", self._widths, optional=True)
        self.width = step("bw", width, "mm", "web plate width")
        draft.check(self._plate_checks())
        self.lap = step("aw", draft.choose("web_lap", self._laps, optional=True), "mm", "lap on each web")
        draft.add(self._parts())
        draft.check(self._lap_checks())

    @cached_property
    def _room(self) -> Mm:
        return self.flat - 2 * (self.weld.size + self.pack + WELD_MARGIN)

    @cached_property
    def _least_lap(self) -> Mm:
        return np.maximum(self.code.welds.least_lap(self.thickness), 6 * self.weld.size)

    def _widths(self) -> Steps:
        return self.splice.context.steps(
            _SHORTEST_RUN, self._room, f"{_SHORTEST_RUN} mm to the widest that fits"
        )

    def _laps(self) -> Steps:
        about = f"the least allowed to {_SPARE_LAP} mm more"
        return self.splice.context.steps(self._least_lap, self._least_lap + _SPARE_LAP, about)

    def _parts(self) -> Iterator[Part]:
        yield plate("web plate", self.width, self.thickness, 2 * self.lap + self.gap, 2)
        run = 2 * self.lap + self.width
        yield self.weld.part("web", run, 2 if self.pack else 4)
        if self.pack:
            yield plate("web pack", self.width, self.pack, self.lap, 2)
            yield Fillet(self.splice.context, self.weld.size + self.pack).part("packed web", run, 2)

    def _size_checks(self) -> Iterator[Check]:
        edge = common.greatest_edge_weld(self.thickness)
        for end in self.splice.ends:
            yield from self.weld.size_checks(f"{end.name} web", self.thickness, end.web, edge)
        if self.pack:
            title = "Web pack thin enough to weld over"
            yield self.code.limit("web-pack", "splice-lap", title, self.pack, welds.THINNEST_WELDED_PACK)

    def _plate_checks(self) -> Iterator[Check]:
        steel, area = self.splice.steel, 2 * self.width * self.thickness
        yield buildable("web-room", "Room across the web", self.width, self._room)
        strength = self.code.plates.shear_strength(area, area, steel.fy(self.thickness), steel.fu)
        yield self.code.strength(
            "web-plate-shear", "plate-shear", "Web plates in shear", self.splice.shear, strength
        )

    def _lap_checks(self) -> Iterator[Check]:
        code, shear, width = self.code, self.splice.shear, self.width
        yield code.limit("web-lap", "splice-lap", "Lap of the web plates", self._least_lap, self.lap)
        side = step("a1", positive(self.lap - self.weld.size), "mm", "effective length of a side")
        flow, arm = on_three_sides(shear / 2, width, side, self.gap / 2 + self.lap)
        yield self.weld_check(flow, width)
        moment = step("Mw", shear / 2 * arm, "Nmm", "moment on one plate")
        stress = code.plates.bending_stress(self.splice.steel.fy(self.thickness))
        strength = self.thickness * width**2 / 6 * stress
        yield code.strength(
            "web-plate-bending", "plate-bending", "Web plate in bending", moment, strength, "Nmm"
        )
