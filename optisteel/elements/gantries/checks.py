"""What every gantry girder must pass, whatever is on its top flange."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from optisteel.codes.beams import GREATEST_FLANGE_SLENDERNESS
from optisteel.codes.common import E
from optisteel.codes.flexure import Bearing
from optisteel.codes.gantries import SPAN_TO_SWAY
from optisteel.codes.protocol import OTHER
from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, KNM, STEEL_N_PER_MM3, Newton, Nmm, Num
from optisteel.elements.flexures import elastic_flexure, rolled_web
from optisteel.elements.gantries.gantry import Gantry
from optisteel.elements.gantries.girder import Girder
from optisteel.elements.outer_size import outer_size_checks
from optisteel.elements.rolled import Rolled


class Actions(NamedTuple):
    moment: Nmm
    shear: Newton


def actions(gantry: Gantry, girder: Girder) -> Actions:
    """The weight's greatest moment is added to the wheels', though the two lie a little apart."""
    crane, span = gantry.crane, gantry.span
    own = step("ws", plain(girder.area) * STEEL_N_PER_MM3, "N/mm", "own weight")
    rail = step("wr", gantry.job.rail_weight, "N/mm", "weight of the rail")
    weight = step("w", crane.factor * (own + rail), "N/mm", "design weight of both")
    return Actions(
        step("Mz", crane.moment + weight * span**2 / 8, "Nmm", "greatest moment"),
        step("V", crane.shear + weight * span / 2, "N", "greatest shear and reaction"),
    )


def section_checks(gantry: Gantry, section: Rolled) -> Iterator[Check]:
    """Of the I section alone, at its own yield stress, which no cap can raise."""
    code, fy = gantry.code, gantry.steel.fy(section.thickest)
    outstand, limit = section.outstand / section.flange, code.compression.outstand_limit(fy, welded=False)
    yield code.limit(
        "flange", "effective-area", "Outstand of the flange over its thickness", outstand, limit, ""
    )
    title = "Depth over thickness of a web without stiffeners"
    yield code.limit(
        "web", "beam-web", title, section.web_flat / section.web, gantry.beams.stocky_web(fy), ""
    )


def may_bear(gantry: Gantry, section: Rolled) -> Num:
    """False where the wheels alone buckle the web at a support, which no cap can help."""
    web, fy = rolled_web(section), gantry.steel.fy(section.thickest)
    return plain(gantry.beams.web_buckling(web, _seat(gantry, section), fy)) >= plain(gantry.crane.shear)


def _seat(gantry: Gantry, section: Rolled) -> Bearing:
    length = step("b1", gantry.job.bearing_length, "mm", "stiff bearing")
    return Bearing(length, section.flange + section.root_radius, section.depth / 2, 1)


def stiffness_checks(gantry: Gantry, girder: Girder) -> Iterator[Check]:
    code, crane, span, job = gantry.code, gantry.crane, gantry.span, gantry.job
    sag = step("dz", crane.static * crane.deflection / (E * girder.izz), "mm", "under the static wheel loads")
    yield code.limit("deflection", "beam-deflection", "Deflection", sag, span / gantry.span_to_deflection)
    sway = step("dy", crane.static_surge * crane.deflection / (E * girder.top_iyy), "mm", "under surge")
    yield code.limit(
        "sway", "gantry-sway", "Sideways deflection of the top flange", sway, span / SPAN_TO_SWAY
    )
    yield from outer_size_checks(job, girder.depth, girder.width)


def strength_checks(gantry: Gantry, girder: Girder) -> Iterator[Check]:
    code, crane, section, fy = gantry.code, gantry.crane, girder.section, girder.fy
    moment, shear = actions(gantry, girder)
    web = rolled_web(section)
    shearing = gantry.beams.shear_strength(web, fy)
    yield code.strength("shear", "beam-shear", "Shear", shear, shearing)

    stress, modulus = code.plates.bending_stress(fy), girder.bottom_modulus
    elastic = elastic_flexure(modulus)
    flanges = modulus - section.web * section.depth**2 / 4
    bending = gantry.beams.strength_with_shear(elastic, fy, modulus * stress, shear / shearing, flanges)
    title = "Bending at the bottom flange, with the greatest shear"
    yield code.strength("bending", "beam-high-shear", title, moment, bending, "Nmm")

    factor = gantry.beams.LATERAL_LENGTHS["torsional"][gantry.job.destabilising]
    length = step("LLT", factor * gantry.span, "mm", "effective length of the top flange")
    lateral, title = girder.lateral, "Slenderness of the top flange"
    yield code.limit(
        "slenderness", "beam-slenderness", title, length / lateral.ry, GREATEST_FLANGE_SLENDERNESS, ""
    )
    buckling = gantry.rules.lateral_strength(
        lateral, girder.top_share, girder.top_modulus, modulus, fy, length
    )
    yield code.strength("lateral", "gantry-lateral", "Lateral-torsional buckling", moment, buckling, "Nmm")

    increase = gantry.rules.HORIZONTAL_INCREASE
    sideways = step(
        "Mdy", 2 * girder.top_iyy / girder.width * stress, "Nmm", "top flange's strength sideways"
    )
    together = moment / buckling + crane.surge_moment / sideways
    yield code.strength("surge", "gantry-surge", "Vertical load with surge", together, increase, "")

    rail = step("hr", gantry.job.rail_height, "mm", "height of the rail")
    braked = step(
        "Mb", moment + crane.braking * (rail + girder.depth - girder.centroid), "Nmm", "with braking"
    )
    axial = girder.area * code.compression.axial_stress(gantry.span / lateral.ry, fy, OTHER, "y")
    together = braked / np.minimum(buckling, bending) + crane.braking / axial
    yield code.strength("braking", "gantry-braking", "Vertical load with braking", together, increase, "")

    root = section.flange + section.root_radius
    # A wheel's load spreads through the rail at 45 degrees.
    wheel = Bearing(2 * rail, girder.cap_thickness + root, girder.cap_thickness + section.depth / 2, 2)
    # The editions' web struts are held against turning at both ends. Under a wheel neither is taken to be.
    free = web._replace(clear=web.clear / gantry.rules.HELD_WEB)
    for id, place, force, bearing, strut in (
        ("wheel", "under a wheel", crane.wheel, wheel, free),
        ("support", "at a support", shear, _seat(gantry, section), web),
    ):
        strength = gantry.beams.web_bearing(web, bearing, fy)
        yield code.strength(
            f"{id}-bearing", "beam-web-bearing", f"Bearing of the web {place}", force, strength
        )
        strength = gantry.beams.web_buckling(strut, bearing, fy)
        yield code.strength(
            f"{id}-buckling", "beam-web-buckling", f"Buckling of the web {place}", force, strength
        )


def facts(gantry: Gantry, girder: Girder) -> dict[str, Num]:
    crane, (moment, shear) = gantry.crane, actions(gantry, girder)
    return {
        "depth_mm": girder.depth,
        "width_mm": girder.width,
        "izz_mm4": girder.izz,
        "static_wheel_load_kN": crane.static / KN,
        "wheel_load_kN": crane.wheel / KN,
        "surge_kN": 2 * crane.factor * crane.static_surge / KN,
        "braking_kN": crane.braking / KN,
        "mz_kNm": moment / KNM,
        "my_kNm": crane.surge_moment / KNM,
        "reaction_kN": shear / KN,
    }
