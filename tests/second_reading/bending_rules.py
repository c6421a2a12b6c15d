"""The clauses that members in bending share, for one load case, in plain floats. N, mm and MPa."""

from math import inf, pi, sqrt
from types import SimpleNamespace

from second_reading.axial_rules import GM0, E, Rules, chi, critical_moment, merchant

import optisteel


def section(job, name):
    return optisteel.section(name, catalogue=job["catalogue"])


def shape(s):
    """A rolled section, with what the bending clauses ask of it."""
    root, channel = s.flange_mm + s.root_radius_mm, s.shape == "channel"
    return SimpleNamespace(
        depth=s.depth_mm, width=s.width_mm, tw=s.web_mm, tf=s.flange_mm, flange=s.flange_mm, root=root,
        d=s.depth_mm - 2 * root, area=s.area_mm2, iz=s.izz_mm4, iy=s.iyy_mm4, ze=s.zez_mm3, zp=s.zpz_mm3,
        it=s.it_mm4, iw=min(s.iw_mm6, s.iyy_mm4 * (s.depth_mm - s.flange_mm) ** 2 / 4),
        av=s.depth_mm * s.web_mm, thickest=max(s.flange_mm, s.web_mm), outstand=s.width_mm / (2 - channel),
        channel=channel, welded=False, plate=[], panel=0, kept=1,
    )  # fmt: skip


def weight(area):
    return area * 7850e-9 * 9.80665


class Bending(Rules):
    def __init__(self, job, design, ratios, raised=False):
        super().__init__(job, design, {"raised": raised}, [], ratios, {})

    def eps(self, g):
        return sqrt(250 / self.fy(g.thickest))

    def bearing_stress(self, fy):
        return fy / GM0 if self.new else 0.75 * fy * self.more

    def rank(self, g):
        """1 is plastic, 2 compact, 3 semi-compact and 4 slender (Table 2)."""
        flange = (8.4, 9.4, 13.6) if g.welded else (9.4, 10.5, 15.7)
        web = (42, 42, 42) if g.channel else (84, 105, 126)
        elements = [(g.outstand / g.tf, flange), (g.d / g.tw, web), *g.plate]
        return 1 + max(
            sum(ratio > each * self.eps(g) + 1e-9 for each in limits) for ratio, limits in elements
        )

    def slender_area(self, g):
        """Of both flanges."""
        excess = max(0, g.outstand - self.outstand(self.fy(g.thickest), g.welded) * g.tf)
        return excess * g.tf * (2 if g.channel else 4)

    def elastic(self, g):
        """The excess of a welded flange is already out of its properties."""
        return g.kept * (g.ze - (0 if g.welded else self.slender_area(g) * g.depth / 2))

    def flanges(self, g):
        return g.kept * g.zp - g.av**2 / g.tw / 4

    def modulus(self, g):
        modulus = self.elastic(g)
        if not self.new:
            return modulus
        excess = max(0, g.d - (42 if g.channel else 126) * self.eps(g) * g.tw) * g.tw
        modulus -= excess * (g.d / 4) ** 2 / (g.depth / 2)
        if self.rank(g) <= 2:
            modulus = min(g.kept * g.zp, 1.2 * modulus)
        return min(modulus, self.flanges(g)) if g.welded and g.d / g.tw > self.stockiest(g) else modulus

    def moment(self, g):
        return self.modulus(g) * self.flexural(self.fy(g.thickest))

    def lateral_stress(self, slenderness, depth, flange, fy, k2=0, stocky=False):
        """Permissible under 1984."""
        y = 26.5e5 / slenderness**2
        x = y * sqrt(1 + (slenderness * flange / depth) ** 2 / 20)
        return 0.66 * merchant((x + k2 * y) * (1.2 if stocky else 1), fy) * self.more

    def buckled(self, modulus, fy, critical, curve):
        if not self.new:
            return modulus * 0.66 * merchant(critical / modulus, fy) * self.more
        lam = sqrt(modulus * fy / critical)
        return modulus * fy / GM0 * (1 if lam < 0.4 else chi(lam, curve))

    def lateral(self, g, length):
        fy = self.fy(g.thickest)
        if self.new:
            critical = critical_moment(g.iy, g.it, g.iw, length)
            return self.buckled(self.modulus(g), fy, critical, "c" if g.welded or g.plate else "a")
        stocky = (g.depth - g.d) / 2 - (g.root - g.tf) <= 2 * g.tw + 1e-9 and g.d / g.tw <= 1344 / sqrt(fy)
        slenderness = length / sqrt(g.iy / g.area)
        return self.modulus(g) * self.lateral_stress(slenderness, g.depth, g.flange, fy, stocky=stocky)

    def web_shear(self, g):
        fy, c, d = self.fy(g.thickest), g.panel or inf, g.d
        if not self.new:
            m, n = sorted((c, d))
            stiffened = 0.4 * fy * (1.3 - sqrt(fy) * m / g.tw / (4000 * (1 + 0.5 * (m / n) ** 2)))
            return g.av * min(0.4 * fy, stiffened if c <= 1.5 * d else (816 * g.tw / d) ** 2) * self.more
        kv = 5.35 if c > 3 * d else 4 + 5.35 * (d / c) ** 2 if c < d else 5.35 + 4 * (d / c) ** 2
        lw = sqrt(fy / sqrt(3) / (kv * pi**2 * E / (12 * 0.91 * (d / g.tw) ** 2)))
        stocky = d / g.tw <= self.stockiest(g) * sqrt(kv / 5.35)
        return (
            g.av * self.shear(fy) * (1 if stocky else min(1, 1 - 0.8 * (lw - 0.8)) if lw < 1.2 else 1 / lw**2)
        )

    def moment_with_shear(self, g, shear):
        """Past the shear strength, which another check fails, it falls no further."""
        fy, used = self.fy(g.thickest), min(1, shear / self.web_shear(g))
        if not self.new:
            return min(self.moment(g), self.elastic(g) * fy * self.more * sqrt(0.81 - 3 * (0.4 * used) ** 2))
        beta, plastic = (2 * used - 1) ** 2 * (used > 0.6), g.kept * g.zp
        return min(self.moment(g), (plastic - beta * (plastic - self.flanges(g))) * fy / GM0)

    def stockiest(self, g):
        """The greatest d / tw of a web with no stiffeners."""
        return 67 * self.eps(g) if self.new else min(85, 1344 / sqrt(self.fy(g.thickest)))

    def web_strengths(self, g, bearing, sides, free=False, cap=0):
        """In bearing and in buckling. A `free` flange can turn."""
        fy, k = self.fy(g.thickest), 1 if free else 0.7 if self.new else 0.5
        spread = (2.5 if self.new else sqrt(3)) * (g.root + cap) * sides
        strut = g.tw * self.buckling(k * g.d * sqrt(12) / g.tw, fy)
        middle = g.d / 2 + g.root + cap
        return (bearing + spread) * g.tw * self.bearing_stress(fy), (bearing + sides * middle) * strut

    def web_under(self, name, g, force, *args, **options):
        for mode, strength in zip(
            ("bearing", "buckling"), self.web_strengths(g, *args, **options), strict=True
        ):
            self.put(f"{name}-{mode}", force, strength)
