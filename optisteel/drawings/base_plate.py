"""A base plate, and the anchors or bolts that hold it down."""

from optisteel.codes import CODES
from optisteel.core.drawing import View, size_text
from optisteel.core.result import Outcome
from optisteel.drawings.base_column import Along, ColumnFoot, seen
from optisteel.drawings.bill import part_named, plate_text
from optisteel.drawings.setting_out import dimension_box, evenly, outermost, set_out
from optisteel.drawings.steel import mirrors

# In diameters, as they are weighed.
_WASHER, _WASHER_THICKNESS, _NUT, _NUT_HEIGHT = 1.85, 0.19, 1.6, 0.9


class BasePlate:
    def __init__(self, result: Outcome) -> None:
        self.result, self.column, design = result, ColumnFoot(result), result.design
        self.corner = complex(design["plate_length"], design["plate_width"]) / 2
        self.thickness: float = design["plate_thickness"]
        self.is_on_beams = "tiers" in design
        self.bolt = part_named(result, "plate bolt" if self.is_on_beams else "anchor bolt")
        self.bolt_diameter: float = design["anchor_diameter"]
        self.hole = float(CODES[result.job["code"]].fasteners.hole(self.bolt_diameter))
        self.holes = self._holes()
        # The level of the concrete or of the beams.
        self.bed: float = -self.thickness - (0 if self.is_on_beams else result.job["shop"]["grout"])

    def _holes(self) -> list[complex]:
        layout = self.result.properties
        if self.is_on_beams:
            return list(mirrors(self.corner - layout["edge_distance_mm"] * (1 + 1j)))
        offset, line = layout["anchor_offset_mm"], evenly(self.bolt.count // 2, layout["anchor_pitch_mm"])
        if layout["anchor_lines"] == "sides":
            return [complex(x, side * offset) for side in (1, -1) for x in line]
        return [complex(side * offset, y) for side in (1, -1) for y in line]

    def plan(self, view: View) -> None:
        view.rectangle("plate", -self.corner, self.corner)
        view.line("centre", -1.06 * self.corner.real, 1.06 * self.corner.real)
        view.line("centre", -1.06j * self.corner.imag, 1.06j * self.corner.imag)
        self.column.plan(view)

    def drill(self, view: View) -> None:
        """In plan, through the plate and whatever lies on it."""
        corner = self.corner
        for centre in self.holes:
            view.circle("fastener", centre, self.hole)
        set_out(view, "bottom", (-corner, corner.conjugate()), self.holes)
        set_out(view, "left", (-corner, -corner.conjugate()), self.holes)
        dimension_box(view, corner)
        view.note(outermost(self.holes), f"{len(self.holes)} holes {self.hole:g} dia")
        view.note(corner.conjugate(), plate_text(part_named(self.result, "base plate")))

    def elevation(self, view: View, along: Along, height: float) -> None:
        """With `height` of the column."""
        half = seen(self.corner, along)
        self.column.elevation(view, along, height)
        view.rectangle("plate", -half, half - 1j * self.thickness)

    def bolt_lines(self, along: Along) -> list[float]:
        return sorted({seen(centre, along) for centre in self.holes})

    def bolt_text(self) -> str:
        noun = "bolts" if self.is_on_beams else "anchors"
        return f"{self.bolt.count} {noun} {self.bolt.size}, {size_text(self.bolt.length_mm)} long"

    def anchors(self, view: View, along: Along, seat: float) -> None:
        """In elevation, with their washers at the level `seat`."""
        diameter, embedment = self.bolt_diameter, self.result.design["anchor_embedment"]
        tip, washer, nut = self.bed - embedment, _WASHER_THICKNESS * diameter, _NUT_HEIGHT * diameter
        lines, edge = self.bolt_lines(along), -seen(self.corner, along)
        for x in lines:
            view.box("fastener", complex(x, tip + self.bolt.length_mm / 2), diameter, self.bolt.length_mm)
            view.box("fastener", complex(x, seat + washer / 2), _WASHER * diameter, washer)
            view.box("fastener", complex(x, seat + washer + nut / 2), _NUT * diameter, nut)
        levels = 0, -self.thickness, self.bed
        view.chain("left", [*(complex(edge, level) for level in levels), complex(lines[0], tip)])
        ends = complex(edge, -self.thickness), complex(-edge, -self.thickness)
        set_out(view, "bottom", ends, [complex(x, tip) for x in lines])
        view.note(complex(lines[-1], self.bed - embedment / 2), f"{self.bolt_text()}, {embedment:g} embedded")
