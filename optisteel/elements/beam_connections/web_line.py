"""One upright line of bolts or rivets through the beam's web, for cleats or a fin plate."""

from collections.abc import Callable, Iterator

import numpy as np

from optisteel.codes import common
from optisteel.codes.protocol import Areas
from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm, MPa, Newton, Num
from optisteel.elements.beam_connections import beam_end
from optisteel.elements.beam_connections.connection import Connection
from optisteel.elements.fasteners import Fastener, Ply, stock_diameters
from optisteel.elements.groups import line_spread, worst_force
from optisteel.elements.plates import Holes, net_modulus
from optisteel.search.domains import Steps
from optisteel.search.space import Draft


def choose_fastener(draft: Draft, connection: Connection) -> tuple[Fastener, Mm]:
    """With its distance from the ends of the parts and of the beam."""

    def fits(each: Fastener) -> Num:
        return plain(2 * each.usual_edge + common.least_pitch(each.diameter)) <= connection.fit.room

    fastener = Fastener(connection, draft.choose("diameter", stock_diameters(connection, fits)))
    edges = connection.steps(fastener.least_edge, 3 * fastener.deducted_hole, "from the least to three holes")
    return fastener, step("e", draft.choose("edge_distance", edges, optional=True), "mm", "end distance")


class WebLine:
    """`mass_of` is the least that parts of a given length weigh, and `thickness` that of each.

    `backing` is the thickness of a support that is fastened at the same pitch.
    """

    def __init__(
        self,
        draft: Draft,
        connection: Connection,
        fastener: Fastener,
        edge: Mm,
        thickness: Mm,
        mass_of: Callable[[Mm, Mm], Kg],
        backing: Mm | None = None,
    ) -> None:
        self._connection, self.fastener, self.edge, self.thickness = connection, fastener, edge, thickness
        closest, run = plain(common.least_pitch(fastener.diameter)), connection.fit.room - 2 * plain(edge)
        counts = Steps(2, run / closest + 1, 1, "from two to as many as the web takes")
        self.rows = rows = step("n", draft.choose("rows", counts), "", "rows")
        self._thinner = np.minimum(thickness, connection.beam.web)
        if backing is not None:
            self._thinner = np.minimum(self._thinner, backing)
        spaces = np.maximum(plain(rows) - 1, 1)
        pitches = connection.steps(
            np.maximum(closest, (beam_end.least_length(connection) - 2 * plain(edge)) / spaces),
            np.minimum(plain(common.greatest_tension_pitch(self._thinner)), run / spaces),
            "as the rules and the web's depth allow",
        )
        draft.at_least(lambda: mass_of(2 * edge + (rows - 1) * draft.least("pitch", pitches), rows))
        self.pitch = step("p", draft.choose("pitch", pitches), "mm", "pitch")
        self.run = (rows - 1) * self.pitch
        self.length = step("Lp", self.run + 2 * edge, "mm", "length down the web")
        draft.check(self._fit_checks())

    @property
    def holes(self) -> Mm:
        return self.rows * self.fastener.deducted_hole

    def _fit_checks(self) -> Iterator[Check]:
        connection, fastener = self._connection, self.fastener
        yield connection.code.limit("least-rows", "bracket-group", "At least two rows", 2, self.rows, "")
        yield connection.code.limit(
            "edge-distance", "edge-distance", "End distance", fastener.least_edge, self.edge
        )
        yield from fastener.pitch_checks("web", self.pitch, self._thinner, in_tension=True)
        yield from beam_end.fit_checks(connection, self.length, self.length, ("rows", "pitch"))

    def strengths(
        self, reaction: Newton, place: str, plies: int, line: Mm, toe: Mm, fy: MPa
    ) -> Iterator[Check]:
        """The `line` is from the support's face, where the reaction acts. `toe` is the steel beyond it."""
        connection, fastener, rows, thickness = self._connection, self.fastener, self.rows, self.thickness
        web, hole = connection.beam.web, fastener.deducted_hole
        spread = step("Sy2", line_spread(rows, self.pitch), "mm2", "sum of y squared")
        force = worst_force(reaction, line, rows, spread, 0, self.run / 2)
        bearing = [
            Ply(web, self.edge, connection.beam_fy),
            Ply(plies * thickness, np.minimum(self.edge, toe), fy),
        ]
        grip = web + plies * thickness
        yield from fastener.shear_checks("web", force, grip, bearing, self.pitch, self.run, planes=plies)

        down = Areas(self.run + self.edge, self.run + self.edge - (rows - 0.5) * hole)
        end = line - connection.gap
        # The parts hang from the top of the flat, so a block that tears toward the bottom is no shorter.
        yield from beam_end.web_checks(connection, reaction, self.holes, down, Areas(end, end - hole / 2))

        share, length = reaction / plies, self.length
        modulus = net_modulus(thickness, length, Holes(rows, hole, spread))
        area = Areas(thickness * length, thickness * (length - self.holes))
        yield from beam_end.section_checks(
            connection, place, "plate-bending", share, share * line, area, modulus, fy
        )
        yield beam_end.block_check(connection, place, share, thickness, down, Areas(toe, toe - hole / 2), fy)
