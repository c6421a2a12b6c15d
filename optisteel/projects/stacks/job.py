"""The keys of a stack job."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, ValidationError, model_validator

from optisteel.catalogue import load_catalogue
from optisteel.codes.bases import CONCRETES
from optisteel.core import units
from optisteel.core.errors import InputError, about_key
from optisteel.elements.actions import LOADS, Cases, EndMoments, Load
from optisteel.elements.bases.job import BaseDesign, BaseRules, BaseShop
from optisteel.elements.columns.job import Ends, LengthFactor
from optisteel.elements.fields import LISTED, Distance, SignedForce, Table, Text, measured, one_of, whole
from optisteel.elements.job import ConnectionJob, Design, Job
from optisteel.elements.kinds import KINDS, read_job
from optisteel.elements.loading import Loading
from optisteel.elements.messages import explain, table_of
from optisteel.elements.splices.job import SpliceDesign
from optisteel.readers.job_file import value_in

ARRANGEMENT = "rolled"
_MOST_STOREYS = 40
_BY_STOREY = "Not for a stack: each of its `storeys` has its own"
# What every component that has the key takes from the stack.
_SHARED = {
    *("code", "grade", "fy", "fu", "catalogue", "fastening", "bolt_grade", "friction_grip", "slip_factor"),
    *("machined", "load_factor", "max_utilisation", "objective", "rates"),
}


class Storey(Table):
    height: Distance
    load: SignedForce | None = None
    mz: EndMoments | None = None
    shear: SignedForce | None = None
    dead: Load | None = None
    live: Load | None = None
    wind: Load | None = None
    seismic: Load | None = None
    cases: Cases | None = None
    ends: Ends | None = None
    k: LengthFactor | None = None
    k_z: LengthFactor | None = None
    k_y: LengthFactor | None = None


def _tables(model: type[Table], example: str, least: int) -> BeforeValidator:
    """Reads a list of tables, also from the text of a flag, and says which one is wrong."""

    def read(given: Any) -> list[Table]:
        given = value_in(given) if isinstance(given, str) else given
        if not isinstance(given, list | tuple) or not least <= len(given) <= _MOST_STOREYS:
            raise InputError(f"must be a list of {least} to {_MOST_STOREYS} tables, such as [{example}]")
        tables = []
        for number, table in enumerate(given, 1):
            try:
                tables.append(model.model_validate(table))
            except ValidationError as error:
                raise InputError(f"in number {number}, {explain(error, model).splitlines()[0]}") from None
        return tables

    return BeforeValidator(read)


def _none_or_more(given: Any) -> Any:
    if isinstance(given, str):
        return given.replace(",", " ").split()
    return given if isinstance(given, list | tuple) else [given]


class StackDesign(Design):
    sections: Annotated[list[Text], LISTED] | None = Field(
        None, description="The I section of each storey, from the bottom"
    )
    splices: (
        Annotated[list[Annotated[int, whole(2, _MOST_STOREYS)]], BeforeValidator(_none_or_more)] | None
    ) = Field(None, description="The storeys that have a splice; for `check`, where the section changes")
    splice_details: Annotated[list[SpliceDesign], _tables(SpliceDesign, "{diameter = 20}", 0)] | None = Field(
        None, description="The design keys of each of those splices; optional"
    )
    base: BaseDesign | None = Field(None, description="The design keys of the base; optional")


class StackJob(ConnectionJob):
    RIVALS = (("ends", "k"),)

    storeys: Annotated[list[Storey], _tables(Storey, "{height = 4, load = 900}", 1)] = Field(
        description="From the bottom, each with its `height` and all the load that it carries"
    )
    transport_length: Distance = Field(12, description="The longest piece, m")
    splice_height: Annotated[float, measured(units.distance(0.3, 3))] = Field(
        0.6, description="Of a splice above its floor, m"
    )
    ends: Ends | None = Field(None, description="As for a column, in each storey without its own")
    k: LengthFactor | None = Field(None, description="Effective length factor, in place of `ends`")
    machined: bool = Field(True, description="Ends are machined to bear, at the splices and the base")
    concrete: Annotated[str, one_of(CONCRETES)] = Field("M20", description="Under the base, M15 to M50")
    site: bool = Field(False, description="The base is welded or riveted on site; splices always are")
    load: SignedForce | None = Field(None, description=_BY_STOREY)
    rules: BaseRules = Field(default_factory=BaseRules, description="Readings of the code")
    shop: BaseShop = Field(default_factory=BaseShop, description="Stock sizes, steps and habits")
    design: StackDesign = Field(default_factory=StackDesign, description="Sizes that are fixed")

    def component(self, kind: str, keys: Mapping[str, Any]) -> Job:
        """A job of another kind, with this one's steel, fastening, rules and shop."""
        fields = KINDS[kind].job.model_fields
        shared = self.model_dump(include=_SHARED & set(fields), exclude_none=True)
        for name in ("rules", "shop"):
            table = table_of(fields[name].annotation) or Table
            shared[name] = getattr(self, name).model_dump(include=set(table.model_fields), exclude_none=True)
        return read_job({"kind": kind, **shared, **keys})

    def column(self, storey: int, section: str | None = None) -> Job:
        """One storey on its own. Storeys count from 0 here, and from 1 for the user."""
        own = self.storeys[storey].model_dump(exclude_none=True)
        inherited = {"series", "max_depth", "max_width", "reversible"}
        inherited |= set() if "ends" in own or "k" in own else {"ends", "k"}
        keys = {**self.model_dump(include=inherited, exclude_none=True), "length": own.pop("height"), **own}
        return self.component("column", {**keys, "design": {"arrangement": ARRANGEMENT, "section": section}})

    @property
    def is_loaded(self) -> bool:
        return True

    @property
    def has_unfactored_loads(self) -> bool:
        return all(self.column(storey).has_unfactored_loads for storey in range(len(self.storeys)))

    def scaled_actions(self, factor: float) -> dict[str, Any]:
        """Only design values, since the code itself factors the rest."""
        storeys = [storey.model_dump(exclude_none=True) for storey in self.storeys]
        for place, storey in enumerate(storeys):
            if not (column := self.column(place)).has_unfactored_loads:
                storey |= column.scaled_actions(factor)
        return {"storeys": storeys}

    @model_validator(mode="before")
    @classmethod
    def _loaded_by_storey(cls, keys: Any) -> Any:
        for key in ("load", *LOADS, "cases"):
            if isinstance(keys, Mapping) and keys.get(key) is not None:
                raise InputError(f"{key}: a stack has none of its own. Give it in each of its storeys.")
        return keys

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.ends is None and self.k is None:
            self.ends = "pinned-pinned"
        for storey in range(len(self.storeys)):
            try:
                if not (column := self.column(storey)).is_loaded:
                    raise InputError("load: missing. Give it, or dead and live, or cases.")
                if Loading(column).has("my"):
                    raise InputError("my: splices and bases take no moment about y-y, so a stack takes none.")
            except InputError as error:
                raise InputError(f"storeys: in number {storey + 1}, {error}") from None
        with about_key("design.sections"):
            self._name_sections()
        self._check_splices()
        return self

    def _name_sections(self) -> None:
        if (sections := self.design.sections) is None:
            return
        if len(sections) != len(self.storeys):
            raise InputError(f"give one for each of the {len(self.storeys)} storeys, not {len(sections)}.")
        for storey, name in enumerate(sections):
            table, row = load_catalogue(self.catalogue).locate(name)
            if table.shape != "i":
                raise InputError(f"{table.names[row]} is not an I section, and only those can be spliced.")
            sections[storey] = table.names[row]

    def _check_splices(self) -> None:
        splices, details = self.design.splices, self.design.splice_details
        if len(details or ()) not in (0, len(splices or ())):
            raise InputError("design.splice_details: give one table for each of design.splices.")
        if splices is None:
            return
        if splices != sorted(set(splices)) or max(splices, default=0) > len(self.storeys):
            raise InputError(f"design.splices: list each storey once, upward, from 2 to {len(self.storeys)}.")
        for number, (lower, upper) in enumerate(pairwise(self.design.sections or ()), 2):
            if lower != upper and number not in splices:
                raise InputError(f"design.splices: the section changes in storey {number}, so it needs one.")
