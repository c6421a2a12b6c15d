"""A column's design and its limits, in words."""

from collections.abc import Mapping
from typing import Any

from optisteel.elements.columns.job import ColumnJob
from optisteel.elements.fastening_words import WELD_METAL, fastener_size
from optisteel.elements.loading import Loading


def summary(job: ColumnJob, design: Mapping[str, Any]) -> str:
    def size(first: str, second: str) -> str:
        return f"{design[first]:g}x{design[second]:g}"

    arrangement, phrases = design["arrangement"], []
    if "section" not in design and "web_depth" not in design:
        sizes = (f"{key.replace('_', ' ')} {value}" for key, value in design.items() if key != "arrangement")
        return ", ".join([arrangement, *sizes])
    if "spacing" in design:
        phrases.append(
            f"{4 if arrangement == 'four-angles' else 2} {design['section']} at {design['spacing']:g}"
        )
    elif "section" in design:
        phrases.append(design["section"])
    if arrangement == "encased":
        phrases.append(f"cased in {job.concrete} (not in the mass)")
    if arrangement == "hollow" and job.fy is None:
        phrases.append(job.shop.tube_grade)
    if "web_depth" in design:
        phrases.append(f"flanges {size('flange_width', 'flange_thickness')}")
        phrases.append(
            f"{'webs' if arrangement == 'welded-box' else 'web'} {size('web_depth', 'web_thickness')}"
        )
    if "plate_width" in design:
        phrases.append(f"2 plates {size('plate_width', 'plate_thickness')}")
    if "batten_depth" in design:
        phrases.append(f"battens {size('batten_depth', 'batten_thickness')}, {design['panels']} panels")
    if "lacing_width" in design:
        lacing = design["bracing"].replace("-", " ")
        phrases.append(f"{lacing} {size('lacing_width', 'lacing_thickness')}, {design['panels']} panels")
    if "weld" in design:
        phrases.append(f"{design['weld']:g} mm {'corner ' if arrangement == 'welded-box' else ''}welds")
    if "diameter" in design:
        phrases.append(fastener_size(job, design["diameter"]))
    return ", ".join(phrases)


def not_checked(job: ColumnJob, design: Mapping[str, Any]) -> list[str]:
    items = [
        *_unchecked_actions(job),
        "own weight: include it in the load",
        "torsional buckling: IS 800 gives no rule for it in columns",
        "base, cap and splices",
        "fire, corrosion, fatigue, erection and seismic detailing",
    ]
    if "lacing_width" in design:
        items.append(
            "eccentric lacing nodes: they lie off each component's centroid, which the code's rules ignore"
        )
    if "bracing" in design and min(job.length_z or job.length, job.length_y or job.length) < job.length:
        items.append("tie plates at restraints: the code requires a pair at each one between the ends")
    if "weld" in design:
        items.append(WELD_METAL)
    return items


def _unchecked_actions(job: ColumnJob) -> list[str]:
    loading = Loading(job)
    if loading.has("mz") or loading.has("my") or job.eccentricity_z or job.eccentricity_y:
        return ["loads along the length: moments vary linearly between the ends", "sway and deflection"]
    return ["moments and eccentricity: the load is taken as axial"]
