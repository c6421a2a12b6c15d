"""A roof truss: its elevation with every member's section, and its shoes."""

from collections.abc import Mapping
from typing import Any

from optisteel.core.drawing import View, size_text
from optisteel.core.result import Outcome
from optisteel.drawings.setting_out import dimension_box
from optisteel.drawings.steel import mirrors

Sizes = Mapping[str, Any]
# Bars and purlins are drawn as this share of the span, so that they show at any scale.
_BAR, _PURLIN = 1 / 250, 1 / 110


def views(result: Outcome) -> list[View]:
    shoes = (view(result, name) for name in ("hinge", "slide") for view in (_shoe_plan, _shoe_section))
    return [_elevation(result), *shoes]


def _made_of(design: Sizes) -> str:
    """Short enough for one line of a note. An unequal angle is held by its long leg unless it says."""
    size = design["section"].removeprefix("ISA ")
    return (
        ("2L" if design["arrangement"] != "angle" else "L")
        + size
        + ", by the short leg" * (design["connected_leg"] == "short")
    )


def _elevation(result: Outcome) -> View:
    view, facts = View("Elevation", wide=True), result.properties
    nodes = [complex(*place) for place in facts["nodes_mm"]]
    bottom = [nodes[node - 1] for node in facts["bottom_chord"]]
    span = (bottom[-1] - bottom[0]).real
    targets: dict[str, complex] = {}
    purlins = []
    # Webs first, so that the chords cover their ends.
    for bar in sorted(facts["bars"], key=lambda bar: not bar["member"].startswith("web")):
        start, end = sorted((nodes[node - 1] for node in bar["nodes"]), key=lambda point: point.real)
        up, is_web = 1j * (end - start) / abs(end - start), bar["member"].startswith("web")
        half = up * _BAR * span / 2
        view.polygon("plate" if is_web else "member", (start - half, end - half, end + half, start + half))
        middle = (start + end) / 2
        targets[bar["member"]] = max(middle, targets.get(bar["member"], middle), key=lambda at: at.real)
        spaces = bar["purlin_spaces"]
        places = [start + (end - start) * each / spaces for each in range(spaces + 1)] if spaces else []
        purlins += [place + half + up * _PURLIN * span / 2 for place in places]
    for purlin in purlins:
        view.circle("section", purlin, _PURLIN * span)
    for shoe in (bottom[0], bottom[-1]):
        view.polygon("concrete", (shoe, shoe - (1 + 2j) * span / 100, shoe + (1 - 2j) * span / 100))
    for name, design in result.design["members"].items():
        view.note(targets[name], f"{name} {_made_of(design)}")
    sections = " and ".join(dict.fromkeys(purlin["section"] for purlin in result.design["purlins"]))
    view.note(max(purlins, key=lambda at: (round(at.imag), at.real)), f"Purlins {sections}")
    view.chain("bottom", bottom)
    if len(bottom) > 2:
        view.dimension("bottom", bottom[0], bottom[-1])
    view.dimension("left", bottom[0], max(nodes, key=lambda node: node.imag))
    return view


def _shoe_plan(result: Outcome, name: str) -> View:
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
    slots = f", in slots {size_text(facts['slot_mm'])} long" * bool(facts["bed_plate_mm"])
    view.note(anchor, f"4 anchors M{diameter:g}{slots}")
    view.note(corner.conjugate(), f"Plate {length:g}x{width:g}x{design['thickness']:g}")
    dimension_box(view, anchor)
    dimension_box(view, corner)
    return view


def _shoe_section(result: Outcome, name: str) -> View:
    view, design, facts = View(f"{name.capitalize()}, section"), result.design[name], result.properties[name]
    half, gusset, weld = design["width"] / 2, result.job["gusset"] / 2, design["weld"]
    underside, stand = -1j * design["thickness"], 1j * facts["stand_mm"]
    bed = underside - 1j * facts["bed_plate_mm"]
    concrete = bed - 1j * result.job["shop"]["grout"]
    tip = concrete - 1j * design["embedment"]
    view.rectangle("concrete", concrete - half - 30, tip + half + 30 - 30j)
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
    view.dimension("left", -half, stand - gusset)
    view.dimension("left", tip - half, concrete - half)
    return view
