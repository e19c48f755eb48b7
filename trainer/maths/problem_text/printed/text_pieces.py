"""The pieces of text that each stage hands to the next, and ways to look at them."""

import re
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from trainer.maths.algebra.expressions import LETTER, names_in
from trainer.maths.problem_text.printed.common_patterns import BRACKETED, RELATION, WORD

_NAME_AFTER_AN_OPERATOR = rf"[-+*] ?[0-9./]{{0,30}} ?({WORD})"
"""`+ 3y`."""
_NAME_BEFORE_AN_OPERATOR = rf"(?<!{LETTER})({WORD}) ?(?=[-+<>=])"
"""`x` in `2x + 1`."""
_NAME_IN_ARITHMETIC = re.compile(f"{_NAME_AFTER_AN_OPERATOR}|{_NAME_BEFORE_AN_OPERATOR}")
"""`x` in `wood 2x <= 4`."""


class Piece(NamedTuple):
    """A printed line, or a part of one, or several joined."""

    line: int
    """The line of the original text on which it starts."""
    text: str

    def with_text(self, text: str) -> "Piece":
        """A piece on the same line that holds this text, stripped of outer spaces."""
        return Piece(self.line, text.strip())


def variables_in(pieces: Iterable[Piece], objective: str = "") -> set[str]:
    """The names that take part in arithmetic, as against the words around them. All of the objective's names do."""
    variables = set(names_in(objective))
    for piece in pieces:
        text = piece.text
        if not RELATION.search(text):
            continue
        if text.count("=") == 1:  # It is a single row, so whatever stands before a colon is its name.
            text = text.rpartition(": ")[2]
        for after_operator, before_operator in _NAME_IN_ARITHMETIC.findall(BRACKETED.sub(" ", text)):
            variables.add(after_operator or before_operator)
    return variables


def any_variable(names: Iterable[str], variables: Collection[str]) -> bool:
    return any(name in variables for name in names)


def are_consecutive(numbers: Sequence[int]) -> bool:
    """Whether there are several numbers and they count up by one, as the numbers of rows do."""
    return len(numbers) > 1 and list(numbers) == list(range(numbers[0], numbers[0] + len(numbers)))


def text_before(match: re.Match[str], length: int) -> str:
    return match.string[max(match.start() - length, 0) : match.start()]


def text_after(match: re.Match[str], length: int) -> str:
    return match.string[match.end() : match.end() + length]
