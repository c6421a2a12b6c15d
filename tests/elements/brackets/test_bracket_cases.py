"""Brackets under several load cases, beyond what every connection shares."""

import pytest

import optisteel
from tests.connection_cases import (
    assert_cases_act_alone,
)
from tests.support import assert_working_recomputes, checks_of, failures

BRACKET = {"kind": "bracket", "eccentricity": 200}
TOP_HEAVY = [[x, y] for x in (-45, 45) for y in (0, 140, 200, 260)]


def test_wind_raises_a_bolts_tension_by_a_quarter():
    job = {**BRACKET, "plane": "out", "code": "IS800:1984"}
    usual = optisteel.design(job, load=60)
    windy = optisteel.check(job, cases=[{"load": 60, "wind": True}], design=usual.design)
    capacity = checks_of(usual)["group-tension"].capacity
    assert checks_of(windy)["group-tension"].capacity == pytest.approx(1.25 * capacity, abs=2e-3)


def test_wind_does_not_put_off_prying():
    sizes = {"rows": 5, "pitch": 70, "gauge": 100, "diameter": 20, "plate_thickness": 12, "weld": 8}
    design = {"arrangement": "fastener-group", **sizes, "end_plate_thickness": 12}
    job = {**BRACKET, "plane": "out", "code": "IS800:1984", "design": design}
    usual, windy = optisteel.check(job, load=60), optisteel.check(job, cases=[{"load": 60, "wind": True}])
    assert windy.properties["prying_kN"] == usual.properties["prying_kN"] > 0
    assert_working_recomputes(windy)


@pytest.mark.parametrize("fastening", ["bolted", "riveted"])
def test_uplift_turns_a_list_of_fasteners_over(fastening):
    job = {**BRACKET, "plane": "out", "fastening": fastening}
    sizes = {"diameter": 16, "plate_thickness": 16, "end_plate_thickness": 16, "weld": 8, "plate_length": 240}
    design = {**sizes, "positions": TOP_HEAVY}
    both = assert_cases_act_alone(job, [{"load": 100}, {"load": -100}], design)
    turned = optisteel.check(job, load=100, design={**sizes, "positions": [[x, -y] for x, y in TOP_HEAVY]})
    tension = checks_of(both)["group-tension"]
    assert (tension.case, tension.ratio) == ("C1", pytest.approx(checks_of(turned)["group-tension"].ratio))
    assert failures(both) == failures(turned)
    assert any(item.startswith("hold-down") for item in both.not_checked)
