"""Load factors for the limit state of strength (Table 4)."""

from collections.abc import Iterator

STEEL_INCREASE = 1.0
FASTENING_INCREASE = 1.0
FRICTION_GRIP_INCREASE = 1.0
RELIEVING = 0.9


def gravity_factors(opposed: bool) -> Iterator[tuple[float, float]]:
    yield 1.5, 1.5
    yield 1.5, 0
    if opposed:
        yield RELIEVING, 1.5


def lateral_factors() -> Iterator[tuple[float, float, float]]:
    yield 1.2, 1.2, 0.6
    yield 1.2, 1.2, 1.2
    yield 1.5, 0, 1.5
    yield RELIEVING, 0, 1.5
