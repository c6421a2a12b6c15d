"""A strut or tie that also bends about z-z, under a given moment or its own weight. All is elastic."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import truss_members
from optisteel.core.check import Check
from optisteel.core.trace import step
from optisteel.core.units import STEEL_N_PER_MM3, Newton, Nmm, Num
from optisteel.elements.truss_members.body import Body
from optisteel.elements.truss_members.buckling import Buckling

# The share of a tension that is trusted to relieve the compression flange, as the two may vary apart.
_RELIEF = 0.8


class Bending:
    def __init__(self, body: Body) -> None:
        self.body, self.member = body, body.member

    @cached_property
    def moment(self) -> Nmm:
        member, job = self.member, self.member.job
        moment = np.abs(member.loading.action("mz", "Mz", "moment")) if member.loading.has("mz") else 0
        if job.self_weight:
            factor = job.load_factor if member.code.load_basis == "factored" else 1
            weight = step("wt", factor * self.body.area * STEEL_N_PER_MM3, "N/mm", "own weight")
            own = step("Mw", weight * member.length**2 / 8, "Nmm", "moment from own weight")
            increase = member.loading.increase
            moment = moment + (own / member.loading.increase_step if np.any(increase > 1) else own)
        return step("M", moment, "Nmm", "moment about z-z")

    @cached_property
    def _modulus(self) -> Num:
        return step("Z", self.body.modulus, "mm3", "modulus that counts")

    @cached_property
    def _section_resistance(self) -> Nmm:
        stress = self.member.code.plates.bending_stress(self.body.fy)
        return step("Md", self._modulus * stress, "Nmm", "bending resistance of the section")

    @cached_property
    def _buckling_resistance(self) -> Nmm:
        body, member = self.body, self.member
        if (torsion := body.torsion) is None:
            return self._section_resistance
        radius = body.radius("y") if body.skew_radius is None else body.skew_radius
        weak = step("Imin", body.area * radius**2, "mm4", "second moment against sideways bending")
        stiffness = truss_members.twisting_stiffness(*torsion, member.length_y)
        critical = truss_members.critical_moment(weak, stiffness, member.length_y, body.stem) / self._modulus
        stress = member.rules.lateral_buckling_stress(step("fcrb", critical, "MPa"), body.fy)
        return step("Mb", self._modulus * stress, "Nmm", "bending resistance with lateral buckling")

    def _usable(self, ratio: Num) -> Num:
        """A modulus that slender walls have used up gives no resistance."""
        return np.where(self._modulus > 0, ratio, np.inf)

    def tension_checks(self, resistance: Newton) -> Iterator[Check]:
        member, code = self.member, self.member.code
        ratio = self._usable(member.tension / resistance + self.moment / self._section_resistance)
        yield code.strength("tension-bending", "bar-tension-bending", "Tension with bending", ratio, 1, "")
        if self.body.torsion is not None:
            left = np.maximum(self.moment - _RELIEF * member.tension * self._modulus / self.body.area, 0)
            title, capacity = "Lateral buckling, relieved by the tension", self._buckling_resistance
            yield code.strength("lateral-buckling", "bar-lateral-buckling", title, left, capacity, "Nmm")

    def compression_check(self, buckling: Buckling) -> Check:
        """The weakest mode with the magnified moment, which covers every equation of either edition."""
        member = self.member
        stress = member.compression / buckling.effective_area
        magnifier = member.rules.moment_magnifier(
            stress, buckling.stress("z"), buckling.slendernesses["z"], self.body.fy
        )
        ratio = member.compression / buckling.resistance + magnifier * self.moment / self._buckling_resistance
        rule, title = "bar-compression-bending", "Compression with bending"
        return member.code.strength("compression-bending", rule, title, self._usable(ratio), 1, "")
