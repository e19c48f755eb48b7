"""Questions with many right answers, which are judged by what they mean."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from trainer.common.text import exact
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import Vector
from trainer.teaching.tutor.card_question import Card, CardQuestion
from trainer.teaching.tutor.fill import Fill, Values
from trainer.teaching.tutor.question import Blank, Ending, Feedback, right
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.typed_numbers import in_order, refuse_mixed, rounded_decimal, rounding_refusal
from trainer.view.cells import with_blanks
from trainer.view.grid import Cell, Grid, figure, label


@dataclass(frozen=True, eq=False)
class Numbers(Fill):
    """A number for each blank, or one of a few words. The blanks hold one right answer, unless that is a word."""

    weigh: Callable[[Vector], Feedback] = field(kw_only=True)
    said: Mapping[str, Callable[[], Feedback]] = field(kw_only=True)
    word: str | None = field(kw_only=True)
    """The right answer, if it is a word."""
    also_known: Sequence[Fraction] = field(default=(), kw_only=True)
    """Numbers of other right answers, which a decimal may be rounded from."""

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(self.said)

    @property
    def keyed_words(self) -> dict[str, str]:
        keys: dict[str, str] = {}
        for word in self.said:
            keys[next(letter for letter in word if letter not in keys)] = word
        return keys

    @property
    def how_to_answer(self) -> str:
        return super().how_to_answer + "".join(f" Or type {word}." for word in self.said)

    @property
    def solution(self) -> str:
        return self.word or super().solution

    def read(self, line: str, saved: bool = False) -> str:
        line = plain(line)
        if line.casefold() in self.said:
            return line.casefold()
        if line[:1] + line[-1:] in ("()", "[]") and line.count("(") < 2:
            line = line[1:-1]
        elif point := re.fullmatch(r"\(([^()]*[,; ][^()]*)\)[ ,;]+([^ ]+)", line):  # A point, and then its value.
            line = f"{point[1]}; {point[2]}"
        return super().read(in_order(line, [cell.label for cell in self.cells]), saved)

    def _refuse_slips_of_the_pen(self, texts: Sequence[str], values: Values) -> None:
        """There may be many right answers, so the numbers are judged together."""

        def is_right(line: str) -> bool:
            typed = self._values(line.split(";"), self.blanks).values()
            return bool(self.verdict(" ".join(exact(value or 0) for value in typed)).correct)

        line, known = ";".join(texts), [cell.value for cell in self.cells if isinstance(cell.value, Fraction)]
        if not is_right(line):
            refuse_mixed(texts, [blank.value for blank in self.blanks])
            if decimal := rounded_decimal(line, [*known, *self.also_known], is_right):
                raise rounding_refusal(decimal)

    def fine(self, answer: str) -> Fraction:
        """A word is right for some students and not for others, so a wrong one costs what a right one earns."""
        return Fraction(answer in self.said)

    def judge(self, answer: str) -> Feedback:
        return self.said[answer]() if answer in self.said else self.weigh(tuple(map(Fraction, answer.split())))

    def answered(self, answer: str) -> Grid:
        typed = [figure("")] * len(self.cells) if answer in self.said else [figure(Fraction(x)) for x in answer.split()]
        return with_blanks(self.scene().grid, {cell.key: each for cell, each in zip(self.cells, typed, strict=True)})


def numbers(
    card: Card,
    labels: Sequence[str],
    truth: Vector | str,
    weigh: Callable[[Vector], Feedback],
    said: Mapping[str, Callable[[], Feedback]] | None = None,
) -> Numbers:
    """The card's grid has a `slot` for each label."""
    values = [None] * len(labels) if isinstance(truth, str) else truth
    cells = [Blank(slot(i).key or "", name, value) for i, (name, value) in enumerate(zip(labels, values, strict=True))]
    word = truth if isinstance(truth, str) else None
    return Numbers(card, cells, (), lambda: weigh(()), weigh=weigh, said=said or {}, word=word)


def slot(index: int) -> Cell:
    return Cell("", key=f"slot{index}")


def sheet(heading: str, labels: Sequence[str]) -> Grid:
    return Grid(((Cell(), label(heading)), *((label(name), slot(i)) for i, name in enumerate(labels))))


@dataclass(frozen=True, eq=False)
class Written(CardQuestion):
    """A line of numbers and brackets, or one of a few words."""

    writing = "numbers"

    spell: Callable[[str], str]
    """A line's one spelling. It raises `NoChoice` for what is no answer."""
    weigh: Callable[[str], Feedback]
    truth: str
    how: str
    options: tuple[str, ...] = ()

    @property
    def words(self) -> tuple[str, ...]:
        return self.options

    @property
    def how_to_answer(self) -> str:
        return self.how

    @property
    def solution(self) -> str:
        return self.truth

    def read(self, line: str, saved: bool = False) -> str:
        return word if (word := plain(line).casefold()) in self.options else self.spell(line)

    def judge(self, answer: str) -> Feedback:
        return self.weigh(answer)


def done(text: str, scene: Scene) -> Feedback:
    """Right, and the end of the part."""
    return right(text, Ending(scene, text))
