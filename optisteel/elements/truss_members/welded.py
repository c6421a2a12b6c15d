"""A welded end: side fillets, balanced about the centroid."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import common, truss_members
from optisteel.codes.protocol import Areas
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, total_mass
from optisteel.core.trace import plain, step
from optisteel.core.units import METRE, Mm, Num
from optisteel.elements.truss_members.angles import Angles
from optisteel.elements.truss_members.bar import Bar
from optisteel.elements.truss_members.body import Lapped
from optisteel.elements.truss_members.buckling import Mode
from optisteel.elements.truss_members.gusset import Gusset
from optisteel.elements.truss_members.shapes import Flat, Tube
from optisteel.elements.truss_members.tacking import Tacking
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Steps

# Gusset left clear beyond the toe of a side fillet.
_LEDGE = 5
_SPARE_LENGTH = 200


class WeldedEnd:
    """Filled in as its sizes are chosen."""

    fillet: Fillet
    lap: Mm

    def __init__(self, bar: Bar, body: Lapped) -> None:
        self.bar, self.body, self.draft = bar, body, bar.draft
        self.member, self.code = bar.member, bar.member.code
        self.runs, edge_allows = body.side_welds
        gusset = self.member.gusset
        self._thinner = np.minimum(body.thickness, gusset)
        self._least = self.code.welds.least_size(np.maximum(body.thickness, gusset), self._thinner)
        self._greatest = np.minimum(edge_allows, gusset)
        self._share = body.heel_share

    def design(self) -> None:
        draft, body = self.draft, self.body
        self.fillet = Fillet.chosen(draft, self.member, self._least, self._greatest)
        draft.check(self._size_checks())
        if isinstance(body, Angles) and body.count > 1:
            Tacking(self.bar, body).weld(self.fillet)
        draft.at_least(lambda: total_mass(self._parts(draft.least("weld_length", self._laps))))
        lap = draft.choose("weld_length", lambda: self._laps, optional=True)
        self.lap = step("Lw", lap, "mm", "length of a side fillet")
        draft.add(self._parts(lap))
        draft.check(self._checks())
        self.bar.conclude(lambda: self._rupture, lambda: self._tearing)
        draft.describe(self._facts)

    def _size_checks(self) -> Iterator[Check]:
        limit, size, body = self.code.limit, self.fillet.size, self.body
        yield limit("end-least-weld", "weld-size", "Least size of the weld", self._least, size)
        yield limit("end-greatest-weld", "weld-size", "Greatest size of the weld", size, self._greatest)
        if isinstance(body, Tube):
            face = body.size[1] - 2 * body.thickness
            yield buildable("slot-room", "Room for the slot and its fillets", body.slot + 2 * size, face)

    @cached_property
    def _apart(self) -> Mm:
        """Between the two side fillets of one part."""
        body = self.body
        return body.leg if isinstance(body, Angles) and self._share is not None else body.cover

    @cached_property
    def _has_end_fillet(self) -> Num:
        """It lets side fillets be far apart. Its strength is not counted."""
        if isinstance(self.body, Tube):
            return False
        return self._apart > truss_members.SIDE_WELD_SPACING * self._thinner

    @cached_property
    def _shortest(self) -> Mm:
        """Of a side fillet as laid. A flat has no other rule for shear lag, so it is never let off."""
        size, apart = self.fillet.size, self._apart
        spacing = apart if isinstance(self.body, Flat) else np.where(self._has_end_fillet, 0, apart)
        return np.maximum(np.maximum(self.code.welds.least_lap(self._thinner), 6 * size), spacing)

    @cached_property
    def _strength(self) -> Num:
        """For each mm. A tube may be of weaker steel than the gusset."""
        stress, steel, site = self.code.welds.fillet_stress, self.member.steel, self.member.job.site
        if plain(self.body.fu) >= steel.ultimate:
            return self.fillet.strength
        return self.fillet.strength * stress(self.body.fu, site) / stress(steel.fu, site)

    @cached_property
    def _run_force(self) -> Num:
        """On a heel fillet, or on any if they are all alike."""
        share = 1 if self._share is None else 2 * self._share
        return share * self.bar.end_force / self.runs

    @cached_property
    def _laps(self) -> Steps:
        job = self.member.job
        needed = greatest(plain(self._run_force / self._strength)) / job.max_utilisation
        least = np.maximum(needed + 2 * plain(self.fillet.size), plain(self._shortest))
        longest = min(job.length * METRE / 2, 3000)
        about = f"from the least that could carry the force to twice that and {_SPARE_LENGTH} mm"
        most = np.minimum(2 * least + _SPARE_LENGTH, longest)
        return self.member.steps(np.minimum(least, longest), most, about)

    def _toe(self, lap: Mm) -> Mm:
        """The other side fillet, which balances the first or is as short as the rules allow."""
        if self._share is None:
            return lap
        share, ends = plain(self._share), 2 * plain(self.fillet.size)
        balanced = np.maximum((plain(lap) - ends) * (1 - share) / share + ends, plain(self._shortest))
        usual = np.minimum(self.member.rounded_up(balanced), np.ceil(plain(lap)))
        return step("Lt", self.draft.derive("toe_weld_length", usual), "mm", "length of the toe fillet")

    def _gusset(self, lap: Mm, toe: Mm) -> Gusset:
        cover = self.body.cover + 2 * (self.fillet.size + _LEDGE)
        if self._share is None:
            return Gusset(self.body, cover, self.body.cover, lap, lap)
        mean = step("Lc", (lap + toe) / 2, "mm", "mean length of the side fillets")
        return Gusset(self.body, cover, self.body.cover, mean, np.maximum(lap, toe))

    def _parts(self, lap: Mm) -> Iterator[Part]:
        toe = self._toe(lap)
        if self._share is None:
            yield self.fillet.part("side", lap, 2 * self.runs)
        else:
            yield self.fillet.part("heel", lap, self.runs)
            yield self.fillet.part("toe", toe, self.runs)
        yield self.fillet.part("end", self._apart, self._has_end_fillet * self.runs)
        yield self._gusset(lap, toe).part()

    @cached_property
    def toe(self) -> Mm:
        return self._toe(self.lap)

    @cached_property
    def gusset(self) -> Gusset:
        return self._gusset(self.lap, self.toe)

    @cached_property
    def _rupture(self) -> Mode:
        return self.bar.rupture(self.body.rupture(0, self.body.weld_gauge, self.gusset.run))

    @cached_property
    def _wall_shear(self) -> Mode:
        area = step("Av", self.runs * self.lap * self.body.thickness, "mm2", "wall beside the fillets")
        strength = self.code.plates.block_shear_strength(
            Areas(area, area), Areas(0, 0), self.body.fy, self.body.fu
        )
        return Mode("block-shear", "block-shear", "Wall of the tube in shear", strength)

    @property
    def _tearing(self) -> list[Mode]:
        return [self._wall_shear] if isinstance(self.body, Tube) else []

    def _weld_check(self, id: str, title: str, force: Num, length: Mm) -> Check:
        size = self.fillet.size
        long_joint = self.code.welds.long_joint_factor(length, common.THROAT * size)
        effective = step("Le", length - 2 * size, "mm", "effective length")
        return self.code.strength(id, "weld", title, force, effective * self._strength * long_joint)

    def _checks(self) -> Iterator[Check]:
        bar, code, gusset = self.bar, self.code, self.gusset
        if self._share is None:
            yield self._weld_check("weld", "One side fillet", self._run_force, self.lap)
        else:
            yield self._weld_check("weld", "Fillet at the heel", self._run_force, self.lap)
            force = 2 * (1 - self._share) * bar.end_force / self.runs
            yield self._weld_check("toe-weld", "Fillet at the toe", force, self.toe)
        shorter = self.lap if self._share is None else np.minimum(self.lap, self.toe)
        yield code.limit("weld-length", "bar-weld-length", "Least side fillet", self._shortest, shorter)
        for mode in self._tearing:
            yield mode.check(code, bar.end_force)
        if self.member.is_pulled:
            yield bar.tension_check(self._rupture)
            yield gusset.block_check(bar, Areas(2 * gusset.run, 2 * gusset.run))
        yield from gusset.section_checks(bar)
        yield from bar.lap_checks(gusset.lap)

    def _facts(self) -> dict[str, Num]:
        facts, ends = self.gusset.facts(), 2 * self.fillet.size
        facts["effective_weld_mm"] = self.lap - ends
        return facts if self._share is None else facts | {"effective_toe_weld_mm": self.toe - ends}
