"""Every check of a base against a second reading of the rules."""

import random
from functools import cache

from second_reading.base import checker
from second_reading.base_block import block
from second_reading.base_jobs import base_job, nudge
from second_reading.connection_readings import read
from second_reading.harness import assert_agree, sample

IDS = """
    anchor-bond anchor-combined anchor-edge anchor-embedment anchor-room anchor-tension angle-combined
    angle-fastener angle-tension base-shear bearing bottom-bending bottom-crippling bottom-flange
    bottom-gap bottom-length bottom-room bottom-shear bottom-web column-weld effective-area
    flange-block-shear flange-fastener flange-greatest-pitch flange-grip flange-least-pitch flange-room
    foot-weld gusset-bending gusset-height gusset-outstand gusset-shear gusset-thickness gusset-weld
    least-weld leg-room max-depth max-width plate-beams plate-compression plate-flange plate-inside
    plate-length plate-projection plate-sides plate-span plate-tension plate-toe plate-width row-room
    soil top-bending top-crippling top-crossing top-flange top-gap top-length top-room top-shear top-web
    web-weld
"""
# These seeds come first: between them they have every check and every column.
COVERING = [36, 41, 66, 75, 77, 80, 91, 93, 138, 141, 155, 176, 179, 190, 213]


@cache
def results():
    def job(rng, index):
        if index < len(COVERING):
            return base_job(random.Random(COVERING[index]), COVERING[index])
        return base_job(rng, index)

    return sample(job, few=3 * len(COVERING), near=2, nudge=nudge)


def test_every_ratio_of_a_base_agrees_with_the_second_reading():
    assert_agree([read(each, checker) for each in results()], IDS.split())


def test_the_concrete_block_agrees_with_the_second_reading():
    footed = [each for each in results() if each.job.get("soil_pressure") and "tiers" not in each.design]
    assert footed
    for result in footed:
        sizes = tuple(result.properties[f"block_{side}_mm"] for side in ("length", "width", "depth"))
        assert sizes == block(result.job, result.design), result.job | {"design": result.design}
