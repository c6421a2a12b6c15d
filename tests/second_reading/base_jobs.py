"""Seeded random jobs for bases."""

from second_reading.base_columns import column_of
from second_reading.connection_jobs import COLUMNS, common
from second_reading.harness import nudged

TUBES = ["SHS 150x150x6", "RHS 250x100x6", "CHS 219.1x8"]
BUILT_UP = (
    "channels-back-to-back", "channels-toe-to-toe", "two-i", "four-angles", "plated", "channels-plated",
    "welded-i", "welded-box", "encased", "hollow",
)  # fmt: skip
RARE = {
    "job": {
        "bearing_stress": (4, 7.5),
        "load_factor": (1.35, 1.7),
        "max_utilisation": (0.8, 0.9),
        "max_depth": (700,),
        "max_width": (600,),
        "catalogue": ("sp6-1964",),
        "concrete": ("M15", "M35", "M40", "M50"),
        "bolt_grade": ("8.8", "10.9"),
        "grade": ("E300", "E410", "E450"),
        "fy": (220, 275),
        "fu": (580,),
    },
    "rules": {
        "bearing_factor": (0.6,),
        "inside_outline": (False,),
        "friction": (0, 0, 0.3),
        "modular_ratio": (7, 10),
        "stress_increase": ("always", "never"),
    },
    "shop": {
        "grout": (0, 50),
        "anchor_diameters": ([16, 24],),
        "weld_sizes": ([6, 8, 12],),
        "step": (10, 25),
        "plate_thicknesses": ([10, 20, 30, 45, 75],),
        "min_thickness": (12,),
        "bolt_diameters": ([12], [24, 30]),
        "rivet_diameters": ([12], [27]),
    },
}


def built_up(rng):
    name, gap = rng.choice(BUILT_UP), rng.choice([20, 60, 120, 200, 320])
    channel = {"section": rng.choice(["ISMC 200", "ISMC 300", "ISLC 350", "ISMC 400"]), "spacing": gap}
    beam = {"section": rng.choice(COLUMNS[:5])}
    plates = {"plate_width": rng.randrange(200, 420, 20), "plate_thickness": rng.choice([8, 12, 20, 25])}
    welded = {
        "flange_width": rng.randrange(200, 400, 20),
        "flange_thickness": rng.choice([10, 16, 22]),
        "web_depth": rng.randrange(180, 500, 20),
        "web_thickness": rng.choice([6, 10, 12]),
    }
    design = {
        "channels-back-to-back": channel,
        "channels-toe-to-toe": channel | {"spacing": gap + 200},
        "two-i": {"section": rng.choice(["ISMB 300", "ISHB 250", "ISWB 400"]), "spacing": gap + 250},
        "four-angles": {"section": rng.choice(["ISA 90x90x8", "ISA 130x130x12"]), "spacing": gap + 260},
        "plated": beam | plates,
        "channels-plated": channel | plates | {"plate_width": gap + rng.choice([140, 200, 260])},
        "encased": beam,
    }.get(name, welded)
    if name == "hollow":
        return {
            "job": {"catalogue": "is808-2021"},
            "design": {"arrangement": name, "section": rng.choice(TUBES)},
        }
    return {
        "job": {"catalogue": rng.choice(["is808-2021", "sp6-1964"])},
        "design": {"arrangement": name} | design,
    }


def loads(rng, axial):
    """Directly, unfactored or in full."""
    load, form = rng.randrange(200, 1200), rng.choice(["direct", "direct", "wind", "seismic", "cases"])

    def actions(load, often):
        if axial or rng.random() > often:
            return {"load": load}
        given = {"mz": rng.randrange(-50, 50), "shear": rng.randrange(-80, 80)}
        return {"load": load} | {key: value for key, value in given.items() if rng.random() < 0.7}

    shares = [1, 0.4] if axial else [1, 1, 0.2, -0.15]
    if form == "direct":
        return actions(load * rng.choice(shares), 0.7)
    if form == "cases":
        others = [actions(load * rng.choice(shares) * 1.2, 0.8) for _ in range(rng.randint(1, 2))]
        listed = [actions(load, 0.3), *(each | {"wind": rng.random() < 0.7} for each in others)]
        return {"cases": [each | {"name": name} for each, name in zip(listed, "ABC", strict=False)]}
    return {
        "dead": actions(load / 4, 0.1),
        "live": actions(load * rng.choice([0.3, 0.3, -0.05]), 0.3),
        form: actions(load * rng.choice([0.1, -0.05] if axial else [0.1, -0.1, -0.3, 0.4]), 0.8),
        "reversible": [form] * (rng.random() < 0.5),
    }


def for_gussets(job):
    """A closed column takes only welded gussets, and a round or stepped one takes none."""
    column = column_of({"catalogue": "is808-2021"} | job)
    if column.round or (column.face < column.width and job["fastening"] == "welded"):
        return {"arrangements": ["slab"]}
    return {} if column.toe else {"fastening": "welded", "friction_grip": False}


def base_job(rng, index):
    shape = rng.choice(["slab", "slab", "slab", "gusseted", "gusseted", "gusseted", "grillage"])
    axial = shape == "grillage" or rng.random() < 0.25
    job = common(rng, index, "base") | loads(rng, axial)
    job |= {
        "arrangements": [shape],
        "concrete": rng.choice(["M20", "M25", "M30"]),
        "machined": rng.random() < 0.7,
        "soil_pressure": rng.randrange(150, 400, 10) if shape == "grillage" or rng.random() < 0.5 else None,
    }
    for table, options in RARE.items():
        picked = {key: rng.choice(values) for key, values in options.items() if rng.random() < 0.12}
        (job if table == "job" else job[table]).update(picked)
    named = COLUMNS[:5] if "catalogue" in job else COLUMNS + TUBES
    job["column"] = built_up(rng) if rng.random() < 0.6 else rng.choice(named)
    if shape == "gusseted":
        job |= for_gussets(job)
    if shape == "grillage":
        return job | {"series": ["ISMB"], "design": {"tiers": rng.choice([1, 2, 2])}}
    if shape == "slab" and axial and job["code"] == "IS800:2007":
        job["rules"]["effective_area"] = rng.random() < 0.6
    return job


def nudge(job, rng):
    """Also moves the loads of cases, and keeps the anchors in pairs."""
    job, scale = nudged(job, rng), rng.uniform(0.5, 1.6)
    job["design"]["anchors"] += job["design"]["anchors"] % 2
    if "cases" in job:
        job["cases"] = [case | {"load": round(case["load"] * scale, 1)} for case in job["cases"]]
    return job
