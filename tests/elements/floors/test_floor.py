import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import assert_drawn_cleanly, assert_solvers_agree, checks_of, failures, parts_of, quick

import optisteel

FLOOR = {"kind": "floor", "panel": [10, 4], "slab": 120, "dead": 0.75, "live": 5, "series": ["ISLB", "ISMB"]}
DESIGN = {"arrangement": "rolled", "direction": "y", "bays": 4, "secondary": "ISLB 250", "main": "ISMB 600"}
OWN = [optisteel.section(DESIGN[name]).area_mm2 * 7850e-9 * 9.81 for name in ("secondary", "main")]


@pytest.mark.parametrize(("interior", "carried", "counts"), [(True, 4, (4, 1)), (False, 2, (5, 2))])
def test_the_load_runs_from_slab_to_secondary_to_main(interior, carried, counts):
    result = optisteel.check(FLOOR, design=DESIGN, interior=interior)
    found, line = checks_of(result), 1.5 * (2.5 * (0.12 * 25 + 0.75 + 5) + OWN[0])
    assert found["secondary-bending"].demand == pytest.approx(line * 16 / 8, rel=1e-4)
    assert found["main-bending"].demand == pytest.approx(line * carried * 5 + 1.5 * OWN[1] * 12.5, rel=1e-4)
    assert (parts_of(result)["secondary beam"].count, parts_of(result)["main beam"].count) == counts
    assert result.properties["steel_kg_m2"] == pytest.approx(result.mass_kg / 40, abs=1e-3)


def test_a_design_area_load_gets_the_factored_slab():
    direct = optisteel.check(FLOOR, design=DESIGN, dead=None, live=None, area_load=1.5 * 5.75)
    assert direct.utilisation == pytest.approx(optisteel.check(FLOOR, design=DESIGN).utilisation)


def test_no_other_direction_or_spacing_is_lighter():
    framings = [{"direction": "y", "bays": bays} for bays in range(4, 11)]
    framings += [{"direction": "x", "bays": bays} for bays in range(2, 5)]
    masses = [optisteel.design(FLOOR, design=framing).mass_kg for framing in framings]
    assert optisteel.design(FLOOR).mass_kg == min(masses) < max(masses)
    assert optisteel.design(FLOOR, panel=[4, 10]).mass_kg == min(masses)


@quick(6)
@given(
    panel=st.lists(st.integers(3, 11), min_size=2, max_size=2),
    live=st.integers(2, 10),
    interior=st.booleans(),
    code=st.sampled_from(["IS800:2007", "IS800:1984"]),
)
def test_the_sweep_agrees_with_the_referee(**keys):
    assert_solvers_agree({**FLOOR, **keys})


@pytest.mark.parametrize(
    ("check", "keys"),
    [
        ("secondary-bending", {"design.secondary": "ISLB 200"}),
        ("main-bending", {"design.main": "ISMB 500"}),
        ("main-deflection", {"deflection_limit": 900}),
        ("main-max-depth", {"max_depth": 500}),
        ("spacing", {"max_spacing": 2}),
        ("flange-gap", {"panel": [4, 4], "design.bays": 40}),
    ],
)
def test_each_check_can_fail(check, keys):
    assert check in failures(optisteel.check({**FLOOR, "design": DESIGN}, **keys))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"panel": 8}, "two sides"),
        ({"live": None, "dead": None}, "live: missing"),
        ({"live": -2}, "downward"),
        ({"live": "5 kN"}, "not a unit"),
        ({"wind": {"area_load": 1}}, "wind: a floor"),
        ({"area_load": 5}, "cannot be mixed"),
        ({"min_spacing": 4}, "min_spacing"),
        ({"design": {"main": "ISMC 300"}}, "must be one of the I sections"),
    ],
)
def test_bad_input_names_its_cause(keys, words):
    with pytest.raises(optisteel.InputError, match=words):
        optisteel.design(FLOOR, **keys)


@pytest.mark.parametrize("direction", ["x", "y"])
def test_drawings_are_clean(direction, tmp_path):
    views = assert_drawn_cleanly(optisteel.design(FLOOR, design={"direction": direction}), tmp_path)
    low, high = views[0].extent()
    assert high - low == pytest.approx(10_000 + 4000j, abs=600)
