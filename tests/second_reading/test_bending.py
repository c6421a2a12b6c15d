"""Beams, floors, purlins, gantries and beam connections against their second readings."""

import random

import pytest
from second_reading import beam, beam_connection, bending_jobs, floor, gantry, purlin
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
    beam_connection: """
        beam-shear beam-width cleat-bending cleat-block cleat-combined cleat-shear edge-distance
        flange-greatest-weld flange-least-weld greatest-edge lap least-depth least-rows max-depth max-width
        notch-bending notch-combined notch-depth notch-length notch-shear plate-bending plate-block
        plate-combined plate-greatest-weld plate-least-weld plate-shear plate-stability plate-weld punching
        root-clearance rotation seat-bending seat-combined seat-fastener seat-greatest-pitch
        seat-greatest-weld seat-grip seat-least-pitch seat-least-weld seat-leg seat-length seat-room
        seat-shear seat-toe seat-weld support-fastener support-greatest-weld support-grip support-least-weld
        support-shear support-weld support-width toe-distance top-cleat-greatest-weld top-cleat-least-weld
        top-room top-toe web-at-weld web-bearing web-block web-buckling web-fastener web-greatest-pitch
        web-greatest-weld web-grip web-least-pitch web-least-weld web-room web-shear web-weld weld-ductility
        weld-gap
    """,
}
# Jobs that between them make every check, under both codes. A longer run goes on to fresh ones.
FIRST = {
    beam: [14, 17, 43, 46, 47, 50, 64, 93, 96],
    floor: [1, 3, 4, 12, 19, 40, 41, 51, 52],
    purlin: [14, 17, 28, 35, 42, 47, 64, 69],
    gantry: [37, 40, 44, 47, 48, 57],
    beam_connection: [25, 59, 65, 85, 87, 0, 2, 4, 6, 10],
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
SEAT = {"arrangement": "seat", "section": "ISA 150x115x12", "length": 160, "diameter": 20, "rows": 2}
CLEATS = {"arrangement": "web-cleats", "section": "ISA 90x90x10", "diameter": 16, "rows": 3, "pitch": 110}
TO_THIN_WEB = {
    "kind": "beam-connection",
    "load": 90,
    "beam": "ISMB 400",
    "bolt_grade": "8.8",
    "to": "column-web",
}


@pytest.mark.parametrize(
    ("kind", "job"),
    [
        (beam, {"kind": "beam", "code": "IS800:1984", "span": 5, "udl": 200, "fastening": "welded",
                "design": {"arrangement": "welded-i", **THIN_WEB}}),
        (beam_connection, {**TO_THIN_WEB, "support": "ISLB 300", "design": SEAT}),
        (beam_connection, {**TO_THIN_WEB, "support": "ISLB 300", "design": CLEATS}),
    ],
    ids=["shear on a thin web", "seat on a thin web", "cleats on a thin web"],
)  # fmt: skip
def test_rules_that_random_designs_seldom_reach(kind, job):
    assert not disagreements(map(bending_jobs.folded, read([optisteel.check(job)], kind.checker)))
