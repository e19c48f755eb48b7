"""Phase I with one auxiliary variable, x0: the pivot that makes the first tableau feasible."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from trainer.common.text import listed, number
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.walk import Pivot, PrimalWalk
from trainer.teaching.pivoting.primal import sentences
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.pick_question import PickQuestion
from trainer.teaching.tableau.points import negative_values
from trainer.teaching.tutor.feedback import Feedback, WhatIf, right, wrong


@dataclass(frozen=True, eq=False)
class _AuxiliaryPivot(PickQuestion[PrimalWalk]):
    on_pivot: Callable[[Pivot, str], Feedback]
    """Takes the right pivot, and what to say of it."""

    @property
    def column(self) -> Column:
        return self.tableau.form.artificials[0]

    @property
    def auxiliary(self) -> str:
        return self.tableau.name(self.column)

    @property
    def second_hint(self) -> str:
        return sentences.ROWS_HAVE.format(values=listed(map(self.tableau.row_value, self.tableau.rows)))

    def skills(self, answer: str) -> list[str]:
        return ["phase-one"]


class AuxiliaryEnters(_AuxiliaryPivot):
    ask = "enter"
    picks = "column"
    prompt = sentences.WHICH_ENTERS_FIRST
    first_hint = sentences.ONE_VARIABLE_LIFTS_ALL

    @property
    def words(self) -> tuple[str, ...]:
        return ("optimal", "infeasible") if self.tableau.big_m else ("feasible", "infeasible")

    def judge(self, answer: str) -> Feedback:
        if answer == self.auxiliary:
            return right(
                sentences.AUXILIARY_ENTERS.format(auxiliary=answer), AuxiliaryLeaves(self.board, self.on_pivot)
            )
        negative = negative_values(self.tableau)[0]
        if answer == "infeasible":
            return wrong("not-infeasible", sentences.TOO_EARLY_FOR_INFEASIBLE.format(negative=negative))
        if answer in self.words:
            return wrong(f"not-{answer}", sentences.A_ROW_IS_NEGATIVE.format(word=answer, negative=negative))
        return wrong("auxiliary-first", sentences.AUXILIARY_FIRST.format(column=answer, negative=negative))

    @property
    def solution(self) -> str:
        return self.auxiliary


class AuxiliaryLeaves(_AuxiliaryPivot):
    ask = "leave"
    picks = "row"
    words = ()

    @property
    def prompt(self) -> str:
        return sentences.WHICH_LEAVES.format(entering=self.auxiliary)

    def scene(self, working: bool = False) -> Board[PrimalWalk]:
        return replace(self.board, entering=self.column)

    def judge(self, answer: str) -> Feedback:
        row = self.row_named(answer)
        value = number(-self.tableau.rhs(row))
        if row in self.walk.lowest_rows:
            text = sentences.ALL_ROWS_LIFTED.format(row=answer, auxiliary=self.auxiliary, value=value)
            return self.on_pivot(Pivot(row, self.column), text)

        after = self.tableau.pivot(row, self.column)
        negative = listed(negative_values(after))
        text = sentences.NOT_MOST_NEGATIVE.format(row=answer, auxiliary=self.auxiliary, value=value, negative=negative)
        what_if = WhatIf(self.board.at(after, alarm=True), sentences.WHAT_IF_STILL_NEGATIVE.format(negative=negative))
        return wrong("not-most-negative", text, what_if)

    @property
    def first_hint(self) -> str:
        return sentences.LAST_ROW_TO_REACH_ZERO.format(auxiliary=self.auxiliary)

    @property
    def solution(self) -> str:
        return self.tableau.row_name(self.walk.lowest_rows[0])
