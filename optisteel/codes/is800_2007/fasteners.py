"""Bearing bolts and rivets (10.2, 10.3). A rivet is taken as the plain shank of a class 4.6 bolt."""

import numpy as np

from optisteel.codes.common import bolt_stresses, epsilon
from optisteel.codes.is800_2007.factors import GAMMA_M0, GAMMA_MB
from optisteel.codes.is800_2007.plates import ROOT_3
from optisteel.codes.protocol import FastenerType
from optisteel.codes.threads import stress_area
from optisteel.core.trace import PI, plain, step
from optisteel.core.units import Mm, Mm2, MPa, Newton, Ratio


def hole(diameter: Mm) -> Mm:
    """Standard clearance hole (Table 19)."""
    nominal = plain(diameter)
    return step("d0", diameter + (1.0 + (nominal > 14) + (nominal > 24)), "mm", "hole diameter")


def deducted_hole(kind: FastenerType, diameter: Mm) -> Mm:
    """What a hole takes from the net section (6.3.1)."""
    return hole(diameter) + (2 if kind.punched_holes else 0)


def least_edge(kind: FastenerType, diameter: Mm) -> Mm:
    """Edge and end distance (10.2.4.2)."""
    return (1.7 if kind.sheared_edges else 1.5) * hole(diameter)


def greatest_edge(thickness: Mm, fy: MPa) -> Mm:
    """Edge distance of an unstiffened part (10.2.4.3)."""
    return 12 * thickness * epsilon(fy)


def stresses(kind: FastenerType) -> tuple[float, float]:
    """Ultimate and yield."""
    return bolt_stresses(kind.bolt_grade if kind.kind == "bolt" else "4.6")


def _ultimate(kind: FastenerType) -> MPa:
    ultimate, _ = stresses(kind)
    return step("fub", ultimate, "MPa", f"ultimate stress of the {kind.kind}")


def _long_joint_factor(diameter: Mm, joint_length: Mm) -> Ratio:
    """10.3.3.1."""
    reduced = np.maximum(1.075 - joint_length / (200 * diameter), 0.75)
    return np.where(joint_length > 15 * diameter, step("Blj", reduced, "", "long joint factor"), 1)


def _shank_area(diameter: Mm) -> Mm2:
    return step("Asb", PI * diameter**2 / 4, "mm2", "shank area")


def shear_strength(kind: FastenerType, diameter: Mm, grip: Mm, joint_length: Mm) -> Newton:
    """On one plane, reduced for a long joint and a large grip (10.3.3)."""
    threaded = kind.kind == "bolt" and kind.thread_in_shear
    area = stress_area(diameter) if threaded else _shank_area(diameter)
    long_joint = _long_joint_factor(diameter, joint_length)
    large_grip = np.where(
        grip > 5 * diameter,
        step("Blg", np.minimum(8 / (3 + grip / diameter), long_joint), "", "large grip factor"),
        1,
    )
    strength = _ultimate(kind) * area / ROOT_3 / GAMMA_MB * long_joint * large_grip
    return step("Vdsb", strength, "N", "shear strength")


def packing_factor(packing: Mm) -> Ratio:
    """On the shear strength, through a pack over 6 mm thick (10.3.3.3)."""
    return np.where(packing > 6, step("Bpk", 1 - 0.0125 * packing, "", "packing factor"), 1)


def slip_strength(kind: FastenerType, diameter: Mm, joint_length: Mm) -> Newton:
    """Of a friction grip bolt on one face, in a standard hole, with no slip at the factored load (10.4.3)."""
    preload = step("F0", 0.7 * _ultimate(kind) * stress_area(diameter), "N", "bolt tension at installation")
    strength = step("mu", kind.slip_factor, "", "slip factor") * preload / GAMMA_MB
    return step("Vdsf", strength * _long_joint_factor(diameter, joint_length), "N", "slip resistance")


def tension_strength(kind: FastenerType, diameter: Mm) -> Newton:
    """The lesser of rupture at the thread and yield of the shank (10.3.5, 10.4.5)."""
    _, proof = stresses(kind)
    net = stress_area(diameter) if kind.kind == "bolt" else _shank_area(diameter)
    yielding = (
        step("fyb", proof, "MPa", f"yield stress of the {kind.kind}") * _shank_area(diameter) / GAMMA_M0
    )
    return step("Tdb", np.minimum(0.9 * _ultimate(kind) * net / GAMMA_MB, yielding), "N", "tension strength")


def interaction(kind: FastenerType, shear: Ratio, tension: Ratio) -> Ratio:
    """Of shear and tension together (10.3.6, 10.4.6), rooted so that it grows in proportion to the load."""
    return np.sqrt(shear**2 + tension**2)


def bearing_strength(
    kind: FastenerType, diameter: Mm, thickness: Mm, edge: Mm, pitch: Mm | None, fy: MPa, fu: MPa
) -> Newton:
    """On a plate (10.3.4). A lone fastener has no `pitch`."""
    factor = np.minimum(edge / (3 * hole(diameter)), np.minimum(_ultimate(kind) / fu, 1))
    if pitch is not None:
        factor = np.minimum(factor, pitch / (3 * hole(diameter)) - 0.25)
    strength = 2.5 * step("kb", factor, "", "bearing factor") * diameter * thickness * fu / GAMMA_MB
    return step("Vdpb", strength, "N", "bearing strength")
