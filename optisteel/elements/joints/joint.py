"""The two plates of a joint, the force on them, and what every arrangement checks and reports."""

from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from typing import NamedTuple

import numpy as np

from optisteel.codes import joints
from optisteel.codes.protocol import OTHER
from optisteel.core import cases
from optisteel.core.check import Check, buildable
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, Mm, MPa, Newton, Num
from optisteel.elements import senses
from optisteel.elements.context import Context
from optisteel.elements.joints.job import COVERS, JointJob
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

# Keeps a bound from cutting off a design that only just passes.
_BOUND_SLACK = 1e-6
TENSION, COMPRESSION = "tension", "compression"


class Plate(NamedTuple):
    """Anything that the whole force passes through. Two covers count as one plate."""

    name: str
    thickness: Mm
    fy: MPa

    @property
    def id(self) -> str:
        return self.name.replace(" ", "-")


class Mode(NamedTuple):
    """One way in which a joint can fail. `sense` is None if the force causes it in either sense."""

    id: str
    rule: str
    title: str
    strength: Newton
    sense: str | None = None


class Joint(Context[JointJob]):
    def __init__(self, job: JointJob, arrangement: str) -> None:
        super().__init__(job)
        self.covers = COVERS[arrangement]
        self.is_eccentric = arrangement in ("lap", "single-cover")
        self.thinner, self.thicker = np.float64(min(job.thickness)), np.float64(max(job.thickness))
        # A single cover goes on the face where the plates are flush, so only a pair needs a pack.
        self.pack = self.thicker - self.thinner if self.covers == 2 else 0.0
        loads = self.loading.values("load")
        self.has_compression = min(loads) < 0
        self.has_tension = max(loads) > 0 or not self.has_compression
        self.senses = [TENSION] * self.has_tension + [COMPRESSION] * self.has_compression
        self.is_compressed = senses.is_reversed(self.loading) if self.has_tension else True
        self.has_minimum = job.rules.minimum_force and self.code.has("joint-minimum-force")
        # The least strength that a passing design can have in each case, for bounds.
        needed = np.maximum(plain(self.force) / job.max_utilisation, plain(self.minimum_force))
        self.needed = needed * (1 - _BOUND_SLACK)

    @property
    def width(self) -> Mm:
        return step("b", self.job.width, "mm", "width of the plates")

    @property
    def force(self) -> Newton:
        return senses.magnitude(self.loading, "load", "P", " or ".join(self.senses))

    def by_sense(self, quantity: Callable[[str], Num]) -> Num:
        """In each case, the value for the sense of that case's force."""
        return senses.either(self.is_compressed, lambda: quantity(COMPRESSION), lambda: quantity(TENSION))

    def only_in(self, sense: str | None, force: Newton) -> Newton:
        """Zero in the cases of the other sense."""
        return self.by_sense(lambda each: force if sense in (None, each) else 0.0)

    @property
    def plates(self) -> list[Plate]:
        """The thinner, then the thicker if they differ: its yield stress may be lower."""
        sizes = {"plate": self.thinner}
        if self.thicker > self.thinner:
            sizes["thicker plate"] = self.thicker
        return [
            Plate(name, step("t", size, "mm", f"thickness of the {name}"), self.steel.fy(size))
            for name, size in sizes.items()
        ]

    def solid_strength(self, plate: Plate, width: Mm, sense: str) -> Newton:
        area = step("Ag", width * plate.thickness, "mm2", f"gross area of the {plate.name}")
        if sense == TENSION:
            return self.code.plates.tension_strength(area, area, plate.fy, self.steel.fu)
        return step("Pd", area * self.code.compression.yield_stress(plate.fy), "N", "squash load")

    @property
    def member_strength(self) -> Newton:
        return self.by_sense(
            lambda sense: least(self.solid_strength(each, self.width, sense) for each in self.plates)
        )

    @property
    def minimum_force(self) -> Newton:
        return joints.minimum_force(self.member_strength) if self.has_minimum else 0.0

    def solid_mode(self, plate: Plate, width: Mm, sense: str) -> Mode:
        rule = "plate-tension" if sense == TENSION else "joint-compression"
        title = f"{plate.name.capitalize()} in {sense}"
        return Mode(f"{plate.id}-{sense}", rule, title, self.solid_strength(plate, width, sense), sense)

    def solid_modes(self, plate: Plate) -> Iterator[Mode]:
        return (self.solid_mode(plate, self.width, sense) for sense in self.senses)

    def choose_cover(self, draft: Draft) -> Mm:
        """The thickness of one cover."""
        factor = 1 if self.covers == 2 and not self.is_welded else 2
        most = max(factor * self.thicker, 12)
        sizes = Stock(self.plate_thicknesses, f"stock plates up to {most:g} mm", high=most)
        thickness = step("tc", draft.choose("cover_thickness", sizes), "mm", "thickness of a cover")
        if self.covers == 1:
            # Its bending is not checked, so it is kept as stiff as the plate.
            title = "A single cover is as thick as the plate"
            draft.check([buildable("cover-thickness", title, self.thinner, thickness, ("cover_thickness",))])
        return thickness

    def pack_remark(self) -> str | None:
        if not self.pack or self.pack in self.job.shop.plate_thicknesses:
            return None
        return f"The {self.pack:g} mm pack is not a stock plate: make it from sheet, or machine it."

    def cover(self, thickness: Mm) -> Plate:
        return Plate("cover", self.covers * thickness, self.steel.fy(thickness))

    def cover_buckling(self, thickness: Mm, width: Mm, length: Mm) -> Mode:
        slenderness = step("KLr", length * np.sqrt(12) / thickness, "", "slenderness of a cover")
        stress = self.code.compression.axial_stress(slenderness, self.steel.fy(thickness), OTHER, "y")
        capacity = step("Pd", self.covers * width * thickness * stress, "N", "strength of the covers")
        return Mode("cover-compression", "joint-compression", "Cover in compression", capacity, COMPRESSION)

    def conclude(self, draft: Draft, modes: Callable[[], Iterable[Mode]]) -> None:
        """Check every way in which the joint can fail, and report the weakest as its capacity."""
        draft.check(self._checks(modes))
        draft.describe(lambda: self._rating(list(modes())))
        draft.remark(self._minimum_remark)
        if self.is_eccentric and self.has_compression:
            draft.remark(lambda: "Compression kinks this joint: hold it in line, or use two covers.")

    def _weakest(self, modes: list[Mode]) -> Newton:
        return self.by_sense(
            lambda sense: least(mode.strength for mode in modes if mode.sense in (None, sense))
        )

    def _checks(self, listed: Callable[[], Iterable[Mode]]) -> Iterator[Check]:
        modes, force = list(listed()), self.force
        for mode in modes:
            yield self.code.strength(
                mode.id, mode.rule, mode.title, self.only_in(mode.sense, force), mode.strength
            )
        if self.has_minimum:
            capacity = step("Pj", self._weakest(modes), "N", "strength of the joint")
            title = "Minimum design force"
            yield self.code.limit(
                "minimum-force", "joint-minimum-force", title, self.minimum_force, capacity, "N"
            )

    def _rating(self, modes: list[Mode]) -> dict[str, Num]:
        capacity = max(senses.rated(self.loading, self._weakest(modes)), 0)
        solid = senses.rated(self.loading, self.member_strength)
        force = senses.greatest_in_full(self.loading, np.maximum(self.force, self.minimum_force))
        return {
            "capacity_kN": capacity / KN,
            "efficiency_pct": 100 * capacity / solid,
            "plate_strength_kN": solid / KN,
            "design_force_kN": force / KN,
        }

    def _minimum_remark(self) -> str | None:
        minimum = cases.greatest(plain(self.minimum_force))
        if not self.job.is_loaded or minimum <= cases.greatest(plain(self.force)):
            return None
        return f"The minimum design force, {minimum / KN:.1f} kN, is more than the load."


def least(values: Iterable[Num]) -> Num:
    return reduce(np.minimum, values)
