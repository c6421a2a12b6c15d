"""Every check of a column agrees with a second reading of the rules."""

import pytest
from second_reading.axial_jobs import column_job, nudge
from second_reading.column import checker
from second_reading.harness import TOLERANCE, assert_agree, read, sample

import optisteel

IDS = """
balance bare-slenderness batten-bays batten-bending batten-depth batten-end batten-fastener
batten-greatest-pitch batten-greatest-weld batten-grip batten-lap batten-least-pitch batten-least-weld
batten-shear batten-thickness batten-weld battens-apart buckling-y buckling-z chord-force component-bending
component-slenderness components-apart edge-distance encased-depth encased-gain encased-width end-bay
end-plate-bending end-plate-depth end-plate-end end-plate-fastener end-plate-greatest-pitch
end-plate-greatest-weld end-plate-grip end-plate-lap end-plate-least-pitch end-plate-least-weld
end-plate-shear end-plate-thickness end-plate-weld flange-fit flange-width heel-room interaction interaction-y
interaction-z lacing-apart lacing-compression lacing-edge lacing-end lacing-fastener lacing-greatest-angle
lacing-greatest-edge lacing-greatest-weld lacing-grip lacing-lap lacing-least-angle lacing-least-pitch
lacing-least-weld lacing-pack lacing-side-welds lacing-slenderness lacing-tension lacing-thickness lacing-weld
lacing-width max-depth max-width net-tension nut-room plate-edge plate-greatest-edge plate-lap plate-width
root-clearance seam-fastener seam-gauge seam-greatest-pitch seam-greatest-weld seam-grip seam-least-pitch
seam-least-weld seam-ledge seam-weld section shear-y shear-z slenderness-y slenderness-z tension thickness
toe-distance tube-wall web-depth weld-access yield
"""
# What a short random run may miss.
CORNERS = [
    {"mz": 30, "design": {"arrangement": "two-i", "section": "ISMB 300", "bracing": "battens"}},
    {"mz": 40, "my": 5, "grade": "E450",
     "design": {"arrangement": "channels-toe-to-toe", "section": "ISLC 400", "bracing": "single-lacing"}},
    {"mz": [40, -40], "length_y": 2, "length_lt": 5, "design": {"arrangement": "rolled"}},
    {"load": -200, "mz": 10, "design": {"arrangement": "rolled", "section": "ISHB 200"}},
    {"my": [5, -5], "code": "IS800:1984", "design": {"arrangement": "rolled", "section": "ISHB 300"}},
    {"design": {"arrangement": "two-i", "section": "ISMB 300", "bracing": "double-lacing",
                "lacing_thickness": 10}},
]  # fmt: skip


def test_columns_agree():
    corners = [optisteel.design({"kind": "column", "load": 500, "length": 5} | job) for job in CORNERS]
    readings = read(corners + sample(column_job, 150, near=1, nudge=nudge), checker)
    assert_agree(readings, IDS.split())
    for result, _, second in (each for each in readings if each.result.job.get("load", 0) > 0):
        used = max(second.get(name, 0) for name in ("buckling-z", "buckling-y", "encased-gain"))
        assert result.capacity_kN == pytest.approx(result.job["load"] / used, rel=TOLERANCE)


def test_both_readings_refuse_battens_in_the_plane_of_a_moment():
    """It has no finite ratio to compare."""
    saved = optisteel.design("column", load=500, length=5, **CORNERS[0])
    [reading] = read([optisteel.check(saved, my=1)], checker)
    assert min(reading.package["batten-plane"], reading.second["batten-plane"]) > 1
