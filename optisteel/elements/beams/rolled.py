"""One rolled I section, with no stiffeners."""

from collections.abc import Iterator
from itertools import chain

from optisteel.core.check import Check
from optisteel.elements.beams.beam import Beam
from optisteel.elements.beams.girder import Girder, RolledGirder
from optisteel.elements.section_pool import SectionPool
from optisteel.search.space import Draft


def rolled_web_checks(beam: Beam, girder: Girder) -> Iterator[Check]:
    yield from beam.member.shear_checks(girder, girder.web, beam.weight(girder))
    yield from beam.bare_web_checks(girder)


def rolled(beam: Beam, pool: SectionPool, draft: Draft) -> None:
    section = pool.choose(draft)
    girder = RolledGirder(beam, section)
    draft.add([section.part("beam", beam.layout.length, 1)])
    draft.check(chain(beam.flexure_checks(girder), rolled_web_checks(beam, girder)))
    beam.describe(draft, girder)
