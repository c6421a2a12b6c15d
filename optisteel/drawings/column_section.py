"""The cross-section of a column, centred on its axis, with z-z horizontal."""

from collections.abc import Mapping
from typing import Any

from optisteel.core.drawing import Layer, View
from optisteel.core.result import Outcome
from optisteel.drawings.bill import fastener_text, part_named
from optisteel.drawings.setting_out import dimension_box
from optisteel.drawings.steel import Profile, mirrors, section_of

Design = Mapping[str, Any]


def component_centre(design: Design, width: float) -> float:
    """From the column's axis to the middle of one component's flange."""
    if "spacing" not in design:
        return 0.0
    toward_toes = {"channels-back-to-back": 1, "channels-plated": 1, "two-i": 0}.get(
        design["arrangement"], -1
    )
    return (design["spacing"] + toward_toes * width) / 2


def fastener_line(design: Design) -> float:
    """From the column's axis."""
    if design["arrangement"] in ("plated", "two-i"):
        return abs(design.get("spacing", 0) - design["gauge"]) / 2
    outward = design["arrangement"] in ("channels-back-to-back", "channels-plated")
    return design["spacing"] / 2 + (design["gauge"] if outward else -design["gauge"])


def draw_main_steel(view: View, catalogue: str, design: Design, layer: Layer = "section") -> complex:
    """The sections and plates that run the whole length. Gives the corner of the sections or flanges."""
    if "section" not in design:
        width, depth, web = design["flange_width"], design["web_depth"], design["web_thickness"]
        for sign in (1, -1):
            view.box(
                layer, sign * 1j * (depth + design["flange_thickness"]) / 2, width, design["flange_thickness"]
            )
        for x in ((width - web) / 2, (web - width) / 2) if design["arrangement"] == "welded-box" else (0,):
            view.box(layer, x, web, depth)
        return complex(width, depth + 2 * design["flange_thickness"]) / 2
    profile = Profile(catalogue, design["section"])
    width, depth = profile.section.width_mm, profile.section.depth_mm
    x = component_centre(design, width)
    if design["arrangement"] == "four-angles":
        for turn in (1, 1j, -1, -1j):
            profile.draw(view, -turn * x * (1 + 1j), turn, layer=layer)
        return design["spacing"] / 2 * (1 + 1j)
    toes_in = design["arrangement"] == "channels-toe-to-toe"
    for side in (1, -1) if "spacing" in design else (1,):
        profile.draw(view, side * x, mirrored=(side == 1) == toes_in, layer=layer)
    if "plate_width" in design:
        for sign in (1, -1):
            view.box(
                layer,
                sign * 1j * (depth + design["plate_thickness"]) / 2,
                design["plate_width"],
                design["plate_thickness"],
            )
    return complex(x + width / 2, depth / 2)


def cross_section(result: Outcome) -> View:
    view, design = View("Cross-section"), result.design
    outer = complex(result.properties["width_mm"], result.properties["depth_mm"]) / 2
    if design["arrangement"] == "encased":
        _casing(view, result, outer)
    corner = draw_main_steel(view, result.job["catalogue"], design)
    dimension_box(view, corner)
    if "section" in design:
        _rolled_details(view, result, corner)
    else:
        _welded_details(view, design, corner)
    view.line("centre", -1.08 * outer.real, 1.08 * outer.real)
    view.line("centre", -1.08j * outer.imag, 1.08j * outer.imag)
    return view


def _casing(view: View, result: Outcome, outer: complex) -> None:
    view.rectangle("concrete", -outer, outer)
    stirrup = outer - 25 - 25j
    view.line("member", *mirrors(stirrup), stirrup)
    for bar in mirrors(stirrup - 7 - 7j):
        view.circle("section", bar, 8)
    dimension_box(view, outer)
    bars, stirrups = part_named(result, "corner bar"), part_named(result, "stirrup")
    view.note(stirrup.conjugate(), f"4 bars {bars.size}, {stirrups.count} stirrups {stirrups.size}")
    view.note(outer.real - 10, f"{result.job['concrete']} concrete")


def _welded_details(view: View, design: Design, corner: complex) -> None:
    size, is_box = design["weld"], design["arrangement"] == "welded-box"
    root = complex(corner.real if is_box else design["web_thickness"] / 2, design["web_depth"] / 2)
    for point, way in zip(mirrors(root), mirrors(1 + 1j), strict=True):
        view.fillet(point, way.real * (-size if is_box else size), -1j * way.imag * size)
    view.note(
        corner - design["flange_width"] / 4,
        f"Flanges {design['flange_width']:g}x{design['flange_thickness']:g}",
    )
    view.note(root.real, f"Web{'s' * is_box} {design['web_depth']:g}x{design['web_thickness']:g}")
    view.note(root.conjugate(), f"{size:g} mm {'corner bevel' if is_box else 'fillet'}, continuous")


def _rolled_details(view: View, result: Outcome, corner: complex) -> None:
    design = result.design
    section = section_of(result, design["section"])
    count = {"four-angles": "4 "}.get(design["arrangement"], "2 " if "spacing" in design else "")
    flange = complex(component_centre(design, section.width_mm), section.flange_mm / 2 - corner.imag)
    view.note(flange, count + section.name)
    if "spacing" in design and design["spacing"] / 2 != corner.real:
        view.dimension(
            "bottom", -design["spacing"] / 2 - 1j * corner.imag, design["spacing"] / 2 - 1j * corner.imag
        )
    if "plate_width" in design:
        width, thickness, name = design["plate_width"], design["plate_thickness"], "Plates"
    elif "bracing" in design:
        width, thickness, name = (
            part_named(result, "end plate").length_mm,
            design["end_plate_thickness"],
            "End plates",
        )
    else:
        return
    turns = (1, 1j, -1, -1j) if design["arrangement"] == "four-angles" else (1, -1)
    edge = complex(width / 2, corner.imag)
    for turn in turns:
        if "bracing" in design:
            view.rectangle("plate", turn * -edge.conjugate(), turn * (edge + 1j * thickness))
        for side in (1, -1):
            if "diameter" in design:
                seat = complex(side * fastener_line(design), corner.imag)
                view.fastener_from_side(
                    turn * (seat + 1j * thickness), turn * (seat - 1j * section.flange_mm), design["diameter"]
                )
            else:
                up = 1j if edge.real <= corner.real else -1j
                root = complex(side * min(edge.real, corner.real), corner.imag)
                view.fillet(turn * root, turn * side * design["weld"], turn * up * design["weld"])
    top = edge + 1j * thickness
    view.dimension("top", -top.conjugate(), top)
    view.note(top - width / 3 - 0.5j * thickness, f"{name} {thickness:g} thick")
    if "diameter" in design:
        line = complex(fastener_line(design), top.imag)
        view.dimension("top", -line.conjugate(), line)
        view.note(line - 1j * (thickness + section.flange_mm), fastener_text(result))
    else:
        view.note(complex(min(edge.real, corner.real), corner.imag), f"{design['weld']:g} mm fillets")
