"""Every check can fail, and bad input names its key."""

import pytest
from support import checks_of, failures

import optisteel
from optisteel import InputError

JOB = {"kind": "bracket", "load": 100, "eccentricity": 200, "support": "ISHB 300"}
GRID = {"arrangement": "fastener-group", "rows": 5, "per_row": 2, "pitch": 70, "gauge": 100, "diameter": 20}
LAP = {"arrangement": "weld-three-sides", "weld": 6, "weld_depth": 300, "weld_width": 150}
SOUND = {
    "bolted": {**JOB, "design": {**GRID, "plate_thickness": 12}},
    "tee": {**JOB, "plane": "out", "design": {**GRID, "plate_thickness": 12, "end_plate_thickness": 16}},
    "lap": {**JOB, "design": {**LAP, "plate_thickness": 12}},
    "butt": {**JOB, "plane": "out", "design": {**LAP, "weld_width": 12}},
    "lines": {**JOB, "design": {"weld": 8, "weld_lines": [[-50, 0, -50, 300], [50, 0, 50, 300]]}},
}
BREAKS = [
    ("bolted", {"load": 900}, "group-fastener plate-bending plate-shear plate-combined plate-free-edge"),
    ("bolted", {"design.plate_length": 290}, "plate-length plate-bearing"),
    ("bolted", {"design.rows": 1, "design.per_row": 1}, "fastener-count group-fastener"),
    ("bolted", {"design.pitch": 45}, "least-pitch"),
    ("bolted", {"design.pitch": 150}, "greatest-pitch"),
    ("bolted", {"design.gauge": 310}, "greatest-gauge support-width"),
    ("bolted", {"design.gauge": 55}, "root-clearance"),
    ("bolted", {"design.per_row": 3, "design.gauge": 70}, "root-clearance"),
    ("bolted", {"support": "ISMC 150"}, "root-clearance"),
    ("bolted", {"design.edge_distance": 30}, "edge-distance"),
    ("bolted", {"design.plate_depth": 600}, "greatest-edge"),
    ("bolted", {"design.plate_thickness": 150}, "group-grip"),
    ("bolted", {"max_depth": 300, "max_width": 300}, "max-depth max-width"),
    ("tee", {"load": 1500}, "group-tension group-combined end-plate-bending weld plate-tension"),
    ("tee", {"design.gauge": 60, "design.weld": 8}, "weld-clearance"),
    ("lap", {"load": 400}, "weld"),
    ("lap", {"design.weld": 4}, "plate-least-weld"),
    ("lap", {"design.weld": 12}, "plate-greatest-weld"),
    ("lap", {"design.weld_width": 30}, "lap"),
    ("lap", {"design.weld_width": 245}, "support-width"),
    ("lap", {"design.arrangement": "weld-all-round"}, "support-edges"),
    (
        "lap",
        {"design.arrangement": "weld-all-round", "design.weld_width": 250},
        "plate-greatest-weld",  # on the flange's thin toe
    ),
    ("butt", {"load": 400}, "weld"),
    ("lines", {"design.weld_lines": [[0, 0, 0, 300], [50, 0, 70, 0]]}, "weld-length"),
    ("lines", {"design.weld_lines": [[-15, 0, -15, 300], [15, 0, 15, 300]]}, "lap"),
    ("lines", {"design.plate_depth": 250}, "plate-depth"),
    ("lines", {"plane": "out", "design.weld_lines": [[-100, 0, 100, 0]]}, "weld"),
]


@pytest.mark.parametrize("name", SOUND)
def test_sound_brackets_pass(name):
    assert optisteel.check(SOUND[name]).status == "pass"


@pytest.mark.parametrize(("name", "changes", "ids"), BREAKS)
def test_each_check_can_fail(name, changes, ids):
    result = optisteel.check(SOUND[name], **changes)
    assert set(ids.split()) <= failures(result)
    assert result.to_json()


def test_no_check_is_left_unbroken():
    made = {id for job in SOUND.values() for id in checks_of(optisteel.check(job))}
    assert made <= {id for _, _, ids in BREAKS for id in ids.split()}


@pytest.mark.parametrize(("beside", "pitch"), [(60, 160 / 1.5), (80, 160)])
def test_a_listed_line_keeps_to_the_greatest_pitch_unless_staggered_with_a_near_one(beside, pitch):
    design = {"diameter": 20, "positions": [[0, 0], [0, 160], [beside, 80]]}
    result = optisteel.check("bracket", load=10, eccentricity=200, design=design)
    assert checks_of(result)["greatest-pitch"].demand == pytest.approx(pitch, abs=1e-3)


def test_short_side_welds_bind_the_search_but_only_warn_on_given_sizes():
    given = optisteel.check(SOUND["lap"], load=50, **{"design.arrangement": "weld-two-sides"})
    assert given.ok
    assert "side-welds" in given.warnings[0]
    found = optisteel.design(JOB, load=50, arrangements=["weld-two-sides"]).design
    assert found["weld_width"] >= found["weld_depth"]


def test_side_welds_are_at_most_sixteen_thicknesses_apart():
    job = {"kind": "bracket", "load": 100, "eccentricity": 100, "arrangements": ["weld-two-sides"]}
    found = optisteel.design(job).design
    assert found["weld_depth"] <= 16 * found["plate_thickness"]
    given = optisteel.check(
        job, design={"weld": 6, "weld_depth": 250, "weld_width": 250, "plate_thickness": 14}
    )
    assert any("250 against 224" in each and "side-weld-spacing" in each for each in given.warnings)


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"eccentricity": 0}, "eccentricity"),
        ({"eccentricity": 0.25}, "0.25 m"),
        ({"eccentricity": None}, "eccentricity"),
        ({"load": float("nan")}, "load"),
        ({"plane": "sideways"}, "plane"),
        ({"series": ["ISHB"]}, "series"),
        ({"support": "ISA 100x100x8"}, "support"),
        ({"design.diameter": 17}, "design.diameter"),
        ({"design.positions": [[0, 0]]}, "design.positions"),
        ({"design.positions": "0, 0"}, "design.positions"),
        ({"design.positions": [[0, 0], [0, 0]]}, "twice"),
        ({"design.positions": [[0, 0], [1, float("inf")]]}, "design.positions"),
        ({"design.positions": [[0, 0], [0, 80]], "design.rows": 2}, "design.rows"),
        ({"design.positions": [[50, 0], [50, 80]], "plane": "out"}, "partner"),
        ({"design.per_row": 4, "plane": "out"}, "design.per_row"),
        ({"design.weld_lines": [[0, 0, 0, 0]]}, "no length"),
        ({"design.weld_lines": [[0, 0, 100]]}, "design.weld_lines"),
        ({"design.weld_lines": [[0, 0, 0, 100], [0, 150, 0, 50]]}, "overlap"),
        ({"design.weld_width": 20, "design.plate_thickness": 12, "plane": "out"}, "design.weld_width"),
        ({"design.arrangement": "weld-all-round", "fastening": "bolted"}, "fastening"),
    ],
)
def test_bad_input_names_its_key(changes, named):
    with pytest.raises(InputError, match=named):
        optisteel.design(JOB, **changes)
