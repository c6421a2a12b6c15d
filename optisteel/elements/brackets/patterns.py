"""Where the fasteners are: a grid about the support's centre line, or the user's own list."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from optisteel.codes import common
from optisteel.codes.joints import STAGGERED_GAUGE, STAGGERED_PITCH
from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Num
from optisteel.elements.brackets.bracket import Bracket
from optisteel.elements.brackets.group import Group, worst_point
from optisteel.elements.fasteners import Fastener, Ply
from optisteel.elements.groups import line_spread
from optisteel.elements.plates import Holes
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

_ROWS = np.arange(2.0, 13)
_NO_NEIGHBOUR = 1e4


class Pattern(NamedTuple):
    group: Group
    # Between the closest two fasteners.
    closest: Mm
    # Up the plate and across it. Zero where there is no such neighbour.
    pitch: Mm
    gauge: Mm
    # From the support's centre line.
    innermost: Mm
    outermost: Mm
    # On the weakest vertical section. Their size is the fastener's to give.
    holes: Holes
    # The most fasteners in one row on one side of the centre line.
    abreast: Num


def choose_count(draft: Draft, key: str, counts: Num = _ROWS) -> Num:
    if draft.is_fixed(key):
        counts = np.array([draft.fixed_or(key, None)])
    return draft.choose(key, Stock(counts, f"{counts[0]:g} to {counts[-1]:g}"))


def choose_pitch(draft: Draft, bracket: Bracket, fastener: Fastener, thinner: Mm) -> Mm:
    least, most = common.least_pitch(fastener.diameter), common.greatest_compression_pitch(thinner)
    pitches = bracket.steps(least, most, "from the least pitch to the greatest")
    return draft.choose("pitch", pitches, optional=bracket.job.design.rows == 1)


def grid(rows: Num, per_row: Num, pitch: Mm, gauge: Mm) -> Pattern:
    rows, per_row = step("nr", rows, "", "rows"), step("nc", per_row, "", "fasteners in a row")
    pitch, gauge = step("p", pitch, "mm", "pitch"), step("g", gauge, "mm", "gauge")
    depth, half_width = (rows - 1) * pitch, (per_row - 1) * gauge / 2
    spread = line_spread(rows, pitch)
    polar = step("Sr2", per_row * spread + rows * line_spread(per_row, gauge), "mm2", "sum of r squared")
    one_side = rows * gauge * (plain(per_row) ** 2 // 4 / 2)
    count = step("n", rows * per_row, "", "fasteners")
    return Pattern(
        Group(count, 0.0, polar, half_width, depth / 2, one_side, 0 - half_width, half_width, depth),
        np.minimum(np.where(rows > 1, pitch, _NO_NEIGHBOUR), np.where(per_row > 1, gauge, _NO_NEIGHBOUR)),
        np.where(rows > 1, pitch, 0),
        np.where(per_row > 1, gauge, 0),
        np.where(plain(per_row) % 2 == 0, gauge / 2, 0),
        half_width,
        Holes(rows, spread=spread),
        np.ceil(plain(per_row) / 2),
    )


def listed(positions: list[list[float]], load_line: float) -> Pattern:
    across, up = np.array(positions).T
    x, y = across - across.mean(), up - up.mean()
    polar = np.sum(x**2 + y**2)
    worst = worst_point(x, y, 1 / len(x), (load_line - across.mean()) / polar)
    group = Group(
        step("n", len(x), "", "fasteners"),
        across.mean(),
        step("Sr2", polar, "mm2", "sum of r squared"),
        x[worst],
        y[worst],
        x[x > 0].sum(),
        across.min(),
        across.max(),
        np.ptp(y),
    )
    gaps = np.hypot(x - x[:, None], y - y[:, None])
    nearest = np.where(gaps > 0, gaps, np.inf).min(axis=0)
    # Staggered holes count in full on one section, until they are a whole spacing apart across it.
    offsets = x - x[:, None]
    together = (offsets > -1e-6) & (offsets < nearest.min() - 1e-6)
    level = y - (y.max() + y.min()) / 2
    spread = step("Sy2", (together @ level**2).max(), "mm2", "sum of y squared, of the holes on one section")
    imbalance = step("Sy", np.abs(together @ level).max().round(6), "mm", "sum of their y")
    return Pattern(
        group,
        step("p", nearest.min(), "mm", "closest spacing"),
        _widest_pitch(across, up),
        max(nearest.max(), np.diff(np.unique(across)).max(initial=0)),
        np.abs(across).min(),
        np.abs(across).max(),
        Holes(together.sum(axis=1).max(), spread=spread, imbalance=imbalance),
        max(1, ((np.abs(y - y[:, None]) < nearest.min() - 1e-6) & (across > 0)).sum(axis=1).max()),
    )


def _widest_pitch(across: Mm, up: Mm) -> Mm:
    """Between two levels, or along one line. A gap in a staggered line counts for less."""
    gaps = [np.diff(np.unique(up)).max(initial=0)]
    for line in np.unique(across):
        beside = up[np.abs(across - line) <= STAGGERED_GAUGE]
        for low, high in pairwise(np.sort(up[across == line])):
            is_staggered = np.any((low < beside) & (beside < high))
            gaps.append((high - low) / (STAGGERED_PITCH if is_staggered else 1))
    return max(gaps)


def edge_distance(draft: Draft, fastener: Fastener) -> Mm:
    return step("e", draft.derive("edge_distance", fastener.usual_edge), "mm", "edge distance")


def plate_depth(draft: Draft, bracket: Bracket, span: Mm, edge: Mm) -> tuple[Mm, Mm]:
    """The depth of a plate whose outer rows are `span` apart, and the end distance that it leaves."""
    depth = draft.derive("plate_depth", bracket.rounded_up(span + 2 * edge))
    depth = step("D", depth, "mm", "depth of the plate")
    return depth, step("e_end", (depth - span) / 2, "mm", "end distance")


def support_plies(bracket: Bracket, pattern: Pattern) -> list[Ply]:
    return [bracket.support.ply(pattern.outermost)] if bracket.support else []


def spacing_checks(
    bracket: Bracket, fastener: Fastener, pattern: Pattern, thickness: Mm, edge: Mm, end: Mm
) -> Iterator[Check]:
    code, thinner = bracket.code, np.minimum(thickness, bracket.backing(thickness))
    yield code.limit("fastener-count", "bracket-group", "At least two fasteners", 2, pattern.group.size, "")
    least = common.least_pitch(fastener.diameter)
    yield code.limit("least-pitch", "least-pitch", "Least pitch and gauge", least, pattern.closest)
    most = common.greatest_compression_pitch(thinner)
    yield code.limit("greatest-pitch", "greatest-pitch", "Greatest pitch", pattern.pitch, most)
    most = common.greatest_fastener_spacing(thinner)
    yield code.limit("greatest-gauge", "greatest-pitch", "Greatest gauge", pattern.gauge, most)
    title = "Edge and end distance of the plate"
    yield code.limit("edge-distance", "edge-distance", title, fastener.least_edge, np.minimum(edge, end))
    most = code.fasteners.greatest_edge(thickness, bracket.steel.fy(thickness))
    yield code.limit("greatest-edge", "greatest-edge", "Greatest edge distance", np.maximum(edge, end), most)
    if bracket.support:
        yield from bracket.support.fit_checks(code, fastener, pattern.innermost, pattern.outermost)
