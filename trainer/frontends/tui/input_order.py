"""Keeps keys, pastes and clicks in the order in which they were made.

Textual hands each key to a widget at once, but runs its binding only when it has bubbled back up to the app. So in a
burst a character overtakes the `enter` before it, and a key meant for a new screen lands on the old one.
"""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from textual import events
from textual.app import App
from textual.message_pump import MessagePump

_INPUT_EVENTS = (events.Key, events.Paste, events.MouseDown, events.MouseUp)
_QUIT_KEYS = ("ctrl+c", "ctrl+q")


class OrderedInputApp(App[None]):
    """Passes each input on only when all that the one before it set off is done."""

    def __init__(self, ansi_color: bool | None = None) -> None:
        super().__init__(ansi_color=ansi_color)
        self._inputs: asyncio.Queue[events.Event] = asyncio.Queue()
        self._input_hold = asyncio.Lock()

    def on_mount(self) -> None:
        self.run_worker(self._pass_inputs_on())

    async def on_event(self, event: events.Event) -> None:
        if event.is_forwarded or not isinstance(event, _INPUT_EVENTS):
            await super().on_event(event)
        elif self._input_hold.locked() and isinstance(event, events.Key) and event.key in _QUIT_KEYS:
            self.exit()
        else:
            self._inputs.put_nowait(event)

    @asynccontextmanager
    async def holding_input(self) -> AsyncIterator[None]:
        """Input waits until the block ends. Only quitting goes past it."""
        async with self._input_hold:
            yield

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
            route = self._input_route()
            async with self._input_hold:
                pass
            for pump in (self, *route):
                await _caught_up(pump)
            await asyncio.sleep(0)
            is_busy = self._input_hold.locked() or any(_has_messages_left(pump) for pump in route)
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
