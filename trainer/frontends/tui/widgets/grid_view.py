"""A grid on screen: pinned edges, scrolling, and the cell under the mouse."""

from dataclasses import dataclass

from textual import events
from textual.content import Content
from textual.message import Message
from textual.widget import Widget

from trainer.frontends.tui.widgets.viewport import Axis
from trainer.view.cells import is_chosen, padded, widths
from trainer.view.grid import Cell, Grid

_STYLES = {
    "label": "bold $primary",
    "value": "",
    "dim": "dim $quiet",
    "alarm": "bold reverse $error",
    "blank": "$accent",
    "chosen": "bold reverse $accent",
}
_GUTTER = 2
"""For the ▸ of the chosen row."""


class GridView(Widget):
    @dataclass
    class Clicked(Message):
        cell: Cell

    def __init__(self) -> None:
        super().__init__()
        self.grid = Grid(((Cell(),),))
        self._widths = widths(self.grid)
        self._scrolled = (0, 0)

    def show(self, grid: Grid) -> None:
        self.grid, self._widths = grid, widths(grid)
        self._reveal()

    @property
    def natural_width(self) -> int:
        return sum(self._sizes(0)) + _GUTTER + 1 + self.grid.fenced

    def on_resize(self) -> None:
        self._reveal()

    def _reveal(self) -> None:
        """Scroll to the cell being typed in, or else to the chosen column and row."""
        grid = self.grid
        cells = [(x, y, cell) for y, row in enumerate(grid.rows) for x, cell in enumerate(row)]
        typing = [(x, y) for x, y, cell in cells if cell.role == "chosen" and cell.key is not None]
        columns = iter(
            [x for x, _ in typing] or [x for x, _, cell in cells if grid.column and cell.column == grid.column]
        )
        rows = iter([y for _, y in typing] or [y for _, y, cell in cells if grid.row and cell.row == grid.row])
        across, down = self.axes
        self._scrolled = across.revealing(next(columns, None)).offset, down.revealing(next(rows, None)).offset
        self.refresh()

    def scroll_by(self, columns: int, rows: int) -> None:
        across, down = self.axes
        self._scrolled = across.scrolled(columns).offset, down.scrolled(rows).offset
        self.refresh()

    def _sizes(self, gap: int) -> list[int]:
        return [max(width, 4) + gap for width in self._widths]

    @property
    def axes(self) -> tuple[Axis, Axis]:
        grid, room = self.grid, self.size.width - _GUTTER - 1 - self.grid.fenced
        gap = max(0, min(3, (room - sum(self._sizes(0))) // len(self._widths)))
        across = Axis(self._sizes(gap), grid.left, grid.right, room, self._scrolled[0]).scrolled(0)
        height = self.size.height - bool(grid.head) - bool(grid.foot)
        # The last line says what is out of sight, if anything is.
        height -= across.scrolls or len(grid.rows) > height
        return across, Axis([1] * len(grid.rows), grid.head, grid.foot, height, self._scrolled[1]).scrolled(0)

    def _layout(self) -> tuple[Axis, Axis, list[int | None], int, int]:
        """The axes, each line's row (`None` for a rule), and the margins that centre the grid."""
        across, down = self.axes
        lines: list[int | None] = [*down.shown]
        if self.grid.foot:
            lines.insert(len(lines) - self.grid.foot, None)
        if self.grid.head:
            lines.insert(self.grid.head, None)
        spare = across.room - sum(across.sizes[index] for index in across.shown)
        hiding = across.scrolls or down.scrolls
        return across, down, lines, max(0, spare // 2), max(0, (self.size.height - len(lines) + 1 - hiding) // 2)

    def render(self) -> Content:
        across, down, rows, left, top = self._layout()
        lines = [Content()] * top + [Content(" " * left) + self._line(row, across) for row in rows]
        hidden = {"←": across.offset, "→": across.hidden_after, "↑": down.offset, "↓": down.hidden_after}
        if more := "   ".join(f"{arrow} {count} more" for arrow, count in hidden.items() if count):
            lines.append(Content.styled(more.center(self.size.width), "$accent"))
        return Content("\n").join(lines)

    def _line(self, row: int | None, across: Axis) -> Content:
        grid, bars = self.grid, self._bars(across)
        chosen = row is not None and grid.row is not None and any(cell.row == grid.row for cell in grid.rows[row])
        parts = [(" ▸" if chosen else "  ", "bold $accent")]
        for index in across.shown:
            if index in bars:
                parts.append(("┼" if row is None else "│", "$faint on $band" if chosen else "$faint"))
            width = across.sizes[index]
            parts += [("─" * width, "$faint")] if row is None else self._cell(grid.rows[row][index], width)
        return Content.assemble(*parts)

    def _bars(self, across: Axis) -> list[int]:
        """The bar at the left stands before whichever column is scrolled up to it."""
        return [bar + across.offset * (self.grid.fenced and bar == self.grid.left) for bar in self.grid.bars]

    def _cell(self, cell: Cell, width: int) -> list[tuple[str, str]]:
        style = "bold $accent" if cell.role != "chosen" and is_chosen(self.grid, cell) else _STYLES[cell.role]
        banded = (cell.column and cell.column == self.grid.column) or (cell.row and cell.row == self.grid.row)
        band = " on $band" if banded else ""
        before, text, after = (whole := padded(self.grid, cell, width)).partition(whole.strip() or whole)
        return [(before, band), (text, style + band), (after, band)]

    def on_click(self, event: events.Click) -> None:
        across, _, rows, left, top = self._layout()
        x, y = event.x - left - _GUTTER, event.y - top
        if x < 0 or not 0 <= y < len(rows) or (row := rows[y]) is None:
            return
        for index in across.shown:
            x -= across.sizes[index] + (index in self._bars(across))
            if x < 0:
                self.post_message(self.Clicked(self.grid.rows[row][index]))
                return

    def _wheel(self, event: events.MouseEvent, by: int) -> None:
        sideways = event.shift or not self.axes[1].scrolls
        self.scroll_by(*((by, 0) if sideways else (0, by)))

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._wheel(event, 1)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._wheel(event, -1)

    def on_mouse_scroll_right(self) -> None:
        self.scroll_by(1, 0)

    def on_mouse_scroll_left(self) -> None:
        self.scroll_by(-1, 0)
