"""Web cleats or a fin plate, in each view of a beam's end."""

from optisteel.catalogue import Section
from optisteel.core.drawing import View, size_text
from optisteel.core.result import Outcome
from optisteel.drawings.bill import fastener_text, part_named, plate_section, plate_text, weld_text
from optisteel.drawings.setting_out import set_out
from optisteel.drawings.steel import section_of


def _levels(result: Outcome) -> tuple[complex, complex, list[complex]]:
    """The top and bottom of the parts, and the rows between."""
    design, top = result.design, -1j * result.properties["top_mm"]
    rows = [
        top - 1j * (design["edge_distance"] + row * design["pitch"]) for row in range(design.get("rows", 0))
    ]
    return top, top - 1j * result.properties["depth_mm"], rows


def from_the_side(view: View, result: Outcome, beam: Section) -> None:
    top, bottom, rows = _levels(result)
    if "section" in result.design:
        cleat = section_of(result, result.design["section"])
        reach, text = cleat.depth_mm, f"2 cleats {cleat.name} x {size_text(result.properties['depth_mm'])}"
        view.rectangle("plate", bottom, top + reach)
        view.line("plate", top + cleat.web_mm, bottom + cleat.web_mm)
    else:
        plate = part_named(result, "fin plate")
        reach, text = plate_section(plate)[0], plate_text(plate)
        view.rectangle("plate", bottom, top + reach)
        view.line("weld", top, bottom)
    view.note(bottom + reach - 5 + 5j, text)
    holes = [row + result.properties["web_line_mm"] for row in rows]
    for centre in holes:
        view.circle("fastener", centre, result.design["diameter"])
    if holes:
        view.note(holes[0], fastener_text(result, len(holes)))
    else:
        gap = result.job["gap"]
        view.line("weld", top + gap, top + reach, bottom + reach, bottom + gap)
        view.note((top + bottom) / 2 + reach, weld_text(part_named(result, "web weld")))
    set_out(view, "left", (top, bottom), holes)
    set_out(view, "bottom", (bottom, bottom + reach), holes)


def facing_the_support(view: View, result: Outcome, beam: Section) -> None:
    top, bottom, rows = _levels(result)
    design, web = result.design, beam.web_mm / 2
    view.dimension("left", -beam.width_mm / 2, top - web)
    if "section" not in design:
        outer = web + design["plate_thickness"]
        view.rectangle("section", bottom + web, top + outer)
        view.rectangle("weld", bottom + outer, top + outer + design["weld"])
        view.note(bottom + outer + 5j, weld_text(part_named(result, "plate weld")) + ", one on each face")
        view.dimension("left", top - web, bottom - web)
        for row in rows:
            view.fastener_from_side(row - web, row + outer, design["diameter"])
        return
    cleat = section_of(result, result.design["section"])
    toe, outer = web + cleat.width_mm, web + cleat.web_mm
    holes = [row + side * result.properties["support_line_mm"] for row in rows for side in (-1, 1)]
    for side in (1, -1):
        view.rectangle("plate", bottom + side * web, top + side * toe)
        view.rectangle("section", bottom + side * web, top + side * outer)
        if not rows:
            view.line("weld", top + side * toe, bottom + side * toe)
    for row in rows:
        view.fastener_from_side(row - outer, row + outer, design["diameter"])
    for centre in holes:
        view.circle("fastener", centre, design["diameter"])
    if holes:
        view.note(holes[1], fastener_text(result, len(holes)))
    else:
        view.note((top + bottom) / 2 + toe, weld_text(part_named(result, "support weld")))
    set_out(view, "left", (top - toe, bottom - toe), holes)
    set_out(view, "bottom", (bottom - toe, bottom + toe), holes)
