from xml.etree import ElementTree

import ezdxf
import pytest
from support import assert_drawn_cleanly, parts_of

import optisteel
from optisteel.core.drawing import Circle

COLUMN = {"kind": "column", "load": 1000, "length": 8.5}
LACED = {**COLUMN, "arrangements": ["channels-toe-to-toe"], "bracings": ["single-lacing"]}


def area(ring):
    return abs(sum((a.conjugate() * b).imag for a, b in zip(ring, ring[1:] + ring[:1], strict=True))) / 2


@pytest.mark.parametrize(
    "keys",
    [
        {"code": "IS800:1984", "fastening": "riveted", "bracings": ["double-lacing"]},
        {"fastening": "welded", "bracings": ["single-lacing"], "load": 150, "length": 2},
        {"bracings": ["battens"], "load": 2200, "length": 12},
    ],
)
def test_every_arrangement_is_drawn_with_the_steel_that_was_checked(keys, tmp_path):
    for result in (row for row in optisteel.compare(COLUMN, **keys).result if row.ok):
        section, *_, elevation = assert_drawn_cleanly(result, tmp_path)
        cut = [
            shape.rings
            for shape in section.shapes
            if shape.layer == "section" and not isinstance(shape, Circle)
        ]
        drawn = sum(area(rings[0]) - sum(map(area, rings[1:])) for rings in cut)
        assert drawn == pytest.approx(result.properties["area_mm2"], rel=5e-3)
        faces = 4 if result.design["arrangement"] == "four-angles" else 2
        fasteners = {
            (round(each.centre.real), round(each.centre.imag))
            for each in elevation.shapes
            if each.layer == "fastener"
        }
        assert faces * len(fasteners) == sum(
            part.count for part in result.parts if part.product == "fastener"
        )


def test_bars_stay_clear_of_the_end_plates_and_inside_the_column(tmp_path):
    for fastening in ("bolted", "welded"):
        result = optisteel.design(LACED, fastening=fastening)
        plates = [
            each.rings[0]
            for each in assert_drawn_cleanly(result, tmp_path)[-1].shapes
            if each.layer == "plate"
        ]
        corners = [corner for bar in plates[2:] for corner in bar]
        assert 2 * len(plates[2:]) == parts_of(result)["lacing bar"].count
        assert min(corner.real for corner in corners) >= result.design["end_plate_depth"] - 0.1
        assert max(abs(corner.imag) for corner in corners) <= result.design["spacing"] / 2


def test_a_battened_column_of_one_panel_is_drawn_with_its_end_plates_alone(tmp_path):
    found = optisteel.design(LACED, bracings=["battens"])
    result = optisteel.check(found, design={"panels": 1})
    elevation = assert_drawn_cleanly(result, tmp_path)[-1]
    assert not result.ok
    assert sum(shape.layer == "plate" for shape in elevation.shapes) == 2


def test_the_dxf_is_at_full_size_and_a_name_stays_text(tmp_path):
    result = optisteel.design(LACED, name="<स्तंभ> & %%c")
    assert_drawn_cleanly(result, tmp_path)
    space = ezdxf.readfile(tmp_path / "drawing.dxf").modelspace()
    assert {8500, result.design["spacing"]} <= {
        round(each.get_measurement()) for each in space.query("DIMENSION")
    }
    assert any("<स्तंभ> & %%%%%%c" in each.dxf.text for each in space.query("TEXT"))
    assert result.job["name"] in "".join(ElementTree.parse(tmp_path / "drawing.svg").getroot().itertext())
