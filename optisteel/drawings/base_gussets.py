"""The gussets of a base: welded, or fastened to the flanges and to an angle at the foot of each."""

from optisteel.core.drawing import View
from optisteel.drawings.base_column import Along
from optisteel.drawings.base_plate import BasePlate
from optisteel.drawings.bill import fastener_text, part_named, plate_text, weld_text
from optisteel.drawings.setting_out import outermost, set_out
from optisteel.drawings.steel import Profile, mirrors


class Gussets:
    # The level of the anchors' washers.
    seat = 0.0

    def __init__(self, plate: BasePlate) -> None:
        self.result, self.column = plate.result, plate.column
        self.height: float = self.result.design["gusset_height"]
        self.inner = self.column.corner.real
        self.outer: float = self.inner + self.result.design["gusset_thickness"]
        self.end = plate.corner.imag

    def plan(self, view: View) -> None:
        for side in (1, -1):
            view.rectangle(
                "member", complex(side * self.inner, -self.end), complex(side * self.outer, self.end)
            )
        faces = -self.outer, -self.inner, self.inner, self.outer
        view.chain("top", [complex(x, self.end) for x in faces])

    def elevation(self, view: View, along: Along) -> None:
        spans = [(-self.outer, -self.inner), (self.inner, self.outer)]
        for left, right in spans if along == "length" else [(-self.end, self.end)]:
            view.rectangle("plate", left, complex(right, self.height))
        edge = self.outer if along == "length" else self.end
        view.dimension("left", -edge, complex(-edge, self.height))
        view.note(complex(edge, self.height), plate_text(part_named(self.result, "gusset")))


class WeldedGussets(Gussets):
    def plan(self, view: View) -> None:
        super().plan(view)
        size, toe = self.result.design["weld"], complex(self.inner, self.column.footprint.face.y1)
        for x, start in ((self.outer + size / 2, 0), (self.inner - size / 2, self.column.corner.imag)):
            for ends in zip(mirrors(complex(x, start)), mirrors(complex(x, self.end)), strict=True):
                view.line("weld", *ends)
        for root, way in zip(mirrors(toe), mirrors(1 + 1j), strict=True):
            view.fillet(root, -way.real * size, 1j * way.imag * size)
        on_web = self.column.weld(view, size, webs_only=True)
        view.note(on_web.conjugate(), f"Webs: {weld_text(part_named(self.result, 'web weld'))} in all")
        view.note(
            complex(self.outer + size / 2, self.end),
            f"Gussets, foot and uprights: {weld_text(part_named(self.result, 'gusset weld'))} in all",
        )

    def elevation(self, view: View, along: Along) -> None:
        super().elevation(view, along)
        size = self.result.design["weld"]
        upright = self.column.footprint.face.y1 + size / 2
        for side in (1, -1):
            if along == "length":
                view.fillet(side * self.outer, side * size, 1j * size)
                view.fillet(side * self.inner, -side * size, 1j * size)
            else:
                view.line("weld", side * upright, complex(side * upright, self.height))
        if along == "width":
            view.line("weld", complex(-self.end, size / 2), complex(self.end, size / 2))
            view.note(complex(upright, self.height / 2), f"{size:g} mm fillets, behind the gusset")


class FastenedGussets(Gussets):
    def __init__(self, plate: BasePlate) -> None:
        super().__init__(plate)
        design, layout = self.result.design, self.result.properties
        self._angle = Profile(self.result.job["catalogue"], design["angle"])
        self.seat = self._angle.section.web_mm
        self._angle_rows: int = design["angle_rows"]
        lowest = layout["angle_top_row_mm"] - (self._angle_rows - 1) * layout["pitch_mm"]
        self._levels: list[float] = [lowest + row * layout["pitch_mm"] for row in range(design["rows"])]
        self._flange_lines: list[float] = [side * layout["gauge_mm"] / 2 for side in (1, -1)]
        count, wing = design["angle_per_row"] // 2 - 1, self.end - self.column.corner.imag
        last = self.end - layout["edge_distance_mm"]
        self._wing_lines: list[float] = [
            side * (last - place * wing / count) for side in (1, -1) for place in range(count)
        ]
        self._anchor = outermost(plate.holes)
        flat = self.column.footprint.flat
        assert flat is not None
        self._inside_flange = self.inner - flat.grip

    def plan(self, view: View) -> None:
        toe = self.outer + self._angle.section.width_mm
        for side in (1, -1):
            for reach in (toe, self.outer + self.seat):
                view.rectangle(
                    "member", complex(side * self.outer, -self.end), complex(side * reach, self.end)
                )
        super().plan(view)
        view.dimension("top", complex(self.outer, self.end), self._anchor)
        for side in (1, -1):
            view.dimension("top", complex(side * self.outer, self.end), complex(side * toe, self.end))
            for lines, inside in ((self._flange_lines, self._inside_flange), (self._wing_lines, self.inner)):
                for y in lines:
                    self._fastener(view, side, y, self.outer + self.seat, inside)

    def elevation(self, view: View, along: Along) -> None:
        super().elevation(view, along)
        if along == "length":
            self._edge_on(view)
        else:
            self._face(view)

    def _fastener(self, view: View, side: int, at: float, head: float, nut: float) -> None:
        ends = complex(side * head, at), complex(side * nut, at)
        view.fastener_from_side(*ends, self.result.design["diameter"])

    def _edge_on(self, view: View) -> None:
        legs = complex(self._angle.section.width_mm, self._angle.section.depth_mm)
        centre = self.outer + legs / 2
        for side in (1, -1):
            self._angle.draw(view, complex(side * centre.real, centre.imag), mirrored=side < 0)
            for row, level in enumerate(self._levels):
                head = self.outer + self.seat * (row < self._angle_rows)
                self._fastener(view, side, level, head, self._inside_flange)
        angle = part_named(self.result, "angle")
        view.note(
            self.outer + legs.real + 0.5j * self.seat, f"{angle.count} {angle.size}, {angle.length_mm:g} long"
        )

    def _face(self, view: View) -> None:
        for level in (self._angle.section.depth_mm, self.seat):
            view.rectangle("member", -self.end, complex(self.end, level))
        centres = [complex(y, level) for y in self._flange_lines for level in self._levels]
        centres += [complex(y, level) for y in self._wing_lines for level in self._levels[: self._angle_rows]]
        for centre in centres:
            view.circle("fastener", centre, self.result.design["diameter"])
        top = complex(self.end, self.height)
        set_out(view, "top", (-top.conjugate(), top), centres)
        set_out(view, "left", (-self.end, -top.conjugate()), centres)
        view.note(outermost(centres), fastener_text(self.result, 2 * len(centres)))


def gussets_on(plate: BasePlate) -> Gussets | None:
    design = plate.result.design
    if "gusset_height" not in design:
        return None
    return FastenedGussets(plate) if "angle" in design else WeldedGussets(plate)
