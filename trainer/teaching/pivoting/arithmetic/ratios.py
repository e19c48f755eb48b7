"""The student types the ratios, of the primal method or of the dual."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from trainer.common.text import number, operand
from trainer.maths.engine.problem import ZERO
from trainer.maths.engine.walk import Walk
from trainer.teaching.pivoting.arithmetic import sentences
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.cells import ratio_key
from trainer.teaching.tableau.perturbation import epsilon_terms
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import right
from trainer.teaching.tutor.fill_in import FillIn, Slip
from trainer.teaching.tutor.question import Blank, Question


class Quotient(NamedTuple):
    """The makings of one ratio. It counts only if the bottom is positive."""

    name: str
    top: Fraction
    bottom: Fraction


def ratios_question(
    board: Board[Walk], quotients: Mapping[int, Quotient], counting_entry: str, next_question: Question
) -> FillIn:
    """`quotients` has one for each row, or each column. `counting_entry` is such as `positive entry`."""
    blanks = []
    slips: list[Slip] = []
    for index, quotient in quotients.items():
        key = ratio_key(index)
        if quotient.bottom > 0:
            epsilons = epsilon_terms(board.tableau.entry(index, j) / quotient.bottom for j in board.perturbed)
            ratio = quotient.top / quotient.bottom
            blanks.append(Blank(key, quotient.name, ratio, working=_division(quotient), small_terms=epsilons))
            slips += _slips_in_ratio(key, quotient, counting_entry)
        else:
            working = sentences.WORKING_OF_NO_RATIO.format(counting_entry=counting_entry)
            blanks.append(Blank(key, quotient.name, None, working=working))
            slips += _slips_where_no_ratio(key, quotient, counting_entry)

    if board.entering is not None:
        prompt = sentences.ENTERS_TYPE_RATIOS.format(name=board.tableau.name(board.entering))
    else:
        prompt = sentences.LEAVES_TYPE_RATIOS.format(name=board.tableau.row_name(board.row or 0))
    workings = {blank.label: "none" if blank.value is None else blank.working for blank in blanks}
    card = Card(
        ask="ratios",
        prompt=prompt,
        first_hint=sentences.WHICH_RATIOS_COUNT.format(counting_entry=counting_entry),
        second_hint="; ".join(f"{name}: {working}" for name, working in workings.items()) + ".",
        scene=board,
        skill="ratio-test",
    )
    if_right = right(sentences.RATIOS_ARE_RIGHT, next_question)
    return FillIn(
        card, cells=blanks, slips=slips, code_if_no_slip="arithmetic", if_right=lambda: if_right, allows_none=True
    )


def worked_ratios(quotients: Iterable[Quotient]) -> str:
    """Such as `x3: 4 ÷ 2 = 2;  x4: 6 ÷ 1 = 6`."""
    return ";  ".join(f"{each.name}: {_division(each)} = {number(each.top / each.bottom)}" for each in quotients)


def _division(quotient: Quotient) -> str:
    return f"{operand(quotient.top)} ÷ {operand(quotient.bottom)}"


def _slips_in_ratio(key: str, quotient: Quotient, counting_entry: str) -> Iterator[Slip]:
    text = sentences.RATIO_MISSED.format(name=quotient.name, counting_entry=counting_entry)
    yield Slip("ratio-missed", text, {key: None})
    if quotient.top:
        text = sentences.RATIO_INVERTED.format(division=_division(quotient))
        yield Slip("ratio-inverted", text, {key: quotient.bottom / quotient.top})


def _slips_where_no_ratio(key: str, quotient: Quotient, counting_entry: str) -> Iterator[Slip]:
    name, top, bottom = quotient
    text = sentences.RATIO_OF_WRONG_SIGN.format(name=name, counting_entry=counting_entry)
    likely_values = (top / bottom, -top / bottom) if bottom else (top, ZERO)
    for value in likely_values:
        yield Slip("ratio-of-wrong-sign", text, {key: value})
