"""Each rule of a base, against the clause worked separately here."""

import math

import numpy as np
import pytest
from support import assert_working_recomputes, checks_of, failures, parts_of

import optisteel
from optisteel.elements.bases.footprint import footprint_of
from optisteel.elements.kinds import merged

JOB = {"kind": "base", "column": "ISHB 300", "catalogue": "sp6-1964", "fy": 250, "load": 1000}
PLATE = {"plate_length": 500, "plate_width": 400, "plate_thickness": 32, "anchors": 4, "anchor_diameter": 20}
SLAB = {**JOB, "design": {"arrangement": "slab", **PLATE}}
WELDED = merged(SLAB, {"fastening": "welded", "design": {"arrangement": "gusseted"}})
BOLTED = merged(SLAB, {"design": {"arrangement": "gusseted", "plate_length": 600, "angle": "ISA 150x115x12"}})
TIERS = {"top_section": "ISMB 350", "top_beams": 2, "top_length": 2, "bottom_section": "ISMB 200"}
GRILLAGE = merged(
    SLAB,
    {
        "soil_pressure": 200,
        "design": {"arrangement": "grillage", "bottom_beams": 8, "bottom_length": 2, **TIERS},
    },
)
STRIP = 1.2 * 250 / 1.1 / 6


def checked(job, **changes):
    return optisteel.check(merged(job, changes))


def built_up(arrangement, **sizes):
    return {"job": {"catalogue": "sp6-1964"}, "design": {"arrangement": arrangement, **sizes}}


@pytest.mark.parametrize("job", [SLAB, WELDED, BOLTED, GRILLAGE])
def test_the_designs_that_the_other_tests_spoil_pass(job):
    result = checked(job)
    assert result.status == "pass"
    assert_working_recomputes(result)


def test_the_projection_formula_of_each_code():
    assert checked(SLAB).properties["thickness_needed_mm"] == pytest.approx(
        math.sqrt(2.5 * 5 * (100**2 - 0.3 * 75**2) * 1.1 / 250), abs=1e-3
    )
    assert checked(SLAB, code="1984").properties["thickness_needed_mm"] == pytest.approx(
        math.sqrt(3 * 5 / 185 * (100**2 - 75**2 / 4)), abs=1e-3
    )


@pytest.mark.parametrize(
    ("changes", "stress"),
    [({}, 9), ({"rules.bearing_factor": 0.6}, 12), ({"code": "1984"}, 5), ({"bearing_stress": 4}, 4)],
)
def test_bearing_strength(changes, stress):
    assert checks_of(checked(SLAB, **changes))["bearing"].capacity == stress


@pytest.mark.parametrize(
    ("column", "cantilever"),
    [
        ("ISHB 300", math.sqrt(300 * 250) / 4),
        (built_up("channels-toe-to-toe", section="ISMC 300", spacing=280), (280 - 2 * 7.6) / 2),
        (built_up("two-i", section="ISMB 300", spacing=200), (200 - 7.5) / 2),
        (built_up("four-angles", section="ISA 90x90x6", spacing=300), 144),
        (built_up("welded-box", flange_width=200, flange_thickness=10, web_depth=300, web_thickness=8), 92),
    ],
)
def test_the_plate_inside_the_outline(column, cantilever):
    inside = checks_of(checked(SLAB, column=column))["plate-inside"]
    assert inside.demand == pytest.approx(5 * cantilever**2 / 2, rel=1e-3)


def test_a_plate_cut_to_the_outline_is_not_thin():
    job = {**JOB, "load": 780, "arrangements": ["slab"]}
    assert optisteel.design(job).design["plate_thickness"] >= math.sqrt(7 * 300 * 250 / 32 / STRIP)
    assert optisteel.design(job, rules={"inside_outline": False}).design["plate_thickness"] == 12


def test_the_effective_area_of_an_i():
    reach = 20 * math.sqrt(250 / (2.5 * 9 * 1.1))
    area = (300 + 2 * reach) * (250 + 2 * reach) - (300 - 2 * 10.6 - 2 * reach) * (250 - 7.6)
    result = checked(SLAB, **{"rules.effective_area": True, "design.plate_thickness": 20})
    assert checks_of(result)["effective-area"].capacity == pytest.approx(9 * area / 1e3, rel=1e-4)


def test_the_effective_area_of_a_built_up_column_by_counting_squares():
    column = built_up("channels-plated", section="ISMC 250", spacing=150, plate_width=330, plate_thickness=10)
    x, y = np.meshgrid(np.arange(0.25, 145, 0.5), np.arange(0.25, 200, 0.5))
    steel = [(0, 125, 75, 82.1), (110.9, 125, 75, 155), (125, 135, 0, 165)]
    near = sum((x > a - 30) & (x < b + 30) & (y > c - 30) & (y < d + 30) for a, b, c, d in steel)
    assert footprint_of(column, "").area_within(30, 290, 400) == pytest.approx(
        np.count_nonzero(near), rel=5e-3
    )


def test_uplift_on_the_anchors_their_bond_and_the_plate():
    result = checked(SLAB, load=-200)
    checks = checks_of(result)
    assert (checks["anchor-tension"].demand, checks["anchor-tension"].capacity) == pytest.approx(
        (50, 68.5), 1e-3
    )
    assert checks["anchor-bond"].demand == pytest.approx(50e3 / (math.pi * 20 * 1.2), rel=1e-4)
    assert result.design["anchor_embedment"] == 670
    # 67 mm from the flange, spreading 67 + 18.5 inward and 75 to the plate's side.
    assert checks["plate-tension"].demand == pytest.approx(50e3 * 67 / (85.5 + 75), rel=1e-4)
    assert parts_of(result)["anchor bolt"].length_mm == 670 + 25 + 32 + 28


def test_friction_takes_the_shear_or_else_the_anchors_take_it_all():
    assert checks_of(checked(SLAB, shear=400))["base-shear"].capacity == 450
    anchors = 4 * 400 * 245 / math.sqrt(3) / 1.25 * (1 - 0.0125 * 25) / 1e3
    assert checks_of(checked(SLAB, shear=460))["base-shear"].capacity == pytest.approx(anchors, rel=1e-4)


def test_a_column_held_by_angles_slides_on_the_plate_before_the_plate_slides_on_the_grout():
    assert checks_of(checked(BOLTED, shear=150))["base-shear"].capacity == 0.2 * 1000
    assert "base-shear" in failures(checked(BOLTED, shear=400))
    assert checks_of(checked(BOLTED, shear=400, slip_factor=0.5))["base-shear"].capacity == 0.45 * 1000


def test_the_anchors_of_one_angle_take_all_the_shear_down_to_the_plate():
    anchor = 400 * 245 / math.sqrt(3) / 1.25 / 1e3
    assert checks_of(checked(BOLTED, shear=400))["base-shear"].capacity == pytest.approx(2 * anchor, rel=1e-4)


def test_the_pitch_on_a_plated_flange_follows_its_thinnest_ply():
    column = built_up("plated", section="ISHB 250", plate_width=250, plate_thickness=8)
    assert checks_of(checked(BOLTED, column=column))["flange-greatest-pitch"].capacity == 12 * 8


def test_the_weld_of_an_end_that_is_not_machined_carries_the_load():
    result = checked(SLAB, machined=False, **{"design.weld": 6})
    length = 2 * 250 + 2 * (250 - 7.6 - 2 * 11) + 2 * (300 - 2 * 10.6 - 2 * 11)
    assert checks_of(result)["column-weld"].demand == pytest.approx(1e6 / (0.7 * 6 * length), rel=1e-3)


def test_uplift_passes_through_the_welds_of_the_flanges_alone():
    weld = checks_of(checked(SLAB, load=-200, **{"design.weld": 6}))["column-weld"]
    assert weld.demand == pytest.approx(200e3 / (0.7 * 6 * (2 * 250 + 2 * (250 - 7.6 - 2 * 11))), rel=1e-3)


def test_gussets_as_cantilevers_and_the_plate_between_them():
    checks = checks_of(checked(WELDED, **{"design.gusset_thickness": 10, "design.gusset_height": 200}))
    assert checks["gusset-bending"].demand == pytest.approx(500e3 / 400 * 75**2 / 2 / 1e6, abs=1e-3)
    assert checks["gusset-bending"].capacity == pytest.approx(10 * 200**2 / 6 * 250 / 1.1 / 1e6, abs=1e-3)
    assert checks["plate-compression"].ratio == pytest.approx(2.75 * 5 * 90**2 / 250 / 32**2, rel=1e-4)
    assert checks["plate-span"].demand == pytest.approx(5 * 300**2 / 8 - 5 * 90**2 / 2)


@pytest.mark.parametrize(("machined", "force"), [(True, 250), (False, 500)])
def test_fasteners_take_half_the_load_of_a_machined_end(machined, force):
    result = checked(BOLTED, machined=machined, **{"design.rows": 6})
    assert checks_of(result)["flange-fastener"].demand == pytest.approx(force / 12, abs=1e-3)


def test_the_lowest_fastener_is_an_end_distance_above_the_foot_of_the_column():
    sizes = {"design.angle": "ISA 90x90x8", "design.diameter": 24, "design.angle_rows": 1}
    room = checks_of(checked(BOLTED, **sizes, **{"shop.edges": "sheared"}))["leg-room"]
    assert room.demand == math.ceil(1.7 * 26)


def test_strong_bolts_get_enough_rows_not_to_tear_a_flange_out():
    keys = {"load": -700, "bolt_grade": "8.8", "design.diameter": 20, "design.angle_rows": 1}
    torn = checks_of(checked(BOLTED, **keys, **{"design.rows": 2}))["flange-block-shear"]
    at_toe = 10.6 - math.tan(math.radians(4)) * (250 - 7.6) / 4
    strength = 2 * at_toe * (0.9 * (33 + 55 - 1.5 * 22) * 410 / math.sqrt(3) / 1.25 + 33 * 250 / 1.1)
    assert (torn.demand, torn.capacity, torn.ok) == (350, pytest.approx(strength / 1e3, rel=1e-3), False)
    assert checks_of(checked(BOLTED, **keys))["flange-block-shear"].ok


def test_the_tiers_of_a_grillage():
    checks = checks_of(checked(GRILLAGE, code="1984", load=700))
    assert checks["soil"].demand == pytest.approx(1.1 * 700 / 200 * 1e6)
    assert (checks["top-bending"].demand, checks["top-shear"].demand) == (700 * 1.5 / 8, 700 * 1.5 / 4)
    assert (checks["bottom-bending"].demand, checks["bottom-shear"].demand) == (700 * 1.6 / 8, 700 * 1.6 / 4)
    assert checks["top-bending"].capacity == pytest.approx(2 * 165 * 778.9e3 / 1e6, rel=5e-3)
    assert checks["top-shear"].capacity == pytest.approx(2 * 100 * 350 * 8.1 / 1e3)
    crippling = 2 * 187.5 * 8.1 * (500 + 2 * math.sqrt(3) * (14.2 + 14)) / 1e3
    assert checks["top-crippling"].capacity == pytest.approx(crippling, rel=1e-4)
    crossings = 2 * 8 * 187.5 * 8.1 * 2 * math.sqrt(3) * (14.2 + 14) / 1e3
    assert checks["top-crossing"].capacity == pytest.approx(crossings, rel=1e-4)


def test_a_block_holds_down_uplift_and_stays_out_of_the_mass():
    result = checked(SLAB, load=-150, soil_pressure=150)
    length, width, depth = (
        result.properties[f"block_{side}_mm"] / 1e3 for side in ("length", "width", "depth")
    )
    assert 0.9 * 24 * length * width * depth >= 150
    assert depth * 1e3 >= result.design["anchor_embedment"] + 75
    assert result.mass_kg == checked(SLAB, load=-150).mass_kg
    assert "block" in result.summary


def test_a_block_under_moment_keeps_the_soil_within_its_pressure():
    sizes = checked(SLAB, load=600, mz=90, soil_pressure=150).properties
    length, width = sizes["block_length_mm"] / 1e3, sizes["block_width_mm"] / 1e3
    assert 125 < 1.1 * 400 / (length * width) + 6 * 60 / (width * length**2) <= 150


def test_a_block_that_is_exactly_large_enough_is_taken():
    keys = {"code": "1984", "load": 408, "design.plate_length": 415, "design.plate_width": 360}
    sizes = checked(SLAB, **keys, soil_pressure=340).properties
    assert sizes["block_length_mm"] * sizes["block_width_mm"] == pytest.approx(1.1 * 408 / 340 * 1e6)


def test_with_no_load_the_capacity_is_that_of_the_weakest_part():
    plate = STRIP * 20**2 / ((100**2 - 0.3 * 75**2) / 2) * 500 * 400 / 1e3
    assert checked(SLAB, load=None, **{"design.plate_thickness": 20}).capacity_kN == pytest.approx(
        plate, 1e-5
    )
    assert checked(SLAB, load=None).capacity_kN == pytest.approx(9 * 500 * 400 / 1e3)


SPOILED = [
    (SLAB, {"load": 5000}, "bearing plate-projection plate-inside"),
    (SLAB, {"design.plate_thickness": 10}, "plate-flange"),
    (SLAB, {"design.plate_length": 300, "design.plate_width": 250}, "plate-length plate-width"),
    (SLAB, {"max_depth": 450, "max_width": 350}, "max-depth max-width"),
    (SLAB, {"design.anchor_edge": 20, "design.weld": 3}, "anchor-edge least-weld"),
    (SLAB, {"mz": 10, "design.plate_length": 380}, "anchor-room"),
    (SLAB, {"mz": 600}, "plate-compression plate-sides plate-tension anchor-tension column-weld"),
    (SLAB, {"load": -200, "shear": 150, "design.anchor_embedment": 300},
     "anchor-bond base-shear anchor-combined"),
    (SLAB, {"rules.effective_area": True, "design.plate_thickness": 12}, "effective-area"),
    (WELDED, {"load": 4000, "shear": 900, "design.weld": 5, "design.gusset_height": 50},
     "gusset-bending gusset-shear gusset-weld foot-weld web-weld plate-span plate-compression"),
    (WELDED, {"design.plate_width": 700, "design.gusset_thickness": 8}, "gusset-outstand"),
    (BOLTED, {"load": 4000, "design.rows": 3, "design.gusset_height": 150},
     "flange-fastener angle-fastener gusset-height"),
    (BOLTED, {"load": -900}, "angle-tension angle-combined"),
    (BOLTED, {"design.plate_length": 1200, "design.plate_thickness": 12}, "plate-toe plate-compression"),
    (BOLTED, {"design.angle": "ISA 75x75x8", "design.angle_rows": 2, "design.angle_per_row": 12},
     "leg-room row-room anchor-edge"),
    (BOLTED, {"column": "ISMB 150", "design.diameter": 36}, "flange-room flange-greatest-pitch"),
    (GRILLAGE, {"load": 9000}, "soil top-bending top-shear top-crippling bottom-bending bottom-shear"
     " bottom-crippling top-crossing"),
    (GRILLAGE, {"design.top_beams": 4, "design.bottom_beams": 3}, "top-room bottom-gap"),
    (GRILLAGE, {"design.plate_width": 900, "design.top_section": "ISMB 200"}, "plate-beams flange-room"),
    (GRILLAGE, {"design.top_length": 0.4, "design.bottom_length": 0.3},
     "top-length bottom-length bottom-room"),
    (GRILLAGE, {"fy": 900, "fu": 1000, "design.top_section": "ISHB 450 @ 87.2"}, "top-web top-flange"),
]  # fmt: skip


@pytest.mark.parametrize(("job", "changes", "ids"), SPOILED)
def test_each_check_can_fail(job, changes, ids):
    assert set(ids.split()) <= failures(checked(job, **changes))


@pytest.mark.parametrize(
    ("arrangement", "sizes", "flanges"),
    [
        ("plated", {"section": "ISHB 300"}, 250),
        ("channels-plated", {"section": "ISMC 250", "spacing": 100}, 260),
    ],
)
def test_no_gusset_is_welded_in_the_slot_beside_a_narrow_cover_plate(arrangement, sizes, flanges):
    def designed(width, **keys):
        column = built_up(arrangement, plate_width=width, plate_thickness=10, **sizes)
        return optisteel.design(JOB, column=column, load=1200, fastening="welded", **keys)

    with pytest.raises(optisteel.InputError, match="slot"):
        designed(200, arrangements=["gusseted"])
    assert designed(200).design["arrangement"] == "slab"
    assert designed(flanges, arrangements=["gusseted"]).ok


def test_a_spanner_fits_between_an_anchor_and_the_heads_of_the_gusset_bolts():
    result = optisteel.design("base", column="ISHB 300", load=1500, arrangements=["gusseted"])
    design = result.design
    leg = 300 / 2 + design["gusset_thickness"] + optisteel.section(design["angle"]).web_mm
    heads = leg + 0.65 * design["diameter"]
    assert result.properties["anchor_offset_mm"] - heads >= 1.5 * design["anchor_diameter"]


@pytest.mark.parametrize(
    ("job", "steel", "check"), [(SLAB, 300, "anchor-room"), (WELDED, 320, "plate-length")]
)
def test_a_small_weld_does_not_bring_an_anchor_too_near_for_a_spanner(job, steel, check):
    sizes = {"design.weld": 6, "design.anchor_edge": 35, "mz": 5}
    sizes |= {"design.gusset_thickness": 10} if job is WELDED else {}
    for room, fails in ((29, True), (30, False)):
        result = checked(job, **sizes, **{"design.plate_length": steel + 2 * (room + 35)})
        assert (check in failures(result)) == fails


def test_a_column_weld_takes_tension_and_shear_together_by_10_5_10():
    def stress(**actions):
        return checks_of(checked(SLAB, **{"design.weld": 6}, **actions))["column-weld"].demand

    normal, shear = stress(load=-200), stress(shear=60)
    expected = min(math.sqrt(normal**2 + 3 * shear**2), normal + shear)
    assert stress(load=-200, shear=60) == pytest.approx(expected, rel=1e-4)
