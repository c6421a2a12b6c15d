"""The bracket plate: a rectangular cantilever, with the load on its top edge."""

from collections.abc import Iterator

import numpy as np

from optisteel.codes.common import E
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, plate
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import Mm, MPa, Newton, Num
from optisteel.elements.brackets.bracket import Bracket
from optisteel.elements.plates import Holes, bending_with_shear, net_modulus
from optisteel.search.space import Draft

# The plate runs at least this far past the load.
LEAST_OVERHANG = 25.0
# Of a cantilever that is free at its tip, is loaded on top, and stands on a support that may turn.
_LENGTH_FACTOR = 2.5
# sqrt(E Iy G It) / (E Z t^2) of a thin rectangle, with G = E / 2.6.
_RECTANGLE = 0.62
_NO_HOLES = Holes()


def _free_edge_stress(bracket: Bracket, thickness: Mm, depth: Mm, arm: Mm) -> MPa:
    """A stub buckles locally under the load, which a length of half its depth covers."""
    length = step("LLT", _LENGTH_FACTOR * np.maximum(arm, depth / 2), "mm", "effective length")
    critical = step("fcr", thickness**2 * _RECTANGLE * PI * E / (length * depth), "MPa", "critical stress")
    return bracket.rules.unrestrained_bending_stress(critical, bracket.steel.fy(thickness))


def least_depth(bracket: Bracket, thickness: Mm) -> Mm:
    """For bending under the whole eccentricity."""
    stress = plain(bracket.code.plates.bending_stress(bracket.steel.fy(thickness)))
    return np.sqrt(6 * bracket.strength_needed * bracket.job.eccentricity / (plain(thickness) * stress))


def may_stand(bracket: Bracket, thickness: Mm, depth: Mm) -> Num:
    """False where the free edge buckles, with an arm of the eccentricity or more."""
    arm = bracket.job.eccentricity
    strength = _free_edge_stress(bracket, thickness, depth, arm) * thickness * depth**2 / 6
    return plain(strength) >= bracket.strength_needed * arm


def least_length(draft: Draft, bracket: Bracket, behind: Mm) -> Mm:
    """Of a plate that starts at least this far behind the datum."""
    return draft.fixed_or("plate_length", behind + bracket.job.eccentricity + LEAST_OVERHANG)


class Plate:
    """Runs from `start`, measured from the eccentricity's datum, past both `covers` and the load."""

    def __init__(
        self, draft: Draft, bracket: Bracket, thickness: Mm, depth: Mm, start: Mm, covers: Mm, load: Newton
    ) -> None:
        self._bracket, self._covers = bracket, covers
        self.thickness, self.depth = thickness, depth
        self._fy = bracket.steel.fy(thickness)
        self._bearing = thickness * bracket.code.plates.bearing_stress(self._fy)
        seat = greatest(plain(load)) / plain(self._bearing) / bracket.job.max_utilisation
        overhang, load_line = np.fmax(seat / 2, LEAST_OVERHANG), bracket.job.eccentricity
        self.start = step("x0", start, "mm", "back edge of the plate from the datum")
        usual = bracket.rounded_up(np.maximum(load_line + overhang, plain(covers)) - plain(start))
        self.length = step("Lp", draft.derive("plate_length", usual), "mm", "length of the plate")

    @property
    def seat(self) -> Mm:
        """As much of the top edge as can be centred on the load."""
        behind = self._bracket.eccentricity - self.start
        return step("b1", 2 * np.minimum(behind, self.length - behind), "mm", "bearing length of the load")

    def part(self) -> Part:
        return plate("bracket plate", plain(self.depth), plain(self.thickness), plain(self.length), 1)

    def length_check(self) -> Check:
        reach = np.maximum(self._bracket.eccentricity + LEAST_OVERHANG, self._covers) - self.start
        return buildable("plate-length", "The plate runs past the load and the group", reach, self.length)

    def checks(self, load: Newton, arm: Mm, shear: Newton, holes: Holes = _NO_HOLES) -> Iterator[Check]:
        code, thickness, depth, fy = self._bracket.code, self.thickness, self.depth, self._fy
        moment = step("M", load * arm, "Nmm", "moment on the plate")
        modulus = net_modulus(thickness, depth, holes)
        bending = step("Md", modulus * code.plates.bending_stress(fy), "Nmm", "bending strength")
        yield code.strength("plate-bending", "plate-bending", "Plate in bending", moment, bending, "Nmm")
        net = thickness * (depth - holes.number * holes.size)
        shearing = code.plates.shear_strength(thickness * depth, net, fy, self._bracket.steel.fu)
        yield code.strength("plate-shear", "plate-shear", "Plate in shear", shear, shearing)
        together = bending_with_shear(moment, bending, shear, shearing)
        title = "Plate in bending and shear together"
        yield code.strength("plate-combined", "bracket-combined", title, together, 1, "")
        buckling = _free_edge_stress(self._bracket, thickness, depth, arm) * thickness * depth**2 / 6
        title = "Stability of the plate's free edge"
        yield code.strength("plate-free-edge", "bracket-free-edge", title, moment, buckling, "Nmm")
        title = "Bearing of the load on the plate"
        yield code.strength("plate-bearing", "bracket-bearing", title, load, self.seat * self._bearing)

    def facts(self) -> dict[str, Num]:
        return {"depth_mm": self.depth, "plate_start_mm": self.start, "bearing_length_mm": self.seat}
