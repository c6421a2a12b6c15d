"""A second reading of `beam-connection`. Notches and fastener lines come from `properties`."""

from math import hypot, inf, sqrt

from second_reading.bending_rules import Bending, section, shape
from second_reading.connection_loads import single_cases
from second_reading.connection_rules import Fastener, Steel, flange_at, over

import optisteel


class Connection(Bending):
    def __init__(self, job, design, ratios, lay):
        super().__init__(job, design, ratios)
        self.steel, self.lay = Steel(job), lay
        self.fu, self.more = self.steel.fu, self.steel.more
        if "diameter" in design:
            self.bolt = Fastener(self.steel, design["diameter"])
            self.hole, self.edge = self.bolt.cut, self.bolt.edge()
        self.beam, self.support = section(job, job["beam"]), section(job, job["support"])
        self.g, self.holder = shape(self.beam), shape(self.support)
        self.beam_fy, self.support_fy = self.fy(self.g.thickest), self.fy(self.holder.thickest)
        least = min(0.15 * self.web_shear(self.g), 40e3) if self.new else 0
        self.force = max(1e3 * abs(job["load"]), least)
        self.put("beam-shear", self.force, self.web_shear(self.g))

    def fy(self, t):
        return self.steel.fy(t)

    def pitches(self, name, pitch, t):
        self.put(f"{name}-least-pitch", 2.5 * self.bolt.d, pitch)
        self.put(f"{name}-greatest-pitch", pitch, min(16 * t, 100 + 4 * t, 200))

    def fastened(self, name, force, plies, grip, pitch, planes=1, joint=0):
        """Each ply is (thickness, end distance, the thickness that sets fy). Gives the ratio."""
        bearing = min(self.bolt.bearing(t, end, pitch, thickest) for t, end, thickest in plies)
        ratio = over(force, min(self.bolt.shear(planes, joint, grip), bearing))
        self.put(f"{name}-fastener", ratio)
        self.put(f"{name}-grip", grip, 8 * self.bolt.d)
        return ratio

    def weld_sizes(self, name, size, first, second, edge=inf):
        self.put(f"{name}-least-weld", self.steel.least_weld(first, second), size)
        self.put(f"{name}-greatest-weld", size, min(edge, first, second))

    def pair_of_welds(self, arm, run):
        return self.steel.combine(3 * self.force * arm / run**2, self.force / 2 / run) if run > 0 else inf

    def wall(self, line=0):
        return flange_at(self.support, line) if self.job["to"] == "column-flange" else self.holder.tw

    def room(self, depth, width, on_flange=None):
        self.outer_size(depth, width)
        if self.job["to"] == "column-flange":
            self.put("support-width", on_flange or width, self.holder.width)
        elif self.job["to"] == "column-web":
            self.put("support-width", width, self.holder.d)
            self.put(
                "beam-width", self.g.width, self.holder.d + min(self.job["gap"], self.support.root_radius_mm)
            )

    def sheared(self, gross, net, fy):
        """Of a rectangle. Under 1984 the peak, 1.5 times the mean, is held to 0.45 fy."""
        if self.new:
            return min(gross * self.shear(fy), net * self.net(fy) / sqrt(3))
        return min(gross * 0.3 * fy * self.more, net * self.shear(fy))

    def cut(self, name, force, moment, gross, net, modulus, fy):
        shear, bending = over(force, self.sheared(gross, net, fy)), over(moment, modulus * self.flexural(fy))
        self.put(f"{name}-shear", shear)
        self.put(f"{name}-bending", bending)
        self.put(f"{name}-combined", hypot(bending / 1.5, shear))

    def strip(self, name, force, arm, t, depth, heights=()):
        """A plate on edge, with holes at these heights from its middle."""
        inertia = depth**3 / 12 - sum(self.hole * (y * y + self.hole**2 / 12) for y in heights)
        net = depth - sum(self.hole for _ in heights)
        self.cut(name, force, force * arm, t * depth, t * net, t * inertia / (depth / 2), self.fy(t))

    def block(self, t, fy, down, across, rows=0):
        hole = self.hole if rows else 0
        net_down, net_across = down - (rows - 0.5) * hole, across - hole / 2
        if not self.new:
            return t * (net_down * self.shear(fy) + net_across * self.direct(fy))
        torn = self.net(fy)
        return t * min(
            down * self.shear(fy) + net_across * torn, net_down * torn / sqrt(3) + across * self.direct(fy)
        )

    def beam_end(self, length, taken, down, across, rows, *keys):
        g, fy, top, bottom = self.g, self.beam_fy, self.lay["top_notch_mm"], self.lay["bottom_notch_mm"]
        holes, root = rows and rows * self.hole, -(-g.root // 1)
        self.put("web-room", taken, g.depth - (top or root) - (bottom or root))
        self.habit("least-depth", 0.6 * g.depth, length, *keys)
        if not top and not bottom:
            self.put("web-shear", self.force, g.tw * self.sheared(1.5 * g.depth, g.depth - holes, fy))
            return
        notch, depth = self.lay["notch_length_mm"], g.depth - top - bottom
        self.put("notch-depth", max(top, bottom), g.depth / (5 if top and bottom else 2))
        self.put("notch-length", notch, g.depth * min(1, 54.3 * sqrt(min(1, 275 / fy)) * g.tw / g.depth) ** 3)
        flange = 0 if top and bottom else (g.width - g.tw) * g.tf
        centre = (g.tw * depth**2 / 2 + flange * g.tf / 2) / (g.tw * depth + flange)
        inertia = g.tw * depth**3 / 3 + flange * g.tf**2 / 3 - (g.tw * depth + flange) * centre**2
        moment = self.force * (notch + self.job["gap"])
        self.cut(
            "notch", self.force, moment, depth * g.tw, (depth - holes) * g.tw, inertia / (depth - centre), fy
        )
        self.put("web-block", self.force, self.block(g.tw, fy, down, across, rows))

    def web_line(self, name, t, count, toe, thinnest):
        """One line of fasteners through the web and `count` parts. Gives their length."""
        g, (rows, pitch, edge) = self.g, (self.design[key] for key in ("rows", "pitch", "edge_distance"))
        run, line, share = (rows - 1) * pitch, self.lay["web_line_mm"], self.force / count
        heights = [i * pitch - run / 2 for i in range(rows)]
        self.beam_end(
            run + 2 * edge, run + 2 * edge, run + edge, line - self.job["gap"], rows, "rows", "pitch"
        )
        self.put("least-rows", 2, rows)
        self.put("edge-distance", self.edge, edge)
        self.pitches("web", pitch, thinnest)
        worst = self.force * hypot(1 / rows, line * run / 2 / sum(y * y for y in heights)) if run else inf
        plies = [(g.tw, edge, g.thickest), (count * t, min(edge, toe), t)]
        self.fastened("web", worst, plies, g.tw + count * t, pitch, count, run)
        self.strip(name, share, line, t, run + 2 * edge, heights)
        self.put(f"{name}-block", share, self.block(t, self.fy(t), run + edge, toe, rows))
        return run + 2 * edge

    def local_shear(self, length, holes=0):
        strength = 2 * self.wall() * self.sheared(length, length - holes, self.support_fy)
        self.put("support-shear", self.force, strength)


def fastened_cleats(c, a):
    t, beside, (rows, pitch, edge) = (
        a.web_mm,
        c.lay["support_line_mm"],
        map(c.design.get, ("rows", "pitch", "edge_distance")),
    )
    toes, wall = (a.depth_mm - c.lay["web_line_mm"], c.g.tw / 2 + a.width_mm - beside), c.wall(beside)
    length = c.web_line("cleat", t, 2, min(toes), min(t, c.g.tw, wall))
    c.put("toe-distance", c.edge, min(toes))
    c.put("greatest-edge", max(edge, *toes), c.steel.greatest_edge(t))
    plies = [(t, edge, t), (wall, inf, c.holder.thickest)]
    c.fastened("support", c.force / 2 / rows, plies, t + wall, pitch, 1, length - 2 * edge)
    c.local_shear(length, rows * c.hole)
    c.room(length, c.g.tw + 2 * a.width_mm, 2 * (beside + c.edge))


def welded_cleats(c, a):
    t, g, length, weld, lap = a.web_mm, c.g, c.design["length"], c.design["weld"], a.depth_mm - c.job["gap"]
    c.beam_end(length, length + 2 * weld, length, lap, 0, "length")
    c.weld_sizes("web", weld, t, g.tw, 0.75 * t)
    c.weld_sizes("support", weld, t, c.wall(), 0.75 * t)
    c.put("lap", c.steel.least_lap(min(t, g.tw)), lap)
    # A fillet loses its size at each end of a run (10.5.4).
    back, run = lap - weld, length - 2 * weld
    whole = length + 2 * back
    centre = back**2 / whole
    polar = length**3 / 12 + back * length**2 / 2 + 2 * back**3 / 3 - whole * centre**2
    twist = c.force / 2 * (a.depth_mm - centre) / polar
    flow = hypot(c.force / 2 / whole + twist * (back - centre), twist * length / 2)
    c.put("web-weld", flow, c.steel.fillet(weld))
    c.put("web-at-weld", 2 * flow, g.tw * c.sheared(1.5, 1, c.beam_fy))
    c.put(
        "support-weld", over(c.force / 2, run) * hypot(1, over(3.6 * a.width_mm, run)), c.steel.fillet(weld)
    )
    c.strip("cleat", c.force / 2, a.depth_mm, t, length)
    c.local_shear(length)
    c.room(length, g.tw + 2 * (a.width_mm + weld))


def cleats(c):
    a = section(c.job, c.design["section"])
    c.habit("rotation", a.web_mm, 12, "section")
    (welded_cleats if "weld" in c.design else fastened_cleats)(c, a)


def fin_plate(c):
    t, weld, edge = map(c.design.get, ("plate_thickness", "weld", "edge_distance"))
    line, length = c.job["gap"] + edge, c.web_line("plate", t, 1, edge, min(t, c.g.tw))
    c.put("greatest-edge", edge, c.steel.greatest_edge(t))
    c.put("rotation", min(t, c.g.tw), c.bolt.d / 2)
    c.put("plate-stability", 0.15 * line, t)
    c.put("punching", t * c.fy(t), c.wall() * c.fu / 1.25)
    c.weld_sizes("plate", weld, t, c.wall())
    c.put("weld-ductility", 5 / 8 * t, weld)
    c.put("weld-gap", weld, c.job["gap"])
    run = length - 2 * weld
    c.put("plate-weld", c.pair_of_welds(line, run), c.steel.fillet(weld))
    c.room(length, c.g.tw + 2 * (t + weld))
    c.local_shear(length)


def seat(c):
    a, top, g = section(c.job, c.design["section"]), section(c.job, c.design["top_cleat"]), c.g
    t, length, short = a.web_mm, c.design["length"], c.job["gap"] + 5
    c.put("seat-leg", short + 50, a.width_mm)
    c.web_under("web", g, c.force, a.width_mm - short, 1)
    spread, each_mm = c.web_strengths(g, 0, 1), c.web_strengths(g, 1, 0)
    needed = max(c.force / 2 / each_mm[0], *((c.force - spread[i]) / each_mm[i] for i in (0, 1)))
    reach, modulus = short + needed / 2, length * t**2 / 6 * (1.2 if c.new else 1)
    c.put("seat-bending", c.force * max(t / 2, reach - t - a.root_radius_mm), modulus * c.flexural(c.fy(t)))
    c.put("seat-shear", c.force, c.sheared(length * t, length * t, c.fy(t)))
    if c.job["to"] == "beam":
        c.put("top-room", c.holder.root + top.depth_mm, c.job["drop"])
        c.put("seat-room", c.job["drop"] + g.depth + a.depth_mm, c.holder.depth - c.holder.root)
    (welded_seat if "weld" in c.design else fastened_seat)(
        c, a, top, reach, g.depth + a.depth_mm + top.depth_mm
    )


def welded_seat(c, a, top, reach, depth):
    t, g, (weld, holding, length) = a.web_mm, c.g, map(c.design.get, ("weld", "holding_weld", "length"))
    run = a.depth_mm - 2 * weld
    c.weld_sizes("seat", weld, t, c.wall(), t - 1.5)
    c.put("seat-weld", c.pair_of_welds(reach, run), c.steel.fillet(weld))
    c.put("seat-length", g.width + 2 * holding, length)
    c.weld_sizes("flange", holding, t, g.tf, 0.75 * flange_at(c.beam, g.width / 2))
    c.weld_sizes("top-cleat", holding, top.web_mm, max(g.tf, c.wall()), 0.75 * top.web_mm)
    c.put("lap", c.steel.least_lap(min(top.web_mm, g.tf)), top.width_mm - c.job["gap"])
    c.room(depth, length + 2 * weld)


def fastened_seat(c, a, top, reach, depth):
    t, lay, (rows, pitch, edge, length) = (
        a.web_mm,
        c.lay,
        map(c.design.get, ("rows", "pitch", "edge_distance", "length")),
    )
    row, beside = lay["seat_row_mm"], lay["support_line_mm"]
    c.put("toe-distance", c.edge, (c.g.width - c.design["gauge"]) / 2)
    c.put("edge-distance", c.edge, edge)
    c.put("root-clearance", c.g.tw + 2 * c.beam.root_radius_mm + c.bolt.head, c.design["gauge"])
    c.put("seat-toe", c.edge, min(a.depth_mm - row - (rows - 1) * pitch, a.width_mm - lay["seat_line_mm"]))
    c.put("top-toe", c.edge, top.width_mm - max(lay["top_cleat_row_mm"], lay["top_cleat_line_mm"]))
    c.put("seat-length", max(c.g.width, 2 * (beside + edge)), length)
    wall = c.wall(beside)
    c.pitches("seat", pitch, min(t, wall))
    plies = [(t, row, t), (wall, inf, c.holder.thickest)]
    shear = c.fastened("seat", c.force / 2 / rows, plies, t + wall, pitch if rows > 1 else inf)
    # The pressure under the seat acts a sixth of the way from its toe to the top row.
    pull = over(c.force * reach / 2, 5 / 6 * (a.depth_mm - row)) / c.bolt.tension()
    c.put("seat-combined", c.bolt.together(shear, pull))
    c.room(depth, length, 2 * (beside + c.edge))


def checker(job, design):
    ratios, lay = {}, optisteel.check({**job, "design": design}).properties
    model = {"web-cleats": cleats, "fin-plate": fin_plate, "seat": seat}[design["arrangement"]]
    for case in single_cases(job):
        model(Connection(case, design, ratios, lay))
    return ratios
