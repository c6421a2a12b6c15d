"""The lines of holes and the welds of members in bending, in plain floats."""

from math import inf, sqrt

from second_reading.axial_rules import flange_at
from second_reading.bending_rules import Bending


def toe_weld(s):
    return 0.75 * flange_at(s, s.width_mm / 2)


class Fixed(Bending):
    def flange_line(self, s):
        gauge = self.design["gauge"]
        self.put("toe-distance", self.edge(), (s.width_mm - gauge) / 2)
        self.put("edge-distance", self.edge(), self.design["edge_distance"])
        self.put("root-clearance", s.web_mm / 2 + s.root_radius_mm + self.rim, gauge / 2)

    def fillet(self, size):
        """Strength of a millimetre."""
        site = self.job["site"]
        stress = self.fu / sqrt(3) / (1.5 if site else 1.25) if self.new else 108 * (0.8 if site else 1)
        return 0.7 * size * stress * self.more_joint

    def least_weld(self, first, second):
        thin, thick = sorted((first, second))
        table = 3 if thick <= 10 else 5 if thick <= 20 else 6 if thick <= 32 else 10
        return max(min(table, thin), 3 / 0.7 if self.new else 3) if thick <= 50 else inf

    def weld_sizes(self, name, size, first, second, edge=inf):
        self.put(f"{name}-least-weld", self.least_weld(first, second), size)
        self.put(f"{name}-greatest-weld", size, min(edge, first, second))
