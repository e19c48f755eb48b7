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
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


class Quantity(Protocol):
    """A fraction, or something like 3 − 2M that prints itself."""

    def __neg__(self) -> "Quantity": ...


def exact(value: Quantity) -> str:
    """`-3/2` or `3-2M`, as programs read it."""
    try:
        return str(value).replace(MINUS, "-").replace(" ", "")
    except ValueError:  # str() stops at 4,300 digits, and Decimal does not.
        assert isinstance(value, Fraction | int)
        top = str(Decimal(value.numerator))
        return top if value.denominator == 1 else f"{top}/{Decimal(value.denominator)}"


def number(value: Quantity) -> str:
    """`−3/2`, as people read it."""
    return exact(value).replace("-", MINUS) if type(value) in (Fraction, int) else str(value)


def decimal(value: Quantity) -> str:
    """`−1.5`, or `≈0.333` if it had to be rounded. Only zero is ever shown as 0."""
    if not isinstance(value, Fraction):
        return number(value)
    with localcontext() as context:
        context.prec = len(exact(Fraction(abs(int(value)))).lstrip("0")) + 3
        rounded = (Decimal(value.numerator) / Decimal(value.denominator)).normalize()
    return ("" if Fraction(rounded) == value else "≈") + f"{rounded:f}".replace("-", MINUS)


def rounded(score: Fraction) -> float:
    """A score to two places, halves going up. For showing only."""
    return floor(score * 100 + Fraction(1, 2)) / 100


def points(score: Fraction) -> str:
    return f"{rounded(score):.2f}".rstrip("0").rstrip(".").replace("-", MINUS)


def out_of(score: Fraction | None, most: Fraction, pending: bool = False) -> str:
    """`8/10`; `?/10` if the score is kept back; `8+?/10` if a part of it is."""
    if score is None:
        return f"?/{points(most)}"
    return f"{points(score)}{'+?' if pending else ''}/{points(most)}"


def percentage(share: Fraction) -> str:
    """`12.5%`; but `1/3`, which no percentage is exactly."""
    return f"{points(100 * share)}%" if (10_000 * share).denominator == 1 else number(share)


def operand(value: Quantity) -> str:
    """A number that is safe beside × or ÷."""
    return text if (text := number(value)).isdigit() else f"({text})"


def linear(terms: Iterable[tuple[Fraction | int, str]]) -> str:
    """`2x1 − (1/2)x2 + 3` from coefficients and names; the constant's name is empty."""
    text = ""
    for coefficient, name in terms:
        if coefficient:
            size = abs(coefficient)
            factor = number(size) if not name else "" if size == 1 else operand(size)
            # A space keeps `2 eggs` legible, and `2 e1` from reading as twenty.
            gap = " " if factor and (name[:1] in ("e", "E") or (len(name) > 1 and name[:2].isalpha())) else ""
            text += f" {MINUS if coefficient < 0 else '+'} {factor}{gap}{name}"
    return text.removeprefix(" + ").replace(f" {MINUS} ", MINUS, text.startswith(f" {MINUS}")) or "0"


def listed(items: Iterable[str], last: str = "and") -> str:
    *others, final = list(items) or ["nothing"]
    return f"{', '.join(others)} {last} {final}" if others else final


def sentence(text: str) -> str:
    """With a capital, unless it starts with a variable."""
    return "T" + text[1:] if text.startswith("the ") else text


def with_full_stop(title: str) -> str:
    """As a sentence, to be read aloud."""
    return title if title.endswith((".", "?", "!")) else f"{title}."


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def printable(text: str) -> str:
    """Someone's text, without the characters that would steer a terminal."""
    return _CONTROLS.sub("\ufffd", text)


def quoted(text: str) -> str:
    """Someone's text inside a message: one line, and short."""
    line = " ".join(printable(text[:200]).split())
    return f"'{line}'" if len(line) <= 60 else f"'{line[:57]}...'"


def suggestion(word: str, known: Iterable[str]) -> str:
    """The mend for a word that is not one of `known`."""
    known = list(known)
    if close := get_close_matches(word[:100].lower(), known, n=1):
        return f"Did you mean '{close[0]}'?"
    return f"Use {listed(known, 'or')}."


def cell_len(text: str) -> int:
    """Its width in a terminal. Rich would tell, but the autograder has to do without it."""
    if text.isascii():
        return len(text)
    return sum(0 if combining(letter) else 2 if east_asian_width(letter) in "WF" else 1 for letter in text)


def ascii_minus(text: str) -> str:
    return text.replace(MINUS, "-")


def composed(text: str) -> str:
    """In one Unicode form: macOS spells é in two pieces, and Linux in one."""
    return normalize("NFC", text)


def time_left(seconds: int) -> str:
    """Never more than there is."""
    if seconds <= 0:
        return "time is up"
    if seconds < 300:
        return f"{seconds // 60}:{seconds % 60:02} left"
    minutes = seconds // 60
    return (
        f"{minutes} min left"
        if minutes < 180
        else f"{minutes // 60} h left"
        if minutes < 2880
        else f"{minutes // 1440} days left"
    )
