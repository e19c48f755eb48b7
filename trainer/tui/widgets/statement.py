"""An exercise's intro, problem and standard form, in full."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Markdown, Static

from trainer.render.problem import problem_lines, standard_lines
from trainer.tutor.exercise import Exercise


def formulas(exercise: Exercise) -> dict[str, Sequence[str]]:
    tableau = exercise.start.tableau
    return {
        "Problem": problem_lines(exercise.problem),
        "Standard": standard_lines(tableau.form, tableau.phase == 1),
    }


class Statement(Widget):
    def __init__(self, exercise: Exercise) -> None:
        super().__init__()
        self.exercise = exercise

    def compose(self) -> ComposeResult:
        if self.exercise.intro:
            yield Markdown(self.exercise.intro, open_links=False)
        for label, lines in formulas(self.exercise).items():
            yield Static("Standard form" if label == "Standard" else label, classes="heading")
            yield Static(Content("\n".join(lines)), classes="formulas")
