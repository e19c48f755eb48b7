"""Keeping an open screen true when a server gives more time, closes an exam or takes up a ruling."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from textual.screen import Screen

from trainer.common.errors import TrainerError
from trainer.frontends.tui.patience import meanwhile
from trainer.view.backend import Backend
from trainer.view.menus import Timing


def follow_timing(
    screen: Screen[Any], backend: Backend, pack: str, shown: Callable[[], str], reload: Callable[[], Awaitable[None]]
) -> None:
    """Call `reload` whenever the state of the pack's `Timing` is no longer the one that is `shown`.

    With no `pack`, that is the whole course's. With no server there is no state, and nothing is asked.
    """

    async def look() -> None:
        with suppress(TrainerError):  # If the server is out of reach, the next key says so.
            if screen.is_active and (await meanwhile(backend.timing, pack)).state != shown():
                await reload()

    def start_looking() -> None:
        screen.run_worker(look(), group="timing", exclusive=True)

    if shown():
        screen.set_interval(Timing.SECONDS_BETWEEN_LOOKS, start_looking)
