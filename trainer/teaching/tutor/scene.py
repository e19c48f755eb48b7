"""What stands before the student at one point of an exercise."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from trainer.teaching.tutor.number_symbols import NO_SYMBOLS, NumberSymbols
from trainer.view.exercise import Sheet
from trainer.view.grid import Cell, Grid
from trainer.view.picture import Picture
from trainer.view.records import Record

EMPTY_GRID = Grid(((Cell(),),), head=0)


@dataclass(frozen=True, eq=False, kw_only=True)
class Scene:
    """A heading and, usually, a table.

    A topic that shows more overrides the properties below. They are properties because grading draws nothing.
    """

    heading: str
    """Where the student is, such as `Phase I`."""
    convention: str
    """How to read the table, such as which sign enters."""
    rule: str = ""
    """The rule in force, for the status line."""
    table: Grid | None = None
    symbols: NumberSymbols = NO_SYMBOLS
    drawing: Picture | None = None
    """A picture that is itself the subject of the question."""

    @property
    def grid(self) -> Grid:
        """The table on which the student answers."""
        return self.table or EMPTY_GRID

    @property
    def source(self) -> Grid | None:
        """A table that is shown beside the grid, to work from."""
        return None

    @property
    def sheets(self) -> tuple[Sheet, ...]:
        """More tables, which are shown on request."""
        return ()

    @property
    def facts(self) -> Record:
        """More keys for `play --json`. They may tell no more than the screen shows."""
        return {}

    @property
    def page(self) -> object:
        """Questions in a row for which this is the very same object make one page to look back at."""
        return None

    @property
    def position(self) -> Hashable:
        """What tells two questions with the same prompt apart."""
        return None

    def picture(self, earlier: Sequence["Scene"]) -> Picture | None:
        """The picture to show beside the table. `earlier` are the scenes on the way here."""
        return self.drawing
