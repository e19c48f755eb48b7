"""Sheets that ask something."""

from collections.abc import Callable, Sequence

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.suggester import SuggestFromList
from textual.widgets import Input, Static

from trainer.common.errors import TrainerError
from trainer.common.text import printable
from trainer.frontends.tui.screens.sheets import Sheet
from trainer.frontends.tui.widgets.bars import key_hint
from trainer.view.backend import Workspace


class ConfirmScreen(Sheet[bool]):
    """Does the deed if the answer is yes."""

    BINDINGS = [Binding("y", "yes"), Binding("n", "dismiss")]

    def __init__(self, question: str, deed: Callable[[], object]) -> None:
        super().__init__()
        self.question, self.deed = question, deed

    def body(self) -> ComposeResult:
        yield Static(Content(self.question))

    def buttons(self) -> list[Content]:
        return [key_hint("y", "yes", "screen.yes"), key_hint("n", "no", "screen.dismiss")]

    def action_yes(self) -> None:
        self.deed()
        self.dismiss(True)


class PromptScreen(Sheet[bool]):
    """Asks for a line and hands it to `accept`. What that refuses is shown, and can be put right."""

    AUTO_FOCUS = "Input"

    def __init__(
        self,
        heading: str,
        question: str,
        accept: Callable[[str], object],
        value: str = "",
        suggestions: Sequence[str] = (),
    ) -> None:
        super().__init__()
        self.heading, self.question, self.accept = heading, question, accept
        self.input = Input(value, compact=True, suggester=SuggestFromList(suggestions))

    def body(self) -> ComposeResult:
        yield Static(Content(printable(self.question)), classes="paragraph")
        yield self.input
        yield Static(id="complaint")

    def buttons(self) -> list[Content]:
        return [key_hint("enter", "done", "screen.submit"), key_hint("esc", "cancel", "screen.dismiss")]

    async def on_input_submitted(self) -> None:
        await self.run_action("submit")

    def action_submit(self) -> None:
        try:
            self.accept(self.input.value.strip())
        except TrainerError as error:
            self.query_one("#complaint", Static).update(Content(printable(str(error))))
        else:
            self.dismiss(True)


def student_prompt(workspace: Workspace, student: str) -> PromptScreen:
    question = "Type the id that your instructor knows you by. Your own problems and your hand-in depend on it."
    return PromptScreen("Who are you?", question, workspace.identify, student)
