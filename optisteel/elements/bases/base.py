"""A base job in the units and objects that its models work with."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from optisteel.codes.bases import CONCRETES, RULES
from optisteel.core.cases import by_case, greatest
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, Mm, Mm2, MPa, Newton, Nmm, Num
from optisteel.elements.bases.footprint import footprint_of
from optisteel.elements.bases.job import SECTION_KEYS, BaseJob
from optisteel.elements.bases.service import Service, service_of, to_working
from optisteel.elements.context import Context
from optisteel.elements.kind import Contradicted
from optisteel.elements.section_pool import SectionPool
from optisteel.elements.senses import either, is_reversed, magnitude

# The footing's own weight, as a share of the column's load.
OWN_WEIGHT = 0.1


def only_in(cases: Num, demand: Num) -> Num:
    """A demand that the other cases do not make."""
    return either(cases, lambda: demand, lambda: 0.0)


class Base(Context[BaseJob]):
    def __init__(self, job: BaseJob) -> None:
        super().__init__(job)
        self.rules = RULES[job.code]
        self.column = footprint_of(job.column, job.catalogue)
        self.pools: dict[str, SectionPool] = {}
        # Case by case.
        self.is_pressed = np.logical_not(is_reversed(self.loading))
        self.is_bent = by_case([bool(case.actions.get("mz")) for case in self.loading.cases])
        self.lifts = self.is_bent | ~self.is_pressed
        # In any case.
        self.has_moment, self.has_shear = self.loading.has("mz"), self.loading.has("shear")
        self.may_lift = bool(self.lifts.any())
        # What the column's weld needs of the plate around it.
        self.weld_room = job.design.weld or max(job.shop.weld_sizes)

    @property
    def moment(self) -> Nmm:
        return magnitude(self.loading, "mz", "M", "moment")

    @property
    def shear(self) -> Newton:
        return magnitude(self.loading, "shear", "V", "shear")

    @cached_property
    def services(self) -> list[Service]:
        return [service_of(self.job, case) for case in self.loading.cases]

    def reduced(self, quantity: Num) -> Num:
        """Divided by any increase in stress, as the actions are. A result multiplies it back."""
        return quantity / self.loading.increase_step if self.loading.has_increase else quantity

    def of_fastening(self, stress: MPa) -> MPa:
        """A weld or an anchor gets less of an increase in stress than the steel does."""
        return stress * self.loading.fastening_factor if self.loading.has_increase else stress

    @property
    def bearing_stress(self) -> MPa:
        job = self.job
        if job.bearing_stress is not None:
            return step("fb", job.bearing_stress, "MPa", "bearing stress given for the concrete")
        fck = step("fck", CONCRETES[job.concrete], "MPa", "strength of the concrete")
        return self.rules.bearing_stress(fck, job.rules.bearing_factor)

    @property
    def bond_stress(self) -> MPa:
        return self.of_fastening(self.rules.bond_stress(CONCRETES[self.job.concrete]))

    def friction(self, has_angles: bool) -> Newton:
        """Angles are not fixed to the plate, so with them the shear also crosses from steel to steel."""
        job = self.job
        coefficient = min(job.rules.friction, job.slip_factor) if has_angles else job.rules.friction
        return only_in(self.is_pressed, self.rules.friction_strength(self.load, coefficient))

    def slides(self, has_angles: bool) -> Num:
        """In each case, whether the anchors must take the shear. Friction and anchors are never added."""
        if not self.has_shear:
            return np.False_
        return np.greater(plain(self.shear), plain(self.friction(has_angles)) * self.job.max_utilisation)

    @cached_property
    def least_area(self) -> Mm2:
        """Any smaller plate crushes the concrete."""
        return max(greatest(plain(self.load)), 0) / plain(self.bearing_stress) / self.job.max_utilisation

    @cached_property
    def usual_projection(self) -> float:
        """All round the column, for the load and twice the moment to bear on a plate in full contact."""
        projections = np.arange(0, 1000, 5.0)
        length, width = self.column.depth + 2 * projections, self.column.width + 2 * projections
        peak = (abs(plain(self.load)) + 12 * plain(self.moment) / length) / (length * width)
        too_small = greatest(peak) > plain(self.bearing_stress) * self.job.max_utilisation
        return 5.0 * int(np.count_nonzero(too_small))

    @property
    def soil_area(self) -> Mm2:
        assert self.job.soil_pressure is not None
        safe = step("q", self.job.soil_pressure / KN, "MPa", "safe soil pressure")
        return step("As", (1 + OWN_WEIGHT) * self._working_load / safe, "mm2", "area needed on the soil")

    @property
    def _working_load(self) -> Newton:
        """In full, since the soil gets no increase in stress."""
        if self.job.is_loaded and self.job.load is None:
            return step("Ps", by_case([each.load for each in self.services]), "N", "load in service")
        return self.load / to_working(self.job)

    @cached_property
    def for_anchors(self) -> Context[BaseJob]:
        """Anchors are bearing bolts, whatever fastens the gussets."""
        context = Context(self.job)
        context.loading = self.loading
        context.fastener_type = replace(self.fastener_type, kind="bolt", slip_factor=None)
        return context

    def cut(self, size: Mm) -> Mm:
        """A plate's side that is worked out, not searched."""
        return rounded_up(size, self.job.shop.step or 1)

    def stock_sections(self, key: str, width: float, web: float = 0) -> None:
        """Settle which sections the design key `key` may take. `series` binds them, whatever their shape."""
        series, about = self.job.series, f", at least {width:g} mm wide" + (f" and {web:g} thick" * bool(web))
        suits = (lambda table: (table.width >= width) & (table.web >= web), about)
        pool = self.pools[key] = SectionPool(self, SECTION_KEYS[key], key, suits)
        if series and not getattr(self.job.design, key) and not np.isin(pool.table.series, series).any():
            raise Contradicted(f"series {', '.join(series)} has no section for its {key}")
