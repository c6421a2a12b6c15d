import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import optisteel
from optisteel.elements.kinds import KINDS
from optisteel.elements.messages import table_of

COLUMN = ("column", "--load", 1000, "--length", 8.5)
ROLLED = (*COLUMN, "--arrangements", "rolled")
RESULT_KEYS = {
    *(
        "schema",
        "version",
        "status",
        "job",
        "design",
        "mass_kg",
        "lower_bound_kg",
        "capacity_kN",
        "utilisation",
    ),
    *("governing", "checks", "parts", "rejected", "warnings", "not_checked", "search"),
}


def test_compare_shows_every_arrangement_on_one_screen(run):
    status, out, _ = run("compare", *COLUMN)
    assert status == 0
    assert all(name in out for name in KINDS["column"].arrangements)
    assert len(out.splitlines()) <= 24
    assert max(map(len, out.splitlines())) <= 80


def test_json_is_alone_on_standard_output(run):
    assert set(json.loads(run("design", *ROLLED, "--json").out)) >= RESULT_KEYS
    rows = json.loads(run("compare", *COLUMN, "--series", "ISMC,ISLC", "--series", "ISMB", "--json").out)[
        "rows"
    ]
    assert rows[0]["job"]["series"] == ["ISMC", "ISLC", "ISMB"]
    assert all(set(row) >= RESULT_KEYS for row in rows)


def test_a_saved_result_is_checked_again_and_flags_override_it(run):
    assert run("design", *ROLLED, "-o", "result.json").status == 0
    assert run("check", "result.json").status == 0
    overloaded = run("check", "result.json", "--load", "150 t")
    assert overloaded.status == 1
    assert "Fails buckling-y" in overloaded.out
    assert run("check", "result.json", "--set", 'design.section="ISMB 300"').status == 1


def test_working_prints_clause_formula_and_numbers(run):
    out = run("design", *ROLLED, "--working").out
    assert "Buckling about y-y [buckling-y] (7.1.2)" in out
    assert "KLy = Ky * L = 1 * 8500 = 8500 mm" in out


def test_nothing_complies_exits_1(run):
    status, out, _ = run("design", *ROLLED, "--max-width", 100)
    assert status == 1
    assert "without max_width" in out


@pytest.mark.parametrize("kind", KINDS)
def test_every_job_key_is_a_flag(run, kind):
    text = run("design", kind, "--help").out
    for key, field in KINDS[kind].job.model_fields.items():
        assert table_of(field.annotation) or f"--{key.replace('_', '-')}" in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("design", "column", "--load", "nan", "--length", 3), "load"),
        (("design", *COLUMN, "--ends", "pinned-free"), "unstable"),
        (("design", *COLUMN, "--set", "nonsense"), "KEY=VALUE"),
        (("design", *COLUMN, "--lenght", 3), "--length"),
        (("design", *COLUMN, "-o", "out.docx"), "extension"),
        (("compare", *COLUMN, "-o", "out.dxf"), "extension"),
        (("design", *COLUMN, "-o", "nowhere/out.json"), "no folder"),
        (("design", "missing.toml"), "missing.toml"),
        (("compare", *COLUMN, "--by", "colour"), "by:"),
        (("check", *COLUMN), "design.arrangement"),
        (("sections", "ISMC 305"), "ISMC 300"),
        (("example", "bridge"), "column"),
        (("bench", "textbok"), "textbook"),
    ],
)
def test_bad_input_exits_2_with_its_cause(run, arguments, message):
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    assert message in err


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("job.toml", 'kind = "column"\nload = = 3', "line 2"),
        ("job.toml", "kind = “column", "curly"),
        ("job.json", '{"kind": "column", "load": 1, "load": 2}', "twice"),
        ("job.json", "[1]", "one job"),
        ("job.toml", "", "empty"),
        ("job.toml", "load = 1", "kind: missing"),
    ],
)
def test_a_broken_file_exits_2(run, name, text, message):
    Path(name).write_text(text, encoding="utf-8")
    status, _, err = run("design", name)
    assert status == 2
    assert message in err


def test_the_job_file_is_never_overwritten(run):
    text = '{"kind": "column", "load": 100, "length": 3}'
    Path("job.json").write_text(text)
    assert run("design", "job.json", "-o", "./job.json").status == 2
    assert Path("job.json").read_text() == text


@pytest.mark.parametrize("command", ["design", "compare", "table"])
def test_a_section_table_is_never_overwritten(run, command):
    text = "name,depth,width,web,flange\nPG 400,400,300,10,20\n"
    Path("mine.csv").write_text(text)
    status, _, err = run(command, *ROLLED, "--catalogue", "mine.csv", "-o", "mine.csv")
    assert (status, Path("mine.csv").read_text()) == (2, text)
    assert "a file being read" in err


def test_files_that_a_job_names_are_never_overwritten(run):
    table = "name,depth,width,web,flange\nPG 400,400,300,10,20\n"
    Path("site").mkdir()
    Path("site/mine.csv").write_text(table)
    Path("site/job.toml").write_text('kind = "column"\nload = 500\nlength = 3\ncatalogue = "mine.csv"\n')
    Path("site/rows.csv").write_text("name,load,length,catalogue\nC1,500,3,mine.csv\n")
    assert run("design", *ROLLED, "-o", "column.json").status == 0
    column = Path("column.json").read_text()
    for arguments in (
        ("design", "site/job.toml", "-o", "site/mine.csv"),
        ("schedule", "site/rows.csv", "-o", "site/mine.csv"),
        ("design", "base", "--column", "column.json", "-o", "column.json"),
    ):
        status, _, err = run(*arguments)
        assert status == 2 and "a file being read" in err
    with pytest.raises(optisteel.InputError, match="a file being read"):
        optisteel.design("site/job.toml", arrangements="rolled").save("site/mine.csv")
    assert (Path("site/mine.csv").read_text(), Path("column.json").read_text()) == (table, column)


def test_sections_browses_the_catalogue(run):
    assert json.loads(run("sections", "ismc", "300", "--json").out)["depth_mm"] == 300
    assert "ISMC 400" in run("sections", "--series", "MC").out
    assert "WPB" in run("sections").out


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
def test_milp_optuna_shows_a_progress_bar_on_a_terminal():
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "optisteel", "design", *map(str, COLUMN), "--arrangements", "welded-i"]
    options = {"stdout": subprocess.DEVNULL, "stderr": terminal, "env": {**os.environ, "TERM": "xterm"}}
    with subprocess.Popen(
        [*command, "--solver", "milp-optuna"], cwd=Path(__file__).parents[2], **options
    ) as child:
        os.close(terminal)
        shown = b""
        with open(screen, "rb", buffering=0) as stream, pytest.raises((OSError, EOFError)):
            while chunk := stream.read(4096):
                shown += chunk
            raise EOFError
    assert child.returncode == 0
    assert b"Optuna" in shown
