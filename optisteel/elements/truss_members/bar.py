"""The checks of a member between its ends, and the force that it hands to them."""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import joints
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.trace import step
from optisteel.core.units import KN, Mm, Newton, Num
from optisteel.elements.truss_members.bending import Bending
from optisteel.elements.truss_members.body import Body
from optisteel.elements.truss_members.buckling import Buckling, Mode, weakest
from optisteel.search.space import Draft


class Bar:
    """Its checks are made as early as each can be: `begin`, then the end's own, then `conclude`."""

    def __init__(self, draft: Draft, body: Body, is_exempt: bool = False) -> None:
        self.draft, self.body, self.member = draft, body, body.member
        self.buckling = Buckling(body)
        self._is_exempt = is_exempt
        job = self.member.job
        given = job.design.fasteners
        may_have_one = job.shop.min_fasteners == 1 if given is None else given <= 4
        # An angle's strength as a strut then waits for the number of its fasteners.
        self._waits = may_have_one and self.buckling.one_leg is not None and not self.member.is_welded

    def begin(self) -> None:
        self.draft.add([self.body.part()])
        self.draft.check(self._section_checks())

    def count_fasteners(self, has_one: Num) -> None:
        if self._waits:
            self.buckling = Buckling(self.body, has_one)
            self.draft.check(self._buckling_checks())

    @cached_property
    def _yielding(self) -> Mode:
        body = self.body
        strength = body.area * self.member.code.compression.yield_stress(body.fy) * body.strength_factor
        return Mode(
            "yield", "bar-yield", "Yield", step("Tdg", strength, "N", "strength of the gross section")
        )

    def tension_check(self, mode: Mode) -> Check:
        return mode.check(self.member.code, self.member.tension)

    def rupture(self, resistance: Newton) -> Mode:
        return Mode("rupture", self.body.rupture_rule, "Net section at the end", resistance)

    def _section_checks(self) -> Iterator[Check]:
        member, job = self.member, self.member.job
        if member.is_pulled:
            yield self.tension_check(self._yielding)
        if not self._waits:
            yield from self._buckling_checks()
        yield from self.body.own_checks()
        for place, (side, limit) in enumerate((("depth", job.max_depth), ("width", job.max_width))):
            if limit is not None:
                yield Check(f"max-{side}", f"max_{side}", f"Outer {side}", self.body.size[place], limit, "mm")

    def _buckling_checks(self) -> Iterator[Check]:
        member, buckling = self.member, self.buckling
        if member.is_pushed:
            for mode in buckling.modes:
                yield mode.check(member.code, member.compression)
            if member.bends:
                yield Bending(self.body).compression_check(buckling)
        if not self._is_exempt:
            yield buckling.slenderness_check()

    def _at_least(self, force: Newton, strength: Callable[[], Newton]) -> Newton:
        """The connection's force, in the cases that act this way."""
        member = self.member
        if not (member.job.rules.minimum_force and member.code.has("joint-minimum-force")):
            return force
        raised = np.maximum(force, joints.minimum_force(strength()))
        return np.where(force > 0, raised, 0) if member.is_pushed and member.is_pulled else raised

    @cached_property
    def end_tension(self) -> Newton:
        force = self._at_least(self.member.tension, lambda: self._yielding.resistance)
        return step("Ft", force, "N", "tension that an end is designed for")

    @cached_property
    def end_compression(self) -> Newton:
        # Known before the fasteners are counted, so it takes the strength with two or more.
        buckling = Buckling(self.body) if self._waits else self.buckling
        force = self._at_least(self.member.compression, lambda: buckling.resistance)
        return step("Fc", force, "N", "compression that an end is designed for")

    @cached_property
    def end_force(self) -> Newton:
        if not self.member.is_pushed:
            return self.end_tension
        if not self.member.is_pulled:
            return self.end_compression
        return step("F", np.maximum(self.end_tension, self.end_compression), "N", "force on an end")

    def lap_checks(self, lap: Mm) -> Iterator[Check]:
        yield buildable("ends-apart", "Room for both connections on the member", 2 * lap, self.member.length)
        if (limit := self.member.job.max_connection_length) is not None:
            yield Check("connection-length", "max_connection_length", "Lap on the gusset", lap, limit, "mm")

    def conclude(self, rupture: Callable[[], Mode], tearing: Callable[[], list[Mode]] = list) -> None:
        """With the member's strengths in tension at its end, which the end has already checked."""
        member = self.member

        def bending_checks() -> Iterator[Check]:
            resistance = step("Td", weakest([self._yielding, rupture()]), "N", "resistance in tension")
            yield from Bending(self.body).tension_checks(resistance)

        if member.bends and member.is_pulled:
            self.draft.check(bending_checks())
        self.draft.describe(lambda: self._properties(lambda: [self._yielding, rupture(), *tearing()]))

    def _properties(self, tension_modes: Callable[[], list[Mode]]) -> dict[str, Num]:
        member, body = self.member, self.body
        facts: dict[str, Num] = {}
        if member.is_pulled:
            # A rod's factor differs by case, and a capacity is stated without any increase.
            strengths = (greatest(mode.resistance) for mode in tension_modes())
            facts["tension_capacity_kN"] = min(map(float, strengths)) / KN
        if member.is_pushed:
            facts["compression_capacity_kN"] = self.buckling.resistance / KN
            facts["effective_area_mm2"] = self.buckling.effective_area
        is_strut = member.is_pushed and (member.job.COMPRESSION > 0 or not member.is_pulled)
        return facts | {
            "capacity_kN": facts["compression_capacity_kN" if is_strut else "tension_capacity_kN"],
            "depth_mm": body.size[0],
            "width_mm": body.size[1],
            "area_mm2": body.area,
            "fy_MPa": body.fy,
            "rz_mm": body.radius("z"),
            "ry_mm": body.radius("y"),
            "slenderness": self.buckling.slenderness,
            "slenderness_row": "pretensioned: no limit" if self._is_exempt else member.slenderness_row.why,
        }
