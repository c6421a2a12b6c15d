"""A gantry girder: cut across, and in elevation with the wheels where the moment is greatest."""

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.core.units import METRE
from optisteel.drawings.bill import part_named, plate_text
from optisteel.drawings.steel import Profile
from optisteel.elements.gantries.wheels import worst_position


def views(result: Outcome) -> list[View]:
    profile = Profile(result.job["catalogue"], result.design["section"])
    return [_section(result, profile), _elevation(result)]


def _section(result: Outcome, profile: Profile) -> View:
    view, design, section = View("Section", wide=True), result.design, profile.section
    toe = complex(section.width_mm, section.depth_mm) / 2
    top = complex(result.properties["width_mm"] / 2, result.properties["depth_mm"] - toe.imag)
    profile.draw(view)
    view.note(section.web_mm / 2, section.name)
    if "channel" in design:
        channel = Profile(result.job["catalogue"], design["channel"])
        channel.draw(view, 1j * (top.imag - channel.section.width_mm / 2), turn=-1j)
        view.note(top - 2 - 2j, design["channel"])
    elif "plate_width" in design:
        view.rectangle("section", complex(-top.real, toe.imag), top)
        view.note(top - 2 - 2j, plate_text(part_named(result, "top plate")))
    if weld := design.get("weld"):
        for side in (1, -1):
            view.fillet(complex(side * toe.real, toe.imag), side * weld, -1j * weld)
        view.note(toe + weld * (1 - 1j) / 3, f"{weld:g} mm fillet on each toe, continuous")
        view.dimension("top", -top.conjugate(), top)
    view.dimension("left", -toe, -top.conjugate())
    view.dimension("bottom", -toe, toe.conjugate())
    return view


def _elevation(result: Outcome) -> View:
    view, job = View("Wheels at the greatest moment", wide=True), result.job
    span, base, depth = job["span"] * METRE, job["wheel_base"] * METRE, result.properties["depth_mm"]
    rail, size = depth + job["rail_height"], span / 20
    view.rectangle("member", 0, complex(span, depth))
    view.rectangle("hidden", 1j * depth, complex(span, rail))
    for x in (0, span):
        view.polygon("plate", (x, complex(x - size / 3, -size / 2), complex(x + size / 3, -size / 2)))
    first = worst_position(span, base)
    wheels = [complex(x, rail + size / 2) for x in (first, first + base) if x <= span]
    for centre in wheels:
        view.circle("plate", centre, size)
    view.chain("top", [1j * rail, *wheels, complex(span, rail)])
    view.dimension("bottom", 0, span)
    view.dimension("left", 0, 1j * depth)
    view.note(wheels[-1], f"{result.properties['wheel_load_kN']:.1f} kN {result.load_basis}, with impact")
    view.note(complex(0.95 * span, depth / 2), f"Greatest moment {result.properties['mz_kNm']:.1f} kNm")
    return view
