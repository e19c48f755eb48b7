"""The dual simplex method: a row, a column, and again."""

from dataclasses import replace
from functools import partial
from typing import Any

from trainer.common.text import number
from trainer.maths.engine.dual_simplex import DualWalk
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.result import Result
from trainer.maths.engine.standard_form import Row
from trainer.maths.engine.starting_basis import StartError, check_dual_rule
from trainer.maths.engine.walk import Pivot, Walk
from trainer.maths.generation.requirements import Order
from trainer.teaching.pivoting.arithmetic.ratios import ratios_question
from trainer.teaching.pivoting.dual import sentences
from trainer.teaching.pivoting.dual.entering import DualEnter
from trainer.teaching.pivoting.dual.leaving import DualLeave, dual_row_wanted
from trainer.teaching.pivoting.task import PivotingTask, describe_cycle
from trainer.teaching.tableau.cells import real_nonbasic
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tutor.blanks import Values
from trainer.teaching.tutor.feedback import Feedback, right
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.question import Question
from trainer.teaching.tutor.task import KeyFault


class DualMethod(PivotingTask):
    method = "dual"

    def order(self, **asked: Any) -> Order:
        return Order(**asked, style="dual")

    def check(self, problem: Problem | None) -> None:
        if problem:
            self.check_start(problem)
        try:
            check_dual_rule(self.rule)
        except StartError as error:
            raise KeyFault("rule", str(error)) from error

    def heading(self, walk: Walk) -> str:
        return sentences.HEADING

    def convention(self, notated: NotatedTableau) -> str:
        return sentences.CONVENTION.format(notation=self.notation.title, improving=notated.improving)

    def instructions(self, given: Given) -> str:
        return sentences.INSTRUCTIONS.format(wanted=dual_row_wanted(given.start.rule, self.notation))

    def question_at(self, walk: Walk) -> Question:
        assert isinstance(walk, DualWalk)
        return DualLeave(
            self.board(walk),
            on_row=partial(self._after_row, walk),
            on_optimal=lambda: self.end_with(walk, Result("optimal", walk.tableau)),
            on_infeasible=partial(self._end_infeasible, walk),
        )

    def _end_infeasible(self, walk: DualWalk, row: Row) -> Feedback:
        return self.end_with(walk, Result("infeasible", walk.tableau, infeasible_row=row))

    def _after_row(self, walk: DualWalk, row: Row) -> Feedback:
        tableau = walk.tableau
        text = sentences.LEAVES.format(row=tableau.row_name(row), value=number(tableau.rhs(row)))
        enter = DualEnter(
            self.board(walk),
            row,
            on_column=lambda column: self._after_pivot(walk, Pivot(row, column)),
            on_infeasible=lambda: self._end_infeasible(walk, row),
        )
        columns = real_nonbasic(tableau)
        if "ratios" not in self.arithmetic or not columns:
            return right(text, enter)
        quotients = {column: enter.quotient(column) for column in columns}
        after_ratios = replace(enter, ratios_known=True)
        ratios = ratios_question(enter.scene(working=True), quotients, enter.notated.lifting_entry, after_ratios)
        return right(text, replace(ratios, normalise=_without_minus_signs))

    def _after_pivot(self, walk: DualWalk, pivot: Pivot) -> Feedback:
        after = walk.pivot(*pivot)
        text = _describe_pivot(walk, after, pivot)
        return self.after_arithmetic(walk, pivot, after, lambda: right(text, self.question_at(after)))


def _describe_pivot(before: Walk, after: Walk, pivot: Pivot) -> str:
    if after.cycle and not before.cycle:
        return describe_cycle(after)
    column = before.tableau.name(pivot.entering)
    value = number(after.tableau.rhs(pivot.row))
    objective = number(before.tableau.value)
    if before.is_degenerate(pivot):
        return sentences.DEGENERATE_PIVOT.format(column=column, value=value, objective=objective)
    return sentences.PIVOTED.format(column=column, value=value, before=objective, after=number(after.tableau.value))


def _without_minus_signs(ratios: Values) -> Values:
    """Many books keep the sign of the entry, and so have no ratio above 0."""
    if any(ratio is not None and ratio > 0 for ratio in ratios.values()):
        return ratios
    return {key: None if ratio is None else -ratio for key, ratio in ratios.items()}
