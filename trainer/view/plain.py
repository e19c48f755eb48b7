"""Writes grids and documents as plain text: in columns for the eye, or in sentences for a screen reader."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from trainer.common.text import terminal_width
from trainer.view.cells import cell_text, column_widths, padded_text
from trainer.view.document import Block, Formulas, Heading, Intro, Paragraph
from trainer.view.grid import Cell, Grid

_PAGE_WIDTH = 79
_EMPTY_CELLS = ("", "·")
"""The dot stands for a dictionary's term whose coefficient is 0."""


def as_text(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(text, level):
                yield text
                if level < 3:
                    yield "=" * terminal_width(text)
            case Paragraph(text) | Intro(text):
                yield from textwrap.wrap(text, _PAGE_WIDTH, break_on_hyphens=False, break_long_words=False)
            case Formulas(lines):
                yield from (f"  {line}" for line in lines)
            case Grid():
                yield from grid_lines(block)
        yield ""


def grid_lines(grid: Grid, gap: str = " ") -> list[str]:
    """The grid in aligned columns, with `gap` between them, and with its bars and rules."""
    widths = column_widths(grid)
    lines = []
    for row in grid.rows:
        cells = [padded_text(grid, cell, width) for cell, width in zip(row, widths, strict=True)]
        lines.append(_join_columns(grid, cells, gap, bar="│").rstrip())
    rule = _join_columns(grid, ["─" * width for width in widths], gap="─" * len(gap), bar="┼")
    if grid.foot:
        lines.insert(len(lines) - grid.foot, rule)
    if grid.head:
        lines.insert(grid.head, rule)
    return lines


def _join_columns(grid: Grid, cells: list[str], gap: str, bar: str) -> str:
    """Put `bar` between the cells where the grid has a bar, and `gap` between the others."""
    groups = (cells[start:end] for start, end in pairwise([0, *grid.bars, len(cells)]))
    return bar.join(gap.join(group) for group in groups)


def grid_sentences(grid: Grid) -> list[str]:
    """A sentence for each row, with each number beside its column's name, for a screen reader."""
    if grid.empty:
        return []
    if not grid.head:
        return [_sentence_without_headings(row) for row in grid.rows]
    header, *rows = grid.rows
    headings = [_heading_in_words(cell) for cell in header]
    return [_sentence_with_headings(row, headings) for row in rows]


def _sentence_without_headings(row: Sequence[Cell]) -> str:
    label, *cells = row
    text = " ".join(cell.text for cell in cells).strip()
    return f"{label.text}: {text}." if label.text else f"{text}."


def _sentence_with_headings(row: Sequence[Cell], headings: Sequence[str]) -> str:
    """Such as `Row x3: x1: 2; x2: −1.` or, for a dictionary, `Row x3 = 4; − 2 x1.`"""
    label, *cells = row
    name = label.text.removeprefix("row ")
    entries = "; ".join(
        _cell_in_words(cell, heading)
        for cell, heading in zip(cells, headings[1:], strict=True)
        if cell_text(cell) not in _EMPTY_CELLS
    )
    if name.endswith("="):
        return f"Row {name} {entries}."
    return f"Row {name}: {entries}."


def _heading_in_words(cell: Cell) -> str:
    if cell.role == "dim":
        return f"{cell.text} (out of play)"
    if cell.role == "chosen":
        return f"{cell.text} (chosen)"
    return cell.text


def _cell_in_words(cell: Cell, heading: str) -> str:
    text = cell_text(cell)
    if cell.role == "alarm":
        text += " (negative)"
    if cell.term or not heading:  # A term names its own variable.
        return text
    return f"{heading}: {text}"
