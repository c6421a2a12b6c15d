"""A bolted or riveted lap, or a butt with one or two covers."""

from collections.abc import Iterator

import numpy as np

from optisteel.codes import common
from optisteel.core.cases import in_every_case
from optisteel.core.check import Check
from optisteel.core.part import Part, plate, total_mass
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, Kg, Mm, Newton, Num
from optisteel.elements import senses
from optisteel.elements.fasteners import Fastener, Ply, stock_diameters
from optisteel.elements.joints.group import MOST_ROWS, Group
from optisteel.elements.joints.job import PATTERNS
from optisteel.elements.joints.joint import COMPRESSION, TENSION, Joint, Mode, Plate
from optisteel.elements.joints.pattern import Pattern, least_rows
from optisteel.search.domains import Named, Steps, Stock
from optisteel.search.space import Draft


class _Fastened:
    """`cover` is the thickness of one cover, and zero in a lap."""

    def __init__(self, joint: Joint, group: Group, cover: Mm) -> None:
        self.joint, self.group, self.cover = joint, group, cover
        self.fastener, self.pattern = group.fastener, group.pattern
        self.grip = joint.thicker + (joint.covers * cover if joint.covers else joint.thinner)

    def loaded(self) -> list[tuple[Plate, Num]]:
        """Each plate, with the number of short rows that the force in it meets first."""
        joint, pattern, plates = self.joint, self.pattern, self.joint.plates
        if joint.covers:
            return [
                *((each, pattern.outer_rise) for each in plates),
                (joint.cover(self.cover), pattern.inner_rise),
            ]
        if len(plates) == 1 and pattern.name != "staggered":
            return [(plates[0], pattern.outer_rise)]
        other = plates[1] if len(plates) > 1 else plates[0]._replace(name="other plate")
        return [(plates[0], pattern.outer_rise), (other, pattern.inner_rise)]

    def lap(self, pitch: Mm, end: Mm) -> Mm:
        return plain(2 * end + (self.pattern.rows - 1) * pitch)

    def parts(self, pitch: Mm, end: Mm) -> Iterator[Part]:
        joint, count, lap = self.joint, self.pattern.count, self.lap(pitch, end)
        width = joint.job.width
        if not joint.covers:
            yield plate("overlap", width, joint.thinner, lap, 1)
            yield self.fastener.part("joint", self.grip, count)
            return
        yield plate("cover", width, plain(self.cover), 2 * lap, joint.covers)
        if joint.pack:
            yield plate("pack", width, joint.pack, lap, 1)
        if joint.covers == 1 and joint.thinner < joint.thicker:
            yield self.fastener.part("thicker plate", self.grip, count)
            yield self.fastener.part("thinner plate", joint.thinner + self.cover, count)
        else:
            yield self.fastener.part("joint", self.grip, 2 * count)

    def least_mass(self, draft: Draft) -> Kg:
        """Infinite where the fasteners at their best, or a plate across its first row, are too weak."""
        joint, group = self.joint, self.group
        ends = group.ends()
        best = self.pattern.count * self._value(draft.most("end_distance", ends), None, 0.0)
        strong = in_every_case(best >= joint.needed)
        for each, rise in self.loaded() if joint.has_tension else ():
            gross = joint.width * each.thickness
            net = gross - (group.per_row - rise) * group.hole * each.thickness
            best = joint.code.plates.tension_strength(gross, net, each.fy, joint.steel.fu)
            strong = strong & in_every_case(best >= joint.only_in(TENSION, joint.needed))
        shortest = self.parts(draft.least("pitch", group.pitches()), draft.least("end_distance", ends))
        return np.where(strong, total_mass(shortest), np.inf)

    def _value(self, end: Mm, pitch: Mm | None, length: Mm) -> Newton:
        joint = self.joint
        plates = [*joint.plates, joint.cover(self.cover)] if joint.covers else joint.plates
        plies = [Ply(each.thickness, end, each.fy) for each in plates]
        grip = step("lg", self.grip, "mm", "grip")
        pack = step("tpk", joint.pack, "mm", "thickness of the pack")
        return self.fastener.shear_value(grip, plies, pitch, length, max(joint.covers, 1), pack)

    def value(self) -> Newton:
        group, rows = self.group, self.pattern.rows
        length = step("lj", (step("r", rows, "", "rows") - 1) * group.pitch, "mm", "first row to last")
        value = self._value(group.end, group.nearest, length)
        return value if np.all(rows > 1) else np.where(rows > 1, value, self._value(group.end, None, 0.0))

    def limits(self) -> Iterator[Check]:
        joint, pattern, noun = self.joint, self.pattern, self.fastener.noun
        grip, most = step("lg", self.grip, "mm", "grip"), common.GREATEST_GRIP * self.fastener.diameter
        yield joint.code.limit("grip", "grip", f"{noun.capitalize()} grip", grip, most)
        if pattern.is_offset:
            title, rows = f"A {pattern.name} pattern has enough", least_rows(pattern.name, not joint.covers)
            yield Check("pattern-rows", "fit", f"{title} rows", rows, pattern.rows)
            yield Check("pattern-width", "fit", f"{title} {noun}s in a row", 2, pattern.per_row)
        else:
            title = f"At least two {noun}s"
            yield Check("two-fasteners", "fit", title, 2, pattern.count, habit_of=("rows", "per_row"))

    def strengths(self) -> Iterator[Mode]:
        joint, group = self.joint, self.group
        slips = self.fastener.type.slip_factor is not None
        rule, modes = ("slip", "slip, shear") if slips else ("fastener", "shear")
        title = f"{self.fastener.noun.capitalize()}s in {modes} and bearing"
        yield Mode("fasteners", rule, title, group.count * self.value())
        if joint.has_compression:
            yield from (joint.solid_mode(each, joint.width, COMPRESSION) for each in joint.plates)
            if joint.covers:
                free = step("L", np.maximum(2 * group.end, group.pitch), "mm", "free length of a cover")
                yield joint.cover_buckling(self.cover, joint.width, free)
        for each, rise in self.loaded() if joint.has_tension else ():
            name, strength = each.name.capitalize(), group.tension_strength(each, rise)
            yield Mode(f"{each.id}-tension", "joint-net-section", f"{name} in tension", strength, TENSION)
            strength = group.block_strength(each, rise)
            yield Mode(f"{each.id}-block-shear", "block-shear", f"{name} in block shear", strength, TENSION)

    def facts(self) -> dict[str, Num]:
        group = self.group
        facts = {
            "fasteners": self.pattern.count,
            "fastener_value_kN": senses.rated(self.joint.loading, self.value()) / KN,
            "hole_mm": self.joint.code.fasteners.hole(self.fastener.diameter),
            "edge_distance_mm": group.side,
            "lap_length_mm": self.lap(group.pitch, group.end),
        }
        if self.joint.has_tension:
            facts["net_area_mm2"] = group.net_area(*self.loaded()[0])[0]
        return facts


def _diameters(joint: Joint) -> Stock:
    return stock_diameters(joint, lambda each: 2 * plain(each.least_edge) <= joint.job.width)


def fastened(joint: Joint, name: str, draft: Draft) -> None:
    # Each pattern has its own space. As an optional choice, not a label, `check` can go without it.
    only = Named(np.array([PATTERNS.index(name)]), PATTERNS, np.zeros(len(PATTERNS)), ", ".join(PATTERNS))
    draft.choose("pattern", only, optional=True)
    fastener = Fastener(joint, draft.choose("diameter", lambda: _diameters(joint)))
    most = 1 + (joint.width - 2 * fastener.least_edge) / common.least_pitch(fastener.diameter)
    per_row = draft.choose("per_row", Steps(1 + (name != "chain"), most, 1, "as many as fit", tuned=False))
    cover = joint.choose_cover(draft) if joint.covers else 0.0
    group = Group(
        joint, fastener, per_row, np.minimum(joint.thinner, plain(cover) if joint.covers else np.inf)
    )
    group.gauge = step("g", draft.derive("gauge", group.usual_gauge()), "mm", "gauge")
    draft.check(group.row_checks())

    is_lap = not joint.covers
    rows = draft.choose(
        "rows", Steps(least_rows(name, is_lap), MOST_ROWS, 1, f"up to {MOST_ROWS}", tuned=False)
    )
    group.pattern = Pattern(name, is_lap, rows, per_row)
    design = _Fastened(joint, group, cover)
    draft.check(design.limits())
    draft.at_least(lambda: design.least_mass(draft))

    group.choose_spacing(draft)
    draft.add(design.parts(group.pitch, group.end))
    draft.check(group.spacing_checks())
    joint.conclude(draft, design.strengths)
    draft.describe(design.facts)
    draft.remark(joint.pack_remark)
