"""Randomness that is the same on every machine and every Python."""

import json
from collections.abc import Hashable, Sequence
from hashlib import sha256
from itertools import count
from typing import TypeVar

T = TypeVar("T")


class Dice:
    """The k-th number is the first four bytes, big-endian, of SHA-256 over the seed as a JSON list and then k."""

    def __init__(self, seed: Sequence[str]) -> None:
        self._seed, self._count = json.dumps(list(seed)), count()

    def roll(self) -> int:
        return int.from_bytes(sha256(f"{self._seed}{next(self._count)}".encode()).digest()[:4], "big")


class Choices:
    """Named random choices that stay as they fell, so that a search can throw a few again and keep the rest."""

    def __init__(self, dice: Dice, rolls: dict[Hashable, int] | None = None) -> None:
        self._dice, self._rolls = dice, rolls or {}

    def pick(self, options: Sequence[T], *name: Hashable) -> T:
        if name not in self._rolls:
            self._rolls[name] = self._dice.roll()
        return options[self._rolls[name] % len(options)]

    def shuffled(self, size: int, name: str) -> list[int]:
        return sorted(range(size), key=lambda index: self.pick(range(1000), name, index))

    def rethrown(self, count: int) -> "Choices":
        names, rolls = list(self._rolls), dict(self._rolls)
        for _ in range(count):
            name = names[self._dice.roll() % len(names)]
            rolls[name] = self._dice.roll()
        return Choices(self._dice, rolls)
