"""IS 875 loads on a pitched roof, in N and mm. The tables are recalled, apart from the package's."""

from itertools import pairwise

HEIGHTS = (10, 15, 20, 30, 50)
# By terrain, then class A, B and C.
K2 = {
    1: ((1.05, 1.09, 1.12, 1.15, 1.2), (1.03, 1.07, 1.1, 1.13, 1.18), (0.99, 1.03, 1.06, 1.09, 1.14)),
    2: ((1, 1.05, 1.07, 1.12, 1.17), (0.98, 1.02, 1.05, 1.1, 1.15), (0.93, 0.97, 1, 1.04, 1.1)),
    3: ((0.91, 0.97, 1.01, 1.06, 1.12), (0.88, 0.94, 0.98, 1.03, 1.09), (0.82, 0.87, 0.91, 0.96, 1.02)),
    4: ((0.8, 0.8, 0.8, 0.97, 1.1), (0.76, 0.76, 0.76, 0.93, 1.05), (0.67, 0.67, 0.67, 0.83, 0.95)),
}
# By the greatest height over width: slope, then windward, leeward, near the gable and beyond it.
CPE = {
    0.5: [
        (0, -0.8, -0.4, -0.8, -0.4), (5, -0.9, -0.4, -0.8, -0.4), (10, -1.2, -0.4, -0.8, -0.6),
        (20, -0.4, -0.4, -0.7, -0.6), (30, 0, -0.4, -0.7, -0.6), (45, 0.3, -0.5, -0.7, -0.6),
        (60, 0.7, -0.6, -0.7, -0.6),
    ],
    1.5: [
        (0, -0.8, -0.6, -1, -0.6), (5, -0.9, -0.6, -0.9, -0.6), (10, -1.1, -0.6, -0.8, -0.6),
        (20, -0.7, -0.5, -0.8, -0.6), (30, -0.2, -0.5, -0.8, -0.8), (45, 0.2, -0.5, -0.8, -0.8),
        (60, 0.6, -0.5, -0.8, -0.8),
    ],
    6: [
        (0, -0.7, -0.6, -0.9, -0.7), (5, -0.7, -0.6, -0.8, -0.8), (10, -0.7, -0.6, -0.8, -0.8),
        (20, -0.8, -0.6, -0.8, -0.8), (30, -1, -0.5, -0.8, -0.7), (40, -0.2, -0.5, -0.8, -0.7),
        (50, 0.2, -0.5, -0.8, -0.7), (60, 0.5, -0.5, -0.8, -0.7),
    ],
}  # fmt: skip


def between(x, xs, ys):
    x = min(max(x, xs[0]), xs[-1])
    return next(
        a + (b - a) * (x - p) / (q - p) for (p, a), (q, b) in pairwise(zip(xs, ys, strict=True)) if x <= q
    )


def imposed(job, slope):
    """kN/m2 on plan."""
    return job["live"]["area_load"] if "live" in job else max(0.4, 0.75 - 0.02 * max(0, abs(slope) - 10))


def pressure(job, height, size, area):
    """kN/m2 at `height` m, on something whose greatest dimension is `size` m and that carries `area` m2."""
    old = job["wind_code"] == "1987"
    k2 = job.get("k2") or between(height, HEIGHTS, K2[job["terrain"]][old * ((size >= 20) + (size > 50))])
    pz = 0.6e-3 * (job["wind_speed"] * job["k1"] * k2 * job["k3"] * job.get("k4", 1)) ** 2
    kd, ka = job.get("kd", 1 if "k4" in job else 0.9), between(area, (10, 25, 100), (1, 0.9, 0.8))
    return pz * (1 if old else max(0.7, kd * ka * job.get("kc", 1)))


def net_coefficients(job, span, slope):
    """Cpe - Cpi in the eight cases, on a slope that rises to the right if it is positive."""
    slopes, *columns = zip(
        *next(rows for most, rows in CPE.items() if job["eaves_height"] / span <= most), strict=True
    )
    windward, leeward, near, far = (between(abs(slope), slopes, column) for column in columns)
    across = (windward, leeward) if slope > 0 else (leeward, windward) if slope < 0 else (windward, windward)
    return [cpe - way * job["cpi"] for cpe in (*across, near, far) for way in (1, -1)]
