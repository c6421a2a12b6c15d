import json
import pickle
import tomllib
from pathlib import Path

import pytest
from support import assert_sound

import optisteel
from optisteel import InputError
from optisteel.elements.kinds import KINDS

JOB = {"kind": "column", "load": 1000, "length": 4, "arrangements": ["rolled"]}
ROLLED = {"arrangement": "rolled", "section": "ISHB 300"}


def test_a_job_may_be_a_kind_a_mapping_a_file_or_a_result(tmp_path):
    result = optisteel.design("column", load=1000, length=4, arrangements="rolled")
    (tmp_path / "job.toml").write_text(
        'kind = "column"\nload = "1 MN"\nlength = "4000 mm"\narrangements = ["rolled"]'
    )
    result.save(tmp_path / "result.json")
    for source in (JOB, tmp_path / "job.toml", str(tmp_path / "result.json"), result, result.job):
        assert optisteel.design(source).design == result.design


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_job_file_as_windows_saves_it(tmp_path, encoding):
    text = 'kind = "column"\r\nname = "Façade"\r\nload = 1000\r\nlength = 4\r\narrangements = ["rolled"]\r\n'
    (tmp_path / "job.toml").write_bytes(text.encode(encoding))
    assert optisteel.design(tmp_path / "job.toml").job == optisteel.design(JOB, name="Façade").job


def test_a_users_table_is_found_beside_the_job_file(tmp_path):
    (tmp_path / "stock.csv").write_text("name,depth,width,web,flange\nH1,200,200,8,12\nH2,300,300,10,15\n")
    (tmp_path / "job.json").write_text(json.dumps({**JOB, "load": 1500, "catalogue": "stock.csv"}))
    result = optisteel.design(tmp_path / "job.json")
    assert result.design["section"] == "H2"
    assert result.mass_kg == pytest.approx((2 * 300 * 15 + 270 * 10) * 4 * 7.85e-3)
    assert_sound(result)


def test_the_saved_job_holds_defaults_but_nothing_derived():
    job = optisteel.design(JOB, grade="fe 410").job
    assert (job["grade"], job["ends"], job["shop"]["step"]) == ("E250", "pinned-pinned", 5)
    assert not {"fy", "fu", "k"} & set(job)


def test_an_override_replaces_its_rival_key():
    job = optisteel.design(optisteel.design(JOB), k=0.8).job
    assert job["k"] == 0.8
    assert "ends" not in job


def test_check_without_a_load_reports_the_capacity():
    result = optisteel.check("column", length=3, catalogue="sp6-1964", design=ROLLED)
    assert (result.status, result.utilisation, result.governing) == ("pass", 0, "buckling-y")
    assert result.capacity_kN == pytest.approx(1312, rel=1e-3)


def test_check_without_a_load_warns_when_the_bracing_is_the_weaker():
    laced = optisteel.design(
        JOB, load=900, length=8.5, arrangements="channels-toe-to-toe", bracings="single-lacing"
    )
    result = optisteel.check(laced, load=None, grade="E450")
    assert any("limits the load" in warning for warning in result.warnings)


def test_check_without_a_load_sizes_the_optional_keys_for_the_capacity():
    sizes = {
        "arrangement": "plated",
        "section": "WPB 200x200x103.06",
        "plate_width": 260,
        "plate_thickness": 40,
    }
    result = optisteel.check("column", length=2, grade="E450", design=sizes)
    assert result.design["diameter"] > 16


def test_compare_by_code_converts_the_load():
    rows = optisteel.compare(JOB, by="code").set_index("code").result
    assert rows["IS800:1984"].job["load"] == pytest.approx(1000 / 1.5)
    assert "load_factor" in rows["IS800:1984"].warnings[0]
    assert rows["IS800:2007"].job["load"] == 1000


@pytest.mark.parametrize(("by", "count"), [("grade", 5), ("fastening", 3)])
def test_compare_by_another_key(by, count):
    rows = optisteel.compare(JOB, by=by, arrangements=["plated"])
    assert rows[by].nunique() == rows.mass_kg.nunique() == count
    assert rows.over_best_pct.tolist() == pytest.approx((100 * (rows.mass_kg / rows.mass_kg[0] - 1)).tolist())


def test_compare_says_why_an_arrangement_has_no_answer():
    rows = optisteel.compare(JOB, arrangements=None, series=["ISMC"]).set_index("arrangement")
    assert "I sections" in rows.reason["rolled"]
    assert "plates" in rows.reason["welded-i"]
    assert "1984" in rows.reason["encased"]
    assert rows.status.tolist() == ["optimal"] * 3 + ["infeasible"] * 8


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"load": 0}, "load: must not be zero"),
        ({"length": -5}, "length: must be greater than zero"),
        ({"load": None}, "load: missing"),
        ({"length": None}, "length: missing"),
        ({"length": float("inf")}, "length: must be a finite"),
        ({"length": 3000}, '"3000 mm"'),
        ({"fy": 450}, r"fu \(410 MPa\) is below fy"),
        ({"ends": "free-free"}, "unstable"),
        ({"frame": {"sway": True, "top": 1, "bottom": 1}}, "mechanism"),
        ({"ends": "fixed-fixed", "k": 1}, "ends and k"),
        ({"lenght": 3}, "Did you mean 'length'"),
        ({"step": 0}, "Did you mean 'shop.step'"),
        ({"shop": {"stepp": 0}}, "shop.stepp: unknown key. Did you mean 'step'"),
        ({"shop": 3}, "shop: must be a table"),
        ({"shop": {"step": 0}, "solver": "exhaustive"}, "cannot list continuous"),
        ({"arrangements": ["roled"]}, "Did you mean 'rolled'"),
        ({"arrangements": []}, "arrangements: is empty"),
        ({"series": ["ISMX"]}, "series: There is no series"),
        ({"design": {"section": "ISHB 305"}}, "design.section: .*ISHB 300"),
        ({"design": {"section": "ISMC 300"}}, "must be one of the I sections"),
        ({"design": {"spacing": 300}}, "has no design.spacing"),
        ({"design": {"diameter": 17}}, "no M17"),
        ({"design": {"panels": 2.5}}, "whole number"),
        ({"max_utilisation": 1.2}, "max_utilisation"),
        ({"kind": "colum"}, "Did you mean 'column'"),
    ],
)
def test_bad_input_names_its_cause(keys, message):
    with pytest.raises(InputError, match=message):
        optisteel.design(JOB, **keys)


def test_check_names_every_missing_size():
    sizes = {"arrangement": "two-i", "section": "ISHB 300", "bracing": "battens", "panels": 5}
    with pytest.raises(InputError) as error:
        optisteel.check(JOB, arrangements=None, design=sizes)
    for key in (
        "spacing",
        "diameter",
        "batten_depth",
        "batten_thickness",
        "end_plate_depth",
        "end_plate_thickness",
    ):
        assert f"design.{key}" in str(error.value)


def test_a_result_from_a_later_format_is_refused():
    with pytest.raises(InputError, match="Upgrade"):
        optisteel.check({**optisteel.design(JOB).to_dict(), "schema": 2})


def test_a_name_stays_text_in_a_notebook_and_a_terminal():
    result = optisteel.design(JOB, name="<b>C1</b>\x1b[31m")
    assert "&lt;b&gt;C1" in result._repr_html_()
    assert "\x1b" not in str(result)


def test_a_result_survives_pickling():
    result = optisteel.design(JOB)
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()


@pytest.mark.parametrize("kind", KINDS)
def test_each_kinds_example_runs_as_it_is(kind):
    assert_sound(optisteel.design(tomllib.loads(optisteel.example(kind))))


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).parents[1].glob("examples/*.toml")), ids=lambda path: path.stem
)
def test_the_example_jobs_run(path):
    assert_sound(optisteel.design(path))
