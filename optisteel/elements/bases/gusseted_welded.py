"""A gusseted base with every part welded."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from optisteel.codes import common
from optisteel.core.cases import greatest
from optisteel.core.check import Check, buildable
from optisteel.core.part import Part, total_mass
from optisteel.core.trace import plain, step
from optisteel.core.units import Kg, Mm
from optisteel.elements.bases import column_weld
from optisteel.elements.bases.anchors import Anchors, room_for_nut
from optisteel.elements.bases.base import Base
from optisteel.elements.bases.gussets import Gussets
from optisteel.elements.bases.plate import Bend, Plate
from optisteel.elements.welds import Fillet
from optisteel.search.space import Draft

_LOWEST = 100
_SPARE = 150


class _Welds:
    """Up both edges of each flange, along the foot of each gusset, and along the column's webs."""

    def __init__(self, base: Base, gussets: Gussets, size: Mm) -> None:
        self.base, self.gussets = base, gussets
        self.fillet = Fillet(base, size)
        self.face = base.column.face

    @cached_property
    def upright_throat(self) -> Mm:
        wall = np.minimum(common.greatest_toe_weld(self.face.x1 - self.face.x0), self.gussets.thickness)
        return step("tt", column_weld.throat(self.fillet.size, wall), "mm", "throat at a flange's edge")

    @cached_property
    def foot(self) -> Mm:
        """The whole of the outer face, and the inner face beyond the column."""
        return 2 * self.gussets.plate.width - self.base.column.width

    def needed_height(self, ends: Mm) -> Mm:
        """With `ends` of each upright weld not counted."""
        stress = plain(column_weld.weld_stress(self.base)) * self.base.job.max_utilisation
        length = greatest(self.gussets.fixing_force / stress) / (2 * self.upright_throat) + ends
        return np.maximum(np.maximum(plain(length), self.gussets.least_height()), _LOWEST)

    def parts(self, height: Mm) -> Iterator[Part]:
        webs = column_weld.run_length([run for run in self.base.column.runs if run.in_shear])
        yield self.gussets.part(height)
        yield self.fillet.part("gusset", 4 * plain(height) + 2 * plain(self.foot), 1)
        yield self.fillet.part("web", webs, 1)

    def checks(self, height: Mm, wall: Mm) -> Iterator[Check]:
        base, code, gussets, size = self.base, self.base.code, self.gussets, self.fillet.size
        force, stress = gussets.fixing_force, column_weld.weld_stress(base)
        yield column_weld.size_check(base, self.fillet, gussets.plate.thickness, wall)
        yield buildable("gusset-height", "Least height of a gusset", _LOWEST, height, ("gusset_height",))
        long_joint = code.welds.long_joint_factor(height, self.upright_throat)
        strength = 2 * (height - 2 * size) * self.upright_throat * stress * long_joint
        yield code.strength("gusset-weld", "weld", "Welds of a gusset to the column", force, strength)
        strength = (self.foot - 6 * size) * column_weld.throat(size, gussets.thickness) * stress
        yield code.strength("foot-weld", "weld", "Welds of a gusset to the plate", force, strength)
        if base.has_shear:
            strength = column_weld.shear_area(base, size) * stress
            yield code.strength("web-weld", "weld", "Welds of the webs to the plate", base.shear, strength)
        yield from gussets.checks(height)


def _bends(base: Base, gussets: Gussets, anchors: Anchors) -> Iterator[Bend]:
    lever = np.maximum(gussets.projection - anchors.edge, 0)
    yield Bend("plate-compression", "Plate beyond a gusset", anchors.pressure.cantilever(gussets.projection))
    yield gussets.span_bend(anchors, lever)
    if base.may_lift:
        yield Bend("plate-tension", "Plate on the tension side", anchors.strip_moment(lever))


def welded(draft: Draft, base: Base) -> None:
    column, reach = base.column, base.usual_projection
    anchors = Anchors(draft, base, 4)
    gussets = Gussets(draft, base, 8, 5)
    narrowest = np.maximum(column.width + 2 * base.weld_room, anchors.least_width)
    about = f"from the column's width to {1.5 * reach + _SPARE:g} mm beyond each side"
    plate = gussets.plate = Plate(draft, base, narrowest, column.width + 3 * reach + 2 * _SPARE, about)
    wall = np.maximum(gussets.thickness, column.flange)

    def least_above(thickness: Mm) -> Kg:
        """The largest weld allows the lowest gusset."""
        strongest = _Welds(base, gussets, draft.fixed_or("weld", base.weld_sizes[-1]))
        height = draft.fixed_or("gusset_height", np.minimum(strongest.needed_height(0), 5000))
        lightest = _Welds(base, gussets, draft.least("weld", column_weld.sizes(base, thickness, wall)))
        return total_mass(lightest.parts(height))

    covers = gussets.overall + 2 * (room_for_nut(base, anchors.bolt) + anchors.edge)
    draft.at_least(lambda: plate.least_mass(covers, 0) + least_above(0.0))
    about = f"from the least that can bear to {reach + _SPARE:g} mm beyond each flange"
    plate.choose_length(covers, column.depth + 2 * (reach + _SPARE), about)
    anchors.place(plate, plate.length / 2 - anchors.edge)
    draft.check([anchors.edge_check(anchors.edge)])
    anchors.screen(gussets.projection, 0.0, lambda: least_above(0.0))
    draft.check(anchors.bedding_checks())
    draft.describe(anchors.layout)

    plate.choose_thickness(
        lambda: _bends(base, gussets, anchors),
        lambda thickness: anchors.least_mass(thickness) + least_above(thickness),
    )
    anchors.finish_in_plate()
    size = draft.choose("weld", lambda: column_weld.sizes(base, plate.thickness, wall), optional=True)
    welds = _Welds(base, gussets, size)
    height = gussets.height(welds.needed_height(2 * size))
    draft.add(welds.parts(height))
    draft.check(welds.checks(height, wall))
