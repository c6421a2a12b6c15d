"""One rolled I section, or one tube."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from optisteel.codes.protocol import Form
from optisteel.core.check import Check
from optisteel.core.units import MPa
from optisteel.elements.columns.arrangement import Arrangement
from optisteel.elements.columns.column import Column
from optisteel.elements.columns.cross_section import CrossSection
from optisteel.elements.columns.member import check_member, thickness_checks
from optisteel.elements.effective_area import excess_area, rolled_excess, tube_wall_check
from optisteel.elements.flexures import rolled_flexure, tube_flexure
from optisteel.elements.rolled import Rolled
from optisteel.search.space import Draft


def rolled_cross_section(column: Column, section: Rolled) -> CrossSection:
    fy = column.steel.fy(section.thickest)
    form = Form("rolled-i", section.depth, section.width, section.flange)
    excess, flexure = (
        rolled_excess(column.code, section, fy),
        partial(rolled_flexure, column.code, section, fy),
    )
    return CrossSection(
        section.area, excess, section.rz, section.ry, fy, section.depth, section.width, form, flexure
    )


def _rolled(draft: Draft, column: Column) -> None:
    section = column.choose_section(draft)
    draft.add([section.part("column", column.length, 1)])
    check_member(draft, column, lambda: rolled_cross_section(column, section))
    draft.check(thickness_checks(column, section))


def _hollow(draft: Draft, column: Column) -> None:
    tube = column.choose_section(draft)
    fy = column.job.tube_steel.fy(tube.web)
    draft.add([tube.part("column", column.length, 1)])
    check_member(draft, column, lambda: _tube_cross_section(column, tube, fy))
    draft.check(_wall_checks(column, tube, fy))


def _tube_cross_section(column: Column, tube: Rolled, fy: MPa) -> CrossSection:
    limit = column.code.compression.internal_limit(fy, welded=False)
    walls = [
        excess_area(symbol, "one wall", side - 3 * tube.web, tube.web, limit)
        for symbol, side in (("Axw", tube.depth), ("Axf", tube.width))
    ]
    sides, flanges = (np.where(tube.is_round, 0, 2 * wall) for wall in walls)
    excess, flexure = sides + flanges, partial(tube_flexure, tube, sides, flanges)
    form = Form("hot-tube" if column.job.shop.hot_finished_tubes else "cold-tube")
    return CrossSection(tube.area, excess, tube.rz, tube.ry, fy, tube.depth, tube.width, form, flexure)


def _wall_checks(column: Column, tube: Rolled, fy: MPa) -> Iterator[Check]:
    rule = "round-tube" if np.all(tube.is_round) else "plate-width"
    yield tube_wall_check(column.code, rule, tube, fy, column.code.compression.widest_plate(fy))


ROLLED = Arrangement("rolled", _rolled, "i")
HOLLOW = Arrangement("hollow", _hollow, "tube")
