"""A roof truss: its elevation with every bar marked, a key to the marks, and its shoes."""

from dataclasses import replace

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings import truss_shoe
from optisteel.drawings.bill import fastener_text
from optisteel.drawings.setting_out import set_out
from optisteel.drawings.steel import key_view, sketch_of
from optisteel.drawings.truss_member_end import lug_text, side_welds_text
from optisteel.drawings.truss_member_section import QUADRANTS, draw_angles

# Bars and purlins are drawn as this share of the span, so that they show at any scale.
_BAR, _PURLIN = 1 / 250, 1 / 110


def views(result: Outcome) -> list[View]:
    shoes = (
        view(result, name) for name in ("hinge", "slide") for view in (truss_shoe.plan, truss_shoe.section)
    )
    return [_elevation(result), _members(result), *shoes]


def _mark(member: str) -> str:
    """W3 for web-3."""
    return member[0].upper() + member.partition("-")[2]


def _members(result: Outcome) -> View:
    entries = []
    for name, design in result.design["members"].items():
        member, sketch = replace(result, design=design), View("")
        draw_angles(sketch, member)
        entries.append((sketch, f"{_mark(name)} ({name}): {_made_of(member)}"))
    for section, rods in dict.fromkeys(
        (each["section"], each["sag_rods"]) for each in result.design["purlins"]
    ):
        held = f", {rods} sag rod{'s' * (rods > 1)} a span" * bool(rods)
        entries.append((sketch_of(result, section), f"Purlins: {section}{held}"))
    return key_view("Members", entries)


def _made_of(member: Outcome) -> str:
    """An unequal angle is held by its long leg unless it says."""
    design = member.design
    text = "2 " * (len(QUADRANTS[design["arrangement"]]) > 1) + design["section"]
    text += ", by the short leg" * (design["connected_leg"] == "short")
    if tacks := design.get("tacks"):
        text += f", {tacks} tack{'s' * (tacks > 1)}"
    ends = fastener_text(member, design["fasteners"]) if "diameter" in design else side_welds_text(design)
    if "lug" in design:
        ends += f". {lug_text(design)}"
    return f"{text}. Each end: {ends}"


def _elevation(result: Outcome) -> View:
    view, facts = View("Elevation", wide=True), result.properties
    nodes = [complex(*place) for place in facts["nodes_mm"]]
    bottom = [nodes[node - 1] for node in facts["bottom_chord"]]
    span = (bottom[-1] - bottom[0]).real
    purlins: list[complex] = []
    top: list[complex] = []
    # Webs first, so that the chords cover their ends.
    for bar in sorted(facts["bars"], key=lambda bar: not bar["member"].startswith("web")):
        start, end = sorted((nodes[node - 1] for node in bar["nodes"]), key=lambda point: point.real)
        up, is_web = 1j * (end - start) / abs(end - start), bar["member"].startswith("web")
        half = up * _BAR * span / 2
        view.polygon("plate" if is_web else "member", (start - half, end - half, end + half, start + half))
        top += (start, end) if bar["member"].startswith("rafter") else ()
        spaces = bar["purlin_spaces"]
        # Between two purlins, so as to hide neither.
        share = (spaces // 2 + 0.5) / spaces if spaces else 0.5
        view.note(start + (end - start) * share, _mark(bar["member"]))
        places = [start + (end - start) * each / spaces for each in range(spaces + 1)] if spaces else []
        purlins += [place + half + up * _PURLIN * span / 2 for place in places]
    for purlin in purlins:
        view.circle("section", purlin, _PURLIN * span)
    for shoe in (bottom[0], bottom[-1]):
        view.polygon("concrete", (shoe, shoe - (1 + 2j) * span / 100, shoe + (1 - 2j) * span / 100))
    set_out(view, "top", (bottom[0], bottom[-1]), top)
    view.chain("bottom", bottom)
    if len(bottom) > 2:
        view.dimension("bottom", bottom[0], bottom[-1])
    view.dimension("left", bottom[0], max(nodes, key=lambda node: node.imag))
    return view
