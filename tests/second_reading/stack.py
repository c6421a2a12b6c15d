"""A second reading of `stack`, from docs/stacks.md: its limits, and each component by its own checker."""

from itertools import accumulate, pairwise

from second_reading import base, column, splice
from second_reading.load_cases import column_size, design_cases

from optisteel import section

# They limit the sections, and not the plates of a splice or a base.
SECTIONS_ONLY = ("series", "max_depth", "max_width")


def checker(job, design, setting_out):
    """`setting_out(job, design)` gives the positions of a joint's fasteners that are not design keys."""
    ratios, names = limits(job, design), design["sections"]

    def put(place, found):
        ratios.update({f"{place}-{name}": ratio for name, ratio in found.items()})

    for number, name in enumerate(names, 1):
        for place, each in {"-below-splice": names[max(0, number - 2)], "": name}.items():
            if each != name or not place:
                own = storey_job(job, number) | {"design": {"section": each}}
                put(
                    f"storey-{number}{place}", column.checker(own, {"arrangement": "rolled", "section": each})
                )
    own = joint_job(job, 1) | {"kind": "base", "column": names[0], "design": job["design"].get("base", {})}
    put("base", base.checker(own, setting_out(own, design["base"]) | design["base"]))
    for number, detail in zip(design["splices"], design["splice_details"], strict=True):
        own = joint_job(job, number) | {"kind": "splice", "site": True}
        own |= {"lower": names[number - 2], "upper": names[number - 1]}
        put(f"splice-{number}", splice.checker(own, setting_out(own, detail) | detail))
    return ratios


def storey_job(job, number):
    storey = job["storeys"][number - 1]
    own_ends = ("ends", "k") if "ends" in storey or "k" in storey else ()
    return {key: job[key] for key in job.keys() - own_ends} | storey | {"length": storey["height"]}


def joint_job(job, number):
    """A splice takes the greater end moment and the base the bottom one. Stresses rise if the storey's do."""
    storey, cases = storey_job(job, number), []
    for case in design_cases(storey, sizes=column_size):
        bottom, top = case.ends("mz")
        cases.append(
            {
                "load": case.total("load"),
                "mz": max(abs(bottom), abs(top) * (number > 1)),
                "shear": max(abs(case.total("shear")), abs(top - bottom) / storey["height"]),
                "wind": bool(case.raised),
            }
        )
    return {key: job[key] for key in job.keys() - SECTIONS_ONLY} | {"cases": cases}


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
