"""Choosing a column or a row of the tableau."""

from dataclasses import replace

from textual.content import Content

from trainer.frontends.tui.answer_inputs.word import WordInput
from trainer.frontends.tui.widgets.grid_view import GridView
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.view.grid import Cell, Grid

_LONGEST_LABEL = 40


class RowOrColumnInput(WordInput):
    @property
    def _picks_column(self) -> bool:
        return self.form.picks == "column"

    def drawn_on(self, grid: Grid) -> Grid:
        if self.cursor is None:
            return grid
        return replace(grid, column=self.cursor) if self._picks_column else replace(grid, row=self.cursor)

    def move(self, grid_view: GridView, columns: int, rows: int) -> bool:
        """An arrow across the direction of choosing scrolls, if there is anything to scroll."""
        if self._picks_column and rows and grid_view.axes.down.scrolls:
            return False
        if not self._picks_column and columns and grid_view.axes.across.scrolls:
            return False
        choices = dict.fromkeys(self.form.choice_at(cell) for cell in grid_view.grid.cells)
        if names := [name for name in choices if name]:
            self.move_cursor(names, columns + rows)
        return True

    def click(self, cell: Cell) -> bool:
        """The first click only points, since a slip of the mouse should not cost a mistake."""
        choice = self.form.choice_at(cell)
        if not choice:
            return False
        was_pointed_at = choice == self.cursor
        self.cursor = choice
        return was_pointed_at

    def controls(self) -> Content:
        if self.cursor:
            how = key_hint("enter", f"confirm {self.cursor}"[:_LONGEST_LABEL], "screen.confirm")
        elif self._picks_column:
            how = key_hint("← →", "pick a column")
        else:
            how = key_hint("↑ ↓", "pick a row")
        if not self.form.words:
            return how
        return Content.assemble(how, ("  or it is  ", "$quiet"), self.word_buttons())
