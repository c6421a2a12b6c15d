"""Times in start-ups, the wall time of a process that only imports NumPy, and peak memory."""

import json
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Any

from optisteel import api
from optisteel.benchmarking import baselines
from optisteel.benchmarking.processes import Run, run_python, start_up_seconds

Record = dict[str, Any]
_ROUNDS = 9
# The child's own high-water mark: getrusage would report that of the larger process it came from.
_PEAK_MB = """
import atexit, re, runpy, sys
def peak():
    print(int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024, file=sys.stderr)
atexit.register(peak)
runpy.run_module("optisteel", run_name="__main__")
"""


def run(suite: Record) -> tuple[list[Record], Record]:
    cases = [_case(case) for case in suite["cases"]]
    start_ups = [case.pop("start_up") for case in cases if "start_up" in case]
    return cases, {"start_up_seconds": round(median(start_ups), 4) if start_ups else None}


def _case(case: Record) -> Record:
    target = case.get("target")
    match case["measure"]:
        case "hand-method":
            figures = {"unit": "times faster", **baselines.against_the_hand_method(case["job"])}
            ok = figures["agrees"] and figures["value"] >= target
        case "sweep-rate" | "formula-rate" as measure:
            rate = baselines.sweep_rate if measure == "sweep-rate" else baselines.formula_rate
            figures, ok = {"unit": "million/s", **rate(case["job"])}, True
        case "memory":
            figures = {"unit": "MB", "value": _peak_megabytes(case), "seconds": None}
            ok = figures["value"] is None or figures["value"] <= target
        case _:
            seconds, start_up = _time(case)
            figures = {"unit": "start-ups", "value": round(seconds / start_up, 3), "seconds": seconds}
            figures["start_up"], ok = start_up, figures["value"] <= target
    return {"name": case["name"], "ok": ok, "target": target, **figures}


def _time(case: Record) -> tuple[float, float]:
    """Medians of the case and of a start-up, taken turn about so that both meet the same load."""
    command = getattr(api, case["command"])

    def seconds() -> float:
        if case["measure"] != "warm":
            return _command_line(["-m", "optisteel"], case).seconds
        started = time.perf_counter()
        command(case["job"])
        return time.perf_counter() - started

    seconds()
    pairs = [(seconds(), start_up_seconds()) for _ in range(_ROUNDS)]
    own, start_up = map(median, zip(*pairs, strict=True))
    return round(own, 5), start_up


def _peak_megabytes(case: Record) -> float | None:
    """None where the system does not report it."""
    if not Path("/proc/self/status").exists():
        return None
    return round(float(_command_line(["-c", _PEAK_MB], case).err.splitlines()[-1]), 1)


def _command_line(launch: list[str], case: Record) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        job = Path(folder, "job.json")
        job.write_text(json.dumps(case["job"]), encoding="utf-8")
        return run_python(*launch, case["command"], str(job))
