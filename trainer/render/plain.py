"""Grids and documents as plain text."""

import textwrap
from collections.abc import Iterable, Iterator

from rich.cells import cell_len

from trainer.render.document import Block, Formulas, Heading, Intro, Paragraph
from trainer.render.grid import Cell, Grid


def marked(grid: Grid, cell: Cell) -> str:
    """The cell's text between two marks, so that no meaning rests on colour."""
    chosen_column = cell.column is not None and cell.column == grid.column
    if chosen_column and (cell.row == grid.row if cell.row else cell.role == "label"):
        return f"[{cell.text}]"
    if cell.role == "alarm":
        return f" {cell.text}!"
    if cell.role == "dim" and cell.text == cell.column:
        return f"({cell.text})"
    return f" {cell.text} "


def padded(text: str, width: int) -> str:
    return " " * (width - cell_len(text)) + text


def grid_lines(grid: Grid) -> list[str]:
    widths = [width + 2 for width in grid.widths]
    bar = len(widths) - grid.right

    def joined(parts: list[str], gap: str, cross: str) -> str:
        return gap.join(parts[:bar]) + (cross + gap.join(parts[bar:]) if grid.right else "")

    lines = [
        joined([padded(marked(grid, cell), width) for cell, width in zip(row, widths, strict=True)], " ", "│").rstrip()
        for row in grid.rows
    ]
    rule = joined(["─" * width for width in widths], "─", "┼")
    if grid.foot:
        lines.insert(len(lines) - grid.foot, rule)
    if grid.head:
        lines.insert(grid.head, rule)
    return lines


def grid_sentences(grid: Grid) -> list[str]:
    """A sentence for each row, with each number beside its column's name, for a screen reader."""
    header, *rows = grid.rows
    headings = [f"{cell.text} (out of play)" if cell.role == "dim" else cell.text for cell in header]
    return [
        f"Row {row[0].text}: "
        + "; ".join(
            f"{heading}: {cell.text}{' (negative)' if cell.role == 'alarm' else ''}"
            for heading, cell in zip(headings[1:], row[1:], strict=True)
            if cell.text
        )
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
