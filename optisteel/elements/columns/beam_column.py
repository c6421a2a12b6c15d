"""The checks of a column that bends or is pulled."""

from collections.abc import Callable, Iterator
from functools import cache, reduce

import numpy as np

from optisteel.codes.flexure import CLASSES, Combined, Flexure, Strut
from optisteel.core.cases import greatest
from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import Num, Ratio
from optisteel.elements.columns.column import AXES, Column
from optisteel.elements.columns.cross_section import CrossSection, design_slenderness, resistance
from optisteel.search.space import Draft


def check_bending(draft: Draft, column: Column, cross_section: Callable[[], CrossSection]) -> None:
    if column.has_tension:
        draft.check(_tension_checks(column, cross_section))
    if column.bends:
        member = cache(lambda: (_strut(column, cross_section()), cross_section().flexure()))
        if len(column.loading.cases) > 2:
            draft.screen(_interaction_checks(column, member, lambda: column.moments.leading))
        draft.check(_interaction_checks(column, member, lambda: column.moments.combined))
        draft.describe(lambda: _section_class(column, *member()))
    if column.has_shear:
        draft.check(_shear_checks(column, cross_section))


def _strut(column: Column, section: CrossSection) -> Strut:
    resistances = resistance(column, section, "z"), resistance(column, section, "y")
    slenderness = design_slenderness(column, section, "z"), design_slenderness(column, section, "y")
    return Strut(section.area, section.effective_area, section.fy, resistances, slenderness)


def _interaction_checks(
    column: Column, member: Callable[[], tuple[Strut, Flexure]], actions: Callable[[], Combined]
) -> Iterator[Check]:
    for each in column.bending.interactions(*member(), actions()):
        yield column.code.strength(each.id, each.rule, each.title, each.ratio, 1, "")


def _section_class(column: Column, strut: Strut, flexure: Flexure) -> dict[str, Num]:
    classes = column.bending.section_class(strut, flexure, column.moments.combined)
    return {} if classes is None else {"bending_class": CLASSES[int(greatest(classes))]}


def _tension_checks(column: Column, cross_section: Callable[[], CrossSection]) -> Iterator[Check]:
    section, pull = cross_section(), step("T", np.maximum(0 - column.load, 0), "N", "tension")
    # A tube's own ultimate stress may be the lower, but never so low that rupture comes before yield.
    strength = column.code.plates.tension_strength(section.area, section.area, section.fy, column.steel.fu)
    yield column.code.strength("tension", "member-tension", "Tension", pull, strength)


def _shear_checks(column: Column, cross_section: Callable[[], CrossSection]) -> Iterator[Check]:
    section = cross_section()
    flexure = section.flexure()
    for axis, area in zip(AXES, flexure.shear_areas, strict=True):
        shear = column.moments.shear(axis)
        if area is not None and np.any(plain(shear)):
            strength = column.bending.shear_strength(area, _web_slenderness(flexure, axis), section.fy)
            if axis == "y" and flexure.plastic_form not in ("box", "tube"):
                # Across open flanges the shear peaks as it does in a plate.
                peak = column.code.plates.shear_strength(area, area, section.fy, column.steel.fu)
                strength = np.minimum(strength, peak)
            yield column.code.strength(
                f"shear-{axis}", "member-shear", f"Shear with m{axis}", shear, strength
            )


def _web_slenderness(flexure: Flexure, axis: str) -> Ratio:
    kinds = ("web", "side", "channel-web") if axis == "z" else ("internal",)
    return reduce(np.maximum, (wall.ratio for wall in flexure.walls if wall.kind in kinds), 1)


def hole_checks(
    column: Column, cross_section: Callable[[], CrossSection], net_share: Ratio
) -> Iterator[Check]:
    """The side in tension, of a flange that keeps `net_share` of its width through its holes."""
    if not (column.has_tension or column.bends):
        return
    section, actions = cross_section(), column.moments.combined
    flexure = section.flexure()
    stress = 0 - column.load / section.area
    for moment, modulus in ((actions.z, flexure.zez), (actions.y, flexure.zey)):
        stress = stress if moment is None else stress + moment.size / modulus
    strength = column.code.plates.tension_strength(1, net_share, section.fy, column.steel.fu)
    stress = step("ft", np.maximum(stress, 0), "MPa", "greatest tensile stress")
    yield column.code.strength(
        "net-tension", "member-tension", "Tension through the holes", stress, strength, "MPa"
    )
