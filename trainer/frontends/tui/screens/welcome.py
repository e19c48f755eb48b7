"""The first run's one question: which of these looks like your book?"""

from itertools import count

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import HorizontalGroup, VerticalScroll
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Static

from trainer.frontends.tui.widgets.bars import TitleBar, key_hint
from trainer.view.backend import Backend
from trainer.view.menus import NotationChoice
from trainer.view.plain import grid_lines


class WelcomeScreen(Screen[None]):
    CSS_PATH = "../styles/welcome.tcss"
    BINDINGS = [
        Binding("enter,escape", "choose(0)", priority=True),
        *(Binding(str(place + 1), f"choose({place})") for place in range(9)),
    ]

    def __init__(self, backend: Backend) -> None:
        super().__init__()
        self.backend, self.book = backend, backend.notations("")

    def compose(self) -> ComposeResult:
        objective, *rows, _ = self.book.problem
        looks = list(map(_sample, count(), self.book.notations))
        yield TitleBar("Welcome", "you can change this later, with b")
        with VerticalScroll():
            yield Static("Which of these looks like your book? Press its number.", id="question")
            yield Static(Content(f"Each shows: {objective} subject to {' and '.join(rows)}."), id="sample")
            yield from (HorizontalGroup(*looks[start : start + 3]) for start in range(0, len(looks), 3))
        yield Static(key_hint("enter", "I have no book", "screen.choose(0)"), id="none")

    def action_choose(self, place: int) -> None:
        if place < len(self.book.notations):
            self.backend.prefer("notation", self.book.notations[place].name, "")
            self.dismiss()


def _sample(place: int, look: NotationChoice) -> Static:
    lines = [Content(line.removesuffix("─")) for line in grid_lines(look.sample, "")] if look.sample else []
    return Static(Content("\n").join([key_hint(str(place + 1), look.title, f"screen.choose({place})"), *lines]))
