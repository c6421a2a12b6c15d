"""The job of each component of a truss: its purlins, its members and its shoes."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from pydantic import ValidationError

from optisteel.catalogue import load_catalogue
from optisteel.core.errors import InputError, about_key
from optisteel.core.units import METRE
from optisteel.elements.actions import Case
from optisteel.elements.job import Job
from optisteel.elements.kinds import changed, read_job
from optisteel.elements.messages import explain
from optisteel.elements.purlins.job import PurlinRules
from optisteel.elements.settings import Rules, Shop
from optisteel.elements.truss_members.job import MemberJob, MemberRules, MemberShop
from optisteel.projects.trusses.analysis import Combination, Effects
from optisteel.projects.trusses.frame import Frame
from optisteel.projects.trusses.job import TrussJob
from optisteel.projects.trusses.members import Member
from optisteel.projects.trusses.roof import Roof, Slope
from optisteel.projects.trusses.shoe import ShoeDesign, ShoeJob
from optisteel.search.program import Floats

SHOES = ("hinge", "slide")
# One angle, or one on each face of the gussets. A chord is always a pair.
BUILDS = ("angle", "angles-opposite")
_SHARED = ("code", "grade", "fy", "fu", "catalogue", "fastening", "bolt_grade", "site", "max_utilisation")
_OF_BARS = ("friction_grip", "slip_factor", "gusset", "max_depth", "max_width")
# kN. Anything less is rounding.
LEAST_FORCE = 0.01
# Of the span: about 40 degrees of warming, and the stretch of the tie.
_TRAVEL = 1e-3

Sizes = Mapping[str, Any]


class Purlins(NamedTuple):
    """Those of the slopes that are alike."""

    job: Job
    slopes: list[int]
    in_a_bay: int


def governing(cases: Sequence[Combination], forces: Floats, others: Floats) -> list[tuple[int, float, float]]:
    """The cases that no other outdoes, in a force of either sense and in a second action, with those two.

    A case with wind cannot stand in for one without, whose limits are stricter.
    """
    kept: list[tuple[int, float, float]] = []
    forces, others = forces.round(4), others.round(4)
    order = np.lexsort((-others, -np.abs(forces), np.array([case.has_wind for case in cases])))
    for place, force, other in zip(
        order.tolist(), forces[order].tolist(), others[order].tolist(), strict=True
    ):
        force = force if abs(force) >= LEAST_FORCE else 0.0
        outdone = (force * each >= 0 and abs(each) >= abs(force) and more >= other for _, each, more in kept)
        if (force or other) and not any(outdone):
            kept.append((place, force, other))
    return kept


class Components:
    def __init__(self, job: TrussJob) -> None:
        self.job = job
        self._common = {key: getattr(job, key) for key in (*_SHARED, "rates")}
        keys = self._common | {key: getattr(job, key) for key in _OF_BARS}
        keys |= {"rules": job.keys_for("rules", MemberRules), "shop": job.keys_for("shop", MemberShop)}
        keys |= {"length": 1, "series": self._series(of_angles=True)}
        self._bars = {kind: read_job({**keys, "kind": kind}) for kind in ("strut", "tie")}

    def _series(self, of_angles: bool) -> list[str] | None:
        """Series of angles narrow the bars, and the others narrow the purlins."""
        angles = load_catalogue(self.job.catalogue).tables.get("angle")
        if angles is None:
            raise InputError("catalogue: a truss is made of angles, and it has none.")
        return [name for name in self.job.series or () if (name in angles.series) == of_angles] or None

    def purlins(self, roof: Roof, given: Sequence[Sizes] | None) -> list[Purlins]:
        alike: dict[tuple[float, ...], list[int]] = {}
        for place, slope in enumerate(roof.slopes):
            alike.setdefault((slope.degrees, round(slope.spacing), round(abs(slope.vector))), []).append(
                place
            )
        if given is not None and len(given) != len(alike):
            raise InputError(f"design.purlins: give {len(alike)}, one for each different slope.")
        return [
            Purlins(
                self._purlin(roof, roof.slopes[places[0]], sizes),
                places,
                sum(roof.slopes[place].spaces + 1 for place in places),
            )
            for places, sizes in zip(alike.values(), given or [{}] * len(alike), strict=True)
        ]

    def _purlin(self, roof: Roof, slope: Slope, sizes: Sizes) -> Job:
        job, spacing, net = self.job, round(slope.spacing / METRE, 4), roof.net_coefficients(slope)
        pressure = roof.pressure(job.spacing * spacing, job.spacing)
        keys = self._common | {"kind": "purlin", "span": job.spacing, "spacing": spacing}
        keys |= {"slope": slope.degrees, "slope_length": round(abs(slope.vector) / METRE, 4)}
        keys |= {"dead": roof.dead, "live": roof.imposed(slope)}
        keys |= {"wind": [pressure * min(net), pressure * max(net)]}
        keys |= {"rules": job.keys_for("rules", PurlinRules), "shop": job.keys_for("shop", Shop)}
        keys |= {"series": self._series(of_angles=False), "arrangements": job.purlins}
        with about_key("design.purlins"):
            return read_job(keys | {"design": dict(sizes)})

    def bar(self, member: Member, effects: Effects, sizes: Sizes | None) -> MemberJob:
        """A strut if dead and imposed load compress it, or if it has no force; otherwise a tie."""
        columns = list(member.bars)
        cases = [case for case in effects.combinations for _ in columns]
        tensions, moments = effects.tensions[:, columns].ravel(), effects.moments[:, columns].ravel()
        kept = governing(cases, tensions, moments)
        if not any(force for _, force, _ in kept):
            kept.insert(0, (0, -LEAST_FORCE, 0.0))
        if (bent := moments * (tensions > -LEAST_FORCE)).any():
            # Tension relieves lateral buckling, so the least of it can govern too.
            pulls = tensions.round(4) * (tensions >= LEAST_FORCE)
            slackest = governing(cases, (1 + pulls.max() - pulls) * (bent > 0), bent)
            kept += [(place, float(pulls[place]), moment) for place, _, moment in slackest]
        sign = -1 if kept[0][1] < 0 else 1
        job = self._bars["strut" if sign < 0 else "tie"]
        builds = list(BUILDS[member.is_chord :])
        if sizes:
            with about_key(f"design.members.{member.name}"):
                job = changed(job, {"design": dict(sizes), "arrangements": builds})
        assert isinstance(job, MemberJob)
        loads = [
            Case.model_construct(
                name=cases[place].name, wind=cases[place].has_wind, load=sign * force, mz=moment or None
            )
            for place, force, moment in dict.fromkeys(kept)
        ]
        length_y = None if member.length_y == member.length else member.length_y / METRE
        keys = {"length": member.length / METRE, "length_y": length_y, "continuous": member.is_chord}
        return job.model_copy(update={**keys, "cases": loads, "arrangements": builds})

    def shoe(self, name: str, frame: Frame, effects: Effects, sizes: Sizes | None) -> ShoeJob:
        job, side, cases = self.job, SHOES.index(name), effects.combinations
        with about_key(f"design.{name}"):
            try:
                design = ShoeDesign.model_validate(sizes or {})
            except ValidationError as error:
                raise InputError(explain(error, ShoeDesign)) from None
        loads = [
            Case.model_construct(name=cases[place].name, wind=cases[place].has_wind, load=load, shear=shear)
            for place, load, shear in governing(cases, effects.upward[:, side], effects.sideways[:, side])
        ]
        travel = math.ceil(_TRAVEL * frame.span - 1e-9) if name == "slide" else 0
        keys: Sizes = {"kind": job.kind, "gusset": job.gusset, "concrete": job.concrete, "travel": travel}
        rules = Rules.model_construct(**job.keys_for("rules", Rules))
        return ShoeJob.model_construct(
            **self._common, **keys, cases=loads, rules=rules, shop=job.shop, design=design
        )
