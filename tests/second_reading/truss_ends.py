"""A second reading of the ends of a strut or tie. Each kind of end gives the member's strength in rupture."""

from math import ceil, floor, inf, pi, radians, tan

from second_reading.axial_rules import GM0, GM1, flange_at

from optisteel import section

SPREAD = 2 * tan(radians(30))
ASTRIDE = ("angles-same-side", "angles-starred", "four-angles")
GAUGES = {40: 21, 45: 25, 50: 28, 55: 30, 60: 35, 65: 35, 70: 40, 75: 40, 80: 45, 90: 50, 100: 60, 110: 65,
          115: 70, 125: 75, 130: 80, 150: 90, 200: 115}  # fmt: skip


def areas(x):
    """The area on the gusset and off it, and the width and thickness of an outstand."""
    s, t = x.s, x.t
    if x.name == "rolled":
        return 2 * x.out * s.flange_mm, (x.leg - 2 * s.flange_mm) * t, x.leg / 2, t
    if x.name == "channel":
        return (x.leg - s.flange_mm) * t, 2 * (x.out - t / 2) * s.flange_mm, x.out, s.flange_mm
    return x.count * (x.leg - t / 2) * t, x.count * (x.out - t / 2) * t, x.out, t


def rupture(r, x, holes, line, joint):
    """`line` is from the outstand's back to the nearest fasteners or weld, or None for a weld at the heel."""
    if x.name == "flat":
        return (x.area - holes) * r.net(x.fy)
    held, free, w, t = areas(x)
    held -= holes
    if not r.new:
        k = 3 if x.loose else inf if x.planes == 2 else 5 if x.name in ("angles-same-side", "rolled") else 3
        return (held + free / (1 + free / (k * held))) * r.direct(x.fy)
    lag = w if line is None else w + line - t
    beta = 1.4 - 0.076 * w / t * x.fy / x.fu * lag / joint if joint else 0
    beta = max(0.7, min(beta, 0.9 * x.fu * GM0 / (x.fy * GM1)))
    return min(
        held * r.net(x.fy) + beta * free * x.fy / GM0, inf if joint else 0.6 * (held + free) * x.fu / GM1
    )


def ends(r, x):
    gusset = r.job["gusset"]
    if x.name == "rod":
        room(r, 5 * ceil(max(x.area / gusset, 3 * r.design["rod_diameter"]) / 5))
        return x.ae * (r.net(x.fy) if r.new else 0.6 * x.fy * r.more_joint)
    x.cover = x.out if x.name == "rolled" else 2 * x.leg + gusset if x.name in ASTRIDE else x.leg
    x.gussets = 2 if x.name == "rolled" else 1
    return fastened(r, x) if "diameter" in r.design else welded(r, x)


def room(r, lap):
    r.put("ends-apart", 2 * lap, 1e3 * r.job["length"])
    if "max_connection_length" in r.job:
        r.put("connection-length", lap, r.job["max_connection_length"])


def gusset_section(r, x, width, holes=0):
    t = r.job["gusset"]
    r.put("gusset-tension", r.pull, x.gussets * r.flat(width, t, holes))
    r.put("gusset-compression", r.push, x.gussets * width * t * r.direct(r.fy(t)))


def block(r, t, fy, rows, sides, across, holes):
    along = (rows - 1) * r.design["pitch"] + r.design["end_distance"]
    return t * r.block(
        sides * along, sides * (along - (rows - 0.5) * r.cut), across, across - holes * r.cut, fy
    )


def set_out(r, x, lines):
    """Checks the lines. Gives their thickness, spread, edge distance and distance from the outstand."""
    s, gauge, t = x.s, r.design.get("gauge", 0), x.t
    between, edge = gauge, (x.leg - (lines - 1) * gauge) / 2
    first, root = edge, None
    if x.name == "rolled":
        t, first, edge, root = flange_at(s, gauge / 2), gauge / 2, (x.out - gauge) / 2, x.t / 2
        r.put("least-gauge", 2.5 * r.d, gauge)
    elif x.name == "channel":
        root = s.flange_mm + (x.out - t) / 2 * tan(radians(s.flange_slope_deg % 90))
    elif s:
        between, first, root = ceil(2.5 * r.d), gauge, t
        edge = x.leg - gauge - (lines - 1) * between
    if s:
        r.put("root-clearance", root + s.root_radius_mm + r.rim, first)
    if x.name != "channel":
        r.put("edge-distance", r.edge(), edge)
        r.put("greatest-edge", edge, r.greatest_edge(t, x.fy))
    if lines > 1:
        r.put("least-gauge", 2.5 * r.d, between)
        r.put("greatest-gauge", between, min(32 * min(t, r.job["gusset"]), 300))
    if x.name in ASTRIDE and not x.loose:
        usual = GAUGES[max(leg for leg in GAUGES if leg <= max(x.out, 40))]
        r.put("tack-edge", r.edge(), x.out - max(usual, ceil(t + s.root_radius_mm + r.rim)))
    return t, (lines - 1) * between, edge, first


def member_block(r, x, t, lines, inner, edge):
    rows = x.rows
    if x.name == "rolled":
        taper = flange_at(x.s, (x.out - edge) / 2) / t
        return 4 * block(r, t, x.fy, rows, 1, taper * edge, 0.5)
    corner, middle = (
        block(r, t, x.fy, rows, 1, inner + edge, lines - 0.5),
        block(r, t, x.fy, rows, 2, inner, lines - 1),
    )
    if x.name == "flat":
        return min(corner, middle, block(r, t, x.fy, rows, 2, 2 * edge, 1) * max(lines / 2, 1))
    return middle if x.name == "channel" else x.count * min(corner, middle if lines > 1 else inf)


def fastened(r, x):
    d, gusset, rows, lines = r.design, r.job["gusset"], x.rows, r.design.get("lines", 1)
    pitch, end, fy = d["pitch"], d["end_distance"], r.fy(gusset)
    t, inner, edge, first = set_out(r, x, lines)
    joint, thinner = (rows - 1) * pitch, min(t, gusset)
    r.put("whole-rows", rows * x.groups * lines, d["fasteners"])
    r.habit("least-fasteners", r.shop["min_fasteners"], rows, "fasteners")
    if x.count > 1 and r.pressed:
        r.put("end-rows", 2, rows)
    if rows > 1:
        r.pitches("end", pitch, thinner, r.pressed)
    r.put("end-distance", r.edge(), end)
    r.put("greatest-end", end, r.greatest_edge(thinner, x.fy))
    direct = areas(x)[0] / sum(areas(x)[:2]) if "lug" in d else 1
    force, plies = (
        direct * max(r.pull, r.push) / d["fasteners"],
        [(x.planes * t, end, x.fy), (gusset, end, fy)],
    )
    spaced = pitch if rows > 1 else inf
    r.fastened("end", force, x.planes * t + gusset, plies, pitch=spaced, planes=x.planes, joint=joint)
    holes = x.planes * x.groups * lines * r.cut * (x.s.flange_mm if x.name == "rolled" else t)
    across = 2 * first if x.name == "rolled" else 2 * (first + inner) + gusset if x.name in ASTRIDE else inner
    count, cover, lap = x.groups // x.gussets * lines, x.cover, joint + 2 * end
    own = x.groups * block(r, gusset, fy, rows, 2, inner, lines - 1) / direct
    if "lug" in d:
        sides, line, width, length, strength = lugs(r, x, 1 - direct, holes)
        across = x.leg + 2 * line if x.name == "channel" else first + inner + line
        count, cover, lap, rows = (
            lines + sides,
            cover + sides * width,
            max(lap, length),
            min(rows, d["lug_fasteners"]),
        )
    else:
        strength = rupture(r, x, holes, first, joint)
    if r.pulled:
        r.put("block-shear", direct * r.pull, member_block(r, x, t, lines, inner, edge))
        r.put(
            "gusset-block-shear",
            r.pull,
            min(own, x.gussets * block(r, gusset, fy, rows, 2, across, count - 1)),
        )
    gusset_section(r, x, max(cover, across + SPREAD * (rows - 1) * pitch), count * r.cut)
    room(r, lap)
    return strength


def lugs(r, x, share, holes):
    d, gusset, channel = r.design, r.job["gusset"], x.name == "channel"
    lug, pitch, end, (held, free, w, t) = (
        section(d["lug"], r.job["catalogue"]),
        d["pitch"],
        d["end_distance"],
        areas(x),
    )
    count, tl, fy = 2 if channel else x.count, lug.web_mm, r.fy(lug.web_mm)
    standing = r.head if x.planes == 1 else r.tail
    line = min(5 * ceil((x.t + r.rim + standing) / 5), floor(w - r.edge()))
    line = max(line, ceil(w - r.greatest_edge(t, x.fy)), ceil(x.t + x.s.root_radius_mm + r.rim))
    to_gusset, to_member = (
        k * share * max(r.pull, r.push) / count for k in ((1.1, 1.2) if channel else (1.2, 1.4))
    )
    outer, inner, under = d["lug_fasteners"], d["lug_member_fasteners"], flange_at(x.s, line)
    r.put("lug-edge", r.edge(), min(lug.width_mm, w) - line)
    r.put("lug-greatest-edge", lug.width_mm - line, r.greatest_edge(tl, fy))
    r.put("lug-root", tl + lug.root_radius_mm + r.rim, line)
    # A tear crosses a hole in each leg.
    r.put("lug", to_gusset, r.flat(lug.area_mm2 / tl, tl, 2 * r.cut))
    plies, joint = [(x.planes * tl, end, fy), (gusset, end, r.fy(gusset))], (outer - 1) * pitch
    force, grip = x.planes * to_gusset / outer, x.planes * tl + gusset
    r.fastened("lug", force, grip, plies, pitch=pitch, planes=x.planes, joint=joint)
    plies = [(tl, end, fy), (under, end, x.fy)]
    r.fastened("lug-member", to_member / inner, tl + under, plies, pitch=pitch, joint=(inner - 1) * pitch)
    r.put("lug-count", 2, min(outer, inner))
    r.put("lug-corner", 2 * r.rim * (line - max(x.t, tl) - r.rim < standing), pitch / 2)
    r.pitches("lug", pitch, min(tl, gusset), r.pressed)
    for name, ply, rows, leg in (("lug", tl, min(outer, inner), lug.width_mm), ("outstand", under, inner, w)):
        if r.pulled:
            r.put(f"{name}-block-shear", to_gusset, block(r, ply, min(fy, x.fy), rows, 1, leg - line, 0.5))
    strength = (held + free - holes - count * r.cut * t) * r.net(x.fy)
    return count // x.planes, line, lug.width_mm, (max(outer, inner) - 0.5) * pitch + 2 * end, strength


def welded(r, x):
    d, s, gusset = r.design, x.s, r.job["gusset"]
    size, long, force = d["weld"], d["weld_length"], max(r.pull, r.push)
    toe, t = d.get("toe_weld_length", long), s.flange_mm if x.name == "rolled" else x.t
    edges = {"hollow": t / 0.7, "flat": t - 1.5, "channel": t}
    greatest = 0.75 * flange_at(s, x.out / 2) if x.name == "rolled" else edges.get(x.name, 0.75 * t)
    r.weld_sizes("end", t, gusset, min(greatest, gusset))
    share, apart = 1 / {"rolled": 4, "hollow": 4, "channel": 2, "flat": 2}.get(x.name, x.count), x.cover
    if "toe_weld_length" in d:
        r.put("toe-weld", force * share * x.along / x.leg, (toe - 2 * size) * r.fillet(toe))
        share, apart = share * (1 - x.along / x.leg), x.leg
    r.put("weld", force * share, (long - 2 * size) * r.fillet(long, x.fu))
    closed = apart > 16 * min(t, gusset) and x.name not in ("flat", "hollow")
    r.put("weld-length", max(r.lap(min(t, gusset)), 6 * size, 0 if closed else apart), min(long, toe))
    run = (long + toe) / 2
    r.put(
        "gusset-block-shear",
        r.pull,
        x.gussets * gusset * r.block(2 * run, 2 * run, x.cover, x.cover, r.fy(gusset)),
    )
    gusset_section(r, x, x.cover + max(SPREAD * run, 2 * (size + 5)))
    room(r, max(long, toe))
    if x.name != "hollow":
        toes = {"rolled": x.out / 2, "angles-same-side": x.leg, "four-angles": x.leg}
        return rupture(r, x, 0, toes.get(x.name), run)
    h, b = s.depth_mm, s.width_mm
    offset = h / pi if s.is_round else (b * b + 2 * b * h) / (4 * (b + h))
    r.put("block-shear", force, r.block(4 * long * t, 4 * long * t, 0, 0, x.fy, x.fu))
    r.put("slot-room", gusset + 2 + 2 * size, b - 2 * t)
    return (x.area - 2 * (gusset + 2) * t) * (1 - offset / long) * r.net(x.fy, x.fu)
