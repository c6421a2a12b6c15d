"""The end of one column at a splice, and what its cross-section can carry."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import splices
from optisteel.core.cases import greatest
from optisteel.core.check import Check
from optisteel.core.trace import step
from optisteel.core.units import Mm2, Newton, Nmm, Num, Ratio
from optisteel.elements.context import Context
from optisteel.elements.effective_area import excess_area
from optisteel.elements.positive import positive
from optisteel.elements.rolled import Rolled
from optisteel.elements.senses import either
from optisteel.elements.splices.job import SpliceJob


class End:
    def __init__(self, context: Context[SpliceJob], name: str, section: str) -> None:
        self.name = name
        self.section = Rolled(*context.catalogue.locate(section))
        self._context, self._code = context, context.code
        self._rules = splices.RULES[context.job.code]
        self.depth = self._listed("depth", "h", "mm", "depth")
        self.width = self._listed("width", "b", "mm", "width")
        self.flange = self._listed("flange", "tf", "mm", "flange thickness")
        self.web = self._listed("web", "tw", "mm", "web thickness")
        self.area = self._listed("area", "A", "mm2", "area")

    def step(self, symbol: str, value: Num, unit: str, title: str) -> Num:
        """A line of the working that says which end it belongs to."""
        return step(f"{symbol}_{self.name[0]}", value, unit, f"{title}, {self.name} column")

    def _listed(self, column: str, symbol: str, unit: str, title: str) -> Num:
        return self.step(symbol, getattr(self.section.table, column)[self.section.row], unit, title)

    @cached_property
    def fy(self) -> Num:
        return self._context.steel.fy(self.section.thickest)

    @cached_property
    def root(self) -> Num:
        return self._listed("root_radius", "R", "mm", "root radius")

    @cached_property
    def flat(self) -> Num:
        return self.step("dw", self.depth - 2 * (self.flange + self.root), "mm", "web between the roots")

    @cached_property
    def yield_stress(self) -> Num:
        return self.step("fo", self._code.compression.yield_stress(self.fy), "MPa", "stress of a stub")

    @cached_property
    def _flange_excess(self) -> Mm2:
        limit = self._code.compression.outstand_limit(self.fy, welded=False)
        return 2 * excess_area("Axf", "one flange outstand", self.width / 2, self.flange, limit)

    @cached_property
    def flange_strength(self) -> Newton:
        """Of one flange alone, in compression."""
        area = self.width * self.flange - self._flange_excess
        return self.step("Pf", area * self.yield_stress, "N", "strength of one flange")

    @cached_property
    def shear_flow(self) -> Num:
        """The web's strength in shear, for each mm of it."""
        return self.step("qv", self.shear_strength / self.depth, "N/mm", "web strength per mm")

    @cached_property
    def shear_strength(self) -> Newton:
        return self._rules.web_shear_strength(self.depth * self.web, self.fy)

    @cached_property
    def _plastic(self) -> Num:
        return self._listed("zpz", "Zp", "mm3", "plastic modulus")

    @property
    def plastic_moment(self) -> Nmm:
        return self._plastic * self._code.plates.bending_stress(self.fy)

    @cached_property
    def moment_strength(self) -> Nmm:
        elastic = self._listed("zez", "Ze", "mm3", "elastic modulus")
        ratios = self.width / 2 / self.flange, self.flat / self.web
        modulus = (
            self._rules.modulus(elastic, self._plastic, *ratios, self.fy) - self._flange_excess * self.depth
        )
        return self.step("Md", modulus * self._code.plates.bending_stress(self.fy), "Nmm", "bending strength")

    def _web_lost(self, shear: Newton) -> Mm2:
        lost = splices.web_lost_to_shear(shear / self.shear_strength)
        return np.where(lost > 0, lost * self.web * self.depth, 0)

    def axial_strength(self, shear: Newton, in_tension: Num) -> Newton:
        """Of the cross-section alone: a splice knows nothing of the column's length."""
        area = self.area - self._web_lost(shear)
        plates, fu = self._code.plates, self._context.steel.fu
        return either(
            in_tension,
            lambda: plates.tension_strength(area, area, self.fy, fu),
            lambda: self._squash_load(area),
        )

    def _squash_load(self, area: Mm2) -> Newton:
        limit = self._code.compression.internal_limit(self.fy, welded=False)
        area = area - 2 * self._flange_excess - excess_area("Axw", "the web", self.flat, self.web, limit)
        return self.step("Nd", area * self.yield_stress, "N", "axial strength")

    def bending_ratio(self, moment: Nmm, shear: Newton) -> Ratio:
        lost = self._web_lost(shear) * self.depth / 4 * self._code.plates.bending_stress(self.fy)
        return moment / positive(self.moment_strength - np.where(lost > 0, lost, 0))

    def checks(self, load: Newton, moment: Nmm, shear: Newton, in_tension: Num) -> Iterator[Check]:
        code, column = self._code, f"{self.name.capitalize()} column"
        id, strength = f"{self.name}-section", self.axial_strength(shear, in_tension)
        if greatest(moment) > 0:
            ratio = load / positive(strength) + self.bending_ratio(moment, shear)
            yield code.strength(id, "splice-section", f"{column} under axial load and moment", ratio, 1, "")
        else:
            yield code.strength(id, "splice-section", f"{column} under axial load", load, strength)
        if greatest(shear) > 0:
            yield code.strength(
                f"{self.name}-shear", "splice-shear", f"{column} in shear", shear, self.shear_strength
            )
