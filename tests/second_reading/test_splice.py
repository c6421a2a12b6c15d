"""Every check of a splice against a second reading of the rules."""

from second_reading import connection_jobs
from second_reading.connection_readings import readings_of
from second_reading.connection_variants import nudge, varied
from second_reading.harness import assert_agree
from second_reading.splice import checker

IDS = """
    bearing-plate-bending bearing-plate-fastener bearing-plate-grip bearing-plate-shear butting-pitch
    cleat-room edge-distance end-bearing end-distance flange-greatest-pitch flange-least-pitch
    greatest-end-distance greatest-gauge least-gauge lower-flange-block-shear lower-flange-compression
    lower-flange-fastener lower-flange-greatest-weld lower-flange-grip lower-flange-least-weld
    lower-flange-tension lower-flange-weld lower-lap lower-ledge lower-plate-block-shear
    lower-root-clearance lower-section lower-shear lower-web-fastener lower-web-greatest-weld
    lower-web-grip lower-web-holes lower-web-least-weld max-depth max-width pack-greatest-weld
    pack-least-weld plate-compression plate-cover plate-edge plate-greatest-edge plate-tension
    root-clearance toe-distance upper-flange-block-shear upper-flange-compression upper-flange-fastener
    upper-flange-greatest-weld upper-flange-grip upper-flange-least-weld upper-flange-tension
    upper-flange-weld upper-lap upper-ledge upper-plate-block-shear upper-root-clearance upper-section
    upper-shear upper-web-fastener upper-web-greatest-weld upper-web-grip upper-web-holes
    upper-web-least-weld web-greatest-edge web-greatest-pitch web-greatest-weld web-lap web-least-pitch
    web-least-weld web-pack web-plate-bending web-plate-shear web-room web-weld web-weld-length
"""
COVERING = [1, 7, 11, 16, 19, 33, 134]


def test_every_ratio_of_a_splice_agrees_with_the_second_reading():
    assert_agree(readings_of(varied(connection_jobs.splice), checker, COVERING, nudge), IDS.split())
