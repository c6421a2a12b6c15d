"""Searches, saved columns and bad input."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import assert_solvers_agree, assert_sound, quick

import optisteel
from optisteel.core.errors import InputError
from optisteel.elements.bases.saved_column import OUTLINES
from optisteel.elements.columns import ARRANGEMENTS

JOB = {"kind": "base", "column": "ISHB 300", "load": 1000}
UNJOINED = {"arrangement": "channels-plated", "section": "ISMC 300", "spacing": 200}
UNJOINED |= {"plate_width": 180, "plate_thickness": 10}
COMMON = {
    "kind": st.just("base"),
    "column": st.sampled_from(["ISHB 200", "ISMB 300", "ISHB 300"]),
    "code": st.sampled_from(["2007", "1984"]),
    "machined": st.booleans(),
    "max_utilisation": st.sampled_from([1, 0.8]),
    "shop": st.just({"step": 25, "anchor_diameters": [20, 30]}),
}


@quick(30)
@given(
    st.fixed_dictionaries(
        {
            **COMMON,
            "arrangements": st.sampled_from(["slab", "gusseted"]),
            "fastening": st.sampled_from(["bolted", "welded", "riveted"]),
            "load": st.sampled_from([-120, 40, 300, 700, 1400]),
            "mz": st.sampled_from([0, 0, 12, -50]),
            "shear": st.sampled_from([0, 35]),
        }
    )
)
def test_the_sweep_agrees_with_the_referee(job):
    assert_solvers_agree(job)


@quick(10)
@given(
    st.fixed_dictionaries(
        {
            **COMMON,
            "load": st.integers(100, 2500),
            "soil_pressure": st.integers(100, 900),
            "design": st.sampled_from([{}, {"tiers": 1}, {"plate_width": 500}, {"top_length": 1.5}]),
        }
    )
)
def test_the_sweep_agrees_with_the_referee_on_grillages(job):
    assert_solvers_agree({**job, "arrangements": ["grillage"], "series": ["ISMB", "ISLB"]})


def test_a_bolted_base_with_a_moment_is_bounded_early():
    result = optisteel.design(JOB, load=500, mz=60, shear=40, arrangements=["gusseted"])
    assert json.loads(result.to_json())["search"]["candidates"] < 700_000


def test_every_column_has_an_outline():
    assert set(OUTLINES) == set(ARRANGEMENTS)


@pytest.mark.parametrize("arrangement", OUTLINES)
def test_a_base_for_every_column(arrangement):
    keys = {"load": 700, "code": "1984"}
    column = optisteel.design("column", length=4, arrangements=[arrangement], **keys)
    result = optisteel.design("base", column=column, mz=10, **keys)
    assert_sound(result)
    assert result.design["plate_width"] > result.properties["column_width_mm"]
    if arrangement != "encased" and "bracing" not in column.design:
        outline = result.properties["column_depth_mm"], result.properties["column_width_mm"]
        assert outline == pytest.approx((column.properties["depth_mm"], column.properties["width_mm"]))


def test_a_saved_column_keeps_its_catalogue_and_is_not_needed_again(tmp_path):
    column = optisteel.design("column", load=900, length=3, catalogue="sp6-1964", arrangements=["rolled"])
    column.save(path := tmp_path / "column.json")
    saved = json.loads(optisteel.design(JOB, column=str(path)).to_json())
    path.unlink()
    assert saved["job"]["column"] == {
        "job": {"kind": "column", "catalogue": "sp6-1964"},
        "design": column.design,
    }
    assert optisteel.check(saved).status == "pass"


def test_continuous_sizes_include_the_thickness():
    stepped, free = (optisteel.design(JOB, shop={"step": step}) for step in (5, 0))
    assert_sound(free)
    assert free.mass_kg < stepped.mass_kg
    assert free.design["plate_thickness"] == pytest.approx(free.properties["thickness_needed_mm"], abs=0.5)


def test_optuna_tunes_the_plate(monkeypatch):
    import optuna

    proposed, suggest = set(), optuna.Trial.suggest_float
    monkeypatch.setattr(
        optuna.Trial,
        "suggest_float",
        lambda trial, key, *ends: proposed.add(key) or suggest(trial, key, *ends),
    )
    assert_sound(optisteel.design(JOB, solver="milp-optuna", arrangements=["slab"]))
    assert proposed == {"plate_length", "plate_width", "plate_thickness"}


@pytest.mark.parametrize(("by", "rows"), [("arrangement", 3), ("grade", 5), ("fastening", 3), ("code", 2)])
def test_compare(by, rows):
    table = optisteel.compare(JOB, by=by, soil_pressure=250, shop={"step": 20})
    assert [result.ok for result in table["result"]] == [True] * rows


@pytest.mark.parametrize("arrangement", ["slab", "gusseted", "grillage"])
def test_check_needs_only_the_plate_and_anchors(arrangement):
    sizes = {
        "plate_length": 600,
        "plate_width": 450,
        "plate_thickness": 40,
        "anchors": 4,
        "anchor_diameter": 20,
    }
    job = {**JOB, "soil_pressure": 200, "design": {"arrangement": arrangement, **sizes}}
    assert optisteel.check(job).status == "pass"
    assert optisteel.check(job, load=None).capacity_kN > 0


def test_a_tube_takes_welded_gussets():
    assert "weld" in optisteel.design(JOB, column="SHS 150x150x6", load=500, arrangements=["gusseted"]).design


def test_a_plate_that_cannot_fit_is_infeasible():
    result = optisteel.design(JOB, max_width=200)
    assert result.status == "infeasible"
    assert "max_width" in result.relax


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"load": 0}, "load"),
        ({"mz": float("nan")}, "mz"),
        ({"column": None}, "column: missing"),
        ({"column": 300}, "column: must be"),
        ({"column": "ISHB 301"}, "column: There is no section"),
        ({"column": "ISMC 300"}, "column: .* no column by itself"),
        ({"column": {"job": {"kind": "joint"}, "design": {}}}, "column: .*not of a column"),
        ({"column": {"status": "infeasible", "job": {}, "design": {}}}, "column: .*does not comply"),
        (
            {"column": {"job": {}, "design": {"arrangement": "two-i", "section": "ISMB 300"}}},
            "design.spacing",
        ),
        (
            {"column": {"job": {}, "design": {"arrangement": "hollow", "section": "ISMB 300"}}},
            "cannot be made",
        ),
        ({"column": {"job": {}, "design": UNJOINED}}, "do not reach"),
        ({"concrete": "M5"}, "concrete"),
        ({"design": {"anchors": 3}}, "design.anchors"),
        ({"design": {"anchor_diameter": 21}}, "design.anchor_diameter"),
        ({"design": {"angle": "ISMB 300"}}, "design.angle"),
        ({"rules": {"effective_area": True}, "mz": 5}, "rules.effective_area"),
        ({"rules": {"effective_area": True}, "code": "1984"}, "rules.effective_area"),
        ({"arrangements": ["grillage"]}, "soil_pressure"),
        ({"arrangements": ["grillage"], "soil_pressure": 200, "mz": 5}, "mz"),
        ({"arrangements": ["gusseted"], "column": "SHS 150x150x6", "fastening": "bolted"}, "fastening"),
    ],
)
def test_bad_input_names_its_key(keys, message):
    with pytest.raises(InputError, match=message):
        optisteel.design(JOB, **keys)
