"""Groups against sums over points, and plates and prying against hand formulas."""

import json
import math

import numpy as np
import pytest
from support import assert_working_recomputes, checks_of, parts_of

import optisteel
from optisteel.elements.brackets.layout import fastener_positions, weld_lines

GRID = {"arrangement": "fastener-group", "rows": 5, "per_row": 2, "pitch": 70, "gauge": 100, "diameter": 20}
WELDS = ("weld-two-sides", "weld-three-sides", "weld-all-round")


def checked(design, **keys):
    result = optisteel.check("bracket", **{"load": 100, "eccentricity": 250, **keys}, design=design)
    assert_working_recomputes(result)
    return result


def pieces(lines, each=4000):
    """Welds cut into short pieces: their middles and lengths."""
    share = (np.arange(each)[:, None] + 0.5) / each
    points = [np.add(line[:2], share * np.subtract(line[2:], line[:2])) for line in lines]
    return np.vstack(points), np.repeat([math.dist(line[:2], line[2:]) / each for line in lines], each)


def in_plane(points, weights, load, load_line):
    """The greatest reaction, of a set that is shown to balance the load."""
    x, y = (points - np.average(points, axis=0, weights=weights)).T
    turn = load * (load_line - np.average(points[:, 0], weights=weights)) / (weights @ (x**2 + y**2))
    up, across = load / weights.sum() + turn * x, -turn * y
    assert weights @ (up * points[:, 0] - across * points[:, 1]) == pytest.approx(load * load_line, abs=1)
    return np.hypot(up, across).max()


def normal(points, weights, moment):
    """The greatest of a plane of forces with this moment about x, none about y and no resultant."""
    basis = np.column_stack([np.ones(len(points)), points])
    return np.abs(basis @ np.linalg.solve((basis.T * weights) @ basis, [0, 0, moment])).max()


@pytest.mark.parametrize(("rows", "per_row"), [(5, 2), (4, 1), (1, 3), (3, 4)])
def test_a_grid_and_its_list_match_the_sum_over_fasteners(rows, per_row):
    design = {**GRID, "rows": rows, "per_row": per_row}
    points = np.array([[100 * (i - (per_row - 1) / 2), 70 * j] for i in range(per_row) for j in range(rows)])
    expected = in_plane(points, np.ones(len(points)), 100, 250)
    as_grid = checked({**design, "plate_thickness": 12})
    as_list = checked({"positions": fastener_positions(design), "diameter": 20, "plate_thickness": 12})
    assert checks_of(as_grid)["group-fastener"].demand == pytest.approx(expected, abs=1e-3)
    for id in ("group-fastener", "plate-bending", "plate-shear", "plate-free-edge"):
        assert checks_of(as_list)[id].ratio == pytest.approx(checks_of(as_grid)[id].ratio)


@pytest.mark.parametrize("eccentricity", [10, 300])
def test_any_list_of_fasteners(eccentricity):
    positions = [[0, 0], [90, 10], [20, 85], [130, 120], [60, 200]]
    result = checked({"positions": positions, "diameter": 20}, eccentricity=eccentricity)
    expected = in_plane(np.array(positions), np.ones(5), 100, eccentricity)
    assert result.properties["fastener_force_kN"] == pytest.approx(expected, abs=1e-3)
    again = optisteel.check(json.loads(result.to_json()))
    assert again.design["positions"] == positions
    assert again.utilisation == result.utilisation


@pytest.mark.parametrize("arrangement", WELDS)
@pytest.mark.parametrize("plane", ["in", "out"])
def test_weld_groups_match_the_sum_over_pieces(arrangement, plane):
    width = 180 if plane == "in" else 20
    design = {"arrangement": arrangement, "weld": 8, "weld_depth": 250, "weld_width": width}
    lines = weld_lines(plane, design)
    points, lengths = pieces(lines)
    if plane == "in":
        expected = in_plane(points, lengths, 1e5, 250)
    else:
        expected = math.hypot(normal(points, lengths, 25e6), 1e5 / lengths.sum())
    results = [checked(each, plane=plane) for each in (design, {"weld_lines": lines, "weld": 8})]
    for result in results:
        assert result.properties["weld_force_N_per_mm"] == pytest.approx(expected, rel=1e-3)
        assert parts_of(result)["plate weld"].length_mm == pytest.approx(
            lengths.sum() + 16 * (4 - len(lines))
        )
    if plane == "in":
        named, listed = (checks_of(result)["plate-shear"].demand for result in results)
        assert named == pytest.approx(listed)


def test_any_list_of_weld_lines():
    lines = [[0, 0, 0, 260], [0, 260, 120, 260], [40, 0, 150, 90]]
    points, lengths = pieces(lines)
    design = {"weld_lines": lines, "weld": 8}
    force = checked(design).properties["weld_force_N_per_mm"]
    assert force == pytest.approx(in_plane(points, lengths, 1e5, 250), rel=1e-3)
    pull, shear = normal(points, lengths, 25e6), in_plane(points, lengths, 1e5, 0)
    result = checked(design, plane="out")
    assert checks_of(result)["weld"].demand == pytest.approx(math.sqrt(pull**2 + 3 * shear**2), rel=1e-3)
    assert json.loads(result.to_json())["design"]["weld_lines"] == lines


TEE = {**GRID, "rows": 9, "plate_thickness": 12, "weld": 8, "end_plate_thickness": 12, "edge_distance": 35}


def tee_pull(moment):
    """Nine rows at 70 and 35 from the ends, turning about h / 7, with the pressure's share by statics."""
    heights = 35 + 70 * np.arange(9)
    axis = heights[-1] / 7
    y = np.maximum(heights - axis, 0)
    return moment * y[-1] / (2 * y @ (y + 2 / 3 * axis))


@pytest.mark.parametrize(("code", "relief"), [("IS800:2007", 1), ("IS800:1984", 1.5)])
def test_tension_prying_and_shear_together(code, relief):
    listed = {key: size for key, size in TEE.items() if key not in ("rows", "per_row", "pitch", "gauge")}
    pull, span, lever = tee_pull(300e3 * 250), 50 - 6 - 8, 1.1 * 12 * math.sqrt(2 * 280 / 250)
    prying = span / (2 * lever) * (pull - 2 * 1.5 * 280 * 70 * 12**4 / (27 * lever * span**2) / relief)
    shear, tension = 300e3 / 18, pull + prying
    if code == "IS800:2007":
        together = math.hypot(shear / (45264 * (1.075 - 560 / 4000)), tension / 68544)
    else:
        together = max(tension / (120 * 245), (shear / (80 * 314.16) + tension / (120 * 245)) / 1.4)
    for design in (TEE, {**listed, "positions": fastener_positions(TEE)}):
        checks = checks_of(checked(design, plane="out", load=300, code=code))
        assert checks["group-tension"].demand == pytest.approx(tension / 1e3, abs=1e-3)
        assert checks["group-combined"].ratio == pytest.approx(together, rel=1e-3)
        at_toe, at_hole = (pull * span - prying * lever) / 70, prying * lever / (70 - 22)
        assert checks["end-plate-bending"].demand == pytest.approx(6 * max(at_toe, at_hole) / 144, rel=0.011)


def test_a_thick_end_plate_does_not_prise_but_a_thin_support_does():
    thick = {**TEE, "end_plate_thickness": 32}
    assert checked(thick, plane="out", load=300).properties["prying_kN"] == 0
    assert checked(thick, plane="out", load=300, support="ISHB 200").properties["prying_kN"] > 10


@pytest.mark.parametrize("keys", [{"friction_grip": True}, {"fastening": "riveted"}])
def test_clamped_groups_turn_about_their_centroid(keys):
    y = 70 * np.arange(-4, 5)
    pull = checked(TEE, plane="out", **keys).properties["fastener_tension_kN"]
    assert pull == pytest.approx(100 * 250 * 280 / (2 * y @ y), abs=1e-3)


def test_the_plate():
    result = checked({**GRID, "plate_thickness": 10, "edge_distance": 35})
    checks, holes = checks_of(result), 70 * np.arange(-2, 3)
    inertia = 10 * 350**3 / 12 - sum(10 * 22**3 / 12 + 10 * 22 * holes**2)
    assert checks["plate-bending"].capacity == pytest.approx(inertia / 175 * 250 / 1.1 / 1e6, rel=1e-4)
    assert checks["plate-shear"].capacity == pytest.approx(0.9 * 2400 * 0.41 / 1.25 / 3**0.5, rel=1e-4)
    critical = math.pi / 625 * math.sqrt(2e5 * 350e3 / 12 * 2e5 / 2.6 * 350e3 / 3)
    yielding = 250 * 10 * 350**2 / 6
    phi = 0.5 * (1 + 0.49 * (math.sqrt(yielding / critical) - 0.2) + yielding / critical)
    buckling = yielding / 1.1 / (phi + math.sqrt(phi**2 - yielding / critical))
    assert checks["plate-free-edge"].capacity == pytest.approx(buckling / 1e6, rel=1e-3)
    # From 35 behind the back line of bolts to 25 past the load.
    assert parts_of(result)["bracket plate"].mass_kg == pytest.approx(360 * 350 * 10 * 7850e-9)


def test_a_narrow_group_shears_the_plate_by_more_than_the_load():
    result = checked({**GRID, "rows": 1}, load=10)
    assert checks_of(result)["plate-shear"].demand == pytest.approx(10 * 250 / 100)


@pytest.mark.parametrize("plane", ["in", "out"])
@pytest.mark.parametrize("design", [TEE, GRID, {"arrangement": WELDS[1], "weld": 6, "weld_depth": 250}])
def test_capacity_is_the_load_that_just_passes(design, plane):
    if plane == "in":
        design = GRID if "rows" in design else {**design, "weld_width": 150}
    unloaded = optisteel.check("bracket", eccentricity=250, plane=plane, design=design)
    assert unloaded.status == "pass"
    for factor, status in ((0.999, "pass"), (1.001, "fail")):
        assert optisteel.check(unloaded, load=factor * unloaded.capacity_kN).status == status


def test_without_a_load_the_plate_matches_the_group():
    points = np.array(fastener_positions(GRID))
    capacity = optisteel.check("bracket", eccentricity=250, design=GRID).capacity_kN
    assert capacity == pytest.approx(45.264 / in_plane(points, np.ones(10), 1, 250), rel=1e-3)


def test_a_top_bolt_spreads_its_pull_no_further_than_the_end_of_the_plate():
    sizes = {"pitch": 110, "gauge": 100, "plate_depth": 510, "plate_thickness": 20, "weld": 12}
    result = checked({**GRID, **sizes, "end_plate_thickness": 20}, plane="out", fy=250)
    strip = 35 + (50 - 10 - 12) * math.tan(math.radians(60))
    assert checks_of(result)["plate-tension"].capacity == pytest.approx(strip * 20 * 250 / 1.1e3, rel=2e-3)


def test_prying_by_a_thin_support_bends_the_end_plate_at_its_holes():
    sizes = {"pitch": 50, "gauge": 80, "plate_thickness": 12, "weld": 6, "end_plate_thickness": 12}
    result = checked({**GRID, **sizes}, plane="out", support="ISMC 300", load=150)
    lever = 1.1 * optisteel.section("ISMC 300").web_mm * math.sqrt(2 * 280 / 250)
    moment = result.properties["prying_kN"] * 1e3 * lever / (50 - 22)
    assert checks_of(result)["end-plate-bending"].demand == pytest.approx(6 * moment / 12**2, rel=1e-3)


def test_holes_to_one_side_move_the_neutral_axis_of_the_plate():
    levels = np.array([0, 120, 180, 240])
    design = {"positions": [[x, y] for x in (-50, 50) for y in levels.tolist()], "diameter": 20}
    result = checked({**design, "plate_thickness": 12, "plate_depth": 310})
    y = np.arange(-34.95, 275, 0.1)
    y = y[np.abs(y[:, None] - levels).min(axis=1) > 11]
    modulus = 12 * 0.1 * np.sum((y - y.mean()) ** 2) / max(y.mean() + 35, 275 - y.mean())
    assert checks_of(result)["plate-bending"].capacity == pytest.approx(modulus * 250 / 1.1e6, rel=1e-3)


def test_a_long_weld_is_no_stronger_for_being_listed_in_pieces():
    ends = [[0, 0, 100, 0], [0, 840, 100, 840]]
    for uprights in ([[0, 0, 0, 840]], [[0, 0, 0, 420], [0, 420, 0, 840]]):
        strength = checks_of(checked({"weld_lines": uprights + ends, "weld": 5}))["weld"].capacity
        assert strength == pytest.approx(3.5 * 189.37 * (1.2 - 0.2 * 840 / (150 * 3.5)), rel=1e-4)
