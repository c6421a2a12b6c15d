"""Members of one piece, other than an angle."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import common
from optisteel.codes.protocol import Axis, Form
from optisteel.codes.truss_records import Held
from optisteel.core.check import Check
from optisteel.core.part import Part, plate
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import Mm, Mm2, Mm4, MPa, Newton, Num
from optisteel.elements.effective_area import excess_area, tube_wall_check
from optisteel.elements.flange_plates import greatest_on_toe
from optisteel.elements.rolled import Rolled
from optisteel.elements.truss_members.body import Lapped, Open, Twist
from optisteel.elements.truss_members.member import Member

# A slot is this much wider than the gusset.
SLOT_CLEARANCE = 2


def _major_modulus(section: Rolled) -> Num:
    return step("Ze", section.table.zez[section.row], "mm3", "elastic modulus, z-z")


class Flanged(Open):
    @property
    def size(self) -> tuple[Mm, Mm]:
        return self.section.depth, self.section.width

    def radius(self, axis: Axis) -> Mm:
        return self.section.rz if axis == "z" else self.section.ry

    @property
    def modulus(self) -> Num:
        return _major_modulus(self.section) * self.local_factor(self.section.outstand, self.section.flange)


class Channel(Flanged):
    """Its web lies on the gusset."""

    @property
    def thickness(self) -> Mm:
        return self.section.web

    @property
    def outstand(self) -> tuple[Mm, Mm]:
        return self.section.width, self.section.flange

    @cached_property
    def connected_area(self) -> Mm2:
        section = self.section
        return step("Agc", (section.depth - section.flange) * section.web, "mm2", "gross area of the web")

    @cached_property
    def outstanding_area(self) -> Mm2:
        area = 2 * (self.section.width - self.section.web / 2) * self.section.flange
        return step("Ago", area, "mm2", "gross area of the flanges")

    @property
    def modulus(self) -> Num:
        """The excess of a slender web comes out of the middle of its compressed half."""
        section, limit = self.section, self.member.code.compression.internal_limit(self.fy, welded=False)
        excess = excess_area("Axw", "the web", section.web_flat, section.web, limit)
        loss = excess * section.web_flat**2 / (8 * section.depth)
        return super().modulus - loss * self.local_factor(section.outstand, section.flange)

    @property
    def side_welds(self) -> tuple[int, Mm]:
        return 2, self.section.web

    @property
    def twist(self) -> Twist:
        section = self.section
        beyond = (section.width - section.web / 2) / (2 + self.connected_area / (1.5 * self.outstanding_area))
        return Twist("z", section.rz, beyond + section.cy - section.web / 2)

    @property
    def eccentricity(self) -> tuple[Mm, Num]:
        section = self.section
        modulus = section.zey * self.local_factor(section.width, section.flange)
        return section.cy + self.member.gusset / 2, modulus


class ISection(Flanged):
    """Each flange lies on a gusset of its own, with a line of fasteners on either side of the web."""

    gussets, groups = 2, 4

    @property
    def form(self) -> Form:
        return Form("rolled-i", self.section.depth, self.section.width, self.section.flange)

    @property
    def held(self) -> Held:
        return "tee"

    @property
    def thickness(self) -> Mm:
        return self.section.flange

    @property
    def cover(self) -> Mm:
        return self.section.width

    @property
    def outstand(self) -> tuple[Mm, Mm]:
        return step("w", self.section.depth / 2, "mm", "half the depth"), self.section.web

    @cached_property
    def connected_area(self) -> Mm2:
        return step("Agc", 2 * self.section.width * self.section.flange, "mm2", "gross area of the flanges")

    @cached_property
    def outstanding_area(self) -> Mm2:
        area = (self.section.depth - 2 * self.section.flange) * self.section.web
        return step("Ago", area, "mm2", "gross area of the web")

    @property
    def side_welds(self) -> tuple[int, Mm]:
        return 4, greatest_on_toe(self.section)

    @property
    def weld_gauge(self) -> Mm:
        return self.section.outstand


class Tube(Lapped):
    """The gusset enters a slot in each of its narrower walls."""

    rupture_rule = "bar-slot"

    def __init__(self, member: Member, section: Rolled) -> None:
        super().__init__(member)
        self.section = section
        self._steel = member.job.tube_steel

    @property
    def area(self) -> Mm2:
        return self.section.area

    @property
    def size(self) -> tuple[Mm, Mm]:
        return self.section.depth, self.section.width

    @property
    def thickness(self) -> Mm:
        return self.section.web

    @cached_property
    def fy(self) -> MPa:
        return self._steel.fy(self.thickness)

    @property
    def fu(self) -> MPa:
        return self._steel.fu

    @property
    def form(self) -> Form:
        return Form("hot-tube" if self.member.job.shop.hot_finished_tubes else "cold-tube")

    def radius(self, axis: Axis) -> Mm:
        return self.section.rz if axis == "z" else self.section.ry

    def part(self) -> Part:
        return self.section.part(self.member.job.kind, self.member.length, 1)

    @property
    def excess(self) -> Mm2:
        limit, wall = self.member.code.compression.internal_limit(self.fy, welded=False), self.thickness
        deep, wide = (
            excess_area(symbol, "one wall", side - 3 * wall, wall, limit)
            for symbol, side in zip(("Axw", "Axf"), self.size, strict=True)
        )
        return np.where(self.section.is_round, 0, 2 * (deep + wide))

    @property
    def modulus(self) -> Num:
        """What a slender wall loses is taken from the extreme fibre."""
        return _major_modulus(self.section) - self.excess * self.section.depth / 2

    @property
    def side_welds(self) -> tuple[int, Mm]:
        """The wall is checked in shear, so the throat may be as thick as it."""
        return 4, self.thickness / common.THROAT

    @property
    def slot(self) -> Mm:
        return self.member.gusset + SLOT_CLEARANCE

    def own_checks(self) -> Iterator[Check]:
        if not (self.member.is_pushed or self.member.bends):
            return
        code, rule = self.member.code, "round-tube" if np.all(self.section.is_round) else "plate-width"
        yield tube_wall_check(code, rule, self.section, self.fy, code.compression.widest_plate(self.fy))

    def rupture(self, holes: Mm2, gauge: Mm | None, joint_length: Mm) -> Newton:
        depth, width = self.size
        arm = np.where(self.section.is_round, depth / PI, width * (width + 2 * depth) / (4 * (width + depth)))
        arm = step("xb", arm, "mm", "gusset to the centroid of half the tube")
        share = step("U", 1 - arm / joint_length, "", "shear lag factor")
        net = step("An", self.area - 2 * self.slot * self.thickness, "mm2", "net area at the slots")
        return self.member.rules.net_strength(share * net, self.fy, self.fu)


class Flat(Lapped):
    rupture_rule = "bar-net"

    def __init__(self, member: Member, width: Mm, thickness: Mm) -> None:
        super().__init__(member)
        self.width = step("b", width, "mm", "width of the flat")
        self._thickness = step("t", thickness, "mm", "thickness of the flat")

    @property
    def thickness(self) -> Mm:
        return self._thickness

    @cached_property
    def area(self) -> Mm2:
        return step("A", self.width * self.thickness, "mm2", "gross area")

    @property
    def size(self) -> tuple[Mm, Mm]:
        return self.width, self.thickness

    @cached_property
    def fy(self) -> MPa:
        return self.member.steel.fy(self.thickness)

    def radius(self, axis: Axis) -> Mm:
        side = self.width if axis == "z" else self.thickness
        return step(f"r{axis}", side / 12**0.5, "mm", f"radius of gyration about {axis}-{axis}")

    def part(self) -> Part:
        return plate(self.member.job.kind, plain(self.width), plain(self.thickness), self.member.length, 1)

    @property
    def modulus(self) -> Num:
        return step("Ze", self.area * self.width / 6, "mm3", "elastic modulus, z-z")

    @property
    def torsion(self) -> tuple[Mm4, Num]:
        constant = (self.width - 0.63 * self.thickness) * self.thickness**3 / 3
        return step("It", constant, "mm4", "torsion constant"), 0

    @property
    def eccentricity(self) -> tuple[Mm, Num]:
        return (self.thickness + self.member.gusset) / 2, self.area * self.thickness / 6

    @property
    def side_welds(self) -> tuple[int, Mm]:
        return 2, common.greatest_edge_weld(self.thickness)

    def rupture(self, holes: Mm2, gauge: Mm | None, joint_length: Mm) -> Newton:
        net = step("An", self.area - holes, "mm2", "net area")
        return self.member.rules.net_strength(net, self.fy, self.fu)
