"""Work that is counted and not timed, so that a limit falls at the same place on every machine."""

import re
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass

from trainer.common.errors import TrainerError

_TOKEN = re.compile(r"[0-9.]+|\w+|\S")
"""A number, a name or a sign: `2.5x1 + y` has the four tokens `2.5`, `x1`, `+` and `y`."""
_STEPS_FOR_A_CHARACTER = 3
_STEPS_FOR_A_TOKEN = 90
_STEPS_BETWEEN_PAUSES = 2_000

pause_hook: ContextVar[Callable[[], None]] = ContextVar("pause_hook", default=lambda: None)
"""A function that is called now and then during long work, so that a server can pause the work and let others go first.

It has no effect on any result.
"""


def tokens_in(text: str) -> int:
    """How many numbers, names and signs the text has."""
    return len(_TOKEN.findall(text))


class OverBudget(TrainerError):
    """The work would take more steps than are allowed."""


@dataclass
class Budget:
    """A count of steps, with a limit. A step is about one sum or product of two small whole numbers."""

    limit: int
    spent: int = 0

    def spend(self, steps: int) -> None:
        self.spent += steps
        pause_is_due = self.spent % _STEPS_BETWEEN_PAUSES < steps
        if pause_is_due:
            pause = pause_hook.get()
            pause()
        if self.spent > self.limit:
            raise OverBudget(f"this takes more than {self.limit:,} steps of arithmetic, which is the limit.")

    def spend_on(self, operations: int, bits: int) -> None:
        """Pay for arithmetic on numbers of up to `bits` bits. The cost grows with the square of their length."""
        steps_each = 1 + bits // 64 + (bits // 256) ** 2
        self.spend(operations * steps_each)

    def spend_on_reading(self, text: str, more_tokens: int = 0) -> None:
        """Pay for parsing the text, as if it had `more_tokens` beyond its own."""
        tokens = tokens_in(text) + more_tokens
        self.spend(_STEPS_FOR_A_CHARACTER * len(text) + _STEPS_FOR_A_TOKEN * tokens)
