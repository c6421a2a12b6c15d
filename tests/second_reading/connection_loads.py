"""The load cases of a connection, from Table 4, 3.9 of 1984 and docs/loads.md."""

ACTIONS = ("load", "mz", "shear")
# Factors on dead, live, and wind or earthquake load.
FACTORED = [(1.5, 1.5, 0), (1.5, 0, 0), (0.9, 1.5, 0), (1.2, 1.2, 0.6), (1.2, 1.2, 1.2), (1.5, 0, 1.5),
            (0.9, 0, 1.5)]  # fmt: skip
WORKING = [(1, 1, 0), (1, 0, 0), (1, 1, 1), (1, 0, 1)]


def actions(given):
    return [(given if isinstance(given, dict) else {"load": given}).get(key) or 0 for key in ACTIONS]


def size(load, mz, shear):
    return abs(load) + abs(mz) / 0.15 + abs(shear)


def combined(job):
    """Each (actions, whether wind or earthquake acts, whether it is the main load)."""
    dead, live = actions(job.get("dead")), actions(job.get("live"))
    storms = [
        [way * each for each in actions(job[key])]
        for key in ("wind", "seismic")
        if key in job
        for way in ((1, -1) if key in job["reversible"] else (1,))
    ]
    for a, b, c in FACTORED if job["code"] == "IS800:2007" else WORKING:
        is_opposed = any(x * y < 0 for x, y in zip(dead, live, strict=True)) or (dead[0] and any(live[1:]))
        if b and ("live" not in job or (a < 1 and not is_opposed)):
            continue
        calm = [a * x + b * y for x, y in zip(dead, live, strict=True)]
        for storm in storms if c else [[0, 0, 0]]:
            yield [x + c * y for x, y in zip(calm, storm, strict=True)], c > 0, size(*storm) > size(*calm)


def single_cases(job):
    """A job for each case, with `raised` if the 1984 stresses are."""
    if job.get("cases"):
        cases = [(actions(case), case.get("wind"), False) for case in job["cases"]]
    elif any(key in job for key in ("dead", "live", "wind", "seismic")):
        cases = combined(job)
    else:
        cases = [(actions(job), False, False)]
    rule = job["rules"]["stress_increase"] if job["code"] == "IS800:1984" else "never"
    return [
        job
        | dict(zip(ACTIONS, values, strict=True))
        | {"raised": stormy and (rule == "always" or (rule == "auto" and not main))}
        for values, stormy, main in cases
        if any(values)
    ]


def over_cases(job, design, read_case):
    """The greatest ratio of each check."""
    ratios = {}
    for case in single_cases(job):
        for name, ratio in read_case(case, design).items():
            ratios[name] = max(ratio, ratios.get(name, ratio))
    return ratios
