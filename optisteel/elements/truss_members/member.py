"""A strut or tie job as its models see it."""

import numpy as np

from optisteel.codes import loads, truss_members
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import step
from optisteel.core.units import METRE, Mm, Newton, Num
from optisteel.elements.context import Context
from optisteel.elements.truss_members.job import MemberJob, TieRules


class Member(Context[MemberJob]):
    def __init__(self, job: MemberJob) -> None:
        super().__init__(job)
        self.rules = truss_members.RULES[job.code]
        self.slenderness_row = self.loading.slenderness_row(job.COMPRESSION)
        pushes = [job.COMPRESSION * load for load in self.loading.values("load") if load]
        # With no load, the kind's own sense is the one to report on.
        pushes = pushes or [job.COMPRESSION]
        self._least_push, self._greatest_push = min(pushes), max(pushes)
        slackens = isinstance(job.rules, TieRules) and job.rules.slack_in_wind
        self.is_slack = slackens and self.slenderness_row is loads.WIND_COMPRESSION
        if self.is_slack:
            self.slenderness_row = loads.INACTIVE_TIE
        self.is_pushed = self._greatest_push > 0 and not self.is_slack
        self.is_pulled = self._least_push < 0 or self.is_slack
        self.bends = job.self_weight or self.loading.has("mz")
        self.is_axial = job.concentric or job.continuous

    def _in_sense(self, sign: int, symbol: str, title: str) -> Newton:
        load = self.load if sign > 0 else 0 - self.load
        if sign > 0 and self._least_push * self._greatest_push > 0 and not self.is_slack:
            return load
        return step(symbol, np.maximum(load, 0), "N", title)

    @property
    def compression(self) -> Newton:
        """Zero in a case that pulls."""
        return self._in_sense(self.job.COMPRESSION, "Pc", "compression")

    @property
    def tension(self) -> Newton:
        return self._in_sense(-self.job.COMPRESSION, "Pt", "tension")

    @property
    def length(self) -> Mm:
        return step("L", self.job.length * METRE, "mm", "length between intersections")

    @property
    def length_y(self) -> Mm:
        own = self.job.length_y
        return self.length if own is None else step("Ly", own * METRE, "mm", "length about y-y")

    @property
    def longer_length(self) -> Mm:
        """For a mode that restraint in one direction alone does not prevent."""
        return self.length_y if (self.job.length_y or 0) > self.job.length else self.length

    @property
    def gusset(self) -> Mm:
        return step("tg", self.job.gusset, "mm", "thickness of the gusset")

    def rounded_up(self, size: Num) -> Mm:
        """A detail that follows from others, on the shop's step."""
        return rounded_up(size, self.job.shop.step or 1)
