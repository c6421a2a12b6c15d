"""The keys of every kind of job."""

from typing import Annotated, Any, ClassVar, Self

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from optisteel.catalogue import load_catalogue
from optisteel.catalogue.steel import GRADE_ALIASES, GRADES, TUBE_GRADES, Steel
from optisteel.codes import CODES
from optisteel.codes.threads import STRESS_AREAS
from optisteel.core import units
from optisteel.core.errors import InputError, about_key
from optisteel.elements.actions import LATERAL_LOADS, LOADS, Actions, Cases, Load, scaled
from optisteel.elements.fields import LISTED, Force, Size, Table, Text, measured, one_of, whole
from optisteel.elements.rates import Rates
from optisteel.elements.settings import Rules, Shop
from optisteel.search.solvers import SOLVERS

FASTENINGS = ("bolted", "welded", "riveted")
BOLT_GRADES = ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9")
_YEARS = {name[-4:]: name for name in CODES}


def _read_reversible(given: Any) -> Any:
    if isinstance(given, bool) or given in ("true", "false"):
        return list(LATERAL_LOADS) if given in (True, "true") else []
    return [each for each in given.split(",") if each] if isinstance(given, str) else given


class Design(Table):
    arrangement: str | None = Field(None, description="One of the kind's arrangements")

    def given(self) -> dict[str, Any]:
        return {key: value for key, value in self.__dict__.items() if value is not None}


class Job(Table):
    # Keys that say the same thing in different ways: a job gives one of each group.
    RIVALS: ClassVar[tuple[tuple[str, ...], ...]] = ()
    # The actions that this kind takes, directly or in a load case.
    ACTIONS: ClassVar[tuple[str, ...]] = ("load",)
    # Other keys that are factored under one code and working under the other.
    ON_LOAD_BASIS: ClassVar[tuple[str, ...]] = ()
    # Whether a moment may be given at both ends.
    HAS_END_MOMENTS: ClassVar[bool] = False
    # Keys that may hold a saved result. The model always receives it as a mapping, never as a path.
    RESULT_KEYS: ClassVar[tuple[str, ...]] = ()

    kind: str = Field(description="What to design")
    name: Text = Field("", description="A label for the member")
    project: Text = Field("", description="For the title block of a sheet")
    code: Annotated[str, one_of(CODES, _YEARS)] = Field("IS800:2007", description="IS800:2007 or IS800:1984")
    grade: Annotated[str, one_of(GRADES, GRADE_ALIASES)] = Field("E250", description=", ".join(GRADES))
    fy: Annotated[float, measured(units.stress(100, 1000))] | None = Field(
        None, description="Yield stress, MPa, in place of the grade's at every thickness"
    )
    fu: Annotated[float, measured(units.stress(100, 1500))] | None = Field(
        None, description="Ultimate stress, MPa, in place of the grade's"
    )
    catalogue: Text = Field("is808-2021", description="is808-2021, sp6-1964, or the path of your own table")
    series: Annotated[list[str], LISTED] | None = Field(None, description="Search only these series")
    arrangements: Annotated[list[str], LISTED] | None = Field(
        None, description="Search only these arrangements"
    )
    fastening: Annotated[str, one_of(FASTENINGS)] = Field("bolted", description=", ".join(FASTENINGS))
    bolt_grade: Annotated[str, one_of(BOLT_GRADES)] = Field("4.6", description="Class of bolts, 4.6 to 12.9")
    site: bool = Field(False, description="Welds and rivets are made on site")
    load: Force | None = Field(None, description="kN: factored under 2007, working under 1984")
    dead: Load | None = Field(None, description="Unfactored, in place of `load`: kN, or a table of actions")
    live: Load | None = Field(None, description="Unfactored imposed load, likewise")
    wind: Load | None = Field(None, description="Unfactored wind load, likewise")
    seismic: Load | None = Field(None, description="Unfactored earthquake load, likewise")
    reversible: Annotated[list[Annotated[str, one_of(LATERAL_LOADS)]], BeforeValidator(_read_reversible)] = (
        Field([], description="Which of wind and seismic act both ways")
    )
    cases: Cases | None = Field(None, description="Design load cases in full, in place of all the above")
    load_factor: Annotated[float, measured(units.number(1, 3))] = Field(
        1.5, description="Factored load over working load, where one must be found from the other"
    )
    max_utilisation: Annotated[float, measured(units.number(0.01, 1))] = Field(
        1.0, description="Greatest ratio of any strength check"
    )
    max_depth: Size | None = Field(None, description="Greatest outer depth, mm")
    max_width: Size | None = Field(None, description="Greatest outer width, mm")
    objective: Annotated[str, one_of(["mass", "cost"])] = Field(
        "mass", description="What to minimise: mass, or cost with [rates]"
    )
    solver: Annotated[str, one_of(SOLVERS)] = Field("auto", description=", ".join(SOLVERS))
    seed: Annotated[int, whole(0, 2**32 - 1)] = Field(0, description="Seed of Optuna's sampler")
    time_limit: Annotated[float, measured(units.SECONDS)] | None = Field(
        None, description="Seconds, after which the best design so far is returned"
    )
    rules: Rules = Field(default_factory=Rules, description="Readings of the code")
    shop: Shop = Field(default_factory=Shop, description="Stock sizes, steps and habits")
    rates: Rates | None = Field(None, description="Prices, in any one currency")
    design: Design = Field(default_factory=Design, description="Sizes that are fixed")

    @property
    def steel(self) -> Steel:
        return GRADES[self.grade].overridden(self.fy, self.fu)

    @property
    def cost_of_a_kg(self) -> float:
        """In the objective's own unit. The solvers count money as the kilograms that it would buy."""
        return self.rates.prices.floor if self.rates and self.objective == "cost" else 1.0

    @property
    def tube_steel(self) -> Steel:
        return TUBE_GRADES[self.shop.tube_grade].overridden(self.fy, self.fu)

    @property
    def has_unfactored_loads(self) -> bool:
        return any(getattr(self, load) is not None for load in LOADS)

    @property
    def is_loaded(self) -> bool:
        return self.load is not None or self.cases is not None or self.has_unfactored_loads

    def fixing(self, sizes: dict[str, Any]) -> Self:
        """A copy with these design keys, which are not validated again."""
        return self.model_copy(update={"design": self.design.model_copy(update=sizes)})

    def scaled_actions(self, factor: float) -> dict[str, Any]:
        """The keys that state loads, with every action multiplied."""

        def table(actions: Actions) -> dict[str, Any]:
            return {key: scaled(value, factor) for key, value in actions.given().items()}

        keys = {key: scaled(getattr(self, key), factor) for key in self.ACTIONS if getattr(self, key)}
        keys |= {load: table(getattr(self, load)) for load in LOADS if getattr(self, load) is not None}
        return keys | (
            {"cases": [case.model_dump() | table(case) for case in self.cases]} if self.cases else {}
        )

    def to_dict(self) -> dict[str, Any]:
        keys = self.model_dump(exclude_none=True)
        return keys | {load: keys[load]["load"] for load in LOADS if set(keys.get(load, ())) == {"load"}}

    @model_validator(mode="after")
    def _loaded_one_way(self) -> Self:
        tables = {load: getattr(self, load) for load in LOADS if getattr(self, load) is not None}
        direct = [key for key in self.ACTIONS if getattr(self, key)]
        if (
            len(ways := [keys[0] for keys in (direct, list(tables), ["cases"] * bool(self.cases)) if keys])
            > 1
        ):
            raise InputError(
                f"{' and '.join(ways)} cannot be mixed. Give design actions directly, or unfactored ones"
                " under dead, live, wind and seismic, or cases."
            )
        if (
            self.reversible
            and (self.cases or set(tables) & set(LATERAL_LOADS))
            and not set(self.reversible) & set(tables)
        ):
            raise InputError(f"reversible: the job has no {' or '.join(self.reversible)} load to reverse.")
        for place, case in enumerate(self.cases or (), 1):
            case.name = case.name or f"case {place}"
            if f"cases, {case.name}" in tables:
                raise InputError(f"cases: two are named '{case.name}'.")
            tables[f"cases, {case.name}"] = case
        given = [(name, key, value) for name, table in tables.items() for key, value in table.given().items()]
        for name, key, value in given:
            if key not in self.ACTIONS:
                raise InputError(f"{name}: a {self.kind} takes no {key}, only {', '.join(self.ACTIONS)}.")
            if isinstance(value, list) and key != "points" and not self.HAS_END_MOMENTS:
                raise InputError(f"{name}: a {self.kind} takes one value of {key}, not one for each end.")
        if tables and not any(np.any(value) for _, _, value in given):
            raise InputError(f"{next(iter(tables))}: every action is zero.")
        return self

    @model_validator(mode="after")
    def _agrees_with_itself(self) -> Self:
        for rivals in self.RIVALS:
            if len(given := [key for key in rivals if getattr(self, key) is not None]) > 1:
                raise InputError(f"{' and '.join(given)} say the same thing; give only one of them.")
        fy, fu = self.steel.yields[0], self.steel.ultimate
        if fu < fy:
            source = (
                ""
                if self.fy and self.fu
                else f" The one that you did not give comes from grade {self.grade}."
            )
            raise InputError(f"fu ({fu:g} MPa) is below fy ({fy:g} MPa).{source}")
        if self.objective == "cost" and self.rates is None:
            raise InputError(
                "rates: missing. objective = cost needs your prices: at least rates.section_per_kg."
            )
        if self.solver == "exhaustive" and self.shop.step == 0:
            raise InputError(
                "solver 'exhaustive' cannot list continuous sizes; give shop.step a size above 0."
            )
        if max(self.shop.plate_thicknesses) < self.shop.min_thickness:
            raise InputError("shop.plate_thicknesses: every size is under shop.min_thickness.")
        self._settle_fastening()
        with about_key("catalogue"):
            catalogue = load_catalogue(self.catalogue)
        with about_key("series"):
            self.series = self.series and list(dict.fromkeys(map(catalogue.series_named, self.series)))
        return self

    def _settle_fastening(self) -> None:
        design = self.design.given()
        if "weld" in design and "diameter" not in design and "fastening" not in self.model_fields_set:
            self.fastening = "welded"
        bolts = {"shop.bolt_diameters": self.shop.bolt_diameters}
        if self.fastening == "bolted" and "diameter" in design:
            bolts["design.diameter"] = [design["diameter"]]
        for key, diameters in bolts.items():
            if odd := set(diameters) - set(STRESS_AREAS):
                sizes = ", ".join(map(str, STRESS_AREAS))
                raise InputError(f"{key}: there is no M{min(odd):g} bolt. The sizes are {sizes}.")


class ConnectionJob(Job):
    """A job whose bolts may be tightened for friction grip."""

    friction_grip: bool = Field(False, description="Bolts do not slip; needs bolt_grade 8.8 or 10.9")
    slip_factor: Annotated[float, measured(units.number(0.05, 0.55))] = Field(
        0.2, description="Of the faying surfaces: 0.2 untreated, 0.33 clean mill scale, 0.5 blasted"
    )

    @property
    def is_friction_grip(self) -> bool:
        return self.friction_grip and self.fastening == "bolted"

    @model_validator(mode="after")
    def _grips(self) -> Self:
        if self.is_friction_grip and "bolt_grade" not in self.model_fields_set:
            self.bolt_grade = "8.8"
        if self.is_friction_grip and self.bolt_grade not in ("8.8", "10.9"):
            raise InputError(f"friction_grip needs bolt_grade 8.8 or 10.9, not {self.bolt_grade}.")
        return self
