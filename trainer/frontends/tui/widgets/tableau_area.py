"""The middle of the screen. The tableau has the first claim on it, then the problem, and then the picture."""

from textual.app import ComposeResult
from textual.containers import Container, Vertical
from textual.content import Content
from textual.widget import Widget

from trainer.frontends.tui.widgets.compact_problem import CompactProblem, Sections, fit_problem, natural_width
from trainer.frontends.tui.widgets.grid_view import GridView
from trainer.frontends.tui.widgets.plot import Plot
from trainer.view.grid import Grid
from trainer.view.picture import Picture

_PADDING = 2
"""The columns that the problem and the picture each keep free at their sides."""
_PLOT_WIDTH_STEP = 4
"""The picture's width changes in steps, so that it does not jump with every wider fraction."""
_WIDE_AREA = 100


class TableauArea(Widget):
    def __init__(self) -> None:
        super().__init__()
        self.problem = CompactProblem()
        self.source = GridView()
        """The grid to work from, while the main one is being filled in."""
        self.main = GridView()
        self.plot = Plot()
        self._grids = Container(self.source, self.main, id="grids")
        self._statement: Sections = {}
        self._arranged_for: object = None

    def compose(self) -> ComposeResult:
        yield Vertical(self.problem, self._grids)
        yield self.plot

    def show(self, grid: Grid, source: Grid | None, picture: Picture | None, statement: Sections) -> None:
        self._statement = statement
        self.source.display = source is not None
        if source is not None:
            self.source.show(source)
        self.main.show(grid)
        self.plot.show(picture)
        self._arrange()

    def on_resize(self) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """Share the room out, if anything that decides the shares has changed."""
        views = [self.source, self.main] if self.source.display else [self.main]
        grid_sizes = [(view.natural_width, view.grid.height) for view in views]
        situation = (self.size, grid_sizes, self._statement, self.plot.least_size, self.problem.display)
        if situation == self._arranged_for:
            return
        self._arranged_for = situation

        spare_lines = self.size.height - self._arrange_grids()
        if self.main.natural_width > self.size.width:
            spare_lines -= 1  # For the line that says what is out of sight.
        spare_lines = max(spare_lines, 0 if self.source.display else 2)
        self._arrange_problem_and_plot(spare_lines)

    def _arrange_grids(self) -> int:
        """Two grids stand side by side if they fit, and else one above the other. Returns the height that they need."""
        if not self.source.display:
            self._grids.remove_class("stacked")
            self.main.styles.width = "1fr"
            self.main.styles.height = "1fr"
            return self.main.grid.height
        views = (self.source, self.main)
        stacked = sum(view.natural_width for view in views) + _PADDING > self.size.width
        self._grids.set_class(stacked, "stacked")
        for view in views:
            view.styles.width = "1fr" if stacked else f"{view.natural_width}fr"
            view.styles.height = f"{view.grid.height}fr" if stacked else "1fr"
        heights = [view.grid.height for view in views]
        return sum(heights) if stacked else max(heights)

    def _arrange_problem_and_plot(self, spare_lines: int) -> None:
        statement = self._statement if self.problem.display else {}
        plot_width = self._room_for_plot(statement)
        problem_width = self.size.width - _PADDING
        has_plot = self._plot_fits(plot_width)
        if has_plot and statement:
            has_plot = fit_problem(statement, problem_width - plot_width, spare_lines).is_whole
        self.plot.display = has_plot
        self.plot.styles.width = max(plot_width, 0)
        if has_plot:
            problem_width -= plot_width
            statement = dict(list(statement.items())[:1])  # The problem's other forms would only crowd the picture.
        lines = fit_problem(statement, problem_width, spare_lines).lines if statement and spare_lines else []
        self.problem.styles.height = len(lines)
        self.problem.update(Content("\n").join(lines))

    def _room_for_plot(self, statement: Sections) -> int:
        width = self.size.width
        taken = max(self.main.natural_width, min(natural_width(statement), width // 2))
        spare = (width - taken - _PADDING) // _PLOT_WIDTH_STEP * _PLOT_WIDTH_STEP
        most = width * 2 // 5 if width < _WIDE_AREA else width * 3 // 5
        return min(spare, most) + _PADDING

    def _plot_fits(self, width: int) -> bool:
        least = self.plot.least_size
        if least is None or self.source.display:
            return False
        return width >= least.width and self.size.height >= least.height
