"""The question that is answered with a range: two numbers, either of which may be infinite."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.common.text import MINUS, exact, number
from trainer.maths.algebra.expressions import AlgebraError, read_number
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import ZERO, Vector
from trainer.maths.engine.sensitivity import (
    Interval,
    cost_range,
    rhs_range,
    same_basis_in,
    shifted_problem,
    with_halves_swapped,
)
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import Walk
from trainer.teaching.tableau.board import Board, static_board
from trainer.teaching.topics.sensitivity import sentences
from trainer.teaching.topics.sensitivity.basis_faults import first_improving_cost, first_negative_value
from trainer.teaching.tutor.card_question import CardQuestion
from trainer.teaching.tutor.feedback import Feedback, NotAnAnswer, WhatIf, wrong
from trainer.teaching.tutor.open_ended import blank_key
from trainer.teaching.tutor.question import Blank, right_and_done
from trainer.teaching.tutor.typed_numbers import (
    infinite_side,
    is_no_number,
    refuse_mixed_numbers,
    rounded_decimal,
    rounding_refusal,
    split_numbers,
)
from trainer.view.cells import with_blanks
from trainer.view.grid import Cell, Grid

_IN_BRACKETS = re.compile(r"^[\[(](.*[,; ].*)[\])]$")
"""`[20, 40]` or `(-inf, 3]`."""
_FROM_TO = re.compile(r" to | ?\.\. ?")
"""The middle of `20 to 40` or `20..40`."""


@dataclass(frozen=True)
class Movement:
    """How fast each cost, or else each right-hand side, moves as t does."""

    subject: str
    """What is asked for, in words."""
    now: Fraction
    """What is asked for is now + t."""
    costs: Vector | None = None
    rhs: Vector | None = None


def ends_as_text(interval: Interval) -> tuple[str, str]:
    low = f"{MINUS}∞" if interval.low is None else number(interval.low)
    high = "∞" if interval.high is None else number(interval.high)
    return low, high


@dataclass(frozen=True, eq=False)
class RangeQuestion(CardQuestion):
    words = ()
    guesses = ("0 inf", "-inf inf")
    how_to_answer = sentences.HOW_TO_TYPE_RANGE

    board: Board[Walk]
    movement: Movement
    halves_stop_at_zero: bool
    """Whether a free variable counts only as its two halves, and so may not pass through 0."""

    @cached_property
    def right_ranges(self) -> list[Interval]:
        """The range as a solver has it, and as it is if the halves of a free variable stop at 0."""
        tableau = self.board.tableau
        movement = self.movement
        if movement.costs:
            return [cost_range(tableau, movement.costs) + movement.now]
        readings = dict.fromkeys([self.halves_stop_at_zero, True])
        return [rhs_range(tableau, movement.rhs or (), split) + movement.now for split in readings]

    @property
    def usual_range(self) -> Interval:
        return self.right_ranges[0]

    @property
    def blanks(self) -> Sequence[Blank]:
        least, greatest = sentences.ENDS
        return [Blank(blank_key(0), least, self.usual_range.low), Blank(blank_key(1), greatest, self.usual_range.high)]

    @property
    def solution(self) -> str:
        return _as_line(self.usual_range)

    def grid_with(self, answer: str) -> Grid:
        low, high = ends_as_text(_range_in(answer))
        return with_blanks(self.scene().grid, {blank_key(0): Cell(low), blank_key(1): Cell(high)})

    # Reading a line.

    def read(self, line: str, saved: bool = False) -> str:
        numbers = _FROM_TO.sub(" ", _IN_BRACKETS.sub(r"\1", plain(line)))
        texts = split_numbers(numbers, 2, self.how_to_answer)
        typed = _typed_range(texts)
        if typed not in self.right_ranges:
            self._refuse_typing_errors(texts)
        if typed.low is not None and typed.high is not None and typed.low > typed.high:
            raise NotAnAnswer(sentences.LEAST_COMES_FIRST)
        return _as_line(typed)

    def _refuse_typing_errors(self, texts: Sequence[str]) -> None:
        def is_right(line: str) -> bool:
            return _typed_range(line.split(";")) in self.right_ranges

        refuse_mixed_numbers(texts, [self.usual_range.low])
        ends = [end for right_range in self.right_ranges for end in (right_range.low, right_range.high)]
        if decimal := rounded_decimal(";".join(texts), [end for end in ends if end is not None], is_right):
            raise rounding_refusal(decimal)

    # Judging a range.

    def judge(self, answer: str) -> Feedback:
        typed = _range_in(answer)
        usual = self.usual_range
        if typed in self.right_ranges:
            return right_and_done(self._what_holds(typed), self.board)
        if typed + self.movement.now in self.right_ranges:
            return wrong("range-of-change", sentences.RANGE_OF_CHANGE.format(now=number(self.movement.now)))
        least, greatest = sentences.ENDS
        if all(typed.low != right_range.low for right_range in self.right_ranges) or typed.high == usual.high:
            return self._wrong_end(least, typed.low, usual.low, outwards=-1)
        return self._wrong_end(greatest, typed.high, usual.high, outwards=1)

    def _what_holds(self, typed: Interval) -> str:
        low, high = ends_as_text(typed)
        sentence = sentences.COST_RANGE_IS_RIGHT if self.movement.costs else sentences.RHS_RANGE_IS_RIGHT
        text = sentence.format(low=low, high=high)
        if typed == self.usual_range:
            return text
        low, high = ends_as_text(self.usual_range)
        return f"{text} {sentences.RANGE_THROUGH_ZERO.format(low=low, high=high)}"

    def _wrong_end(self, name: str, typed: Fraction | None, true: Fraction | None, outwards: int) -> Feedback:
        """The feedback names a value at which the typed range and the basis disagree. An end of `None` is infinite."""
        value = (true or ZERO) + outwards if typed is None else typed
        tableau = self._tableau_at(value)
        fault = sentences.CONTRADICTION if tableau is None else self._fault_in(tableau)
        if fault:
            code = "range-too-wide"
            reason = sentences.TOO_WIDE.format(value=number(value), fault=fault)
        else:
            code = "range-too-narrow"
            further = value + outwards if true is None else (value + true) / 2
            reason = sentences.TOO_NARROW.format(value=number(value), further=number(further))

        text = f"{sentences.END_IS_WRONG.format(end=name)} {reason}"
        if tableau is None:
            return wrong(code, text)
        board = static_board(tableau, self.board.notation, sentences.RANGE_HEADING)
        board = replace(board, alarm=True, entering=tableau.improving[0] if tableau.improving else None)
        title = sentences.WHAT_IF_TITLE.format(value=number(value))
        return wrong(code, text, WhatIf(board, reason, title, sentences.WHAT_IF_OFFER))

    def _tableau_at(self, value: Fraction) -> Tableau | None:
        """The same basis at that value; `None` if the equations contradict each other there."""
        tableau = self.board.tableau
        movement = self.movement
        there = same_basis_in(
            tableau, shifted_problem(tableau.form.problem, movement.costs, movement.rhs, value - movement.now)
        )
        return with_halves_swapped(there) if there and not self.halves_stop_at_zero else there

    def _fault_in(self, tableau: Tableau) -> str | None:
        return first_improving_cost(tableau, self.board.notation) or first_negative_value(tableau)


def _typed_range(texts: Sequence[str]) -> Interval:
    low, high = texts
    if infinite_side(low) > 0 or infinite_side(high) < 0:
        raise NotAnAnswer(sentences.NOT_A_RANGE)
    try:
        return Interval(*(None if is_no_number(text) else read_number(text) for text in texts))
    except AlgebraError as error:
        raise NotAnAnswer(str(error)) from error


def _as_line(interval: Interval) -> str:
    """A range in the one spelling that is saved."""
    low = "-inf" if interval.low is None else exact(interval.low)
    high = "inf" if interval.high is None else exact(interval.high)
    return f"{low} {high}"


def _range_in(answer: str) -> Interval:
    """The range that `_as_line` wrote."""
    return Interval(*(None if text in ("-inf", "inf") else Fraction(text) for text in answer.split()))
