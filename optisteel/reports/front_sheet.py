"""A trade-off front as a document."""

from collections.abc import Sequence
from itertools import combinations

from optisteel.core.result import FrontRow
from optisteel.reports import charts, front, sheet, terminal
from optisteel.reports.document import Document


def front_sheet(rows: Sequence[FrontRow], glossary: sheet.Glossary) -> Document:
    first = rows[0].result
    document = Document(f"Trade-off front: {first.job['kind']} {first.job['name']}".strip())
    sheet.title_block(document, first.job, first.job["code"])
    if first.ok:
        document.verdict(True, front.title(rows), [terminal.heading(first), front.claim(rows)])
        cells, align = front.grid(rows)
        designs = ["Design", *(terminal.described(row.result) for row in rows)]
        document.table(
            [(line[0], design, *line[1:]) for line, design in zip(cells, designs, strict=True)],
            f"><{align[1:]}",
        )
        document.bullets(front.warnings(rows))
        _charts(document, rows)
    else:
        advice = filter(None, (first.reason, first.relax))
        document.verdict(False, "No design complies", [terminal.heading(first), *advice])
    sheet.inputs(document, first, glossary)
    document.text(sheet.CAUTION)
    return document


def _charts(document: Document, rows: Sequence[FrontRow]) -> None:
    axes = {
        "Outer area, cm2": [(front.outer_area(row.result) or 0) / 100 for row in rows],
        "Mass, kg": [row.result.mass_kg or 0 for row in rows],
        "Cost": [row.result.cost or 0 for row in rows],
    }
    document.heading("The front")
    document.text("Each point has its row's number. A filled point has something proved; a ring has not.")
    for across, up in combinations([name for name, values in axes.items() if any(values)], 2):
        marks: dict[str, list[charts.Mark]] = {}
        for place, row in enumerate(rows):
            mark = charts.Mark(axes[across][place], axes[up][place], str(place + 1), bool(row.proved))
            marks.setdefault(row.result.design["arrangement"], []).append(mark)
        document.figures([charts.scatter_chart(marks, across, up)])
