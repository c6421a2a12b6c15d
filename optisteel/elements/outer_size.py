"""The job's limits on a member's outer size."""

from collections.abc import Iterator

from optisteel.core.check import Check, buildable
from optisteel.core.units import Mm
from optisteel.elements.job import Job


def outer_size_checks(job: Job, depth: Mm, width: Mm) -> Iterator[Check]:
    if job.max_depth:
        yield buildable("max-depth", "Outer depth", depth, job.max_depth)
    if job.max_width:
        yield buildable("max-width", "Outer width", width, job.max_width)
