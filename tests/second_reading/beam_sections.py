"""A second reading of plated and welded beams: their properties, seams and stiffeners."""

from itertools import accumulate, pairwise
from math import ceil, hypot, sqrt
from types import SimpleNamespace

from second_reading.axial_rules import flange_at
from second_reading.bending_fixings import toe_weld
from second_reading.bending_rules import shape

import optisteel

SNIPE = 15


def welded(r, lengths, places):
    b, tf, d, tw = (
        r.design[key] for key in ("flange_width", "flange_thickness", "web_depth", "web_thickness")
    )
    be = min(b, 2 * r.outstand(r.fy(max(tf, tw)), True) * tf)
    iz, iy = (be * (d + 2 * tf) ** 3 - (be - tw) * d**3) / 12, (2 * tf * be**3 + d * tw**3) / 12
    bay = max(right - left for left, right in pairwise(sorted({0, *accumulate(lengths), *places})))
    return SimpleNamespace(
        depth=d + 2 * tf, width=b, counted=be, tw=tw, tf=tf, flange=tf, root=tf, d=d,
        area=2 * be * tf + d * tw,
        iz=iz, iy=iy, ze=iz / (d / 2 + tf), zp=be * tf * (d + tf) + tw * d**2 / 4, iw=iy * (d + tf) ** 2 / 4,
        it=(2 * be * tf**3 + d * tw**3) / 3, av=d * tw, thickest=max(tf, tw), outstand=b / 2, channel=False,
        welded=True, plate=[], panel=r.design["panels"] and bay / r.design["panels"], kept=1,
    )  # fmt: skip


def kept(r, area, thickness, fy):
    """The share of a flange that two holes leave (8.2.1.4)."""
    return min(1, (1 - 2 * r.cut * thickness / area) * r.net(fy) / r.direct(fy)) if "gauge" in r.design else 1


def plated(r, s):
    g, b, t = shape(s), r.design["plate_width"], r.design["plate_thickness"]
    lever, g.held = (g.depth + t) / 2, r.design.get("gauge") or min(b, g.width)
    outstand = max((b - g.held) / 2 / t, b / 2 / (t + g.tf))
    g.plate = [(g.held / t, (29.3, 33.5, 42)), (outstand, (8.4, 9.4, 13.6))]
    g.area, g.iz, g.iy = g.area + 2 * b * t, g.iz + 2 * b * t * (lever**2 + t**2 / 12), g.iy + t * b**3 / 6
    g.depth, g.thickest, g.zp = g.depth + 2 * t, max(g.thickest, t), g.zp + 2 * b * t * lever
    g.flange, g.ze = (g.width * g.tf + b * t) / max(b, g.width), g.iz / (g.depth / 2)
    g.it, g.iw = g.it + 2 * b * t**3 / 3, g.iy * (g.depth - g.flange) ** 2 / 4
    g.kept = kept(r, g.width * g.tf + b * t, g.tf + t, r.fy(g.thickest))
    return g


def read_seams(r, s, g, flow):
    """Gives the length over which a plate takes up a force."""
    design, fy = r.design, r.fy(g.thickest)
    b, t = design["plate_width"], design["plate_thickness"]
    r.put("plate-width", g.plate[0][0], r.internal(fy, "weld" in design))
    r.put("plate-outstand", g.plate[1][0], r.outstand(fy, True))
    if weld := design.get("weld"):
        r.weld_sizes("seam", weld, t, g.tf, toe_weld(s) if b > g.width else t - 1.5)
        r.habit("seam-ledge", weld, abs(b - g.width) / 2, "plate_width")
        r.put("seam-weld", flow, 2 * r.fillet(weld))
        return lambda force: force / 2 / r.fillet(weld) + weld
    gauge, pitch, edge = design["gauge"], design["pitch"], design["edge_distance"]
    r.flange_line(s)
    r.put("plate-edge", edge, (b - gauge) / 2)
    r.put("plate-greatest-edge", (b - gauge) / 2, r.greatest_edge(t, fy))
    r.put("seam-gauge", gauge, min(32 * min(t, g.tf), 300))
    r.pitches("seam", pitch, min(t, g.tf))
    plies = [(t, edge, fy), (flange_at(s, gauge / 2), (g.width - gauge) / 2, r.fy(shape(s).thickest))]
    r.fastened("seam", flow * pitch / 2, t + g.tf, plies, pitch=pitch)
    value = r.fastener(plies, 2.5 * r.d, grip=t + g.tf)
    return lambda force: (ceil(force / 2 / value) - 1) * pitch + edge if value else 1e9


def read_welded(r, g, shear, forces, reactions):
    """Gives the shear flow, and the most that a seat presses on each mm of the seams."""
    weld = r.design["weld"]
    r.habit("handling", g.d / 6, g.width, "flange_width")
    r.habit("weld-access", (g.width - g.tw) / 2, g.d, "web_depth")
    r.put("flange-fit", g.tw + 2 * weld, g.width)
    r.weld_sizes("seam", weld, g.tf, g.tw)
    flow = shear * g.counted * g.tf * (g.d + g.tf) / 2 / g.iz
    pressed = [abs(force) / (length + sides * sqrt(3) * g.tf) for _, force, length, sides in forces]
    if g.panel:
        read_stiffeners(r, g, max(map(abs, [*reactions, *(each[1] for each in forces)])))
    return flow, 0 if g.panel else max(pressed, default=0)


def read_seam_weld(cases):
    """Each case is (rules, shear flow, a seat's pressure, line load). The last two are the worst of any."""
    pressed = sum(max(case[i] / case[0].more for case in cases) for i in (2, 3))
    for r, flow, *_ in cases:
        r.put("seam-weld", hypot(flow, pressed * r.more), 2 * r.fillet(r.design["weld"]))


def read_stiffeners(r, g, force):
    b, t, c, d = r.design["stiffener_width"], r.design["stiffener_thickness"], g.panel, g.d
    fy, room = r.fy(max(g.thickest, t)), (g.width - g.tw) / 2
    eps = sqrt(250 / fy)
    r.put("stiffener-outstand", b / t, 14 * eps if r.new else min(12, 256 / sqrt(fy)))
    r.put("stiffener-fit", b, room)
    r.put("stiffener-bearing", force, 2 * (b - SNIPE) * t * r.bearing_stress(fy))
    area, inertia = 2 * b * t + 20 * g.tw**2, t * (2 * b + g.tw) ** 3 / 12
    r.put("stiffener-buckling", force, area * r.buckling(0.7 * d / sqrt(inertia / area), fy))
    sizes = r.job["shop"]["weld_sizes"]
    weld = min((size for size in sizes if size >= r.least_weld(t, g.tw)), default=max(sizes))
    r.put("stiffener-weld", force, 4 * (d - 2 * SNIPE - 2 * weld) * r.fillet(weld))
    r.weld_sizes("stiffener", weld, t, g.tw)
    if r.new:
        thinnest = min(200 * eps, 345 * eps**2)
    else:
        thinnest = min(180, 3200 / sqrt(fy)) if c <= 1.5 * d else min(85, 1344 / sqrt(fy))
    r.put("web-thickness", d / thinnest, g.tw)
    if r.design["panels"] > 1:
        b, t = intermediate_flat(r)
        needed = max(0.75 * r.new, 1.5 * (d / c) ** 2) * d * g.tw**3
        r.put("stiffener-inertia", needed, t * (2 * b + g.tw) ** 3 / 12)
        r.put("web-stiffener-fit", b, room)


def intermediate_flat(r):
    """It has no design key, so its size is read from the bill of materials."""
    parts = optisteel.check({**r.job, "design": r.design}).parts
    return map(float, next(part.size for part in parts if part.name == "web stiffener").split("x"))
