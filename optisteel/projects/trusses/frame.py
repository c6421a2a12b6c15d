"""A pin-jointed plane frame: the force in each bar from a load at any joint."""

import math
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from optisteel.core.units import METRE
from optisteel.elements.kind import Contradicted
from optisteel.projects.trusses.job import TrussJob
from optisteel.search.program import Floats

_SHORTEST_BAR = 200.0
# The sine of a kink that still counts as straight, since typed coordinates are rounded.
STRAIGHT = 0.01
# Below this, some unit movement of the joints stretches the bars too little for small displacements to hold.
_LEAST_STRETCH = 1e-4


class Frame:
    """It is hinged at the first node of its bottom chord, and slides at the last."""

    def __init__(
        self,
        job: TrussJob,
        arrangement: str,
        panels: int | None,
        nodes: list[complex],
        bars: list[tuple[int, int]],
        top: list[int],
        bottom: list[int],
    ) -> None:
        self.job, self.arrangement, self.panels = job, arrangement, panels
        self.nodes, self.bars, self.top, self.bottom = np.array(nodes), bars, top, bottom
        self.vectors = np.array([nodes[end] - nodes[start] for start, end in bars])
        self.lengths = np.abs(self.vectors)
        self.span = (nodes[bottom[-1]] - nodes[bottom[0]]).real
        self.rafters, self.ties = (
            [bars.index((min(pair), max(pair))) for pair in pairwise(chord)] for chord in (top, bottom)
        )
        if self.lengths.min() < _SHORTEST_BAR:
            start, end = bars[int(self.lengths.argmin())]
            raise Contradicted(f"the bar between nodes {start + 1} and {end + 1} is under 0.2 m long")
        held = (2 * bottom[0], 2 * bottom[0] + 1, 2 * bottom[-1] + 1)
        self._free = [way for way in range(2 * len(nodes)) if way not in held]
        self._stretch = self._compatibility()[:, self._free]
        self._refuse_a_mechanism()
        self.is_determinate = len(bars) == len(self._free)

    def _compatibility(self) -> Floats:
        """How each bar lengthens as each node moves in x and in y."""
        matrix = np.zeros((len(self.bars), len(self.nodes)), dtype=complex)
        for bar, ends in enumerate(self.bars):
            matrix[bar, list(ends)] = np.array([-1, 1]) * self.vectors[bar] / self.lengths[bar]
        return matrix.view(float)

    def _refuse_a_mechanism(self) -> None:
        stretches = np.linalg.svd(self._stretch, compute_uv=False)
        if len(stretches) < len(self._free) or stretches[-1] < _LEAST_STRETCH:
            movements = np.linalg.svd(self._stretch)[2]
            node = self._free[int(np.abs(movements[-1]).argmax())] // 2 + 1
            raise Contradicted(f"bars: they form a mechanism, in which node {node} moves freely")

    def influence(self, areas: Floats | None) -> Floats:
        """Tension in each bar from a unit load in x and in y at each node. With no areas, all are equal."""
        stiff = ((1 if areas is None else areas) / self.lengths)[:, None] * self._stretch
        forces = np.zeros((len(self.bars), 2 * len(self.nodes)))
        forces[:, self._free] = np.linalg.solve(self._stretch.T @ stiff, stiff.T).T
        return forces

    def reactions(self, loads: NDArray[np.complex128]) -> NDArray[np.complex128]:
        """Of the hinge and the slide on the truss, for each row of loads at the nodes."""
        arms = self.nodes - self.nodes[self.bottom[0]]
        slide = -1j * (arms.conjugate() * loads).imag.sum(axis=1) / self.span
        return np.stack([-loads.sum(axis=1) - slide, slide], axis=1)

    def purlin_spaces(self, bar: int) -> int:
        return math.ceil(self.lengths[bar] / (self.job.purlin_spacing * METRE) - 1e-9)

    @property
    def inner_nodes(self) -> list[int]:
        """Neither a purlin nor a runner holds these."""
        return [node for node in range(len(self.nodes)) if node not in {*self.top, *self.bottom}]
