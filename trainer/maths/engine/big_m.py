"""Numbers such as 3 − 2M, where M is larger than any number and stays a symbol."""

from dataclasses import dataclass
from fractions import Fraction
from functools import total_ordering
from itertools import zip_longest

from trainer.common.text import linear
from trainer.maths.engine.problem import ZERO


@total_ordering
@dataclass(frozen=True)
class WithM:
    """A polynomial in M, lowest power first. One without M is always a plain `Fraction`: see `with_m`."""

    coefficients: tuple[Fraction, ...]

    def __add__(self, other: "Exact | int") -> "Exact":
        return with_m(*(a + b for a, b in zip_longest(self.coefficients, _powers(other), fillvalue=ZERO)))

    def __mul__(self, other: "Exact | int") -> "Exact":
        product = [ZERO] * (len(self.coefficients) + len(_powers(other)))
        for i, a in enumerate(self.coefficients):
            for j, b in enumerate(_powers(other)):
                product[i + j] += a * b
        return with_m(*product)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Exact":
        return self * -1

    def __sub__(self, other: "Exact | int") -> "Exact":
        return self + -other

    def __rsub__(self, other: "Exact | int") -> "Exact":
        return -self + other

    def __truediv__(self, divisor: Fraction) -> "Exact":
        return self * (1 / divisor)

    def __abs__(self) -> "Exact":
        return -self if self < 0 else self

    def __lt__(self, other: "Exact | int") -> bool:
        return _powers(self - other)[-1] < 0

    def __str__(self) -> str:
        return linear(zip(self.coefficients, ("", "M", "M²"), strict=False))


Exact = Fraction | WithM


def with_m(*coefficients: Fraction) -> Exact:
    while len(coefficients) > 1 and not coefficients[-1]:
        coefficients = coefficients[:-1]
    return WithM(coefficients) if len(coefficients) > 1 else coefficients[0]


def _powers(value: Exact | int) -> tuple[Fraction, ...]:
    return value.coefficients if isinstance(value, WithM) else (Fraction(value),)
