"""The clauses that connections share, for one load case, in plain floats. N, mm and MPa."""

from math import ceil, inf, pi, radians, sqrt, tan

from second_reading.axial_rules import EDGES, GRADES, THREAD

import optisteel

E, G, ROOT3 = 2e5, 0.769e5, sqrt(3)


def over(demand, capacity):
    return demand / capacity if capacity > 0 else inf


def chi(slenderness, imperfection):
    phi = 0.5 * (1 + imperfection * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (phi + sqrt(phi**2 - slenderness**2)))


def merchant(elastic, fy):
    return elastic * fy / (elastic**1.4 + fy**1.4) ** (1 / 1.4)


def flange_at(section, offset):
    """An I flange's thickness at `offset` from the web's centre, but no more than the mean."""
    slope = tan(radians(section.flange_slope_deg % 90))
    return section.flange_mm - max(0, offset - (section.width_mm + section.web_mm) / 4) * slope


def between_roots(section):
    return section.depth_mm - 2 * (section.flange_mm + section.root_radius_mm)


class Steel:
    """Plates and welds."""

    def __init__(self, job):
        self.job, self.new = job, job["code"] == "IS800:2007"
        self.fu = job.get("fu") or GRADES[job["grade"]][3]
        self.more, self.more_joint = (4 / 3, 1.25) if job.get("raised") else (1, 1)

    def section(self, name):
        return optisteel.section(name, catalogue=self.job["catalogue"])

    def fy(self, t):
        return self.job.get("fy") or GRADES[self.job["grade"]][(t >= 20) + (t > 40)]

    def eps(self, t):
        return sqrt(250 / self.fy(t))

    def direct(self, t):
        return self.fy(t) * (1 / 1.1 if self.new else 0.6 * self.more)

    def bending(self, t):
        return self.fy(t) * (1 / 1.1 if self.new else 0.66 * self.more)

    def bearing(self, t):
        return self.fy(t) * (1 / 1.1 if self.new else 0.75 * self.more)

    def shear(self, t):
        return self.fy(t) * (1 / 1.1 / ROOT3 if self.new else 0.4 * self.more)

    def strip(self, t):
        """The moment on a unit width of plate."""
        return t * t / 6 * self.bending(t) * (1.2 if self.new else 1)

    def tension(self, gross, net, t):
        return min(gross * self.direct(t), 0.72 * net * self.fu) if self.new else net * self.direct(t)

    def plate_shear(self, gross, net, t):
        if self.new:
            return min(gross * self.shear(t), 0.72 * net * self.fu / ROOT3)
        return self.fy(t) * min(gross * 0.45 / 1.5, net * 0.4) * self.more

    def block(self, along, along_net, across, across_net, t, fy_at=None):
        fy = self.fy(fy_at or t)
        if not self.new:
            return t * fy * (0.4 * along_net + 0.6 * across_net) * self.more
        rupture = 0.72 * self.fu
        return t * min(
            along * fy / 1.1 / ROOT3 + across_net * rupture, along_net * rupture / ROOT3 + across * fy / 1.1
        )

    def strut(self, length, t):
        """The design stress of a flat."""
        fy, euler = self.fy(t), pi**2 * E * t * t / 12 / max(length, 1e-6) ** 2
        return chi(sqrt(fy / euler), 0.49) * fy / 1.1 if self.new else 0.6 * merchant(euler, fy) * self.more

    def fillet(self, size, length=0):
        """The strength of a unit length."""
        if not self.new:
            return 0.7 * size * 108 * (0.8 if self.job["site"] else 1) * self.more_joint
        long_joint = min(1, 1.2 - 0.2 * length / (105 * size))
        return 0.7 * size * self.fu / ROOT3 / (1.5 if self.job["site"] else 1.25) * long_joint

    def combine(self, normal, shear):
        return min(sqrt(normal**2 + 3 * shear**2), normal + shear) if self.new else sqrt(normal**2 + shear**2)

    def least_weld(self, *parts):
        table = next(size for t, size in ((10, 3), (20, 5), (32, 6), (50, 10), (inf, inf)) if max(parts) <= t)
        return max(min(table, min(parts)) if table < inf else inf, 3 / 0.7 if self.new else 3)

    def least_lap(self, t):
        return max(4 * t, 40) if self.new else 5 * t

    def greatest_edge(self, t):
        return 12 * t * (self.eps(t) if self.new else 1)


class Fastener:
    def __init__(self, steel, d, anchor=False):
        job = steel.job
        self.steel, self.job, self.d, self.new = steel, job, d, steel.new
        self.rivet = job["fastening"] == "riveted" and not anchor
        self.friction = job["friction_grip"] and not anchor
        self.more = min(steel.more_joint, 1.4 / 1.2 if self.friction else inf)
        first, second = map(int, ("4.6" if self.rivet else job["bolt_grade"]).split("."))
        self.fub, self.fyb = 100 * first, 10 * first * second
        self.hole = d + (1 + (d > 14) + (d > 24) if self.new else 1.5 + 0.5 * (d > 25))
        self.cut = self.hole + 2 * (self.new and job["shop"]["holes"] == "punched")
        self.head = d * (1.6 if self.rivet else 1.85)
        self.size = self.hole if self.rivet and not self.new else d
        self.shank = pi * self.size**2 / 4
        self.thread = self.shank if self.rivet else THREAD[d]
        self.power = self.rivet and job["shop"]["rivets"] == "power"
        self.scale = 1 if self.fyb == 240 else min(self.fyb, 0.7 * self.fub) / 235
        if self.rivet and job["site"]:
            self.scale = 0.9

    def edge(self):
        rolled = self.job["shop"]["edges"] != "sheared"
        later = self.hole * (1.5 if rolled else 1.7)
        if self.new:
            return later
        return next((row[1 + rolled] for row in EDGES if self.hole <= row[0]), ceil(later))

    def shear(self, planes=1, length=0, grip=0, pack=0):
        d = self.d
        long_joint = min(1, max(0.75, 1.075 - length / (200 * d)))
        if self.new:
            area = self.thread if self.job["rules"]["thread_in_shear"] else self.shank
            large_grip = min(8 / (3 + grip / d), long_joint) if grip > 5 * d else 1
            value = self.fub / ROOT3 / 1.25 * area * long_joint * large_grip
            value *= 1 - 0.0125 * pack * (pack > 6)
        else:
            value = (100 if self.power else 80) * self.scale * self.shank / (1 + 0.0125 * pack * (pack > 6))
            value /= 1 + max(0, grip - 6 * d) / 150
        if self.friction:
            slip = self.job["slip_factor"] * 0.7 * self.fub * self.thread
            value = min(value, slip * long_joint / 1.25 if self.new else slip / 1.4)
        return planes * value * self.more

    def bearing(self, t, end, pitch=inf, fy_at=None):
        fu = self.steel.fu
        if self.new:
            return (
                2 * self.d * t * fu * min(end / 3 / self.hole, pitch / 3 / self.hole - 0.25, self.fub / fu, 1)
            )
        own = (300 if self.power else 250) * self.scale
        plate = self.steel.fy(fy_at or t) * (1.2 if self.power else 1)
        return self.size * t * min(own, plate) * min(1, end / 2 / self.size) * self.more

    def tension(self):
        if self.new:
            return min(0.72 * self.fub * self.thread, self.fyb * self.shank / 1.1)
        if self.friction:
            return 0.6 * 0.7 * self.fub * self.thread * self.more
        stress = (100 if self.power else 80) if self.rivet else 120
        return self.scale * self.thread * stress * self.more

    def together(self, shear, tension):
        """Of two ratios, in a form that grows in proportion to the load."""
        if self.new:
            return sqrt(shear**2 + tension**2)
        return shear + tension if self.friction else max(shear, tension, (shear + tension) / 1.4)
