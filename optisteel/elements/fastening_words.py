"""What the kinds of connection say alike about their fasteners and welds."""

from optisteel.elements.job import ConnectionJob, Job
from optisteel.elements.loading import Loading

WELD_METAL = "weld metal: it must be at least as strong as the steel"


def fastener_size(job: Job, diameter: float) -> str:
    return f"{diameter:g} mm rivets" if job.fastening == "riveted" else f"M{diameter:g}"


def slip_on_reversal(job: ConnectionJob) -> list[str]:
    """For `not_checked`, in a design that has fasteners."""
    loads = Loading(job).values("load")
    if min(loads) < 0 < max(loads) and job.fastening != "riveted" and not job.is_friction_grip:
        return ["slip: bolts in clearance holes move each time the load reverses; friction grip does not"]
    return []
