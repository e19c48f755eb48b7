"""The student writes a story as a linear program."""

from trainer.common import limits
from trainer.common.text import counted, listed
from trainer.maths.engine.model_projection import project
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.region_search import FeasibleRegion
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.maths.problem_text.formatting import problem_lines
from trainer.teaching.topics.modelling import sentences
from trainer.teaching.topics.modelling.comparison import ModelComparison, subject_of
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import wrong
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.question import Question, right_and_done
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import KeyFault, Task
from trainer.teaching.typed_model.projected import ProjectedModel
from trainer.teaching.typed_model.question import Explanation, ModelQuestion
from trainer.teaching.typed_model.reading import ModelReader
from trainer.view.grid import Cell, Grid


class Formulate(Task):
    kind = "formulate"
    asks_for = "problem"

    def check(self, problem: Problem | None) -> None:
        if problem is None:
            raise KeyFault("parts", sentences.NEEDS_A_STORY)
        try:
            project(problem, len(problem.named), Budget(limits.AUTHOR_STEPS))
        except OverBudget as error:
            raise KeyFault("variables", sentences.TOO_MANY_HELPERS) from error

    def statement(self, given: Given) -> dict[str, list[str]]:
        meanings = [f"{name}: {meaning}" for name, meaning in given.problem.meanings]
        return {sentences.VARIABLES_TITLE: meanings or [", ".join(given.problem.variables)]}

    def first_question(self, given: Given) -> Question:
        problem = given.problem
        author_budget = Budget(limits.FILE_STEPS)
        story = ProjectedModel.of(problem, len(problem.named), author_budget)
        impossible = FeasibleRegion(story.projection.walls, story.projection.size, author_budget).empty

        def find_fault(typed: Problem, budget: Budget) -> Explanation | None:
            comparison = ModelComparison(ProjectedModel.of(typed, len(problem.named), budget), story, budget)
            if explanation := comparison.fault_at_a_point():
                return explanation
            return comparison.fault_row_by_row() if impossible and not given.old_questions else None

        card = Card(
            ask="model",
            prompt=sentences.WRITE_THE_MODEL,
            first_hint=sentences.HOW_TO_MODEL,
            second_hint=f"{_hint_on_rows(problem)} {_hint_on_variables(problem)}",
            scene=Scene(heading=sentences.HEADING, convention=sentences.CONVENTION),
            skill="modelling",
        )
        table = Grid(tuple((Cell(), Cell(line)) for line in problem_lines(problem)), head=0, prose=True)
        last_scene = Scene(heading=sentences.HEADING, convention=sentences.CONVENTION_WHEN_DONE, table=table)
        return ModelQuestion(
            card,
            reader=ModelReader(
                named=problem.named,
                helpers=problem.helpers,
                negative_floor_frees=True,
                old_questions=given.old_questions,
            ),
            right_model=problem,
            find_fault=find_fault,
            if_right=right_and_done(sentences.RIGHT_AND_IMPOSSIBLE if impossible else sentences.RIGHT, last_scene),
            if_unexplained=wrong("wrong-model", sentences.TOO_LARGE_TO_EXPLAIN),
        )


def _hint_on_rows(problem: Problem) -> str:
    rows = counted(len(problem.constraints), "row")
    named = [row for row in problem.constraints if row.name]
    if not named:
        return sentences.HAS_ROWS.format(rows=rows)
    subjects = listed(dict.fromkeys(subject_of(row) for row in named))
    if unnamed := len(problem.constraints) - len(named):
        return sentences.HAS_SOME_NAMED_ROWS.format(rows=rows, named=len(named), subjects=subjects, unnamed=unnamed)
    return sentences.HAS_NAMED_ROWS.format(rows=rows, subjects=subjects)


def _hint_on_variables(problem: Problem) -> str:
    if problem.helpers:
        helpers = counted(len(problem.helpers), "variable")
        return sentences.HAS_HELPERS.format(helpers=helpers, variables=listed(problem.named))
    return sentences.TRY_ONE_UNIT.format(variable=problem.named[0])
