import html
import re
import tomllib
from pathlib import Path

import pytest
from pypdf import PdfReader
from support import CALCULATOR

import optisteel
from optisteel.elements.kinds import KINDS

COLUMN = {"kind": "column", "load": 1000, "length": 8.5}
ROLLED = {**COLUMN, "arrangements": ["rolled"]}
AWKWARD = '=1+1 <script>x</script> #panic("x") $a$ *b* ] \\ %%c'
AS_PYTHON = {"×": "*", "−": "-", "√": "sqrt", "²": "**2", "³": "**3", "⁴": "**4", "^": "**"}


def page_of(result, tmp_path):
    result.save(tmp_path / "sheet.html")
    return (tmp_path / "sheet.html").read_text(encoding="utf-8")


def assert_the_print_can_be_followed(page):
    """Each formula gives its result from the symbols printed above it, and again from its own numbers."""
    symbols = {"pi": 3.14159}
    lines = [html.unescape(line) for line in re.findall(r'class="equation">(.*?)</span>', page)]
    assert len(lines) > 10
    for line in lines:
        if ratio := re.fullmatch(r".*: (\S+).*? / (\S+).*? = (\S+) [≤>] \S+", line):
            assert float(ratio[1]) / float(ratio[2]) == pytest.approx(float(ratio[3]), abs=2e-3), line
            continue
        symbol, *sides, result = line.split(" = ")
        value = float(result.split()[0])
        for side in sides:
            worked_out = eval(side.translate(str.maketrans(AS_PYTHON)), {**CALCULATOR, **symbols})
            assert worked_out == pytest.approx(value, rel=2e-3, abs=0.02), line
        symbols[symbol] = value


@pytest.mark.parametrize("code", ["IS800:2007", "IS800:1984"])
@pytest.mark.parametrize("fastening", ["bolted", "welded"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_checker_can_reproduce_every_printed_line(kind, fastening, code, tmp_path):
    job = tomllib.loads(optisteel.example(kind))
    rows = optisteel.compare(job, code=code, fastening=fastening, arrangements=None).result
    assert rows[0].ok
    for result in (row for row in rows if row.ok):
        assert_the_print_can_be_followed(page_of(result, tmp_path))


@pytest.mark.parametrize("code", ["IS800:2007", "IS800:1984"])
def test_a_checker_can_follow_a_beam_column_through_its_load_cases(code, tmp_path):
    loads = {"dead": {"load": 300, "my": 4}, "wind": {"load": -250, "mz": [40, -20]}, "reversible": True}
    for result in (row for row in optisteel.compare("column", length=5, code=code, **loads).result if row.ok):
        page = page_of(result, tmp_path)
        assert "compression from dead and imposed load" in page
        assert "Load cases" in page
        assert_the_print_can_be_followed(page)


def test_the_sheet_has_every_part_and_needs_no_network(tmp_path):
    page = page_of(optisteel.design(ROLLED, name="C7", project="Depot"), tmp_path)
    order = [
        "Depot",
        "IS800:2007",
        optisteel.__version__,
        "Checked by",
        "Approved by",
        "buckling-y",
        "<svg",
        "Inputs",
    ]
    order += ["Assumptions", "Checks", "Bill of materials", "Why lighter", "What was searched", "Not checked"]
    places = [page.index(text, page.index("<body>")) for text in order]
    assert places == sorted(places)
    assert not re.search(r"(src|href)=\"(?!data:)|url\(|@import", page)


@pytest.mark.parametrize("keys", [{"max_width": 100}, {"arrangements": ["encased"]}])
def test_an_infeasible_result_has_a_sheet_that_says_so(keys, tmp_path):
    result = optisteel.design(ROLLED, **keys)
    assert "no design complies" in page_of(result, tmp_path)
    result.save(tmp_path / "sheet.pdf")
    result.save(tmp_path / "sheet.xlsx")


def test_unfactored_loads_have_their_units(tmp_path):
    loads = {"dead": {"udl": 18}, "live": {"points": [{"load": 60, "at": 3}]}}
    page = page_of(
        optisteel.design("beam", span=8, restraint="full", arrangements=["rolled"], **loads), tmp_path
    )
    assert "<td>dead.udl</td><td>18 kN/m</td>" in page
    assert "<td>live.points</td><td>60 kN at 3 m</td>" in page
    assert "fixed by the user" not in page


def test_a_name_stays_text(tmp_path):
    result = optisteel.design(ROLLED, name=AWKWARD, project="स्तंभ")
    page = page_of(result, tmp_path)
    assert "<script>" not in page
    assert AWKWARD in html.unescape(page)
    result.save(tmp_path / "sheet.pdf")
    first = PdfReader(tmp_path / "sheet.pdf").pages[0]
    assert AWKWARD.replace(" ", "") in re.sub(r"\s", "", first.extract_text())
    assert any(
        "Devanagari" in font.get_object()["/BaseFont"] for font in first["/Resources"]["/Font"].values()
    )


def test_a_comparison_in_every_format(run):
    arguments = ["compare", "column", "--load", 600, "--length", 5, "--arrangements", "rolled,two-i,encased"]
    assert run(*arguments, *(f"-oall.{each}" for each in ("html", "pdf", "csv", "xlsx"))).status == 0
    page = Path("all.html").read_text(encoding="utf-8")
    for text in ("Connecting steel", "Side by side", "Mass against load", "encased: no design"):
        assert text in page
    assert "Mass against load" in "".join(each.extract_text() for each in PdfReader("all.pdf").pages)
    assert len(Path("all.csv").read_text(encoding="utf-8-sig").splitlines()) == 4


def test_a_failed_write_leaves_the_old_file_and_no_other(tmp_path):
    path = tmp_path / "drawing.svg"
    path.write_text("old")
    with pytest.raises(optisteel.InputError, match="no design to draw"):
        optisteel.design(COLUMN, arrangements=["encased"]).save(path)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]
