"""Elastic and plastic statics of a uniform beam, by the three-moment equation. Sagging is positive."""

from itertools import accumulate


def simple_moment(x, span, udl, points):
    return udl * x * (span - x) / 2 + sum(p * min(x, a) * (span - max(x, a)) / span for p, a in points)


def simple_sag(x, span, udl, points):
    """Deflection times EI."""
    sag = udl * x * (span**3 - 2 * span * x**2 + x**3) / 24
    for p, a in points:
        near, far = min(x, a), span - max(x, a)
        sag += p * near * far * (span**2 - near**2 - far**2) / (6 * span)
    return sag


def support_moments(spans, loads, supports):
    count = len(spans) + 1
    held = [supports in ("fixed", "propped"), *[True] * (count - 2), supports == "fixed"]
    moments = [0.0] * count
    for _ in range(20):
        for i in filter(held.__getitem__, range(count)):
            turn = stiffness = 0
            for j, other in ((i - 1, i - 1), (i, i + 1)):
                if 0 <= j < len(spans):
                    span, (udl, points) = spans[j], loads[j]
                    far = [(p, a if j < i else span - a) for p, a in points]
                    turn += udl * span**3 / 4 + sum(p * a * (span**2 - a**2) / span for p, a in far)
                    turn += moments[other] * span
                    stiffness += 2 * span
            moments[i] = -turn / stiffness
    return moments


class Span:
    def __init__(self, length, udl, points, left, right, cantilever):
        self.length, self.udl, self.points, self.left, self.right = length, udl, points, left, right
        self.cantilever = cantilever
        self.stations = [length * i / 120 for i in range(121)] + [a for _, a in points]

    def moment(self, x):
        ends = self.left + (self.right - self.left) * x / self.length
        return ends + simple_moment(x, self.length, self.udl, self.points)

    def shear(self, x):
        shear = (self.right - self.left) / self.length + self.udl * (self.length / 2 - x)
        return shear + sum(p * ((x < a) - a / self.length) for p, a in self.points)

    def greatest_shear(self, x):
        return max(abs(self.shear(x + side)) for side in (-1e-6, 1e-6) if 0 < x + side < self.length)

    def corners(self):
        return [0, *(a for _, a in self.points), self.length]

    def sag(self, x):
        span = self.length
        if self.cantilever:
            sag = self.udl * x**2 * (6 * span**2 - 4 * span * x + x**2) / 24
            return sag + sum(p * min(x, a) ** 2 * (3 * max(x, a) - min(x, a)) / 6 for p, a in self.points)
        ends = x * (span - x) * (self.left * (2 * span - x) + self.right * (span + x)) / (6 * span)
        return ends + simple_sag(x, span, self.udl, self.points)

    def plastic_moment(self, left, right):
        """The moment at which this span collapses, with hinges at the ends that are held."""
        return max(
            simple_moment(x, self.length, self.udl, self.points)
            / (1 + left + (right - left) * x / self.length)
            for x in self.stations
        )


class Given(Span):
    """A span under its own weight, with a moment and a shear that act all along it."""

    def __init__(self, span, moment, shear):
        moment *= -1 if span.cantilever else 1
        super().__init__(span.length, span.udl, [], span.left + moment, span.right + moment, span.cantilever)
        self.given = abs(shear)

    def shear(self, x):
        return abs(super().shear(x)) + self.given

    def greatest_shear(self, x):
        return self.shear(0)

    def corners(self):
        return [0, self.length / 2, self.length]


def analyse(lengths, supports, udls, points):
    """The spans, under a line load on each and (load, distance from the left end) pairs."""
    starts = [0, *accumulate(lengths)]
    loads = [
        (udl, [(p, at - start) for p, at in points if start < at <= start + length or at == start == 0])
        for udl, start, length in zip(udls, starts, lengths, strict=False)
    ]
    if supports == "cantilever":
        udl, inside = loads[0]
        moments = [-udl * lengths[0] ** 2 / 2 - sum(p * a for p, a in inside), 0]
    else:
        moments = support_moments(lengths, loads, supports)
    return [
        Span(length, *loads[i], *moments[i : i + 2], supports == "cantilever")
        for i, length in enumerate(lengths)
    ]
