"""A bracket's design and its limits, in words."""

from collections.abc import Mapping
from typing import Any

from optisteel.elements.brackets.job import BracketJob
from optisteel.elements.brackets.layout import fastener_positions, weld_lines
from optisteel.elements.fastening_words import WELD_METAL, fastener_size, slip_on_reversal
from optisteel.elements.loading import Loading


def summary(job: BracketJob, design: Mapping[str, Any]) -> str:
    depth = design.get("plate_depth") or design["weld_depth"]
    phrases = [f"plate {design['plate_length']:g}x{depth:g}x{design['plate_thickness']:g}"]
    if "end_plate_thickness" in design:
        phrases.append(f"{design['end_plate_thickness']:g} mm end plate")
    if "diameter" in design:
        size = fastener_size(job, design["diameter"])
        pattern = f"in {design['rows']} x {design['per_row']}" if "rows" in design else "as listed"
        phrases.append(f"{len(fastener_positions(design))} of {size} {pattern}")
    if "weld" in design:
        runs = len(weld_lines(job.plane, design))
        where = " as listed" if "weld_lines" in design else f" on {runs} sides" if runs else ""
        phrases.append(f"{design['weld']:g} mm welds{where}")
    return ", ".join(phrases)


def not_checked(job: BracketJob, design: Mapping[str, Any]) -> list[str]:
    items = []
    if job.support is None:
        items.append("support's width and bearing: give `support`; it is taken to be as thick as the plate")
    items += [
        "the support's own strength: as a member, and its flange and web under the bracket",
        "seat: what sits on the plate must spread the load over bearing_length_mm, centred on the plate",
    ]
    if min(Loading(job).values("load")) < 0:
        items += [
            "hold-down: uplift is taken to bear on the plate's bottom edge; design whatever passes it there",
            "sideways load: the load is taken as vertical, in the plane of the plate",
        ]
    else:
        items.append("sideways load and uplift: the load is taken as downward, in the plane of the plate")
    if "diameter" in design:
        items += slip_on_reversal(job)
    if job.plane == "in":
        items.append("offset of the lap: the plate lies half its thickness off the support's face")
        if job.support is None and design["arrangement"] == "weld-all-round" and "weld_width" in design:
            items.append("welds behind the plate: they need a support that is just weld_width wide")
    if "weld_lines" in design:
        items.append("access to the welds: each listed line must lie where a fillet can be laid")
        if job.plane == "in" and len(design["weld_lines"]) == 2:
            items.append("side fillets: two alone should be as long as they are apart, and that at most 16 t")
    if "weld" in design:
        items.append(WELD_METAL)
    return [*items, "deflection, fatigue, fire and corrosion"]
