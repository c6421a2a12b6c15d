"""Times a new Python process."""

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple


class Run(NamedTuple):
    seconds: float
    out: str
    err: str


def run_python(*arguments: str) -> Run:
    # The child must import this very package, installed or not.
    paths = filter(None, [str(Path(__file__).resolve().parents[2]), os.environ.get("PYTHONPATH")])
    env = {**os.environ, "PYTHONPATH": os.pathsep.join(paths)}
    started = time.perf_counter()
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=True, env=env)
    return Run(time.perf_counter() - started, done.stdout, done.stderr)


def start_up_seconds() -> float:
    """The unit of every target for time."""
    return run_python("-c", "import numpy").seconds
