"""What the stages hand on, and the shapes that they all look for."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from trainer.maths.algebra.expressions import names_in

CROSS = "⨯"
"""Stands for × until it is known whether that is a times sign or an x. Unlike ×, it outlasts `plain`."""
RELATION = re.compile(r"[<>] =|[<>=!≠]*[<>=≠]")
INEQUALITY = re.compile(r"[<>]")
NUMBER = r"[0-9]{1,100}(?:[.,][0-9]{1,100}){0,9}"
WORD = r"[^\W\d_]\w{0,100}'{0,3}"
BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,200})[)\]]")
_TERM = re.compile(rf"[-+*] ?[0-9./]{{0,30}} ?({WORD})|(?<![^\W\d])({WORD}) ?(?=[-+<>=])")


class Piece(NamedTuple):
    line: int
    """Of the original text."""
    text: str

    def saying(self, text: str) -> "Piece":
        return Piece(self.line, text.strip())


def variables_in(objective: str, pieces: Iterable[Piece]) -> set[str]:
    """The names that take part in arithmetic, as against the words around them."""
    found = set(names_in(objective))
    for piece in pieces:
        if RELATION.search(piece.text):
            outside = BRACKETED.sub(" ", piece.text.rpartition(": ")[2] if piece.text.count("=") == 1 else piece.text)
            found.update(after or before for after, before in _TERM.findall(outside))
    return found
