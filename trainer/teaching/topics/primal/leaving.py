"""Which variable leaves? The ratio test."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.text import linear, listed, number, operand
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import PrimalWalk
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.pick import Pick
from trainer.teaching.topics.primal import rulebook
from trainer.teaching.tutor.question import Feedback, WhatIf, wrong


@dataclass(frozen=True, eq=False)
class Leave(Pick[PrimalWalk]):
    ask = "leave"
    picks = "row"

    entering: Column
    on_row: Callable[[Row], Feedback]
    on_word: Callable[[], Feedback]
    ratios_known: bool = False

    @property
    def name(self) -> str:
        return self.tableau.name(self.entering)

    @property
    def ratios(self) -> dict[Row, Fraction]:
        return self.tableau.ratios(self.entering)

    @property
    def prompt(self) -> str:
        rule = self.walk.rule
        ties = "" if rule.leaving == "any" else f" Ties go by {rulebook.leaving_name(rule)}."
        return f"{self.name} enters. Which variable leaves?{ties}"

    @property
    def words(self) -> tuple[str, ...]:
        return ("unbounded",)

    def scene(self, working: bool = False) -> Board[PrimalWalk]:
        ratios = self.ratios if working or self.ratios_known else None
        return replace(self.board, entering=self.entering, ratios=ratios)

    def judge(self, answer: str) -> Feedback:
        if answer == "unbounded":
            return wrong("not-unbounded", self._why_bounded()) if self.ratios else self.on_word()
        row = self.row_named(answer)
        return self.fault(row) or self.on_row(row)

    def fault(self, row: Row) -> Feedback | None:
        entry, no = self.tableau.entry(row, self.entering), f"Not {self.tableau.row_name(row)}."
        if entry == 0:
            return wrong("zero-pivot", f"{no} {self._why_not_zero(row)}")
        if entry < 0:
            return wrong("negative-pivot", f"{no} {self._why_not_negative(row)}", self._what_if(row))
        if row not in self.tableau.least_ratio_rows(self.entering):
            return wrong("not-min-ratio", f"{no} {self._why_too_far(row)}", self._what_if(row))
        if row not in self.walk.leaving_choices(self.entering):
            return wrong("against-rule", f"{no} {self._why_against_rule(row)}")
        return None

    def _its_entry(self, row: Row) -> str:
        return f"Its {self.notation.entry_noun} for {self.name} is {number(self.voice.entry(row, self.entering))}"

    def _equation(self, row: Row) -> str:
        """The row's variable as the entering one grows: `x3 = 4 − 2x1`."""
        tableau = self.tableau
        terms = [(tableau.rhs(row), ""), (-tableau.entry(row, self.entering), self.name)]
        return f"{tableau.row_name(row)} = {linear(terms)}"

    def _why_bounded(self) -> str:
        row = next(iter(self.ratios))
        return (
            f"{self.name} cannot grow for ever: its column has the {self.voice.blocking_entry} "
            f"{number(self.voice.entry(row, self.entering))}, and {self._equation(row)} must stay at 0 or above."
        )

    def _why_not_zero(self, row: Row) -> str:
        return (
            f"{self._its_entry(row)}, so {self._equation(row)} however far {self.name} grows. "
            f"Only a row with a {self.voice.blocking_entry} sets a limit, and nothing can be divided by 0."
        )

    def _why_not_negative(self, row: Row) -> str:
        return (
            f"{self._its_entry(row)}, so {self._equation(row)} rises as {self.name} grows and never stops it. "
            f"Only a row with a {self.voice.blocking_entry} takes part in the ratio test."
        )

    def _why_too_far(self, row: Row) -> str:
        tableau, ratio = self.tableau, self.ratios[row]
        first = tableau.least_ratio_rows(self.entering)[0]
        overdrawn = tableau.rhs(first) - ratio * tableau.entry(first, self.entering)
        return (
            f"Its ratio is {number(ratio)}, but another row stops {self.name} sooner: at {self.name} = "
            f"{number(ratio)} the variable {tableau.row_name(first)} would be {number(overdrawn)}. "
            f"{self._misconception(row, first)}"
        )

    def _misconception(self, row: Row, first: Row) -> str:
        tableau, noun = self.tableau, self.notation.rhs_noun
        if not self.ratios[first]:
            return "A ratio of 0 counts, and nothing beats it."
        if tableau.rhs(row) < tableau.rhs(first):
            return f"A smaller {noun} is not enough: compare the ratios."
        if tableau.entry(row, self.entering) > tableau.entry(first, self.entering):
            return f"A bigger {self.notation.entry_noun} is not enough: compare the ratios."
        return "The least ratio wins."

    def _why_against_rule(self, row: Row) -> str:
        walk = self.walk
        return (
            f"It ties for the least ratio, {number(self.ratios[row])}, but {rulebook.leaving_name(walk.rule)} "
            f"takes {rulebook.leaving_demand(walk)}. "
            f"{self._measured(row)}, and {self._measured(walk.leaving_choices(self.entering)[0])}."
        )

    def _measured(self, row: Row) -> str:
        return f"{self.tableau.row_name(row)} has {rulebook.row_measure(self.walk, row, self.entering)}"

    def _what_if(self, row: Row) -> WhatIf:
        after = self.tableau.pivot(row, self.entering)
        negative = [after.row_value(i) for i in after.rows if after.rhs(i) < 0]
        text = (
            f"Now {listed(negative)}. No variable may be negative, so this point is not feasible."
            if negative
            else f"The point has not moved, and {self.tableau.row_name(row)} at once asks to enter again."
        )
        return WhatIf(self.board.at(after, alarm=True), text)

    @property
    def idea(self) -> str:
        return (
            f"As {self.name} grows, each row with a {self.voice.blocking_entry} runs down to 0. "
            f"Divide its {self.notation.rhs_noun} by the size of that {self.notation.entry_noun}: the least ratio "
            "leaves. With no such row, it is unbounded."
        )

    @property
    def working(self) -> str:
        tableau = self.tableau
        if not self.ratios:
            entries = (
                f"{number(self.voice.entry(i, self.entering))} in row {tableau.row_name(i)}" for i in tableau.rows
            )
            return f"{self.name} has {listed(entries)}. Which of these rows run down?"
        ratios = ";  ".join(
            f"{tableau.row_name(row)}: {operand(tableau.rhs(row))} ÷ "
            f"{operand(tableau.entry(row, self.entering))} = {number(ratio)}"
            for row, ratio in self.ratios.items()
        )
        tied = tableau.least_ratio_rows(self.entering)
        if len(tied) == 1 or self.walk.rule.leaving == "any":
            return f"The ratios are {ratios}."
        demand = rulebook.leaving_demand(self.walk)
        return f"The ratios are {ratios}. Take {demand}: {listed(map(self._measured, tied))}."

    @property
    def solution(self) -> str:
        rows = self.walk.leaving_choices(self.entering)
        return self.tableau.row_name(rows[0]) if rows else "unbounded"

    def skills(self, answer: str) -> list[str]:
        if called := self.called(answer):
            return called
        rows = self.tableau.least_ratio_rows(self.entering)
        return ["ratio-test", *["ties"] * (len(rows) > 1 or not self.tableau.rhs(rows[0]))]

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
