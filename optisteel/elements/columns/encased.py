"""A rolled I section cased in concrete. Only the steel is weighed."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from optisteel.codes.is800_1984 import encased
from optisteel.core.check import Check
from optisteel.core.part import Part, round_bar
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, Newton, Num
from optisteel.elements.columns.arrangement import Arrangement
from optisteel.elements.columns.beam_column import check_bending
from optisteel.elements.columns.column import AXES, Column
from optisteel.elements.columns.cross_section import axial_stress
from optisteel.elements.columns.member import axis_checks, properties, size_checks, thickness_checks
from optisteel.elements.columns.single import rolled_cross_section
from optisteel.elements.rolled import Rolled
from optisteel.search.space import Draft

_STIRRUP = 6
_CORNER_BAR = 8
_CONCRETE_KG_PER_M3 = 2400


class _Cased:
    def __init__(self, column: Column, section: Rolled) -> None:
        self.column = column
        self.section = section
        self.bare = rolled_cross_section(column, section)
        self.cased = replace(
            self.bare,
            ry=encased.cased_radius(section.width),
            depth=section.depth + 2 * encased.COVER,
            width=section.width + 2 * encased.COVER,
        )
        self.concrete = step("Ac", self.cased.depth * self.cased.width - section.area, "mm2", "concrete area")

    def _casing_load(self, steel_stress: Num) -> Newton:
        job = self.column.job
        if not job.rules.casing_carries_load:
            return 0
        return encased.concrete_load(self.concrete, job.concrete, steel_stress, self.bare.fy)

    def checks(self) -> Iterator[Check]:
        column, code, section = self.column, self.column.code, self.section
        for axis in AXES:
            casing = self._casing_load(axial_stress(column, self.cased, axis))
            yield from axis_checks(column, self.cased, axis, casing)
        bare_stress = np.minimum(*(axial_stress(column, self.bare, axis) for axis in AXES))
        most = encased.GREATEST_GAIN * self.bare.effective_area * bare_stress
        yield code.strength(
            "encased-gain", "encased", "Twice the bare section's load", column.compression, most
        )
        bare = np.maximum(column.length, column.effective_length("y")) / section.ry
        title = "Slenderness of the bare section"
        yield code.limit("bare-slenderness", "encased", title, bare, encased.BARE_SLENDERNESS, "")
        yield code.limit(
            "encased-depth", "encased", "Depth of the steel", section.depth, encased.GREATEST_DEPTH
        )
        yield code.limit(
            "encased-width", "encased", "Width of the steel", section.width, encased.GREATEST_WIDTH
        )
        yield from size_checks(column, self.cased.depth, self.cased.width)

    def properties(self) -> dict[str, Num]:
        resistance = min(float(check.capacity) for check in self.checks() if check.is_strength)
        return {**properties(self.column, self.cased), "capacity_kN": resistance / KN}

    def remark(self) -> str:
        volume = float(self.concrete * self.column.length) / 1e9
        return (
            f"The mass is steel only. A solid casing of {float(self.cased.depth):g} x"
            f" {float(self.cased.width):g} mm on unpainted steel adds {volume * _CONCRETE_KG_PER_M3:.0f} kg"
            f" of {self.column.job.concrete}."
        )


def _parts(column: Column, section: Rolled) -> Iterator[Part]:
    length = plain(column.length)
    yield section.part("column", length, 1)
    yield round_bar("corner bar", _CORNER_BAR, length, 4)
    # Through the middle of the cover, with two hooks of ten diameters.
    girth = 2 * (section.depth + section.width + 2 * encased.COVER) + 20 * _STIRRUP
    yield round_bar("stirrup", _STIRRUP, girth, np.ceil(length / encased.STIRRUP_PITCH) + 1)


def _encased(draft: Draft, column: Column) -> None:
    section = column.choose_section(draft)
    cased = _Cased(column, section)
    draft.add(_parts(column, section))
    draft.check(cased.checks())
    # With moments the casing stiffens the steel, but carries nothing.
    check_bending(draft, column, lambda: cased.cased)
    draft.check(thickness_checks(column, section))
    draft.describe(cased.properties)
    draft.remark(cased.remark)


ENCASED = Arrangement("encased", _encased, "i", needs_rule="encased")
