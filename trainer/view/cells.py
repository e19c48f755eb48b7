"""A cell's text, with the marks that keep any meaning from resting on colour."""

import re
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

from trainer.common.text import MINUS, cell_len, decimal
from trainer.view.grid import Cell, Grid


def spelt(cell: Cell) -> str:
    """Its text; for a term of a dictionary, with its sign and variable: `− 2 x1`."""
    text = cell.text
    if not cell.term:
        return text
    if cell.role in ("blank", "alarm", "chosen"):
        return f"{text} {cell.column}"
    if text == "0":
        return "·"
    if " " in text:
        return f"+ ({text}) {cell.column}"
    size = text.replace(MINUS, "", 1)
    return f"{MINUS if size != text else '+'} {'' if size == '1' else f'{size} '}{cell.column}"


def is_chosen(grid: Grid, cell: Cell) -> bool:
    in_column = cell.column is not None and cell.column == grid.column
    return cell.role == "chosen" or (in_column and (cell.row == grid.row if cell.row else cell.text == cell.column))


def marked(grid: Grid, cell: Cell) -> str:
    text = spelt(cell)
    if is_chosen(grid, cell):
        return f"[{text}]"
    if cell.role == "alarm":
        return f" {text}!"
    return f"({text})" if cell.role == "dim" and text == cell.column else f" {text} "


def widths(grid: Grid) -> list[int]:
    """Of each column, marks included."""
    return [max(cell_len(spelt(cell)) for cell in column) + 2 for column in zip(*grid.rows, strict=True)]


def padded(grid: Grid, cell: Cell, width: int) -> str:
    text = marked(grid, cell)
    space = " " * (width - cell_len(text))
    return text + space if grid.prose else space + text


def in_decimals(grid: Grid) -> Grid:
    def rounded(cell: Cell) -> Cell:
        if not (cell.numeric and (fraction := re.fullmatch(rf"({MINUS}?)([0-9]+)/([0-9]+)", cell.text))):
            return cell
        # By way of Decimal, which reads integers of any length.
        value = Fraction(Decimal(fraction[2])) / Fraction(Decimal(fraction[3]))
        return cell._replace(text=decimal(-value if fraction[1] else value))

    return grid.map(rounded)


def with_blanks(grid: Grid, blanks: Mapping[str, Cell]) -> Grid:
    """With the numbers that the student has to find covered up."""

    def covered(cell: Cell) -> Cell:
        cover = blanks.get(cell.key or "")
        return cell._replace(text=cover.text, role=cover.role, numeric=cover.numeric) if cover else cell

    return grid.map(covered) if blanks else grid
