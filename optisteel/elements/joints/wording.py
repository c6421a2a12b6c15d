"""A joint's design and its limits, in words."""

from collections.abc import Mapping
from typing import Any

from optisteel.elements.fastening_words import WELD_METAL, slip_on_reversal
from optisteel.elements.joints.job import COVERS, JointJob
from optisteel.elements.joints.pattern import Pattern
from optisteel.elements.joints.welded import groove
from optisteel.elements.loading import Loading


def pattern_of(design: Mapping[str, Any]) -> Pattern:
    """Of a bolted or riveted result. Its `positions` place every fastener."""
    return Pattern(design["pattern"], design["arrangement"] == "lap", design["rows"], design["per_row"])


def summary(job: JointJob, design: Mapping[str, Any]) -> str:
    covers = COVERS[design["arrangement"]]
    phrases = [f"plates {' and '.join(f'{job.width:g}x{size:g}' for size in dict.fromkeys(job.thickness))}"]
    if covers:
        size = f"{design.get('cover_width', job.width):g}x{design['cover_thickness']:g}"
        phrases.append(f"2 covers {size}" if covers == 2 else f"cover {size}")
    if covers == 2 and (pack := max(job.thickness) - min(job.thickness)):
        phrases.append(f"{pack:g} mm pack")
    if "diameter" in design:
        phrases.append(_fasteners(job, design))
    elif "weld" in design:
        phrases.append(f"{design['weld']:g} mm fillets {'all round' if covers else 'across both ends'}")
    else:
        phrases.append(f"full penetration {groove(min(job.thickness))}")
        if max(job.thickness) > min(job.thickness):
            phrases.append("thicker plate tapered at 1 in 5")
    return ", ".join(phrases)


def _fasteners(job: JointJob, design: Mapping[str, Any]) -> str:
    pattern, diameter = pattern_of(design), design["diameter"]
    sizes = pattern.row_sizes()
    noun = (
        f"rivets of {diameter:g} mm"
        if job.fastening == "riveted"
        else f"M{diameter:g} class {job.bolt_grade}"
    )
    grip = " friction grip" if job.is_friction_grip else ""
    is_lap = design["arrangement"] == "lap"
    text = f"{sum(sizes)} {noun}{grip}{'' if is_lap else ' a side'}, {pattern.name}"
    if pattern.is_offset:
        text += f" {'-'.join(map(str, sizes))}{'' if is_lap else ' from the butt'}"
    return text


def not_checked(job: JointJob, design: Mapping[str, Any]) -> list[str]:
    arrangement, items = design["arrangement"], []
    if arrangement in ("lap", "single-cover"):
        items.append(
            "eccentricity: the joint bends as it is loaded, so hold it in line, above all in compression"
        )
    elif arrangement == "double-cover" and max(job.thickness) > min(job.thickness):
        items.append("eccentricity: the pack is on one face, so the plates' centres are half of it apart")
    loads = Loading(job).values("load")
    reverses = min(loads) < 0 < max(loads)
    if min(loads) < 0:
        items.append("buckling of the plates: they are taken as held sideways at the joint")
    if "diameter" in design:
        items += slip_on_reversal(job)
    if design.get("pattern") == "diamond":
        items.append(
            "plate corners: beside a diamond's short rows they are far from a fastener; clip or seal them"
        )
    if "diameter" not in design:
        items.append(WELD_METAL)
    if arrangement == "butt-weld":
        items.append("weld procedure: it needs run-off plates, a sealed or backed root, and inspection")
    return [
        *items,
        "moment and shear: the load is taken as axial"
        if reverses
        else "moment, shear and reversal: the load is taken as axial, and in one sense",
        "fire, corrosion, fatigue and seismic detailing",
    ]
