"""The working loads on the soil and the concrete block that takes them, from docs/bases.md. In kN and m."""

from math import ceil

from second_reading.connection_loads import actions

CONCRETE = 24


def working_cases(job):
    """Each (the separate axial loads, the moment, the shear)."""
    new = job["code"] == "IS800:2007"
    if not {"dead", "live", "wind", "seismic"} & job.keys():
        sums = [[(1 / job["load_factor"] if new else 1, case)] for case in job.get("cases") or [job]]
    else:
        dead, live, both = (1, job.get("dead")), job.get("live"), 0.8 if new else 1
        sums = [[dead], [dead, (1, live)]]
        for key in {"wind", "seismic"} & job.keys():
            for way in (1, -1) if key in job["reversible"] else (1,):
                sums += [[dead, (way, job[key])], [dead, (both, live), (both * way, job[key])]]
    for terms in sums:
        loads, moments, shears = zip(*([k * x for x in actions(given)] for k, given in terms), strict=True)
        yield loads, abs(sum(moments)), abs(sum(shears))


def block(job, design):
    """Length, width and depth, mm."""
    long, wide = design["plate_length"], design["plate_width"]
    length = 100 * ceil(long / 100) + 200
    while True:
        width = 100 * ceil(round(max(length * wide / long, wide + 200) / 100, 9))
        depth = max((length - long) / 2, (width - wide) / 2, design["anchor_embedment"] + 75)
        sizes = length, width, 50 * ceil(depth / 50)
        if all(stands(job, *case, *(each / 1e3 for each in sizes)) for case in working_cases(job)):
            return sizes
        length += 100


def stands(job, loads, moment, shear, length, width, depth):
    """The shear acts at the top of the block, so it adds to the moment on the soil."""
    area, edge = length * width, 6 * (moment + shear * depth) / length
    held = sum(each * (1.5 if each < 0 else 0.9 if min(loads) < 0 else 1) for each in loads)
    bears = 1.1 * max(sum(loads), 0) + edge <= job["soil_pressure"] * area + 1e-9
    return bears and held + 0.9 * CONCRETE * area * depth >= edge
