"""An editor for a written answer, beside what it is to be written from."""

from textual import events
from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.content import Content
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Static, TextArea

from trainer.frontends.tui.widgets.statement import Statement
from trainer.view.exercise import Note, View

_EXAMPLE = "for example:\nmax 3x + 5y\nx + 2y <= 14\ny free"


class Editor(TextArea):
    class Finished(Message):
        """Enter was pressed on an empty line at the end."""

    async def _on_key(self, event: events.Key) -> None:
        if event.key == "enter" and self.text.strip() and self.cursor_at_end_of_text and self.text.endswith("\n"):
            event.stop()
            event.prevent_default()
            self.post_message(self.Finished())


class Composer(Widget):
    def __init__(self, view: View) -> None:
        super().__init__()
        self.statement = Statement(view, brief=True)
        self.story = VerticalScroll(self.statement, id="story", can_focus=False)
        self.editor, self.reading = Editor(placeholder=_EXAMPLE, compact=True), Static(id="reading")

    def compose(self) -> ComposeResult:
        yield from (self.story, Vertical(self.editor, self.reading))

    @property
    def line(self) -> str:
        return "; ".join(line.strip() for line in self.editor.text.split("\n") if line.strip())

    def tell(self, note: Note | None) -> None:
        """How the text is read so far."""
        if note is None:
            self.reading.update("")
        else:
            mark = ("! ", "bold $accent") if note.correct is False else ("Read as: ", "bold")
            self.reading.update(Content.assemble(mark, note.text))
