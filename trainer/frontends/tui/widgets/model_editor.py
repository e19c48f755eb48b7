"""The editor for a model or a dual, beside the story or problem that it is written from."""

from textual import events
from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.content import Content
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Static, TextArea

from trainer.frontends.tui.widgets.full_problem import FullProblem
from trainer.view.exercise import Note, View

_EXAMPLE = "for example:\nmax 3x + 5y\nx + 2y <= 14\ny free"


class LinesEditor(TextArea):
    class Finished(Message):
        """Enter was pressed on an empty line at the end."""

    async def _on_key(self, event: events.Key) -> None:
        if event.key == "enter" and self.text.strip() and self.cursor_at_end_of_text and self.text.endswith("\n"):
            event.stop()
            event.prevent_default()
            self.post_message(self.Finished())


class ModelEditor(Widget):
    def __init__(self, view: View) -> None:
        super().__init__()
        self.story = VerticalScroll(FullProblem(view, always_with_intro=False), id="story", can_focus=False)
        self.lines = LinesEditor(placeholder=_EXAMPLE, compact=True)
        self._preview = Static(id="reading")

    def compose(self) -> ComposeResult:
        yield self.story
        yield Vertical(self.lines, self._preview)

    @property
    def line(self) -> str:
        """The text as the one line that is sent."""
        return "; ".join(line.strip() for line in self.lines.text.split("\n") if line.strip())

    def show_preview(self, note: Note | None) -> None:
        """Show how the text is read so far."""
        if note is None:
            self._preview.update("")
        elif note.correct is False:
            self._preview.update(Content.assemble(("! ", "bold $accent"), note.text))
        else:
            self._preview.update(Content.assemble(("Read as: ", "bold"), note.text))
