"""How a typed number is read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.big_m import Exact


@dataclass(frozen=True)
class Numerals:
    value: Callable[[Linear], Exact | None] = lambda typed: None if typed.terms else typed.constant
    """Gives `None` for algebra that is no number."""
    letters: Mapping[str, str] = field(default_factory=dict)
    """Those that may be typed in a number, and the symbol that each stands for."""
    example: str = "-3/2"


PLAIN = Numerals()
