"""A question that is answered with a linear program."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common import limits
from trainer.common.text import ascii_minus, counted, listed
from trainer.maths.engine.polytope import all_constraints
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.maths.problem_text.formatting import problem_lines
from trainer.teaching.topics.modelling.reading import Reader, lone_ends, spelling
from trainer.teaching.tutor.card_question import CardQuestion
from trainer.teaching.tutor.question import Feedback, NoChoice
from trainer.teaching.tutor.typed_numbers import rounded_decimal, rounding_refusal

Explanation = Callable[[], Feedback]
"""Why a model is wrong. It is worked out only if it is wanted, and from the same budget."""


def model_line(problem: Problem, helpers: Sequence[str] = ()) -> str:
    """As it would be typed. The sign of a helper is stated, since that shows it to be one."""
    lines, ends = problem_lines(problem)[: 1 + len(problem.constraints)], lone_ends(problem)
    lines = ascii_minus("\n".join(lines)).replace("≤", "<=").replace("≥", ">=").split("\n")
    lines[1:] = [f"0 {problem.variables[0]}{line[1:]}" if line.startswith("0 ") else line for line in lines[1:]]
    for j, (name, bound) in enumerate(zip(problem.variables, problem.bounds, strict=True)):
        doubtful = any(end <= 0 for end in ends[name])
        unseen = not (problem.objective[j] or any(row.coefficients[j] for row in problem.constraints))
        signed_by_a_row = f"{name} >= 0" in lines or f"{name} <= 0" in lines
        if bound.lower is None or bound.lower < 0:
            if not signed_by_a_row and (bound.upper != 0 or bound.lower is not None):
                lines.append(f"{name} free")
        elif bound.lower == 0 and (doubtful or unseen or name in helpers or bound.upper == 0):
            lines.append(f"{name} >= 0")
        if bound.lower:
            lines.append(f"{name} >= {bound.lower}")
        if bound.upper is not None:
            lines.append(f"{name} <= {bound.upper}")
    return "; ".join(dict.fromkeys(lines))


@dataclass(frozen=True, eq=False, kw_only=True)
class Model(CardQuestion):
    writing = "lines"
    words = ()

    reader: Reader
    truth: Problem
    compare: Callable[[Problem, Budget], Explanation | None]
    """Gives `None` for a model that is right."""
    if_right: Feedback
    if_wrong: Feedback
    """For a model that is too much work to explain."""

    @property
    def how_to_answer(self) -> str:
        return (
            "Type it on one line, with ; between its statements. A variable is non-negative unless you say otherwise."
        )

    @property
    def solution(self) -> str:
        return model_line(self.truth, self.reader.helpers)

    def read(self, line: str, saved: bool = False) -> str:
        return spelling(line)

    def preview(self, line: str) -> str:
        try:
            model = self.reader.readings(line, Budget(limits.ANSWER_STEPS))[0]
        except OverBudget as error:
            raise _too_much_work() from error
        helpers = model.variables[len(self.reader.named) :]
        own = f", with your own {listed(helpers)}" if helpers else ""
        signs = "; ".join(problem_lines(replace(model, constraints=()))[1:])
        return f"{model.sense}, {counted(len(model.constraints), 'row')}{own}; {signs}"

    def judge(self, answer: str) -> Feedback:
        budget = Budget(limits.ANSWER_STEPS)
        try:
            return replace(self._judged(answer, budget), steps=budget.spent)
        except NoChoice as refusal:
            refusal.steps = budget.spent
            raise

    def _judged(self, answer: str, budget: Budget) -> Feedback:
        try:
            explanation = self._fault(answer, budget)
        except OverBudget as error:
            raise _too_much_work() from error
        if explanation is None:
            return self.if_right
        # From here on it is known to be wrong, and it stays so if the budget runs out.
        feedback = self.if_wrong
        with suppress(OverBudget):
            if decimal := rounded_decimal(answer, self._numbers, lambda exact: self._is_right(exact, budget)):
                raise rounding_refusal(decimal)
            feedback = explanation()
        return feedback

    def _fault(self, line: str, budget: Budget) -> Explanation | None:
        """`None` if any reading of it is right. Otherwise it speaks of the one whose signs are nearest the truth."""
        explanations = []
        for model in sorted(self.reader.readings(line, budget), key=self._signs_amiss):
            if (explanation := self.compare(model, budget)) is None:
                return None
            explanations.append(explanation)
        return explanations[0]

    def _signs_amiss(self, model: Problem) -> int:
        pairs = zip(model.bounds, self.truth.bounds[: len(self.reader.named)], strict=False)
        return sum((theirs.lower is None) != (ours.lower is None or ours.lower < 0) for theirs, ours in pairs)

    def _is_right(self, line: str, budget: Budget) -> bool:
        try:
            return not self.reader.former and self._fault(line, budget) is None
        except NoChoice:
            return False

    @property
    def _numbers(self) -> list[Fraction]:
        rows = (number for row in all_constraints(self.truth) for number in (*row.coefficients, row.rhs))
        return [*self.truth.objective, self.truth.constant, *filter(None, rows)]


def _too_much_work() -> NoChoice:
    return NoChoice(
        f"Checking that would pass the limit of {limits.ANSWER_STEPS:,} steps, so it does not count. "
        "Write it with fewer rows, or fewer variables of your own."
    )
