"""The student writes the dual of the problem."""

from dataclasses import replace
from functools import partial

from trainer.common import limits
from trainer.common.text import linear, number
from trainer.maths.engine.duality import FREE, dual_of
from trainer.maths.engine.model_projection import project
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.maths.problem_text.formatting import bound_line, bound_lines, objective_line, row_line
from trainer.teaching.topics.duality import sentences
from trainer.teaching.topics.duality.dual_feedback import explain_wrong_dual
from trainer.teaching.topics.duality.dual_verdict import TrueDual, is_the_dual
from trainer.teaching.topics.duality.old_dual_verdict import passed_under_first_rules
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import wrong
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.question import Question, right_and_done
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import KeyFault, Task
from trainer.teaching.typed_model.projected import ProjectedModel
from trainer.teaching.typed_model.question import Explanation, ModelQuestion
from trainer.teaching.typed_model.reading import ModelReader
from trainer.view.grid import Cell, Grid, label

_MOST_NAMES_LISTED = 4


class WriteDual(Task):
    kind = "write-dual"
    about_original = True

    def check(self, problem: Problem | None) -> None:
        if problem is None:
            return
        if not problem.constraints:
            raise KeyFault("parts", sentences.NEEDS_A_ROW.format(kind=self.kind))
        try:
            project(dual_of(problem), len(problem.constraints), Budget(limits.AUTHOR_STEPS))
        except OverBudget as error:
            raise KeyFault("parts", sentences.DUAL_TOO_LARGE) from error

    def statement(self, given: Given) -> dict[str, list[str]]:
        problem = given.problem
        rows = (f"y{i}:  {row_line(problem, row)}" for i, row in enumerate(problem.constraints, 1))
        return {sentences.PROBLEM_TITLE: [objective_line(problem), *rows, *bound_lines(problem)]}

    def first_question(self, given: Given) -> Question:
        dual = TrueDual.of(given.problem, Budget(limits.FILE_STEPS))
        helpers = dual.problem.variables[len(dual.named) :]
        is_right = passed_under_first_rules if given.old_questions else is_the_dual

        def find_fault(problem: Problem, budget: Budget) -> Explanation | None:
            typed = ProjectedModel.of(problem, len(dual.named), budget)
            return None if is_right(typed, dual, budget) else partial(explain_wrong_dual, typed, dual, budget)

        names = ", ".join(dual.named)
        if len(dual.named) > _MOST_NAMES_LISTED:
            names = sentences.MANY_NAMES.format(count=len(dual.named))
        prompt = sentences.WRITE_THE_DUAL_WITH_BOUNDS if helpers else sentences.WRITE_THE_DUAL
        card = Card(
            ask="model",
            prompt=prompt.format(names=names),
            first_hint=sentences.HOW_TO_DUALIZE,
            second_hint=_second_hint(dual),
            scene=Scene(heading=sentences.DUAL_HEADING, convention=sentences.DUAL_CONVENTION),
            skill="dual-problem",
        )
        last_scene = replace(card.scene, table=_table(dual.problem), convention=sentences.DUAL_CONVENTION_WHEN_DONE)
        return ModelQuestion(
            card,
            reader=ModelReader(
                named=dual.named, helpers=helpers, negative_floor_frees=False, old_questions=given.old_questions
            ),
            right_model=dual.problem,
            find_fault=find_fault,
            if_right=right_and_done(sentences.DUAL_IS_RIGHT, last_scene),
            if_unexplained=wrong("dual-row", sentences.TOO_LARGE_TO_EXPLAIN),
        )


def _second_hint(dual: TrueDual) -> str:
    primal = dual.primal
    left = linear(zip(dual.problem.constraints[0].coefficients, dual.problem.variables, strict=True))
    row = sentences.FIRST_ROW_OF_DUAL.format(variable=primal.variables[0], left=left, cost=number(primal.objective[0]))
    return f"{row} {sentences.SIGNS_OF_DUAL[primal.sense]}"


def _table(dual: Problem) -> Grid:
    """Each row beside the variable that it comes from, so that a row `y1 ≥ 0` is not taken for a sign."""
    signs = ", ".join(
        sentences.OF_ANY_SIGN.format(name=name) if bound == FREE else bound_line(name, bound)
        for name, bound in zip(dual.variables, dual.bounds, strict=True)
    )
    rows = [(label(sentences.ROW_FOR.format(variable=row.name)), Cell(row_line(dual, row))) for row in dual.constraints]
    return Grid(((Cell(), Cell(objective_line(dual))), *rows, (label("signs"), Cell(signs))), head=0, prose=True)
