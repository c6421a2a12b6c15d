"""What a base needs to know of its column, from docs/bases.md and docs/columns.md.

x runs from the centre along the depth, and y along the width.
"""

from dataclasses import dataclass, replace
from itertools import pairwise
from math import pi, sqrt
from types import SimpleNamespace

from second_reading.axial_rules import flange_at

from optisteel import section


@dataclass
class Column:
    # Rectangles (least x, greatest x, least y, greatest y) in one quarter: web, flange, and any plate.
    steel: list
    # The moment on a unit width of plate inside the outline, under unit pressure.
    inside: float
    # Of one flange, each (length, x, wall).
    flange_welds: list
    # Of all the webs, each (length, the x of its middle, wall).
    web_welds: list
    # From a flange's root to its toe, and its thickness there.
    outstand: float = 0
    toe: float = 0
    round: bool = False

    def __post_init__(self):
        web, flange, outer = *self.steel[:2], self.steel[-1]
        self.depth, self.width = 2 * outer[1], 2 * max(each[3] for each in self.steel)
        self.waist, self.between = 2 * web[3], 2 * flange[0]
        self.gap, self.face = 2 * outer[2], 2 * outer[3]
        self.plies = [each[1] - each[0] for each in self.steel[1:]]
        self.flange = max(self.plies)


def column_of(job):
    given = job["column"]
    if isinstance(given, str):
        given = {"job": job, "design": {"section": given}}
    design = given["design"]
    name = design.get("arrangement")
    if "section" in design:
        s = section(design["section"], given["job"]["catalogue"])
    else:
        tf, tw = design["flange_thickness"], design["web_thickness"]
        s = SimpleNamespace(
            depth_mm=design["web_depth"] + 2 * tf, width_mm=design["flange_width"], flange_mm=tf, web_mm=tw,
            root_radius_mm=tw, flange_slope_deg=90, shape="tube" if name == "welded-box" else "i",
            is_round=False,
        )  # fmt: skip
    if s.shape == "tube":
        return box(s)
    inward = name in ("channels-toe-to-toe", "four-angles")
    bare = (toes_in if inward else toes_out)(s, design.get("spacing", 0))
    return plated(bare, design["plate_width"], design["plate_thickness"]) if "plate_width" in design else bare


def box(s):
    x, y, tf, tw = s.depth_mm / 2, s.width_mm / 2, s.flange_mm, s.web_mm
    steel, span = [(0, x, y - tw, y), (x - tf, x, 0, y)], 2 * min(x - tf, y - tw)
    return Column(steel, span**2 / 8, [(2 * y, x, tf)], [(2 * x, 0, tw)] * 2, round=s.is_round)


def toes_out(s, spacing):
    """One I, two of them, or two channels back to back. Only the outer bays can be reached."""
    x, y, b, tf, tw, root = s.depth_mm / 2, spacing / 2, s.width_mm, s.flange_mm, s.web_mm, s.root_radius_mm
    is_i = s.shape == "i"
    web = (max(0, y - tw / 2), y + tw / 2) if is_i else (y, y + tw)
    flange = (max(0, y - b / 2), y + b / 2) if is_i else (y, y + b)
    outstand = flange[1] - web[1] - root
    return Column(
        [(0, x, *web), (x - tf, x, *flange)],
        max((2 * web[0]) ** 2 / 8, 2 * x * 2 * (flange[1] - y) / 32),
        [(2 * (flange[1] - flange[0]), x, tf), (2 * outstand, x - tf, tf)],
        [(2 * (x - tf - root), 0, tw)] * 2,
        outstand,
        flange_at(s, flange[1] - y),
    )


def toes_in(s, spacing):
    y, b, tf, tw = spacing / 2, s.width_mm, s.flange_mm, s.web_mm
    x, inner = (y, y - b) if s.shape == "angle" else (s.depth_mm / 2, 0)
    webs = [(b, x - b / 2, tw)] * 4 if s.shape == "angle" else [(2 * x, 0, tw)] * 2
    steel = [(inner, x, y - tw, y), (x - tf, x, y - b, y)]
    outstand = b - tw - s.root_radius_mm
    return Column(steel, (spacing - 2 * tw) ** 2 / 8, [(2 * b, x, tf)], webs, outstand, flange_at(s, b))


def plated(bare, b, t):
    x, clear = bare.depth / 2, 2 * bare.steel[0][2]
    return replace(
        bare,
        steel=[*bare.steel, (x, x + t, 0, b / 2)],
        inside=max(min(clear, 2 * x) ** 2 / 8, 2 * (x + t) * (max(b, bare.width) - clear) / 32),
        flange_welds=[(b, x + t, t), bare.flange_welds[1]],
        outstand=bare.outstand - max(0, bare.width - b) / 2,
    )


def weld_group(c, s):
    """Leg times length of the flanges' welds and of the webs', and the second moment of them all."""
    if c.round:
        half = pi * c.depth / 2 * min(s, c.flange)
        return half, half, half * c.depth**2 / 4
    flanges = [(2 * length * min(s, wall), x * x) for length, x, wall in c.flange_welds]
    webs = [(length * min(s, wall), x * x + length**2 / 12) for length, x, wall in c.web_welds]
    inertia = sum(area * square for area, square in flanges + webs)
    return sum(area for area, _ in flanges), sum(area for area, _ in webs), inertia


def sides(c):
    """From which the projections are measured."""
    return [side / (sqrt(2) if c.round else 1) for side in (c.depth, c.width)]


def area_within(c, reach, length, width):
    """Of the plate that lies within `reach` of the steel, with square corners."""
    if c.round:
        outer, inner = min(length, width, c.depth + 2 * reach), max(0, c.between - 2 * reach)
        return pi / 4 * (outer**2 - inner**2)
    grown = [
        (max(0, a - reach), min(length / 2, b + reach), max(0, p - reach), min(width / 2, q + reach))
        for a, b, p, q in c.steel
    ]
    xs, ys = (sorted({each[i + j] for each in grown for j in (0, 1)}) for i in (0, 2))
    return 4 * sum(
        (x1 - x0) * (y1 - y0)
        for x0, x1 in pairwise(xs)
        for y0, y1 in pairwise(ys)
        if any(a <= x0 and x1 <= b and p <= y0 and y1 <= q for a, b, p, q in grown)
    )
