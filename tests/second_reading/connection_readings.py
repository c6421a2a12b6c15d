"""Runs a connection's checker beside the package, on random jobs."""

import random

from second_reading.harness import Reading, nudged, sample

# On a size that the user gave, breaking one of these is a warning and not a check.
HABITS = {
    "anchor-embedment", "cover-thickness", "end-throat", "gusset-height", "gusset-thickness", "plate-cover",
    "side-weld-spacing", "side-welds", "two-fasteners",
}  # fmt: skip
# Positions that a result gives as properties, since no design key sets them.
SETTING_OUT = {
    "anchor_lines", "anchor_offset_mm", "anchor_pitch_mm", "angle_top_row_mm", "edge_distance_mm", "gauge_mm",
    "pitch_mm", "web_first_row_mm",
}  # fmt: skip


def readings_of(random_job, checker, covering, nudge=nudged):
    """The jobs seeded by `covering` come first: between them they have every check."""

    def job(rng, index):
        if index < len(covering):
            return random_job(random.Random(covering[index]), covering[index])
        return random_job(rng, index)

    results = sample(job, few=6 * len(covering), nudge=nudge)
    return [read(each, checker) for each in results if has_shape(each.design)]


def has_shape(design):
    """Offset rows of one fastener leave some rows empty, and with no gauge a row's holes coincide.

    Both fail, and have no strength to compare.
    """
    if "pattern" not in design:
        return True
    return design["gauge"] > 0 if design["per_row"] > 1 else design["pattern"] == "chain"


def read(result, checker):
    package = {check.id: check.ratio for check in result.checks}
    setting_out = {key: value for key, value in result.properties.items() if key in SETTING_OUT}
    second = checker(result.job, setting_out | result.design)
    warned = {name for name in HABITS - {*package} if result.warnings and second.get(name, 0) > 1}
    return Reading(result, package, {name: ratio for name, ratio in second.items() if name not in warned})
