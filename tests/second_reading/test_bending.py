"""Beams, floors, purlins and gantries against their second readings."""

import random

import pytest
from second_reading import beam, bending_jobs, floor, gantry, purlin
from second_reading.harness import assert_agree, disagreements, read, sample

import optisteel

IDS = {
    beam: """
        bending cut-off deflection edge-distance flange-fit handling high-shear hinge-web
        inner-support-bearing inner-support-buckling lateral-buckling load-bearing load-buckling max-depth
        max-width plastic-section plate-edge plate-fit plate-greatest-edge plate-length plate-outstand
        plate-width root-clearance seam-fastener seam-gauge seam-greatest-pitch seam-greatest-weld seam-grip
        seam-least-pitch seam-least-weld seam-ledge seam-weld shear slenderness stiffener-bearing
        stiffener-buckling stiffener-fit stiffener-greatest-weld stiffener-inertia stiffener-least-weld
        stiffener-outstand stiffener-weld support-bearing support-buckling toe-distance unstiffened-web
        web-stiffener-fit web-thickness weld-access
    """,
    floor: """
        flange-gap framing main-bending main-deflection main-high-shear main-max-depth main-max-width
        main-shear main-unstiffened-web secondary-bending secondary-deflection secondary-max-depth
        secondary-max-width secondary-shear secondary-unstiffened-web spacing
    """,
    purlin: """
        bending bending-slenderness deflection least-depth least-width max-depth max-width sag-rod sag-rods
        shear slenderness tube-wall uplift uplift-slenderness
    """,
    gantry: """
        bending braking cap-greatest-weld cap-least-weld cap-outstand cap-weld cap-width channel-fit
        channel-roots deflection flange lateral ledge max-depth max-width shear slenderness support-bearing
        support-buckling surge sway web wheel-bearing wheel-buckling
    """,
}
# Jobs that between them make every check, under both codes. A longer run goes on to fresh ones.
FIRST = {
    beam: [14, 17, 43, 46, 47, 50, 64, 93, 96],
    floor: [1, 3, 4, 12, 19, 40, 41, 51, 52],
    purlin: [14, 17, 28, 35, 42, 47, 64, 69],
    gantry: [37, 40, 44, 47, 48, 57],
}
NEAR = 2


def name_of(kind):
    return kind.__name__.rpartition(".")[2]


def readings_of(kind):
    make, first = getattr(bending_jobs, name_of(kind)), FIRST[kind]

    def random_job(rng, index):
        if index < len(first):
            return make(random.Random(f"0/{first[index]}"), first[index])
        return make(rng, index)

    results = sample(random_job, len(first) * (1 + NEAR), NEAR, bending_jobs.nudge)
    return [bending_jobs.folded(each) for each in read(results, kind.checker)]


@pytest.mark.parametrize("kind", IDS, ids=name_of)
def test_every_ratio_agrees_with_the_second_reading(kind):
    assert_agree(readings_of(kind), IDS[kind].split())


THIN_WEB = {"flange_width": 250, "flange_thickness": 16, "web_depth": 845, "web_thickness": 10, "panels": 0}


def test_shear_on_a_thin_web_which_random_designs_seldom_reach():
    job = {"kind": "beam", "code": "IS800:1984", "span": 5, "udl": 200, "fastening": "welded"}
    result = optisteel.check(job, design={"arrangement": "welded-i", **THIN_WEB})
    assert not disagreements(map(bending_jobs.folded, read([result], beam.checker)))
