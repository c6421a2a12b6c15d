"""A stack in elevation, and the section of each piece."""

from itertools import accumulate, pairwise

from optisteel.core.drawing import View
from optisteel.core.result import Outcome, PartResult
from optisteel.core.units import METRE
from optisteel.drawings.bill import part_named, plate_size
from optisteel.drawings.steel import key_view, section_of, sketch_of


def views(result: Outcome) -> list[View]:
    pieces = [part for part in result.parts if part.name.startswith("storey")]
    return [_elevation(result, pieces), _sections(result, pieces)]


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
        view.note(
            complex(section.depth_mm / 2, level), f"Splice {storey} at {level:g}, plates {plate_size(plate)}"
        )
    half = base["plate_length"] / 2
    view.rectangle("plate", complex(-half, -base["plate_thickness"]), half)
    size = plate_size(part_named(result, "base: base plate"))
    view.note(half, f"{base['arrangement'].capitalize()} base, plate {size}")
    view.chain("left", [complex(-reach, floor) for floor in floors])
    return view


def _sections(result: Outcome, pieces: list[PartResult]) -> View:
    """From the top down, as they stand."""
    entries = []
    for piece in reversed(pieces):
        storeys, width = piece.name.partition(":")[0].capitalize(), section_of(result, piece.size).width_mm
        entries.append((sketch_of(result, piece.size), f"{storeys}: {piece.size}, {width:g} wide"))
    return key_view("Sections", entries)
