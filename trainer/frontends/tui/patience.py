"""Long work, and a slow server, without a frozen screen.

Every call of the judge runs on one thread of its own. An action waits for it a moment. If that is not enough,
the action is broken off, and run again once the result is there, with the calls so far answered from memory.
So an action makes its slow calls before it changes anything.
"""

import asyncio
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from functools import partial
from queue import SimpleQueue
from typing import Any, TypeVar, cast

T = TypeVar("T")
MOMENT = 0.4
_QUICK = ("prefer", "preference", "book", "homework", "keep", "options", "read", "notice")
"""Calls that are always waited for."""


class Busy(Exception):
    def __init__(self, calls: list["Future[Any]"]) -> None:
        self.calls = calls


class Clerk:
    def __init__(self) -> None:
        self._jobs: SimpleQueue[tuple[Future[Any], Callable[[], object]]] = SimpleQueue()
        self._actions: dict[object, tuple[Iterator[Future[Any]], list[Future[Any]]]] = {}
        threading.Thread(target=self._work, daemon=True).start()

    def _work(self) -> None:
        while True:
            _fulfil(*self._jobs.get())

    def behind(self, target: T) -> T:
        """The same methods, run by this clerk."""
        return cast(T, _Proxy(partial(self._call, target)))

    @contextmanager
    def action(self, earlier: list["Future[Any]"]) -> Iterator[None]:
        task = asyncio.current_task()
        outer, self._actions[task] = self._actions.get(task), (iter(earlier), [])
        try:
            yield
        finally:
            del self._actions[task]
            self._actions |= {task: outer} if outer else {}

    def _call(self, target: object, name: str, *arguments: object) -> Any:
        action = self._actions.get(_task())
        if not (future := next(action[0], None) if action else None):
            self._jobs.put((future := Future(), lambda: getattr(target, name)(*arguments)))
        if action:
            action[1].append(future)
            if name not in _QUICK and not wait([future], MOMENT).done:
                raise Busy(action[1])
        return future.result()


def _fulfil(future: "Future[Any]", work: Callable[[], object]) -> None:
    try:
        if future.set_running_or_notify_cancel():
            future.set_result(work())
    except Exception as error:
        future.set_exception(error)


async def meanwhile(call: Callable[..., T], *arguments: object) -> T:
    """For what no key is waiting for. Unlike `asyncio.to_thread`, it does not hold up quitting."""
    future: Future[T] = Future()
    threading.Thread(target=_fulfil, args=(future, partial(call, *arguments)), daemon=True).start()
    return await asyncio.wrap_future(future)


def later(make: Callable[[], T]) -> T:
    """The methods of what `make` gives, which is not asked for until one is called."""
    return cast(T, _Proxy(lambda name, *arguments: getattr(make(), name)(*arguments)))


def _task() -> object:
    try:
        return asyncio.current_task()
    except RuntimeError:  # On another thread.
        return None


class _Proxy:
    def __init__(self, call: Callable[..., Any]) -> None:
        self._call = call

    def __getattr__(self, name: str) -> Callable[..., Any]:
        return partial(self._call, name)
