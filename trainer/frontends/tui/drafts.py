"""An answer on its way: a cursor on the tableau, a cursor on a few words, or numbers being typed.

No cursor starts on a choice or skips one, so that it gives nothing away.
"""

import re
from dataclasses import replace

from textual.content import Content

from trainer.common.errors import TrainerError
from trainer.common.text import MINUS, counted, printable, quoted
from trainer.frontends.tui.widgets.bars import key_hint
from trainer.view.cells import with_blanks
from trainer.view.exercise import Form, Note
from trainer.view.grid import Cell, Grid, Role

_IN_NUMBERS = "0123456789-+/.,−()₀₁₂₃₄₅₆₇₈₉"
_BETWEEN = re.compile(r"[\s;|│&\[\]\\]+|,(?![0-9])")
_NO_NUMBER = re.compile(r"([-+−]?)(?:\binf(?:inity)?\b|∞|\b1e\+30\b)", re.IGNORECASE)
_LABEL = re.compile(r"[^\W\d]\w*'*:?|[-−][zw]|[-─┼=+]{3,}")


def draft_for(form: Form) -> "Draft":
    if form.writing:
        return Line(form) if form.writing == "numbers" else Draft(form)
    return Numbers(form) if form.slots else Pick(form) if form.picks else Draft(form)


def _negated(text: str) -> str:
    if any(map(str.isalpha, text)):
        return f"-({text})"
    return text if text in ("", "0") else text[1:] if text[0] in f"-{MINUS}" else f"-{text}"


def _next(names: list[str], cursor: str | None, by: int) -> str:
    start = names.index(cursor) if cursor in names else -1 if by > 0 else 0
    return names[(start + by) % len(names)]


class Draft:
    """One of the question's words."""

    def __init__(self, form: Form) -> None:
        self.form = form
        self.cursor: str | None = None

    def shown_on(self, grid: Grid) -> Grid:
        return grid

    def step(self, grid: Grid, columns: int, rows: int, scrolls: tuple[bool, bool]) -> bool:
        """False if the arrow is left for scrolling."""
        if rows and scrolls[1]:
            return False
        if self.form.words:
            self.cursor = _next(list(self.form.words.values()), self.cursor, columns + rows)
        return True

    def click(self, cell: Cell) -> bool:
        """True if the click confirms."""
        return False

    def press(self, key: str) -> bool:
        """True if the key was one of those that always type or edit."""
        return False

    def write(self, character: str) -> bool:
        """True if it was taken as text. What is no number is turned down by the judge, and never dropped here."""
        return False

    def paste(self, text: str) -> None:
        """Take in what was pasted. Nothing is sent by it."""

    def confirm(self) -> str | None:
        """The line to send, if there is one yet."""
        return self.cursor

    def judged(self, note: Note) -> None:
        """The line was sent, and the question still stands."""

    def take_over(self, earlier: "Draft") -> None:
        """From the draft of the same answer in another notation."""
        names = dict(zip(earlier.form.choices, self.form.choices, strict=False))
        self.cursor = names.get(earlier.cursor or "")

    def _buttons(self) -> Content:
        return Content("  ").join(
            key_hint(key, f"[{word}]" if word == self.cursor else word, f"screen.say('{key}')")
            for key, word in self.form.words.items()
        )

    def controls(self) -> Content:
        confirm = key_hint("enter", "confirm", "screen.confirm") if self.cursor else Content()
        return Content.assemble(self._buttons(), "  ", confirm)


class Pick(Draft):
    """A column or a row."""

    def shown_on(self, grid: Grid) -> Grid:
        if self.cursor is None:
            return grid
        return replace(grid, column=self.cursor) if self.form.picks == "column" else replace(grid, row=self.cursor)

    def _name(self, cell: Cell) -> str | None:
        return cell.column if self.form.picks == "column" else cell.row

    def step(self, grid: Grid, columns: int, rows: int, scrolls: tuple[bool, bool]) -> bool:
        crosswise = (rows and scrolls[1]) if self.form.picks == "column" else (columns and scrolls[0])
        names = list(dict.fromkeys(name for row in grid.rows for cell in row if (name := self._name(cell))))
        if names and not crosswise:
            self.cursor = _next(names, self.cursor, columns + rows)
        return not crosswise

    def click(self, cell: Cell) -> bool:
        """The first click only points, since a slip of the mouse should not cost a mistake."""
        before, self.cursor = self.cursor, self._name(cell) or self.cursor
        return before is not None and before == self._name(cell)

    def controls(self) -> Content:
        picks = self.form.picks
        how = key_hint("← →" if picks == "column" else "↑ ↓", f"pick a {picks}")
        if self.cursor:
            how = key_hint("enter", f"confirm {self.cursor}"[:40], "screen.confirm")
        return Content.assemble(how, ("  or it is  " * bool(self.form.words), "$quiet"), self._buttons())


class Line(Draft):
    """Numbers and brackets on one line."""

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.before = self.after = ""
        """The text on each side of the cursor."""

    def step(self, grid: Grid, columns: int, rows: int, scrolls: tuple[bool, bool]) -> bool:
        text, at = self.before + self.after, max(len(self.before) + columns, 0)
        self.before, self.after = text[:at], text[at:]
        return bool(columns)

    def press(self, key: str) -> bool:
        if key in ("\x08", "\x7f"):
            self.before = self.before[:-1]
        elif key in f"{_IN_NUMBERS}; ":
            self.write(key)
        else:
            return False
        return True

    def write(self, character: str) -> bool:
        self.before += character
        return True

    def paste(self, text: str) -> None:
        self.before += " ".join(printable(text).split())

    def confirm(self) -> str | None:
        return (self.before + self.after).strip() or None

    def controls(self) -> Content:
        if not self.confirm():
            return Content.assemble(
                (" ▏", "bold $accent"), (f"type like {self.form.example}   ", "$quiet"), self._buttons()
            )
        typed = Content.assemble(" ", self.before[-60:], (self.after[:1] or " ", "reverse"), self.after[1:])
        return Content.assemble(typed, " ", key_hint("enter", "check", "screen.confirm"))


class Numbers(Draft):
    """A number for each blank, typed where it belongs."""

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.texts: dict[str, str] = {slot.key: "" for slot in form.slots}
        self.keys = list(self.texts)
        self.wrong: set[str] = set()
        self._go(self.keys[0])

    def _go(self, key: str) -> None:
        self.at, self._fresh = key, True

    def shown_on(self, grid: Grid) -> Grid:
        def cover(key: str, text: str) -> Cell:
            role: Role = "chosen" if key == self.at else "alarm" if key in self.wrong else "blank"
            mark = "!" if key == self.at and key in self.wrong else ""
            return Cell((text.replace("-", MINUS) or "?") + mark, role)

        return with_blanks(grid, {key: cover(key, text) for key, text in self.texts.items()})

    def step(self, grid: Grid, columns: int, rows: int, scrolls: tuple[bool, bool]) -> bool:
        places = {
            c.key: (y, x) for y, row in enumerate(grid.rows) for x, c in enumerate(row) if c.key and c.key in self.texts
        }
        y, x = places[self.at]
        if onward := [key for key, (row, _) in places.items() if (row - y) * rows > 0]:
            self._go(min(onward, key=lambda key: (abs(places[key][0] - y), abs(places[key][1] - x))))
        elif columns:
            self._go(self.keys[(self.keys.index(self.at) + columns) % len(self.keys)])
        return bool(onward or columns)

    def click(self, cell: Cell) -> bool:
        if cell.key and cell.key in self.texts:
            self._go(cell.key)
        return False

    def press(self, key: str) -> bool:
        text = self.texts[self.at]
        if key == " " and self.at == self.keys[-1] and not self._fresh:
            # There is no next blank, and going round would make the 1/2 of 1 1/2 overwrite the first.
            self._change_to(text.rstrip() + " ")
        elif key in (" ", "\t"):
            self._go(self.keys[(self.keys.index(self.at) + 1) % len(self.keys)])
        elif key in ("\x08", "\x7f"):
            self._change_to(text[:-1])
        elif self._allows(key):
            self.write(key)
        else:
            return False
        return True

    def write(self, character: str) -> bool:
        kept = "" if self._fresh else self.texts[self.at]
        self._change_to(kept + self.form.letters.get(character, character))
        return True

    def _change_to(self, text: str) -> None:
        self.texts[self.at], self._fresh = text, False
        self.wrong.discard(self.at)

    def _allows(self, text: str) -> bool:
        return all(letter in _IN_NUMBERS or letter in self.form.letters for letter in text)

    def paste(self, text: str) -> None:
        """A row or a block fills the cells from this one on. Labels and rules that were copied along are left out."""
        text = _NO_NUMBER.sub(r"\1inf" if "i" in self.form.letters else "-", re.sub(r" ?/ ?", "/", text))
        words = filter(None, _BETWEEN.split(text.replace("none", "-")))
        numbers = [word for word in words if word[0] in self.form.letters or not _LABEL.fullmatch(word)]
        room = self.keys[self.keys.index(self.at) :]
        if stray := next((word for word in numbers if not self._allows(word)), None):
            raise TrainerError(f"Nothing was pasted: {quoted(stray)} is not a number.")
        if len(numbers) > len(room):
            raise TrainerError(
                f"Nothing was pasted: that is {counted(len(numbers), 'number')}, and there is room for {len(room)} "
                "from this cell on."
            )
        self.texts.update(zip(room, numbers, strict=False))
        self.wrong -= set(room[: len(numbers)])
        self._go(room[min(len(numbers), len(room) - 1)])

    def confirm(self) -> str | None:
        """Goes on to the next blank that needs work, and sends only when there is none."""
        here = self.keys.index(self.at)
        self.wrong.discard(self.at)
        for key in (*self.keys[here + 1 :], *self.keys[: here + 1]):
            if not self.texts[key] or key in self.wrong:
                self._go(key)
                return None
        return "; ".join(text.strip() for text in self.texts.values())

    def judged(self, note: Note) -> None:
        self.wrong = set(note.wrong) or self.wrong
        self._go(next((key for key in self.keys if key in self.wrong), self.at))

    def take_over(self, earlier: Draft) -> None:
        if isinstance(earlier, Numbers):
            signs = {slot.key: slot.sign for slot in earlier.form.slots}
            for slot in self.form.slots:
                text = earlier.texts.get(slot.key, "")
                self.texts[slot.key] = text if signs.get(slot.key) == slot.sign else _negated(text)
            self.wrong = earlier.wrong & set(self.keys)
            self._go(earlier.at if earlier.at in self.texts else self.at)

    def controls(self) -> Content:
        waiting = any(not text or key in self.wrong for key, text in self.texts.items() if key != self.at)
        enter = key_hint("enter", "next" if waiting else "check", "screen.confirm")
        move = key_hint("space ← ↑ ↓ →", "move") if len(self.keys) > 1 and len(self.form.words) < 2 else Content()
        return Content.assemble((f" type like {self.form.example}  ", "$quiet"), enter, " ", move, " ", self._buttons())
