"""Relations spelt in letters: GE, .LE., =E= and their like."""

import re

from trainer.maths.problem_text.printed.text_pieces import CROSS, Piece

_SIGNS = {"l": "<=", "g": ">=", "e": "=", "lt": "<", "gt": ">", "ne": "≠"}
_REACH = 100
"""How many characters on each side of a word are looked at."""
# `.GE.` as in Fortran, or `=G=` as in GAMS
_MARKED = re.compile(r"(?i)\.(le|ge|eq|lt|gt|ne)\.(?= ?[-\w(])|(?<=[\w )])=([lge])=")
# `GE`, `le` or `geq`, between spaces
_WORD = re.compile(r"(?i)(?<= )(?:[lg]eq?|[lg]te?|eq|ne)(?= )")
# `x1 `, `2B `, `2 chairs `, `(x + y) ` or `0 `, before the word
_ALGEBRA_BEFORE = re.compile(r"(?:[0-9)]|(?<![\w'])[^\W\d]|[0-9+*][^\W\d]+|[-+] (?:[0-9.]+ )?[^\W\d]+) $")
# ` 80`, ` -2`, ` y` or ` (x + y)`, after the word
_ALGEBRA_AFTER = re.compile(rf" (?:- ?)?(?:\.?[0-9]|[({CROSS}]|[^\W\d](?![^\W\d]))")
# `<= 4 ` or `LE 4 `, after which `EQ 1` is a label
_ROW_BEFORE = re.compile(r"(?i)(?:[<>=]|\b(?:[lg]e|eq)) ?-?[0-9.,]+ $")
# `3 ` or `+ `, after which `GE - 2` starts with a variable
_COEFFICIENT_BEFORE = re.compile(r"(?<![\w.])[0-9.]+ $|[-+] $")
# `tables ` or `s.t. tables `, at the start of a row
_NAME_BEFORE = re.compile(r"(?:^|[.,;:] )\w+ $")


def with_relation_signs(pieces: list[Piece]) -> list[Piece]:
    marked = [piece.saying(_MARKED.sub(_for_marked, piece.text)) for piece in pieces]
    return [piece.saying(_WORD.sub(_for_word, piece.text)) for piece in marked]


def _sign(letters: str) -> str:
    letters = letters.lower()
    return _SIGNS.get(letters) or _SIGNS[letters[0]]


def _for_marked(match: re.Match[str]) -> str:
    return _sign(match[1] or match[2])


def _for_word(match: re.Match[str]) -> str:
    """Only between two sides of a row, since `le` is also French and GE may be a variable."""
    word = match[0]
    before = match.string[max(match.start() - _REACH, 0) : match.start()]
    after = match.string[match.end() : match.end() + _REACH]
    has_left_side = _ALGEBRA_BEFORE.search(before) or (word.isupper() and _NAME_BEFORE.search(before))
    if not has_left_side or not _ALGEBRA_AFTER.match(after) or _ROW_BEFORE.search(before):
        return word
    if after.startswith((" -", " (")) and _COEFFICIENT_BEFORE.search(before):
        return word
    return _sign(word)
