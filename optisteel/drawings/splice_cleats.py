"""The four bent cleats that hold a splice's webs to its bearing plate, in each view."""

from cmath import rect
from math import pi

from optisteel.core.drawing import View
from optisteel.drawings.bill import fastener_text, part_named, plate_text
from optisteel.drawings.splice_columns import ColumnEnd, Splice

# Inside the bend, in thicknesses.
_BEND_RADIUS = 2


def _line(splice: Splice) -> float:
    """From the middle of the webs to the fasteners in the bearing plate."""
    return splice.thickest_web / 2 + splice.result.properties["web_first_row_mm"]


def _leg(splice: Splice) -> float:
    """On the bearing plate. All four are bent alike, to suit the thinner web."""
    return splice.result.properties["cleat_reach_mm"] - splice.thin_web.section.web_mm / 2


def _outline(splice: Splice) -> list[complex]:
    """With its heel at the origin, and its legs to the right and up."""
    thickness, leg, lap = splice.design["web_plate_thickness"], _leg(splice), splice.web_lap
    inside = _BEND_RADIUS * thickness
    centre = (inside + thickness) * (1 + 1j)
    bend = [rect(1, pi * (1 + step / 12)) for step in range(7)]
    return [
        *(centre + (inside + thickness) * way for way in bend),
        leg,
        complex(leg, thickness),
        *(centre + inside * way for way in reversed(bend)),
        complex(thickness, lap),
        1j * lap,
    ]


def _through_bearing_plate(view: View, splice: Splice, x: float) -> None:
    grip = splice.ends[0].level(splice.design["web_plate_thickness"])
    view.fastener_from_side(x + grip, x - grip, splice.design["diameter"])


def face(view: View, splice: Splice, end: ColumnEnd, half_width: float) -> None:
    view.rectangle("plate", end.level(0) - half_width, end.level(splice.web_lap) + half_width)
    toe = end.level(splice.design["web_plate_thickness"])
    view.line("plate", toe - half_width, toe + half_width)
    # Last, so that they lie over both cleats.
    if end is splice.ends[-1]:
        for x in splice.web_lines():
            _through_bearing_plate(view, splice, x)


def plan(view: View, splice: Splice, half_width: float) -> None:
    heel, line = splice.ends[0].section.web_mm / 2, _line(splice)
    for way in (1j, -1j):
        view.rectangle("plate", way * heel - half_width, way * (heel + _leg(splice)) + half_width)
        for x in splice.web_lines():
            view.circle("fastener", x + way * line, splice.design["diameter"])
    first = splice.web_lines()[0]
    view.dimension("left", complex(first, -line), complex(first, line))
    view.spacings("top", complex(first, line), complex(-first, line), len(splice.web_lines()) - 1)


def cut(view: View, splice: Splice) -> None:
    line, outline = _line(splice), _outline(splice)
    for end in splice.ends:
        web = end.section.web_mm / 2
        for side in (1, -1):
            heel = end.level(0) + side * web
            view.polygon("plate", (heel + complex(side * at.real, end.way * at.imag) for at in outline))
        gauges = [end.level(0) + x for x in (web, line, web + _leg(splice))]
        view.chain("top" if end.way > 0 else "bottom", gauges)
        view.dimension("left", end.level(0) - web, end.level(splice.web_lap) - web)
    for side in (1, -1):
        _through_bearing_plate(view, splice, side * line)
    upper, radius = splice.ends[0], _BEND_RADIUS * splice.design["web_plate_thickness"]
    cleats = f"{plate_text(part_named(splice.result, 'cleat'))}, bent to {radius:g} inside radius"
    view.note(upper.level(splice.web_lap) + upper.section.web_mm / 2 + radius / 4, cleats)
    view.note(line, fastener_text(splice.result, 2 * len(splice.web_lines())))
