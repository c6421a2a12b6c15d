"""One end of a strut or tie, square on to its gusset. The member ends at x = 0 and runs to the right."""

from collections.abc import Mapping
from typing import Any

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings.bill import fastener_text, has_part, part_named
from optisteel.drawings.setting_out import evenly
from optisteel.drawings.steel import break_line, section_of
from optisteel.drawings.truss_member_section import QUADRANTS, heel_height

_BEYOND_GUSSET = 90


def end_elevation(result: Outcome) -> View:
    design, arrangement = result.design, result.design["arrangement"]
    view = View("End connection, on one flange" if arrangement == "rolled" else "End connection", wide=True)
    bands = _bands(result)
    low, high = min(min(band) for band in bands), max(max(band) for band in bands)
    lugs = _lug_bands(result, low, high)
    edges = [low, high, *(far for _, far in lugs)]
    _gusset(view, result, (min(edges) + max(edges)) / 2)
    reach = result.properties["connection_length_mm"] + _BEYOND_GUSSET
    for heel, toe in bands:
        view.rectangle("member", 1j * heel, reach + 1j * toe)
    for height in _outstand_faces(result, bands):
        view.line(
            "hidden" if arrangement in ("rolled", "hollow") else "member", 1j * height, reach + 1j * height
        )
    break_line(view, reach + 1j * low, reach + 1j * high)
    view.note(reach - 20 + 1j * (high - (high - low) / 8), _member_note(result))
    if "diameter" in design:
        _fasteners(view, result, bands)
        _lugs(view, result, lugs)
    elif "weld" in design:
        _welds(view, result, bands)
    else:
        nut = part_named(result, "nut")
        for place in (0.75, 2.25):
            view.box("fastener", place * nut.length_mm, nut.length_mm, 1.5 * design["rod_diameter"])
        view.note(2.25 * nut.length_mm, f"2 nuts {nut.size}; anchorage not designed")
    return view


def _bands(result: Outcome) -> list[tuple[float, float]]:
    """The heel and toe, or the two edges, of each element that is seen flat."""
    arrangement, depth = result.design["arrangement"], result.properties["depth_mm"]
    if arrangement not in QUADRANTS:
        half = (result.properties["width_mm"] if arrangement == "rolled" else depth) / 2
        return [(-half, half)]
    heel = heel_height(result)
    return [(heel, depth / 2), (-heel, -depth / 2)] if heel else [(0, depth)]


def _outstand_faces(result: Outcome, bands: list[tuple[float, float]]) -> list[float]:
    arrangement = result.design["arrangement"]
    if arrangement in ("flat", "rod"):
        return []
    section = section_of(result, result.design["section"])
    if arrangement in QUADRANTS:
        return [heel + section.web_mm * (1 if toe > heel else -1) for heel, toe in bands]
    inner = section.web_mm / 2 if arrangement == "rolled" else bands[0][1] - section.flange_mm
    return [inner, -inner]


def _member_note(result: Outcome) -> str:
    main = result.parts[0]
    text = f"{main.count} {main.size}" if main.count > 1 else main.size
    if tacks := result.design.get("tacks"):
        return f"{text}, {tacks} tacks at {main.length_mm / (tacks + 1):.0f}"
    return text


def _gusset(view: View, result: Outcome, middle: float) -> None:
    facts, end = result.properties, result.design.get("end_distance", 0)
    lap, wide, edge = facts["connection_length_mm"], facts["gusset_width_mm"] / 2, facts["gusset_edge_mm"] / 2
    upper = [1j * wide, end + 1j * wide, lap + 1j * edge]
    view.polygon("plate", (1j * middle + point for point in (*upper, *(p.conjugate() for p in upper[::-1]))))
    view.dimension("left", 1j * (middle - wide), 1j * (middle + wide), f"{2 * wide:.0f}")
    view.dimension("bottom", 1j * (middle - wide), lap + 1j * (middle - edge))
    corner = lap / 8 + 1j * (middle - wide + (wide - edge) / 8 + 2)
    view.note(corner, f"Share of the gusset, {result.job['gusset']:g} thick")


def _line_heights(result: Outcome, bands: list[tuple[float, float]]) -> list[float]:
    design = result.design
    count, gauge = design.get("lines", 2), design["gauge"]
    if design["arrangement"] not in QUADRANTS:
        return evenly(count, gauge)
    offsets = [gauge + line * result.properties.get("line_spacing_mm", 0) for line in range(count)]
    return sorted(heel + (each if toe > heel else -each) for heel, toe in bands for each in offsets)


def _fasteners(view: View, result: Outcome, bands: list[tuple[float, float]]) -> None:
    design, rows = result.design, int(result.properties["rows"])
    heights, end = _line_heights(result, bands), design["end_distance"]
    places = [end + row * design["pitch"] for row in range(rows)]
    for height in heights:
        view.line("centre", 1j * height, places[-1] + end + 1j * height)
        for place in places:
            view.circle("fastener", complex(place, height), design["diameter"])
    edges = [edge for band in bands for edge in band]
    marks = sorted([*heights, *edges])
    view.chain("left", [1j * height for height in marks if height >= (0 if len(bands) > 1 else marks[0])])
    top = 1j * heights[-1]
    view.dimension("top", top, end + top)
    if rows > 1:
        view.spacings("top", end + top, places[-1] + top, rows - 1)
    on_both = "; half on each flange" * (design["arrangement"] == "rolled")
    view.note(places[-1] + top, fastener_text(result, design["fasteners"]) + on_both)


def _lug_bands(result: Outcome, low: float, high: float) -> list[tuple[float, float]]:
    if "lug" not in result.design:
        return []
    leg = section_of(result, result.design["lug"]).width_mm
    return [(low, low - leg), (high, high + leg)][: 2 if result.design["arrangement"] == "channel" else 1]


def _lugs(view: View, result: Outcome, bands: list[tuple[float, float]]) -> None:
    design = result.design
    for heel, toe in bands:
        lug, way = part_named(result, "lug"), 1 if toe > heel else -1
        thickness = section_of(result, lug.size).web_mm
        outstand = section_of(result, design["section"]).flange_mm
        view.rectangle("member", 1j * heel, lug.length_mm + 1j * toe)
        face = 1j * (heel + way * thickness)
        view.line("member", face, lug.length_mm + face)
        line = 1j * (heel + way * result.properties["lug_gauge_mm"])
        for row in range(design["lug_fasteners"]):
            view.circle("fastener", design["end_distance"] + row * design["pitch"] + line, design["diameter"])
        for row in range(design["lug_member_fasteners"]):
            place = design["end_distance"] + (row + 0.5) * design["pitch"]
            view.fastener_from_side(place + face, place + 1j * (heel - way * outstand), design["diameter"])
        if way < 0:
            view.dimension("left", line, 1j * heel)
            view.note(lug.length_mm - 8 + line, f"{lug_text(design)}; {lug.length_mm:g} long")


def lug_text(design: Mapping[str, Any]) -> str:
    counts = f"{design['lug_fasteners']} to gusset, {design['lug_member_fasteners']} to member"
    return f"Lug {design['lug']}, {counts}"


def _welds(view: View, result: Outcome, bands: list[tuple[float, float]]) -> None:
    design, size = result.design, result.design["weld"]
    length, toe_length = design["weld_length"], design.get("toe_weld_length")
    runs = []
    for heel, toe in bands:
        way = 1 if toe > heel else -1
        runs.append((toe, way, toe_length or length))
        if toe_length or len(bands) == 1:
            runs.append((heel, -way, length))
    for height, way, run in runs:
        view.rectangle("weld", 1j * height, run + 1j * (height + way * size))
    if has_part(result, "end weld"):
        for heel, toe in bands:
            view.rectangle("weld", 1j * heel, 1j * toe - size)
    top, _, run = runs[0]
    view.dimension("top", 1j * top, run + 1j * top)
    view.dimension("left", 1j * bands[0][0], 1j * top)
    view.note(0.8 * run + 1j * (top + size / 2), side_welds_text(design))


def side_welds_text(design: Mapping[str, Any]) -> str:
    length, toe_length = design["weld_length"], design.get("toe_weld_length")
    lengths = f"heel {length:g}, toe {toe_length:g}" if toe_length else f"{length:g} long"
    return f"{design['weld']:g} mm fillets, {lengths}"
