"""Random numbers from a seed, which are the same on every machine and every Python."""

import json
from collections.abc import Sequence
from hashlib import sha256
from itertools import count


class Dice:
    """The k-th number is the first four bytes, big-endian, of SHA-256 over the seed as a JSON list and then k."""

    def __init__(self, seed: Sequence[str]) -> None:
        self._seed = json.dumps(list(seed))
        self._counter = count()

    def roll(self) -> int:
        digest = sha256(f"{self._seed}{next(self._counter)}".encode()).digest()
        return int.from_bytes(digest[:4], "big")
