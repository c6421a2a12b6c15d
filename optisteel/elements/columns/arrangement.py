"""An arrangement of a column, and the spaces that a job makes of it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from optisteel.elements.columns.column import Column
from optisteel.elements.columns.job import BRACINGS, ColumnJob
from optisteel.elements.kind import Contradicted, NotCovered
from optisteel.elements.section_pool import SectionPool, equal_angles
from optisteel.search.space import Draft, Space


@dataclass(frozen=True)
class Arrangement:
    name: str
    model: Callable[[Draft, Column], None]
    # The shape that it takes from the catalogue; None if it is built from plates alone.
    shape: str | None
    outer: tuple[str, ...] = ("section",)
    also_screened: tuple[str, ...] = ()
    is_braced: bool = False
    # A row of the clause table that the code must have.
    needs_rule: str | None = None
    # Design keys beyond the common ones, each with its type and meaning.
    keys: Mapping[str, tuple[Any, str]] = field(default_factory=dict)
    # False if its cross-section has no `flexure`.
    takes_moments: bool = True

    def spaces(self, job: ColumnJob) -> list[Space]:
        column = Column(job)
        if self.needs_rule and not column.code.has(self.needs_rule):
            raise NotCovered(f"{job.code} has no rules for it; use code = IS800:1984")
        if not self.takes_moments and (column.bends or column.has_shear):
            raise NotCovered("it takes axial load only")
        if self.shape is not None:
            column.pool = equal_angles(column) if self.shape == "angle" else SectionPool(column, self.shape)
        elif job.series and self.name not in (job.arrangements or ()):
            raise Contradicted("it is built from plates, which are in no series; name it under arrangements")
        fixed = job.design.given()
        labels = [{"arrangement": self.name}]
        if self.is_braced:
            wanted = [fixed["bracing"]] if "bracing" in fixed else job.bracings
            labels = [{**labels[0], "bracing": bracing} for bracing in BRACINGS if bracing in wanted]
        model = partial(self._run, column)
        return [
            Space(each, model, fixed, job.max_utilisation, self.outer, self.also_screened) for each in labels
        ]

    def _run(self, column: Column, draft: Draft) -> None:
        draft.remark(lambda: " ".join(column.remarks()) or None)
        self.model(draft, column)
