"""The dual simplex method."""

from dataclasses import replace

from trainer.engine.dual import DualWalk
from trainer.engine.result import Result
from trainer.engine.standard import Row
from trainer.engine.walk import Pivot
from trainer.text import number
from trainer.tutor import narration
from trainer.tutor.question import Feedback, Stage, right
from trainer.tutor.questions import readings
from trainer.tutor.questions.dual import DualEnter, DualLeave
from trainer.tutor.scripts.script import Script


class Dual(Script):
    @classmethod
    def heading(cls, stage: Stage) -> str:
        return "Dual simplex"

    @classmethod
    def convention(cls, stage: Stage) -> str:
        return f"{stage.notation.title}: no cost may turn {stage.voice.improving}"

    def task(self) -> str:
        return f"Solve it from here by the dual method, and show each step. To leave, take {self.first().demand}."

    def first(self) -> DualLeave:
        assert isinstance(self.exercise.start, DualWalk)
        return self.leave(self.exercise.start)

    def leave(self, walk: DualWalk) -> DualLeave:
        return DualLeave(
            walk,
            self.notation,
            on_row=lambda row: self.left(walk, row),
            on_optimal=lambda: self.ended(walk, Result("optimal", walk.tableau)),
            on_infeasible=lambda row: self.infeasible(walk, row),
        )

    def infeasible(self, walk: DualWalk, row: Row) -> Feedback:
        return self.ended(walk, Result("infeasible", walk.tableau, infeasible_row=row))

    def left(self, walk: DualWalk, row: Row) -> Feedback:
        tableau = walk.tableau
        text = f"{tableau.row_name(row)} leaves: it has to rise from {number(tableau.rhs(row))} to 0."
        enter = DualEnter(
            walk,
            self.notation,
            row,
            on_column=lambda column: self.pivoted(walk, Pivot(row, column)),
            on_infeasible=lambda: self.infeasible(walk, row),
        )
        columns = [column for column in tableau.form.real if column not in tableau.basis]
        if "ratios" not in self.exercise.typed or not columns:
            return right(text, enter)
        quotients = {j: (tableau.name(j), tableau.reduced_cost(j, 2), -tableau.entry(row, j)) for j in columns}
        then = right(narration.RATIOS, replace(enter, ratios_known=True))
        scene, counts = enter.scene(working=True), enter.voice.lifting_entry
        return right(text, readings.ratios(walk, self.notation, scene, quotients, counts, lambda: then))

    def pivoted(self, walk: DualWalk, pivot: Pivot) -> Feedback:
        after = walk.pivot(*pivot)
        text = narration.dual_pivoted(walk, after, pivot)
        return self.after_arithmetic(walk, pivot, after, lambda: right(text, self.leave(after)))
