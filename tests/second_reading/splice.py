"""Column splices, from the rules and docs/splices.md."""

from math import hypot, inf

from second_reading.connection_loads import over_cases
from second_reading.connection_rules import Fastener, Steel, between_roots, flange_at, over


def checker(job, design):
    return over_cases(job, design, lambda *both: Splice(*both).ratios)


def pack_for(step):
    return step / 2 if step >= 2 else 0


class Splice:
    def __init__(self, job, design):
        steel = self.steel = Steel(job)
        self.design, self.ratios = design, {}
        self.columns = {end: steel.section(job.get(end) or job["upper"]) for end in ("upper", "lower")}
        pair = self.pair = list(self.columns.values())
        self.load, self.moment, self.shear = job["load"] * 1e3, abs(job["mz"]) * 1e6, abs(job["shear"]) * 1e3
        small, large = self.small, self.large = sorted(pair, key=lambda each: each.depth_mm)
        overlap = self.overlap = min(large.flange_mm - (large.depth_mm - small.depth_mm) / 2, small.flange_mm)
        self.seated = design["arrangement"] == "bearing-plate"
        self.bears = job["machined"] and (self.seated or overlap >= min(c.flange_mm for c in pair) / 2)
        self.gap = design.get("bearing_plate_thickness", 0 if job["machined"] else 5)
        self.b, self.t = design["plate_width"], design["plate_thickness"]
        self.forces()
        self.sections()
        self.ratios["plate-cover"] = 2 / 3 * min(c.width_mm for c in pair) / self.b
        (self.welded if "weld" in design else self.fastened)()
        if job.get("max_depth"):
            self.ratios["max-depth"] = (large.depth_mm + 2 * self.t) / job["max_depth"]
            self.ratios["max-width"] = max(self.b, *(c.width_mm for c in pair)) / job["max_width"]
        if self.seated:
            self.bearing_plate()

    def forces(self):
        steel, load, moment = self.steel, self.load, self.moment
        share = 0.25 if self.bears and load >= 0 else 0.5
        direct = abs(load) * share
        if steel.new:
            direct = max(direct, 0.3 * share * min(c.area_mm2 * steel.direct(c.flange_mm) for c in self.pair))
            if moment:
                moment = max(moment, 0.3 * min(c.zpz_mm3 * steel.direct(c.flange_mm) for c in self.pair))
        couple = moment / self.small.depth_mm
        self.force, other = direct + couple, max(0, couple - abs(load) / 2)
        self.push, self.pull = (self.force, other) if load >= 0 else (other, self.force)

    def slender(self, c):
        """The area of one flange that does not count in compression."""
        tf, steel = c.flange_mm, self.steel
        limit = 15.7 * steel.eps(tf) if steel.new else min(256 / steel.fy(tf) ** 0.5, 16)
        return max(0, c.width_mm - 2 * limit * tf) * tf

    def sections(self):
        steel = self.steel
        for end, c in self.columns.items():
            tf, tw, eps = c.flange_mm, c.web_mm, steel.eps(c.flange_mm)
            sheared = self.shear / (c.depth_mm * tw * steel.shear(tf))
            lost = min(1, 2 * sheared - 1) ** 2 if sheared > 0.6 else 0
            excess = max(0, between_roots(c) - (42 * eps if steel.new else min(50, 50.6 * eps)) * tw)
            area = (
                c.area_mm2 - (excess * tw + 2 * self.slender(c)) * (self.load >= 0) - lost * c.depth_mm * tw
            )
            modulus = c.zez_mm3
            if steel.new and c.width_mm / 2 / tf <= 10.5 * eps and not excess:
                modulus = min(c.zpz_mm3, 1.2 * c.zez_mm3)
            modulus -= lost * tw * c.depth_mm**2 / 4 + self.slender(c) * c.depth_mm
            self.ratios[f"{end}-section"] = over(abs(self.load), area * steel.direct(tf)) + (
                self.moment and over(self.moment, modulus * steel.bending(tf))
            )
            self.ratios[f"{end}-shear"] = sheared
        if self.bears and self.load >= 0:
            small, narrow = self.small, min(c.width_mm for c in self.pair)
            if self.seated:
                area = min(c.area_mm2 - 2 * (c.width_mm - narrow) * c.flange_mm for c in self.pair)
            else:
                web = (small.web_mm - min(c.web_mm for c in self.pair)) * (
                    small.depth_mm - 2 * small.flange_mm
                )
                area = small.area_mm2 - 2 * (small.width_mm * small.flange_mm - narrow * self.overlap) - web
            self.ratios["end-bearing"] = self.load / area / steel.bearing(max(c.flange_mm for c in self.pair))

    def plates(self, free, cut, laps):
        steel, b, t = self.steel, self.b, self.t
        widest = (42 * steel.eps(t) if steel.new else min(1, 1.012 * steel.eps(t)) * (50 if cut else 35)) * t
        counted = b - max(0, self.design.get("gauge", b) - widest)
        self.ratios["plate-compression"] = self.push and over(
            self.push, counted * t * steel.strut(free * (0.65 if self.bears else 1.2), t)
        )
        self.ratios["plate-tension"] = self.pull and over(
            self.pull, steel.tension(b * t, (b - 2 * cut) * t, t)
        )
        for end, c in self.columns.items():
            tf, area = c.flange_mm, c.width_mm * c.flange_mm
            self.ratios[f"{end}-flange-tension"] = self.pull and over(
                self.pull, steel.tension(area, area - 2 * cut * tf, tf)
            )
            self.ratios[f"{end}-flange-compression"] = self.push / (
                (area - self.slender(c)) * steel.direct(tf) + laps[end] * c.web_mm * steel.shear(tf)
            )

    def fastened(self):
        steel, design, b, t, ratios = self.steel, self.design, self.b, self.t, self.ratios
        bolt = self.bolt = Fastener(steel, design["diameter"])
        d, cut, p, e, g = bolt.d, bolt.cut, design["pitch"], design["end_distance"], design["gauge"]
        laps = {end: e + (design[f"{end}_rows"] - 1) * p for end in self.columns}
        self.plates(2 * e + self.gap, cut, laps)
        narrow = min(self.columns, key=lambda end: self.columns[end].width_mm)
        thinner = min(t, *(c.flange_mm for c in self.pair))
        ratios |= {
            "toe-distance": over(bolt.edge(), (min(c.width_mm for c in self.pair) - g) / 2),
            "edge-distance": bolt.edge() / design["edge_distance"],
            "least-gauge": 2.5 * d / g,
            "greatest-gauge": g / min(32 * thinner, 300),
            "plate-edge": over(design["edge_distance"], (b - g) / 2),
            "plate-greatest-edge": (b - g) / 2 / steel.greatest_edge(t),
            "end-distance": bolt.edge() / e,
            "greatest-end-distance": e / steel.greatest_edge(t),
            "flange-least-pitch": 2.5 * d / p,
            "flange-greatest-pitch": p / min(12 * thinner, 200, 100 + 4 * thinner),
        }
        if self.bears:
            ratios["butting-pitch"] = p / (4.5 * d)
        for end, c in self.columns.items():
            rows, pack, tf = (
                design[f"{end}_rows"],
                pack_for(self.large.depth_mm - c.depth_mm),
                max(0, flange_at(c, g / 2)),
            )
            grip, along = t + pack + c.flange_mm, 2 * laps[end]
            value = min(
                bolt.shear(1, (rows - 1) * p, grip, pack),
                bolt.bearing(t, e, p),
                bolt.bearing(tf, e, p, c.flange_mm),
            )
            net, strips, toes = along - (2 * rows - 1) * cut, min(g, b - g), c.width_mm - g
            ratios |= {
                "root-clearance" if end == narrow else f"{end}-root-clearance": (
                    c.web_mm + 2 * c.root_radius_mm + bolt.head
                )
                / g,
                f"{end}-flange-fastener": over(self.force / (2 * rows), value),
                f"{end}-flange-grip": grip / (8 * d),
                f"{end}-plate-block-shear": self.pull
                and over(self.pull, steel.block(along, net, strips, strips - cut, t)),
                f"{end}-flange-block-shear": self.pull
                and over(self.pull, steel.block(along, net, toes, toes - cut, tf, c.flange_mm)),
            }
        if "web_rows" in design:
            self.fastened_webs()

    def fastened_webs(self):
        steel, design, bolt, ratios, shear = self.steel, self.design, self.bolt, self.ratios, self.shear
        rows, across, p, t = (design[f"web_{key}"] for key in ("rows", "per_row", "pitch", "plate_thickness"))
        edge, count = design["edge_distance"], rows * across
        width, first = (across - 1) * p + 2 * edge, design.get("web_first_row_mm", edge)
        arm = first + (rows - 1) * p / 2 + self.gap / 2
        twist = over(shear * arm, count * p * p * (rows**2 + across**2 - 2) / 12) if shear else 0
        force = hypot(shear / count + twist * (rows - 1) * p / 2, twist * (across - 1) * p / 2)
        thickest, thinner = max(c.web_mm for c in self.pair), min(t, *(c.web_mm for c in self.pair))
        under_nuts = self.seated or thickest / 2 + t > (design["gauge"] - bolt.head) / 2
        nuts = (1.5 if bolt.rivet else 1.4) * bolt.d + (0 if under_nuts else bolt.head / 2 - edge)
        room = min(c.depth_mm - 2 * (c.flange_mm + max(c.root_radius_mm, nuts)) for c in self.pair)
        ratios |= {
            "web-room": width / room,
            "web-least-pitch": 2.5 * bolt.d / p,
            "web-greatest-pitch": p / min(12 * thinner, 200, 100 + 4 * thinner),
            "web-greatest-edge": edge / steel.greatest_edge(t),
            "web-plate-shear": over(
                shear, 2 * steel.plate_shear(width * t, (width - across * bolt.cut) * t, t)
            ),
        }
        holes = sum(bolt.cut**3 / 12 + bolt.cut * ((i - (across - 1) / 2) * p) ** 2 for i in range(across))
        ratios["web-plate-bending"] = over(
            shear * arm, 4 * t * (width**3 / 12 - holes) / width * steel.bending(t)
        )
        for end, c in self.columns.items():
            tw, pack = c.web_mm, pack_for(thickest - c.web_mm) * (not self.seated)
            grip = tw + 2 * (t + pack)
            value = min(
                bolt.shear(2, (across - 1) * p, grip, pack),
                2 * bolt.bearing(t, edge, p),
                bolt.bearing(tw, edge, p, c.flange_mm),
            )
            net = (c.depth_mm - across * bolt.cut) * tw
            holed = steel.plate_shear(c.depth_mm * tw, net, c.flange_mm)
            ratios |= {
                f"{end}-web-fastener": over(force, value),
                f"{end}-web-grip": grip / (8 * bolt.d),
                f"{end}-web-holes": over(shear, holed),
            }

    def welded(self):
        steel, design, b, t, ratios = self.steel, self.design, self.b, self.t, self.ratios
        s, laps = design["weld"], {end: design[f"{end}_lap"] for end in self.columns}
        self.plates(self.gap + 2 * s, 0, laps)
        ended = 0.7 * s >= t / 2
        for end, c in self.columns.items():
            lap, tf, pack = laps[end], c.flange_mm, pack_for(self.large.depth_mm - c.depth_mm)
            stands = pack >= max(6, s + 1.5)
            run = 2 * lap + (b - 2 * s if ended else -4 * s)
            ratios |= {
                f"{end}-flange-least-weld": steel.least_weld(t, pack if stands else tf) / s,
                f"{end}-flange-greatest-weld": s / min(t - 1.5, pack if stands else tf),
                f"{end}-ledge": (b + 2 * (s + 2 + (s + 2 if stands else pack))) / c.width_mm,
                f"{end}-lap": max(steel.least_lap(t), 6 * s, b / 2 if ended else b) / lap,
                f"{end}-flange-weld": over(
                    self.force * hypot(3 * pack / lap**2, over(1, run)),
                    steel.fillet(s, lap),
                ),
                f"{end}-flange-block-shear": self.pull / steel.block(2 * lap, 2 * lap, b, b, tf),
            }
            if pack >= 6:
                under = pack if stands else tf
                ratios |= {
                    "pack-least-weld": steel.least_weld(under, tf) / s,
                    "pack-greatest-weld": s / min(under, tf),
                }
        if "web_lap" in design:
            self.welded_webs()

    def welded_webs(self):
        steel, ratios, shear = self.steel, self.ratios, self.shear
        s, b, t, lap = (
            self.design[f"web_{key}"] for key in ("weld", "plate_width", "plate_thickness", "lap")
        )
        run, thinnest = lap - s, min(c.web_mm for c in self.pair)
        total = b + 2 * run
        centre = run * run / total
        polar = b**3 / 12 + run * b * b / 2 + 2 * run**3 / 3 - total * centre**2
        moment = shear * (lap - centre + self.gap / 2)
        force = hypot(shear / total + moment * (run - centre) / polar, moment * b / 2 / polar) / 2
        if run <= 0:
            force = moment = inf
        pack = pack_for(max(c.web_mm for c in self.pair) - thinnest)
        ratios |= {
            "web-room": b / (min(map(between_roots, self.pair)) - 2 * (s + pack + 2)),
            "web-lap": max(steel.least_lap(t), 6 * s) / lap,
            "web-weld": force
            / min(steel.fillet(s, b), *(c.web_mm * steel.shear(c.flange_mm) / 2 for c in self.pair)),
            "web-plate-shear": shear / 2 / steel.plate_shear(b * t, b * t, t),
            "web-plate-bending": moment / 2 / (t * b * b / 6 * steel.bending(t)),
            "web-pack": pack / 6,
        }
        for end, c in self.columns.items():
            ratios[f"{end}-web-least-weld"] = steel.least_weld(t, c.web_mm) / s
            ratios[f"{end}-web-greatest-weld"] = s / min(t - 1.5, c.web_mm)

    def bearing_plate(self):
        steel, t, small, large = self.steel, self.gap, self.small, self.large
        offset = abs(large.depth_mm - large.flange_mm - small.depth_mm + small.flange_mm) / 2
        force = max(0, self.load / 2) + self.moment / (small.depth_mm - small.flange_mm)
        fastened = "diameter" in self.design
        width = min(c.width_mm for c in self.pair) - (2 * self.bolt.cut if fastened else 0)
        self.ratios["bearing-plate-bending"] = force * offset / (width * t * t / 6 * steel.bending(t))
        self.ratios["bearing-plate-shear"] = force / steel.plate_shear(width * t, width * t, t)
        if fastened:
            bolt, cleat, across = self.bolt, self.design["web_plate_thickness"], self.design["web_per_row"]
            edge, p, grip = self.design["edge_distance"], self.design["web_pitch"], t + 2 * cleat
            value = min(bolt.shear(1, (across - 1) * p, grip), bolt.bearing(cleat, edge, p))
            first = self.design["web_first_row_mm"]
            force = self.shear / 2 * hypot(1 / across, 6 * first / (p * across * (across + 1)))
            self.ratios["bearing-plate-fastener"] = over(force, min(value, bolt.bearing(t, edge, p)))
            self.ratios["bearing-plate-grip"] = grip / (8 * bolt.d)
            reach = max(c.web_mm for c in self.pair) / 2 + first + edge
            self.ratios["cleat-room"] = 2 * reach / max(c.width_mm for c in self.pair)
            return
        s, length = self.design["web_weld"], self.design["web_weld_length"]
        thin, thick = sorted(c.web_mm for c in self.pair)
        strength = min(steel.fillet(s, length), *(c.web_mm * steel.shear(c.flange_mm) / 2 for c in self.pair))
        self.ratios |= {
            "web-least-weld": steel.least_weld(t, thick) / s,
            "web-greatest-weld": 0.7 * s / thin,
            "web-weld-length": max(6 * s, 50) / length,
            "web-room": length / min(map(between_roots, self.pair)),
            "web-weld": over(self.shear / 2, (length - 2 * s) * strength),
        }
