"""What the views of a bracket share in either plane: its support, its group and its load.

On the support's face x runs from the centre line, and y up from the middle of the plate. In plan the face
is at y = 0, with the support above it.
"""

from optisteel.core.drawing import View, size_text
from optisteel.core.result import Outcome
from optisteel.drawings.bill import fastener_text, part_named
from optisteel.drawings.setting_out import outermost, set_out
from optisteel.drawings.steel import Profile, break_line
from optisteel.elements.brackets.layout import fastener_positions, weld_lines

# How far a support that the job does not name is shown beyond the group, mm.
_BEYOND_GROUP = 40


class Bracket:
    def __init__(self, result: Outcome) -> None:
        self.result, self.design, job = result, result.design, result.job
        self.depth, self.thickness = result.properties["depth_mm"], self.design["plate_thickness"]
        self.start = result.properties["plate_start_mm"]
        self.tip = self.start + self.design["plate_length"]
        fasteners = [complex(*each) for each in fastener_positions(self.design)]
        welds = [(complex(*line[:2]), complex(*line[2:])) for line in weld_lines(job["plane"], self.design)]
        points = fasteners + [end for line in welds for end in line]
        # A user's list runs up from any level.
        middle = 0.5j * (min(each.imag for each in points) + max(each.imag for each in points))
        self.fasteners = [each - middle for each in fasteners]
        self.welds = [(first - middle, last - middle) for first, last in welds]
        self.support_top = self.depth / 2 + max(self.depth / 8, 30)
        self.profile = Profile(job["catalogue"], job["support"]) if job.get("support") else None
        if self.profile is None:
            self.backing = self.design.get("end_plate_thickness", self.thickness)
            reach = max(abs(each.real) for each in points)
            self.face_width = 2 * (reach + (0 if self.has_welds_behind else _BEYOND_GROUP))
        elif (section := self.profile.section).shape == "i":
            self.face_width, self.backing = section.width_mm, section.flange_mm
        else:
            self.face_width, self.backing = section.depth_mm, section.web_mm

    @property
    def has_welds_behind(self) -> bool:
        is_round = self.design["arrangement"] == "weld-all-round" and "weld_depth" in self.design
        return is_round and self.result.job["plane"] == "in"

    def support_face(self, view: View) -> None:
        corner = complex(self.face_width / 2, self.support_top)
        self.support_length(view, -corner.real, corner.real)
        if self.profile and self.profile.section.shape == "i":
            view.box("hidden", 0, self.profile.section.web_mm, 2 * corner.imag)

    def support_length(self, view: View, left: float, right: float) -> None:
        top = 1j * self.support_top
        view.rectangle("member" if self.profile else "hidden", left - top, right + top)
        for level in (top, -top):
            break_line(view, left + level, right + level)

    def support_plan(self, view: View) -> None:
        edge = self.face_width / 2
        if self.profile is None:
            view.rectangle("hidden", -edge, complex(edge, self.backing))
            view.note(complex(edge, self.backing), "Support, assumed")
            return
        section = self.profile.section
        turn, behind = (1 + 0j, section.depth_mm) if section.shape == "i" else (1j, section.width_mm)
        self.profile.draw(view, 0.5j * behind, turn)
        view.dimension("top", complex(-edge, behind), complex(edge, behind))
        view.note(complex(edge - 2, behind - 2), section.name)

    def group(self, view: View, left: float, right: float) -> None:
        """The fasteners or welds on the support's face, set out on a plate from `left` to `right`."""
        bottom = -0.5j * self.depth
        view.line("centre", -1j * self.support_top, 1j * self.support_top)
        for centre in self.fasteners:
            view.circle("fastener", centre, self.design["diameter"])
        for line in self.welds:
            view.line("weld", *line)
        marks = self.fasteners or [end for line in self.welds for end in line]
        set_out(view, "bottom", (left + bottom, right + bottom), marks)
        set_out(view, "left", (left + bottom, left - bottom), marks)
        if any(abs(each.imag) < self.depth / 2 - 0.1 for each in marks):
            view.dimension("left", left + bottom, left - bottom)
        if self.fasteners:
            view.note(outermost(marks), fastener_text(self.result, len(marks)))
        else:
            view.note(min((sum(line) / 2 for line in self.welds), key=lambda at: at.imag), self._weld_text())

    def _weld_text(self) -> str:
        laid = part_named(self.result, "plate weld").length_mm
        text = f"{self.design['weld']:g} mm fillet, {size_text(laid)} in all"
        if laid > sum(abs(last - first) for first, last in self.welds) + 0.1:
            text += f", with {self.design['weld']:g} more than shown at each open end"
        return text + "; uprights behind the plate" * self.has_welds_behind

    def load(self, view: View) -> None:
        """On the plate seen flat, where x runs from the datum of the eccentricity."""
        top, rise = 0.5j * self.depth, self.support_top - self.depth / 2
        point = self.result.job["eccentricity"] + top
        view.line("member", point, point + 1j * rise)
        view.polygon("section", [point + rise * corner for corner in (0, 0.12 + 0.4j, -0.12 + 0.4j)])
        view.chain("top", [1j * self.support_top, point + 1j * rise, self.tip + top])
        load = self.result.job.get("load")
        seat = f"spread over {size_text(self.result.properties['bearing_length_mm'])} mm"
        view.note(point + 0.7j * rise, f"{load:g} kN {seat}" if load else f"Load {seat}")

    def fasteners_in_plan(self, view: View, through: float) -> None:
        for x in sorted({each.real for each in self.fasteners}):
            view.fastener_from_side(complex(x, -through), complex(x, self.backing), self.design["diameter"])
