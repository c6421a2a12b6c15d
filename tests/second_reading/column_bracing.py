"""A second reading of a column's lacing, battens and end plates."""

from math import atan2, ceil, cos, degrees, hypot, inf, pi, sin, sqrt, tan

from second_reading.axial_rules import E


def bracing(r, x, flange):
    """`flange` is the ply under a fastener, or None if welded."""
    d, s, name = r.design, x.s, r.design["arrangement"]
    length, spacing = 1e3 * r.job["length"], d["spacing"]
    x.gap = spacing - {"channels-back-to-back": 0, "two-i": s.width_mm}.get(name, 2 * s.width_mm)
    x.planes = "y" if x.count == 2 else "zy"
    x.flange, x.shear = flange, max(r.transverse[a] for a in x.planes)
    if flange:
        x.lines = spacing + d["gauge"] * {"channels-back-to-back": 2, "two-i": -1}.get(name, -2)
    if name != "channels-back-to-back":
        r.put("components-apart", spacing - x.gap + 1, spacing)
        if flange:
            r.habit("nut-room", r.shop["nut_room"], x.gap, "spacing")
    if x.count == 2 and r.options["balanced_axes"]:
        r.habit("balance", x.bare["y"], x.bare["z"], "spacing")
    if x.count == 4:
        r.put("yield", r.push, x.ae * r.direct(x.fy))
        if flange:
            r.put("heel-room", s.web_mm + r.head + r.rim, d["gauge"])
    if d["bracing"] == "battens":
        bay = battens(r, x, length / d["panels"])
    else:
        bay = lacing(r, x, (length - 2 * d["end_plate_depth"]) / d["panels"])
    plate(r, x, "end-plate", bay, 1)
    # Fastened bars lie one on the other.
    bars = d.get("lacing_thickness", 0) * (2 if flange else 1)
    for part, t in (
        ("lacing", bars),
        ("battens", d.get("batten_thickness")),
        ("end-plates", d["end_plate_thickness"]),
    ):
        if t:
            depth, width = x.outer
            r.outer_size(depth + 2 * t, (width + 2 * t) * (x.count == 4), "max-{}-" + part)


def major_stress(r, x):
    """From mz, in the flanges of a pair."""
    return r.moment["z"] / (x.zez - x.loss) if x.count == 2 else 0


def battens(r, x, bay):
    d, s = r.design, x.s
    if any(a in r.bent for a in x.planes):
        r.put("batten-plane", inf)
    r.put("batten-bays", 3, d["panels"])
    parallel = x.bare["z"] if x.count == 2 else min(x.bare.values())
    r.put("component-slenderness", bay / s.rv_mm, min(50, 0.7 * parallel))
    r.put("battens-apart", d["batten_depth"], bay)
    r.put("end-bay", d["end_plate_depth"] + d["batten_depth"] / 2, bay)
    plate(r, x, "batten", bay, 0.75)
    if r.new:
        local = x.shear / x.count * (bay - d["batten_depth"]) / 2 / (s.zey_mm3 * x.ae / x.area)
        r.put("component-bending", abs(r.load) / x.ae + local + major_stress(r, x), r.direct(x.fy))
    return bay


def chord(r, x, slenderness):
    force = r.load / x.count
    for a in x.planes:
        critical = x.area * pi**2 * E / x.slender[a] ** 2 * (1 if r.new else 0.6 * r.more)
        force += r.moment[a] / max(1 - r.push / critical, 0.001) / (x.arm * x.count)
    axial = max(force, 0) / (x.ae / x.count * r.buckling(slenderness, x.fy))
    r.put("chord-force", axial + major_stress(r, x) / r.flexural(x.fy))


def lacing(r, x, panel):
    d, s, double = r.design, x.s, r.design["bracing"] == "double-lacing"
    b, t, fy = d["lacing_width"], d["lacing_thickness"], r.fy(d["lacing_thickness"])
    across = x.lines if x.flange else d["spacing"] if s.shape == "i" else x.gap + 2 * s.width_mm
    angle, nodes = atan2(across, panel), panel * (1 if double else 2)
    r.put("lacing-least-angle", 40, degrees(angle) * (panel > 0))
    r.put("component-slenderness", nodes / s.rv_mm, min(50, 0.7 * max(x.bare.values())))
    if any(a in r.bent for a in x.planes):
        chord(r, x, nodes / s.rv_mm)
    r.put("lacing-apart", b, nodes * sin(angle))
    clear = (across if x.flange else x.gap) / sin(angle)
    effective = clear * (0.7 if double or not x.flange else 1)
    force = x.shear / (4 if double else 2) / sin(angle)
    r.put("lacing-thickness", (effective if r.new else clear) / (60 if double else 40), t)
    r.put("lacing-slenderness", effective * sqrt(12) / t, 145)
    r.put("lacing-compression", force, b * t * r.buckling(effective * sqrt(12) / t, fy))
    r.put("lacing-tension", force, r.flat(b, t, r.cut if x.flange else 0))
    if x.flange:
        end, grip = d["edge_distance"], 2 * t + s.flange_mm
        setback, plies = end * cos(angle) + b / 2 * sin(angle), [x.flange, (t, min(end, b / 2), fy)]
        r.put("lacing-width", 3 * r.d if r.new else {16: 50, 18: 55, 20: 60, 22: 65}.get(r.d, 3 * r.d), b)
        r.put("lacing-edge", r.edge(), b / 2)
        r.put("lacing-greatest-edge", max(b / 2, end), r.greatest_edge(t, fy))
        r.put("lacing-least-pitch", 2.5 * r.d, min(nodes, clear / (1 + double)))
        r.habit(
            "lacing-end",
            end * sin(angle) + b / 2 * cos(angle),
            s.width_mm - (across - x.gap) / 2,
            "lacing_width",
            "diameter",
        )
        r.fastened("lacing", max(force, 2 * force * cos(angle)), grip, plies)
        if double or d["panels"] % 2 == 0:
            r.put("lacing-pack", force, r.fastener(plies, grip=grip, pack=t))
    else:
        size, thinner = d["weld"], min(t, s.flange_mm)
        needed = r.in_any_case("lap", force / r.fillet() / r.job["max_utilisation"] / 2 + 2 * size)
        lap, setback = ceil(max(r.lap(thinner), 6 * size, b, needed) - 1e-9), (b / 2 + 2 * size) / sin(angle)
        r.weld_sizes("lacing", t, s.flange_mm, min(thinner, t - 1.5))
        r.put("lacing-side-welds", b, 16 * thinner)
        r.put("lacing-lap", lap * sin(angle) + (b / 2 + size) / cos(angle), (across - x.gap) / 2)
        r.put("lacing-weld", force, (2 * (lap - 2 * size) + b / tan(angle)) * r.fillet())
    r.put("lacing-greatest-angle", degrees(atan2(across, max(panel - 2 * setback / d["panels"], 0))), 70)
    return nodes


def plate(r, x, name, bay, share):
    d, s, key = r.design, x.s, name.replace("-", "_")
    depth, t = d[f"{key}_depth"], d[f"{key}_thickness"]
    moment, net, inertia = x.shear * bay / 4, depth, depth**3 / 12
    if x.flange:
        count, end, lines = d[f"{key}_fasteners"], d["edge_distance"], x.lines
        reach, shear = depth - 2 * end, x.shear * bay / (2 * lines)
        pitch = reach / (count - 1)
        squares = sum((place * pitch - reach / 2) ** 2 for place in range(count))
        net, inertia = depth - count * r.cut, inertia - r.cut * squares
        r.habit(f"{name}-end", end, s.width_mm - (lines - x.gap) / 2, "diameter", "gauge")
        r.pitches(name, pitch, min(t, s.flange_mm))
        force, plies = hypot(shear / count, moment * reach / 2 / squares), [x.flange, (t, end, r.fy(t))]
        r.fastened(name, force, t + s.flange_mm, plies, pitch=pitch, joint=reach)
    else:
        lap = max(r.lap(t), 6 * d["weld"])
        reach, lines, back = depth, x.gap + 2 * lap, lap - d["weld"]
        length = depth + 2 * back
        centre = back**2 / length
        polar = (
            inertia + depth * centre**2 + 2 * back * (back**2 / 12 + (back / 2 - centre) ** 2 + depth**2 / 4)
        )
        shear = x.shear * bay / (2 * (lines - 2 * centre))
        flow = hypot(shear / length + moment * (back - centre) / polar, moment * depth / 2 / polar)
        r.weld_sizes(name, t, s.flange_mm, min(s.flange_mm, t - 1.5))
        r.put(f"{name}-lap", lap + d["weld"], s.width_mm)
        r.put(f"{name}-weld", flow, r.fillet())
    r.put(f"{name}-depth", max(share * 2 * x.arm, 2 * s.width_mm), reach)
    r.put(f"{name}-thickness", lines / 50, t)
    r.put(f"{name}-shear", shear, r.plate_shear(depth * t, net * t, r.fy(t)))
    r.put(f"{name}-bending", moment, 2 * inertia * t / depth * r.flexural(r.fy(t)))
