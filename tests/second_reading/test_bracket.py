"""Every check of a bracket against a second reading of the rules."""

from second_reading import connection_jobs
from second_reading.bracket import checker
from second_reading.connection_readings import readings_of
from second_reading.connection_variants import nudge, varied
from second_reading.harness import assert_agree

IDS = """
    edge-distance end-plate-bending fastener-count greatest-edge greatest-gauge greatest-pitch
    group-combined group-fastener group-grip group-tension lap least-pitch max-depth max-width
    plate-bearing plate-bending plate-combined plate-free-edge plate-greatest-weld plate-least-weld
    plate-depth plate-length plate-shear plate-tension root-clearance side-weld-spacing side-welds
    support-edges support-width weld weld-clearance weld-length
"""
COVERING = [0, 4, 6, 15, 38, 49, 121, 123]


def test_every_ratio_of_a_bracket_agrees_with_the_second_reading():
    assert_agree(readings_of(varied(connection_jobs.bracket), checker, COVERING, nudge), IDS.split())
