"""A question of the author's own: a choice among their options, or a number."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from string import ascii_lowercase

from trainer.common.text import listed, number, quoted
from trainer.maths.algebra.expressions import AlgebraError, read_number
from trainer.maths.engine.problem import Problem, Vector
from trainer.schema.shapes import TITLE, list_of, one_or_more
from trainer.teaching.topics.quiz import sentences
from trainer.teaching.tutor.card_question import Card, CardQuestion
from trainer.teaching.tutor.feedback import Feedback, wrong
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.open_ended import OpenNumbers, answer_table
from trainer.teaching.tutor.part_attempt import HINT, SKIP, UNDO
from trainer.teaching.tutor.question import Question, fine_among, right_and_done
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import KeyFault, Needs, Task, setting_text
from trainer.view.grid import Cell, Grid, label

_OPTION_WIDTH = 64


@dataclass(frozen=True, kw_only=True)
class Quiz(Task):
    kind = "question"
    needs = Needs.NOTHING
    pack_keys = {
        "text": TITLE,
        "options": list_of(TITLE),
        "answer": one_or_more(TITLE).about(sentences.ABOUT_ANSWER),
        "hint": TITLE,
        "why": TITLE.about(sentences.ABOUT_WHY),
    }

    text: str = ""
    options: tuple[str, ...] = ()
    answer: tuple[str, ...] = ()
    hint: str = ""
    why: str = ""

    @property
    def deciding_settings(self) -> dict[str, str]:
        """The wording can be mended without disturbing saved work."""
        return {"options": setting_text(sorted(self.options)), "answer": setting_text(sorted(self.answer))}

    def check(self, problem: Problem | None) -> None:
        if not (self.text and self.answer):
            raise KeyFault("parts", sentences.NEEDS_TEXT_AND_ANSWER)
        if self.options:
            self._check_options()
            return
        try:
            self._right_numbers()
        except AlgebraError as error:
            raise KeyFault("parts", sentences.ANSWER_IS_NO_NUMBER.format(error=error)) from error

    def _check_options(self) -> None:
        distinct = {option.casefold() for option in self.options}
        if len(self.options) == 1 or len(distinct) < len(self.options) or distinct & {HINT, UNDO, SKIP, ""}:
            raise KeyFault("parts", sentences.NEEDS_DIFFERENT_OPTIONS)
        for answer in self.answer:
            if answer not in self.options:
                raise KeyFault("parts", sentences.ANSWER_IS_NO_OPTION.format(answer=quoted(answer)))

    def warnings(self) -> Iterator[str]:
        if len(self.answer) > 1 and not self.options:
            yield sentences.ANY_ONE_IS_RIGHT.format(answers=listed(self.answer, "or"))

    def _right_numbers(self) -> list[Fraction]:
        return [read_number(answer) for answer in self.answer]

    def instructions(self, given: Given) -> str:
        return " ".join([self.text, *(f"({mark}) {option}" for mark, option in _by_mark(self.options).items())])

    def first_question(self, given: Given) -> Question:
        return self._choice_question() if self.options else self._number_question()

    def _choice_question(self) -> Question:
        rows = []
        for mark, option in _by_mark(self.options).items():
            for index, line in enumerate(textwrap.wrap(option, _OPTION_WIDTH)):
                rows.append((label(mark if index == 0 else "", row=option), Cell(line, row=option)))
        wrong_options = [option for option in self.options if option not in self.answer]
        second_hint = sentences.TRY_EACH_OPTION
        if len(wrong_options) > 1:
            second_hint = sentences.RULED_OUT.format(option=wrong_options[0])
        card = self._card("choice", second_hint, Grid(tuple(rows), head=0, prose=True))
        return _PickAnOption(card, self.options, self.answer, self.why or sentences.RIGHT)

    def _number_question(self) -> Question:
        right_numbers = self._right_numbers()
        second_hint = sentences.IS_WHOLE if right_numbers[0].denominator == 1 else sentences.IS_NOT_WHOLE
        card = self._card("number", second_hint, answer_table("value", ["answer"]))

        def judge(typed: Vector) -> Feedback:
            if typed[0] in right_numbers:
                return right_and_done(self.why or sentences.RIGHT, card.scene)
            return wrong("wrong-answer", sentences.WRONG_NUMBER.format(number=number(typed[0])))

        return OpenNumbers(
            card,
            labels=[sentences.THE_ANSWER],
            right_answer=(right_numbers[0],),
            judge_numbers=judge,
            also_known=right_numbers,
        )

    def _card(self, ask: str, second_hint: str, table: Grid) -> Card:
        return Card(
            ask=ask,
            prompt=self.text,
            first_hint=self.hint or sentences.READ_AGAIN,
            second_hint=second_hint,
            scene=Scene(heading=sentences.HEADING, convention="", table=table),
            skill="concepts",
        )


@dataclass(frozen=True, eq=False)
class _PickAnOption(CardQuestion):
    picks = "row"
    words = ()

    options: tuple[str, ...]
    right_options: tuple[str, ...]
    why: str

    @property
    def choices(self) -> tuple[str, ...]:
        return self.options

    @property
    def solution(self) -> str:
        return self.right_options[0]

    @property
    def how_to_answer(self) -> str:
        first, *_, last = _by_mark(self.options)
        sentence = sentences.CHOOSE_BY_NUMBER if first.isdigit() else sentences.CHOOSE_BY_LETTER
        return sentence.format(first=first, last=last)

    def read(self, line: str, saved: bool = False) -> str:
        if line.casefold() in (option.casefold() for option in self.options):
            return super().read(line)
        by_mark = _by_number(self.options) | _by_mark(self.options)
        return super().read(by_mark.get(line.casefold(), line))

    def fine_for(self, answer: str) -> Fraction:
        return fine_among(len(self.options), len(set(self.right_options)))

    def judge(self, answer: str) -> Feedback:
        if answer in self.right_options:
            return right_and_done(self.why, self.card.scene)
        return wrong("wrong-answer", sentences.WRONG_OPTION)


def _by_number(options: Sequence[str]) -> dict[str, str]:
    return {str(place): option for place, option in enumerate(options, 1)}


def _by_mark(options: Sequence[str]) -> dict[str, str]:
    """The options by number; or by letter, if one of them could be taken for the number of another."""
    by_number = _by_number(options)
    confusable = any(option in by_number and by_number[option] != option for option in options)
    if confusable and len(options) <= len(ascii_lowercase):
        return dict(zip(ascii_lowercase, options, strict=False))
    return by_number
