"""Typing numbers and brackets on one line, such as a list of points."""

from textual.content import Content

from trainer.common.text import printable
from trainer.frontends.tui.answer_inputs.word import BACKSPACES, WordInput
from trainer.frontends.tui.widgets.grid_view import GridView
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.view.cell_entry import NUMBER_CHARACTERS
from trainer.view.exercise import Form

_MOST_SHOWN_BEFORE_CURSOR = 60


class LineInput(WordInput):
    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.before_cursor = ""
        self.after_cursor = ""

    def move(self, grid_view: GridView, columns: int, rows: int) -> bool:
        text = self.before_cursor + self.after_cursor
        position = max(len(self.before_cursor) + columns, 0)
        self.before_cursor = text[:position]
        self.after_cursor = text[position:]
        return columns != 0

    def edit(self, character: str) -> bool:
        if character in BACKSPACES:
            self.before_cursor = self.before_cursor[:-1]
            return True
        if character in NUMBER_CHARACTERS or character in "; ":
            return self.write(character)
        return False

    def write(self, character: str) -> bool:
        self.before_cursor += character
        return True

    def paste(self, text: str) -> None:
        self.before_cursor += " ".join(printable(text).split())

    def confirm(self) -> str | None:
        return (self.before_cursor + self.after_cursor).strip() or None

    def controls(self) -> Content:
        if not self.confirm():
            example = (f"type like {self.form.example}   ", "$quiet")
            return Content.assemble((" ▏", "bold $accent"), example, self.word_buttons())
        return Content.assemble(
            " ",
            self.before_cursor[-_MOST_SHOWN_BEFORE_CURSOR:],
            (self.after_cursor[:1] or " ", "reverse"),
            self.after_cursor[1:],
            " ",
            key_hint("enter", "check", "screen.confirm"),
        )
