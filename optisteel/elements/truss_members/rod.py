"""A round rod, threaded at both ends."""

from functools import cached_property

import numpy as np

from optisteel.codes import threads
from optisteel.codes.protocol import Axis
from optisteel.core.part import Part, plate
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import Mm, Mm2, MPa, Num, Ratio
from optisteel.elements.context import stock
from optisteel.elements.truss_members.bar import Bar
from optisteel.elements.truss_members.body import Body
from optisteel.elements.truss_members.job import TieJob
from optisteel.elements.truss_members.member import Member
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

# In diameters: a hexagon 1.5 across flats and 0.9 high, less its hole.
NUT_HEIGHT = 0.9
_NUT_VOLUME = (1.95 - 0.785) * NUT_HEIGHT


class Rod(Body):
    rupture_rule = "bar-thread"

    def __init__(self, member: Member, diameter: Mm) -> None:
        super().__init__(member)
        self.diameter = step("d", diameter, "mm", "diameter of the rod")

    @cached_property
    def area(self) -> Mm2:
        return step("A", PI * self.diameter**2 / 4, "mm2", "gross area")

    @property
    def size(self) -> tuple[Mm, Mm]:
        return self.diameter, self.diameter

    @cached_property
    def fy(self) -> MPa:
        return self.member.steel.fy(self.diameter)

    def radius(self, axis: Axis) -> Mm:
        return step("r", self.diameter / 4, "mm", "radius of gyration")

    @cached_property
    def root_area(self) -> Mm2:
        return threads.root_area(self.diameter)

    @property
    def excess(self) -> Mm2:
        return self.area - self.root_area

    @property
    def modulus(self) -> Num:
        return PI * self.diameter**3 / 32

    @property
    def strength_factor(self) -> Ratio:
        return self.member.loading.fastening_factor

    def part(self) -> Part:
        length = self.member.length
        return Part("tie", "bar", ("{:g} dia", self.diameter), length, 1, self.area * length)


def rod(member: Member, draft: Draft) -> None:
    job = member.job
    assert isinstance(job, TieJob)
    body = Rod(member, draft.choose("rod_diameter", Stock(stock(job.shop.rod_diameters), "stock rods")))
    bar = Bar(draft, body, is_exempt=job.rules.pretensioned and not member.is_pushed)
    bar.begin()
    diameter = plain(body.diameter)
    # Its anchorage is not designed, so a square of gusset with the rod's own area stands for that.
    side = member.rounded_up(np.maximum(plain(body.area) / job.gusset, 3 * diameter))
    nuts = Part("nut", "fastener", ("M{:g}", diameter), NUT_HEIGHT * diameter, 4, _NUT_VOLUME * diameter**3)
    draft.add([nuts, plate("gusset share", side, job.gusset, side, 2)])
    rupture = bar.rupture(member.rules.net_strength(body.root_area, body.fy, body.fu) * body.strength_factor)
    if member.is_pulled:
        draft.check([bar.tension_check(rupture)])
    draft.check(bar.lap_checks(side))
    bar.conclude(lambda: rupture)
    draft.describe(lambda: {"connection_length_mm": side, "gusset_edge_mm": side, "gusset_width_mm": side})
