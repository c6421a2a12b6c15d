"""Splices under several load cases, beyond what every connection shares."""

import optisteel
from tests.support import checks_of, failures

SPLICE = {"kind": "splice", "upper": "ISHB 300"}


def test_machined_ends_help_in_compression_but_not_in_uplift():
    job = {**SPLICE, "machined": True, "code": "IS800:1984"}
    cases = [{"name": "down", "load": 600}, {"name": "up", "load": -400}]
    checks = checks_of(optisteel.design(job, cases=cases))
    found = [
        (checks[id].case, checks[id].demand) for id in ("end-bearing", "plate-compression", "plate-tension")
    ]
    assert found == [("down", 600), ("down", 600 / 4), ("up", 400 / 2)]
    lighter = optisteel.design(job, load=600).design
    assert "upper-flange-fastener" in failures(optisteel.check(job, cases=cases, design=lighter))
