import json

import pytest
from support import assert_sound, checks_of

import optisteel
from optisteel import InputError

JOB = {"kind": "column", "length": 4, "design": {"arrangement": "rolled", "section": "ISHB 300"}}
OLD = {**JOB, "code": "IS800:1984"}


def loads(result):
    return {case["name"]: case["load"] for case in result.cases}


def test_table_4_with_wind_both_ways_and_earthquake_apart():
    result = optisteel.check(JOB, dead=100, live=60, wind=80, seismic=50, reversible=["wind"])
    assert loads(result) == {
        "1.5 DL + 1.5 LL": 240,
        "1.5 DL": 150,
        "1.2 DL + 1.2 LL + 0.6 WL": 240,
        "1.2 DL + 1.2 LL + 1.2 WL": 288,
        "1.5 DL + 1.5 WL": 270,
        "0.9 DL + 1.5 WL": 210,
        "1.2 DL + 1.2 LL - 0.6 WL": 144,
        "1.2 DL + 1.2 LL - 1.2 WL": 96,
        "1.5 DL - 1.5 WL": 30,
        "0.9 DL - 1.5 WL": -30,
        "1.2 DL + 1.2 LL + 0.6 EL": 222,
        "1.2 DL + 1.2 LL + 1.2 EL": 252,
        "1.5 DL + 1.5 EL": 225,
        "0.9 DL + 1.5 EL": 165,
    }
    checks = checks_of(result)
    assert (checks["buckling-y"].case, checks["buckling-y"].demand) == ("1.2 DL + 1.2 LL + 1.2 WL", 288)
    assert (checks["tension"].case, checks["tension"].demand) == ("0.9 DL - 1.5 WL", 30)
    assert checks["slenderness-y"].case == ""


def test_dead_load_that_relieves_live_load_is_taken_at_0_9():
    assert loads(optisteel.check(JOB, dead=-100, live=300))["0.9 DL + 1.5 LL"] == 360


def test_the_1984_increase_is_a_third_on_steel_unless_wind_is_the_main_load():
    def buckling(**keys):
        return checks_of(optisteel.check(OLD, **keys))["buckling-y"]

    plain, windy = buckling(load=400), buckling(dead=400, wind=300)
    assert (windy.case, windy.demand) == ("DL + WL", 700)
    assert windy.capacity == pytest.approx(plain.capacity * 4 / 3, abs=0.01)
    assert buckling(dead=400, wind=100).case == "DL"
    assert buckling(dead=200, wind=500).capacity == plain.capacity
    assert buckling(dead=200, wind=500, rules={"stress_increase": "always"}).capacity == windy.capacity
    assert buckling(dead=400, wind=300, rules={"stress_increase": "never"}).capacity == plain.capacity


@pytest.mark.parametrize(
    ("fastening", "check"), [("riveted", "lacing-fastener"), ("welded", "end-plate-weld")]
)
def test_the_1984_increase_is_a_quarter_on_fastenings(fastening, check):
    job = {
        "kind": "column",
        "code": "IS800:1984",
        "length": 6,
        "fastening": fastening,
        "dead": 400,
        "wind": 380,
    }
    result = optisteel.design(job, arrangements="two-i", bracings="single-lacing")
    assert_sound(result)
    plain = optisteel.check(result, dead=None, wind=None, load=400)
    assert checks_of(result)[check].capacity == pytest.approx(
        1.25 * checks_of(plain)[check].capacity, abs=0.01
    )


@pytest.mark.parametrize(
    ("keys", "limit", "why"),
    [
        ({"dead": 10, "wind": 50}, 180, "dead and imposed"),
        ({"dead": -10, "wind": 50}, 250, "only with wind"),
        ({"cases": [{"load": 50, "wind": True}]}, 250, "only with wind"),
        ({"dead": -100, "wind": 10}, 400, "never in compression"),
    ],
)
def test_the_slenderness_limit_follows_the_cases(keys, limit, why):
    check = checks_of(optisteel.check(JOB, **keys))["slenderness-y"]
    assert check.capacity == limit
    assert why in check.title


def test_dead_load_counts_at_its_least_against_a_live_moment():
    base = {"kind": "base", "column": "ISHB 300", "arrangements": "slab"}
    result = optisteel.design(base, dead=400, live={"mz": 60})
    alone = optisteel.check(result, dead=None, live=None, load=0.9 * 400, mz=1.5 * 60)
    anchors = checks_of(result)["anchor-tension"]
    assert anchors.case == "0.9 DL + 1.5 LL"
    assert anchors.demand == pytest.approx(checks_of(alone)["anchor-tension"].demand)
    assert "0.9 DL + 1.5 LL" not in loads(optisteel.check(JOB, dead={"load": 400, "mz": 60}, live=100))


def test_a_friction_grip_bolt_keeps_a_factor_of_1_2_against_slip_in_wind():
    job = {"kind": "joint", "code": "IS800:1984", "friction_grip": True, "width": 200, "thickness": 12}
    result = optisteel.design(job, dead=40, wind=35, design={"arrangement": "lap", "diameter": 20})
    # An M20 of class 8.8 is tightened to 0.7 x 800 MPa on 245 mm2.
    bolts = checks_of(result)["fasteners"]
    assert bolts.capacity / result.properties["fasteners"] == pytest.approx(
        0.2 * 0.7 * 800 * 245 / 1.2 / 1e3, rel=1e-3
    )


def test_a_wind_post_gets_no_increase():
    assert [case["stress_increase"] for case in optisteel.check(OLD, dead=5, wind={"mz": 100}).cases] == [
        1
    ] * 2


def test_an_override_keeps_a_loads_other_actions_and_a_unit_serves_both_ends():
    job = optisteel.check({**JOB, "live": {"load": 250, "mz": "[10, 5] tm"}}, live=300).job
    assert job["live"] == {"load": 300, "mz": pytest.approx([98.0665, 49.03325])}


def test_each_code_combines_the_same_unfactored_loads():
    rows = optisteel.compare(JOB, by="code", dead=300, live=100).set_index("code").result
    assert [max(loads(rows[code]).values()) for code in ("IS800:2007", "IS800:1984")] == [600, 400]


def test_loads_on_the_command_line(run):
    arguments = ["design", "column", "--length", 4, "--arrangements", "rolled", "--json"]
    outcome = run(
        *arguments, "--dead", "30 t", "--wind", 40, "--set", "wind.mz=[25, -10]", "--reversible", "wind"
    )
    job = json.loads(outcome.out)["job"]
    assert (job["dead"], job["wind"]) == (pytest.approx(294.2, abs=0.01), {"load": 40, "mz": [25, -10]})
    assert json.loads(run(*arguments, "--load", 500, "--mz", "40,-20").out)["job"]["mz"] == [40, -20]
    assert (
        json.loads(run(*arguments, "--cases", '[{name = "A", load = 5, mz = 2}]').out)["cases"][0]["name"]
        == "A"
    )


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"load": 100, "dead": 50}, "load and dead cannot be mixed"),
        ({"mz": 10, "dead": 50}, "mz and dead cannot be mixed"),
        ({"dead": 50, "cases": [{"load": 1}]}, "dead and cases"),
        ({"dead": 300, "seismic": 40, "reversible": ["wind"]}, "no wind load to reverse"),
        ({"load": 5, "mz": "1,200 kNm"}, "two ways"),
        ({"load": 5, "shear": 50}, "give that moment"),
        ({"dead": 0}, "every action is zero"),
        ({"wind": {"lod": 3}}, "wind.lod: unknown key. Did you mean 'load'"),
        ({"cases": []}, "cases: must be a list"),
        ({"cases": [{"load": 1}, {"load": "x"}]}, "in number 2, load"),
        ({"cases": [{"name": "A", "load": 1}, {"name": "A", "load": 2}]}, "two are named 'A'"),
        ({"load": 5, "mz": [1, 2, 3]}, "mz: must be one moment, or two"),
        ({"load": 5, "mz": "12,5"}, "two ways"),
        ({"load": 5, "mz": float("nan")}, "mz: must be a finite"),
    ],
)
def test_bad_loads_name_their_cause(keys, message):
    with pytest.raises(InputError, match=message):
        optisteel.check(JOB, **keys)
