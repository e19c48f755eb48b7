"""A problem in words, with numbers that differ for each student."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from trainer.common.errors import TrainerError
from trainer.common.text import decimal, exact, is_short_decimal
from trainer.maths.engine.problem import Problem
from trainer.maths.generation.seeded_dice import Dice

StoryNumbers = Mapping[str, Fraction]
"""A value for each `{name}` in a story."""

_MOST_DRAWS = 40
_GAP = re.compile(r"\{(\w+)\}")
"""`{profit}`."""


@dataclass(frozen=True)
class Story:
    choices: Mapping[str, Sequence[Fraction]]
    """The values that each name may take."""
    problem: Callable[[StoryNumbers], Problem]
    text: str = ""
    """The story's words, for a drill. An exercise has them as its intro."""

    def draw(self, seed: Sequence[str], check: Callable[[Problem], None]) -> StoryNumbers:
        """The first numbers that pass the check. Grades depend on them, so the order of the draws is frozen."""
        dice = Dice(seed)
        for _ in range(_MOST_DRAWS):
            numbers = {name: values[dice.roll() % len(values)] for name, values in sorted(self.choices.items())}
            with suppress(TrainerError):
                check(self.problem(numbers))
                return numbers
        return self.usual_numbers

    @property
    def usual_numbers(self) -> StoryNumbers:
        """The first value of each name. The loader has checked that these give a problem."""
        return {name: values[0] for name, values in self.choices.items()}


def with_numbers(text: str, numbers: StoryNumbers, algebra: bool = False) -> str:
    """The text with each `{name}` replaced. In `algebra`, a negative number or a fraction gets brackets."""

    def fill(gap: re.Match[str]) -> str:
        value = numbers.get(gap[1])
        if value is None:
            return gap[0]
        if algebra and (value < 0 or value.denominator > 1):
            return f"({exact(value)})"
        return decimal(value) if is_short_decimal(value) else exact(value)

    return _GAP.sub(fill, text) if numbers else text
