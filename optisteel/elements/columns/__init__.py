"""Columns and beam-columns."""

from pathlib import Path
from typing import Any

from pydantic import Field, create_model

from optisteel.elements.columns import braced, encased, job, plated, single, welded, wording
from optisteel.elements.kind import Kind

ARRANGEMENTS = {
    arrangement.name: arrangement
    for arrangement in (
        single.ROLLED,
        single.HOLLOW,
        plated.PLATED,
        welded.WELDED_I,
        welded.WELDED_BOX,
        braced.CHANNELS_BACK_TO_BACK,
        braced.CHANNELS_TOE_TO_TOE,
        plated.CHANNELS_PLATED,
        braced.TWO_I,
        braced.FOUR_ANGLES,
        encased.ENCASED,
    )
}

# The job that is read knows the design keys of every arrangement.
_KEYS: dict[str, Any] = {
    key: (type_ | None, Field(None, description=meaning))
    for arrangement in ARRANGEMENTS.values()
    for key, (type_, meaning) in arrangement.keys.items()
}
ColumnDesign = create_model("ColumnDesign", __base__=job.CommonDesign, __module__=__name__, **_KEYS)
_DESIGN = ColumnDesign, Field(default_factory=ColumnDesign, description="Sizes that are fixed")
ColumnJob = create_model("ColumnJob", __base__=job.ColumnJob, __module__=__name__, design=_DESIGN)

KIND = Kind(
    "column",
    ColumnJob,
    ARRANGEMENTS,
    lambda job, arrangement: ARRANGEMENTS[arrangement].spaces(job),
    wording.summary,
    wording.not_checked,
    Path(__file__).with_name("example.toml"),
    relaxations={"bracings": None, "rules.balanced_axes": False},
)
