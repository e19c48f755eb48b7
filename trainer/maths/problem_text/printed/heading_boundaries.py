"""Printed lines cut at headings such as `subject to`, and where algebra gives way to a new sentence."""

import re
from collections.abc import Iterator

from trainer.maths.algebra.expressions import LETTER
from trainer.maths.problem_text.headings import SUBJECT_TO, UNDOTTED_SUBJECT_TO
from trainer.maths.problem_text.printed.keywords import CONSTRAINTS, FILLER, NON_NEGATIVE
from trainer.maths.problem_text.printed.text_pieces import Piece
from trainer.maths.problem_text.translations import any_of

_REACH = 50
"""How many characters before a full stop are looked at for algebra."""

_THE_CONSTRAINTS = rf"(?: {any_of(FILLER, NON_NEGATIVE)}){{0,3}} {any_of(CONSTRAINTS)}"
"""` the following constraints`."""
_SUBJECT_TO_HEADING = rf"(?<!\.)(?:{any_of(SUBJECT_TO)}(?:{_THE_CONSTRAINTS})?|{UNDOTTED_SUBJECT_TO})[ :,]*"
"""`subject to the constraints: ` or `s.t. `."""
_CONSTRAINTS_HEADING = rf"^{any_of(CONSTRAINTS)}(?: ?:|$| (?=[0-9]+{LETTER}))"
"""`Constraints:` or `Constraints 3x <= 4`, but not `Constraint 1: x <= 4`."""
_HEADING = re.compile(f"{_SUBJECT_TO_HEADING}|{_CONSTRAINTS_HEADING}")
"""`subject to` or `Constraints:`."""
_FULL_STOP = re.compile(rf"(?<=[\w)])\. (?=[A-ZÀ-Ý][a-zà-ÿ]+ {LETTER}{{2}})")
"""`. ` in `x >= 0. Solve it`."""
_OPERATOR = re.compile("[-+=]")
"""`+` or `=`."""


def split_at_headings(lines: list[Piece]) -> list[Piece]:
    """Each heading becomes a piece with no text, which keeps the objective from running on into the rows."""
    pieces = []
    for line in lines:
        for index, part in enumerate(_HEADING.split(line.text)):
            if index > 0:
                pieces.append(line.with_text(""))
            pieces.extend(line.with_text(sentence) for sentence in _sentences(part) if sentence.strip(" ,;:.{}()•*-"))
    return pieces


def _sentences(text: str) -> Iterator[str]:
    """The text cut at each full stop that follows algebra. `1. Wood and glue: ...` stays one row."""
    start = 0
    for stop in _FULL_STOP.finditer(text):
        # A dash at the very start may be a bullet, so the first character does not count.
        before = text[max(start + 1, stop.start() - _REACH) : stop.start()]
        if _OPERATOR.search(before):
            yield text[start : stop.start()]
            start = stop.end()
    yield text[start:]
