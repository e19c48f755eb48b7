"""Random bytes from a seed, for many small choices. They are the same on every machine and every Python."""

import json
from collections.abc import Sequence
from hashlib import sha256
from itertools import chain, count, islice
from typing import TypeVar

T = TypeVar("T")


class RandomBytes:
    """The bytes of SHA-256 over the seed as a JSON list and then k, for k = 0, 1, 2… A choice takes one byte."""

    def __init__(self, seed: Sequence[str]) -> None:
        prefix = json.dumps(list(seed)).encode()
        digests = (sha256(b"%b%d" % (prefix, k)).digest() for k in count())
        self._bytes = chain.from_iterable(digests)

    def pick(self, options: Sequence[T]) -> T:
        return options[next(self._bytes) % len(options)]

    def picks(self, options: Sequence[T], number: int) -> list[T]:
        """That number of independent picks, so that an option may come up twice."""
        size = len(options)
        return [options[byte % size] for byte in islice(self._bytes, number)]

    def chance(self, times: int, out_of: int) -> bool:
        """True with a probability of times / out_of."""
        return next(self._bytes) * out_of < times * 256

    def shuffled(self, items: Sequence[T]) -> list[T]:
        return sorted(items, key=lambda _: next(self._bytes))
