"""A surface of Braille dots, 2 × 4 to a character, on which lines may cross without erasing each other.

A position in dots is an array (x, y), and a position in characters is a column and a row. Both count from the top left.
"""

from enum import IntEnum
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Coordinates = NDArray[np.float64]
"""One point, or an array of points."""

DOTS_ACROSS = 2
DOTS_DOWN = 4
"""The size of a character."""

_BLANK_BRAILLE = 0x2800
_BRAILLE_BITS = np.array([[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]])
"""What each dot of a character adds to the code point of the blank one."""
_LONGEST_LINE = 4000
"""In dots. A line that runs far off the canvas is drawn with no more than this."""


class Ink(IntEnum):
    """What a mark means. Where two inks share a character, the later in this list gives it its colour."""

    NONE = 0
    FAINT = 1
    LABEL = 2
    EDGE = 3
    GOAL = 4
    PATH = 5
    ALARM = 6


class Run(NamedTuple):
    """Neighbouring characters that have one style."""

    text: str
    ink: Ink
    shaded: bool


class _Character(NamedTuple):
    symbol: str
    ink: int


_SPACE = _Character(" ", Ink.FAINT)
_SHADING = _Character("·", Ink.FAINT)
"""On every other character, this keeps a shaded area visible where there is no colour."""


class Canvas:
    def __init__(self, width: int, height: int) -> None:
        """The size is in characters."""
        self.width = width
        self.height = height
        self.margin = 0
        """How many columns at the left belong to an axis."""
        self.shaded: NDArray[np.bool_] = np.zeros((height, width), dtype=bool)
        """For each row and column: whether the character lies on a shaded area."""
        self._dots: NDArray[np.uint8] = np.zeros((height * DOTS_DOWN, width * DOTS_ACROSS), dtype=np.uint8)
        """The ink of each dot, by y and then x."""
        self._text: dict[tuple[int, int], _Character] = {}
        """What has been written, by column and row. It covers any dots."""

    @staticmethod
    def character_at(dot: Coordinates) -> tuple[int, int]:
        """The column and the row of the character that holds that dot."""
        x, y = dot
        return round(x) // DOTS_ACROSS, round(y) // DOTS_DOWN

    def line(self, start: Coordinates, end: Coordinates, ink: Ink, every: int = 1) -> None:
        """Draw a line between two positions in dots. With `every=2` it has every second dot, and so on."""
        count = int(min(np.abs(end - start).max(), _LONGEST_LINE)) + 2
        xs, ys = np.rint(np.linspace(start, end, count)[::every]).astype(int).T
        on_canvas = (xs >= 0) & (xs < self.width * DOTS_ACROSS) & (ys >= 0) & (ys < self.height * DOTS_DOWN)
        xs = xs[on_canvas]
        ys = ys[on_canvas]
        self._dots[ys, xs] = np.maximum(self._dots[ys, xs], ink)

    def write(self, column: int, row: int, text: str, ink: Ink) -> None:
        for offset, symbol in enumerate(text):
            self._text[column + offset, row] = _Character(symbol, ink)

    def mark(self, dot: Coordinates, symbol: str, ink: Ink) -> None:
        """Write a symbol at a position in dots."""
        column, row = self.character_at(dot)
        self.write(column, row, symbol, ink)

    def is_free(self, column: int, row: int, length: int, keep_clear: Ink = Ink.EDGE) -> bool:
        """Whether text of that length would fit there, touch no other text, and cover no ink from `keep_clear` up."""
        if not (0 <= column <= self.width - length and 0 <= row < self.height):
            return False
        ys = slice(row * DOTS_DOWN, (row + 1) * DOTS_DOWN)
        xs = slice(column * DOTS_ACROSS, (column + length) * DOTS_ACROSS)
        if self._dots[ys, xs].max() >= keep_clear:
            return False
        return all((column + offset, row) not in self._text for offset in range(-1, length + 1))

    def rows(self) -> list[list[Run]]:
        """The finished picture, with its styles."""
        # The axes become: row, column, and then y and x within the character.
        dots = self._dots.reshape(self.height, DOTS_DOWN, self.width, DOTS_ACROSS).transpose(0, 2, 1, 3)
        patterns = np.where(dots > 0, _BRAILLE_BITS, 0).sum(axis=(2, 3)).tolist()
        inks = dots.max(axis=(2, 3)).tolist()
        shaded = self.shaded.tolist()

        def character(column: int, row: int) -> _Character:
            if (column, row) in self._text:
                return self._text[column, row]
            if patterns[row][column]:
                return _Character(chr(_BLANK_BRAILLE + patterns[row][column]), inks[row][column])
            if shaded[row][column] and (column + row) % 2 == 1:
                return _SHADING
            return _SPACE

        rows = []
        for row in range(self.height):
            characters = [character(column, row) for column in range(self.width)]
            rows.append(_runs(characters, shaded[row]))
        return rows

    def lines(self) -> list[str]:
        """The finished picture as plain text."""
        return ["".join(run.text for run in row).rstrip() for row in self.rows()]


def _runs(characters: list[_Character], shaded: list[bool]) -> list[Run]:
    """One row's characters, joined wherever neighbours have the same ink and shade."""
    text = "".join(character.symbol for character in characters)
    styles = zip((character.ink for character in characters), shaded, strict=True)
    runs = []
    start = 0
    for (ink, is_shaded), alike in groupby(styles):
        end = start + len(list(alike))
        runs.append(Run(text[start:end], Ink(ink), is_shaded))
        start = end
    return runs
