"""A column seen on a flange or braced face: one end enlarged and upright, and the whole lying down."""

from collections.abc import Iterator

import numpy as np

from optisteel.core.drawing import Circle, Shape, View, size_text
from optisteel.core.result import Outcome
from optisteel.drawings.bill import fastener_text, part_named, plate_text
from optisteel.drawings.column_section import component_centre, fastener_line
from optisteel.drawings.setting_out import set_out
from optisteel.drawings.steel import break_line, section_of

_PANELS_IN_DETAIL = 3


def elevations(result: Outcome) -> Iterator[View]:
    face = _Face(result)
    if "bracing" in result.design or "pitch" in result.design:
        yield face.detail()
    yield face.whole()


class _Face:
    """x runs across the face from the column's axis, and y up from its foot."""

    def __init__(self, result: Outcome) -> None:
        self.result, self.design = result, result.design
        self.length = result.job["length"] * 1e3
        if "section" in self.design:
            self.flange = section_of(result, self.design["section"]).width_mm
        else:
            self.flange = self.design["flange_width"]
        self.centre = component_centre(self.design, self.flange)
        self.edge = max(self.centre + self.flange / 2, self.design.get("plate_width", 0) / 2)

    def whole(self) -> View:
        upright, view = View(""), View("Elevation", wide=True)
        self._draw(upright, self.length)
        for shape in upright.shapes:
            if isinstance(shape, Circle):
                view.shapes.append(shape._replace(centre=-1j * shape.centre))
            else:
                view.shapes.append(
                    Shape(tuple(tuple(-1j * each for each in ring) for ring in shape.rings), *shape[1:])
                )
        below = -1j * self.edge
        if "lacing_width" in self.design:
            first, last = self._nodes()[[0, -1]]
            view.spacings("bottom", below + first, below + last, self.design["panels"])
        elif "bracing" in self.design:
            view.spacings("bottom", below, below + self.length, self.design["panels"])
        view.dimension("bottom", below, below + self.length)
        return view

    def detail(self) -> View:
        view, design = View("End"), self.design
        if "lacing_width" in design:
            top = self._nodes()[min(_PANELS_IN_DETAIL, design["panels"])] + design["lacing_width"]
        elif "bracing" in design:
            top = self.length / design["panels"] + 0.75 * design["batten_depth"]
        else:
            top = max(5.5 * design["pitch"], 2 * self.edge)
        top = min(top, self.length)
        self._draw(view, top)
        break_line(view, complex(-self.edge, top), complex(self.edge, top))
        view.dimension("bottom", -self.edge, self.edge)
        if "diameter" in design:
            view.dimension("bottom", -fastener_line(design), fastener_line(design))
        if "bracing" in design:
            self._annotate_bracing(view)
        else:
            first, second = -fastener_line(design) + 1j * self._seam_levels()[:2]
            view.chain("left", [-self.edge, first, second])
            view.note(-second.conjugate(), fastener_text(self.result))
        return view

    def _draw(self, view: View, top: float) -> None:
        """Everything that lies wholly below `top`."""
        design = self.design
        if design["arrangement"] == "encased":
            view.box("concrete", 0.5j * top, self.result.properties["width_mm"], top)
        for x in {self.centre, -self.centre}:
            view.box("member", complex(x, top / 2), self.flange, top)
        if "plate_width" in design:
            view.box("plate", 0.5j * top, design["plate_width"], top)
        if "pitch" in design:
            self._fasteners(view, self._seam_levels(), top)
        if "bracing" in design:
            self._tie_plate(view, "end plate", design["end_plate_depth"] / 2, top)
            self._tie_plate(view, "end plate", self.length - design["end_plate_depth"] / 2, top)
        if "batten_depth" in design:
            for bay in range(1, design["panels"]):
                self._tie_plate(view, "batten", bay * self.length / design["panels"], top)
        if "lacing_width" in design:
            self._lacing(view, top)
        view.line("centre", 0, 1j * top)

    def _seam_levels(self) -> np.ndarray:
        count, edge = (
            sum(part.count for part in self.result.parts if part.product == "fastener") // 4,
            self.design["edge_distance"],
        )
        return np.linspace(edge, self.length - edge, count)

    def _fasteners(self, view: View, levels: np.ndarray, top: float) -> None:
        for level in levels[levels < top - self.design["diameter"]]:
            for side in (1, -1):
                view.circle(
                    "fastener", complex(side * fastener_line(self.design), level), self.design["diameter"]
                )

    def _tie_plate(self, view: View, name: str, middle: float, top: float) -> None:
        design, key = self.design, name.replace(" ", "_")
        half = complex(part_named(self.result, name).length_mm, design[f"{key}_depth"]) / 2
        if middle + half.imag > top + 1e-6:
            return
        view.rectangle("plate", 1j * middle - half, 1j * middle + half)
        if "diameter" in design:
            reach = half.imag - design["edge_distance"]
            self._fasteners(
                view, np.linspace(middle - reach, middle + reach, design[f"{key}_fasteners"]), np.inf
            )
            return
        inner = complex(self.centre - self.flange / 2, half.imag)
        for side in (1, -1):
            corners = inner, half, half.conjugate(), inner.conjugate()
            view.line("weld", *(1j * middle + side * corner for corner in corners))

    def _nodes(self) -> np.ndarray:
        first = self.design["end_plate_depth"] + self.result.properties["lacing_setback_mm"]
        return np.linspace(first, self.length - first, self.design["panels"] + 1)

    def _bars(self) -> list[tuple[complex, complex]]:
        """From node to node, the lower layer first."""
        half, nodes = self.result.properties["lacing_lines_mm"] / 2, self._nodes()
        return [
            (complex(-way * half, nodes[panel]), complex(way * half, nodes[panel + 1]))
            for way in (1, -1)
            for panel in range(self.design["panels"])
            if self.design["bracing"] == "double-lacing" or way == (-1) ** panel
        ]

    def _lacing(self, view: View, top: float) -> None:
        design = self.design
        bars = [(start, end) for start, end in self._bars() if end.imag < top]
        for start, end in bars:
            along, middle = (end - start) / abs(end - start), (start + end) / 2
            if "diameter" in design:
                reach = abs(end - start) / 2 + design["edge_distance"]
            else:
                reach = part_named(self.result, "lacing bar").length_mm / 2
            corners = [
                complex(x * reach, y * design["lacing_width"] / 2) * along
                for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1))
            ]
            view.polygon("plate", (middle + corner for corner in corners))
            if "weld" in design:
                for corner in corners:
                    lap = (abs(corner.real) - (self.centre - self.flange / 2)) / along.real
                    view.line("weld", middle + corner, middle + corner - np.sign(corner.real) * lap * along)
        if "diameter" in design:
            crossings = [(start + end) / 2 for start, end in bars if design["bracing"] == "double-lacing"]
            for point in {*crossings, *(end for bar in bars for end in bar)}:
                view.circle("fastener", point, design["diameter"])

    def _annotate_bracing(self, view: View) -> None:
        design, left = self.design, -self.edge
        self._annotate_plate(view, "end plate", design["end_plate_depth"] / 2)
        if "batten_depth" in design:
            spacing = self.length / design["panels"]
            if design["panels"] > 1:
                self._annotate_plate(view, "batten", spacing)
            view.dimension("left", left, complex(left, spacing))
            return
        view.chain(
            "left", [complex(left, level) for level in (design["end_plate_depth"], *self._nodes()[:2])]
        )
        start, end = self._bars()[0]
        bar = part_named(self.result, "lacing bar")
        apart = f", {size_text(abs(end - start))} between holes" if "diameter" in design else ""
        view.note((start + 2 * end) / 3, f"{plate_text(bar)}{apart}. {self._fixing()}")

    def _fixing(self) -> str:
        return f"{self.design['weld']:g} mm fillets" if "weld" in self.design else fastener_text(self.result)

    def _annotate_plate(self, view: View, name: str, middle: float) -> None:
        design, key, plate = self.design, name.replace(" ", "_"), part_named(self.result, name)
        half = complex(plate.length_mm, design[f"{key}_depth"]) / 2
        view.dimension("left", 1j * middle - half, 1j * middle - half.conjugate())
        if "diameter" in design:
            reach = half.imag - design["edge_distance"]
            levels = np.linspace(middle - reach, middle + reach, design[f"{key}_fasteners"])
            edges = 1j * middle - half, 1j * middle - half.conjugate()
            set_out(view, "left", edges, 1j * levels - fastener_line(design))
        view.note(complex(half.real / 3, middle), f"{plate_text(plate)}. {self._fixing()}")
