"""Printed lines as statements: joined where one runs on, and cut where several share a line.

A statement is one row or one sign restriction. Each has a predicate: a relation such as `<=`, or a word such as `free`.
So a line with two predicates has a boundary between them, unless it is a range or a chain such as `0 <= x <= 4`.
"""

import re
from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER, names_in
from trainer.maths.problem_text.printed.common_patterns import NUMBER, RELATION, WORD
from trainer.maths.problem_text.printed.keywords import AND, WHERE
from trainer.maths.problem_text.printed.sign_restrictions import SIGN_WORD
from trainer.maths.problem_text.printed.text_pieces import Piece, any_variable, text_after
from trainer.maths.problem_text.relations import COMMA_OUTSIDE_A_NUMBER
from trainer.maths.problem_text.translations import any_of

_REACH = 200
"""How many characters on each side of a relation are looked at."""
_LONGEST_RUN_ON = 2_000

_PREDICATE = re.compile(rf"(?P<relation>{RELATION.pattern})|{SIGN_WORD.pattern}")
"""`<=` or `free`."""
_SIGN_PREDICATE = re.compile(rf">= ?0(?![.,]?[0-9])|{SIGN_WORD.pattern}")
"""`>= 0` or `free`, but not `>= 0.5`."""
_UNFINISHED_LIST = re.compile(rf"(?:{LETTER}[0-9]*, ?)+")
"""`x1, x2,`."""
_NUMBER_OR_INFINITY = re.compile("[0-9]|inf")
"""`0` or `-inf`."""

# In the text between two predicates
_JOINING_WORD = rf"(?<= )(?P<word>{any_of(AND, WHERE)})(?= [^-+*/]| -\w)"
"""`and` in `4 and y`, but not `2 y + x`."""
_SEPARATOR = re.compile(rf";|{COMMA_OUTSIDE_A_NUMBER}|(?<!\.)\.(?= )|•|{_JOINING_WORD}")
"""`4; y`, `4, y`, `4. y`, `4 • y` or `4 and y`."""
_GAP_BEFORE_A_NUMBER = r"(?<=[\w')]) (?=[0-9])(?!0[0-9]{2})"
"""` ` in `4 2y`, but not `4 000`."""
_GAP_BETWEEN_NAMES = rf"(?:(?<={LETTER})|(?<={LETTER}[0-9])|(?<={LETTER}[0-9]{{2}})) (?={LETTER})"
"""` ` in `x1 y`."""
_GAP = re.compile(f"{_GAP_BEFORE_A_NUMBER}|{_GAP_BETWEEN_NAMES}")
"""` ` in `4 2y`: a space that algebra would not have without an operator."""
_RIGHT_SIDE = re.compile(rf" ?-? ?{NUMBER}(?:/[0-9]+| 0[0-9]{{2}})*")
"""` -4`, ` 1/2` or ` 4 000`."""
_LABEL_OR_LIST = re.compile(rf" (?=[(\[]?\w{{1,4}}[)\]] |{LETTER}[\w ]{{0,40}}: |{WORD}, ?{WORD})")
"""` (2) x`, ` wood: x` or ` x, y`."""
_FIRST_GROUP_OF_DIGITS = re.compile(" ?[0-9]{1,3}")
"""` 4`, which may be the start of 4 500."""
_NEXT_GROUP_OF_DIGITS = re.compile(rf" [0-9]{{3}} {LETTER}")
"""` 500 x`."""
_SPACED_NAME = re.compile(f" {LETTER}")
"""` x`."""
_SPACED_COEFFICIENT = re.compile(rf" ?-? ?{NUMBER} {WORD}[^,;]*")
"""` 2 x + 1 `."""
_LIST_OF_NAMES = re.compile(rf" ?{WORD}(?: ?, ?{WORD})* ?")
"""` x, y `."""


class StatementBoundary(NamedTuple):
    place: int
    """Where in the text one statement ends and the next starts."""
    is_sure: bool


def join_run_on_lines(pieces: list[Piece]) -> list[Piece]:
    joined: list[Piece] = []
    for piece in pieces:
        if joined and _runs_on(joined[-1].text, piece.text):
            joined[-1] = joined[-1].with_text(f"{joined[-1].text} {piece.text}")
        else:
            joined.append(piece)
    return joined


def _runs_on(first: str, second: str) -> bool:
    if len(first) > _LONGEST_RUN_ON:
        return False
    if _PREDICATE.search(first):
        return first.endswith(("+", "-", "=")) and not RELATION.search(second)
    if first.endswith(("+", "-")) or _UNFINISHED_LIST.fullmatch(first):
        return True
    return second.startswith(("<", ">", "=", "+")) or (second.startswith("-") and "+" in first)


def split_statements(piece: Piece, variables: Collection[str], findings: Findings) -> Iterator[Piece]:
    text = piece.text
    start = 0
    for predicate, following in pairwise(_PREDICATE.finditer(text)):
        boundary = _boundary_between(predicate, following, start, variables)
        if boundary is None:
            continue
        end = predicate.end() + boundary.place
        if not boundary.is_sure:
            between = text[predicate.end() : following.start()]
            findings.warn(
                piece.line,
                f"{quoted(between)} was read as the end of one row, {quoted(between[: boundary.place])}, "
                "and the start of the next. If that is wrong, give each row a line of its own.",
            )
        yield piece.with_text(text[start:end].lstrip(" ,;."))
        start = end
    # A point at the start of the whole piece may belong to a number, as in `.5x <= 4`.
    separators = " ,;" if start == 0 else " ,;."
    if rest := text[start:].lstrip(separators):
        yield piece.with_text(rest)


def _boundary_between(
    predicate: re.Match[str], following: re.Match[str], start: int, variables: Collection[str]
) -> StatementBoundary | None:
    """The boundary in the text between two predicates. `start` is where the first one's statement starts."""
    text = predicate.string
    between = text[predicate.end() : following.start()]
    if not predicate["relation"]:
        # A word such as `free` ends its statement, unless it is in a label: `Non-negativity: x >= 0`.
        return None if ":" in between else StatementBoundary(0, is_sure=True)
    before = text[max(start, predicate.start() - _REACH) : predicate.start()]
    if _is_range(before, between, variables):
        return None
    sign_follows = bool(_SIGN_PREDICATE.match(text, following.start()))
    boundary = find_boundary(between, variables, sign_follows=sign_follows)
    if boundary is not None and _could_be_a_chain(before, between, text_after(following, _REACH)):
        return StatementBoundary(boundary.place, is_sure=False)
    return boundary


def _is_range(before: str, between: str, variables: Collection[str]) -> bool:
    """Whether the two relations make a range, as in `0 <= 2 x <= 4` or `0 <= x, y <= 4`."""
    after_label = before.rpartition(":")[2]
    if any_variable(names_in(after_label), variables) or not _NUMBER_OR_INFINITY.search(before):
        return False
    if _LIST_OF_NAMES.fullmatch(between):
        return True
    return not (_SEPARATOR.search(between) or _GAP.search(between.strip()))


def find_boundary(text: str, variables: Collection[str], *, sign_follows: bool = False) -> StatementBoundary | None:
    """Where a text such as ` 4, x + y ` stops being the end of one statement, and becomes the start of the next.

    `sign_follows` says that the next statement ends in `>= 0`, or in a word such as `free`.
    """
    right_side = _RIGHT_SIDE.match(text)
    number = right_side[0] if right_side else ""
    number_end = len(number)
    rest = text[number_end:]
    if number and rest.startswith(" ") and rest.strip() and (number.strip() == "0" or _LABEL_OR_LIST.match(rest)):
        return StatementBoundary(number_end, is_sure=True)

    gap = _GAP.search(text.rstrip(), max(number_end, 1))
    gap_follows_number = gap is not None and gap.start() == number_end
    separator = _first_separator(text, variables)
    # In ` 4 2x, y `, the gap after the number counts for more than the later comma.
    if separator is not None and not (gap_follows_number and separator > number_end + 1):
        return StatementBoundary(separator, is_sure=True)
    if gap:
        could_be_thousands = _FIRST_GROUP_OF_DIGITS.fullmatch(number) and _NEXT_GROUP_OF_DIGITS.match(rest)
        return StatementBoundary(gap.start(), is_sure=gap_follows_number and not could_be_thousands)

    if not number:
        return None
    if "," in number and rest[:1].isalpha():  # ` 4,2x `
        return StatementBoundary(text.index(","), is_sure=False)
    if rest.startswith(("-", " -")):  # ` 4 -x + y `
        return StatementBoundary(number_end, is_sure=False)
    if _SPACED_NAME.match(rest):  # ` 4 x + y `
        return StatementBoundary(number_end, is_sure="+" in rest or "-" in rest or sign_follows)
    return None


def _first_separator(text: str, variables: Collection[str]) -> int | None:
    """The place of the first comma, `and` or the like that has something before it, and is no variable such as y."""
    for separator in _SEPARATOR.finditer(text):
        if separator["word"] not in variables and text[: separator.start()].strip():
            return separator.start()
    return None


def _could_be_a_chain(before: str, between: str, after: str) -> bool:
    """`y <= 2 x + 1 <= 3y` could be a chain, since its two ends have the same variables."""
    last_side = _PREDICATE.split(after)[0]
    return bool(_SPACED_COEFFICIENT.fullmatch(between)) and _have_same_names(before, last_side)


def warn_of_doubtful_chain(row: Piece, findings: Findings) -> None:
    """`x + y <= 4x - y <= 3` is read as a chain, but may be two rows whose line break was lost."""
    sides = RELATION.split(row.text)
    for first, middle, last in zip(sides, sides[1:], sides[2:], strict=False):
        if _could_be_two_rows(first, middle, last):
            findings.warn(
                row.line,
                f"{quoted(row.text)} was read as a chain: two rows that share {quoted(middle)}. "
                "If two rows have run together, give each a line of its own.",
            )


def _could_be_two_rows(first: str, middle: str, last: str) -> bool:
    names = names_in(middle)
    has_a_name_twice = len(set(names)) < len(names)
    if has_a_name_twice:
        return True
    if not names_in(first) or _have_same_names(first, last):
        return False
    return len(names) > 1 or bool(_RIGHT_SIDE.match(middle))


def _have_same_names(first: str, second: str) -> bool:
    return set(names_in(first)) == set(names_in(second))
