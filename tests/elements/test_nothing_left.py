"""A size or a strength that has turned negative fails every check that depends on it."""

import pytest

import optisteel
from tests.support import checks_of

GRID = {"arrangement": "fastener-group", "rows": 5, "per_row": 2, "pitch": 70, "gauge": 100, "diameter": 20}
BRACKET = {"kind": "bracket", "load": 1, "eccentricity": 200, "design": {**GRID, "plate_thickness": 12}}
TEE = {**BRACKET, "plane": "out", "design": {**BRACKET["design"], "end_plate_thickness": 16, "weld": 8}}
BUTT = {"kind": "bracket", "load": 1, "eccentricity": 200, "plane": "out", "design": {"weld": 6}}
PLATES = {"arrangement": "cover-plates", "plate_width": 200, "plate_thickness": 20}
SPLICE = {"kind": "splice", "code": "IS800:1984", "upper": "ISHB 300", "load": 1, "shear": 1}
WELDED = {**SPLICE, "design": {**PLATES, "weld": 8, "upper_lap": 200, "lower_lap": 200, "web_weld": 6}}
SEATED = {**WELDED, "lower": "ISHB 400", "machined": True}
BOLTED = {**SPLICE, "design": {**PLATES, "diameter": 20, "upper_rows": 9, "lower_rows": 9, "pitch": 90}}
END = {
    "kind": "beam-connection",
    "code": "IS800:1984",
    "load": 0.1,
    "beam": "ISMB 400",
    "to": "column-flange",
}
FIN = {"arrangement": "fin-plate", "plate_thickness": 8, "diameter": 20, "rows": 9, "pitch": 60}
SEAT = {"arrangement": "seat", "section": "ISA 150x115x12", "length": 160, "diameter": 20, "rows": 2}
CASES = {
    "holes that overlap": (BRACKET, {"rows": 12, "pitch": 10}, "plate-combined"),
    "a line beyond the support": ({**BRACKET, "support": "ISMB 200"}, {"gauge": 400}, "group-fastener"),
    "no bearing between bolts": (TEE, {"pitch": 10}, "group-combined"),
    "bolts within the weld": (TEE, {"gauge": 20}, "group-tension end-plate-bending weld plate-tension"),
    "bolts beyond the end plate": (TEE, {"plate_depth": 270}, "group-tension end-plate-bending weld"),
    "prying beyond the toe": ({**TEE, "support": "ISMB 200"}, {"gauge": 110}, "group-tension"),
    "a lone sloping weld": (BUTT, {"weld_lines": [[16, -77.5, 1, 157.5]]}, "weld"),
    "a lap that is all crater": (WELDED, {"upper_lap": 10}, "upper-flange-weld"),
    "a web lap that is all crater": (WELDED, {"web_lap": 5}, "web-weld web-plate-bending"),
    "a web weld that is all crater": (
        SEATED,
        {"arrangement": "bearing-plate", "bearing_plate_thickness": 20, "web_weld_length": 10},
        "web-weld",
    ),
    "a gauge beyond the flange": ({**BOLTED, "load": -1}, {"gauge": 1200}, "upper-flange-block-shear"),
    "a fin plate that is all holes": (
        {**END, "support": "ISHB 300", "design": FIN},
        {"pitch": 10, "edge_distance": 30},
        "plate-combined",
    ),
    "a notch through the beam": (
        {**END, "to": "beam", "support": "ISMB 200", "drop": 250, "design": FIN},
        {},
        "notch-bending notch-combined",
    ),
    "a cleat that is all crater": (
        {**END, "support": "ISHB 300", "design": {"arrangement": "web-cleats", "weld": 6}},
        {"section": "ISA 50x50x8", "length": 10},
        "support-weld",
    ),
    "no bearing in a seat": (
        {**END, "code": "IS800:2007", "support": "ISHB 300", "design": SEAT},
        {"pitch": 5},
        "seat-combined",
    ),
}


@pytest.mark.parametrize(("job", "sizes", "ids"), CASES.values(), ids=CASES)
def test_a_check_with_nothing_left_is_hopeless(job, sizes, ids):
    result = optisteel.check(job, design={**job["design"], **sizes})
    assert {id: checks_of(result)[id].ratio for id in ids.split()} == dict.fromkeys(ids.split(), 999)
    assert result.status == "fail"
    assert result.to_json() and result.working()


def test_a_thin_web_that_shear_has_used_up_relieves_nothing(tmp_path):
    table = tmp_path / "thin.csv"
    table.write_text("name,shape,depth_mm,width_mm,web_mm,flange_mm,root_radius_mm\nThin,i,900,100,6,6,5\n")
    job = {**BOLTED, "upper": "Thin", "catalogue": str(table), "load": 20, "mz": 1, "shear": 530}
    assert checks_of(optisteel.check(job))["upper-section"].ratio == 999
