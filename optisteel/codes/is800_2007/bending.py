"""Bending with axial load (8.2, 8.4, 9.3)."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from optisteel.codes.common import E, epsilon
from optisteel.codes.flexure import Combined, Flexure, Interaction, Moment, Strut
from optisteel.codes.is800_2007.classes import COMPACT, SLENDER, WEBS, wall_class
from optisteel.codes.is800_2007.compression import lateral_reduction, relative_slenderness
from optisteel.codes.is800_2007.factors import GAMMA_M0
from optisteel.codes.is800_2007.plates import ROOT_3
from optisteel.core.trace import PI, step
from optisteel.core.units import Mm2, Mm3, MPa, Newton, Nmm, Num, Ratio

# The moment factor of a column that sways (Table 18).
_SWAYING = 0.9


def section_class(strut: Strut, flexure: Flexure, actions: Combined) -> Num:
    return reduce(np.maximum, (wall_class(wall, strut, flexure, actions) for wall in flexure.walls))


def _moduli(strut: Strut, flexure: Flexure, actions: Combined) -> tuple[Mm3, Mm3, Num]:
    """About each axis, beta_b Zp within 1.2 Ze (8.2.1.2); and whether the section is compact."""
    classes = [(wall.kind, wall_class(wall, strut, flexure, actions)) for wall in flexure.walls]
    worst = reduce(np.maximum, (each for _, each in classes))
    slender_web = reduce(np.logical_or, (each == SLENDER for kind, each in classes if kind in WEBS), False)
    compact = worst <= COMPACT
    elastic = np.where(slender_web, flexure.zez - flexure.web_loss, flexure.zez)
    about_z = np.where(compact, np.minimum(flexure.zpz, 1.2 * flexure.zez), elastic)
    about_y = np.where(compact, np.minimum(flexure.zpy, 1.2 * flexure.zey), flexure.zey)
    title = "plastic within 1.2 Ze if the section is compact under these actions, else elastic"
    about_z, about_y = np.maximum(about_z, 0), np.maximum(about_y, 0)
    return step("Zz", about_z, "mm3", title), step("Zy", about_y, "mm3", title), compact


def _lateral_factor(actions: Combined) -> Ratio:
    return Moment(0, actions.lateral_ratio, sways=False).factor("CmLT", _SWAYING)


def interactions(strut: Strut, flexure: Flexure, actions: Combined) -> Iterator[Interaction]:
    modulus_z, modulus_y, compact = _moduli(strut, flexure, actions)
    mdz = step("Mdz", modulus_z * strut.fy / GAMMA_M0, "Nmm", "moment strength of the section about z-z")
    mdy = step("Mdy", modulus_y * strut.fy / GAMMA_M0, "Nmm", "moment strength about y-y")
    mz = 0 if actions.z is None else step("mz", actions.z.size / mdz)
    my = 0 if actions.y is None else step("my", actions.y.size / mdy)
    n = step(
        "n",
        np.abs(actions.load) / (strut.effective_area * strut.fy / GAMMA_M0),
        "",
        "share of the yield load",
    )
    ratio = n + mz + my
    if flexure.plastic_form is not None:
        ratio = np.where(
            compact & (n < 0.999), np.minimum(ratio, _plastic_ratio(strut, flexure, n, mz, my)), ratio
        )
    yield Interaction("section", "section-interaction", "Section under load and moments", ratio)

    nz, ny = (
        step(f"n{axis}", actions.compression / each)
        for axis, each in zip("zy", strut.resistance, strict=True)
    )
    major = lateral = minor = 0
    if actions.z is not None:
        buckled, relative = _lateral_buckling(strut, flexure, actions, modulus_z, mz)
        shrink = 0.1 * np.minimum(relative, 1) * ny / (_lateral_factor(actions) - 0.25)
        # Past the axial resistance the factor would turn negative and hide the moment.
        lateral = step("KLT", np.maximum(1 - shrink, 0)) * buckled
        major = (
            _amplifier("z", strut.slenderness[0], strut.fy, nz) * actions.z.factor("Cmz", _SWAYING) * buckled
        )
    if actions.y is not None:
        minor = _amplifier("y", strut.slenderness[1], strut.fy, ny) * actions.y.factor("Cmy", _SWAYING) * my
    yield Interaction(
        "interaction-y", "member-interaction", "Buckling about y-y with moments", ny + minor + lateral
    )
    yield Interaction(
        "interaction-z", "member-interaction", "Buckling about z-z with moments", nz + 0.6 * minor + major
    )


def _amplifier(axis: str, slenderness: Ratio, fy: MPa, share: Ratio) -> Ratio:
    """Ky or Kz (9.3.2.2)."""
    return step(f"K_{axis}", 1 + np.minimum(relative_slenderness(slenderness, fy) - 0.2, 0.8) * share)


def _lateral_buckling(
    strut: Strut, flexure: Flexure, actions: Combined, modulus: Mm3, mz: Ratio
) -> tuple[Ratio, Ratio]:
    """mz over the strength in lateral-torsional buckling, and the relative slenderness (8.2.2)."""
    if flexure.lateral is None:
        return mz, 0
    critical = flexure.lateral.critical_moment(actions.lateral_length)
    factor, relative = lateral_reduction(modulus * strut.fy, critical, flexure.lateral.is_welded)
    return step("mzLT", mz / factor), relative


def _plastic_ratio(strut: Strut, flexure: Flexure, n: Ratio, mz: Ratio, my: Ratio) -> Ratio:
    """The power law of 9.3.1.1 with the moments of 9.3.1.2, rooted so that it reads as a ratio."""
    webs = np.minimum(1 - flexure.flange_share, 0.5)
    power_y, power_z = np.maximum(5 * n, 1), 2.0
    if flexure.plastic_form == "rolled-i":
        left_z, left_y = 1.11 * (1 - n), np.where(n <= 0.2, 1, 1.56 * (1 - n) * (n + 0.6))
    elif flexure.plastic_form == "welded-i":
        left_z, left_y = (1 - n) / (1 - 0.5 * webs), 1 - (np.maximum(n - webs, 0) / (1 - webs)) ** 2
    elif flexure.plastic_form == "box":
        left_z, left_y = (
            (1 - n) / (1 - 0.5 * webs),
            (1 - n) / (1 - 0.5 * np.minimum(flexure.flange_share, 0.5)),
        )
        power_y = power_z = 1.66 / np.maximum(1 - 1.13 * n**2, 1.66 / 6)
    else:
        # Of the rules for a round and a rectangular tube, the harsher at each point.
        left_z = left_y = (1 - n) / (1 - 0.5 * np.minimum(np.minimum(webs, flexure.flange_share), 0.2))
        power_y = power_z = 1.66
    power_y, power_z = step("a1", power_y), step("a2", power_z)
    kept_y, kept_z = (
        step(f"Mn{axis}", np.minimum(left, 1), "", "share of Md left")
        for axis, left in (("y", left_y), ("z", left_z))
    )
    total = (my / kept_y) ** power_y + (mz / kept_z) ** power_z
    return np.maximum(n, total ** (1 / np.maximum(power_y, power_z)))


def shear_strength(area: Mm2, slenderness: Ratio, fy: MPa) -> Newton:
    """0.6 Vd (8.4, 9.2.1). Past 67 epsilon it falls faster than the web's buckling strength does."""
    counted = np.minimum(1, (67 * epsilon(fy) / slenderness) ** 2)
    return step("V06", 0.6 * area * counted * fy / ROOT_3 / GAMMA_M0, "N", "0.6 of the shear strength")


def critical_stress(slenderness: Ratio) -> MPa:
    return E * (PI / slenderness) ** 2


def greatest_moment(elastic: Mm3, plastic: Mm3, fy: MPa) -> Nmm:
    return np.minimum(plastic, 1.2 * elastic) * fy / GAMMA_M0


def least_interaction(axial: tuple[Ratio, Ratio], bending: tuple[Ratio, Ratio], actions: Combined) -> Ratio:
    """Each factor K at its least."""
    (nz, ny), (mz, my) = axial, bending
    minor = 0 if actions.y is None else (1 - 0.2 * ny) * actions.y.factor("Cmy", _SWAYING) * my
    if actions.z is None:
        return np.maximum(ny + minor, my)
    about_y = ny + minor + (1 - 0.1 * ny / (_lateral_factor(actions) - 0.25)) * mz
    about_z = nz + (1 - 0.2 * nz) * actions.z.factor("Cmz", _SWAYING) * mz
    return np.maximum(np.maximum(about_y, about_z), np.maximum(mz, my))
