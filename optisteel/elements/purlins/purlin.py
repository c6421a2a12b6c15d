"""A purlin job as its models see it: the loads on each mm, and what they do to a span."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from optisteel.codes import beams, bending, loads
from optisteel.codes.common import E
from optisteel.core.cases import by_case, greatest
from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, METRE, STEEL_N_PER_MM3, Mm, Num
from optisteel.elements.context import Context
from optisteel.elements.loading import LoadCase
from optisteel.elements.outer_size import outer_size_checks
from optisteel.elements.purlins.job import PurlinJob
from optisteel.elements.rolled import Rolled

# Of a case's two wind loads, the pressure or the suction.
_Pick = Callable[[list[float]], float]


class Coefficients(NamedTuple):
    """Of w L2, w L and w L4 / E I."""

    moment: float
    shear: float
    deflection: float


# Continuous: the worst of three or more equal spans, all loaded.
COEFFICIENTS = {
    "simple": Coefficients(1 / 8, 1 / 2, 5 / 384),
    "continuous": Coefficients(3 / 28, 17 / 28, 0.0069),
}


class LineLoads(NamedTuple):
    """N/mm in each case. `down` and `up` are normal to the roof, and never negative."""

    down: Num
    up: Num
    along: Num
    # The same while it lifts, when its own weight may count for less.
    along_lifted: Num
    # With the vertical load taken as normal to the roof, for the empirical rule.
    unresolved: Num


class Purlin(Context[PurlinJob]):
    def __init__(self, job: PurlinJob) -> None:
        super().__init__(job)
        self.beams, self.bending = beams.RULES[job.code], bending.RULES[job.code]
        self.coefficients = COEFFICIENTS[job.supports]
        cases = self.loading.cases
        self._vertical = by_case([self._vertical_in(case) for case in cases])
        self._suction, self._pressure = (
            by_case([pick(case.ends("normal_load")) * job.spacing for case in cases]) for pick in (min, max)
        )
        self._dead_factors = [
            by_case([self._dead_factor_in(case, pick) for case in cases]) for pick in (max, min)
        ]
        self.may_lift = any(self._lifts(case, min) for case in cases)

    def _vertical_in(self, case: LoadCase) -> float:
        job, given = self.job, case.actions.get
        pressure = given("area_load", 0) + given("plan_load", 0) * np.cos(np.radians(job.slope))
        return pressure * job.spacing + given("load", 0) * KN / (job.span * METRE)

    def _lifts(self, case: LoadCase, pick: _Pick) -> bool:
        weight = self._vertical_in(case) * np.cos(np.radians(self.job.slope))
        return weight + pick(case.ends("normal_load")) * self.job.spacing < 0

    def _dead_factor_in(self, case: LoadCase, pick: _Pick) -> float:
        """A case given in full does not say, so the weight takes the least factor where it helps."""
        usual = loads.RULES[self.job.code].RELIEVING if self._lifts(case, pick) else self._load_factor
        return case.factors.get("dead", usual)

    @property
    def _load_factor(self) -> float:
        return self.job.load_factor if self.code.load_basis == "factored" else 1.0

    @property
    def span(self) -> Mm:
        return step("L", self.job.span * METRE, "mm", "span")

    def line_loads(self, section: Rolled) -> LineLoads:
        basis = self.code.load_basis
        slope = np.radians(step("theta", self.job.slope, "degrees", "slope of the roof"))
        vertical = lifted = step("wv", self._vertical, "N/mm", f"{basis} vertical load from the roof")
        if self.job.self_weight:
            own = step("ws", plain(section.area) * STEEL_N_PER_MM3, "N/mm", "own weight")
            factors = [step("gd", each, "", "factor on dead load") for each in self._dead_factors]
            vertical, lifted = [
                step("wt", vertical + each * own, "N/mm", "vertical load in all") for each in factors
            ]
        pressure = step("wp", self._pressure, "N/mm", f"greatest {basis} wind load, toward the roof")
        suction = step("wu", self._suction, "N/mm", f"least {basis} wind load, toward the roof")
        ease = self.loading.increase_step if np.any(self.loading.increase > 1) else 1
        cos, sin = np.cos(slope), np.sin(slope)
        return LineLoads(
            step(
                "wdown", np.maximum(vertical * cos + pressure, 0) / ease, "N/mm", "net load toward the roof"
            ),
            step("wup", np.maximum(0 - suction - lifted * cos, 0) / ease, "N/mm", "net uplift"),
            step("wy", vertical * sin / ease, "N/mm", "load down the slope"),
            step("wy", lifted * sin / ease, "N/mm", "load down the slope"),
            (vertical + pressure) / ease,
        )

    def _service_load(self, lines: LineLoads) -> Num:
        job = self.job
        if self.beams.DEAD_LOAD_DEFLECTS or not job.has_unfactored_loads:
            load = greatest(np.maximum(plain(lines.down), plain(lines.up)) * self.loading.increase)
            return step("wk", load / self._load_factor, "N/mm", "greatest working load normal to the roof")
        live = ((job.live and job.live.plan_load) or 0) * np.cos(np.radians(job.slope)) ** 2
        winds = (job.wind and job.wind.normal_load) or [0]
        inward = max(map(abs, winds)) if "wind" in job.reversible else max(winds)
        pressure = max(live, *map(abs, winds), loads.TOGETHER_IN_SERVICE * (live + inward))
        return step("wk", pressure * job.spacing, "N/mm", "unfactored imposed load, wind, or 0.8 of both")

    def service_checks(self, section: Rolled, lines: LineLoads) -> Iterator[Check]:
        job = self.job
        sag = self.coefficients.deflection * self._service_load(lines) * self.span**4 / (E * section.izz)
        sag = step("delta", sag, "mm", "deflection normal to the roof")
        limit = self.span / (job.deflection_limit or self.beams.DEFLECTION_LIMITS["purlin"])
        yield self.code.limit("deflection", "beam-deflection", "Deflection", sag, limit)
        yield from outer_size_checks(job, section.depth, section.width)

    def facts(self, section: Rolled, lines: LineLoads, other_steel: Num = 0) -> dict[str, Num]:
        """`other_steel` is in kg for one span."""
        job = self.job
        mass = section.part("purlin", self.span, 1).mass + other_steel
        down, up, along = (greatest(plain(each) * self.loading.increase) for each in lines[:3])
        return {
            "depth_mm": section.depth,
            "width_mm": section.width,
            "mass_kg_per_m2": mass / (job.span * job.spacing),
            "downward_kN_per_m": down,
            "uplift_kN_per_m": up,
            "along_slope_kN_per_m": along,
        }
