"""A second reading of a column's cross-sections, and of the seams that hold their plates."""

from math import inf, sqrt
from types import SimpleNamespace

from second_reading.axial_rules import flange_at, rolled_curves, web_loss

ROLLED, WELDED, INTERNAL = (9.4, 10.5, 15.7), (8.4, 9.4, 13.6), (29.3, 33.5, 42)


def rolled(r, s, count=1, arm=0, plate=0):
    """`count` sections side by side, their centroids `arm` from y-y. `lost_` areas are slender."""
    h, b, tf, tw, tube = s.depth_mm, s.width_mm, s.flange_mm, s.web_mm, s.shape == "tube"
    fy, curves = r.fy(max(tf, tw, plate)), rolled_curves(s)
    if tube:
        fy, _, curve = r.tube(s)
        curves = curve * 2
    elif not r.new:
        r.habit("thickness", r.shop["min_thickness"], tf, "section")
    web = 0 if s.is_round else h - 3 * tw if tube else h - 2 * (tf + s.root_radius_mm)
    x = SimpleNamespace(
        s=s, fy=fy, curves=curves, count=count, arm=arm, h=h, b=b, tf=tf, tw=tw, web=web, side=tube,
        area=count * s.area_mm2, ae=count * r.effective_area(s, fy), iz=count * s.izz_mm4,
        iy=count * (s.iyy_mm4 + s.area_mm2 * arm**2), zpz=count * s.zpz_mm3,
        zpy=count * s.area_mm2 * arm or s.zpy_mm3, it=count * s.it_mm4, web_area=count * web * tw,
        av={"z": count * h * tw, "y": 2 * b * tf}, flanges=[(b / (2 if s.shape == "i" else 1) / tf, ROLLED)],
        lost_web=(2 if tube else count) * tw * max(0, web - r.internal(fy) * tw),
        lateral=None if tube else "a", law="rolled", lt_depth=h, lt_flange=tf, thickest=tf, outer=(h, b),
    )  # fmt: skip
    x.stiff_area, x.lost_flange = x.area, x.area - x.ae - x.lost_web
    x.iw = min(x.iy * (h - tf) ** 2 / 4, s.iw_mm6 if count == 1 else inf)
    x.zez = 2 * x.iz / h - x.lost_flange * h / 2
    x.zey, x.loss = 2 * x.iy / b - x.lost_flange * b / 2, web_loss(x.lost_web, h if tube else web, h)
    if tube:
        x.av = {"z": x.area * h / (h + b), "y": x.area * b / (h + b)}
        x.flanges = [] if s.is_round else [(b / tf - 3, INTERNAL)]
        x.law, x.share, x.web_area = "tube", b / (h + b), x.av["z"]
        x.zey = 2 * x.iy / b - x.lost_web * b / 2 - web_loss(x.lost_flange, b, b)
    return x


def welded(r):
    d, box = r.design, r.design["arrangement"] == "welded-box"
    full, tf, web, tw = d["flange_width"], d["flange_thickness"], d["web_depth"], d["web_thickness"]
    fy, h, webs, inner = r.fy(max(tf, tw)), web + 2 * tf, 1 + box, full - 2 * tw
    b = full if box else min(full, 2 * r.outstand(fy, True) * tf)
    lost_flange = 2 * tf * max(0, inner - r.internal(fy, True) * tf) * box
    lost_web = webs * tw * max(0, web - r.internal(fy, True) * tw)
    web_area, arm = webs * web * tw, box * (b - tw) / 2
    x = SimpleNamespace(
        s=None, fy=fy, h=h, tw=tw, web=web, side=box, count=1, web_area=web_area,
        area=2 * full * tf + web_area, stiff_area=2 * b * tf + web_area,
        iz=b * (h**3 - web**3) / 12 + web_area * web**2 / 12,
        iy=tf * b**3 / 6 + web_area * (tw**2 / 12 + arm**2),
        zpz=b * tf * (h - tf) + web_area * web / 4, zpy=tf * b * b / 2 + web_area * (arm or tw / 4),
        it=(2 * b * tf**3 + web * tw**3) / 3, av={"z": web_area, "y": 2 * b * tf},
        curves="bc"[inner / tf < 30] + "bc"[web / tw < 30] if box else "bc" if tf <= 40 else "cd",
        flanges=[(inner / tf, INTERNAL) if box else (full / 2 / tf, WELDED)], lateral="c",
        law="box" if box else "welded", lt_depth=h, lt_flange=tf, thickest=tf,
        loss=web_loss(lost_web, web, h), outer=(h, full),
    )  # fmt: skip
    x.ae, x.share = x.stiff_area - lost_flange - lost_web, 2 * b * tf / x.stiff_area
    x.iw, x.zez, x.zey = x.iy * (h - tf) ** 2 / 4, 2 * x.iz / h - lost_flange * h / 2, 2 * x.iy / b
    r.put("web-depth", web / tw, r.widest(fy))
    r.weld_sizes("seam", tf, tw, min(tf, tw))
    r.put("flange-fit", 2 * tw if box else tw + 2 * d["weld"], full)
    if box:
        x.it, x.iw = 4 * ((b - tw) * (h - tf)) ** 2 / (2 * (b - tw) / tf + 2 * (h - tf) / tw), 0
        x.zey -= lost_web * b / 2 + web_loss(lost_flange, b, b)
        r.put("flange-width", inner / tf, r.widest(fy))
    else:
        r.habit("weld-access", (full - tw) / 2, web, "web_depth")
    flow = max(full * tf * (h - tf) / 2 / x.iz, web * tw * arm / x.iy) / 2
    r.put("seam-weld", max(r.transverse.values()) * flow, r.fillet())
    return x


def plated(r, s):
    d, pair, tf = r.design, s.shape == "channel", s.flange_mm
    full, t, backs = d["plate_width"], d["plate_thickness"], d.get("spacing", 0)
    x = rolled(r, s, 1 + pair, backs / 2 + s.cy_mm if pair else 0, t)
    toes, limit = backs + x.count * s.width_mm, r.outstand(x.fy, True)
    between = min(full, toes) if "weld" in d else backs + x.count * d["gauge"]
    b = min(full, between + 2 * limit * t, max(toes, backs + 2 * limit * (t + tf)))
    lost = 2 * t * max(0, between - r.internal(x.fy, "weld" in d) * t)
    h, across = x.h + 2 * t, max(b, toes)
    x.outer = (h, max(full, toes))
    x.ae, x.area, x.stiff_area = x.ae + 2 * b * t - lost, x.area + 2 * full * t, x.area + 2 * b * t
    x.iz, x.iy = x.iz + b * (h**3 - x.h**3) / 12, x.iy + t * b**3 / 6
    x.zpz, x.zpy, x.it = x.zpz + b * t * (h - t), x.zpy + t * b * b / 2, x.it + 2 * b * t**3 / 3
    x.zez, x.loss = 2 * x.iz / h - (x.lost_flange + lost) * h / 2, web_loss(x.lost_web, x.web, h)
    x.zey = (
        2 * x.iy / across - (x.lost_flange + pair * x.lost_web) * across / 2 - web_loss(lost, between, across)
    )
    x.lt_depth, x.lt_flange, x.thickest = h, (x.count * s.width_mm * tf + b * t) / across, t + tf
    x.iw, x.av["y"], x.curves, x.lateral, x.law = (
        x.iy * (h - x.lt_flange) ** 2 / 4,
        2 * b * t,
        "cc",
        "c",
        None,
    )
    x.flanges += [
        (between / t, INTERNAL),
        ((full - between) / 2 / t, WELDED),
        ((full - backs) / 2 / (t + tf), WELDED),
    ]
    flow = max(r.transverse.values()) * max(full * t * (h - t) / 2 / x.iz, s.area_mm2 * x.arm / x.iy) / 2
    r.put("plate-width", between / t, r.widest(x.fy))
    if "weld" in d:
        edge = 0.75 * flange_at(s, s.width_mm * x.count / 2) if full > toes else t - 1.5
        r.weld_sizes("seam", t, tf, min(t, tf, edge))
        r.habit("seam-ledge", d["weld"], abs(full - toes) / 2, "plate_width")
        r.put("plate-lap", backs + 2 * r.lap(t), full)
        r.put("seam-weld", flow, r.fillet())
        return x
    plies = [fastener_line(r, x, full / 2), (t, d["edge_distance"], x.fy)]
    r.put("plate-edge", d["edge_distance"], (full - between) / 2)
    r.put("plate-greatest-edge", (full - between) / 2, r.greatest_edge(t, x.fy))
    if not pair:
        r.put("seam-gauge", between, min(32 * min(t, tf), 300))
    r.pitches("seam", d["pitch"], min(t, tf))
    r.fastened("seam", flow * d["pitch"], t + tf, plies, pitch=d["pitch"])
    return x


def fastener_line(r, x, cover=inf):
    """Checks the line of holes along a flange, and gives the flange as a ply."""
    s, share = x.s, 2 if x.s.shape == "i" else 1
    gauge, outstand = r.design["gauge"] / share, s.width_mm / share
    r.put("toe-distance", r.edge(), outstand - gauge)
    r.put("edge-distance", r.edge(), r.design["edge_distance"])
    r.put("root-clearance", s.web_mm / share + s.root_radius_mm + r.rim, gauge)
    stress = r.moment["z"] / x.zez + r.moment["y"] / x.zey - r.load / x.area
    kept = 1 - r.cut / min(outstand, cover)
    r.put("net-tension", max(stress, 0), min(r.direct(x.fy), kept * r.net(x.fy)))
    return flange_at(s, gauge), outstand - gauge, r.fy(max(s.flange_mm, s.web_mm))


def braced(r, s):
    """Across the bracing it is elastic, on its effective area."""
    name, spacing = r.design["arrangement"], r.design["spacing"]
    outward = name == "channels-back-to-back"
    arm = spacing / 2 + (0 if name == "two-i" else s.cy_mm if outward else -s.cy_mm)
    x = rolled(r, s, 4 if name == "four-angles" else 2, arm)
    x.curves, x.b, x.law, x.side = (
        "cc",
        spacing + s.width_mm * (2 if outward else name == "two-i"),
        None,
        True,
    )
    x.zey = x.zpy = 2 * x.iy / x.b * x.ae / x.area
    del x.av["y"]
    if name == "four-angles":
        x.iz, x.zez, x.zpz, x.loss, x.lateral, x.av = x.iy, x.zey, x.zey, 0, None, {}
    x.outer = (x.b if x.count == 4 else x.h, x.b)
    return x


def radius(x, axis):
    return sqrt((x.iz if axis == "z" else x.iy) / x.stiff_area)
