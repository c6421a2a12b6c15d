"""Bases, from the rules and docs/bases.md.

The design is given with the result's setting-out properties: where the anchors and the fasteners stand.
"""

from math import ceil, hypot, pi, sqrt

from second_reading.base_columns import area_within, column_of, sides, weld_group
from second_reading.base_parts import grillage, gussets
from second_reading.connection_loads import over_cases, single_cases
from second_reading.connection_rules import Fastener, Steel, over

# By fck, under 2007 and under 1984 (IS 456).
BOND = {15: (1, 0.6), 20: (1.2, 0.8), 25: (1.4, 0.9), 30: (1.5, 1), 35: (1.7, 1), 40: (1.9, 1)}


def checker(job, design):
    return over_cases(job, design, lambda case, _: Base(job, case, design).ratios)


def pressure(load, moment, length, width, offset, stiffness):
    """The peak, its fall per mm, and the pull on the worse line of anchors.

    The plane of strain is turned until its force and moment are in the proportions of the actions.
    """

    def actions(peak, fall):
        contact = 0 if peak <= 0 else length if fall * length <= peak else peak / fall
        force = width * (peak * contact - fall * contact**2 / 2)
        turning = force * length / 2 - width * (peak * contact**2 / 2 - fall * contact**3 / 3)
        far, near = (stiffness * max(0, fall * (length / 2 + x) - peak) for x in (offset, -offset))
        return force - far - near, turning + (far - near) * offset, far

    low, high = -1.0, 1.0
    for _ in range(60):
        middle = (low + high) / 2
        fall = (1 - abs(middle)) / length
        peak = middle + fall * length / 2
        force, turning, far = actions(peak, fall)
        low, high = (middle, high) if force * moment < turning * load else (low, middle)
    scale = hypot(load, moment / length) / hypot(force, turning / length)
    return peak * scale, fall * scale, far * scale


class Base:
    """`job` is one case of the `whole`."""

    def __init__(self, whole, job, design):
        self.steel = Steel(job)
        self.job, self.design, self.ratios = job, design, {}
        self.whole, self.column = whole, column_of(job)
        self.ever_lifts = any(case["mz"] or case["load"] < 0 for case in single_cases(whole))
        self.load, self.moment, self.shear = job["load"] * 1e3, abs(job["mz"]) * 1e6, abs(job["shear"]) * 1e3
        self.lifts = self.moment > 0 or self.load < 0
        self.length, self.width, self.t = (design[f"plate_{key}"] for key in ("length", "width", "thickness"))
        self.depth, self.across = sides(self.column)
        self.fck, self.strip = int(job["concrete"][1:]), self.strength(self.t)
        self.anchor = Fastener(self.steel, design["anchor_diameter"], anchor=True)
        share = job["rules"]["bearing_factor"] if self.steel.new else 0.25
        self.bearing = job.get("bearing_stress", share * self.fck) * self.steel.more
        self.weld_room = job["design"].get("weld") or max(job["shop"]["weld_sizes"])
        self.nut_room = max(self.anchor.head / 2 + self.weld_room, 1.5 * self.anchor.d)
        self.anchored = (
            0
            if "tiers" in design
            else (design["anchors"] / 2 - 1) * 4 * self.anchor.d + 2 * ceil(self.anchor.edge())
        )
        self.carried = max(self.load, 0) * (0.5 if job["machined"] else 1)
        for key, side in (("depth", self.length), ("width", self.width)):
            if job.get(f"max_{key}"):
                self.ratios[f"max-{key}"] = side / job[f"max_{key}"]
        if design["arrangement"] == "grillage":
            self.peak, self.fall, self.pull = self.load / (self.length * self.width), 0, 0
            self.slab()
            grillage(self)
            return
        self.concrete()
        if design["arrangement"] == "slab":
            self.slab()
        else:
            gussets(self)

    def strength(self, t):
        return (
            self.steel.strip(t)
            if self.steel.new
            else 185 * min(1, self.steel.fy(t) / 230) * t * t / 6 * self.steel.more
        )

    def cantilever(self, reach):
        """The moment of the pressure on the last `reach` of the plate, and its force, on a unit width."""
        peak, fall = max(self.peak, 0), self.fall
        x = max(0, min(reach, peak / fall if fall else reach))
        force = peak * x - fall * x * x / 2
        return force * reach - peak * x * x / 2 + fall * x**3 / 3, force

    def concrete(self):
        steel, job, design, anchor = self.steel, self.job, self.design, self.anchor
        count, d, rules = design["anchors"], anchor.d, job["rules"]
        self.offset = design["anchor_offset_mm"]
        ends = design["anchor_lines"] == "ends"
        self.peak, self.fall, self.line = pressure(
            self.load, self.moment, self.length, self.width, self.offset,
            ends * rules["modular_ratio"] * count / 2 * anchor.thread,
        )  # fmt: skip
        self.pull = self.line / (count / 2)
        bond = pi * d * BOND[min(self.fck, 40)][not steel.new] * steel.more_joint
        self.ratios |= {
            "bearing": max(0, self.peak) / self.bearing,
            "anchor-tension": self.pull / anchor.tension(),
            "anchor-bond": self.pull / bond / design["anchor_embedment"],
            "anchor-embedment": 12 * d / design["anchor_embedment"],
        }
        edge = (self.length if ends else self.width) / 2 - self.offset
        held, grip_of_steel = self.t, self.t
        if "angle" in design:
            angle = steel.section(design["angle"])
            edge = self.column.depth / 2 + design["gusset_thickness"] + angle.width_mm - self.offset
            held, grip_of_steel = min(self.t, angle.web_mm), self.t + angle.web_mm
        self.ratios["anchor-edge"] = over(anchor.edge(), edge)
        edge = edge if "angle" in design else min(edge, ceil(anchor.edge()))
        friction = min(rules["friction"], job["slip_factor"]) if "angle" in design else rules["friction"]
        grip = friction * max(0, self.load) / (1 if steel.new else 1.5)
        if 0 < self.shear <= grip * job["max_utilisation"]:
            self.ratios["base-shear"] = self.shear / grip
        elif self.shear:
            grout = job["shop"]["grout"]
            value = min(
                anchor.shear(1, 0, grip_of_steel + grout, grout),
                anchor.bearing(held, edge, fy_at=grip_of_steel),
            )
            if "angle" in design:
                # The column pushes on one angle, so only its anchors take the shear down to the plate.
                value = min(
                    value,
                    anchor.shear(1, 0, grip_of_steel) / 2,
                    anchor.bearing(held, edge, fy_at=grip_of_steel) / 2,
                )
            self.ratios["base-shear"] = over(self.shear / count, value)
            if self.lifts:
                self.ratios["anchor-combined"] = anchor.together(
                    self.ratios["base-shear"], self.ratios["anchor-tension"]
                )

    def anchor_moment(self, lever):
        """On a unit width, under the anchor that has the narrowest strip."""
        pitch, each = self.design["anchor_pitch_mm"], self.design["anchors"] / 2
        reach = lever + self.anchor.head / 2
        outward = min(reach, (self.width - (each - 1) * pitch) / 2)
        inward = min(reach, pitch / 2) if each > 1 else outward
        return over(self.pull * lever, inward + (min(inward, outward) if each > 2 else outward))

    def anchor_room(self):
        c, design = self.column, self.design
        ends, sides = (self.length - c.depth) / 2, (self.width - c.width) / 2
        if "tiers" in design:
            return over(ceil(self.anchor.edge()) + self.nut_room, max(ends, sides))
        ends, sides = ends - design["anchor_edge"], sides - design["anchor_edge"]
        between = c.between / 2 - (design["anchors"] / 2 - 1) * 2 * self.anchor.d
        sides = max(sides, min(sides + (c.width - c.waist) / 2, between))
        return over(
            self.nut_room, ends if self.ever_lifts or self.anchored > self.length else max(ends, sides)
        )

    def slab(self):
        steel, c, ratios, w = self.steel, self.column, self.ratios, max(self.peak, 0)
        along, aside = max(0, self.length - self.depth) / 2, max(0, self.width - self.across) / 2
        small, large = sorted((along, aside))
        s = self.design["weld"]
        ratios["plate-length"] = (c.depth + 2 * self.weld_room) / self.length
        ratios["plate-width"] = max(c.width + 2 * self.weld_room, self.anchored) / self.width
        inside = c.inside * self.job["rules"]["inside_outline"]
        if self.job["rules"]["effective_area"] and not self.moment and self.load > 0:
            area = area_within(c, sqrt(2 * self.strip / self.bearing), self.length, self.width)
            ratios["effective-area"] = self.load / (area * self.bearing)
        elif self.moment:
            ratios["plate-compression"] = self.cantilever((self.length - self.depth) / 2)[0] / self.strip
            ratios["plate-sides"] = w * aside**2 / 2 / self.strip
            ratios["plate-inside"] = max(0, w - self.fall * along) * inside / self.strip
        else:
            ratios["plate-projection"] = (
                w * (large**2 - (0.3 if steel.new else 0.25) * small**2) / 2 / self.strip
            )
            ratios["plate-inside"] = w * inside / self.strip
        if self.lifts:
            spread = (self.design["anchors"] / 2 - 1) * self.design["anchor_pitch_mm"]
            places = [spread / 2, 0] if self.design["anchors"] > 4 else [spread / 2]
            face = c.face * self.across / c.width
            aside = max(max(0, y - face / 2, c.gap / 2 - y) for y in places)
            lever = hypot(along - self.design["anchor_edge"], aside)
            ratios["plate-tension"] = self.anchor_moment(lever) / self.strip
        ratios["anchor-room"] = self.anchor_room()
        if steel.new:
            ratios["plate-flange"] = (c.flange + 0.1) / self.t
        ratios["least-weld"] = steel.least_weld(min(self.t, 50), c.flange) / s
        ratios["column-weld"] = self.column_weld(s)

    def column_weld(self, s):
        flanges, webs, inertia = weld_group(self.column, s)
        bending = self.moment * self.column.depth / 2 / inertia
        direct = self.load / (flanges + webs * (self.load > 0))
        normal = max(0, bending - direct) if self.job["machined"] else bending + abs(direct)
        return self.steel.combine(normal, self.shear / webs) / self.steel.fillet(1)
