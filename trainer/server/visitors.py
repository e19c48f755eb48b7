"""A student's requests: one at a time, each on a thread, and within the student's share of the processor."""

import asyncio
import time
from collections.abc import Callable
from datetime import datetime
from functools import partial
from typing import TypeVar

from trainer.errors import TrainerError
from trainer.server.judge import ServedJudge
from trainer.server.turns import Turns
from trainer.web.replies import Memory

T = TypeVar("T")
BURST, SHARE, LEAST = 4.0, 0.2, 0.01
"""A link may use a share of the processor, and so many seconds of it at once. A request counts as at least the last."""


class TooFast(TrainerError):
    """A link has used up its share for now."""


class Visitor:
    """What the server keeps for one student from one request to the next."""

    def __init__(self, judge: ServedJudge) -> None:
        self.judge, self.memory = judge, Memory()
        self._busy = asyncio.Lock()
        self._credit, self._seen = BURST, time.monotonic()

    async def run(self, work: Callable[[], T], turns: Turns) -> T:
        arrived = self.judge.room.now()
        async with self._busy:
            self._admit()
            return await turns.run(partial(self._metered, work, arrived))

    def _admit(self) -> None:
        now = time.monotonic()
        self._credit, self._seen = min(self._credit + SHARE * (now - self._seen), BURST), now
        if self._credit <= 0:
            raise TooFast(
                "That is too many requests at once, and this one did not count. Wait a moment, and try again."
            )

    def _metered(self, work: Callable[[], T], arrived: datetime) -> T:
        self.judge.now, start = arrived, time.thread_time()
        try:
            return work()
        finally:
            self._credit -= max(time.thread_time() - start, LEAST)
