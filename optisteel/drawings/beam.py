"""A beam: its cross-section, its elevation with loads and supports, and its moment and shear diagrams."""

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings.bill import fastener_text, has_part, part_named, plate_section, plate_text, weld_leg
from optisteel.drawings.column_section import cross_section
from optisteel.drawings.diagrams import diagrams, dimension_spans
from optisteel.drawings.setting_out import set_out
from optisteel.drawings.steel import section_of
from optisteel.elements.beams.beam import Beam
from optisteel.elements.beams.job import BeamJob
from optisteel.elements.beams.statics import Layout
from optisteel.elements.beams.stiffeners import bearing_places, intermediate_places
from optisteel.elements.kinds import read_job


def views(result: Outcome) -> list[View]:
    job = read_job(result.job)
    assert isinstance(job, BeamJob)
    beam = Beam(job)
    weight = result.properties["own_weight_kN_m"]
    return [
        _cross_section(result),
        _elevation(result, beam.layout),
        *diagrams(beam.member.envelope, weight, beam.is_plastic),
    ]


def _cross_section(result: Outcome) -> View:
    view, design = cross_section(result), result.design
    if has_part(result, "bearing stiffener"):
        corner = complex(design["web_thickness"] / 2 + design["stiffener_width"], design["web_depth"] / 2)
        behind = View("")
        behind.rectangle("plate", -corner, corner)
        view.shapes[:0] = behind.shapes
        view.note(corner.real + 0.5j * corner.imag, "Bearing stiffeners, fitted to the flanges")
    return view


def _elevation(result: Outcome, layout: Layout) -> View:
    view, design, length = View("Elevation", wide=True), result.design, layout.length
    if "section" in design:
        section = section_of(result, design["section"])
        half, flange, name = section.depth_mm / 2, section.flange_mm, section.name
    else:
        flange, name = design["flange_thickness"], "Welded I"
        half = design["web_depth"] / 2 + flange
    view.rectangle("member", -1j * half, length + 1j * half)
    for sign in (1j, -1j):
        view.line("member", sign * (half - flange), length + sign * (half - flange))
    view.note(length, name)
    outer = result.properties["depth_mm"] / 2
    if "plate_width" in design:
        _plates(view, result, half, length)
    if design.get("panels"):
        _stiffeners(view, result, "bearing stiffener", bearing_places(layout), half - flange)
    if design.get("panels", 0) > 1:
        places = intermediate_places(layout, design["panels"])
        _stiffeners(view, result, "web stiffener", places, flange - half)
        marks = (x - 1j * half for x in (*places, *bearing_places(layout)))
        set_out(view, "bottom", (-1j * half, length - 1j * half), marks)
    _supports(view, layout, outer)
    _loads(view, layout, outer)
    for hinge in filter(None, result.properties.get("hinges_m", "").split(",")):
        view.circle("fastener", float(hinge) * 1000, min(half, length / 60))
    if "hinges_m" in result.properties:
        view.note(length - 1j * half, f"Plastic hinges at {result.properties['hinges_m']} m")
    dimension_spans(view, layout, -outer)
    view.dimension("left", -1j * outer, 1j * outer)
    return view


def _plates(view: View, result: Outcome, half: float, length: float) -> None:
    design = result.design
    start, end = design["plate_start"], design["plate_start"] + design["plate_length"]
    for sign in (1j, -1j):
        view.rectangle("plate", start + sign * half, end + sign * (half + design["plate_thickness"]))
    if design["plate_length"] < length:
        view.chain("bottom", [x - 1j * half for x in (0, start, end, length)])
    view.note(end + 1j * half, plate_text(part_named(result, "flange plate")))
    if "pitch" in design:
        spacing = f"at most {design['pitch']:g} apart, {design['edge_distance']:g} from the ends"
        view.note(end - 1j * half, f"{fastener_text(result)}; {spacing}")


def _stiffeners(view: View, result: Outcome, name: str, places: list[float], reach: float) -> None:
    """The note points at the upper half if `reach` is positive."""
    part = part_named(result, name)
    for place in places:
        view.box("plate", place, plate_section(part)[1], 2 * abs(reach))
    leg = weld_leg(part_named(result, f"{name} weld"))
    view.note(places[-1] + 0.6j * reach, f"{plate_text(part)} in pairs, {leg:g} mm fillets")


def _supports(view: View, layout: Layout, outer: float) -> None:
    size = layout.length / 50
    for place, node in enumerate(layout.nodes[:1] if layout.is_cantilever else layout.nodes):
        if layout.is_held[place] and node in (0, layout.length):
            view.box("concrete", node + (size if node else -size) / 2, size, 2 * (outer + size))
        else:
            top = complex(node, -outer)
            view.polygon("concrete", (top, top - size * (0.6 + 1j), top + size * (0.6 - 1j)))


def _loads(view: View, layout: Layout, outer: float) -> None:
    size = layout.length / 80
    tips = [complex(place, outer) for place in layout.load_places]
    for tip in tips:
        view.line("member", tip, tip + 4j * size)
        view.polygon("weld", (tip, tip + size * (1j - 0.35), tip + size * (1j + 0.35)))
    if tips:
        view.chain("top", [1j * outer, *tips, layout.length + 1j * outer])
