"""Write the dual."""

from dataclasses import replace
from functools import partial

from trainer.common import limits
from trainer.common.text import linear, number
from trainer.maths.engine.duality import FREE, dual_of
from trainer.maths.engine.model_projection import project
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.maths.problem_text.formatting import bound_line, objective_line, problem_lines, row_line
from trainer.teaching.topics.duality.dual_slips import explained
from trainer.teaching.topics.duality.former import passed_as_a_region
from trainer.teaching.topics.duality.matching import Dual
from trainer.teaching.topics.modelling.models import Explanation, Model
from trainer.teaching.topics.modelling.reading import Reader
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.open_ended import done
from trainer.teaching.tutor.question import Question, wrong
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Given, KeyFault, PartTask
from trainer.view.grid import Cell, Grid, label


class WriteDual(PartTask):
    kind = "write-dual"
    about_original = True

    def check(self, problem: Problem | None) -> None:
        if problem and not problem.constraints:
            raise KeyFault("parts", "'write-dual' needs a problem with a row. Add one.")
        try:
            if problem:
                project(dual_of(problem), len(problem.constraints), Budget(limits.AUTHOR_STEPS))
        except OverBudget as error:
            raise KeyFault(
                "parts", "the dual is too large for 'write-dual' to check. Use a smaller problem."
            ) from error

    def statement(self, given: Given) -> dict[str, list[str]]:
        lines, count = problem_lines(given.problem), len(given.problem.constraints)
        rows = (f"y{i}:  {line}" for i, line in enumerate(lines[1 : count + 1], 1))
        return {"Problem": [lines[0], *rows, *lines[count + 1 :]]}

    def first(self, given: Given) -> Question:
        primal = given.problem
        dual = Dual.of(primal, Budget(limits.FILE_STEPS))
        truth, named = dual.problem, dual.named

        def compare(theirs: Problem, budget: Budget) -> Explanation | None:
            mine = project(theirs, len(named), budget)
            right = passed_as_a_region if given.former else Dual.is_stated_by
            return None if right(dual, theirs, mine, budget) else partial(explained, dual, theirs, mine, budget)

        names = ", ".join(named) if len(named) < 5 else f"y1 to y{len(named)}"
        more = " Each bound needs a variable too." if len(truth.variables) > len(named) else ""
        column = linear(zip(truth.constraints[0].coefficients, truth.variables, strict=True))
        usual_row = "For a maximum, a ≤ row" if primal.sense == "maximize" else "For a minimum, a ≥ row"
        scene = Scene(heading="The dual", convention="a y is ≥ 0 unless you write y1 <= 0 or y1 free")
        card = Card(
            "model",
            f"Write the dual, in {names}: one for each row.{more}",
            "Each row gives a variable, and each variable a row. "
            "The right-hand sides become the costs, the costs become the right-hand sides, and the sense turns round.",
            f"The column of {primal.variables[0]} gives {column}, against its cost {number(primal.objective[0])}. "
            f"{usual_row} has y ≥ 0, and an equation a free y.",
            scene,
            "dual-problem",
        )
        return Model(
            card,
            reader=Reader(named=named, helpers=truth.variables[len(named) :], loose_floors=False, former=given.former),
            truth=truth,
            compare=compare,
            if_right=done("That is the dual.", replace(scene, table=_table(truth), convention="one way to write it")),
            if_wrong=wrong("dual-row", "That is not the dual. It has just one row for each variable of the problem."),
        )


def _table(dual: Problem) -> Grid:
    """Each row beside the variable that it comes from, so that a row `y1 ≥ 0` is not taken for a sign."""
    signs = ", ".join(
        f"{name} of any sign" if bound == FREE else bound_line(name, bound)
        for name, bound in zip(dual.variables, dual.bounds, strict=True)
    )
    rows = [(label(f"for {row.name}"), Cell(row_line(dual, row))) for row in dual.constraints]
    return Grid(((Cell(), Cell(objective_line(dual))), *rows, (label("signs"), Cell(signs))), head=0, prose=True)
