"""A splice's design and its limits, in words."""

from collections.abc import Mapping
from typing import Any

from optisteel.elements.fastening_words import WELD_METAL, fastener_size, slip_on_reversal
from optisteel.elements.splices.job import SpliceJob

_OTHER_CASES = "other load cases: give them all, above all the least load with the greatest moment"


def summary(job: SpliceJob, design: Mapping[str, Any]) -> str:
    phrases = [f"plates {design['plate_width']:g}x{design['plate_thickness']:g}"]
    if "weld" in design:
        phrases.append(f"{design['weld']:g} mm welds, laps {design['upper_lap']:g} + {design['lower_lap']:g}")
    else:
        size = fastener_size(job, design["diameter"])
        rows = f"{design['upper_rows']} + {design['lower_rows']} rows"
        phrases.append(f"{rows} of {size}")
    return ", ".join(phrases)


def not_checked(job: SpliceJob, design: Mapping[str, Any]) -> list[str]:
    items = [
        "buckling: the splice keeps no set stiffness, so it must be beside a restraint, or else mz must"
        " include the moment from strut action",
        "minor-axis actions: moment, shear and torsion",
        *([] if job.cases or job.has_unfactored_loads else [_OTHER_CASES]),
        "plate eccentricity: each flange plate lies outside its flange's centre",
        "durability: fire, corrosion and fatigue",
        "erection and seismic detailing",
    ]
    if "weld" in design:
        items.append(WELD_METAL)
    elif job.fastening == "bolted":
        items.append("taper washers: a sloping flange needs them, and the mass counts flat ones")
        items += slip_on_reversal(job)
    return items
