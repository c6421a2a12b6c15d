import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import assert_drawn_cleanly, assert_solvers_agree, assert_sound, checks_of, failures, quick

import optisteel

SITE = {"kind": "truss", "spacing": 4, "dead": 0.15, "eaves_height": 6, "wind_speed": 47}
FAN = {**SITE, "span": 10, "rise": 2.5, "arrangements": ["fan"]}
BARS = [[1, 2], [2, 3], [3, 4], [1, 5], [5, 6], [6, 4], [2, 5], [3, 6], [2, 6], [3, 5]]
CROSSED = {
    **SITE,
    "nodes": [[0, 0], [2, 0], [4, 0], [6, 0], [2, 1], [4, 1]],
    "bars": BARS,
    "top_chord": [1, 5, 6, 4],
    "bottom_chord": [1, 2, 3, 4],
}


@pytest.fixture(scope="module")
def fan():
    return optisteel.design(FAN)


def sections(result):
    return {member["section"] for member in result.design["members"].values()}


def test_a_design_is_sound_and_carries_its_own_weight(fan, tmp_path):
    assert fan.status == "optimal"
    assert_sound(fan)
    assert_drawn_cleanly(fan, tmp_path)
    assert len(str(fan).splitlines()) <= 24
    facts = fan.properties
    assert facts["own_mass_kg"][0] <= facts["truss_kg"] <= facts["own_mass_kg"][1]
    assert facts["truss_kg"] + facts["purlins_kg"] + facts["shoes_kg"] == pytest.approx(fan.mass_kg, abs=0.01)
    assert f"{fan.mass_kg / 40:.2f} kg/m2" in fan.summary


def test_a_web_passes_as_a_strut_under_the_forces_that_the_result_states(fan):
    bar = next(bar for bar in fan.properties["bars"] if bar["member"] == "web-1")
    length = math.dist(*(fan.properties["nodes_mm"][node - 1] for node in bar["nodes"])) / 1e3
    cases = [{"load": bar["compression_kN"]}, {"load": -bar["tension_kN"], "wind": True}]
    alone = optisteel.check(
        "strut", length=length, gusset=8, cases=cases, design=fan.design["members"]["web-1"]
    )
    for check in alone.checks:
        assert checks_of(fan)[f"web-1-{check.id}"].ratio == pytest.approx(check.ratio, rel=2e-3)


def test_the_sliding_shoe_agrees_with_a_separate_calculation(fan):
    shoe, reaction, checks = fan.design["slide"], fan.properties["reactions"]["slide"], checks_of(fan)
    pressure = reaction["down_kN"] * 1e3 / (shoe["length"] * shoe["width"])
    pull = reaction["uplift_kN"] * 1e3 / 4
    expected = {
        "bearing": pressure / (0.45 * 20),
        "plate": pressure * (shoe["width"] - 8) ** 2 / 8 / (1.2 * 250 / 1.1 * shoe["thickness"] ** 2 / 6),
        "anchor-bond": pull / (math.pi * shoe["anchor_diameter"] * 1.2 * shoe["embedment"]),
    }
    for id, ratio in expected.items():
        assert checks[f"slide-{id}"].ratio == pytest.approx(ratio, rel=1e-3)


def test_the_limits_bind_and_cost_steel(fan):
    assert len(sections(fan)) > 1
    one = optisteel.design(FAN, max_sections=1)
    assert len(sections(one)) == 1
    limit = 1.2 * 10_000 / checks_of(fan)["deflection"].demand
    stiff = optisteel.design(FAN, deflection_limit=limit)
    assert 0.9 < checks_of(stiff)["deflection"].ratio <= 1
    assert min(one.mass_kg, stiff.mass_kg) > fan.mass_kg
    assert failures(optisteel.check(fan, max_sections=1, deflection_limit=limit)) == {
        "sections",
        "deflection",
    }


def test_each_component_can_fail(fan):
    changes = {
        "design.members.rafter.section": "ISA 50x50x5",
        "design.members.tie-2.section": "ISA 90x90x6",
        "design.purlins": [{"arrangement": "channel", "section": "ISMC 75", "sag_rods": 0}],
        "design.hinge": {"length": 40, "width": 20, "thickness": 3, "weld": 12, "embedment": 20},
    }
    shoe = ("length", "width", "bearing", "plate-uplift", "anchor-bond", "embedment", "weld-room", "gusset")
    failed = failures(optisteel.check(fan, **changes))
    assert failed >= {
        "rafter-compression-bending",
        "tie-one-section",
        "purlin-uplift",
        *(f"hinge-{id}" for id in shoe),
    }


def test_compare_ranks_every_type_and_design_finds_its_first(tmp_path):
    job = {**SITE, "span": 9, "rise": 2.25, "fastening": "welded", "purlin_spacing": 1.8}
    rows = list(optisteel.compare(job).result)
    steel = [row.properties["steel_kg_m2"] for row in rows]
    assert (len(rows), steel) == (7, sorted(steel))
    assert optisteel.design(job).mass_kg == rows[0].mass_kg
    assert_drawn_cleanly(next(row for row in rows if row.design["arrangement"] == "north-light"), tmp_path)


@quick(2)
@given(st.integers(6, 12), st.sampled_from(["1984", "2007"]), st.sampled_from(["riveted", "welded"]))
def test_the_solvers_agree(span, code, fastening):
    job = {**SITE, "span": span, "rise": span / 4, "code": code, "fastening": fastening, "max_sections": 2}
    assert assert_solvers_agree({**job, "arrangements": ["fink"]}).status == "optimal"


def test_an_indeterminate_truss_is_feasible_and_a_determinate_one_optimal():
    crossed = optisteel.design(CROSSED)
    assert crossed.status == "feasible"
    assert_sound(crossed)
    assert optisteel.design(CROSSED, bars=BARS[:-1]).status == "optimal"


@pytest.mark.parametrize("ridge", [1, 1.5])
def test_a_rafter_that_only_its_purlins_load_is_held_as_a_strut(ridge):
    """The end posts take what reaches the eaves, so the rafters' mean force under gravity is nil."""
    bars = [[1, 2], [2, 3], [4, 5], [5, 6], [1, 4], [2, 5], [3, 6], [1, 5], [5, 3]]
    nodes = [[0, 0], [3, 0], [5, 0], [0, 1], [3, ridge], [5, 1]]
    result = optisteel.design(
        SITE, nodes=nodes, bars=bars, top_chord=[4, 5, 6], bottom_chord=[1, 2, 3], purlins=["hollow"]
    )
    assert checks_of(result)["rafter-slenderness"].capacity == 180
    assert "rafter-buckling-z" in checks_of(result)
    # Of the two purlins between the joints, one pushes down the slope against the lower end.
    panel, tube = math.hypot(3, ridge - 1), optisteel.section(result.design["purlins"][0]["section"])
    purlin = 1.5 * 4 * ((0.15 * panel + (0.015 + 0.75) * 3) / 3 + tube.mass_kg_per_m * 9.81e-3)
    pushed = result.properties["bars"][2]["compression_kN"]
    assert pushed == pytest.approx(purlin * (ridge - 1) / panel, rel=2e-3)


def test_tension_in_one_panel_does_not_relieve_another_that_has_none():
    """The left panel of this level rafter has no force. The right one hangs on a diagonal, and has."""
    bars = [[1, 2], [2, 3], [4, 5], [5, 6], [1, 4], [2, 5], [3, 6], [1, 5], [2, 6]]
    nodes = [[0, 0], [3, 0], [6, 0], [0, 1], [3, 1], [6, 1]]
    job = {**SITE, "nodes": nodes, "bars": bars, "top_chord": [4, 5, 6], "bottom_chord": [1, 2, 3]}
    result = optisteel.design(job, wind_speed=55, cpi=0.7, purlins=["hollow"])
    facts, tube = result.properties, optisteel.section(result.design["purlins"][0]["section"])
    purlin = 1.5 * 4 * facts["uplift_kN_m2"] - 0.9 * 4 * (0.165 + tube.mass_kg_per_m * 9.81e-3)
    # Two purlins, each 1 m from a joint.
    assert checks_of(result)["rafter-lateral-buckling"].demand == pytest.approx(purlin * 1, rel=1e-3)


def test_what_stops_every_design_is_named():
    result = optisteel.design(FAN, max_depth=40)
    assert (result.status, result.reason) == ("infeasible", "fan: no angle passes as rafter.")


@pytest.mark.parametrize(
    ("job", "message"),
    [
        ({**CROSSED, "bars": BARS[:-2]}, "mechanism"),
        # Enough bars by count, but the middle panel has no diagonal.
        ({**CROSSED, "bars": [*BARS[:-2], [1, 4]]}, "mechanism"),
        ({**CROSSED, "bars": [*BARS, [1, 9]]}, "bars: there is no node 9"),
        ({**CROSSED, "top_chord": [1, 6, 4]}, "top_chord: no bar joins"),
        ({**CROSSED, "span": 6}, "span and rise follow from nodes"),
        ({**SITE, "span": 10}, "rise: missing"),
        ({**FAN, "rise": 6}, "rise is too great"),
        ({**FAN, "dead": 0}, "dead: "),
        ({**FAN, "wind": -1}, "wind: a truss takes only"),
        ({**FAN, "wind_code": 1987, "k4": 1.15}, "k4: "),
        ({**FAN, "eaves_height": 55}, "k2: "),
        ({**FAN, "design": {"members": {"rafer": {}}}}, "Did you mean 'rafter'"),
        ({**FAN, "design": {"members": {"tie": {"section": "ISMC 100"}}}}, "design.members.tie"),
        ({**FAN, "design": {"hinge": {"colour": 1}}}, "design.hinge"),
    ],
)
def test_bad_input_names_its_cause(job, message):
    with pytest.raises(optisteel.InputError, match=message):
        optisteel.design(job)


def test_check_adds_no_lugs_to_an_end_that_is_given():
    """A lug would take the outstand's share from these two bolts, and so let them pass."""
    roof = {**FAN, "dead": 1, "spacing": 5, "wind_speed": 33, "shop": {"lugs": True}}
    design = optisteel.design(roof, shop={"lugs": False}).design
    tie = {"section": "ISA 90x90x8", "diameter": 16, "fasteners": 2}
    result = optisteel.check(
        roof, design=design | {"members": design["members"] | {"tie": tie, "tie-2": tie}}
    )
    assert "lug" not in result.design["members"]["tie"]
    assert "tie-end-fastener" in failures(result)


def test_check_needs_every_section():
    with pytest.raises(optisteel.InputError, match="Missing: rafter, tie"):
        optisteel.check(FAN)


def test_a_truss_is_priced_and_is_not_called_the_cheapest(fan):
    rates = {"section_per_kg": 70, "per_bolt": 40}
    priced = optisteel.design(FAN, objective="cost", rates=rates)
    bolts = sum(part.count for part in fan.parts if part.product == "fastener")
    assert priced.cost == pytest.approx(70 * fan.mass_kg + 40 * bolts)
    assert priced.lower_bound_cost == pytest.approx(70 * fan.mass_kg)
    assert (priced.status, priced.lower_bound_kg) == ("feasible", None)


def test_a_search_with_the_winners_sizes_fixed_finds_it_again():
    """It needs its own weight against uplift, so it fails in the lighter bands that are tried first."""
    winner = optisteel.design(FAN, wind_speed=55, cpi=0.7)
    again = optisteel.design({**winner.job, "design": winner.design})
    assert again.mass_kg == pytest.approx(winner.mass_kg, abs=0.01)
