"""A line of the bill of materials, for one candidate or an array of them."""

from collections.abc import Iterable
from math import pi
from typing import Literal, NamedTuple

from optisteel.core.units import STEEL_KG_PER_MM3, Kg, Mm, Num

Product = Literal["section", "plate", "bar", "fastener", "weld"]


class Part(NamedTuple):
    name: str
    product: Product
    # A format string and its values, so that a search never builds text.
    size: tuple[Num, ...]
    length: Mm
    count: Num
    volume_each: Num
    # A section that is bought at the rate for tubes.
    is_tube: bool = False

    @property
    def mass(self) -> Kg:
        return self.count * STEEL_KG_PER_MM3 * self.volume_each

    @property
    def is_cut(self) -> bool:
        """Whether the shop has to cut it, so that it counts as pieces."""
        return self.product not in ("fastener", "weld")


def plate(name: str, width: Mm, thickness: Mm, length: Mm, count: Num) -> Part:
    return Part(name, "plate", ("{:g}x{:g}", width, thickness), length, count, width * thickness * length)


def round_bar(name: str, diameter: Mm, length: Mm, count: Num) -> Part:
    return Part(name, "bar", ("{:g} dia", diameter), length, count, pi / 4 * diameter**2 * length)


def total_mass(parts: Iterable[Part]) -> Kg:
    return sum(part.mass for part in parts)
