"""The two-phase and the Big-M method."""

from dataclasses import replace

from trainer.engine.result import Result
from trainer.engine.standard import Column, Row
from trainer.engine.walk import Pivot, PrimalWalk
from trainer.tutor import narration, rulebook
from trainer.tutor.notation import Voice
from trainer.tutor.question import Feedback, Question, Stage, right, scene_of
from trainer.tutor.questions import readings
from trainer.tutor.questions.big_m import BigMEnter
from trainer.tutor.questions.drive_out import DriveOut
from trainer.tutor.questions.entering import Enter
from trainer.tutor.questions.leaving import Leave
from trainer.tutor.scripts.script import Script


class Primal(Script):
    @classmethod
    def heading(cls, stage: Stage) -> str:
        return "Big-M" if stage.tableau.big_m else "Phase " + "I" * stage.tableau.phase

    def first(self) -> Question:
        assert isinstance(self.exercise.start, PrimalWalk)
        return self.arrive(self.exercise.start)

    def task(self) -> str:
        walk = self.exercise.start
        return (
            f"Solve it from here by the {self.exercise.method.replace('big-m', 'Big-M')} method, and show each step. "
            f"To enter, take {rulebook.entering_demand(walk.rule, Voice(self.notation, walk.tableau))}. "
            f"At a tie in the ratio test, take {rulebook.leaving_demand(walk)}."
        )

    def arrive(self, walk: PrimalWalk) -> Question:
        """The first question at a new basis."""
        return self.enter(walk, BigMEnter if walk.tableau.big_m else Enter)

    def enter(self, walk: PrimalWalk, kind: type[Enter]) -> Question:
        return kind(
            walk,
            self.notation,
            on_column=lambda column: right(
                narration.entered(walk, Voice(self.notation, walk.tableau), column), self.ratio_test(walk, column)
            ),
            on_word=lambda word: self.concluded(walk, word),
            table=self.table(walk),
        )

    def ratio_test(self, walk: PrimalWalk, column: Column) -> Question:
        """The first question once the column is chosen."""
        tableau, leave = walk.tableau, self.leave(walk, column)
        if "ratios" not in self.exercise.typed or not tableau.rows:
            return leave
        quotients = {i: (tableau.row_name(i), tableau.rhs(i), tableau.entry(i, column)) for i in tableau.rows}
        scene = replace(scene_of(walk), entering=column, ratios=tableau.ratios(column))
        then = right(narration.RATIOS, replace(leave, ratios_known=True))
        return readings.ratios(walk, self.notation, scene, quotients, leave.voice.blocking_entry, lambda: then)

    def leave(self, walk: PrimalWalk, column: Column) -> Leave:
        return Leave(
            walk,
            self.notation,
            column,
            on_row=lambda row: self.pivoted(walk, Pivot(row, column)),
            on_unbounded=lambda: self.ended(walk, Result("unbounded", walk.tableau, column)),
        )

    def pivoted(self, walk: PrimalWalk, pivot: Pivot) -> Feedback:
        after = walk.pivot(*pivot)
        text = narration.pivoted(walk, after, Voice(self.notation, walk.tableau), *pivot)
        return self.after_arithmetic(walk, pivot, after, lambda: right(text, self.arrive(after)))

    def concluded(self, walk: PrimalWalk, word: str) -> Feedback:
        tableau = walk.tableau
        if word == "feasible":
            return self.clear_artificials(walk, narration.feasible(Voice(self.notation, tableau)))
        if word == "unbounded":
            column = next(column for column in tableau.improving if not tableau.ratios(column))
            return self.ended(walk, Result("unbounded", tableau, column))
        return self.ended(walk, Result("optimal" if word == "optimal" else "infeasible", tableau))

    def clear_artificials(self, walk: PrimalWalk, text: str) -> Feedback:
        if (row := walk.artificial_row()) is None:
            return right(f"{text} {narration.PHASE_TWO}", self.arrive(walk.into_phase_two()))
        return right(text, self.drive_out(walk, row))

    def drive_out(self, walk: PrimalWalk, row: Row) -> DriveOut:
        def replaced(column: Column) -> Feedback:
            after, text = walk.pivot(row, column), narration.drove_out(walk, row, column)
            return self.after_arithmetic(walk, Pivot(row, column), after, lambda: self.clear_artificials(after, text))

        return DriveOut(
            walk,
            self.notation,
            row,
            on_column=replaced,
            on_redundant=lambda: self.clear_artificials(walk.without(row), narration.dropped(walk, row)),
        )
