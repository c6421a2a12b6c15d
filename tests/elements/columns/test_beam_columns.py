"""Expected ratios are worked out here, in plain arithmetic, from the clauses."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import assert_solvers_agree, assert_sound, checks_of, failures, quick

import optisteel
from optisteel.codes.flexure import Flexure, Lateral, Wall
from optisteel.codes.is800_1984.bending import permissible_bending
from optisteel.elements.columns import ARRANGEMENTS

BENDING = [name for name, arrangement in ARRANGEMENTS.items() if arrangement.takes_moments]
JOB = {"kind": "column", "length": 5, "load": 600}
WELDED_I = {
    "arrangement": "welded-i",
    "flange_width": 240,
    "flange_thickness": 14,
    "web_depth": 400,
    "web_thickness": 10,
}
LACED = {
    "arrangement": "channels-toe-to-toe",
    "section": "ISMC 300",
    "spacing": 300,
    "bracing": "single-lacing",
    "panels": 24,
    "lacing_width": 70,
    "lacing_thickness": 10,
    "diameter": 20,
    "end_plate_depth": 330,
    "end_plate_thickness": 8,
}


def check(design, **keys):
    return optisteel.check({**JOB, **keys, "design": design})


def chi(relative, alpha):
    phi = 0.5 * (1 + alpha * (relative - 0.2) + relative**2)
    return min(1, 1 / (phi + math.sqrt(phi**2 - relative**2)))


def by_2007(shape, alphas, load, mz, my, cmz=1.0, cmy=1.0, length=5000):
    """Both member equations of 9.3.2.2, and the linear section check."""
    area, iz, iy, modulus_z, modulus_y, torsion, warping = shape
    stress = 250 / 1.1
    lz, ly = (length / math.sqrt(inertia / area) / 88.858 for inertia in (iz, iy))
    nz, ny = load / (chi(lz, alphas[0]) * area * stress), load / (chi(ly, alphas[1]) * area * stress)
    euler = math.pi**2 * 2e5 / length**2
    llt = math.sqrt(modulus_z * 250 / math.sqrt(euler * iy * (0.769e5 * torsion + euler * warping)))
    major, minor = mz / (chi(llt, alphas[2]) * modulus_z * stress), my / (modulus_y * stress)
    kz, ky = (min(1 + (relative - 0.2) * n, 1 + 0.8 * n) for relative, n in ((lz, nz), (ly, ny)))
    klt = max(1 - 0.1 * llt * ny / (cmz - 0.25), 1 - 0.1 * ny / (cmz - 0.25))
    linear = load / (area * stress) + mz / (modulus_z * stress) + minor
    return ny + ky * cmy * minor + klt * major, nz + 0.6 * ky * cmy * minor + kz * cmz * major, linear


def ratios(result):
    return [checks_of(result)[each].ratio for each in ("interaction-y", "interaction-z", "section")]


def test_a_semi_compact_rolled_section_takes_its_elastic_moment():
    s = optisteel.section("ISHB 300")
    warping = min(s.iw_mm6, s.iyy_mm4 * (300 - 10.6) ** 2 / 4)
    shape = s.area_mm2, s.izz_mm4, s.iyy_mm4, s.zez_mm3, s.zey_mm3, s.it_mm4, warping
    result = check({"arrangement": "rolled", "section": "ISHB 300"}, mz=[50, -25], my=[8, 4])
    assert result.properties["bending_class"] == "semi-compact"
    assert ratios(result) == pytest.approx(
        by_2007(shape, (0.34, 0.49, 0.21), 600e3, 50e6, 8e6, 0.4, 0.8), rel=1e-4
    )


def test_a_compact_welded_section_takes_its_plastic_moment_on_the_welded_curve():
    area, iz, iy = 10720, (240 * 428**3 - 230 * 400**3) / 12, 28 * 240**3 / 12 + 400 * 1000 / 12
    plastic, torsion = 3360 * 414 + 400_000, (480 * 14**3 + 400_000) / 3
    shape = area, iz, iy, plastic, 1.2 * iy / 120, torsion, iy * 414**2 / 4
    result = check(WELDED_I, mz=100, my=10)
    assert result.properties["bending_class"] == "compact"
    expected = by_2007(shape, (0.34, 0.49, 0.49), 600e3, 100e6, 10e6)
    assert ratios(result)[:2] == pytest.approx(expected[:2], rel=1e-4)
    n, webs = 600e3 / (area * 250 / 1.1), 4000 / area
    reduced_z = plastic * 250 / 1.1 * (1 - n) / (1 - 0.5 * webs)
    power_law = (10e6 / (1.2 * iy / 120 * 250 / 1.1)) ** (5 * n) + (100e6 / reduced_z) ** 2
    assert ratios(result)[2] == pytest.approx(math.sqrt(power_law), rel=1e-4)


def test_axial_load_lowers_the_class_of_a_web():
    deep = {**WELDED_I, "web_depth": 700, "flange_thickness": 16}
    classes = [check(deep, load=load, mz=50).properties["bending_class"] for load in (100, 450, 900, 1500)]
    assert classes == ["plastic", "compact", "semi-compact", "slender"]


def test_moment_factors():
    def factor(symbol="Cmz", **keys):
        working = [step for each in check(WELDED_I, **keys).checks for step in each.working]
        return next(step.value for step in working if step.symbol == symbol)

    assert factor(mz=60) == 1
    assert factor(mz=[60, 0]) == pytest.approx(0.6)
    assert factor(mz=[-60, 60]) == pytest.approx(0.4)
    assert factor(mz=[-60, 60], ends="fixed-sway") == pytest.approx(0.9)
    assert factor(mz=[60, -60], ends="fixed-sway", code="IS800:1984") == pytest.approx(0.85)
    assert factor(mz=[60, 0], length_z=2.5) == pytest.approx(0.8)
    for lengths in ({"length_y": 2.5}, {"length_lt": 2.5}, {"length_y": 2.5, "length_lt": 5}):
        assert factor("CmLT", mz=[60, 0], **lengths) == pytest.approx(0.8)


def test_an_eccentricity_is_a_uniform_moment():
    assert ratios(check(WELDED_I, eccentricity_z=100, mz=20)) == ratios(check(WELDED_I, mz=80))


@pytest.mark.parametrize(
    ("slenderness", "depth", "printed", "raised"),
    [(40, 8, 160, 161.4), (80, 20, 135, 140.4), (90, 40, 119, 126.3)],
)
def test_permissible_bending_stress_meets_table_6_1a(slenderness, depth, printed, raised):
    def stress(flange_to_web):
        lateral = Lateral(0, 0, 0, False, ry=1, depth=depth, flange=1, flange_to_web=flange_to_web)
        flexure = Flexure(1, 1, 1, 1, (Wall("web", 50),), 1, (1, 1), lateral=lateral)
        return permissible_bending(flexure, slenderness, 250)

    assert stress(2.5) == pytest.approx(printed, abs=0.5)
    assert stress(1.5) == pytest.approx(raised, abs=0.06)


@pytest.mark.parametrize("code", ["IS800:2007", "IS800:1984"])
def test_past_the_critical_load_a_moment_still_fails(code):
    result = check(WELDED_I, code=code, load=9000, length=9, mz=50, my=5)
    assert all(each.ratio > 1 for each in result.checks if each.id.startswith("interaction"))


def test_a_laced_column_takes_the_real_shear_and_the_extra_chord_force():
    s = optisteel.section("ISMC 300")
    result = check(LACED, my=[40, -20])
    checks, sine = checks_of(result), math.sin(math.radians(result.design["lacing_angle"]))
    assert checks["lacing-compression"].demand == pytest.approx((15 + 60 / 5) / 2 / sine, rel=1e-3)
    apart = 300 - 2 * s.cy_mm
    critical = math.pi**2 * 2e5 * 2 * (s.iyy_mm4 + s.area_mm2 * apart**2 / 4) / (1.05 * 5000) ** 2
    assert checks["chord-force"].demand == pytest.approx(
        300 + 40e3 / (1 - 600e3 / critical) / apart, rel=1e-4
    )


@pytest.mark.parametrize(
    ("design", "keys", "broken"),
    [
        (WELDED_I, {"mz": [380, -380], "length": 2}, "section"),
        (WELDED_I, {"mz": 50, "shear": 330}, "shear-z"),
        (WELDED_I, {"my": 5, "shear": 540}, "shear-y"),
        (WELDED_I, {"load": -2500}, "tension"),
        (WELDED_I, {"mz": 130, "length_lt": 16}, "interaction-y"),
        (LACED, {"my": 190}, "chord-force"),
        (LACED, {"load": -2070, "shop": {"holes": "punched"}}, "net-tension"),
    ],
)
def test_breaking_a_rule_fails_its_check(design, keys, broken):
    assert broken in failures(check(design, **keys))


@pytest.mark.parametrize("code", ["IS800:2007", "IS800:1984"])
@pytest.mark.parametrize(
    ("moment", "width", "depth"), [("my", 70, 1490), ("my", 30, 660), ("mz", 1490, 50), ("mz", 660, 10)]
)
def test_slender_walls_never_leave_a_negative_modulus(code, moment, width, depth):
    """Wholly plastic, the larger of these boxes carries about 400 kNm the thin way."""
    box = {"flange_width": width, "flange_thickness": 10, "web_depth": depth, "web_thickness": 10}
    keys = {"load": 10, "length": 1, "grade": "E450", "code": code, moment: 5000}
    assert "section" in failures(check({"arrangement": "welded-box", **box}, **keys))


def test_battens_are_ruled_out_only_by_bending_in_their_plane():
    battened = {**JOB, "arrangements": ["two-i"], "bracings": ["battens"]}
    assert optisteel.design(battened, mz=40).ok
    refused = optisteel.design(battened, my=10)
    assert refused.governing == "batten-plane"
    assert "bending in their plane" in refused.reason
    assert not optisteel.design(battened, mz=10, arrangements=["four-angles"]).ok
    assert "ruled out" in optisteel.design(battened, my=10, bracings=None).warnings[0]


def test_a_component_also_takes_its_half_of_mz():
    alone, both = (checks_of(check(LACED, my=40, mz=mz))["chord-force"].ratio for mz in (None, 30))
    assert both - alone == pytest.approx(15e6 / (optisteel.section("ISMC 300").zez_mm3 * 250 / 1.1), rel=1e-3)


def test_likely_slips_are_pointed_out():
    assert "more moment" in check(WELDED_I, ends="fixed-free", shear=50, mz=150).warnings[0]
    assert "k_y" in check(WELDED_I, ends="fixed-fixed", length_y=2).warnings[0]
    assert not check(WELDED_I, ends="fixed-fixed", length_y=2, k_y=1, shear=10, mz=25).warnings
    assert checks_of(check(WELDED_I, load=-50, mz=30))["slenderness-y"].capacity == 300


def test_a_trace_of_wind_does_not_change_the_1984_optimum():
    job = {"kind": "column", "code": "IS800:1984", "length": 8, "dead": 1500, "fastening": "riveted"}
    calm, windy = (
        optisteel.design(job, wind=wind, arrangements="channels-back-to-back") for wind in (None, 1)
    )
    assert windy.mass_kg == calm.mass_kg


def test_a_column_that_is_only_pulled_says_so():
    assert "TENSION" in optisteel.design(JOB, load=-600, arrangements="rolled").warnings[0]


@pytest.mark.parametrize("code", ["IS800:2007", "IS800:1984"])
def test_every_arrangement_takes_moments_about_both_axes(code):
    loads = {
        "dead": {"load": 250, "my": 3},
        "live": 120,
        "wind": {"load": -60, "mz": [30, -15]},
        "reversible": True,
    }
    rows = optisteel.compare("column", length=5, code=code, **loads)
    assert (rows.status == "optimal").sum() == len(BENDING) - (code == "IS800:2007")
    for result in (row for row in rows.result if row.ok):
        assert_sound(result)


_MOMENTS = st.lists(st.integers(-60, 60), min_size=2, max_size=2)
_CASES = st.fixed_dictionaries(
    {"load": st.integers(-300, 900).filter(bool), "mz": _MOMENTS},
    optional={"my": _MOMENTS.map(lambda ends: [each / 4 for each in ends]), "wind": st.booleans()},
)
_NARROWED = {
    "i": {"series": ["ISSC"]},
    "channel": {"series": ["ISLC"]},
    "angle": {"design": {"section": "ISA 110x110x10"}},
}


@pytest.mark.parametrize("name", BENDING)
@quick(3)
@given(
    cases=st.lists(_CASES, min_size=1, max_size=3),
    code=st.sampled_from(["IS800:1984", "IS800:2007"]),
    fastening=st.sampled_from(["welded", "bolted"]),
    length=st.integers(3, 7),
)
def test_solvers_agree_and_each_check_names_its_worst_case(name, cases, code, fastening, length):
    shop = {"step": 60, "plate_thicknesses": [8, 12, 20], "bolt_diameters": [16], "weld_sizes": [5, 6]}
    job = {"kind": "column", "arrangements": [name], "length": length, "code": code, "fastening": fastening}
    job |= {"shop": shop, "bracings": ["single-lacing"], **_NARROWED.get(ARRANGEMENTS[name].shape, {})}
    result = assert_solvers_agree({**job, "cases": cases})
    if not result.ok:
        return
    alone = {each["name"]: checks_of(optisteel.check(result, cases=[each])) for each in result.job["cases"]}
    for each in result.checks:
        if each.case and each.id in alone[each.case] and each.id != "lacing-weld":
            worst = max(checks[each.id].ratio for checks in alone.values() if each.id in checks)
            assert each.ratio == pytest.approx(worst, abs=1e-5) == alone[each.case][each.id].ratio
