"""How a member in bending and axial load is described to a code."""

from typing import Literal, NamedTuple

import numpy as np

from optisteel.codes.common import E
from optisteel.core.trace import PI, Constant, step
from optisteel.core.units import Mm, Mm2, Mm3, Mm4, MPa, Newton, Nmm, Num, Ratio

G = Constant(0.769e5, "G", "shear modulus", "MPa")
WallKind = Literal["rolled-outstand", "welded-outstand", "internal", "web", "side", "channel-web", "round"]
CLASSES = ("plastic", "compact", "semi-compact", "slender")


class Wall(NamedTuple):
    """An element of a cross-section. A `side` is a web that bending about y-y compresses all over."""

    kind: WallKind
    ratio: Ratio


class Lateral(NamedTuple):
    """What resists lateral-torsional buckling."""

    iy: Mm4
    torsion: Mm4
    warping: Num
    is_welded: bool
    ry: Mm
    depth: Mm
    # Of an open section: its mean flange thickness, and its thickest flange over its web.
    flange: Mm | None = None
    flange_to_web: Ratio = np.inf

    def critical_moment(self, length: Mm) -> Nmm:
        """Under a uniform moment, the worst diagram."""
        euler = E * (PI / length) ** 2
        moment = np.sqrt(euler * self.iy * (G * self.torsion + euler * self.warping))
        return step("Mcr", moment, "Nmm", "elastic critical moment")


class Flexure(NamedTuple):
    """The elastic moduli leave out the excess of slender flanges; a slender web takes `web_loss`.

    Those losses are overstated and can leave less than nothing, so whatever divides by one floors it at 0.
    """

    zez: Mm3
    zey: Mm3
    zpz: Mm3
    zpy: Mm3
    walls: tuple[Wall, ...]
    web_area: Mm2
    # For the shear that goes with mz and with my; None where bracing takes it.
    shear_areas: tuple[Mm2 | None, Mm2 | None]
    web_loss: Mm3 = 0
    lateral: Lateral | None = None
    # Picks the formulas for plastic strength under axial load, with the two flanges' share of the area.
    plastic_form: Literal["rolled-i", "welded-i", "box", "tube"] | None = None
    flange_share: Ratio = 0


class Moment(NamedTuple):
    """About one axis: the larger end moment, and the smaller over it, positive in single curvature."""

    size: Nmm
    ratio: Ratio
    sways: bool

    def factor(self, symbol: str, swaying: float) -> Ratio:
        """Cm from the end moments, and at least `swaying` if the column sways."""
        least = swaying if self.sways else 0.4
        return step(symbol, np.maximum(0.6 + 0.4 * self.ratio, least), "", "moment factor")


class Combined(NamedTuple):
    """The actions of every case. An axis that no case bends has None."""

    # Positive in compression.
    load: Newton
    z: Moment | None
    y: Moment | None
    lateral_length: Mm
    # Of mz, between the restraints against lateral buckling.
    lateral_ratio: Ratio

    @property
    def compression(self) -> Newton:
        return step("Pc", np.maximum(self.load, 0), "N", "compression")


class Strut(NamedTuple):
    """The same member's strength under axial load alone; the pairs are about z-z and y-y."""

    area: Mm2
    effective_area: Mm2
    fy: MPa
    resistance: tuple[Newton, Newton]
    slenderness: tuple[Ratio, Ratio]


class Interaction(NamedTuple):
    id: str
    rule: str
    title: str
    ratio: Ratio


class Web(NamedTuple):
    """A beam's web. Its shear `area` is h tw if it is rolled, and that of the plate if it is welded."""

    area: Mm2
    # Between the root fillets, or between welded flanges.
    clear: Mm
    thickness: Mm
    # Between transverse stiffeners.
    panel: Mm = np.inf


class Bearing(NamedTuple):
    """Where a load or a reaction enters a web through a flange."""

    stiff_length: Mm
    # From the loaded face to the end of the root fillet, and to the middle of the web.
    to_root: Mm
    to_middle: Mm
    # How many ways the load can spread: 1 at the end of a beam, else 2.
    sides: Num

    def strut_area(self, web: Web) -> Mm2:
        """Of the web at its middle, with a spread of 45 degrees."""
        return (self.stiff_length + self.sides * self.to_middle) * web.thickness
