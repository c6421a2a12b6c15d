"""Random jobs for columns, struts and ties. Most name a section and a load to suit it, which is quick."""

from functools import cache

from second_reading.harness import nudged
from second_reading.options import some, storms, with_options

from optisteel import section
from optisteel.catalogue import load_catalogue

CODES = ("IS800:2007", "IS800:1984")
BRACED = {
    "channels-back-to-back": "channel",
    "channels-toe-to-toe": "channel",
    "two-i": "i",
    "four-angles": "equal",
}
SOLID = {"rolled": "i", "hollow": "tube", "plated": "i", "channels-plated": "channel", "welded-i": None,
         "welded-box": None, "encased": "i"}  # fmt: skip
COLUMNS = [(name, bracing) for bracing in ("single-lacing", "double-lacing", "battens") for name in BRACED]
COLUMNS += [(name, None) for name in SOLID]
MEMBERS = {"angle": ("angle", 1), "angles-opposite": ("angle", 2), "angles-same-side": ("angle", 2),
           "angles-starred": ("equal", 2), "four-angles": ("angle", 4), "channel": ("channel", 1),
           "rolled": ("i", 1), "hollow": ("tube", 1), "flat": (None, 1), "rod": (None, 1)}  # fmt: skip
ENDS = ("pinned-pinned", "fixed-fixed", "fixed-pinned", "fixed-free", "fixed-sway", "pinned-sway")


@cache
def sections(shape, narrowest, deepest, catalogue="is808-2021"):
    table = load_catalogue(catalogue).tables["angle" if shape == "equal" else shape]
    every = (section(name, catalogue) for name in table.names)
    return [
        s for s in every
        if s.width_mm >= narrowest and s.depth_mm <= deepest and s.flange_mm <= 25
        and (shape != "equal" or s.width_mm == s.depth_mm)
    ]  # fmt: skip


def common(rng, code, fastening):
    return {
        "code": code,
        "fastening": rng.choice(("bolted", "bolted", "riveted")) if fastening == "fastened" else fastening,
        "grade": rng.choice(("E250", "E250", "E300", "E350", "E410", "E450")),
        "bolt_grade": rng.choice(("4.6", "4.6", "5.6", "8.8")),
        "site": rng.random() < 0.3,
        "rules": {"thread_in_shear": rng.random() < 0.8},
        "shop": {
            "holes": rng.choice(("drilled", "drilled", "punched")),
            "edges": "sheared" if rng.random() < 0.15 else "machine-cut",
            "rivets": rng.choice(("power", "power", "hand")),
            "tube_grade": rng.choice(("YSt 210", "YSt 240", "YSt 310", "YSt 355")),
            "hot_finished_tubes": rng.random() < 0.3,
        },
    }


def loads(rng, load, moments):
    """Given directly, or with a second case that reverses it."""
    first = {"load": round(load, 1), **moments()}
    if rng.random() < 0.5:
        return first
    second = {"load": round(-load * rng.uniform(0.1, 0.6), 1), **moments()}
    cases = [first | {"wind": rng.random() < 0.2}, second | {"wind": rng.random() < 0.6}]
    return {"cases": [case | {"name": name} for case, name in zip(cases, "AB", strict=True)]}


def unfactored(rng, load, moments):
    def actions(least, most):
        share = rng.choice((0.1, 0.4))
        bent = {key: scaled(value, share) for key, value in moments().items() if rng.random() < 0.8}
        bent = bent if {"mz", "my"} & {*bent} else {}
        return {"load": round(load * rng.uniform(least, most), 1), **bent}

    return {"dead": actions(0.1, 0.4), "live": actions(-0.1, 0.3), **storms(rng, lambda: actions(-0.5, 0.3))}


def scaled(value, share):
    return [scaled(each, share) for each in value] if isinstance(value, list) else round(value * share, 2)


def restraint(rng, axis=""):
    frame = {"sway": rng.random() < 0.4, "top": rng.choice((0, 0.3, 0.6)), "bottom": rng.choice((0, 0.2, 1))}
    ways = {"ends": rng.choice(ENDS[:3] * 3 + ENDS), "k": rng.choice((0.7, 1, 1.3)), "frame": frame}
    key = rng.choice(("ends", "ends", "k", "frame"))
    return {key + axis: ways[key]}


def column_job(rng, index):
    name, bracing = COLUMNS[index % len(COLUMNS)]
    code = CODES[1 if name == "encased" else index // len(COLUMNS) % 2]
    job = common(rng, code, ("fastened", "welded")[(index + index // (2 * len(COLUMNS))) % 2])
    if shape := (BRACED | SOLID)[name]:
        job["catalogue"] = "sp6-1964" if shape != "tube" and rng.random() < 0.15 else "is808-2021"
        s = rng.choice(sections(shape, 130 if bracing and shape == "i" else 75, 450, job["catalogue"]))
        design, area, size = {"section": s.name}, s.area_mm2 * (2 if bracing else 1), s.depth_mm
        if name == "four-angles":
            area, size = 2 * area, 3 * size
    else:
        size = rng.randrange(150, 500, 10)
        design, area = {"web_depth": size, "flange_width": rng.randrange(150, 350, 10)}, 30 * size
    load = area * rng.uniform(0.03, 0.1) * (1.5 if "plated" in name else 1) / (1 + 0.5 * CODES.index(code))
    axes = rng.choice(((), ("mz",), ("mz", "my"), ("mz", "my"), ("my",)))
    if bracing == "battens" and rng.random() < 0.9:
        axes = ("mz",) if axes and name != "four-angles" else ()

    def moments():
        scale = {"mz": load * size / 4e3, "my": load * size / 3e4}
        given = {axis: [round(scale[axis] * rng.uniform(-1, 1), 2) for _ in "ab"] for axis in axes}
        given |= some(rng, 0.2, {axis: ends[0] for axis, ends in given.items()})
        return given | some(rng, 0.2 * bool(axes), {"shear": round(load / 50, 1)})

    length = round(size * rng.uniform(12, 24) / 1e3 if bracing else size * rng.uniform(4, 14) / 1e3 + 0.5, 2)
    given = (unfactored if rng.random() < 0.35 else loads)(rng, load, moments)
    job |= {"kind": "column", "arrangements": [name], "length": length, **given, **restraint(rng)}
    job |= some(rng, 0.25, restraint(rng, "_y") | restraint(rng, "_z") | {"length_y": round(length / 2, 2)})
    rare = {"length_z": round(0.7 * length, 2), "length_lt": round(length * rng.uniform(0.3, 1.2), 2),
            "max_depth": 1500, "max_width": 1500}  # fmt: skip
    job |= some(rng, 0.15, rare | {f"eccentricity_{axis[1]}": rng.choice((-15, 10, 25)) for axis in axes})
    job["rules"] |= some(rng, 0.2, {"balanced_axes": False, "casing_carries_load": False})
    job = with_options(rng, job | {"concrete": rng.choice(("M15", "M20", "M25", "M30"))})
    if shape and rng.random() < 0.1:
        job["series"], design = [s.series], {}
    return job | {"design": design | ({"bracing": bracing} if bracing else {})}


def member_job(rng, index):
    """Every fourth round has lugs, where it can."""
    name, turn = list(MEMBERS)[index % len(MEMBERS)], index // len(MEMBERS)
    shape, count = MEMBERS[name]
    job = common(rng, CODES[(index + turn + turn // 4) % 2], "welded" if turn % 4 == 1 else "fastened")
    job["kind"] = "tie" if not shape or rng.random() < 0.6 else "strut"
    design, area, length = {}, rng.uniform(300, 2000), rng.uniform(0.6, 1.2)
    lugged = turn % 4 == 3 and name in ("angle", "angles-opposite", "channel")
    if shape:
        s = rng.choice(sections(shape, 100 if shape == "i" else 75 if lugged else 60, 300))
        design, area, length = {"section": s.name}, count * s.area_mm2, s.rv_mm * rng.uniform(0.06, 0.15)
        if lugged:
            design["lug"] = rng.choice(("ISA 75x75x8", "ISA 90x90x8", "ISA 100x100x10"))
        elif rng.random() < 0.15:
            job["series"], design = [s.series], {}
    load, bent = area * rng.uniform(0.015, 0.06), rng.random() < 0.4
    job |= loads(rng, load, lambda: {"mz": round(load * rng.uniform(0.002, 0.008), 2)} if bent else {})
    job |= {"arrangements": [name], "length": round(length, 2), "gusset": rng.choice((8, 10, 12, 16, 20))}
    job["rules"] |= {
        "angle_form": rng.choice(("lesser", "original", "kf")),
        "gusset_fixity": rng.choice(("hinged", "fixed")),
        "minimum_force": rng.random() < 0.7,
    }
    job["shop"] |= {"min_fasteners": rng.choice((1, 2, 2)), "lugs": lugged or not design}
    rare = {"concentric": True, "continuous": True, "self_weight": True, "max_connection_length": 900,
            "length_y": round(length * rng.uniform(0.2, 1.2), 2), "k_z": rng.choice((0.7, 1.2))}  # fmt: skip
    if job["bolt_grade"] == "8.8" and job["fastening"] == "bolted" and rng.random() < 0.4:
        job |= {"friction_grip": True, "slip_factor": 0.5}
    return job | {key: value for key, value in rare.items() if rng.random() < 0.15} | {"design": design}


def nudge(job, rng):
    """Also moves the loads of cases, the length and the steel."""
    job, scale = nudged(job, rng), rng.uniform(0.5, 2.5)
    job["design"].pop("lacing_angle", None)
    if "cases" in job:
        job["cases"] = [case | {"load": round(case["load"] * scale, 1)} for case in job["cases"]]
    if rng.random() < 0.3:
        job["length"] = round(job["length"] * rng.uniform(1, 2), 2)
    return job | ({"grade": rng.choice(("E250", "E450"))} if rng.random() < 0.3 else {})
