"""The first run's one question: which of these looks like your book?"""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import HorizontalGroup, VerticalScroll
from textual.content import Content
from textual.widgets import Static

from trainer.frontends.tui.backend_calls import step
from trainer.frontends.tui.screens.base import TrainerScreen
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.frontends.tui.widgets.title_bar import TitleBar
from trainer.view.menus import NotationChoice, NotationChoices
from trainer.view.plain import grid_lines

_SAMPLES_IN_A_ROW = 3


class WelcomeScreen(TrainerScreen[None]):
    BINDINGS = [
        Binding("enter,escape", "choose(0)", priority=True),
        *(Binding(str(index + 1), f"choose({index})") for index in range(9)),
    ]

    def __init__(self, choices: NotationChoices) -> None:
        super().__init__()
        self.choices = choices

    def compose(self) -> ComposeResult:
        objective, *constraints, _signs = self.choices.problem
        samples = [_sample(index, notation) for index, notation in enumerate(self.choices.notations)]
        yield TitleBar("Welcome", "you can change this later, with b")
        with VerticalScroll():
            yield Static("Which of these looks like your book? Press its number.", id="question")
            yield Static(Content(f"Each shows: {objective} subject to {' and '.join(constraints)}."), id="sample")
            for start in range(0, len(samples), _SAMPLES_IN_A_ROW):
                yield HorizontalGroup(*samples[start : start + _SAMPLES_IN_A_ROW])
        yield Static(key_hint("enter", "I have no book", "screen.choose(0)"), id="none")

    @step
    async def action_choose(self, index: int) -> None:
        if index < len(self.choices.notations):
            await self.app.call(self.backend.prefer, "notation", self.choices.notations[index].name, "")
            self.dismiss()


def _sample(index: int, notation: NotationChoice) -> Static:
    """Its rules are cut by one character, so that three samples fit side by side."""
    lines = [key_hint(str(index + 1), notation.title, f"screen.choose({index})")]
    if notation.sample:
        lines += [Content(line.removesuffix("─")) for line in grid_lines(notation.sample, "")]
    return Static(Content("\n").join(lines))
