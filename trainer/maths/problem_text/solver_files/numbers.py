"""Numbers as LP and MPS files spell them."""

import math
import re
from fractions import Fraction
from typing import NamedTuple

from trainer.common import limits
from trainer.common.findings import Fault
from trainer.common.text import ascii_minus, quoted

Limit = Fraction | float
"""One end of a range. The only floats are the two infinities."""

INFINITIES = ("inf", "infinity")
_TAKEN_AS_INFINITE = 1e20
"""Solvers write 1e20, 1e30 or the largest float for "no limit"."""
_NUMBER = re.compile(
    r"(?P<sign>[-+]?)(?=\.?[0-9])(?P<whole>[0-9]*)(?:\.(?P<decimals>[0-9]*))?"
    r"(?:[ed](?P<exponent_sign>[-+]?)(?P<exponent>[0-9]+))?",
    re.IGNORECASE,
)
"""`-0.25`, `1e6` or `1D6`. D is Fortran's exponent, which old MPS files have."""


class _NumberParts(NamedTuple):
    """`-1.5e+3` has the parts -, 1, 5, + and 3. A part that is left out is empty."""

    sign: str
    whole: str
    decimals: str
    exponent_sign: str
    exponent: str


def exact_number(text: str, line: int) -> Fraction:
    parts = _split_number(text, line)
    digits = parts.whole + parts.decimals
    exponent = parts.exponent.lstrip("0") or "0"
    # The exponent may have more digits than int() accepts.
    if len(digits) > limits.DIGITS or float(exponent) > limits.EXPONENT:
        raise Fault(
            line,
            f"{quoted(text)} is past the limit of {limits.DIGITS} digits and an exponent of ±{limits.EXPONENT}. "
            "Rescale the problem.",
        )
    significand = int(parts.sign + digits)
    power = int(parts.exponent_sign + exponent) - len(parts.decimals)
    if power >= 0:
        return Fraction(significand * 10**power)
    return Fraction(significand, 10**-power)


def exact_limit(text: str, line: int) -> Limit:
    """A right-hand side, a range or a bound, any of which may be infinite."""
    if text.lower().removeprefix("+") in INFINITIES:
        return math.inf
    if ascii_minus(text).lower().removeprefix("-") in INFINITIES:
        return -math.inf
    parts = _split_number(text, line)
    rough = float(f"{parts.sign}{parts.whole}.{parts.decimals}e{parts.exponent_sign}{parts.exponent or 0}")
    if abs(rough) >= _TAKEN_AS_INFINITE:
        return math.copysign(math.inf, rough)
    return exact_number(text, line)


def _split_number(text: str, line: int) -> _NumberParts:
    match = _NUMBER.fullmatch(ascii_minus(text))
    if not match:
        raise Fault(line, f"{quoted(text)} is not a number. Write one such as 3, -0.25 or 1e6.")
    return _NumberParts(*match.groups(default=""))
