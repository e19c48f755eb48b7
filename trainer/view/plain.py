"""Grids and documents as plain text."""

import textwrap
from collections.abc import Iterable, Iterator
from itertools import pairwise

from trainer.common.text import cell_len
from trainer.view.cells import padded, spelt, widths
from trainer.view.document import Block, Formulas, Heading, Intro, Paragraph
from trainer.view.grid import Cell, Grid


def grid_lines(grid: Grid, gap: str = " ") -> list[str]:
    sizes = widths(grid)

    def joined(parts: list[str], gap: str, cross: str) -> str:
        return cross.join(gap.join(parts[start:end]) for start, end in pairwise([0, *grid.bars, len(parts)]))

    lines = [
        joined([padded(grid, cell, width) for cell, width in zip(row, sizes, strict=True)], gap, "│").rstrip()
        for row in grid.rows
    ]
    rule = joined(["─" * width for width in sizes], "─" * len(gap), "┼")
    if grid.foot:
        lines.insert(len(lines) - grid.foot, rule)
    if grid.head:
        lines.insert(grid.head, rule)
    return lines


def grid_sentences(grid: Grid) -> list[str]:
    """A sentence for each row, with each number beside its column's name, for a screen reader."""
    if grid.empty:
        return []
    if not grid.head:
        return [f"{row[0].text}: {' '.join(cell.text for cell in row[1:]).strip()}.".lstrip(": ") for row in grid.rows]
    header, *rows = grid.rows
    notes = {"dim": " (out of play)", "chosen": " (chosen)"}
    headings = [cell.text + notes.get(cell.role, "") for cell in header]

    def said(heading: str, cell: Cell) -> str:
        text = f"{spelt(cell)}{' (negative)' if cell.role == 'alarm' else ''}"
        return text if cell.term or not heading else f"{heading}: {text}"

    return [
        f"Row {row[0].text.removeprefix('row ')}{' ' if row[0].text.endswith('=') else ': '}"
        + "; ".join(said(*pair) for pair in zip(headings[1:], row[1:], strict=True) if spelt(pair[1]) not in ("", "·"))
        + "."
        for row in rows
    ]


def as_text(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(text, level):
                yield from (text, "=" * cell_len(text), "") if level < 3 else (text, "")
            case Paragraph(text) | Intro(text):
                yield from (*textwrap.wrap(text, 79, break_on_hyphens=False, break_long_words=False), "")
            case Formulas(lines):
                yield from (*(f"  {line}" for line in lines), "")
            case Grid():
                yield from (*grid_lines(block), "")
