"""A second reading of `strut` and `tie`: the member. Its ends are in truss_ends.py."""

from math import ceil, hypot, pi, sqrt
from types import SimpleNamespace

from second_reading.axial_rules import GM0, E, G, chi, over_cases, relative, rolled_curves
from second_reading.load_cases import column_size, design_cases
from second_reading.truss_bending import bending, eccentric
from second_reading.truss_ends import ends

from optisteel import section

COUNT = {"angles-opposite": 2, "angles-same-side": 2, "angles-starred": 2, "four-angles": 4}
COARSE = {12: 1.75, 16: 2, 20: 2.5, 24: 3, 27: 3, 30: 3.5, 36: 4, 42: 4.5, 48: 5, 56: 5.5, 64: 6}
# Table 12, by one fastener and fixity: the original form, then the Kf form.
ONE_LEG = {
    (False, "fixed"): (0.2, 0.35, 20, 0.798, 0.563, -2.072),
    (False, "hinged"): (0.7, 0.6, 5, 0.401, 0.42, -1.04),
    (True, "fixed"): (0.75, 0.35, 20, 0.418, 0.547, -1.4),
    (True, "hinged"): (1.25, 0.5, 60, 0.374, 0.415, -2.072),
}  # fmt: skip


def checker(job, design):
    cases = [
        {"load": case.total("load"), "mz": case.total("mz"), "wind": case.wind, "raised": case.raised}
        for case in design_cases(job, sizes=column_size)
    ]
    slack = job["rules"].get("slack_in_wind") and {case["wind"] for case in cases if case["load"] < 0} == {
        True
    }
    if slack:
        cases = [case | {"load": max(case["load"], 0)} for case in cases]
    return over_cases(job | {"cases": cases, "slack": slack}, design, read_case)


def member(r):
    """`leg` lies on the gusset and `out` stands off it; the centroid is `along` and `off` them."""
    d, name, gusset = r.design, r.design["arrangement"], r.job["gusset"]
    x = SimpleNamespace(name=name, count=COUNT.get(name, 1), fu=r.fu, curves="cc", s=None, rv=None, it=None)
    x.loose = d.get("tacks") == 0
    if name == "rod":
        size = d["rod_diameter"]
        x.root = size - 1.226869 * COARSE[size]
        x.fy, x.area, x.ae = r.fy(size), pi * size**2 / 4, pi * x.root**2 / 4
        x.rz = x.ry = size / 4
        return x
    if name == "flat":
        x.leg, x.t = map(float, d["section"][4:].split("x"))
        x.fy, x.out, x.off = r.fy(x.t), 0, x.t / 2
        x.area = x.ae = x.leg * x.t
        x.rz, x.ry = x.leg / sqrt(12), x.t / sqrt(12)
        x.it, x.iw = (x.leg - 0.63 * x.t) * x.t**3 / 3, 0
        return x
    s = x.s = section(d["section"], r.job["catalogue"])
    x.fy, x.curves = r.fy(max(s.flange_mm, s.web_mm)), rolled_curves(s)
    if name == "hollow":
        x.fy, x.fu, curve = r.tube(s, r.pressed or r.bends)
        x.curves = curve * 2
    elif not r.new:
        r.habit("thickness", r.shop["min_thickness"], s.flange_mm, "section")
    x.area, x.ae, x.t = x.count * s.area_mm2, x.count * r.effective_area(s, x.fy), s.web_mm
    x.leg, x.out, x.along, x.off, x.rz, x.ry = s.depth_mm, s.width_mm, s.cz_mm, s.cy_mm, s.rz_mm, s.ry_mm
    if d.get("connected_leg") == "short":
        x.leg, x.out, x.along, x.off, x.rz, x.ry = x.out, x.leg, x.off, x.along, x.ry, x.rz
    x.own_ry, x.own_rz = x.ry, x.rz
    if name != "hollow":
        x.it, x.iw = x.count * s.it_mm4, x.count * s.iw_mm6
    if name in ("angles-opposite", "angles-starred", "four-angles"):
        x.ry = sqrt(x.ry**2 + (x.off + gusset / 2) ** 2)
    if name in ("angles-same-side", "angles-starred", "four-angles"):
        x.rz = sqrt(x.rz**2 + (x.along + gusset / 2) ** 2)
    if name == "angle" or x.loose:
        x.rv = s.rv_mm
    elif name == "angles-starred":
        x.rv = sqrt(s.iuu_mm4 / s.area_mm2)
    return x


def outline(r, x):
    """The depth, along the gusset, and the width, across it."""
    gusset = r.job["gusset"]
    if x.name == "rod":
        return [r.design["rod_diameter"]] * 2
    if x.name == "flat":
        return x.leg, x.t
    astride = x.name in ("angles-same-side", "angles-starred", "four-angles")
    across = x.name in ("angles-opposite", "angles-starred", "four-angles")
    return 2 * x.leg + gusset if astride else x.leg, 2 * x.out + gusset if across else x.out


def one_leg(r, x, length, ly, single):
    if not r.new:
        eased = x.count == 1 and not single
        slender = length / (x.rv if x.count == 1 else min(x.rz, x.ry)) * (0.85 if eased else 1)
        return r.buckling(slender, x.fy) * (1 if eased else 0.8)
    k = ONE_LEG[single, r.options["gusset_fixity"]]
    phi, vv, aa = (relative(v, x.fy) for v in ((x.leg + x.out) / 2 / x.t, length / x.s.rv_mm, ly / x.own_ry))
    forms = {
        "original": chi(sqrt(k[0] + k[1] * vv**2 + k[2] * phi**2), "c"),
        "kf": min(1, (k[3] + k[4] * aa + k[5] * phi) * chi(aa, "b")),
    }
    return forms.get(r.options["angle_form"], min(forms.values())) * x.fy / GM0


def twisting(x, length):
    """The slenderness equivalent to flexural-torsional buckling."""
    s, along, off = x.s, x.along - x.t / 2, x.off - x.t / 2
    if x.name == "channel":
        b, h = s.width_mm - s.web_mm / 2, s.depth_mm - s.flange_mm
        offset, flexure = off + 3 * b * b * s.flange_mm / (6 * b * s.flange_mm + h * x.t), x.slender["z"]
    elif x.name == "angle":
        coupled = sqrt(s.iuu_mm4 / x.area) if x.leg == x.out else x.rv
        offset, flexure = hypot(along, off), x.slender["v"] * x.rv / coupled
    else:
        offset, axis = {"angles-opposite": (along, "y"), "angles-same-side": (off, "z"),
                        "angles-starred": (0, "v"), "four-angles": (0, "y")}[x.name]  # fmt: skip
        flexure = x.slender[axis]
    polar = x.rz**2 + x.ry**2 + offset**2
    twist, bend = (G * x.it + pi**2 * E * x.iw / length**2) / (x.area * polar), pi**2 * E / flexure**2
    root = sqrt((bend - twist) ** 2 + 4 * bend * twist * offset**2 / polar)
    return pi * sqrt(E * (bend + twist + root) / (2 * bend * twist))


def buckling(r, x, single):
    """The resistance in each mode. Sets the slendernesses."""
    job, length = r.job, 1e3 * r.job["length"]
    axial = job["concentric"] or job["continuous"]
    held = job["continuous"] or x.name in ("angles-opposite", "four-angles")
    lz = length * (job.get("k_z", r.options["in_plane_factor"] if held else 1) if r.pressed else 1)
    x.ly = 1e3 * job.get("length_y", job["length"])
    x.slender, stress, longest = {"z": lz / x.rz, "y": x.ly / x.ry}, {}, max(length, lz, x.ly)
    if x.rv:
        x.slender["v"] = max(lz, x.ly) / x.rv
    x.limit = min(r.slenderness_limit(r.sign), 350 if job["slack"] else 400)
    if not axial and x.name in ("angle", "angles-same-side"):
        stress["buckling"] = one_leg(r, x, longest, x.ly, single)
        if x.name == "angle":
            if r.pressed:
                x.slender["v"] = longest / x.rv * (1 if r.new or single else 0.85)
                x.limit = 180 if single and not r.new else x.limit
            return {"buckling": x.ae * stress["buckling"]}
    for a, ratio in x.slender.items():
        stress[f"buckling-{a}"] = r.buckling(ratio, x.fy, x.curves[a != "z"])
    if not axial and x.name in ("channel", "flat"):
        stress["buckling-y"] = eccentric(r, x, min(stress.values()))
    if x.s and x.s.shape in ("angle", "channel") and r.options["flexural_torsional"]:
        stress["flexural-torsional"] = r.buckling(twisting(x, max(length, x.ly)), x.fy)
    return {name: x.ae * each for name, each in stress.items()}


def read_case(r):
    job, d = r.job, r.design
    r.sign = 1 if job["kind"] == "strut" else -1
    r.compression, r.tension = (max(0, way * r.sign * 1e3 * r.case["load"]) for way in (1, -1))
    r.pressed, r.pulled = (any(way * r.sign * case["load"] > 0 for case in r.cases) for way in (1, -1))
    r.pulled |= bool(job["slack"])
    r.bends = job["self_weight"] or any(case.get("mz") for case in r.cases)
    x = member(r)
    x.planes = 2 if x.name in ("angles-opposite", "four-angles") else 1
    x.groups = 4 if x.name == "rolled" else x.count // x.planes
    x.rows = ceil(d.get("fasteners", 0) / (x.groups * d.get("lines", 1)))
    # The least force on an end is set before its fasteners are counted, so it is that with two or more.
    strongest = min(buckling(r, x, False).values())
    modes, worst = buckling(r, x, x.rows == 1), max(x.slender.values())
    if r.pressed or not (x.name == "rod" and r.options["pretensioned"]):
        r.put("slenderness", worst, x.limit)
    r.outer_size(*outline(r, x))
    for name, strength in modes.items() if r.pressed else ():
        r.put(name, r.compression, strength)
    yielding = x.area * (r.direct(x.fy) if x.name != "rod" or r.new else 0.6 * x.fy * r.more_joint)
    r.put("yield", r.tension, yielding)
    if x.count > 1 and (r.pressed or r.bends or not x.loose):
        limit = min(600, x.s.rv_mm * min(40, 0.6 * worst)) if r.pressed else 1000
        r.put("tack-spacing", 1e3 * job["length"] / (d["tacks"] + 1), limit)
        if r.pressed:
            r.put("tack-count", 2, d["tacks"])
            if "diameter" in d:
                r.put("tack-diameter", 16 if x.t <= 10 else 20 if x.t <= 16 else 22, r.d)
    least = 0.3 * (r.new and r.options["minimum_force"])
    r.pull = r.tension and max(r.tension, least * yielding)
    r.push = r.compression and max(r.compression, least * strongest)
    rupture = ends(r, x)
    if r.pulled:
        r.put("rupture", r.tension, rupture)
    if r.bends:
        bending(r, x, min(modes.values()), min(yielding, rupture))
