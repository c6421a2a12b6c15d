"""Every check of a strut or tie agrees with a second reading of the rules."""

from second_reading.axial_jobs import nudge
from second_reading.harness import assert_agree, read, sample
from second_reading.truss_jobs import bar_job
from second_reading.truss_member import checker

import optisteel

IDS = """
block-shear buckling buckling-v buckling-y buckling-z compression-bending connection-length edge-distance
end-distance end-fastener end-greatest-pitch end-greatest-weld end-grip end-least-pitch end-least-weld
end-rows ends-apart flexural-torsional greatest-edge greatest-end greatest-gauge gusset-block-shear
gusset-compression gusset-tension lateral-buckling least-fasteners least-gauge lug lug-block-shear
lug-corner lug-count lug-edge lug-fastener lug-greatest-edge lug-greatest-pitch lug-grip lug-least-pitch
lug-member-fastener lug-member-grip lug-root outstand-block-shear root-clearance rupture slenderness
slot-room tack-count tack-diameter tack-edge tack-spacing tension-bending thickness toe-weld tube-wall weld
weld-length whole-rows yield max-depth max-width
"""
# What a short random run may miss.
CORNERS = [
    {"design": {"arrangement": "angle", "section": "ISA 150x150x10", "lines": 2}},
    {"design": {"arrangement": "angles-same-side", "section": "ISA 130x130x8", "lines": 2}},
    {"design": {"arrangement": "angle", "section": "ISA 75x75x8", "lug": "ISA 75x75x8",
                "pitch": 40, "diameter": 16}},
    {"design": {"arrangement": "angles-opposite", "section": "ISA 60x60x6", "lug": "ISA 75x75x8"}},
    {"fastening": "welded", "design": {"arrangement": "four-angles", "section": "ISA 80x80x8"}},
    {"fastening": "welded", "design": {"arrangement": "rolled", "section": "ISHB 200"}},
    {"mz": 20, "grade": "E450", "design": {"arrangement": "channel", "section": "ISLC 400"}},
    {"kind": "strut", "length": 7, "length_y": 1,
     "design": {"arrangement": "channel", "section": "ISMC 200"}},
]  # fmt: skip


def test_struts_and_ties_agree():
    corners = [optisteel.design({"kind": "tie", "load": 120, "length": 2} | job) for job in CORNERS]
    readings = read(corners + sample(bar_job, 160, near=1, nudge=nudge), checker)
    assert_agree(readings, IDS.split())
    assert {each.result.job["kind"] for each in readings} == {"strut", "tie"}
