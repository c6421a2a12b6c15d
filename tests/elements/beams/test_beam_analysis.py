"""The analysis, against closed forms and anaStruct."""

from itertools import pairwise

import numpy as np
import pytest
from support import checks_of, failures

import optisteel
from optisteel.elements.beams.collapse import collapse, redistributed
from optisteel.elements.beams.statics import Layout, Loads

SECTION = optisteel.section("ISMB 400")
HELD = {"kind": "beam", "restraint": "full", "self_weight": False}


def checked(**keys):
    return optisteel.check({**HELD, "design": {"arrangement": "rolled", "section": "ISMB 400"}}, **keys)


def demand(result, check):
    return checks_of(result)[check].demand


def rigidity(result):
    return 2e5 * next(step.value for check in result.checks for step in check.working if step.symbol == "Iz1")


@pytest.mark.parametrize(
    ("supports", "loads", "moment", "shear", "deflection"),
    [
        ("simple", {"udl": 20}, 20 * 25 / 8, 50, 5 / 384 * 100),
        ("fixed", {"udl": 20}, 20 * 25 / 12, 50, 100 / 384),
        ("propped", {"udl": 20}, 20 * 25 / 8, 62.5, 100 / 184.6),
        ("cantilever", {"udl": 20}, 20 * 25 / 2, 100, 100 / 8),
        ("simple", {"points": "80@2.5"}, 100, 40, 80 / 48),
        ("fixed", {"points": "80@2.5"}, 50, 40, 80 / 192),
        ("propped", {"points": "80@2.5"}, 75, 55, 80 / 48 / 5**0.5),
        ("cantilever", {"points": "80@5"}, 400, 80, 80 / 3),
        ("cantilever", {"points": "80@2"}, 160, 80, 80 * 0.4**2 * 2.6 / 6),
    ],
)
def test_one_span_matches_its_closed_form(supports, loads, moment, shear, deflection):
    result = checked(span=5, supports=supports, code="IS800:1984", **loads)
    assert demand(result, "bending") == pytest.approx(moment, rel=1e-4)
    assert demand(result, "shear") == pytest.approx(shear, rel=1e-4)
    expected = deflection * 1e3 * 5000**3 / rigidity(result)
    assert demand(result, "deflection") == pytest.approx(expected, rel=2e-3)


def test_a_continuous_beam_matches_anastruct():
    from anastruct import SystemElements

    xs, supports, points = [0, 2, 6, 11, 14, 19], [0, 6, 14, 19], {2: 70, 11: 45}
    frame = SystemElements(EI=1.0, EA=1e9, mesh=200)
    for start, end in pairwise(xs):
        frame.q_load(-12, frame.add_element([[start, 0], [end, 0]]))
    for x in supports:
        frame.add_support_hinged(xs.index(x) + 1)
    for x, load in points.items():
        frame.point_load(xs.index(x) + 1, Fy=-load)
    frame.solve()
    layout = Layout([6, 8, 5], "continuous", points)
    loads = Loads(12, tuple((load, x) for x, load in points.items()))
    ours = {key: rows.sum(axis=0) for key, rows in layout.by_span(loads).items()}
    reactions = [abs(frame.get_node_results_system(xs.index(x) + 1)["Fy"]) for x in supports]
    assert ours["reaction"] == pytest.approx(reactions, rel=1e-4)
    for x in points:
        theirs = abs(frame.get_node_displacements(xs.index(x) + 1)["uy"])
        assert np.interp(x, layout.x, ours["deflection"]) == pytest.approx(theirs, rel=1e-4)
    for number, (start, end) in enumerate(pairwise(xs), 1):
        theirs, within = frame.get_element_results(number), (layout.x >= start) & (layout.x <= end)
        peak = max(abs(theirs["Mmin"]), abs(theirs["Mmax"]))
        assert np.abs(ours["moment"][within]).max() == pytest.approx(peak, rel=1e-3)


def test_imposed_load_is_moved_from_span_to_span():
    """Three equal spans: the tabled coefficients are 0.1 for dead load and 7/60 for imposed."""
    result = checked(span=[6, 6, 6], supports="continuous", dead={"udl": 10}, live={"udl": 20})
    assert demand(result, "bending") == pytest.approx(1.5 * 36 * (0.1 * 10 + 7 / 60 * 20), rel=1e-4)
    assert demand(result, "inner-support-bearing") == pytest.approx(1.5 * 6 * (1.1 * 10 + 1.2 * 20), rel=1e-4)
    assert demand(result, "deflection") == pytest.approx(0.00992 * 20 * 6000**4 / rigidity(result), rel=2e-3)


def test_own_weight_takes_the_dead_load_factor_of_each_case():
    own = SECTION.area_mm2 * 7850e-9 * 9.81
    down = checked(span=8, udl=20, self_weight=True)
    assert demand(down, "bending") == pytest.approx((20 + 1.5 * own) * 8, rel=1e-4)
    for loads in ({"udl": -15}, {"wind": {"udl": -10}}):
        lifted = checked(span=8, self_weight=True, bottom_restraint="ends", **loads)
        assert demand(lifted, "lateral-buckling") == pytest.approx((15 - 0.9 * own) * 8, rel=1e-4)
        assert f"down against {(15 - 0.9 * own) * 4:.1f} kN" in lifted.warnings[-1]


def test_point_loads_combine_and_scale():
    result = checked(span=8, dead={"points": "20@4"}, live={"points": [{"load": "3 t", "at": "4000 mm"}]})
    assert demand(result, "bending") == pytest.approx(1.5 * (20 + 29.42) * 2, rel=1e-4)
    assert demand(result, "load-bearing") == pytest.approx(1.5 * (20 + 29.42), rel=1e-4)
    rows = optisteel.compare(HELD, by="code", span=8, points="90@4", arrangements="rolled").result
    assert sorted(row.job["points"][0]["load"] for row in rows) == [60, 90]


def test_the_1984_increase_is_refused_where_wind_is_the_main_load():
    def capacity(wind):
        result = checked(span=6, code="IS800:1984", dead={"udl": 10}, wind={"udl": wind})
        return checks_of(result)["bending"].capacity

    assert capacity(8) == pytest.approx(capacity(12) * 4 / 3, rel=1e-4)


@pytest.mark.parametrize(("count", "increase"), [(2, 4 / 3), (4, 1)])
def test_small_point_loads_of_wind_count_together_as_the_main_load(count, increase):
    wind = {"points": [{"load": 10, "at": place + 1} for place in range(count)]}
    result = checked(span=6, code="IS800:1984", dead={"points": [{"load": 30, "at": 3}]}, wind=wind)
    assert max(case["stress_increase"] for case in result.cases) == pytest.approx(increase, rel=1e-2)


@pytest.mark.parametrize(
    ("spans", "supports", "loads", "factor", "hinges"),
    [
        ([1], "fixed", Loads(1), 16, [0, 0.5, 1]),
        ([1], "propped", Loads(1), 11.657, [0, 0.586]),
        ([1], "fixed", Loads(points=((1, 0.25),)), 2 / (0.25 * 0.75), [0, 0.25, 1]),
        ([1], "propped", Loads(points=((1, 0.5),)), 6, [0, 0.5]),
        ([1, 2, 1], "continuous", Loads(1), 4, [1, 2, 3]),
        ([2, 1], "continuous", Loads(1), 11.657 / 4, [0.828, 2]),
    ],
)
def test_the_classical_collapse_loads(spans, supports, loads, factor, hinges):
    layout = Layout(spans, supports, [at for _, at in loads.points])
    found = collapse(layout, loads, 1.0)
    assert found.factor == pytest.approx(factor, rel=1e-4)
    assert found.hinges == pytest.approx(hinges, abs=0.01)
    moments = redistributed(layout, loads, np.zeros((1, 1)))["moment"]
    assert np.abs(moments).max() == pytest.approx(1 / factor, rel=1e-4)


def test_a_plastic_design_reports_its_collapse_and_needs_a_plastic_section():
    result = checked(span=8, supports="fixed", udl=60, analysis="plastic")
    assert demand(result, "bending") == pytest.approx(60 * 64 / 16)
    assert result.properties["hinges_m"] == "0, 4, 8"
    assert result.properties["shape_factor"] == pytest.approx(1176.2 / 1022.9, rel=5e-3)
    assert result.properties["collapse_factor"] == pytest.approx(1176.2 * 0.25 / 1.1 / 240, rel=5e-3)
    wide = {"section": "ISHB 300"}
    assert failures(checked(span=4, supports="fixed", udl=20, analysis="plastic", design=wide)) == {
        "plastic-section"
    }
    older = optisteel.design(HELD, span=8, supports="fixed", udl=60, analysis="plastic", code="IS800:1984")
    assert older.status == "infeasible"
