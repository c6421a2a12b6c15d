"""The clauses that columns, struts and ties share, for one load case, in plain floats. N, mm and MPa."""

from math import inf, pi, radians, sqrt, tan

E, G, GM0, GM1 = 2e5, 0.769e5, 1.1, 1.25
ALPHA = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
GRADES = {
    "E250": (250, 240, 230, 410), "E300": (300, 290, 280, 440), "E350": (350, 330, 320, 490),
    "E410": (410, 390, 380, 540), "E450": (450, 430, 420, 570),
}  # fmt: skip
TUBES = {"YSt 210": (210, 330), "YSt 240": (240, 410), "YSt 310": (310, 450), "YSt 355": (355, 490)}
THREAD = {12: 84.3, 16: 157, 20: 245, 22: 303, 24: 353, 27: 459, 30: 561, 36: 817}
# Table 8.2: hole, then the distance to a sheared and to a rolled edge.
EDGES = [(13.5, 19, 17), (15.5, 25, 22), (17.5, 29, 25), (19.5, 32, 29), (21.5, 32, 29), (23.5, 38, 32),
         (25.5, 44, 38), (29, 51, 44), (32, 57, 51), (35, 57, 51)]  # fmt: skip


def chi(lam, curve):
    phi = 0.5 * (1 + ALPHA[curve] * (lam - 0.2) + lam**2)
    # Components that overlap give their lacing a negative length, and it may then have no strength.
    return min(1, 1 / (phi + sqrt(phi**2 - lam**2))) if phi**2 >= lam**2 else 1e-9


def relative(slenderness, fy):
    return slenderness * sqrt(fy / E) / pi


def merchant(elastic, fy):
    return elastic * fy / (elastic**1.4 + fy**1.4) ** (1 / 1.4)


def rolled_curves(s):
    if s.shape != "i":
        return "cc"
    return (
        "ab" if s.depth_mm / s.width_mm > 1.2 and s.flange_mm <= 40 else "bc" if s.flange_mm <= 100 else "dd"
    )


def flange_at(s, distance):
    """Thickness at a distance from a channel's back or an I's web line; at most the mean."""
    if s.shape == "angle":
        return s.flange_mm
    middle = (s.width_mm + s.web_mm) / (2 if s.shape == "channel" else 4)
    return s.flange_mm - max(0, distance - middle) * tan(radians(s.flange_slope_deg % 90))


def over_cases(job, design, read_case):
    """The greatest ratio of each check. A first round finds the sizes that must serve every case."""
    cases, sizes = job.get("cases") or [job], {}
    for ratios in ({}, {}):
        for case in cases:
            read_case(Rules(job, design, case, cases, ratios, sizes))
    return ratios


class Rules:
    def __init__(self, job, design, case, cases, ratios, sizes):
        self.job, self.design, self.case, self.cases, self.ratios = job, design, case, cases, ratios
        self.sizes, self.shop, self.options = sizes, job["shop"], job["rules"]
        self.new = job["code"] == "IS800:2007"
        stormy = case.get("raised", case.get("wind")) and not self.new
        self.more, self.more_joint = (4 / 3, 1.25) if stormy else (1, 1)
        self.fu = job.get("fu") or GRADES[job["grade"]][3]
        self.rivet = job["fastening"] == "riveted"
        if d := design.get("diameter"):
            self.d = d
            self.hole = d + ((1 if d < 16 else 2 if d <= 24 else 3) if self.new else 1.5 if d <= 25 else 2)
            # The radius of the washer or head, the head's height, and the shank beyond the grip.
            self.rim, self.head, self.tail = (
                d * x for x in ((0.8, 0.7, 1.5) if self.rivet else (0.925, 0.65, 1.4))
            )

    @property
    def cut(self):
        """What a hole takes from a section."""
        return self.hole + 2 * (self.new and self.shop["holes"] == "punched")

    def put(self, name, demand, capacity=1):
        ratio = demand / capacity if capacity > 0 else inf
        self.ratios[name] = max(ratio, self.ratios.get(name, -inf))

    def habit(self, name, demand, capacity, *keys):
        """On sizes that the user fixed, a broken habit is a warning and not a check."""
        if demand <= capacity + 1e-9 or not all(key in self.job["design"] for key in keys):
            self.put(name, demand, capacity)

    def outer_size(self, depth, width, name="max-{}"):
        for key, size in (("depth", depth), ("width", width)):
            if f"max_{key}" in self.job:
                self.put(name.format(key), size, self.job[f"max_{key}"])

    def in_any_case(self, name, size):
        self.sizes[name] = max(size, self.sizes.get(name, 0))
        return self.sizes[name]

    def fy(self, t):
        return self.job.get("fy") or GRADES[self.job["grade"]][0 if t < 20 else 1 if t <= 40 else 2]

    def direct(self, fy):
        return fy / GM0 if self.new else 0.6 * fy * self.more

    def flexural(self, fy):
        return fy / GM0 if self.new else 0.66 * fy * self.more

    def shear(self, fy):
        return fy / sqrt(3) / GM0 if self.new else 0.4 * fy * self.more

    def net(self, fy, fu=None):
        return 0.9 * (fu or self.fu) / GM1 if self.new else self.direct(fy)

    def buckling(self, slenderness, fy, curve="c"):
        if self.new:
            return chi(relative(slenderness, fy), curve) * fy / GM0
        return 0.6 * merchant(pi**2 * E / slenderness**2, fy) * self.more

    def flat(self, width, t, holes):
        fy = self.fy(t)
        return min(width * t * self.direct(fy), (width - holes) * t * self.net(fy))

    def plate_shear(self, gross, net, fy):
        """Under 1984 the peak, 1.5 times the mean, is held to 0.45 fy."""
        if self.new:
            return min(gross * self.shear(fy), net * self.net(fy) / sqrt(3))
        return min(gross * 0.3 * fy * self.more, net * self.shear(fy))

    def block(self, gross_shear, net_shear, gross_tension, net_tension, fy, fu=None):
        if not self.new:
            return net_shear * self.shear(fy) + net_tension * self.direct(fy)
        torn = self.net(fy, fu)
        return min(
            gross_shear * self.shear(fy) + net_tension * torn,
            net_shear * torn / sqrt(3) + gross_tension * fy / GM0,
        )

    def outstand(self, fy, welded=False):
        return (13.6 if welded else 15.7) * sqrt(250 / fy) if self.new else min(256 / sqrt(fy), 16)

    def internal(self, fy, welded=False):
        if self.new:
            return 42 * sqrt(250 / fy)
        return min(560 / sqrt(fy), 35) if welded else min(800 / sqrt(fy), 50)

    def widest(self, fy):
        return 200 * sqrt(250 / fy) if self.new else min(1440 / sqrt(fy), 90)

    def effective_area(self, s, fy):
        h, b, tw, tf = s.depth_mm, s.width_mm, s.web_mm, s.flange_mm
        if s.is_round:
            return s.area_mm2
        if s.shape == "tube":
            lost = sum(2 * tf * max(0, x - 3 * tf - self.internal(fy) * tf) for x in (h, b))
        elif s.shape == "angle":
            kept = min(h, self.outstand(fy) * tf) + min(b, self.outstand(fy) * tf)
            lost = tf * (h + b - min(kept, 25 * sqrt(250 / fy) * tf if self.new else inf))
        else:
            count = 4 if s.shape == "i" else 2
            lost = count * tf * max(0, 2 * b / count - self.outstand(fy) * tf)
            lost += tw * max(0, h - 2 * (tf + s.root_radius_mm) - self.internal(fy) * tw)
        return s.area_mm2 - lost

    def tube_steel(self):
        fy, fu = TUBES[self.shop["tube_grade"]]
        return self.job.get("fy", fy), self.job.get("fu", fu)

    def tube(self, s, compressed=True):
        """Checks the wall, and gives fy, fu and the curve."""
        fy, fu = self.tube_steel()
        if compressed and s.is_round:
            self.put("tube-wall", s.depth_mm / s.web_mm, 88 * 250 / fy)
        elif compressed:
            self.put("tube-wall", s.depth_mm / s.web_mm - 3, self.widest(fy))
        return fy, fu, "a" if self.shop["hot_finished_tubes"] else "b"

    def slenderness_limit(self, sign=1):
        pressed = [case for case in self.cases if sign * case["load"] > 0]
        return 400 if not pressed else 250 if all(case.get("wind") for case in pressed) else 180

    def edge(self):
        sheared = self.shop["edges"] == "sheared"
        if self.new:
            return (1.7 if sheared else 1.5) * self.hole
        return next(row[1 if sheared else 2] for row in EDGES if self.hole <= row[0])

    def greatest_edge(self, t, fy):
        return 12 * t * (sqrt(250 / fy) if self.new else 1)

    def pitches(self, name, pitch, t, pressed=True):
        self.put(f"{name}-least-pitch", 2.5 * self.d, pitch)
        self.put(f"{name}-greatest-pitch", pitch, min((12 if pressed else 16) * t, 100 + 4 * t, 200))

    def fastener(self, plies, pitch=inf, planes=1, grip=0, joint=0, pack=0):
        """The least of shear, slip, and bearing on each (thickness, end distance, fy)."""
        d, grade = self.d, "4.6" if self.rivet else self.job["bolt_grade"]
        first, second = map(int, grade.split("."))
        fub, fyb, pack = 100 * first, 10 * first * second, pack * (pack > 6)
        grips = self.job.get("friction_grip")
        slip = planes * self.job["slip_factor"] * 0.7 * fub * THREAD[d] if grips else inf
        if self.new:
            area = THREAD[d] if self.options["thread_in_shear"] and not self.rivet else pi * d * d / 4
            long = min(1, max(0.75, 1.075 - joint / (200 * d)))
            deep = min(8 / (3 + grip / d), long) if grip > 5 * d else 1
            kb = min(pitch / (3 * self.hole) - 0.25, fub / self.fu, 1)
            bearing = min(2.5 * min(kb, end / (3 * self.hole)) * d * t * self.fu for t, end, _ in plies)
            shear = fub / sqrt(3) * planes * area * long * deep * (1 - 0.0125 * pack)
            return min(shear, bearing, slip * long) / 1.25
        power, size = self.rivet and self.shop["rivets"] == "power", self.hole if self.rivet else d
        scale = 0.9 if self.rivet and self.job["site"] else 1 if grade == "4.6" else min(fyb, 0.7 * fub) / 235
        shear = (100 if power else 80) * scale * planes * pi * size**2 / 4
        shear /= (1 + 0.01 * max(0, grip - 6 * d) / 1.5) * (1 + 0.0125 * pack)
        bearing = min(
            min((300 if power else 250) * scale, (1.2 if power else 1) * fy) * t * min(size, end / 2)
            for t, end, fy in plies
        )
        return min(shear, bearing, slip / 1.4) * min(self.more_joint, 1.4 / 1.2 if grips else inf)

    def fastened(self, name, force, grip, plies, **joint):
        self.put(f"{name}-fastener", force, self.fastener(plies, grip=grip, **joint))
        self.put(f"{name}-grip", grip, 8 * self.d)

    def fillet(self, length=0, fu=None):
        """Strength of a millimetre, in a joint of this length."""
        throat, site = 0.7 * self.design["weld"], self.job["site"]
        if not self.new:
            return throat * 108 * (0.8 if site else 1) * self.more_joint
        long = min(1, 1.2 - 0.2 * length / (150 * throat))
        return throat * min(fu or inf, self.fu) / sqrt(3) / (1.5 if site else 1.25) * long

    def weld_sizes(self, name, first, second, greatest):
        thin, thick = sorted((first, second))
        table = 3 if thick <= 10 else 5 if thick <= 20 else 6 if thick <= 32 else 10
        least = max(min(table, thin), 3 / 0.7 if self.new else 3) if thick <= 50 else inf
        self.put(f"{name}-least-weld", least, self.design["weld"])
        self.put(f"{name}-greatest-weld", self.design["weld"], greatest)

    def lap(self, t):
        return max(4 * t, 40) if self.new else 5 * t


def critical_moment(iy, it, iw, length):
    return sqrt(pi**2 * E * iy / length**2 * (G * it + pi**2 * E * iw / length**2))


def web_loss(excess, web, depth):
    """From a modulus: the slender part of a web lies a quarter of its depth from the axis."""
    return excess * (web / 4) ** 2 / (depth / 2)
