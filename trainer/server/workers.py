"""Other processes. Python runs one thread at a time, so only they can use the other cores."""

import multiprocessing
import os
import pickle
import signal
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from itertools import count
from multiprocessing.connection import Connection
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar

from trainer.common.errors import TrainerError
from trainer.server.request_threads import Turns, stepping_aside

State = TypeVar("State")
P = ParamSpec("P")
T = TypeVar("T")
_BACKGROUND_NICENESS = 10


class Interrupted(TrainerError):
    def __init__(self) -> None:
        super().__init__("The server was interrupted in that. Try again: nothing is lost, and nothing counts twice.")


class Worker(Generic[State]):
    """A process that holds one object, and calls its methods. It is started when it is wanted, and again if it dies."""

    def __init__(self, make: Callable[[], State], background: bool) -> None:
        """In the `background` it does one thing at a time, at a low priority. Else its calls take turns."""
        self._make, self._background = make, background
        self._lock = threading.Lock()
        self._process: _Process | None = None
        self._stopped = False

    def submit(self, method: Callable[Concatenate[State, P], T], *arguments: P.args, **named: P.kwargs) -> "Future[T]":
        with self._lock:
            if self._stopped:
                raise Interrupted
            if not (self._process and self._process.alive):
                self._process = _Process(self._make, self._background)
            return self._process.submit((method, arguments, named))

    def run(self, method: Callable[Concatenate[State, P], T], *arguments: P.args, **named: P.kwargs) -> T:
        """The calling thread waits for the result, and no other does."""
        stepping_aside.get()()
        return self.submit(method, *arguments, **named).result()

    def stop(self) -> None:
        """End the process at once. Whatever it has written is on disk."""
        with self._lock:
            self._stopped = True
            if self._process:
                self._process.kill()


MakeWorker = Callable[..., Worker[Any]]
"""`Worker`, or what stands in for it."""


class _Process:
    """The server's end of the line to a worker."""

    def __init__(self, make: Callable[[], object], background: bool) -> None:
        context = multiprocessing.get_context("spawn")  # A fork would copy the server's locks, database and sockets.
        self._line, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs, make, background))
        self._process.start()
        theirs.close()
        self._numbers = count()
        self._waiting: dict[int, Future[Any]] = {}
        self.alive = True
        threading.Thread(target=self._listen, daemon=True).start()

    def submit(self, call: object) -> "Future[Any]":
        number, future = next(self._numbers), Future[Any]()
        future.set_running_or_notify_cancel()
        self._waiting[number] = future
        with suppress(OSError):  # It has died, which the listener finds too.
            self._line.send_bytes(pickle.dumps((number, call)))
        if not self.alive:
            self._give_up()
        return future

    def _listen(self) -> None:
        with suppress(EOFError, OSError):
            while True:
                number, failure, result = self._line.recv()
                if failure:  # Made without its __init__, which may take other arguments than the message.
                    self._waiting.pop(number).set_exception(failure.__new__(failure, result))
                else:
                    self._waiting.pop(number).set_result(result)
        self.alive = False
        self._give_up()

    def _give_up(self) -> None:
        with suppress(KeyError):
            while True:
                self._waiting.popitem()[1].set_exception(Interrupted())

    def kill(self) -> None:
        self._process.kill()
        self._process.join()


def _work(line: Connection, make: Callable[[], object], background: bool) -> None:
    """The worker's end. It lasts as long as the line does, so it ends with the server even if that is killed."""
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):  # These may go to the whole family, and the server is to stop first.
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)
    if background and hasattr(os, "nice"):
        os.nice(_BACKGROUND_NICENESS)
    state, replying = make(), threading.Lock()

    def receive() -> Any:
        try:
            return line.recv()
        except (EOFError, OSError):
            os._exit(0)

    def answer(message: Any) -> None:
        number, (method, arguments, named) = message
        try:
            reply = pickle.dumps((number, None, method(state, *arguments, **named)))
        except TrainerError as error:
            reply = pickle.dumps((number, type(error), str(error)))
        except Exception:
            reply = pickle.dumps((number, RuntimeError, traceback.format_exc()))
        with replying, suppress(OSError):
            line.send_bytes(reply)

    if background:
        while True:
            answer(receive())
    else:
        Turns(receive, answer).go_on()
