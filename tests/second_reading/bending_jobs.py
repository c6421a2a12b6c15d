"""Seeded random jobs of the kinds that bend, and the designs near their winners."""

import re
from functools import cache

from second_reading.harness import nudged
from second_reading.options import in_full, some, storms, with_options

import optisteel


def common(rng, index):
    job = {
        "code": ("IS800:2007", "IS800:1984")[index % 2],
        "grade": rng.choice(["E250", "E250", "E350", "E450"]),
        "site": rng.random() < 0.3,
        "rules": {"stress_increase": rng.choice(["always", "never"])},
    }
    return job | ({"max_depth": 1500, "max_width": 600} if rng.random() < 0.4 else {})


def between(rng, least, most):
    return round(rng.uniform(least, most), 2)


def member(rng, index, series):
    """What beams, floors, purlins and gantries share. `series` narrows the search, for speed."""
    job = with_options(rng, common(rng, index)) | some(
        rng, 0.15, {"deflection_limit": rng.choice([250, 600])}
    )
    older = all(name.startswith("IS") for name in series) and rng.random() < 0.2
    return job | ({"series": series} if series else {}) | ({"catalogue": "sp6-1964"} if older else {})


def beam_loads(rng, job):
    spans = job["span"] if isinstance(job["span"], list) else [job["span"]]
    given = job["supports"] in ("simple", "cantilever") and rng.random() < 0.2

    if given:
        job.pop("deflection_limit", None)

    def loads(size, lifts=0.1):
        def value(least, most):
            return between(rng, least * size, most * size) * (-1 if rng.random() < lifts else 1)

        if given:
            return {"mz": value(1, 5), "shear": value(1, 6)}
        places = [between(rng, 0.1 * sum(spans), 0.9 * sum(spans)) for _ in range(8)] + [0, spans[0]]
        points = [{"load": value(1, 4), "at": at} for at in rng.sample(places, rng.randint(0, 2))]
        return {"udl": value(0.2, 1), **({"points": points} if points else {})}

    way = rng.random()
    if job.get("analysis"):
        return loads(80, 0) if way < 0.5 else {"dead": loads(20, 0), "live": loads(30, 0)}
    if way < 0.55:
        return loads(80) if way < 0.35 else in_full(rng, loads(80), loads(60, 0.6))
    return {"dead": loads(20, 0), "live": loads(30), **storms(rng, lambda: loads(25, 0.6))}


def beam(rng, index):
    arrangement = ("rolled", "plated", "welded-i")[index // 2 % 3]
    supports = rng.choice(["simple", "simple", "cantilever", "fixed", "propped", "continuous"])
    span = between(rng, 1.5, 4) if supports == "cantilever" else between(rng, 3, 10)
    others = [between(rng, 3, 8) for _ in range(rng.choice([1, 1, 2, 3]))]
    series = {"rolled": ["ISMB", "ISWB", "ISLB", "WPB"], "plated": ["ISMB", "ISWB", "ISHB"]}.get(arrangement)
    job = member(rng, index, [rng.choice(series)] if series else []) | {
        "kind": "beam", "arrangements": [arrangement], "supports": supports,
        "span": [span, *others] if supports == "continuous" else span,
        "restraint": rng.choice(["full", "full", "ends", 2.0]), "destabilising": rng.random() < 0.3,
        "end_restraint": rng.choice(["torsional", "partial", "fixed", "seated"]),
        "fastening": rng.choice(["bolted", "riveted", "welded", "welded"]), "self_weight": rng.random() < 0.8,
        "bearing_length": rng.choice([75, 100, 200]), "load_bearing_length": rng.choice([50, 100, 250]),
    }  # fmt: skip
    if supports == "cantilever":
        del job["end_restraint"]
    if arrangement == "welded-i":
        job["design"] = {"web_depth": 50 * rng.randint(6, 24), "panels": rng.choice([0, 1, 2, 4])}
    redundant = supports in ("fixed", "propped", "continuous")
    if index % 2 == 0 and arrangement != "plated" and redundant and rng.random() < 0.4:
        job |= {"analysis": "plastic", "restraint": "full"}
    elif rng.random() < 0.3:
        job["bottom_restraint"] = rng.choice(["full", "ends", 1.5])
    return job | beam_loads(rng, job)


def floor(rng, index):
    def area_load(most):
        return {"area_load": between(rng, 0.1 * most, most)}

    unfactored = {"dead": between(rng, 0.5, 3), "live": between(rng, 2, 12)}
    loads = [unfactored, unfactored, area_load(25), in_full(rng, area_load(15), area_load(25))]
    return member(rng, index, rng.sample(["ISMB", "ISLB", "NPB", "WPB"], 2)) | rng.choice(loads) | {
        "kind": "floor", "panel": [between(rng, 3, 9), between(rng, 3, 9)], "slab": rng.choice([0, 120, 150]),
        "interior": rng.random() < 0.5, "max_spacing": rng.choice([1.5, 2, 3]),
        "min_spacing": rng.choice([0.6, 1]), "self_weight": rng.random() < 0.8,
    }  # fmt: skip


def purlin(rng, index):
    arrangement = ("angle", "channel", "rolled", "hollow")[index // 2 % 4]
    job = member(rng, index, []) | {
        "kind": "purlin", "arrangements": [arrangement], "span": between(rng, 2.5, 7),
        "spacing": between(rng, 0.9, 1.8), "slope": between(rng, 5, 30), "self_weight": rng.random() < 0.8,
        "supports": rng.choice(["simple", "continuous"]), "restraint": rng.choice(["full", "full", "ends"]),
        "slope_length": rng.choice([6, 12, 20]),
    }  # fmt: skip
    job["rules"] |= {"empirical_angles": True, "rods_restrain": rng.random() < 0.4}
    if arrangement == "angle":
        job |= {"grade": "E250", "restraint": "full", "fy": rng.choice([None, 230])}
    else:
        job |= some(rng, 0.3, {"slope": rng.choice([0, 40, 55]), "design": {"sag_rods": rng.randint(0, 3)}})
        if job.get("design", {}).get("sag_rods", 0) > 1:
            job["design"]["rod_diameter"] = 16
    if arrangement == "hollow":
        job["catalogue"] = "is808-2021"
    dead, live = between(rng, 0.1, 0.5), between(rng, 0.4, 0.75)
    wind = [between(rng, -2, -0.3), between(rng, 0.1, 0.6)]
    gravity = {"load": between(rng, 0.5, 3), "area_load": dead, "plan_load": live}
    return job | rng.choice([
        {"load": between(rng, 3, 25)},
        {"dead": dead, "live": live, "wind": wind},
        {"dead": dead, "live": live},
        {"dead": dead, "wind": rng.choice(wind), "reversible": rng.choice([[], ["wind"]])},
        in_full(rng, gravity, {"area_load": dead, "normal_load": rng.choice([wind, *wind])}),
    ])  # fmt: skip


def gantry(rng, index):
    rare = {"rail_weight": 0.8, "rail_height": 120, "bearing_length": 80, "wheel_base": 6}
    return member(rng, index, [rng.choice(["ISMB", "ISWB", "NPB", "WPB"])]) | {
        "kind": "gantry", "arrangements": [("rolled", "top-channel", "top-plate")[index // 2 % 3]],
        "live": rng.choice([20, 50, 100, 200, 300, 520]), "span": between(rng, 3, 9),
        "crane": rng.choice(["electric", "electric", "manual"]), "crane_weight": between(rng, 40, 250),
        "crab_weight": between(rng, 10, 60), "crane_span": between(rng, 10, 22),
        "hook_approach": between(rng, 0.8, 1.5), "wheel_base": between(rng, 2, 4.5),
        "destabilising": rng.random() < 0.6, **some(rng, 0.25, rare),
    }  # fmt: skip


OTHERS = {
    "i": ["ISLB 200", "ISMB 300", "ISWB 400", "ISHB 300", "ISMB 600", "NPB 120x60", "WPB 300x300x69.80"],
    "channel": ["ISLC 100", "ISMC 150", "ISJC 175", "ISMC 300", "ISLC 400"],
    "angle": ["ISA 75x75x6", "ISA 100x75x8", "ISA 150x115x10", "ISA 100x100x6", "ISA 130x130x16"],
    "tube": ["RHS 96x48x3.2", "CHS 88.9x4", "SHS 100x100x4", "RHS 200x100x4"],
}


@cache
def shape_of(name):
    return optisteel.section(name).shape


def nudge(job, rng):
    """The harness's nudge, which also swaps sections, since these kinds have few other sizes."""
    job = nudged(job, rng)
    for key in ("section", "secondary", "main", "channel"):
        if key in job["design"] and rng.random() < 0.4:
            job["design"][key] = rng.choice(OTHERS[shape_of(job["design"][key])])
    return job


def folded(reading):
    """A check that is made at several places is numbered after the first; the greatest stands for all."""
    ratios = {}
    for name, ratio in reading.package.items():
        name = re.sub(r"-\d+$", "", name)
        ratios[name] = max(ratio, ratios.get(name, ratio))
    return reading._replace(package=ratios)
