"""Taking turns at the processor, so that nobody waits for another's long work.

Python runs one thread at a time, and many that are all busy only get in each other's way. So requests take turns, in the
order in which they came. One that proves slow loses its turn, and goes on behind the others.
"""

import asyncio
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from contextvars import ContextVar
from typing import TypeVar

from trainer.engine.budget import giving_way

T = TypeVar("T")
_TURN = 0.02
"""In seconds. An ordinary request takes a tenth of it."""
_AT_ONCE = 2
"""So that one can work while the other's answer is being written to disk."""
_THREADS = 2000
"""At most. One is made only when all are taken, as when each of a class waits for a helper to make their problem."""
_PAUSE, _SHORT_PAUSE = 0.003, 0.0002

stepping_aside: ContextVar[Callable[[], None]] = ContextVar("stepping_aside", default=lambda: None)
"""A request calls it to give up its turn, before it waits for something."""


class Turns:
    def __init__(self) -> None:
        self._threads = ThreadPoolExecutor(_THREADS)
        self._turns = asyncio.Semaphore(_AT_ONCE)
        self._having_a_turn = 0
        self._pausing = threading.Lock()

    async def run(self, work: Callable[[], T]) -> T:
        """On another thread."""
        loop, over = asyncio.get_running_loop(), asyncio.Event()

        def step_aside() -> None:
            with suppress(RuntimeError):  # The server has stopped.
                loop.call_soon_threadsafe(over.set)

        def in_its_thread() -> T:
            stepping_aside.set(step_aside)
            giving_way.set(lambda: self._pause() if over.is_set() else None)
            return work()

        async with self._turns:
            self._having_a_turn += 1
            result = loop.run_in_executor(self._threads, in_its_thread)
            result.add_done_callback(lambda _: over.set())
            timer = loop.call_later(_TURN, over.set)
            try:
                await over.wait()
            finally:
                timer.cancel()
                self._having_a_turn -= 1
        return await result

    def _pause(self) -> None:
        """The slow ones pause one after another, so that together they take no more than one of them would."""
        with self._pausing:
            time.sleep(_PAUSE if self._having_a_turn else _SHORT_PAUSE)
