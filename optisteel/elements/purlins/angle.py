"""An angle by the empirical rule, with its longer leg normal to the roof and its toe downward."""

from collections.abc import Iterator

import numpy as np

from optisteel.codes import purlins
from optisteel.codes.beams import GREATEST_FLANGE_SLENDERNESS
from optisteel.core.check import Check
from optisteel.core.trace import step
from optisteel.core.units import MPa
from optisteel.elements.flexures import elastic_flexure
from optisteel.elements.kind import NotCovered
from optisteel.elements.purlins.job import PurlinJob
from optisteel.elements.purlins.purlin import LineLoads, Purlin
from optisteel.elements.rolled import Rolled
from optisteel.elements.section_pool import SectionPool
from optisteel.search.space import Draft


def require_the_rule(job: PurlinJob) -> None:
    if job.code != purlins.EMPIRICAL_EDITION and not job.rules.empirical_angles:
        raise NotCovered(f"{job.code} has no empirical rule; rules.empirical_angles allows that of 1984")
    if job.slope > purlins.STEEPEST_FOR_ANGLES:
        raise NotCovered(f"the empirical rule is for slopes up to {purlins.STEEPEST_FOR_ANGLES} degrees")
    if job.steel.yields[0] > purlins.MILD_STEEL:
        raise NotCovered("the empirical rule is for mild steel, E250")
    if job.restraint != "full":
        raise NotCovered("the empirical rule needs sheeting that holds the purlin")


def angle(draft: Draft, purlin: Purlin, pool: SectionPool) -> None:
    section = pool.choose(draft)
    draft.add([section.part("purlin", purlin.span, 1)])
    draft.show("sag_rods", 0)
    lines = purlin.line_loads(section)
    draft.check(_checks(purlin, section, lines))
    draft.describe(lambda: purlin.facts(section, lines))


def _checks(purlin: Purlin, section: Rolled, lines: LineLoads) -> Iterator[Check]:
    code, span, fy = purlin.code, purlin.span, purlin.steel.fy(section.thickest)
    total = step("W", np.maximum(lines.unresolved, lines.up) * span, "N", "whole load, normal to the roof")
    moment, stress = purlins.empirical_moment(total, span), code.plates.bending_stress(fy)
    needed = step("Zreq", moment / stress, "mm3", "elastic modulus needed")
    title = "Bending by the empirical rule"
    yield code.strength("bending", "purlin-empirical", title, needed, section.zez, "mm3")
    deep, wide = purlins.SPAN_TO_LEGS
    yield code.limit("least-depth", "purlin-empirical", "Leg normal to the roof", span / deep, section.depth)
    yield code.limit("least-width", "purlin-empirical", "Leg along the roof", span / wide, section.width)
    if purlin.may_lift:
        yield from _uplift_checks(purlin, section, lines, fy)
    yield from purlin.service_checks(section, lines)


def _uplift_checks(purlin: Purlin, section: Rolled, lines: LineLoads, fy: MPa) -> Iterator[Check]:
    """The rule is silent on buckling, but uplift compresses a toe that nothing holds."""
    code, span = purlin.code, purlin.span
    counted = np.minimum(code.compression.outstand_limit(fy, False) * section.web / section.depth, 1)
    modulus = step("Zez", section.zez * counted**2, "mm3", "elastic modulus, less for a slender leg")
    least = step("Iv1", section.table.ivv[section.row], "mm4", "least second moment of area")
    lateral = purlins.FreeToe(least, section.it, 0, False, section.ry, section.depth)
    flexure = elastic_flexure(modulus, lateral)
    strength = purlin.beams.unsupported_strength(flexure, fy, span, modulus * code.plates.bending_stress(fy))
    moment = step("Mup", purlin.coefficients.moment * lines.up * span**2, "Nmm", "moment under uplift")
    yield code.strength("uplift", "beam-lateral", "Free toe under uplift", moment, strength, "Nmm")
    slenderness = np.where(lines.up > 0, span / section.ry, 0)
    title = "Slenderness of the free toe"
    yield code.limit("slenderness", "beam-slenderness", title, slenderness, GREATEST_FLANGE_SLENDERNESS, "")
