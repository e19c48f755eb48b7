"""A choice among the author's options, or a number."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from string import ascii_lowercase

from trainer.common.text import listed, number, quoted
from trainer.maths.algebra.expressions import AlgebraError, read_number
from trainer.maths.engine.problem import Problem, Vector
from trainer.schema.shapes import TITLE, list_of, one_or_more
from trainer.teaching.tutor.card_question import Card, CardQuestion
from trainer.teaching.tutor.open_ended import done, numbers, sheet
from trainer.teaching.tutor.question import Feedback, Question, fine_among, wrong
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Given, KeyFault, PartTask, spelt
from trainer.view.grid import Cell, Grid, label

_WIDTH = 64


def _numbered(options: Sequence[str]) -> dict[str, str]:
    return {str(place): option for place, option in enumerate(options, 1)}


def _marked(options: Sequence[str]) -> dict[str, str]:
    """By number; or by letter, if an option could be taken for the number of another."""
    numbered = _numbered(options)
    if all(numbered.get(option, option) == option for option in options) or len(options) > len(ascii_lowercase):
        return numbered
    return dict(zip(ascii_lowercase, options, strict=False))


@dataclass(frozen=True, eq=False)
class _Option(CardQuestion):
    picks, words = "row", ()

    options: tuple[str, ...]
    rights: tuple[str, ...]
    why: str

    @property
    def choices(self) -> tuple[str, ...]:
        return self.options

    @property
    def solution(self) -> str:
        return self.rights[0]

    @property
    def how_to_answer(self) -> str:
        marks = list(_marked(self.options))
        return f"Choose one, or its {'number' if marks[0] == '1' else 'letter'} from {marks[0]} to {marks[-1]}."

    def read(self, line: str, saved: bool = False) -> str:
        if line.casefold() in map(str.casefold, self.options):
            return super().read(line)
        marked = _numbered(self.options) | _marked(self.options)
        return super().read(marked.get(line.casefold(), line))

    def fine(self, answer: str) -> Fraction:
        return fine_among(len(self.options), len(set(self.rights)))

    def judge(self, answer: str) -> Feedback:
        return done(self.why, self.card.scene) if answer in self.rights else wrong("wrong-answer", "Not that one.")


@dataclass(frozen=True, kw_only=True)
class Quiz(PartTask):
    kind, argument, needs_problem, takes_letters = "question", "text", False, True
    keys = {
        "text": TITLE,
        "options": list_of(TITLE),
        "answer": one_or_more(TITLE).about("An option, or several that are each right; without options, a number."),
        "hint": TITLE,
        "why": TITLE.about("Said after the right answer."),
    }

    text: str = ""
    options: tuple[str, ...] = ()
    answer: tuple[str, ...] = ()
    hint: str = ""
    why: str = ""

    @property
    def recipe(self) -> dict[str, str]:
        return {"options": spelt(sorted(self.options)), "answer": spelt(sorted(self.answer))}

    def check(self, problem: Problem | None) -> None:
        folded = {option.casefold() for option in self.options}
        if not (self.text and self.answer):
            raise KeyFault("parts", "a 'question' needs its text and an 'answer'. Give both.")
        if len(self.options) == 1 or len(folded) < len(self.options) or folded & {"hint", "undo", "skip", ""}:
            raise KeyFault(
                "parts", "a question needs two or more different 'options', and none called hint, undo or skip."
            )
        if self.options and (strays := [each for each in self.answer if each not in self.options]):
            raise KeyFault(
                "parts", f"the answer {quoted(strays[0])} is none of the options. Write it as it stands there."
            )
        try:
            _ = self.options or self.values
        except AlgebraError as error:
            raise KeyFault("parts", f"without 'options' the answer is a number: {error}") from error

    def doubts(self) -> Iterator[str]:
        if len(self.answer) > 1 and not self.options:
            yield (
                f"a list of answers means that any one of them is right: {listed(self.answer, 'or')}. "
                "If they make up one point or vector, ask a question for each number."
            )

    @property
    def values(self) -> list[Fraction]:
        return [read_number(each) for each in self.answer]

    def instructions(self, given: Given) -> str:
        return " ".join([self.text, *(f"({mark}) {option}" for mark, option in _marked(self.options).items())])

    def first(self, given: Given) -> Question:
        rows = tuple(
            (label("" if index else mark, row=option), Cell(line, row=option))
            for mark, option in _marked(self.options).items()
            for index, line in enumerate(textwrap.wrap(option, _WIDTH))
        )
        table = Grid(rows, head=0, prose=True) if rows else sheet("value", ["answer"])
        scene, why = Scene(heading="Question", convention="", table=table), self.why or "That is right."
        idea = self.hint or "Read the question again, word by word."
        if self.options:
            others = [option for option in self.options if option not in self.answer]
            working = f"It is not: {others[0]}" if len(others) > 1 else "Try each option on a small example."
            return _Option(Card("choice", self.text, idea, working, scene, "concepts"), self.options, self.answer, why)

        def weigh(typed: Vector) -> Feedback:
            return done(why, scene) if typed[0] in self.values else wrong("wrong-answer", f"Not {number(typed[0])}.")

        working = f"It is {'a whole number' if self.values[0].denominator == 1 else 'not a whole number'}."
        card = Card("number", self.text, idea, working, scene, "concepts")
        return replace(numbers(card, ["the answer"], tuple(self.values[:1]), weigh), also_known=self.values)
