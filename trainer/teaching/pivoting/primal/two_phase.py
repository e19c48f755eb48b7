"""The two-phase method: the primal method, and what happens between its phases."""

from typing import ClassVar

from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.starting_basis import Method
from trainer.maths.engine.walk import Pivot, PrimalWalk
from trainer.teaching.pivoting.primal import sentences
from trainer.teaching.pivoting.primal.drive_out import DriveOut
from trainer.teaching.pivoting.primal.method import PrimalMethod
from trainer.teaching.tableau.notated import artificial_sum_name
from trainer.teaching.tutor.feedback import Feedback, right


class TwoPhaseMethod(PrimalMethod):
    method: ClassVar[Method] = "two-phase"

    def after_ending(self, walk: PrimalWalk, word: str) -> Feedback:
        if word != "feasible":
            return super().after_ending(walk, word)
        return self._clear_artificials(walk, sentences.FEASIBLE.format(w=artificial_sum_name(walk.tableau)))

    def _clear_artificials(self, walk: PrimalWalk, text: str) -> Feedback:
        """Say the text, and go on to the next artificial that is still basic, or else to Phase II."""
        row = walk.artificial_row()
        if row is not None:
            return right(text, self.drive_out(walk, row))
        return right(f"{text} {sentences.PHASE_TWO_STARTS}", self.at_new_basis(walk.into_phase_two()))

    def drive_out(self, walk: PrimalWalk, row: Row) -> DriveOut:
        artificial = walk.tableau.row_name(row)

        def replace_by(column: Column) -> Feedback:
            after = walk.pivot(row, column)
            text = sentences.REPLACED.format(column=walk.tableau.name(column), artificial=artificial)
            return self.after_arithmetic(walk, Pivot(row, column), after, lambda: self._clear_artificials(after, text))

        def drop_row() -> Feedback:
            return self._clear_artificials(walk.without_row(row), sentences.ROW_DROPPED.format(artificial=artificial))

        return DriveOut(self.board(walk), row, on_column=replace_by, on_redundant=drop_row)
