"""Numbers as LP and MPS files spell them."""

import math
import re
from fractions import Fraction

from trainer.common import limits
from trainer.common.findings import Fault
from trainer.common.text import ascii_minus, quoted

Limit = Fraction | float
"""One end of a range. The only floats are the two infinities."""

INFINITIES = ("inf", "infinity")
# Solvers write 1e20, 1e30 or the largest float for "no limit".
_ENDLESS = 1e20
# D is Fortran's exponent, which old MPS files have.
_NUMBER = re.compile(r"([-+]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[ed]([-+]?)([0-9]+))?", re.IGNORECASE)


def exact_number(text: str, line: int) -> Fraction:
    sign, whole, decimals, exponent_sign, exponent = _parts(text, line)
    exponent = exponent.lstrip("0") or "0"
    if len(whole + decimals) > limits.DIGITS or float(exponent) > limits.EXPONENT:
        raise Fault(
            line,
            f"{quoted(text)} is past the limit of {limits.DIGITS} digits and an exponent of ±{limits.EXPONENT}. "
            "Rescale the problem.",
        )
    digits, shift = int(sign + whole + decimals), int(exponent_sign + exponent) - len(decimals)
    return Fraction(digits * 10**shift) if shift >= 0 else Fraction(digits, 10**-shift)


def exact_limit(text: str, line: int) -> Limit:
    """A right-hand side, a range or a bound, any of which may be infinite."""
    if text.lower().removeprefix("+") in INFINITIES:
        return math.inf
    if ascii_minus(text).lower().removeprefix("-") in INFINITIES:
        return -math.inf
    sign, whole, decimals, exponent_sign, exponent = _parts(text, line)
    rough = float(f"{sign}{whole}.{decimals}e{exponent_sign}{exponent or 0}")
    return math.copysign(math.inf, rough) if abs(rough) >= _ENDLESS else exact_number(text, line)


def _parts(text: str, line: int) -> tuple[str, ...]:
    if not (match := _NUMBER.fullmatch(ascii_minus(text))):
        raise Fault(line, f"{quoted(text)} is not a number. Write one such as 3, -0.25 or 1e6.")
    return match.groups("")
