"""Brackets, from the rules and docs/brackets.md. A grid or a pattern is read as the list that it makes."""

from itertools import pairwise
from math import ceil, dist, hypot, inf, pi, sqrt
from statistics import fmean

from second_reading.connection_loads import over_cases
from second_reading.connection_rules import ROOT3, E, Fastener, G, Steel, chi, flange_at, merchant, over

NO_HOLES = (0, 0, 0)


def checker(job, design):
    return over_cases(job, design, read_case)


def read_case(job, design):
    steel, load, e = Steel(job), abs(job["load"]) * 1e3, job["eccentricity"]
    support = steel.section(job["support"]) if job.get("support") else None
    model = fastened if "diameter" in design else welded
    ratios, (arm, start, covers, holes, cut, shear, across) = model(steel, design, support, load, e)
    t, depth = design["plate_thickness"], design.get("plate_depth", design.get("weld_depth"))
    number, spread, imbalance = holes
    net = depth - number * cut
    shift = over(imbalance * cut, net) if imbalance > 1e-6 else 0
    inertia = depth**3 / 12 - number * cut**3 / 12 - cut * spread - net * shift**2
    modulus = t * inertia / (depth / 2 + shift) if shift < inf else 0
    bending = over(load * arm, modulus * steel.bending(t))
    sheared = over(max(load, shear), steel.plate_shear(depth * t, net * t, t))
    start = min(start, e - 25) if job["plane"] == "in" else start
    past = start + design["plate_length"] - e
    if job.get("max_depth"):
        across = design["plate_length"] if job["plane"] == "in" else across
        ratios |= {"max-depth": depth / job["max_depth"], "max-width": across / job["max_width"]}
    return ratios | {
        "plate-bending": bending,
        "plate-shear": sheared,
        "plate-combined": hypot(bending / 1.5, sheared),
        "plate-free-edge": load * arm / free_edge(steel, t, depth, 2.5 * max(arm, depth / 2)),
        "plate-bearing": over(load, 2 * min(past, e - start) * t * steel.bearing(t)),
        "plate-length": (max(e + 25, covers) - start) / design["plate_length"],
    }


def free_edge(steel, t, depth, length):
    critical, modulus = pi / length * sqrt(E * G / 36) * depth * t**3, t * depth**2 / 6
    if steel.new:
        return modulus * steel.bending(t) * chi(sqrt(modulus * steel.fy(t) / critical), 0.49)
    return modulus * 0.66 * merchant(critical / modulus, steel.fy(t)) * steel.more


def face(support):
    """The width and thickness of what the bracket is fixed to."""
    return (
        (support.width_mm, support.flange_mm) if support.shape == "i" else (support.depth_mm, support.web_mm)
    )


def weld_lines(design, flat):
    if "weld_lines" in design:
        return [((x1, y1), (x2, y2)) for x1, y1, x2, y2 in design["weld_lines"]]
    h, b = design["weld_depth"], design["weld_width"]
    sides = ["weld-two-sides", "weld-three-sides", "weld-all-round"].index(design["arrangement"]) + 2
    levels = [((-b / 2, y), (b / 2, y)) for y in (h / 2, -h / 2)]
    uprights = [((x, -h / 2), (x, h / 2)) for x in (-b / 2, b / 2)]
    return (levels + uprights if flat else uprights + levels)[:sides]


def shortest_run(lines, listed):
    """A listed line counts together with those that meet its ends."""
    if not listed and len(lines) > 2:
        return sum(dist(*line) for line in lines)
    return min(sum(dist(*other) for other in lines if {*line} & {*other}) for line in lines)


def mean_above_zero(first, last):
    """Of the positive part of a straight line between two values."""
    low, high = sorted((first, last))
    return 0 if high <= 0 else (low + high) / 2 if low >= 0 else high**2 / (high - low) / 2


def welded(steel, design, support, load, e):
    s, t, flat = design["weld"], design["plate_thickness"], steel.job["plane"] == "in"
    lines, listed = weld_lines(design, flat), "weld_lines" in design
    # Simpson's rule is exact for a line's moments.
    points = [
        (dist(a, b) * share / 6, a[0] + (b[0] - a[0]) * at, a[1] + (b[1] - a[1]) * at)
        for a, b in lines
        for share, at in ((1, 0), (4, 0.5), (1, 1))
    ]
    total, xs, ys = sum(n for n, _, _ in points), [x for _, x, _ in points], [y for _, _, y in points]
    cx, cy = sum(n * x for n, x, _ in points) / total, sum(n * y for n, _, y in points) / total
    points = [(n, x - cx, y - cy) for n, x, y in points]
    ix, iy, ixy = (sum(p[0] * p[i] * p[j] for p in points) for i, j in ((2, 2), (1, 1), (1, 2)))
    b, h, reach = max(xs) - min(xs), max(ys) - min(ys), max(map(abs, xs))
    under, behind = face(support)[1] if support else t, flat and not listed and len(lines) == 4
    ratios = {
        "plate-least-weld": steel.least_weld(t, under) / s,
        "plate-greatest-weld": s / (min(t - 1.5, under) if flat else min(t, under)),
        "weld-length": 4 * s / shortest_run(lines, listed),
    }
    if listed:
        ratios["plate-depth"] = h / design["plate_depth"]
    if support:
        ratios["support-width"] = 2 * (reach + s * (not behind)) / face(support)[0]
    twist = load * (e * flat - cx) / (ix + iy)
    shears = [hypot(twist * y, load / total + twist * x) for _, x, y in points]
    strength = steel.fillet(s, max(b, h, *(dist(*line) for line in lines)))
    if not flat:
        # Nothing bends it about the upright axis, so a lopsided group has a sloping neutral axis.
        slope = ixy / iy if iy > 1e-6 else 0
        normals = [over(load * e * abs(y - slope * x), ix - slope * ixy - 1e-6) for _, x, y in points]
        ratios["weld"] = over(steel.combine(max(normals), max(shears)), strength)
        return ratios, (e, 0, 0, NO_HOLES, 0, 0, max(b, t) + 2 * s)
    ratios |= {"weld": over(max(shears), strength), "lap": over(steel.least_lap(min(t, under)), b)}
    if len(lines) == 2 and not listed:
        ratios["side-welds"] = h / b
        ratios["side-weld-spacing"] = h / (16 * min(t, under))
    if behind and support:
        ratios["support-edges"] = face(support)[0] / b
        toe = flange_at(support, support.width_mm / 2) if support.shape == "i" else support.flange_mm
        ratios["plate-greatest-weld"] = max(ratios["plate-greatest-weld"], s / (0.75 * toe))
    start = min(xs) - (0 if listed else {2: s, 3: 0, 4: 2 * s}[len(lines)])
    within = abs(twist) * sum(dist(a, z) * mean_above_zero(a[0] - cx, z[0] - cx) for a, z in lines)
    return ratios, (abs(e - cx), start, max(xs) + 2 * s, NO_HOLES, 0, within, 0)


def positions(design, turned):
    """Heights are from the middle of the plate."""
    points = design.get("positions") or [
        ((i - (design["per_row"] - 1) / 2) * design["gauge"], j * design["pitch"])
        for i in range(design["per_row"])
        for j in range(design["rows"])
    ]
    middle = (min(y for _, y in points) + max(y for _, y in points)) / 2
    return [(x, (middle - y) if turned else (y - middle)) for x, y in points]


def widest_gap(values):
    return max((b - a for a, b in pairwise(sorted(values))), default=0)


def greatest_pitch(points):
    """Along a line it may be half as much again if fasteners within 75 mm are staggered with it."""
    gaps = [widest_gap(y for _, y in points)]
    for line in {x for x, _ in points}:
        for low, high in pairwise(sorted(y for x, y in points if x == line)):
            staggered = any(abs(x - line) <= 75 and low < y < high for x, y in points)
            gaps.append((high - low) / (1.5 if staggered else 1))
    return max(gaps)


def holes_of(points, closest):
    """The greatest count, second moment and imbalance of the holes on any upright section."""
    sections = [[y for x, y in points if 0 <= x - line < closest - 1e-6] for line, _ in points]
    return tuple(max(abs(sum(y**power for y in ys)) for ys in sections) for power in (0, 2, 1))


def fastened(steel, design, support, load, e):
    bolt, flat = Fastener(steel, design["diameter"]), steel.job["plane"] == "in"
    points = positions(design, steel.job["load"] < 0)
    t, depth, edge = design["plate_thickness"], design["plate_depth"], design["edge_distance"]
    xs, ys = zip(*points, strict=True)
    top, outer, inner, count = max(ys), max(map(abs, xs)), min(map(abs, xs)), len(points)
    end, held = depth / 2 - top, t if flat else design["end_plate_thickness"]
    under = mean = face(support)[1] if support else held
    nearest = [min(dist(each, other) for other in points if other != each) for each in points if count > 1]
    closest = min(nearest, default=inf)
    thinner = min(held, mean)
    ratios = {
        "fastener-count": 2 / count,
        "least-pitch": over(2.5 * bolt.d, closest),
        "greatest-pitch": greatest_pitch(points) / min(12 * thinner, 200, 100 + 4 * thinner),
        "greatest-gauge": max([widest_gap(xs), *nearest * ("positions" in design)]) / min(32 * thinner, 300),
        "edge-distance": over(bolt.edge(), min(edge, end)),
        "greatest-edge": max(edge, end) / steel.greatest_edge(held),
        "group-grip": (held + mean) / (8 * bolt.d),
    }
    toe = inf
    if support:
        toe = face(support)[0] / 2 - outer
        ratios["support-width"] = (outer + bolt.edge()) / (face(support)[0] / 2)
        if support.shape == "i":
            under = flange_at(support, outer)
            root = support.web_mm / 2 + support.root_radius_mm
            ratios["root-clearance"] = over(root + bolt.head / 2, inner)
        else:
            ratios["root-clearance"] = (2 * outer + bolt.head) / (
                support.depth_mm - 2 * support.flange_mm - 2 * support.root_radius_mm
            )
    value = min(
        bolt.shear(1, max((max(xs) - min(xs)) * flat, 2 * top), held + mean),
        bolt.bearing(held, min(edge, end), closest),
        bolt.bearing(max(0, under), toe if support else min(edge, end), closest, mean),
    )
    cx, cy = fmean(xs), fmean(ys)
    if flat:
        twist = over(load * (e - cx), sum((x - cx) ** 2 + (y - cy) ** 2 for x, y in points))
        worst = max(hypot(twist * (y - cy), load / count + twist * (x - cx)) for x, y in points)
        ratios["group-fastener"] = over(worst, value) if count > 1 else inf
        inside = sum(max(0, twist * (x - cx)) for x in xs) if count > 1 else inf
        return ratios, (
            abs(e - cx),
            min(xs) - edge,
            max(xs) + edge,
            holes_of(points, closest),
            bolt.cut,
            inside,
            0,
        )
    ratios["group-fastener"] = over(load / count, value)
    if bolt.rivet or bolt.friction:
        pull = over(load * e * (top - cy), sum((y - cy) ** 2 for y in ys))
    else:
        axis = (depth - end) / 7
        arms = [y + depth / 2 - axis for y in ys if y + depth / 2 > axis]
        pull = load * e * max(arms) / sum(y * y + y * axis * 2 / 3 for y in arms)
    s, step = design["weld"], steel.job["shop"]["step"]
    lever, run = outer - t / 2 - s, depth - 2 * s
    # Fasteners that stand abreast, on one side, share a strip.
    abreast = max(1, *(sum(x > 0 and abs(y - level) < closest - 1e-6 for x, y in points) for level in ys))
    strip = min(closest, min(closest / 2, end + 2 * top) + end, ROOT3 * lever + min(ROOT3 * lever, end))
    ratios |= {
        "weld-clearance": over(t / 2 + s + bolt.head / 2, inner),
        "plate-least-weld": steel.least_weld(t, held) / s,
        "plate-greatest-weld": s / min(t, held),
    } | dict.fromkeys(("group-tension", "group-combined", "end-plate-bending", "weld", "plate-tension"), inf)
    strip /= abreast
    if min(lever, end) > 0 and pull < inf:
        normal = max(pull / strip, over(3 * load * e, run * abs(run)))
        ratios["weld"] = steel.combine(normal, over(load / 2, run)) / steel.fillet(s, run)
        ratios["plate-tension"] = 2 * pull / (strip * t * steel.direct(t))
    if min(lever, end, toe) > 0 and pull < inf:
        prying, reach = pry(steel, bolt, pull, lever, min(edge, toe), strip, min(held, under), held)
        own, own_reach = pry(steel, bolt, pull, lever, edge, strip, held, held)
        at_toe, at_hole = pull * lever - own * own_reach, prying * reach
        tension = (pull + prying) / bolt.tension()
        ratios |= {
            "group-tension": tension,
            "group-combined": bolt.together(ratios["group-fastener"], tension),
            "end-plate-bending": max(at_toe / strip, over(at_hole, strip - bolt.cut / abreast))
            / steel.strip(held),
        }
    width = 2 * (outer + edge)
    return ratios, (e, held, 0, NO_HOLES, 0, 0, step * ceil(width / step - 1e-9) if step else width)


def pry(steel, bolt, pull, lever, edge, strip, t, end_plate):
    """The prying force, and its distance from the fastener."""
    factor, beta, proof = 1 if steel.new else 1.5, 1 if bolt.friction else 2, 0.7 * bolt.fub
    reach = min(edge, 1.1 * t * sqrt(beta * proof / steel.fy(end_plate)))
    relief = over(beta * 1.5 * proof * strip * t**4, 27 * reach * lever**2)
    return max(0, lever / (2 * reach) * (factor * pull - relief)) / factor, reach
