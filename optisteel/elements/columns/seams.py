"""The welds or fasteners that run the length of a column to hold a plate on each flange.

They carry the shear flow from the same transverse shear as lacing: 2.5 % of the load, and the real shear.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from optisteel.codes import common
from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, MPa, Num
from optisteel.elements.columns.beam_column import hole_checks
from optisteel.elements.columns.column import Column
from optisteel.elements.columns.cross_section import CrossSection
from optisteel.elements.flange_plates import (
    SEAMS,
    SeamFasteners,
    choose_seam_weld,
    seam_weld_fit,
)
from optisteel.elements.rolled import Rolled
from optisteel.elements.welds import Fillet
from optisteel.search.space import Draft


class Cover(NamedTuple):
    """A flange plate and what lies under it. `backs` is zero for an I section."""

    width: Mm
    backs: Mm
    fy: MPa
    # First moment over second moment of area, for one seam.
    flow_factor: Num
    cross_section: Callable[[], CrossSection]


def _shear_flow(column: Column, flow_factor: Num) -> Num:
    return step("q", column.transverse_shear("z", "y") * flow_factor, "N/mm", "shear flow on one seam")


def seam_weld_check(column: Column, weld: Fillet, flow_factor: Num) -> Check:
    flow = _shear_flow(column, flow_factor)
    return column.code.strength("seam-weld", "weld", "Seam weld in shear", flow, weld.strength, "N/mm")


class WeldedSeams:
    """Continuous fillets: on the edges of a plate narrower than the flanges, or else on their toes."""

    def __init__(self, draft: Draft, column: Column, section: Rolled, thickness: Mm) -> None:
        self.column, self.section, self.thickness = column, section, thickness
        self.weld = choose_seam_weld(draft, column, thickness, section.flange)
        draft.add([self.weld.part("seam", column.length, SEAMS)])

    def least_width(self, backs: Mm) -> Mm:
        return backs + 2 * self.column.code.welds.least_lap(self.thickness)

    def lines(self, width: Mm, backs: Mm) -> Mm:
        return np.minimum(width, backs + 2 * self.section.outstand)

    def checks(self, cover: Cover) -> Iterator[Check]:
        toes = cover.backs + 2 * self.section.outstand
        yield from seam_weld_fit(self.weld, self.section, self.thickness, cover.width, toes)
        least = self.least_width(cover.backs)
        yield self.column.code.limit("plate-lap", "side-welds", "Plate laps the flanges", least, cover.width)
        yield seam_weld_check(self.column, self.weld, cover.flow_factor)


class FastenedSeams(SeamFasteners):
    """Two lines of bolts or rivets to a plate, at the greatest pitch that the code allows."""

    def __init__(self, draft: Draft, column: Column, section: Rolled, thickness: Mm) -> None:
        super().__init__(draft, column, section, thickness)
        self.column = column
        usual = np.floor(plain(common.greatest_compression_pitch(self.thinner)) + 1e-9)
        self.pitch = step("p", draft.derive("pitch", usual), "mm", "pitch")
        draft.add(self._parts())

    def _parts(self) -> Iterator[Part]:
        yield self.spaced(self.column.length, self.pitch)

    def least_width(self, backs: Mm) -> Mm:
        return self.lines(0, backs) + 2 * self.line.edge

    def lines(self, width: Mm, backs: Mm) -> Mm:
        return backs + 2 * self.line.line

    def checks(self, cover: Cover) -> Iterator[Check]:
        yield from self.checks_across(cover.width, self.lines(cover.width, cover.backs), cover.fy)
        net_share = 1 - self.fastener.deducted_hole / np.minimum(self.section.outstand, cover.width / 2)
        yield from hole_checks(self.column, cover.cross_section, net_share)
        yield from self.checks_along(_shear_flow(self.column, cover.flow_factor), self.pitch, cover.fy)


Seams = WeldedSeams | FastenedSeams
