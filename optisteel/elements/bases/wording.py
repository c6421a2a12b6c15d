"""A base's design and its limits, in words."""

from collections.abc import Mapping
from typing import Any

from optisteel.elements.bases.base import Base
from optisteel.elements.bases.block import block_under
from optisteel.elements.bases.column_weld import THICKEST_TABLED
from optisteel.elements.bases.job import BaseJob
from optisteel.elements.fastening_words import WELD_METAL


def summary(job: BaseJob, design: Mapping[str, Any]) -> str:
    def size(*keys: str) -> str:
        return "x".join(f"{design[key]:g}" for key in keys)

    phrases = [f"plate {size('plate_length', 'plate_width', 'plate_thickness')}"]
    if "gusset_height" in design:
        phrases.append(f"2 gussets {size('gusset_height', 'gusset_thickness')}")
    if "angle" in design:
        fastener = "M{:g} bolts" if job.fastening == "bolted" else "{:g} mm rivets"
        phrases += [f"2 {design['angle']}", fastener.format(design["diameter"])]
    for tier in ("top", "bottom"):
        if f"{tier}_section" in design:
            phrases.append(f"on {design[f'{tier}_beams']} {design[f'{tier}_section']}")
    if "weld" in design:
        phrases.append(f"{design['weld']:g} mm welds")
    noun = "bolts" if "tiers" in design else "anchors"
    phrases.append(f"{design['anchors']} M{design['anchor_diameter']:g} {noun}")
    if job.machined:
        phrases.append("column end machined")
    if job.soil_pressure is not None and (block := block_under(Base(job), design)):
        phrases.append(f"{job.concrete} block {'x'.join(f'{side:g}' for side in block)} (not in the mass)")
    return ", ".join(phrases)


def not_checked(job: BaseJob, design: Mapping[str, Any]) -> list[str]:
    base = Base(job)
    items = [
        "the column: its own strength, and how its end plates or casing meet the base",
        "other load cases: check the least compression that comes with the moment and shear; no my"
        if len(base.loading.cases) == 1
        else "my: a base takes no moment about y-y, and no shear across the column",
    ]
    if "tiers" in design:
        items.append(
            "casing: solid M15 or better with 100 mm of cover, which holds the webs against buckling"
        )
    else:
        items.append("concrete cone and edge failure: anchors are checked for steel and bond only")
        if job.soil_pressure is None:
            items.append("footing: give soil_pressure to size a plain block")
        else:
            items.append("block strength: it spreads the load at 45 degrees; IS 456 may ask for more depth")
    if job.soil_pressure is not None:
        items.append("settlement and sliding on the soil")
    if base.may_lift:
        items.append("prying: the plate or angle is a cantilever that is taken not to touch down")
    if base.slides("angle" in design).any():
        items.append("anchor holes: they are standard; oversize ones need welded washers to pass the shear")
    if "weld" in design:
        items.append(WELD_METAL)
        if design["plate_thickness"] > THICKEST_TABLED:
            items.append(f"preheat: the table of least welds ends at {THICKEST_TABLED} mm")
    return [*items, "fire, corrosion, fatigue, erection and seismic detailing"]
