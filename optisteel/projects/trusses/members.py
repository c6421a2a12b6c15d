"""Which bars of a frame are made alike, and how far apart each is held sideways."""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import combinations

from optisteel.core.units import METRE
from optisteel.projects.trusses.frame import STRAIGHT, Frame


@dataclass(frozen=True)
class Member:
    """Mirror images, or a chord's panels of one length."""

    name: str
    bars: tuple[int, ...]
    length: float
    # Between restraints out of the plane.
    length_y: float
    is_chord: bool


def grouped(frame: Frame) -> list[list[Member]]:
    """The members that share one section: each chord's, then each straight run of web with its image."""
    runners = min((frame.job.runner_spacing or 0) * METRE, frame.span)
    rafters = {bar: frame.lengths[bar] / frame.purlin_spaces(bar) for bar in frame.rafters}
    ties = {bar: max(frame.lengths[bar], runners) for bar in frame.ties}
    webs: dict[Hashable, dict[int, float]] = {}
    for run in _web_runs(frame):
        webs.setdefault(_outline(frame, run), {}).update(dict.fromkeys(run, frame.lengths[run].sum()))
    return [
        _members(frame, "rafter", rafters, is_chord=True),
        _members(frame, "tie", ties, is_chord=True),
        *(_members(frame, f"web-{n}", unheld, is_chord=False) for n, unheld in enumerate(webs.values(), 1)),
    ]


def _members(frame: Frame, name: str, unheld: dict[int, float], is_chord: bool) -> list[Member]:
    alike: dict[tuple[float, float], list[int]] = {}
    for bar, length_y in unheld.items():
        alike.setdefault((float(round(frame.lengths[bar])), float(round(length_y))), []).append(bar)
    return [
        Member(name if number == 1 else f"{name}-{number}", tuple(bars), *lengths, is_chord)
        for number, (lengths, bars) in enumerate(alike.items(), 1)
    ]


def _web_runs(frame: Frame) -> list[list[int]]:
    """Bars in line through an inner node buckle sideways as one."""
    runs = {bar: [bar] for bar in range(len(frame.bars)) if bar not in {*frame.rafters, *frame.ties}}
    for node in frame.inner_nodes:
        for first, second in combinations([bar for bar in runs if node in frame.bars[bar]], 2):
            turn = frame.vectors[first] / frame.vectors[second]
            if abs(turn.imag) < STRAIGHT * abs(turn):
                joined = sorted({*runs[first], *runs[second]})
                runs.update(dict.fromkeys(joined, joined))
    return [run for bar, run in runs.items() if bar == run[0]]


def _outline(frame: Frame, run: list[int]) -> Hashable:
    """The same for a run and its mirror image."""
    middle = frame.nodes[frame.bottom[0]].real + frame.span / 2
    ends = frame.nodes[[node for bar in run for node in frame.bars[bar]]] - middle
    return min(tuple(sorted((round(way * at.real), round(at.imag)) for at in ends)) for way in (1, -1))
