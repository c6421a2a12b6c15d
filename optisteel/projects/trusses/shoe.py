"""A shoe: the end gusset, welded along the middle of a plate that four anchors hold down."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from optisteel.codes import bases
from optisteel.codes.common import END_CONDITIONS
from optisteel.codes.protocol import OTHER
from optisteel.codes.threads import STRESS_AREAS
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.errors import InputError
from optisteel.core.part import Part, plate, total_mass
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import Mm, Num
from optisteel.elements.context import Context, stock
from optisteel.elements.fasteners import Fastener, Ply
from optisteel.elements.fields import Diameter, Size, Thickness, WeldSize
from optisteel.elements.job import Design, Job
from optisteel.elements.welds import Fillet
from optisteel.projects.trusses.job import TrussShop
from optisteel.search.domains import Stock
from optisteel.search.space import Draft, Space

# From the plate up to where the chords meet.
STAND = 150
_ANCHORS = 4
_BEARING_FACTOR = 0.45
_WELD_ROOM = 10
_WASHER_THICKNESS = 10
# In diameters.
_LEAST_PITCH, _LEAST_EMBEDMENT, _WASHER = 4, 12, 3


class ShoeDesign(Design):
    anchor_diameter: Diameter | None = None
    length: Size | None = None
    width: Size | None = None
    thickness: Thickness | None = None
    weld: WeldSize | None = None
    embedment: Size | None = None

    @model_validator(mode="after")
    def _can_be_bought(self) -> Self:
        if self.anchor_diameter not in (None, *STRESS_AREAS):
            raise InputError(f"anchor_diameter: there is no M{self.anchor_diameter:g} thread.")
        if self.arrangement is not None:
            raise InputError("a shoe has no arrangement.")
        return self


class ShoeJob(Job):
    """`load` presses it down, and `shear` acts along the span."""

    ACTIONS = ("load", "shear")

    gusset: float
    concrete: str
    # How far it slides each way, mm; a hinge does not.
    travel: float = 0
    shop: TrussShop = Field(default_factory=TrussShop)
    design: ShoeDesign = Field(default_factory=ShoeDesign)


def shoe_space(job: ShoeJob) -> Space:
    context = Context(job)
    context.fastener_type = replace(context.fastener_type, kind="bolt")
    outer = ("anchor_diameter", "thickness")
    return Space(
        {}, lambda draft: _Shoe(draft, context).design(), job.design.given(), job.max_utilisation, outer
    )


class _Shoe:
    def __init__(self, draft: Draft, context: Context[ShoeJob]) -> None:
        self.draft, self.context, self.job, self.code = draft, context, context.job, context.code
        self.rules, self.fck = bases.RULES[self.job.code], bases.CONCRETES[self.job.concrete]
        self.load = context.loading.action("load", "R", "reaction, pressing down")
        self.shear = context.loading.action("shear", "H", "reaction along the span")
        self.moment = step("M", self.shear * step("hs", STAND, "mm", "joint above the plate"), "Nmm")

    def design(self) -> None:
        draft, context, job = self.draft, self.context, self.job
        anchors = Stock(stock(job.shop.anchor_diameters), "stock anchors")
        self.bolt = Fastener(context, draft.choose("anchor_diameter", anchors))
        thickness = draft.choose("thickness", Stock(context.plate_thicknesses, "stock plates"))
        self.thickness = step("t", thickness, "mm", "thickness of the plate")
        diameter = plain(self.bolt.diameter)
        self.edge = step("e", self.bolt.usual_edge + job.travel, "mm", "end of the plate to an anchor")
        self.lever = step("la", _WELD_ROOM + _WASHER / 2 * diameter, "mm", "gusset's face to an anchor")
        shortest = 2 * plain(self.edge) + _LEAST_PITCH * diameter + 2 * job.travel
        narrowest = job.gusset + 2 * (plain(self.lever) + self.bolt.usual_edge)
        least_width = draft.fixed_or("width", narrowest)

        def least_mass(length: Mm) -> Num:
            embedment = draft.fixed_or("embedment", _LEAST_EMBEDMENT * diameter)
            return total_mass(self._parts(length, least_width, embedment))

        draft.at_least(lambda: least_mass(draft.fixed_or("length", shortest)))
        length = draft.choose("length", context.steps(shortest, shortest + 400, "the least to 400 mm more"))
        self.length = step("Lp", length, "mm", "length of the plate")
        draft.check(self._anchor_checks(shortest))
        draft.at_least(lambda: least_mass(length))

        width = draft.choose("width", context.steps(narrowest, narrowest + 200, "the least to 200 mm more"))
        self.width = step("Bp", width, "mm", "width of the plate")
        needed = np.ceil(greatest(plain(self._bond_length)) / job.max_utilisation / 10) * 10
        embedment = draft.derive("embedment", np.fmax(needed, _LEAST_EMBEDMENT * diameter))
        draft.add(self._parts(length, width, embedment))
        draft.check(self._plate_checks(narrowest, step("Le", embedment, "mm", "embedment")))

        fillet = Fillet.chosen(draft, context, 0, _WELD_ROOM)
        draft.add(fillet.part("gusset", each, 2) for each in [length])
        draft.check(self._gusset_checks(fillet))
        draft.describe(self._facts)

    def _facts(self) -> dict[str, Num]:
        return {
            "anchor_pitch_mm": self._pitch,
            "anchor_gauge_mm": self.job.gusset + 2 * self.lever,
            "slot_mm": self.code.fasteners.hole(self.bolt.diameter) + 2 * self.job.travel,
            "hole_mm": self.code.fasteners.hole(self.bolt.diameter),
            "washer_mm": _WASHER * self.bolt.diameter * bool(self.job.travel),
            "washer_thickness_mm": _WASHER_THICKNESS * bool(self.job.travel),
            "bed_plate_mm": self._bed,
            "stand_mm": STAND,
        }

    @property
    def _bed(self) -> float:
        """A sliding shoe moves on a second plate."""
        return float(self.context.plate_thicknesses[0]) if self.job.travel else 0.0

    def _parts(self, length: Mm, width: Mm, embedment: Mm) -> Iterator[Part]:
        job, thickness, washer = self.job, plain(self.thickness), _WASHER * plain(self.bolt.diameter)
        yield plate("shoe plate", width, thickness, length, 1)
        yield plate("gusset stand", STAND, job.gusset, length, 1)
        if job.travel:
            yield plate("bed plate", width, self._bed, length, 1)
            yield plate("plate washer", washer, _WASHER_THICKNESS, washer, _ANCHORS)
            thickness = thickness + self._bed + _WASHER_THICKNESS
        yield self.bolt.part("anchor", embedment + job.shop.grout + thickness, _ANCHORS)

    @cached_property
    def _pitch(self) -> Mm:
        return step("p", np.maximum(self.length - 2 * self.edge, 1), "mm", "between the pairs of anchors")

    @cached_property
    def _tension(self) -> Num:
        pull = np.maximum(0 - self.load, 0) / _ANCHORS + self.moment / (2 * self._pitch)
        return step("Tb", pull, "N", "tension in one anchor")

    @cached_property
    def _bond_length(self) -> Mm:
        bond = self.rules.bond_stress(self.fck) * self.context.loading.fastening_factor
        length = self._tension / (PI * self.bolt.diameter * bond)
        return step("Ld", length, "mm", "length that bond needs")

    def _anchor_checks(self, shortest: Mm) -> Iterator[Check]:
        bolt, strength, grout = self.bolt, self.code.strength, self.job.shop.grout
        yield buildable("length", "Length of plate for the anchors", shortest, self.length)
        title = "Anchor in tension"
        yield strength("anchor-tension", "fastener-tension", title, self._tension, bolt.tension_value)
        if self.context.loading.has("shear"):
            ply = Ply(self.thickness, bolt.usual_edge, self.context.steel.fy(self.thickness))
            value = bolt.shear_value(self.thickness + grout, [ply], packing=grout)
            shear = step("Vb", self.shear / _ANCHORS, "N", "shear in one anchor")
            yield strength("anchor-shear", "base-shear", "Anchor in shear and bearing", shear, value)
            yield bolt.combined_check("anchor", shear, value, self._tension)

    def _plate_checks(self, narrowest: Mm, embedment: Mm) -> Iterator[Check]:
        strength, fy = self.code.strength, self.context.steel.fy(self.thickness)
        yield buildable("width", "Width of plate for the anchors", narrowest, self.width)
        yield strength("anchor-bond", "base-bond", "Embedment for bond", self._bond_length, embedment, "mm")
        yield buildable("embedment", "Least embedment", _LEAST_EMBEDMENT * self.bolt.diameter, embedment)
        # The moment is a couple: one pair of anchors, and a strip of concrete about the other.
        line = np.maximum(self.load, 0) / self.length + self.moment / (self._pitch * 2 * self.edge)
        pressure = step("w", line / self.width, "MPa", "pressure under the plate")
        limit = self.rules.bearing_stress(self.fck, _BEARING_FACTOR)
        yield strength("bearing", "base-bearing", "Pressure on the concrete", pressure, limit, "MPa")
        resisted = step(
            "mp", self.rules.slab_stress(fy) * self.thickness**2 / 6, "Nmm/mm", "plate's strength"
        )
        overhang = step("a", (self.width - self.job.gusset) / 2, "mm", "overhang beside the gusset")
        title = "Plate bent by the pressure"
        yield strength("plate", "base-strip", title, pressure * overhang**2 / 2, resisted, "Nmm/mm")
        strip = np.minimum(self.lever, self.bolt.usual_edge) + np.minimum(
            self.lever, self._pitch / 2 - self.job.travel
        )
        moment = (
            self._tension
            * self.lever
            / step("be", np.maximum(strip, 1), "mm", "width that resists one anchor")
        )
        yield strength("plate-uplift", "base-strip", "Plate bent by an anchor", moment, resisted, "Nmm/mm")

    def _gusset_checks(self, fillet: Fillet) -> Iterator[Check]:
        job, code = self.job, self.code
        yield from fillet.size_checks("gusset", job.gusset, self.thickness)
        yield buildable("weld-room", "Room for the weld beside the washers", fillet.size, _WELD_ROOM)
        run = step("Lw", np.maximum(self.length - 2 * fillet.size, 1), "mm", "effective length of a fillet")
        normal = step("qn", np.abs(self.load) / run + 6 * self.moment / run**2, "N/mm", "across the joint")
        along = step("qs", self.shear / run, "N/mm", "along the joint")
        force = code.welds.equivalent_force(normal, along) / 2
        yield code.strength("weld", "weld", "Fillet on each face", force, fillet.strength, "N/mm")
        stress = np.sqrt(normal**2 + 3 * along**2) / job.gusset
        limit = code.compression.yield_stress(self.context.steel.fy(job.gusset))
        yield code.strength("gusset", "bar-gusset", "Gusset where it meets the plate", stress, limit, "MPa")
        yield self._stand_check()

    def _stand_check(self) -> Check:
        """Nothing holds the joint sideways at the level of the chords, so the stand may sway."""
        gusset, length = self.job.gusset, self.length
        free = END_CONDITIONS["fixed-sway"] * STAND
        slenderness = step("KLr", free * np.sqrt(12) / gusset, "", "slenderness of the stand")
        limit = self.code.compression.axial_stress(slenderness, self.context.steel.fy(gusset), OTHER, "y")
        line = np.maximum(self.load, 0) / length + 6 * self.moment / length**2
        stress = step("fc", line / gusset, "MPa", "greatest compression in the stand")
        title = "Gusset as a strut, from the plate to the chords"
        return self.code.strength("stand-buckling", "shoe-stand", title, stress, limit, "MPa")
