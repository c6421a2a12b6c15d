"""What joins a splice's webs, in each view: a pair of plates, four cleats, or fillets on a bearing plate."""

from optisteel.core.drawing import View
from optisteel.drawings import splice_cleats
from optisteel.drawings.bill import fastener_text, has_part, part_named, plate_text, weld_leg, weld_text
from optisteel.drawings.setting_out import outermost, set_out
from optisteel.drawings.splice_columns import ColumnEnd, Splice
from optisteel.drawings.steel import break_line


def _half_width(splice: Splice) -> float:
    """Of the plates, the cleats or the fillets, across the web."""
    width = splice.design.get("web_plate_width") or splice.design.get("web_weld_length")
    return (width or splice.result.properties["web_plate_width_mm"]) / 2


def _weld_name(splice: Splice, end: ColumnEnd) -> str:
    is_packed = end is splice.thin_web and has_part(splice.result, "packed web weld")
    return "packed web weld" if is_packed else "web weld"


def _seat(splice: Splice, end: ColumnEnd) -> float:
    """From the middle of the web to the back of a plate or cleat."""
    return (splice.thickest_web if has_part(splice.result, "web plate") else end.section.web_mm) / 2


def face(view: View, splice: Splice) -> None:
    result, half, lap = splice.result, _half_width(splice), splice.web_lap
    upper, lower = splice.ends
    if has_part(result, "web plate"):
        view.rectangle("plate", lower.level(lap) - half, upper.level(lap) + half)
        view.note(upper.level(lap) + half, plate_text(part_named(result, "web plate")))
    for end in splice.ends:
        near, far = end.level(0), end.level(lap)
        if has_part(result, "cleat"):
            splice_cleats.face(view, splice, end, half)
        elif lap:
            view.line("hidden", near - half, near + half)
        holes = [row + x for row in splice.web_rows(end) for x in splice.web_lines()]
        for centre in holes:
            view.circle("fastener", centre, splice.design["diameter"])
        if not lap:
            view.rectangle("weld", near - half, end.level(splice.design["web_weld"]) + half)
        elif not holes:
            view.line("weld", near - half, far - half, far + half, near + half)
        set_out(view, "left", (near - half, far - half), holes)
        set_out(view, "top" if end is upper else "bottom", (far - half, far + half), holes * (end is lower))
        if holes and end is lower:
            view.note(outermost(holes), "Webs: " + fastener_text(result, 2 * len(holes)))
    if not splice.is_fastened:
        for name, end in {_weld_name(splice, end): end for end in splice.ends}.items():
            view.note(end.level(lap / 2) + half, weld_text(part_named(result, name)))


def plan(view: View, splice: Splice) -> None:
    upper, half = splice.ends[0], _half_width(splice)
    web, seat = upper.section.web_mm / 2, _seat(splice, upper)
    outer = seat + splice.design.get("web_plate_thickness", 0)
    if has_part(splice.result, "cleat"):
        splice_cleats.plan(view, splice, half)
    for way in (1j, -1j):
        if not splice.web_lap:
            view.rectangle("weld", way * web - half, way * (web + splice.design["web_weld"]) + half)
            continue
        view.rectangle("plate", way * seat - half, way * outer + half)
        if upper is splice.thin_web and has_part(splice.result, "web pack"):
            view.rectangle("plate", way * web - half, way * seat + half)
        for side in () if splice.is_fastened else (1, -1):
            leg = weld_leg(part_named(splice.result, _weld_name(splice, upper)))
            view.fillet(way * web + side * half, side * leg, way * leg)
    for x in splice.web_lines():
        view.fastener_from_side(complex(x, outer), complex(x, -outer), splice.design["diameter"])


def cut(splice: Splice) -> View:
    view, result, lap = View("Section across the web"), splice.result, splice.web_lap
    upper, lower = splice.ends
    thickness = splice.design.get("web_plate_thickness", 0)
    if has_part(result, "bearing plate"):
        view.box("plate", 0, splice.width, splice.gap)
        edge = splice.width / 2
        view.dimension("left", lower.level(0) - edge, upper.level(0) - edge)
        view.dimension("bottom", lower.level(0) - edge, lower.level(0) + edge)
    for side in (1, -1) if has_part(result, "web plate") else ():
        seat = _seat(splice, upper)
        view.rectangle("plate", lower.level(lap) + side * seat, upper.level(lap) + side * (seat + thickness))
        if has_part(result, "web pack"):
            thin = splice.thin_web
            view.rectangle(
                "plate", thin.level(0) + side * thin.section.web_mm / 2, thin.level(lap) + side * seat
            )
    if has_part(result, "web plate"):
        view.dimension("left", lower.level(lap) - seat - thickness, upper.level(lap) - seat - thickness)
        view.note(seat + thickness, f"Plates {thickness:g} thick")
    if has_part(result, "web pack"):
        view.note(splice.thin_web.level(0.9 * lap) + seat, plate_text(part_named(result, "web pack")))
    if has_part(result, "cleat"):
        splice_cleats.cut(view, splice)
    for end in splice.ends:
        _cut_web(view, splice, end, _seat(splice, end) + thickness)
    return view


def _cut_web(view: View, splice: Splice, end: ColumnEnd, half_grip: float) -> None:
    web, far = end.section.web_mm / 2, end.level(splice.web_lap + 40)
    view.rectangle("section", end.level(0) - web, far + web)
    break_line(view, far - 3 * web, far + 3 * web)
    view.dimension("top" if end.way > 0 else "bottom", far - web, far + web)
    for row in splice.web_rows(end):
        view.fastener_from_side(row - half_grip, row + half_grip, splice.design["diameter"])
    for side in () if splice.is_fastened else (1, -1):
        leg = weld_leg(part_named(splice.result, _weld_name(splice, end)))
        view.fillet(end.level(splice.web_lap) + side * web, side * leg, 1j * end.way * leg)
