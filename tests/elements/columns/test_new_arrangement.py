"""An arrangement that only its own file knows about works throughout the program."""

import pytest

import optisteel
from optisteel.core.part import plate
from optisteel.drawings import views_of
from optisteel.elements.columns import ARRANGEMENTS
from optisteel.elements.columns.arrangement import Arrangement
from optisteel.elements.columns.cross_section import CrossSection
from optisteel.elements.columns.member import check_member

JOB = {"kind": "column", "load": 100, "length": 1}


def _bar(draft, column):
    side = draft.choose("plate_width", column.steps(20, 100, "20 to 100 mm"))
    draft.add([plate("bar", side, side, column.length, 1)])
    radius = side / 12**0.5
    check_member(draft, column, lambda: CrossSection(side**2, 0, radius, radius, 240, side, side))


@pytest.fixture(autouse=True)
def _with_a_bar(monkeypatch):
    monkeypatch.setitem(ARRANGEMENTS, "bar", Arrangement("bar", _bar, None, takes_moments=False))


def test_it_is_worded_and_drawn_by_its_sizes():
    result = optisteel.check(JOB, design={"arrangement": "bar", "plate_width": 40})
    assert result.summary == "bar, plate width 40"
    [view] = views_of(result)
    assert set(view.shapes[0].rings[0]) == {20 + 20j, 20 - 20j, -20 + 20j, -20 - 20j}


def test_a_moment_rules_it_out_and_leaves_the_others():
    assert "axial load only" in optisteel.design(JOB, mz=5, arrangements=["bar"]).reason
    assert optisteel.design(JOB, mz=5, arrangements=["bar", "rolled"]).design["arrangement"] == "rolled"
