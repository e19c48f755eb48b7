"""The question that is answered with a range."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from trainer.common.caching import cached_property
from trainer.common.text import MINUS, exact, number
from trainer.maths.algebra.expressions import AlgebraError, read_number
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import ZERO, Vector
from trainer.maths.engine.sensitivity import Interval, carried, cost_range, moved, rhs_range, through_zero
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.board import Board, still
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.tutor.card_question import CardQuestion
from trainer.teaching.tutor.open_ended import done
from trainer.teaching.tutor.question import Blank, Feedback, NoChoice, WhatIf, wrong
from trainer.teaching.tutor.typed_numbers import (
    infinite_side,
    is_no_number,
    refuse_mixed,
    rounded_decimal,
    rounding_refusal,
    split_numbers,
)
from trainer.view.cells import with_blanks
from trainer.view.grid import Cell, Grid

ENDS = ("least", "greatest")


@dataclass(frozen=True)
class Line:
    """The numbers that move, as t does."""

    costs: Vector | None
    rhs: Vector | None
    subject: str
    now: Fraction
    """What is asked for is now + t."""


def ends_text(interval: Interval) -> tuple[str, str]:
    low = f"{MINUS}∞" if interval.low is None else number(interval.low)
    high = "∞" if interval.high is None else number(interval.high)
    return low, high


@dataclass(frozen=True, eq=False)
class Range(CardQuestion):
    words = ()

    board: Board[Any]
    line: Line

    split: bool
    """Whether a free variable counts only as its two halves, each of which stops at 0."""

    def _steps(self, split: bool) -> Interval:
        tableau, line = self.board.tableau, self.line
        return cost_range(tableau, line.costs) if line.costs else rhs_range(tableau, line.rhs or (), split)

    @cached_property
    def rights(self) -> list[Interval]:
        """As a solver has it, and as the split variables do."""
        return [self._steps(split) + self.line.now for split in dict.fromkeys([self.split, True])]

    @property
    def truth(self) -> Interval:
        return self.rights[0]

    @property
    def guesses(self) -> tuple[str, ...]:
        return "0 inf", "-inf inf"

    @property
    def blanks(self) -> Sequence[Blank]:
        return [
            Blank(f"slot{i}", name, end)
            for i, (name, end) in enumerate(zip(ENDS, (self.truth.low, self.truth.high), strict=True))
        ]

    @property
    def how_to_answer(self) -> str:
        return "Type the least and the greatest, like 20 40 or -inf 15/2."

    @property
    def solution(self) -> str:
        return _spelt(self.truth)

    def read(self, line: str, saved: bool = False) -> str:
        inside = re.sub(r"^[\[(](.*[,; ].*)[\])]$", r"\1", plain(line))
        texts = split_numbers(re.sub(r" to | ?\.\. ?", " ", inside), 2, self.how_to_answer)
        if (typed := self._interval(texts)) not in self.rights:
            known = [end for each in self.rights for end in (each.low, each.high) if end is not None]
            refuse_mixed(texts, [self.truth.low])
            if decimal := rounded_decimal(
                ";".join(texts), known, lambda exact: self._interval(exact.split(";")) in self.rights
            ):
                raise rounding_refusal(decimal)
        if typed.low is not None and typed.high is not None and typed.low > typed.high:
            raise NoChoice("The least comes first.")
        return _spelt(typed)

    def _interval(self, texts: Sequence[str]) -> Interval:
        if infinite_side(texts[0]) > 0 or infinite_side(texts[1]) < 0:
            raise NoChoice(f"That is not a range. {self.how_to_answer}")
        try:
            return Interval(*(None if is_no_number(text) else read_number(text) for text in texts))
        except AlgebraError as error:
            raise NoChoice(str(error)) from error

    def answered(self, answer: str) -> Grid:
        return with_blanks(
            self.scene().grid, {f"slot{i}": Cell(text) for i, text in enumerate(ends_text(_interval(answer)))}
        )

    def judge(self, answer: str) -> Feedback:
        typed, truth = _interval(answer), self.truth
        if typed in self.rights:
            return done(self._holds(typed), self.board)
        if typed + self.line.now in self.rights:
            return wrong(
                "range-of-change", f"Those are the changes. Add them to the {number(self.line.now)} that it is now."
            )
        if all(typed.low != each.low for each in self.rights) or typed.high == truth.high:
            side, said, end = -1, typed.low, truth.low
        else:
            side, said, end = 1, typed.high, truth.high
        if said is None or self._failure(said):
            beyond = (end or ZERO) + side if said is None else said
            return self._at(
                beyond,
                "range-too-wide",
                f"The {ENDS[side > 0]} is wrong. At {number(beyond)}, {self._failure(beyond)}.",
            )
        further = said + side if end is None else (said + end) / 2
        text = (
            f"The {ENDS[side > 0]} is wrong. The basis holds at {number(said)}, "
            f"but that is not the end: it still holds at {number(further)}."
        )
        return self._at(said, "range-too-narrow", text)

    def _holds(self, typed: Interval) -> str:
        low, high = ends_text(typed)
        kept = "the optimal point does not move" if self.line.costs else "the prices hold, though the point may move"
        text = f"From {low} to {high} the basis stays, and {kept}."
        if typed != self.truth:
            text += " If a free variable may pass through 0, it stays from {} to {}.".format(*ends_text(self.truth))
        return text

    def _tableau_at(self, value: Fraction) -> Tableau | None:
        tableau, line = self.board.tableau, self.line
        there = carried(tableau, moved(tableau.form.problem, line.costs, line.rhs, value - line.now))
        return through_zero(there) if there and not self.split else there

    def _failure(self, value: Fraction) -> str | None:
        if (tableau := self._tableau_at(value)) is None:
            return "the equations contradict each other"
        if tableau.improving:
            return f"{Voice(self.board.notation, tableau).cost_of(tableau.improving[0])}, which improves"
        return next((f"{tableau.row_value(i)}, which is negative" for i in tableau.rows if tableau.rhs(i) < 0), None)

    def _at(self, value: Fraction, code: str, text: str) -> Feedback:
        if (tableau := self._tableau_at(value)) is None:
            return wrong(code, text)
        there = replace(
            still(tableau, self.board.notation, "Range"), alarm=True, entering=next(iter(tableau.improving), None)
        )
        return wrong(
            code,
            text,
            WhatIf(there, text.partition(". ")[2], f"The same basis at {number(value)}.", "the tableau there"),
        )


def _spelt(interval: Interval) -> str:
    return (
        f"{'-inf' if interval.low is None else exact(interval.low)} "
        f"{'inf' if interval.high is None else exact(interval.high)}"
    )


def _interval(answer: str) -> Interval:
    return Interval(*(None if "inf" in text else Fraction(text) for text in answer.split()))
