"""Each strength against a separate calculation, and each check made to fail."""

from math import pi, sqrt

import pytest
from support import checks_of, failures, parts_of

import optisteel

BEAM = {"kind": "beam", "span": 6, "udl": 30, "restraint": "full", "self_weight": False, "fy": 250}
ROLLED = {"arrangement": "rolled", "section": "ISMB 400"}
PLATED = {**ROLLED, "arrangement": "plated", "plate_width": 180, "plate_thickness": 10}
GIRDER = {"arrangement": "welded-i", "flange_width": 300, "flange_thickness": 20}
GIRDER |= {"web_depth": 1000, "web_thickness": 8}
OLD = {"code": "IS800:1984"}
# ISMB 400, as the handbooks print it.
ZE, ZP, IZ, DESIGN_STRESS = 1022.9e3, 1176.2e3, 20458e4, 250 / 1.1


def checked(design, **keys):
    return optisteel.check({**BEAM, "design": design}, **keys)


def capacities(design, **keys):
    return {check.id: check.capacity for check in checked(design, **keys).checks}


def reduction(relative, alpha):
    phi = 0.5 * (1 + alpha * (relative - 0.2) + relative**2)
    return 1 / (phi + sqrt(phi**2 - relative**2))


def test_a_rolled_beam_under_2007():
    found, clear = capacities(ROLLED), 400 - 2 * (16 + 14)
    assert found["bending"] == pytest.approx(ZP * DESIGN_STRESS / 1e6, rel=5e-3)
    assert found["shear"] == pytest.approx(400 * 8.9 * DESIGN_STRESS / sqrt(3) / 1e3, rel=1e-4)
    assert found["support-bearing"] == pytest.approx((100 + 75) * 8.9 * DESIGN_STRESS / 1e3, rel=1e-4)
    chi = reduction(0.7 * clear / (8.9 / sqrt(12)) / pi * sqrt(250 / 2e5), 0.49)
    assert found["support-buckling"] == pytest.approx(300 * 8.9 * chi * DESIGN_STRESS / 1e3, rel=1e-4)
    assert found["deflection"] == pytest.approx(6000 / 360, rel=1e-4)


def test_a_rolled_web_under_1984():
    found = capacities(ROLLED, points="50@3", **OLD)
    assert found["shear"] == pytest.approx(356)
    assert found["load-bearing"] == pytest.approx(187.5 * 8.9 * (100 + 2 * sqrt(3) * 30) / 1e3, rel=1e-4)
    # Table 5.1 gives 115.9 MPa at a slenderness of 66.2.
    assert found["load-buckling"] == pytest.approx(115.9 * 8.9 * 500 / 1e3, rel=0.01)


@pytest.mark.parametrize(
    ("keys", "length"),
    [
        ({"restraint": "ends"}, 6000),
        ({"restraint": 2}, 2000),
        ({"restraint": 2, "destabilising": True}, 2400),
        ({"restraint": "ends", "end_restraint": "fixed"}, 4200),
        ({"restraint": "ends", "end_restraint": "seated", "destabilising": True}, 1.4 * 6000 + 2 * 440),
        ({"restraint": "ends", "supports": "cantilever"}, 4800),
        ({"bottom_restraint": "ends", "supports": "fixed"}, 6000),
    ],
)
def test_lateral_buckling_of_a_welded_beam(keys, length):
    design = {**GIRDER, "flange_width": 200, "web_depth": 400}
    iy, torsion = 20 * 200**3 / 6 + 400 * 8**3 / 12, (400 * 20**3 + 400 * 8**3) / 3
    plastic, euler = 4000 * 420 + 8 * 400**2 / 4, pi**2 * 2e5 * iy / length**2
    critical = sqrt(euler * (0.769e5 * torsion + euler * 420**2 / 4))
    expected = reduction(sqrt(plastic * 250 / critical), 0.49) * plastic * DESIGN_STRESS / 1e6
    assert capacities(design, **keys)["lateral-buckling"] == pytest.approx(expected, rel=1e-4)


def test_high_shear_lowers_the_moment_strength():
    shear = 400 * 8.9 * DESIGN_STRESS / sqrt(3)
    web = (2 * 400e3 / shear - 1) ** 2 * 8.9 * 400**2 / 4
    found = capacities(ROLLED, udl=None, mz=200, shear=400)["high-shear"]
    assert found == pytest.approx((ZP - web) * DESIGN_STRESS / 1e6, rel=5e-3)


def test_a_given_moment_and_shear_each_take_the_most_from_own_weight():
    result = checked(ROLLED, udl=None, span=10, mz=200, shear=400, self_weight=True)
    weight, shear = 1.5 * 0.604, 400 * 8.9 * DESIGN_STRESS / sqrt(3) / 1e3
    web = (2 * (400 + 5 * weight) / shear - 1) ** 2 * 8.9 * 400**2 / 4
    found = checks_of(result)["high-shear"]
    assert found.demand == pytest.approx(200 + weight * 100 / 8, rel=1e-3)
    assert found.capacity == pytest.approx((ZP - web) * DESIGN_STRESS / 1e6, rel=5e-3)


def test_a_thin_web_buckles_in_shear_and_leaves_the_moment_to_the_flanges():
    for panels, coefficient in ((1, 5.35), (4, 5.35 + 4 / 1.5**2)):
        found = capacities({**GIRDER, "panels": panels})
        critical = coefficient * pi**2 * 2e5 / (12 * 0.91 * 125**2)
        assert found["shear"] == pytest.approx(8000 * critical / 1.1 / 1e3, rel=1e-4)
        assert found["bending"] == pytest.approx(6000 * 1020 * DESIGN_STRESS / 1e6, rel=1e-4)
    permissible = 100 * (1.3 - sqrt(250) * 125 / (4000 * (1 + 0.5 / 1.5**2)))
    assert capacities({**GIRDER, "panels": 4}, **OLD)["shear"] == pytest.approx(8 * permissible, rel=1e-4)


def test_stiffeners_stand_at_supports_and_loads_and_divide_each_bay():
    parts = parts_of(checked({**GIRDER, "panels": 4}, points="100@2"))
    assert (parts["bearing stiffener"].count, parts["web stiffener"].count) == (2 * 3, 2 * (1 + 3))
    assert "design.panels = 0" in checked(GIRDER).warnings[0]


def test_plates_add_their_modulus_and_holes_take_some_away():
    modulus = 2 * (IZ + 3600 * (205**2 + 100 / 12)) / 420
    welded = capacities(PLATED, fastening="welded", **OLD)["bending"]
    assert welded == pytest.approx(165 * modulus / 1e6, rel=5e-3)
    riveted = capacities({**PLATED, "diameter": 16}, fastening="riveted", **OLD)["bending"]
    assert riveted / welded == pytest.approx(1 - 2 * 17.5 * 26 / (140 * 16 + 1800), rel=1e-4)


def test_curtailed_plates_are_anchored_and_deflect_more():
    design = {**PLATED, "plate_length": 4000, "weld": 5}
    result = checked(design, udl=50, fastening="welded", **OLD)
    found, stiff = checks_of(result), IZ + 3600 * (205**2 + 100 / 12)
    assert result.design["plate_start"] == 1000
    cut = 1000 + 165 * ZE * 1800 * 205 / stiff / (2 * 0.7 * 5 * 108) + 5
    assert found["cut-off"].demand == pytest.approx(25 * cut * (6000 - cut) / 1e6, rel=2e-3)
    assert found["seam-weld"].demand == pytest.approx(150e3 * 1800 * 205 / stiff / 2, rel=5e-3)
    ends = 50 / 2 * (6000 * cut**3 / 3 - cut**4 / 4) * (1 / IZ - 1 / stiff)
    exact = (5 * 50 * 6000**4 / 384 / stiff + ends) / 2e5
    assert exact <= found["deflection"].demand <= 1.06 * exact


@pytest.mark.parametrize(
    ("check", "design", "keys"),
    [
        ("bending", ROLLED, {"udl": 62}),
        ("lateral-buckling", ROLLED, {"restraint": "ends"}),
        ("slenderness", ROLLED, {"restraint": "ends", "span": 9, "udl": 1}),
        ("deflection", ROLLED, {"deflection_limit": 800}),
        ("shear", ROLLED, {"span": 1, "udl": 950}),
        ("high-shear", ROLLED, {"udl": None, "mz": 250, "shear": 420}),
        ("support-bearing", ROLLED, {"span": 3, "udl": 110, "bearing_length": 0}),
        ("support-buckling", ROLLED, {"span": 3, "udl": 210}),
        ("inner-support-buckling", ROLLED, {"span": [3, 3], "supports": "continuous", "udl": 140}),
        ("load-bearing", ROLLED, {"span": 2, "points": "320@1", "load_bearing_length": 0}),
        ("load-buckling", ROLLED, {"span": 1.5, "points": "600@0.75"}),
        ("max-depth", ROLLED, {"max_depth": 390}),
        ("max-width", PLATED, {"max_width": 170}),
        ("cut-off", {**PLATED, "plate_length": 2000}, {"udl": 75}),
        ("plate-length", {**PLATED, "plate_length": 4000}, {"restraint": 2}),
        ("plate-fit", {**PLATED, "plate_length": 4000, "plate_start": 2500}, {}),
        ("plate-outstand", {**PLATED, "plate_width": 400}, {}),
        ("plate-width", {**PLATED, "plate_thickness": 3}, {"fastening": "welded"}),
        ("plate-edge", {**PLATED, "plate_width": 110}, {}),
        ("seam-fastener", {**PLATED, "pitch": 900, "diameter": 12}, {}),
        ("unstiffened-web", {**GIRDER, "panels": 0}, {}),
        ("web-thickness", {**GIRDER, "panels": 2}, OLD),
        ("seam-weld", {**GIRDER, "weld": 2}, {"udl": 250}),
        ("stiffener-bearing", {**GIRDER, "stiffener_width": 20, "stiffener_thickness": 6}, {}),
        ("stiffener-buckling", {**GIRDER, "stiffener_width": 20, "stiffener_thickness": 6}, {"udl": 60}),
        ("stiffener-outstand", {**GIRDER, "stiffener_width": 120, "stiffener_thickness": 6}, {}),
        ("stiffener-fit", {**GIRDER, "stiffener_width": 160, "stiffener_thickness": 16}, {}),
        ("web-stiffener-fit", {**GIRDER, "flange_width": 80, "panels": 8}, {}),
        ("hinge-web", GIRDER, {"supports": "fixed", "analysis": "plastic"}),
    ],
)
def test_each_check_can_fail(check, design, keys):
    assert check in failures(checked(design, **keys))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"udl": None}, "udl: missing"),
        ({"udl": 0}, "udl: missing"),
        ({"udl": "nan"}, "udl"),
        ({"load": 100}, "no axial load"),
        ({"udl": None, "dead": 10}, "takes no load"),
        ({"span": 6000}, "6000 mm"),
        ({"span": [6, 6]}, "continuous"),
        ({"supports": "continuous"}, "span"),
        ({"points": "100@7"}, "6 m long"),
        ({"points": [100, 3]}, "load = 100"),
        ({"points": [{"load": "3 m", "at": 1}]}, "points: load"),
        ({"mz": 100}, "in place of udl"),
        ({"restraint": "some"}, "full, ends or a spacing"),
        ({"analysis": "plastic"}, "fixed, propped or continuous"),
        ({"analysis": "plastic", "supports": "fixed", "restraint": 2}, "restraint = full"),
        ({"analysis": "plastic", "supports": "fixed", "udl": -5}, "downward"),
        ({"design": {"section": "ISMC 300"}}, "must be one of the I sections"),
    ],
)
def test_bad_input_names_its_cause(keys, words):
    with pytest.raises(optisteel.InputError, match=words):
        optisteel.design(BEAM, **keys)
