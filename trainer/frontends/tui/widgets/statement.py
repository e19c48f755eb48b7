"""An exercise's intro, problem and standard form, in full."""

from textual.app import ComposeResult
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Markdown, Static

from trainer.view.exercise import View
from trainer.view.statement import printed_lines


class Statement(Widget):
    def __init__(self, view: View, brief: bool = False) -> None:
        """If `brief`, the intro is left out once the problem itself is known."""
        super().__init__()
        self.view, self.brief = view, brief

    def show(self, view: View) -> None:
        self.view = view
        self.refresh(recompose=True)

    def compose(self) -> ComposeResult:
        if self.view.intro and not (self.brief and "Problem" in self.view.statement):
            yield Markdown(self.view.intro, open_links=False)
        for label, lines in self.view.statement.items():
            yield Static(label, classes="heading")
            yield Static(Content("\n".join(printed_lines(lines))), classes="formulas")
