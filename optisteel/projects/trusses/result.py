"""Writes a truss down as one result."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from optisteel.codes import CODES
from optisteel.core.check import Check
from optisteel.core.result import CheckResult, Outcome, PartResult
from optisteel.core.trace import recording, step
from optisteel.core.units import METRE
from optisteel.elements.composite import checks_under, gathered, limits_judged, parts_under
from optisteel.elements.designing import outcome_of
from optisteel.elements.loading import cases_of
from optisteel.elements.outcome import cost_of, describe, number
from optisteel.projects.trusses import wording
from optisteel.projects.trusses.components import SHOES
from optisteel.projects.trusses.truss import Truss
from optisteel.projects.trusses.weighing import Solution
from optisteel.projects.trusses.workshop import Found
from optisteel.search.progress import Search
from optisteel.search.review import Review

Fields = dict[str, Any]


def _together(alike: list[PartResult]) -> PartResult:
    count, mass = sum(part.count for part in alike), number(sum(part.mass_kg for part in alike))
    return replace(alike[0], count=count, mass_kg=mass, cost=cost_of(alike))


def _fields(found: Found, count: int) -> Fields:
    fields = describe(Review(found.candidate.space, found.candidate.values), found.job)
    keys = [key for key in type(found.job.design).model_fields if key in fields["design"]]
    parts = [_together([part] * count) for part in fields["parts"]]
    return {**fields, "design": {key: fields["design"][key] for key in keys}, "parts": parts}


def described(solution: Solution) -> Fields:
    truss, frame = solution.truss, solution.truss.frame
    members = {
        member.name: _fields(found, len(member.bars))
        for member, found in zip(truss.members, solution.sized.members, strict=True)
    }
    purlins = {
        f"purlin-{place + 1}" if place else "purlin": _fields(found, truss.purlin_sets[place].in_a_bay)
        for place, found in enumerate(truss.purlins)
    }
    shoes = {name: _fields(found, 1) for name, found in zip(SHOES, solution.shoes, strict=True)}
    checks: list[CheckResult] = []
    warned: dict[str, list[str]] = {}
    for label, fields in (members | purlins | shoes).items():
        checks += checks_under(label, fields["checks"])
        for warning in fields["warnings"]:
            warned.setdefault(warning, []).append(label)
    designs = {name: fields["design"] for name, fields in members.items()}
    checks += _own_limits(solution, designs)
    design = {"arrangement": frame.arrangement, **({"panels": frame.panels} if frame.panels else {})}
    design |= {"members": designs, "purlins": [fields["design"] for fields in purlins.values()]}
    design |= {name: fields["design"] for name, fields in shoes.items()}
    warnings = [f"{', '.join(labels).capitalize()}: {warning}" for warning, labels in warned.items()]
    whole = gathered(design, checks, _parts(members, purlins, shoes), warnings)
    masses = {
        f"{name}_kg": number(sum(part.mass_kg for fields in each.values() for part in fields["parts"]), 3)
        for name, each in (("truss", members), ("purlins", purlins), ("shoes", shoes))
    }
    properties = {"steel_kg_m2": number(whole["mass_kg"] / truss.roof.plan_area, 3), **masses}
    properties |= (
        _load_facts(truss) | _geometry(solution) | {name: shoes[name]["properties"] for name in SHOES}
    )
    return {**whole, "properties": {**properties, "loads": list(wording.loads(truss, solution.state))}}


def _parts(members: Fields, purlins: Fields, shoes: Fields) -> list[PartResult]:
    """Sections first. What the members' ends and tacks have in common is listed once."""
    main, alike = [], dict[tuple[str, str, float], list[PartResult]]()
    for label, fields in (purlins | members).items():
        first, *rest = fields["parts"]
        main.append(replace(first, name=label))
        for part in parts_under("members" if label in members else "purlins", rest):
            alike.setdefault((part.name, part.size, part.length_mm), []).append(part)
    details = sorted(map(_together, alike.values()), key=lambda part: (part.name, -part.mass_kg))
    return main + details + [part for name in SHOES for part in parts_under(name, shoes[name]["parts"])]


def _own_limits(solution: Solution, designs: Fields) -> list[CheckResult]:
    truss, job = solution.truss, solution.truss.job
    sag = truss.analysis.sag([solution.state], solution.sized.areas)
    with recording():
        size = step("delta", sag.size, "mm", "sum over the bars of F f L / (A E), f being from a unit load")
    title = f"Deflection of the truss at node {sag.node + 1}"
    deflection = CODES[job.code].limit(
        "deflection", "truss-deflection", title, size, truss.analysis.sag_limit
    )
    first, *rest = limits_judged([deflection, *_section_limits(truss, designs)])
    return [replace(first, case=sag.case), *rest]


def _section_limits(truss: Truss, designs: Fields) -> Iterator[Check]:
    sections = {design["section"] for design in designs.values()}
    yield Check("sections", "max_sections", "Different angles", len(sections), truss.job.max_sections)
    for group in (group for group in truss.groups if len(group) > 1):
        keys = ("arrangement", "section", "connected_leg")
        made = {tuple(designs[member.name][key] for key in keys) for member in group}
        yield Check(f"{group[0].name}-one-section", "fit", f"Sections along {group[0].name}", len(made), 1)


def _load_facts(truss: Truss) -> Fields:
    """Of the first slope, unfactored."""
    roof, slope = truss.roof, truss.roof.slopes[0]
    least = roof.wind_pressure * min(roof.net_coefficients(slope))
    facts = {
        "slope_degrees": slope.degrees,
        "purlin_spacing_mm": slope.spacing,
        "imposed_kN_m2": roof.imposed(slope),
        "k2": roof.k2(roof.size),
        "wind_pressure_kN_m2": roof.wind_pressure,
        **{f"cpe_{zone}": value for zone, value in roof.coefficients(slope)._asdict().items()},
        "uplift_kN_m2": -least,
        "panel_uplift_kN": -least * truss.frame.lengths[slope.bars].max() / METRE * truss.job.spacing,
    }
    return {key: number(value, 4) for key, value in facts.items()}


def _geometry(solution: Solution) -> Fields:
    frame, roof = solution.truss.frame, solution.truss.roof
    effects = solution.truss.analysis.effects([solution.state])
    names = {bar: member.name for member in solution.truss.members for bar in member.bars}
    bars = [
        {
            "member": names[bar],
            "nodes": [start + 1, end + 1],
            "tension_kN": number(max(0, effects.tensions[:, bar].max()), 3),
            "compression_kN": number(max(0, -effects.tensions[:, bar].min()), 3),
            "purlin_spaces": frame.purlin_spaces(bar) if bar in frame.rafters else 0,
        }
        for bar, (start, end) in enumerate(frame.bars)
    ]
    reactions = {
        name: {
            "down_kN": number(max(0, effects.upward[:, side].max()), 3),
            "uplift_kN": number(max(0, -effects.upward[:, side].min()), 3),
            "sideways_kN": number(effects.sideways[:, side].max(), 3),
        }
        for side, name in enumerate(SHOES)
    }
    return {
        "plan_area_m2": number(roof.plan_area, 3),
        "own_mass_kg": [number(mass, 3) for mass in solution.state[:2]],
        "nodes_mm": [[number(node.real, 1), number(node.imag, 1)] for node in frame.nodes],
        "bottom_chord": [node + 1 for node in frame.bottom],
        "bars": bars,
        "reactions": reactions,
    }


def outcome(truss: Truss, fields: Fields, search: Search, space: list[str]) -> Outcome:
    result = outcome_of(truss.job, fields, search, space)
    # The increase in stress is whatever a component gives a case with wind.
    increase = max(case.increase for case in cases_of(truss.purlins[0].job))
    cases = [
        {"name": case.name, "wind": case.has_wind, "stress_increase": increase if case.has_wind else 1.0}
        for case in truss.analysis.combinations
    ]
    return replace(
        result,
        cases=cases,
        summary=f"{fields['properties']['steel_kg_m2']:.2f} kg/m2, {result.summary}",
        not_checked=[*wording.of_frame(truss.frame), *result.not_checked],
    )
