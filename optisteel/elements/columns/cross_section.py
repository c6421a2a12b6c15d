"""A column's cross-section, and its strength under axial load alone."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from optisteel.codes.flexure import Flexure
from optisteel.codes.protocol import OTHER, Axis, Form
from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm2, Mm4, MPa, Newton, Ratio
from optisteel.elements.columns.column import Column


def _takes_no_moment() -> Flexure:
    raise NotImplementedError("Give the CrossSection a flexure, or its Arrangement takes_moments=False.")


@dataclass
class CrossSection:
    area: Mm2
    excess: Mm2
    rz: Mm
    ry: Mm
    fy: MPa
    depth: Mm
    width: Mm
    form: Form = OTHER
    # Worked out only if the column bends.
    flexure: Callable[[], Flexure] = _takes_no_moment
    # On the slenderness, for the shear deformation of lacing or battens.
    shear_factor: float = 1.0
    # Its slenderness and axial stress about each axis, which several checks need.
    ratios: dict[Axis, Ratio] = field(default_factory=dict, init=False)
    stresses: dict[Axis, MPa] = field(default_factory=dict, init=False)

    @property
    def effective_area(self) -> Mm2:
        return step("Ae", self.area - self.excess, "mm2", "effective area")


def radius(axis: Axis, inertia: Mm4, area: Mm2) -> Mm:
    return step(f"r{axis}", np.sqrt(inertia / area), "mm", f"radius of gyration about {axis}-{axis}")


def slenderness(column: Column, axis: Axis, gyration: Mm) -> Ratio:
    return step(
        f"KLr_{axis}", column.effective_length(axis) / gyration, "", f"slenderness about {axis}-{axis}"
    )


def design_slenderness(column: Column, section: CrossSection, axis: Axis) -> Ratio:
    if axis not in section.ratios:
        ratio = slenderness(column, axis, section.rz if axis == "z" else section.ry)
        if section.shear_factor != 1:
            ratio = step(f"KLr_{axis}e", section.shear_factor * ratio, "", "increased for shear deformation")
        section.ratios[axis] = ratio
    return section.ratios[axis]


def axial_stress(column: Column, section: CrossSection, axis: Axis) -> MPa:
    if axis not in section.stresses:
        ratio = design_slenderness(column, section, axis)
        section.stresses[axis] = column.code.compression.axial_stress(ratio, section.fy, section.form, axis)
    return section.stresses[axis]


def resistance(column: Column, section: CrossSection, axis: Axis, casing: Newton = 0) -> Newton:
    steel = section.effective_area * axial_stress(column, section, axis)
    return step(f"P{axis}", steel + casing, "N", f"axial resistance about {axis}-{axis}")
