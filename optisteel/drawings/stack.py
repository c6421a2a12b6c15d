"""A stack in elevation, and the section of each piece."""

from itertools import accumulate, pairwise

from optisteel.core.drawing import View
from optisteel.core.result import Outcome, PartResult
from optisteel.core.units import METRE
from optisteel.drawings.bill import part_named
from optisteel.drawings.steel import Profile, section_of


def views(result: Outcome) -> list[View]:
    pieces = [part for part in result.parts if part.name.startswith("storey")]
    return [_elevation(result, pieces), *(_section(result, piece) for piece in pieces)]


def _elevation(result: Outcome, pieces: list[PartResult]) -> View:
    view, base = View("Elevation"), result.design["base"]
    floors = [0.0, *accumulate(storey["height"] * METRE for storey in result.job["storeys"])]
    levels = [0.0, *result.properties["splice_levels_mm"], floors[-1]]
    sections = [section_of(result, piece.size) for piece in pieces]
    reach = max(base["plate_length"], floors[-1] / 25)
    for floor in floors[1:]:
        view.line("centre", complex(-reach, floor), complex(reach, floor))
    for piece, section, (bottom, top) in zip(pieces, sections, pairwise(levels), strict=True):
        half = section.depth_mm / 2
        view.rectangle("member", complex(-half, bottom), complex(half, top))
        view.note(complex(half, (bottom + top) / 2), f"{piece.size}, {piece.length_mm:g} long")
    for storey, level, section in zip(result.design["splices"], levels[1:], sections, strict=False):
        plate = part_named(result, f"splice {storey}: flange plate")
        view.box("plate", 1j * level, section.depth_mm, plate.length_mm)
        view.line("centre", complex(-section.depth_mm, level), complex(section.depth_mm, level))
        view.note(complex(section.depth_mm / 2, level), f"splice {storey} at {level:g}, plates {plate.size}")
    half = base["plate_length"] / 2
    view.rectangle("plate", complex(-half, -base["plate_thickness"]), half)
    sizes = "x".join(f"{base[f'plate_{side}']:g}" for side in ("length", "width", "thickness"))
    view.note(half, f"{base['arrangement']} base, plate {sizes}")
    view.chain("left", [complex(-reach, floor) for floor in floors])
    return view


def _section(result: Outcome, piece: PartResult) -> View:
    view = View(f"{piece.name.partition(':')[0].capitalize()}: {piece.size}")
    profile = Profile(result.job["catalogue"], piece.size)
    profile.draw(view)
    corner = complex(profile.section.width_mm, profile.section.depth_mm) / 2
    view.dimension("left", -corner, -corner.conjugate())
    view.dimension("bottom", -corner, corner.conjugate())
    return view
