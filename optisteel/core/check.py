"""A check: one demand against one capacity, for one candidate or an array of them."""

from typing import NamedTuple

import numpy as np

from optisteel.core.cases import greatest, has_cases, in_case, in_every_case
from optisteel.core.trace import plain
from optisteel.core.units import Num, Ratio

# Lets a limit that is met exactly survive floating-point noise.
TOLERANCE = 1e-9
# Stands for the ratio of a check that cannot be evaluated, since results hold no NaN or infinity.
HOPELESS = 999.0


class Check(NamedTuple):
    """For a least size, `demand` is what the rule asks for and `capacity` what is provided."""

    id: str
    clause: str
    title: str
    demand: Num
    capacity: Num
    unit: str = ""
    is_strength: bool = False
    # A habit binds the search, but only warns once the user has fixed all of these design keys.
    habit_of: tuple[str, ...] = ()

    def allowed(self, max_utilisation: float) -> float:
        return (max_utilisation if self.is_strength else 1.0) + TOLERANCE

    def passes(self, max_utilisation: float) -> Num:
        """False for a NaN on either side, and for a capacity that is not positive and finite."""
        demand, capacity = plain(self.demand), plain(self.capacity)
        if not has_cases(capacity):
            demand = greatest(demand)
        within = demand <= capacity * self.allowed(max_utilisation)
        return in_every_case(within & ((capacity > 0) & (capacity < np.inf)))

    def ratio(self) -> Ratio:
        """In the case that governs."""
        return greatest(self._ratios())

    def governing(self) -> tuple[int | None, float]:
        """Of a single candidate, the case and its ratio. The case is None if all are the same to it."""
        ratios = self._ratios()
        case = int(ratios.argmax()) if has_cases(ratios) else None
        return case, float(in_case(ratios, case or 0))

    def _ratios(self) -> Ratio:
        capacity = plain(self.capacity)
        usable = (capacity > 0) & (capacity < np.inf)
        return np.fmin(np.divide(plain(self.demand), np.where(usable, capacity, np.nan)), HOPELESS)

    def excess(self, max_utilisation: float) -> Ratio:
        """By what fraction the check fails; zero or less when it passes."""
        return self.ratio() / self.allowed(max_utilisation) - 1


def buildable(id: str, title: str, needed: Num, available: Num, habit_of: tuple[str, ...] = ()) -> Check:
    """A limit that comes from geometry or the shop, not from a clause."""
    return Check(id, "fit", title, needed, available, "mm", False, habit_of)
