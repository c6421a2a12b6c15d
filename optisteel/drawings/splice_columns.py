"""The two columns of a splice, as every view places them: y runs up from midway between their ends."""

from optisteel.core.result import Outcome
from optisteel.drawings.setting_out import evenly
from optisteel.drawings.steel import Profile


class ColumnEnd:
    def __init__(self, result: Outcome, name: str) -> None:
        self.name, self.way = name, 1 if name == "upper" else -1
        self.profile = Profile(result.job["catalogue"], result.job.get(name) or result.job["upper"])
        self.section = self.profile.section
        self.lap: float = result.properties[f"{name}_lap_mm"]
        self._half_gap: float = result.properties["gap_mm"] / 2

    def level(self, from_end: float) -> complex:
        """On the axis, this far into the column."""
        return 1j * self.way * (self._half_gap + from_end)


class Splice:
    def __init__(self, result: Outcome) -> None:
        self.result, self.design = result, result.design
        self.ends = ColumnEnd(result, "upper"), ColumnEnd(result, "lower")
        self.gap: float = result.properties["gap_mm"]
        self.depth = max(end.section.depth_mm for end in self.ends)
        self.width = max(end.section.width_mm for end in self.ends)
        self.shallow = min(self.ends, key=lambda end: end.section.depth_mm)
        self.thin_web = min(self.ends, key=lambda end: end.section.web_mm)
        self.thickest_web = max(end.section.web_mm for end in self.ends)
        self.web_lap: float = self.design.get("web_lap") or result.properties.get("web_lap_mm", 0)
        self.is_fastened = "diameter" in self.design
        self.joins_webs = "web_rows" in self.design or "web_weld" in self.design

    def shown(self, end: ColumnEnd) -> float:
        """The length of a column that is drawn."""
        return max(end.lap, self.web_lap) + max(self.depth / 8, 40)

    def web_rows(self, end: ColumnEnd) -> list[complex]:
        """Where each row of fasteners in a web crosses the axis."""
        if "web_rows" not in self.design:
            return []
        first, pitch = self.result.properties["web_first_row_mm"], self.design["web_pitch"]
        return [end.level(first + row * pitch) for row in range(self.design["web_rows"])]

    def web_lines(self) -> list[float]:
        """From the axis to each fastener of a row."""
        count = self.design.get("web_per_row", 0)
        return evenly(count, self.design["web_pitch"]) if count else []
