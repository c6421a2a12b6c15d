"""One beam under its loads: the checks of bending, shear and deflection that any cross-section must pass."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from optisteel.codes import beams, bending
from optisteel.codes.common import E
from optisteel.codes.flexure import Web
from optisteel.core.check import Check
from optisteel.core.trace import plain, step
from optisteel.core.units import METRE, Mm, Mm3, Mm4, MPa, Newton, Nmm, Num
from optisteel.elements.beams.combinations import Placer, for_strength, in_service
from optisteel.elements.beams.envelope import Envelope, Peak
from optisteel.elements.beams.girder import Girder
from optisteel.elements.beams.statics import Layout
from optisteel.elements.context import Context


class Needs(NamedTuple):
    """No section with less can pass, so bounds are built on these."""

    elastic: Mm3
    plastic: Mm3
    inertia: Mm4


def numbered(id: str, place: int) -> str:
    return f"{id}-{place + 1}" if place else id


class Member:
    def __init__(
        self,
        context: Context[Any],
        layout: Layout,
        place: Placer,
        is_plastic: bool = False,
        is_given: bool = False,
    ) -> None:
        """`is_given` if a moment and a shear stand in place of loads."""
        self.job, self.code, self.layout = context.job, context.code, layout
        self.rules, self._is_given = beams.RULES[self.job.code], is_given
        self.envelope = Envelope(layout, for_strength(context, place), is_plastic)
        service, self._service_words = in_service(context, place)
        self.service = Envelope(layout, service) if service and not is_given else None
        self.moment, self.shear = self.envelope.peak("moment"), self.envelope.peak("shear")
        usual = self.rules.DEFLECTION_LIMITS["cantilever" if layout.is_cantilever else "floor"]
        self.deflection_limit = self.job.deflection_limit or usual
        is_eased = any(each.increase > 1 for each in self.envelope.combinations)
        self.basis = self.code.load_basis + " (over any increase in stress)" * is_eased

    def greatest_moment(self, weight: Num) -> Nmm:
        return self.moment.at(weight, "M", "Nmm", f"greatest {self.basis} moment")

    def greatest_shear(self, weight: Num) -> Newton:
        return self.shear.at(weight, "V", "N", f"greatest {self.basis} shear")

    def needs(self, fy: MPa) -> Needs:
        greatest, fy = bending.RULES[self.job.code].greatest_moment, plain(fy)
        moment = self.moment.least / self.job.max_utilisation
        inertia = max(
            (peak.least / E / (span / self.deflection_limit) for span, peak in self._sags), default=0
        )
        return Needs(moment / greatest(1, np.inf, fy), moment / greatest(np.inf, 1, fy), inertia)

    def bending_check(self, girder: Girder, weight: Num) -> Check:
        moment = self.greatest_moment(weight)
        return self.code.strength("bending", "beam-bending", "Bending", moment, girder.strength, "Nmm")

    def shear_checks(self, girder: Girder, web: Web, weight: Num) -> Iterator[Check]:
        strength = self.rules.shear_strength(web, girder.fy)
        yield self.code.strength("shear", "beam-shear", "Shear", self.greatest_shear(weight), strength)
        for count, (place, moments, shears) in enumerate(self._bent_and_sheared):
            where = f"at {place / METRE:g} m"
            ratio = shears.at(weight, "Vx", "N", f"shear {where}") / strength
            left = self.rules.strength_with_shear(
                girder.flexure, girder.fy, girder.strength, ratio, girder.flanges
            )
            moment, id = moments.at(weight, "Mx", "Nmm", f"moment {where}"), numbered("high-shear", count)
            yield self.code.strength(
                id, "beam-high-shear", f"Bending with shear {where}", moment, left, "Nmm"
            )

    @cached_property
    def _bent_and_sheared(self) -> list[tuple[Mm, Peak, Peak]]:
        """The supports and loads, less those at which both actions are smaller than at another."""
        layout = self.layout
        if self._is_given:
            # They act together everywhere, so also where own weight adds most.
            return [(0 if layout.is_cantilever else layout.length / 2, self.moment, self.shear)]
        stations = np.flatnonzero(np.isin(layout.x, [*layout.nodes, *layout.load_places]))
        moments, shears = (self.envelope.size(each)[..., stations] for each in ("moment", "shear"))
        kept: list[int] = []
        for one in np.lexsort((-shears[:, 0].max(axis=0), -moments[:, 0].max(axis=0).round())):
            covered = (
                all((each[..., one] <= each[..., other] + 1e-3).all() for each in (moments, shears))
                for other in kept
            )
            if moments[..., one].max() > 1 and not any(covered):
                kept.append(int(one))
        return [(layout.x[stations[one]], Peak(moments[..., one]), Peak(shears[..., one])) for one in kept]

    def stocky_web_check(self, girder: Girder, applies: Num = True) -> Check:
        ratio, limit = girder.web.clear / girder.web.thickness, self.rules.stocky_web(girder.fy)
        title = "Depth to thickness of a web with no stiffeners"
        return self.code.limit("unstiffened-web", "beam-web", title, np.where(applies, ratio, 0), limit, "")

    @cached_property
    def _sags(self) -> list[tuple[Mm, Peak]]:
        """EI times the deflection, in the spans of each length."""
        if self.service is None:
            return []
        lengths, sizes = self.layout.spans[self.layout.span_of], self.service.size("deflection").max(axis=0)
        return [
            (span, Peak(sizes[None, :, lengths == span].max(axis=-1)))
            for span in sorted(set(self.layout.spans.tolist()), reverse=True)
        ]

    def deflection_checks(self, girder: Girder, weight: Num, more: Mm = 0) -> Iterator[Check]:
        for count, (span, peak) in enumerate(self._sags):
            stiff = peak.at(weight, "EId", "Nmm3", "EI times the greatest deflection")
            deflection = step("delta", stiff / (E * girder.inertia) + more, "mm", "deflection")
            limit = step("L", span, "mm", "span") / self.deflection_limit
            title = f"Deflection under {self._service_words}"
            yield self.code.limit(numbered("deflection", count), "beam-deflection", title, deflection, limit)
