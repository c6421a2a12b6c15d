"""Joints under several load cases, beyond what every connection shares."""

import optisteel
from tests.support import checks_of, failures

JOINT = {"kind": "joint", "thickness": 12, "width": 160}


def test_a_small_reversal_brings_the_pitch_limit_for_compression():
    design = {"arrangement": "lap", "diameter": 20, "rows": 3, "per_row": 2, "pitch": 110}
    job = {**JOINT, "thickness": 8, "design": design}
    assert optisteel.check(job, dead=60).ok
    result = optisteel.check(job, dead=60, wind=-50)
    assert failures(result) == {"greatest-pitch"}
    pitch = checks_of(result)["greatest-pitch"]
    assert (pitch.capacity, pitch.case) == (12 * 8, "0.9 DL + 1.5 WL")
    assert {"slip", "buckling of the plates"} <= {item.split(":")[0] for item in result.not_checked}
