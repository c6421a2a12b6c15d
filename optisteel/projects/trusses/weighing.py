"""The design of one frame that carries its own weight: the lightest, or the one that is given."""

import math
from typing import NamedTuple

from optisteel.core.units import STEEL_KG_PER_MM3
from optisteel.elements.context import Context
from optisteel.projects.trusses.analysis import State, band_of, in_band
from optisteel.projects.trusses.components import BUILDS, SHOES
from optisteel.projects.trusses.sizing import Sized, Sizing, least_mass
from optisteel.projects.trusses.truss import NoDesign, Truss
from optisteel.projects.trusses.workshop import Found

# After this many analyses, earlier forces are kept as well, so that two designs cannot alternate.
_FREE_ROUNDS = 6
_MOST_ROUNDS = 40
# The same, where only the sizes that a given design leaves out can change.
_FREE_CHECKS = 4
# One screening covers an own mass up to this multiple of its least.
_SCREENED_RANGE = 2.5
# More own weight relieves uplift, so a frame is set aside only at this multiple of its lower bound.
_HEAVIEST_HOPE = 1.5


class Solution(NamedTuple):
    truss: Truss
    state: State
    sized: Sized
    shoes: list[Found]

    @property
    def mass(self) -> float:
        return self.truss.purlin_mass + self.sized.mass + sum(shoe.candidate.cost for shoe in self.shoes)


def bare_mass(truss: Truss) -> float:
    """Of the members in their given angle or the smallest, without ends: a bound that costs nothing."""
    angles, volume = truss.angles, 0.0
    usable = Context(truss.job).is_big_enough(angles)
    areas = dict(zip(angles.names, angles.area.tolist(), strict=True))
    for member in truss.members:
        sizes = truss.given.get(member.name, {})
        area = angles.area[usable].min() if usable.any() else 0
        if "section" in sizes:
            area = areas.get(str(sizes["section"]), angles.area.min())
        is_pair = member.is_chord or sizes.get("arrangement") == BUILDS[1]
        volume += member.length * len(member.bars) * (1 + is_pair) * float(area)
    return volume * STEEL_KG_PER_MM3


def screened_mass(truss: Truss) -> float:
    """A closer bound on the members, whatever they weigh themselves."""
    low = bare = max(bare_mass(truss), 1.0)
    while truss.frame.is_determinate:
        state = State(low, _SCREENED_RANGE * low)
        try:
            least = least_mass(truss, truss.analysis.least_effects(state))
        except NoDesign as refusal:
            if state.heaviest > _HEAVIEST_HOPE * _SCREENED_RANGE * bare:
                refusal.tried_to = state.heaviest
                raise
            least = math.inf
        if least < state.heaviest:
            return max(low, least)
        low = state.heaviest
    return low


def _shoes(truss: Truss, state: State) -> list[Found]:
    effects, design = truss.analysis.effects([state]), truss.job.design
    jobs = (truss.components.shoe(name, truss.frame, effects, getattr(design, name)) for name in SHOES)
    return [truss.workshop.found(job, "design") for job in jobs]


def _solution(truss: Truss, sized: Sized, states: list[State]) -> Solution:
    """Its own mass spans every band that the members were sized for."""
    low, high = min(each.lightest for each in states), max(each.heaviest for each in states)
    state = truss.state_of(sized.mass, sized.areas)._replace(lightest=low, heaviest=high)
    return Solution(truss, state, sized, _shoes(truss, state))


def _passing(solution: Solution) -> Solution:
    for name, shoe in zip(SHOES, solution.shoes, strict=True):
        if not shoe.passes:
            raise NoDesign(
                f"no {name} shoe passes", "Try a thicker gusset, or a stronger concrete or bolt_grade."
            )
    return solution


def lightest(truss: Truss, least: float, ceiling: float) -> tuple[Solution | None, float]:
    """The best under `ceiling`, and the least that any design left unexamined could weigh.

    The members weigh at least `least`. A determinate truss is sized for each band of its own mass in turn.
    """
    if not truss.frame.is_determinate:
        return _settled(truss, [in_band(band_of(2 * least))], _FREE_ROUNDS), truss.purlin_mass + least
    best, unexamined, band = None, math.inf, band_of(least)
    while (state := in_band(band)).lightest + truss.purlin_mass < ceiling:
        band, rest = band + 1, truss.purlin_mass
        if math.isfinite(ceiling):
            rest += sum(shoe.candidate.cost for shoe in _shoes(truss, state) if shoe.passes)
        if state.lightest + rest >= ceiling:
            continue
        try:
            if (sized := Sizing(truss, [state]).lightest(min(state.heaviest, ceiling - rest))) is None:
                continue
            if sized.mass >= state.lightest:
                found = _passing(_solution(truss, sized, [state]))
            else:
                # It counts on more weight against uplift than it has. The band may hold one that does not.
                unexamined = min(unexamined, state.lightest + rest)
                found = _settled(truss, [state, truss.state_of(sized.mass, sized.areas)], 0)
        except NoDesign as refusal:
            if math.isinf(ceiling) and state.heaviest > _HEAVIEST_HOPE * least:
                refusal.tried_to = state.heaviest
                raise
            continue
        if found.mass < ceiling:
            best, ceiling = found, found.mass
    return best, unexamined


def _settled(truss: Truss, states: list[State], free_rounds: int) -> Solution:
    """Analyses and sizes in turn, until a design has been sized for the forces that it attracts."""
    for done in range(_MOST_ROUNDS):
        sized = Sizing(truss, states).lightest()
        assert sized is not None
        if (own := truss.state_of(sized.mass, sized.areas)) in states:
            return _passing(_solution(truss, sized, states))
        states = [own] if done < free_rounds else [*states, own]
    raise NoDesign(f"its forces did not settle in {_MOST_ROUNDS} analyses", "Fix some of design.members.")


def as_given(truss: Truss) -> Solution:
    """Sizes that were left out follow the forces, and the forces follow the mass."""
    states, rounds = [in_band(band_of(2 * bare_mass(truss)))], 0
    while True:
        effects, mass, members, sections = truss.analysis.effects(states), 0.0, [], []
        for member in truss.members:
            job = truss.job_of(member, effects)
            if job.design.fasteners is not None:
                # An end that is given has only the lugs that it names.
                job = job.model_copy(update={"shop": job.shop.model_copy(update={"lugs": False})})
            found = truss.workshop.found(job, f"design.members.{member.name}")
            mass += found.candidate.cost * len(member.bars)
            members.append(found)
            sections.append(
                (found.candidate.space.labels["arrangement"], int(found.candidate.values["section"]))
            )
        sized = Sized(mass, members, truss.areas(sections))
        if (own := truss.state_of(mass, sized.areas)) in states:
            return _solution(truss, sized, states)
        rounds += 1
        states = [own] if rounds < _FREE_CHECKS else [*states, own]
