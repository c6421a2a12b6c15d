"""Beams: rolled, plated and welded."""

from functools import partial
from pathlib import Path

from optisteel.codes import beams
from optisteel.elements.beams import wording
from optisteel.elements.beams.beam import Beam
from optisteel.elements.beams.curtailment import Curtailment
from optisteel.elements.beams.job import BeamJob
from optisteel.elements.beams.plated import plated
from optisteel.elements.beams.rolled import rolled
from optisteel.elements.beams.stiffeners import Stiffening
from optisteel.elements.beams.welded import welded
from optisteel.elements.kind import Contradicted, Kind, NotCovered
from optisteel.elements.section_pool import SectionPool
from optisteel.search.space import Space


def _spaces(job: BeamJob, arrangement: str) -> list[Space]:
    if job.analysis == "plastic" and not beams.RULES[job.code].HAS_PLASTIC_DESIGN:
        raise NotCovered(f"plastic design is not covered under {job.code}; use code = IS800:2007")
    beam = Beam(job)
    space = partial(
        Space, {"arrangement": arrangement}, fixed=job.design.given(), max_utilisation=job.max_utilisation
    )
    if arrangement == "rolled":
        return [space(partial(rolled, beam, SectionPool(beam, "i")))]
    if arrangement == "plated":
        if beam.is_plastic:
            raise Contradicted("a hinge needs a rolled or welded section without flange plates")
        model = partial(plated, beam, SectionPool(beam, "i"), Curtailment(beam))
        return [space(model, outer=("section", "plate_thickness"), also_screened=("weld", "diameter"))]
    if job.series and arrangement not in (job.arrangements or ()):
        raise Contradicted("it is built from plates, which are in no series; name it under arrangements")
    model = partial(welded, beam, Stiffening(beam))
    return [space(model, outer=("web_thickness", "flange_thickness"), also_screened=("web_depth",))]


KIND = Kind(
    "beam",
    BeamJob,
    ("rolled", "plated", "welded-i"),
    _spaces,
    wording.summary,
    wording.not_checked,
    Path(__file__).with_name("example.toml"),
    relaxations={"restraint": "full", "deflection_limit": None, "bearing_length": 300},
)
