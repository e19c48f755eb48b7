"""Random choices that are remembered by name, so that a search can make a few of them again and keep the rest."""

from collections.abc import Hashable, Sequence
from typing import TypeVar

from trainer.maths.generation.seeded_dice import Dice

T = TypeVar("T")


class NamedChoices:
    """The dice are rolled when a name is first used, so the order in which names are first used is frozen."""

    def __init__(self, dice: Dice, rolls: dict[Hashable, int] | None = None) -> None:
        self._dice = dice
        self._rolls = rolls or {}

    def pick(self, options: Sequence[T], *name: Hashable) -> T:
        """One of the options. `pick(range(5), "b", 2)` gives the same answer every time that it is asked."""
        if name not in self._rolls:
            self._rolls[name] = self._dice.roll()
        return options[self._rolls[name] % len(options)]

    def shuffled(self, size: int, name: str) -> list[int]:
        """The numbers from 0 to size − 1, in a random order."""
        return sorted(range(size), key=lambda index: self.pick(range(1000), name, index))

    def rerolled(self, count: int) -> "NamedChoices":
        """A copy in which `count` choices, taken at random, are made again."""
        names = list(self._rolls)
        rolls = dict(self._rolls)
        for _ in range(count):
            name = names[self._dice.roll() % len(names)]
            rolls[name] = self._dice.roll()
        return NamedChoices(self._dice, rolls)
