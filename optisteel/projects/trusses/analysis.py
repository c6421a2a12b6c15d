"""The loads at the joints, their combinations, and what they do to the bars and the shoes."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from optisteel.codes import bases, beams, loads, trusses
from optisteel.codes.common import E
from optisteel.core.units import GRAVITY, KN, KNM, METRE
from optisteel.projects.trusses.roof import WIND_WAYS, Roof
from optisteel.search.program import Floats

# Of the roof's bracing, kN/m2 on plan.
BRACING = 0.015
# The truss's own mass counts as anything in a band this wide, so that iterating on it ends exactly.
_BAND = 1.1
_MPA = 1e-3
# The rows of a table of loads; the winds follow. The own weight is that of one kg.
_DEAD, _OWN, _LIVE, _WIND = range(4)
_WINDS = 2 * len(WIND_WAYS)


class State(NamedTuple):
    """What the forces depend on. `areas` is None where they make no difference, or are not yet known."""

    lightest: float
    heaviest: float
    areas: tuple[float, ...] | None = None


def band_of(mass: float) -> int:
    return math.floor(math.log(max(mass, 1), _BAND))


def in_band(band: int, areas: tuple[float, ...] | None = None) -> State:
    return State(_BAND**band, _BAND ** (band + 1), areas)


class Combination(NamedTuple):
    name: str
    factors: Floats
    has_wind: bool


class Effects(NamedTuple):
    """A row for each combination in each state, and for each end of the bars if they differ. kN and kNm."""

    combinations: list[Combination]
    tensions: Floats
    moments: Floats
    # Of the hinge and the slide.
    upward: Floats
    sideways: Floats


def _combination(dead: float, live: float, wind: float = 0, way: int = 0) -> Combination:
    factors = np.zeros(_WIND + _WINDS)
    factors[[_DEAD, _OWN, _LIVE, _WIND + way]] = dead, dead, live, wind
    terms = ((dead, "DL"), (live, "LL"), (wind, f"WL{way + 1}"))
    name = " + ".join(load if factor == 1 else f"{factor:g} {load}" for factor, load in terms if factor)
    return Combination(name, factors, bool(wind))


def combinations(code: str) -> list[Combination]:
    rules = loads.RULES[code]
    gravity = [_combination(*factors) for factors in rules.gravity_factors(False)]
    return gravity + [_combination(*each, way) for each in rules.lateral_factors() for way in range(_WINDS)]


def _in_service(code: str) -> Iterator[Combination]:
    dead, together = float(beams.RULES[code].DEAD_LOAD_DEFLECTS), bases.RULES[code].service_factor(True)
    yield _combination(dead, 1)
    for way in range(_WINDS):
        yield from (_combination(dead, 0, 1, way), _combination(dead, together, together, way))


class Sag(NamedTuple):
    """The greatest movement of a joint up or down. It is the sum over the bars of `work` / area."""

    size: float
    work: Floats
    node: int
    case: str


class Analysis:
    def __init__(self, roof: Roof, purlin_masses: Sequence[float]) -> None:
        """With the mass of one purlin on each slope."""
        self.roof, self.frame, job = roof, roof.frame, roof.job
        self.combinations, self._service = combinations(job.code), list(_in_service(job.code))
        self.sag_limit = self.frame.span / (job.deflection_limit or trusses.DEFLECTION_LIMITS[job.code])
        self.loads = np.zeros((_WIND + _WINDS, len(self.frame.nodes)), dtype=complex)
        self._moments = np.zeros((len(self.loads), len(self.frame.bars)))
        self._drags = np.zeros_like(self._moments)
        for ends, length in zip(self.frame.bars, self.frame.lengths, strict=True):
            self.loads[_OWN, list(ends)] -= 0.5j * GRAVITY * length / self.frame.lengths.sum()
        for place, mass in enumerate(purlin_masses):
            self._load_slope(place, GRAVITY * mass)

    def _load_slope(self, place: int, purlin: float) -> None:
        roof, frame, slope = self.roof, self.frame, self.roof.slopes[place]
        width, winds = roof.job.spacing * METRE, roof.wind_pressure * np.array(roof.net_coefficients(slope))
        self.loads[_DEAD, [slope.nodes[0], slope.nodes[-1]]] -= 0.5j * purlin
        for bar, (left, right) in zip(slope.bars, pairwise(slope.nodes), strict=True):
            along, spaces = frame.nodes[right] - frame.nodes[left], frame.purlin_spaces(bar)
            dead = (roof.dead * abs(along) + BRACING * along.real) * _MPA * width + spaces * purlin
            live = roof.imposed(slope) * along.real * _MPA * width
            whole = -1j * np.array([dead, 0, live, *(winds * along * _MPA * width)])
            self.loads[:, [left, right]] += whole[:, None] / 2
            # Purlins between the joints bend the panel, which is taken as simply supported.
            self._moments[:, bar] = (whole * along.conjugate()).imag * (spaces**2 // 4) / (2 * spaces**2)
            # They also push along it, so that the force at each end differs from the mean by this.
            self._drags[:, bar] = (whole * along.conjugate()).real / abs(along) * (spaces - 1) / (2 * spaces)

    def _factors(self, cases: Sequence[Combination], mass: float) -> Floats:
        factors = np.array([case.factors for case in cases])
        factors[:, _OWN] *= mass
        return factors

    def _influence(self, state: State) -> Floats:
        return self.frame.influence(None if state.areas is None else np.array(state.areas))

    def effects(self, states: Sequence[State]) -> Effects:
        """At both ends of each state's band, between which every force is linear."""
        rows, ends = [], (1, -1) if self._drags.any() else (0,)
        for state in states:
            influence = self._influence(state)
            for mass in state[:2]:
                factors = self._factors(self.combinations, mass)
                nodal = np.matmul(factors, self.loads)
                held = self.frame.reactions(nodal) / KN
                mean, drags = nodal.view(float) @ influence.T / KN, factors @ self._drags / KN
                moments = np.abs(factors @ self._moments) / KNM
                rows += [(mean + end * drags, moments, held.imag, np.abs(held.real)) for end in ends]
        return Effects(self.combinations * len(rows), *map(np.concatenate, zip(*rows, strict=True)))

    def least_effects(self, state: State) -> Effects:
        """Bar forces that no own weight within the band can lessen."""
        whole = self.effects([state])
        light, heavy = np.split(whole.tensions, 2)
        least = np.where(light * heavy > 0, np.sign(light) * np.minimum(abs(light), abs(heavy)), 0)
        # Less tension can make bending worse, so only a bar that is compressed keeps its moment.
        moments = np.where(least < 0, whole.moments[: len(least)], 0)
        return whole._replace(combinations=whole.combinations[: len(least)], tensions=least, moments=moments)

    def sag(self, states: Sequence[State], areas: Floats) -> Sag:
        """By virtual work, with a unit load at each joint in turn."""
        sags = []
        for state in states:
            influence = self._influence(state)
            virtual = influence[:, 1::2] * self.frame.lengths[:, None] / E
            for mass in state[:2]:
                tensions = (self._factors(self._service, mass) @ self.loads).view(float) @ influence.T
                moves = (tensions / areas) @ virtual
                case, node = np.unravel_index(np.abs(moves).argmax(), moves.shape)
                work = np.sign(moves[case, node]) * tensions[case] * virtual[:, node]
                sags.append(Sag(float(abs(moves[case, node])), work, int(node), self._service[case].name))
        return max(sags, key=lambda sag: sag.size)
