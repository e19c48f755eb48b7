"""Dialogs that ask something: yes or no, or a line of text."""

from collections.abc import Callable, Sequence

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.suggester import SuggestFromList
from textual.widgets import Input, Static

from trainer.common.errors import TrainerError
from trainer.common.text import printable
from trainer.frontends.tui.backend_calls import step
from trainer.frontends.tui.screens.dialogs import Dialog
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.view.backend import Workspace


class ConfirmScreen(Dialog[bool]):
    """Its result is true if the answer is yes."""

    BINDINGS = [Binding("y", "dismiss(True)"), Binding("n", "dismiss")]

    def __init__(self, question: str) -> None:
        super().__init__()
        self.question = question

    def body(self) -> ComposeResult:
        yield Static(Content(self.question))

    def buttons(self) -> list[Content]:
        return [key_hint("y", "yes", "screen.dismiss(True)"), key_hint("n", "no", "screen.dismiss")]


class PromptScreen(Dialog[str]):
    """Asks for a line and hands it to `accept`, whose result is its own. An error is shown, and can be put right."""

    AUTO_FOCUS = "Input"

    def __init__(
        self,
        heading: str,
        question: str,
        accept: Callable[[str], str],
        value: str = "",
        suggestions: Sequence[str] = (),
    ) -> None:
        super().__init__()
        self.heading = heading
        self.question = question
        self.accept = accept
        self.input = Input(value, compact=True, suggester=SuggestFromList(suggestions))
        self.error = Static(id="error")

    def body(self) -> ComposeResult:
        yield Static(Content(printable(self.question)), classes="paragraph")
        yield self.input
        yield self.error

    def buttons(self) -> list[Content]:
        return [key_hint("enter", "done", "screen.submit"), key_hint("esc", "cancel", "screen.dismiss")]

    def on_input_submitted(self) -> None:
        self.action_submit()

    @step
    async def action_submit(self) -> None:
        try:
            result = await self.app.call(self.accept, self.input.value.strip())
        except TrainerError as error:
            self.error.update(Content(printable(str(error))))
        else:
            self.dismiss(result)


def student_prompt(workspace: Workspace, student: str) -> PromptScreen:
    question = "Type the id that your instructor knows you by. Your own problems and your hand-in depend on it."
    return PromptScreen("Who are you?", question, workspace.identify, student)
