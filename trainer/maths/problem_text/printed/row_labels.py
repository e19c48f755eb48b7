"""Labels before a row that cannot be algebra: `•`, `(a)`, `ii.`, `Labour:`, or a joining word such as `and`."""

import re
from collections.abc import Collection

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER
from trainer.maths.problem_text.printed.common_patterns import RELATION
from trainer.maths.problem_text.printed.keywords import AND, WHERE
from trainer.maths.problem_text.printed.label_or_qualifier import SCALE, warn_of_dropped_words
from trainer.maths.problem_text.printed.text_pieces import Piece, any_variable
from trainer.maths.problem_text.translations import any_of

_MOST_LABELS = 4
"""A row may have several, as in `• (a) Labour: x <= 4`."""
_REACH = 500
"""How far the relation of a row is looked for, after words with no colon."""
_SHORTEST_NAME = 4
"""A label that is shorter, such as `k)`, only counts the rows."""

_BULLET = r"[•*{] ?"
"""`• `, `* `, or the `{ ` that gathers the rows."""
_NAME_AND_COLON = r"[^<>=+:]{1,80}: ?(?=.)"
"""`Labour: ` in `Labour: x <= 4`."""
_CLOSED_LABEL = r"(?:\w{1,6}\.?\)|\[\w{1,9}\]|[0-9]{1,2}\.-(?= )) ?"
"""`a) `, `[R1] ` or `1.- `."""
_LETTER_AND_POINT = r"(?:[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})\. "
"""`a. ` or `iv. `."""
_SECTION_NUMBER = r"\([0-9]{1,2}\.[0-9]{1,2}\) (?=[0-9])"
"""`(2.1) ` in `(2.1) 3x <= 4`."""
_SURE_LABEL = re.compile(f"{_BULLET}|{_NAME_AND_COLON}|{_CLOSED_LABEL}|{_LETTER_AND_POINT}|{_SECTION_NUMBER}")
"""`a) ` in `a) x <= 4`."""
_JOINING_WORD = re.compile(rf"(?P<word>{any_of(AND, WHERE)}),? (?=[\w(]|-\w)")
"""`and ` in `and x <= 4`."""
_WORDS_BEFORE_A_COEFFICIENT = re.compile(rf"(?:{LETTER}{{3,30}} ){{1,4}}(?=[0-9]+ ?{LETTER}.*[<>=])")
"""`Machine time ` in `Machine time 2x + y <= 4`."""
_LOOSE_NUMBER = re.compile(rf"(?P<number>[0-9]{{1,2}}) {LETTER}")
"""`2` in `2 x + 3y`."""
_SPACED_TERM = re.compile(rf"[-+] ?[0-9./]+ {LETTER}")
"""`+ 3 y`."""


def without_labels(piece: Piece, variables: Collection[str]) -> Piece:
    text = piece.text
    for _ in range(_MOST_LABELS):
        label = _first_label(text, variables)
        if not label:
            break
        text = text.removeprefix(label)
    if "{" not in text:  # A brace at the end then closes the one that gathered the rows.
        text = text.rstrip(" }")
    return piece.with_text(text)


def _first_label(text: str, variables: Collection[str]) -> str:
    """The label that the text starts with; empty if it has none."""
    if label := _SURE_LABEL.match(text):
        return label[0]
    if joining := _JOINING_WORD.match(text):
        return "" if joining["word"] in variables else joining[0]
    words = _WORDS_BEFORE_A_COEFFICIENT.match(text[:_REACH])
    if words and not any_variable(words[0].split(), variables):
        return words[0]
    return ""


def warn_of_doubtful_label(piece: Piece, variables: Collection[str], findings: Findings) -> None:
    """A label may hold a scale, as `Budget in thousands:` does, or own the number after it, as in `Plant 2 x`."""
    row = without_labels(piece, variables).text
    label = piece.text[: piece.text.rfind(row)].strip()
    if not RELATION.search(row) or len(label) < _SHORTEST_NAME:
        return
    if SCALE.search(label):
        warn_of_dropped_words(label, piece.line, findings)
    loose = _LOOSE_NUMBER.match(row)
    if loose and label[-1].isalpha() and not _SPACED_TERM.search(row) and not _JOINING_WORD.match(piece.text):
        findings.warn(
            piece.line,
            f"the {loose['number']} after {quoted(label)} was read as a coefficient. "
            "If it belongs to the label, put a colon after it; if not, close the gap after it.",
        )
