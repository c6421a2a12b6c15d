"""What holds for every kind. Each job is the kind's example, or a seeded variation of it."""

import json
import math
import tomllib
from dataclasses import fields, is_dataclass
from functools import cache
from random import Random

import pytest

import optisteel
from optisteel.core.errors import InputError
from optisteel.elements.kind import Composite
from optisteel.elements.kinds import KINDS, read_job
from optisteel.projects.members import Intake, Member
from optisteel.projects.schedule import design_schedule
from optisteel.projects.terms import Terms

RATES = {
    "section_per_kg": 60,
    "tube_per_kg": 95,
    "plate_per_kg": 75,
    "bar_per_kg": 70,
    "per_bolt": 90,
    "weld_per_m": 400,
    "per_piece": 150,
}
VARIATIONS = {
    "code": ["IS800:2007", "IS800:1984"],
    "fastening": ["bolted", "welded", "riveted"],
    "grade": ["E250", "E350"],
    "max_utilisation": [1, 0.85],
    "site": [False, True],
}
# For each bare unit, another and how many of those make one.
OTHER_UNITS = {
    "kN": ("t", 1 / 9.80665),
    "kNm": ("Nmm", 1e6),
    "kN/m": ("N/m", 1e3),
    "kN/m2": ("t/m2", 1 / 9.80665),
    "m": ("ft", 1 / 0.3048),
    "mm": ("in", 1 / 25.4),
    "MPa": ("kgf/cm2", 100 / 9.80665),
}
# With every section and splice free, the cheapest stack takes seconds.
_ONE_SPLICE = {"splices": [3], "splice_details": [{"arrangement": "cover-plates", "diameter": 16}]}
NARROWED = {"stack": {"series": ["ISHB", "ISMB"], "design": _ONE_SPLICE}}
# Masses and costs are rounded in a result.
ROUNDING = 1e-3
# A composite takes as long as all the other kinds together.
SEEDS = {name: range(1 if isinstance(kind.spaces, Composite) else 3) for name, kind in KINDS.items()}

pytestmark = pytest.mark.parametrize(
    ("kind", "seed"), [(kind, seed) for kind in SEEDS for seed in SEEDS[kind]]
)


def scaled(job, factor):
    return job | read_job(job).scaled_actions(factor)


@cache
def designed(kind, seed):
    """The first variation that has a design, with its result. Seed 0 is the example itself."""
    random = Random(f"{kind} {seed}")
    example = tomllib.loads(optisteel.example(kind)) | {"rates": RATES} | NARROWED.get(kind, {})
    for _ in range(10):
        changes = {key: random.choice(values) for key, values in VARIATIONS.items()}
        try:
            job = scaled(example | changes, round(random.uniform(0.3, 1.2), 2)) if seed else example
            if (result := optisteel.design(job)).ok:
                return job, result
        except InputError:
            continue
    pytest.fail(f"No variation of the example {kind} has a design.")


def least_mass(result):
    """What is proved: nothing lighter complies."""
    return result.lower_bound_kg if result.ok else math.inf


def mass(result):
    return result.mass_kg if result.ok else math.inf


def leaves(value, path=()):
    if is_dataclass(value):
        value = {field.name: getattr(value, field.name) for field in fields(value) if field.name[0] != "_"}
    if isinstance(value, dict | list | tuple):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(inner, (*path, key))
    else:
        yield path, value


def with_leaf(tree, path, value):
    if not path:
        return value
    copy = tree.copy()
    copy[path[0]] = with_leaf(tree[path[0]], path[1:], value)
    return copy


def assert_finite(result):
    for path, value in leaves([result, json.loads(result.to_json())]):
        assert not isinstance(value, float) or math.isfinite(value), path
    assert not {"nan", "inf"} & set(f"{result} {result.working()}".replace(",", " ").split())


def assert_adds_up(result):
    assert sum(part.mass_kg for part in result.parts) == pytest.approx(result.mass_kg, abs=ROUNDING)
    assert all(part.mass_kg > 0 and part.cost >= 60 * part.mass_kg - 0.01 for part in result.parts)
    assert sum(part.cost for part in result.parts) == pytest.approx(result.cost, abs=0.01)


def test_the_winner_passes_check_after_a_trip_through_json(kind, seed):
    _, result = designed(kind, seed)
    again = optisteel.check(json.loads(result.to_json()))
    assert again.status == "pass"
    assert again.design == result.design
    assert (again.mass_kg, again.cost) == pytest.approx((result.mass_kg, result.cost), abs=ROUNDING)


def test_parts_add_up_to_the_mass_and_the_cost(kind, seed):
    assert_adds_up(designed(kind, seed)[1])


def test_greater_actions_never_give_a_lighter_optimum(kind, seed):
    job, result = designed(kind, seed)
    greater = scaled(job, Random(seed).uniform(1.02, 1.6))
    assert greater != job
    assert mass(optisteel.design(greater)) >= least_mass(result) - ROUNDING


def test_a_wider_choice_never_gives_a_heavier_optimum(kind, seed):
    job, result = designed(kind, seed)
    random = Random(f"{kind} {seed}")
    series = ["ISA", "ISMC", "ISMB", *random.sample(["ISLC", "ISLB", "ISHB", "NPB", "WPB", "RHS"], 3)]
    series = job["series"][:1] if "series" in job else series
    stock = sorted({*random.sample(result.job["shop"]["plate_thicknesses"], 10), 63})
    try:
        narrower = optisteel.design(job, series=series, shop={"plate_thicknesses": stock})
    except InputError as refusal:
        # A kind that chooses no section says so.
        assert str(refusal).startswith("series: ")
        narrower = optisteel.design(job, shop={"plate_thicknesses": stock})
    assert mass(narrower) >= least_mass(result) - ROUNDING


def test_other_units_give_the_same_design(kind, seed):
    job, result = designed(kind, seed)
    converted, model = job, read_job(job)

    def is_bare_unit(path, value, unit):
        try:
            return read_job(with_leaf(job, path, f"{value} {unit}")) == model
        except InputError:
            return False

    for path, value in leaves(job):
        if type(value) in (int, float):
            for bare, (other, size) in OTHER_UNITS.items():
                if is_bare_unit(path, value, bare):
                    converted = with_leaf(converted, path, f"{value * size!r} {other}")
                    break
    assert converted != job
    again = optisteel.design(converted)
    assert again.design == result.design
    assert again.mass_kg == pytest.approx(result.mass_kg, abs=ROUNDING)


def test_the_cheapest_costs_no_more_than_the_lightest(kind, seed):
    job, lightest = designed(kind, seed)
    cheapest = optisteel.design(job, objective="cost")
    assert cheapest.ok
    assert_adds_up(cheapest)
    assert cheapest.lower_bound_kg is None
    assert cheapest.lower_bound_cost <= cheapest.cost <= lightest.cost + ROUNDING
    assert cheapest.mass_kg >= least_mass(lightest) - ROUNDING


def test_no_nan_reaches_a_result(kind, seed):
    job, result = designed(kind, seed)
    assert_finite(result)
    if seed == 0:
        overloaded = optisteel.check(scaled(job, 30), design=result.design)
        assert overloaded.status == "fail"
        assert_finite(overloaded)


def test_a_member_of_a_schedule_has_the_result_that_it_has_alone(kind, seed):
    job, alone = designed(kind, seed)
    schedule = design_schedule(Intake([Member("A", (2,), job)]), Terms())
    if isinstance(KINDS[kind].spaces, Composite):
        assert "is not searched as one member" in schedule.problems[0].reason
        return
    member, expected = schedule.entries[0].result.to_dict(), alone.to_dict()
    for key in ("status", "design", "checks", "parts", "properties", "warnings", "capacity_kN", "cost"):
        assert member[key] == expected[key]
