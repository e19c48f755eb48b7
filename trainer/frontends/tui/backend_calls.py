"""Calling the backend without freezing the screen, however long it or its server takes.

A screen's method that needs the backend is a `@step`, and says `await self.app.call(self.app.backend.view, place)`.
"""

import asyncio
import threading
from collections.abc import Awaitable, Callable
from concurrent.futures import Future
from functools import partial, wraps
from queue import SimpleQueue
from typing import Any, Concatenate, ParamSpec, TypeVar

from textual.dom import DOMNode

from trainer.common.errors import TrainerError
from trainer.frontends.tui.input_order import OrderedInputApp
from trainer.frontends.tui.widgets.title_bar import BusySign
from trainer.view.backend import Backend, Workspace

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
Node = TypeVar("Node", bound=DOMNode)

_SECONDS_UNTIL_BUSY_SIGN = 0.4
_SECONDS_TO_SHOW_AN_ERROR = 15


def step(
    method: Callable[Concatenate[Node, Arguments], Awaitable[None]],
) -> Callable[Concatenate[Node, Arguments], None]:
    """Run a screen's method as a worker that input waits for. A `TrainerError` is a message, not a crash."""

    @wraps(method)
    def start(node: Node, /, *arguments: Arguments.args, **keywords: Arguments.kwargs) -> None:
        async def run() -> None:
            try:
                await method(node, *arguments, **keywords)
            except TrainerError as error:
                node.app.clear_notifications()  # Or each key would add a box while a server is out of reach.
                node.app.notify(str(error), severity="error", timeout=_SECONDS_TO_SHOW_AN_ERROR, markup=False)

        assert isinstance(node.app, OrderedInputApp)
        node.app.run_step(node, run)

    return start


class BackendApp(OrderedInputApp):
    """An app whose backend works on a thread of its own, one call at a time."""

    def __init__(self, backend: Backend, workspace: Workspace | None, ansi_color: bool | None = None) -> None:
        """There is no `workspace` when the student's work is on a server."""
        super().__init__(ansi_color=ansi_color)
        self.backend = backend
        self.workspace = workspace
        self._thread = _DaemonThread()

    async def call(self, method: Callable[..., Result], *arguments: object) -> Result:
        """Within a step: make a call that the student is waiting for."""
        result = self._thread.submit(partial(method, *arguments))
        try:
            with self.batch_update():  # A screen that a step only passes through is not painted.
                await asyncio.wait([result], timeout=_SECONDS_UNTIL_BUSY_SIGN)
            self._paint_what_was_held_back()
            if not result.done():
                await self._show_busy_sign_until(result)
            return result.result()
        finally:
            result.cancel()

    async def call_in_background(self, method: Callable[..., Result], *arguments: object) -> Result:
        """Make a call that no key is waiting for."""
        return await self._thread.submit(partial(method, *arguments))

    def _paint_what_was_held_back(self) -> None:
        """A screen that is out of sight is left alone, since waking it would repaint the whole terminal."""
        for screen in reversed(self.screen_stack):
            screen.check_idle()
            if not screen.is_modal:  # Only a dialog lets the screen below it show.
                break

    async def _show_busy_sign_until(self, result: asyncio.Future[Any]) -> None:
        sign = BusySign()
        await self.screen.mount(sign)
        await asyncio.wait([result])
        await sign.remove()


class _DaemonThread:
    """Runs jobs in turn. Unlike the threads of `asyncio` and of Textual, it does not hold up quitting."""

    def __init__(self) -> None:
        self._jobs: SimpleQueue[tuple[Callable[[], object], Future[Any]]] = SimpleQueue()
        threading.Thread(target=self._run_jobs, daemon=True).start()

    def submit(self, job: Callable[[], Result]) -> asyncio.Future[Result]:
        result: Future[Result] = Future()
        self._jobs.put((job, result))
        return asyncio.wrap_future(result)

    def _run_jobs(self) -> None:
        while True:
            job, result = self._jobs.get()
            if not result.set_running_or_notify_cancel():
                continue
            try:
                result.set_result(job())
            except Exception as error:
                result.set_exception(error)
