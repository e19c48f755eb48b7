"""A grid on screen: pinned edges, scrolling, and the cell under the mouse."""

from dataclasses import dataclass
from typing import NamedTuple

from textual import events
from textual.content import Content
from textual.message import Message
from textual.widget import Widget

from trainer.frontends.tui.widgets.grid_scrolling import ScrollAxis
from trainer.view.cells import column_widths, is_chosen, is_in_chosen_line, padded_text
from trainer.view.grid import Cell, Grid

_STYLES_BY_ROLE = {
    "label": "bold $primary",
    "value": "",
    "dim": "dim $quiet",
    "alarm": "bold reverse $error",
    "blank": "$accent",
    "chosen": "bold reverse $accent",
}
_GUTTER = 2
"""The columns kept for the ▸ of the chosen row."""
_NARROWEST_COLUMN = 4
_WIDEST_GAP = 3

StyledText = tuple[str, str]


class ScrollAxes(NamedTuple):
    across: ScrollAxis
    down: ScrollAxis


class _Placement(NamedTuple):
    rows: list[int | None]
    """The row on each line of the screen. `None` is a rule."""
    left_margin: int
    top_margin: int


class GridView(Widget):
    @dataclass
    class Clicked(Message):
        cell: Cell

    def __init__(self) -> None:
        super().__init__()
        self.grid = Grid(((Cell(),),))
        self._column_widths = [_NARROWEST_COLUMN]
        self._columns_scrolled = 0
        self._rows_scrolled = 0

    def show(self, grid: Grid) -> None:
        self.grid = grid
        self._column_widths = [max(width, _NARROWEST_COLUMN) for width in column_widths(grid)]
        self._reveal_cursor()

    def on_resize(self) -> None:
        self._reveal_cursor()

    # Scrolling

    @property
    def _frame_width(self) -> int:
        """The width of the gutter and the bars."""
        return _GUTTER + (2 if self.grid.fenced else 1)

    @property
    def natural_width(self) -> int:
        return sum(self._column_widths) + self._frame_width

    @property
    def axes(self) -> ScrollAxes:
        grid = self.grid
        width = self.size.width - self._frame_width
        spare_per_column = (width - sum(self._column_widths)) // len(self._column_widths)
        gap = max(0, min(spare_per_column, _WIDEST_GAP))
        sizes = [column_width + gap for column_width in self._column_widths]
        across = ScrollAxis(sizes, grid.left, grid.right, width, self._columns_scrolled).scrolled()

        height = self.size.height - grid.rule_count
        if across.scrolls or len(grid.rows) > height:
            height -= 1  # The last line says what is out of sight.
        down = ScrollAxis([1] * len(grid.rows), grid.head, grid.foot, height, self._rows_scrolled).scrolled()
        return ScrollAxes(across, down)

    def scroll_by(self, columns: int, rows: int) -> None:
        across, down = self.axes
        self._scroll_to_axes(across.scrolled(columns), down.scrolled(rows))

    def _reveal_cursor(self) -> None:
        column, row = _cursor_position(self.grid)
        across, down = self.axes
        self._scroll_to_axes(across.revealing(column), down.revealing(row))

    def _scroll_to_axes(self, across: ScrollAxis, down: ScrollAxis) -> None:
        self._columns_scrolled = across.offset
        self._rows_scrolled = down.offset
        self.refresh()

    # Drawing

    def _placement(self, across: ScrollAxis, down: ScrollAxis) -> _Placement:
        """The grid is centred."""
        rows: list[int | None] = [*down.shown]
        if self.grid.foot:
            rows.insert(len(rows) - self.grid.foot, None)
        if self.grid.head:
            rows.insert(self.grid.head, None)
        spare_width = across.room - sum(across.sizes[column] for column in across.shown)
        spare_height = self.size.height - len(rows)
        if across.scrolls or down.scrolls:
            spare_height -= 1
        return _Placement(rows, left_margin=max(0, spare_width // 2), top_margin=max(0, (spare_height + 1) // 2))

    def render(self) -> Content:
        across, down = self.axes
        placement = self._placement(across, down)
        indent = Content(" " * placement.left_margin)
        lines = [Content()] * placement.top_margin
        lines += [indent + self._line(row, across) for row in placement.rows]
        hidden = {"←": across.offset, "→": across.hidden_after, "↑": down.offset, "↓": down.hidden_after}
        if more := "   ".join(f"{arrow} {count} more" for arrow, count in hidden.items() if count):
            lines.append(Content.styled(more.center(self.size.width), "$accent"))
        return Content("\n").join(lines)

    def _line(self, row: int | None, across: ScrollAxis) -> Content:
        bars = self._columns_after_a_bar(across)
        if row is None:
            pieces = ["┼" if column in bars else "" for column in across.shown]
            rule = "".join(bar + "─" * across.sizes[column] for bar, column in zip(pieces, across.shown, strict=True))
            return Content.assemble(("  ", "bold $accent"), (rule, "$faint"))
        cells = self.grid.rows[row]
        is_chosen_row = self.grid.row is not None and any(cell.row == self.grid.row for cell in cells)
        parts = [(" ▸" if is_chosen_row else "  ", "bold $accent")]
        for column in across.shown:
            if column in bars:
                parts.append(("│", "$faint on $band" if is_chosen_row else "$faint"))
            parts += self._cell(cells[column], across.sizes[column])
        return Content.assemble(*parts)

    def _columns_after_a_bar(self, across: ScrollAxis) -> list[int]:
        """The bar at the left stands before whichever column is scrolled up to it."""
        grid = self.grid
        return [bar + across.offset if grid.fenced and bar == grid.left else bar for bar in grid.bars]

    def _cell(self, cell: Cell, width: int) -> list[StyledText]:
        """The padding has only the background of the cell's line, and not the cell's own style."""
        style = _STYLES_BY_ROLE[cell.role]
        if cell.role != "chosen" and is_chosen(self.grid, cell):
            style = "bold $accent"
        background = " on $band" if is_in_chosen_line(self.grid, cell) else ""
        whole = padded_text(self.grid, cell, width)
        before, text, after = whole.partition(whole.strip() or whole)
        return [(before, background), (text, style + background), (after, background)]

    # The mouse

    def on_click(self, event: events.Click) -> None:
        if cell := self._cell_at(event.x, event.y):
            self.post_message(self.Clicked(cell))

    def _cell_at(self, x: int, y: int) -> Cell | None:
        across, down = self.axes
        placement = self._placement(across, down)
        x -= placement.left_margin + _GUTTER
        y -= placement.top_margin
        row = placement.rows[y] if 0 <= y < len(placement.rows) else None
        if x < 0 or row is None:
            return None
        bars = self._columns_after_a_bar(across)
        for column in across.shown:
            x -= across.sizes[column]
            if column in bars:
                x -= 1
            if x < 0:
                return self.grid.rows[row][column]
        return None

    def _scroll_by_wheel(self, event: events.MouseEvent, by: int) -> None:
        if event.shift or not self.axes.down.scrolls:
            self.scroll_by(columns=by, rows=0)
        else:
            self.scroll_by(columns=0, rows=by)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._scroll_by_wheel(event, 1)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._scroll_by_wheel(event, -1)

    def on_mouse_scroll_right(self) -> None:
        self.scroll_by(columns=1, rows=0)

    def on_mouse_scroll_left(self) -> None:
        self.scroll_by(columns=-1, rows=0)


def _cursor_position(grid: Grid) -> tuple[int | None, int | None]:
    """The column and the row of the cell being typed in; or else the chosen column and the chosen row, if any."""
    chosen_column = None
    chosen_row = None
    for y, row in enumerate(grid.rows):
        for x, cell in enumerate(row):
            if cell.role == "chosen" and cell.key is not None:
                return x, y
            if chosen_column is None and grid.column and cell.column == grid.column:
                chosen_column = x
            if chosen_row is None and grid.row and cell.row == grid.row:
                chosen_row = y
    return chosen_column, chosen_row
