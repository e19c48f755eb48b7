"""Input in the order in which it was typed.

Textual hands each key to a widget at once, but runs its binding only when it has bubbled back up to the app. So in a
burst a character overtakes the `enter` before it, and a key meant for a new screen lands on the old one.
"""

import asyncio
from collections import deque

from textual import events
from textual.app import App
from textual.message_pump import MessagePump
from textual.worker import Worker

_INPUT = (events.Key, events.Paste, events.MouseDown, events.MouseUp)


class OrderedApp(App[None]):
    """Holds each key, paste and click back until all that the one before it set off is done."""

    def __init__(self, ansi_color: bool | None = None) -> None:
        super().__init__(ansi_color=ansi_color)
        self._waiting: deque[events.Event] = deque()
        self._feeder: Worker[None] | None = None
        self.unfinished: set[object] = set()
        """Actions that are waiting for long work. Only quitting goes past them."""

    async def on_event(self, event: events.Event) -> None:
        if event.is_forwarded or not isinstance(event, _INPUT):
            await super().on_event(event)
            return
        if self.unfinished and isinstance(event, events.Key) and event.key in ("ctrl+c", "ctrl+q"):
            self.exit()
        self._waiting.append(event)
        self._feeder = self._feeder or self.run_worker(self._feed())

    async def input_handled(self) -> None:
        """It settles only after the feeder: two at once would each take the other's messages for work."""
        await _caught_up(self)
        while self._feeder:
            await self._feeder.wait()
        await self._settle()

    async def _feed(self) -> None:
        while self._waiting:
            await self._settle()
            self.call_later(super().on_event, self._waiting.popleft())
        self._feeder = None

    async def _settle(self) -> None:
        """Follow a message up from the focus, and again for as long as that changes anything or leaves work behind."""
        route = None
        while route != (route := self._route()) or self.unfinished or any(map(_is_behind, route)):
            while self.unfinished:
                await asyncio.sleep(0.02)
            for pump in (self, *route):
                await _caught_up(pump)
            await asyncio.sleep(0)

    def _route(self) -> list[MessagePump]:
        """Where input bubbles, and the screens below, which hear when the one on top closes."""
        if self._exit or not self.screen_stack:
            return []
        return [*(self.focused or self.screen).ancestors_with_self, *self.screen_stack[-2::-1]]


def _is_behind(pump: MessagePump) -> bool:
    """One that is closing will never get to what it has been sent."""
    return pump.is_running and bool(pump.message_queue_size)


async def _caught_up(pump: MessagePump) -> None:
    """Wait until it has dealt with all that it has been sent, or has closed."""
    reached = asyncio.Event()

    def closed(_: object) -> None:
        reached.set()

    if pump.is_running and pump.post_message(events.Callback(reached.set)):
        if isinstance(pump, App):
            await reached.wait()
        else:
            (task := pump.task).add_done_callback(closed)
            await reached.wait()
            task.remove_done_callback(closed)
