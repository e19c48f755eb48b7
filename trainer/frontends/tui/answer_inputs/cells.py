"""Typing a number into each blank cell of a grid. The rules that the page shares are in `view.cell_entry`."""

from textual.content import Content

from trainer.common.text import MINUS
from trainer.frontends.tui.answer_inputs.word import BACKSPACES, WordInput
from trainer.frontends.tui.widgets.grid_view import GridView
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.view.cell_entry import blank_above_or_below, blank_positions, fits_in_a_number, pasted_numbers
from trainer.view.cells import with_blanks
from trainer.view.exercise import Form, Note
from trainer.view.grid import Cell, Grid


class CellsInput(WordInput):
    """A blank goes by the `key` of its slot."""

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.blanks = [slot.key for slot in form.slots]
        self.texts = dict.fromkeys(self.blanks, "")
        self.wrong: set[str] = set()
        self._go_to(self.blanks[0])

    def _go_to(self, blank: str) -> None:
        self.current = blank
        self._just_arrived = True
        """Whether the next character replaces the blank's text."""

    def _go_along(self, by: int) -> None:
        self._go_to(self.blanks[(self.blanks.index(self.current) + by) % len(self.blanks)])

    def _needs_work(self, blank: str) -> bool:
        return not self.texts[blank] or blank in self.wrong

    def drawn_on(self, grid: Grid) -> Grid:
        return with_blanks(grid, {blank: self._cell(blank) for blank in self.blanks})

    def _cell(self, blank: str) -> Cell:
        text = self.texts[blank].replace("-", MINUS) or "?"
        if blank == self.current:
            return Cell(f"{text}!" if blank in self.wrong else text, "chosen")
        return Cell(text, "alarm" if blank in self.wrong else "blank")

    def move(self, grid_view: GridView, columns: int, rows: int) -> bool:
        if columns:
            self._go_along(columns)
            return True
        blank = blank_above_or_below(blank_positions(grid_view.grid, self.texts), self.current, rows)
        if blank:
            self._go_to(blank)
        return blank is not None

    def click(self, cell: Cell) -> bool:
        if cell.key and cell.key in self.texts:
            self._go_to(cell.key)
        return False

    def edit(self, character: str) -> bool:
        text = self.texts[self.current]
        if character == " " and self.current == self.blanks[-1] and not self._just_arrived:
            # There is no next blank, and going round would make the 1/2 of 1 1/2 overwrite the first.
            self._set_text(text.rstrip() + " ")
        elif character in (" ", "\t"):
            self._go_along(1)
        elif character in BACKSPACES:
            self._set_text(text[:-1])
        elif fits_in_a_number(character, self.form.letters):
            self.write(character)
        else:
            return False
        return True

    def write(self, character: str) -> bool:
        kept = "" if self._just_arrived else self.texts[self.current]
        self._set_text(kept + self.form.letters.get(character, character))
        return True

    def _set_text(self, text: str) -> None:
        self.texts[self.current] = text
        self._just_arrived = False
        self.wrong.discard(self.current)

    def paste(self, text: str) -> None:
        room = self.blanks[self.blanks.index(self.current) :]
        numbers = pasted_numbers(text, self.form.letters, len(room))
        for blank, number in zip(room, numbers, strict=False):
            self.texts[blank] = number
            self.wrong.discard(blank)
        self._go_to(room[min(len(numbers), len(room) - 1)])

    def confirm(self) -> str | None:
        """Enter goes on to the next blank that needs work, and sends only when there is none."""
        self.wrong.discard(self.current)
        after_current = self.blanks.index(self.current) + 1
        for blank in self.blanks[after_current:] + self.blanks[:after_current]:
            if self._needs_work(blank):
                self._go_to(blank)
                return None
        return "; ".join(text.strip() for text in self.texts.values())

    def take_feedback(self, note: Note) -> None:
        if note.wrong:
            self.wrong = set(note.wrong)
        self._go_to(next((blank for blank in self.blanks if blank in self.wrong), self.current))

    def take_over(self, earlier: WordInput) -> None:
        if not isinstance(earlier, CellsInput):
            return
        earlier_signs = {slot.key: slot.sign for slot in earlier.form.slots}
        for slot in self.form.slots:
            text = earlier.texts.get(slot.key, "")
            self.texts[slot.key] = text if earlier_signs.get(slot.key) == slot.sign else _negated(text)
        self.wrong = earlier.wrong & set(self.blanks)
        self._go_to(earlier.current if earlier.current in self.texts else self.current)

    def controls(self) -> Content:
        others_need_work = any(self._needs_work(blank) for blank in self.blanks if blank != self.current)
        enter = key_hint("enter", "next" if others_need_work else "check", "screen.confirm")
        has_room_for_arrows = len(self.form.words) < 2
        arrows = key_hint("space ← ↑ ↓ →", "move") if len(self.blanks) > 1 and has_room_for_arrows else Content()
        example = (f" type like {self.form.example}  ", "$quiet")
        return Content.assemble(example, enter, " ", arrows, " ", self.word_buttons())


def _negated(text: str) -> str:
    if any(character.isalpha() for character in text):
        return f"-({text})"
    if text in ("", "0"):
        return text
    return text[1:] if text.startswith(("-", MINUS)) else f"-{text}"
