"""A statement about a whole family of variables, written out: `xj >= 0 (j = 1, 2)` as `x1, x2 >= 0`.

Here xj is called a general name, and `(j = 1, 2)` its quantifier.
"""

import re

from trainer.common import limits
from trainer.common.findings import Fault
from trainer.common.text import quoted
from trainer.maths.problem_text.printed.common_patterns import DIGITS
from trainer.maths.problem_text.printed.indices import INDEX, INDEX_VALUES, STEM, Families, families_in, listed_indices
from trainer.maths.problem_text.printed.keywords import FOR_ALL
from trainer.maths.problem_text.printed.text_pieces import Piece, text_after, text_before
from trainer.maths.problem_text.translations import any_of

_REACH = 200
"""How far into the line above a quantifier its general name is looked for."""
_MOST_NAMES_AND_QUANTIFIERS = 20

_GENERAL_NAME = re.compile(rf"{STEM}_?(?P<letters>[ijk]{{1,2}})(?!\w)")
"""`xj` or `x_ij`."""
_FOR_ALL = rf"(?:∀|{any_of(FOR_ALL)}) ?"
"""`∀` or `for each `."""
_LETTER_AND_VALUES = rf"(?<!\w)(?P<letter>[ijk]) ?(?:=|∈|in) ?[{{\[]? ?(?P<values>{INDEX_VALUES}) ?[}}\]]?"
"""`j = 1, 2, 3` or `i ∈ {1, ..., n}`."""
_LETTER_IN_A_RANGE = rf"(?P<low>[01]) ?<= ?(?P<letter_in_range>[ijk]) ?<= ?(?P<high>{INDEX}|[nm])"
"""`1 <= j <= n`."""
_LETTERS_ALONE = r"[ijk](?:, ?[ijk])?(?!\w)"
"""`i` or `i, j`."""
_QUANTIFIER = re.compile(
    r"[,;]? ?\(?"
    rf"(?:(?:{_FOR_ALL})?{_LETTER_AND_VALUES}|(?:{_FOR_ALL})?{_LETTER_IN_A_RANGE}|{_FOR_ALL}{_LETTERS_ALONE})"
    r"\)?:?"
)
"""` (j = 1, 2)`, `, 1 <= j <= n` or ` for all i`."""
_CONDITION = re.compile("[<>=∈]|free|urs|unres")
"""`xj >= 0`, `xj ∈ R` or `xj unrestricted`."""
_OPERATOR_BEFORE = re.compile(r"[+*] ?$|[-0-9]$")
"""`+ ` or `3`, before a name."""
_OPERATOR_AFTER = re.compile(r" ?[-+*/]")
"""` +`, after a name."""


def with_families_written_out(pieces: list[Piece]) -> list[Piece]:
    families = families_in(pieces)
    pieces = _join_lone_quantifiers(pieces)
    # A name such as xi that takes part in a sum is a variable of its own.
    real_variables: set[str] = set()
    for piece in pieces:
        real_variables.update(name[0] for name in _GENERAL_NAME.finditer(piece.text) if _is_in_arithmetic(name))
    return [_write_out(piece, families, real_variables) for piece in pieces]


def _join_lone_quantifiers(pieces: list[Piece]) -> list[Piece]:
    """A quantifier on a line of its own joins the line above, if that has a general name."""
    joined: list[Piece] = []
    for piece in pieces:
        if joined and _QUANTIFIER.fullmatch(piece.text.rstrip(".,")) and _GENERAL_NAME.search(joined[-1].text[:_REACH]):
            joined[-1] = joined[-1].with_text(f"{joined[-1].text} {piece.text}")
        else:
            joined.append(piece)
    return joined


def _is_in_arithmetic(name: re.Match[str]) -> bool:
    return bool(_OPERATOR_BEFORE.search(text_before(name, 2)) or _OPERATOR_AFTER.match(text_after(name, 2)))


def _write_out(piece: Piece, families: Families, real_variables: set[str]) -> Piece:
    general_names = [
        name
        for name in _GENERAL_NAME.finditer(piece.text)
        if name["stem"] in families or name["stem"].swapcase() in families
    ]
    if not general_names:
        return _without_needless_quantifier(piece)
    if not _CONDITION.search(piece.text):
        return piece
    quantifiers = list(_QUANTIFIER.finditer(piece.text))
    matches = [*general_names, *quantifiers]
    is_family_of_rows = quantifiers and any(_is_in_arithmetic(name) for name in general_names)
    if is_family_of_rows or len(matches) > _MOST_NAMES_AND_QUANTIFIERS:
        raise Fault(piece.line, f"{quoted(piece.text)} stands for several rows. Write each of them out.")
    text = piece.text
    # From right to left, so that a replacement does not move the matches still to come.
    for match in sorted(matches, key=lambda match: match.start(), reverse=True):
        if match.re is _QUANTIFIER:
            replacement = " "
        elif match[0] in real_variables:
            continue
        else:
            replacement = _members(match, quantifiers, families) or match[0]
        text = text[: match.start()] + replacement + text[match.end() :]
    return piece.with_text(" ".join(text.split()))


def _without_needless_quantifier(piece: Piece) -> Piece:
    """`x >= 0 (j = 1, 2)` loses its quantifier. `x >= 0, j = 1` keeps what may be a row about a variable j."""
    quantifier = _QUANTIFIER.search(piece.text)
    if not quantifier or text_before(quantifier, 1) != "0" or DIGITS.fullmatch(quantifier["values"] or ""):
        return piece
    return piece.with_text(piece.text.replace(quantifier[0], " "))


def _members(name: re.Match[str], quantifiers: list[re.Match[str]], families: Families) -> str:
    """The `x1, x2` that a general name stands for. With no quantifier of its letter, that is its whole family."""
    stem = name["stem"] if name["stem"] in families else name["stem"].swapcase()
    indices = families[stem]
    if quantifier := _quantifier_of(name, quantifiers):
        values = quantifier["values"] or f"{quantifier['low']}..{quantifier['high']}"
        indices = listed_indices(values, indices)
    # One past the limit is enough for the problem to be refused.
    return ", ".join(stem + index for index in indices[: limits.VARIABLES + 1])


def _quantifier_of(name: re.Match[str], quantifiers: list[re.Match[str]]) -> re.Match[str] | None:
    """Among the quantifiers of the name's letter, the first one after the name, or else the last one before it."""
    last_before = None
    for quantifier in quantifiers:
        if name["letters"] in (quantifier["letter"], quantifier["letter_in_range"]):
            if quantifier.start() >= name.end():
                return quantifier
            last_before = quantifier
    return last_before
