"""Is there another optimal point? The student gives one, or says that there is none."""

from dataclasses import replace
from functools import partial

from trainer.common.text import number
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.problem import Problem, Vector
from trainer.maths.engine.sensitivity import tableau_without_m
from trainer.maths.engine.walk import Walk
from trainer.teaching.pivoting.primal.entering import costs_outside_basis
from trainer.teaching.tableau.board import Board, static_board
from trainer.teaching.tableau.cells import real_nonbasic
from trainer.teaching.tableau.points import broken_row, named_point
from trainer.teaching.topics.tableau_reading import sentences
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import Feedback, wrong
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.open_ended import OpenNumbers, answer_table
from trainer.teaching.tutor.question import Question, right_and_done
from trainer.teaching.tutor.task import Needs, Task


class OtherOptimum(Task):
    kind = "other-optimum"
    needs = Needs.OPTIMUM
    uses_notation = True
    asks_for = "other-optimum"

    def instructions(self, given: Given) -> str:
        return sentences.OPTIMA_INSTRUCTIONS

    def first_question(self, given: Given) -> Question:
        problem = given.problem
        tableau = tableau_without_m(given.result)
        board = static_board(tableau, self.notation, sentences.OPTIMA_HEADING)
        # On a graph, the student may have chosen a best point that is no corner.
        known = given.result.chosen or tableau.coordinates
        another = other_optimum(tableau) if known == tableau.coordinates else tableau.point
        card = Card(
            ask="other-optimum",
            prompt=sentences.GIVE_ANOTHER_OPTIMUM.format(point=named_point(problem, known)),
            first_hint=sentences.LOOK_FOR_ZERO_COST.format(cost=self.notation.cost_noun),
            second_hint=costs_outside_basis(board.notated),
            scene=replace(board, answer_grid=lambda: answer_table("value", problem.variables)),
            skill="other-optima",
        )
        return OpenNumbers(
            card,
            labels=problem.variables,
            right_answer=tuple(another.values()) if another else "none",
            judge_numbers=partial(_judge_point, problem, board, known),
            judge_words={"none": lambda: _judge_none(board, is_unique=not another)},
        )


def _judge_point(problem: Problem, board: Board[Walk], known: Vector, point: Vector) -> Feedback:
    if broken := broken_row(problem, point):
        return wrong("not-another-optimum", sentences.NOT_FEASIBLE.format(line=broken.line, left=broken.left_side))
    value = problem.value_at(point)
    optimum = board.tableau.objective
    if value != optimum:
        return wrong("not-another-optimum", sentences.NOT_OPTIMAL.format(value=number(value), optimum=number(optimum)))
    if point == known:
        return wrong("not-another-optimum", sentences.SAME_POINT)
    return right_and_done(sentences.IS_ANOTHER_OPTIMUM.format(value=number(value)), board)


def _judge_none(board: Board[Walk], is_unique: bool) -> Feedback:
    cost = board.notation.cost_noun
    if not is_unique:
        return wrong("optimum-missed", sentences.THERE_IS_ANOTHER.format(cost=cost))
    if any(not board.tableau.rate(column) for column in real_nonbasic(board.tableau)):
        return right_and_done(sentences.ONLY_OPTIMUM_WITH_ZERO_COST.format(cost=cost), board)
    return right_and_done(sentences.ONLY_OPTIMUM, board)
