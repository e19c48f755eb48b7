"""The question. A model may have helpers: variables of the student's own, besides those that are named for them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common import limits
from trainer.common.text import counted, listed
from trainer.maths.engine.polytope import all_constraints
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.maths.problem_text.formatting import bound_lines
from trainer.teaching.tutor.card_question import CardQuestion
from trainer.teaching.tutor.feedback import Feedback, NotAnAnswer
from trainer.teaching.tutor.typed_numbers import rounded_decimal, rounding_refusal
from trainer.teaching.typed_model import sentences
from trainer.teaching.typed_model.reading import ModelReader, tidy_model_line
from trainer.teaching.typed_model.writing import model_as_typed

Explanation = Callable[[], Feedback]
"""Says why a model is wrong. It is worked out only if it is wanted, and from the same budget."""


@dataclass(frozen=True, eq=False, kw_only=True)
class ModelQuestion(CardQuestion):
    writing = "lines"
    words = ()

    reader: ModelReader
    right_model: Problem
    find_fault: Callable[[Problem, Budget], Explanation | None]
    """Gives `None` for a model that is right. It may raise `OverBudget`."""
    if_right: Feedback
    if_unexplained: Feedback
    """The feedback on a wrong model that is too much work to explain."""

    @property
    def how_to_answer(self) -> str:
        return sentences.HOW_TO_TYPE

    @property
    def solution(self) -> str:
        return model_as_typed(self.right_model, self.reader.helpers)

    def read(self, line: str, saved: bool = False) -> str:
        return tidy_model_line(line)

    def preview(self, line: str) -> str:
        try:
            model = self.reader.readings(line, Budget(limits.ANSWER_STEPS))[0]
        except OverBudget as error:
            raise _too_much_work() from error
        rows = counted(len(model.constraints), "row")
        signs = "; ".join(bound_lines(model))
        if helpers := model.variables[len(self.reader.named) :]:
            return sentences.PREVIEW_WITH_HELPERS.format(
                sense=model.sense, rows=rows, helpers=listed(helpers), signs=signs
            )
        return sentences.PREVIEW.format(sense=model.sense, rows=rows, signs=signs)

    def judge(self, answer: str) -> Feedback:
        budget = Budget(limits.ANSWER_STEPS)
        try:
            feedback = self._judge_within(answer, budget)
        except NotAnAnswer as refusal:
            refusal.steps = budget.spent
            raise
        return replace(feedback, steps=budget.spent)

    def _judge_within(self, answer: str, budget: Budget) -> Feedback:
        try:
            explain = self._fault_in_every_reading(answer, budget)
        except OverBudget as error:
            raise _too_much_work() from error
        if explain is None:
            return self.if_right

        # From here on the model is known to be wrong, and it stays so if the budget runs out.
        try:
            if decimal := rounded_decimal(answer, self._own_numbers, lambda line: self._is_right(line, budget)):
                raise rounding_refusal(decimal)
            return explain()
        except OverBudget:
            return self.if_unexplained

    def _fault_in_every_reading(self, line: str, budget: Budget) -> Explanation | None:
        """`None` if any reading of the line is right. Otherwise, the fault of the one whose signs are nearest."""
        explanations = []
        for model in sorted(self.reader.readings(line, budget), key=self._signs_amiss):
            explanation = self.find_fault(model, budget)
            if explanation is None:
                return None
            explanations.append(explanation)
        return explanations[0]

    def _signs_amiss(self, model: Problem) -> int:
        """How many named variables the model lets below 0 where the right one does not, or the other way round."""
        count = 0
        for j in range(len(self.reader.named)):
            right_lower = self.right_model.bounds[j].lower
            if (model.bounds[j].lower is None) != (right_lower is None or right_lower < 0):
                count += 1
        return count

    def _is_right(self, line: str, budget: Budget) -> bool:
        if self.reader.old_questions:  # Under the first rules, a rounded decimal was simply wrong.
            return False
        try:
            return self._fault_in_every_reading(line, budget) is None
        except NotAnAnswer:
            return False

    @property
    def _own_numbers(self) -> list[Fraction]:
        """The right model's numbers, which a decimal may be rounded from."""
        model = self.right_model
        numbers = [*model.objective, model.constant]
        for row in all_constraints(model):
            numbers += [number for number in (*row.coefficients, row.rhs) if number]
        return numbers


def _too_much_work() -> NotAnAnswer:
    return NotAnAnswer(sentences.TOO_MUCH_WORK.format(steps=limits.ANSWER_STEPS))
