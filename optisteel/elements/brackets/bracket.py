"""A bracket job as its models see it."""

from functools import cached_property

import numpy as np

from optisteel.codes.brackets import RULES
from optisteel.core.cases import greatest
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Newton, Num
from optisteel.elements import senses
from optisteel.elements.brackets.job import BracketJob
from optisteel.elements.brackets.support import Support
from optisteel.elements.context import Context
from optisteel.elements.fasteners import Fastener, stock_diameters
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

_FINEST_CUT = 0.1


class Bracket(Context[BracketJob]):
    def __init__(self, job: BracketJob) -> None:
        super().__init__(job)
        self.rules = RULES[job.code]
        self.in_plane = job.plane == "in"
        self.support = Support(*self.catalogue.locate(job.support), self.steel) if job.support else None
        self.is_lifted = senses.is_reversed(self.loading)
        # What full strength must reach, for bounds. A fastening's strength may differ from case to case.
        self.needed_by_case = plain(self.load) / job.max_utilisation * (1 - 1e-8)
        self.strength_needed = greatest(self.needed_by_case)

    @property
    def load(self) -> Newton:
        """Up or down. Only the pull on a list of fasteners depends on which."""
        return senses.magnitude(self.loading, "load", "P", "load")

    def reported(self, force: Num) -> Num:
        return senses.greatest_in_full(self.loading, force)

    @property
    def eccentricity(self) -> Mm:
        datum = "centre line" if self.in_plane else "face"
        return step("ecc", self.job.eccentricity, "mm", f"load from the support's {datum}")

    def rounded_up(self, size: Mm) -> Mm:
        """To the shop's step."""
        return np.round(rounded_up(size, self.job.shop.step or _FINEST_CUT), 6)

    def backing(self, thickness: Mm) -> Mm:
        """The support's thickness. An unknown support is taken to match the plate on it."""
        if self.support is None:
            return thickness
        return step("t_sup", self.support.thickness, "mm", "thickness of the support")

    def choose_fastener(self, draft: Draft) -> Fastener:
        return Fastener(self, draft.choose("diameter", self._stock_fasteners))

    @cached_property
    def _stock_fasteners(self) -> Stock:
        return stock_diameters(self, lambda each: self.support is None or self.support.takes_a_pair(each))

    def choose_thickness(self, draft: Draft, key: str = "plate_thickness", least: Mm = 0.0) -> Mm:
        chosen = draft.choose(key, Stock(self.plate_thicknesses, "stock plates", least), optional=True)
        if key == "plate_thickness":
            return step("t", chosen, "mm", "thickness of the bracket plate")
        return step("tp", chosen, "mm", "thickness of the end plate")
