"""The hinge or the slide of a roof truss, in plan and in section."""

from optisteel.core.drawing import View, size_text
from optisteel.core.result import Outcome
from optisteel.drawings.bill import part_named, plate_size
from optisteel.drawings.setting_out import dimension_box
from optisteel.drawings.steel import mirrors


def plan(result: Outcome, name: str) -> View:
    view, design, facts = View(f"{name.capitalize()}, plan"), result.design[name], result.properties[name]
    length, width, diameter = design["length"], design["width"], design["anchor_diameter"]
    corner, anchor = (
        complex(length, width) / 2,
        complex(facts["anchor_pitch_mm"], facts["anchor_gauge_mm"]) / 2,
    )
    view.box("plate", 0, length, width)
    view.box("weld", 0, length, result.job["gusset"] + 2 * design["weld"])
    view.box("section", 0, length, result.job["gusset"])
    for place in mirrors(anchor):
        if facts["bed_plate_mm"]:
            view.box("hidden", place, facts["slot_mm"], facts["hole_mm"])
        view.circle("fastener", place, diameter)
    hole, bolt = facts["hole_mm"], part_named(result, f"{name}: anchor bolt")
    holes = f"slots {hole:g}x{size_text(facts['slot_mm'])}" if facts["bed_plate_mm"] else f"{hole:g} mm holes"
    view.note(anchor, f"4 anchors {bolt.size}, {size_text(bolt.length_mm)} long; {holes}")
    view.note(corner.conjugate(), f"Plate {plate_size(part_named(result, f'{name}: shoe plate'))}")
    dimension_box(view, anchor)
    dimension_box(view, corner)
    return view


def section(result: Outcome, name: str) -> View:
    view, design, facts = View(f"{name.capitalize()}, section"), result.design[name], result.properties[name]
    half, gusset, weld = design["width"] / 2, result.job["gusset"] / 2, design["weld"]
    underside, stand = -1j * design["thickness"], 1j * facts["stand_mm"]
    bed = underside - 1j * facts["bed_plate_mm"]
    concrete = bed - 1j * result.job["shop"]["grout"]
    tip = concrete - 1j * design["embedment"]
    view.rectangle("concrete", concrete - half - 30, tip + half + 30 - 30j)
    if concrete != bed:
        view.rectangle("concrete", concrete - half, bed + half)
    view.rectangle("section", underside - half, half)
    view.rectangle("section", -gusset, stand + gusset)
    washer = 1j * facts["washer_thickness_mm"]
    for side in (-1, 1):
        anchor = side * facts["anchor_gauge_mm"] / 2
        view.fillet(side * gusset, side * weld, 1j * weld)
        if washer:
            view.box("plate", anchor + washer / 2, facts["washer_mm"], washer.imag)
        view.fastener_from_side(anchor + tip, anchor + washer, design["anchor_diameter"])
    if washer:
        view.rectangle("plate", bed - half, underside + half)
        washers = f"{facts['washer_mm']:g} x {washer.imag:g}"
        view.note(bed + half, f"Bed plate {facts['bed_plate_mm']:g}, washers {washers}, nuts left slack")
    view.note(stand + gusset, f"Gusset {2 * gusset:g} thick, with {weld:g} mm fillets")
    view.chain("left", [stand - gusset, *(level - half for level in (0, underside, bed, concrete, tip))])
    return view
