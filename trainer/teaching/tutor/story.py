"""A problem in words, with numbers that differ for each student."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from trainer.common.errors import TrainerError
from trainer.common.text import decimal, exact
from trainer.maths.engine.problem import Problem
from trainer.maths.generation.seeded_dice import Dice

Numbers = Mapping[str, Fraction]
DRAWS = 40


@dataclass(frozen=True)
class Story:
    choices: Mapping[str, Sequence[Fraction]]
    problem: Callable[[Numbers], Problem]
    text: str = ""
    """For a drill, which has no intro of its own."""

    def draw(self, seed: Sequence[str], check: Callable[[Problem], None]) -> Numbers:
        """The first numbers that pass the check. Grades depend on them, so the order of the draws is frozen."""
        dice = Dice(seed)
        for _ in range(DRAWS):
            numbers = {name: values[dice.roll() % len(values)] for name, values in sorted(self.choices.items())}
            with suppress(TrainerError):
                check(self.problem(numbers))
                return numbers
        return self.usual

    @property
    def usual(self) -> Numbers:
        """The first of each, which the loader has checked."""
        return {name: values[0] for name, values in self.choices.items()}


def filled(text: str, numbers: Numbers, bracketed: bool = False) -> str:
    """With each `{name}` replaced."""

    def shown(match: re.Match[str]) -> str:
        if (value := numbers.get(match[1])) is None:
            return match[0]
        tidy = decimal(value) if not decimal(value).startswith("≈") else exact(value)
        return f"({exact(value)})" if bracketed and (value < 0 or value.denominator > 1) else tidy

    return re.sub(r"\{(\w+)\}", shown, text) if numbers else text
