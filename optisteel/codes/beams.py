"""What an element may ask of either edition about a member in bending without axial load."""

from typing import Protocol

from optisteel.codes.flexure import Bearing, Flexure, Web
from optisteel.codes.is800_1984 import beams as working_stress
from optisteel.codes.is800_2007 import beams as limit_state
from optisteel.core.units import Mm, Mm3, Mm4, MPa, Newton, Nmm, Num, Ratio

GREATEST_FLANGE_SLENDERNESS = 300


class Beams(Protocol):
    # The span over the greatest deflection, with brittle finishes.
    DEFLECTION_LIMITS: dict[str, float]
    # Whether that deflection includes the dead load's.
    DEAD_LOAD_DEFLECTS: bool
    # Effective over actual length: between supports by what holds the ends, and of a built-in cantilever
    # with a free tip. Each pair is for a normal and a destabilising load; the third adds so many depths.
    LATERAL_LENGTHS: dict[str, tuple[float, float, float]]
    HAS_PLASTIC_DESIGN: bool

    def section_class(self, flexure: Flexure, fy: MPa) -> Num | None:
        """In bending about z-z: a place in CLASSES, or None if the edition has no classes."""

    def supported_strength(self, flexure: Flexure, fy: MPa) -> Nmm:
        """About z-z, with the compression flange held and low shear."""

    def minor_strength(self, flexure: Flexure, fy: MPa) -> Nmm:
        """About y-y."""

    def unsupported_strength(self, flexure: Flexure, fy: MPa, length: Mm, supported: Nmm) -> Nmm:
        """Under a uniform moment over this effective length. At most the `supported` strength."""

    def strength_with_shear(
        self, flexure: Flexure, fy: MPa, supported: Nmm, shear_ratio: Ratio, flanges: Mm3
    ) -> Nmm:
        """Where the web works at `shear_ratio`. `flanges` is the plastic modulus without the shear area."""

    def thin_web_strength(self, supported: Nmm, flanges: Mm3, web: Web, fy: MPa) -> Nmm:
        """What is left of `supported` if the web may buckle in shear. `flanges` is their own modulus."""

    def shear_strength(self, web: Web, fy: MPa) -> Newton:
        """With buckling. A web past `stocky_web` needs stiffeners at the supports to have it."""

    def stocky_web(self, fy: MPa) -> Ratio:
        """The greatest clear depth over thickness of a web with no stiffeners at all."""

    def thinnest_web(self, web: Web, fy: MPa) -> Mm: ...

    def web_bearing(self, web: Web, bearing: Bearing, fy: MPa) -> Newton: ...

    def web_buckling(self, web: Web, bearing: Bearing, fy: MPa) -> Newton:
        """The loaded flange can neither turn nor move sideways."""

    def stiffener_outstand(self, fy: MPa) -> Ratio:
        """The greatest width over thickness of a flat, all of which counts."""

    def stiffener_inertia(self, web: Web) -> Mm4:
        """The least of an intermediate stiffener."""


RULES: dict[str, Beams] = {"IS800:2007": limit_state, "IS800:1984": working_stress}
