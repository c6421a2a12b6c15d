"""The content of a printed document, and its two renderers. Every string in it is plain text."""

import json
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from optisteel.reports.layout import Grid, printable

TEMPLATES = Path(__file__).with_name("templates")
_FONTS = Path(__file__).with_name("fonts")


@dataclass
class Document:
    title: str
    blocks: list[dict[str, Any]] = field(default_factory=list)

    def _add(self, kind: str, **content: Any) -> None:
        self.blocks.append({"kind": kind, **_cleaned(content)})

    def title_block(self, entries: dict[str, str]) -> None:
        self._add("title-block", entries=list(entries.items()))

    def heading(self, text: str) -> None:
        self._add("heading", text=text)

    def text(self, text: str) -> None:
        self._add("text", text=text)

    def bullets(self, items: list[str]) -> None:
        if items:
            self._add("bullets", lines=items)

    def verdict(self, ok: bool, headline: str, lines: list[str]) -> None:
        self._add("verdict", ok=ok, headline=headline, lines=lines)

    def table(self, rows: Grid, align: str = "<") -> None:
        """`align` is as in `layout.table`."""
        right = [side == ">" for side in align.ljust(len(rows[0]), ">")]
        self._add("table", header=rows[0], rows=rows[1:], right=right)

    def headed_table(self, heading: str, rows: Grid, align: str = "<") -> None:
        """Left out if it is only a header."""
        if len(rows) > 1:
            self.heading(heading)
            self.table(rows, align)

    def figures(self, svgs: list[str]) -> None:
        """SVG that this package made, in which any user's text is already escaped."""
        self.blocks.append({"kind": "figures", "svgs": svgs})

    def check(self, title: str, clause: str, lines: list[tuple[str, str]], outcome: str, ok: bool) -> None:
        """Each line is an equation and what it means."""
        self._add("check", title=title, clause=clause, lines=lines, outcome=outcome, ok=ok)

    def html(self) -> str:
        return (
            _environment()
            .get_template("document.html")
            .render(title=printable(self.title), blocks=self.blocks)
        )

    def pdf(self) -> bytes:
        import typst

        # The content goes in as data, so nothing in it is ever read as Typst markup.
        content = json.dumps({"title": printable(self.title), "blocks": self.blocks})
        template = str(TEMPLATES / "document.typ")
        pdf = typst.compile(template, sys_inputs={"content": content}, font_paths=[str(_FONTS)])
        assert isinstance(pdf, bytes)
        return pdf


def _cleaned(content: Any) -> Any:
    if isinstance(content, dict):
        return {key: _cleaned(value) for key, value in content.items()}
    if isinstance(content, list | tuple):
        return [_cleaned(item) for item in content]
    return printable(content) if isinstance(content, str) else content


@cache
def _environment() -> Any:
    from jinja2 import Environment, FileSystemLoader

    return Environment(
        loader=FileSystemLoader(TEMPLATES), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
