"""One variable spelt in two ways: with a Cyrillic х and a Latin x, or as X1 and x1."""

import re

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER
from trainer.maths.problem_text.printed.indices import NUMBERED_NAME
from trainer.maths.problem_text.printed.text_pieces import Piece

_CYRILLIC_X = re.compile(rf"(?<!{LETTER})[хХ](?!{LETTER})")
"""`х` in `3х1`: the Cyrillic letter, by itself."""
_LATIN_X = re.compile(rf"(?<!{LETTER})[xX](?!{LETTER})")
"""`x` in `3x1`, but not `max`."""


def in_one_alphabet(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """In a text that has both, the Cyrillic х becomes Latin, since nobody can see that х1 and x1 are two names."""
    cyrillic = [piece for piece in pieces if _CYRILLIC_X.search(piece.text)]
    if not cyrillic or not any(_LATIN_X.search(piece.text) for piece in pieces):
        return pieces
    findings.warn(
        cyrillic[0].line,
        f"the Cyrillic х in {quoted(cyrillic[0].text)} was read as the Latin x, and any like it in the same way. "
        "If they are two variables, rename one.",
    )

    def latin(letter: re.Match[str]) -> str:
        return "X" if letter[0].isupper() else "x"

    return [piece.with_text(_CYRILLIC_X.sub(latin, piece.text)) for piece in pieces]


def in_one_case(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """In a text that has both X1 and x1, the spelling that comes first is used throughout."""
    first_spellings: dict[str, str] = {}
    has_warned = False
    for piece in pieces:
        for name in NUMBERED_NAME.finditer(piece.text):
            first = first_spellings.setdefault(name[0].lower(), name[0])
            if first != name[0] and not has_warned:
                has_warned = True
                findings.warn(
                    piece.line,
                    f"{quoted(name[0])} was read as {first}, and any like it in the same way. "
                    "If they are two variables, rename one.",
                )

    def first_spelling(name: re.Match[str]) -> str:
        return first_spellings[name[0].lower()]

    return [piece.with_text(NUMBERED_NAME.sub(first_spelling, piece.text)) for piece in pieces]
