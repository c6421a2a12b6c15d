"""What the search is measured against: the hand method as a program, and the bare buckling formula."""

import time
from collections.abc import Iterable, Iterator
from statistics import median
from typing import Any

import numpy as np

from optisteel import api
from optisteel.codes.is800_2007.compression import axial_stress
from optisteel.codes.protocol import OTHER
from optisteel.core.check import Check
from optisteel.core.units import Kg
from optisteel.elements.kinds import read_job
from optisteel.elements.scope import arrangements_of, spaces_of
from optisteel.search.expansion import CHUNK_CELLS, Expansion, Rows
from optisteel.search.review import Review

Record = dict[str, Any]
_ROUNDS = 5


def against_the_hand_method(job: Record) -> Record:
    """A loop over candidates in weight order that calls `check` on each, and stops at the first to pass.

    Only the calls are timed, not listing and sorting the candidates. A warning of a broken habit
    counts as a failure, as it does in the search.
    """
    searched = [api.design(job) for _ in range(_ROUNDS)]
    seconds, tried, mass = 0.0, 0, None
    for design in _in_weight_order(job):
        started = time.perf_counter()
        result = api.check(job, design=design)
        seconds, tried = seconds + time.perf_counter() - started, tried + 1
        if result.ok and result.warnings == searched[0].warnings:
            mass = result.mass_kg
            break
    ours = median(each.search.seconds for each in searched)
    return {
        "value": round(seconds / ours),
        "seconds": ours,
        "tried": tried,
        "agrees": mass == searched[0].mass_kg,
    }


class _Unjudged(Expansion):
    def _judge(self, checks: Iterable[Check]) -> None:
        """Every candidate is kept."""

    def _raise_bound(self, bound: Kg) -> None:
        """However heavy it is."""


def _in_weight_order(keys: Record) -> Iterator[Record]:
    job = read_job(keys)
    pending, candidates = [Rows(space) for space in spaces_of(job, arrangements_of(job))], []
    while pending:
        rows = _Unjudged(pending.pop()).survivors()
        if rows.complete:
            candidates += [rows.take([place]).lightest() for place in range(len(rows))]
        else:
            pending.append(rows)
    for candidate in sorted(candidates, key=lambda each: each.cost):
        yield Review(candidate.space, candidate.values).design


def sweep_rate(job: Record) -> Record:
    """Millions of candidates a second over a whole comparison, its reviews and explanations included."""
    runs = [[row.search for row in api.compare_rows(job, "arrangement", {})] for _ in range(_ROUNDS)]
    seconds = median(sum(search.seconds for search in run) for run in runs)
    return {
        "value": round(sum(search.candidates for search in runs[0]) / seconds / 1e6, 1),
        "seconds": seconds,
    }


def formula_rate(job: Record) -> Record:
    """Millions of buckling stresses a second, on an array as large as the sweep's chunks."""
    slenderness, times = np.linspace(10, 180, CHUNK_CELLS), []
    for _ in range(10 * _ROUNDS):
        started = time.perf_counter()
        axial_stress(slenderness, 250.0, OTHER, "y")
        times.append(time.perf_counter() - started)
    return {"value": round(CHUNK_CELLS / median(times) / 1e6, 1), "seconds": median(times)}
