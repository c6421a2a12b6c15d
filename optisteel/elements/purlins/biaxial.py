"""A channel, I section or tube, bent about both axes, with or without sag rods."""

from collections.abc import Iterator

import numpy as np

from optisteel.codes.beams import GREATEST_FLANGE_SLENDERNESS
from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import Num
from optisteel.elements.effective_area import tube_wall_check
from optisteel.elements.flexures import rolled_flexure, tube_flexure
from optisteel.elements.purlins import sag_rods
from optisteel.elements.purlins.purlin import LineLoads, Purlin
from optisteel.elements.rolled import Rolled
from optisteel.elements.section_pool import SectionPool
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

_RODS = Stock(np.arange(4.0), "none to three in a span")
# Of w l2, in a simple span that the rods divide into one to four lengths l.
_MINOR_MOMENTS = np.array([1 / 8, 1 / 8, 1 / 10, 3 / 28])


def biaxial(draft: Draft, purlin: Purlin, pool: SectionPool) -> None:
    section = pool.choose(draft)
    draft.add([section.part("purlin", purlin.span, 1)])
    lines = purlin.line_loads(section)
    draft.check(purlin.service_checks(section, lines))
    rods = step("n", draft.choose("sag_rods", _RODS), "", "sag rods in a span")
    draft.check(_checks(purlin, section, lines, rods))
    rod_steel = sag_rods.add(draft, purlin, lines, rods, section.width)
    draft.describe(lambda: purlin.facts(section, lines, rod_steel))


def _checks(purlin: Purlin, section: Rolled, lines: LineLoads, rods: Num) -> Iterator[Check]:
    job, code, span, coefficients = purlin.job, purlin.code, purlin.span, purlin.coefficients
    if section.shape == "tube":
        fy = job.tube_steel.fy(section.web)
        flexure = tube_flexure(section, 0, 0)
        # No wall may be slender, since bending about both axes compresses any of them.
        limit = code.compression.internal_limit(fy, welded=False)
        yield tube_wall_check(code, "effective-area", section, fy, limit)
    else:
        fy = purlin.steel.fy(section.thickest)
        flexure = rolled_flexure(code, section, fy)
    supported = purlin.beams.supported_strength(flexure, fy)
    simple = _MINOR_MOMENTS[np.asarray(plain(rods), dtype=int)]
    factor = step("cy2", simple if job.supports == "simple" else coefficients.moment, "", "of w l2")
    minor_strength = purlin.beams.minor_strength(flexure, fy)

    between = span / (rods + 1) if job.rules.rods_restrain else span
    if job.restraint == "ends":
        downward = purlin.beams.LATERAL_LENGTHS["torsional"][1] * between
    else:
        # Over a support of a continuous purlin, the bottom flange is compressed for under half a span.
        downward = np.minimum(span / 2, between) if job.supports == "continuous" else None
    ways = [("bending", "Bending about both axes", lines.down, lines.along, downward)]
    if purlin.may_lift:
        ways.append(("uplift", "Uplift, with the bottom flange free", lines.up, lines.along_lifted, between))
    for id, title, load, along, length in ways:
        minor = step("My", factor * along * (span / (rods + 1)) ** 2, "Nmm", "moment about y-y")
        minor = step("my", minor / minor_strength, "", "share of the strength")
        strength = supported
        if length is not None and flexure.lateral is not None:
            length = step("LLT", length, "mm", "effective length of the compressed flange")
            strength = purlin.beams.unsupported_strength(flexure, fy, length, supported)
            yield code.limit(
                f"{id}-slenderness",
                "beam-slenderness",
                "Slenderness of the compressed flange",
                np.where(load > 0, length / section.ry, 0),
                GREATEST_FLANGE_SLENDERNESS,
                "",
            )
        major = step("Mz", coefficients.moment * load * span**2, "Nmm", "moment about z-z")
        yield code.strength(id, "purlin-biaxial", title, major / strength + minor, 1, "")

    shear = step("V", coefficients.shear * np.maximum(lines.down, lines.up) * span, "N", "greatest shear")
    slenderness = plain(flexure.walls[-1].ratio)
    strength = purlin.bending.shear_strength(flexure.shear_areas[0], np.maximum(slenderness, 1), fy)
    yield code.strength("shear", "member-shear", "Shear", shear, strength)
