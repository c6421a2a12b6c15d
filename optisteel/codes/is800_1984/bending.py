"""Bending with axial load (6.2, 6.4, 7.1)."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from optisteel.codes.common import E
from optisteel.codes.flexure import Combined, Flexure, Interaction, Lateral, Strut
from optisteel.codes.is800_1984.compression import blended, yield_stress
from optisteel.codes.is800_1984.plates import bending_stress
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import Mm, Mm2, Mm3, MPa, Newton, Nmm, Ratio

# The moment factor of a column that sways (7.1.3).
_SWAYING = 0.85


def section_class(strut: Strut, flexure: Flexure, actions: Combined) -> None:
    return None


def permissible_bending(flexure: Flexure, length: Mm, fy: MPa) -> MPa:
    """In the compression flange, about z-z (6.2.3, 6.2.4)."""
    lateral = flexure.lateral
    if lateral is None:
        return step("sbc", bending_stress(fy), "MPa", "permissible bending stress")
    if lateral.flange is None:
        critical = lateral.critical_moment(length) / flexure.zez
    else:
        critical, _ = flange_stresses(lateral, length)
        web = reduce(
            np.maximum, (plain(wall.ratio) for wall in flexure.walls if wall.kind.endswith(("web", "side")))
        )
        stocky = (plain(lateral.flange_to_web) <= 2) & (web <= 1344 / np.sqrt(plain(fy)))
        critical = critical * np.where(stocky, 1.2, 1)
    return buckling_stress(critical, fy)


def flange_stresses(lateral: Lateral, length: Mm) -> tuple[MPa, MPa]:
    """X and Y of 6.2.4."""
    slenderness = step("lry", length / lateral.ry, "", "slenderness of the compression flange")
    y = step("Y", 26.5e5 / slenderness**2, "MPa")
    return step("X", y * np.sqrt(1 + (slenderness * lateral.flange / lateral.depth) ** 2 / 20), "MPa"), y


def buckling_stress(critical: MPa, fy: MPa) -> MPa:
    """Permissible in bending (6.2.3)."""
    critical = step("fcb", critical, "MPa", "elastic critical stress in bending")
    return step("sbc", 0.66 * blended(critical, fy), "MPa", "permissible bending stress")


def interactions(strut: Strut, flexure: Flexure, actions: Combined) -> Iterator[Interaction]:
    stress = step("fa", actions.compression / strut.effective_area, "MPa", "axial stress")
    along = step(
        "na", actions.compression / np.minimum(*strut.resistance), "", "axial stress over the permissible"
    )
    at_supports = np.abs(actions.load) / strut.effective_area / yield_stress(strut.fy)
    for axis, moment, slenderness in zip("zy", (actions.z, actions.y), strut.slenderness, strict=True):
        if moment is None:
            continue
        modulus = np.maximum(flexure.zez - flexure.web_loss if axis == "z" else flexure.zey, 0)
        permissible = (
            permissible_bending(flexure, actions.lateral_length, strut.fy)
            if axis == "z"
            else bending_stress(strut.fy)
        )
        share = step(
            f"m{axis}", step(f"fb{axis}", moment.size / modulus, "MPa", "bending stress") / permissible
        )
        # At the critical stress the term would turn negative and pass, so it stays huge instead.
        left = np.maximum(1 - stress / critical_stress(slenderness), 0.001)
        along = along + moment.factor(f"Cm{axis}", _SWAYING) * share / step(
            f"u{axis}", left, "", "for amplification"
        )
        at_supports = at_supports + share
    yield Interaction("section", "section-interaction", "Load and moments at the supports", at_supports)
    yield Interaction("interaction", "member-interaction", "Load and amplified moments", along)


def shear_strength(area: Mm2, slenderness: Ratio, fy: MPa) -> Newton:
    """Mean shear in an unstiffened web (6.4.2), held lower if the web is thin (6.7.3.1)."""
    return step("Va", area * np.minimum(0.4 * fy, (816 / slenderness) ** 2), "N", "permissible shear")


def critical_stress(slenderness: Ratio) -> MPa:
    """0.6 fcc (7.1.1)."""
    return 0.6 * (E * (PI / slenderness) ** 2)


def greatest_moment(elastic: Mm3, plastic: Mm3, fy: MPa) -> Nmm:
    return elastic * bending_stress(fy)


def least_interaction(axial: tuple[Ratio, Ratio], bending: tuple[Ratio, Ratio], actions: Combined) -> Ratio:
    """With no amplification."""
    moments = zip((actions.z, actions.y), bending, strict=True)
    along = np.maximum(*axial) + sum(
        each.factor("Cm", _SWAYING) * share for each, share in moments if each is not None
    )
    return np.maximum(along, sum(bending))
