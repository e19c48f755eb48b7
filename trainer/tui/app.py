"""The app: its look, and the screen that it opens on."""

import os
from collections.abc import Mapping

from textual.actions import ActionParseResult
from textual.app import App
from textual.binding import Binding
from textual.dom import DOMNode

from trainer.errors import TrainerError
from trainer.progress.store import Store
from trainer.tui.screens.home import HomeScreen
from trainer.tui.themes import DARK, LIGHT
from trainer.tutor.exercise import Exercise, Pack


class TrainerApp(App[None]):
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
        self, store: Store, pack: Pack | None = None, exercise: Exercise | None = None, drill: bool = False
    ) -> None:
        # With `ansi_color`, Textual honours NO_COLOR by sending no colours, not shades of grey.
        super().__init__(ansi_color=True if os.environ.get("NO_COLOR") else None)
        self.store, self._opening = store, (pack, exercise, drill)
        self.register_theme(DARK)
        self.register_theme(LIGHT)
        self.theme = LIGHT.name if store.setting("theme") == "light" else DARK.name

    def on_mount(self) -> None:
        self.push_screen(HomeScreen(self.store, *self._opening))
        if notice := self.store.database.notice:
            self.notify(notice, severity="warning", timeout=30, markup=False)

    async def run_action(
        self,
        action: "str | ActionParseResult",
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        """Whatever a key or a click sets off, a problem that the user can mend is a message, not a crash."""
        try:
            return await super().run_action(action, default_namespace, namespaces)
        except TrainerError as error:
            self.notify(str(error), severity="error", timeout=15, markup=False)
            return True

    def action_switch_theme(self) -> None:
        self.theme = LIGHT.name if self.current_theme.dark else DARK.name
        self.store.remember("theme", "dark" if self.current_theme.dark else "light")

    def action_help(self) -> None:
        from trainer.tui.screens.sheets import HelpScreen

        self.push_screen(HelpScreen())
