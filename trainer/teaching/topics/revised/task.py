"""The revised method: the same choices as in the two-phase method, with the numbers that they rest on between them."""

from dataclasses import replace

from trainer.maths.engine.problem import Problem
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.teaching.pivoting.primal.drive_out import DriveOut
from trainer.teaching.pivoting.primal.entering import Enter
from trainer.teaching.pivoting.primal.two_phase import TwoPhaseMethod
from trainer.teaching.pivoting.task import SomeWalk
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.cells import real_nonbasic
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.topics.revised import sentences
from trainer.teaching.topics.revised.questions import (
    direction_question,
    prices_question,
    reduced_costs_question,
    step_question,
)
from trainer.teaching.topics.revised.tables import RevisedBoard, revised_table
from trainer.teaching.tutor.notation import Notation
from trainer.teaching.tutor.question import Question
from trainer.teaching.tutor.task import KeyFault


class _RevisedEnter(Enter):
    """The columns are not worked out yet, so nothing is said of their entries."""

    def shows_no_limit(self, column: Column) -> bool:
        return False

    @property
    def how_it_ends(self) -> str:
        return super().how_it_ends if self.tableau.phase == 1 else sentences.HOW_PHASE_TWO_ENDS

    def why_not_ending(self, word: str) -> str | None:
        reason = super().why_not_ending(word)
        if reason and word == "unbounded" and self.tableau.improving:
            return sentences.UNBOUNDED_NOT_SHOWN
        return reason


class RevisedMethod(TwoPhaseMethod):
    method = "revised"
    exam_defaults = {"arithmetic": frozenset(["solution"])}
    board_class = RevisedBoard

    def check(self, problem: Problem | None) -> None:
        if self.arithmetic - {"solution"}:
            raise KeyFault("arithmetic", sentences.NO_TABLEAU_TO_TYPE)
        super().check(problem)

    def adapt_notation(self, notation: Notation) -> Notation:
        """With no tableau, only the signs of the costs are left to differ."""
        return Notation(
            notation.name,
            notation.title,
            notation.cost_sign_in_minimum,
            notation.cost_sign_in_maximum,
            own_sense=notation.own_sense,
            rhs_noun=sentences.RHS_NOUN,
            touches=notation.touches,
        )

    def heading(self, walk: Walk) -> str:
        if walk.tableau.form.artificials:
            return sentences.HEADING_WITH_PHASE.format(phase=super().heading(walk))
        return sentences.HEADING

    def board(self, walk: SomeWalk) -> Board[SomeWalk]:
        return replace(super().board(walk), table=revised_table(NotatedTableau(self.notation, walk.tableau)))

    def enter_class(self, walk: PrimalWalk) -> type[Enter]:
        return _RevisedEnter

    def at_new_basis(self, walk: PrimalWalk) -> Question:
        if walk.tableau.phase == 1 and not walk.outside:  # All that is left is to say so.
            return self.enter(walk)
        if not walk.tableau.form.rows:
            return self._after_prices(walk)
        return prices_question(self.board(walk), lambda: self._after_prices(walk))

    def _after_prices(self, walk: PrimalWalk) -> Question:
        if not real_nonbasic(walk.tableau):
            return self.enter(walk)
        return reduced_costs_question(self.board(walk), lambda: self.enter(walk))

    def ratio_test(self, walk: PrimalWalk, column: Column) -> Question:
        if not walk.tableau.rows:
            return self._after_direction(walk, column)
        return direction_question(self.board(walk), column, lambda: self._after_direction(walk, column))

    def _after_direction(self, walk: PrimalWalk, column: Column) -> Question:
        leave = self.leave(walk, column)
        table = revised_table(leave.notated, entering=column, with_step=True)
        return step_question(replace(leave, board=replace(leave.board, table=table)))

    def drive_out(self, walk: PrimalWalk, row: Row) -> DriveOut:
        question = super().drive_out(walk, row)
        table = revised_table(question.notated, pivot_row=row)
        return replace(question, board=replace(question.board, table=table))
