"""A joint in plan and from the side. x runs along the force, from the butt or from one end of the lap.

The thinner plate is on the right, where it meets the outer rows first, as it does in the checks.
"""

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings import joint_butt_weld
from optisteel.drawings.bill import fastener_text, has_part, part_named, plate_text, weld_text
from optisteel.drawings.setting_out import outermost, set_out
from optisteel.drawings.steel import break_line
from optisteel.elements.joints.job import COVERS
from optisteel.elements.joints.wording import pattern_of


def views(result: Outcome) -> list[View]:
    if result.design["arrangement"] == "butt-weld":
        return joint_butt_weld.views(result)
    joint = _Joint(result)
    return [joint.plan(), joint.elevation()]


class _Joint:
    def __init__(self, result: Outcome) -> None:
        self.result, self.design = result, result.design
        self.covers = COVERS[self.design["arrangement"]]
        self.thinner, self.thicker = min(result.job["thickness"]), max(result.job["thickness"])
        self.width = result.job["width"]
        self.cover = self.design.get("cover_thickness", 0)
        self.lap = self.design.get("lap_length") or result.properties["lap_length_mm"]
        # The covers, or the lap, run from `start` to `lap`.
        self.start = -self.lap if self.covers else 0
        # How far a welded pack stands out from its cover.
        self.ledge = result.properties.get("pack_ledge_mm", 0)
        beyond = max(self.lap / 5, self.width / 5, 30) + self.ledge
        self.left, self.right = self.start - beyond, self.lap + beyond

    def _fasteners(self) -> list[complex]:
        """In the lap, or to the right of the butt."""
        spacing = (self.design[key] for key in ("pitch", "gauge", "end_distance"))
        return [complex(*each) for each in pattern_of(self.design).positions(*spacing)]

    def plan(self) -> View:
        view, side = View("Plan", wide=True), 0.5j * self.width
        view.rectangle("member", self.left - side, side)
        view.rectangle("member", -side, self.right + side)
        for end in (self.left, self.right):
            break_line(view, end - side, end + side)
        view.dimension("left", self.left - side, self.left + side)
        edge = 0.5j * self.design.get("cover_width", self.width)
        if self.covers:
            view.rectangle("plate", self.start - edge, self.lap + edge)
            view.dimension("top", self.start + edge, self.lap + edge)
        covered_end = 0 if self.covers else self.lap
        view.line("hidden", covered_end - edge, covered_end + edge)
        view.line("centre", self.left, self.right)
        if "diameter" in self.design:
            self._fastened_plan(view, side)
        else:
            self._welded_plan(view, side, edge)
        return view

    def _fastened_plan(self, view: View, side: complex) -> None:
        group = self._fasteners()
        mirrored = [-each.conjugate() for each in group] if self.covers else []
        for centre in group + mirrored:
            view.circle("fastener", centre, self.design["diameter"])
        set_out(view, "bottom", (-side, self.lap - side), group)
        if self.covers:
            set_out(view, "bottom", (self.start - side, -side), mirrored)
        else:
            view.dimension("top", side, self.lap + side)
        fullest = max(group, key=lambda each: each.imag).real
        row = [each for each in mirrored or group if abs(each.real) == fullest]
        set_out(view, "left", (self.start - side, self.start + side), row)
        text = fastener_text(self.result, len(group + mirrored))
        if pattern_of(self.design).is_offset:
            text += f"; rows offset by {self.design['gauge'] / 2:g}"
        view.note(outermost(group), text)

    def _welded_plan(self, view: View, side: complex, edge: complex) -> None:
        view.chain("bottom", [self.start - edge, -edge, self.lap - edge])
        if not self.covers:
            view.line("weld", -side, side)
            view.note(side / 2, weld_text(part_named(self.result, "end weld")) + ", one on each face")
            return
        for end in (self.start, self.lap):
            view.line("weld", edge, end + edge, end - edge, -edge)
        view.chain("left", [self.start + level for level in (-side, -edge, edge, side)])
        view.note(self.lap + edge / 2, weld_text(part_named(self.result, "cover weld")))

    def elevation(self) -> View:
        """The plates of a butt are flush on top, at y = 0."""
        view = View("Elevation", wide=True)
        thin_face = 1j * self.thinner * (-1 if self.covers else 1)
        view.rectangle("member", complex(self.left, -self.thicker), 0 if self.covers else self.lap)
        view.rectangle("member", 0, self.right + thin_face)
        view.dimension("left", complex(self.left, -self.thicker), self.left)
        view.dimension("bottom", complex(self.start, -self.thicker), complex(self.lap, -self.thicker))
        view.note(self.right + thin_face / 2, f"Plate {self.width:g}x{self.thinner:g}")
        if self.covers:
            self._covers(view)
        if "diameter" in self.design:
            self._fasteners_from_side(view)
        else:
            self._fillets(view)
        return view

    def _covers(self, view: View) -> None:
        top = complex(self.lap, self.cover)
        view.rectangle("plate", self.start, top)
        view.note(top, plate_text(part_named(self.result, "cover")))
        under = -1j * self.thicker
        if self.covers == 2:
            view.rectangle("plate", self.start + under, under + top.conjugate())
        if has_part(self.result, "pack"):
            view.rectangle("plate", under, complex(self.lap + self.ledge, -self.thinner))
            middle = complex(self.lap, -(self.thinner + self.thicker) / 2)
            view.note(middle, plate_text(part_named(self.result, "pack")))

    def _fasteners_from_side(self, view: View) -> None:
        top = self.cover or self.thinner
        for x in sorted({each.real for each in self._fasteners()}):
            if self.covers == 1:
                grips = [(-x, self.thicker), (x, self.thinner)]
            else:
                grips = [(at, self.thicker + self.cover) for at in ((-x, x) if self.covers else (x,))]
            for at, depth in grips:
                view.fastener_from_side(complex(at, top), complex(at, -depth), self.design["diameter"])

    def _fillets(self, view: View) -> None:
        size = self.design["weld"]
        if not self.covers:
            view.fillet(0, -size, 1j * size)
            view.fillet(self.lap, size, -1j * size)
        for face, way in ((0, 1j), (-1j * self.thicker, -1j))[: self.covers]:
            view.fillet(face - self.lap, -size, way * size)
            if way == 1j or not has_part(self.result, "pack"):
                view.fillet(face + self.lap, size, way * size)
        if has_part(self.result, "pack"):
            self._pack_fillets(view)

    def _pack_fillets(self, view: View) -> None:
        """On the plate: one over both pack and cover, or one round the ledge and another on it."""
        laid, root = self.result.properties["packed_weld_mm"], complex(self.lap + self.ledge, -self.thinner)
        view.fillet(root, laid, -1j * laid)
        if self.ledge:
            view.fillet(complex(self.lap, -self.thicker), laid, -1j * laid)
            view.dimension("bottom", root - self.ledge, root)
        names = ("packed cover weld", "pack weld") if self.ledge else ("packed cover weld",)
        view.note(root - 0.3j * laid, "; ".join(weld_text(part_named(self.result, name)) for name in names))
