"""The tacks that hold two or four angles together between the ends, each on a solid pack."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import common, truss_members
from optisteel.core.check import Check
from optisteel.core.part import Part, plate
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Num
from optisteel.elements.fasteners import Fastener
from optisteel.elements.truss_members.angles import Angles
from optisteel.elements.truss_members.bar import Bar
from optisteel.elements.truss_members.lines import leg_line
from optisteel.elements.welds import Fillet

# A welded pack stands this far out beyond its fillets.
_LEDGE = 5
_SHORTEST_WELD = 40


class Tacking:
    def __init__(self, bar: Bar, angles: Angles) -> None:
        self.bar, self.angles, self.member = bar, angles, bar.member

    @cached_property
    def _greatest_spacing(self) -> Mm:
        if not self.member.is_pushed:
            return truss_members.TENSION_TACK_SPACING
        return truss_members.strut_tack_spacing(self.angles.section.rv, self.bar.buckling.slenderness)

    @cached_property
    def count(self) -> Num:
        needed = rounded_up(self.member.length / self._greatest_spacing) - 1
        least = truss_members.LEAST_STRUT_TACKS if self.member.is_pushed else 1
        return step("nt", self.bar.draft.derive("tacks", np.maximum(needed, least)), "", "tacks")

    @property
    def _widths(self) -> list[Mm]:
        """Of the packs at one tack. A cross has one each way, side by side."""
        angles = self.angles
        if angles.astride_y and angles.astride_z:
            return [plain(side) for side in angles.size]
        return [plain(angles.leg if angles.astride_y else angles.free_leg)]

    def _packs(self, extra_width: Mm, length: Mm) -> Iterator[Part]:
        for name, width in zip(("pack", "cross pack"), self._widths, strict=False):
            yield plate(name, width + extra_width, self.member.job.gusset, length, plain(self.count))

    def _spacing_checks(self) -> Iterator[Check]:
        member, limit = self.member, self.member.code.limit
        # Angles that are only pulled may be left apart, and are then designed one by one.
        if self.angles.is_tacked or member.is_pushed or member.bends:
            spacing = member.length / (self.count + 1)
            yield limit(
                "tack-spacing", "bar-tack-spacing", "Spacing of tacks", spacing, self._greatest_spacing
            )
        if member.is_pushed:
            least = truss_members.LEAST_STRUT_TACKS
            yield limit("tack-count", "bar-tack-count", "Tacks between the ends", least, self.count, "")

    def fasten(self, fastener: Fastener) -> None:
        self.bar.draft.add(self._fastened_parts(fastener))
        self.bar.draft.check(self._fastened_checks(fastener))

    def _fastened_parts(self, fastener: Fastener) -> Iterator[Part]:
        angles = self.angles
        is_wide = self.member.is_pushed & (plain(angles.section.depth) >= truss_members.WIDE_LEG)
        pitch = plain(common.least_pitch(fastener.diameter))
        yield from self._packs(0, 2 * fastener.usual_edge + is_wide * pitch)
        each = (1 + is_wide) * len(self._widths) ** 2
        plies = 1 if angles.count < 4 and len(self._widths) == 2 else 2
        yield fastener.part("tack", plies * angles.thickness + self.member.gusset, each * plain(self.count))

    def _fastened_checks(self, fastener: Fastener) -> Iterator[Check]:
        angles, limit = self.angles, self.member.code.limit
        yield from self._spacing_checks()
        if self.member.is_pushed:
            least = truss_members.least_tack_diameter(angles.thickness)
            yield limit("tack-diameter", "bar-tack-size", "Diameter of tacks", least, fastener.diameter)
        if angles.astride_z and angles.is_tacked:
            line = step("gt", leg_line(angles.section, angles.free_leg, fastener), "mm", "gauge of the tacks")
            title = "Edge distance of tacks"
            yield limit("tack-edge", "edge-distance", title, fastener.least_edge, angles.free_leg - line)

    def weld(self, fillet: Fillet) -> None:
        self.bar.draft.add(self._welded_parts(fillet))
        self.bar.draft.check(self._spacing_checks())

    def _welded_parts(self, fillet: Fillet) -> Iterator[Part]:
        size = plain(fillet.size)
        length = np.maximum(4 * size, _SHORTEST_WELD) + 2 * size
        yield from self._packs(2 * (size + _LEDGE), length)
        yield fillet.part("tack", length, 4 * len(self._widths) * plain(self.count))
