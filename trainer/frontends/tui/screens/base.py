"""What every screen of the app has."""

from typing import TypeVar

from textual import getters
from textual.screen import Screen

from trainer.frontends.tui.backend_calls import BackendApp
from trainer.view.backend import Backend, Workspace

Result = TypeVar("Result")


class TrainerScreen(Screen[Result]):
    app = getters.app(BackendApp)

    @property
    def backend(self) -> Backend:
        return self.app.backend

    @property
    def workspace(self) -> Workspace:
        """For the actions that are offered only where the work is on the student's own machine."""
        assert self.app.workspace
        return self.app.workspace

    @property
    def glossary_text(self) -> str:
        """The text on the screen whose words Help explains."""
        return ""

    @property
    def glossary_pack(self) -> str:
        """The pack whose glossary is added to the course's."""
        return ""
