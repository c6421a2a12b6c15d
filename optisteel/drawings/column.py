"""A column: its cross-section, one end in detail, and the whole length."""

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings.column_elevation import elevations
from optisteel.drawings.column_section import cross_section
from optisteel.drawings.setting_out import dimension_box

_DETAILED = {
    "rolled", "hollow", "plated", "welded-i", "welded-box", "channels-back-to-back", "channels-toe-to-toe",
    "channels-plated", "two-i", "four-angles", "encased",
}  # fmt: skip


def views(result: Outcome) -> list[View]:
    if result.design["arrangement"] not in _DETAILED:
        return [_outer_size(result)]
    return [cross_section(result), *elevations(result)]


def _outer_size(result: Outcome) -> View:
    """Stands in for an arrangement that has no drawing of its own."""
    view = View("Outer size")
    corner = complex(result.properties["width_mm"], result.properties["depth_mm"]) / 2
    view.rectangle("hidden", -corner, corner)
    dimension_box(view, corner)
    return view
