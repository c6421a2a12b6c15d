"""One tier of a grillage: equal beams side by side, loaded over their middle and borne along their length."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import beams
from optisteel.codes.flexure import Bearing
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, round_bar
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import STEEL_KG_PER_MM3, Kg, Mm, Newton, Nmm, Num
from optisteel.elements.bases.base import Base
from optisteel.elements.flexures import rolled_web
from optisteel.elements.rolled import Rolled

# Clear between flanges: room to place concrete, and the most that it spans.
LEAST_GAP = 75
_GREATEST_GAP = 300
_ROD = 20
_ROD_CENTRES = 1500


def _moment_on(base: Base, length: Mm, loaded: Mm) -> Nmm:
    return base.load * np.maximum(length - loaded, 0) / 8


class Beam:
    def __init__(self, base: Base, section: Rolled) -> None:
        self._base, self.section = base, section
        self._as_beam = beams.RULES[base.job.code]

    @cached_property
    def fy(self) -> Num:
        return self._base.steel.fy(self.section.thickest)

    @cached_property
    def outstand(self) -> Num:
        return self.section.outstand / self.section.flange

    @cached_property
    def moment(self) -> Nmm:
        return self._base.rules.beam_moment(self.section.zez, self.section.zpz, self.outstand, self.fy)

    @cached_property
    def shear(self) -> Newton:
        return self._base.rules.beam_shear(self.section.depth, self.section.web, self.fy)

    def bearing(self, stiff_length: Mm) -> Newton:
        section = self.section
        web = rolled_web(section)
        bearing = Bearing(stiff_length, section.flange + section.root_radius, section.depth / 2, sides=2)
        return self._as_beam.web_bearing(web, bearing, self.fy)

    @property
    def stocky_web(self) -> Num:
        return self._as_beam.stocky_web(self.fy)

    @property
    def greatest_gap(self) -> Mm:
        return np.minimum(2 * self.section.width, _GREATEST_GAP)


def least_top_mass(base: Base, count: Num, length: Mm, loaded: Mm) -> Kg:
    """Of `count` beams that can carry the moment, and of as many that can carry the shear."""
    every = Beam(base, base.pools["top_section"].every)
    moment = greatest(_moment_on(base, length, loaded)) / count / base.job.max_utilisation
    area = 0.0
    for strengths, demand in ((every.moment, moment), (every.shear, 4 * moment / length)):
        order = np.argsort(strengths)
        lightest = np.minimum.accumulate(np.append(every.section.area[order], np.inf)[::-1])[::-1]
        area = np.maximum(area, lightest[strengths[order].searchsorted(demand * (1 - 1e-8))])
    return count * length * area * STEEL_KG_PER_MM3


class Tier:
    """Its beams are `length` long, loaded over `loaded`, and together `spread` wide."""

    count: Num

    def __init__(self, base: Base, name: str, section: Rolled, length: Mm, loaded: Mm, spread: Mm) -> None:
        self._base, self._name = base, name
        self.beam = Beam(base, section)
        self.length, self._loaded, self._spread = length, loaded, spread

    @cached_property
    def _moment(self) -> Nmm:
        moment = _moment_on(self._base, self.length, self._loaded)
        return step("Mt", moment, "Nmm", f"moment on the {self._name} tier")

    @cached_property
    def _shear(self) -> Newton:
        return step("Vt", 4 * self._moment / self.length, "N", f"shear on the {self._name} tier")

    def fewest(self, bearing: Newton) -> Num:
        """That are strong enough and close enough, where one beam's web can bear so much."""
        beam, width = self.beam, self.beam.section.width
        strong = np.maximum(
            np.maximum(self._moment / beam.moment, self._shear / beam.shear), self._base.load / bearing
        )
        close = (self._spread + beam.greatest_gap) / (width + beam.greatest_gap)
        return np.clip(
            rounded_up(np.maximum(greatest(strong) / self._base.job.max_utilisation, close)),
            2,
            100,
        )

    @property
    def pitch(self) -> Mm:
        return (self._spread - self.beam.section.width) / (self.count - 1)

    def parts(self) -> Iterator[Part]:
        length, spread = plain(self.length), plain(self._spread)
        yield self.beam.section.part(f"{self._name} beam", length, plain(self.count))
        rods = np.ceil(length / _ROD_CENTRES) + 1
        yield round_bar(f"{self._name} tie rod", _ROD, spread, rods)

    def checks(self, is_on_soil: bool) -> Iterator[Check]:
        code, beam, name, count = self._base.code, self.beam, self._name, self.count
        title = f"{name.capitalize()} tier"
        strength = count * beam.moment
        yield code.strength(
            f"{name}-bending", "grillage-bending", f"{title} in bending", self._moment, strength, "Nmm"
        )
        yield code.strength(
            f"{name}-shear", "grillage-shear", f"{title} in shear", self._shear, count * beam.shear
        )
        limit = code.compression.outstand_limit(beam.fy, welded=False)
        yield code.limit(
            f"{name}-flange", "grillage-section", f"{title}, flange outstand", beam.outstand, limit, ""
        )
        web, limit = beam.section.web_flat / beam.section.web, beam.stocky_web
        yield code.limit(
            f"{name}-web", "grillage-section", f"{title}, web depth to thickness", web, limit, ""
        )
        yield buildable(f"{name}-length", f"{title} as long as what it carries", self._loaded, self.length)
        flanges = count * beam.section.width
        needed = flanges + (count - 1) * LEAST_GAP
        yield buildable(
            f"{name}-room", f"{title}, with room for concrete between flanges", needed, self._spread
        )
        if is_on_soil:
            gap = (self._spread - flanges) / (count - 1)
            yield buildable(f"{name}-gap", f"{title}, gap that the concrete spans", gap, beam.greatest_gap)

    def crippling_check(self, bearing: Newton) -> Check:
        name, base = self._name, self._base
        title = f"{name.capitalize()} tier, web crippling"
        return base.code.strength(
            f"{name}-crippling", "grillage-crippling", title, base.load, self.count * bearing
        )
