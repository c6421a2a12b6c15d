"""Finds a stack's lightest path: by a MILP that learns its joints' masses as it goes, or by enumeration."""

import math
from collections import defaultdict
from itertools import islice
from typing import Any

import numpy as np

from optisteel.core.errors import InputError
from optisteel.projects.stacks.components import Joint, Piece, joints_of
from optisteel.projects.stacks.network import Masses, Network
from optisteel.search.progress import Search

# Masses closer than this are the same, kg.
_TIE = 1e-6
# Joints offered to each MILP, and joints detailed between one MILP and the next.
_OFFERED = 100
_BATCH = 24
_MOST_JOINTS = 5000
_MOST_STACKS = 300_000


def by_milp(network: Network, search: Search) -> tuple[list[Piece] | None, float]:
    """The lightest stack found, and a mass that none is under."""
    best, best_mass = None, math.inf
    while True:
        piece_bounds, joint_bounds = network.bounds()
        least = float(joint_bounds[0].min())
        if least >= best_mass - _TIE:
            return best, best_mass
        is_spent = len(network.detailed) > _MOST_JOINTS
        if best is not None and (is_spent or search.overdue):
            return best, least
        if is_spent:
            raise InputError(
                f"No stack was found in {_MOST_JOINTS} trials of splices and bases. Narrow `series` to learn"
                " why, or try machined ends, a stronger bolt_grade or fastening = welded."
            )
        search.report("Stack", least if best else 0, best_mass if best else 1)
        joints = _most_promising(network, joint_bounds, best_mass)
        stack = _pick(network, piece_bounds, joints)
        search.count(1, complete=True)
        for joint in joints_of(stack):
            network.detail(joint, best_mass - joints[joint])
        if network.mass(stack) < best_mass - _TIE:
            best, best_mass = stack, network.mass(stack)
        for joint in islice((each for each in joints if each not in network.detailed), _BATCH):
            network.detail(joint, best_mass - joints[joint])


def _most_promising(network: Network, bounds: list[Masses], ceiling: float) -> dict[Joint, float]:
    """Lowest bound first. The lightest stack, as masses now stand, has only joints of the lowest bound."""
    hopeful = np.sort(np.concatenate([each[each < ceiling] for each in bounds]))
    limit = hopeful[:_OFFERED][-1] + _TIE
    joints = [
        (network.joint_at(floor, lower, upper), float(each[lower, upper]))
        for floor, each in enumerate(bounds)
        for lower, upper in np.argwhere(each <= limit)
    ]
    return dict(sorted(joints, key=lambda pair: pair[1]))


def lightest_now(network: Network) -> list[Piece]:
    """With the joints' masses as they stand."""
    piece_bounds, joint_bounds = network.bounds()
    return _pick(network, piece_bounds, _most_promising(network, joint_bounds, math.inf))


def _pick(
    network: Network, piece_bounds: dict[tuple[int, int], Masses], joints: dict[Joint, float]
) -> list[Piece]:
    """One base; a piece stands on each joint taken; and a splice caps each piece short of the top."""
    import pulp

    limit = max(joints.values()) + _TIE
    pieces = [
        Piece(bottom, top, network.sections[place])
        for (bottom, top), bounds in piece_bounds.items()
        for place in np.flatnonzero(bounds <= limit)
    ]
    problem = pulp.LpProblem("stack", pulp.LpMinimize)
    items: list[Piece | Joint] = [*pieces, *joints]
    taken = [problem.add_variable(f"take_{place}", 0, 1, cat="Integer") for place in range(len(items))]
    problem += pulp.lpSum(network.weight(item) * take for item, take in zip(items, taken, strict=True))
    meeting: dict[tuple[str, int, str | None], list[Any]] = defaultdict(list)
    for item, take in zip(items, taken, strict=True):
        if isinstance(item, Piece):
            meeting["over", item.bottom, item.section].append(take)
            if item.top < network.top:
                meeting["under", item.top, item.section].append(-take)
        else:
            meeting["under", item.floor, item.lower].append(take)
            meeting["over", item.floor, item.upper].append(-take)
    for (_, _, section), terms in meeting.items():
        problem += pulp.lpSum(terms) == (1 if section is None else 0)
    problem.solve(pulp.HiGHS(msg=False, gapRel=0, gapAbs=0))
    return sorted(piece for piece, take in zip(pieces, taken, strict=False) if take.value() > 0.5)


def by_enumeration(network: Network, search: Search) -> tuple[list[Piece] | None, float]:
    """Every stack, with every joint detailed in full."""
    stacks = list(islice(network.stacks(), _MOST_STACKS + 1))
    if len(stacks) > _MOST_STACKS or len({j for stack in stacks for j in joints_of(stack)}) > _MOST_JOINTS:
        raise InputError("solver: 'exhaustive' has too many stacks to list. Narrow `series`, or use 'auto'.")
    best, best_mass = None, math.inf
    for done, stack in enumerate(stacks):
        if best is not None and search.overdue:
            return best, network.least()
        search.report("Stacks", done, len(stacks))
        search.count(1, complete=True)
        for joint in joints_of(stack):
            network.detail(joint)
        if network.mass(stack) < best_mass - _TIE:
            best, best_mass = stack, network.mass(stack)
    return best, best_mass
