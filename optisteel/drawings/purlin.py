"""A purlin: cut across on its slope, and one span seen square to the roof."""

from cmath import rect
from math import ceil, radians

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.core.units import METRE
from optisteel.drawings.bill import part_named
from optisteel.drawings.steel import Profile


def views(result: Outcome) -> list[View]:
    profile = Profile(result.job["catalogue"], result.design["section"])
    return [_section(result, profile), _on_the_slope(result, profile), _span(result, profile)]


def _draw(view: View, profile: Profile, turn: complex = 1) -> None:
    """The toes point up the slope, to the right. An angle's shorter leg is on top, under the sheeting."""
    is_angle = profile.section.shape == "angle"
    profile.draw(view, turn=-turn if is_angle else turn, mirrored=is_angle)


def _section(result: Outcome, profile: Profile) -> View:
    view, section = View("Section"), profile.section
    corner = complex(section.width_mm, section.depth_mm) / 2
    _draw(view, profile)
    view.dimension("left", -corner, -corner.conjugate())
    view.dimension("top", -corner.conjugate(), corner)
    view.note(corner.real if section.is_round else corner - 2 - 2j, section.name)
    return view


def _on_the_slope(result: Outcome, profile: Profile) -> View:
    view, depth, slope = View("On the rafter"), profile.section.depth_mm, result.job["slope"]
    turn = rect(1, radians(slope))
    # The rafter is shown over a round run, so that its rise sets out the slope.
    reach = 50 * ceil(turn.real * max(depth, profile.section.width_mm) / 40) / turn.real
    _draw(view, profile, turn)
    top, bottom = ([turn * complex(x, y) for x in (-reach, reach)] for y in (depth / 2, -depth / 2))
    view.line("member", *bottom)
    view.line("hidden", *top)
    view.note(top[1], "Sheeting")
    view.note(bottom[1], f"Rafter at {slope:g} degrees")
    view.dimension("left", bottom[0], bottom[1])
    view.dimension("bottom", bottom[0], bottom[1])
    return view


def _span(result: Outcome, profile: Profile) -> View:
    view, rods = View("One span, square to the roof", wide=True), result.design["sag_rods"]
    span, spacing = (result.job[key] * METRE for key in ("span", "spacing"))
    for level in (0, 1j * spacing):
        view.box("member", level + span / 2, span, profile.section.width_mm)
    for x in (0, span):
        view.line("centre", complex(x, -0.2 * spacing), complex(x, 1.2 * spacing))
    for place in range(1, rods + 1):
        rod, middle = part_named(result, "sag rod"), complex(place * span / (rods + 1), spacing / 2)
        view.box("fastener", middle, result.design["rod_diameter"], rod.length_mm)
        if place == rods:
            view.note(middle, f"Sag rod {rod.size} x {rod.length_mm:g}")
    if rods:
        view.spacings("bottom", 0, span, rods + 1)
    view.dimension("top", 1j * spacing, span + 1j * spacing)
    view.dimension("left", 0, 1j * spacing)
    view.note(0.95 * span + 1j * spacing, profile.section.name)
    return view
