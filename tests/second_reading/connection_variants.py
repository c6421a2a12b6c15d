"""Gives a connection's random job other load cases and options, and moves its winner to a list of its own."""

from second_reading import bracket
from second_reading.connection_loads import ACTIONS
from second_reading.harness import nudged

LOADS = ("dead", "live", "wind", "seismic")
ANGLES = ["ISA 75x75x6", "ISA 100x75x8", "ISA 150x115x10", "ISA 100x100x6", "ISA 150x150x16"]
# The share of nudges that put one size far out, where a net width or a length may turn negative.
WILD = 0.15


def varied(random_job):
    def job(rng, index):
        return with_cases(with_options(random_job(rng, index), rng), rng)

    return job


def with_options(job, rng):
    bolts = ["8.8", "10.9"] if job.get("friction_grip") else ["4.8", "5.6", "5.8", "6.8", "10.9", "12.9"]
    rare = {
        "grade": rng.choice(["E300", "E410", "E450"]), "bolt_grade": rng.choice(bolts), "fy": 265, "fu": 520,
        "max_utilisation": 0.9,
    }  # fmt: skip
    if not any(newer in str(job) for newer in ("ISSC", "NPB", "@")):
        rare["catalogue"] = "sp6-1964"
    shop = {
        "step": 10, "min_thickness": 8, "bolt_diameters": [22, 27, 30], "rivet_diameters": [14, 20, 27],
        "weld_sizes": [4.5, 7, 9, 12], "plate_thicknesses": [9, 15, 20, 24, 42],
    }  # fmt: skip
    rules = {"stress_increase": rng.choice(["auto", "auto", "always", "never"])}
    if job["kind"] == "joint":
        rules["minimum_force"] = rng.random() < 0.8

    def some(options):
        return {key: value for key, value in options.items() if rng.random() < 0.12}

    return job | some(rare) | {"shop": job["shop"] | some(shop), "rules": job["rules"] | rules}


def with_cases(job, rng):
    form = rng.choice(["direct", "cases", "cases", "combined", "combined"])
    if form == "direct":
        return job
    given = {key: job[key] for key in ACTIONS if job.get(key)}
    job = {key: value for key, value in job.items() if key not in ACTIONS}
    lifts = job.get("arrangements") != ["seat"]

    def part(least, most):
        kept = [key for key in given if rng.random() < 0.8]
        return {key: round(given[key] * rng.uniform(least * lifts, most), 1) for key in kept or ["load"]}

    if form == "cases":
        cases = [given, *(part(-1.2, 1.4) for _ in range(rng.randint(1, 2)))]
        return job | {"cases": [case | {"wind": rng.random() < 0.5} for case in cases]}
    storms = rng.choice([[], ["wind"], ["wind"], ["seismic"], ["wind", "seismic"]])
    job |= {"dead": part(0.1, 0.4), "live": part(-0.3, 0.4)} | {key: part(-0.6, 0.6) for key in storms}
    return job | {"reversible": [key for key in storms if lifts and rng.random() < 0.5]}


def nudge(job, rng):
    """The harness's nudge, which also moves the loads of cases, swaps angles and lists a bracket's group."""
    job, scale = nudged(job, rng), rng.uniform(0.5, 1.6)

    def moved(case):
        case = case if isinstance(case, dict) else {"load": case}
        return case | {key: round(case[key] * scale, 1) for key in ACTIONS if key in case}

    job |= {key: moved(job[key]) for key in LOADS if key in job}
    if "cases" in job:
        job["cases"] = [moved(case) for case in job["cases"]]
    sizes = [key for key, size in job["design"].items() if type(size) in (int, float) and key != "diameter"]
    if sizes and rng.random() < WILD:
        key = rng.choice(sizes)
        job["design"][key] = max(1, round(job["design"][key] * rng.choice([0.1, 0.25, 4])))
    if "section" in job["design"] and rng.random() < 0.3:
        job["design"]["section"] = rng.choice(ANGLES)
    if job["kind"] == "bracket" and rng.random() < 0.4:
        job["design"] = (listed_fasteners if "diameter" in job["design"] else listed_welds)(job, rng)
        job.pop("arrangements", None)
    return job


def listed_fasteners(job, rng):
    """The grid with a few fasteners moved, added or left out. Out of plane it stays mirrored."""
    design, mirrored = job["design"], job["plane"] == "out"
    points = [(x, y + 40) for x, y in bracket.positions(design, False) if x > 0 or not mirrored]
    for _ in range(rng.randint(0, 3) if points else 0):
        x, y = points.pop(rng.randrange(len(points)))
        moved = (x + rng.choice([0, 0, 15, 60]), y + rng.choice([-70, -25, 0, 25, 70]))
        points += rng.choice([[moved], [moved, (x, y)], [] if len(points) > 2 else [(x, y)]])
    slide = 0 if mirrored else rng.choice([0, 0, -30, 45, 250])
    points = {(side * x + slide, y) for x, y in points for side in (1, -1)[: 1 + mirrored]}
    kept = ("diameter", "weld", "plate_thickness", "end_plate_thickness", "edge_distance")
    return {key: design[key] for key in kept if key in design} | {"positions": sorted(map(list, points))}


def listed_welds(job, rng):
    """The pattern with a few ends moved, and perhaps a line left out."""
    design = job["design"]
    lines = [[*first, *last] for first, last in bracket.weld_lines(design, job["plane"] == "in")]
    for _ in range(rng.randint(0, 2)):
        rng.choice(lines)[rng.randrange(4)] += rng.choice([-40, -15, 15, 40])
    if rng.random() < 0.3:
        lines.pop(rng.randrange(len(lines)))
    slide = rng.choice([0, 0, -30, 45, 250 * (job["plane"] == "in")])
    lines = [[x1 + slide, y1 + 40, x2 + slide, y2 + 40] for x1, y1, x2, y2 in lines]
    deeper = {"plate_depth": design["weld_depth"] + 30} if rng.random() < 0.3 else {}
    return {key: design[key] for key in ("weld", "plate_thickness")} | deeper | {"weld_lines": lines}
