"""An exercise's intro, problem and standard form, in full."""

from textual.app import ComposeResult
from textual.containers import VerticalGroup
from textual.content import Content
from textual.widgets import Markdown, Static

from trainer.view.exercise import View
from trainer.view.statement import PROBLEM_TITLE, statement_lines


class FullProblem(VerticalGroup):
    def __init__(self, view: View, always_with_intro: bool = True) -> None:
        """Unless it is `always_with_intro`, the intro is left out once the problem itself is known."""
        super().__init__()
        self.view = view
        self.always_with_intro = always_with_intro

    def show(self, view: View) -> None:
        self.view = view
        self.refresh(recompose=True)

    def compose(self) -> ComposeResult:
        wants_intro = self.always_with_intro or PROBLEM_TITLE not in self.view.statement
        if self.view.intro and wants_intro:
            yield Markdown(self.view.intro, open_links=False)
        for title, lines in self.view.statement.items():
            yield Static(title, classes="heading")
            yield Static(Content("\n".join(statement_lines(lines))), classes="formulas")
