"""Compares the package's checks with a second reading of the rules, over seeded random designs.

A checker is `checker(job, design) -> {check id: ratio}`. A kind's test is:

    readings = read(sample(random_job, few=60), checker)
    assert_agree(readings, IDS, unmatched={"id": "why it is not compared"})

SECOND_READING_DESIGNS sets how many designs are compared, and SECOND_READING_SEED which.
"""

import math
import os
import random
from collections import Counter
from typing import NamedTuple

import optisteel

TOLERANCE = 0.005
ROUNDING = 2e-6
# A greater ratio is near the pole of an amplifier, which magnifies the least difference in a force.
HOPELESS = 100


class Reading(NamedTuple):
    result: optisteel.Result
    package: dict[str, float]
    second: dict[str, float]


def nudged(job, rng):
    """The job with its load and some of its sizes moved, so that it may pass or fail."""
    design = dict(job["design"])
    sizes = [key for key, value in design.items() if type(value) in (int, float) and "diameter" not in key]
    for key in rng.sample(sizes, min(len(sizes), rng.randint(0, 3))):
        design[key] = max(1, round(design[key] * rng.uniform(0.7, 1.4)))
    load = {"load": round(job["load"] * rng.uniform(0.5, 1.6), 2)} if job.get("load") else {}
    return {**job, **load, "design": design}


def sample(random_job, few, near=5, nudge=nudged):
    """Winners of `random_job(rng, index)`, each followed by `near` checks of `nudge(job, rng)`.

    The closest design of an infeasible job serves as a winner. A nudge that is refused is skipped.
    """
    count = int(os.environ.get("SECOND_READING_DESIGNS", few))
    seed = os.environ.get("SECOND_READING_SEED", "0")
    results = []
    for index in range(count):
        rng = random.Random(f"{seed}/{index}")
        winner = optisteel.design(random_job(rng, index))
        if winner.checks:
            results += [winner, *neighbours({**winner.job, "design": winner.design}, rng, near, nudge)]
        if len(results) >= count:
            return results
    raise AssertionError(f"only {len(results)} of {count} designs could be made")


def neighbours(job, rng, count, nudge=nudged):
    results = []
    for _ in range(count):
        try:
            results.append(optisteel.check(nudge(job, rng)))
        except optisteel.InputError:
            continue
    return results


def read(results, checker):
    return [
        Reading(each, {check.id: check.ratio for check in each.checks}, checker(each.job, each.design))
        for each in results
    ]


def same(package, second):
    if package is None:
        # A check with no demand need not be made.
        return second <= 0
    return second is not None and math.isclose(
        min(package, HOPELESS), min(second, HOPELESS), rel_tol=TOLERANCE, abs_tol=ROUNDING
    )


def disagreements(readings, unmatched=()):
    """Each (id, the package's ratio, the second ratio, result); a ratio is None where that side has none."""
    return [
        (name, package.get(name), second.get(name), result)
        for result, package, second in readings
        for name in sorted({*package, *second} - {*unmatched})
        if not same(package.get(name), second.get(name))
    ]


def survivors(readings, ids):
    """The checks that could be dropped, or loosened by 5 %, without a disagreement."""
    mutants = {"dropped": lambda ratio: None, "loosened": lambda ratio: ratio / 1.05}
    return [
        f"{name} {how}"
        for name in sorted(ids)
        for how, mutate in mutants.items()
        if all(
            same(mutate(package[name]), second.get(name))
            for _, package, second in readings
            if package.get(name, HOPELESS) < HOPELESS
        )
    ]


def assert_agree(readings, ids, unmatched=()):
    """Every ratio agrees, each of `ids` and `unmatched` appears, and none of `ids` could be broken unseen."""
    found = disagreements(readings, unmatched)
    counts, first = Counter(each[0] for each in found), {each[0]: each for each in reversed(found)}
    assert not found, "\n".join(
        f"{name} ({counts[name]} times): package {package}, second reading {second}\n"
        f"  { ({**result.job, 'design': result.design}) }"
        for name, package, second, result in first.values()
    )
    seen = {name for each in readings for name in each.package}
    assert not (missing := {*ids, *unmatched} - seen), f"never emitted: {sorted(missing)}"
    assert not (unseen := survivors(readings, ids)), f"could be broken unseen: {unseen}"
    assert {each.result.ok for each in readings} == {True, False}, "designs must both pass and fail"
