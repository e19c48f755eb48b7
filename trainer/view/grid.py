"""A table of cells that knows what each cell means but not how it will be drawn."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from trainer.common.text import Quantity, number

Role = Literal["label", "value", "dim", "alarm", "chosen", "blank"]


class Cell(NamedTuple):
    text: str = ""
    role: Role = "value"
    column: str | None = None
    """The variable that choosing this cell's column names."""
    row: str | None = None
    """The variable that choosing this cell's row names."""
    key: str | None = None
    """How a question that has this cell typed in refers to it."""
    term: bool = False
    """Whether it is a coefficient that is written with its column's variable."""
    numeric: bool = False


def figure(
    content: str | Quantity,
    role: Role = "value",
    column: str | None = None,
    row: str | None = None,
    key: str | None = None,
) -> Cell:
    """A number, or the text that stands in its place."""
    if isinstance(content, str):
        return Cell(content, role, column, row, key)
    return Cell(number(content), role, column, row, key, numeric=True)


def label(text: str, column: str | None = None, row: str | None = None) -> Cell:
    return Cell(text, "label", column, row)


@dataclass(frozen=True)
class Grid:
    rows: tuple[tuple[Cell, ...], ...]
    head: int = 1
    """How many rows stay in view at the top; a rule is drawn below them."""
    foot: int = 0
    """How many rows stay in view at the bottom; a rule is drawn above them."""
    left: int = 1
    """How many columns stay in view at the left."""
    right: int = 0
    """How many columns stay in view at the right, behind a bar."""
    column: str | None = None
    """The column already chosen."""
    row: str | None = None
    """The row already chosen."""
    prose: bool = False
    """Whether the cells are lines of text, which stand flush left."""
    tableau: bool = False
    """Whether it is a tableau, in any notation."""
    fenced: bool = False
    """Whether the columns at the left stand behind a bar too."""

    @property
    def cells(self) -> list[Cell]:
        return [cell for row in self.rows for cell in row]

    @property
    def empty(self) -> bool:
        return not any(cell.text for cell in self.cells)

    @property
    def bars(self) -> list[int]:
        """The columns that have a bar before them."""
        bars = []
        if self.fenced:
            bars.append(self.left)
        if self.right:
            bars.append(len(self.rows[0]) - self.right)
        return bars

    @property
    def rule_count(self) -> int:
        """A rule is drawn below the head and above the foot, where there are such."""
        return len([rows for rows in (self.head, self.foot) if rows])

    @property
    def height(self) -> int:
        """The number of lines, rules included."""
        return len(self.rows) + self.rule_count

    def map(self, change: Callable[[Cell], Cell]) -> "Grid":
        return replace(self, rows=tuple(tuple(map(change, row)) for row in self.rows))
