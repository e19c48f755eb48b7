"""Whether the 2 of `(2) x + y <= 4` or of `2. x + y <= 4` is the row's number or a coefficient."""

import re
from collections.abc import Collection
from typing import NamedTuple

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER
from trainer.maths.problem_text.printed.common_patterns import RELATION, WORD
from trainer.maths.problem_text.printed.row_labels import without_labels
from trainer.maths.problem_text.printed.sign_restrictions import looks_like_a_restriction
from trainer.maths.problem_text.printed.text_pieces import Piece, are_consecutive

# The four styles of numbering
_IN_BRACKETS = re.compile(r"\((?P<number>[0-9]{1,3})\)(?P<gap> ?)")
"""`(2) `."""
_WITH_A_POINT = re.compile(r"(?P<number>[0-9]{1,3})\.(?P<gap> |(?![0-9]))")
"""`2. `, but not `2.5`."""
_WITH_A_DASH = re.compile(r"(?P<number>[0-9]{1,2}) ?-(?P<gap> )")
"""`2- ` or `2 - `."""
_BARE = re.compile(r"(?P<number>[0-9]{1,2})(?P<gap> )(?=\w)")
"""`2 ` in `2 3x + y <= 4`."""

# Later terms whose coefficients are set in the same style
_TERM_IN_BRACKETS = re.compile(r"[-+] ?\([0-9]+\)")
"""`+ (3)` in `(2) x + (3) y`."""
_TERM_WITH_A_POINT = re.compile(rf"[-+] ?[0-9]+\. ?{LETTER}")
"""`+ 3. y` in `2. x + 3. y`."""
_SPACED_TERM = re.compile(rf"[-+] ?[0-9.]+ {LETTER}")
"""`+ 3 y` in `2 x + 3 y`."""

# What follows the number
_OPERATOR = re.compile(r" ?[<>=*/]")
"""` <= x` or `*x`, after which the number is surely algebra."""
_COEFFICIENT = re.compile("[1-9]")
"""`3` in `3x + y`."""
_NUMBER_OR_LIST = re.compile(rf"[0-9]|{WORD} ?,")
"""`3x <= 4` or `x, y >= 0`, which the number before them cannot multiply."""

_LEADING_DECIMAL = re.compile(r"(?P<whole>[0-9]+)\.[0-9]")
"""`1.2` in `1.2x`."""
_DECIMAL_POINT = re.compile(r"[0-9]\.[0-9]")
"""`0.5`."""


class _Numbered(NamedTuple):
    """A piece that starts with a number."""

    piece: Piece
    prefix: str
    """The number with its punctuation, such as `(2) `."""
    digits: str
    has_gap: bool
    rest: str


def without_leading_numbers(pieces: list[Piece], variables: Collection[str], findings: Findings) -> list[Piece]:
    for style, term_in_that_style in ((_IN_BRACKETS, _TERM_IN_BRACKETS), (_WITH_A_POINT, _TERM_WITH_A_POINT)):
        numbered = _numbered_in(style, pieces)
        # Where later terms are written the same way, it is how this text sets a coefficient.
        are_factors = any(term_in_that_style.search(row.rest) for row in numbered.values())
        pieces = _without_numbers(pieces, numbered, variables, findings, are_factors=are_factors)
    pieces = _without_dashed_numbers(pieces, variables, findings)
    pieces = _without_bare_numbers(pieces, variables, findings)
    _warn_of_counting_decimals(pieces, findings)
    return pieces


def _numbered_in(style: re.Pattern[str], pieces: list[Piece]) -> dict[int, _Numbered]:
    """The pieces that start with a number in this style, by their places among the pieces."""
    numbered = {}
    for place, piece in enumerate(pieces):
        if match := style.match(piece.text):
            numbered[place] = _Numbered(
                piece,
                prefix=match[0],
                digits=match["number"],
                has_gap=bool(match["gap"]),
                rest=piece.text[match.end() :],
            )
    return numbered


def _without_dashed_numbers(pieces: list[Piece], variables: Collection[str], findings: Findings) -> list[Piece]:
    """`1- x` can number a row, but `1 - x` is left as a subtraction."""
    numbered = _numbered_in(_WITH_A_DASH, pieces)
    if not _count_every_row(numbered, pieces):
        return pieces
    if any(" -" in row.prefix for row in numbered.values()):
        _warn_of_counting(pieces[min(numbered)], findings)
        return pieces
    return _without_numbers(pieces, numbered, variables, findings)


def _without_bare_numbers(pieces: list[Piece], variables: Collection[str], findings: Findings) -> list[Piece]:
    """Bare numbers number the rows only if one of them has a coefficient after it, as in `1 4x`."""
    numbered = _numbered_in(_BARE, pieces)
    if not _count_every_row(numbered, pieces):
        return pieces
    if any(_COEFFICIENT.match(row.rest) for row in numbered.values()):
        return _without_numbers(pieces, numbered, variables, findings)
    if not any(_SPACED_TERM.search(row.rest) for row in numbered.values()):
        _warn_of_counting(pieces[min(numbered)], findings)
    return pieces


def _count_every_row(numbered: dict[int, _Numbered], pieces: list[Piece]) -> bool:
    """Whether the numbers are 1, 2 and so on, and are at least as many as the rows."""
    numbers = [int(row.digits) for row in numbered.values()]
    if not are_consecutive(numbers) or numbers[0] != 1:
        return False
    rows = [piece for piece in pieces if RELATION.search(piece.text) and not looks_like_a_restriction(piece.text)]
    return len(numbers) >= len(rows)


def _without_numbers(
    pieces: list[Piece],
    numbered: dict[int, _Numbered],
    variables: Collection[str],
    findings: Findings,
    *,
    are_factors: bool = False,
) -> list[Piece]:
    numbers = [int(row.digits) for row in numbered.values()]
    in_turn = are_consecutive(numbers)
    result = list(pieces)
    for place, row in numbered.items():
        if _OPERATOR.match(row.rest):
            continue
        could_multiply = RELATION.search(row.rest) and not _NUMBER_OR_LIST.match(row.rest)
        counts_the_rows = in_turn and (row.has_gap or numbers[0] <= 1)
        if could_multiply and are_factors:
            result[place] = row.piece.with_text(row.prefix.rstrip() + row.rest)
        elif not could_multiply or row.digits == "1" or counts_the_rows:
            result[place] = row.piece.with_text(row.rest)
        elif row.has_gap:
            result[place] = row.piece.with_text(row.rest)
            _refuse_unless_a_label_follows(row, variables, findings)
    return result


def _refuse_unless_a_label_follows(row: _Numbered, variables: Collection[str], findings: Findings) -> None:
    if without_labels(row.piece.with_text(row.rest), variables).text == row.rest:
        as_product = f"{row.digits}*{row.rest}"
        findings.fault(
            row.piece.line,
            f"{quoted(row.piece.text)} starts with {quoted(row.prefix)}, which could be a label or a factor. "
            f"Remove it, or write {quoted(as_product)}.",
        )


def _warn_of_counting_decimals(pieces: list[Piece], findings: Findings) -> None:
    """`1.2x` over `2.3x` may be rows 1 and 2, if the text has no other decimals."""
    rows = []
    whole_parts = []
    for piece in pieces:
        if decimal := _LEADING_DECIMAL.match(piece.text):
            rows.append(piece)
            whole_parts.append(decimal["whole"])
    count_from_one = whole_parts == [str(number) for number in range(1, len(rows) + 1)]
    decimals = sum(len(_DECIMAL_POINT.findall(piece.text)) for piece in pieces)
    if len(rows) > 1 and count_from_one and decimals == len(rows):
        _warn_of_counting(rows[0], findings)


def _warn_of_counting(first_row: Piece, findings: Findings) -> None:
    findings.warn(
        first_row.line,
        f"from {quoted(first_row.text)} on, the rows start with 1, 2 and so on, which were read as a part of each row. "
        "If they number the rows, remove them.",
    )
