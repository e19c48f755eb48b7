"""A table of cells that knows what each cell means but not how it will be drawn."""

from dataclasses import dataclass
from typing import Literal

from rich.cells import cell_len

Role = Literal["label", "value", "dim", "alarm"]


@dataclass(frozen=True)
class Cell:
    text: str = ""
    role: Role = "value"
    column: str | None = None
    """The variable that choosing this cell's column names."""
    row: str | None = None
    """The variable that choosing this cell's row names."""


@dataclass(frozen=True)
class Grid:
    rows: tuple[tuple[Cell, ...], ...]
    head: int = 1
    """How many rows stay in view at the top; a rule is drawn below them."""
    foot: int = 0
    """The same at the bottom."""
    left: int = 1
    """How many columns stay in view at the left."""
    right: int = 0
    """The same at the right, behind a bar."""
    column: str | None = None
    """The column already chosen."""
    row: str | None = None
    """The row already chosen."""

    @property
    def widths(self) -> list[int]:
        return [max(cell_len(cell.text) for cell in column) for column in zip(*self.rows, strict=True)]
