"""A cell's text, with the marks that keep any meaning from resting on colour."""

import re
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

from trainer.common.text import MINUS, decimal, terminal_width
from trainer.view.grid import Cell, Grid

_FRACTION = re.compile(rf"(?P<minus>{MINUS}?)(?P<numerator>[0-9]+)/(?P<denominator>[0-9]+)")
"""`−7/2`, as `figure` writes a fraction into a cell."""


def cell_text(cell: Cell) -> str:
    """The cell's text. A term of a dictionary gets its sign and its variable: `− 2 x1`."""
    if not cell.term:
        return cell.text
    if cell.role in ("blank", "alarm", "chosen"):
        return f"{cell.text} {cell.column}"
    if cell.text == "0":
        return "·"
    if " " in cell.text:
        return f"+ ({cell.text}) {cell.column}"
    sign = MINUS if MINUS in cell.text else "+"
    size = cell.text.replace(MINUS, "", 1)
    return f"{sign} {cell.column}" if size == "1" else f"{sign} {size} {cell.column}"


def is_chosen(grid: Grid, cell: Cell) -> bool:
    """Whether the cell is being typed in, or is the pivot, or is the heading of the chosen column."""
    if cell.role == "chosen":
        return True
    if cell.column is None or cell.column != grid.column:
        return False
    return cell.row == grid.row if cell.row else cell.text == cell.column


def is_in_chosen_line(grid: Grid, cell: Cell) -> bool:
    """Whether the cell is in the chosen column or the chosen row."""
    return bool((cell.column and cell.column == grid.column) or (cell.row and cell.row == grid.row))


def is_retired_heading(cell: Cell) -> bool:
    """Whether the cell heads a column that is out of play."""
    return cell.role == "dim" and cell.text == cell.column


def marked_text(grid: Grid, cell: Cell) -> str:
    text = cell_text(cell)
    if is_chosen(grid, cell):
        return f"[{text}]"
    if cell.role == "alarm":
        return f" {text}!"
    return f"({text})" if is_retired_heading(cell) else f" {text} "


def column_widths(grid: Grid) -> list[int]:
    """The width of each column, marks included."""
    return [max(terminal_width(cell_text(cell)) for cell in column) + 2 for column in zip(*grid.rows, strict=True)]


def padded_text(grid: Grid, cell: Cell, width: int) -> str:
    text = marked_text(grid, cell)
    space = " " * (width - terminal_width(text))
    return text + space if grid.prose else space + text


def in_decimals(grid: Grid) -> Grid:
    return grid.map(_as_decimal)


def _as_decimal(cell: Cell) -> Cell:
    fraction = _FRACTION.fullmatch(cell.text) if cell.numeric else None
    if fraction is None:
        return cell
    # By way of Decimal, which reads integers of any length.
    size = Fraction(Decimal(fraction["numerator"])) / Fraction(Decimal(fraction["denominator"]))
    return cell._replace(text=decimal(-size if fraction["minus"] else size))


def with_blanks(grid: Grid, blanks: Mapping[str, Cell]) -> Grid:
    """The grid with the numbers that the student has to find covered up."""

    def covered(cell: Cell) -> Cell:
        cover = blanks.get(cell.key or "")
        return cell._replace(text=cover.text, role=cover.role, numeric=cover.numeric) if cover else cell

    return grid.map(covered) if blanks else grid
