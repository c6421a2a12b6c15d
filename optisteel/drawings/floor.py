"""A floor: its plan, the two sections, and each beam's moment and shear diagrams."""

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings.diagrams import diagrams
from optisteel.drawings.setting_out import dimension_box
from optisteel.drawings.steel import Profile
from optisteel.elements.floors.framing import Floor, Framing
from optisteel.elements.floors.job import FloorJob
from optisteel.elements.kinds import read_job


def views(result: Outcome) -> list[View]:
    job = read_job(result.job)
    assert isinstance(job, FloorJob)
    framing = Framing(Floor(job), result.design["direction"], result.design["bays"], "")
    profiles = {name: Profile(job.catalogue, result.design[name]) for name in ("secondary", "main")}
    drawn = [
        _plan(framing, profiles, result.design["direction"]),
        *map(_section, profiles, profiles.values()),
    ]
    for name, member in (("secondary", framing.secondary), ("main", framing.main)):
        drawn += diagrams(member.envelope, result.properties[f"{name}_own_weight_kN_m"], of=f", {name} beam")
    return drawn


def _plan(framing: Framing, profiles: dict[str, Profile], direction: str) -> View:
    def at(along_main: float, along_secondary: float) -> complex:
        pair = along_secondary, along_main
        return complex(*(pair if direction == "x" else pair[::-1]))

    view, length, across = View("Plan", wide=True), framing.main_span, framing.secondary_span
    secondary, main = profiles["secondary"].section, profiles["main"].section
    for bay in range(framing.bays + 1):
        place, half = bay * framing.spacing, secondary.width_mm / 2
        view.rectangle("plate", at(place - half, 0), at(place + half, across))
    for line in (0, across):
        view.rectangle("member", at(0, line - main.width_mm / 2), at(length, line + main.width_mm / 2))
        for end in (0, length):
            view.box("concrete", at(end, line), 1.5 * main.width_mm, 1.5 * main.width_mm)
    view.note(at(length - framing.spacing, 0.6 * across), f"Secondary beams {secondary.name}")
    view.note(at(length - framing.spacing / 2, across), f"Main beams {main.name}")
    view.spacings("left" if direction == "x" else "bottom", 0, at(length, 0), framing.bays)
    view.dimension("bottom" if direction == "x" else "left", 0, at(0, across))
    return view


def _section(name: str, profile: Profile) -> View:
    view, section = View(f"{name.capitalize()} beam"), profile.section
    profile.draw(view)
    corner = complex(section.width_mm, section.depth_mm) / 2
    dimension_box(view, corner)
    view.note(0, section.name)
    return view
