"""An attempt is a list of answers, and everything else is a replay of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from trainer.common import limits
from trainer.common.caching import cached_property
from trainer.maths.engine.result import Result
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.feedback import Declined, Feedback, NotAnAnswer, wrong
from trainer.teaching.tutor.moves import Move, moves_by_page
from trainer.teaching.tutor.part_attempt import HINT, SKIP, UNDO, Mistake, PartAttempt
from trainer.teaching.tutor.question import Ending, Question, Stage
from trainer.teaching.tutor.scene import Scene

FIRST_RULES = 1
"""Under these rules an answer was saved without its part, a wrong choice had no fine, and some wrong answers passed."""
RULES = 2
"""The rules under which an attempt is begun today."""


class Answer(NamedTuple):
    """A line that had an effect, as it is saved."""

    line: str
    part: int | None = None
    """The number of its part, from 1; `None` where that was not saved."""


@dataclass(frozen=True)
class Attempt:
    """It never changes: `answer` gives a new one."""

    exercise: Exercise
    notation: str | None
    rules: int
    parts: tuple[PartAttempt, ...] = ()
    """The parts that are over, and then the one at hand."""
    answers: tuple[Answer, ...] = ()
    feedback: Feedback | None = None
    """The feedback on the last line."""
    old_questions: bool = False
    """Whether the questions are put as they were under the first rules."""

    @classmethod
    def begin(cls, exercise: Exercise, notation: str | None = None, rules: int = RULES) -> "Attempt":
        return cls(exercise, notation, rules).at_next_part()

    @property
    def current(self) -> PartAttempt:
        """The part at hand."""
        return self.parts[-1]

    @property
    def part_index(self) -> int:
        """The index of the part at hand, from 0."""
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
        """Whether the mistakes and the picture may be shown. An exam's are shown only once it is over."""
        if not self.exam:
            return True
        released = self.exercise.settings.released
        return self.finished if released is None else released

    @property
    def hides_score(self) -> bool:
        return self.exercise.settings.hides_score and not self.finished

    @property
    def moves(self) -> tuple[Move, ...]:
        return tuple(move for part in self.parts for move in part.moves)

    @property
    def mistakes(self) -> tuple[Mistake, ...]:
        return tuple(mistake for part in self.parts for mistake in part.mistakes)

    @property
    def hints(self) -> int:
        return sum(part.hints for part in self.parts)

    @property
    def scene(self) -> Scene:
        return self.stage.scene(working=self.current.hint_level > 1)

    @cached_property
    def history(self) -> list[list[Move]]:
        """The moves made on each earlier page."""
        history = [moves for part in self.parts[:-1] for moves in moves_by_page(part.moves)]
        this_page = self.stage.scene().page
        for moves in moves_by_page(self.current.moves):
            if moves[0].question.scene().page is not this_page:
                history.append(moves)
        return history

    @property
    def worth(self) -> Fraction:
        """The score if the rest goes right."""
        lost = sum(part.points - part.worth for part in self.parts)
        return max(self.exercise.points - lost, Fraction(0))

    @property
    def score(self) -> Fraction:
        total = sum((part.score for part in self.parts), Fraction(0))
        return max(total, Fraction(0))

    def answer(self, line: str, saved: bool = False) -> "Attempt":
        """The attempt after one more line: an answer, `hint`, `undo` or `skip`.

        A `saved` hint or undo counts even in an exam: a hint that was had must cost, and an undo must undo.
        """
        try:
            part, saved_line = self._take(line.strip(), saved)
        except NotAnAnswer as refusal:
            feedback = replace(wrong("invalid", str(refusal)), wrong_cells=refusal.cells, steps=refusal.steps)
            if saved and isinstance(refusal, Declined):
                return replace(self, answers=(*self.answers, Answer(line, self.current.number)), feedback=feedback)
            return replace(self, feedback=feedback)
        return replace(self.with_part(part), answers=(*self.answers, Answer(saved_line, part.number)))

    def _take(self, line: str, saved: bool) -> tuple[PartAttempt, str]:
        """The part at hand after that line, and the line as it is saved."""
        question = self.question
        if question is None:
            raise NotAnAnswer("This exercise is finished.")
        if len(line) > limits.ANSWER_LENGTH:
            raise NotAnAnswer(f"That is longer than {limits.ANSWER_LENGTH:,} characters. {question.how_to_answer}")
        if len(self.answers) >= limits.ATTEMPT_ANSWERS:
            raise NotAnAnswer(f"An attempt holds at most {limits.ATTEMPT_ANSWERS:,} answers. Start a new one.")

        command = line.casefold().lstrip("\ufeff")  # Some shells start a piped file with a byte-order mark.
        if command == HINT:
            if self.exam and not saved:
                raise NotAnAnswer("An exam has no hints.")
            return self.current.after_hint(question), HINT
        if command == UNDO:
            if self.exam and not saved:
                raise NotAnAnswer("An exam has no undo.")
            return self.current.after_undo(), UNDO
        if command == SKIP and self.exercise.parts and line not in question.choices:
            return self.current.after_skip(), SKIP
        answer = question.read(line, saved)
        return self.current.after_answer(question, answer), question.saved_form(answer)

    def with_part(self, part: PartAttempt) -> "Attempt":
        """The attempt with that in place of the part at hand; and, if it is over, at the start of the next."""
        feedback = part.feedback
        if self.exam and feedback and feedback.correct is False:
            # Even the code would tell an examinee what was wrong.
            feedback = replace(wrong("wrong", "That answer is wrong."), steps=feedback.steps)
        after = replace(self, parts=(*self.parts[:-1], part), feedback=feedback)
        return after if part.question else after.at_next_part()

    def at_next_part(self) -> "Attempt":
        """The attempt at the start of the next part, if there is one."""
        exercise = self.exercise
        index = len(self.parts)
        if index == len(exercise.all_parts):
            return self
        given, question = exercise.opening(self.notation, index, self._latest_result(), self.old_questions)
        part = PartAttempt(
            number=index + 1,
            given=given,
            stage=question,
            points=exercise.points * exercise.all_parts[index].share,
            scoring=exercise.settings.scoring,
            fines_guesses=self.exam and self.rules != FIRST_RULES,
        )
        return replace(self, parts=(*self.parts, part))

    def _latest_result(self) -> Result | None:
        """Where the student's own work has taken the problem, in the last part that took it anywhere."""
        for part in reversed(self.parts):
            if isinstance(part.stage, Ending) and part.stage.reached:
                return part.stage.reached
        return None


def best_attempt(attempts: Sequence[Attempt]) -> Attempt | None:
    """The one that is graded, among the attempts that are allowed."""
    return max(attempts, key=lambda attempt: (attempt.score, attempt.finished), default=None)
