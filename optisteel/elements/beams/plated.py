"""A rolled I section with a plate on each flange, curtailed where the moment allows."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from optisteel.codes.common import E
from optisteel.codes.flexure import Flexure, Wall, Web
from optisteel.core.check import Check, buildable
from optisteel.core.part import plate
from optisteel.core.trace import plain, step
from optisteel.core.units import STEEL_KG_PER_MM3, Kg, Mm, Mm2, Mm4, Nmm, Num
from optisteel.elements.beams.beam import Beam
from optisteel.elements.beams.curtailment import Curtailment
from optisteel.elements.beams.girder import Girder, RolledGirder, weight_of
from optisteel.elements.beams.rolled import rolled_web_checks
from optisteel.elements.beams.seams import FastenedSeams, Seams, WeldedSeams
from optisteel.elements.effective_area import rolled_losses
from optisteel.elements.flexures import elastic_modulus, open_lateral
from optisteel.elements.section_pool import SectionPool
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

_OVERHANG = 75


class _Plated(Girder):
    def __init__(self, bare: RolledGirder, seams: Seams, fy: Num, thickness: Mm, width: Mm) -> None:
        super().__init__(bare.context)
        self.bare, self.section, self.seams, self.fy = bare, bare.section, seams, fy
        self.thickness, self.plate_width = thickness, width
        self.depth = step("D", bare.depth + 2 * thickness, "mm", "overall depth")
        self.width = np.maximum(width, bare.width)
        self.plate_area = step("Ap", width * thickness, "mm2", "area of one plate")
        # The plates may stop short of a bearing, so the web has no help from them.
        self.to_root = bare.to_root

    @cached_property
    def weight(self) -> Num:
        return weight_of(self.section.area + 2 * self.plate_area)

    @cached_property
    def inertia(self) -> Mm4:
        plates = (
            2 * self.plate_area * (self.thickness**2 / 12 + ((self.bare.depth + self.thickness) / 2) ** 2)
        )
        return step("Iz", self.section.izz + plates, "mm4", "second moment with the plates")

    @cached_property
    def web(self) -> Web:
        return self.bare.web

    @cached_property
    def plate_share(self) -> Num:
        """The force in one plate from a unit moment."""
        return self.plate_area * (self.bare.depth + self.thickness) / 2 / self.inertia

    @cached_property
    def walls(self) -> tuple[Wall, Wall, Wall]:
        width, lines = self.plate_width, self.seams.lines(self.plate_width)
        return (
            Wall("internal", lines / self.thickness),
            Wall("welded-outstand", (width - lines) / 2 / self.thickness),
            Wall("welded-outstand", width / 2 / (self.thickness + self.section.flange)),
        )

    @cached_property
    def flexure(self) -> Flexure:
        """Holes weaken both flanges, since either may be in tension."""
        section, area, thickness = self.section, self.plate_area, self.thickness
        flange_area, both = section.width * section.flange + area, thickness + section.flange
        kept = self.seams.kept(flange_area, both)
        elastic = elastic_modulus(
            "z", self.inertia, self.depth, rolled_losses(self.context.code, section, self.fy)[0]
        )
        plastic = step("Zpz", section.zpz + area * (section.depth + thickness), "mm3", "plastic modulus")
        iy = step("Iy", section.iyy + area * self.plate_width**2 / 6, "mm4", "second moment about y-y")
        ry = step("ry", np.sqrt(iy / (section.area + 2 * area)), "mm", "radius of gyration about y-y")
        torsion = step("It", section.it + 2 * area * thickness**2 / 3, "mm4", "torsion constant")
        lateral = open_lateral(iy, ry, torsion, self.depth, flange_area / self.width, section.web, True)
        return self.bare.flexure._replace(
            zez=kept * elastic,
            zpz=kept * plastic,
            walls=(*self.bare.flexure.walls, *self.walls),
            lateral=lateral._replace(flange_to_web=both / section.web),
        )

    def width_checks(self) -> Iterator[Check]:
        code, (between, alone, together) = self.context.code, self.walls
        internal = code.compression.internal_limit(self.fy, self.context.is_welded)
        title = "Plate between its fixings, width to thickness"
        yield code.limit("plate-width", "beam-plates", title, between.ratio, internal, "")
        outstand, limit = (
            np.maximum(alone.ratio, together.ratio),
            code.compression.outstand_limit(self.fy, True),
        )
        yield code.limit("plate-outstand", "beam-plates", "Outstand of the plate", outstand, limit, "")


def _least_area(beam: Beam, bare: RolledGirder, thickness: Mm) -> Mm2:
    """Of one plate at most this thick."""
    section, needs = bare.section, beam.member.needs(bare.fy)
    lever = section.depth + thickness
    strong = np.maximum(needs.elastic - section.zez, needs.plastic - section.zpz) / lever
    return np.maximum(
        np.maximum(strong, (needs.inertia - section.izz) / (lever**2 / 2 + thickness**2 / 6)), 0
    )


def _plates_mass(area: Mm2, length: Mm) -> Kg:
    return 2 * STEEL_KG_PER_MM3 * area * length


def _bare_strength(beam: Beam, girder: _Plated) -> Nmm:
    """Through the first holes, and with the greatest shear."""
    bare, rules, section = girder.bare, beam.member.rules, girder.section
    shear = step("Vb", beam.member.shear.worst(beam.weight(girder)), "N", "greatest shear of any case")
    ratio = shear / rules.shear_strength(bare.web, bare.fy)
    strength = rules.strength_with_shear(bare.flexure, bare.fy, bare.strength, ratio, bare.flanges)
    return strength * girder.seams.kept(section.width * section.flange, section.flange)


def _checks(
    beam: Beam, girder: _Plated, cuts: Curtailment, start: Mm, length: Mm, flow: Num
) -> Iterator[Check]:
    more: Mm = 0
    if cuts.is_allowed:
        force, weight = plain(girder.bare.strength * girder.plate_share), beam.weight(girder)
        anchorage = np.maximum(girder.seams.anchorage(force), plain(girder.plate_width))
        working = cuts.working_part(start, length, anchorage)
        title = "greatest moment beyond where the plates are anchored"
        moment = step("Mc", cuts.bare_moment(*working, weight), "Nmm", title)
        title = "The section alone, where the plates stop"
        yield beam.code.strength("cut-off", "beam-plates", title, moment, _bare_strength(beam, girder), "Nmm")
        work = step(
            "Wc", cuts.bare_work(*working, weight), "Nmm3", "integral of M m beyond the plates, at most"
        )
        more = work / E * (1 / girder.bare.inertia - 1 / girder.inertia)
    else:
        title = "Plates run the whole length, unless the beam is determinate and fully restrained"
        yield beam.code.limit("plate-length", "beam-plates", title, cuts.length, length)
    yield buildable("plate-fit", "Plates lie within the beam", start + length, cuts.length)
    yield from beam.flexure_checks(girder, more)
    yield from rolled_web_checks(beam, girder)
    yield from girder.width_checks()
    yield from girder.seams.checks(girder.plate_width, flow)


def plated(beam: Beam, pool: SectionPool, cuts: Curtailment, draft: Draft) -> None:
    section = pool.choose(draft)
    bare = RolledGirder(beam, section)
    draft.add([section.part("beam", beam.layout.length, 1)])
    lengths = cuts.lengths(bare.strength)
    shortest = draft.least("plate_length", lengths)
    thicknesses = Stock(
        beam.plate_thicknesses, "stock plates up to twice the flange", high=2 * section.flange
    )
    thickest = draft.fixed_or("plate_thickness", thicknesses.at(thicknesses.size() - 1))
    draft.at_least(lambda: _plates_mass(_least_area(beam, bare, thickest), shortest))

    thickness = step("tp", draft.choose("plate_thickness", thicknesses), "mm", "plate thickness")
    fy = beam.steel.fy(np.maximum(plain(thickness), section.thickest))
    seams = (WeldedSeams if beam.is_welded else FastenedSeams)(draft, beam, section, thickness, fy)
    about = f"from the narrowest that can be fixed to {_OVERHANG} mm beyond each toe"
    widths = replace(beam.steps(seams.least_width, section.width + 2 * _OVERHANG, about), tuned=False)

    def least_area() -> Mm2:
        return np.maximum(_least_area(beam, bare, thickness), draft.least("plate_width", widths) * thickness)

    draft.at_least(lambda: _plates_mass(least_area(), shortest))
    length = draft.choose("plate_length", lengths, optional=True)
    draft.at_least(lambda: _plates_mass(least_area(), length))
    start = draft.derive("plate_start", cuts.start(bare.strength, length))

    width = step("bp", draft.choose("plate_width", widths), "mm", "plate width")
    draft.add([plate("flange plate", width, thickness, length, 2)])
    girder = _Plated(bare, seams, fy, thickness, width)
    shear = beam.member.greatest_shear(beam.weight(girder))
    flow = step("q", shear * girder.plate_share / 2, "N/mm", "shear flow on one seam")
    seams.space(draft, width, flow)
    draft.add([seams.part(length)])
    draft.check(_checks(beam, girder, cuts, start, length, flow))
    beam.describe(draft, girder)
