"""A second reading of `purlin`."""

from math import cos, pi, radians, sin, sqrt, tan

from second_reading.axial_rules import GM0, THREAD, E, G
from second_reading.bending_rules import Bending, section, shape, weight
from second_reading.load_cases import design_cases

# The greatest moment over w l^2, by the number of equal spans.
MOMENT = {1: 1 / 8, 2: 1 / 8, 3: 1 / 10, 4: 3 / 28}


def line_loads(job, own, service=False):
    """Each (load toward the roof, load down the slope, whether stresses rise)."""
    slope, spacing, loads = radians(job["slope"]), job["spacing"], []
    for case in design_cases(job, service):
        pressure = case.total("area_load") + case.total("plan_load") * cos(slope)
        carried = case.total("load") / job["span"] + pressure * spacing
        source, factor, last = case.terms[-1]
        winds = last.get("normal_load", 0)
        for wind in winds if isinstance(winds, list) else [winds]:
            normal = factor * wind * spacing
            relieves = not source and job["code"] == "IS800:2007" and normal + carried * cos(slope) < 0
            share = 0.9 * factor if relieves else case.own
            vertical = carried + share * own * job["self_weight"]
            loads.append((vertical * cos(slope) + normal, vertical * sin(slope), case.raised))
    return loads


def read_angle(r, s, span, normal, along, lifts):
    fy, slope = r.fy(s.web_mm), radians(r.job["slope"])
    unresolved = normal + along * tan(slope / 2)
    r.put("bending", max(unresolved, -normal) * span**2 / 10, s.zez_mm3 * r.flexural(fy))
    r.put("least-depth", span / 45, s.depth_mm)
    r.put("least-width", span / 60, s.width_mm)
    if lifts:
        r.put("slenderness", span / s.ry_mm * (normal < 0), 300)
        # Annex E with no compression flange, and so no warping.
        euler, half = pi**2 * E * s.ivv_mm4 / span**2, s.depth_mm / 2
        critical = euler * (sqrt(G * s.it_mm4 / euler + half**2) - half)
        modulus = s.zez_mm3 * min(1, r.outstand(fy) * s.web_mm / s.depth_mm) ** 2
        moment = max(-normal, 0) * span**2 * MOMENT[4 if r.job["supports"] == "continuous" else 1]
        r.put("uplift", moment, r.buckled(modulus, fy, critical, "a"))


def tube_strengths(r, s):
    fy = r.tube_steel()[0]
    eps, t = sqrt(250 / fy), s.web_mm
    if s.is_round:
        r.put("tube-wall", s.depth_mm / t, 88 * eps**2)
        compact, area = [s.depth_mm / t <= 52 * eps**2] * 2, s.area_mm2 / 2
    else:
        r.put("tube-wall", s.depth_mm / t - 3, r.internal(fy))
        compact = [side / t - 3 <= 33.5 * eps for side in (s.width_mm, s.depth_mm)]
        area = s.area_mm2 * s.depth_mm / (s.depth_mm + s.width_mm)
    moduli = zip(compact, (s.zez_mm3, s.zey_mm3), (s.zpz_mm3, s.zpy_mm3), strict=True)
    major, minor = ((min(zp, 1.2 * ze) if r.new and ok else ze) * r.flexural(fy) for ok, ze, zp in moduli)
    return major, minor, area * r.shear(fy)


def read_section(r, s, span, normal, along, lifts):
    job, g, bays = r.job, shape(s), r.design["sag_rods"] + 1
    continuous = job["supports"] == "continuous"
    if s.shape == "tube":
        major, minor, shear = tube_strengths(r, s)
    else:
        fy, modulus = r.fy(g.thickest), s.zey_mm3 - r.slender_area(g) * (g.width - s.cy_mm)
        modulus = min(s.zpy_mm3, 1.2 * modulus) if r.new and r.rank(g) <= 2 else modulus
        stockiest = r.stockiest(g) if r.new else 816 / (0.4 * fy) ** 0.5
        shear = g.av * r.shear(fy) * min(1, stockiest * g.tw / g.d) ** 2
        major, minor = r.moment(g), modulus * r.flexural(fy)
    mz = normal * span**2 * MOMENT[4 if continuous else 1]
    sideways = along * (span / bays) ** 2 * MOMENT[4 if continuous else bays] / minor
    held = span / bays if r.job["rules"]["rods_restrain"] else span
    pressed = 1.2 * held if job["restraint"] == "ends" else min(held, span / 2) * continuous
    for name, moment, free in [("bending", mz, pressed), ("uplift", -mz, held)][: 1 + lifts]:
        buckles = free and s.shape != "tube"
        if buckles:
            r.put(f"{name}-slenderness", free / s.ry_mm * (moment > 0), 300)
        r.put(name, max(moment, 0) / (r.lateral(g, free) if buckles else major) + sideways)
    if "rod_diameter" in job["design"]:
        r.put("sag-rods", 1, bays - 1)
    r.put("shear", abs(normal) * span * (17 / 28 if continuous else 0.5), shear * (0.6 if r.new else 1))
    if bays > 1:
        d = r.design["rod_diameter"]
        pull = 1.25 * along * span / bays * job["slope_length"] / job["spacing"]
        bolt = min(0.9 * 400 * THREAD[d] / 1.25, 240 * pi * d * d / 4 / GM0)
        r.put("sag-rod", pull, bolt if r.new else 120 * THREAD[d] * r.more_joint)


def checker(job, design):
    ratios, s, span = {}, section(job, design["section"]), 1e3 * job["span"]
    lifts = any(normal < 0 for normal, *_ in line_loads(job, 0))
    for normal, along, raised in line_loads(job, weight(s.area_mm2)):
        r = Bending(job, design, ratios, raised)
        (read_angle if s.shape == "angle" else read_section)(r, s, span, normal, along, lifts)
    share = 0.0069 if job["supports"] == "continuous" else 5 / 384
    limit = job.get("deflection_limit") or (180 if r.new else 200)
    for normal, _, _ in line_loads(job, weight(s.area_mm2), service=True):
        r.put("deflection", share * abs(normal) * span**4 / E / s.izz_mm4, span / limit)
    r.outer_size(s.depth_mm, s.width_mm)
    return ratios
