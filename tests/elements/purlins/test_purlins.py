import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import assert_drawn_cleanly, assert_solvers_agree, checks_of, failures, parts_of, quick

import optisteel

ROOF = {"kind": "purlin", "span": 4, "spacing": 1.5, "slope": 20, "dead": 0.2, "live": 0.55, "wind": -1.2}
CHANNEL = {"arrangement": "channel", "section": "ISMC 125", "sag_rods": 1}
ANGLE = {"arrangement": "angle", "section": "ISA 100x75x6"}
COS, SIN = math.cos(math.radians(20)), math.sin(math.radians(20))


def test_a_channel_agrees_with_a_separate_calculation():
    checks = checks_of(optisteel.check(ROOF, design={**CHANNEL, "rod_diameter": 12}))
    channel = optisteel.section("ISMC 125")
    dead = 0.2 * 1.5 + channel.mass_kg_per_m * 9.80665e-3
    vertical = 1.5 * (dead + 0.55 * COS * 1.5)
    major = min(channel.zpz_mm3, 1.2 * channel.zez_mm3) * 250 / 1.1
    minor = 1.2 * channel.zey_mm3 * 250 / 1.1
    expected = vertical * (COS * 4000**2 / 8 / major + SIN * 2000**2 / 8 / minor)
    assert (checks["bending"].ratio, checks["bending"].case) == (
        pytest.approx(expected, 1e-4),
        "1.5 DL + 1.5 LL",
    )

    euler = math.pi**2 * 2e5 / 4000**2
    critical = math.sqrt(euler * channel.iyy_mm4 * (76900 * channel.it_mm4 + euler * channel.iw_mm6))
    slender = math.sqrt(1.1 * major / critical)
    phi = 0.5 * (1 + 0.21 * (slender - 0.2) + slender**2)
    buckled = major / (phi + math.sqrt(phi**2 - slender**2))
    lifted = (1.5 * 1.2 * 1.5 - 0.9 * dead * COS) * 4000**2 / 8 / buckled
    assert checks["uplift"].ratio == pytest.approx(lifted + 0.9 * dead * SIN * 2000**2 / 8 / minor, 1e-4)
    assert checks["uplift"].case == "0.9 DL + 1.5 WL"
    assert checks["deflection"].demand == pytest.approx(5 * 1.8 * 4000**4 / 384 / 2e5 / channel.izz_mm4, 1e-3)
    assert checks["sag-rod"].demand == pytest.approx(1.25 * vertical * SIN * 2 * 12 / 1.5, 1e-3)


def test_the_empirical_rule_gives_the_textbook_modulus():
    job = {"kind": "purlin", "span": 4, "spacing": 1.4, "slope": 25, "load": 4.07, "self_weight": False}
    result = optisteel.check(job, code="1984", design=ANGLE)
    assert result.ok
    assert checks_of(result)["bending"].demand == pytest.approx(9860, rel=1e-3)


@pytest.mark.parametrize("keys", [{"code": "2007"}, {"slope": 31}, {"grade": "E350"}, {"restraint": "ends"}])
def test_an_angle_is_used_only_where_the_rule_applies(keys):
    assert optisteel.design(ROOF, code="1984", arrangements=["angle"]).ok
    result = optisteel.design({**ROOF, "code": "1984", **keys}, arrangements=["angle"])
    assert result.status == "infeasible"
    assert "empirical rule" in result.reason


def test_wind_raises_no_stress_unless_asked():
    usual, raised = (
        checks_of(optisteel.check(ROOF, code="1984", design=CHANNEL, rules={"stress_increase": way}))[
            "uplift"
        ]
        for way in ("auto", "always")
    )
    assert usual.ratio == pytest.approx(raised.ratio * 4 / 3, 1e-4)


def test_two_winds_are_each_as_bad_as_alone():
    both, up, down = (
        checks_of(optisteel.check(ROOF, wind=wind, design=CHANNEL)) for wind in ([0.9, -1.2], -1.2, 0.9)
    )
    assert both["uplift"].ratio == up["uplift"].ratio
    assert both["bending"].ratio == down["bending"].ratio > up["bending"].ratio


def test_a_case_in_full_matches_its_combination():
    case = {"area_load": 0.9 * 0.2, "normal_load": 1.5 * -1.2, "wind": True}
    alone = optisteel.check(ROOF, dead=None, live=None, wind=None, cases=[case], design=CHANNEL)
    assert (
        checks_of(alone)["uplift"].ratio == checks_of(optisteel.check(ROOF, design=CHANNEL))["uplift"].ratio
    )


@pytest.mark.parametrize(
    ("design", "keys", "failing"),
    [
        (CHANNEL, {"live": 40}, {"bending", "shear", "deflection", "sag-rod"}),
        (CHANNEL, {"span": 7}, {"uplift", "uplift-slenderness"}),
        (CHANNEL, {"span": 5.5, "restraint": "ends"}, {"bending-slenderness"}),
        (CHANNEL, {"max_depth": 100, "max_width": 50}, {"max-depth", "max-width"}),
        (
            ANGLE,
            {"span": 7, "code": "1984"},
            {"bending", "least-depth", "least-width", "uplift", "slenderness"},
        ),
        (
            {**CHANNEL, "arrangement": "hollow", "section": "SHS 100x100x4"},
            {"fy": 1000, "fu": 1100},
            {"tube-wall"},
        ),
    ],
)
def test_each_check_can_fail(design, keys, failing):
    assert failures(optisteel.check({**ROOF, **keys}, design=design)) >= failing


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"seismic": 1}, "seismic"),
        ({"dead": None}, "dead"),
        ({"live": {"load": 3}}, "live"),
        ({"wind": [1, 2, 3]}, "wind"),
        ({"load": 5}, "cannot be mixed"),
        ({"spacing": 1400}, "spacing"),
        ({"slope": float("nan")}, "slope"),
        ({"design": {"sag_rods": 0, "rod_diameter": 12}}, "rod_diameter"),
    ],
)
def test_bad_input_is_named(keys, named):
    with pytest.raises(optisteel.InputError, match=named):
        optisteel.design({**ROOF, **keys})


@quick(8)
@given(
    st.fixed_dictionaries(
        {
            "span": st.floats(2, 8),
            "slope": st.floats(0, 50),
            "wind": st.floats(-2, 1),
            "code": st.sampled_from(["2007", "1984"]),
            "supports": st.sampled_from(["simple", "continuous"]),
            "restraint": st.sampled_from(["full", "ends"]),
            "series": st.sampled_from([["ISMC"], ["ISLB", "ISJC"], ["RHS"]]),
        }
    )
)
def test_the_solvers_agree(keys):
    assert_solvers_agree({**ROOF, **keys})


@pytest.mark.parametrize("design", [ANGLE, {**CHANNEL, "sag_rods": 2}])
def test_a_purlin_is_drawn_with_its_rods(design, tmp_path):
    result = optisteel.check(ROOF, code="1984", design=design)
    plan = assert_drawn_cleanly(result, tmp_path)[-1]
    rods = parts_of(result).get("sag rod")
    assert sum(shape.layer == "fastener" for shape in plan.shapes) == (rods.count if rods else 0)


@pytest.mark.parametrize("code", ["IS800:2007", "IS800:1984"])
def test_a_flange_too_slender_to_leave_a_modulus_fails(code):
    """Wholly plastic, the section carries 480 kNm about y-y, and the load down the slope gives 1250."""
    design = {"arrangement": "rolled", "section": "WPB 300x300x69.80", "sag_rods": 0}
    job = {"span": 2, "spacing": 1, "slope": 75, "load": 5200, "fy": 1000, "fu": 1100, "code": code}
    assert not checks_of(optisteel.check("purlin", design=design, **job))["bending"].ok


def test_a_case_with_suction_and_pressure_takes_its_full_weight_with_the_pressure():
    def checks(*winds):
        cases = [{"area_load": 0.3, "normal_load": wind} for wind in winds]
        return checks_of(optisteel.check(ROOF, dead=None, live=None, wind=None, cases=cases, design=CHANNEL))

    together, apart = checks([-1.5, 0.6]), checks(-1.5, 0.6)
    for name in ("bending", "uplift"):
        assert together[name].ratio == pytest.approx(apart[name].ratio)
