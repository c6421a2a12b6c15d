"""The sections of one shape that a design key may take."""

from collections.abc import Callable
from typing import Any

import numpy as np

from optisteel.catalogue import SectionTable
from optisteel.core.errors import about_key
from optisteel.core.units import Num
from optisteel.elements.context import Context
from optisteel.elements.kind import Contradicted
from optisteel.elements.rolled import Rolled
from optisteel.search.domains import Named
from optisteel.search.space import Draft

_PLURALS = {"i": "I sections", "channel": "channels", "angle": "angles", "tube": "tubes"}


class SectionPool:
    """`suits` narrows the search but not a section that the user fixes. Its text says how."""

    def __init__(
        self,
        context: Context[Any],
        shape: str,
        key: str = "section",
        suits: tuple[Callable[[SectionTable], Num], str] = (lambda table: True, ""),
        always_in_series: bool = False,
    ) -> None:
        job, plural = context.job, _PLURALS[shape]
        if (table := context.catalogue.tables.get(shape)) is None:
            raise Contradicted(f"the catalogue has no {plural}")
        self.table, self._key = table, key
        if (name := getattr(job.design, key)) is not None:
            with about_key(f"design.{key}"):
                home, row = context.catalogue.locate(name)
            if home is not table:
                raise Contradicted(f"design.{key} must be one of the {plural}, and {name} is not")
            self.domain = Named(np.array([row]), table.names, table.mass, name)
            return
        # A second section of another shape is free of `series` unless that names some of its shape.
        is_free = key != "section" and not always_in_series
        if is_free and job.series and not np.isin(table.series, job.series).any():
            context = Context(job := job.model_copy(update={"series": None}))
        rows = np.flatnonzero(context.searchable(table) & suits[0](table))
        source = f"series {', '.join(job.series)}" if job.series else job.catalogue
        if not len(rows):
            raise Contradicted(f"it needs {plural}{suits[1]}, and {source} has none that [shop] allows")
        self.domain = Named(rows, table.names, table.mass, f"{len(rows)} {plural} of {source}{suits[1]}")

    def choose(self, draft: Draft, optional: bool = False) -> Rolled:
        return Rolled(self.table, draft.choose(self._key, self.domain, optional=optional))

    @property
    def every(self) -> Rolled:
        """All its sections as one array, for a bound."""
        return Rolled(self.table, self.domain.rows)

    @property
    def least_mass(self) -> float:
        """In kg for each mm."""
        return float(self.table.mass[self.domain.rows].min()) / 1e3


def equal_angles(context: Context[Any]) -> SectionPool:
    """Here a section that the user fixes must suit too."""
    pool = SectionPool(context, "angle", suits=(lambda table: table.depth == table.width, " with equal legs"))
    if (pool.table.depth != pool.table.width)[pool.domain.rows].any():
        raise Contradicted(f"it is made of equal angles, and {context.job.design.section} is not one")
    return pool
