"""The tableau as a place to choose: a cursor over its columns or rows."""

from dataclasses import dataclass, replace

from textual.message import Message

from trainer.render.grid import Grid
from trainer.tui.widgets.grid_view import GridView
from trainer.tutor.question import Picks


class Picker(GridView):
    """The cursor starts nowhere and skips nothing, so that it gives nothing away."""

    class Moved(Message):
        pass

    @dataclass
    class Picked(Message):
        name: str

    picks: Picks = None
    cursor: str | None = None

    def offer(self, grid: Grid, picks: Picks, cursor: str | None) -> None:
        self.picks, self.cursor = picks, cursor
        if picks and cursor:
            grid = replace(grid, column=cursor) if picks == "column" else replace(grid, row=cursor)
        self.show(grid)

    def step(self, columns: int, rows: int) -> None:
        """Arrows across the cursor's way scroll, if there is anything to scroll."""
        across, down = self.axes
        crosswise = (rows and down.scrolls) if self.picks == "column" else (columns and across.scrolls)
        if self.picks is None or crosswise:
            self.scroll_by(columns, rows)
            return
        cells = (cell for row in self.grid.rows for cell in row)
        names = list(dict.fromkeys(name for cell in cells if (name := getattr(cell, self.picks))))
        if names:
            by = columns + rows
            start = names.index(self.cursor) if self.cursor in names else -1 if by > 0 else 0
            self._move(names[(start + by) % len(names)])

    def _move(self, name: str) -> None:
        self.offer(self.grid, self.picks, name)
        self.post_message(self.Moved())

    def on_grid_view_clicked(self, event: GridView.Clicked) -> None:
        """The first click only points, since a slip of the mouse should not cost a mistake."""
        if self.picks and (name := getattr(event.cell, self.picks)):
            if name == self.cursor:
                self.post_message(self.Picked(name))
            else:
                self._move(name)
