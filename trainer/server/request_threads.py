"""The threads that answer a worker's requests, arranged so that nobody waits for another's long work.

Many threads that are all busy only get in each other's way. So one thread, the leader, takes the requests in the order
in which they came. If a request proves slow, its thread stays behind with it, and a new leader goes on with the rest.
"""

import sys
import threading
import time
from collections.abc import Callable
from contextvars import ContextVar
from typing import Generic, NoReturn, TypeVar

from trainer.maths.engine.work_budget import pause_hook

Request = TypeVar("Request")

_SLOW_AFTER_SECONDS = 0.02
"""A request that has run for this long counts as slow. An ordinary one takes a tenth of that."""
_PAUSE_WHILE_LEADER_BUSY = 0.002
_PAUSE_WHILE_LEADER_IDLE = 0.0001
_SWITCH_INTERVAL = 0.0005

_hand_over: ContextVar[Callable[[], None]] = ContextVar("hand_over", default=lambda: None)
"""What makes the current thread give up the lead. It does nothing on a thread that has never led."""


def give_up_the_lead() -> None:
    """Let another thread take the next requests. A request calls this before it waits for something."""
    hand_over = _hand_over.get()
    hand_over()


def switch_threads_often() -> None:
    """Python lets a busy thread go on for 5 ms each time that another wants to, as after each row from SQLite."""
    sys.setswitchinterval(_SWITCH_INTERVAL)


class RequestThreads(Generic[Request]):
    def __init__(self, receive: Callable[[], Request], answer: Callable[[Request], None]) -> None:
        """`receive` waits for the next request, and `answer` deals with it."""
        self._receive = receive
        self._answer = answer
        self._leader: threading.Thread | None = None
        """The thread that takes the next request."""
        self._busy_since: float | None = None
        """When the leader took its request. `None` while it waits for one."""
        self._leader_lock = threading.Lock()
        self._pause_lock = threading.Lock()

    def run_forever(self) -> NoReturn:
        """Start the first leader. From then on, the calling thread only replaces leaders that prove slow."""
        switch_threads_often()
        self._replace_leader(None)
        while True:
            time.sleep(_SLOW_AFTER_SECONDS / 2)
            leader = self._leader
            busy_since = self._busy_since
            if busy_since and time.monotonic() - busy_since > _SLOW_AFTER_SECONDS:
                self._replace_leader(leader)

    def _replace_leader(self, old: threading.Thread | None) -> None:
        """Start a new leader, unless the old one has been replaced already, or is done and waits for a request."""
        with self._leader_lock:
            if self._leader is old and (old is None or self._busy_since):
                self._leader = threading.Thread(target=self._lead, daemon=True)
                self._busy_since = None
                self._leader.start()

    def _lead(self) -> None:
        """Answer one request after another, until this thread has been replaced."""
        this_thread = threading.current_thread()

        def pause_if_replaced() -> None:
            if self._leader is not this_thread:
                self._pause()

        _hand_over.set(lambda: self._replace_leader(this_thread))
        pause_hook.set(pause_if_replaced)  # Long calculations call it every so often.
        while True:
            request = self._receive()
            self._busy_since = time.monotonic()
            self._answer(request)
            with self._leader_lock:
                if self._leader is not this_thread:
                    return
                self._busy_since = None

    def _pause(self) -> None:
        """Slow requests pause one after another, so that together they take no more time than one of them would."""
        with self._pause_lock:
            time.sleep(_PAUSE_WHILE_LEADER_BUSY if self._busy_since else _PAUSE_WHILE_LEADER_IDLE)
