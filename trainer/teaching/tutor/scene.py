"""What stands before the student at one point of an exercise."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from trainer.teaching.tutor.numerals import PLAIN, Numerals
from trainer.view.exercise import Sheet
from trainer.view.grid import Cell, Grid
from trainer.view.picture import Picture
from trainer.view.records import Record


@dataclass(frozen=True, eq=False, kw_only=True)
class Scene:
    """A topic that shows more than a table overrides the rest. Grading draws nothing, so that is worked out late."""

    heading: str
    """Where the student is, such as `Phase I`."""
    convention: str
    """How to read it, such as which sign enters."""
    rule: str = ""
    table: Grid | None = None
    numerals: Numerals = PLAIN
    drawing: Picture | None = None
    """Where the picture is the subject of the question."""

    @property
    def grid(self) -> Grid:
        return self.table or Grid(((Cell(),),), head=0)

    @property
    def source(self) -> Grid | None:
        """Shown beside the grid, to work from."""
        return None

    @property
    def sheets(self) -> tuple[Sheet, ...]:
        return ()

    @property
    def facts(self) -> Record:
        """For scripts, and no more than the screen shows."""
        return {}

    @property
    def moment(self) -> object:
        """Questions in a row that share this very object make one page to look back at."""
        return None

    @property
    def position(self) -> Hashable:
        """With the prompt, it tells one question from another."""
        return None

    def picture(self, trail: Sequence["Scene"]) -> Picture | None:
        """Of the way here, through those earlier scenes."""
        return self.drawing
