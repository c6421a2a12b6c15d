"""How two columns meet, and the forces that this leaves for the flange plates."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import splices
from optisteel.core.cases import greatest
from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Mm2, Newton, Nmm, Num, Ratio
from optisteel.elements import senses
from optisteel.elements.context import Context
from optisteel.elements.positive import positive
from optisteel.elements.splices.ends import End
from optisteel.elements.splices.job import SpliceJob

# Left between ends that are not machined, mm.
SAWN_GAP = 5.0
# A smaller step between two faces needs no pack, mm.
THINNEST_PACK = 1.0


def pack_between(thicker: Mm, thinner: Mm) -> float:
    """On each side, with the centre lines together."""
    gap = round(float(thicker - thinner) / 2, 2)
    return gap if gap >= THINNEST_PACK else 0.0


class Splice:
    """Everything here follows from the job alone, so a model may branch on what no load case changes."""

    def __init__(self, context: Context[SpliceJob], has_bearing_plate: bool) -> None:
        job = self.job = context.job
        self.context, self.code, self.steel = context, context.code, context.steel
        self.has_bearing_plate = has_bearing_plate
        self.ends = End(context, "upper", job.upper), End(context, "lower", job.lower or job.upper)
        self.shallow, self.deep = sorted(self.ends, key=lambda end: plain(end.depth))
        self.narrow, self.wide = sorted(self.ends, key=lambda end: plain(end.width))
        self.thin_web, self.thick_web = sorted(self.ends, key=lambda end: plain(end.web))
        loading = self.loading = context.loading
        self.is_uplift = senses.is_reversed(loading)
        self.load = senses.magnitude(loading, "load", "P", "axial load")
        self.moment = senses.magnitude(loading, "mz", "M", "moment")
        self.shear = senses.magnitude(loading, "shear", "V", "shear")
        self.flange_pack = pack_between(self.deep.depth, self.shallow.depth)
        self.ends_bear = job.machined and (has_bearing_plate or self.flanges_line_up)

    def pack(self, end: End) -> Mm:
        packed = end is self.shallow and self.flange_pack
        return step("tpk", self.flange_pack, "mm", "flange pack") if packed else 0.0

    @property
    def _overlap(self) -> Mm:
        """Of the thicknesses of two flanges that meet."""
        inset = (self.deep.depth - self.shallow.depth) / 2
        return np.minimum(self.shallow.flange, self.deep.flange - inset)

    @property
    def flanges_line_up(self) -> bool:
        """At least half the thinner flange bears on the other."""
        return bool(self._overlap >= np.minimum(self.shallow.flange, self.deep.flange) / 2)

    @property
    def joins_webs(self) -> bool:
        """A bearing plate is held in place through the webs, even without shear."""
        return self.loading.has("shear") or self.has_bearing_plate

    @property
    def in_contact(self) -> Num:
        return self.ends_bear and ~self.is_uplift

    @property
    def plate_share(self) -> Ratio:
        """Of the axial load, on one flange plate."""
        return np.where(self.in_contact, 0.25, 0.5)[()]

    @cached_property
    def least_axial(self) -> Newton:
        """On one flange plate."""
        if not self.code.has("splice-minimum"):
            return 0.0
        strength = np.minimum(*(end.area * end.yield_stress for end in self.ends))
        strength = step("Pd", strength, "N", "axial strength of the weaker section")
        return splices.least_axial_force(strength, self.in_contact) / 2

    @cached_property
    def couple(self) -> Newton:
        if not self.loading.has("mz"):
            return 0.0
        moment: Nmm = self.moment
        if self.code.has("splice-minimum"):
            strength = np.minimum(*(end.plastic_moment for end in self.ends))
            moment = np.where(moment > 0, np.maximum(moment, splices.least_moment(strength)), 0)
        return step("Fm", moment / self.shallow.depth, "N", "flange force from the moment")

    @cached_property
    def force(self) -> Newton:
        """On the flange plate where the axial load and the moment add up."""
        axial = self.plate_share * self.load
        if self.code.has("splice-minimum"):
            axial = np.maximum(axial, self.least_axial)
        return step("F", axial + self.couple, "N", "force on one flange plate")

    @cached_property
    def _reversed_force(self) -> Newton:
        """On the other plate. Only the real load relieves it, never the minimum."""
        return step("Fr", self.couple - self.load / 2, "N", "opposite force on the other plate")

    @property
    def compression(self) -> Newton:
        return np.where(self.is_uplift, self._reversed_force, self.force)

    @property
    def tension(self) -> Newton:
        return np.where(self.is_uplift, self.force, self._reversed_force)

    def _contact_area(self) -> Mm2:
        breadth = self.narrow.width
        if self.has_bearing_plate:
            return np.minimum(*(end.area - 2 * (end.width - breadth) * end.flange for end in self.ends))
        end = self.shallow
        flanges = 2 * (end.width * end.flange - breadth * self._overlap)
        return end.area - flanges - (end.web - self.thin_web.web) * (end.depth - 2 * end.flange)

    @cached_property
    def contact_strength(self) -> Newton:
        area = step("Ac", self._contact_area(), "mm2", "area in contact")
        return area * self.code.plates.bearing_stress(np.minimum(*(end.fy for end in self.ends)))

    def checks(self) -> Iterator[Check]:
        for end in self.ends:
            yield from end.checks(self.load, self.moment, self.shear, self.is_uplift)
        if greatest(self.in_contact):
            title, load = "Bearing of the machined ends", np.where(self.in_contact, self.load, 0)
            yield self.code.strength("end-bearing", "splice-contact", title, load, self.contact_strength)

    def capacity(self, plate_force: Newton) -> Newton:
        """The greatest axial load beside each case's moment and shear, if a plate can take `plate_force`."""
        spare = plate_force - plain(self.couple)
        limit = spare / self.plate_share
        if greatest(self.in_contact):
            limit = np.minimum(limit, np.where(self.in_contact, plain(self.contact_strength), np.inf))
        for end in self.ends:
            unused = 1 - end.bending_ratio(self.moment, self.shear)
            strength = positive(end.axial_strength(self.shear, self.is_uplift))
            limit = np.minimum(limit, plain(unused * strength))
        return np.where(spare >= plain(self.least_axial) * (1 - 1e-9), np.fmax(limit, 0), 0)

    def remark(self) -> str | None:
        if self.job.machined and not self.ends_bear:
            return "The flanges do not line up, so the plates carry the whole load."
        return None
