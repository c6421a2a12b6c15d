"""Every check of a truss, with its members, purlins and shoes, agrees with a second reading."""

import random

import pytest
from second_reading import roof_loads
from second_reading.harness import Reading, assert_agree, sample
from second_reading.truss import Truss
from second_reading.truss_jobs import nudge, truss_job
from support import checks_of

import optisteel

BENDING = ("compression-bending", "tension-bending", "lateral-buckling")
SHOE = (
    "length width anchor-tension anchor-bond embedment bearing plate plate-uplift gusset-least-weld"
    " gusset-greatest-weld weld-room weld gusset stand-buckling"
)
AXIAL = "yield slenderness buckling-z buckling-y flexural-torsional rupture end-fastener gusset-tension"
IDS = {
    *("deflection", "sections", "rafter-one-section", "tie-one-section"),
    *("hinge-anchor-shear", "hinge-anchor-combined", "purlin-sag-rod", "purlin-sag-rods"),
    *(f"{shoe}-{check}" for shoe in ("hinge", "slide") for check in SHOE.split()),
    *(f"{chord}-{check}" for chord in ("rafter", "tie") for check in AXIAL.split()),
    *(f"rafter-{check}" for check in BENDING),
    *(f"web-1-{check}" for check in ("yield", "buckling", "slenderness")),
    *(
        f"{purlin}-{check}"
        for purlin in ("purlin", "purlin-2")
        for check in ("bending", "uplift", "deflection")
    ),
}
# Quick jobs that between them make those checks: a north light, a compound Fink and an indeterminate truss.
FIRST = [36, 49, 53]


def random_job(rng, index):
    if index < len(FIRST):
        return truss_job(random.Random(f"0/{FIRST[index]}"), FIRST[index])
    return truss_job(rng, index)


def as_checked(result):
    """A search may state an indeterminate truss's ratios for several analyses, so they are only bounds."""
    facts = result.properties
    if result.status != "feasible" or len(facts["bars"]) == 2 * len(facts["nodes_mm"]) - 3:
        return result
    checked, stated = optisteel.check(result), checks_of(result)
    assert all(
        each.ratio <= stated[each.id].ratio + 1e-5 for each in checked.checks if each.type == "strength"
    )
    return checked


def reading(result):
    result = as_checked(result)
    job, facts = result.job, result.properties
    shoes = {name: result.design[name] | facts[name] for name in ("hinge", "slide")}
    truss = Truss(job, facts | result.design | shoes)
    assert truss.purlin_kg == pytest.approx(facts["purlins_kg"], rel=1e-5)
    assert facts["own_mass_kg"][0] <= facts["truss_kg"] <= facts["own_mass_kg"][1]
    return Reading(result, {check.id: check.ratio for check in result.checks}, truss.ratios)


def test_every_ratio_agrees():
    assert_agree([reading(each) for each in sample(random_job, few=3 * len(FIRST), near=2, nudge=nudge)], IDS)


def test_the_second_reading_gives_the_worked_roof_loads():
    job = {"wind_code": "1987", "wind_speed": 39, "k1": 1, "k2": 0.8, "k3": 1, "eaves_height": 6.2, "cpi": 0}
    assert roof_loads.imposed(job, 26.565) == pytest.approx(0.419, abs=5e-4)
    assert roof_loads.pressure(job, 8.2, 8, 32) == pytest.approx(0.584, abs=5e-4)
    assert roof_loads.net_coefficients(job, 8, 26.565)[::2] == pytest.approx(
        [-0.372, -0.5, -0.8, -0.73], abs=2e-3
    )
