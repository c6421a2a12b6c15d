"""A fillet weld of a chosen size: its strength, its size limits and what it weighs."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from optisteel.codes import common
from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Num
from optisteel.elements.context import Context
from optisteel.search.domains import Stock
from optisteel.search.space import Draft


class Fillet:
    def __init__(self, context: Context[Any], size: Mm) -> None:
        self.size = step("s", size, "mm", "fillet size")
        self._context = context
        self._code = context.code

    @classmethod
    def chosen(
        cls, draft: Draft, context: Context[Any], least: Mm, greatest: Mm = np.inf, optional: bool = False
    ) -> "Fillet":
        sizes = Stock(context.weld_sizes, "stock sizes that the rules allow", least, greatest)
        return cls(context, draft.choose("weld", sizes, optional=optional))

    @property
    def strength(self) -> Num:
        """For each mm of effective length."""
        stress = self._code.welds.fillet_stress(self._context.steel.fu, self._context.job.site)
        stress = stress * self._context.loading.fastening_factor
        return step("qw", common.THROAT * self.size * stress, "N/mm", "strength of the weld")

    def strength_along(self, length: Mm) -> Num:
        """For each mm, in a joint that runs this far along the force."""
        return self.strength * self._code.welds.long_joint_factor(length, common.THROAT * self.size)

    def part(self, place: str, length: Mm, count: Num, form: str = "fillet") -> Part:
        size = plain(self.size)
        return Part(
            f"{place} weld", "weld", ("{:g} " + form, size), length, count, size**2 / 2 * plain(length)
        )

    def size_checks(
        self, place: str, first: Mm, second: Mm, edge_allows: Mm | None = None
    ) -> Iterator[Check]:
        """Between parts of two thicknesses. `edge_allows` is the most that an edge which it runs on takes."""
        code, id = self._code, place.replace(" ", "-")
        thinner = np.minimum(first, second)
        least = code.welds.least_size(np.maximum(first, second), thinner)
        # A throat of at most 0.7 of the thinner part is a leg of at most its thickness.
        greatest = thinner if edge_allows is None else np.minimum(thinner, edge_allows)
        yield code.limit(f"{id}-least-weld", "weld-size", f"Least size of the {place} weld", least, self.size)
        title = f"Greatest size of the {place} weld"
        yield code.limit(f"{id}-greatest-weld", "weld-size", title, self.size, greatest)
