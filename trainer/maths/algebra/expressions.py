"""Linear expressions and numbers, read exactly."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from fractions import Fraction

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.text import quoted
from trainer.maths.algebra.spelling import plain

NAME = r"[^\W\d_]\w*'*"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE](?P<exponent>[-+]?[0-9]+))?)|(?P<name>{NAME})|\S)"
)
_LARGEST = 10 ** (limits.DIGITS + limits.EXPONENT)


class AlgebraError(TrainerError):
    """Text that is not what it should be."""


@dataclass(frozen=True)
class Linear:
    terms: dict[str, Fraction] = field(default_factory=dict)
    """By first appearance. A name stays even if its coefficient is zero."""
    constant: Fraction = Fraction(0)

    def times(self, factor: Fraction | int) -> "Linear":
        terms = {name: _bounded(factor * value) for name, value in self.terms.items()}
        return Linear(terms, _bounded(factor * self.constant))


def total(parts: Collection[Linear]) -> Linear:
    terms: dict[str, Fraction] = {}
    constant = Fraction(0)
    for part in parts:
        constant = _bounded(constant + part.constant)
        for name, value in part.terms.items():
            terms[name] = _bounded(terms[name] + value) if name in terms else value
    return Linear(terms, constant)


def names_in(text: str) -> list[str]:
    return [token["name"] for token in _TOKEN.finditer(plain(text)) if token["name"]]


def read_linear(text: str, variables: Collection[str] = ()) -> Linear:
    """Knowing the `variables` used elsewhere lets it refuse `2e1` beside a variable e1."""
    text = plain(text)
    if comma := re.search(r"(?<![\w.])([0-9]+),([0-9]+)", text):
        whole, rest = comma.groups()
        raise AlgebraError(
            f"{quoted(comma[0])} is ambiguous: a comma can mark decimals or thousands. "
            f"Write {quoted(f'{whole}.{rest}')} or {quoted(whole + rest)}."
        )
    return _Parser(text, variables).whole()


def read_number(text: str) -> Fraction:
    linear = read_linear(text)
    if linear.terms:
        raise AlgebraError(f"{quoted(text)} is not a number. Write one like 3, -0.5 or 2/3.")
    return linear.constant


def _bounded(value: Fraction) -> Fraction:
    if abs(value.numerator) > _LARGEST or value.denominator > _LARGEST:
        raise AlgebraError("the arithmetic here gives a number of hundreds of digits. Use smaller numbers.")
    return value


class _Parser:
    """Recursive descent. Products go left to right, so `1/3x1` is a third of x1, as on paper."""

    def __init__(self, text: str, variables: Collection[str]) -> None:
        self.text, self.variables = text, variables
        self.tokens = list(_TOKEN.finditer(text))[::-1]

    def whole(self) -> Linear:
        result = self.sum(0)
        if self.tokens:
            raise self.unexpected()
        return result

    @property
    def next(self) -> str:
        return self.tokens[-1][0].strip() if self.tokens else ""

    def take(self, *symbols: str) -> str:
        return self.tokens.pop()[0].strip() if self.next in symbols else ""

    def sum(self, depth: int) -> Linear:
        if depth > limits.NESTING:
            raise AlgebraError(f"brackets are nested more than {limits.NESTING} deep. Multiply them out.")
        parts = [self.product(depth)]
        while self.next in ("+", "-"):
            parts.append(self.product(depth))
        return parts[0] if len(parts) == 1 else total(parts)

    def product(self, depth: int) -> Linear:
        result = self.factor(depth)
        while True:
            if self.take("/"):
                result = self.divide(result, self.factor(depth))
            elif self.take("*") or self.next == "(" or (self.tokens and self.tokens[-1]["name"]):
                result = self.multiply(result, self.factor(depth))
            else:
                return result

    def factor(self, depth: int) -> Linear:
        sign = 1
        while symbol := self.take("+", "-"):
            sign = -sign if symbol == "-" else sign
        if self.take("("):
            inner = self.sum(depth + 1)
            if not self.take(")"):
                raise self.unexpected() if self.tokens else self.error("has an open bracket. Close it.")
            return inner.times(sign)
        if not self.tokens or not (self.tokens[-1]["name"] or self.tokens[-1]["number"]):
            raise self.unexpected()
        token = self.tokens.pop()
        return Linear({token["name"]: Fraction(sign)}) if token["name"] else Linear({}, sign * self.number(token))

    def number(self, token: re.Match[str]) -> Fraction:
        digits, exponent = token["number"], token["exponent"]
        if len(digits) > limits.DIGITS or abs(int(exponent or 0)) > limits.EXPONENT:
            raise AlgebraError(
                f"{quoted(digits)} is past the limit of {limits.DIGITS} digits and an exponent of "
                f"±{limits.EXPONENT}. Rescale the problem."
            )
        if exponent:
            mantissa, tail = digits[: -len(exponent) - 1], digits[-len(exponent) - 1 :]
            name = tail if exponent[0].isdigit() else tail[0]
            if name in self.variables:
                raise AlgebraError(
                    f"{quoted(digits)} is ambiguous, since {name} is a variable. "
                    f"Write '{mantissa}*{tail}', or write the number out in full."
                )
        return Fraction(digits)

    def multiply(self, left: Linear, right: Linear) -> Linear:
        if left.terms and right.terms:
            raise self.error(
                f"multiplies {quoted(list(left.terms)[-1])} by {quoted(next(iter(right.terms)))}, "
                "which is not linear. Is a + or - missing?"
            )
        return left.times(right.constant) if left.terms else right.times(left.constant)

    def divide(self, left: Linear, right: Linear) -> Linear:
        if right.terms:
            raise self.error("divides by a variable, which is not linear. Multiply out: write x/y >= 2 as x >= 2y.")
        if not right.constant:
            raise self.error("divides by zero. Divide by a non-zero number.")
        return left.times(1 / right.constant)

    def unexpected(self) -> AlgebraError:
        if not self.text:
            return AlgebraError("a number or an expression is missing. Write one like 3 or 2x1 + x2.")
        if not self.tokens:
            return self.error("stops short. Finish it with a number or a variable.")
        if self.tokens[-1]["number"]:
            return self.error(
                f"has no operator before {quoted(self.next)}. Add +, - or *; write 1 000 as 1000, and 1 1/2 as 3/2."
            )
        if self.next == "^":
            return self.error("has a power, which is not linear. For an index write x2 or x_2.")
        return self.error(f"has an unexpected {quoted(self.next)}. Use numbers, names, + - * / and brackets.")

    def error(self, what: str) -> AlgebraError:
        return AlgebraError(f"{quoted(self.text)} {what}")
