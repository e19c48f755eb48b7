"""Writes a document as Markdown."""

import re
from collections.abc import Iterable, Iterator

from trainer.view.cells import marked_text
from trainer.view.document import Block, Formulas, Heading, Intro, Paragraph
from trainer.view.grid import Grid

_MARKUP_CHARACTER = re.compile(r"[\\`*_\[\]<>#|&~$]")
"""A character that Markdown might not show as it is, such as the `_` in `oak_desks`."""


def as_markdown(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(text, level):
                yield f"{'#' * level} {_escaped(text)}"
            case Intro(markdown):
                yield markdown
            case Paragraph(text):
                yield _escaped(text)
            case Formulas(lines):
                yield from (f"    {line}" for line in lines)
            case Grid():
                yield from _table(block)
        yield ""


def _table(grid: Grid) -> list[str]:
    rows = [[_escaped(marked_text(grid, cell).strip()) for cell in row] for row in grid.rows]
    columns = len(rows[0])
    if not grid.head:
        rows.insert(0, [""] * columns)  # A table in Markdown must have a header.
    alignment = ":--" if grid.prose else "--:"
    rows.insert(1, [alignment] * columns)
    return [f"| {' | '.join(row)} |" for row in rows]


def _escaped(text: str) -> str:
    return _MARKUP_CHARACTER.sub(lambda match: "\\" + match[0], text)
