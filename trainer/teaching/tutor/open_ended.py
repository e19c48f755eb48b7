"""Questions with many right answers, which are judged by what they mean."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.common.text import exact
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import Vector
from trainer.teaching.tutor.blanks import BlanksQuestion, Values
from trainer.teaching.tutor.card_question import CardQuestion
from trainer.teaching.tutor.feedback import Feedback
from trainer.teaching.tutor.question import Blank
from trainer.teaching.tutor.typed_numbers import refuse_mixed_numbers, rounded_decimal, rounding_refusal, without_names
from trainer.view.cells import with_blanks
from trainer.view.grid import Cell, Grid, figure, label

_POINT_THEN_VALUE = re.compile(r"\(([^()]*[,; ][^()]*)\)[ ,;]+([^ ]+)")
"""`(2, 6) 36`."""


def blank_cell(index: int) -> Cell:
    """The cell in which an `OpenNumbers` has its blank of that index."""
    return Cell("", key=blank_key(index))


def blank_key(index: int) -> str:
    return f"slot{index}"


def answer_table(heading: str, labels: Sequence[str]) -> Grid:
    """A column of blanks under a heading, each beside its label."""
    rows = ((label(name), blank_cell(index)) for index, name in enumerate(labels))
    return Grid(((Cell(), label(heading)), *rows))


@dataclass(frozen=True, eq=False, kw_only=True)
class OpenNumbers(BlanksQuestion):
    """A number for each label, or one of a few words. The card's grid has a `blank_cell` for each label."""

    labels: Sequence[str]
    right_answer: Vector | str
    """Any one answer that is right: numbers, or one of the words."""
    judge_numbers: Callable[[Vector], Feedback]
    judge_words: Mapping[str, Callable[[], Feedback]] = field(default_factory=dict)
    """The words that may be said in place of numbers, and the feedback on each."""
    also_known: Sequence[Fraction] = ()
    """Numbers of other right answers, which a decimal may be rounded from."""

    @cached_property
    def all_blanks(self) -> Sequence[Blank]:
        values = [None for _ in self.labels] if isinstance(self.right_answer, str) else self.right_answer
        pairs = zip(self.labels, values, strict=True)
        return [Blank(blank_key(index), name, value) for index, (name, value) in enumerate(pairs)]

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(self.judge_words)

    @property
    def shortcuts(self) -> dict[str, str]:
        """Each word gets the first of its letters that is still free."""
        shortcuts: dict[str, str] = {}
        for word in self.words:
            letter = next(letter for letter in word if letter not in shortcuts)
            shortcuts[letter] = word
        return shortcuts

    @property
    def how_to_answer(self) -> str:
        return super().how_to_answer + "".join(f" Or type {word}." for word in self.words)

    @property
    def solution(self) -> str:
        return self.right_answer if isinstance(self.right_answer, str) else super().solution

    def read(self, line: str, saved: bool = False) -> str:
        line = plain(line)
        if line.casefold() in self.words:
            return line.casefold()
        if line[:1] + line[-1:] in ("()", "[]") and line.count("(") < 2:
            line = line[1:-1]
        elif match := _POINT_THEN_VALUE.fullmatch(line):
            line = f"{match[1]}; {match[2]}"
        return super().read(without_names(line, self.labels), saved)

    def _refuse_typing_errors(self, texts: Sequence[str], values: Values) -> None:
        """There may be many right answers, so the numbers are judged together."""

        def is_right(line: str) -> bool:
            typed = self._typed_values(line.split(";")).values()
            return bool(self.verdict(" ".join(exact(value or 0) for value in typed)).correct)

        line = ";".join(texts)
        if is_right(line):
            return
        refuse_mixed_numbers(texts, [blank.value for blank in self.blanks])
        known = [blank.value for blank in self.all_blanks if isinstance(blank.value, Fraction)]
        if decimal := rounded_decimal(line, [*known, *self.also_known], is_right):
            raise rounding_refusal(decimal)

    def fine_for(self, answer: str) -> Fraction:
        """A word is right for some students and not for others, so a wrong one costs what a right one earns."""
        return Fraction(1) if answer in self.words else Fraction(0)

    def judge(self, answer: str) -> Feedback:
        if answer in self.judge_words:
            return self.judge_words[answer]()
        return self.judge_numbers(tuple(Fraction(text) for text in answer.split()))

    def grid_with(self, answer: str) -> Grid:
        if answer in self.words:
            typed = [figure("") for _ in self.all_blanks]
        else:
            typed = [figure(Fraction(text)) for text in answer.split()]
        return with_blanks(
            self.scene().grid, {blank.key: cell for blank, cell in zip(self.all_blanks, typed, strict=True)}
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class OpenLine(CardQuestion):
    """A line of numbers and brackets, such as a list of points, or one of a few words."""

    writing = "numbers"

    read_line: Callable[[str], str]
    """Gives a line in its one spelling, which is saved. It raises `NotAnAnswer` for a line that cannot be read."""
    judge_answer: Callable[[str], Feedback]
    """Takes one of the `options`, or what `read_line` gave."""
    right_answer: str
    advice: str
    """How to type the line."""
    options: tuple[str, ...] = ()

    @property
    def words(self) -> tuple[str, ...]:
        return self.options

    @property
    def how_to_answer(self) -> str:
        return self.advice

    @property
    def solution(self) -> str:
        return self.right_answer

    def read(self, line: str, saved: bool = False) -> str:
        word = plain(line).casefold()
        return word if word in self.options else self.read_line(line)

    def judge(self, answer: str) -> Feedback:
        return self.judge_answer(answer)
