"""The optimum after a change that leaves the basis as it is."""

from dataclasses import replace

from trainer.common.text import listed, number
from trainer.maths.engine.polytope import all_constraints, holds
from trainer.maths.engine.problem import Vector, dot
from trainer.maths.engine.walk import Walk
from trainer.maths.problem_text.formatting import objective_line, row_line
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.ending import Solved, assignments
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.open_ended import numbers, sheet
from trainer.teaching.tutor.question import Feedback, Question, right, wrong

_WRONG = "wrong-new-optimum"


def new_optimum(before: Board[Walk], ending: Solved) -> Question:
    """It is worked out from the tableau `before` the change. Any optimal point is right."""
    tableau = ending.result.tableau
    problem = tableau.form.problem
    labels = [*problem.variables, "the objective"]

    def weigh(typed: Vector) -> Feedback:
        point, value = typed[:-1], typed[-1]
        if broken := next((row for row in all_constraints(problem) if not holds(row, point)), None):
            left = number(dot(broken.coefficients, point))
            return wrong(_WRONG, f"That point breaks {row_line(problem, broken)}: the left side is {left}.")
        if (reached := problem.value_at(point)) != tableau.objective:
            return wrong(_WRONG, f"That point is feasible, with the objective {number(reached)}. Another does better.")
        if value != reached:
            return wrong(
                _WRONG,
                f"The point is right, but its objective is not {number(value)}. Put it into the changed problem.",
            )
        at = assignments(dict(zip(problem.variables, point, strict=True)))
        text = f"The optimum is now {number(value)}, at {at}."
        return right(text, replace(ending, text=text))

    card = Card(
        "solution",
        "The basis stays. What is the optimal point now, and its objective?",
        "New right-hand sides move the basic variables. Any other change that keeps the basis keeps the point too.",
        f"The basis holds {listed(map(tableau.row_name, tableau.rows))}. Solve the changed rows for those, "
        f"with the others at 0, and put the point into: {objective_line(problem)}.",
        replace(before, form=lambda: sheet("value", labels)),
        "changes",
    )
    return numbers(card, labels, (*tableau.place, tableau.objective), weigh)
