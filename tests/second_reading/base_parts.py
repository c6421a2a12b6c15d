"""The gussets of a base and the beams of a grillage, from the rules and docs/bases.md."""

from math import ceil, sqrt

from second_reading.base_block import working_cases
from second_reading.connection_rules import Fastener, between_roots, over


def gussets(base):
    steel, c, design, ratios = base.steel, base.column, base.design, base.ratios
    t, h = design["gusset_thickness"], design["gusset_height"]
    couple = base.moment / c.depth
    lift = max(0, couple - base.load / 2)
    force = max(base.carried / 2 + couple, lift)
    reach, face = max(base.width - c.face, c.gap) / 2, c.depth / 2 + t
    line = (abs(base.load) / 2 + couple) / base.width
    outer = max(0, base.length / 2 - face)
    lighter = max(0, base.peak - base.fall * base.length) * outer**2 / 2
    span = max(0, base.peak - base.fall * outer) * c.depth**2 / 8
    held, holes, pulled = 0, 0, base.line * max(0, base.offset - face) / base.width
    if "angle" in design:
        held, pulled = steel.section(design["angle"]).depth_mm, 0
        holes = design["angle_rows"] * Fastener(steel, design["diameter"]).cut
    ratios |= {
        "gusset-bending": line * reach**2 / 2 / (t * h * h / 6 * steel.bending(t)),
        "gusset-shear": line * reach / steel.plate_shear(t * h, t * (h - holes), t),
        "gusset-outstand": min(h - held, reach)
        / t
        / (13.6 * steel.eps(t) if steel.new else min(16, 16.19 * steel.eps(t))),
        "plate-span": (span - min(lighter, span / 2) + pulled) / base.strip,
    }
    if "angle" in design:
        angles(base, force, lift, face)
        return
    s = design["weld"]
    ratios |= {
        "plate-compression": base.cantilever(outer)[0] / base.strip,
        "plate-tension": base.anchor_moment(max(0, base.offset - face)) / base.strip,
        "least-weld": steel.least_weld(min(base.t, 50), max(t, c.flange)) / s,
        "gusset-height": 100 / h,
        "plate-width": max(c.width + 2 * base.weld_room, base.anchored) / base.width,
        "plate-length": 2 * (face + base.nut_room + design["anchor_edge"]) / base.length,
        "gusset-weld": over(force, 2 * (h - 2 * s) * steel.fillet(min(s, t, 0.75 * c.plies[-1]), h)),
        "foot-weld": force / ((2 * base.width - c.width - 6 * s) * steel.fillet(min(s, t))),
        "web-weld": base.shear / sum(run * steel.fillet(min(s, wall)) for run, _, wall in c.web_welds),
    }


def angles(base, force, lift, face):
    steel, c, design, ratios = base.steel, base.column, base.design, base.ratios
    angle, bolt, t = (
        steel.section(design["angle"]),
        Fastener(steel, design["diameter"]),
        design["gusset_thickness"],
    )
    p, e, rows, ta = (
        design["pitch_mm"],
        design["edge_distance_mm"],
        design["rows"],
        angle.web_mm,
    )
    tf, grip, count = (
        c.toe,
        sum(c.plies) + t + ta,
        design["angle_rows"] * design["angle_per_row"],
    )
    top = design["angle_top_row_mm"]
    lowest = top - (design["angle_rows"] - 1) * p
    value = min(bolt.shear(1, (rows - 1) * p, grip), bolt.bearing(tf, e, p, c.flange), bolt.bearing(t, e, p))
    in_angle = min(bolt.shear(1, 0, grip), bolt.bearing(ta, e, p), bolt.bearing(t, e, p))
    along, toes = 2 * (e + (rows - 1) * p), 2 * e
    block = steel.block(along, along - (2 * rows - 1) * bolt.cut, toes, toes - bolt.cut, tf, c.flange)
    root, thinner = face + ta, min(t, *c.plies)
    ratios |= {
        "gusset-thickness": 16 / t,
        "flange-fastener": over(force / (2 * rows), value),
        "flange-grip": grip / (8 * bolt.d),
        "flange-block-shear": over(lift, block),
        "flange-least-pitch": 2.5 * bolt.d / p,
        "flange-greatest-pitch": p / min(12 * thinner, 200, 100 + 4 * thinner),
        "angle-fastener": over(force / count, in_angle),
        "gusset-height": (lowest + (rows - 1) * p + e) / design["gusset_height"],
        "leg-room": (max(ta + angle.root_radius_mm + bolt.head / 2, e) + top - lowest) / top,
        "flange-room": (e + bolt.head / 2) / c.outstand,
        "plate-width": max(c.width, base.anchored) / base.width,
        "row-room": ((design["angle_per_row"] - 2) * p + c.width) / base.width,
        "plate-length": 2 * (face + angle.width_mm) / base.length,
        "plate-compression": base.cantilever(base.length / 2 - root)[0] / (base.strip + base.strength(ta)),
        "plate-toe": base.cantilever(base.length / 2 - face - angle.width_mm)[0] / base.strip,
        "angle-tension": base.anchor_moment(base.offset - root) / base.strength(ta),
    }
    if base.lifts:
        pull = base.line * (base.offset - face) / lowest / design["angle_per_row"]
        ratios["angle-combined"] = bolt.together(ratios["angle-fastener"], pull / bolt.tension())


def grillage(base):
    steel, design, ratios, load = base.steel, base.design, base.ratios, base.load
    top, top_length = steel.section(design["top_section"]), design["top_length"] * 1e3
    tiers = {"top": (base.length, base.width)}
    if design["tiers"] == 2:
        tiers["bottom"] = (base.width, top_length)
    for name, (loaded, spread) in tiers.items():
        beam, count = steel.section(design[f"{name}_section"]), design[f"{name}_beams"]
        length, tf, tw = design[f"{name}_length"] * 1e3, beam.flange_mm, beam.web_mm
        eps, root = steel.eps(tf), (tf + beam.root_radius_mm) * (5 if steel.new else 2 * sqrt(3))
        compact = steel.new and beam.width_mm / 2 / tf <= 10.5 * eps
        modulus = min(beam.zpz_mm3, 1.2 * beam.zez_mm3) if compact else beam.zez_mm3
        shear = beam.depth_mm * tw * steel.shear(tf) * (0.6 if steel.new else 1)
        gap = (spread - count * beam.width_mm) / max(count - 1, 1e-9)
        contact = loaded + root if name == "top" else design["top_beams"] * root
        ratios |= {
            f"{name}-bending": load * max(0, length - loaded) / 8 / (count * modulus * steel.bending(tf)),
            f"{name}-shear": load * max(0, length - loaded) / (2 * length) / (count * shear),
            f"{name}-flange": beam.width_mm / 2 / tf / (15.7 * eps if steel.new else min(16, 16.19 * eps)),
            f"{name}-web": between_roots(beam) / tw / (67 * eps if steel.new else min(85, 85 * eps)),
            f"{name}-length": loaded / length,
            f"{name}-room": (count * beam.width_mm + (count - 1) * 75) / spread,
            f"{name}-crippling": load / (count * contact * tw * steel.bearing(tf)),
        }
        if name == "top":
            webs = base.width - min(beam.width_mm, 125)
            levers = [webs / 2 - place * webs / max(count - 1, 1) - base.across / 2 for place in range(count)]
            moment = load / count * sum(max(0, each) for each in levers) / base.length
            ratios["plate-beams"] = moment / base.strip
            needed = tw / 2 + beam.root_radius_mm + base.anchor.head / 2 + ceil(base.anchor.edge())
            ratios["flange-room"] = needed / (beam.width_mm / 2)
            top_root = root
        else:
            crossings = count * design["top_beams"] * top_root
            ratios["top-crossing"] = load / (crossings * top.web_mm * steel.bearing(top.flange_mm))
    ratios[f"{name}-gap"] = gap / min(300, 2 * beam.width_mm)
    working = 1e3 * max(sum(loads) for loads, _, _ in working_cases(base.whole))
    ratios["soil"] = 1.1 * working / (base.job["soil_pressure"] / 1e3) / (length * spread)
