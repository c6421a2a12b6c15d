"""The moments and shears on a column, in every load case."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from optisteel.codes.flexure import Combined, Moment
from optisteel.codes.protocol import Axis
from optisteel.core.cases import greatest, has_cases, in_case
from optisteel.core.trace import plain, step
from optisteel.core.units import METRE, Mm, Newton, Nmm, Num, Ratio

if TYPE_CHECKING:
    from optisteel.elements.columns.column import Column


class Moments:
    def __init__(self, column: "Column") -> None:
        self._column, self._job = column, column.job

    def _ends(self, axis: Axis) -> list[Nmm]:
        column, key = self._column, f"m{axis}"
        eccentricity = getattr(self._job, f"eccentricity_{axis}")
        offset = column.load * step(f"e{axis}", eccentricity, "mm", "eccentricity") if eccentricity else 0
        if not column.loading.has(key):
            return [offset]
        if not column.loading.varies(key):
            return [column.loading.action(key, f"M{axis}0", f"moment about {axis}-{axis}") + offset]
        title = f"end moment about {axis}-{axis}"
        return [column.loading.action(key, f"M{axis}{end + 1}", title, end) + offset for end in (0, 1)]

    def _moment(self, axis: Axis) -> tuple[Moment | None, Ratio, Newton]:
        """Also the ratio of the end moments over the whole length, and the shear that they imply."""
        column = self._column
        given = np.abs(column.loading.action("shear", "V", "shear")) if column.loading.has("shear") else 0
        if not column.is_bent(axis):
            return None, 1, given
        ends = self._ends(axis)
        title, sways = f"greatest moment about {axis}-{axis}", column.sways(axis)
        if len(ends) == 1:
            return Moment(step(f"M{axis}", np.abs(ends[0]), "Nmm", title), 1, sways), 1, given
        first, second = ends
        size = step(f"M{axis}", np.maximum(np.abs(first), np.abs(second)), "Nmm", title)
        ratio = step(
            f"psi{axis}", first * second / np.maximum(size, 1) ** 2, "", "smaller over larger end moment"
        )
        shear = np.maximum(np.abs(first - second) / column.length, given)
        return Moment(size, self._within(ratio, column.unbraced_length(axis)), sways), ratio, shear

    def _within(self, ratio: Ratio, segment: Mm) -> Ratio:
        """Between restraints the diagram is nearer uniform; the worst segment holds the larger moment."""
        length = self._column.length
        return ratio if plain(segment) >= plain(length) else 1 - (1 - ratio) * segment / length

    @cached_property
    def _both(self) -> dict[Axis, tuple[Moment | None, Ratio, Newton]]:
        return {"z": self._moment("z"), "y": self._moment("y")}

    def shear(self, axis: Axis) -> Newton:
        """That goes with bending about the axis."""
        shear = self._both[axis][2]
        return step(f"V{axis}", shear, "N", f"shear with m{axis}") if np.any(plain(shear)) else 0

    @cached_property
    def combined(self) -> Combined:
        column = self._column
        segment = column.unbraced_length("y")
        if self._job.length_lt is None:
            length = np.maximum(column.effective_length("y"), segment)
        else:
            length = self._job.length_lt * METRE
            segment = segment if plain(segment) < length else length
        length = step("LLT", length, "mm", "effective length for lateral-torsional buckling")
        (about_z, ratio, _), (about_y, _, _) = self._both["z"], self._both["y"]
        return Combined(column.load, about_z, about_y, length, self._within(ratio, segment))

    @cached_property
    def leading(self) -> Combined:
        """The one case likeliest to govern. Whatever fails it fails, and it is cheap to try first."""
        every = self.combined
        sizes = [np.abs(every.load), *(each.size for each in (every.z, every.y) if each is not None)]
        severity = sum(size / np.maximum(greatest(size), 1) for size in sizes)
        case = int(plain(severity).argmax()) if has_cases(severity) else 0

        def one(moment: Moment | None) -> Moment | None:
            return moment and Moment(in_case(moment.size, case), in_case(moment.ratio, case), moment.sways)

        load, ratio = in_case(every.load, case), in_case(every.lateral_ratio, case)
        return Combined(load, one(every.z), one(every.y), every.lateral_length, ratio)

    def lever(self, axis: Axis) -> Num:
        """The greatest moment over the greatest load, which says how far apart components may usefully go."""
        moment = self._both[axis][0]
        return (
            0
            if moment is None
            else plain(greatest(moment.size)) / max(plain(greatest(np.abs(self._column.load))), 1)
        )
