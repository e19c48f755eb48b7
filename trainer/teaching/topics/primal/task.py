"""The primal method: a column, a row, and again."""

from dataclasses import replace
from functools import partial

from trainer.common.text import sentence
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import Pivot, PrimalWalk, Walk
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.arithmetic import readings
from trainer.teaching.topics.primal import narration, rulebook
from trainer.teaching.topics.primal.entering import Enter
from trainer.teaching.topics.primal.leaving import Leave, LeaveOrStop
from trainer.teaching.topics.primal.pivoting import RATIOS, Pivoting
from trainer.teaching.topics.two_phase.auxiliary import AuxiliaryEnters
from trainer.teaching.tutor.question import Feedback, Question, right
from trainer.teaching.tutor.task import Given


class Primal(Pivoting):
    @property
    def title(self) -> str:
        return self.method

    def at_walk(self, walk: Walk) -> Question:
        assert isinstance(walk, PrimalWalk)
        if not walk.tableau.opening:
            return self.arrive(walk)
        return AuxiliaryEnters(self.board(walk), partial(self.pivot, walk))

    def instructions(self, given: Given) -> str:
        walk = given.start
        voices = (Voice(self.notation, each) for each in (walk.tableau, replace(walk.tableau, phase=2)))
        demands = dict.fromkeys(rulebook.entering_demand(walk.rule, voice) for voice in voices)
        return (
            f"Solve it from here by the {self.title} method, and show each step. "
            f"To enter, take {'; in Phase II, '.join(demands)}. "
            f"At a tie in the ratio test, take {rulebook.leaving_demand(walk)}."
        )

    def heading(self, walk: Walk) -> str:
        """A problem that needs no Phase I has no phases."""
        return "Phase " + "I" * walk.tableau.phase if walk.tableau.form.artificials else "Pivoting"

    def arrive(self, walk: PrimalWalk) -> Question:
        """The first question at a new basis."""
        return self.enter(walk, Enter)

    def enter(self, walk: PrimalWalk, kind: type[Enter]) -> Question:
        board = self.board(walk)
        return kind(
            board,
            on_column=lambda column: right(narration.entered(walk, board.voice, column), self.ratio_test(walk, column)),
            on_word=lambda word: self.concluded(walk, word),
            on_level=lambda column: self.sideways(walk, column, kind),
        )

    def sideways(self, walk: PrimalWalk, column: Column, kind: type[Enter]) -> Feedback:
        """At the optimum, along an edge on which the objective stays level."""

        def pivoted(row: Row) -> Feedback:
            after = replace(walk, tableau=walk.tableau.pivot(row, column))
            text = narration.pivoted_level(walk, after, row)
            return replace(right(text, self.enter(after, kind)), detour=True)

        board = self.board(replace(walk, rule=Rule()))
        leave = LeaveOrStop(board, column, pivoted, lambda: self.concluded(walk, "optimal"))
        text = f"{board.voice.cost_of(column)}, so it can enter without changing the objective."
        return replace(right(sentence(text), leave), newly=True, detour=True)

    def ratio_test(self, walk: PrimalWalk, column: Column) -> Question:
        """The first question once the column is chosen."""
        tableau, leave = walk.tableau, self.leave(walk, column)
        if "ratios" not in self.arithmetic or not tableau.rows:
            return leave
        quotients = {i: (tableau.row_name(i), tableau.rhs(i), tableau.entry(i, column)) for i in tableau.rows}
        then = right(RATIOS, replace(leave, ratios_known=True))
        return readings.ratios(leave.scene(working=True), quotients, leave.voice.blocking_entry, lambda: then)

    def leave(self, walk: PrimalWalk, column: Column) -> Leave:
        return Leave(
            self.board(walk),
            column,
            on_row=lambda row: self.pivot(walk, Pivot(row, column)),
            on_word=lambda: self.ended(walk, Result("unbounded", walk.tableau, column)),
        )

    def pivot(self, walk: PrimalWalk, pivot: Pivot, text: str = "") -> Feedback:
        after = walk.pivot(*pivot)
        text = text or narration.pivoted(walk, after, Voice(self.notation, walk.tableau), *pivot)
        return self.after_arithmetic(walk, pivot, after, lambda: right(text, self.arrive(after)))

    def concluded(self, walk: PrimalWalk, word: str) -> Feedback:
        tableau = walk.tableau
        if word == "unbounded":
            column = next(column for column in tableau.improving if not tableau.ratios(column))
            return self.ended(walk, Result("unbounded", tableau, column))
        return self.ended(walk, Result("optimal" if word == "optimal" else "infeasible", tableau))
