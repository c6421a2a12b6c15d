"""A second reading of `gantry`."""

from math import pi, sqrt

from second_reading.axial_rules import E, G
from second_reading.beam_statics import simple_sag
from second_reading.bending_fixings import Fixed, toe_weld
from second_reading.bending_rules import section, shape, weight


def cap_of(r, g):
    """The cap's area, thickness, width, centroid above the flange, inertias (flat, then in plan) and It."""
    design = r.design
    if "channel" in design:
        c = section(r.job, design["channel"])
        r.put("channel-fit", g.width, c.depth_mm - 2 * c.flange_mm)
        r.habit("channel-roots", g.width + 2 * design["weld"], shape(c).d, "section", "channel")
        fy = r.fy(shape(c).thickest)
        r.put("cap-outstand", c.width_mm / c.flange_mm, r.outstand(fy))
        r.put("cap-width", max(g.width, (c.depth_mm - g.width) / 2) / c.web_mm, r.internal(fy, True))
        g.thickest = max(g.thickest, c.flange_mm)
        return c.area_mm2, c.web_mm, c.depth_mm, c.web_mm - c.cy_mm, c.iyy_mm4, c.izz_mm4, c.it_mm4
    b, t = design.get("plate_width", 0), design.get("plate_thickness", 0)
    if b:
        r.put("ledge", design["weld"], (b - g.width) / 2)
        r.put("cap-outstand", (b - g.width) / 2 / t, r.outstand(r.fy(t), True))
        r.put("cap-width", g.width / t, r.internal(r.fy(t), True))
    g.thickest = max(g.thickest, t)
    return b * t, t, b, t / 2, b * t**3 / 12, t * b**3 / 12, b * t**3 / 3


def checker(job, design):
    ratios = {}
    s = section(job, design["section"])
    r, g = Fixed(job, design, ratios), shape(s)
    r.put("flange", g.outstand / g.tf, r.outstand(r.fy(g.thickest)))
    r.put("web", g.d / g.tw, r.stockiest(g))
    cap, t, b, above, flat, in_plan, twist = cap_of(r, g)
    fy, area, depth = r.fy(g.thickest), g.area + cap, g.depth + t
    rise = cap * (g.depth / 2 + above) / area
    iz = g.iz + g.area * rise**2 + flat + cap * (g.depth / 2 + above - rise) ** 2
    bottom, top = iz / (g.depth / 2 + rise), iz / (g.depth / 2 + t - rise)
    iy, top_iy = g.iy + in_plan, g.iy / 2 + in_plan

    span, base, electric = 1e3 * job["span"], 1e3 * job["wheel_base"], job["crane"] == "electric"
    moving, factor = 1e3 * (job["live"] + job["crab_weight"]), 1.5 if r.new else 1
    static = 1e3 * job["crane_weight"] / 4 + moving * (1 - job["hook_approach"] / job["crane_span"]) / 2
    wheel, surge = factor * static * (1.25 if electric else 1.1), moving * (0.1 if electric else 0.05) / 2
    udl = factor * (job["rail_weight"] + weight(area))
    lever = max(span / 4, 2 * (span / 2 - base / 4) ** 2 / span * (base < span))
    moment, shear = wheel * lever + udl * span**2 / 8, wheel * max(1, 2 - base / span) + udl * span / 2
    pair = [(1, (span - base) / 2), (1, (span + base) / 2)] * (base < span)
    sag = max(span**3 / 48, simple_sag(span / 2, span, 0, pair)) / E
    limit = job.get("deflection_limit") or (500 if not electric else 750 if job["live"] <= 490.5 else 1000)
    r.put("deflection", static * sag / iz, span / limit)
    r.put("sway", surge * sag / top_iy, span / 400)

    r.put("shear", shear, r.web_shear(g))
    g.ze, g.zp, g.outstand = bottom, bottom, 0
    bending = r.moment_with_shear(g, shear)
    r.put("bending", moment, bending)
    length = span * (1.2 if job["destabilising"] else 1)
    slenderness, share = length / sqrt(iy / area), top_iy / iy
    r.put("slenderness", slenderness, 300)
    if r.new:
        hy = g.depth - g.tf
        u = -0.525 * 0.8 * (2 * share - 1) * hy / 2
        euler = pi**2 * E * iy / length**2
        critical = euler * (sqrt((1 - share) * share * hy**2 + G * (g.it + twist) / euler + u**2) - u)
        lateral = r.buckled(bottom, fy, critical, "c" if cap else "a")
    else:
        k2 = share - 0.5
        stocky = (g.tf + t) / g.tw <= 2 and g.d / g.tw <= 1344 / sqrt(fy)
        lateral = top * r.lateral_stress(
            slenderness, depth, (g.width * g.tf + b * t) / max(b, g.width), fy, k2, stocky
        )
    r.put("lateral", moment, lateral)
    more = 1 if r.new else 1.1
    sideways = factor * surge * lever / (top_iy / (max(b, g.width) / 2) * r.flexural(fy))
    r.put("surge", moment / lateral + sideways, more)
    braking = factor * 0.05 * 2 * static
    axial = braking / (area * r.buckling(span / sqrt(iy / area), fy))
    r.put(
        "braking", axial + (moment + braking * (iz / top + job["rail_height"])) / min(lateral, bending), more
    )

    r.web_under("support", g, shear, job["bearing_length"], 1)
    r.web_under("wheel", g, wheel, 2 * job["rail_height"], 2, free=True, cap=t)
    if cap:
        r.weld_sizes("cap", design["weld"], t, g.tf, toe_weld(s))
        r.put("cap-weld", shear * cap * (g.depth / 2 + above - rise) / iz, 2 * r.fillet(design["weld"]))
    r.outer_size(depth, max(b, g.width))
    return ratios
