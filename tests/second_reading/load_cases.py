"""The load cases of a column or a member in bending, however its job gives them."""

from typing import NamedTuple

SOURCES = ("dead", "live", "wind", "seismic")
LEVER = 0.15


class Case(NamedTuple):
    # Each (source, factor, its actions). Design values have no source.
    terms: list
    # The factor on the member's own weight.
    own: float
    wind: bool = False
    # Whether the permissible stresses of 1984 rise.
    raised: bool = False

    def total(self, key):
        return sum(factor * actions.get(key, 0) for _, factor, actions in self.terms)

    def ends(self, key):
        return [
            sum(factor * both(actions.get(key, 0))[i] for _, factor, actions in self.terms) for i in (0, 1)
        ]


def both(value):
    return value if isinstance(value, list) else [value, value]


def combinations(job, service=False):
    """Factors on dead, live and wind load (Table 4)."""
    if job["code"] != "IS800:2007":
        rows = [(1, 1, 0), (1, 0, 0), (1, 1, 1), (1, 0, 1)]
    elif service:
        rows = [(0, 1, 0), (0, 0, 1), (0, 0.8, 0.8)]
    else:
        rows = [(1.5, 1.5, 0), (1.5, 0, 0), (1.2, 1.2, 0.6), (1.2, 1.2, 1.2), (1.5, 0, 1.5), (0.9, 0, 1.5)]
    return [row for row in rows if (job.get("wind") or not row[2]) and (job.get("live") or not row[1])]


def column_size(case):
    moments = sum(max(map(abs, case.ends(key))) for key in ("mz", "my"))
    return {"all": abs(case.total("load")) + abs(case.total("shear")) + moments / LEVER}


def span_sizes(case):
    points = [
        abs(factor * point["load"]) for _, factor, loads in case.terms for point in loads.get("points", [])
    ]
    sizes = {key: abs(case.total(key)) for key in ("udl", "mz", "shear")}
    return sizes | {"heaviest": max(points, default=0), "together": sum(points)}


def are_opposed(dead, live):
    """An action has unlike signs, a load on a span is upward, or dead load steadies a live moment."""
    spread = [each.get("udl", 0) for each in (dead, live)]
    spread += [point["load"] for each in (dead, live) for point in each.get("points", [])]
    pairs = (
        zip(both(dead[key]), both(live[key]), strict=True) for key in dead.keys() & live.keys() - {"points"}
    )
    tips = any(any(both(live[key])) for key in live.keys() & {"mz", "my", "shear"})
    return (
        min(spread) < 0
        or bool(dead.get("load") and tips)
        or any(a * b < 0 for ends in pairs for a, b in ends)
    )


def design_cases(job, service=False, sizes=span_sizes):
    """`sizes` gives the actions by which wind is judged to be the main load."""
    rule, new = job["rules"]["stress_increase"], job["code"] == "IS800:2007"
    if not any(key in job for key in SOURCES):
        factor = job["load_factor"] if new else 1
        scale, own = (1 / factor, 1) if service else (1, factor)
        given = [(case, case is not job and case.get("wind")) for case in job.get("cases") or [job]]
        return [Case([(None, scale, case)], own, wind, wind and rule != "never") for case, wind in given]
    dead, live, *storms = (
        value if isinstance(value := job.get(key, {}), dict) else {"load": value} for key in SOURCES
    )
    storms = [
        (key, way, actions)
        for key, actions in zip(SOURCES[2:], storms, strict=True)
        for way in (1, -1)[: bool(actions) + (key in job["reversible"])]
    ]
    rows, cases = combinations(job | {"wind": storms}, service), []
    for a, b, c in rows + [(0.9, 1.5, 0)] * (new and not service and are_opposed(dead, live)):
        calm = Case([("dead", a, dead), ("live", b, live)], a)
        cases += [calm] * (not c)
        for key, way, actions in storms * (c > 0):
            storm = Case([(key, c * way, actions)], 0)
            main = any(size > sizes(calm)[name] for name, size in sizes(storm).items())
            cases.append(
                Case(calm.terms + storm.terms, a, True, rule == "always" or (rule == "auto" and not main))
            )
    return cases
