"""A gantry job as its models see it: the forces that the crane puts on one girder."""

from typing import NamedTuple

from optisteel.codes import beams, gantries
from optisteel.core.trace import is_tracing, step
from optisteel.core.units import KN, METRE, Mm, Mm3, Newton, Nmm, Ratio
from optisteel.elements.context import Context
from optisteel.elements.gantries import wheels
from optisteel.elements.gantries.job import GantryJob


class Crane(NamedTuple):
    factor: Ratio
    # Unfactored, on one wheel.
    static: Newton
    static_surge: Newton
    # Design values, with impact.
    wheel: Newton
    moment: Nmm
    shear: Newton
    surge_moment: Nmm
    braking: Newton
    # For a unit wheel load, times E I.
    deflection: Mm3


class Gantry(Context[GantryJob]):
    def __init__(self, job: GantryJob) -> None:
        super().__init__(job)
        assert job.live is not None and job.live.load is not None
        self.lift = job.live.load
        self.rules, self.beams = gantries.RULES[job.code], beams.RULES[job.code]
        self._cranes: dict[bool, Crane] = {}

    @property
    def span(self) -> Mm:
        return step("L", self.job.span * METRE, "mm", "span")

    @property
    def span_to_deflection(self) -> float:
        is_heavy = self.job.crane == "electric" and self.lift > gantries.HEAVY_LIFT
        duty = "heavy" if is_heavy else self.job.crane
        return self.job.deflection_limit or gantries.SPAN_TO_DEFLECTION[duty]

    @property
    def crane(self) -> Crane:
        """The same for every candidate, so kept: once as numbers and once with their working."""
        if is_tracing() not in self._cranes:
            self._cranes[is_tracing()] = self._forces()
        return self._cranes[is_tracing()]

    def _forces(self) -> Crane:
        job, span, allowances = self.job, self.span, gantries.CRANES[self.job.crane]
        factor = step("gf", max(self.loading.cases[0].factors.values()), "", "factor on every load")
        bridge = step("Wb", job.crane_weight * KN, "N", "weight of the bridge")
        crab = step("Wc", job.crab_weight * KN, "N", "weight of the crab")
        moving = crab + step("Wh", self.lift * KN, "N", "load on the hook")
        approach = step("ah", job.hook_approach * METRE, "mm", "hook approach")
        near = 1 - approach / step("Lc", job.crane_span * METRE, "mm", "span of the crane")
        static = step("W", (bridge / 2 + moving * near) / 2, "N", "greatest static load on a wheel")
        impact = step("ki", allowances.impact, "", "allowance for impact (IS 875)")
        wheel = step("P", factor * (1 + impact) * static, "N", "design load on a wheel")
        surge = step("Ws", allowances.surge * moving / 2, "N", "surge on a wheel, all on one rail (IS 875)")
        base = step("a", job.wheel_base * METRE, "mm", "wheel base")
        lever = wheels.moment(span, base)
        return Crane(
            factor,
            static,
            surge,
            wheel,
            wheel * lever,
            wheel * wheels.shear(span, base),
            step("My", factor * surge * lever, "Nmm", "moment from surge"),
            step("H", factor * gantries.BRAKING * 2 * static, "N", "braking force (IS 875)"),
            wheels.deflection(span, base),
        )
