"""Sheets that lie over a screen for a moment."""

from collections.abc import Callable, Sequence
from importlib.resources import files
from typing import TypeVar

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, VerticalGroup, VerticalScroll
from textual.content import Content
from textual.screen import ModalScreen
from textual.suggester import SuggestFromList
from textual.widgets import Input, Markdown, Static

from trainer.errors import TrainerError
from trainer.progress.store import Store
from trainer.render.plain import grid_lines
from trainer.text import printable
from trainer.tui.widgets.bars import key_hint
from trainer.tui.widgets.plot import Plot
from trainer.tui.widgets.statement import Statement
from trainer.tutor.exercise import Exercise
from trainer.tutor.grid import Grid
from trainer.tutor.notation import Notation

T = TypeVar("T")


class Sheet(ModalScreen[T]):
    BINDINGS = [Binding("escape", "dismiss"), Binding("ctrl+c", "app.quit")]
    heading = ""

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def buttons(self) -> list[Content]:
        return [key_hint("↑ ↓", "scroll"), key_hint("esc", "close", "screen.dismiss")]

    def compose(self) -> ComposeResult:
        with VerticalGroup(id="sheet") as sheet:
            sheet.border_title = Content(self.heading)
            with VerticalScroll():
                yield from self.body()
            yield Static(Content("  ").join(self.buttons()), id="buttons")


class HelpScreen(Sheet[None]):
    BINDINGS = [Binding("question_mark,q,enter", "dismiss")]
    heading = "Help"

    def body(self) -> ComposeResult:
        yield Markdown(files("trainer.tui").joinpath("help.md").read_text("utf-8"))


class ProblemScreen(Sheet[None]):
    BINDINGS = [Binding("p,q,enter", "dismiss")]

    def __init__(self, exercise: Exercise, notation: Notation) -> None:
        super().__init__()
        self.statement, self.heading = Statement(exercise, notation), exercise.title

    def body(self) -> ComposeResult:
        yield self.statement


class PlotScreen(Sheet[None]):
    BINDINGS = [
        Binding("g,q,enter", "dismiss"),
        Binding("left,less_than_sign,comma", "turn(-1, 0)", priority=True),
        Binding("right,greater_than_sign,full_stop", "turn(1, 0)", priority=True),
        Binding("up", "turn(0, -1)", priority=True),
        Binding("down", "turn(0, 1)", priority=True),
    ]
    heading = "The way so far"

    def __init__(self, beside: Plot) -> None:
        super().__init__()
        self.plot = Plot()
        self.plot.journey, self.plot.turn = beside.journey, beside.turn

    def body(self) -> ComposeResult:
        yield self.plot

    def buttons(self) -> list[Content]:
        legend = Content.assemble(("●", "$accent"), " here  ", ("○", "$accent"), " before")
        return [key_hint("esc", "close", "screen.dismiss"), legend]

    def action_turn(self, spin: int, tilt: int) -> None:
        self.plot.turn_by(spin, tilt)


class MatricesScreen(Sheet[None]):
    BINDINGS = [Binding("m,q,enter", "dismiss")]
    heading = "The basis: with its rows in L's order, B = LU"

    def __init__(self, grids: dict[str, Grid]) -> None:
        super().__init__()
        self.grids = grids

    def body(self) -> ComposeResult:
        texts = [
            Content.assemble((title, "bold $primary"), "\n", "\n".join(grid_lines(grid)))
            for title, grid in self.grids.items()
        ]
        paired = all(len(line) <= 35 for text in texts for line in text.plain.split("\n"))
        yield Container(*map(Static, texts), id="matrices", classes="paired" if paired else "")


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
        yield Static(Content(self.question), classes="paragraph")
        yield self.input
        yield Static(id="complaint")

    def buttons(self) -> list[Content]:
        return [key_hint("enter", "done", "screen.submit"), key_hint("esc", "cancel", "screen.dismiss")]

    def on_input_submitted(self) -> None:
        self.action_submit()

    def action_submit(self) -> None:
        try:
            self.accept(self.input.value.strip())
        except TrainerError as error:
            self.query_one("#complaint", Static).update(Content(printable(str(error))))
        else:
            self.dismiss(True)


def student_prompt(store: Store) -> PromptScreen:
    question = "Type the id that your instructor knows you by. Your own problems and your hand-in depend on it."
    return PromptScreen("Who are you?", question, store.identify, store.student)
