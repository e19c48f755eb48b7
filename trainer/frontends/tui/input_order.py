"""Keeps keys, pastes and clicks in the order in which they were made.

Textual hands each key to a widget at once, but runs its binding only when it has bubbled back up to the app. So in a
burst a character overtakes the `enter` before it, and a key meant for a new screen lands on the old one.
"""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any, TypeVar

from textual import events
from textual.app import App
from textual.dom import DOMNode
from textual.message_pump import MessagePump
from textual.screen import Screen
from textual.worker import Worker, get_current_worker

Result = TypeVar("Result")

_INPUT_EVENTS = (events.Key, events.Paste, events.MouseDown, events.MouseUp)
_QUIT_KEYS = ("ctrl+c", "ctrl+q")
_STEPS = "steps"
_SECONDS_BETWEEN_LOOKS = 0.005


class OrderedInputApp(App[None]):
    """Passes each input on only when all that the one before it set off is done."""

    def __init__(self, ansi_color: bool | None = None) -> None:
        super().__init__(ansi_color=ansi_color)
        self._inputs: asyncio.Queue[events.Event] = asyncio.Queue()
        self._awaited_screens: dict[Worker[Any], Screen[Any]] = {}

    def on_mount(self) -> None:
        self.run_worker(self._pass_inputs_on())

    def run_step(self, node: DOMNode, work: Callable[[], Awaitable[None]]) -> None:
        """Start a worker that input waits for. Only quitting goes past it."""
        node.run_worker(work, group=_STEPS)  # type: ignore[arg-type, unused-ignore]

    async def show(self, screen: Screen[Result]) -> Result | None:
        """Within a step: let the screen have the input until it is dismissed, and return its result."""
        worker = get_current_worker()
        self._awaited_screens[worker] = screen
        try:
            return await self.push_screen_wait(screen)
        finally:
            del self._awaited_screens[worker]

    @property
    def _is_in_a_step(self) -> bool:
        steps = [worker for worker in self.workers if worker.group == _STEPS]
        return any(self._awaited_screens.get(worker) not in self.screen_stack for worker in steps)

    async def on_event(self, event: events.Event) -> None:
        if event.is_forwarded or not isinstance(event, _INPUT_EVENTS):
            await super().on_event(event)
        elif isinstance(event, events.Key) and event.key in _QUIT_KEYS and self._is_in_a_step:
            self.exit()
        else:
            self._inputs.put_nowait(event)

    async def input_handled(self) -> None:
        """Wait until all the input so far has had its effect."""
        await _caught_up(self)
        self._inputs.put_nowait(events.Callback(lambda: None))
        await self._inputs.join()

    async def _pass_inputs_on(self) -> None:
        while True:
            event = await self._inputs.get()
            await self._settle()
            self.call_later(super().on_event, event)
            self._inputs.task_done()

    async def _settle(self) -> None:
        """Follow a message up from the focus, and again for as long as the focus moves or any work is left."""
        while True:
            while self._is_in_a_step:
                await asyncio.sleep(_SECONDS_BETWEEN_LOOKS)
            await asyncio.sleep(0)  # A screen that has just been pushed starts to run.
            route = self._input_route()
            for pump in (self, *route):
                await _caught_up(pump)
            is_busy = self._is_in_a_step or any(_has_messages_left(pump) for pump in route)
            if route == self._input_route() and not is_busy:
                return

    def _input_route(self) -> list[MessagePump]:
        """The widgets through which input bubbles, from the focus up to the app."""
        if self._exit or not self.screen_stack:
            return []
        return [*(self.focused or self.screen).ancestors_with_self]


def _has_messages_left(pump: MessagePump) -> bool:
    """A widget that is closing does not count, since it will never get to them."""
    return pump.is_running and pump.message_queue_size > 0


async def _caught_up(pump: MessagePump) -> None:
    """Wait until the app or widget has dealt with all that it has been sent, or has closed."""
    reached = asyncio.Event()

    def on_closing(_: object) -> None:
        reached.set()

    if not (pump.is_running and pump.post_message(events.Callback(reached.set))):
        return
    if isinstance(pump, App):
        await reached.wait()
        return
    task = pump.task
    task.add_done_callback(on_closing)
    await reached.wait()
    task.remove_done_callback(on_closing)
