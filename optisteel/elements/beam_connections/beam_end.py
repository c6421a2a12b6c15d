"""What a connection to the web asks of the beam's end and of the support behind it."""

from collections.abc import Iterator

from optisteel.codes import beam_connections as rules
from optisteel.codes.protocol import Areas
from optisteel.core.check import Check, buildable
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Mm3, MPa, Newton, Nmm
from optisteel.elements.beam_connections.connection import Connection
from optisteel.elements.plates import bending_with_shear
from optisteel.elements.positive import positive


def least_length(connection: Connection) -> Mm:
    return rules.LEAST_COVER * plain(connection.beam.depth)


def fit_checks(connection: Connection, length: Mm, taken: Mm, keys: tuple[str, ...]) -> Iterator[Check]:
    """Of parts this long, which take this much of the web. The design `keys` set the length."""
    code, fit, beam = connection.code, connection.fit, connection.beam
    yield buildable("web-room", "Room on the flat of the web", taken, fit.room)
    title, least = "Depth that holds the beam against twist", rules.LEAST_COVER * beam.depth
    yield code.limit("least-depth", "beam-end-simple", title, least, length)._replace(habit_of=keys)
    if fit.notches:
        deepest, limit = max(fit.top_notch, fit.bottom_notch), rules.DEEPEST_NOTCH[fit.notches] * beam.depth
        yield code.limit("notch-depth", "beam-end-notch", "Depth of a notch", deepest, limit)
        limit = rules.longest_notch(beam.depth, beam.web, connection.beam_fy)
        yield code.limit("notch-length", "beam-end-notch", "Length of a notch", fit.notch_length, limit)


def section_checks(
    connection: Connection,
    place: str,
    rule: str,
    shear: Newton,
    moment: Nmm,
    area: Areas,
    modulus: Mm3,
    fy: MPa,
) -> Iterator[Check]:
    code, name = connection.code, place.capitalize()
    shearing = code.plates.shear_strength(*area, fy, connection.steel.fu)
    yield code.strength(f"{place}-shear", "plate-shear", f"{name} in shear", shear, shearing)
    bending = step("Md", modulus * code.plates.bending_stress(fy), "Nmm", "elastic bending strength")
    yield code.strength(f"{place}-bending", rule, f"{name} in bending", moment, bending, "Nmm")
    together = bending_with_shear(moment, bending, shear, shearing)
    yield code.strength(
        f"{place}-combined", "bracket-combined", f"{name} in bending and shear", together, 1, ""
    )


def block_check(
    connection: Connection, place: str, force: Newton, thickness: Mm, down: Areas, across: Areas, fy: MPa
) -> Check:
    """`down` and `across` are the lengths of the block's two faces."""
    shear, tension = (Areas(face.gross * thickness, face.net * thickness) for face in (down, across))
    strength = connection.code.plates.block_shear_strength(shear, tension, fy, connection.steel.fu)
    title = f"Block shear of the {place}"
    return connection.code.strength(f"{place}-block", "block-shear", title, force, strength)


def web_checks(
    connection: Connection, reaction: Newton, holes: Mm, down: Areas, across: Areas
) -> Iterator[Check]:
    """`holes` is their depth in all. A block can tear out only toward a notch."""
    code, fit, beam, fy = connection.code, connection.fit, connection.beam, connection.beam_fy
    if not fit.notches:
        # A whole web is no rectangle, so only the line of holes may limit it.
        net = beam.web * (beam.depth - holes)
        strength = code.plates.shear_strength(1.5 * beam.web * beam.depth, net, fy, connection.steel.fu)
        yield code.strength("web-shear", "plate-shear", "Web in shear at its end", reaction, strength)
        return
    cut = step("dc", fit.top_notch + fit.bottom_notch, "mm", "depth notched away")
    left = step("dn", positive(beam.depth - cut), "mm", "depth at the notch")
    arm = connection.gap + step("ln", fit.notch_length, "mm", "length of the notch")
    moment = step("Mn", reaction * arm, "Nmm", "moment at the end of the notch")
    area, modulus = Areas(beam.web * left, beam.web * (left - holes)), _notched_modulus(connection, left)
    yield from section_checks(connection, "notch", "beam-end-notch", reaction, moment, area, modulus, fy)
    yield block_check(connection, "web", reaction, beam.web, down, across, fy)


def _notched_modulus(connection: Connection, depth: Mm) -> Mm3:
    beam = connection.beam
    if connection.fit.notches == 2:
        return step("Zn", beam.web * depth**2 / 6, "mm3", "elastic modulus of the web that is left")
    stem = step("As", beam.web * depth, "mm2", "stem of the tee that is left")
    wings = step("Af", (beam.width - beam.web) * beam.flange, "mm2", "its flange, beside the stem")
    apart = (depth - beam.flange) / 2
    inertia = (stem * depth**2 + wings * beam.flange**2) / 12 + stem * wings / (stem + wings) * apart**2
    inertia = step("In", inertia, "mm4", "second moment of the tee")
    return step("Zn", inertia / (depth / 2 + wings * apart / (stem + wings)), "mm3", "its modulus at the cut")


def support_check(connection: Connection, reaction: Newton, length: Mm, holes: Mm = 0.0) -> Check:
    """On a section to each side of the connection."""
    code, thickness = connection.code, connection.backing()
    gross, net = 2 * thickness * length, 2 * thickness * (length - holes)
    strength = code.plates.shear_strength(gross, net, connection.support_fy, connection.steel.fu)
    return code.strength("support-shear", "plate-shear", "Local shear of the support", reaction, strength)
