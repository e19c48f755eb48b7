"""Keeps an open screen true when a server gives more time, closes an exam or takes up a ruling."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from textual.screen import Screen

from trainer.common.errors import TrainerError
from trainer.frontends.tui.backend_calls import BackendApp
from trainer.view.menus import Timing


def poll_clock(
    screen: Screen[Any], pack: str, shown_state: Callable[[], str], reload: Callable[[], Awaitable[None]]
) -> None:
    """Call `reload` whenever the state of the pack's `Timing` is no longer the one that the screen shows.

    With no `pack`, that is the whole course's state. With no server there is no state, and nothing is asked.
    """
    app = screen.app
    assert isinstance(app, BackendApp)

    async def poll() -> None:
        with suppress(TrainerError):  # If the server is out of reach, the next key says so.
            timing = await app.call_in_background(app.backend.timing, pack)
            if timing.state != shown_state():
                await reload()

    def poll_if_on_top() -> None:
        if screen.is_active:
            screen.run_worker(poll(), group="timing", exclusive=True)

    if shown_state():
        screen.set_interval(Timing.SECONDS_BETWEEN_LOOKS, poll_if_on_top)
