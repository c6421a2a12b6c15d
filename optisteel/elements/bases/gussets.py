"""What welded and fastened gussets share. One lies on each flange, across the whole width of the plate."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.core.cases import greatest
from optisteel.core.check import Check
from optisteel.core.part import Part, plate
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, MPa, Newton, Num
from optisteel.elements.bases.anchors import Anchors
from optisteel.elements.bases.base import Base
from optisteel.elements.bases.plate import Bend, Plate
from optisteel.elements.senses import either
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

# The share of the compression left to fasteners and welds when the ends are machined.
_MACHINED_SHARE = 0.5


class Gussets:
    plate: Plate

    def __init__(self, draft: Draft, base: Base, thinnest: float, count: int) -> None:
        self._draft, self._base = draft, base
        # A longer wing needs a thicker gusset.
        count += int(base.usual_projection // 50)
        sizes = Stock(
            base.plate_thicknesses, f"{count} stock plates from {thinnest:g} mm", thinnest, count=count
        )
        self.thickness = step(
            "tg", draft.choose("gusset_thickness", sizes, optional=True), "mm", "gusset thickness"
        )
        self.overall = base.column.depth + 2 * self.thickness

    @cached_property
    def fy(self) -> MPa:
        return self._base.steel.fy(self.thickness)

    @property
    def _couple(self) -> Newton:
        return self._base.moment / step("D", self._base.column.depth, "mm", "column depth")

    def _force(self, share: Num) -> Newton:
        return share * np.absolute(self._base.load) / 2 + self._couple

    @cached_property
    def fixing_force(self) -> Newton:
        base = self._base
        share = either(base.job.machined & base.is_pressed, lambda: _MACHINED_SHARE, lambda: 1)
        return step("F", self._force(share), "N", "force on the fixings of one gusset")

    @cached_property
    def pull(self) -> Newton:
        return step("Ft", np.maximum(self._couple - self._base.load / 2, 0), "N", "tension in one flange")

    @cached_property
    def wing(self) -> Mm:
        """Beyond the column, or half of the gap between its components if that is more."""
        face = self._base.column.face
        return step("o", np.maximum(self.plate.width / 2 - face.y1, face.y0), "mm", "cantilever of a gusset")

    @cached_property
    def _shear(self) -> Newton:
        force = step("R", self._force(1), "N", "force on one gusset")
        return step("Vg", force * self.wing / self.plate.width, "N", "shear on a gusset")

    def _shear_strength(self, height: Mm, holes: Mm) -> Newton:
        gross, net = height * self.thickness, (height - holes) * self.thickness
        return self._base.code.plates.shear_strength(gross, net, self.fy, self._base.steel.fu)

    def least_height(self, holes: Mm = 0.0) -> Mm:
        base = self._base
        shear = greatest(plain(self._shear)) / base.job.max_utilisation
        stress = plain(base.code.plates.bending_stress(self.fy))
        bending = np.sqrt(3 * shear * plain(self.wing) / (plain(self.thickness) * stress))
        return np.maximum(bending, shear / plain(self._shear_strength(1.0, 0.0)) + plain(holes))

    def height(self, needed: Mm) -> Mm:
        usual = np.minimum(self._base.cut(needed), 5000)
        return step("hg", self._draft.derive("gusset_height", usual), "mm", "gusset height")

    def part(self, height: Mm) -> Part:
        return plate("gusset", plain(height), plain(self.thickness), plain(self.plate.width), 2)

    def checks(self, height: Mm, held: Mm = 0.0, holes: Mm = 0.0) -> Iterator[Check]:
        """An angle keeps the lowest `held` of the height from buckling."""
        code = self._base.code
        strength = code.plates.bending_stress(self.fy) * self.thickness * height**2 / 6
        moment = self._shear * self.wing / 2
        yield code.strength("gusset-bending", "plate-bending", "Gusset in bending", moment, strength, "Nmm")
        strength = self._shear_strength(height, holes)
        yield code.strength("gusset-shear", "plate-shear", "Gusset in shear", self._shear, strength)
        outstand = np.minimum(self.wing, height - held) / self.thickness
        limit = code.compression.outstand_limit(self.fy, welded=True)
        yield code.limit("gusset-outstand", "base-gusset", "Outstand of a gusset", outstand, limit, "")

    @cached_property
    def projection(self) -> Mm:
        return step("a", np.maximum(self.plate.length - self.overall, 0) / 2, "mm", "plate beyond a gusset")

    def span_bend(self, anchors: Anchors, lever: Num) -> Bend:
        """The lighter cantilever relieves the span, by half at most; anchors at `lever` add to it."""
        pressure, plate = anchors.pressure, self.plate
        span = step("sg", self._base.column.depth, "mm", "clear span between the gussets")
        free = step("m0", pressure.at(self.projection) * span**2 / 8, "Nmm/mm", "free moment of the span")
        relief = np.minimum(pressure.at(plate.length) * self.projection**2 / 2, free / 2)
        pulled = pressure.tension * lever / plate.width if self._base.may_lift else 0
        return Bend("plate-span", "Plate between the gussets", free - relief + pulled)
