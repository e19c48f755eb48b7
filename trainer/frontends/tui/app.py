"""The app: its theme, the keys that work everywhere, and the screen that it opens on."""

import os

from textual.binding import Binding

from trainer.frontends.tui.backend_calls import BackendApp, step
from trainer.frontends.tui.screens.base import TrainerScreen
from trainer.frontends.tui.screens.home import HomeScreen
from trainer.frontends.tui.themes import DARK, LIGHT
from trainer.view.backend import Backend, Workspace
from trainer.view.exercise import Place


class TrainerApp(BackendApp):
    TITLE = "Simplex Trainer"
    CSS_PATH = "styles/app.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS = [
        Binding("question_mark", "help", "help", key_display="?"),
        Binding("f1", "help", "help"),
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
        warning: str | None = None,
    ) -> None:
        """It goes straight to the pack or exercise `opening`, or to a `drill`. A `warning` is shown once."""
        # With `ansi_color`, Textual honours NO_COLOR by sending no colours, not shades of grey.
        super().__init__(backend, workspace, ansi_color=True if os.environ.get("NO_COLOR") else None)
        self._first_home = backend.home()
        self._opening = opening
        self._drill = drill
        self._warning = warning
        self.register_theme(DARK)
        self.register_theme(LIGHT)
        self.theme = LIGHT.name if backend.preference("theme") == "light" else DARK.name

    def get_default_screen(self) -> HomeScreen:
        return HomeScreen(self._first_home, self._opening, self._drill)

    def on_mount(self) -> None:
        if self._warning:
            self.notify(self._warning, severity="warning", timeout=30, markup=False)

    @step
    async def action_switch_theme(self) -> None:
        self.theme = LIGHT.name if self.current_theme.dark else DARK.name
        await self.call(self.backend.prefer, "theme", "dark" if self.current_theme.dark else "light", "")

    @step
    async def action_help(self) -> None:
        from trainer.frontends.tui.screens.dialogs import HelpScreen

        screen = self.screen
        if isinstance(screen, HelpScreen):
            return
        glossary = {}
        if isinstance(screen, TrainerScreen) and screen.glossary_text:
            glossary = await self.call(self.backend.glossary, screen.glossary_pack, screen.glossary_text)
        self.push_screen(HelpScreen(glossary))
