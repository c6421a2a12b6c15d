"""A plate welded to the support, with one line of fasteners through the beam's web."""

from collections.abc import Iterator

import numpy as np

from optisteel.core.check import Check, buildable
from optisteel.core.part import plate
from optisteel.core.trace import plain, step
from optisteel.core.units import STEEL_KG_PER_MM3, Kg, Mm, Newton, Num
from optisteel.elements.beam_connections import beam_end
from optisteel.elements.beam_connections.connection import Connection
from optisteel.elements.beam_connections.web_line import WebLine, choose_fastener
from optisteel.elements.positive import positive
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

# A plate at least this share of its reach thick does not buckle sideways.
_SHORT = 0.15
# Two fillets of this share of its thickness let the plate yield before they break.
_DUCTILE_WELD = 0.625


def fin_plate(draft: Draft, connection: Connection) -> None:
    plates = Stock(connection.plate_thicknesses, "stock plates")
    thickness = step("t", draft.choose("plate_thickness", plates), "mm", "thickness of the fin plate")
    fastener, edge = choose_fastener(draft, connection)
    web, backing, fy = connection.beam.web, connection.backing(), connection.steel.fy(thickness)
    reach = step("g", connection.gap + edge, "mm", "fastener line from the support")
    width = reach + edge
    draft.check(_proportions(connection, thickness, reach, edge, fastener.diameter))

    def mass_of(length: Mm, rows: Num) -> Kg:
        return STEEL_KG_PER_MM3 * thickness * width * length + fastener.part("", web + thickness, rows).mass

    line = WebLine(draft, connection, fastener, edge, thickness, mass_of)
    length = line.length
    draft.add(
        [plate("fin plate", width, thickness, length, 1), fastener.part("web", web + thickness, line.rows)]
    )
    thinner = np.minimum(thickness, backing)
    weld = Fillet.chosen(draft, connection, _DUCTILE_WELD * thickness, thinner, optional=True)
    draft.add([weld.part("plate", length, 2)])
    across = web + 2 * (thickness + weld.size)
    draft.check(_weld_fit(connection, weld, thickness, length, across))

    def strengths(reaction: Newton) -> Iterator[Check]:
        yield from line.strengths(reaction, "plate", 1, reach, edge, fy)
        run = step("lw", positive(length - 2 * weld.size), "mm", "effective length of a fillet")
        force = connection.code.welds.equivalent_force(3 * reaction * reach / run**2, reaction / (2 * run))
        title = "Plate's weld in shear and bending"
        yield connection.code.strength("plate-weld", "bracket-weld", title, force, weld.strength, "N/mm")
        yield beam_end.support_check(connection, reaction, length)

    connection.check_strengths(draft, strengths)
    draft.describe(
        lambda: connection.facts(length, across, top_mm=connection.fit.top, web_line_mm=plain(reach))
    )


def _proportions(connection: Connection, thickness: Mm, reach: Mm, edge: Mm, diameter: Mm) -> Iterator[Check]:
    code, fy = connection.code, connection.steel.fy(thickness)
    title = "The plate or the web is thin enough to turn on its holes"
    yield code.limit(
        "rotation", "beam-end-simple", title, np.minimum(thickness, connection.beam.web), diameter / 2
    )
    title = "The plate is too short to buckle sideways"
    yield code.limit("plate-stability", "bracket-free-edge", title, _SHORT * reach, thickness)
    title, limit = (
        "The plate yields before it punches the support",
        connection.backing() * connection.steel.fu / (1.25 * fy),
    )
    yield code.limit("punching", "beam-end-simple", title, thickness, limit)
    limit = code.fasteners.greatest_edge(thickness, fy)
    yield code.limit("greatest-edge", "greatest-edge", "Greatest edge distance", edge, limit)


def _weld_fit(connection: Connection, weld: Fillet, thickness: Mm, length: Mm, across: Mm) -> Iterator[Check]:
    yield from weld.size_checks("plate", thickness, connection.backing())
    title = "The plate yields before its welds break"
    yield connection.code.limit(
        "weld-ductility", "beam-end-simple", title, _DUCTILE_WELD * thickness, weld.size
    )
    yield buildable("weld-gap", "The beam's end clears the fillet", weld.size, connection.gap)
    yield from connection.room_checks(length, across)
