"""Typing a number such as 3 − 2M."""

from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.big_m import Exact, with_m
from trainer.maths.engine.problem import ZERO
from trainer.teaching.tutor.number_symbols import NumberSymbols


def _number_with_m(typed: Linear) -> Exact | None:
    if set(typed.terms) - {"M"}:
        return None
    return with_m(typed.constant, typed.terms.get("M", ZERO))


NUMBERS_WITH_M = NumberSymbols(_number_with_m, letters={"m": "M", "M": "M"}, example="3-2M")
