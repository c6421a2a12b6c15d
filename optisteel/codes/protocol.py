"""What an element may ask of a code. Both editions answer the same questions, topic by topic."""

import csv
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple, Protocol

from optisteel.core.check import Check
from optisteel.core.units import Mm, Mm2, MPa, Newton, Num, Ratio

Axis = Literal["z", "y"]
CLAUSES = Path(__file__).with_name("clauses")


class Form(NamedTuple):
    """As much of a cross-section as picks its buckling curve."""

    family: Literal["rolled-i", "welded-i", "welded-box", "hot-tube", "cold-tube", "other"]
    depth: Mm = 0.0
    width: Mm = 0.0
    flange: Mm = 0.0
    web: Mm = 0.0


OTHER = Form("other")


class Areas(NamedTuple):
    gross: Mm2
    net: Mm2


@dataclass(frozen=True)
class FastenerType:
    kind: Literal["bolt", "rivet"]
    bolt_grade: str = "4.6"
    site: bool = False
    hand_driven: bool = False
    thread_in_shear: bool = True
    sheared_edges: bool = False
    punched_holes: bool = False
    # Of the faying surfaces, if the bolts are tightened for friction grip.
    slip_factor: float | None = None


class Compression(Protocol):
    def axial_stress(self, slenderness: Ratio, fy: MPa, form: Form, axis: Axis) -> MPa: ...
    def yield_stress(self, fy: MPa) -> MPa: ...
    def outstand_limit(self, fy: MPa, welded: bool) -> Ratio: ...
    def internal_limit(self, fy: MPa, welded: bool) -> Ratio: ...
    def angle_limit(self, fy: MPa) -> Ratio: ...
    def round_tube_limit(self, fy: MPa) -> Ratio: ...
    def widest_plate(self, fy: MPa) -> Ratio: ...


class Bracing(Protocol):
    LACED_FACTOR: float
    BATTENED_FACTOR: float

    def least_bar_width(self, diameter: Mm) -> Mm: ...
    def least_bar_thickness(self, free_length: Mm, effective_length: Mm, double: bool) -> Mm: ...


class Plates(Protocol):
    def tension_strength(self, gross: Mm2, net: Mm2, fy: MPa, fu: MPa) -> Newton: ...
    def shear_strength(self, gross: Mm2, net: Mm2, fy: MPa, fu: MPa) -> Newton: ...
    def block_shear_strength(self, shear: Areas, tension: Areas, fy: MPa, fu: MPa) -> Newton: ...
    def bending_stress(self, fy: MPa) -> MPa: ...
    def strip_bending_stress(self, fy: MPa) -> MPa: ...
    def bearing_stress(self, fy: MPa) -> MPa: ...


class Fasteners(Protocol):
    def hole(self, diameter: Mm) -> Mm: ...
    def deducted_hole(self, kind: FastenerType, diameter: Mm) -> Mm: ...
    def least_edge(self, kind: FastenerType, diameter: Mm) -> Mm: ...
    def greatest_edge(self, thickness: Mm, fy: MPa) -> Mm: ...
    def shear_strength(self, kind: FastenerType, diameter: Mm, grip: Mm, joint_length: Mm) -> Newton: ...
    def packing_factor(self, packing: Mm) -> Ratio: ...
    def slip_strength(self, kind: FastenerType, diameter: Mm, joint_length: Mm) -> Newton: ...
    def tension_strength(self, kind: FastenerType, diameter: Mm) -> Newton: ...
    def interaction(self, kind: FastenerType, shear: Ratio, tension: Ratio) -> Ratio: ...
    def bearing_strength(
        self, kind: FastenerType, diameter: Mm, thickness: Mm, edge: Mm, pitch: Mm | None, fy: MPa, fu: MPa
    ) -> Newton: ...


class Welds(Protocol):
    def fillet_stress(self, fu: MPa, site: bool) -> MPa: ...
    def least_size(self, thicker: Mm, thinner: Mm) -> Mm: ...
    def long_joint_factor(self, joint_length: Mm, throat: Mm) -> Ratio: ...
    def least_lap(self, thinner: Mm) -> Mm: ...
    def equivalent_force(self, normal: Num, shear: Num) -> Num: ...
    def butt_stress(self, fy: MPa, site: bool) -> MPa: ...


@dataclass(frozen=True)
class Code:
    name: str
    load_basis: Literal["factored", "working"]
    compression: Compression
    bracing: Bracing
    plates: Plates
    fasteners: Fasteners
    welds: Welds

    @cached_property
    def _clauses(self) -> dict[str, str]:
        tables = (path.read_text(encoding="utf-8").splitlines() for path in CLAUSES.glob("*.csv"))
        return {row["rule"]: row[self.name] for lines in tables for row in csv.DictReader(lines)}

    def has(self, rule: str) -> bool:
        return bool(self._clauses[rule])

    def clause(self, rule: str) -> str:
        return self._clauses[rule]

    def strength(self, id: str, rule: str, title: str, demand: Num, capacity: Num, unit: str = "N") -> Check:
        return Check(id, self._clauses[rule], title, demand, capacity, unit, True)

    def limit(self, id: str, rule: str, title: str, demand: Num, capacity: Num, unit: str = "mm") -> Check:
        return Check(id, self._clauses[rule], title, demand, capacity, unit)
