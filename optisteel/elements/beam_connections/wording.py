"""A beam connection's design and its limits, in words."""

from collections.abc import Mapping
from typing import Any

from optisteel.elements.beam_connections.connection import Connection
from optisteel.elements.beam_connections.job import BeamConnectionJob
from optisteel.elements.fastening_words import WELD_METAL, fastener_size, slip_on_reversal


def summary(job: BeamConnectionJob, design: Mapping[str, Any]) -> str:
    phrases = [design.get("section") or f"{design['plate_thickness']:g} mm plate"]
    if "top_cleat" in design:
        phrases.append(f"top cleat {design['top_cleat']}")
    if "diameter" in design:
        size = fastener_size(job, design["diameter"])
        phrases.append(f"{design['rows']} row{'s' * (design['rows'] > 1)} of {size}")
    if "weld" in design:
        phrases.append(f"{design['weld']:g} mm welds")
    fit = Connection(job).fit
    for side, depth in (("top", fit.top_notch), ("bottom", fit.bottom_notch)):
        phrases += [f"{side} notch {fit.notch_length:g}x{depth:g}"] * (depth > 0)
    return ", ".join(phrases)


def not_checked(job: BeamConnectionJob, design: Mapping[str, Any]) -> list[str]:
    connection = Connection(job)
    items = [
        "the support as a member: with the reaction's eccentricity, and its web or flange bent out of plane"
    ]
    if not connection.is_on_flange:
        items.append("a beam on the other side: it would share the support's web and any fasteners")
    if connection.fit.notches:
        items.append("lateral buckling of the notched beam: its top flange is taken to be held")
    if "diameter" in design:
        items += slip_on_reversal(job)
    if "weld" in design:
        items.append(WELD_METAL)
    return [*items, "axial and tying force: the connection takes shear alone", "fatigue, fire and corrosion"]
