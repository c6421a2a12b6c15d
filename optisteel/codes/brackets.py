"""What a bracket asks of a code, beyond its plates, fasteners and welds."""

from typing import Protocol

from optisteel.codes import is800_1984, is800_2007
from optisteel.codes.is800_1984 import brackets as working_stress
from optisteel.codes.is800_2007 import brackets as limit_state
from optisteel.codes.protocol import FastenerType
from optisteel.core.units import Mm, MPa, Newton


class Brackets(Protocol):
    def unrestrained_bending_stress(self, critical: MPa, fy: MPa) -> MPa: ...
    def prying_lever(self, kind: FastenerType, edge: Mm, thickness: Mm, fy: MPa) -> Mm: ...
    def prying_force(
        self, kind: FastenerType, tension: Newton, span: Mm, lever: Mm, width: Mm, thickness: Mm
    ) -> Newton: ...


RULES: dict[str, Brackets] = {is800_2007.CODE.name: limit_state, is800_1984.CODE.name: working_stress}
