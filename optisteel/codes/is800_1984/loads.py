"""Combinations of working loads, and the increase in stress with wind or earthquake (3.9)."""

from collections.abc import Iterator

STEEL_INCREASE = 4 / 3
# Of rivets, bolts, tension rods and welds.
FASTENING_INCREASE = 1.25
# IS 4000 lets the factor of safety against slip fall from 1.4 to 1.2, and no further.
FRICTION_GRIP_INCREASE = 1.4 / 1.2
RELIEVING = 1.0


def gravity_factors(opposed: bool) -> Iterator[tuple[float, float]]:
    yield 1, 1
    yield 1, 0


def lateral_factors() -> Iterator[tuple[float, float, float]]:
    yield 1, 1, 1
    yield 1, 0, 1
