"""The question after a change that leaves the basis as it is: what is the optimum now?"""

from dataclasses import replace

from trainer.common.text import listed, number
from trainer.maths.engine.problem import Vector
from trainer.maths.engine.walk import Walk
from trainer.maths.problem_text.formatting import objective_line
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.ending import Solved
from trainer.teaching.tableau.points import broken_row, named_point
from trainer.teaching.topics.sensitivity import sentences
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import Feedback, right, wrong
from trainer.teaching.tutor.open_ended import OpenNumbers, answer_table
from trainer.teaching.tutor.question import Question

_CODE = "wrong-new-optimum"


def new_optimum_question(before: Board[Walk], ending: Solved) -> Question:
    """The student works it out from the tableau `before` the change. Any optimal point is right."""
    tableau = ending.result.tableau
    problem = tableau.form.problem
    labels = [*problem.variables, sentences.THE_OBJECTIVE]

    def judge(typed: Vector) -> Feedback:
        point = typed[:-1]
        typed_value = typed[-1]
        if broken := broken_row(problem, point):
            return wrong(_CODE, sentences.POINT_BREAKS.format(line=broken.line, left=broken.left_side))
        value = problem.value_at(point)
        if value != tableau.objective:
            return wrong(_CODE, sentences.POINT_NOT_OPTIMAL.format(value=number(value)))
        if typed_value != value:
            return wrong(_CODE, sentences.WRONG_VALUE.format(value=number(typed_value)))
        text = sentences.NEW_OPTIMUM.format(value=number(value), point=named_point(problem, point))
        return right(text, replace(ending, text=text))

    basis = listed(map(tableau.row_name, tableau.rows))
    card = Card(
        ask="solution",
        prompt=sentences.GIVE_NEW_OPTIMUM,
        first_hint=sentences.WHAT_MOVES_THE_POINT,
        second_hint=sentences.SOLVE_FOR_BASIS.format(basis=basis, objective=objective_line(problem)),
        scene=replace(before, answer_grid=lambda: answer_table("value", labels)),
        skill="changes",
    )
    return OpenNumbers(card, labels=labels, right_answer=(*tableau.coordinates, tableau.objective), judge_numbers=judge)
