"""The keys of a column job."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from optisteel.catalogue import load_catalogue
from optisteel.codes.common import END_CONDITIONS
from optisteel.codes.is800_1984.encased import CONCRETE_STRESS
from optisteel.core import units
from optisteel.core.errors import InputError, about_key
from optisteel.elements.actions import EndMoments
from optisteel.elements.fields import (
    LISTED,
    Diameter,
    Distance,
    SignedForce,
    Size,
    Table,
    Text,
    Thickness,
    WeldSize,
    folded,
    measured,
    one_of,
    usual,
    whole,
)
from optisteel.elements.job import Design, Job
from optisteel.elements.settings import Rules, Shop

BRACINGS = ("single-lacing", "double-lacing", "battens")
_REVERSED_ENDS = {"-".join(reversed(ends.split("-"))): ends for ends in END_CONDITIONS}
_END_ALIASES = {**_REVERSED_ENDS, "pinned": "pinned-pinned", "fixed": "fixed-fixed"}
_UNSTABLE_ENDS = {"freefree", "pinnedfree", "freepinned", "swaysway", "swayfree", "freesway"}


def _stable(given: object) -> object:
    if folded(given) in _UNSTABLE_ENDS:
        raise InputError(
            f"'{given}' is unstable: nothing holds the column up, so it has no effective length."
        )
    return given


Ends = Annotated[str, one_of(END_CONDITIONS, _END_ALIASES), BeforeValidator(_stable)]
LengthFactor = Annotated[float, measured(units.number(0.5, 20))]
_Share = Annotated[float, measured(units.number(0, 1))]
_Offset = Annotated[float, measured(units.dimension(-10_000, 10_000))]
_Count = Annotated[int, whole(2, 200)]
_Bracing = Annotated[str, one_of(BRACINGS)]


class Frame(Table):
    sway: bool = Field(description="Whether the frame can sway")
    top: _Share = Field(description="Columns' share of the stiffness at the top joint: 0 fixed, 1 pinned")
    bottom: _Share = Field(description="The same at the bottom joint")

    @model_validator(mode="after")
    def _stands(self) -> Self:
        if self.sway and self.top + self.bottom > 1.999:
            raise InputError("a swaying column pinned at both ends is unstable: the frame is a mechanism.")
        return self


class ColumnRules(Rules):
    balanced_axes: bool = Field(
        True,
        description="A laced or battened pair is no more slender about its free axis than about the other",
    )
    casing_carries_load: bool = Field(True, description="The concrete of an encased column takes a share")


class ColumnShop(Shop):
    flat_widths: Annotated[list[Size], LISTED] = usual(
        [25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 110, 120],
        description="Stock lacing flats (IS 1731), mm",
    )
    flat_thicknesses: Annotated[list[Thickness], LISTED] = usual(
        [5, 6, 8, 10, 12, 16, 18], description="Their thicknesses, mm"
    )


class CommonDesign(Design):
    """Each arrangement adds its own `keys` to these."""

    section: Text | None = Field(None, description="The rolled section or tube")
    spacing: Size | None = Field(None, description="Back to back of channels, web to web, or heel to heel")
    bracing: _Bracing | None = Field(None, description=", ".join(BRACINGS))
    panels: Annotated[int, whole(1, 5000)] | None = Field(
        None, description="Between the end plates, on one face"
    )
    lacing_angle: Annotated[float, measured(units.angle(5, 85))] | None = Field(
        None, description="To the axis; picks the nearest whole `panels` unless that is given"
    )
    lacing_width: Size | None = Field(None, description="Of a lacing flat")
    lacing_thickness: Thickness | None = Field(None, description="Of a lacing flat")
    batten_depth: Size | None = Field(None, description="Overall, along the column")
    batten_thickness: Thickness | None = Field(None, description="Of an intermediate batten")
    batten_fasteners: _Count | None = Field(None, description="On each side of a batten; optional")
    end_plate_depth: Size | None = Field(None, description="Overall, along the column")
    end_plate_thickness: Thickness | None = Field(None, description="Of an end tie plate")
    end_plate_fasteners: _Count | None = Field(None, description="On each side of an end plate; optional")
    diameter: Diameter | None = Field(None, description="Of bolts or rivets; optional under flange plates")
    gauge: Size | None = Field(
        None, description="From the back or heel, or between an I's two lines; optional"
    )
    edge_distance: Size | None = Field(None, description="To the edges and ends of bars and plates; optional")
    pitch: Size | None = Field(None, description="Of the fasteners along a flange plate; optional")
    weld: WeldSize | None = Field(None, description="Fillet size; optional for a seam along the column")


class ColumnJob(Job):
    RIVALS = (("ends", "k", "frame"), ("ends_z", "k_z", "frame_z"), ("ends_y", "k_y", "frame_y"))

    ACTIONS = ("load", "mz", "my", "shear")
    HAS_END_MOMENTS = True

    load: SignedForce | None = Field(
        None, description="kN in compression: factored under 2007, working under 1984"
    )
    length: Distance = Field(description="Between supports, m")
    mz: EndMoments | None = Field(
        None, description="kNm: one value, or both ends with equal signs for single curvature"
    )
    my: EndMoments | None = Field(None, description="The same about y-y")
    shear: SignedForce | None = Field(None, description="kN, either way, if more than the end moments imply")
    eccentricity_z: _Offset | None = Field(
        None, description="mm; the load times this is added to mz at both ends"
    )
    eccentricity_y: _Offset | None = Field(None, description="The same for my")
    ends: Ends | None = Field(None, description=", ".join(END_CONDITIONS) + "; the first by default")
    k: LengthFactor | None = Field(None, description="Effective length factor, in place of `ends`")
    frame: Frame | None = Field(None, description="K from the frame formulas, in place of `ends`")
    length_z: Distance | None = Field(None, description="Between restraints against buckling about z-z, m")
    ends_z: Ends | None = Field(None, description="`ends` about z-z alone")
    k_z: LengthFactor | None = Field(None, description="`k` about z-z alone")
    frame_z: Frame | None = Field(None, description="`frame` about z-z alone")
    length_y: Distance | None = Field(None, description="Between restraints against buckling about y-y, m")
    ends_y: Ends | None = Field(None, description="`ends` about y-y alone")
    k_y: LengthFactor | None = Field(None, description="`k` about y-y alone")
    frame_y: Frame | None = Field(None, description="`frame` about y-y alone")
    length_lt: Distance | None = Field(
        None,
        description="For lateral-torsional buckling, m; else the effective length about y-y, K at least 1",
    )
    bracings: Annotated[list[_Bracing], LISTED] = Field(list(BRACINGS), description="Search only these")
    concrete: Annotated[str, one_of(CONCRETE_STRESS)] = Field(
        "M20", description="Of an encased column's casing"
    )
    rules: ColumnRules = Field(default_factory=ColumnRules, description="Readings of the code")
    shop: ColumnShop = Field(default_factory=ColumnShop, description="Stock sizes, steps and habits")
    design: CommonDesign = Field(default_factory=CommonDesign, description="Sizes that are fixed")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.load is not None and abs(self.load) < 0.01:
            raise InputError("load: must not be zero.")
        if self.load is None and (self.mz or self.my or self.shear):
            raise InputError("load: missing. A column with moments needs its axial load.")
        if self.shear and not (self.mz or self.my):
            raise InputError("shear: it bends the column too, so give that moment as mz or my.")
        if self.ends is None and self.k is None and self.frame is None:
            self.ends = "pinned-pinned"
        if max(self.shop.flat_thicknesses) < self.shop.min_thickness:
            raise InputError("shop.flat_thicknesses: every size is under shop.min_thickness.")
        if self.design.section is not None:
            with about_key("design.section"):
                table, row = load_catalogue(self.catalogue).locate(self.design.section)
            self.design.section = table.names[row]
        return self
