"""A bracket plate welded to its support: lapped on it in plane, or butting on it out of plane."""

from collections.abc import Iterator

import numpy as np

from optisteel.codes import common
from optisteel.core.cases import in_every_case
from optisteel.core.check import Check, buildable
from optisteel.core.trace import plain, step
from optisteel.core.units import STEEL_KG_PER_MM3, Kg, Mm, Newton, Num
from optisteel.elements.brackets import runs
from optisteel.elements.brackets.bracket import Bracket
from optisteel.elements.brackets.capacity import Strengths, check_strength, design_load
from optisteel.elements.brackets.job import BracketJob
from optisteel.elements.brackets.plate import LEAST_OVERHANG, Plate, least_depth, least_length, may_stand
from optisteel.elements.brackets.runs import Runs
from optisteel.elements.kind import Contradicted
from optisteel.elements.outer_size import outer_size_checks
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Steps
from optisteel.search.space import Draft

_DEPTHS = (50, 1200)
_WIDEST = 500
_THICKEST_PLATE = 150


def implied_sizes(job: BracketJob) -> dict[str, float]:
    """Out of plane the welds stand one plate thickness apart."""
    width = job.design.weld_width
    if job.plane == "in" or width is None:
        return {}
    if job.design.plate_thickness not in (None, width) or width > _THICKEST_PLATE:
        raise Contradicted(
            "out of plane design.weld_width is the plate's thickness; or give design.weld_lines"
        )
    return {"plate_thickness": width}


def lapped(draft: Draft, bracket: Bracket, sides: int) -> None:
    fillet = Fillet.chosen(draft, bracket, bracket.code.welds.least_size(0, 0))
    thickness = bracket.choose_thickness(draft, least=fillet.size)
    lines, support = bracket.job.design.weld_lines, bracket.support
    # The two upright welds of a full round lie behind the plate, along the support's edges.
    on_edges = sides == 4 and not lines
    edge_allows = common.greatest_edge_weld(thickness)
    if on_edges and support:
        edge_allows = np.minimum(edge_allows, support.greatest_edge_weld)
    draft.check(fillet.size_checks("plate", thickness, bracket.backing(thickness), edge_allows))
    if lines:
        welds, depth = _listed(draft, bracket, lines, bracket.job.eccentricity)
    else:
        welds, depth = _choose_lap(draft, bracket, sides, fillet, thickness)
    group, code = welds.group, bracket.code
    arm, strength = group.arm(bracket.eccentricity), fillet.strength_along(welds.longest)
    load = design_load(draft, bracket, lambda: strength / group.worst_force(1, arm))
    # A weld that stops short of a corner needs room for its crater, and one behind the plate for its leg.
    behind = {2: fillet.size, 3: 0, 4: 2 * fillet.size}[3 if lines else sides]
    start = np.minimum(group.left - behind, bracket.eccentricity - LEAST_OVERHANG)
    plate = Plate(draft, bracket, thickness, depth, start, group.right + 2 * fillet.size, load)

    def limits() -> Iterator[Check]:
        width, thinner = group.right - group.left, np.minimum(thickness, bracket.backing(thickness))
        yield code.limit("lap", "bracket-lap", "Lap of the plate", code.welds.least_lap(thinner), width)
        if sides == 2 and not lines:
            check = code.limit("side-welds", "side-welds", "Welds as long as their spacing", depth, width)
            yield check._replace(habit_of=("weld_depth", "weld_width"))
            title = "Distance between the two welds"
            check = code.limit("side-weld-spacing", "side-welds", title, depth, 16 * thinner)
            yield check._replace(habit_of=("weld_depth", "weld_width"))
        if support and on_edges:
            yield buildable("support-edges", "Welds reach the support's edges", support.width, width)
        yield from _limits(bracket, fillet, welds, plate, 0 if on_edges else fillet.size, plate.length)

    def strengths(load: Newton) -> Iterator[Check]:
        force = group.worst_force(load, arm)
        yield code.strength("weld", "weld", "Worst point of the welds", force, strength, "N/mm")
        yield from plate.checks(load, np.abs(arm), group.plate_shear(load, arm))

    _finish(draft, bracket, fillet, welds, plate, limits(), strengths, load)
    draft.describe(
        lambda: {
            "width_mm": plate.length,
            "weld_force_N_per_mm": bracket.reported(group.worst_force(load, arm)),
        }
    )


def butting(draft: Draft, bracket: Bracket, sides: int) -> None:
    fillet = Fillet.chosen(draft, bracket, bracket.code.welds.least_size(0, 0))
    thickness = bracket.choose_thickness(draft, least=fillet.size)
    draft.check(fillet.size_checks("plate", thickness, bracket.backing(thickness)))
    if lines := bracket.job.design.weld_lines:
        welds, depth = _listed(draft, bracket, lines, 0)
    else:
        depth = _choose_depth(draft, bracket, thickness, 0)
        draft.show("weld_width", thickness)
        welds = runs.round_an_end(sides, depth, thickness)
    group, strength = welds.group, fillet.strength_along(welds.longest)

    def forces(load: Newton) -> tuple[Num, Num]:
        lever = step("c", welds.lever, "mm", "farthest weld from the neutral axis")
        inertia = step("Iw", welds.inertia, "mm3", "second moment of the welds as lines")
        normal = step("qn", load * bracket.eccentricity * lever / inertia, "N/mm", "normal force on the weld")
        shear = group.worst_force(load, group.arm(0)) if lines else load / group.size
        return normal, step("qv", shear, "N/mm", "shear on the weld")

    def strengths(load: Newton) -> Iterator[Check]:
        force = bracket.code.welds.equivalent_force(*forces(load))
        yield bracket.code.strength(
            "weld", "bracket-weld", "Worst point of the welds", force, strength, "N/mm"
        )
        yield from plate.checks(load, bracket.eccentricity, load)

    load = design_load(draft, bracket, lambda: strength / bracket.code.welds.equivalent_force(*forces(1)))
    plate = Plate(draft, bracket, thickness, depth, 0, 0, load)
    width = np.maximum(group.right - group.left, thickness) + 2 * fillet.size
    _finish(
        draft,
        bracket,
        fillet,
        welds,
        plate,
        _limits(bracket, fillet, welds, plate, fillet.size, width),
        strengths,
        load,
    )
    draft.describe(
        lambda: {"width_mm": width, "weld_force_N_per_mm": bracket.reported(np.hypot(*forces(load)))}
    )


def _listed(draft: Draft, bracket: Bracket, lines: list[list[float]], load_line: float) -> tuple[Runs, Mm]:
    draft.show_list("weld_lines", lines)
    welds = runs.listed(lines, load_line)
    depth = draft.derive("plate_depth", bracket.rounded_up(max(welds.group.depth, _DEPTHS[0])))
    return welds, step("D", depth, "mm", "depth of the plate")


def _choose_depth(draft: Draft, bracket: Bracket, thickness: Mm, behind: Mm) -> Mm:
    def mass(depth: Mm) -> Kg:
        return STEEL_KG_PER_MM3 * thickness * depth * least_length(draft, bracket, behind)

    least = least_depth(bracket, thickness)
    draft.at_least(lambda: mass(least))
    most = min(_DEPTHS[1], bracket.job.max_depth or np.inf)
    about = f"from what bending needs, and {_DEPTHS[0]} mm, to {most:g} mm"
    depths = bracket.steps(np.clip(least, min(_DEPTHS[0], most), most), most, about)
    depth = step("D", draft.choose("weld_depth", depths), "mm", "depth of the plate and its welds")
    draft.at_least(lambda: np.where(may_stand(bracket, thickness, depth), mass(depth), np.inf))
    return depth


def _choose_lap(draft: Draft, bracket: Bracket, sides: int, fillet: Fillet, thickness: Mm) -> tuple[Runs, Mm]:
    support = bracket.support
    least = plain(bracket.code.welds.least_lap(np.minimum(thickness, bracket.backing(thickness))))
    depth = _choose_depth(draft, bracket, thickness, least / 2)
    if support and sides == 4:
        width = draft.derive("weld_width", support.width)
    else:
        if sides == 2 and not draft.is_fixed("weld_width"):
            least = np.maximum(least, plain(depth))
        most = support.width - 2 * plain(fillet.size) if support else _WIDEST
        about = "from the least lap to " + ("the support's width" if support else f"{_WIDEST} mm")
        widths = bracket.steps(least, most, about)
        draft.at_least(lambda: _least_lap_mass(draft, bracket, sides, fillet, thickness, depth, widths))
        width = draft.choose("weld_width", widths)
    return runs.round_a_lap(sides, depth, step("b", width, "mm", "width of the weld group")), depth


def _least_lap_mass(
    draft: Draft, bracket: Bracket, sides: int, fillet: Fillet, thickness: Mm, depth: Mm, widths: Steps
) -> Kg:
    """The worst force is at least the root mean square, and that falls as the group widens."""
    load, moment = bracket.needed_by_case, bracket.needed_by_case * bracket.job.eccentricity

    def too_narrow(width: Mm) -> Num:
        group = runs.round_a_lap(sides, depth, width).group
        mean_square = (load / group.size) ** 2 + moment**2 / (group.size * group.polar)
        return ~in_every_case(np.less_equal(mean_square, fillet.strength**2))

    low, high = draft.least("weld_width", widths), draft.most("weld_width", widths)
    hopeless = too_narrow(high)
    for _ in range(5):
        middle = (low + high) / 2
        fails = too_narrow(middle)
        low, high = np.where(fails, middle, low), np.where(fails, high, middle)
    plate = STEEL_KG_PER_MM3 * thickness * depth * least_length(draft, bracket, low / 2)
    return np.where(hopeless, np.inf, plate + fillet.part("", 2 * low + (sides - 2) * depth, 1).mass)


def _limits(
    bracket: Bracket, fillet: Fillet, welds: Runs, plate: Plate, landing: Mm, outer_width: Mm
) -> Iterator[Check]:
    group, title = welds.group, "Shortest run of weld"
    yield bracket.code.limit("weld-length", "bracket-weld-length", title, 4 * fillet.size, welds.shortest)
    if bracket.support:
        needed = np.maximum(group.right, 0 - group.left) + landing
        yield buildable("support-width", "The welds land on the support", needed, bracket.support.width / 2)
    if bracket.job.design.weld_lines:
        yield buildable("plate-depth", "The plate covers the welds", group.depth, plate.depth)
    yield plate.length_check()
    yield from outer_size_checks(bracket.job, plate.depth, outer_width)


def _finish(
    draft: Draft,
    bracket: Bracket,
    fillet: Fillet,
    welds: Runs,
    plate: Plate,
    limits: Iterator[Check],
    strengths: Strengths,
    load: Newton,
) -> None:
    draft.add(
        [plate.part(), fillet.part("plate", plain(welds.group.size + welds.open_ends * fillet.size), 1)]
    )
    draft.check(limits)
    check_strength(draft, bracket, strengths, load)
    draft.describe(plate.facts)
