"""Which variable enters? The dual method's ratio test, along the row that leaves."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.text import listed, number
from trainer.maths.engine.dual_simplex import DualWalk
from trainer.maths.engine.standard_form import Column, Row
from trainer.teaching.pivoting.arithmetic.ratios import Quotient, worked_ratios
from trainer.teaching.pivoting.dual import sentences
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.cells import real_nonbasic
from trainer.teaching.tableau.pick_question import PickQuestion
from trainer.teaching.tutor.feedback import Feedback, WhatIf, wrong


@dataclass(frozen=True, eq=False)
class DualEnter(PickQuestion[DualWalk]):
    ask = "dual-enter"
    picks = "column"
    words = ("infeasible",)

    row: Row
    on_column: Callable[[Column], Feedback]
    on_infeasible: Callable[[], Feedback]
    ratios_known: bool = False
    """Whether the student has typed the ratios, so that they stay on screen."""

    @property
    def leaving(self) -> str:
        return self.tableau.row_name(self.row)

    @property
    def ratios(self) -> dict[Column, Fraction]:
        return self.walk.ratios(self.row)

    def quotient(self, column: Column) -> Quotient:
        tableau = self.tableau
        return Quotient(tableau.name(column), tableau.reduced_cost(column, 2), -tableau.entry(self.row, column))

    @property
    def prompt(self) -> str:
        if self.walk.rule.entering == "bland":
            return sentences.WHICH_ENTERS_BY_BLAND.format(leaving=self.leaving)
        return sentences.WHICH_ENTERS.format(leaving=self.leaving)

    def scene(self, working: bool = False) -> Board[DualWalk]:
        ratios = self.ratios if working or self.ratios_known else None
        return replace(self.board, row=self.row, dual_ratios=ratios)

    def judge(self, answer: str) -> Feedback:
        if answer == "infeasible":
            return self._not_infeasible() if self.ratios else self.on_infeasible()
        column = self.column_named(answer)
        if column in self.tableau.basis:
            return wrong("already-basic", sentences.ALREADY_BASIC.format(column=answer))
        if self.tableau.entry(self.row, column) >= 0:
            return self._cannot_lift(column)
        ratios = self.ratios
        allowed = self.walk.entering_choices(self.row)
        if ratios[column] > ratios[allowed[0]]:
            return self._not_least_ratio(column, allowed[0])
        if column not in allowed:
            text = sentences.COLUMN_AGAINST_RULE.format(column=answer, ratio=number(ratios[column]))
            return wrong("against-rule", text)
        return self.on_column(column)

    def _entry(self, column: Column) -> str:
        return number(self.notated.entry(self.row, column))

    def _not_infeasible(self) -> Feedback:
        column = min(self.ratios)
        text = sentences.NOT_INFEASIBLE_YET.format(
            column=self.tableau.name(column),
            lifting_entry=self.notated.lifting_entry,
            value=self._entry(column),
            leaving=self.leaving,
        )
        return wrong("not-infeasible", text)

    def _cannot_lift(self, column: Column) -> Feedback:
        name = self.tableau.name(column)
        noun = self.notation.entry_noun
        lifting_entry = self.notated.lifting_entry
        if self.tableau.entry(self.row, column):
            text = sentences.PUSHES_ROW_DOWN.format(
                column=name, entry=noun, value=self._entry(column), leaving=self.leaving, lifting_entry=lifting_entry
            )
            return wrong("positive-pivot", text)
        text = sentences.LEAVES_ROW_AS_IT_IS.format(
            column=name, entry=noun, leaving=self.leaving, lifting_entry=lifting_entry
        )
        return wrong("zero-pivot", text)

    def _not_least_ratio(self, column: Column, least: Column) -> Feedback:
        after = self.board.at(self.tableau.pivot(self.row, column), alarm=True)
        noun = self.notation.cost_noun
        other = self.tableau.name(least)
        value = number(after.notated.cost(least))
        text = sentences.NOT_LEAST_RATIO.format(
            column=self.tableau.name(column), ratio=number(self.ratios[column]), cost=noun, other=other, value=value
        )
        harm = sentences.WHAT_IF_NOT_DUAL_FEASIBLE.format(cost=noun, other=other, value=value)
        return wrong("not-min-ratio", text, WhatIf(replace(after, entering=least), harm))

    @property
    def first_hint(self) -> str:
        return sentences.HOW_TO_CHOOSE_COLUMN.format(
            lifting_entry=self.notated.lifting_entry, leaving=self.leaving, cost=self.notation.cost_noun
        )

    @property
    def second_hint(self) -> str:
        if self.ratios:
            return sentences.THE_RATIOS.format(ratios=worked_ratios(map(self.quotient, self.ratios)))
        tableau = self.tableau
        entries = (
            sentences.ENTRY_FOR.format(value=self._entry(j), column=tableau.name(j)) for j in real_nonbasic(tableau)
        )
        return sentences.CAN_ANY_LIFT.format(leaving=self.leaving, entries=listed(entries))

    @property
    def solution(self) -> str:
        columns = self.walk.entering_choices(self.row)
        return self.tableau.name(columns[0]) if columns else "infeasible"

    def skills(self, answer: str) -> list[str]:
        ending = self.ending_at_stake(answer)
        return ["dual", ending] if ending else ["dual"]
