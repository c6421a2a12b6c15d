"""A seat and its top cleat, in each view of a beam's end."""

from collections.abc import Iterator
from typing import NamedTuple

from optisteel.catalogue import Section
from optisteel.core.drawing import Side, View, size_text
from optisteel.core.result import Outcome
from optisteel.drawings.bill import fastener_text, part_named, weld_text
from optisteel.drawings.setting_out import set_out
from optisteel.drawings.steel import Profile


class _Angle(NamedTuple):
    name: str
    profile: Profile
    length: float
    heel: complex
    # Which way its upright leg points.
    way: complex
    # On that leg, and from the support on the other. A welded angle has none.
    rows: list[complex]
    line: float

    @property
    def toe(self) -> complex:
        return self.heel + self.way * self.profile.section.depth_mm

    @property
    def side(self) -> Side:
        return "top" if self.way == 1j else "bottom"


def _angles(result: Outcome, beam: Section) -> Iterator[_Angle]:
    design, facts = result.design, result.properties
    for name, key, heel, way, count in (
        ("seat", "section", -1j * beam.depth_mm, -1j, design.get("rows", 0)),
        ("top cleat", "top_cleat", 0j, 1j, "rows" in design),
    ):
        prefix = name.replace(" ", "_")
        rows = [heel + way * (facts[f"{prefix}_row_mm"] + row * design["pitch"]) for row in range(count)]
        profile, length = Profile(result.job["catalogue"], design[key]), part_named(result, name).length_mm
        yield _Angle(name, profile, length, heel, way, rows, facts.get(f"{prefix}_line_mm", 0))


def from_the_side(view: View, result: Outcome, beam: Section) -> None:
    for angle in _angles(result, beam):
        section, is_seat = angle.profile.section, angle.name == "seat"
        centre = (angle.heel + angle.toe + section.width_mm) / 2
        angle.profile.draw(view, centre, turn=-1 if is_seat else 1, mirrored=is_seat, layer="plate")
        tip, face = angle.heel + section.width_mm, angle.way * section.web_mm
        view.note(tip - 4 + face / 2, f"{angle.name.capitalize()} {section.name} x {size_text(angle.length)}")
        through = [angle.heel + angle.line] if angle.rows else []
        for point in through:
            view.fastener_from_side(
                point + face, point - angle.way * beam.flange_mm, result.design["diameter"]
            )
        for row in angle.rows:
            view.line("centre", row - 30, row + 30)
        if not angle.rows and is_seat:
            view.line("weld", angle.heel + result.job["gap"], tip)
            view.note(tip - 15, "Flange to seat: " + weld_text(part_named(result, "flange weld")))
        elif not angle.rows:
            view.fillet(tip, result.design["holding_weld"], 1j * result.design["holding_weld"])
        set_out(view, "left", (angle.heel, angle.toe), angle.rows)
        set_out(view, angle.side, (angle.toe, tip), through)


def facing_the_support(view: View, result: Outcome, beam: Section) -> None:
    design = result.design
    for angle in _angles(result, beam):
        half, face = angle.length / 2, angle.way * angle.profile.section.web_mm
        view.rectangle("plate", angle.heel - half, angle.toe + half)
        view.rectangle("section", angle.heel - half, angle.heel + face + half)
        holes = [row + side * result.properties["support_line_mm"] for row in angle.rows for side in (-1, 1)]
        for centre in holes:
            view.circle("fastener", centre, design["diameter"])
        if holes:
            for point in (angle.heel - design["gauge"] / 2, angle.heel + design["gauge"] / 2):
                view.fastener_from_side(point + face, point - angle.way * beam.flange_mm, design["diameter"])
            view.note(
                holes[-1], f"{fastener_text(result, len(holes))}; 2 in the flange, {design['gauge']:g} apart"
            )
        elif angle.name == "seat":
            for x in (-half, half):
                view.line("weld", angle.heel + x, angle.toe + x)
            view.note((angle.heel + angle.toe) / 2 + half, weld_text(part_named(result, "seat weld")))
        else:
            view.line("weld", angle.toe - half, angle.toe + half)
            view.note(angle.toe + half, "On the toes: " + weld_text(part_named(result, "top cleat weld")))
        set_out(view, angle.side, (angle.toe - half, angle.toe + half), holes)
