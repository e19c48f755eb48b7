"""Taking turns at the processor, so that nobody waits for another's long work.

Many threads that are all busy only get in each other's way. So one thread takes the requests in the order in which they
came. If one proves slow, that thread stays behind with it, and a new one goes on with the rest.
"""

import sys
import threading
import time
from collections.abc import Callable
from contextvars import ContextVar
from typing import Generic, NoReturn, TypeVar

from trainer.maths.engine.budget import giving_way

T = TypeVar("T")
TURN = 0.02
"""The seconds after which a request counts as slow. An ordinary one takes a tenth of that."""
_PAUSE, _SHORT_PAUSE = 0.002, 0.0001
_SWITCH_INTERVAL = 0.0005

stepping_aside: ContextVar[Callable[[], None]] = ContextVar("stepping_aside", default=lambda: None)
"""A request calls it to give up its turn, before it waits for something."""


def switch_threads_often() -> None:
    """Python lets a busy thread go on for 5 ms each time that another wants to, as after each row from SQLite."""
    sys.setswitchinterval(_SWITCH_INTERVAL)


class Turns(Generic[T]):
    def __init__(self, receive: Callable[[], T], answer: Callable[[T], None]) -> None:
        self._receive, self._answer = receive, answer
        self._changing, self._pausing = threading.Lock(), threading.Lock()
        self._leader: threading.Thread | None = None
        """The thread that takes the next request."""
        self._busy_since: float | None = None

    def go_on(self) -> NoReturn:
        switch_threads_often()
        self._replace(None)
        while True:
            time.sleep(TURN / 2)
            leader, since = self._leader, self._busy_since
            if since and time.monotonic() - since > TURN:
                self._replace(leader)

    def _replace(self, leader: threading.Thread | None) -> None:
        """Start a new leader, unless that one has been replaced already, or is done and waits for a request."""
        with self._changing:
            if self._leader is leader and (leader is None or self._busy_since):
                self._leader, self._busy_since = threading.Thread(target=self._lead, daemon=True), None
                self._leader.start()

    def _lead(self) -> None:
        me = threading.current_thread()
        stepping_aside.set(lambda: self._replace(me))
        giving_way.set(lambda: None if self._leader is me else self._pause())
        while True:
            request = self._receive()
            self._busy_since = time.monotonic()
            self._answer(request)
            with self._changing:
                if self._leader is not me:
                    return
                self._busy_since = None

    def _pause(self) -> None:
        """The slow ones pause one after another, so that together they take no more than one of them would."""
        with self._pausing:
            time.sleep(_PAUSE if self._busy_since else _SHORT_PAUSE)
