"""A bracket plate that stands square to its support, welded to it or to an end plate."""

from optisteel.core.drawing import View
from optisteel.drawings.bill import part_named, plate_text, weld_text
from optisteel.drawings.bracket_parts import Bracket


def views(bracket: Bracket) -> list[View]:
    return [_side(bracket), _front(bracket), _plan(bracket)]


def _side(bracket: Bracket) -> View:
    """x runs out from the support's face. The plate starts beyond any end plate."""
    view, top, result = View("Elevation", wide=True), 0.5j * bracket.depth, bracket.result
    bracket.support_length(view, -bracket.backing, 0)
    view.rectangle("plate", bracket.start - top, bracket.tip + top)
    size = bracket.design["weld"]
    if bracket.fasteners:
        view.rectangle("plate", -top, bracket.start + top)
        view.rectangle("weld", bracket.start - top, bracket.start + size + top)
        for y in sorted({each.imag for each in bracket.fasteners}):
            view.fastener_from_side(
                complex(bracket.start, y), complex(-bracket.backing, y), bracket.design["diameter"]
            )
        view.note(bracket.start + size - 0.95 * top, weld_text(part_named(result, "plate weld")))
    for first, last in bracket.welds:
        if first.imag == last.imag:
            view.fillet(1j * first.imag, size, 1j * (size if first.imag > 0 else -size))
        else:
            view.rectangle("weld", 1j * first.imag, complex(size, last.imag))
    bracket.load(view)
    view.chain("bottom", [-top, bracket.start - top, bracket.tip - top])
    view.dimension("left", -top, top)
    view.note(bracket.tip, plate_text(part_named(result, "bracket plate")))
    return view


def _half_width(bracket: Bracket) -> float:
    """Of what touches the support."""
    return (bracket.result.properties["width_mm"] if bracket.fasteners else bracket.thickness) / 2


def _front(bracket: Bracket) -> View:
    view, half, bottom = View("Front"), _half_width(bracket), -0.5j * bracket.depth
    bracket.support_face(view)
    if bracket.fasteners:
        view.box("plate", 0, 2 * half, bracket.depth)
        view.box("weld", 0, bracket.thickness + 2 * bracket.design["weld"], bracket.depth)
        view.dimension("top", -half - bottom, half - bottom)
        view.note(half + 0.9 * bottom, plate_text(part_named(bracket.result, "end plate")))
    view.box("section", 0, bracket.thickness, bracket.depth)
    bracket.group(view, -half, half)
    return view


def _plan(bracket: Bracket) -> View:
    view, half = View("Plan"), _half_width(bracket)
    root, tip = (complex(bracket.thickness / 2, -out) for out in (bracket.start, bracket.tip))
    bracket.support_plan(view)
    if bracket.fasteners:
        view.rectangle("plate", -half, complex(half, -bracket.start))
        bracket.fasteners_in_plan(view, bracket.start)
    view.rectangle("plate", -root.conjugate(), tip)
    size = bracket.design["weld"]
    welded = [first.real for first, last in bracket.welds if first.real == last.real]
    for x in welded if bracket.welds else (-root.real, root.real):
        view.fillet(complex(x, root.imag), size if x > 0 else -size, -1j * size)
    view.dimension("bottom", -tip.conjugate(), tip)
    view.chain("left", [-half, -root.conjugate(), -tip.conjugate()])
    return view
