"""A slab on one or two tiers of beams, cased in concrete.

The top tier runs along the plate's length and is as wide as the plate. The bottom tier crosses it, and is
as wide as the top tier is long.
"""

from collections.abc import Iterator

import numpy as np

from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.rounding import rounded_up
from optisteel.core.trace import plain, step
from optisteel.core.units import METRE, Kg, Mm, Num
from optisteel.elements.bases import column_weld, slab
from optisteel.elements.bases.anchors import choose_bolt, room_for_nut
from optisteel.elements.bases.base import Base
from optisteel.elements.bases.plate import Bend, Plate
from optisteel.elements.bases.tier import LEAST_GAP, Tier, least_top_mass
from optisteel.elements.fasteners import Fastener
from optisteel.search.domains import Steps, Stock
from optisteel.search.space import Draft

BOLTS = 4
_LONGER, _WIDER = 200, 300
_MOST_BEAMS = 6
# Of a bolt's grip, for the flange of any top beam.
_FLANGE_ALLOWANCE = 40
# Of the side of a square with the area needed.
_TOP_LENGTHS = np.array([0.6, 0.7, 0.8, 0.9, 1.0, 1.1])


def _needed_area(base: Base) -> Num:
    return greatest(plain(base.soil_area)) / base.job.max_utilisation


def _cut_length(draft: Draft, key: str, least: Mm) -> Mm:
    """A design key in metres."""
    metres = draft.derive(key, np.minimum(rounded_up(least, 50) / METRE, 200))
    return step(f"L{key[0]}", metres * METRE, "mm", f"length of the {key.partition('_')[0]} beams")


def _top_lengths(base: Base) -> Stock:
    lengths = np.maximum(_TOP_LENGTHS * np.sqrt(_needed_area(base)), base.column.depth + 2 * _LONGER)
    metres = np.minimum(rounded_up(lengths, 50) / METRE, 200)
    given = base.job.design.top_length
    about = "six lengths, 0.6 to 1.1 of the side of a square footing"
    return Stock(np.unique(metres) if given is None else np.array([given]), about, tuned=True)


def _soil_check(base: Base, length: Mm, width: Mm) -> Check:
    needed, given = base.reduced(base.soil_area), base.reduced(length * width)
    return base.code.strength("soil", "grillage-soil", "Area on the soil", needed, given, "mm2")


def _narrowest_flange(base: Base) -> float:
    return float(plain(base.pools["top_section"].every.width).min())


def _bends(base: Base, plate: Plate, beams: Num) -> Iterator[Bend]:
    pressure = step("w", base.load / (plate.length * plate.width), "MPa", "mean pressure under the plate")
    yield from slab.uniform_bends(base, plate, pressure)
    # The webs are taken as far out as any flange could put them, so that the section is a later choice.
    webs = plate.width - np.minimum(_narrowest_flange(base), 125)
    reach = step(
        "yb",
        np.maximum(webs - base.column.width * base.column.stiff_share, 0) / 2,
        "mm",
        "outer web beyond the column",
    )
    pitch = webs / (beams - 1)
    outside = step("k", np.ceil(plain(reach / pitch)), "", "webs beyond the column on one side")
    levers = outside * reach - pitch * outside * (outside - 1) / 2
    yield Bend("plate-beams", "Plate carried on the beams' webs", base.load / beams * levers / plate.length)


def _bolt_checks(base: Base, plate: Plate, bolt: Fastener) -> Iterator[Check]:
    projection = np.maximum(plate.length - base.column.depth, plate.width - base.column.width) / 2
    needed = bolt.usual_edge + room_for_nut(base, bolt)
    yield buildable("anchor-room", "Room for a bolt at each corner of the plate", needed, projection)


def _top_checks(base: Base, tier: Tier, plate: Plate, bolt: Fastener, tiers: int) -> Iterator[Check]:
    section = tier.beam.section
    yield from tier.checks(is_on_soil=tiers == 1)
    yield tier.crippling_check(tier.beam.bearing(plate.length))
    needed = section.root_end + bolt.clearance + bolt.usual_edge
    yield buildable("flange-room", "Room for a bolt on a top beam's flange", needed, section.outstand)


def _bottom_tier(draft: Draft, base: Base, plate: Plate, top: Tier) -> None:
    top_length = top.length
    length = _cut_length(
        draft, "bottom_length", np.maximum(_needed_area(base) / plain(top_length), plain(plate.width))
    )
    draft.check([_soil_check(base, top_length, length)])
    section = base.pools["bottom_section"].choose(draft, optional=True)
    tier = Tier(base, "bottom", section, length, plate.width, top_length)
    # At each crossing the two beams are taken to bear on a line.
    bearing, above = top.count * tier.beam.bearing(0), top.count * top.beam.bearing(0)
    fewest = tier.fewest(np.minimum(bearing, above))
    tier.count = step("nb", draft.derive("bottom_beams", fewest), "", "bottom beams")
    draft.add(tier.parts())
    draft.check(tier.checks(is_on_soil=True))
    title = "Top tier, web crippling on the bottom beams"
    crossing = base.code.strength("top-crossing", "grillage-crippling", title, base.load, tier.count * above)
    draft.check([tier.crippling_check(bearing), crossing])
    draft.describe(lambda: {"bottom_pitch_mm": tier.pitch, "width_mm": length})


def _least_bottom(draft: Draft, base: Base, width: Mm, top_length: Mm, top_beams: Num) -> Kg:
    """Every section is tried on the few distinct sizes that the candidates have."""
    cells = np.broadcast_arrays(width, top_length, top_beams)
    keys = (cells[0] * 1e7 + cells[1]) * 128 + cells[2]
    _, first, inverse = np.unique(keys, return_index=True, return_inverse=True)
    width, top_length, top_beams = (each.ravel()[first, None] for each in cells)
    length = _cut_length(draft, "bottom_length", np.maximum(_needed_area(base) / top_length, width))
    tier = Tier(base, "bottom", base.pools["bottom_section"].every, length, width, top_length)
    tier.count = draft.fixed_or("bottom_beams", tier.fewest(top_beams * tier.beam.bearing(0)))
    fits = tier.count * (tier.beam.section.width + LEAST_GAP) - LEAST_GAP <= top_length + 1e-5
    masses = np.where(fits, sum(part.mass for part in tier.parts()), np.inf)
    return masses.min(axis=-1)[inverse].reshape(keys.shape)


def grillage(tiers: int, draft: Draft, base: Base) -> None:
    column = base.column
    draft.show("tiers", tiers)
    bolt = choose_bolt(draft, base, is_nominal=True)
    draft.choose("anchors", Stock(np.array([float(BOLTS)]), f"{BOLTS}, to the outer top beams"))
    if tiers == 2:
        metres = draft.choose("top_length", lambda: _top_lengths(base), optional=True)
        length = step("Lt", metres * METRE, "mm", "length of the top beams")
    counts = Steps(2, _MOST_BEAMS, 1, f"2 to {_MOST_BEAMS}")
    beams = step("nt", draft.choose("top_beams", counts, optional=True), "", "top beams")
    widest, longest = column.width + 2 * _WIDER * (3 - tiers), column.depth + 2 * _LONGER
    covers, floor = column.depth + 2 * base.weld_room, slab.flange_floor(base)

    def least_top(length: Mm) -> Kg:
        return least_top_mass(base, beams, length, draft.fixed_or("plate_length", longest))

    shortest = length if tiers == 2 else _needed_area(base) / draft.fixed_or("plate_width", widest)
    draft.at_least(lambda: least_top(np.maximum(draft.fixed_or("top_length", shortest / METRE) * METRE, 1)))
    about = f"from the column's width to {(widest - column.width) / 2:g} mm beyond each side"
    plate = Plate(draft, base, column.width + 2 * base.weld_room, widest, about)
    if tiers == 1:
        length = _cut_length(
            draft, "top_length", np.maximum(_needed_area(base) / plain(plate.width), longest)
        )
        draft.check([_soil_check(base, length, plate.width)])
    flanges = beams * (_narrowest_flange(base) + LEAST_GAP) - LEAST_GAP
    draft.at_least(lambda: np.where(flanges <= plate.width + 1e-5, least_top(length), np.inf))

    def least_bottom() -> Kg:
        return _least_bottom(draft, base, plate.width, length, beams) if tiers == 2 else 0.0

    draft.at_least(
        lambda: least_top(length) + least_bottom() + plate.least_mass(covers, floor, on_concrete=False)
    )
    about = f"from the column's depth to {_LONGER} mm beyond each flange"
    plate.choose_length(covers, longest, about, on_concrete=False)
    draft.check(_bolt_checks(base, plate, bolt))

    def least_beams() -> Kg:
        return least_top_mass(base, beams, length, plate.length) + least_bottom()

    plate.choose_thickness(
        lambda: _bends(base, plate, beams),
        lambda thickness: least_beams() + column_weld.least_mass(draft, base, thickness),
        floor,
    )
    draft.check(slab.flange_checks(base, plate))
    column_weld.weld_column(draft, base, plate.thickness)
    draft.add([bolt.part("plate", plate.thickness + _FLANGE_ALLOWANCE, BOLTS)])
    draft.at_least(least_beams)

    section = base.pools["top_section"].choose(draft, optional=True)
    top = Tier(base, "top", section, length, plate.length, plate.width)
    top.count = beams
    draft.add(top.parts())
    draft.check(_top_checks(base, top, plate, bolt, tiers))
    draft.at_least(least_bottom)
    draft.describe(
        lambda: {"top_pitch_mm": top.pitch, "edge_distance_mm": bolt.usual_edge, "depth_mm": length}
    )
    if tiers == 2:
        _bottom_tier(draft, base, plate, top)
