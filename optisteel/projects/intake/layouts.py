"""The tables of forces that analysis programs export, recognised by their headers."""

from dataclasses import dataclass, field
from functools import cached_property

from optisteel.projects.intake.columns import Vocabulary
from optisteel.readers.tables import Table

# What each column of forces holds, and its bare unit. `mz` and `shear_z` go with bending about z-z.
FORCES = {"load": "kN", "mz": "kNm", "my": "kNm", "shear_z": "kN", "shear_y": "kN", "torsion": "kNm"}


@dataclass(frozen=True)
class Layout:
    name: str
    signs: str
    # What a column holds, by its heading in lower case with no spaces.
    columns: dict[str, str] = field(repr=False)
    required: tuple[str, ...]
    # The sign of an axial value that is a compression.
    compression: int = 1
    is_reactions: bool = False

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary((), self.columns)


_CSI_CASES = {
    **dict.fromkeys(["outputcase", "loadcasecombo"], "case"),
    **dict.fromkeys(["stepnumber", "stepnum"], "step_number"),
    "casetype": "case_type",
    "steptype": "step",
}
_CSI_FRAMES = {
    **_CSI_CASES,
    **dict(zip(["p", "m3", "m2", "v2", "v3", "t"], FORCES, strict=True)),
    "station": "station",
    "length": "length",
}
_CSI_SIGNS = "internal forces, so negative P is compression at every station; M3 is mz and M2 is my"
_FRAME = ("name", "case", "station", "load")
_SUPPORT = ("name", "case", "load")


def _reactions(name: str, keys: dict[str, str], forces: str) -> Layout:
    signs = (
        f"positive {forces.split()[0]} is compression on the base, and the shear is the resultant of the"
        " other two forces. The axes are global: the one with a joint's greater moment is taken as its"
        " column's z-z, so check that the column stands that way"
    )
    columns = keys | dict(zip(forces.casefold().split(), FORCES, strict=True))
    return Layout(name, signs, columns, _SUPPORT, is_reactions=True)


LAYOUTS = (
    Layout(
        "STAAD.Pro beam end forces",
        "positive Fx is compression at the start node, and the whole end row is negated; Mz is mz and"
        " My is my. A beam's first row is at its start, unless a table of lengths gives its Node A",
        {"beam": "name", "lc": "case", "node": "node", "length": "length"}
        | dict(zip(["fx", "mz", "my", "fy", "fz", "mx"], FORCES, strict=True)),
        ("name", "case", "node", "load"),
    ),
    Layout("ETABS element forces", _CSI_SIGNS, {"uniquename": "name", **_CSI_FRAMES}, _FRAME, -1),
    Layout("SAP2000 frame forces", _CSI_SIGNS, {"frame": "name", **_CSI_FRAMES}, _FRAME, -1),
    _reactions("ETABS joint reactions", {"uniquename": "name", **_CSI_CASES}, "FZ MY MX FX FY MZ"),
    _reactions("SAP2000 joint reactions", {"joint": "name", **_CSI_CASES}, "F3 M2 M1 F1 F2 M3"),
    _reactions("STAAD.Pro support reactions", {"node": "name", "lc": "case"}, "Fy Mz Mx Fx Fz My"),
)
# Tables of joint forces on frames have the columns of reactions, and these too.
_NOT_IN_REACTIONS = {"beam", "frame", "column", "brace", "station", "area", "link"}
_LABELS = {"story", "column", "beam", "brace", "label", "joint_label", "element", "location"}
_LABELS |= {"elem_station", "elemstation", "frameelem"}


def layout_of(table: Table) -> Layout | None:
    keys = {column.key for column in table.columns}
    for layout in LAYOUTS:
        is_other = layout.is_reactions and keys & _NOT_IN_REACTIONS
        if not is_other and _has_columns_of(table, layout):
            return layout
    return None


def _has_columns_of(table: Table, layout: Layout) -> bool:
    found = {heading.key for heading in map(layout.vocabulary.heading, table.columns) if heading}
    return found.issuperset(layout.required)


def unexpected_in(table: Table, layout: Layout) -> list[str]:
    return [
        column.heading
        for column in table.columns
        if column.key not in _LABELS and not layout.vocabulary.heading(column)
    ]
