"""The joints of a truss, from docs/trusses.md, and its forces. Points and forces are complex, in mm and N."""

from math import radians, tan

import numpy as np

FINKS = {"fink": 2, "fan": 3, "compound-fink": 4, "french": 4}
# A result gives its nodes to a tenth of a millimetre.
ROUNDED = 0.071


def standard_joints(arrangement, panels, span, rise):
    """The top chord from the left, and every other place where a joint may be."""
    north = arrangement == "north-light"
    ridge = complex(span - rise / tan(radians(60)) if north else span / 2, rise)
    count = FINKS.get(arrangement, panels)
    top = [ridge * step / count for step in range(count + 1)]
    others = [complex(each.real) for each in top]
    if arrangement in FINKS:
        level, square = rise / 10 * (arrangement == "french"), -1j * ridge
        foot = ridge / 2 + square * (level - rise / 2) / square.imag
        others = [foot, foot / 2, (foot + ridge) / 2, complex(span / 2, level)]
    if north:
        return [*top, complex(span)], others
    right, mirrored = ([span - each.conjugate() for each in side] for side in (top[-2::-1], others))
    return top + right, others + mirrored


class Frame:
    """Only which joints each bar of a standard truss joins is taken from the result."""

    def __init__(self, job, design):
        if "nodes" in job:
            self.nodes = [1e3 * complex(*point) for point in job["nodes"]]
            self.top, self.bottom = ([n - 1 for n in job[key]] for key in ("top_chord", "bottom_chord"))
        else:
            top, others = standard_joints(
                design["arrangement"], design.get("panels"), 1e3 * job["span"], 1e3 * job["rise"]
            )
            self.nodes = [
                next(each for each in top + others if abs(each - complex(*point)) < ROUNDED)
                for point in design["nodes_mm"]
            ]
            self.top = [self.nodes.index(each) for each in top]
            self.bottom = [n - 1 for n in design["bottom_chord"]]
        self.bars = [tuple(n - 1 for n in bar["nodes"]) for bar in design["bars"]]
        if "bars" in job:
            assert sorted(map(sorted, job["bars"])) == sorted(sorted(bar["nodes"]) for bar in design["bars"])
        self.runs = [self.nodes[b] - self.nodes[a] for a, b in self.bars]
        self.lengths = [abs(run) for run in self.runs]
        self.span = (self.nodes[self.bottom[-1]] - self.nodes[self.bottom[0]]).real

    def between(self, a, b):
        return next(bar for bar, ends in enumerate(self.bars) if {*ends} == {a, b})

    def solve(self, patterns, flexibility):
        """For each {node: load}, the bars' tensions and the two reactions.

        Of all the forces that are in equilibrium, the true ones store the least energy.
        """
        count = len(self.bars)
        pulls = np.zeros((len(self.nodes), count + 3), complex)
        for bar, (a, b) in enumerate(self.bars):
            pulls[a, bar], pulls[b, bar] = (way * self.runs[bar] / self.lengths[bar] for way in (1, -1))
        pulls[self.bottom[0], count : count + 2] = 1, 1j
        pulls[self.bottom[-1], count + 2] = 1j
        loads = np.array([[each.get(n, 0j) for each in patterns] for n in range(len(self.nodes))])
        equilibrium, loads = (np.vstack([each.real, each.imag]) for each in (pulls, loads))
        forces = np.linalg.lstsq(equilibrium, -loads)[0]
        self_stresses = np.linalg.svd(equilibrium)[2][len(equilibrium) :]
        strains = self_stresses * [*flexibility, 0, 0, 0]
        forces -= self_stresses.T @ np.linalg.solve(strains @ self_stresses.T, strains @ forces)
        return [(each[:count], (complex(*each[count:-1]), 1j * each[-1])) for each in forces.T.tolist()]
