"""Relations spelt in letters, such as GE, .LE. and =E=, turned into signs."""

import re

from trainer.maths.algebra.expressions import LETTER
from trainer.maths.problem_text.printed.common_patterns import CROSS
from trainer.maths.problem_text.printed.text_pieces import Piece, text_after, text_before

_SIGNS = {"lt": "<", "gt": ">", "ne": "≠"}
_SIGNS_BY_INITIAL = {"l": "<=", "g": ">=", "e": "="}
"""For all the other spellings, such as le, leq, lte and =L=."""
_REACH = 100
"""How many characters on each side of a word are looked at."""

_MARKED_RELATION = re.compile(
    r"\.(?P<fortran>le|ge|eq|lt|gt|ne)\.(?= ?[-\w(])|(?<=[\w )])=(?P<gams>[lge])=", re.IGNORECASE
)
"""`.GE.` in `x .GE. 1`, as Fortran has it, or `=G=` in `x =G= 1`, as GAMS has it."""
_RELATION_WORD = re.compile(r"(?<= )(?:[lg]eq?|[lg]te?|eq|ne)(?= )", re.IGNORECASE)
"""`GE` in `x GE 1`, or `leq` in `x leq 4`."""

# What may stand before or after such a word
_ALGEBRA_BEFORE = re.compile(rf"(?:[0-9)]|(?<![\w']){LETTER}|[0-9+*]{LETTER}+|[-+] (?:[0-9.]+ )?{LETTER}+) $")
"""`x1 `, `(x + y) `, `y `, `2AB ` or `+ 2 chairs `, but not `Maximiser `."""
_NAME_BEFORE = re.compile(r"(?:^|[.,;:] )\w+ $")
"""`tables ` or `s.t. tables `: one name at the start of a row."""
_ROW_BEFORE = re.compile(r"(?:[<>=]|\b(?:[lg]e|eq)) ?-?[0-9.,]+ $", re.IGNORECASE)
"""`<= 4 ` or `LE 4 `. After a whole row, `EQ 1` is a label."""
_COEFFICIENT_BEFORE = re.compile(r"(?<![\w.])[0-9.]+ $|[-+] $")
"""`3 ` or `+ `. After these, `GE - 2` starts with a variable."""
_ALGEBRA_AFTER = re.compile(rf" (?:- ?)?(?:\.?[0-9]|[({CROSS}]|{LETTER}(?!{LETTER}))")
"""` 80`, ` -2`, ` y` or ` (x + y)`, but not ` profit`."""


def with_relation_signs(pieces: list[Piece]) -> list[Piece]:
    pieces = [piece.with_text(_MARKED_RELATION.sub(_replace_marked, piece.text)) for piece in pieces]
    return [piece.with_text(_RELATION_WORD.sub(_replace_word, piece.text)) for piece in pieces]


def _replace_marked(match: re.Match[str]) -> str:
    return _sign_for(match["fortran"] or match["gams"])


def _replace_word(match: re.Match[str]) -> str:
    """A word is a relation only between two sides of a row, since `le` is also French and GE may be a variable."""
    word = match[0]
    before = text_before(match, _REACH)
    after = text_after(match, _REACH)
    has_left_side = _ALGEBRA_BEFORE.search(before) or (word.isupper() and _NAME_BEFORE.search(before))
    if not has_left_side or not _ALGEBRA_AFTER.match(after) or _ROW_BEFORE.search(before):
        return word
    if after.startswith((" -", " (")) and _COEFFICIENT_BEFORE.search(before):
        return word
    return _sign_for(word)


def _sign_for(letters: str) -> str:
    letters = letters.lower()
    return _SIGNS.get(letters) or _SIGNS_BY_INITIAL[letters[0]]
