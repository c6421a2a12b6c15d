"""How much of a cross-section counts in compression: a slender element loses its excess width."""

import numpy as np

from optisteel.codes.protocol import Code
from optisteel.core.check import Check
from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm2, MPa, Ratio
from optisteel.elements.rolled import Rolled


def excess_area(symbol: str, element: str, width: Mm, thickness: Mm, limit: Ratio) -> Mm2:
    excess = np.maximum(width - limit * thickness, 0) * thickness
    return step(symbol, excess, "mm2", f"area of {element} beyond the slender limit")


def rolled_losses(code: Code, section: Rolled, fy: MPa) -> tuple[Mm2, Mm2]:
    """The slender area of one I or channel: of all its flanges, and of its web."""
    rules = code.compression
    outstand, internal = rules.outstand_limit(fy, welded=False), rules.internal_limit(fy, welded=False)
    flange = excess_area("Axf", "one flange outstand", section.outstand, section.flange, outstand)
    return 2 * section.sides * flange, excess_area("Axw", "the web", section.web_flat, section.web, internal)


def rolled_excess(code: Code, section: Rolled, fy: MPa) -> Mm2:
    """Of one I section, channel or angle."""
    if section.shape != "angle":
        flanges, web = rolled_losses(code, section, fy)
        return web + flanges
    leg = code.compression.outstand_limit(fy, welded=False) * section.web
    legs = np.minimum(section.depth, leg) + np.minimum(section.width, leg)
    counted = np.minimum(legs, code.compression.angle_limit(fy) * section.web)
    excess = (section.depth + section.width - counted) * section.web
    return step("Ax", excess, "mm2", "area of the legs beyond the slender limit")


def tube_wall_check(code: Code, rule: str, tube: Rolled, fy: MPa, flat_limit: Ratio) -> Check:
    """`flat_limit` is for the walls of a square or rectangular tube."""
    limit = np.where(tube.is_round, code.compression.round_tube_limit(fy), flat_limit)
    across = np.where(tube.is_round, tube.depth, np.maximum(tube.depth, tube.width) - 3 * tube.web)
    return code.limit("tube-wall", rule, "Width or diameter to wall thickness", across / tube.web, limit, "")
