"""A rolled section inside a model: one row of a table, or an array of rows."""

import numpy as np

from optisteel.catalogue import SectionTable
from optisteel.catalogue.gauges import usual_gauges
from optisteel.core.part import Part
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Num

_LABELS = {
    "depth": ("h", "mm", "depth"),
    "width": ("b", "mm", "width"),
    "web": ("tw", "mm", "web thickness"),
    "flange": ("tf", "mm", "flange thickness"),
    "root_radius": ("R", "mm", "root radius"),
    "area": ("A1", "mm2", "area of one section"),
    "cy": ("cy", "mm", "centroid from the back"),
    "izz": ("Iz1", "mm4", "second moment of one section, z-z"),
    "iyy": ("Iy1", "mm4", "second moment of one section, y-y"),
    "rz": ("rz1", "mm", "radius of gyration of one section, z-z"),
    "ry": ("ry1", "mm", "radius of gyration of one section, y-y"),
    "rv": ("r1", "mm", "least radius of gyration of one section"),
    "zez": ("Zz1", "mm3", "least elastic modulus of one section, z-z"),
    "zpz": ("Zpz1", "mm3", "plastic modulus of one section, z-z"),
    "zpy": ("Zpy1", "mm3", "plastic modulus of one section, y-y"),
    "it": ("It1", "mm4", "torsion constant of one section"),
    "iw": ("Iw1", "mm6", "warping constant of one section"),
    "zey": ("Zy1", "mm3", "least elastic modulus of one section, y-y"),
}


class Rolled:
    """Distances across a flange run from the back of a channel or angle, or from the middle of an I."""

    def __init__(self, table: SectionTable, row: Num) -> None:
        self.table = table
        self.row = row
        self.shape = table.shape

    def __getattr__(self, name: str) -> Num:
        if name not in _LABELS:
            raise AttributeError(name)
        symbol, unit, title = _LABELS[name]
        self.__dict__[name] = value = step(symbol, getattr(self.table, name)[self.row], unit, title)
        return value

    def __str__(self) -> str:
        return self.table.names[self.row]

    def part(self, name: str, length: Mm, count: int) -> Part:
        return Part(name, "section", ("{}", self), length, count, self.area * length, self.shape == "tube")

    @property
    def thickest(self) -> Mm:
        return np.maximum(plain(self.web), plain(self.flange))

    @property
    def is_round(self) -> Num:
        return self.table.is_round[self.row]

    @property
    def sides(self) -> int:
        """How many outstands a flange has."""
        return 2 if self.shape == "i" else 1

    @property
    def outstand(self) -> Mm:
        return self.width / 2 if self.shape == "i" else self.width

    @property
    def root_end(self) -> Mm:
        """Where the flat of the flange begins."""
        return self.web / self.sides + self.root_radius

    @property
    def web_flat(self) -> Mm:
        return step("dw", self.depth - 2 * (self.flange + self.root_radius), "mm", "web between the roots")

    @property
    def usual_line(self) -> Mm:
        return usual_gauges(self.table)[self.row] / self.sides

    def flange_at(self, line: Mm) -> Mm:
        """Thickness of a tapered flange, but no more than its mean."""
        taper = np.tan(np.radians(self.table.flange_slope[self.row] - 90))
        middle = (plain(self.width) + plain(self.web)) / (2 * self.sides)
        return plain(self.flange) - taper * np.maximum(plain(line) - middle, 0)
