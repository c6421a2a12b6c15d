"""A splice's flange plates, with their packs and fixings, in each view."""

from optisteel.core.drawing import View
from optisteel.drawings.bill import (
    fastener_text,
    has_part,
    part_named,
    plate_section,
    plate_text,
    weld_leg,
    weld_text,
)
from optisteel.drawings.setting_out import outermost, set_out
from optisteel.drawings.splice_columns import ColumnEnd, Splice


def _rows(splice: Splice, end: ColumnEnd) -> list[complex]:
    design = splice.design
    rows = range(design.get(f"{end.name}_rows", 0))
    return [end.level(design["end_distance"] + row * design["pitch"]) for row in rows]


def _pack(splice: Splice) -> tuple[float, float] | None:
    """Its width and length."""
    if not has_part(splice.result, "flange pack"):
        return None
    pack = part_named(splice.result, "flange pack")
    return plate_section(pack)[0], pack.length_mm


def _fastener(view: View, splice: Splice, end: ColumnEnd, at: complex, side: int) -> None:
    head = splice.depth / 2 + splice.design["plate_thickness"]
    nut = end.section.depth_mm / 2 - end.section.flange_mm
    view.fastener_from_side(at + side * head, at + side * nut, splice.design["diameter"])


def face(view: View, splice: Splice) -> None:
    result, half, (upper, lower) = splice.result, splice.design["plate_width"] / 2, splice.ends
    if pack := _pack(splice):
        edge, near, far = pack[0] / 2, splice.shallow.level(0), splice.shallow.level(pack[1])
        view.rectangle("plate", near - edge, far + edge)
        if has_part(result, "pack weld"):
            view.line("weld", near - edge, far - edge, far + edge, near + edge)
            view.note(far + edge, "Packs: " + weld_text(part_named(result, "pack weld")))
            view.dimension("top" if splice.shallow is upper else "bottom", far - edge, far + edge)
            view.dimension("left", near - edge, far - edge)
    top, bottom = upper.level(upper.lap), lower.level(lower.lap)
    view.rectangle("plate", bottom - half, top + half)
    view.dimension("left", bottom - half, top - half)
    view.dimension("left", lower.level(0) - half, upper.level(0) - half)
    view.dimension("top", top - half, top + half)
    view.note(half * 0.9, plate_text(part_named(result, "flange plate")))
    for end in splice.ends:
        near, far = end.level(0), end.level(end.lap)
        view.line("hidden", near - half, near + half)
        holes = [row + side * splice.design["gauge"] / 2 for row in _rows(splice, end) for side in (1, -1)]
        set_out(view, "left", (near - half, far - half), holes)
        for centre in holes:
            view.circle("fastener", centre, splice.design["diameter"])
        if holes:
            view.note(outermost(holes), "Each flange: " + fastener_text(result, len(holes)))
        else:
            view.line("weld", near - half, far - half, far + half, near + half)
            view.note(end.level(end.lap / 2) + half, weld_text(part_named(result, f"{end.name} flange weld")))
        if holes and end is lower:
            set_out(view, "bottom", (far - half, far + half), holes)


def edge_on(view: View, splice: Splice) -> None:
    result, (upper, lower), shallow = splice.result, splice.ends, splice.shallow
    inner, pack = splice.depth / 2, _pack(splice)
    outer = inner + splice.design["plate_thickness"]
    top, bottom = upper.level(upper.lap), lower.level(lower.lap)
    for side in (1, -1):
        view.rectangle("plate", bottom + side * inner, top + side * outer)
        if pack:
            seat = side * shallow.section.depth_mm / 2
            view.rectangle("plate", shallow.level(0) + seat, shallow.level(pack[1]) + side * inner)
        for end in splice.ends:
            for row in _rows(splice, end):
                _fastener(view, splice, end, row, side)
            if not splice.is_fastened:
                for beyond, root, leg in _fillets(splice, end):
                    view.fillet(end.level(end.lap + beyond) + side * root, side * leg, 1j * end.way * leg)
    view.dimension("bottom", bottom - outer, bottom + outer)
    view.dimension("left", bottom - outer, top - outer)
    if pack:
        target = shallow.level(0.6 * pack[1]) + (inner + shallow.section.depth_mm / 2) / 2
        view.note(target, plate_text(part_named(result, "flange pack")))


def _fillets(splice: Splice, end: ColumnEnd) -> list[tuple[float, float, float]]:
    """For each: how far its root is beyond the plate's edge and from the column's axis, and its leg."""
    flange, leg = end.section.depth_mm / 2, weld_leg(part_named(splice.result, f"{end.name} flange weld"))
    if end is not splice.shallow or not has_part(splice.result, "pack weld"):
        return [(0, flange, leg)]
    ledge = part_named(splice.result, "flange pack").length_mm - end.lap
    return [(0, splice.depth / 2, leg), (ledge, flange, leg)]


def plan(view: View, splice: Splice) -> None:
    upper, pack = splice.ends[0], _pack(splice)
    inner, edge = splice.depth / 2, 0.5j * splice.design["plate_width"]
    outer = inner + splice.design["plate_thickness"]
    for side in (1, -1):
        view.rectangle("plate", side * inner - edge, side * outer + edge)
        if pack and splice.shallow is upper:
            seat = side * upper.section.depth_mm / 2
            view.rectangle("plate", seat - 0.5j * pack[0], side * inner + 0.5j * pack[0])
        for way in (1j, -1j):
            if splice.is_fastened:
                _fastener(view, splice, upper, way * splice.design["gauge"] / 2, side)
                continue
            for beyond, root, leg in _fillets(splice, upper):
                view.fillet(side * root + way * (edge.imag + beyond), side * leg, way * leg)
    view.dimension("left", -outer - edge, -outer + edge)
    view.chain("bottom", [x - edge for x in (-outer, -inner, inner, outer)])
