"""An attempt is a list of answers, and everything else is a replay of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from trainer.common import limits
from trainer.common.caching import cached_property
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.part_attempt import HINT, SKIP, UNDO, Mistake, PartAttempt
from trainer.teaching.tutor.question import Declined, Ending, Feedback, Move, NoChoice, Question, Stage, pages, wrong
from trainer.teaching.tutor.scene import Scene

FIRST_RULES = 1
"""Under these an answer was saved without its part, a wrong choice had no fine, and some wrong answers passed."""
RULES = 2
"""Those under which an attempt is begun today."""


class Answer(NamedTuple):
    """A line that had an effect, as it is saved."""

    line: str
    part: int | None = None
    """From 1; `None` where that was not saved."""


@dataclass(frozen=True)
class Attempt:
    exercise: Exercise
    notation: str | None
    rules: int
    parts: tuple[PartAttempt, ...] = ()
    """Those that are over, and then the one at hand."""
    answers: tuple[Answer, ...] = ()
    feedback: Feedback | None = None
    """On the last line."""
    former: bool = False
    """Whether its questions are put as they were under the first rules."""

    @classmethod
    def begin(cls, exercise: Exercise, notation: str | None = None, rules: int = RULES) -> "Attempt":
        return cls(exercise, notation, rules).onward()

    @property
    def current(self) -> PartAttempt:
        return self.parts[-1]

    @property
    def part(self) -> int:
        """The one at hand, from 0."""
        return len(self.parts) - 1

    @property
    def lines(self) -> tuple[str, ...]:
        return tuple(answer.line for answer in self.answers)

    @property
    def stage(self) -> Stage:
        if self.current.skipped:
            scene = self.current.stage.scene()
            return Ending(Scene(heading=scene.heading, convention=scene.convention), "You skipped the last part.")
        return self.current.stage

    @property
    def question(self) -> Question | None:
        return self.current.question

    @property
    def finished(self) -> bool:
        return self.question is None

    @property
    def exam(self) -> bool:
        return self.exercise.settings.exam

    @property
    def explained(self) -> bool:
        """Whether its mistakes and its picture may be shown: an exam's only once it is over."""
        released = self.exercise.settings.released
        return not self.exam or (self.finished if released is None else released)

    @property
    def sealed(self) -> bool:
        return self.exercise.settings.sealed and not self.finished

    @property
    def moves(self) -> tuple[Move, ...]:
        return tuple(move for go in self.parts for move in go.moves)

    @property
    def mistakes(self) -> tuple[Mistake, ...]:
        return tuple(mistake for go in self.parts for mistake in go.mistakes)

    @property
    def hints(self) -> int:
        return sum(go.hints for go in self.parts)

    @property
    def scene(self) -> Scene:
        return self.stage.scene(working=self.current.hint_level > 1)

    @cached_property
    def history(self) -> list[list[Move]]:
        """The moves made on each earlier page."""
        now, earlier = self.stage.scene().moment, [moves for go in self.parts[:-1] for moves in pages(go.moves)]
        return earlier + [moves for moves in pages(self.current.moves) if moves[0].question.scene().moment is not now]

    @property
    def worth(self) -> Fraction:
        """The score if the rest goes right."""
        lost = sum(go.points - go.worth for go in self.parts)
        return max(self.exercise.points - lost, Fraction(0))

    @property
    def score(self) -> Fraction:
        return max(sum((go.score for go in self.parts), Fraction(0)), Fraction(0))

    def answer(self, line: str, saved: bool = False) -> "Attempt":
        """The attempt after one more line: an answer, `hint`, `undo` or `skip`.

        If they were `saved`, the first two count even in an exam: a hint that was had must cost, and an undo must undo.
        """
        try:
            go, spelling = self._taken(line.strip(), saved)
        except NoChoice as refusal:
            feedback = replace(wrong("invalid", str(refusal)), wrong_cells=refusal.cells, steps=refusal.steps)
            if saved and isinstance(refusal, Declined):
                return replace(self, answers=(*self.answers, Answer(line, self.current.number)), feedback=feedback)
            return replace(self, feedback=feedback)
        return replace(self.with_part(go), answers=(*self.answers, Answer(spelling, go.number)))

    def _taken(self, line: str, saved: bool) -> tuple[PartAttempt, str]:
        """The part at hand after that line, and the line as it is saved."""
        question, command = self.question, line.casefold().lstrip("\ufeff")
        if question is None:
            raise NoChoice("This exercise is finished.")
        if len(line) > limits.ANSWER_LENGTH:
            raise NoChoice(f"That is longer than {limits.ANSWER_LENGTH:,} characters. {question.how_to_answer}")
        if len(self.answers) >= limits.ATTEMPT_ANSWERS:
            raise NoChoice(f"An attempt holds at most {limits.ATTEMPT_ANSWERS:,} answers. Start a new one.")
        if command in (HINT, UNDO) and self.exam and not saved:
            raise NoChoice(f"An exam has no {'hints' if command == HINT else 'undo'}.")
        if command == HINT:
            return self.current.hinted(question), HINT
        if command == UNDO:
            return self.current.undone(), UNDO
        if command == SKIP and self.exercise.parts and line not in question.choices:
            return self.current.given_up(), SKIP
        answer = question.read(line, saved)
        return self.current.answered(question, answer), question.spelling(answer)

    def with_part(self, go: PartAttempt) -> "Attempt":
        """With that in place of the part at hand; and, if it is over, at the start of the next."""
        feedback = go.feedback
        if self.exam and feedback and feedback.correct is False:
            # Even the code would tell an examinee what was wrong.
            feedback = replace(wrong("wrong", "That answer is wrong."), steps=feedback.steps)
        after = replace(self, parts=(*self.parts[:-1], go), feedback=feedback)
        return after if go.question else after.onward()

    def onward(self) -> "Attempt":
        """At the start of the next part, if there is one."""
        exercise, part = self.exercise, len(self.parts)
        if part == len(exercise.asked):
            return self
        endings = (go.stage for go in reversed(self.parts) if isinstance(go.stage, Ending))
        reached = next((ending.reached for ending in endings if ending.reached), None)
        given, question = exercise.opening(self.notation, part, reached, self.former)
        points = exercise.points * exercise.asked[part].share
        fines_guesses = self.exam and self.rules != FIRST_RULES
        go = PartAttempt(part + 1, given, question, points, exercise.settings.scoring, fines_guesses)
        return replace(self, parts=(*self.parts, go))


def counting(attempts: Sequence[Attempt]) -> Attempt | None:
    """Of the attempts that are allowed, the one that is graded."""
    return max(attempts, key=lambda attempt: (attempt.score, attempt.finished), default=None)
