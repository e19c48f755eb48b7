"""Numbers, sums and lists as text."""

import re
from collections.abc import Iterable
from decimal import Decimal, localcontext
from difflib import get_close_matches
from fractions import Fraction
from math import floor
from typing import Protocol
from unicodedata import combining, east_asian_width, normalize

MINUS = "−"
_CONTROL_CHARACTER = re.compile(
    "["
    "\x00-\x08\x0b-\x1f\x7f-\x9f"  # control codes such as escape, but not tab and newline
    "\u202a-\u202e\u2066-\u2069"  # marks that change the direction of writing
    "\ud800-\udfff"  # halves of surrogate pairs, which cannot be encoded
    "]"
)
_LONGEST_QUOTATION = 60


class Quantity(Protocol):
    """A fraction, or something like 3 − 2M that prints itself."""

    def __neg__(self) -> "Quantity": ...


def exact(value: Quantity) -> str:
    """A number as programs read it: `-3/2` or `3-2M`."""
    try:
        return str(value).replace(MINUS, "-").replace(" ", "")
    except ValueError:  # str() stops at 4,300 digits, and Decimal does not.
        assert isinstance(value, Fraction | int)
        numerator = str(Decimal(value.numerator))
        return numerator if value.denominator == 1 else f"{numerator}/{Decimal(value.denominator)}"


def number(value: Quantity) -> str:
    """A number as people read it: `−3/2` or `3 − 2M`."""
    if type(value) in (Fraction, int):
        return exact(value).replace("-", MINUS)
    return str(value)


def decimal(value: Quantity) -> str:
    """A number as a decimal: `−1.5`, or `≈0.333` if it had to be rounded. Only zero is ever shown as 0."""
    if not isinstance(value, Fraction):
        return number(value)
    text = f"{_as_decimal(value):f}".replace("-", MINUS)
    return text if is_short_decimal(value) else f"≈{text}"


def is_short_decimal(value: Fraction) -> bool:
    """Whether `decimal` shows the value without rounding it."""
    return Fraction(_as_decimal(value)) == value


def _as_decimal(value: Fraction) -> Decimal:
    """The value to three more digits than its whole part has."""
    whole_digits = exact(abs(int(value))).lstrip("0")
    with localcontext() as context:
        context.prec = len(whole_digits) + 3
        return (Decimal(value.numerator) / Decimal(value.denominator)).normalize()


def rounded(score: Fraction) -> float:
    """A score to two places, halves going up. For showing only."""
    return floor(score * 100 + Fraction(1, 2)) / 100


def points(score: Fraction) -> str:
    """A score to at most two places: `2.67`, `8.5` or `10`."""
    return f"{rounded(score):.2f}".rstrip("0").rstrip(".").replace("-", MINUS)


def out_of(score: Fraction | None, most: Fraction, pending: bool = False) -> str:
    """A score and its maximum: `8/10`; `?/10` if the score is kept back; `8+?/10` if a part of it is `pending`."""
    if score is None:
        return f"?/{points(most)}"
    if pending:
        return f"{points(score)}+?/{points(most)}"
    return f"{points(score)}/{points(most)}"


def percentage(share: Fraction) -> str:
    """A share as `12.5%`; or as a fraction such as `1/3`, if no percentage with two places is exact."""
    is_exact = (10_000 * share).denominator == 1
    return f"{points(100 * share)}%" if is_exact else number(share)


def operand(value: Quantity) -> str:
    """A number that is safe beside × or ÷: `3`, but `(−3)` and `(1/2)`."""
    text = number(value)
    return text if text.isdigit() else f"({text})"


def linear(terms: Iterable[tuple[Fraction | int, str]]) -> str:
    """A sum such as `2x1 − (1/2)x2 + 3`, from pairs of a coefficient and a name. The constant's name is empty."""
    text = ""
    for coefficient, name in terms:
        if coefficient > 0:
            sign = " + " if text else ""
            text += sign + _unsigned_term(coefficient, name)
        elif coefficient < 0:
            sign = f" {MINUS} " if text else MINUS
            text += sign + _unsigned_term(-coefficient, name)
    return text or "0"


def _unsigned_term(size: Fraction | int, name: str) -> str:
    if not name:
        return number(size)
    if size == 1:
        return name
    # A space keeps `2 eggs` legible, and `2 e1` from reading as twenty.
    is_word = len(name) > 1 and name[:2].isalpha()
    if is_word or name.startswith(("e", "E")):
        return f"{operand(size)} {name}"
    return f"{operand(size)}{name}"


def listed(items: Iterable[str], last: str = "and") -> str:
    """The items as `a, b and c`, with the word `last` before the last one; `nothing` if there are none."""
    *others, final = list(items) or ["nothing"]
    return f"{', '.join(others)} {last} {final}" if others else final


def sentence(text: str) -> str:
    """The text with a leading `the` capitalised. Any other first word may be a variable, and keeps its case."""
    return "T" + text[1:] if text.startswith("the ") else text


def with_full_stop(title: str) -> str:
    """A title that ends as a sentence does, so that it can be read aloud."""
    return title if title.endswith((".", "?", "!")) else f"{title}."


def counted(count: int, noun: str) -> str:
    """A count and its noun: `1 row` or `1,200 rows`."""
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def times(count: int) -> str:
    """How often: `once`, `twice` or `3 times`."""
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def printable(text: str) -> str:
    """Someone's text, with a replacement mark in place of each character that would steer a terminal."""
    return _CONTROL_CHARACTER.sub("\ufffd", text)


def quoted(text: str) -> str:
    """Someone's text for use inside a message: in quotes, on one line, and short."""
    line = " ".join(printable(text[:200]).split())
    if len(line) > _LONGEST_QUOTATION:
        line = line[: _LONGEST_QUOTATION - len("...")] + "..."
    return f"'{line}'"


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence of advice for a word that is not one of `known`: the nearest of them, or else the whole list."""
    known = list(known)
    if close := get_close_matches(word[:100].lower(), known, n=1):
        return f"Did you mean '{close[0]}'?"
    return f"Use {listed(known, 'or')}."


def terminal_width(text: str) -> int:
    """How many columns of a terminal the text takes. Rich would tell, but the autograder has to do without it."""
    if text.isascii():
        return len(text)
    width = 0
    for character in text:
        if not combining(character):
            is_wide = east_asian_width(character) in ("W", "F")
            width += 2 if is_wide else 1
    return width


def ascii_minus(text: str) -> str:
    return text.replace(MINUS, "-")


def composed(text: str) -> str:
    """The text in Unicode's composed form, for comparing: macOS spells é in two pieces, and Linux in one."""
    return normalize("NFC", text)


def time_left(seconds: int) -> str:
    """The time left, such as `4:59 left` or `3 h left`. It is rounded down, so as never to promise too much."""
    if seconds <= 0:
        return "time is up"
    minutes = seconds // 60
    hours = minutes // 60
    if minutes < 5:
        return f"{minutes}:{seconds % 60:02} left"
    if hours < 3:
        return f"{minutes} min left"
    if hours < 48:
        return f"{hours} h left"
    return f"{hours // 24} days left"
