"""The properties of all the sections of one shape, as arrays in N and mm."""

from functools import cached_property

import numpy as np

from optisteel.catalogue.dimensions import Dimensions, Floats
from optisteel.catalogue.integrals import (
    Edges,
    Moments,
    absolute_moment,
    halving_line,
    higher_moment,
    moments,
)
from optisteel.catalogue.outline import outline
from optisteel.catalogue.torsion import torsion_constant
from optisteel.core.units import METRE, STEEL_KG_PER_MM3


class SectionTable(Dimensions):
    """Each property is computed for the whole table when it is first read. Tables are shared: never write
    into their arrays.

    z-z is parallel to the width and y-y to the depth; u-u and v-v are the major and minor principal axes.
    """

    def __repr__(self) -> str:
        return f"<SectionTable of {len(self)} {self.shape} sections>"

    @cached_property
    def _edges(self) -> Edges:
        return Edges.of(outline(self))

    @cached_property
    def _moments(self) -> Moments:
        """Symmetry is imposed, so that rounding error never decides which of two equal axes governs."""
        area, x, y, xx, yy, xy = moments(self._edges)
        if self.shape in ("i", "tube"):
            x = self.width / 2
        if self.shape != "angle":
            y, xy = self.depth / 2, np.zeros_like(xy)
        if self.shape in ("angle", "tube"):
            equal_sides = self.depth == self.width
            x, xx = np.where(equal_sides, y, x), np.where(equal_sides, yy, xx)
        return Moments(area, x, y, xx, yy, xy)

    @cached_property
    def area(self) -> Floats:
        return self._moments.area

    @cached_property
    def mass(self) -> Floats:
        """In kg/m."""
        return self.area * (STEEL_KG_PER_MM3 * METRE)

    @cached_property
    def cy(self) -> Floats:
        """To the centroid from the back of a channel's web or of the longer leg; otherwise half the width."""
        return self._moments.x

    @cached_property
    def cz(self) -> Floats:
        """To the centroid from the back of an angle's shorter leg; otherwise half the depth."""
        return self._moments.y

    @cached_property
    def izz(self) -> Floats:
        return self._moments.yy

    @cached_property
    def iyy(self) -> Floats:
        return self._moments.xx

    @cached_property
    def iuu(self) -> Floats:
        if self.shape != "angle":
            return np.maximum(self.izz, self.iyy)
        return (self.izz + self.iyy) / 2 + np.hypot((self.izz - self.iyy) / 2, self._moments.xy)

    @cached_property
    def ivv(self) -> Floats:
        return self.izz + self.iyy - self.iuu if self.shape == "angle" else np.minimum(self.izz, self.iyy)

    @cached_property
    def principal_angle(self) -> Floats:
        """From z-z to u-u, in degrees: 45 for an equal angle."""
        return np.degrees(np.arctan2(2 * np.abs(self._moments.xy), self.izz - self.iyy) / 2)

    @cached_property
    def rz(self) -> Floats:
        return np.sqrt(self.izz / self.area)

    @cached_property
    def ry(self) -> Floats:
        return np.sqrt(self.iyy / self.area)

    @cached_property
    def rv(self) -> Floats:
        """The least radius of gyration."""
        return np.sqrt(self.ivv / self.area)

    @cached_property
    def zez(self) -> Floats:
        """Elastic modulus at the farther fibre."""
        return self.izz / np.maximum(self.cz, self.depth - self.cz)

    @cached_property
    def zey(self) -> Floats:
        return self.iyy / np.maximum(self.cy, self.width - self.cy)

    @cached_property
    def zpz(self) -> Floats:
        """Plastic modulus about the equal-area axis."""
        edges = self._edges.turned()
        axis = halving_line(edges, self.area) if self.shape == "angle" else self.cz
        return absolute_moment(edges, axis, self.area, self.cz)

    @cached_property
    def zpy(self) -> Floats:
        axis = halving_line(self._edges, self.area) if self.shape in ("angle", "channel") else self.cy
        return absolute_moment(self._edges, axis, self.area, self.cy)

    @cached_property
    def it(self) -> Floats:
        """St Venant torsion constant."""
        return torsion_constant(self)

    @cached_property
    def iw(self) -> Floats:
        """Warping constant about the shear centre. That of a closed section is taken as zero."""
        if self.shape == "tube":
            return np.zeros(len(self))
        if self.shape == "angle":
            return self.web**3 * ((self.depth - self.web / 2) ** 3 + (self.width - self.web / 2) ** 3) / 36
        # A web with two flanges warps as (x + e) y, and the shear centre is the e that makes this least.
        xxyy, xyy = (higher_moment(self._edges, power, 2, self.cy, self.cz) for power in (2, 1))
        # A tapered flange's lever arm is that of its centre line at the web, but the integrals weight the
        # thinner part, three quarters of the way out.
        weighted_thickness = (self.flange + self.toe_thickness) / 2
        lever = (self.depth - self.root_thickness) / (self.depth - weighted_thickness)
        return (xxyy - xyy**2 / self.izz) * lever**2
