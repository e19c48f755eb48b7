"""The order of questions in the two-phase method: where each right answer leads."""

from dataclasses import dataclass

from trainer.engine.result import Result
from trainer.engine.standard import Column, Row
from trainer.engine.walk import Walk
from trainer.tutor import narration
from trainer.tutor.drive_out import DriveOut
from trainer.tutor.ending import Ending
from trainer.tutor.entering import Enter
from trainer.tutor.exercise import Exercise
from trainer.tutor.leaving import Leave
from trainer.tutor.notation import Notation, Voice
from trainer.tutor.question import Feedback, Question, right


@dataclass(frozen=True)
class TwoPhase:
    exercise: Exercise
    notation: Notation

    def first(self) -> Question:
        return self.enter(self.exercise.start)

    def enter(self, walk: Walk) -> Question:
        return Enter(
            walk,
            self.notation,
            on_column=lambda column: self.entered(walk, column),
            on_word=lambda word: self.concluded(walk, word),
        )

    def entered(self, walk: Walk, column: Column) -> Feedback:
        leave = Leave(
            walk,
            self.notation,
            column,
            on_row=lambda row: self.pivoted(walk, row, column),
            on_unbounded=lambda: self.ended(walk, Result("unbounded", walk.tableau, column)),
        )
        return right(narration.entered(walk, Voice(self.notation, walk.tableau), column), leave)

    def pivoted(self, walk: Walk, row: Row, column: Column) -> Feedback:
        after = walk.pivot(row, column)
        text = narration.pivoted(walk, after, Voice(self.notation, walk.tableau), row, column)
        return right(text, self.enter(after))

    def concluded(self, walk: Walk, word: str) -> Feedback:
        tableau = walk.tableau
        if word == "feasible":
            return self.clear_artificials(walk, narration.FEASIBLE)
        if word == "unbounded":
            column = next(column for column in tableau.improving if not tableau.ratios(column))
            return self.ended(walk, Result("unbounded", tableau, column))
        return self.ended(walk, Result("optimal" if word == "optimal" else "infeasible", tableau))

    def clear_artificials(self, walk: Walk, text: str) -> Feedback:
        row = walk.artificial_row()
        if row is None:
            return right(f"{text} {narration.PHASE_TWO}", self.enter(walk.into_phase_two()))
        drive_out = DriveOut(
            walk,
            self.notation,
            row,
            on_column=lambda j: self.clear_artificials(walk.pivot(row, j), narration.drove_out(walk, row, j)),
            on_redundant=lambda: self.clear_artificials(walk.without(row), narration.dropped(walk, row)),
        )
        return right(text, drive_out)

    def ended(self, walk: Walk, result: Result) -> Feedback:
        ending = Ending(walk, self.notation, result)
        return right(ending.text, ending)
