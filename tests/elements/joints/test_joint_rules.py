"""Each rule of a joint, against arithmetic done here."""

from math import pi, sqrt

import pytest

import optisteel
from optisteel.core.errors import InputError
from optisteel.elements.kinds import merged
from tests.support import checks_of, failures, parts_of

PLATES = {"kind": "joint", "load": 200, "thickness": 12, "width": 160}
LAP = {**PLATES, "design": {"arrangement": "lap", "diameter": 20, "rows": 3, "per_row": 2, "pitch": 60}}
BUTT = merged(LAP, {"design": {"arrangement": "double-cover", "cover_thickness": 8}})
WELDED_LAP = {**PLATES, "design": {"arrangement": "lap", "weld": 10}}
COVERS = {
    "arrangement": "double-cover",
    "cover_thickness": 8,
    "weld": 6,
    "cover_width": 120,
    "lap_length": 60,
}
WELDED_BUTT = {**PLATES, "design": COVERS}
BUTT_WELD = {**PLATES, "design": {"arrangement": "butt-weld"}}
RIVETED = {"code": "IS800:1984", "fastening": "riveted"}
M20 = 400 * 245 / sqrt(3) / 1.25e3
FILLET = 0.7 * 410 / sqrt(3) / 1.25e3


def checked(job, changes=None):
    return optisteel.check(merged(job, changes or {}))


@pytest.mark.parametrize(
    ("job", "changes", "id", "kilonewtons"),
    [
        (LAP, {}, "fasteners", 6 * M20),
        (BUTT, {"design.end_distance": 50}, "fasteners", 12 * M20),
        (LAP, {"bolt_grade": "10.9", "design.end_distance": 35}, "fasteners", 6 * 35 / 66 * 2 * 240 * 0.41),
        (LAP, {"design.rows": 8}, "fasteners", 16 * M20 * (1.075 - 420 / 4000)),
        (LAP, {"thickness": 60}, "fasteners", 6 * M20 * 8 / (3 + 120 / 20)),
        (BUTT, {"thickness": [12, 22]}, "fasteners", 12 * M20 * (1 - 0.125)),
        (BUTT, {"friction_grip": True}, "fasteners", 12 * 0.2 * 0.7 * 800 * 245 / 1.25e3),
        (LAP, {**RIVETED, "site": True}, "fasteners", 6 * 0.09 * pi * 21.5**2 / 4),
        (LAP, {}, "plate-tension", 0.9 * 116 * 12 * 0.41 / 1.25),
        (LAP, {"shop.holes": "punched"}, "plate-tension", 0.9 * 112 * 12 * 0.41 / 1.25),
        (BUTT, {}, "cover-tension", 0.9 * 116 * 16 * 0.41 / 1.25),
        (LAP, {"load": -200}, "plate-compression", 160 * 12 * 0.25 / 1.1),
        # The corner block: one face 160 long with 2.5 holes, and 120 across with 1.5.
        (LAP, {"design.end_distance": 40}, "plate-block-shear", 12 * (105 * 0.2952 / sqrt(3) + 30 / 1.1)),
        (WELDED_LAP, {}, "weld", 2 * 140 * 10 * FILLET),
        (WELDED_BUTT, {}, "weld", 2 * 228 * 6 * FILLET),
        (WELDED_BUTT, {"design.lap_length": 945}, "weld", 2 * 1998 * 6 * FILLET * 0.9),
        (BUTT_WELD, {}, "weld", 1920 * 0.25 / 1.1),
        (BUTT_WELD, {"site": True}, "weld", 1920 * 0.25 / 1.5),
        (BUTT_WELD, {"site": True, "code": "IS800:1984"}, "weld", 1920 * 0.12),
    ],
)
def test_strengths(job, changes, id, kilonewtons):
    assert checks_of(checked(job, changes))[id].capacity == pytest.approx(kilonewtons, rel=1e-4)


BREAKS = [
    (LAP, {"load": 900}, {"fasteners", "plate-tension", "plate-block-shear"}),
    (BUTT, {"load": 900}, {"cover-tension", "cover-block-shear"}),
    (BUTT, {"load": -900}, {"plate-compression", "cover-compression"}),
    (BUTT, {"load": 900, "thickness": [12, 14]}, {"thicker-plate-tension", "thicker-plate-block-shear"}),
    (LAP, {"design.pitch": 45}, {"least-pitch"}),
    (LAP, {"design.pitch": 150}, {"greatest-pitch"}),
    (BUTT, {"design.pitch": 100, "load": -200}, {"greatest-pitch"}),
    (LAP, {"design.pattern": "staggered", "design.pitch": 24}, {"least-pitch"}),
    (LAP, {"design.gauge": 45}, {"least-gauge"}),
    (LAP, {"design.gauge": 0}, {"least-gauge"}),
    (LAP, {"design.gauge": 100}, {"edge-distance"}),
    (LAP, {"width": 700, "design.gauge": 310}, {"greatest-gauge", "greatest-edge"}),
    (LAP, {"design.end_distance": 30}, {"end-distance"}),
    (LAP, {"design.end_distance": 150}, {"greatest-end"}),
    (LAP, {"thickness": 90}, {"grip"}),
    (LAP, {"design": {"pattern": "diamond", "rows": 2, "per_row": 1}}, {"pattern-rows", "pattern-width"}),
    (LAP, {"load": 20, "design.rows": 1}, {"minimum-force"}),
    (WELDED_LAP, {"load": 500}, {"weld", "plate-tension"}),
    (WELDED_LAP, {"design.weld": 12, "design.lap_length": 40}, {"joint-greatest-weld", "lap-length"}),
    (WELDED_LAP, {"design.weld": 4}, {"joint-least-weld"}),
    (WELDED_LAP, {"width": 50}, {"weld-length"}),
    (WELDED_BUTT, {"load": 600}, {"weld", "cover-tension", "plate-block-shear"}),
    (WELDED_BUTT, {"design.cover_width": 150}, {"weld-room"}),
    (BUTT_WELD, {"load": 400, "site": True}, {"weld"}),
]


@pytest.mark.parametrize(("job", "changes", "ids"), BREAKS)
def test_each_check_can_fail(job, changes, ids):
    assert checked(job).ok
    assert ids <= failures(checked(job, changes))


@pytest.mark.parametrize(
    ("job", "changes", "id"),
    [
        (
            LAP,
            {"load": 30, "width": 70, "thickness": 8, "design": {"rows": 1, "per_row": 1}},
            "two-fasteners",
        ),
        (BUTT, {"design.arrangement": "single-cover"}, "cover-thickness"),
        (WELDED_LAP, {"design.weld": 6}, "end-throat"),
    ],
)
def test_habits_only_warn_on_a_given_size(job, changes, id):
    result = checked(job, changes)
    assert result.ok
    assert any(id in warning for warning in result.warnings)


def test_the_minimum_force_can_be_waived_and_is_not_in_1984():
    light = merged(LAP, {"load": 20, "design.rows": 1})
    assert checks_of(checked(light))["minimum-force"].demand == pytest.approx(0.3 * 1920 * 0.25 / 1.1, 1e-4)
    assert checked(light, {"rules.minimum_force": False}).ok
    assert checked(light, {"code": "IS800:1984"}).ok


def test_check_assumes_a_chain_and_reports_capacity_and_efficiency_without_a_load():
    result = checked(LAP, {"load": None})
    assert result.design["pattern"] == "chain"
    assert result.capacity_kN == pytest.approx(6 * M20, 1e-4)
    assert result.properties["efficiency_pct"] == pytest.approx(600 * M20 / (1920 * 0.25 / 1.1), 1e-4)
    assert "efficiency 62.2 %" in str(result)
    assert any(item.startswith("eccentricity") for item in result.not_checked)


def test_an_eccentric_joint_in_compression_warns():
    assert "hold it in line" in checked(LAP, {"load": -200}).warnings[0]
    assert not checked(BUTT, {"load": -200}).warnings


def test_mass_counts_overlap_covers_packs_and_fasteners():
    lap = parts_of(checked(LAP, {"design.end_distance": 40}))
    butt = parts_of(checked(BUTT, {"design.end_distance": 40, "thickness": [12, 20]}))
    assert lap["overlap"].mass_kg == pytest.approx(160 * 12 * 200 * 7.85e-6)
    assert butt["cover"].mass_kg == pytest.approx(2 * 160 * 8 * 400 * 7.85e-6)
    assert butt["pack"].mass_kg == pytest.approx(160 * 8 * 200 * 7.85e-6)
    assert (lap["joint bolt"].count, butt["joint bolt"].count) == (6, 12)
    assert parts_of(checked(WELDED_BUTT))["cover weld"].mass_kg == pytest.approx(4 * 240 * 18 * 7.85e-6, 1e-4)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"load": 0}, "load"),
        ({"load": float("nan")}, "load"),
        ({"thickness": 0}, "thickness"),
        ({"thickness": [8, 10, 12]}, "thickness"),
        ({"width": None}, "width"),
        ({"width": 10}, "width"),
        ({"max_depth": 50}, "max_depth"),
        ({"series": ["ISMB"]}, "series"),
        ({"design.pattern": "spiral"}, "pattern"),
        ({"design.rows": None}, "design.rows"),
        ({"design.cover_thickness": 8}, "design.cover_thickness"),
        ({"design.weld": 6}, "design.weld"),
        ({"design": {"arrangement": "butt-weld"}, "fastening": "bolted"}, "fastening"),
    ],
)
def test_bad_input_names_the_key(changes, key):
    with pytest.raises(InputError, match=key):
        checked(LAP, changes)
