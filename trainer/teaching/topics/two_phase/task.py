"""What happens between the phases."""

from typing import ClassVar

from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.starting_basis import Method
from trainer.maths.engine.walk import Pivot, PrimalWalk
from trainer.teaching.tableau.voice import artificial_sum_name
from trainer.teaching.topics.primal.task import Primal
from trainer.teaching.topics.two_phase.drive_out import DriveOut
from trainer.teaching.tutor.question import Feedback, right


class TwoPhase(Primal):
    method: ClassVar[Method] = "two-phase"

    def concluded(self, walk: PrimalWalk, word: str) -> Feedback:
        if word != "feasible":
            return super().concluded(walk, word)
        text = f"{artificial_sum_name(walk.tableau)} is 0, so this point meets every constraint."
        return self.clear_artificials(walk, text)

    def clear_artificials(self, walk: PrimalWalk, text: str) -> Feedback:
        if (row := walk.artificial_row()) is not None:
            return right(text, self.drive_out(walk, row))
        text += " Phase II starts here, with the real objective and no artificials."
        return right(text, self.arrive(walk.into_phase_two()))

    def drive_out(self, walk: PrimalWalk, row: Row) -> DriveOut:
        artificial = walk.tableau.row_name(row)

        def replaced(column: Column) -> Feedback:
            after = walk.pivot(row, column)
            text = f"{walk.tableau.name(column)} replaces {artificial}. Both are 0, so the point does not move."
            return self.after_arithmetic(walk, Pivot(row, column), after, lambda: self.clear_artificials(after, text))

        def dropped() -> Feedback:
            text = f"In the real variables, row {artificial} reads 0 = 0: "
            text += "the other constraints imply it, so it is dropped."
            return self.clear_artificials(walk.without(row), text)

        return DriveOut(self.board(walk), row, on_column=replaced, on_redundant=dropped)
