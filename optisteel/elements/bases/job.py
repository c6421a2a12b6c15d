"""The keys of a base job."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from optisteel.catalogue import load_catalogue
from optisteel.codes import CODES
from optisteel.codes.bases import CONCRETES
from optisteel.codes.threads import STRESS_AREAS
from optisteel.core import units
from optisteel.core.errors import InputError, about_key
from optisteel.elements.bases.footprint import footprint_of
from optisteel.elements.bases.saved_column import read_column
from optisteel.elements.fields import (
    LISTED,
    Diameter,
    Distance,
    Moment,
    SignedForce,
    Size,
    Text,
    Thickness,
    WeldSize,
    measured,
    one_of,
    whole,
)
from optisteel.elements.job import ConnectionJob, Design
from optisteel.elements.loading import cases_of
from optisteel.elements.settings import Rules, Shop

SECTION_KEYS = {"angle": "angle", "top_section": "i", "bottom_section": "i"}
_Beams = Annotated[int, whole(2, 100)]


class BaseRules(Rules):
    bearing_factor: Annotated[float, measured(units.number(0.1, 0.6))] = Field(
        0.45, description="Bearing strength over fck under 2007, up to 0.6; 1984 takes 0.25"
    )
    inside_outline: bool = Field(True, description="Check a slab inside the column's outline too")
    effective_area: bool = Field(
        False, description="Size an axially loaded slab on its effective area; 2007 only"
    )
    friction: Annotated[float, measured(units.number(0, 0.7))] = Field(
        0.45, description="Coefficient under the plate; 0 gives all shear to the anchors"
    )
    modular_ratio: Annotated[float, measured(units.number(5, 30))] = Field(
        15, description="Of anchors to concrete, which places the neutral axis"
    )


class BaseShop(Shop):
    anchor_diameters: Annotated[list[Diameter], LISTED] = Field(
        [20, 24, 30, 36], description="Stock anchors, of class `bolt_grade`, mm"
    )
    grout: Annotated[float, measured(units.dimension(0, 60))] = Field(25, description="Under the plate, mm")


class BaseDesign(Design):
    plate_length: Size | None = Field(None, description="Along the column's depth")
    plate_width: Size | None = Field(None, description="Along the column's width")
    plate_thickness: Thickness | None = Field(None, description="Of the base plate")
    anchors: Annotated[int, whole(2, 24)] | None = Field(None, description="In all, on two equal lines")
    anchor_diameter: Diameter | None = Field(None, description="Of the anchors")
    anchor_edge: Size | None = Field(None, description="From a line of anchors to the plate's edge; optional")
    anchor_embedment: Size | None = Field(None, description="Straight length in the concrete, mm; optional")
    weld: WeldSize | None = Field(None, description="Size of every fillet; optional")
    gusset_thickness: Thickness | None = Field(None, description="Of each gusset; optional")
    gusset_height: Size | None = Field(None, description="Above the plate; optional")
    angle: Text | None = Field(None, description="Beside each gusset, long leg upright; optional")
    diameter: Diameter | None = Field(None, description="Of the gussets' bolts or rivets; optional")
    rows: Annotated[int, whole(2, 40)] | None = Field(
        None, description="Of two fasteners through each gusset and flange; optional"
    )
    angle_rows: Annotated[int, whole(1, 2)] | None = Field(
        None, description="How many of those rows pass through the angle; optional"
    )
    angle_per_row: Annotated[int, whole(4, 100)] | None = Field(
        None, description="Fasteners in each row of an angle; optional"
    )
    tiers: Annotated[int, whole(1, 2)] | None = Field(None, description="Of a grillage; optional")
    top_section: Text | None = Field(None, description="Of the tier under the plate; optional")
    top_beams: _Beams | None = Field(None, description="In that tier; optional")
    top_length: Distance | None = Field(None, description="Of its beams, m; optional")
    bottom_section: Text | None = Field(None, description="Of the second tier; optional")
    bottom_beams: _Beams | None = Field(None, description="In that tier; optional")
    bottom_length: Distance | None = Field(None, description="Of its beams, m; optional")


class BaseJob(ConnectionJob):
    ACTIONS = ("load", "mz", "shear")
    ON_LOAD_BASIS = ("bearing_stress",)
    RESULT_KEYS = ("column",)

    column: Annotated[str | dict[str, Any], BeforeValidator(read_column)] = Field(
        description="An I section or tube by name, or a saved column result (.json)"
    )
    load: SignedForce | None = Field(
        None, description="kN, negative for uplift: factored under 2007, working under 1984"
    )
    mz: Moment = Field(0, description="kNm about z-z; the base is symmetric, so either sign")
    shear: SignedForce = Field(0, description="kN along the column's depth")
    concrete: Annotated[str, one_of(CONCRETES)] = Field(
        "M20", description="The weaker of concrete and grout, M15 to M50"
    )
    bearing_stress: Annotated[float, measured(units.stress(0.5, 60))] | None = Field(
        None, description="MPa on the concrete, in place of the code's; on the same basis as `load`"
    )
    soil_pressure: Annotated[float, measured(units.pressure(20, 5000))] | None = Field(
        None, description="Safe, under working load, kN/m2; sizes the concrete block or the grillage"
    )
    machined: bool = Field(True, description="The column's end and any gussets are machined to bear")
    rules: BaseRules = Field(default_factory=BaseRules, description="Readings of the code")
    shop: BaseShop = Field(default_factory=BaseShop, description="Stock sizes, steps and habits")
    design: BaseDesign = Field(default_factory=BaseDesign, description="Sizes that are fixed")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.load is not None and abs(self.load) < 0.01 and not self.mz:
            raise InputError("load: must not be zero, unless there is a moment.")
        if self.rules.effective_area and not CODES[self.code].has("base-effective-area"):
            raise InputError(f"rules.effective_area: {self.code} has no such method.")
        if self.rules.effective_area and any(
            case.actions.get("mz") or case.actions.get("load", 0) < 0 for case in cases_of(self)
        ):
            raise InputError("rules.effective_area: the method is for compression with no moment.")
        self._name_sections()
        self._check_counts()
        with about_key("column"):
            is_closed = footprint_of(self.column, self.catalogue).flat is None
        if is_closed and "fastening" not in self.model_fields_set:
            self.fastening = "welded"
        return self

    def _name_sections(self) -> None:
        catalogue = load_catalogue(self.catalogue)
        if isinstance(self.column, str):
            with about_key("column"):
                table, row = catalogue.locate(self.column)
            self.column = table.names[row]
        for key, shape in SECTION_KEYS.items():
            if (name := getattr(self.design, key)) is not None:
                with about_key(f"design.{key}"):
                    table, row = catalogue.locate(name)
                    if table.shape != shape:
                        raise InputError(f"{name} is not an {'I section' if shape == 'i' else shape}.")
                setattr(self.design, key, table.names[row])

    def _check_counts(self) -> None:
        for key in ("anchors", "angle_per_row"):
            if (getattr(self.design, key) or 0) % 2:
                raise InputError(f"design.{key}: must be even, since the base is symmetric.")
        for key, diameters in (
            ("shop.anchor_diameters", self.shop.anchor_diameters),
            ("design.anchor_diameter", [self.design.anchor_diameter]),
        ):
            if odd := [size for size in diameters if size and size not in STRESS_AREAS]:
                sizes = ", ".join(map(str, STRESS_AREAS))
                raise InputError(f"{key}: there is no M{odd[0]:g} anchor. The sizes are {sizes}.")
