"""The beams of a grillage, their tie rods and their casing."""

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings.base_column import Along, seen
from optisteel.drawings.base_plate import BasePlate
from optisteel.drawings.bill import part_named
from optisteel.drawings.setting_out import dimension_box, evenly
from optisteel.drawings.steel import Profile

_COVER = 100
_ROD_FROM_END = 100
_COLUMN_SHOWN = 300


class _Tier:
    """Its beams run `along` that side of the plate, with their tops at `level`."""

    def __init__(self, result: Outcome, name: str, along: Along, level: float) -> None:
        self._name, self.along, self.level = name, along, level
        self._beams, self._rods = part_named(result, f"{name} beam"), part_named(result, f"{name} tie rod")
        self._profile = Profile(result.job["catalogue"], result.design[f"{name}_section"])
        self.section = self._profile.section
        self.underside = level - self.section.depth_mm
        self._middle = (level + self.underside) / 2
        self._beam_lines = evenly(self._beams.count, result.properties[f"{name}_pitch_mm"])
        self._rod_diameter = float(self._rods.size.split()[0])
        between = max(self._beams.length_mm - 2 * _ROD_FROM_END, 0)
        self._rod_lines = evenly(self._rods.count, between / (self._rods.count - 1))
        self.corner = self._in_plan(self._beams.length_mm, self._rods.length_mm) / 2

    def _in_plan(self, lengthwise: float, crosswise: float) -> complex:
        return complex(lengthwise, crosswise) if self.along == "length" else complex(crosswise, lengthwise)

    def plan(self, view: View) -> None:
        rod = self._in_plan(self._rod_diameter, self._rods.length_mm)
        for line in self._rod_lines:
            view.box("fastener", self._in_plan(line, 0), rod.real, rod.imag)
        beam = self._in_plan(self._beams.length_mm, self.section.width_mm)
        for line in self._beam_lines:
            view.box("member", self._in_plan(0, line), beam.real, beam.imag)
        view.note(self._in_plan(0.48 * self._beams.length_mm, self._beam_lines[-1]), self._beam_text())

    def _beam_text(self) -> str:
        beams = self._beams
        return f"{self._name.capitalize()} tier: {beams.count} {beams.size}, {beams.length_mm:g} long"

    def from_side(self, view: View) -> None:
        half, depth, rods = self._beams.length_mm / 2, self.section.depth_mm, self._rods
        view.box("member", 1j * self._middle, 2 * half, depth)
        for way in (1, -1):
            flange = 1j * (self._middle + way * (depth / 2 - self.section.flange_mm))
            view.line("member", flange - half, flange + half)
        centres = [complex(line, self._middle) for line in self._rod_lines]
        for centre in centres:
            view.circle("fastener", centre, self._rod_diameter)
        ends = complex(-half, self._middle), complex(half, self._middle)
        view.dimension("bottom", ends[0], centres[0])
        view.spacings("bottom", centres[0], centres[-1], rods.count - 1)
        view.dimension("bottom", centres[-1], ends[1])
        view.dimension("bottom", *ends)
        view.note(centres[-1], f"{rods.count} tie rods {rods.size}, {rods.length_mm:g} long, at mid-depth")

    def from_end(self, view: View) -> None:
        view.box("fastener", 1j * self._middle, self._rods.length_mm, self._rod_diameter)
        for line in self._beam_lines:
            self._profile.draw(view, complex(line, self._middle))
        first, last = (complex(self._beam_lines[place], self.underside) for place in (0, -1))
        view.spacings("bottom", first, last, self._beams.count - 1)
        view.note(last + self.section.width_mm / 2, self._beam_text())


class Grillage:
    def __init__(self, plate: BasePlate) -> None:
        self._plate = plate
        self._tiers = [_Tier(plate.result, "top", "length", plate.bed)]
        if plate.result.design["tiers"] == 2:
            self._tiers.append(_Tier(plate.result, "bottom", "width", self._tiers[0].underside))
        corners = [plate.corner, *(tier.corner for tier in self._tiers)]
        self._steel = complex(max(each.real for each in corners), max(each.imag for each in corners))
        self._casing = self._steel + _COVER * (1 + 1j)

    def plan(self) -> View:
        view = View("Plan of the grillage", wide=True)
        view.rectangle("concrete", -self._casing, self._casing)
        for tier in reversed(self._tiers):
            tier.plan(view)
        self._plate.plan(view)
        for corner in (self._steel, self._casing):
            dimension_box(view, corner)
        view.note(self._casing.conjugate(), f"Concrete casing, {_COVER} cover")
        return view

    def elevation(self, along: Along) -> View:
        plate, view = self._plate, View(f"Elevation along the plate's {along}", wide=True)
        half, soil = seen(self._casing, along), self._tiers[-1].underside - _COVER
        view.rectangle("concrete", complex(-half, soil), complex(half, plate.bed + _COVER))
        for tier in self._tiers:
            if tier.along == along:
                tier.from_side(view)
            else:
                tier.from_end(view)
        plate.elevation(view, along, _COLUMN_SHOWN)
        if along == "length":
            name = plate.column.name + "; end machined" * plate.result.job["machined"]
            view.note(complex(plate.column.corner.real, 0.9 * _COLUMN_SHOWN), name)
        lines, under_flange = plate.bolt_lines(along), plate.bed - self._tiers[0].section.flange_mm
        for x in lines:
            view.fastener_from_side(x, complex(x, under_flange), plate.bolt_diameter)
        view.note(lines[-1], f"{plate.bolt_text()}, through the outer beams' flanges")
        undersides = [complex(-seen(tier.corner, along), tier.underside) for tier in self._tiers]
        edge = -seen(plate.corner, along)
        view.chain("left", [edge, complex(edge, plate.bed), *undersides, complex(-half, soil)])
        return view
