"""An unstiffened angle under the beam, with its longer leg upright, and a cleat on top."""

from collections.abc import Iterator

import numpy as np

from optisteel.codes import common
from optisteel.codes.flexure import Bearing
from optisteel.core.check import Check, buildable
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Newton
from optisteel.elements.beam_connections.connection import Angle, Connection
from optisteel.elements.beam_connections.fit import root_of
from optisteel.elements.fasteners import Ply
from optisteel.elements.flange_line import FlangeLine
from optisteel.elements.flange_plates import greatest_on_toe
from optisteel.elements.positive import positive
from optisteel.elements.section_pool import SectionPool
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Steps, Stock
from optisteel.search.space import Draft

# The beam may be cut this much short.
_TOLERANCE = 5.0
_LEAST_BEARING = 50.0
_SPARE_LENGTH = 100.0
_WELDED_TOP_CLEAT = 100.0


def _setback(connection: Connection) -> Mm:
    return step("a0", connection.gap + _TOLERANCE, "mm", "start of the bearing, if the beam is short")


def _bearing_check(connection: Connection, seat: Angle) -> Check:
    return buildable(
        "seat-leg", "The beam lands on the seat", _setback(connection) + _LEAST_BEARING, seat.short
    )


def _choose_length(draft: Draft, connection: Connection, least: Mm) -> Mm:
    lengths = connection.steps(least, least + _SPARE_LENGTH, f"from the least to {_SPARE_LENGTH:g} mm more")
    length = step("Ls", draft.choose("length", lengths), "mm", "length of the seat")
    draft.check([buildable("seat-length", "The seat takes the flange and its fixings", least, length)])
    return length


def _eccentricity(connection: Connection, reaction: Newton) -> Mm:
    """The leg bends away, so the reaction gathers on the least bearing that the web can stand."""
    beam, web, fy, rules = connection.beam, connection.web, connection.beam_fy, connection.beams
    whole = Bearing(0, beam.flange + beam.root_radius, beam.depth / 2, 1)
    bearing, buckling = (
        step(
            f"f{mark}",
            plain(strength(web, Bearing(1, 0, 0, 1), fy)),
            "N/mm",
            f"web's strength in {name}, for each mm",
        )
        for mark, name, strength in (
            ("w", "bearing", rules.web_bearing),
            ("c", "buckling", rules.web_buckling),
        )
    )
    unspread = np.maximum(reaction - rules.web_bearing(web, whole, fy), reaction / 2) / bearing
    needed = np.maximum(unspread, (reaction - rules.web_buckling(web, whole, fy)) / buckling)
    needed = step("bn", needed, "mm", "bearing length that the web needs")
    return step("ecc", _setback(connection) + needed / 2, "mm", "reaction from the support")


def _strengths(connection: Connection, reaction: Newton, arm: Mm, seat: Angle, length: Mm) -> Iterator[Check]:
    code, beam, web, fy = connection.code, connection.beam, connection.web, connection.beam_fy
    most = step("b1", seat.short - _setback(connection), "mm", "bearing length on the seat")
    bearing = Bearing(most, beam.flange + beam.root_radius, beam.depth / 2, 1)
    strength = connection.beams.web_bearing(web, bearing, fy)
    yield code.strength("web-bearing", "beam-web-bearing", "Bearing of the web", reaction, strength)
    strength = connection.beams.web_buckling(web, bearing, fy)
    yield code.strength("web-buckling", "beam-web-buckling", "Buckling of the web", reaction, strength)
    # A reaction over the root is given a lever of half the thickness all the same.
    moment = step(
        "M", reaction * np.maximum(arm - seat.root, seat.thickness / 2), "Nmm", "at the end of the root"
    )
    strength = length * seat.thickness**2 / 6 * code.plates.strip_bending_stress(seat.fy)
    yield code.strength("seat-bending", "beam-end-seat", "Seat in bending", moment, strength, "Nmm")
    area = length * seat.thickness
    strength = code.plates.shear_strength(area, area, seat.fy, connection.steel.fu)
    yield code.strength("seat-shear", "plate-shear", "Seat in shear", reaction, strength)


def _level_checks(connection: Connection, seat: Angle, top: Angle) -> Iterator[Check]:
    job, support = connection.job, connection.support
    if job.to == "beam":
        yield buildable("top-room", "Room for the top cleat", root_of(support) + top.long, job.drop)
        lowest = job.drop + connection.beam.depth + seat.long
        yield buildable("seat-room", "Room for the seat", lowest, support.depth_mm - root_of(support))


def _depth(connection: Connection, seat: Angle, top: Angle) -> Mm:
    return connection.beam.depth + seat.long + top.long


def _lines(connection: Connection, angle: Angle, flange: FlangeLine) -> tuple[Mm, Mm]:
    """From the heel: on the leg against the support, past the others' tails, and on the other leg."""
    fastener, thickness, root = flange.fastener, plain(angle.thickness), plain(angle.root)
    upright, level = (
        np.ceil(np.maximum(root, thickness + plain(height)) + plain(fastener.clearance))
        for height in (fastener.tail, fastener.head_height)
    )
    return upright, np.maximum(level, plain(connection.gap + flange.edge))


def fastened(draft: Draft, connection: Connection, pool: SectionPool, top_cleats: SectionPool) -> None:
    section = pool.choose(draft)
    seat, beam = connection.angle(section), connection.beam
    draft.check([_bearing_check(connection, seat)])
    draft.at_least(lambda: section.part("", draft.fixed_or("length", beam.width), 1).mass)
    flange = FlangeLine(draft, connection, beam)
    code, fastener, edge = connection.code, flange.fastener, flange.edge
    beside = np.maximum(plain(flange.line), np.ceil(connection.nearest_line(fastener)))
    beside = step("gs", beside, "mm", "support line from the middle")
    backing, (upright, level) = connection.backing(beside), _lines(connection, seat, flange)
    upright = step("gv", upright, "mm", "top row below the heel")
    rows = step("n", draft.choose("rows", Steps(1, 3, 1, "one to three pairs")), "", "rows")
    pitch = step(
        "p", draft.derive("pitch", np.ceil(plain(common.least_pitch(fastener.diameter)))), "mm", "pitch"
    )
    toe = step("et", seat.long - upright - (rows - 1) * pitch, "mm", "bottom row to the toe")
    draft.add([fastener.part("seat", seat.thickness + backing, 2 * rows)])
    draft.add([fastener.part("bottom flange", seat.thickness + beam.flange, 2)])
    nearest = np.minimum(toe, seat.short - level)
    draft.check(
        [code.limit("seat-toe", "edge-distance", "Edge distance on the seat", fastener.least_edge, nearest)]
    )
    draft.check(fastener.pitch_checks("seat", pitch, np.minimum(seat.thickness, backing), in_tension=True))
    short = 2 * (beside + edge)
    length = _choose_length(draft, connection, np.maximum(beam.width, short))
    draft.add([section.part("seat", length, 1)])

    def strengths(reaction: Newton) -> Iterator[Check]:
        arm = _eccentricity(connection, reaction)
        yield from _strengths(connection, reaction, arm, seat, length)
        plies = [
            Ply(seat.thickness, upright, seat.fy),
            Ply(backing, 3 * fastener.deducted_hole, connection.support_fy),
        ]
        force, grip = (
            step("Fs", reaction / (2 * rows), "N", "shear on one fastener"),
            seat.thickness + backing,
        )
        spacing = np.where(rows > 1, pitch, 4 * fastener.deducted_hole)
        yield from fastener.shear_checks("seat", force, grip, plies, spacing)
        lever = step("z", 5 * positive(seat.long - upright) / 6, "mm", "top row to the pressure at the toe")
        pull = step("T", reaction * arm / (2 * lever), "N", "tension in a top fastener")
        yield fastener.combined_check("seat", force, fastener.shear_value(grip, plies, spacing), pull)

    connection.check_strengths(draft, strengths)
    holding = [fastener.part("", beam.flange, 2), fastener.part("", backing, 2)]
    draft.at_least(lambda: top_cleats.least_mass * short + sum(part.mass for part in holding))
    cleat = top_cleats.choose(draft, optional=True)
    top = connection.angle(cleat, "t", "top cleat")
    top_upright, top_level = _lines(connection, top, flange)
    draft.add(
        [cleat.part("top cleat", short, 1), fastener.part("top flange", top.thickness + beam.flange, 2)]
    )
    draft.add([fastener.part("top cleat", top.thickness + backing, 2)])
    nearest = np.minimum(top.long - top_upright, top.short - top_level)
    draft.check(
        [
            code.limit(
                "top-toe", "edge-distance", "Edge distance on the top cleat", fastener.least_edge, nearest
            )
        ]
    )
    depth = _depth(connection, seat, top)
    draft.check(_level_checks(connection, seat, top))
    draft.check(connection.room_checks(depth, length, 2 * (beside + fastener.least_edge)))
    lines = {"support_line_mm": beside, "seat_row_mm": upright, "seat_line_mm": level}
    lines |= {"top_cleat_row_mm": top_upright, "top_cleat_line_mm": top_level}
    draft.describe(lambda: connection.facts(depth, length, **lines))


def welded(draft: Draft, connection: Connection, pool: SectionPool, top_cleats: SectionPool) -> None:
    """Down both ends of the seat. Light fillets hold the flanges, and the top cleat by its toes alone."""
    section = pool.choose(draft)
    code, seat, beam, backing = (
        connection.code,
        connection.angle(section),
        connection.beam,
        connection.backing(),
    )
    draft.check([_bearing_check(connection, seat)])
    draft.at_least(lambda: section.part("", draft.fixed_or("length", beam.width), 1).mass)
    at_edge = common.greatest_edge_weld(seat.thickness)
    weld = Fillet.chosen(draft, connection, 0, np.minimum(at_edge, backing))
    draft.check(weld.size_checks("seat", seat.thickness, backing, at_edge))
    at_toe = greatest_on_toe(beam)
    sizes = Stock(connection.weld_sizes, "stock sizes that the flange's toe takes", high=at_toe)
    holding = Fillet(connection, draft.choose("holding_weld", sizes, optional=True))
    draft.check(holding.size_checks("flange", seat.thickness, beam.flange, at_toe))
    length = _choose_length(draft, connection, beam.width + 2 * holding.size)
    draft.add([section.part("seat", length, 1), weld.part("seat", seat.long, 2)])
    draft.add([holding.part("flange", seat.short - connection.gap, 2)])

    def strengths(reaction: Newton) -> Iterator[Check]:
        arm = _eccentricity(connection, reaction)
        yield from _strengths(connection, reaction, arm, seat, length)
        run = step("lw", positive(seat.long - 2 * weld.size), "mm", "effective length of a fillet")
        force = code.welds.equivalent_force(3 * reaction * arm / run**2, reaction / (2 * run))
        yield code.strength(
            "seat-weld", "bracket-weld", "Seat's weld in shear and bending", force, weld.strength, "N/mm"
        )

    connection.check_strengths(draft, strengths)
    short = min(_WELDED_TOP_CLEAT, float(beam.width))
    draft.at_least(lambda: top_cleats.least_mass * short)
    cleat = top_cleats.choose(draft, optional=True)
    top = connection.angle(cleat, "t", "top cleat")
    draft.add([cleat.part("top cleat", short, 1), holding.part("top cleat", short, 2)])
    thicker = np.maximum(backing, beam.flange)
    draft.check(
        holding.size_checks("top cleat", top.thickness, thicker, common.greatest_toe_weld(top.thickness))
    )
    lap = code.welds.least_lap(np.minimum(top.thickness, beam.flange))
    draft.check([code.limit("lap", "bracket-lap", "Lap of the top cleat", lap, top.short - connection.gap)])
    depth, width = _depth(connection, seat, top), length + 2 * weld.size
    draft.check(_level_checks(connection, seat, top))
    draft.check(connection.room_checks(depth, width))
    draft.describe(lambda: connection.facts(depth, width))
