"""A column job as its models see it."""

from collections.abc import Iterator
from functools import cached_property, reduce
from weakref import proxy

import numpy as np
from numpy.typing import NDArray

from optisteel.codes import bending, common, loads
from optisteel.codes.protocol import Axis
from optisteel.core.cases import worst
from optisteel.core.trace import is_tracing, plain, step
from optisteel.core.units import METRE, Mm, Newton, Ratio
from optisteel.elements.columns.job import ColumnJob, Frame
from optisteel.elements.columns.moments import Moments
from optisteel.elements.context import Context, stock
from optisteel.elements.rolled import Rolled
from optisteel.elements.section_pool import SectionPool
from optisteel.search.space import Draft

AXES: tuple[Axis, Axis] = ("z", "y")


class Column(Context[ColumnJob]):
    def __init__(self, job: ColumnJob) -> None:
        super().__init__(job)
        self.bending = bending.RULES[job.code]
        self.slenderness_row = self.loading.slenderness_row(compression_sign=1)
        self.has_tension = min(self.loading.values("load")) < 0
        self._bent = {
            axis: self.loading.has(f"m{axis}") or bool(getattr(job, f"eccentricity_{axis}")) for axis in "zy"
        }
        self.bends = any(self._bent.values())
        if self.bends and self.slenderness_row is loads.ALWAYS_IN_TENSION:
            self.slenderness_row = loads.COMPRESSION_FLANGE
        self.has_shear = self.loading.has("shear") or any(map(self.loading.varies, ("mz", "my")))
        # A cycle would leave every finished column of a schedule to the garbage collector.
        self._moments = {tracing: Moments(proxy(self)) for tracing in (False, True)}
        self._effective_lengths: dict[tuple[Axis, bool], Mm] = {}
        # The sections that the arrangement may use, if it uses any.
        self.pool: SectionPool | None = None

    @property
    def length(self) -> Mm:
        return step("L", self.job.length * METRE, "mm", "length of the column")

    @property
    def compression(self) -> Newton:
        return step("Pc", np.maximum(self.load, 0), "N", "compression") if self.has_tension else self.load

    @property
    def moments(self) -> Moments:
        """The same for every candidate, so kept: once as numbers and once with their working."""
        return self._moments[is_tracing()]

    def is_bent(self, axis: Axis) -> bool:
        return self._bent[axis]

    def sways(self, axis: Axis) -> bool:
        return bool(plain(self._length_factor(axis)) > 1 or getattr(self._restraint(axis), "sway", False))

    def transverse_shear(self, *axes: Axis) -> Newton:
        """For bracing and seams: 2.5 % of the load, and the real shear of bending about these axes."""
        shear = common.transverse_shear(np.abs(self.load) if self.has_tension else self.load)
        if self.has_shear:
            shear = step(
                "Vs", shear + reduce(np.maximum, map(self.moments.shear, axes)), "N", "with the real shear"
            )
        # With an increase in stress, a fastening's strength differs by case too.
        return shear if self.loading.has_increase else worst(shear)

    def remarks(self) -> Iterator[str]:
        """Inputs that are allowed, but are often a slip."""
        job = self.job
        if self.has_tension and max(self.loading.values("load")) <= 0:
            yield "A negative load is TENSION, so this is not designed for compression. Check the sign."
        spans = job.length / (1 if "fixed-free" in (job.ends, job.ends_z, job.ends_y) else 2)
        for case in self.loading.cases:
            moment = max(map(abs, case.ends("mz") + case.ends("my")))
            if abs(case.actions.get("shear", 0)) * spans > 1.05 * moment + 1:
                yield "The shear implies more moment than is given. It adds none itself: check mz and my."
                break
        for axis in AXES:
            is_restrained = (getattr(job, f"length_{axis}") or job.length) < job.length
            if is_restrained and not any(self._own_restraints(axis)) and plain(self._length_factor(axis)) < 1:
                yield f"K under 1 is applied to length_{axis}, whose ends may be free to turn: see k_{axis}."

    def unbraced_length(self, axis: Axis) -> Mm:
        own = getattr(self.job, f"length_{axis}")
        return (
            self.length if own is None else step(f"L{axis}", own * METRE, "mm", f"length about {axis}-{axis}")
        )

    def effective_length(self, axis: Axis) -> Mm:
        if (key := (axis, is_tracing())) not in self._effective_lengths:
            title = f"effective length about {axis}-{axis} ({self.code.clause('effective-length')})"
            length = self._length_factor(axis) * self.unbraced_length(axis)
            self._effective_lengths[key] = step(f"KL{axis}", length, "mm", title)
        return self._effective_lengths[key]

    def _own_restraints(self, axis: Axis) -> list[str | float | Frame | None]:
        return [getattr(self.job, f"{key}_{axis}") for key in ("ends", "k", "frame")]

    def _restraint(self, axis: Axis) -> str | float | Frame:
        job = self.job
        return next(
            each for each in (*self._own_restraints(axis), job.ends, job.k, job.frame) if each is not None
        )

    def _length_factor(self, axis: Axis) -> Ratio:
        given = self._restraint(axis)
        if isinstance(given, Frame):
            top = step("b1", given.top, "", "columns' share of the stiffness at the top")
            bottom = step("b2", given.bottom, "", "columns' share of the stiffness at the bottom")
            formula = common.sway_frame_factor if given.sway else common.braced_frame_factor
            return step(
                f"K{axis}", formula(top, bottom), "", "swaying frame" if given.sway else "braced frame"
            )
        if isinstance(given, str):
            return step(f"K{axis}", common.END_CONDITIONS[given], "", given)
        return step(f"K{axis}", given, "", "as given")

    def choose_section(self, draft: Draft) -> Rolled:
        assert self.pool is not None
        section = self.pool.choose(draft)
        draft.remark(
            lambda: (
                None
                if self.is_big_enough(section.table)[section.row]
                else f"{section} is under the least size that [shop] sets for its shape."
            )
        )
        return section

    @cached_property
    def flat_widths(self) -> NDArray[np.float64]:
        return stock(self.job.shop.flat_widths)

    @cached_property
    def flat_thicknesses(self) -> NDArray[np.float64]:
        return stock(self.job.shop.flat_thicknesses, self.job.shop.min_thickness)
