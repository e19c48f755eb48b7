"""Worker processes, whose methods the server calls through a pipe.

Python runs one thread at a time, so only other processes can use the other cores.
"""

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
from typing import Any, Concatenate, Generic, NamedTuple, ParamSpec, TypeVar

from trainer.common.errors import TrainerError
from trainer.server.request_threads import RequestThreads, give_up_the_lead

Service = TypeVar("Service")
P = ParamSpec("P")
T = TypeVar("T")

_BACKGROUND_NICENESS = 10


class Interrupted(TrainerError):
    """The worker died or was stopped before it had answered."""

    def __init__(self) -> None:
        super().__init__("The server was interrupted in that. Try again: nothing is lost, and nothing counts twice.")


class Worker(Generic[Service]):
    """A process that holds one object, its service, and calls that object's methods.

    The process is started when it is first wanted, and again if it dies.
    """

    def __init__(self, make_service: Callable[[], Service], background: bool) -> None:
        """A `background` worker does one call at a time, at a low priority. In others, calls pass a slow one."""
        self._make_service = make_service
        self._background = background
        self._lock = threading.Lock()
        self._process: _WorkerProcess | None = None
        self._stopped = False

    def submit(self, method: Callable[Concatenate[Service, P], T], *args: P.args, **kwargs: P.kwargs) -> "Future[T]":
        """Have the worker call `method(service, *args, **kwargs)`, and return at once."""
        with self._lock:
            if self._stopped:
                raise Interrupted
            if not (self._process and self._process.alive):
                self._process = _WorkerProcess(self._make_service, self._background)
            return self._process.submit(method, args, kwargs)

    def run(self, method: Callable[Concatenate[Service, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Submit the call and wait for its result. Only the calling thread waits."""
        give_up_the_lead()
        return self.submit(method, *args, **kwargs).result()

    def stop(self) -> None:
        """End the process at once. Whatever it has written is on disk."""
        with self._lock:
            self._stopped = True
            if self._process:
                self._process.kill()


MakeWorker = Callable[..., Worker[Any]]
"""The class `Worker`, or a test's stand-in for it."""


class _Call(NamedTuple):
    """What the server sends down the pipe."""

    number: int
    """The outcome carries this too, since calls may finish in another order than they were sent in."""
    method: Callable[..., object]
    args: tuple[object, ...]
    kwargs: dict[str, object]


class _Outcome(NamedTuple):
    """What the worker sends back: the value that a call returned, or the exception that it raised."""

    number: int
    value: object = None
    error_type: type[Exception] | None = None
    error_message: str = ""


def _pickled(message: _Call | _Outcome) -> bytes:
    """A message travels as a plain tuple, which is several times quicker to pickle than an instance of a class."""
    return pickle.dumps(tuple(message))


class _WorkerProcess:
    """The server's end of the pipe to one process."""

    def __init__(self, make_service: Callable[[], object], background: bool) -> None:
        context = multiprocessing.get_context("spawn")  # A fork would copy the server's locks, database and sockets.
        self._pipe, workers_end = context.Pipe()
        self._process = context.Process(target=_worker_main, args=(workers_end, make_service, background))
        self._process.start()
        workers_end.close()
        self._call_numbers = count()
        self._pending: dict[int, Future[Any]] = {}
        """The calls that have had no outcome yet, by their numbers."""
        self.alive = True
        threading.Thread(target=self._receive_outcomes, daemon=True).start()

    def submit(
        self, method: Callable[..., object], args: tuple[object, ...], kwargs: dict[str, object]
    ) -> "Future[Any]":
        call = _Call(next(self._call_numbers), method, args, kwargs)
        future: Future[Any] = Future()
        future.set_running_or_notify_cancel()
        self._pending[call.number] = future
        with suppress(OSError):  # The process has died, which the receiving thread finds too.
            self._pipe.send_bytes(_pickled(call))
        if not self.alive:
            self._interrupt_pending_calls()
        return future

    def _receive_outcomes(self) -> None:
        """Settle each call's future, until the process dies."""
        with suppress(EOFError, OSError):
            while True:
                outcome = _Outcome(*self._pipe.recv())
                future = self._pending.pop(outcome.number)
                if outcome.error_type:
                    # The exception is made without its __init__, which may take other arguments than the message.
                    future.set_exception(outcome.error_type.__new__(outcome.error_type, outcome.error_message))
                else:
                    future.set_result(outcome.value)
        self.alive = False
        self._interrupt_pending_calls()

    def _interrupt_pending_calls(self) -> None:
        # Two threads may be here at once, so only `popitem` itself can tell that no call is left.
        with suppress(KeyError):
            while True:
                _, future = self._pending.popitem()
                future.set_exception(Interrupted())

    def kill(self) -> None:
        self._process.kill()
        self._process.join()


def _worker_main(pipe: Connection, make_service: Callable[[], object], background: bool) -> None:
    """What a worker process runs. It lasts as long as the pipe, so it ends with the server even if that is killed."""
    _ignore_stop_signals()
    if background and hasattr(os, "nice"):
        os.nice(_BACKGROUND_NICENESS)
    service = make_service()
    sending_lock = threading.Lock()

    def receive() -> _Call:
        try:
            return _Call(*pipe.recv())
        except (EOFError, OSError):
            os._exit(0)

    def answer(call: _Call) -> None:
        outcome = _pickled_outcome(call, service)
        with sending_lock, suppress(OSError):
            pipe.send_bytes(outcome)

    if background:
        while True:
            answer(receive())
    else:
        RequestThreads(receive, answer).run_forever()


def _ignore_stop_signals() -> None:
    """These signals may go to the whole process group, and the server is to stop before its workers."""
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)


def _pickled_outcome(call: _Call, service: object) -> bytes:
    """Make the call. A value that cannot be pickled is reported like any other bug."""
    try:
        value = call.method(service, *call.args, **call.kwargs)
        return _pickled(_Outcome(call.number, value))
    except TrainerError as error:
        return _pickled(_Outcome(call.number, error_type=type(error), error_message=str(error)))
    except Exception:
        return _pickled(_Outcome(call.number, error_type=RuntimeError, error_message=traceback.format_exc()))
