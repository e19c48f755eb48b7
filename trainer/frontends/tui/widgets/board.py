"""The middle of the screen. The tableau has the first claim on it, then the problem, and then the picture."""

from collections.abc import Mapping, Sequence

from textual.app import ComposeResult
from textual.containers import Container, Vertical
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Static

from trainer.frontends.tui.widgets.brief import brief, own_width
from trainer.frontends.tui.widgets.grid_view import GridView
from trainer.frontends.tui.widgets.plot import Plot
from trainer.view.grid import Grid
from trainer.view.picture import Picture


class Brief(Static):
    """The problem."""


class Board(Widget):
    def __init__(self) -> None:
        super().__init__()
        self.brief, self.source, self.main, self.plot = Brief(), GridView(), GridView(), Plot()
        self.grids = Container(self.source, self.main, id="grids")
        self.statement: Mapping[str, Sequence[str]] = {}
        self._arranged: object = None

    def compose(self) -> ComposeResult:
        yield from (Vertical(self.brief, self.grids), self.plot)

    def show(
        self, grid: Grid, source: Grid | None, picture: Picture | None, statement: Mapping[str, Sequence[str]]
    ) -> None:
        self.statement, self.source.display = statement, source is not None
        if source is not None:
            self.source.show(source)
        self.main.show(grid)
        self.plot.show(picture)
        self._arrange()

    def on_resize(self) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """Two grids stand side by side if they fit, and else one above the other."""
        (width, height), working = self.size, self.source.display
        views = (self.source, self.main) if working else (self.main,)
        sizes = [(view.natural_width, view.grid.height) for view in views]
        if self._arranged == (key := (self.size, sizes, self.statement, self.plot.least, self.brief.display)):
            return
        self._arranged = key
        stacked = working and sum(across for across, _ in sizes) + 2 > width
        self.grids.set_class(stacked, "stacked")
        for view in views:
            shares = ("1fr", f"{view.grid.height}fr") if stacked else (f"{view.natural_width}fr", "1fr")
            view.styles.width, view.styles.height = shares if working else ("1fr", "1fr")

        statement = self.statement if self.brief.display else {}
        lines = max(
            height - (sum if stacked else max)(down for _, down in sizes) - (sizes[-1][0] > width), 0 if working else 2
        )
        # In steps, so that the picture does not jump with every wider fraction.
        spare = (width - max(sizes[-1][0], min(own_width(statement), width // 2)) - 2) // 4 * 4
        room = min(spare, width * (2 if width < 100 else 3) // 5) + 2
        drawn = bool(self.plot.least and not working and room >= self.plot.least[0] and height >= self.plot.least[1])
        if drawn and statement and not brief(statement, width - room - 2, lines)[1]:
            drawn = False
        self.plot.display, self.plot.styles.width = drawn, max(room, 0)
        if drawn:  # The other forms of the problem would only crowd it.
            statement = dict(list(statement.items())[:1])
        shown = brief(statement, width - room * drawn - 2, lines)[0] if statement and lines else []
        self.brief.styles.height = len(shown)
        self.brief.update(Content("\n").join(shown))
