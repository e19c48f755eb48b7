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
    """A polynomial in M, lowest power first. Make one by `with_m`, which gives a `Fraction` if M drops out."""

    coefficients: tuple[Fraction, ...]

    def __add__(self, other: "Exact | int") -> "Exact":
        pairs = zip_longest(self.coefficients, _coefficients(other), fillvalue=ZERO)
        return with_m(*(a + b for a, b in pairs))

    def __mul__(self, other: "Exact | int") -> "Exact":
        product = [ZERO] * (len(self.coefficients) + len(_coefficients(other)))
        for i, a in enumerate(self.coefficients):
            for j, b in enumerate(_coefficients(other)):
                product[i + j] += a * b
        return with_m(*product)

    __radd__ = __add__
    __rmul__ = __mul__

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
        """The highest power of M in the difference decides."""
        return _coefficients(self - other)[-1] < 0

    def __str__(self) -> str:
        return linear(zip(self.coefficients, ("", "M", "M²"), strict=False))


Exact = Fraction | WithM


def with_m(*coefficients: Fraction) -> Exact:
    """The number with these coefficients of 1, M and M²: 3 and −2 give 3 − 2M."""
    while len(coefficients) > 1 and not coefficients[-1]:
        coefficients = coefficients[:-1]
    return WithM(coefficients) if len(coefficients) > 1 else coefficients[0]


def _coefficients(value: Exact | int) -> tuple[Fraction, ...]:
    return value.coefficients if isinstance(value, WithM) else (Fraction(value),)
