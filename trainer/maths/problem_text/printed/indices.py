"""Numbered variables, however their indices are set, as x1: from `x(1)`, `x[1]`, `x 1` or `x_{1,2}`."""

import re
from collections import defaultdict
from functools import partial

from trainer.maths.algebra.expressions import LETTER
from trainer.maths.problem_text.printed.common_patterns import DIGITS
from trainer.maths.problem_text.printed.text_pieces import Piece

Families = dict[str, list[str]]
"""The indices that each stem has in the text, in order of first appearance: for x1 and x2, {"x": ["1", "2"]}."""

STEM = rf"(?<!{LETTER})(?P<stem>[^\W\d_])"
"""`x` in `3x1`: a letter with no letter before it."""
INDEX = "[0-9]{1,3}"
"""`12`."""
_BETWEEN_VALUES = r"(?: ?, ?| ?,? ?\.{2,4} ?,? ?| to |:|-)"
"""`, `, `, ..., ` or ` to `."""
INDEX_VALUES = rf"{INDEX}(?:{_BETWEEN_VALUES}(?:{INDEX}|[nmN])(?![\w(])){{0,60}}"
"""`1, 2, 3`, `1, ..., n` or `1 to 4`."""
NUMBERED_NAME = re.compile(rf"{STEM}(?P<index>{INDEX}(?:_{INDEX})?)(?!\w)")
"""`x1` or `x1_2`."""

_BRACKETED_INDEX = re.compile(rf"{STEM}_?[(\[](?P<index>{INDEX}(?:, ?{INDEX})?|[ijk])[)\]]")
"""`x(1)`, `x[1, 2]` or `x[i]`."""
_SPACED_INDEX = re.compile(rf"{STEM} (?P<index>[0-9]{{1,2}})(?= ?(?:[-+<>=;]|,(?![0-9])|$))")
"""`x 1` in `3 x 1 + 5 x 2`."""
_STEM_AS_A_TERM = re.compile(rf"{STEM}(?= ?[-+<>])")
"""`x` in `3x + y`."""
_VECTOR_RESTRICTION = re.compile(r"(?<![-+] )\b\w ?>= ?0")
"""`x >= 0`, where x may stand for x1, x2 and so on, but not `y + x >= 0`."""
_SEVERAL_INDICES = re.compile(
    rf"{STEM}(?:_\{{(?P<braced>[0-9ijk,. ]{{3,100}})\}}|(?P<bare>[0-9](?:,[0-9]){{1,20}})(?= ?>= ?0))"
)
"""`x_{1,2}`, or `x1,2` in `x1,2 >= 0`."""
_TWO_LETTERS = re.compile("[ijk],[ijk]")
"""`i,j`."""
_LIST_OF_VALUES = re.compile(INDEX_VALUES)
"""`1,2,3`."""
_RANGE_MARK = re.compile(r"\.\.|to|:|-")
"""`..` in `1..4`, or `to` in `1 to 4`."""


def with_plain_indices(pieces: list[Piece]) -> list[Piece]:
    pieces = _join_indices_to_stems(pieces, _BRACKETED_INDEX, fewest_indices=1)
    pieces = _join_indices_to_stems(pieces, _SPACED_INDEX, fewest_indices=2)
    replace_several = partial(_names_for_several_indices, families=families_in(pieces))
    return [piece.with_text(_SEVERAL_INDICES.sub(replace_several, piece.text)) for piece in pieces]


def families_in(pieces: list[Piece]) -> Families:
    indices_by_stem = defaultdict(list)
    for piece in pieces:
        for stem, index in NUMBERED_NAME.findall(piece.text):
            indices_by_stem[stem].append(index)
    return {stem: list(dict.fromkeys(indices)) for stem, indices in indices_by_stem.items()}


def listed_indices(values: str, family: list[str]) -> list[str]:
    """The indices that `1, 3` or `1, ..., 4` lists. `2, ..., n` takes those of `family` from 2 on."""
    numbers = DIGITS.findall(values)
    if values[-1].isalpha():
        return [index for index in family if int(index) >= int(numbers[0])]
    if _RANGE_MARK.search(values):
        return [str(index) for index in range(int(numbers[0]), int(numbers[-1]) + 1)]
    return numbers


def _join_indices_to_stems(pieces: list[Piece], style: re.Pattern[str], fewest_indices: int) -> list[Piece]:
    """`x(1)` becomes x1 only if x has enough indices in this style, and never stands alone in a sum."""
    indices_by_stem = defaultdict(set)
    lone_stems = set()
    for piece in pieces:
        for stem, index in style.findall(piece.text):
            indices_by_stem[stem].add(index)
        lone_stems.update(_STEM_AS_A_TERM.findall(_VECTOR_RESTRICTION.sub("", piece.text)))

    def joined(match: re.Match[str]) -> str:
        stem = match["stem"]
        if stem in lone_stems or len(indices_by_stem[stem]) < fewest_indices:
            return match[0]
        return stem + match["index"].replace(" ", "").replace(",", "_")

    return [piece.with_text(style.sub(joined, piece.text)) for piece in pieces]


def _names_for_several_indices(match: re.Match[str], families: Families) -> str:
    """`x_{1,2}` is x1 and x2 where the text has such variables, and otherwise the one variable x1_2."""
    stem = match["stem"]
    indices = (match["braced"] or match["bare"]).replace(" ", "")
    if _TWO_LETTERS.fullmatch(indices):
        return stem + indices.replace(",", "")
    if stem in families and _LIST_OF_VALUES.fullmatch(indices):
        return ", ".join(stem + index for index in listed_indices(indices, families[stem]))
    return stem + indices.replace(",", "_")
