"""An exercise's intro, problem and standard form, in full."""

from textual.app import ComposeResult
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Markdown, Static

from trainer.render.scenes import formulas
from trainer.tutor.exercise import Exercise
from trainer.tutor.notation import Notation


class Statement(Widget):
    def __init__(self, exercise: Exercise, notation: Notation) -> None:
        super().__init__()
        self.exercise, self.notation = exercise, notation

    def speak(self, notation: Notation) -> None:
        self.notation = notation
        self.refresh(recompose=True)

    def compose(self) -> ComposeResult:
        if self.exercise.intro:
            yield Markdown(self.exercise.intro, open_links=False)
        for label, lines in formulas(self.exercise, self.notation).items():
            yield Static(label, classes="heading")
            yield Static(Content("\n".join(lines)), classes="formulas")
