"""The primal method: a column, a row, and again. Each step here gives the question or the feedback that comes next."""

from dataclasses import replace
from functools import partial

from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import Pivot, PrimalWalk, Walk
from trainer.teaching.pivoting.arithmetic.ratios import Quotient, ratios_question
from trainer.teaching.pivoting.primal import sentences
from trainer.teaching.pivoting.primal.auxiliary_variable import AuxiliaryEnters
from trainer.teaching.pivoting.primal.entering import Enter
from trainer.teaching.pivoting.primal.leaving import Leave, LeaveOrStop
from trainer.teaching.pivoting.primal.narration import describe_entering, describe_level_pivot, describe_pivot
from trainer.teaching.pivoting.primal.rule_wording import column_wanted, row_wanted
from trainer.teaching.pivoting.task import PivotingTask
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tutor.feedback import Feedback, right
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.question import Question


class PrimalMethod(PivotingTask):
    """What the two-phase, the Big-M and the revised method share."""

    @property
    def title(self) -> str:
        """The method's name on a worksheet."""
        return self.method

    def heading(self, walk: Walk) -> str:
        if not walk.tableau.form.artificials:  # A problem that needs no Phase I has no phases.
            return sentences.PIVOTING
        return sentences.PHASES[walk.tableau.phase]

    def instructions(self, given: Given) -> str:
        walk = given.start
        column = column_wanted(walk.rule, NotatedTableau(self.notation, walk.tableau))
        in_phase_two = column_wanted(walk.rule, NotatedTableau(self.notation, replace(walk.tableau, phase=2)))
        if in_phase_two != column:
            column = sentences.COLUMN_BY_PHASE.format(phase_one=column, phase_two=in_phase_two)
        return sentences.INSTRUCTIONS.format(method=self.title, column=column, row=row_wanted(walk))

    def question_at(self, walk: Walk) -> Question:
        assert isinstance(walk, PrimalWalk)
        if walk.tableau.awaits_auxiliary:
            return AuxiliaryEnters(self.board(walk), partial(self.after_pivot, walk))
        return self.at_new_basis(walk)

    def at_new_basis(self, walk: PrimalWalk) -> Question:
        return self.enter(walk)

    def enter_class(self, walk: PrimalWalk) -> type[Enter]:
        return Enter

    def enter(self, walk: PrimalWalk) -> Question:
        return self.enter_class(walk)(
            self.board(walk),
            on_column=partial(self._after_column, walk),
            on_word=partial(self.after_ending, walk),
            on_level_column=partial(self._after_level_column, walk),
        )

    def _after_column(self, walk: PrimalWalk, column: Column) -> Feedback:
        text = describe_entering(walk, NotatedTableau(self.notation, walk.tableau), column)
        return right(text, self.ratio_test(walk, column))

    def _after_level_column(self, walk: PrimalWalk, column: Column) -> Feedback:
        """At the optimum, the student may go along an edge on which the objective stays level."""

        def after_row(row: Row) -> Feedback:
            after = replace(walk, tableau=walk.tableau.pivot(row, column))
            text = describe_level_pivot(walk.tableau, after.tableau, row)
            return replace(right(text, self.enter(after)), detour=True)

        board = self.board(replace(walk, rule=Rule()))
        leave = LeaveOrStop(board, column, on_row=after_row, on_word=lambda: self.after_ending(walk, "optimal"))
        text = sentences.ENTERS_AT_NO_COST.format(cost=self.notation.cost_noun, column=walk.tableau.name(column))
        return replace(right(text, leave), once_wrong=True, detour=True)

    def ratio_test(self, walk: PrimalWalk, column: Column) -> Question:
        """The first question once the column is chosen."""
        tableau = walk.tableau
        leave = self.leave(walk, column)
        if "ratios" not in self.arithmetic or not tableau.rows:
            return leave
        quotients = {i: Quotient(tableau.row_name(i), tableau.rhs(i), tableau.entry(i, column)) for i in tableau.rows}
        return ratios_question(
            leave.scene(working=True), quotients, leave.notated.blocking_entry, replace(leave, ratios_known=True)
        )

    def leave(self, walk: PrimalWalk, column: Column) -> Leave:
        return Leave(
            self.board(walk),
            column,
            on_row=lambda row: self.after_pivot(walk, Pivot(row, column)),
            on_word=lambda: self.end_with(walk, Result("unbounded", walk.tableau, column)),
        )

    def after_pivot(self, walk: PrimalWalk, pivot: Pivot, text: str = "") -> Feedback:
        """`text` is what to say of the pivot, if not the usual."""
        after = walk.pivot(*pivot)
        text = text or describe_pivot(walk, after, self.notation, pivot)
        return self.after_arithmetic(walk, pivot, after, lambda: right(text, self.at_new_basis(after)))

    def after_ending(self, walk: PrimalWalk, word: str) -> Feedback:
        """The feedback on an ending that was rightly said at the question of what enters."""
        tableau = walk.tableau
        if word == "unbounded":
            column = next(column for column in tableau.improving if not tableau.ratios(column))
            return self.end_with(walk, Result("unbounded", tableau, column))
        return self.end_with(walk, Result("optimal" if word == "optimal" else "infeasible", tableau))
