"""The keys of a truss job."""

from typing import Annotated, Any, ClassVar, Self

from pydantic import BeforeValidator, Field, model_validator

from optisteel.codes.bases import CONCRETES
from optisteel.codes.is875.wind import EDITIONS
from optisteel.codes.threads import STRESS_AREAS
from optisteel.core import units
from optisteel.core.errors import InputError
from optisteel.elements.actions import Actions, Load
from optisteel.elements.fields import LISTED, Diameter, Distance, Table, Thickness, measured, one_of, whole
from optisteel.elements.job import ConnectionJob, Design
from optisteel.elements.purlins.job import PurlinRules
from optisteel.elements.truss_members.job import MemberRules, MemberShop
from optisteel.readers.job_file import value_in

TYPES = ("howe", "pratt", "fink", "compound-fink", "french", "fan", "north-light")
CUSTOM = "custom"
MOST_PANELS = 24
_OWN_FRAME = ("nodes", "bars", "top_chord", "bottom_chord")
_SPEED = units.Measure({"m/s": 1.0, "km/h": 1 / 3.6}, "m/s", 10, 100)


def _from_text(given: Any) -> Any:
    """A flag or a form gives a list or a table as TOML."""
    if isinstance(given, str) and (given := value_in(given)) is None:
        raise InputError("must be written as in a job file, with its brackets")
    return given


def _pairs(given: Any) -> Any:
    given = _from_text(given)
    if not isinstance(given, list | tuple) or not 3 <= len(given) <= 200:
        raise InputError("must be a list of 3 to 200 pairs, such as [[1, 2], [2, 3], [1, 3]]")
    for number, pair in enumerate(given, 1):
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            raise InputError(f"number {number} is not a pair")
    return given


_Node = Annotated[int, whole(1, 200)]
_Chord = Annotated[list[_Node], LISTED]
_Place = Annotated[float, measured(units.distance(-200, 200))]
_Factor = Annotated[float, measured(units.number(0.5, 2))]
_Reduction = Annotated[float, measured(units.number(0.7, 1))]
_Sizes = dict[str, str | int | float]
_TEXT = BeforeValidator(_from_text)


class TrussRules(MemberRules, PurlinRules):
    pass


class TrussShop(MemberShop):
    lugs: bool = Field(False, description="Also search bolted or riveted ends with lug angles")
    anchor_diameters: Annotated[list[Diameter], LISTED] = Field(
        [20, 24, 30, 36], description="Stock anchors, of class `bolt_grade`, mm"
    )
    grout: Annotated[float, measured(units.dimension(0, 60))] = Field(25, description="Under a shoe, mm")


class TrussDesign(Design):
    panels: Annotated[int, whole(1, MOST_PANELS)] | None = Field(
        None, description="Along one slope of a Howe, Pratt or north-light truss"
    )
    members: Annotated[dict[str, _Sizes], _TEXT] | None = Field(
        None, description="By name (`rafter`, `tie`, `web-1`, ...), the design keys of a strut or tie"
    )
    purlins: Annotated[list[_Sizes], _TEXT] | None = Field(
        None, description="The design keys of a purlin, for each different slope from the left; optional"
    )
    hinge: Annotated[_Sizes, _TEXT] | None = Field(
        None,
        description="Left shoe: `length`, `width`, `thickness`, `anchor_diameter`, `weld`,"
        " `embedment`; optional",
    )
    slide: Annotated[_Sizes, _TEXT] | None = Field(None, description="Right shoe, likewise; optional")


class TrussJob(ConnectionJob):
    ACTIONS = ("area_load",)
    # It is given only within `dead` and `live`.
    area_load: ClassVar[None] = None

    span: Annotated[float, measured(units.distance(3, 60))] | None = Field(
        None, description="Between the shoes, m"
    )
    rise: Annotated[float, measured(units.distance(0.3, 30))] | None = Field(
        None, description="Of the ridge above the shoes, m"
    )
    spacing: Annotated[float, measured(units.distance(1, 15))] = Field(description="Between trusses, m")
    nodes: Annotated[list[list[_Place]], BeforeValidator(_pairs)] | None = Field(
        None, description="Your own truss, in place of span and rise: [x, y] of each joint, m"
    )
    bars: Annotated[list[list[_Node]], BeforeValidator(_pairs)] | None = Field(
        None, description="The two nodes of each of its bars, counted from 1"
    )
    top_chord: _Chord | None = Field(None, description="Its nodes under the roof, from left to right")
    bottom_chord: _Chord | None = Field(
        None, description="Its nodes from the hinge, on the left, to the slide"
    )
    dead: Load | None = Field(None, description="Unfactored sheeting and fixings, kN/m2 of roof; required")
    live: Load | None = Field(None, description="Unfactored, kN/m2 on plan, in place of that of IS 875")
    eaves_height: Annotated[float, measured(units.distance(1, 100))] = Field(
        description="Above the ground, m"
    )
    wind_speed: Annotated[float, measured(_SPEED)] = Field(description="Basic wind speed Vb, m/s")
    wind_code: Annotated[str, one_of(EDITIONS)] = Field("2015", description="IS 875 Part 3 of 1987 or 2015")
    terrain: Annotated[int, whole(1, 4)] = Field(2, description="Category, from 1 (open) to 4 (city centre)")
    k1: _Factor = Field(1, description="Risk coefficient")
    k2: _Factor | None = Field(None, description="Terrain and height factor, in place of the table's")
    k3: _Factor = Field(1, description="Topography factor")
    k4: _Factor | None = Field(None, description="2015: cyclone factor; 1.15 for industry on such a coast")
    kd: _Reduction | None = Field(None, description="2015: directionality; 0.9, or 1 if k4 is given")
    kc: _Reduction | None = Field(None, description="2015: combination factor; 1 if left out")
    cpi: Annotated[float, measured(units.number(0, 1))] = Field(
        0.2, description="Internal pressure, both ways: 0.2, 0.5 or 0.7 for openings to 5 %, to 20 %, or more"
    )
    purlin_spacing: Annotated[float, measured(units.distance(0.5, 6))] = Field(
        1.4, description="The farthest that the sheeting can span, m"
    )
    purlins: (
        Annotated[list[Annotated[str, one_of(["angle", "channel", "rolled", "hollow"])]], LISTED] | None
    ) = Field(None, description="Search only these arrangements of purlin")
    runner_spacing: Distance | None = Field(
        None, description="Between the runners that hold the bottom chord sideways, m; else at every joint"
    )
    gusset: Thickness = Field(8, description="Thickness of every gusset, mm")
    max_sections: Annotated[int, whole(1, 200)] = Field(5, description="Most different angles in the truss")
    deflection_limit: Annotated[float, measured(units.number(50, 5000))] | None = Field(
        None, description="Span over the truss's deflection; 240 under 2007 and 325 under 1984 if left out"
    )
    concrete: Annotated[str, one_of(CONCRETES)] = Field("M20", description="Under the shoes, M15 to M50")
    rules: TrussRules = Field(default_factory=TrussRules, description="Readings of the code")
    shop: TrussShop = Field(default_factory=TrussShop, description="Stock sizes, steps and habits")
    design: TrussDesign = Field(default_factory=TrussDesign, description="Sizes that are fixed")

    @model_validator(mode="before")
    @classmethod
    def _loads_are_by_area(cls, keys: Any) -> Any:
        for key in ("load", "wind", "seismic", "cases", "reversible"):
            if keys.get(key):
                raise InputError(f"{key}: a truss takes only dead and live, in kN/m2, and wind_speed.")
        bare = [key for key in ("dead", "live") if not isinstance(keys.get(key), dict | Actions | None)]
        return keys | {key: {"area_load": keys[key]} for key in bare}

    @model_validator(mode="after")
    def _is_loaded_as_a_roof(self) -> Self:
        if self.dead is None:
            raise InputError("dead: missing. Give the weight of the sheeting and its fixings, in kN/m2.")
        for key, table in (("dead", self.dead), ("live", self.live)):
            if table is not None and not 0 < (table.area_load or 0) <= 20:
                raise InputError(f"{key}: must be above 0 and at most 20 kN/m2.")
        for key in ("k4", "kd", "kc"):
            if self.wind_code == "1987" and getattr(self, key) is not None:
                raise InputError(f"{key}: it belongs to wind_code 2015, not 1987.")
        if odd := set(self.shop.anchor_diameters) - set(STRESS_AREAS):
            raise InputError(f"shop.anchor_diameters: there is no M{min(odd):g} thread.")
        # Wind is the main load on a light roof, and then the code allows no increase.
        if self.rules.stress_increase == "auto":
            self.rules.stress_increase = "never"
        return self

    @model_validator(mode="after")
    def _has_one_shape(self) -> Self:
        is_own = any(getattr(self, key) is not None for key in _OWN_FRAME)
        for key in _OWN_FRAME if is_own else ("span", "rise"):
            if getattr(self, key) is None:
                raise InputError(f"{key}: missing. Give span and rise, or all of {', '.join(_OWN_FRAME)}.")
        if is_own and (self.span or self.rise):
            raise InputError("span and rise follow from nodes; leave them out.")
        self.arrangements = self.arrangements or ([CUSTOM] if is_own else list(TYPES))
        return self

    def keys_for(self, table: str, model: type[Table]) -> dict[str, Any]:
        """Those of its `rules` or `shop` that a component has too."""
        return {key: value for key, value in getattr(self, table) if key in model.model_fields}
