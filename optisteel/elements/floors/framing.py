"""One way to frame a panel: secondary beams at equal spaces, simply supported on main beams."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from optisteel.core.check import Check, buildable
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, KNM, METRE, STEEL_KG_PER_MM3, Kg, Num
from optisteel.elements.beams.girder import RolledGirder
from optisteel.elements.beams.member import Member
from optisteel.elements.beams.statics import Layout, Loads
from optisteel.elements.context import Context
from optisteel.elements.floors.job import FloorJob
from optisteel.elements.outer_size import outer_size_checks
from optisteel.elements.section_pool import SectionPool
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

# Reinforced concrete, in N/mm3 (IS 875 Part 1).
_CONCRETE = 25e-6
_MPA_PER_KPA = 1e-3


class Floor(Context[FloorJob]):
    def __init__(self, job: FloorJob) -> None:
        super().__init__(job)
        self.secondaries, self.mains = (
            SectionPool(self, "i", key, always_in_series=True) for key in ("secondary", "main")
        )

    def pressure(self, actions: Mapping[str, Any], on_dead: float) -> float:
        return float(actions.get("area_load", 0) * _MPA_PER_KPA + on_dead * _CONCRETE * self.job.slab)


def spans_of(job: FloorJob, direction: str) -> tuple[float, float]:
    """Of the secondary and the main beams, in mm."""
    x, y = (side * METRE for side in job.panel)
    return (x, y) if direction == "x" else (y, x)


class Framing:
    """An interior panel owns one main beam, and one of the two secondary beams on its column lines."""

    def __init__(self, floor: Floor, direction: str, bays: int, about: str) -> None:
        self.floor, self.job = floor, floor.job
        self.secondary_span, self.main_span = spans_of(self.job, direction)
        self.bays, self.spacing = bays, self.main_span / bays
        self._choice = Stock(np.array([float(bays)]), about)
        self.secondary_count, self.main_count = (bays, 1) if self.job.interior else (bays + 1, 2)
        # The length of secondary beam whose load reaches a main beam at each point.
        self.carried = self.secondary_span / self.main_count

    @cached_property
    def secondary(self) -> Member:
        def place(actions: Mapping[str, Any], on_dead: float) -> Loads:
            return Loads(self.floor.pressure(actions, on_dead) * self.spacing)

        return Member(self.floor, Layout([self.secondary_span], "simple"), place)

    @cached_property
    def main(self) -> Member:
        places = [round(self.spacing * each, 6) for each in range(1, self.bays)]

        def place(actions: Mapping[str, Any], on_dead: float) -> Loads:
            load = self.floor.pressure(actions, on_dead) * self.spacing * self.carried
            return Loads(points=tuple((load, at) for at in places))

        return Member(self.floor, Layout([self.main_span], "simple", places), place)

    def model(self, draft: Draft) -> None:
        floor = self.floor
        draft.choose("bays", self._choice)
        secondary = RolledGirder(floor, floor.secondaries.choose(draft))
        draft.add([secondary.section.part("secondary beam", self.secondary_span, self.secondary_count)])
        draft.check(self._secondary_checks(secondary))
        draft.at_least(lambda: self._lightest_main)
        main = RolledGirder(floor, floor.mains.choose(draft))
        draft.add([main.section.part("main beam", self.main_span, self.main_count)])
        draft.check(self._main_checks(secondary, main))
        draft.describe(lambda: self._facts(secondary, main))

    @cached_property
    def _lightest_main(self) -> Kg:
        section = self.floor.mains.every
        needs, slack = self.main.needs(self.floor.steel.fy(section.thickest)), 1 + 1e-6
        might = (section.zez * slack >= needs.elastic) & (section.zpz * slack >= needs.plastic)
        area = np.where(might & (section.izz * slack >= needs.inertia), section.area, np.inf).min()
        return area * STEEL_KG_PER_MM3 * self.main_span * self.main_count

    def secondary_weight(self, secondary: RolledGirder) -> Num:
        return secondary.weight if self.job.self_weight else 0.0

    def main_weight(self, secondary: RolledGirder, main: RolledGirder) -> Num:
        """Spreading the secondary beams along it gives the same moment at each, and a little more shear."""
        if not self.job.self_weight:
            return 0.0
        spread = main.weight + secondary.weight * self.carried / self.spacing
        return step("gm", spread, "N/mm", "own weight with that of the secondary beams")

    def _secondary_checks(self, secondary: RolledGirder) -> Iterator[Check]:
        yield from _checks("secondary", self.secondary, secondary, self.secondary_weight(secondary))
        yield buildable("spacing", "Spacing within max_spacing", self.spacing, self.job.max_spacing * METRE)
        yield buildable("flange-gap", "Secondary beams clear each other", secondary.width, self.spacing)

    def _main_checks(self, secondary: RolledGirder, main: RolledGirder) -> Iterator[Check]:
        yield from _checks("main", self.main, main, self.main_weight(secondary, main))
        title = "Secondary beams frame into the depth of the main beam"
        yield buildable("framing", title, secondary.depth, main.depth, ("secondary", "main"))

    def _facts(self, secondary: RolledGirder, main: RolledGirder) -> dict[str, Num]:
        areas = plain(secondary.section.area), plain(main.section.area)
        volume = (
            areas[0] * self.secondary_span * self.secondary_count
            + areas[1] * self.main_span * self.main_count
        )
        facts = {
            "spacing_mm": self.spacing,
            "steel_kg_m2": volume * STEEL_KG_PER_MM3 / (self.job.panel[0] * self.job.panel[1]),
        }
        for name, member, weight in (
            ("secondary", self.secondary, self.secondary_weight(secondary)),
            ("main", self.main, self.main_weight(secondary, main)),
        ):
            facts[f"{name}_own_weight_kN_m"] = weight
            facts[f"{name}_moment_kNm"] = member.moment.worst(weight) / KNM
            facts[f"{name}_shear_kN"] = member.shear.worst(weight) / KN
        return facts


def _checks(name: str, member: Member, girder: RolledGirder, weight: Num) -> Iterator[Check]:
    """The slab holds the top flange, and cleats take each reaction into a web."""
    for check in (
        member.bending_check(girder, weight),
        *member.shear_checks(girder, girder.web, weight),
        member.stocky_web_check(girder),
        *member.deflection_checks(girder, weight),
        *outer_size_checks(member.job, girder.depth, girder.width),
    ):
        title = f"{name.capitalize()} beam: {check.title[0].lower()}{check.title[1:]}"
        yield check._replace(id=f"{name}-{check.id}", title=title)
