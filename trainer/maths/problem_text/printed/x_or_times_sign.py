"""The letter x printed as something else: a times sign, as in `6×1 + 4×2`, or a Cyrillic х."""

import re
from collections import Counter
from dataclasses import dataclass
from typing import Literal

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.problem_text.printed.keywords import any_of
from trainer.maths.problem_text.printed.text_pieces import CROSS, INEQUALITY, RELATION, Piece

_REACH = 60
"""How many characters on each side of a sign are looked at."""
_LONGEST_KEYWORD = 20
_KEYWORD = rf"(?=\S\S)(?:{any_of('maximize', 'minimize', 'subject_to', 'also', 'where')}|(?i:\b(?:max|min|st)\b))"
# `×`, `×1`, `× 1` or `×_1`, but only the sign of `×1.5` or `×100`
_SIGN = re.compile(rf"{CROSS}(?: ?(?P<lowered>_)?(?P<index>[1-9][0-9]?)(?![0-9]|\.[0-9]))?")
# `x1`, `3X 2` or `x(1)`
_REAL_X = re.compile(r"(?<![^\W\d])[xX][ (\[]?([0-9]{1,2})(?![0-9])")
# `2 + ` or `max `, before the sign
_NO_FACTOR_BEFORE = re.compile(rf"(?:^|[-+*<>=,;:.(\[{{•{CROSS}]|{_KEYWORD}) ?$")
# `y `, `x2` or `(x + y)`, before the sign
_VARIABLE_BEFORE = re.compile(r"(?:[^\W\d][0-9]*|\((?=[^()]*[^\W\d])[^()]*[-+][^()]*\)) ?$")
# ` + 2y`, ` - y` or ` <= 4`, after the sign
_NO_FACTOR_AFTER = re.compile(rf" ?(?:$|[+<>=,;)]|- |{_KEYWORD})")
# `x`, ` y`, `(x + y)` or `× x`, after the number
_FACTOR_AFTER = re.compile(rf" ?(?!{_KEYWORD})[^\W\d]|\(| \([^()]*[-+]| ?[*{CROSS}] ?[^\W\d]")
# `x + y = `, as against `z = `
_SUM_EQUALS = re.compile(r"\w ?[-+][^=]*=")
# `, ` or `;`
_END_OF_ROW = re.compile(r", |;")
# The Cyrillic letter in `3х1` or `х + y`
_CYRILLIC_X = re.compile(r"(?<![^\W\d])[хХ](?![^\W\d])")
# The Latin letter in `3x1` or `x + y`
_LATIN_X = re.compile(r"(?<![^\W\d])[xX](?![^\W\d])")


@dataclass(frozen=True)
class _Cross:
    index: str
    meaning: Literal["letter", "times", "either"]
    """As far as its neighbours tell."""
    on_the_right: bool
    """Whether it is in a right-hand side, where `8×5` is common."""


def with_x_restored(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """Every times sign becomes either x or *."""
    crosses = [_cross(match) for piece in pieces for match in _SIGN.finditer(piece.text)]
    known = _known_indices(pieces, crosses)
    is_misprinted = any(_shows_a_misprint(cross, known) for cross in crosses)
    announced = False

    def respelt(match: re.Match[str], line: int) -> str:
        nonlocal announced
        cross = _cross(match)
        if not _is_letter(cross, known, is_misprinted):
            if _may_be_a_letter(match, cross, known):
                _warn_of_times(match, line, findings)
            return match[0].replace(CROSS, "*")
        if not announced or (cross.meaning == "either" and cross.on_the_right):
            _warn_of_letter(match, line, findings)
            announced = True
        return f"x{cross.index}"

    def respelt_in(piece: Piece) -> Piece:
        return piece.saying(_SIGN.sub(lambda match: respelt(match, piece.line), piece.text))

    return _in_one_alphabet([respelt_in(piece) for piece in pieces], findings)


def _cross(match: re.Match[str]) -> _Cross:
    before = match.string[max(match.start() - _REACH, 0) : match.start()]
    after = match.string[match.end() : match.end() + _REACH]
    index = match["index"] or ""
    follows_a_relation = INEQUALITY.search(before) or _SUM_EQUALS.search(before)
    rest_of_row = _END_OF_ROW.split(after)[0]
    on_the_right = bool(follows_a_relation) and not RELATION.search(rest_of_row)
    lacks_a_factor = _NO_FACTOR_BEFORE.search(before[-_LONGEST_KEYWORD:])
    if match["lowered"]:
        return _Cross(index, "letter", on_the_right)
    if not index:
        is_letter = _NO_FACTOR_AFTER.match(after) or (after.startswith("-") and lacks_a_factor)
        return _Cross(index, "letter" if is_letter else "times", on_the_right)
    if lacks_a_factor:
        return _Cross(index, "letter", on_the_right)
    if _FACTOR_AFTER.match(after) or _VARIABLE_BEFORE.search(before):
        return _Cross(index, "times", on_the_right)
    return _Cross(index, "either", on_the_right)


def _known_indices(pieces: list[Piece], crosses: list[_Cross]) -> set[str]:
    """The indices that x has for certain, and those that recur as a variable's would."""
    known = {index for piece in pieces for index in _REAL_X.findall(piece.text)}
    known.update(cross.index for cross in crosses if cross.meaning == "letter")
    counts = Counter(cross.index for cross in crosses if cross.meaning == "either" and not cross.on_the_right)
    known.update(index for index, count in counts.items() if count > 1)
    return known


def _shows_a_misprint(cross: _Cross, known: set[str]) -> bool:
    if cross.meaning == "either":
        return cross.index in known and not cross.on_the_right
    return cross.meaning == "letter"


def _is_letter(cross: _Cross, known: set[str], is_misprinted: bool) -> bool:
    if cross.meaning == "either":
        return is_misprinted and (cross.index in known or not cross.on_the_right)
    return cross.meaning == "letter"


def _may_be_a_letter(match: re.Match[str], cross: _Cross, known: set[str]) -> bool:
    if cross.meaning == "times":
        return not cross.index and match.string.startswith("-", match.end())
    if cross.on_the_right:
        return cross.index in known
    return "+" in match.string or bool(RELATION.search(match.string))


def _shown(text: str) -> str:
    return quoted(text.replace(CROSS, "×"))


def _warn_of_letter(match: re.Match[str], line: int, findings: Findings) -> None:
    findings.warn(
        line,
        f"{_shown(match[0])} in {_shown(match.string)} was read as the variable x{match['index'] or ''}, "
        "and any like it in the same way. If it multiplies, write * for ×.",
    )


def _warn_of_times(match: re.Match[str], line: int, findings: Findings) -> None:
    findings.warn(
        line,
        f"{_shown(match[0])} in {_shown(match.string)} was read as multiplication. "
        f"If it is the variable x{match['index'] or ''}, write that; if not, write * for ×.",
    )


def _in_one_alphabet(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """Nobody can see that х1 and x1 are two names."""
    cyrillic = [piece for piece in pieces if _CYRILLIC_X.search(piece.text)]
    if not cyrillic or not any(_LATIN_X.search(piece.text) for piece in pieces):
        return pieces
    findings.warn(
        cyrillic[0].line,
        f"the Cyrillic х in {quoted(cyrillic[0].text)} was read as the Latin x, and any like it in the same way. "
        "If they are two variables, rename one.",
    )

    def latin(match: re.Match[str]) -> str:
        return "X" if match[0].isupper() else "x"

    return [piece.saying(_CYRILLIC_X.sub(latin, piece.text)) for piece in pieces]
