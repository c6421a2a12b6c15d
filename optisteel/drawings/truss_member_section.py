"""The cross-section of a strut or tie, looking toward its gusset, with z-z horizontal."""

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings.steel import Profile

# The quadrant of each angle: which face of the gusset it is on, and which way its connected leg points.
QUADRANTS = {
    "angle": (1 + 1j,),
    "angles-opposite": (1 + 1j, -1 + 1j),
    "angles-same-side": (1 + 1j, 1 - 1j),
    "angles-starred": (1 + 1j, -1 - 1j),
    "four-angles": (1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j),
}
_GUSSET_BEYOND = 15


def heel_height(result: Outcome) -> float:
    """Angles that point both ways stand a gusset's thickness apart."""
    both_ways = any(quadrant.imag < 0 for quadrant in QUADRANTS[result.design["arrangement"]])
    return result.job["gusset"] / 2 if both_ways else 0.0


def cross_section(result: Outcome) -> View:
    view, arrangement = View("Cross-section"), result.design["arrangement"]
    target = draw_angles(view, result) if arrangement in QUADRANTS else _draw_one_piece(view, result)
    low, high = view.extent()
    view.dimension("left", low, complex(low.real, high.imag))
    view.dimension("bottom", low, complex(high.real, low.imag))
    main = result.parts[0]
    view.note(target, f"{main.count} {main.size}" if main.count > 1 else main.size)
    if arrangement != "rod":
        _draw_gussets(view, result, low, high)
    return view


def draw_angles(view: View, result: Outcome) -> complex:
    profile = Profile(result.job["catalogue"], result.design["section"])
    section = profile.section
    points = [point + complex(section.width_mm, section.depth_mm) / 2 for point in profile.rings[0]]
    if result.design["connected_leg"] == "short":
        points = [complex(point.imag, point.real) for point in points]
    heel = complex(result.job["gusset"] / 2, heel_height(result))
    for way in QUADRANTS[result.design["arrangement"]]:
        placed = (heel + point for point in points)
        view.polygon("section", (complex(way.real * each.real, way.imag * each.imag) for each in placed))
    return heel + complex(0.8 * max(point.real for point in points), section.web_mm / 2)


def _draw_one_piece(view: View, result: Outcome) -> complex:
    arrangement, face = result.design["arrangement"], result.job["gusset"] / 2
    width, depth = result.properties["width_mm"], result.properties["depth_mm"]
    if arrangement == "rod":
        view.circle("section", 0, depth)
        return width / 4
    if arrangement == "flat":
        view.box("section", face + width / 2, width, depth)
        return face + width / 2
    profile = Profile(result.job["catalogue"], result.design["section"])
    web = profile.section.web_mm
    profile.draw(view, face + width / 2 if arrangement == "channel" else 0)
    return {"channel": face + web / 2, "hollow": (width - web) / 2}.get(arrangement, 0)


def _draw_gussets(view: View, result: Outcome, low: complex, high: complex) -> None:
    """They lie behind the cut, so they go under what is already drawn."""
    thickness, size, steel = result.job["gusset"], high - low, view.shapes[:]
    view.shapes.clear()
    if result.design["arrangement"] == "rolled":
        for way in (1, -1):
            view.box(
                "plate", way * 1j * (size.imag + thickness) / 2, size.real + 2 * _GUSSET_BEYOND, thickness
            )
        view.note(high + 0.5j * thickness, f"2 gussets, {thickness:g} thick")
    else:
        view.box("plate", 1j * (low + high).imag / 2, thickness, size.imag + 2 * _GUSSET_BEYOND)
        packs = " and packs" if result.design.get("tacks") else ""
        view.note(1j * (high.imag + _GUSSET_BEYOND / 2), f"Gusset{packs}, {thickness:g} thick")
    view.shapes += steel
