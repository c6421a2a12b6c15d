"""Fasteners loaded out of their plane: the bracket plate is welded to an end plate, which they hold."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from optisteel.codes import common
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import plate as plate_part
from optisteel.core.trace import plain, step
from optisteel.core.units import KN, STEEL_KG_PER_MM3, Kg, Mm, Newton, Num
from optisteel.elements.brackets import patterns, tension
from optisteel.elements.brackets.bracket import Bracket
from optisteel.elements.brackets.capacity import check_strength, design_load
from optisteel.elements.brackets.patterns import Pattern
from optisteel.elements.brackets.plate import Plate, least_length, may_stand
from optisteel.elements.fasteners import Fastener, Ply
from optisteel.elements.kind import Contradicted
from optisteel.elements.outer_size import outer_size_checks
from optisteel.elements.positive import positive
from optisteel.elements.welds import Fillet
from optisteel.search.space import Draft

# A fastener's pull spreads through the end plate at 60 degrees each way: this width for each mm of span.
_SPREAD = 3.464


class _Rows(NamedTuple):
    """What is known of the fasteners before the plates are chosen."""

    fastener: Fastener
    number: Num
    edge: Mm
    end: Mm
    depth: Mm
    # Tension in a top fastener, for each unit of moment. Under uplift, read bottom for top throughout.
    pull: Num

    def usage(self, load: Newton, bracket: Bracket) -> Num:
        """Of a top fastener, with no prying and no reduction of its shear value."""
        shear = load / self.number / self.fastener.shear_value(0, [])
        pulled = load * bracket.eccentricity * self.pull / self.fastener.tension_value
        return bracket.code.fasteners.interaction(self.fastener.type, shear, pulled)


def fastened(draft: Draft, bracket: Bracket) -> None:
    fastener = bracket.choose_fastener(draft)
    edge = patterns.edge_distance(draft, fastener)
    if positions := bracket.job.design.positions:
        draft.show_list("positions", positions)
        pattern = patterns.listed(positions, 0)
        depth, end = patterns.plate_depth(draft, bracket, pattern.group.depth, edge)
        pull = tension.of_listed(fastener, positions, end, bracket.is_lifted)
        rows = _Rows(fastener, pattern.group.size, edge, end, depth, pull)
        thickness, fillet = _choose_stem(draft, bracket, rows)
    else:
        if bracket.job.design.per_row not in (None, 2):
            raise Contradicted("out of plane design.per_row is 2, one each side; or give design.positions")
        count = patterns.choose_count(draft, "rows")
        pitch = patterns.choose_pitch(draft, bracket, fastener, bracket.backing(np.inf))
        draft.show("per_row", 2)
        depth, end = patterns.plate_depth(draft, bracket, (count - 1) * pitch, edge)
        pull = tension.of_pairs(fastener, count, pitch, end)
        rows = _Rows(fastener, step("n", 2 * count, "", "fasteners"), edge, end, depth, pull)
        thickness, fillet = _choose_stem(draft, bracket, rows)
        gauge = draft.derive("gauge", _closest_gauge(bracket, fastener, thickness / 2 + fillet.size))
        pattern = patterns.grid(count, 2, pitch, gauge)
    _Tee(draft, bracket, rows, pattern, thickness, fillet).detail()


def _closest_gauge(bracket: Bracket, fastener: Fastener, weld_toe: Mm) -> Mm:
    """A wider one only adds to the end plate's width and to its bending."""
    obstacle = np.maximum(weld_toe, bracket.support.flat_from) if bracket.support else weld_toe
    return bracket.rounded_up(
        np.maximum(2 * (obstacle + fastener.clearance), common.least_pitch(fastener.diameter))
    )


def _choose_stem(draft: Draft, bracket: Bracket, rows: _Rows) -> tuple[Mm, Fillet]:
    thinnest = draft.fixed_or("plate_thickness", bracket.plate_thicknesses[0])
    draft.at_least(lambda: _least_mass(draft, bracket, rows, thinnest))
    thickness = bracket.choose_thickness(draft)
    draft.at_least(
        lambda: np.where(
            may_stand(bracket, thickness, rows.depth), _least_mass(draft, bracket, rows, thickness), np.inf
        )
    )
    return thickness, Fillet.chosen(draft, bracket, bracket.code.welds.least_size(0, 0), thickness, True)


def _least_mass(draft: Draft, bracket: Bracket, rows: _Rows, stem: Mm) -> Kg:
    fastener, load = rows.fastener, bracket.needed_by_case
    # The end plate's moment is at least half of the pull times the span, on the widest strip.
    stress = bracket.code.plates.strip_bending_stress(max(bracket.steel.yields))
    thickness = np.sqrt(3 * load * bracket.job.eccentricity * rows.pull / (_SPREAD * stress))
    wings = 2 * (fastener.clearance + rows.edge)
    plates = rows.depth * (stem * least_length(draft, bracket, 0) + thickness * wings)
    fasteners = fastener.part("", thickness + bracket.backing(thickness), rows.number).mass
    return greatest(np.where(rows.usage(load, bracket) <= 1, STEEL_KG_PER_MM3 * plates + fasteners, np.inf))


class _Tee:
    def __init__(
        self, draft: Draft, bracket: Bracket, rows: _Rows, pattern: Pattern, stem: Mm, fillet: Fillet
    ) -> None:
        self._draft, self._bracket, self._rows = draft, bracket, rows
        self._pattern, self._fillet = pattern, fillet
        self._thickness = bracket.choose_thickness(draft, "end_plate_thickness")
        self._fy = bracket.steel.fy(self._thickness)
        self._grip = self._thickness + bracket.backing(self._thickness)
        self._width = bracket.rounded_up(2 * (pattern.outermost + rows.edge))
        self._weld_toe = stem / 2 + fillet.size
        self._load = design_load(
            draft, bracket, lambda: 1 / rows.usage(1, bracket), "weld", "end_plate_thickness"
        )
        self._plate = Plate(draft, bracket, stem, rows.depth, self._thickness, 0, self._load)

    def detail(self) -> None:
        draft, rows, depth = self._draft, self._rows, plain(self._rows.depth)
        draft.add(
            [
                self._plate.part(),
                plate_part("end plate", self._width, plain(self._thickness), depth, 1),
                rows.fastener.part("group", self._grip, plain(rows.number)),
                self._fillet.part("plate", depth, 2),
            ]
        )
        draft.check(self._limits())
        check_strength(draft, self._bracket, self._strengths, self._load)
        reported = self._bracket.reported
        draft.describe(
            lambda: {
                **self._plate.facts(),
                "width_mm": self._width,
                "fastener_force_kN": reported(self._load / rows.number) / KN,
                "fastener_tension_kN": reported(self._pull(self._load)) / KN,
                "prying_kN": reported(self._greatest_prying(self._pull(self._load))[0]) / KN,
            }
        )

    def _limits(self) -> Iterator[Check]:
        bracket, rows, fastener = self._bracket, self._rows, self._rows.fastener
        yield from patterns.spacing_checks(
            bracket, fastener, self._pattern, self._thickness, rows.edge, rows.end
        )
        title = f"Room for the {fastener.noun} beside the weld"
        yield buildable("weld-clearance", title, self._weld_toe + fastener.clearance, self._pattern.innermost)
        yield from self._fillet.size_checks("plate", self._plate.thickness, self._thickness)
        yield self._plate.length_check()
        yield from outer_size_checks(bracket.job, rows.depth, self._width)

    def _pull(self, load: Newton) -> Newton:
        return step("Te", load * self._bracket.eccentricity * self._rows.pull, "N", "pull on a top fastener")

    @property
    def _span(self) -> Mm:
        span = positive(self._pattern.outermost - self._weld_toe)
        return step("lv", span, "mm", "fastener to the weld's toe")

    @property
    def _strip(self) -> Mm:
        """Fasteners that stand side by side, on one wing of the end plate, share one strip."""
        closest, end = self._pattern.closest, positive(self._rows.end)
        between = np.minimum(closest, end + np.minimum(closest / 2, end + self._pattern.group.depth))
        reach = _SPREAD / 2 * self._span
        width = np.minimum(between, reach + np.minimum(reach, end)) / self._pattern.abreast
        return step("be", width, "mm", "width of end plate for a top fastener")

    def _prying(self, pull: Newton, thickness: Mm, edge: Mm) -> tuple[Newton, Mm]:
        rules, kind = self._bracket.rules, self._rows.fastener.type
        lever = rules.prying_lever(kind, positive(edge), thickness, self._fy)
        sizes, loading = (self._span, lever, self._strip, thickness), self._bracket.loading
        if not loading.has_increase:
            return rules.prying_force(kind, pull, *sizes), lever
        # A higher permissible stress does not put off the start of prying, so it takes the whole pull.
        return rules.prying_force(kind, pull * loading.increase_step, *sizes) / loading.increase_step, lever

    def _greatest_prying(self, pull: Newton) -> tuple[Newton, Mm]:
        """A thinner or narrower support prises more than the end plate does."""
        thickness, edge = self._thickness, self._rows.edge
        for ply in patterns.support_plies(self._bracket, self._pattern):
            thickness, edge = np.minimum(thickness, ply.thickness), np.minimum(edge, ply.edge)
        return self._prying(pull, thickness, edge)

    def _strengths(self, load: Newton) -> Iterator[Check]:
        pull = self._pull(load)
        yield from self._fastener_checks(load, pull)
        yield self._end_plate_check(pull)
        yield from self._junction_checks(load, pull)
        yield from self._plate.checks(load, self._bracket.eccentricity, load)

    def _fastener_checks(self, load: Newton, pull: Newton) -> Iterator[Check]:
        bracket, rows, pattern, fastener = self._bracket, self._rows, self._pattern, self._rows.fastener
        shear = step("F", load / rows.number, "N", "shear on each fastener")
        own = Ply(self._thickness, np.minimum(rows.edge, rows.end), self._fy)
        joint = [own, *patterns.support_plies(bracket, pattern)], pattern.closest, pattern.group.depth
        yield from fastener.shear_checks("group", shear, self._grip, *joint)
        total = step("Tb", pull + self._greatest_prying(pull)[0], "N", "tension with prying")
        title = f"Top {fastener.noun} in tension, with prying"
        yield bracket.code.strength("group-tension", "bracket-prying", title, total, fastener.tension_value)
        value = fastener.shear_value(step("lg", self._grip, "mm", "grip"), *joint)
        yield fastener.combined_check("group", shear, value, total)

    def _end_plate_check(self, pull: Newton) -> Check:
        prying, lever = self._prying(pull, self._thickness, self._rows.edge)
        net = np.maximum(self._strip - self._rows.fastener.deducted_hole / self._pattern.abreast, 0)
        at_toe = step(
            "m1", (pull * self._span - prying * lever) / self._strip, "N", "moment a mm at the weld"
        )
        # The support's prying bends the end plate too, but is not relied on to relieve it at the weld.
        prying, lever = self._greatest_prying(pull)
        at_hole = step("m2", prying * lever / net, "N", "moment a mm at the fastener")
        stress = 6 * np.maximum(at_toe, at_hole) / self._thickness**2
        allowed = self._bracket.code.plates.strip_bending_stress(self._fy)
        title = "End plate in bending"
        return self._bracket.code.strength(
            "end-plate-bending", "bracket-end-plate", title, stress, allowed, "MPa"
        )

    def _junction_checks(self, load: Newton, pull: Newton) -> Iterator[Check]:
        """The top fasteners pull on a short length of the welds and of the bracket plate."""
        bracket, code, fillet, stem = self._bracket, self._bracket.code, self._fillet, self._plate.thickness
        length = positive(self._rows.depth - 2 * fillet.size)
        length = step("lw", length, "mm", "effective length of each weld")
        bending = 3 * load * bracket.eccentricity / length**2
        normal = step("qn", np.maximum(bending, pull / self._strip), "N/mm", "normal force on the weld")
        shear = step("qv", load / (2 * length), "N/mm", "shear on the weld")
        force = code.welds.equivalent_force(normal, shear)
        strength = fillet.strength_along(length)
        yield code.strength("weld", "bracket-weld", "Welds to the end plate", force, strength, "N/mm")
        area = self._strip * stem
        strength = code.plates.tension_strength(area, area, bracket.steel.fy(stem), bracket.steel.fu)
        yield code.strength("plate-tension", "plate-tension", "Plate at the top row", 2 * pull, strength)
