"""Which variable leaves? The ratio test."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.text import linear, listed, number
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import PrimalWalk
from trainer.teaching.pivoting.arithmetic.ratios import Quotient, worked_ratios
from trainer.teaching.pivoting.primal import sentences
from trainer.teaching.pivoting.primal.rule_wording import row_measure, row_wanted
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.pick_question import PickQuestion
from trainer.teaching.tableau.points import negative_values
from trainer.teaching.tutor.feedback import Feedback, WhatIf, wrong


@dataclass(frozen=True, eq=False)
class Leave(PickQuestion[PrimalWalk]):
    ask = "leave"
    picks = "row"

    entering: Column
    on_row: Callable[[Row], Feedback]
    """Gives the feedback on a row that is right."""
    on_word: Callable[[], Feedback]
    """Gives the feedback on the ending, if that is right."""
    ratios_known: bool = False
    """Whether the student has typed the ratios, so that they stay on screen."""

    @property
    def entering_name(self) -> str:
        return self.tableau.name(self.entering)

    @property
    def ratios(self) -> dict[Row, Fraction]:
        return self.tableau.ratios(self.entering)

    @property
    def prompt(self) -> str:
        rule = self.walk.rule.leaving
        if rule == "any":
            return sentences.WHICH_LEAVES.format(entering=self.entering_name)
        return sentences.WHICH_LEAVES_BY_RULE.format(
            entering=self.entering_name, rule=sentences.LEAVING_RULE_NAMES[rule]
        )

    @property
    def words(self) -> tuple[str, ...]:
        return ("unbounded",)

    def scene(self, working: bool = False) -> Board[PrimalWalk]:
        ratios = self.ratios if working or self.ratios_known else None
        return replace(self.board, entering=self.entering, ratios=ratios)

    # Judging.

    def judge(self, answer: str) -> Feedback:
        if answer == "unbounded":
            return wrong("not-unbounded", self._why_bounded()) if self.ratios else self.on_word()
        row = self.row_named(answer)
        return self.fault_in(row) or self.on_row(row)

    def fault_in(self, row: Row) -> Feedback | None:
        """The feedback on that row if it may not leave."""
        entry = self.tableau.entry(row, self.entering)
        if entry == 0:
            return wrong("zero-pivot", self._why_not_zero(row))
        if entry < 0:
            return wrong("negative-pivot", self._why_not_negative(row), self._what_if(row))
        if row not in self.tableau.least_ratio_rows(self.entering):
            return wrong("not-min-ratio", self._why_too_far(row), self._what_if(row))
        if row not in self.walk.leaving_choices(self.entering):
            return wrong("against-rule", self._why_against_rule(row))
        return None

    def _entry(self, row: Row) -> str:
        return number(self.notated.entry(row, self.entering))

    def _equation(self, row: Row) -> str:
        """The row's variable as the entering one grows: `x3 = 4 − 2x1`."""
        tableau = self.tableau
        terms = [(tableau.rhs(row), ""), (-tableau.entry(row, self.entering), self.entering_name)]
        return f"{tableau.row_name(row)} = {linear(terms)}"

    def _why_bounded(self) -> str:
        row = min(self.ratios)
        return sentences.COLUMN_IS_STOPPED.format(
            entering=self.entering_name,
            blocking_entry=self.notated.blocking_entry,
            value=self._entry(row),
            equation=self._equation(row),
        )

    def _why_not_zero(self, row: Row) -> str:
        return sentences.ZERO_PIVOT.format(
            row=self.tableau.row_name(row),
            entry=self.notation.entry_noun,
            entering=self.entering_name,
            equation=self._equation(row),
            blocking_entry=self.notated.blocking_entry,
        )

    def _why_not_negative(self, row: Row) -> str:
        return sentences.NEGATIVE_PIVOT.format(
            row=self.tableau.row_name(row),
            entry=self.notation.entry_noun,
            entering=self.entering_name,
            value=self._entry(row),
            equation=self._equation(row),
            blocking_entry=self.notated.blocking_entry,
        )

    def _why_too_far(self, row: Row) -> str:
        tableau = self.tableau
        ratio = self.ratios[row]
        first = tableau.least_ratio_rows(self.entering)[0]
        return sentences.NOT_LEAST_RATIO.format(
            row=tableau.row_name(row),
            ratio=number(ratio),
            entering=self.entering_name,
            other=tableau.row_name(first),
            overdrawn=number(tableau.rhs(first) - ratio * tableau.entry(first, self.entering)),
            lesson=self._misconception(row, first),
        )

    def _misconception(self, row: Row, first: Row) -> str:
        """What may have made the row look better than `first`, which has the least ratio."""
        tableau = self.tableau
        if not self.ratios[first]:
            return sentences.ZERO_RATIO_COUNTS
        if tableau.rhs(row) < tableau.rhs(first):
            return sentences.SMALLER_RHS_IS_NOT_ENOUGH.format(rhs=self.notation.rhs_noun)
        if tableau.entry(row, self.entering) > tableau.entry(first, self.entering):
            return sentences.BIGGER_ENTRY_IS_NOT_ENOUGH.format(entry=self.notation.entry_noun)
        return sentences.LEAST_RATIO_WINS

    def _why_against_rule(self, row: Row) -> str:
        walk = self.walk
        return sentences.ROW_AGAINST_RULE.format(
            row=self.tableau.row_name(row),
            ratio=number(self.ratios[row]),
            rule=sentences.LEAVING_RULE_NAMES[walk.rule.leaving],
            wanted=row_wanted(walk),
            its_measure=self._measure(row),
            better_measure=self._measure(walk.leaving_choices(self.entering)[0]),
        )

    def _measure(self, row: Row) -> str:
        return row_measure(self.walk, row, self.entering)

    def _what_if(self, row: Row) -> WhatIf:
        after = self.tableau.pivot(row, self.entering)
        if negative := negative_values(after):
            text = sentences.WHAT_IF_NEGATIVE.format(values=listed(negative))
        else:
            text = sentences.WHAT_IF_NO_MOVE.format(row=self.tableau.row_name(row))
        return WhatIf(self.board.at(after, alarm=True), text)

    # Hints.

    @property
    def first_hint(self) -> str:
        return sentences.HOW_TO_TEST_RATIOS.format(
            entering=self.entering_name,
            blocking_entry=self.notated.blocking_entry,
            rhs=self.notation.rhs_noun,
            entry=self.notation.entry_noun,
        )

    @property
    def second_hint(self) -> str:
        tableau = self.tableau
        if not self.ratios:
            entries = (sentences.IN_ROW.format(value=self._entry(i), row=tableau.row_name(i)) for i in tableau.rows)
            return sentences.WHICH_ROWS_RUN_DOWN.format(entering=self.entering_name, entries=listed(entries))
        ratios = worked_ratios(
            Quotient(tableau.row_name(row), tableau.rhs(row), tableau.entry(row, self.entering)) for row in self.ratios
        )
        tied = tableau.least_ratio_rows(self.entering)
        if len(tied) == 1 or self.walk.rule.leaving == "any":
            return sentences.THE_RATIOS.format(ratios=ratios)
        return sentences.THE_RATIOS_AND_TIE.format(
            ratios=ratios, wanted=row_wanted(self.walk), measures=listed(map(self._measure, tied))
        )

    @property
    def solution(self) -> str:
        rows = self.walk.leaving_choices(self.entering)
        return self.tableau.row_name(rows[0]) if rows else "unbounded"

    # For the coach.

    def skills(self, answer: str) -> list[str]:
        if ending := self.ending_at_stake(answer):
            return [ending]
        rows = self.tableau.least_ratio_rows(self.entering)
        if len(rows) > 1 or not self.tableau.rhs(rows[0]):
            return ["ratio-test", "ties"]
        return ["ratio-test"]

    def habit(self, code: str) -> str:
        if code == "not-min-ratio" and 0 in self.ratios.values():
            return "zero-ratio"
        return f"leave-by-{self.walk.rule.leaving}" if code == "against-rule" else code


class LeaveOrStop(Leave):
    """The entering variable changes nothing, so the student may as well stop here."""

    @property
    def words(self) -> tuple[str, ...]:
        return ("optimal",)

    def judge(self, answer: str) -> Feedback:
        return self.on_word() if answer == "optimal" else super().judge(answer)

    @property
    def solution(self) -> str:
        return "optimal"

    def skills(self, answer: str) -> list[str]:
        return ["optimal" if answer == "optimal" else "ratio-test"]
