"""A bracket plate that laps on the face of its support."""

from optisteel.core.drawing import View
from optisteel.drawings.bill import part_named, plate_text
from optisteel.drawings.bracket_parts import Bracket


def views(bracket: Bracket) -> list[View]:
    return [_elevation(bracket), _plan(bracket)]


def _elevation(bracket: Bracket) -> View:
    view, top = View("Elevation", wide=True), 0.5j * bracket.depth
    bracket.support_face(view)
    view.rectangle("plate", bracket.start - top, bracket.tip + top)
    for edge in (-bracket.face_width / 2, bracket.face_width / 2):
        if bracket.start < edge < bracket.tip:
            view.line("hidden", edge - top, edge + top)
    bracket.group(view, bracket.start, bracket.tip)
    bracket.load(view)
    view.dimension("top", bracket.start + top, 1j * bracket.support_top)
    view.dimension("bottom", bracket.start - top, bracket.tip - top)
    view.note(bracket.tip, plate_text(part_named(bracket.result, "bracket plate")))
    return view


def _plan(bracket: Bracket) -> View:
    view, front = View("Plan"), -1j * bracket.thickness
    bracket.support_plan(view)
    view.rectangle("plate", bracket.start, bracket.tip + front)
    bracket.fasteners_in_plan(view, bracket.thickness)
    for first, last in bracket.welds:
        size = bracket.design["weld"]
        if first.real != last.real:
            view.rectangle("weld", first.real, complex(last.real, -size))
        elif bracket.has_welds_behind:
            view.fillet(first.real, size if first.real > 0 else -size, 1j * size)
        elif first.real == bracket.start:
            view.fillet(first.real, -size, -1j * size)
    view.line("centre", 3 * front, 3j * bracket.backing)
    view.chain("bottom", [bracket.start + front, front, bracket.tip + front])
    view.dimension("left", bracket.start + front, bracket.start)
    return view
