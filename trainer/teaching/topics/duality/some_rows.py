"""A question that is answered with some of the rows of a table, by number or by name."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, islice

from trainer.maths.algebra.spelling import plain
from trainer.teaching.topics.duality import sentences
from trainer.teaching.tutor.card_question import CardQuestion
from trainer.teaching.tutor.feedback import Feedback, NotAnAnswer
from trainer.teaching.tutor.question import fine_among

_MOST_GUESSES = 15
_WORD = re.compile(r"[^\s,;]+")
"""`y1` or `3`."""


@dataclass(frozen=True, eq=False, kw_only=True)
class SomeRows(CardQuestion):
    """It is a step in a proof about a point. Whoever sees that the point is infeasible may say so at once."""

    writing = "numbers"
    words = ("none", "infeasible")

    names: Sequence[str]
    right_rows: Sequence[int]
    """Their indices, from 0."""
    if_right: Callable[[], Feedback]
    if_wrong_at: Callable[[int], Feedback]
    """Takes the first row that is wrongly named, or wrongly left out."""
    if_infeasible: Callable[[], Feedback]

    @property
    def how_to_answer(self) -> str:
        return sentences.HOW_TO_TYPE_ROWS

    @property
    def solution(self) -> str:
        return _as_line(self.right_rows) or "none"

    def read(self, line: str, saved: bool = False) -> str:
        line = plain(line).casefold()
        if line in self.words:
            return line
        index_of = {}
        for index, name in enumerate(self.names):
            index_of[name.casefold()] = index
            index_of[str(index + 1)] = index
        words = [word for word in _WORD.findall(line) if word != "and"]
        if not words or any(word not in index_of for word in words):
            raise NotAnAnswer(sentences.NO_SUCH_ROW.format(count=len(self.names)))
        return _as_line(sorted({index_of[word] for word in words}))

    def judge(self, answer: str) -> Feedback:
        if answer == "infeasible":
            return self.if_infeasible()
        chosen = set() if answer == "none" else {int(number) - 1 for number in answer.split()}
        if differing := chosen.symmetric_difference(self.right_rows):
            return self.if_wrong_at(min(differing))
        return self.if_right()

    @property
    def guesses(self) -> tuple[str, ...]:
        rows = range(len(self.names))
        sets = (some for size in range(1, len(rows) + 1) for some in combinations(rows, size))
        return *self.words, *(_as_line(some) for some in islice(sets, _MOST_GUESSES))

    def fine_for(self, answer: str) -> Fraction:
        """Any set of the rows is a choice."""
        return Fraction(1) if answer == "infeasible" else fine_among(2 ** len(self.names))


def _as_line(indices: Iterable[int]) -> str:
    return " ".join(str(index + 1) for index in indices)
