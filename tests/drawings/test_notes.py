import pytest
from measuring import figures, notes
from support import assert_drawn_cleanly

import optisteel
from optisteel.core.drawing import View
from optisteel.reports.plot import plot

TIE = {"kind": "tie", "load": 150, "length": 2, "arrangements": ["angle"], "design": {"diameter": 20}}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"friction_grip": True, "bolt_grade": "8.8"}, "bolts M20 class 8.8, friction grip, 22 mm holes"),
        ({"code": "IS800:1984", "fastening": "riveted"}, "rivets 20 dia, 21.5 mm holes"),
    ],
)
def test_a_tie_says_what_fills_its_holes(keys, words, tmp_path):
    result = optisteel.design(TIE, **keys)
    assert f"{result.design['fasteners']} {words}" in notes(*assert_drawn_cleanly(result, tmp_path))


def test_a_girder_sets_out_its_stiffeners(tmp_path):
    design = {"arrangement": "welded-i", "panels": 8}
    result = optisteel.design("beam", span=12, udl=80, restraint="full", design=design)
    elevation = assert_drawn_cleanly(result, tmp_path)[1]
    assert figures(elevation, "bottom") == ["1500", "6 x 1500", "1500", "12000"]


def square_with(*labels):
    view = View("Square")
    view.box("member", 0, 100, 100)
    for target, text in labels:
        view.note(target, text)
    return plot(view)


@pytest.mark.parametrize("kept", ["ISMB 300", "5 mm fillets", "class 4.6", "ISHB 350 @ 72.03"])
def test_a_note_never_breaks_inside_a_size(kept):
    for lead in range(1, 18):
        lines = [caption.text for caption in square_with((0, f"{'a' * lead} {kept}")).captions]
        assert any(kept in line for line in lines)


def test_a_mark_lies_on_its_target_or_else_gets_a_leader():
    placed = square_with((-30, "W1"), (30, "W1"), (30, "W2"))
    places = [(caption.text, caption.at.real * placed.scale) for caption in placed.captions]
    assert places[:2] == [("W1", -30), ("W1", 30)]
    assert places[2][0] == "W2"
    assert [leader[0] * placed.scale for leader in placed.leaders] == [30]


def test_every_bar_of_a_truss_has_a_mark_that_the_key_explains(tmp_path):
    nodes, bars = [[0, 0], [3, 0], [6, 0], [3, 1.5]], [[1, 2], [2, 3], [1, 4], [4, 3], [2, 4]]
    frame = {"nodes": nodes, "bars": bars, "top_chord": [1, 4, 3], "bottom_chord": [1, 2, 3]}
    result = optisteel.design("truss", **frame, spacing=3, eaves_height=5, wind_speed=39, dead=0.15)
    elevation, key, *_ = assert_drawn_cleanly(result, tmp_path)
    assert sorted(note.text for note in elevation.notes) == ["R", "R", "T", "T", "W1"]
    assert not plot(elevation).leaders
    web = result.design["members"]["web-1"]
    line = next(note.text for note in key.notes if note.text.startswith("W1 "))
    assert web["section"] in line
    assert f"{web['fasteners']} bolts M{web['diameter']}" in line
