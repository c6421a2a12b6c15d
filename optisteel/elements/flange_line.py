"""A line of bolts or rivets along a flange or leg: which sizes fit, and where the line runs."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from optisteel.core.check import Check, buildable
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Num
from optisteel.elements.context import Context
from optisteel.elements.fasteners import Fastener, Ply, stock_diameters
from optisteel.elements.rolled import Rolled
from optisteel.search.space import Draft

# How much room the attached part wants on the root side and on the toe side of the line.
Room = Callable[["FlangeLine"], tuple[Mm, Mm]]


class FlangeLine:
    """Chooses the fastener and sets the gauge and edge distance that go with it."""

    def __init__(
        self,
        draft: Draft,
        context: Context[Any],
        section: Rolled,
        room: Room = lambda line: (0, 0),
        optional: bool = False,
    ) -> None:
        self.section = section
        self._context = context
        diameter = draft.choose("diameter", lambda: stock_diameters(context, self._fits), optional=optional)
        self.fastener = Fastener(context, diameter)
        self._draft, self._room = draft, room
        draft.check(self._fit_checks())

    def _fits(self, fastener: Fastener) -> Num:
        section = self.section
        nearest = plain(section.root_end + fastener.clearance)
        line = np.maximum(nearest, section.usual_line) if section.shape == "angle" else nearest
        return np.ceil(line) + plain(fastener.least_edge) <= plain(section.outstand)

    @cached_property
    def edge(self) -> Mm:
        edge = self._draft.derive("edge_distance", self.fastener.usual_edge)
        return step("e", edge, "mm", "edge and end distance")

    @cached_property
    def line(self) -> Mm:
        """Along the flange, from the back of the section or from the middle of an I."""
        sides = self.section.sides
        gauge = self._draft.derive("gauge", self._usual_line(*self._room(self)) * sides)
        return step("g", gauge, "mm", "gauge") / sides

    def _usual_line(self, from_back: Mm, from_toe: Mm) -> Mm:
        """The usual gauge, moved only as far as it must be. On an angle it never moves toward the heel."""
        section = self.section
        usual = section.usual_line
        farthest = np.floor(plain(section.outstand) - np.maximum(from_toe, plain(self.fastener.least_edge)))
        line = np.minimum(np.maximum(usual, np.ceil(from_back)), farthest)
        line = np.maximum(line, np.ceil(plain(section.root_end + self.fastener.clearance)))
        return np.maximum(line, usual) if section.shape == "angle" else line

    @cached_property
    def toe_distance(self) -> Mm:
        return step("e_toe", self.section.outstand - self.line, "mm", "fastener line to the toe")

    @cached_property
    def ply(self) -> Ply:
        """The flange, as a part to bear on."""
        thickness = step("tf_g", self.section.flange_at(self.line), "mm", "flange thickness at the line")
        return Ply(thickness, self.toe_distance, self._context.steel.fy(self.section.thickest))

    def _fit_checks(self) -> Iterator[Check]:
        code, fastener = self._context.code, self.fastener
        least, noun = fastener.least_edge, fastener.noun
        yield code.limit(
            "toe-distance", "edge-distance", "Edge distance to the toe", least, self.toe_distance
        )
        yield code.limit(
            "edge-distance", "edge-distance", "Edge and end distance of attached parts", least, self.edge
        )
        needed = self.section.root_end + fastener.clearance
        yield buildable("root-clearance", f"Room for the {noun} beside the root", needed, self.line)
