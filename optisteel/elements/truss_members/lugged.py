"""A bolted or riveted end at which lug angles take the force of the outstands to the gusset."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from optisteel.codes import common, truss_members
from optisteel.codes.protocol import Areas
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import STEEL_KG_PER_MM3, Kg, Mm, MPa, Newton, Num, Ratio
from optisteel.elements.fasteners import Ply
from optisteel.elements.rolled import Rolled
from optisteel.elements.truss_members.body import Open
from optisteel.elements.truss_members.buckling import Mode
from optisteel.elements.truss_members.domains import Run
from optisteel.elements.truss_members.fastened import FastenedEnd
from optisteel.elements.truss_members.gusset import Gusset, block_strength
from optisteel.elements.truss_members.lines import LegLines, nearest_line
from optisteel.elements.truss_members.member import Member

_LEAST_FASTENERS = 2


class _Joint(NamedTuple):
    """Of one lug, to the gusset or to the member."""

    place: str
    fasteners: Num
    force: Newton
    grip: Mm
    plies: list[Ply]
    planes: int


def lug_rows(member: Member) -> Num:
    """The equal angles that [shop] allows, lightest first."""
    table = member.catalogue.tables["angle"]
    usable = member.is_big_enough(table) & (member.job.shop.provisional | ~table.provisional)
    if member.code.has("thickness"):
        usable &= table.web >= member.job.shop.min_thickness
    rows = np.flatnonzero(usable & (table.depth == table.width))
    return rows[np.argsort(table.area[rows], kind="stable")]


class LuggedEnd(FastenedEnd):
    """Each lug has one line in each leg, at the same gauge and half a pitch apart."""

    body: Open
    shares_gusset = True

    @property
    def _is_channel(self) -> bool:
        return self.body.section.shape == "channel"

    @property
    def _lugs(self) -> int:
        """At one end."""
        return 2 if self._is_channel else self.body.count

    @cached_property
    def direct_share(self) -> Ratio:
        body = self.body
        share = body.connected_area / (body.connected_area + body.outstanding_area)
        return step("kd", share, "", "share of the force that passes directly to the gusset")

    @cached_property
    def _forces(self) -> list[Newton]:
        """On one lug and its joint to the gusset, and on its joint to the member."""
        force = (1 - self.direct_share) * self.bar.end_force / self._lugs
        force = step("Fo", force, "N", "force in one outstand")
        return [factor * force for factor in truss_members.LUG_FACTORS[self.body.section.shape]]

    @property
    def _standing(self) -> Mm:
        """How far a fastener through the gusset stands into a corner. Of a pair, one corner has the nut."""
        return self.fastener.head_height if self.body.planes == 1 else self.fastener.tail

    @cached_property
    def _line(self) -> Mm:
        """As near the heel as lets the fasteners of the two legs pass each other, so the lug can be small."""
        body, fastener = self.body, self.fastener
        width, thickness = body.outstand
        clear = plain(body.thickness + fastener.clearance + self._standing)
        line = np.minimum(np.ceil(clear / 5) * 5, np.floor(plain(width - fastener.least_edge)))
        within_reach = np.ceil(plain(width - self.code.fasteners.greatest_edge(thickness, body.fy)))
        line = np.maximum(np.maximum(line, within_reach), nearest_line(body.section, fastener))
        return step("gl", line, "mm", "gauge of the outstand and of the lug")

    def _lug_strength(self, area: Num, thickness: Mm, hole: Mm) -> Newton:
        """The holes in its two legs are so little staggered that a tear crosses both."""
        steel, net = self.member.steel, area - 2 * hole * thickness
        return self.code.plates.tension_strength(area, net, steel.fy(thickness), steel.fu)

    def _lightest_lug(self) -> Run:
        table, rows, fastener = self.member.catalogue.tables["angle"], lug_rows(self.member), self.fastener
        force = greatest(plain(self._forces[0])) / self.member.job.max_utilisation
        line, edge, clearance, hole, force = (
            np.asarray(plain(each))[..., None]
            for each in (self._line, fastener.least_edge, fastener.clearance, fastener.deducted_hole, force)
        )
        thickness = table.web[rows]
        fits = (table.width[rows] >= line + edge) & (thickness + table.root_radius[rows] + clearance <= line)
        farthest = plain(self.code.fasteners.greatest_edge(thickness, self.member.steel.fy(thickness)))
        fits = fits & (table.width[rows] <= line + farthest)
        suits = fits & (plain(self._lug_strength(table.area[rows], thickness, hole)) >= force)
        about = "the lightest equal angle that takes its fasteners and its force"
        return Run(rows[suits.argmax(axis=-1)], 1, about, names=table.names)

    def choose_extras(self) -> None:
        row = self.draft.choose("lug", self._lightest_lug)
        table = self.member.catalogue.tables["angle"]
        self.lug = Rolled(table, np.intp(row))
        self.draft.check(self._lug_checks())

    @cached_property
    def _thickness(self) -> Mm:
        return step("tl", self.lug.table.web[self.lug.row], "mm", "thickness of the lug")

    @cached_property
    def _fy(self) -> MPa:
        return self.member.steel.fy(self._thickness)

    def _lug_checks(self) -> Iterator[Check]:
        fastener, lug, line = self.fastener, self.lug, self._line
        edge = np.minimum(lug.width, self.body.outstand[0]) - line
        yield self.code.limit(
            "lug-edge", "edge-distance", "Edge distance at the lug", fastener.least_edge, edge
        )
        farthest = self.code.fasteners.greatest_edge(self._thickness, self._fy)
        title = "Greatest edge distance at the lug"
        yield self.code.limit("lug-greatest-edge", "greatest-edge", title, lug.width - line, farthest)
        yield buildable("lug-root", "Room beside the lug's root", lug.root_end + fastener.clearance, line)
        strength = self._lug_strength(lug.area, self._thickness, fastener.deducted_hole)
        yield self.code.strength("lug", "bar-lug", "Lug angle", self._forces[0], strength)

    def least_besides_fasteners(self, run: Mm, end: Mm) -> Kg:
        """The gusset without its spread, and lugs with just the area and fasteners for their force."""
        member, (to_gusset, to_member) = self.member, self._fewest
        length = 2 * end + (to_member - 0.5) * common.least_pitch(self.fastener.diameter)
        stress = self.code.plates.tension_strength(1.0, 1.0, member.steel.yields[0], member.steel.fu)
        lugs = self._lugs * greatest(self._forces[0]) / stress * length
        cover = self.body.cover + self._sides * (self._line + self.fastener.least_edge)
        plates = lugs + cover * np.maximum(run + 2 * end, length) * member.gusset
        count = self._sides * to_gusset + self._lugs * to_member
        return 2 * (STEEL_KG_PER_MM3 * plates + self.fastener.part("lug", 0.0, count).mass)

    @cached_property
    def _fewest(self) -> list[Num]:
        """In each joint of a lug, if nothing but shear limited a fastener."""
        best = self.fastener.shear_value(0.0, [])
        return [
            np.maximum(np.ceil(greatest(force / best) - 1e-6), _LEAST_FASTENERS) for force in self._forces
        ]

    @property
    def _sides(self) -> int:
        """How many lines of lug fasteners there are on the gusset."""
        return self._lugs // self.body.planes

    @cached_property
    def _outstand_ply(self) -> Mm:
        if not self._is_channel:
            return self.body.outstand[1]
        return step("tf_g", self.body.section.flange_at(self._line), "mm", "flange thickness at the line")

    @cached_property
    def _to_gusset(self) -> _Joint:
        thickness, planes = self._thickness, self.body.planes
        plies = self.plies(thickness, self._fy, self.end)
        return self._counted("lug", planes * self._forces[0], self.grip(thickness), plies, planes)

    @cached_property
    def _to_member(self) -> _Joint:
        lug, outstand = self._thickness, self._outstand_ply
        plies = [Ply(lug, self.end, self._fy), Ply(outstand, self.end, self.body.fy)]
        return self._counted("lug member", self._forces[1], lug + outstand, plies, 1)

    def _counted(self, place: str, force: Newton, grip: Mm, plies: list[Ply], planes: int) -> _Joint:
        count: Num = 1
        # A longer joint weakens its fasteners, so the count is found again at the length that it gives.
        for _ in range(2):
            value = self.fastener.shear_value(grip, plies, self.pitch, (count - 1) * self.pitch, planes)
            needed = greatest(plain(force / value)) / self.member.job.max_utilisation
            count = np.clip(np.nan_to_num(rounded_up(needed)), _LEAST_FASTENERS, 400)
        count = self.draft.derive(f"{place.replace(' ', '_')}_fasteners", count)
        return _Joint(
            place, step("nf", count, "", "fasteners in this joint of a lug"), force, grip, plies, planes
        )

    @cached_property
    def _length(self) -> Mm:
        longer = np.maximum(self._to_gusset.fasteners, self._to_member.fasteners)
        return step("Ll", (longer - 0.5) * self.pitch + 2 * self.end, "mm", "length of a lug")

    @cached_property
    def rupture(self) -> Mode:
        """The whole net section counts, less a hole in each outstand."""
        body = self.body
        holes = self.holes + self._lugs * self.fastener.deducted_hole * body.outstand[1]
        net = step("An", body.connected_area + body.outstanding_area - holes, "mm2", "net area")
        strength = self.member.rules.net_strength(net, body.fy, body.fu)
        return Mode("rupture", "bar-lug", "Net section at the end, with lugs", strength)

    @property
    def gusset_holes(self) -> tuple[Num, Num]:
        return self.lines.count + self._sides, np.minimum(self.rows, self._to_gusset.fasteners)

    @cached_property
    def gusset(self) -> Gusset:
        body, lines = self.body, self.lines
        across = lines.outermost + self._line if isinstance(lines, LegLines) else body.cover + 2 * self._line
        lap = step("Lg", np.maximum(self.run + 2 * self.end, self._length), "mm", "lap on the gusset")
        run = (self.gusset_holes[1] - 1) * self.pitch
        return Gusset(body, body.cover + self._sides * self.lug.width, across, run, lap, self.end)

    def parts(self) -> Iterator[Part]:
        yield from super().parts()
        yield self.lug.part("lug", plain(self._length), 2 * self._lugs)
        for place, count, _, grip, _, planes in (self._to_gusset, self._to_member):
            yield self.fastener.part(place, grip, 2 * self._lugs // planes * plain(count))

    def checks(self) -> Iterator[Check]:
        yield from super().checks()
        fastener, code = self.fastener, self.code
        for place, count, force, grip, plies, planes in (self._to_gusset, self._to_member):
            run = (count - 1) * self.pitch
            yield from fastener.shear_checks(place, force / count, grip, plies, self.pitch, run, planes)
        fewer = np.minimum(self._to_gusset.fasteners, self._to_member.fasteners)
        yield code.limit(
            "lug-count", "bar-lug", "Fasteners in each joint of a lug", _LEAST_FASTENERS, fewer, ""
        )
        yield self._corner_check()
        thinnest = np.minimum(self._thickness, self.member.gusset)
        yield from fastener.pitch_checks("lug", self.pitch, thinnest, not self.member.is_pushed)
        if self.member.is_pulled:
            yield self._block_check("lug", fewer, self.lug.width, self._thickness)
            rows = self._to_member.fasteners
            yield self._block_check("outstand", rows, self.body.outstand[0], self._outstand_ply)

    def _corner_check(self) -> Check:
        """Fasteners in the two legs of a corner pass each other sideways, or else half a pitch apart."""
        fastener = self.fastener
        room = self._line - np.maximum(self.body.thickness, self._thickness) - fastener.clearance
        needed = np.where(room >= self._standing, 0, 2 * fastener.clearance)
        return buildable("lug-corner", "Room between fasteners in adjacent legs", needed, self.pitch / 2)

    def _block_check(self, name: str, rows: Num, leg: Mm, thickness: Mm) -> Check:
        toe, fy = leg - self._line, np.minimum(self.body.fy, self._fy)
        torn = Areas(toe, toe - self.fastener.deducted_hole / 2)
        strength = block_strength(self.bar, f"the {name}", thickness, self.face(rows), torn, fy)
        title = f"Block shear in the {name}"
        return self.code.strength(f"{name}-block-shear", "block-shear", title, self._forces[0], strength)

    def facts(self) -> dict[str, Num]:
        return super().facts() | {"lug_gauge_mm": self._line}
