"""The app: its look, and the screen that it opens on."""

import asyncio
import os
from collections.abc import Awaitable, Callable, Mapping
from concurrent.futures import Future
from functools import partial
from typing import Any

from textual.actions import ActionParseResult
from textual.binding import Binding
from textual.dom import DOMNode

from trainer.common.errors import TrainerError
from trainer.frontends.tui.ordered import OrderedApp
from trainer.frontends.tui.patience import Busy, Clerk
from trainer.frontends.tui.screens.home import HomeScreen
from trainer.frontends.tui.themes import DARK, LIGHT
from trainer.frontends.tui.widgets.bars import Working
from trainer.view.backend import Backend, Workspace
from trainer.view.exercise import Place
from trainer.view.menus import Glimpse


class TrainerApp(OrderedApp):
    TITLE = "Simplex Trainer"
    CSS_PATH = "styles/app.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS = [
        Binding("question_mark,f1", "help", "help", key_display="?"),
        Binding("t", "switch_theme", "theme", show=False),
        Binding("q", "quit", "quit", show=False),
        Binding("ctrl+c", "quit", "quit", show=False),
    ]

    def __init__(
        self,
        backend: Backend,
        workspace: Workspace | None,
        opening: Place | None = None,
        drill: bool = False,
        glimpse: Glimpse | None = None,
    ) -> None:
        # With `ansi_color`, Textual honours NO_COLOR by sending no colours, not shades of grey.
        super().__init__(ansi_color=True if os.environ.get("NO_COLOR") else None)
        self._clerk = Clerk()
        self.backend, self.workspace = self._clerk.behind(backend), workspace and self._clerk.behind(workspace)
        self._opening = opening, drill, glimpse
        self.register_theme(DARK)
        self.register_theme(LIGHT)
        self.theme = LIGHT.name if (glimpse.theme if glimpse else backend.preference("theme")) == "light" else DARK.name

    def on_mount(self) -> None:
        self.push_screen(HomeScreen(self.backend, self.workspace, *self._opening))

    async def run_action(
        self,
        action: "str | ActionParseResult",
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        return await self._patiently(partial(super().run_action, action, default_namespace, namespaces), [])

    async def _patiently(self, action: Callable[[], Awaitable[bool]], calls: list["Future[Any]"]) -> bool:
        """Whatever a key or a click sets off, a problem that the user can mend is a message, not a crash."""
        try:
            with self._clerk.action(calls):
                return await action()
        except TrainerError as error:
            self.notify(str(error), severity="error", timeout=15, markup=False)
        except Busy as busy:
            self.unfinished.add(busy)
            self.run_worker(self._resume(action, busy))
        return True

    async def _resume(self, action: Callable[[], Awaitable[bool]], busy: Busy) -> None:
        sign = Working()
        try:
            await self.screen.mount(sign)
            while not busy.calls[-1].done():
                await asyncio.sleep(0.03)
            await sign.remove()
            await self._patiently(action, busy.calls)
        finally:
            self.unfinished.discard(busy)

    def action_switch_theme(self) -> None:
        self.theme = LIGHT.name if self.current_theme.dark else DARK.name
        self.backend.prefer("theme", "dark" if self.current_theme.dark else "light", "")

    def action_help(self) -> None:
        from trainer.frontends.tui.screens.sheets import HelpScreen

        if not isinstance(self.screen, HelpScreen):
            pack, words = getattr(self.screen, "words", ("", ""))
            self.push_screen(HelpScreen(self.backend.glossary(pack, words) if words else {}))
