"""The rules for typing and pasting into a grid's blank cells, which the app and the page both follow."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from trainer.common.errors import TrainerError
from trainer.common.text import counted, quoted
from trainer.view.grid import Grid

NUMBER_CHARACTERS = "0123456789-+/.,−()₀₁₂₃₄₅₆₇₈₉"

_SPACED_SLASH = re.compile(r" ?/ ?")
"""The slash of `1 / 2`."""
_SEPARATOR = re.compile(r"[\s;|│&\[\]\\]+|,(?![0-9])")
"""What stands between two numbers in `[1, 2; 3]`, `1 | 2` or `1 & 2`. The comma of `1,5` does not."""
_INFINITY = re.compile(r"([-+−]?)(?:\binf(?:inity)?\b|∞|\b1e\+30\b)", re.IGNORECASE)
"""`-inf`, `∞`, or a solver's `1E+30`."""
_LABEL_OR_RULE = re.compile(r"[^\W\d]\w*'*:?|[-−][zw]|[-─┼=+]{3,}")
"""`x3`, `R1':`, `−z` or `───┼───`."""


class Position(NamedTuple):
    row: int
    column: int


def fits_in_a_number(text: str, letters: Collection[str]) -> bool:
    """`letters` are those that the question allows, such as the M of `2 − M`."""
    return all(character in NUMBER_CHARACTERS or character in letters for character in text)


def pasted_numbers(text: str, letters: Collection[str], room: int) -> list[str]:
    """The numbers in a pasted row or block, to fill the blanks from the current one on, of which there are `room`.

    Labels and rules that were copied along are left out. Raises `TrainerError` if the rest cannot all be placed.
    """
    takes_infinity = "i" in letters
    text = _SPACED_SLASH.sub("/", text)
    text = _INFINITY.sub(r"\1inf" if takes_infinity else "-", text)
    words = [word for word in _SEPARATOR.split(text.replace("none", "-")) if word]
    numbers = [word for word in words if word[0] in letters or not _LABEL_OR_RULE.fullmatch(word)]
    for number in numbers:
        if not fits_in_a_number(number, letters):
            raise TrainerError(f"Nothing was pasted: {quoted(number)} is not a number.")
    if len(numbers) > room:
        raise TrainerError(
            f"Nothing was pasted: that is {counted(len(numbers), 'number')}, and there is room for {room} "
            "from this cell on."
        )
    return numbers


def blank_positions(grid: Grid, blanks: Collection[str]) -> dict[str, Position]:
    """Where the cells with these keys stand."""
    positions = {}
    for y, row in enumerate(grid.rows):
        for x, cell in enumerate(row):
            if cell.key and cell.key in blanks:
                positions[cell.key] = Position(y, x)
    return positions


def blank_above_or_below(positions: Mapping[str, Position], start: str, direction: int) -> str | None:
    """Where the arrow up (−1) or down (1) leads: to the nearest blank of the next row that has any."""
    here = positions[start]

    def distance(blank: str) -> tuple[int, int]:
        return abs(positions[blank].row - here.row), abs(positions[blank].column - here.column)

    onward = [blank for blank, position in positions.items() if (position.row - here.row) * direction > 0]
    return min(onward, key=distance, default=None)
