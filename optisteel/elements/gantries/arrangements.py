"""An I section alone, or with a channel or a plate welded along its top flange."""

from collections.abc import Iterator

import numpy as np

from optisteel.core.check import Check, buildable
from optisteel.core.part import plate
from optisteel.core.trace import plain, step
from optisteel.core.units import STEEL_KG_PER_MM3
from optisteel.elements.flange_plates import (
    choose_seam_weld,
    greatest_on_toe,
)
from optisteel.elements.gantries import checks
from optisteel.elements.gantries.gantry import Gantry
from optisteel.elements.gantries.girder import Cap, Girder, channel_cap, girder_of, plate_cap
from optisteel.elements.rolled import Rolled
from optisteel.elements.section_pool import SectionPool
from optisteel.elements.welds import Fillet
from optisteel.search.domains import Stock
from optisteel.search.space import Draft

_WIDEST_OVERHANG = 150.0


def _choose_section(draft: Draft, gantry: Gantry, pool: SectionPool) -> Rolled:
    section = pool.choose(draft)
    draft.add([section.part("girder", gantry.span, 1)])
    draft.check(checks.section_checks(gantry, section))
    return section


def _check_girder(draft: Draft, gantry: Gantry, section: Rolled, cap: Cap | None) -> Girder:
    girder = girder_of(section, cap, gantry.steel)
    draft.check(checks.stiffness_checks(gantry, girder))
    draft.check(checks.strength_checks(gantry, girder))
    draft.describe(lambda: checks.facts(gantry, girder))
    return girder


def rolled(draft: Draft, gantry: Gantry, pool: SectionPool) -> None:
    _check_girder(draft, gantry, _choose_section(draft, gantry, pool), None)


def top_channel(draft: Draft, gantry: Gantry, pool: SectionPool, channels: SectionPool) -> None:
    section = _choose_section(draft, gantry, pool)
    draft.at_least(
        lambda: np.where(checks.may_bear(gantry, section), channels.least_mass * gantry.span, np.inf)
    )
    channel = channels.choose(draft)
    draft.add([channel.part("top channel", gantry.span, 1)])
    cap = channel_cap(channel)
    draft.check(_wall_checks(gantry, section, cap, channel))
    girder = _check_girder(draft, gantry, section, cap)
    weld = _weld_on(draft, gantry, girder, cap)
    draft.check(_channel_fit(section, channel, weld))


def _channel_fit(section: Rolled, channel: Rolled, weld: Fillet) -> Iterator[Check]:
    inside = plain(channel.depth - 2 * channel.flange)
    yield buildable("channel-fit", "The flange fits inside the channel", section.width, inside)
    title, needed = "The flange and its fillets clear the channel's roots", section.width + 2 * weld.size
    yield buildable("channel-roots", title, needed, plain(channel.web_flat), ("section", "channel"))


def top_plate(draft: Draft, gantry: Gantry, pool: SectionPool) -> None:
    section = _choose_section(draft, gantry, pool)
    draft.at_least(lambda: np.where(checks.may_bear(gantry, section), 0, np.inf))
    plates = Stock(gantry.plate_thicknesses, "stock plates")
    thickness = step("tp", draft.choose("plate_thickness", plates), "mm", "thickness of the plate")
    about = f"from the flange and its fillets to {_WIDEST_OVERHANG:g} mm beyond each toe"
    ledge = draft.fixed_or("weld", gantry.weld_sizes[0])
    slender = thickness * gantry.code.compression.outstand_limit(gantry.steel.fy(thickness), welded=True)
    overhang = np.minimum(slender, _WIDEST_OVERHANG)
    widths = gantry.steps(section.width + 2 * ledge, section.width + 2 * overhang, about)
    draft.at_least(lambda: STEEL_KG_PER_MM3 * gantry.span * thickness * draft.least("plate_width", widths))
    width = step("bp", draft.choose("plate_width", widths), "mm", "width of the plate")
    draft.add([plate("top plate", width, thickness, gantry.span, 1)])
    cap = plate_cap(width, thickness)
    draft.check(_wall_checks(gantry, section, cap, None))
    girder = _check_girder(draft, gantry, section, cap)
    weld = _weld_on(draft, gantry, girder, cap)
    draft.check([buildable("ledge", "Ledge for the fillet", weld.size, (width - section.width) / 2)])


def _wall_checks(gantry: Gantry, section: Rolled, cap: Cap, channel: Rolled | None) -> Iterator[Check]:
    """No part of the cap may be slender."""
    code, fy = gantry.code, gantry.steel.fy(cap.thickest)
    overhang, between = (cap.width - section.width) / 2, section.width
    if channel is None:
        outstand = overhang / cap.thickness
    else:
        outstand, between = plain(channel.width / channel.flange), np.maximum(between, overhang)
    limit, title = (
        code.compression.outstand_limit(fy, channel is None),
        "Outstand of the cap over its thickness",
    )
    yield code.limit("cap-outstand", "effective-area", title, outstand, limit, "")
    limit, title = (
        code.compression.internal_limit(fy, welded=True),
        "Width over thickness of the cap",
    )
    yield code.limit("cap-width", "effective-area", title, between / cap.thickness, limit, "")


def _weld_on(draft: Draft, gantry: Gantry, girder: Girder, cap: Cap) -> Fillet:
    """On the flange's toes, and continuous, since the load repeats."""
    weld = choose_seam_weld(draft, gantry, cap.thickness, girder.section.flange)
    draft.add([weld.part("cap", gantry.span, 2)])
    draft.check(_weld_checks(gantry, girder, cap, weld))
    return weld


def _weld_checks(gantry: Gantry, girder: Girder, cap: Cap, weld: Fillet) -> Iterator[Check]:
    section = girder.section
    yield from weld.size_checks("cap", cap.thickness, section.flange, greatest_on_toe(section))
    first_moment = cap.area * (girder.depth - cap.centroid - girder.centroid)
    flow = checks.actions(gantry, girder).shear * first_moment / (2 * girder.izz)
    flow = step("q", flow, "N/mm", "shear flow on one fillet")
    yield gantry.code.strength("cap-weld", "weld", "Cap weld in shear", flow, weld.strength, "N/mm")
