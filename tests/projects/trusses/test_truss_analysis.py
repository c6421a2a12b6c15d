import math
from itertools import product

import numpy as np
import pytest
from anastruct import SystemElements

from optisteel.elements.kinds import read_job
from optisteel.projects.trusses.analysis import Analysis, Combination, State
from optisteel.projects.trusses.assignment import by_enumeration, by_milp
from optisteel.projects.trusses.components import governing
from optisteel.projects.trusses.job import TYPES
from optisteel.projects.trusses.layouts import frames
from optisteel.projects.trusses.members import grouped
from optisteel.projects.trusses.roof import Roof

SITE = {"kind": "truss", "spacing": 4, "dead": 0.15, "eaves_height": 6.2, "wind_speed": 39}
CROSSED = {
    "nodes": [[0, 0], [2, 0], [4, 0], [6, 0], [2, 1], [4, 1]],
    "bars": [[1, 2], [2, 3], [3, 4], [1, 5], [5, 6], [6, 4], [2, 5], [3, 6], [2, 6], [3, 5]],
    "top_chord": [1, 5, 6, 4],
    "bottom_chord": [1, 2, 3, 4],
}


def analysis_of(arrangement, purlin=0.0, **keys):
    roof = Roof(frames(read_job({**SITE, **keys}), arrangement)[0])
    return Analysis(roof, [purlin] * len(roof.slopes))


def outside(frame, areas, loads):
    """Tensions, and how far each node moves up or down, from anaStruct, whose points are single precision."""
    system, points = SystemElements(invert_y_loads=False), [[at.real, at.imag] for at in frame.nodes]
    for (start, end), area in zip(frame.bars, areas, strict=True):
        system.add_truss_element([points[start], points[end]], EA=2e5 * area)
    known = {complex(node.vertex.x, node.vertex.y): id for id, node in system.node_map.items()}
    ids = [known[min(known, key=lambda each: abs(each - at))] for at in frame.nodes]
    system.add_support_hinged(ids[frame.bottom[0]])
    system.add_support_roll(ids[frame.bottom[-1]])
    for id, load in zip(ids, loads, strict=True):
        system.point_load(id, Fx=load.real, Fy=-load.imag)
    system.solve()
    tensions = [element["Nmax"] for element in system.get_element_results()]
    return np.array(tensions), np.array([system.get_node_displacements(id)["uy"] for id in ids])


@pytest.mark.parametrize("arrangement", [*TYPES, "custom"])
def test_forces_and_deflection_agree_with_anastruct(arrangement):
    shape = CROSSED if arrangement == "custom" else {"span": 12, "rise": 3}
    panels = {"panels": 4} if arrangement in ("howe", "pratt", "north-light") else {}
    # With purlins only at the joints, each bar has one force.
    analysis = analysis_of(arrangement, 25, purlin_spacing=6, design=panels, **shape)
    frame = analysis.frame
    assert frame.is_determinate == (arrangement != "custom")
    areas = np.random.default_rng(1).uniform(400, 2000, len(frame.bars))
    state = State(300, 300, tuple(areas))
    effects, sag = analysis.effects([state]), analysis.sag([state], areas)
    row = [case.name for case in effects.combinations].index("1.2 DL + 1.2 LL + 1.2 WL1")
    dead, own, live, *winds = analysis.loads
    tensions, _ = outside(frame, areas, 1.2 * (dead + 300 * own + live + winds[0]))
    assert effects.tensions[row] * 1e3 == pytest.approx(tensions, abs=1)
    moves = outside(frame, areas, live if sag.case == "LL" else winds[int(sag.case[2:]) - 1])[1]
    assert sag.size == pytest.approx(np.abs(moves).max(), rel=1e-4)
    assert (sag.work / areas).sum() == pytest.approx(sag.size)


def test_loads_at_the_joints_and_shoes_agree_with_a_separate_calculation():
    analysis = analysis_of("fan", 30, span=8, rise=2, purlin_spacing=1.5, wind_code="1987", terrain=4)
    # The worked example's worst uplift on a panel, square to the rafter.
    uplift = analysis.loads[3 + 4, analysis.frame.top[1]]
    assert uplift == pytest.approx(3480 * complex(-1, 2) / math.sqrt(5), rel=2e-3)
    effects = analysis.effects([State(200, 200)])
    rows = {case.name: row for row, case in enumerate(effects.combinations)}
    dead = 0.15 * 4 * math.hypot(8, 4) + 0.015 * 32 + (8 * 30 + 200) * 9.80665e-3
    assert effects.upward[rows["1.5 DL + 1.5 LL"]] == pytest.approx(
        [0.75 * (dead + 0.4187 * 32)] * 2, rel=1e-3
    )
    assert effects.upward[rows["0.9 DL + 1.5 WL5"]] == pytest.approx(
        [(0.9 * dead - 1.5 * 0.584 * 32) / 2] * 2, rel=1e-3
    )
    assert effects.sideways[rows["1.5 DL + 1.5 WL1"]] == pytest.approx(
        [1.5 * 0.584 * 0.1283 * 8, 0], abs=2e-3
    )


def test_a_purlin_between_joints_bends_the_rafter():
    analysis = analysis_of("fink", 30, span=8, rise=2)
    panel, cosine = math.sqrt(5), 2 / math.sqrt(5)
    purlin = 1.5 * ((0.15 * panel + (0.015 + 0.4187) * 2) * 4 / 2 + 30 * 9.80665e-3)
    moments = analysis.effects([State(200, 200)]).moments[0]
    assert moments[analysis.frame.rafters] == pytest.approx([purlin * cosine * panel / 4] * 4, rel=1e-3)
    assert not moments[analysis.frame.ties].any()


def test_lengths_out_of_the_plane():
    groups = grouped(analysis_of("compound-fink", span=20, rise=4, runner_spacing=6).frame)
    members = [member for group in groups for member in group]
    lengths = {member.name: (member.length, member.length_y, len(member.bars)) for member in members}
    # Nothing holds the middle of the main diagonal, and a purlin holds the middle of each rafter panel.
    assert lengths["web-6"] == (2900, 5800, 4)
    assert lengths["rafter"] == (2693, 1346, 8)
    assert lengths["tie"] == (2900, 6000, 4)


def test_wind_never_stands_in_for_a_case_without_it():
    cases = [Combination("", None, has_wind) for has_wind in (False, True, True, True, True)]
    kept = governing(cases, np.array([-5.0, -9, -4, 7, 2]), np.array([1.0, 1, 1, 0, 3]))
    assert [place for place, _, _ in kept] == [0, 1, 3, 4]


@pytest.mark.parametrize("seed", range(12))
def test_the_assignment_matches_trying_everything(seed):
    random, shape = np.random.default_rng(seed), (4, 2, 5)
    masses = np.where(random.random(shape) < 0.2, np.inf, random.uniform(1, 9, shape))
    sags, most = [random.uniform(-0.1, 0.8, shape) for _ in range(seed % 3)], 1 + seed % 4

    def cost(choice):
        if choice is None or len({section for _, section in choice}) > most:
            return math.inf
        mass, *sums = (
            sum(table[group][each] for group, each in enumerate(choice)) for table in (masses, *sags)
        )
        return mass if max(sums, default=0) <= 1 else math.inf

    least = min(map(cost, product(product(range(2), range(5)), repeat=4)))
    assert cost(by_milp(masses, sags, most)) == pytest.approx(least)
    assert cost(by_enumeration(masses, sags, most)) == pytest.approx(least)


def test_too_short_a_post_rules_out_only_the_closer_panels():
    """Six panels would make the end post 1 / 6 m long."""
    assert analysis_of("howe", span=10, rise=1, purlin_spacing=1).frame.panels == 3
