"""A column base: its plate in plan, two elevations, and the block or grillage under it."""

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings.base_column import Along, seen
from optisteel.drawings.base_grillage import Grillage
from optisteel.drawings.base_gussets import Gussets, gussets_on
from optisteel.drawings.base_plate import BasePlate
from optisteel.drawings.bill import part_named, weld_text
from optisteel.drawings.setting_out import dimension_box
from optisteel.drawings.steel import break_line

_COLUMN_SHOWN = 150
# Beyond the plate and below the anchors, where the view is broken off.
_CONCRETE_SHOWN = 50


def views(result: Outcome) -> list[View]:
    plate = BasePlate(result)
    gussets = gussets_on(plate)
    plan = _plan(plate, gussets)
    if plate.is_on_beams:
        grillage = Grillage(plate)
        return [grillage.plan(), grillage.elevation("length"), grillage.elevation("width"), plan]
    drawn = [plan, _elevation(plate, gussets, "length"), _elevation(plate, gussets, "width")]
    return [*drawn, *_block(plate)] if "block_depth_mm" in result.properties else drawn


def _plan(plate: BasePlate, gussets: Gussets | None) -> View:
    view, column, result = View("Plan of the base", wide=True), plate.column, plate.result
    plate.plan(view)
    if gussets:
        gussets.plan(view)
    else:
        on_weld = column.weld(view, result.design["weld"])
        view.note(on_weld.conjugate(), f"{weld_text(part_named(result, 'column weld'))} in all, where shown")
        view.dimension("top", -column.corner.conjugate(), column.corner)
    plate.drill(view)
    return view


def _elevation(plate: BasePlate, gussets: Gussets | None, along: Along) -> View:
    view, result = View(f"Elevation along the plate's {along}", wide=True), plate.result
    half = seen(plate.corner, along)
    cut = complex(half + _CONCRETE_SHOWN, plate.bed - result.design["anchor_embedment"] - _CONCRETE_SHOWN)
    view.rectangle("concrete", complex(-cut.real, plate.bed), cut)
    break_line(view, -cut.conjugate(), cut)
    if grout := result.job["shop"]["grout"]:
        view.box("concrete", 1j * (plate.bed + grout / 2), 2 * half, grout)
        view.note(complex(half, plate.bed + grout / 2), f"Grout {grout:g}")
    height = _COLUMN_SHOWN + (gussets.height if gussets else 0)
    plate.elevation(view, along, height)
    face = seen(plate.column.corner, along)
    if gussets:
        gussets.elevation(view, along)
    elif along == "length":
        for side in (1, -1):
            view.fillet(side * face, side * result.design["weld"], 1j * result.design["weld"])
    plate.anchors(view, along, gussets.seat if gussets else 0)
    if along == "length":
        machined = "; end and gussets machined" if gussets else "; end machined"
        view.note(complex(face, 0.9 * height), plate.column.name + machined * result.job["machined"])
    return view


def _block(plate: BasePlate) -> list[View]:
    # Neither has a note, so that both come out at one scale.
    result = plate.result
    plan, elevation = View("Block in plan"), View(f"Block, plain {result.job['concrete']} concrete")
    length, width, depth = (result.properties[f"block_{side}_mm"] for side in ("length", "width", "depth"))
    corner = complex(length, width) / 2
    plan.rectangle("concrete", -corner, corner)
    plate.plan(plan)
    dimension_box(plan, corner)
    top, foot = complex(-length / 2, plate.bed), complex(-length / 2, plate.bed - depth)
    elevation.rectangle("concrete", top, foot + length)
    elevation.box("plate", -0.5j * plate.thickness, 2 * plate.corner.real, plate.thickness)
    for x in plate.bolt_lines("length"):
        elevation.line("hidden", x, complex(x, plate.bed - result.design["anchor_embedment"]))
    elevation.dimension("bottom", foot, foot + length)
    elevation.dimension("left", foot, top)
    return [plan, elevation]
