"""A pair of angles, with their longer legs on the beam's web and their shorter ones on the support."""

from collections.abc import Iterator

import numpy as np

from optisteel.codes import common
from optisteel.codes.beam_connections import THICKEST_CLEAT
from optisteel.codes.protocol import Areas
from optisteel.core.check import Check
from optisteel.core.part import Part, total_mass
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm, Newton, Num
from optisteel.elements.beam_connections import beam_end
from optisteel.elements.beam_connections.connection import Angle, Connection
from optisteel.elements.beam_connections.web_line import WebLine, choose_fastener
from optisteel.elements.fasteners import Ply
from optisteel.elements.groups import on_three_sides
from optisteel.elements.positive import positive
from optisteel.elements.rolled import Rolled
from optisteel.elements.section_pool import SectionPool
from optisteel.elements.welds import Fillet
from optisteel.search.space import Draft


def _choose_angle(
    draft: Draft, connection: Connection, pool: SectionPool, keys: tuple[str, ...]
) -> tuple[Rolled, Angle]:
    """Unless the user fixes the `keys` that set the length, it is at least the least."""
    section = pool.choose(draft)
    angle, title = connection.angle(section), "The cleats are thin enough to flex"
    flexes = connection.code.limit("rotation", "beam-end-simple", title, angle.thickness, THICKEST_CLEAT)
    draft.check([flexes._replace(habit_of=("section",))])
    shortest = 0 if all(map(draft.is_fixed, keys)) else beam_end.least_length(connection)
    draft.at_least(lambda: section.part("", shortest, 2).mass)
    return section, angle


def fastened(draft: Draft, connection: Connection, pool: SectionPool) -> None:
    section, angle = _choose_angle(draft, connection, pool, ("rows", "pitch"))
    fastener, edge = choose_fastener(draft, connection)
    code, web, thickness = connection.code, connection.beam.web, angle.thickness
    # The web's fasteners go in first. Those in the support are then tightened past their tails.
    clear = plain(fastener.clearance)
    on_web = np.maximum(plain(angle.root), plain(thickness + fastener.head_height)) + clear
    on_web = np.maximum(np.ceil(on_web), plain(connection.gap + edge))
    on_web = step("g", on_web, "mm", "web line from the support")
    beside = plain(web) / 2 + np.maximum(plain(angle.root), plain(thickness + fastener.tail)) + clear
    beside = step(
        "gs",
        np.ceil(np.maximum(beside, connection.nearest_line(fastener))),
        "mm",
        "support line from the middle",
    )
    toes = angle.long - on_web, web / 2 + angle.short - beside
    toe, backing = step("et", np.minimum(*toes), "mm", "least distance to a toe"), connection.backing(beside)

    def edge_checks() -> Iterator[Check]:
        yield code.limit("toe-distance", "edge-distance", "Edge distance to a toe", fastener.least_edge, toe)
        farthest, limit = (
            np.maximum(np.maximum(*toes), edge),
            code.fasteners.greatest_edge(thickness, angle.fy),
        )
        yield code.limit("greatest-edge", "greatest-edge", "Greatest edge distance", farthest, limit)

    def fasteners(rows: Num) -> list[Part]:
        return [
            fastener.part("web", web + 2 * thickness, rows),
            fastener.part("support", thickness + backing, 2 * rows),
        ]

    def mass_of(length: Mm, rows: Num) -> Kg:
        return total_mass([section.part("", length, 2), *fasteners(rows)])

    draft.check(edge_checks())
    line = WebLine(draft, connection, fastener, edge, thickness, mass_of, backing)
    draft.add([section.part("cleat", line.length, 2), *fasteners(line.rows)])
    width = web + 2 * angle.short
    draft.check(connection.room_checks(line.length, width, 2 * (beside + fastener.least_edge)))

    def strengths(reaction: Newton) -> Iterator[Check]:
        yield from line.strengths(reaction, "cleat", 2, on_web, toe, angle.fy)
        # The support runs on below the fasteners, so no end distance limits its bearing.
        plies = [
            Ply(thickness, edge, angle.fy),
            Ply(backing, 3 * fastener.deducted_hole, connection.support_fy),
        ]
        force = step("Fs", reaction / (2 * line.rows), "N", "force on one fastener in the support")
        yield from fastener.shear_checks("support", force, thickness + backing, plies, line.pitch, line.run)
        yield beam_end.support_check(connection, reaction, line.length, line.holes)

    connection.check_strengths(draft, strengths)
    lines = {"top_mm": connection.fit.top, "web_line_mm": on_web, "support_line_mm": beside}
    draft.describe(lambda: connection.facts(line.length, width, **lines))


def welded(draft: Draft, connection: Connection, pool: SectionPool) -> None:
    """Round three sides on the web, and only down the toes on the support, so that the cleats can flex."""
    section, angle = _choose_angle(draft, connection, pool, ("length",))
    code, web, thickness = connection.code, connection.beam.web, angle.thickness
    at_toe = common.greatest_toe_weld(thickness)
    weld = Fillet.chosen(
        draft,
        connection,
        code.welds.least_size(np.maximum(thickness, web), np.minimum(thickness, web)),
        at_toe,
    )
    lap = step("lap", angle.long - connection.gap, "mm", "lap on the web")

    def size_checks() -> Iterator[Check]:
        yield from weld.size_checks("web", thickness, web, at_toe)
        yield from weld.size_checks("support", thickness, connection.backing(), at_toe)
        least = code.welds.least_lap(np.minimum(thickness, web))
        yield code.limit("lap", "bracket-lap", "Lap on the web", least, lap)

    draft.check(size_checks())
    about = "from 0.6 of the beam's depth to the flat of its web"
    lengths = connection.steps(beam_end.least_length(connection), connection.fit.room - 2 * weld.size, about)
    length = step("Lp", draft.choose("length", lengths), "mm", "length of the cleats")
    draft.add(
        [
            section.part("cleat", length, 2),
            weld.part("web", length + 2 * lap, 2),
            weld.part("support", length, 2),
        ]
    )
    width = web + 2 * (angle.short + weld.size)
    draft.check(beam_end.fit_checks(connection, length, length + 2 * weld.size, ("length",)))
    draft.check(connection.room_checks(length, width))

    def strengths(reaction: Newton) -> Iterator[Check]:
        share = reaction / 2
        # A fillet loses its size at each end of a run.
        returns = step("lr", np.maximum(lap - weld.size, 0), "mm", "effective length of a return")
        force, _ = on_three_sides(share, length, returns, angle.long)
        yield code.strength("web-weld", "bracket-group", "Weld on the web", force, weld.strength, "N/mm")
        # A strip beside a weld is no rectangle in shear, so only its net strength limits it.
        limit = code.plates.shear_strength(1.5 * web, web, connection.beam_fy, connection.steel.fu)
        yield code.strength(
            "web-at-weld", "plate-shear", "Web between the two welds", 2 * force, limit, "N/mm"
        )
        # Each leg turns about a sixth of its length, which bears on the web at the top.
        run = step("lw", positive(length - 2 * weld.size), "mm", "effective length of a fillet")
        force = np.sqrt((1.8 * reaction * angle.short / run**2) ** 2 + (share / run) ** 2)
        yield code.strength("support-weld", "weld", "Weld on the support", force, weld.strength, "N/mm")
        yield from beam_end.web_checks(connection, reaction, 0, Areas(length, length), Areas(lap, lap))
        area, modulus = Areas(thickness * length, thickness * length), thickness * length**2 / 6
        moment = share * angle.long
        yield from beam_end.section_checks(
            connection, "cleat", "plate-bending", share, moment, area, modulus, angle.fy
        )
        yield beam_end.support_check(connection, reaction, length)

    connection.check_strengths(draft, strengths)
    draft.describe(lambda: connection.facts(length, width, top_mm=connection.fit.top + weld.size))
