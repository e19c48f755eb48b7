"""Which symbols a typed number may hold, such as the M of the Big-M method."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.big_m import Exact


def _constant_alone(typed: Linear) -> Exact | None:
    return None if typed.terms else typed.constant


@dataclass(frozen=True)
class NumberSymbols:
    value: Callable[[Linear], Exact | None] = _constant_alone
    """Turns typed algebra into a number, or gives `None` if it is no number."""
    letters: Mapping[str, str] = field(default_factory=dict)
    """The letters that may be typed in a number, and the symbol that each stands for."""
    example: str = "-3/2"


NO_SYMBOLS = NumberSymbols()
