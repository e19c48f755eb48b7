"""Work that is counted and not timed, so that a limit falls at the same place on every machine."""

import re
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass

from trainer.common.errors import TrainerError

_TOKEN = re.compile(r"[0-9.]+|\w+|\S")
_STEPS_FOR_A_TOKEN = 90
_STEPS_BETWEEN_PAUSES = 2_000

giving_way: ContextVar[Callable[[], None]] = ContextVar("giving_way", default=lambda: None)
"""It is called now and then during long work, which a server may hold up for others. It decides nothing."""


def tokens_in(text: str) -> int:
    """Its numbers, names and signs."""
    return len(_TOKEN.findall(text))


class OverBudget(TrainerError):
    """The work would take more steps than are allowed."""


@dataclass
class Budget:
    """A step is about one sum or product of two small whole numbers."""

    limit: int
    spent: int = 0

    def spend(self, steps: int) -> None:
        self.spent += steps
        if self.spent % _STEPS_BETWEEN_PAUSES < steps:
            giving_way.get()()
        if self.spent > self.limit:
            raise OverBudget(f"this takes more than {self.limit:,} steps of arithmetic, which is the limit.")

    def spend_on(self, operations: int, bits: int) -> None:
        """For arithmetic on numbers of up to that length. Its cost grows with the square of the length."""
        self.spend(operations * (1 + bits // 64 + (bits // 256) ** 2))

    def spend_on_reading(self, text: str, more_tokens: int = 0) -> None:
        self.spend(3 * len(text) + _STEPS_FOR_A_TOKEN * (tokens_in(text) + more_tokens))
