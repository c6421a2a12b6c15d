"""The pack under one of two welded covers, on the thinner plate.

A thin pack is flush with its cover, and the fillet grows by its thickness. A thick one stands out as a
ledge, and is welded to the plate in turn.
"""

from collections.abc import Iterator

import numpy as np

from optisteel.codes.welds import pack_stands_out
from optisteel.core.part import Part, plate
from optisteel.core.trace import plain, step
from optisteel.core.units import Mm, Num
from optisteel.elements.joints.joint import Joint
from optisteel.elements.welds import Fillet


class WeldedPack:
    def __init__(self, joint: Joint, fillet: Fillet, ledge: Mm) -> None:
        self._joint, self._fillet, size = joint, fillet, plain(fillet.size)
        self._stands_out = pack_stands_out(joint.pack, size)
        self._ledge = plain(ledge) * self._stands_out
        self._growth = joint.pack * ~self._stands_out
        self._laid = size + self._growth

    @property
    def spread(self) -> Mm:
        """How much more of the plate it takes up, on each side of the cover."""
        return step("ep", self._ledge + self._growth, "mm", "room for the pack's ledge or larger fillet")

    def parts(self, width: Mm, lap: Mm) -> Iterator[Part]:
        joint, ledge, run = self._joint, self._ledge, width + 2 * lap
        yield plate("pack", width + 2 * ledge, joint.pack, lap + ledge, 1)
        yield Fillet(joint, self._laid).part("packed cover", run, 1)
        yield self._fillet.part("pack", run + 4 * ledge, 1 * self._stands_out)

    def useful_length(self, run: Mm, lap: Mm) -> Mm:
        """The force steps across the pack, and the two side fillets resist that couple as well."""
        pack = step("tpk", self._joint.pack, "mm", "thickness of the pack")
        length = run / np.sqrt(1 + (3 * pack * run / lap**2) ** 2)
        return step("Lpk", length, "mm", "length of a run that the couple across the pack leaves")

    def facts(self) -> dict[str, Num]:
        return {
            "pack_thickness_mm": self._joint.pack,
            "pack_ledge_mm": self._ledge,
            "packed_weld_mm": self._laid,
        }

    def remark(self) -> str:
        if self._stands_out:
            return f"The pack stands {self._ledge:g} mm out from its cover: weld it to the plate first."
        return f"The pack is flush with its cover: the fillet over it is {self._laid:g} mm."
