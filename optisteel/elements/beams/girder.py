"""A beam's cross-section, as its checks see it."""

from functools import cached_property
from typing import Any

from optisteel.codes import beams
from optisteel.codes.flexure import Flexure, Web
from optisteel.core.trace import step
from optisteel.core.units import STEEL_N_PER_MM3, Mm, Mm2, Mm3, Mm4, MPa, Nmm, Num
from optisteel.elements.context import Context
from optisteel.elements.flexures import rolled_flexure, rolled_web
from optisteel.elements.rolled import Rolled


def weight_of(area: Mm2) -> Num:
    return step("gs", STEEL_N_PER_MM3 * area, "N/mm", "own weight")


class Girder:
    """Each property is worked out when a check first needs it, so a sweep pays only for new stages."""

    fy: MPa
    depth: Mm
    width: Mm
    # From the loaded face to the web.
    to_root: Mm

    def __init__(self, context: Context[Any]) -> None:
        self.context = context
        self.rules = beams.RULES[context.job.code]

    @cached_property
    def weight(self) -> Num:
        raise NotImplementedError

    @cached_property
    def inertia(self) -> Mm4:
        raise NotImplementedError

    @cached_property
    def flexure(self) -> Flexure:
        raise NotImplementedError

    @cached_property
    def web(self) -> Web:
        raise NotImplementedError

    @cached_property
    def flanges(self) -> Mm3:
        """The plastic modulus without the shear area."""
        web_modulus = self.web.area**2 / self.web.thickness / 4
        return step("Zf", self.flexure.zpz - web_modulus, "mm3", "plastic modulus without the web")

    @cached_property
    def strength(self) -> Nmm:
        """With the compression flange held, and low shear."""
        return self.rules.supported_strength(self.flexure, self.fy)


class RolledGirder(Girder):
    def __init__(self, context: Context[Any], section: Rolled) -> None:
        super().__init__(context)
        self.section = section
        self.fy = context.steel.fy(section.thickest)
        self.depth, self.width = section.depth, section.width
        self.to_root = section.flange + section.root_radius

    @cached_property
    def weight(self) -> Num:
        return weight_of(self.section.area)

    @cached_property
    def inertia(self) -> Mm4:
        return self.section.izz

    @cached_property
    def flexure(self) -> Flexure:
        return rolled_flexure(self.context.code, self.section, self.fy)

    @cached_property
    def web(self) -> Web:
        return rolled_web(self.section)
