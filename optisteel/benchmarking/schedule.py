"""Whole schedules on generated buildings: time, memory, the proved gap and the saving over bands."""

import csv
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np

from optisteel import api
from optisteel.benchmarking.buildings import building_rows
from optisteel.benchmarking.processes import run_python, start_up_seconds

Record = dict[str, Any]
_START_UPS = 5
# One process, from the file to the summary. getrusage would report the peak of the process it came from.
_CHILD = """
import json, os, re, sys, optisteel
found = optisteel.schedule(sys.argv[1], **json.loads(sys.argv[2]))
repr(found)
status = open("/proc/self/status").read() if os.path.exists("/proc/self/status") else ""
peak = re.search(r"VmHWM:\\s*(\\d+)", status)
gap = found.objective.gap_pct if found.ok else 100
print(json.dumps({"gap_pct": gap, "megabytes": peak and int(peak[1]) / 1024}))
"""
# By a case's key: how the figure is named, and whether it depends on the machine.
_FIGURES = {
    "start_ups": ("start-ups", True),
    "megabytes": ("peak MB", True),
    "growth": ("time over a tenth's", True),
    "gap_pct": ("proved gap %", False),
    "saving_by_range_pct": ("% under equal ranges", False),
    "saving_by_count_pct": ("% under equal counts", False),
}
_SAVINGS = ("saving_by_range_pct", "saving_by_count_pct")


def run(suite: Record) -> tuple[list[Record], Record]:
    start_ups = _start_ups()
    cases, references_ok = [], True
    for case in suite["cases"]:
        targets = case["targets"]
        measured = _saving(case) if targets.keys() & _SAVINGS else _scale(case, start_ups)
        figures = {key: _figure(key, measured[key], target) for key, target in targets.items()}
        references_ok &= all(figure["ok"] or _FIGURES[key][1] for key, figure in figures.items())
        ok = all(figure["ok"] for figure in figures.values())
        cases.append({"name": case["name"], "ok": ok, **measured, "figures": list(figures.values())})
    return cases, {"start_up_seconds": round(median(start_ups), 4), "references_ok": references_ok}


def _figure(key: str, value: float | None, target: float) -> Record:
    is_least = key in _SAVINGS
    ok = value is None or (value >= target if is_least else value <= target)
    return {
        "what": _FIGURES[key][0],
        "value": value,
        "sense": ">=" if is_least else "<=",
        "target": target,
        "ok": ok,
    }


def _start_ups() -> list[float]:
    return [start_up_seconds() for _ in range(_START_UPS)]


def _scale(case: Record, start_ups: list[float]) -> Record:
    """A machine's speed drifts, so the unit is timed on both sides of the case, and added to `start_ups`."""
    seconds, measured = _in_a_process(case, case["members"])
    start_ups += _start_ups()
    start_up = median(start_ups[-2 * _START_UPS :])
    if "growth" in case["targets"]:
        measured["growth"] = round(seconds / _in_a_process(case, case["members"] // 10)[0], 2)
    return {**measured, "seconds": round(seconds, 2), "start_ups": round(seconds / start_up, 1)}


def _in_a_process(case: Record, members: int) -> tuple[float, Record]:
    rows = list(building_rows(members, case["building"]))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "building.csv")
        with path.open("w", newline="", encoding="utf-8") as stream:
            writer = csv.DictWriter(stream, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
        child = run_python("-c", _CHILD, str(path), json.dumps({**case["job"], **case.get("limits", {})}))
    return child.seconds, json.loads(child.out)


def _saving(case: Record) -> Record:
    """Against two ways to band by load, each band taking the lightest section that suits all of it."""
    rows, most = list(building_rows(case["members"], case["building"])), case["limits"]["max_sections"]
    ours = api.schedule(rows, **case["job"], **case["limits"]).mass_kg
    by_range, by_count = (
        api.schedule([{**row, "group": f"band {band[row['name']]}"} for row in rows], **case["job"]).mass_kg
        for band in _bands(rows, most)
    )
    savings = (round(100 * (1 - ours / banded), 2) for banded in (by_range, by_count))
    return {"mass_kg": ours, **dict(zip(_SAVINGS, savings, strict=True))}


def _bands(rows: list[Record], count: int) -> Iterator[dict[str, int]]:
    """Each member's band by its greatest load: in equal ranges of load, then in equal numbers of members."""
    greatest: dict[str, float] = {}
    for row in rows:
        greatest[row["name"]] = max(row["load"], greatest.get(row["name"], 0))
    loads, shares = np.array(list(greatest.values())), np.arange(1, count) / count
    for edges in (loads.min() + shares * np.ptp(loads), np.quantile(loads, shares)):
        yield dict(zip(greatest, edges.searchsorted(loads).tolist(), strict=True))
