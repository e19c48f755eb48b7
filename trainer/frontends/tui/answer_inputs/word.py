"""Choosing one of the question's words, such as `optimal`. Every other input offers those too, and builds on this."""

from collections.abc import Sequence

from textual.content import Content

from trainer.frontends.tui.widgets.grid_view import GridView
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.view.exercise import Form, Note
from trainer.view.grid import Cell, Grid

BACKSPACES = ("\x08", "\x7f")


class WordInput:
    def __init__(self, form: Form) -> None:
        self.form = form
        self.cursor: str | None = None
        """The choice that is pointed at."""

    def drawn_on(self, grid: Grid) -> Grid:
        """The grid with the cursor, or with what has been typed."""
        return grid

    def move(self, grid_view: GridView, columns: int, rows: int) -> bool:
        """Take an arrow key. Returns false if the arrow is left for scrolling."""
        if rows and grid_view.axes.down.scrolls:
            return False
        if self.form.words:
            self.move_cursor(list(self.form.words.values()), columns + rows)
        return True

    def move_cursor(self, choices: Sequence[str], by: int) -> None:
        """The cursor goes round. From nowhere, it comes in at the end that the arrow points away from."""
        if self.cursor in choices:
            self.cursor = choices[(choices.index(self.cursor) + by) % len(choices)]
        else:
            self.cursor = choices[0] if by > 0 else choices[-1]

    def click(self, cell: Cell) -> bool:
        """Take a click on the grid. Returns whether it confirms the answer."""
        return False

    def edit(self, character: str) -> bool:
        """Take a key that always types or edits, such as a digit. Returns false for any other key."""
        return False

    def write(self, character: str) -> bool:
        """Take any character as text, if text is typed here. It is for the tutor to turn down what is no number."""
        return False

    def paste(self, text: str) -> None:
        """Take in what was pasted. Nothing is sent by it."""

    def confirm(self) -> str | None:
        """Take the enter key. Returns the line to send, if there is one yet."""
        return self.cursor

    def take_feedback(self, note: Note) -> None:
        """The line was sent, and the question still stands."""

    def take_over(self, earlier: "WordInput") -> None:
        """Go on from the input for the same question in another notation."""
        new_names = dict(zip(earlier.form.choices, self.form.choices, strict=False))
        self.cursor = new_names.get(earlier.cursor or "")

    def controls(self) -> Content:
        """The line under the question that says how to answer."""
        confirm = key_hint("enter", "confirm", "screen.confirm") if self.cursor else Content()
        return Content.assemble(self.word_buttons(), "  ", confirm)

    def word_buttons(self) -> Content:
        buttons = []
        for key, word in self.form.words.items():
            label = f"[{word}]" if word == self.cursor else word
            buttons.append(key_hint(key, label, f"screen.word('{key}')"))
        return Content("  ").join(buttons)
