"""Linear expressions and numbers, read exactly."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.text import quoted
from trainer.maths.algebra.spelling import plain

LETTER = r"[^\W\d]"
"""`x` or `é`: a letter of any alphabet, or an underscore."""
NAME = r"[^\W\d_]\w*'*"
"""`x1`, `oak_chairs` or `x'`."""
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE](?P<exponent>[-+]?[0-9]+))?"
"""`3`, `.5` or `1.2e-3`."""
_TOKEN = re.compile(rf"\s*(?:(?P<number>{_NUMBER})|(?P<name>{NAME})|\S)")
"""`2.5`, ` x1` or ` +`: a number, a name or any one other character."""
_NUMBER_WITH_COMMA = re.compile(r"(?<![\w.])([0-9]+),([0-9]+)")
"""`1,500`, but not `x1,2`."""
_LARGEST = 10 ** (limits.DIGITS + limits.EXPONENT)


class AlgebraError(TrainerError):
    """Text that cannot be read as a number or a linear expression."""


@dataclass(frozen=True)
class Linear:
    """An expression such as `2x1 - x2 + 3`."""

    terms: dict[str, Fraction] = field(default_factory=dict)
    """The coefficient of each name, in order of first appearance. A name stays even if its coefficient is zero."""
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
    """`variables` are the names used elsewhere. If e1 is among them, `2e1` is refused as ambiguous."""
    text = plain(text)
    if comma := _NUMBER_WITH_COMMA.search(text):
        whole, rest = comma.groups()
        raise AlgebraError(
            f"{quoted(comma[0])} is ambiguous: a comma can mark decimals or thousands. "
            f"Write {quoted(f'{whole}.{rest}')} or {quoted(whole + rest)}."
        )
    return _Parser(text, variables).read_all()


def read_number(text: str) -> Fraction:
    linear = read_linear(text)
    if linear.terms:
        raise AlgebraError(f"{quoted(text)} is not a number. Write one like 3, -0.5 or 2/3.")
    return linear.constant


def _bounded(value: Fraction) -> Fraction:
    """The value itself, unless it has so many digits that arithmetic on it could take very long."""
    if abs(value.numerator) > _LARGEST or value.denominator > _LARGEST:
        raise AlgebraError("the arithmetic here gives a number of hundreds of digits. Use smaller numbers.")
    return value


class _Parser:
    """Recursive descent. Products go left to right, so `1/3x1` is a third of x1, as on paper."""

    def __init__(self, text: str, variables: Collection[str]) -> None:
        self.text = text
        self.variables = variables
        self.tokens = list(_TOKEN.finditer(text))[::-1]
        """The tokens still to be read, with the next one last."""

    def read_all(self) -> Linear:
        result = self.read_sum(depth=0)
        if self.tokens:
            raise self.unexpected()
        return result

    def peek(self) -> str:
        """The next token's text, which is empty at the end."""
        return self.tokens[-1][0].strip() if self.tokens else ""

    def next_is(self, kind: Literal["name", "number"]) -> bool:
        return bool(self.tokens and self.tokens[-1][kind])

    def take(self, *symbols: str) -> str:
        """Take the next token if it is one of these symbols. Otherwise leave it, and return an empty text."""
        return self.tokens.pop()[0].strip() if self.peek() in symbols else ""

    def read_sum(self, depth: int) -> Linear:
        if depth > limits.NESTING:
            raise AlgebraError(f"brackets are nested more than {limits.NESTING} deep. Multiply them out.")
        parts = [self.read_product(depth)]
        while self.peek() in ("+", "-"):  # The sign is left for the next factor to read.
            parts.append(self.read_product(depth))
        return parts[0] if len(parts) == 1 else total(parts)

    def read_product(self, depth: int) -> Linear:
        result = self.read_factor(depth)
        while True:
            if self.take("/"):
                result = self.divide(result, self.read_factor(depth))
            elif self.take("*") or self.peek() == "(" or self.next_is("name"):
                result = self.multiply(result, self.read_factor(depth))
            else:
                return result

    def read_factor(self, depth: int) -> Linear:
        sign = 1
        while symbol := self.take("+", "-"):
            if symbol == "-":
                sign = -sign
        if self.take("("):
            return self.read_to_closing_bracket(depth + 1).times(sign)
        if self.next_is("name"):
            return Linear({self.tokens.pop()["name"]: Fraction(sign)})
        if self.next_is("number"):
            return Linear({}, sign * self.value_of(self.tokens.pop()))
        raise self.unexpected()

    def read_to_closing_bracket(self, depth: int) -> Linear:
        inner = self.read_sum(depth)
        if not self.tokens:
            raise self.error("has an open bracket. Close it.")
        if not self.take(")"):
            raise self.unexpected()
        return inner

    def value_of(self, token: re.Match[str]) -> Fraction:
        digits = token["number"]
        exponent = token["exponent"]
        if len(digits) > limits.DIGITS or abs(int(exponent or 0)) > limits.EXPONENT:
            raise AlgebraError(
                f"{quoted(digits)} is past the limit of {limits.DIGITS} digits and an exponent of "
                f"±{limits.EXPONENT}. Rescale the problem."
            )
        if exponent:
            self.refuse_variable_as_exponent(digits, exponent)
        return Fraction(digits)

    def refuse_variable_as_exponent(self, digits: str, exponent: str) -> None:
        """`2e1` could be twice the variable e1, and `2e+1` could be twice e, plus 1."""
        place_of_e = len(digits) - len(exponent) - 1
        mantissa = digits[:place_of_e]
        tail = digits[place_of_e:]
        name = tail if exponent[0].isdigit() else digits[place_of_e]
        if name in self.variables:
            raise AlgebraError(
                f"{quoted(digits)} is ambiguous, since {name} is a variable. "
                f"Write '{mantissa}*{tail}', or write the number out in full."
            )

    def multiply(self, left: Linear, right: Linear) -> Linear:
        if left.terms and right.terms:
            *_, before = left.terms
            after, *_ = right.terms
            raise self.error(
                f"multiplies {quoted(before)} by {quoted(after)}, which is not linear. Is a + or - missing?"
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
        if self.next_is("number"):
            return self.error(
                f"has no operator before {quoted(self.peek())}. Add +, - or *; write 1 000 as 1000, and 1 1/2 as 3/2."
            )
        if self.peek() == "^":
            return self.error("has a power, which is not linear. For an index write x2 or x_2.")
        return self.error(f"has an unexpected {quoted(self.peek())}. Use numbers, names, + - * / and brackets.")

    def error(self, complaint: str) -> AlgebraError:
        return AlgebraError(f"{quoted(self.text)} {complaint}")
