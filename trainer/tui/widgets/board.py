"""The middle of the screen: the tableau, and whatever stands beside it."""

from textual.app import ComposeResult
from textual.widget import Widget

from trainer.tui.widgets.grid_view import GridView
from trainer.tutor.grid import Grid


class Board(Widget):
    def __init__(self) -> None:
        super().__init__()
        self.source, self.main = GridView(), GridView()

    def compose(self) -> ComposeResult:
        yield from (self.source, self.main)

    def show(self, grid: Grid, source: Grid | None = None) -> None:
        self.source.display = source is not None
        if source is not None:
            self.source.show(source)
        self.main.show(grid)
        self._arrange()

    def on_resize(self) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """Two grids stand side by side if they fit, with some room for typing, and else one above the other."""
        views = (self.source, self.main)
        stacked = self.source.display and sum(view.natural_width for view in views) + 2 > self.size.width
        self.set_class(stacked, "stacked")
        for view in views:
            width, height = ("1fr", f"{view.natural_height}fr") if stacked else (f"{view.natural_width}fr", "1fr")
            view.styles.width, view.styles.height = (width, height) if self.source.display else ("1fr", "1fr")
