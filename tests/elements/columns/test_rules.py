"""Each rule, on designs whose figures are worked out here from the clauses."""

import math

import pytest
from support import checks_of, failures, parts_of

import optisteel

JOB = {"kind": "column", "catalogue": "sp6-1964", "load": 1000, "length": 8.5}
PAIR = {"arrangement": "channels-toe-to-toe", "section": "ISMC 300", "spacing": 280}
ENDS = {"end_plate_depth": 300, "end_plate_thickness": 8}
LACED = {**PAIR, **ENDS, "bracing": "single-lacing", "panels": 50, "lacing_width": 55, "lacing_thickness": 8}
BATTENED = {**PAIR, **ENDS, "bracing": "battens", "panels": 10, "batten_depth": 260, "batten_thickness": 8}
BOLTED_LACING, BOLTED_BATTENS = {**LACED, "diameter": 16}, {**BATTENED, "diameter": 16}
WELDED_LACING, WELDED_BATTENS = {**LACED, "panels": 28, "weld": 5}, {**BATTENED, "weld": 5}
PLATED = {"arrangement": "plated", "section": "ISHB 300", "plate_width": 320, "plate_thickness": 12}
BOX = {
    "arrangement": "welded-box",
    "flange_width": 300,
    "flange_thickness": 8,
    "web_depth": 300,
    "web_thickness": 8,
}


def check(design, job=None, **sizes):
    return optisteel.check({**JOB, **(job or {}), "design": {**design, **sizes}})


def fcd(slenderness, fy=250, alpha=0.49):
    relative = slenderness / math.pi * math.sqrt(fy / 2e5)
    phi = 0.5 * (1 + alpha * (relative - 0.2) + relative**2)
    return min(1, 1 / (phi + math.sqrt(phi**2 - relative**2))) * fy / 1.1


@pytest.mark.parametrize(
    "design", [BOLTED_LACING, BOLTED_BATTENS, WELDED_LACING, WELDED_BATTENS, PLATED, BOX]
)
def test_the_starting_designs_pass(design):
    assert failures(check(design)) == set()


@pytest.mark.parametrize(
    ("design", "job", "sizes", "broken"),
    [
        (BOLTED_LACING, {"load": 1320}, {}, "buckling-z"),
        (BOLTED_LACING, {"length_y": 12}, {}, "buckling-y"),
        (BOLTED_LACING, {"load": 10, "k_z": 2.4}, {}, "slenderness-z"),
        (BOLTED_LACING, {"load": 10, "k_y": 2.45}, {}, "slenderness-y"),
        (BOLTED_LACING, {}, {"spacing": 175}, "components-apart"),
        (BOLTED_LACING, {}, {"panels": 36}, "lacing-least-angle"),
        (BOLTED_LACING, {}, {"panels": 121}, "lacing-greatest-angle"),
        (
            BOLTED_LACING,
            {"k": 0.5},
            {"spacing": 500, "panels": 18, "end_plate_depth": 520},
            "component-slenderness",
        ),
        (BOLTED_LACING, {}, {"lacing_width": 45}, "lacing-width"),
        (BOLTED_LACING, {}, {"lacing_width": 50}, "lacing-edge"),
        (BOLTED_LACING, {}, {"lacing_width": 200}, "lacing-greatest-edge"),
        (BOLTED_LACING, {}, {"lacing_width": 150, "panels": 110}, "lacing-apart"),
        (BOLTED_LACING, {}, {"lacing_thickness": 6, "panels": 48}, "lacing-thickness"),
        (BOLTED_LACING, {}, {"lacing_thickness": 5.5}, "lacing-slenderness"),
        (BOLTED_LACING, {"load": 2800}, {}, "lacing-compression"),
        (BOLTED_LACING, {"load": 5500}, {}, "lacing-tension"),
        (BOLTED_LACING, {"load": 1200}, {"panels": 40}, "lacing-fastener"),
        (BOLTED_LACING, {}, {"lacing_thickness": 60}, "lacing-grip"),
        (BOLTED_LACING, {}, {"gauge": 65}, "toe-distance"),
        (BOLTED_LACING, {}, {"gauge": 30}, "root-clearance"),
        (BOLTED_LACING, {}, {"edge_distance": 25}, "edge-distance"),
        (BOLTED_LACING, {}, {"end_plate_depth": 285}, "end-plate-depth"),
        (BOLTED_LACING, {}, {"end_plate_thickness": 3}, "end-plate-thickness"),
        (BOLTED_LACING, {}, {"end_plate_fasteners": 3}, "end-plate-greatest-pitch"),
        (BOLTED_LACING, {}, {"end_plate_fasteners": 8}, "end-plate-least-pitch"),
        (BOLTED_LACING, {"max_depth": 330}, {}, "max-depth-lacing"),
        (BOLTED_LACING, {"max_width": 275}, {}, "max-width"),
        (BOLTED_BATTENS, {"length": 1.5, "k": 5}, {"panels": 2}, "batten-bays"),
        (BOLTED_BATTENS, {}, {"panels": 6}, "component-slenderness"),
        (BOLTED_BATTENS, {"load": 1200}, {"panels": 8}, "component-bending"),
        (BOLTED_BATTENS, {}, {"batten_depth": 230}, "batten-depth"),
        (BOLTED_BATTENS, {}, {"batten_thickness": 3.5}, "batten-thickness"),
        (BOLTED_BATTENS, {}, {"batten_thickness": 2}, "batten-shear"),
        (BOLTED_BATTENS, {}, {"batten_thickness": 2.5}, "batten-bending"),
        (BOLTED_BATTENS, {}, {"batten_fasteners": 3}, "batten-fastener"),
        (BOLTED_BATTENS, {}, {"panels": 20}, "end-bay"),
        (WELDED_LACING, {}, {"weld": 4}, "lacing-least-weld"),
        (WELDED_LACING, {}, {"lacing_thickness": 6}, "lacing-greatest-weld"),
        (WELDED_LACING, {}, {"lacing_width": 80}, "lacing-lap"),
        (WELDED_LACING, {}, {"lacing_width": 130}, "lacing-side-welds"),
        (WELDED_BATTENS, {"load": 2500, "site": True}, {}, "batten-weld"),
        (WELDED_BATTENS, {}, {"batten_thickness": 22, "weld": 6}, "batten-lap"),
        (PLATED, {}, {"plate_width": 180}, "plate-edge"),
        (PLATED, {}, {"plate_thickness": 6}, "plate-greatest-edge"),
        (PLATED, {}, {"pitch": 150}, "seam-greatest-pitch"),
        (PLATED, {}, {"weld": 6}, "seam-greatest-weld"),
        (BOX, {"code": "IS800:1984"}, {"web_depth": 730}, "web-depth"),
        (BOX, {"code": "IS800:1984"}, {"flange_width": 740}, "flange-width"),
        (
            BOLTED_LACING,
            {},
            {"arrangement": "four-angles", "section": "ISA 80x80x12", "gauge": 36},
            "heel-room",
        ),
        (BOX, {}, {"flange_thickness": 56}, "seam-least-weld"),
    ],
)
def test_breaking_a_rule_fails_its_check(design, job, sizes, broken):
    result = check(design, job, **sizes)
    assert result.status == "fail"
    assert broken in failures(result)


def test_shear_deformation_raises_the_slenderness():
    area, rz = 2 * 4564, 118.1
    assert check(BOLTED_LACING).capacity_kN == pytest.approx(area * fcd(1.05 * 8500 / rz) / 1e3, rel=1e-3)
    assert check(BOLTED_BATTENS).capacity_kN == pytest.approx(area * fcd(1.10 * 8500 / rz) / 1e3, rel=1e-3)
    old = {"code": "IS800:1984"}
    assert check(BOLTED_LACING, old).properties["slenderness"] == pytest.approx(8500 / rz, rel=1e-3)
    assert check(BOLTED_BATTENS, old).properties["slenderness"] == pytest.approx(1.1 * 8500 / rz, rel=1e-3)


@pytest.mark.parametrize(("bracing", "bars", "free"), [("single-lacing", 1, 1.0), ("double-lacing", 2, 0.7)])
def test_lacing_forces_and_mass(bracing, bars, free):
    result = check(BOLTED_LACING, bracing=bracing)
    theta = math.atan(180 / 158)
    diagonal, force = 180 / math.sin(theta), 25 / (2 * bars * math.sin(theta))
    checks = checks_of(result)
    assert result.design["lacing_angle"] == pytest.approx(math.degrees(theta), abs=0.01)
    assert checks["lacing-compression"].demand == pytest.approx(force, abs=1e-3)
    assert checks["lacing-compression"].capacity == pytest.approx(
        0.44 * fcd(free * diagonal * 12**0.5 / 8), abs=1e-3
    )
    assert checks["lacing-fastener"].demand == pytest.approx(2 * force * math.cos(theta), abs=1e-3)
    assert checks["component-slenderness"].demand == pytest.approx(158 * 2 / bars / 25.9, rel=5e-3)
    parts = parts_of(result)
    assert parts["lacing bar"].mass_kg == pytest.approx(100 * bars * 440 * (diagonal + 54) * 7.85e-6)
    assert parts["end plate"].mass_kg == pytest.approx(4 * 300 * 8 * 234 * 7.85e-6)
    # An M16 x 50 with its nut and washer weighs about 0.16 kg.
    assert parts["lacing bolt"].mass_kg == pytest.approx(102 * bars * 0.16, rel=0.08)


def test_batten_forces():
    checks = checks_of(check(BOLTED_BATTENS, batten_fasteners=4))
    shear, moment, pitch = 25 * 850 / (2 * 180), 25 * 850 / 4, 206 / 3
    across = moment * 1.5 * pitch / (2 * (1.5**2 + 0.5**2) * pitch**2)
    assert checks["batten-shear"].demand == pytest.approx(shear, abs=1e-3)
    assert checks["batten-bending"].demand == pytest.approx(moment / 1e3, abs=1e-3)
    assert checks["batten-fastener"].demand == pytest.approx(math.hypot(shear / 4, across), abs=1e-3)


def test_batten_weld_against_a_sum_over_short_lengths():
    lap, effective = 40, 35
    points = [(0, y - 129.5) for y in range(260)] + [
        (x + 0.5, y) for x in range(effective) for y in (-130, 130)
    ]
    centre = sum(x for x, _ in points) / len(points)
    twist = 25_000 * 850 / 4 / sum((x - centre) ** 2 + y**2 for x, y in points)
    shear = 25_000 * 850 / (2 * (100 + 2 * (lap - centre)))
    worst = math.hypot(shear / len(points) + twist * (effective - centre), twist * 130)
    assert checks_of(check(WELDED_BATTENS))["batten-weld"].demand == pytest.approx(worst, rel=1e-3)


def test_a_slender_web_loses_its_excess():
    result = check({"arrangement": "rolled", "section": "ISLB 600"})
    excess = (600 - 2 * (15.5 + 20) - 42 * 10.5) * 10.5
    assert result.properties["section_class"] == "slender"
    assert result.properties["area_mm2"] - result.properties["effective_area_mm2"] == pytest.approx(
        excess, abs=0.01
    )


def test_a_slender_outstand_adds_neither_area_nor_stiffness():
    sizes = {"arrangement": "welded-i", "flange_thickness": 10, "web_depth": 300, "web_thickness": 8}
    assert check(sizes, flange_width=400).capacity_kN == pytest.approx(
        check(sizes, flange_width=272).capacity_kN
    )
    area, inertia = 2 * 2720 + 2400, 2 * 10 * 272**3 / 12 + 300 * 8**3 / 12
    expected = area * fcd(8500 / math.sqrt(inertia / area)) / 1e3
    assert check(sizes, flange_width=272).capacity_kN == pytest.approx(expected)


def test_the_thickest_plate_sets_the_yield_stress():
    assert check(PLATED, plate_thickness=25).properties["fy_MPa"] == 240


def test_a_box_of_channels():
    sizes = {"arrangement": "channels-plated", "section": "ISMC 300", "spacing": 200}
    result = check(sizes, plate_width=360, plate_thickness=10)
    area = 2 * 4564 + 7200
    assert result.properties["rz_mm"] == pytest.approx(
        math.sqrt((2 * 6362.6e4 + 7200 * 155**2) / area), rel=2e-3
    )
    inertia = 2 * (310.8e4 + 4564 * 123.6**2) + 20 * 360**3 / 12
    assert result.properties["ry_mm"] == pytest.approx(math.sqrt(inertia / area), rel=2e-3)


def test_a_tube_is_cold_formed_yst_240_unless_told_otherwise():
    tube = {"arrangement": "hollow", "section": "CHS 273x8"}
    area, radius = math.pi * 265 * 8, math.hypot(273, 257) / 4
    assert check(tube).capacity_kN == pytest.approx(area * fcd(8500 / radius, 240, 0.34) / 1e3, rel=1e-3)
    shop = {"shop": {"tube_grade": "YSt 355", "hot_finished_tubes": True}}
    assert check(tube, shop).capacity_kN == pytest.approx(
        area * fcd(8500 / radius, 355, 0.21) / 1e3, rel=1e-3
    )


def test_an_encased_column():
    def stress(slenderness):
        critical = math.pi**2 * 2e5 / slenderness**2
        return 0.6 * critical * 250 / (critical**1.4 + 250**1.4) ** (1 / 1.4)

    job, sizes = {"code": "IS800:1984", "length": 4}, {"arrangement": "encased", "section": "ISHB 300"}
    steel = 7485 * stress(4000 / 70)
    concrete = (400 * 350 - 7485) * stress(4000 / 70) / (0.19 * 165)
    assert check(sizes, job).capacity_kN == pytest.approx((steel + concrete) / 1e3, rel=2e-3)
    steel_only = check(sizes, {**job, "rules": {"casing_carries_load": False}})
    assert steel_only.capacity_kN == pytest.approx(steel / 1e3, rel=2e-3)
    assert check(sizes, {**job, "length": 9}).capacity_kN == pytest.approx(
        2 * 7.485 * stress(9000 / 54.1), rel=5e-3
    )
    assert "bare-slenderness" in failures(check(sizes, {**job, "length": 14, "k": 0.65}))


@pytest.mark.parametrize(
    ("keys", "about_z", "about_y"),
    [
        ({"ends": "fixed-fixed"}, 0.65, 0.65),
        ({"ends": "pinned-fixed"}, 0.8, 0.8),
        ({"ends": "fixed-sway", "k_y": 0.9}, 1.2, 0.9),
        ({"ends_z": "fixed-free", "length_y": 4.25}, 2.0, 0.5),
        (
            {
                "frame": {"sway": False, "top": 0, "bottom": 0},
                "frame_z": {"sway": True, "top": 1, "bottom": 0},
            },
            2,
            0.5,
        ),
    ],
)
def test_effective_length_per_axis(keys, about_z, about_y):
    checks = checks_of(check({"arrangement": "rolled", "section": "ISHB 300"}, keys))
    assert checks["slenderness-z"].demand == pytest.approx(about_z * 8500 / 129.5, rel=2e-3)
    assert checks["slenderness-y"].demand == pytest.approx(about_y * 8500 / 54.1, rel=2e-3)


def test_habits_only_warn_on_a_fixed_size():
    result = check(BOLTED_LACING, spacing=260)
    assert result.status == "pass"
    assert {"[balance]", "[nut-room]"} <= {
        word.strip(".") for text in result.warnings for word in text.split()
    }


def test_m20_does_not_fit_a_65_leg():
    angles = {"arrangement": "four-angles", "section": "ISA 65x65x6", "diameter": 20, "lacing_width": 70}
    assert "toe-distance" in failures(check(BOLTED_LACING, **angles))


@pytest.mark.parametrize("code", ["IS800:2007", "IS800:1984"])
def test_components_that_touch_fail_although_their_lacing_has_no_length(code):
    job = {"kind": "column", "code": code, "load": 500, "length": 6, "fastening": "welded"}
    design = {"arrangement": "two-i", "section": "ISHB 300", "bracing": "single-lacing"}
    result = optisteel.check(optisteel.design(job, design=design), design={"spacing": 250})
    assert "components-apart" in {check.id for check in result.checks if not check.ok}
