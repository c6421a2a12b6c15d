"""What holds a plate along a rolled flange, on a column, a beam or a gantry girder."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from optisteel.codes import common
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, MPa, Num
from optisteel.elements.context import Context
from optisteel.elements.fasteners import Ply
from optisteel.elements.flange_line import FlangeLine
from optisteel.elements.rolled import Rolled
from optisteel.elements.welds import Fillet
from optisteel.search.space import Draft

# Two to the plate on each flange.
SEAMS = 4


def choose_seam_weld(draft: Draft, context: Context[Any], first: Mm, second: Mm) -> Fillet:
    """Between parts of two thicknesses."""
    thinner = np.minimum(first, second)
    least = context.code.welds.least_size(np.maximum(first, second), thinner)
    return Fillet.chosen(draft, context, least, thinner, optional=True)


def greatest_on_toe(section: Rolled) -> Mm:
    toe = step("t_toe", section.flange_at(section.outstand), "mm", "flange thickness at the toe")
    return common.greatest_toe_weld(toe)


def seam_weld_fit(weld: Fillet, section: Rolled, thickness: Mm, width: Mm, toes: Mm) -> Iterator[Check]:
    """It runs on the edges of a plate narrower than the `toes` are apart, or else on the toes."""
    edge = np.where(width > toes, greatest_on_toe(section), common.greatest_edge_weld(thickness))
    yield from weld.size_checks("seam", thickness, section.flange, edge)
    yield buildable(
        "seam-ledge", "Ledge for the fillet", weld.size, np.abs(width - toes) / 2, ("plate_width",)
    )


class SeamFasteners:
    """Bolts or rivets through plates of this thickness."""

    def __init__(self, draft: Draft, context: Context[Any], section: Rolled, thickness: Mm) -> None:
        self.code, self.section, self.thickness = context.code, section, thickness
        self.line = FlangeLine(draft, context, section, optional=True)
        self.fastener = self.line.fastener
        self.thinner, self.grip = np.minimum(thickness, section.flange), thickness + section.flange

    def plies(self, fy: MPa) -> list[Ply]:
        return [Ply(self.thickness, self.line.edge, fy), self.line.ply]

    def spaced(self, length: Mm, pitch: Mm) -> Part:
        spaces = rounded_up((plain(length) - 2 * plain(self.line.edge)) / plain(pitch))
        return self.fastener.part("seam", self.grip, SEAMS * (np.maximum(spaces, 1) + 1))

    def checks_across(self, width: Mm, lines: Mm, fy: MPa) -> Iterator[Check]:
        code, edge = self.code, step("e_p", (width - lines) / 2, "mm", "fastener line to the plate's edge")
        yield code.limit("plate-edge", "edge-distance", "Edge distance of the plate", self.line.edge, edge)
        farthest = code.fasteners.greatest_edge(self.thickness, fy)
        yield code.limit("plate-greatest-edge", "greatest-edge", "Greatest edge distance", edge, farthest)
        if self.section.shape == "i":
            widest = common.greatest_fastener_spacing(self.thinner)
            yield code.limit("seam-gauge", "greatest-pitch", "Distance between the two lines", lines, widest)

    def checks_along(self, flow: Num, pitch: Mm, fy: MPa) -> Iterator[Check]:
        yield from self.fastener.pitch_checks("seam", pitch, self.thinner)
        force = step("Fs", flow * pitch, "N", "force on one fastener")
        yield from self.fastener.shear_checks("seam", force, self.grip, self.plies(fy), pitch)
