"""Random jobs for trusses, of every standard type and of the user's own, and for their bars."""

from itertools import pairwise

from second_reading.axial_jobs import member_job
from second_reading.options import some, storms, with_options

TYPES = ("compound-fink", "north-light", "howe", "french", "pratt", "fan", "fink")
# The height of the top chord over that of the ridge, at a share of the span.
ROOFS = {
    "pitched": lambda x: 1 - abs(2 * x - 1),
    "lopsided": lambda x: min(3 * x, 1.5 * (1 - x)),
    "gambrel": lambda x: min(4 * x, 4 - 4 * x, 1 - 0.4 * abs(2 * x - 1)),
    "on-posts": lambda x: 1 - 0.5 * abs(2 * x - 1),
    "one-slope": lambda x: 0.4 + 0.6 * x,
    "lean-to": lambda x: 1 - x,
    "flat": lambda x: 0.6,
    "valley": lambda x: 0.5 + 0.5 * abs(2 * x - 1),
}


def weather(rng):
    edition = rng.choice(["1987", "2015"])
    factors = {"k4": 1.15, "kc": 0.9, "kd": 0.95} if edition == "2015" else {}
    return {
        **dict.fromkeys(("live", "runner_spacing", "k2", "k4", "kc", "kd", "deflection_limit")),
        "dead": rng.choice([0.1, 0.15, 0.25, 0.5]),
        "eaves_height": rng.choice([3, 6, 11, 28]),
        "wind_speed": rng.choice([33, 44, 50]),
        "wind_code": edition,
        "terrain": rng.randint(1, 4),
        "k1": rng.choice([1, 1.07]),
        "k3": rng.choice([1, 1.1]),
        "cpi": rng.choice([0.2, 0.5, 0.7]),
        **some(rng, 0.3, {"live": 0.9, "runner_spacing": 4, "k2": 0.95, "deflection_limit": 900, **factors}),
    }


def own_truss(rng, span, rise):
    """Posts on unequal panels, braced by a diagonal, a cross or a K, and numbered in any order."""
    count, roof = rng.choice([2, 3, 4, 6]), ROOFS[rng.choice(list(ROOFS))]
    shares = [0, *((n + rng.choice([0, 0, 0, 0.2])) / count for n in range(1, count)), 1]
    camber, fall = rng.choice([0, 0, 0.15]), rng.choice([0, 0, 0, 0.03])
    bottom = [complex(span * x, rise * camber * ROOFS["pitched"](x)) for x in shares]
    top = [complex(span * x, rise * roof(x)) for x in shares]
    bars = [*pairwise(top), *pairwise(bottom)]
    split = [n for n in range(1, count) if abs(top[n - 1] - bottom[n - 1]) > 0.5 and rng.random() < 0.15][:1]
    for n, (up, down) in enumerate(zip(top, bottom, strict=True)):
        middle = (up + down) / 2
        if n in split:
            bars += [(down, middle), (middle, up), (top[n - 1], middle), (bottom[n - 1], middle)]
            continue
        bars += [(down, up)] * (up != down)
        if n and up != down and top[n - 1] != bottom[n - 1]:
            bars += rng.sample([(top[n - 1], down), (bottom[n - 1], up)], rng.choice([1, 1, 1, 2]))
    if top[0] != bottom[0] and rng.random() < 0.3:
        eaves = top[0] - (top[1] - top[0]) / abs(top[1] - top[0])
        bars, top = [*bars, (eaves, top[0]), (eaves, bottom[0])], [eaves, *top]
    nodes = list(dict.fromkeys(top + bottom + [end for bar in bars for end in bar]))
    rng.shuffle(nodes)
    origin, digits = rng.choice([0, 0, 2 + 5j]), rng.choice([3, 9])
    placed = [origin + each + 1j * fall * each.real for each in nodes]
    return {
        "nodes": [[round(each.real, digits), round(each.imag, digits)] for each in placed],
        "bars": [[nodes.index(end) + 1 for end in rng.sample(bar, 2)] for bar in rng.sample(bars, len(bars))],
        "top_chord": [nodes.index(each) + 1 for each in top],
        "bottom_chord": [nodes.index(each) + 1 for each in bottom],
    }


def truss_job(rng, index):
    """Every third is the user's own."""
    span = rng.choice([6, 9, 12] if index % 3 == 2 else [6, 7, 8, 9, 12, 16, 21])
    rise = round(span / rng.uniform(3, 6), 2)
    standard = {"arrangements": [TYPES[index % len(TYPES)]], "span": span, "rise": rise}
    fastening = rng.choice(["bolted", "bolted", "welded", "riveted"])
    job = {
        "kind": "truss",
        "code": ("IS800:2007", "IS800:1984")[index % 2],
        **(own_truss(rng, span, rise) if index % 3 == 2 else standard),
        "spacing": rng.choice([3, 4, 5, 6]),
        "purlin_spacing": rng.choice([0.9, 1.4, 1.8]),
        "purlins": rng.choice([["hollow"], ["channel"], ["channel"], ["rolled"], ["angle", "channel"]]),
        "fastening": fastening,
        "gusset": rng.choice([8, 10, 12]),
        "concrete": rng.choice(["M20", "M25", "M30"]),
        "rules": some(rng, 0.2, RULES),
        "shop": some(rng, 0.15, SHOP),
        **some(rng, 0.15, OPTIONS),
        **weather(rng),
    }
    if span > 12:
        # These make a long truss slow to search.
        job["deflection_limit"], job["shop"]["min_fasteners"] = None, 2
    if fastening == "bolted" and job.get("bolt_grade") and rng.random() < 0.5:
        job |= {"friction_grip": True, "slip_factor": 0.5}
    return {key: value for key, value in job.items() if value is not None}


OPTIONS = {
    "grade": "E350", "bolt_grade": "8.8", "site": True, "catalogue": "sp6-1964", "max_depth": 150,
    "max_width": 250, "max_sections": 3, "max_utilisation": 0.9, "load_factor": 1.4, "fy": 275, "fu": 430,
}  # fmt: skip
RULES = {
    "stress_increase": "always", "thread_in_shear": False, "empirical_angles": True, "rods_restrain": True,
    "angle_form": "original", "gusset_fixity": "fixed", "in_plane_factor": 0.7, "flexural_torsional": False,
    "minimum_force": False,
}  # fmt: skip
SHOP = {
    "step": 10, "min_thickness": 5, "rivets": "hand", "edges": "sheared", "holes": "punched", "grout": 40,
    "tube_grade": "YSt 310", "min_fasteners": 1, "lugs": True, "anchor_diameters": [24, 30],
    "bolt_diameters": [16, 20], "weld_sizes": [5, 6, 8],
}  # fmt: skip


def nudge(job, rng):
    """The same truss in other weather, on other shoes, and perhaps with one member changed."""
    design = dict(job["design"])
    if rng.random() < 0.4:
        name, angle = rng.choice(list(design["members"])), rng.choice(["ISA 75x50x6", "ISA 90x90x8"])
        sizes = {"arrangement": "angles-opposite", "section": angle, "connected_leg": "long"}
        design["members"] = design["members"] | {name: sizes}
    for name in ("hinge", "slide"):
        key = rng.choice(["length", "width", "thickness", "embedment"])
        design[name] = design[name] | {key: round(design[name][key] * rng.uniform(0.9, 1.4))}
    return {
        key: value for key, value in (job | weather(rng) | {"design": design}).items() if value is not None
    }


def bar_job(rng, index):
    """A strut or tie, with the options and the unfactored loads that few jobs have."""
    job = with_options(rng, member_job(rng, index)) | some(rng, 0.15, {"max_depth": 700, "max_width": 700})
    if job.get("friction_grip"):
        job["bolt_grade"] = "8.8"
    if job["kind"] == "tie":
        job["rules"] |= some(rng, 0.3, {"pretensioned": True, "slack_in_wind": True})
        if job["arrangements"][0].startswith(("angles", "four")):
            job["design"] |= some(rng, 0.3, {"tacks": 0})
    if "load" in job and rng.random() < 0.5:
        given = {key: job.pop(key) for key in ("load", "mz") if key in job}

        def actions(least, most):
            return {key: round(value * rng.uniform(least, most), 2) for key, value in given.items()}

        job |= {
            "dead": actions(0.1, 0.4),
            "live": actions(-0.2, 0.3),
            **storms(rng, lambda: actions(-0.6, 0.3)),
        }
    return job
