"""The nodes and bars of each type of truss. A point is the complex number x + iy, in mm."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from optisteel.core.errors import InputError
from optisteel.core.units import METRE
from optisteel.elements.kind import Contradicted
from optisteel.projects.trusses.frame import Frame
from optisteel.projects.trusses.job import CUSTOM, MOST_PANELS, TrussJob

_FIXED_PANELS = {"fink": 2, "fan": 3, "compound-fink": 4, "french": 4}
_GLAZING_SLOPE = math.radians(60)
# Of the rise.
_CAMBER = 0.1
# A longer tie across the middle of a Fink truss hangs from the ridge.
_LONGEST_UNHUNG = 4 * METRE

Webs = list[tuple[complex, complex]]


def frames(job: TrussJob, arrangement: str) -> list[Frame]:
    """One for each number of panels that is searched."""
    given = job.design.panels
    if (arrangement == CUSTOM) != (job.nodes is not None):
        raise Contradicted("nodes and bars make a `custom` truss, and span and rise make the other types")
    if arrangement == CUSTOM:
        if given is not None:
            raise Contradicted("design.panels: its panels follow from its nodes")
        return [_own(job)]
    assert job.span and job.rise
    span, rise = job.span * METRE, job.rise * METRE
    if arrangement in _FIXED_PANELS:
        if given not in (None, panels := _FIXED_PANELS[arrangement]):
            raise Contradicted(f"design.panels: it has {panels} along a slope")
        return [_fink(job, arrangement, complex(span / 2, rise), panels)]
    ridge = complex(
        span - rise / math.tan(_GLAZING_SLOPE) if arrangement == "north-light" else span / 2, rise
    )
    if ridge.real < span / 2:
        raise Contradicted("its rise is too great for a north face at 60 degrees")
    spaces = math.ceil(abs(ridge) / (job.purlin_spacing * METRE) - 1e-9)
    counts = {min(max(math.ceil(spaces / each), 2), MOST_PANELS) for each in (1, 2)}
    fewest, *more = [given] if given else sorted(counts)
    found = [_posted(job, arrangement, ridge, span, fewest)]
    # More panels may make the end post too short, which does not rule out fewer.
    with suppress(Contradicted):
        found += [_posted(job, arrangement, ridge, span, panels) for panels in more]
    return found


def _along(end: complex, panels: int) -> list[complex]:
    return [end * place / panels for place in range(panels + 1)]


def _posted(job: TrussJob, arrangement: str, ridge: complex, span: float, panels: int) -> Frame:
    """A post under every node. Pratt's diagonals rise toward the ridge, and the others' fall."""
    top, bottom = _along(ridge, panels), _along(ridge.real, panels)
    outer, inner = (bottom, top) if arrangement == "pratt" else (top, bottom)
    webs: Webs = []
    for place in range(1, panels + 1):
        webs += [(outer[place - 1], inner[place])] * (place > 1) + [(bottom[place], top[place])]
    if arrangement == "north-light":
        return _frame(job, arrangement, panels, [*top, span], [*bottom, span], webs)
    return _mirrored(job, arrangement, top, bottom, webs)


def _fink(job: TrussJob, arrangement: str, ridge: complex, panels: int) -> Frame:
    """Each half is trussed from one foot, square to the middle of its rafter."""
    top, camber = _along(ridge, panels), _CAMBER * ridge.imag * (arrangement == "french")
    foot = ridge / 2 - 1j * ridge * (ridge.imag / 2 - camber) / ridge.real
    if foot.real > 0.9 * ridge.real:
        raise Contradicted("its rise is too great: the two halves would meet")
    if panels == 4:
        low, high = foot / 2, (foot + ridge) / 2
        bottom = [0j, low, foot]
        webs = [(top[1], low), (low, top[2]), (top[2], foot), (top[2], high), (top[3], high)]
        webs += [(foot, high), (high, ridge)]
    else:
        bottom, webs = [0j, foot], [(foot, node) for node in top[1:]]
    if 2 * (ridge.real - foot.real) > _LONGEST_UNHUNG:
        bottom.append(complex(ridge.real, camber))
        webs.append((bottom[-1], ridge))
    return _mirrored(job, arrangement, top, bottom, webs)


def _mirrored(
    job: TrussJob, arrangement: str, top: list[complex], bottom: list[complex], webs: Webs
) -> Frame:
    def image(point: complex) -> complex:
        return 2 * top[-1].real - point.conjugate()

    upper, lower = ([*chord, *map(image, reversed(chord))] for chord in (top, bottom))
    webs = webs + [(image(start), image(end)) for start, end in webs]
    return _frame(job, arrangement, len(top) - 1, upper, lower, webs)


def _frame(
    job: TrussJob,
    arrangement: str,
    panels: int,
    top: Sequence[complex],
    bottom: Sequence[complex],
    webs: Webs,
) -> Frame:
    nodes: list[complex] = []

    def node(point: complex) -> int:
        if not any(abs(point - each) < 1e-3 for each in nodes):
            nodes.append(complex(point))
        return next(place for place, each in enumerate(nodes) if abs(point - each) < 1e-3)

    upper, lower = (list(dict.fromkeys(map(node, chord))) for chord in (top, bottom))
    pairs = [*pairwise(upper), *pairwise(lower), *((node(start), node(end)) for start, end in webs)]
    bars = list(dict.fromkeys((min(pair), max(pair)) for pair in pairs))
    return Frame(job, arrangement, panels, nodes, bars, upper, lower)


def _own(job: TrussJob) -> Frame:
    assert job.nodes and job.bars and job.top_chord and job.bottom_chord
    nodes = [complex(*place) * METRE for place in job.nodes]
    bars = [(min(pair) - 1, max(pair) - 1) for pair in job.bars]
    top, bottom = ([node - 1 for node in chord] for chord in (job.top_chord, job.bottom_chord))
    if fault := next(_faults(nodes, bars, {"top_chord": top, "bottom_chord": bottom}), None):
        raise InputError(fault)
    return Frame(job, CUSTOM, None, nodes, bars, top, bottom)


def _faults(nodes: list[complex], bars: list[tuple[int, int]], chords: dict[str, list[int]]) -> Iterator[str]:
    for key, used in {"bars": [node for bar in bars for node in bar], **chords}.items():
        if max(used) >= len(nodes):
            yield f"{key}: there is no node {max(used) + 1}."
    for place, (start, end) in enumerate(bars):
        if start == end or (start, end) in bars[:place]:
            yield f"bars: [{start + 1}, {end + 1}] joins a node to itself, or is given twice."
    for key, chord in chords.items():
        if len(chord) < 2 or any(nodes[end].real <= nodes[start].real for start, end in pairwise(chord)):
            yield f"{key}: give two or more nodes, from left to right."
        for pair in pairwise(chord):
            if tuple(sorted(pair)) not in bars:
                yield f"{key}: no bar joins nodes {pair[0] + 1} and {pair[1] + 1}."
    if set(pairwise(chords["top_chord"])) & set(pairwise(chords["bottom_chord"])):
        yield "top_chord and bottom_chord share a bar."
