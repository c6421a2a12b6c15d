"""Finds the parts of a result, and gives the words that a drawing has for each."""

from optisteel.codes import CODES
from optisteel.core.drawing import size_text
from optisteel.core.result import Outcome, PartResult


def has_part(result: Outcome, name: str) -> bool:
    return any(part.name == name for part in result.parts)


def part_named(result: Outcome, name: str) -> PartResult:
    return next(part for part in result.parts if part.name == name)


def plate_section(plate: PartResult) -> tuple[float, float]:
    """Its width and thickness."""
    width, thickness = plate.size.split("x")
    return float(width), float(thickness)


def weld_leg(weld: PartResult) -> float:
    return float(weld.size.split()[0])


def plate_size(plate: PartResult) -> str:
    return f"{plate.size}x{size_text(plate.length_mm)}"


def plate_text(plate: PartResult) -> str:
    name = f"{plate.count} {plate.name}s" if plate.count > 1 else plate.name.capitalize()
    return f"{name} {plate_size(plate)}"


def weld_text(weld: PartResult) -> str:
    runs = f"{weld.count} runs of " if weld.count > 1 else ""
    return f"{weld_leg(weld):g} mm fillet, {runs}{size_text(weld.length_mm)}"


def fastener_text(result: Outcome, count: int = 0) -> str:
    """The design's bolts or rivets and their holes, with how many if that is given."""
    job, diameter = result.job, result.design["diameter"]
    hole = float(CODES[job["code"]].fasteners.hole(diameter))
    if job["fastening"] == "riveted":
        noun, size = "rivets", f"{diameter:g} dia"
    else:
        noun, size = "bolts", f"M{diameter:g} class {job['bolt_grade']}"
        size += ", friction grip" * job.get("friction_grip", False)
    return f"{f'{count} {noun}' if count else noun.capitalize()} {size}, {hole:g} mm holes"
