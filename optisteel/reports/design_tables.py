"""A table of capacities or of lightest designs, as text, a frame, a workbook or a document."""

import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

from optisteel.core.result import SCHEMA
from optisteel.core.version import VERSION
from optisteel.reports import sheet, terminal
from optisteel.reports.document import Document
from optisteel.reports.layout import WIDTH, Grid, table, wrapped
from optisteel.reports.values import flattened, key_records, value_text
from optisteel.reports.workbook import Records

if TYPE_CHECKING:
    import pandas as pd

_LENGTHS_ON_A_PAGE = 13
# Every key beyond these is stated above the table.
_UNSTATED = {
    *("kind", "name", "project", "rules", "shop", "reversible", "objective", "solver", "seed", "load_factor"),
    *("bracings", "concrete", "site", "bolt_grade", "fastening"),
}


@dataclass(frozen=True)
class DesignTable:
    job: dict[str, Any]
    load_basis: str
    lengths_m: list[float]
    # None in a table of capacities.
    loads_kN: list[float] | None
    rows: list[dict[str, Any]]
    not_checked: list[str]

    @property
    def ok(self) -> bool:
        """Whether any cell is filled."""
        return any(row["mass_kg"] if self.loads_kN else any(row["capacity_kN"]) for row in self.rows)

    def to_dict(self) -> dict[str, Any]:
        return {"schema": SCHEMA, "version": VERSION, **asdict(self)}

    def frame(self) -> "pd.DataFrame":
        import pandas as pd

        if self.loads_kN:
            return pd.DataFrame(self.rows)
        return pd.DataFrame(
            [row["capacity_kN"] for row in self.rows],
            pd.Index([row["section"] for row in self.rows], name="section"),
            pd.Index(self.lengths_m, name="length_m"),
            dtype=float,
        )

    def text(self) -> str:
        lines = [*map(wrapped, self._notes()), ""]
        if self.loads_kN:
            rows = self._design_rows()
            for start, row in zip(table([row[:3] for row in rows], ">>>"), rows, strict=True):
                indent = " " * (len(start) + 2)
                lines.append(start + wrapped(row[3], indent, "")[len(start) :])
            lines.append("")
        else:
            name = max(len(row["section"]) for row in self.rows) + len("  000.0")
            cell = max(len(each) for row in next(self._grids(len(self.lengths_m))) for each in row[2:]) + 2
            for grid in self._grids(max(1, (WIDTH - name) // cell)):
                lines += [*table(grid), ""]
        if self.not_checked:
            lines.append(terminal.not_checked_line(self.not_checked))
        return "\n".join(lines).rstrip()

    def workbook(self) -> dict[str, Records]:
        notes = [*self._notes(), *(f"Not checked: {item}" for item in self.not_checked)]
        return {"Table": self.records(), "Notes": [{"note": n} for n in notes], "Job": key_records(self.job)}

    def _notes(self) -> list[str]:
        stated = {key: value for key, value in self.job.items() if key not in _UNSTATED}
        keys = [f"{key} {value_text(value)}" for key, value in flattened(stated)]
        basis = ", ".join(key for key in keys if key != "max_utilisation 1")
        if self.loads_kN:
            return [f"Lightest column by {self.load_basis} load and length", basis]
        restraints = [key for key in stated if key.partition("_")[0] in ("k", "ends", "frame", "length")]
        is_effective = restraints == ["ends"] and stated["ends"] == "pinned-pinned"
        length = "effective length" if is_effective else "length between supports"
        title = f"Greatest {self.load_basis} axial load, kN, by section and {length}, m"
        return [title, basis, "A blank breaks a limit, such as that on slenderness."]

    def records(self) -> Records:
        if self.loads_kN:
            return self.rows
        heads = [f"kN at {length:g} m" for length in self.lengths_m]
        return [
            {"section": row["section"], "mass_kg_per_m": row["mass_kg_per_m"]}
            | dict(zip(heads, row["capacity_kN"], strict=True))
            for row in self.rows
        ]

    def _grids(self, most: int) -> Iterator[Grid]:
        """In blocks of at most that many lengths."""
        size = math.ceil(len(self.lengths_m) / math.ceil(len(self.lengths_m) / most))
        for start in range(0, len(self.lengths_m), size):
            grid = [("Section", "kg/m", *(f"{each:g}" for each in self.lengths_m[start : start + size]))]
            for row in self.rows:
                cells = [
                    "" if kn is None else str(int(kn)) for kn in row["capacity_kN"][start : start + size]
                ]
                grid.append((row["section"], f"{row['mass_kg_per_m']:.1f}", *cells))
            yield grid

    def _design_rows(self) -> Grid:
        rows: Grid = [("Load kN", "Length m", "kg", "Design")]
        for row in self.rows:
            mass, design = "", "nothing complies"
            if row["mass_kg"] is not None:
                mass, design = f"{row['mass_kg']:.1f}", f"{row['arrangement']}, {row['summary']}"
                design += " (not proved lightest)" * (row["status"] == "feasible")
                design += row["warnings"] and f". Warning: {row['warnings']}"
            rows.append((f"{row['load_kN']:g}", f"{row['length_m']:g}", mass, design))
        return rows

    def document(self) -> Document:
        title, *notes = self._notes()
        document = Document(title)
        sheet.title_block(document, self.job, self.job["code"])
        document.bullets(notes)
        document.text(sheet.CAUTION)
        if self.loads_kN:
            document.table(self._design_rows(), ">>><")
        else:
            for grid in self._grids(_LENGTHS_ON_A_PAGE):
                document.table(grid)
        sheet.not_checked(document, self.not_checked)
        return document
