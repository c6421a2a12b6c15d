"""A member's slenderness, and its resistance to each way of buckling."""

from collections.abc import Iterator
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from optisteel.codes import truss_members
from optisteel.codes.protocol import OTHER, Axis, Code
from optisteel.codes.truss_records import OneLeg
from optisteel.core.check import Check
from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm2, MPa, Newton, Num, Ratio
from optisteel.elements.truss_members.angles import Angles
from optisteel.elements.truss_members.body import Body

AXES: tuple[Axis, Axis] = ("z", "y")


class Mode(NamedTuple):
    """A way of failing, and the axial force that it resists."""

    id: str
    rule: str
    title: str
    resistance: Newton

    def check(self, code: Code, force: Newton) -> Check:
        return code.strength(self.id, self.rule, self.title, force, self.resistance)


def weakest(modes: list[Mode]) -> Newton:
    return reduce(np.minimum, (mode.resistance for mode in modes))


class Buckling:
    def __init__(self, body: Body, has_one_fastener: Num = False) -> None:
        self.body, self.member = body, body.member
        self._has_one_fastener = has_one_fastener
        # The angles, if they are loaded through one leg.
        self.one_leg = (
            body if isinstance(body, Angles) and not (body.astride_y or self.member.is_axial) else None
        )
        self._is_lone_angle = self.one_leg is not None and self.one_leg.count == 1

    def effective_length(self, axis: Axis) -> Mm:
        """A member that is never compressed is measured on its actual length."""
        member, job = self.member, self.member.job
        if axis == "y":
            return member.length_y
        is_held = job.continuous or self.body.is_across_gusset
        factor = job.k_z or (job.rules.in_plane_factor if is_held else 1)
        if factor == 1 or not member.is_pushed:
            return member.length
        return step("KLz", step("Kz", factor, "", "effective length factor") * member.length, "mm")

    @cached_property
    def _skew_length(self) -> Mm:
        job = self.member.job
        if job.k_z is None and job.length_y is None:
            return self.member.length
        return step("KLv", np.maximum(*map(self.effective_length, AXES)), "mm", "longer effective length")

    @cached_property
    def _one_leg_length(self) -> Mm:
        """The clauses set their own factors, so `k_z` can only lengthen it."""
        member = self.member
        return np.maximum(self._skew_length, member.length) if member.job.k_z else member.longer_length

    @cached_property
    def slendernesses(self) -> dict[str, Ratio]:
        body, member = self.body, self.member
        ratios: dict[str, Ratio] = {axis: self.effective_length(axis) / body.radius(axis) for axis in AXES}
        if (skew := body.skew_radius) is not None:
            ratios["v"] = self._skew_length / skew
            if self._is_lone_angle and member.is_pushed:
                factor = member.rules.one_leg_length_factor(self._has_one_fastener)
                ratios["v"] = factor * self._one_leg_length / skew
        return {
            axis: step(f"KLr_{axis}", ratio, "", f"slenderness about {axis}-{axis}")
            for axis, ratio in ratios.items()
        }

    @cached_property
    def slenderness(self) -> Ratio:
        return reduce(np.maximum, self.slendernesses.values())

    def slenderness_check(self) -> Check:
        member = self.member
        limit: Num = member.slenderness_row.limit
        why = member.slenderness_row.why
        if self._is_lone_angle and member.is_pushed and np.any(self._has_one_fastener):
            lower = min(limit, member.rules.ONE_FASTENER_SLENDERNESS)
            why = why if lower == limit else "angle strut on one fastener"
            limit = np.where(self._has_one_fastener, lower, limit)[()]
        title = f"Slenderness: {why}"
        return member.code.limit("slenderness", "bar-slenderness", title, self.slenderness, limit, "")

    @cached_property
    def effective_area(self) -> Mm2:
        return step("Ae", self.body.area - self.body.excess, "mm2", "effective area")

    def stress(self, axis: str) -> MPa:
        curve: Axis = "z" if axis == "z" else "y"
        rules = self.member.code.compression
        return rules.axial_stress(self.slendernesses[axis], self.body.fy, self.body.form, curve)

    @cached_property
    def modes(self) -> list[Mode]:
        return [
            Mode(id, rule, title, step(symbol, self.effective_area * stress, "N", "axial resistance"))
            for id, symbol, rule, title, stress in self._stresses()
        ]

    @cached_property
    def resistance(self) -> Newton:
        return step("Pd", weakest(self.modes), "N", "least resistance in compression")

    def _stresses(self) -> Iterator[tuple[str, str, str, str, MPa]]:
        body, member = self.body, self.member
        if self.one_leg is not None:
            title = "Buckling, loaded through one leg"
            yield "buckling", "Pa", "bar-one-leg", title, self._one_leg_stress(self.one_leg)
        if self._is_lone_angle:
            return
        for axis in self.slendernesses:
            rule, title, stress = "bar-buckling", f"Buckling about {axis}-{axis}", self.stress(axis)
            if axis == "y" and not member.is_axial and (eccentricity := body.eccentricity) is not None:
                rule, title = "bar-eccentric", f"{title}, loaded on one face"
                # The moment adds to buckling about either axis, and restraints may leave z-z the weaker.
                stress = np.minimum(stress, self.stress("z"))
                stress = stress * self._eccentric_share(stress, *eccentricity)
            yield f"buckling-{axis}", f"P{axis}", rule, title, stress
        if member.job.rules.flexural_torsional and (stress := self._twisting_stress()) is not None:
            yield "flexural-torsional", "Pft", "bar-twisting", "Flexural-torsional buckling", stress

    def _one_leg_stress(self, angles: Angles) -> MPa:
        member, rules = self.member, self.member.job.rules
        strut = OneLeg(
            self._one_leg_length,
            angles.section.rv,
            member.length_y,
            angles.own_radius("y"),
            angles.leg + angles.free_leg,
            angles.thickness,
            self._has_one_fastener,
            None if angles.count == 1 else np.minimum(*map(angles.radius, AXES)),
        )
        return member.rules.one_leg_stress(strut, angles.fy, rules.angle_form, rules.gusset_fixity == "fixed")

    def _eccentric_share(self, stress: MPa, arm: Mm, modulus: Num) -> Ratio:
        member, fy = self.member, self.body.fy
        moment = self.effective_area * stress * step("ec", arm, "mm", "centroid from the gusset's middle")
        bending = moment / (modulus * member.code.plates.bending_stress(fy))
        bending = step("m", bending, "", "bending ratio under the whole axial resistance")
        share = member.rules.eccentric_share(bending, stress, self.slendernesses["y"], fy)
        return step("ke", share, "", "share of the resistance that is left for axial load")

    def _twisting_stress(self) -> MPa | None:
        body, member = self.body, self.member
        if (twist := body.twist) is None or (torsion := body.torsion) is None:
            return None
        coupled = self.slendernesses[twist.axis] if twist.axis else self._skew_length / twist.radius
        slenderness = truss_members.twisting_slenderness(
            truss_members.twisting_stiffness(*torsion, member.longer_length),
            body.area,
            step("rpsq", body.radius("z") ** 2 + body.radius("y") ** 2, "mm2", "polar radius, squared"),
            step("x0", twist.offset, "mm", "shear centre from the centroid"),
            coupled,
        )
        return member.code.compression.axial_stress(slenderness, body.fy, OTHER, "y")
