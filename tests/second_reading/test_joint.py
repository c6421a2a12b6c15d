"""Every check of a joint against a second reading of the rules."""

from second_reading import connection_jobs
from second_reading.connection_readings import readings_of
from second_reading.connection_variants import nudge, varied
from second_reading.harness import assert_agree
from second_reading.joint import checker

IDS = """
    cover-block-shear cover-compression cover-tension cover-thickness edge-distance end-distance
    end-throat fasteners greatest-edge greatest-end greatest-gauge greatest-pitch grip
    joint-greatest-weld joint-least-weld lap-length least-gauge least-pitch minimum-force
    other-plate-block-shear other-plate-tension pattern-rows pattern-width plate-block-shear
    plate-compression plate-tension thicker-plate-block-shear thicker-plate-compression
    thicker-plate-tension two-fasteners weld weld-length weld-room
"""
COVERING = [0, 4, 13, 16, 77]


def test_every_ratio_of_a_joint_agrees_with_the_second_reading():
    assert_agree(readings_of(varied(connection_jobs.joint), checker, COVERING, nudge), IDS.split())
