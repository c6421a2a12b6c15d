"""The catalogue as text."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from optisteel.core.working import figure
from optisteel.reports.layout import table

_LISTED = {
    "mass_kg_per_m": "kg/m",
    "depth_mm": "Depth",
    "width_mm": "Width",
    "web_mm": "Web",
    "flange_mm": "Flange",
    "area_mm2": "Area",
    "rz_mm": "rz",
    "ry_mm": "ry",
}
Record = Mapping[str, Any]


def one_section(section: Record) -> str:
    rows = [
        (key, figure(value) if isinstance(value, float) else str(value))
        for key, value in section.items()
        if value
    ]
    return "\n".join(table(rows, "<<"))


def section_list(sections: Sequence[Record]) -> str:
    rows = [
        (each["name"], *(f"{each[key]:.{0 if key == 'area_mm2' else 1}f}" for key in _LISTED))
        for each in sections
    ]
    return "\n".join(table([("Section (mm)", *_LISTED.values()), *rows]))


def series_list(sections: Sequence[Record]) -> str:
    by_series: dict[tuple[str, str], list[float]] = defaultdict(list)
    for each in sections:
        by_series[each["series"], each["shape"]].append(each["mass_kg_per_m"])
    rows = [(*key, str(len(kg)), f"{min(kg):.1f} to {max(kg):.1f}") for key, kg in by_series.items()]
    lines = table([("Series", "Shape", "Sections", "kg/m"), *rows], "<<")
    return "\n".join([*lines, "", "List one with --series, or name a section."])
