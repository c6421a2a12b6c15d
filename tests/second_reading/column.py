"""A second reading of `column`: the member under its load and moments."""

from math import pi, sqrt

from second_reading.axial_rules import GM0, E, chi, critical_moment, merchant, over_cases, relative
from second_reading.column_bracing import bracing
from second_reading.column_sections import INTERNAL, braced, fastener_line, plated, radius, rolled, welded
from second_reading.load_cases import column_size, design_cases

from optisteel import section

ENDS = {"pinned-pinned": 1, "fixed-fixed": 0.65, "fixed-pinned": 0.8, "fixed-free": 2, "fixed-sway": 1.2,
        "pinned-sway": 2}  # fmt: skip
# IS 456: the permissible stress in direct compression.
CONCRETE = {"M15": 4, "M20": 5, "M25": 6, "M30": 8, "M35": 9, "M40": 10}


def checker(job, design):
    cases = []
    for case in design_cases(job, sizes=column_size):
        load = case.total("load")
        ends = {
            f"m{a}": [m + load * job.get(f"eccentricity_{a}", 0) / 1e3 for m in case.ends(f"m{a}")]
            for a in "zy"
        }
        cases.append(
            ends | {"load": load, "shear": case.total("shear"), "wind": case.wind, "raised": case.raised}
        )
    return over_cases(job | {"cases": cases}, design, read_case)


def restraint(job, axis):
    """K, and whether the column sways (Table 11, Annex D)."""
    own = any(f"{key}_{axis}" in job for key in ("k", "ends", "frame"))
    k, ends, frame = (job.get(f"{key}_{axis}" if own else key) for key in ("k", "ends", "frame"))
    if not frame:
        k = k or ENDS[ends or "pinned-pinned"]
        return k, k > 1
    total, product = frame["top"] + frame["bottom"], frame["top"] * frame["bottom"]
    if frame["sway"]:
        return sqrt((1 - 0.2 * total - 0.12 * product) / (1 - 0.8 * total + 0.6 * product)), True
    return (1 + 0.145 * total - 0.265 * product) / (2 - 0.364 * total - 0.247 * product), False


def read_actions(r):
    job, length = r.job, 1e3 * r.job["length"]
    r.load, given = 1e3 * r.case["load"], 1e3 * abs(r.case["shear"])
    r.push, r.bent = max(r.load, 0), [a for a in "zy" if any(any(case[f"m{a}"]) for case in r.cases)]
    r.ends = {a: [1e6 * m for m in r.case[f"m{a}"]] for a in "zy"}
    r.moment = {a: max(map(abs, v)) for a, v in r.ends.items()}
    r.real = {a: max(abs(v[0] - v[1]) / length, given) for a, v in r.ends.items()}
    r.transverse = {a: 0.025 * abs(r.load) + r.real[a] for a in "zy"}
    r.k = {a: restraint(job, a)[0] for a in "zy"}
    r.unbraced = {a: 1e3 * job.get(f"length_{a}", job["length"]) for a in "zy"}
    r.lateral_length = 1e3 * job.get("length_lt", 0) or max(r.k["y"], 1) * r.unbraced["y"]
    r.unbraced["lt"] = min(r.unbraced["y"], r.lateral_length)


def read_case(r):
    job, d, casing = r.job, r.design, 0
    read_actions(r)
    s = section(d["section"], job["catalogue"]) if "section" in d else None
    x = (braced if "bracing" in d else plated if "plate_width" in d else rolled)(r, s) if s else welded(r)
    x.bare = {a: r.k[a] * r.unbraced[a] / radius(x, a) for a in "zy"}
    more = 1.1 if d.get("bracing") == "battens" else 1.05 if "bracing" in d and r.new else 1
    x.slender = {a: more * x.bare[a] for a in "zy"}
    if d["arrangement"] == "encased":
        x.slender["y"] = r.k["y"] * r.unbraced["y"] / (0.2 * (x.b + 100))
        casing = ((x.h + 100) * (x.b + 100) - x.area) * r.options["casing_carries_load"]
        x.outer = (x.h + 100, x.b + 100)
        r.put("encased-gain", r.push, 2 * x.ae * r.buckling(max(x.bare.values()), x.fy))
        r.put("bare-slenderness", max(1e3 * job["length"] / s.ry_mm, x.bare["y"]), 250)
        r.put("encased-depth", x.h, 750)
        r.put("encased-width", x.b, 450)
    x.strength = {a: x.ae * r.buckling(x.slender[a], x.fy, c) for a, c in zip("zy", x.curves, strict=True)}
    for a in "zy":
        concrete = min(CONCRETE[job["concrete"]] * r.more, x.strength[a] / x.ae / (0.19 * 0.66 * x.fy))
        r.put(f"buckling-{a}", r.push, x.strength[a] + casing * concrete)
        r.put(f"slenderness-{a}", x.slender[a], min(r.slenderness_limit(), 300 if r.bent else 400))
    r.put("tension", max(-r.load, 0), x.area * min(r.direct(x.fy), r.net(x.fy)))
    # A section that loses more than its modulus has none.
    x.zez, x.zey = max(x.zez, x.loss + 1e-6), max(x.zey, 1e-6)
    if r.bent:
        (bending_2007 if r.new else bending_1984)(r, x)
    shears(r, x)
    if "bracing" in d:
        bracing(r, x, fastener_line(r, x) if "diameter" in d else None)
    r.outer_size(*x.outer)


def shears(r, x):
    """A wall thinner than the limit for an unstiffened web loses strength with the square."""
    limit = 67 * sqrt(250 / x.fy) if r.new else 816 / sqrt(0.4 * x.fy)
    walls = {"z": [x.web / x.tw], "y": [ratio for ratio, limits in x.flanges if limits is INTERNAL]}
    for a, area in x.av.items():
        strength = area * r.shear(x.fy) * (0.6 if r.new else 1) * min(1, limit / max([1, *walls[a]])) ** 2
        if a == "y" and x.law not in ("box", "tube"):
            strength = min(strength, r.plate_shear(area, area, x.fy))
        r.put(f"shear-{a}", r.real[a], strength)


def moment_factor(r, axis, between):
    first, second = sorted(r.ends[axis], key=abs, reverse=True)
    part = min(1, r.unbraced[between] / (1e3 * r.job["length"]))
    psi = 1 + ((second / first if first else 0) - 1) * part
    sways = axis == between and restraint(r.job, axis)[1]
    return max(0.6 + 0.4 * psi, (0.9 if r.new else 0.85) if sways else 0.4)


def classes(r, x):
    """Of the web and of the whole section, from 0 (plastic) to 3 (slender)."""
    eps = sqrt(250 / x.fy)
    if x.s and x.s.is_round:
        return 0, sum(x.h / x.tw > limit * eps**2 for limit in (42, 52, 88))
    r1, r2 = (r.push * GM0 / x.fy / area for area in (x.web_area, x.area))
    web = [max(42, limit) for limit in (84 / (1 + r1), 105 / (1 + 1.5 * r1), 126 / (1 + 2 * r2))]
    web = (42, 42, 42) if x.s and x.s.shape == "channel" else INTERNAL if x.side and r.moment["y"] else web
    ranks = [
        sum(ratio > n * eps + 1e-9 for n in limits) for ratio, limits in [(x.web / x.tw, web), *x.flanges]
    ]
    return ranks[0], max(ranks)


def power_law(x, n, mz, my):
    """9.3.1.1, rooted so that it reads as a ratio."""
    power_y, power_z = max(5 * n, 1), 2
    if x.law == "rolled":
        z, y = 1.11 * (1 - n), 1 if n <= 0.2 else 1.56 * (1 - n) * (n + 0.6)
    else:
        aw, af = min(1 - x.share, 0.5), min(x.share, 0.5)
        z, y = (1 - n) / (1 - aw / 2), 1 - (max(0, n - aw) / (1 - aw)) ** 2
        if x.law == "box":
            y = (1 - n) / (1 - af / 2)
            power_y = power_z = min(6, 1.66 / (1 - 1.13 * n * n)) if 1.13 * n * n < 1 else 6
        elif x.law == "tube":
            z = y = (1 - n) / (1 - min(aw, af, 0.2) / 2)
            power_y = power_z = 1.66
    return max(n, ((my / min(y, 1)) ** power_y + (mz / min(z, 1)) ** power_z) ** (1 / max(power_y, power_z)))


def bending_2007(r, x):
    f, (web, rank) = x.fy / GM0, classes(r, x)
    zz = min(x.zpz, 1.2 * x.zez) if rank < 2 else max(x.zez - x.loss * (web == 3), 1e-9)
    zy = min(x.zpy, 1.2 * x.zey) if rank < 2 else x.zey
    n, mz, my = abs(r.load) / (f * x.ae), r.moment["z"] / (zz * f), r.moment["y"] / (zy * f)
    linear = n + mz + my
    r.put("section", min(linear, power_law(x, n, mz, my)) if x.law and rank < 2 and n < 0.999 else linear)
    lam = sqrt(zz * x.fy / critical_moment(x.iy, x.it, x.iw, r.lateral_length)) if x.lateral else 0
    major = mz / (chi(lam, x.lateral) if lam >= 0.4 else 1)
    used = {a: r.push / x.strength[a] for a in "zy"}
    k = {a: 1 + min(relative(x.slender[a], x.fy) - 0.2, 0.8) * used[a] for a in "zy"}
    klt = max(0, 1 - 0.1 * min(lam, 1) * used["y"] / (moment_factor(r, "z", "lt") - 0.25))
    minor = k["y"] * moment_factor(r, "y", "y") * my
    r.put("interaction-y", used["y"] + minor + klt * major)
    r.put("interaction-z", used["z"] + 0.6 * minor + k["z"] * moment_factor(r, "z", "z") * major)


def bending_1984(r, x):
    major = r.flexural(x.fy)
    if x.lateral:
        slender = r.lateral_length / radius(x, "y")
        fcb = 26.5e5 / slender**2 * sqrt(1 + (slender * x.lt_flange / x.lt_depth) ** 2 / 20)
        fcb *= 1.2 if x.thickest / x.tw <= 2 and x.web / x.tw <= 1344 / sqrt(x.fy) else 1
        if x.law == "box":
            fcb = critical_moment(x.iy, x.it, 0, r.lateral_length) / x.zez
        major = r.flexural(merchant(fcb, x.fy))
    used = {"z": r.moment["z"] / (x.zez - x.loss) / major, "y": r.moment["y"] / x.zey / r.flexural(x.fy)}
    r.put("section", abs(r.load) / x.ae / r.direct(x.fy) + sum(used.values()))
    total = r.push / min(x.strength.values())
    for a in "zy":
        left = 1 - r.push / x.ae / (0.6 * r.more * pi**2 * E / x.slender[a] ** 2)
        total += moment_factor(r, a, a) * used[a] / max(left, 0.001)
    r.put("interaction", total)
