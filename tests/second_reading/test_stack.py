"""Every check of a stack's storeys, splices and base, and its own limits, against a second reading."""

import pytest
from second_reading import stack
from second_reading.connection_jobs import common
from second_reading.connection_readings import HABITS, SETTING_OUT
from second_reading.harness import Reading, assert_agree, nudged, sample
from second_reading.options import some

import optisteel

COLUMN = "buckling-z buckling-y slenderness-z slenderness-y section shear-z"
SPLICE = "height depth width upper-section lower-section upper-shear plate-compression"
BASE = "bearing base-shear plate-compression anchor-tension anchor-room plate-length plate-width column-weld"
IDS = {
    *("storey-1-transport", "storey-2-transport"),
    *(f"storey-{n}-{check}" for n in ("1", "2", "2-below-splice") for check in COLUMN.split()),
    *(f"splice-2-{check}" for check in SPLICE.split()),
    *(f"base-{check}" for check in BASE.split()),
}
PLACING = ("kind", "code", "catalogue", "fastening", "bolt_grade", "machined", "column", "lower", "upper")
RARE = {"concrete": "M30", "max_utilisation": 0.85, "fy": 270, "max_depth": 400, "max_width": 260}


def storey(rng, load, form):
    def moments():
        return [rng.randint(-30, 30), rng.randint(-30, 30)]

    keys = {"height": rng.choice([3, 3.5, 4.5])} | rng.choice(
        [{}, {}, {"k": 0.8}, {"k_y": 0.7}, {"k_z": 1.2}, {"ends": "fixed-pinned"}]
    )
    if form == "axial":
        return keys | {"load": load}
    if form == "direct":
        return keys | {"load": load, "mz": moments(), "shear": rng.choice([0, 30])}
    if form == "cases":
        lifted = {"name": "lift", "load": -load / 8, "mz": rng.randint(1, 15), "shear": 10, "wind": True}
        return keys | {"cases": [{"name": "down", "load": load, "mz": moments()}, lifted]}
    storm = {"load": load * rng.choice([0.1, 0.1, -0.35]), "mz": moments()}
    return keys | {"dead": load / 2.5, "live": {"load": load / 4, "mz": [3, -6]}, form: storm}


def random_job(rng, index):
    form = ("wind", "cases", "seismic", "direct", "wind", "axial", "cases")[index % 7]
    count, each = 2 if index < 2 else rng.randint(1, 4), rng.randrange(250, 500)
    job = common(rng, index, "stack") | some(rng, 0.1, RARE)
    job["rules"] |= {
        "stress_increase": rng.choice(["auto", "auto", "always", "never"]),
        "friction": rng.choice([0.45, 0.45, 0]),
    }
    if index > 1:
        job["rules"] |= some(rng, 0.15, {"bearing_factor": 0.6, "inside_outline": False, "modular_ratio": 8})
        job["shop"] |= some(rng, 0.15, {"grout": 50, "anchor_diameters": [16, 24], "step": 10})
    return job | {
        "series": ["ISHB", "ISSC"] if index > 1 else ["ISSC"],
        "storeys": [storey(rng, each * n, form) for n in range(count, 0, -1)],
        "reversible": [form] * (form in ("wind", "seismic")),
        "transport_length": rng.choice([5.5, 9, 12]) if index > 1 else 5.5,
        "splice_height": rng.choice([0.5, 0.7]),
        "machined": rng.random() < 0.7,
        **rng.choice([{"ends": "pinned-pinned"}, {"ends": "fixed-fixed"}, {"k": 0.9}]),
        # Searching the gusseted bases takes seconds.
        "design": {"base": {"arrangement": "gusseted" if index % 11 == 10 else "slab"}},
    }


def nudge(job, rng):
    """Moves the heights, and some sizes of each joint."""
    storeys = [each | {"height": round(each["height"] * rng.uniform(0.6, 1.5), 2)} for each in job["storeys"]]
    joints = job["design"]["base"], *job["design"]["splice_details"]
    base, *splices = (nudged({"design": each}, rng)["design"] for each in joints)
    return job | {"storeys": storeys, "design": job["design"] | {"base": base, "splice_details": splices}}


def setting_out(job, design):
    """As docs/stacks.md says, the joint's own kind draws it. No ratio is taken from that."""
    own = {key: job[key] for key in PLACING if key in job}
    shop = {key: job["shop"][key] for key in ("edges", "holes", "rivets")}
    cases = [case | {"name": str(number)} for number, case in enumerate(job["cases"])]
    if job["kind"] == "base" and "weld" not in job["design"]:
        design = {key: value for key, value in design.items() if key != "weld"}
    drawn = optisteel.check(own, cases=cases, shop=shop, design=design)
    return {key: value for key, value in drawn.properties.items() if key in SETTING_OUT}


def reading(result):
    assert sum(part.length_mm for part in result.parts if part.name.endswith(": column")) == pytest.approx(
        1e3 * sum(each["height"] for each in result.job["storeys"])
    )
    package = {check.id: check.ratio for check in result.checks}
    second = stack.checker(result.job, result.design, setting_out)
    habits = {name for name in second.keys() - package if name.endswith(tuple(HABITS))}
    warned = {name for name in habits if result.warnings and second[name] > 1}
    return Reading(result, package, {name: ratio for name, ratio in second.items() if name not in warned})


def test_every_ratio_agrees():
    assert_agree([reading(each) for each in sample(random_job, few=5, near=3, nudge=nudge)], IDS)
