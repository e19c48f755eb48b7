"""Other processes, for work that would keep the class waiting. They run at a low priority, on whatever core is free."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from typing import ParamSpec, TypeVar

from trainer.errors import TrainerError
from trainer.server.turns import stepping_aside

P = ParamSpec("P")
T = TypeVar("T")
_NICENESS = 15
_TRIES = 2


class Helpers:
    """They are started when they are first wanted."""

    def __init__(self, count: int) -> None:
        self._count, self._stopped = count, False
        self._pool = self._new_pool()

    def _new_pool(self) -> ProcessPoolExecutor:
        # A fork would copy the server's threads' locks, its database and its sockets.
        return ProcessPoolExecutor(self._count, multiprocessing.get_context("spawn"), initializer=_prepare)

    def run(self, work: Callable[P, T], *arguments: P.args, **named: P.kwargs) -> T:
        """The calling thread waits for the result, and no other does."""
        stepping_aside.get()()
        for _ in range(_TRIES):
            pool = self._pool
            if self._stopped:
                break
            try:
                return pool.submit(work, *arguments, **named).result()
            except BrokenExecutor:  # One has been killed, as for lack of memory.
                if pool is self._pool:
                    self._pool = self._new_pool()
        raise TrainerError("The server was interrupted in that, and nothing is lost. Try again.")

    def stop(self) -> None:
        """At once: they only read and reckon, so nothing is lost."""
        self._stopped = True
        for process in multiprocessing.active_children():
            process.kill()
        self._pool.shutdown()


def _prepare() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    threading.Thread(target=_end_with_the_server, daemon=True).start()


def _end_with_the_server() -> None:
    """Even if that is killed."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)
