"""What joints, brackets and splices do alike under several load cases."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import optisteel
from tests.connection_cases import (
    assert_cases_act_alone,
    assert_same_answer,
    assert_wind_raises_stresses,
    scaled,
)
from tests.support import assert_solvers_agree, quick

CODES = ["IS800:2007", "IS800:1984"]
JOINT = {"kind": "joint", "thickness": 12, "width": 160}
BRACKET = {"kind": "bracket", "eccentricity": 200}
SPLICE = {"kind": "splice", "upper": "ISHB 300"}

JOINTS = [
    *(
        {**JOINT, "fastening": way, "arrangements": [name]}
        for way in ("bolted", "welded")
        for name in ("lap", "single-cover", "double-cover")
    ),
    {**JOINT, "fastening": "riveted", "arrangements": ["double-cover"], "thickness": [12, 20]},
    {**JOINT, "fastening": "welded", "arrangements": ["double-cover"], "thickness": [12, 20]},
    {**JOINT, "arrangements": ["butt-weld"]},
]
GROUPS = ("fastener-group", "weld-two-sides", "weld-three-sides", "weld-all-round")
BRACKETS = [{**BRACKET, "plane": plane, "arrangements": [name]} for plane in ("in", "out") for name in GROUPS]
ENDS = [{}, {"machined": True}, {"machined": True, "lower": "ISHB 400", "arrangements": ["bearing-plate"]}]
SPLICES = [{**SPLICE, **ends, "fastening": way} for ends in ENDS for way in ("bolted", "welded")]

CASES = {
    "joint": [{"load": 120}, {"load": -150}, {"load": 170, "wind": True}, {"load": -40, "wind": True}],
    "bracket": [{"load": 50}, {"load": -55}, {"load": 71, "wind": True}, {"load": -20, "wind": True}],
    "splice": [
        {"load": 500, "shear": 20},
        {"load": 100, "mz": -30, "shear": -45},
        {"load": -200, "mz": 10, "shear": 30, "wind": True},
        {"load": 600, "mz": 15, "shear": 58, "wind": True},
    ],
}
OVERLOAD = {"joint": 3, "bracket": 2, "splice": 4}


def kind_of(value):
    return value.get("kind", "") if isinstance(value, dict) else None


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("job", JOINTS + BRACKETS + SPLICES, ids=kind_of)
def test_cases_act_as_each_does_alone(job, code):
    job, cases = {**job, "code": code}, CASES[job["kind"]]
    design = optisteel.design(job, cases=cases).design
    assert assert_cases_act_alone(job, cases, design).ok
    assert not assert_cases_act_alone(job, scaled(cases, OVERLOAD[job["kind"]]), design).ok


def random_cases(least, most, count=4, **more):
    case = {"load": st.integers(least, most).filter(bool), **more, "wind": st.booleans()}
    return st.lists(st.fixed_dictionaries(case), min_size=2, max_size=count)


BRACKET_SHOP = {"step": 10, "plate_thicknesses": [8, 12, 16, 20], "bolt_diameters": [16, 20]}
SPLICE_SHOP = {"step": 20, "plate_thicknesses": [8, 12, 50, 63], "bolt_diameters": [20], "weld_sizes": [6, 8]}
SIDEWAYS = {"mz": st.sampled_from([0, 15, -30]), "shear": st.sampled_from([0, 0, 30, -60])}


@pytest.mark.parametrize(
    ("jobs", "narrowed", "cases", "examples"),
    [
        (JOINTS, {"width": 120}, random_cases(-250, 250), 20),
        (BRACKETS, {"shop": BRACKET_SHOP}, random_cases(-150, 150), 16),
        (SPLICES, {"shop": SPLICE_SHOP}, random_cases(-300, 700, 3, **SIDEWAYS), 12),
    ],
    ids=CASES,
)
def test_solvers_agree(jobs, narrowed, cases, examples):
    @quick(examples)
    @given(st.sampled_from(jobs), st.sampled_from(CODES), cases)
    def agree(job, code, drawn):
        assert_solvers_agree({**job, **narrowed, "code": code, "cases": drawn})

    agree()


@pytest.mark.parametrize(
    ("job", "dead", "live", "factored"),
    [
        (JOINT, 60, 80, {"load": 210}),
        (JOINT, -60, -80, {"load": -210}),
        (BRACKET, 20, 40, {"load": 90}),
        ({**BRACKET, "plane": "out"}, 20, 40, {"load": 90}),
        (SPLICE, {"load": 200, "shear": 10}, {"load": 300, "shear": 30}, {"load": 750, "shear": 60}),
    ],
    ids=kind_of,
)
def test_dead_and_live_equal_the_factored_load(job, dead, live, factored):
    assert_same_answer(optisteel.design(job, dead=dead, live=live), optisteel.design(job, **factored))


def on_both_ends(*ids):
    return {f"{end}-{id}" for end in ("upper", "lower") for id in ids}


@pytest.mark.parametrize(
    ("job", "actions", "fastenings"),
    [
        *(
            (job, {"load": 100}, {"weld" if job.get("fastening", "welded") == "welded" else "fasteners"})
            for job in JOINTS
        ),
        (BRACKETS[0], {"load": 60}, {"group-fastener"}),
        *((job, {"load": 60}, {"weld"}) for job in BRACKETS if job["arrangements"] != ["fastener-group"]),
        (SPLICES[0], {"load": 200, "mz": 40, "shear": 50}, on_both_ends("flange-fastener", "web-fastener")),
        (SPLICES[1], {"load": 200, "mz": 40}, on_both_ends("flange-weld")),
    ],
    ids=kind_of,
)
def test_wind_raises_permissible_stresses(job, actions, fastenings):
    assert_wind_raises_stresses(job, actions, fastenings)


FIN_PLATE = {"kind": "beam-connection", "beam": "ISMB 300", "support": "ISHB 300", "to": "column-flange"}


@pytest.mark.parametrize(
    ("job", "slips"),
    [
        (SPLICE, True),
        ({**SPLICE, "friction_grip": True}, False),
        ({**BRACKET, "fastening": "riveted"}, False),
        ({**BRACKET, "fastening": "welded"}, False),
        ({**FIN_PLATE, "fastening": "welded", "arrangements": ["fin-plate"]}, True),
    ],
    ids=kind_of,
)
def test_bolts_in_clearance_holes_slip_when_the_load_reverses(job, slips):
    result = optisteel.design(job, cases=[{"load": 40}, {"load": -20}])
    assert any(item.startswith("slip") for item in result.not_checked) == slips
