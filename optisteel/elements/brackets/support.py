"""The face that carries a bracket: the flange of an I section, or the back of a channel."""

from collections.abc import Iterator

import numpy as np

from optisteel.catalogue import SectionTable
from optisteel.catalogue.steel import Steel
from optisteel.codes import common
from optisteel.codes.protocol import Code
from optisteel.core.check import Check, buildable
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm
from optisteel.elements.fasteners import Fastener, Ply
from optisteel.elements.positive import positive
from optisteel.elements.rolled import Rolled


class Support:
    """Distances across the face run from its centre line."""

    def __init__(self, table: SectionTable, row: int, steel: Steel) -> None:
        self._section = section = Rolled(table, row)
        self._steel = steel
        self._is_flange = table.shape == "i"
        self.width = float(section.width if self._is_flange else section.depth)
        self.thickness = float(section.flange if self._is_flange else section.web)
        # Behind the face, a nut can sit between these two lines.
        self.flat_from = float(section.root_end) if self._is_flange else -np.inf
        self._flat_to = self.width / 2 if self._is_flange else float(section.web_flat) / 2

    @property
    def greatest_edge_weld(self) -> Mm:
        if self._is_flange:
            return common.greatest_toe_weld(self._section.flange_at(self.width / 2))
        return self.thickness

    def farthest_line(self, fastener: Fastener) -> Mm:
        if self._is_flange:
            return self.width / 2 - plain(fastener.least_edge)
        return self._flat_to - plain(fastener.clearance)

    def takes_a_pair(self, fastener: Fastener) -> bool:
        nearest = max(self.flat_from + fastener.clearance, common.least_pitch(fastener.diameter) / 2)
        return bool(nearest <= self.farthest_line(fastener))

    def ply(self, outermost: Mm) -> Ply:
        thickness = self._section.flange_at(outermost) if self._is_flange else self.thickness
        return Ply(
            step("ts", positive(thickness), "mm", "thickness of the support at the outer fasteners"),
            step("e_toe", self.width / 2 - outermost, "mm", "outer fasteners to the support's edge"),
            self._steel.fy(self._section.thickest),
        )

    def fit_checks(self, code: Code, fastener: Fastener, innermost: Mm, outermost: Mm) -> Iterator[Check]:
        title = f"Room for the {fastener.noun} beside the support's root"
        if self._is_flange:
            yield buildable("root-clearance", title, self.flat_from + fastener.clearance, innermost)
        else:
            yield buildable("root-clearance", title, outermost + fastener.clearance, self._flat_to)
        needed, title = outermost + fastener.least_edge, "Edge distance on the support"
        yield code.limit("support-width", "edge-distance", title, needed, self.width / 2)
