"""A second reading of `stack`, from docs/stacks.md: each component's actions, and its own limits."""

from itertools import accumulate, pairwise

from second_reading.load_cases import combinations

from optisteel import section


def actions(given):
    """Load, bottom moment, top moment and shear."""
    mz = given.get("mz", 0)
    return [given.get("load", 0), *(mz if isinstance(mz, list) else [mz, mz]), given.get("shear", 0)]


def cases(job, storey):
    """Each (actions, whether wind or earthquake acts)."""
    if "dead" not in storey:
        return [(actions(case), case.get("wind", False)) for case in storey.get("cases") or [storey]]
    dead, live = (actions(storey.get(key, {})) for key in ("dead", "live"))
    storms = [
        [way * each for each in actions(storey[key])]
        for key in ("wind", "seismic")
        if key in storey
        for way in ((1, -1) if key in job["reversible"] else (1,))
    ]
    return [
        ([a * x + b * y + c * z for x, y, z in zip(dead, live, storm, strict=True)], c > 0)
        for a, b, c in combinations(job | {"live": "live" in storey, "wind": storms})
        for storm in (storms if c else [[0] * 4])
    ]


def joint_cases(job, storey, at_base):
    return [
        {
            "load": load,
            "mz": abs(bottom) if at_base else max(abs(bottom), abs(top)),
            "shear": max(abs(shear), abs(top - bottom) / storey["height"]),
            "wind": wind,
        }
        for (load, bottom, top, shear), wind in cases(job, storey)
    ]


def components(job, design):
    """Each (the prefix of its checks, the keys of its own job, its design)."""
    names, storeys = design["sections"], job["storeys"]
    keys = {"kind": "base", "column": names[0], "cases": joint_cases(job, storeys[0], at_base=True)}
    yield "base", keys, design["base"]
    for number, storey in enumerate(storeys, 1):
        held = storey if "ends" in storey or "k" in storey else job
        keys = {key: held[key] for key in ("ends", "k") if key in held}
        keys |= {key: storey[key] for key in ("k_z", "k_y") if key in storey}
        keys |= {"kind": "column", "length": storey["height"]}
        keys["cases"] = [
            {"load": p, "mz": [a, b], "shear": v, "wind": w} for (p, a, b, v), w in cases(job, storey)
        ]
        yield f"storey-{number}", keys, {"arrangement": "rolled", "section": names[number - 1]}
        if number > 1 and names[number - 2] != names[number - 1]:
            yield (
                f"storey-{number}-below-splice",
                keys,
                {"arrangement": "rolled", "section": names[number - 2]},
            )
    for number, detail in zip(design["splices"], design["splice_details"], strict=True):
        keys = {"kind": "splice", "site": True, "lower": names[number - 2], "upper": names[number - 1]}
        yield (
            f"splice-{number}",
            keys | {"cases": joint_cases(job, storeys[number - 1], at_base=False)},
            detail,
        )


def limits(job, design):
    floors = [0, *accumulate(storey["height"] for storey in job["storeys"])]
    cuts = [(1, 0), *((n, floors[n - 1] + job["splice_height"]) for n in design["splices"]), (0, floors[-1])]
    ratios = {
        f"storey-{n}-transport": (top - foot) / job["transport_length"]
        for (n, foot), (_, top) in pairwise(cuts)
    }
    for n in design["splices"]:
        lower, upper = (section(name, job["catalogue"]) for name in design["sections"][n - 2 : n])
        ratios[f"splice-{n}-height"] = job["splice_height"] / (job["storeys"][n - 1]["height"] / 4)
        ratios[f"splice-{n}-depth"] = upper.depth_mm / lower.depth_mm
        ratios[f"splice-{n}-width"] = upper.width_mm / lower.width_mm
    return ratios
