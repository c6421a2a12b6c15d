"""Welded joints: a lap or covers with fillets, and the butt weld."""

from collections.abc import Iterator

import numpy as np

from optisteel.codes import common
from optisteel.codes.protocol import Areas
from optisteel.codes.welds import END_FILLET_THROAT
from optisteel.core.cases import greatest, in_every_case
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate, total_mass
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm, Newton
from optisteel.elements.joints.joint import TENSION, Joint, Mode, Plate, least
from optisteel.elements.joints.pack import WeldedPack
from optisteel.elements.welds import Fillet
from optisteel.search.space import Draft

# Plate left clear beyond the toe of a side fillet, so that its edge does not melt away.
_LEDGE = 5
_ROOT_GAP = 2.0
_CAP_HEIGHT = 1.5
_THICKEST_SINGLE_V = 12


def _choose_fillet(draft: Draft, joint: Joint, lapping: Mm) -> Fillet:
    """Along the edges of a part `lapping` thick, which lies on either plate."""
    thinner, thicker = np.minimum(lapping, joint.thinner), np.maximum(lapping, joint.thicker)
    edge_allows = common.greatest_edge_weld(lapping)
    # The thicker plate sets the least size, and the thinner the greatest.
    smallest = joint.code.welds.least_size(thicker, np.minimum(lapping, joint.thicker))
    fillet = Fillet.chosen(draft, joint, smallest, np.minimum(thinner, edge_allows))

    def checks() -> Iterator[Check]:
        yield from fillet.size_checks("joint", lapping, joint.thicker, np.minimum(thinner, edge_allows))
        if joint.code.has("joint-end-fillet"):
            needed, throat = END_FILLET_THROAT * lapping, common.THROAT * fillet.size
            check = joint.code.limit(
                "end-throat", "joint-end-fillet", "Throat of an end fillet", needed, throat
            )
            yield check._replace(habit_of=("weld",))

    draft.check(checks())
    return fillet


def _length_checks(joint: Joint, fillet: Fillet, thinner: Mm, lap: Mm, run: Mm) -> Iterator[Check]:
    code = joint.code
    yield code.limit("lap-length", "joint-lap", "Least lap", code.welds.least_lap(thinner), lap)
    yield code.limit("weld-length", "joint-weld-length", "Least length of a fillet", 4 * fillet.size, run)


def welded_lap(joint: Joint, draft: Draft) -> None:
    """A fillet across the end of each plate. Their sides are flush, so they take none."""
    fillet = _choose_fillet(draft, joint, step("t", joint.thinner, "mm", "thickness of the plate"))
    shortest = joint.code.welds.least_lap(joint.thinner)
    laps = joint.steps(shortest, shortest, "the least that the rules allow")
    lap = step("L", draft.choose("lap_length", laps, optional=True), "mm", "lap")
    width = joint.job.width
    draft.add([plate("overlap", width, joint.thinner, plain(lap), 1), fillet.part("end", width, 2)])
    run = step("Lw", joint.width - 2 * fillet.size, "mm", "effective length of one fillet")
    draft.check(_length_checks(joint, fillet, joint.thinner, lap, run))

    def strengths() -> Iterator[Mode]:
        yield Mode("weld", "weld", "End fillets", 2 * run * fillet.strength)
        for each in joint.plates:
            yield from joint.solid_modes(each)

    joint.conclude(draft, strengths)
    draft.describe(lambda: {"effective_weld_mm": run})


class _Covers:
    """Each is welded to each plate in one run: along a side, across its end and back along the other side."""

    def __init__(
        self, joint: Joint, thickness: Mm, fillet: Fillet, width: Mm, pack: WeldedPack | None
    ) -> None:
        self.pack = pack
        self.joint, self.thickness, self.fillet, self.width = joint, thickness, fillet, width

    def parts(self, lap: Mm) -> Iterator[Part]:
        covers, width, lap = self.joint.covers, plain(self.width), plain(lap)
        yield plate("cover", width, plain(self.thickness), 2 * lap, covers)
        yield self.fillet.part("cover", width + 2 * lap, 2 * covers - bool(self.pack))
        if self.pack:
            yield from self.pack.parts(width, lap)

    def run(self, lap: Mm) -> Mm:
        return step("Lw", self.width + 2 * lap - 2 * self.fillet.size, "mm", "effective length of one run")

    def least_mass(self, shortest: Mm) -> Kg:
        joint = self.joint
        lap = (greatest(joint.needed / (joint.covers * self.fillet.strength)) - self.run(0.0)) / 2
        cover = joint.cover(self.thickness)
        solid = joint.by_sense(lambda sense: joint.solid_strength(cover, self.width, sense))
        strong = in_every_case(solid >= joint.needed)
        return np.where(strong, total_mass(self.parts(np.maximum(lap, shortest))), np.inf)

    def _block_strength(self, base: Plate, lap: Mm) -> Newton:
        """Of the plate, torn along the welds: round the cover, or along one side and out to the far edge."""
        joint = self.joint

        def block(faces: int, across: Mm) -> Newton:
            shear = step("Av", faces * lap * base.thickness, "mm2", "shear area of the block")
            tension = step("At", across * base.thickness, "mm2", "tension area of the block")
            areas = Areas(shear, shear), Areas(tension, tension)
            return joint.code.plates.block_shear_strength(*areas, base.fy, joint.steel.fu)

        return np.minimum(block(2, self.width), block(1, (joint.width + self.width) / 2))

    def strengths(self, lap: Mm) -> Iterator[Mode]:
        joint, fillet = self.joint, self.fillet
        run = self.pack.useful_length(self.run(lap), lap) if self.pack else self.run(lap)
        capacity = joint.covers * run * fillet.strength_along(lap)
        yield Mode("weld", "weld", "Fillets on one plate", capacity)
        for base in joint.plates:
            yield from joint.solid_modes(base)
            if joint.has_tension:
                title, strength = f"{base.name.capitalize()} in block shear", self._block_strength(base, lap)
                yield Mode(f"{base.id}-block-shear", "block-shear", title, strength, TENSION)
        if joint.has_tension:
            yield joint.solid_mode(joint.cover(self.thickness), self.width, TENSION)
        if joint.has_compression:
            # A plate held along both sides buckles as a strut half as long as it is wide.
            free = step("KL", np.minimum(2 * lap, self.width / 2), "mm", "effective length of a cover")
            yield joint.cover_buckling(self.thickness, self.width, free)


def welded_covers(joint: Joint, draft: Draft) -> None:
    thickness = joint.choose_cover(draft)
    fillet = _choose_fillet(draft, joint, thickness)
    ledge = fillet.size + _LEDGE
    pack = WeldedPack(joint, fillet, ledge) if joint.pack else None
    ledges = 2 * (ledge + pack.spread if pack else ledge)
    widths = joint.steps(joint.width / 2, joint.width - ledges, "from half the plate to the widest that fits")
    width = step("bc", draft.choose("cover_width", widths, optional=True), "mm", "width of a cover")
    title = "Room for the side fillets on the plate"
    draft.check([buildable("weld-room", title, width + ledges, joint.width)])

    covers, thinner = _Covers(joint, thickness, fillet, width, pack), np.minimum(thickness, joint.thinner)
    longest = max(2 * joint.job.width, 500)
    laps = joint.steps(joint.code.welds.least_lap(thinner), longest, f"from the least to {longest:g} mm")
    draft.at_least(lambda: covers.least_mass(draft.least("lap_length", laps)))
    lap = step("L", draft.choose("lap_length", laps, optional=True), "mm", "lap on each plate")
    draft.add(covers.parts(lap))
    draft.check(_length_checks(joint, fillet, thinner, lap, covers.run(lap)))
    joint.conclude(draft, lambda: covers.strengths(lap))
    draft.describe(lambda: {"effective_weld_mm": covers.run(lap)})
    if pack:
        draft.describe(pack.facts)
        draft.remark(pack.remark)
        draft.remark(joint.pack_remark)


def groove(thickness: float) -> str:
    return "single V" if thickness <= _THICKEST_SINGLE_V else "double V"


def _butt_weld_metal(joint: Joint) -> Part:
    """A 60 degree groove with a root gap, and a parabolic cap over each V."""
    throat, width = joint.thinner, joint.job.width
    vees = 1 if throat <= _THICKEST_SINGLE_V else 2
    opening = 2 * throat / vees * np.tan(np.radians(30))
    area = (_ROOT_GAP + opening / 2) * throat + vees * 2 / 3 * _CAP_HEIGHT * (_ROOT_GAP + opening)
    return Part("butt weld", "weld", ("{:g} " + groove(throat), throat), width, 1, area * width)


def butt_weld(joint: Joint, draft: Draft) -> None:
    """Full penetration over the whole width, so there is nothing to choose."""
    draft.add([_butt_weld_metal(joint)])

    def strengths() -> Iterator[Mode]:
        plates = joint.plates
        stress = joint.code.welds.butt_stress(least(each.fy for each in plates), joint.job.site)
        throat = step("te", plates[0].thickness, "mm", "throat: the thinner plate, with full penetration")
        length = step("Lw", joint.width, "mm", "effective length: the whole width, with run-off plates")
        area = step("Aw", length * throat, "mm2", "effective area of the weld")
        strength = step("Pw", area * stress * joint.loading.fastening_factor, "N", "strength of the weld")
        yield Mode("weld", "joint-butt-weld", "Butt weld", strength)
        for each in plates:
            yield from joint.solid_modes(each)

    joint.conclude(draft, strengths)
    draft.describe(lambda: {"throat_mm": joint.thinner, "root_gap_mm": _ROOT_GAP})
