"""Flange plates with a fillet along both sides and across each end.

A thin pack is flush with its plate, and the fillet grows by its thickness. A thick one stands out as a
ledge, and is welded to the flange in turn.
"""

from collections.abc import Callable, Iterator
from functools import cached_property, partial

import numpy as np

from optisteel.codes import common, welds
from optisteel.codes.protocol import Areas
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate, total_mass
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm, Newton, Num
from optisteel.elements.positive import positive
from optisteel.elements.splices.ends import End
from optisteel.elements.splices.flange_plates import FlangePlates
from optisteel.elements.splices.splice import Splice
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Steps
from optisteel.search.space import Draft

# Beyond the toe of a fillet, so that it does not melt the edge that it stands on, mm.
WELD_MARGIN = 2
_SPARE_LAP = 150


def choose_weld(draft: Draft, splice: Splice) -> Fillet:
    thinner = min(plain(end.flange) for end in splice.ends)
    return Fillet.chosen(draft, splice.context, splice.code.welds.least_size(0.0, 0.0), thinner)


class WeldedFlanges(FlangePlates):
    def __init__(
        self, draft: Draft, splice: Splice, gap: Mm, weld: Fillet, least_web: Callable[[], Kg]
    ) -> None:
        super().__init__(draft, splice, gap)
        self.weld = weld
        self.ledge = weld.size + WELD_MARGIN
        draft.check(self._weld_size_checks())
        self.width = step("bp", draft.choose("plate_width", self._widths), "mm", "flange plate width")
        draft.check(self._width_checks())
        draft.check(self.plate_stage())
        for end in splice.ends:
            draft.at_least(lambda: self._least_mass() + least_web())
            lap = draft.choose(f"{end.name}_lap", partial(self._laps, end))
            self.laps[end] = end.step("lap", lap, "mm", "lap")
            draft.check(self.end_stage(end))
        draft.add(self._parts(self.laps))

    @property
    def lines(self) -> Mm:
        return self.width

    @property
    def free_length(self) -> Mm:
        return self.gap + 2 * self.weld.size

    @property
    def holes(self) -> Mm:
        return 0

    def _is_flush(self, end: End) -> Num:
        return np.logical_not(welds.pack_stands_out(plain(self.splice.pack(end)), plain(self.weld.size)))

    @cached_property
    def _end_weld_counts(self) -> Num:
        return common.THROAT * self.weld.size >= welds.END_FILLET_THROAT * self.thickness - 1e-9

    @cached_property
    def _across(self) -> Mm:
        """What the end fillet adds to the effective length, less the runs' craters."""
        size = self.weld.size
        return np.where(self._end_weld_counts, self.width - 2 * size, 0 - 4 * size)

    @cached_property
    def _least_lap(self) -> Mm:
        """Side fillets that act alone are at least as long as they are far apart."""
        least = np.maximum(self.code.welds.least_lap(self.thickness), 6 * self.weld.size)
        return np.maximum(least, np.where(self._end_weld_counts, self.width / 2, self.width))

    def _widths(self) -> Steps:
        about = "from two thirds of the narrower flange to the widest that leaves room for the fillets"
        return self.splice.context.steps(self.least_cover, self.splice.narrow.width - 2 * self.ledge, about)

    def _laps(self, end: End) -> Steps:
        force, strength = self.required_force, plain(self.weld.strength)
        least = np.maximum(plain(self._least_lap), (force / strength - plain(self._across)) / 2)
        least = np.maximum(least, np.sqrt(3 * force * plain(self.splice.pack(end)) / strength))
        least = greatest(np.maximum(least, (force - plain(end.flange_strength)) / plain(end.shear_flow)))
        about = f"the least that could carry the force to {_SPARE_LAP} mm more"
        return self.splice.context.steps(least, least + _SPARE_LAP, about)

    def _least_mass(self) -> Kg:
        open_ends = [end for end in self.splice.ends if end not in self.laps]
        laps = {end: self.draft.least(f"{end.name}_lap", self._laps(end)) for end in open_ends}
        return total_mass(self._parts(laps | self.laps))

    def _parts(self, laps: dict[End, Mm]) -> Iterator[Part]:
        yield self.part(laps)
        for end in self.splice.ends:
            lap, width, pack = plain(laps[end]), plain(self.width), plain(self.splice.pack(end))
            flush = self._is_flush(end)
            laid = Fillet(self.splice.context, plain(self.weld.size) + pack * flush)
            yield laid.part(f"{end.name} flange", 2 * lap + width, 2)
            if pack:
                ledge = plain(self.ledge) * ~flush
                yield plate("flange pack", width + 2 * ledge, pack, lap + ledge, 2)
                yield self.weld.part("pack", 2 * lap + width + 4 * ledge, 2 * ~flush)

    def _weld_size_checks(self) -> Iterator[Check]:
        edge = common.greatest_edge_weld(self.thickness)
        for end in self.splice.ends:
            pack = self.splice.pack(end)
            under = np.where(self._is_flush(end), end.flange, pack)
            yield from self.weld.size_checks(f"{end.name} flange", self.thickness, under, edge)
            if pack >= welds.THINNEST_WELDED_PACK:
                yield from self.weld.size_checks("pack", under, end.flange)

    def _width_checks(self) -> Iterator[Check]:
        for end in self.splice.ends:
            beside = self.ledge + np.where(self._is_flush(end), self.splice.pack(end), self.ledge)
            title = f"Room for the fillets on the {end.name} flange"
            yield buildable(f"{end.name}-ledge", title, self.width + 2 * beside, end.width)
        yield from self.size_checks()

    def fixing_checks(self, end: End, force: Newton) -> Iterator[Check]:
        code, lap, pack, name = self.code, self.laps[end], self.splice.pack(end), end.name
        yield code.limit(f"{name}-lap", "splice-lap", f"Lap on the {name} flange", self._least_lap, lap)
        length = end.step("Lw", positive(2 * lap + self._across), "mm", "effective length of weld")
        flow = force / length
        if pack > 0:
            # The force steps across the pack, and the two side fillets resist that couple.
            flow = np.sqrt(flow**2 + (3 * force * pack / lap**2) ** 2)
        flow = end.step("q", flow, "N/mm", "force on the weld")
        strength = self.weld.strength_along(lap)
        title = f"{name.capitalize()} flange weld"
        yield code.strength(f"{name}-flange-weld", "weld", title, flow, strength, "N/mm")

    def tearing_checks(self, end: End, tension: Newton) -> Iterator[Check]:
        """The piece of flange under the plate pulls out."""
        sides, across = 2 * self.laps[end] * end.flange, self.width * end.flange
        areas = Areas(sides, sides), Areas(across, across)
        strength = self.code.plates.block_shear_strength(*areas, end.fy, self.splice.steel.fu)
        title = f"Block shear of the flange, {end.name} column"
        yield self.code.strength(f"{end.name}-flange-block-shear", "block-shear", title, tension, strength)
