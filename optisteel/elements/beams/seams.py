"""The two lines of welds or fasteners that hold each flange plate against the shear flow."""

from collections.abc import Iterator

import numpy as np

from optisteel.codes import common
from optisteel.core.cases import greatest, least
from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Mm2, MPa, Num, Ratio
from optisteel.elements.beams.beam import Beam
from optisteel.elements.flange_plates import (
    SEAMS,
    SeamFasteners,
    choose_seam_weld,
    seam_weld_fit,
)
from optisteel.elements.rolled import Rolled
from optisteel.search.space import Draft


class WeldedSeams:
    """Continuous fillets: on the edges of a plate narrower than the flange, or else on the flange's toes."""

    def __init__(self, draft: Draft, beam: Beam, section: Rolled, thickness: Mm, fy: MPa) -> None:
        self._beam, self._section, self._thickness = beam, section, thickness
        self._weld = choose_seam_weld(draft, beam, thickness, section.flange)
        self.least_width = section.width / 2

    def lines(self, width: Mm) -> Mm:
        return np.minimum(width, self._section.width)

    def kept(self, area: Mm2, thickness: Mm) -> Ratio:
        return 1

    def space(self, draft: Draft, width: Mm, flow: Num) -> None:
        """A continuous weld has no pitch."""

    def anchorage(self, force: Num) -> Mm:
        return force / 2 / plain(least(self._weld.strength)) + plain(self._weld.size)

    def part(self, length: Mm) -> Part:
        return self._weld.part("seam", length, SEAMS)

    def checks(self, width: Mm, flow: Num) -> Iterator[Check]:
        section, weld = self._section, self._weld
        yield from seam_weld_fit(weld, section, self._thickness, width, section.width)
        yield self._beam.code.strength("seam-weld", "weld", "Seam weld in shear", flow, weld.strength, "N/mm")


class FastenedSeams(SeamFasteners):
    """Bolts or rivets at one pitch: the greatest that the code and the greatest shear allow."""

    _pitch: Mm

    def __init__(self, draft: Draft, beam: Beam, section: Rolled, thickness: Mm, fy: MPa) -> None:
        super().__init__(draft, beam, section, thickness)
        self._beam, self._fy = beam, fy
        self.least_width = 2 * (self.line.line + self.line.edge)

    def lines(self, width: Mm) -> Mm:
        return 2 * self.line.line

    def kept(self, area: Mm2, thickness: Mm) -> Ratio:
        """The share of a flange's strength that its two holes leave."""
        code, net = self._beam.code, 1 - 2 * self.fastener.deducted_hole * thickness / area
        share = code.plates.tension_strength(1, net, self._fy, self._beam.steel.fu)
        return step("kh", share / code.compression.yield_stress(self._fy), "", "share left by the holes")

    def _value(self) -> Num:
        """At the closest pitch, so at any."""
        closest = common.least_pitch(self.fastener.diameter)
        return plain(least(self.fastener.shear_value(self.grip, self.plies(self._fy), closest)))

    def space(self, draft: Draft, width: Mm, flow: Num) -> None:
        carried = self._value() * self._beam.job.max_utilisation / plain(greatest(flow))
        usual = np.floor(np.fmin(plain(common.greatest_compression_pitch(self.thinner)), carried) + 1e-9)
        usual = np.maximum(usual, np.ceil(plain(common.least_pitch(self.fastener.diameter))))
        self._pitch = step("p", draft.derive("pitch", usual), "mm", "pitch")

    def anchorage(self, force: Num) -> Mm:
        return (np.ceil(force / 2 / self._value()) - 1) * plain(self._pitch) + plain(self.line.edge)

    def part(self, length: Mm) -> Part:
        return self.spaced(length, self._pitch)

    def checks(self, width: Mm, flow: Num) -> Iterator[Check]:
        yield from self.checks_across(width, self.lines(width), self._fy)
        yield from self.checks_along(flow, self._pitch, self._fy)


Seams = WeldedSeams | FastenedSeams
