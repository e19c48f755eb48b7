"""Whether a cross (×) multiplies, or is the letter x misprinted, as it is in `6×1 + 4×2`."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import partial
from typing import Literal

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER
from trainer.maths.problem_text.headings import MAX_OR_MIN, MAXIMIZE, MINIMIZE, SUBJECT_TO
from trainer.maths.problem_text.printed.common_patterns import CROSS, INEQUALITY, RELATION
from trainer.maths.problem_text.printed.keywords import AND, WHERE
from trainer.maths.problem_text.printed.text_pieces import Piece, text_after, text_before
from trainer.maths.problem_text.translations import any_of

_Meaning = Literal["letter", "times", "either"]

_REACH = 60
"""How many characters on each side of a cross are looked at."""
_LONGEST_KEYWORD = 20

_CROSS_AND_INDEX = re.compile(rf"{CROSS}(?: ?(?P<subscript>_)?(?P<index>[1-9][0-9]?)(?![0-9]|\.[0-9]))?")
"""`⨯1`, `⨯ 1` or `⨯_1`; but only the `⨯` in `⨯1.5`, and the `⨯` in `⨯100`."""
_INDEX_OF_A_REAL_X = re.compile(rf"(?<!{LETTER})[xX][ (\[]?([0-9]{{1,2}})(?![0-9])")
"""`x1`, `3X 2` or `x(1)`."""
_KEYWORD = rf"(?=\S\S)(?:{any_of(MAXIMIZE, MINIMIZE, SUBJECT_TO, AND, WHERE)}|(?i:\b(?:{MAX_OR_MIN}|st)\b))"
"""`max`, `subject to` or `and`, but not `y`, which is more often a variable than Spanish."""

# What may stand before or after a cross and its index
_NO_FACTOR_BEFORE = re.compile(rf"(?:^|[-+*<>=,;:.(\[{{•{CROSS}]|{_KEYWORD}) ?$")
"""`2 + ` or `max `."""
_VARIABLE_BEFORE = re.compile(rf"(?:{LETTER}[0-9]*|\((?=[^()]*{LETTER})[^()]*[-+][^()]*\)) ?$")
"""`y `, `x2` or `(x + y)`."""
_EQUATION_BEFORE = re.compile(r"\w ?[-+][^=]*=")
"""`x + y = `, but not `z = `."""
_NO_FACTOR_AFTER = re.compile(rf" ?(?:$|[+<>=,;)]|- |{_KEYWORD})")
"""` + 2y`, ` - y` or ` <= 4`."""
_FACTOR_AFTER = re.compile(rf" ?(?!{_KEYWORD}){LETTER}|\(| \([^()]*[-+]| ?[*{CROSS}] ?{LETTER}")
"""`x`, ` y`, `(x + y)` or `⨯ x`."""
_END_OF_ROW = re.compile(", |;")
"""`, ` or `;`."""


@dataclass(frozen=True)
class _Cross:
    index: str
    """The number after the cross, if it could be an index."""
    meaning: _Meaning
    """What the cross is, as far as its neighbours tell."""
    on_the_right: bool
    """Whether the cross is in a right-hand side, where `8×5` is common."""


def with_x_restored(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """Every cross becomes either x or *."""
    reader = _CrossReader(pieces, findings)
    return [
        piece.with_text(_CROSS_AND_INDEX.sub(partial(reader.replace, line=piece.line), piece.text)) for piece in pieces
    ]


class _CrossReader:
    """Decides the crosses that could be either, by what the whole text shows."""

    def __init__(self, pieces: list[Piece], findings: Findings) -> None:
        self.findings = findings
        crosses = [_examine(match) for piece in pieces for match in _CROSS_AND_INDEX.finditer(piece.text)]
        self.known_indices = _known_indices(pieces, crosses)
        self.text_is_misprinted = any(self._shows_a_misprint(cross) for cross in crosses)
        self.has_warned_of_a_letter = False

    def replace(self, match: re.Match[str], line: int) -> str:
        cross = _examine(match)
        if self._is_letter(cross):
            is_doubtful = cross.meaning == "either" and cross.on_the_right
            if is_doubtful or not self.has_warned_of_a_letter:
                self.has_warned_of_a_letter = True
                self.findings.warn(
                    line,
                    f"{_where(match)} was read as the variable x{cross.index}, and any like it in the same way. "
                    "If it multiplies, write * for ×.",
                )
            return f"x{cross.index}"
        if self._could_have_been_a_letter(cross, match):
            self.findings.warn(
                line,
                f"{_where(match)} was read as multiplication. "
                f"If it is the variable x{cross.index}, write that; if not, write * for ×.",
            )
        return match[0].replace(CROSS, "*")

    def _shows_a_misprint(self, cross: _Cross) -> bool:
        if cross.meaning == "either":
            return cross.index in self.known_indices and not cross.on_the_right
        return cross.meaning == "letter"

    def _is_letter(self, cross: _Cross) -> bool:
        if cross.meaning == "either":
            return self.text_is_misprinted and (cross.index in self.known_indices or not cross.on_the_right)
        return cross.meaning == "letter"

    def _could_have_been_a_letter(self, cross: _Cross, match: re.Match[str]) -> bool:
        if cross.meaning == "times":
            return not cross.index and text_after(match, 1) == "-"
        if cross.on_the_right:
            return cross.index in self.known_indices
        return "+" in match.string or bool(RELATION.search(match.string))


def _examine(match: re.Match[str]) -> _Cross:
    before = text_before(match, _REACH)
    after = text_after(match, _REACH)
    follows_a_relation = bool(INEQUALITY.search(before) or _EQUATION_BEFORE.search(before))
    rest_of_row = _END_OF_ROW.split(after)[0]
    return _Cross(
        index=match["index"] or "",
        meaning=_meaning_by_neighbours(match, before, after),
        on_the_right=follows_a_relation and not RELATION.search(rest_of_row),
    )


def _meaning_by_neighbours(match: re.Match[str], before: str, after: str) -> _Meaning:
    if match["subscript"]:
        return "letter"
    has_no_factor_before = _NO_FACTOR_BEFORE.search(before[-_LONGEST_KEYWORD:])
    if not match["index"]:
        is_letter = _NO_FACTOR_AFTER.match(after) or (after.startswith("-") and has_no_factor_before)
        return "letter" if is_letter else "times"
    if has_no_factor_before:
        return "letter"
    if _FACTOR_AFTER.match(after) or _VARIABLE_BEFORE.search(before):
        return "times"
    return "either"


def _known_indices(pieces: list[Piece], crosses: list[_Cross]) -> set[str]:
    """The indices that x has for certain, and those that recur as a variable's would."""
    known = {index for piece in pieces for index in _INDEX_OF_A_REAL_X.findall(piece.text)}
    known.update(cross.index for cross in crosses if cross.meaning == "letter")
    counts = Counter(cross.index for cross in crosses if cross.meaning == "either" and not cross.on_the_right)
    known.update(index for index, count in counts.items() if count > 1)
    return known


def _where(match: re.Match[str]) -> str:
    """The cross and its line as a warning quotes them: '×2' in 'x1 + 3×2 <= 4'."""
    cross = match[0].replace(CROSS, "×")
    line = match.string.replace(CROSS, "×")
    return f"{quoted(cross)} in {quoted(line)}"
