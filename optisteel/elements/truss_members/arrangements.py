"""The arrangements of a strut or tie, and the spaces that a job makes of each."""

from collections.abc import Callable
from functools import partial

import numpy as np

from optisteel.core.units import STEEL_KG_PER_MM3
from optisteel.elements.context import stock
from optisteel.elements.kind import Contradicted
from optisteel.elements.rolled import Rolled
from optisteel.elements.section_pool import SectionPool, equal_angles
from optisteel.elements.truss_members import angles, shapes
from optisteel.elements.truss_members.bar import Bar
from optisteel.elements.truss_members.body import Lapped
from optisteel.elements.truss_members.domains import Run
from optisteel.elements.truss_members.fastened import FastenedEnd
from optisteel.elements.truss_members.job import LEGS, MemberJob, TieShop, flat_name, flat_size
from optisteel.elements.truss_members.lugged import LuggedEnd, lug_rows
from optisteel.elements.truss_members.member import Member
from optisteel.elements.truss_members.rod import rod
from optisteel.elements.truss_members.welded import WeldedEnd
from optisteel.search.domains import Named
from optisteel.search.space import Draft, Space

ANGLES: dict[str, type[angles.Angles]] = {
    "angle": angles.SingleAngle,
    "angles-opposite": angles.OppositeAngles,
    "angles-same-side": angles.SameSideAngles,
    "angles-starred": angles.StarredAngles,
    "four-angles": angles.FourAngles,
}
_ONE_PIECE: dict[str, tuple[str, Callable[[Member, Rolled], Lapped]]] = {
    "channel": ("channel", shapes.Channel),
    "rolled": ("i", shapes.ISection),
    "hollow": ("tube", shapes.Tube),
}
STRUT_ARRANGEMENTS = (*ANGLES, *_ONE_PIECE)
TIE_ARRANGEMENTS = (*STRUT_ARRANGEMENTS, "flat", "rod")

_TAKE_LUGS = ("angle", "angles-opposite", "channel")
# Mills roll flats between these proportions of width to thickness.
_FLAT_PROPORTIONS = (1.5, 25)
_SCREENED = ("connected_leg", "diameter", "lines", "lug", "fasteners", "weld")

# Chooses the cross-section.
Chooser = Callable[[Draft], Lapped]
End = type[FastenedEnd] | type[WeldedEnd]


def spaces(job: MemberJob, arrangement: str) -> list[Space]:
    member, labels = Member(job), {"arrangement": arrangement}
    fixed = job.design.given()
    if arrangement in ("flat", "rod") and job.series and arrangement not in (job.arrangements or ()):
        raise Contradicted("it is in no series; name it under arrangements")
    if arrangement == "rod":
        return [Space(labels, partial(rod, member), fixed, job.max_utilisation, ("rod_diameter",))]
    if job.design.connected_leg is not None:
        fixed["connected_leg"] = LEGS.index(job.design.connected_leg)
    if job.design.lug is not None:
        fixed["lug"] = member.catalogue.locate(job.design.lug)[1]
    choose = _chooser(member, arrangement)
    return [
        Space(labels, partial(_model, choose, end), fixed, job.max_utilisation, ("section",), _SCREENED)
        for end in _ends(member, arrangement)
    ]


def _model(choose: Chooser, end: End, draft: Draft) -> None:
    body = choose(draft)
    bar = Bar(draft, body)
    bar.begin()
    end(bar, body).design()


def _ends(member: Member, arrangement: str) -> list[End]:
    job = member.job
    if member.is_welded or arrangement == "hollow":
        return [WeldedEnd]
    wanted = job.shop.lugs or job.design.lug is not None
    if wanted and arrangement in _TAKE_LUGS and "angle" in member.catalogue.tables and len(lug_rows(member)):
        return [FastenedEnd, LuggedEnd]
    return [FastenedEnd]


def _chooser(member: Member, arrangement: str) -> Chooser:
    if arrangement == "flat":
        return _flats(member)
    shape = "angle" if arrangement in ANGLES else _ONE_PIECE[arrangement][0]
    sections = _sections(member, shape, only_equal=arrangement == "angles-starred")
    table = sections.table

    def choose(draft: Draft) -> Lapped:
        section = sections.choose(draft)
        small = "{} is under the least size that [shop] sets for its shape."
        draft.remark(lambda: None if member.is_big_enough(table)[section.row] else small.format(section))
        if arrangement not in ANGLES:
            return _ONE_PIECE[arrangement][1](member, section)
        unequal = table.depth[section.row] != table.width[section.row]
        legs = Run(0, 1 + unequal, "either leg of an unequal angle", names=LEGS)
        leg = draft.choose("connected_leg", legs, optional=not unequal.any())
        return ANGLES[arrangement](member, section, leg == LEGS.index("short"))

    return choose


def _sections(member: Member, shape: str, only_equal: bool) -> SectionPool:
    name = member.job.design.section
    if name is not None and flat_size(name):
        raise Contradicted(f"it is made of rolled sections or tubes, and {name} is not one")
    return equal_angles(member) if only_equal else SectionPool(member, shape)


def _flats(member: Member) -> Chooser:
    shop, name = member.job.shop, member.job.design.section
    assert isinstance(shop, TieShop)
    if name is None:
        narrowest, widest = _FLAT_PROPORTIONS
        sizes = [
            (width, thickness)
            for thickness in stock(shop.flat_thicknesses, shop.min_thickness).tolist()
            for width in sorted(set(shop.flat_widths))
            if narrowest * thickness <= width <= widest * thickness
        ]
    elif (size := flat_size(name)) is None:
        raise Contradicted(f"it is a flat, such as ISF 100x10, and {name} is not one")
    else:
        sizes = [size]
    if not sizes:
        raise Contradicted("shop.flat_widths and shop.flat_thicknesses give no flat that [shop] allows")
    widths, thicknesses = np.array(sizes, dtype=float).T
    masses = widths * thicknesses * STEEL_KG_PER_MM3 * 1000
    names = [flat_name(*size) for size in sizes]
    flats = Named(np.arange(len(sizes)), names, masses, name or f"{len(sizes)} stock flats")

    def choose(draft: Draft) -> Lapped:
        row = draft.choose("section", flats)
        return shapes.Flat(member, widths[row], thicknesses[row])

    return choose
