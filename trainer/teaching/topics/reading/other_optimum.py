"""Is there another optimal point?"""

from dataclasses import replace

from trainer.common.text import listed, number
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.polytope import all_constraints, holds
from trainer.maths.engine.problem import Vector, dot
from trainer.maths.engine.sensitivity import settled
from trainer.maths.problem_text.formatting import row_line
from trainer.teaching.tableau.board import still
from trainer.teaching.tableau.ending import assignments
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.open_ended import done, numbers, sheet
from trainer.teaching.tutor.question import Feedback, Question, wrong
from trainer.teaching.tutor.task import Given, PartTask


class OtherOptimum(PartTask):
    kind, secret, spoken, needs_optimum = "other-optimum", "other-optimum", True, True

    def instructions(self, given: Given) -> str:
        return "Give a second optimal point, or show that there is none."

    def first(self, given: Given) -> Question:
        problem, tableau = given.problem, settled(given.result)
        board, own = still(tableau, self.notation, "Other optima"), given.result.chosen or tableau.place
        other = other_optimum(tableau) if own == tableau.place else tableau.point
        outside, cost = [j for j in tableau.form.real if j not in tableau.basis], self.notation.cost_noun

        def weigh(point: Vector) -> Feedback:
            for row in (row for row in all_constraints(problem) if not holds(row, point)):
                left = number(dot(row.coefficients, point))
                return wrong(
                    "not-another-optimum",
                    f"That is not feasible. It breaks {row_line(problem, row)}: the left side is {left}.",
                )
            if (value := problem.value_at(point)) != tableau.objective:
                return wrong(
                    "not-another-optimum",
                    f"That is not optimal. Its objective is {number(value)}, not {number(tableau.objective)}.",
                )
            if point == own:
                return wrong("not-another-optimum", "That is the same point. The question is whether there is another.")
            return done(
                f"It is feasible, and its objective is {number(value)} too. So is that of every point between the two.",
                board,
            )

        def none() -> Feedback:
            if other:
                return wrong(
                    "optimum-missed", f"There is another. A non-basic variable with the {cost} 0 can rise at no loss."
                )
            stuck = any(not tableau.rate(j) for j in outside)
            why = (
                f"One {cost} is 0, but no move at that cost reaches another point."
                if stuck
                else "Any move from here costs something."
            )
            return done(f"This is the only optimum. {why}", board)

        card = Card(
            "other-optimum",
            f"{assignments(dict(zip(problem.variables, own, strict=True)))} is optimal. "
            "Give another optimal point, or say none.",
            f"Look for a non-basic variable whose {cost} is 0. Bring it in, and see whether the point moves.",
            f"Outside the basis, {listed(f'{tableau.name(j)} has {number(board.voice.cost(j))}' for j in outside)}.",
            replace(board, form=lambda: sheet("value", problem.variables)),
            "other-optima",
        )
        return numbers(card, problem.variables, tuple(other.values()) if other else "none", weigh, {"none": none})
