"""Limits the processor time that one student's requests may use, so that nobody can slow the class down."""

import time
from collections.abc import Callable
from typing import TypeVar

from trainer.common.errors import TrainerError

T = TypeVar("T")

BURST_SECONDS = 4.0
"""The processor time that a student may use at once."""
SHARE_OF_A_CORE = 0.2
"""What they may go on using after that."""
LEAST_SECONDS_PER_REQUEST = 0.01
"""A request that is quicker than this is charged this much."""


class RateLimited(TrainerError):
    """A student has used up their share for now."""


class RateLimit:
    """A token bucket of processor time, for one student."""

    def __init__(self) -> None:
        self._seconds_left = BURST_SECONDS
        self._refilled_at = time.monotonic()

    def run(self, work: Callable[[], T]) -> T:
        """Do the work and charge for it; or refuse it, if no time is left."""
        now = time.monotonic()
        refill = SHARE_OF_A_CORE * (now - self._refilled_at)
        self._seconds_left = min(self._seconds_left + refill, BURST_SECONDS)
        self._refilled_at = now
        if self._seconds_left <= 0:
            raise RateLimited(
                "That is too many requests at once, and this one did not count. Wait a moment, and try again."
            )
        start = time.thread_time()
        try:
            return work()
        finally:
            self._seconds_left -= max(time.thread_time() - start, LEAST_SECONDS_PER_REQUEST)
