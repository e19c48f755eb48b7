"""Pieces of the JSON that scripts rely on."""

from trainer.common.text import ascii_minus
from trainer.view.grid import Cell, Grid

Record = dict[str, object]


def grid_record(grid: Grid) -> list[list[str]]:
    return [[_cell_text(cell) for cell in row] for row in grid.rows]


def _cell_text(cell: Cell) -> str:
    """A number is written as a script would write it: `2-M`."""
    return ascii_minus(cell.text).replace(" ", "") if cell.numeric else cell.text
