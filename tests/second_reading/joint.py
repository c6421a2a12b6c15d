"""Joints between plates, from the rules and docs/joints.md."""

from itertools import pairwise
from math import hypot, inf

from second_reading.connection_loads import over_cases
from second_reading.connection_rules import Fastener, Steel, over


def checker(job, design):
    return over_cases(job, design, read_case)


def read_case(job, design):
    steel, force, width = Steel(job), job["load"] * 1e3, job["width"]
    thin, thick = sorted(job["thickness"])
    plates = {"plate": thin} | ({"thicker-plate": thick} if thick > thin else {})
    model = butt if design["arrangement"] == "butt-weld" else welded if "weld" in design else fastened
    strengths, ratios = model(steel, design, plates, width, force > 0)
    if force < 0:
        strengths |= {f"{name}-compression": width * t * steel.direct(t) for name, t in plates.items()}
    if steel.new and job["rules"]["minimum_force"]:
        squashed = (width * t * steel.direct(t) for t in plates.values())
        whole = min([*squashed, *unholed(steel, plates, width, force > 0).values()])
        ratios["minimum-force"] = over(0.3 * whole, min(strengths.values()))
    return ratios | {name: over(abs(force), strength) for name, strength in strengths.items()}


def unholed(steel, plates, width, tension):
    return {
        f"{name}-tension": steel.tension(width * t, width * t, t) for name, t in plates.items() if tension
    }


def butt(steel, design, plates, width, tension):
    t = plates["plate"]
    site = (1.1 / 1.5 if steel.new else 0.8) if steel.job["site"] else 1
    stress = steel.direct(max(plates.values())) * site * steel.more_joint / steel.more
    return {"weld": width * t * stress} | unholed(steel, plates, width, tension), {}


def welded(steel, design, plates, width, tension):
    s, lap, thin, thick = design["weld"], design["lap_length"], plates["plate"], max(plates.values())
    strengths = unholed(steel, plates, width, tension)
    if design["arrangement"] == "lap":
        strengths["weld"] = 2 * (width - 2 * s) * steel.fillet(s)
        t, run = thin, width - 2 * s
    else:
        covers = 1 + (design["arrangement"] == "double-cover")
        t, b, pack = design["cover_thickness"], design["cover_width"], (thick - thin) * (covers - 1)
        run = b + 2 * (lap - s)
        strengths["weld"] = covers * steel.fillet(s, lap) / hypot(1 / run, 3 * pack / lap**2)
        if tension:
            strengths["cover-tension"] = covers * steel.tension(b * t, b * t, t)
            for name, own in plates.items():
                strengths[f"{name}-block-shear"] = min(
                    steel.block(faces * lap, faces * lap, across, across, own)
                    for faces, across in ((2, b), (1, (b + width) / 2))
                )
        else:
            strengths["cover-compression"] = covers * b * t * steel.strut(min(2 * lap, b / 2), t)
    ratios = {
        "joint-least-weld": max(steel.least_weld(t, thick), steel.least_weld(t, thin)) / s,
        "joint-greatest-weld": s / min(t - 1.5, thin),
        "lap-length": steel.least_lap(min(t, thin)) / lap,
        "weld-length": over(4 * s, run),
    }
    if design["arrangement"] != "lap":
        ratios["weld-room"] = (b + 2 * (s + 5 + (s + 5 if pack >= max(6, s + 1.5) else pack))) / width
    if design["arrangement"] == "single-cover":
        ratios["cover-thickness"] = thin / t
    if steel.new:
        ratios["end-throat"] = 0.5 * t / (0.7 * s)
    return strengths, ratios


def row_counts(design):
    """From the butt."""
    rows, full = design["rows"], design["per_row"]
    if design["pattern"] != "diamond":
        return [full - (design["pattern"] == "staggered") * (row % 2) for row in range(rows)]
    if design["arrangement"] == "lap":
        taper = min(full - 1, (rows - 1) // 2)
        return [full - max(0, taper - min(row, rows - 1 - row)) for row in range(rows)]
    taper = min(full - 1, rows - 1)
    return [full - max(0, taper - (rows - 1 - row)) for row in range(rows)]


def paths(holes, cut, ends=None):
    """The width lost and the share of the force on every path, or those between two holes.

    The force arrives at x = 0.
    """

    def ahead(low, high, x0, slope=0):
        return sum(low < y <= high and x < x0 + (slope and slope * (y - low)) - 1e-6 for x, y in holes)

    losses = {}
    for x, y in sorted(holes, key=lambda hole: hole[1]):
        worst = {ahead(-inf, y, x): cut} if not ends or (x, y) == ends[0] else {}
        for (x0, y0), before in losses.items():
            if y - y0 > 1e-6 and before:
                more, step = ahead(y0, y, x0, (x - x0) / (y - y0)), cut - (x - x0) ** 2 / (4 * (y - y0))
                for count, loss in before.items():
                    worst[count + more] = max(loss + step, worst.get(count + more, -inf))
        losses[x, y] = worst
    return [
        (loss, 1 - (count + ahead(y, inf, x)) / len(holes))
        for x, y in (ends[1:] if ends else holes)
        for count, loss in losses[x, y].items()
    ]


def blocks(steel, holes, width, cut, end, t, zigzag):
    """The force arrives at x = 0, and the part ends beyond the last row."""
    outer = max(y for _, y in holes)
    line = [x for x, y in holes if y == outer]
    along, edge = max(x for x, _ in holes) + end - min(line), width / 2 - outer
    net = along - (len(line) - 0.5) * cut
    strips = steel.block(2 * along, 2 * net, 2 * edge, 2 * edge - cut, t)
    options = [strips * max(1, len(holes) / (2 * len(line)))]
    for loss, share in paths(holes, cut, [(min(line), -outer), (min(line), outer)]) + zigzag:
        middle = 2 * outer - loss + cut
        options.append(steel.block(2 * along, 2 * net, 2 * outer, middle, t) / share)
        options.append(steel.block(along, net, 2 * outer + edge, middle + edge - cut / 2, t) / share)
    return min(options)


def fastened(steel, design, plates, width, tension):
    bolt, counts = Fastener(steel, design["diameter"]), row_counts(design)
    d, p, g, end = bolt.d, design["pitch"], design["gauge"], design["end_distance"]
    rows, full, chain = design["rows"], design["per_row"], design["pattern"] == "chain"
    covers = ["lap", "single-cover", "double-cover"].index(design["arrangement"])
    thin, thick, cover = plates["plate"], max(plates.values()), design.get("cover_thickness")
    from_butt = [(row * p, (i - (n - 1) / 2) * g) for row, n in enumerate(counts) for i in range(n)]
    from_tip = [((rows - 1) * p - x, y) for x, y in from_butt]
    edge, grip = (width - (full - 1) * g) / 2, thick + (covers * cover if covers else thin)
    thinnest = min(cover or thin, thin)
    nearest = p if chain else min(hypot(p, g / 2), 2 * p)
    if any(a == b for a, b in pairwise(counts)):
        nearest = p
    spacing = nearest if rows > 1 else inf
    value = min(
        bolt.shear(max(covers, 1), (rows - 1) * p, grip, (thick - thin) * (covers == 2)),
        *(bolt.bearing(t, end, spacing) for t in plates.values()),
        covers * bolt.bearing(cover, end, spacing) if covers else inf,
    )
    strengths = {"fasteners": sum(counts) * value}
    parts = {name: (t, 1, from_tip) for name, t in plates.items()}
    if covers:
        parts["cover"] = (cover, covers, from_butt)
    elif thick > thin or design["pattern"] == "staggered":
        parts["thicker-plate" if thick > thin else "other-plate"] = (thick, 1, from_butt)
    line_pitch = p if chain else 2 * p
    for name, (t, count, holes) in parts.items():
        if tension:
            zigzag = [] if chain else [((2 * full - 1) * bolt.cut - (full - 1) * p * p / g, 1)]
            net = min((width - loss) / share for loss, share in paths(holes, bolt.cut) + zigzag)
            strengths[f"{name}-tension"] = count * steel.tension(width * t, net * t, t)
            strengths[f"{name}-block-shear"] = count * blocks(steel, holes, width, bolt.cut, end, t, zigzag)
        elif name == "cover":
            strengths["cover-compression"] = count * width * t * steel.strut(max(2 * end, p), t)
    along = min((16 if tension else 12) * thinnest, 200, 100 + 4 * thinnest)
    if not chain and g / 2 <= 75:
        along = min(1.5 * along, 32 * thinnest, 300)
    ratios = {
        "least-gauge": over(2.5 * d, g) * (full > 1) if g else 0,
        "greatest-gauge": g * (full > 1) / min(32 * thinnest, 300),
        "edge-distance": over(bolt.edge(), edge),
        "greatest-edge": edge / steel.greatest_edge(thinnest),
        "end-distance": bolt.edge() / end,
        "greatest-end": end / steel.greatest_edge(thinnest),
        "least-pitch": 2.5 * d / nearest,
        "greatest-pitch": line_pitch * (rows > 1) / along,
        "grip": grip / (8 * d),
    }
    if chain:
        ratios["two-fasteners"] = 2 / sum(counts)
    else:
        ratios["pattern-rows"] = (3 if design["pattern"] == "diamond" and not covers else 2) / rows
        ratios["pattern-width"] = 2 / full
    if covers == 1:
        ratios["cover-thickness"] = thin / cover
    return strengths, ratios
