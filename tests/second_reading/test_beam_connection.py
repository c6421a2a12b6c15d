"""Every check of a beam connection against a second reading of the rules."""

import pytest
from second_reading import connection_jobs
from second_reading.beam_connection import checker
from second_reading.connection_readings import read, readings_of
from second_reading.connection_variants import nudge, varied
from second_reading.harness import assert_agree, disagreements

import optisteel

IDS = """
    beam-shear beam-width cleat-bending cleat-block cleat-combined cleat-shear edge-distance
    flange-greatest-weld flange-least-weld greatest-edge lap least-depth least-rows max-depth max-width
    notch-bending notch-combined notch-depth notch-length notch-shear plate-bending plate-block
    plate-combined plate-greatest-weld plate-least-weld plate-shear plate-stability plate-weld punching
    root-clearance rotation seat-bending seat-combined seat-fastener seat-greatest-pitch seat-greatest-weld
    seat-grip seat-least-pitch seat-least-weld seat-leg seat-length seat-room seat-shear seat-toe seat-weld
    support-fastener support-greatest-weld support-grip support-least-weld support-shear support-weld
    support-width toe-distance top-cleat-greatest-weld top-cleat-least-weld top-room top-toe web-at-weld
    web-bearing web-block web-buckling web-fastener web-greatest-pitch web-greatest-weld web-grip
    web-least-pitch web-least-weld web-room web-shear web-weld weld-ductility weld-gap
"""
COVERING = [3, 4, 6, 7, 8, 11, 12, 29, 46, 61]
SEAT = {"arrangement": "seat", "section": "ISA 150x115x12", "length": 160, "diameter": 20, "rows": 2}
CLEATS = {"arrangement": "web-cleats", "section": "ISA 90x90x10", "diameter": 16, "rows": 3, "pitch": 110}
TO_THIN_WEB = {
    "kind": "beam-connection",
    "load": 90,
    "beam": "ISMB 400",
    "bolt_grade": "8.8",
    "to": "column-web",
}


def test_every_ratio_of_a_beam_connection_agrees_with_the_second_reading():
    assert_agree(readings_of(varied(connection_jobs.beam_connection), checker, COVERING, nudge), IDS.split())


@pytest.mark.parametrize("design", [SEAT, CLEATS], ids=["seat", "cleats"])
def test_bearing_on_a_thin_web_which_random_designs_seldom_reach(design):
    assert not disagreements([read(optisteel.check(TO_THIN_WEB, support="ISLB 300", design=design), checker)])
