"""Dialogs that lie over a screen to show something: help, the problem, the graph, or more tables."""

from importlib.resources import files
from typing import TypeVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, VerticalGroup, VerticalScroll
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import Markdown, Static

from trainer.frontends.tui.screens.base import TrainerScreen
from trainer.frontends.tui.widgets.full_problem import FullProblem
from trainer.frontends.tui.widgets.plot import Plot
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.view.exercise import Sheet, View
from trainer.view.plain import grid_lines

Result = TypeVar("Result")

_WIDEST_TABLE_IN_A_PAIR = 35


class Dialog(ModalScreen[Result], TrainerScreen[Result]):
    """A box with a heading, a body that scrolls, and a line of buttons."""

    CSS_PATH = ["../styles/text.tcss", "../styles/dialogs.tcss"]
    BINDINGS = [Binding("escape", "dismiss"), Binding("ctrl+c", "app.quit"), Binding("question_mark,f1", "app.help")]
    heading = ""

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def buttons(self) -> list[Content]:
        return [key_hint("↑ ↓", "scroll"), key_hint("esc", "close", "screen.dismiss")]

    def compose(self) -> ComposeResult:
        with VerticalGroup(id="dialog") as box:
            box.border_title = Content(self.heading)
            with VerticalScroll():
                yield from self.body()
            yield Static(Content("  ").join(self.buttons()), id="buttons")


class HelpScreen(Dialog[None]):
    BINDINGS = [Binding("question_mark,f1,q,enter", "dismiss")]
    heading = "Help"

    def __init__(self, glossary: dict[str, str]) -> None:
        super().__init__()
        self.glossary = glossary

    def body(self) -> ComposeResult:
        """The glossary stands after the first paragraph of `help.md`, which is the table of keys."""
        help_text = files("trainer.frontends.tui").joinpath("help.md").read_text("utf-8")
        key_table, _, rest = help_text.partition("\n\n")
        yield Markdown(key_table)
        if self.glossary:
            yield Static("Words on this screen", classes="heading")
            lines = (Content.assemble((f"{term}: ", "bold"), meaning) for term, meaning in self.glossary.items())
            yield Static(Content("\n").join(lines), classes="paragraph")
        yield Markdown(rest)


class ProblemScreen(Dialog[None]):
    BINDINGS = [Binding("p,q,enter", "dismiss")]

    def __init__(self, view: View) -> None:
        super().__init__()
        self.heading = view.title
        self.view = view

    def body(self) -> ComposeResult:
        yield FullProblem(self.view)


class PlotScreen(Dialog[None]):
    BINDINGS = [
        Binding("g,q,enter", "dismiss"),
        Binding("left,less_than_sign,comma", "turn(-1, 0)", priority=True),
        Binding("right,greater_than_sign,full_stop", "turn(1, 0)", priority=True),
        Binding("up", "turn(0, -1)", priority=True),
        Binding("down", "turn(0, 1)", priority=True),
    ]
    heading = "The way so far"

    def __init__(self, small_plot: Plot) -> None:
        super().__init__()
        self.plot = Plot()
        self.plot.picture = small_plot.picture
        self.plot.turn = small_plot.turn

    def body(self) -> ComposeResult:
        yield self.plot

    def buttons(self) -> list[Content]:
        legend = Content.assemble(("●", "$accent"), " here  ", ("○", "$accent"), " before")
        return [key_hint("esc", "close", "screen.dismiss"), legend]

    def action_turn(self, spin: int, tilt: int) -> None:
        self.plot.turn_by(spin, tilt)


class SheetScreen(Dialog[None]):
    """More tables, such as the revised method's matrices. The key that opened it closes it too."""

    BINDINGS = [Binding("q,enter", "dismiss")]

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.heading = sheet.title
        self.sheet = sheet

    def on_key(self, event: events.Key) -> None:
        if event.character == self.sheet.key:
            event.stop()
            self.dismiss()

    def body(self) -> ComposeResult:
        tables = [
            Content.assemble((title, "bold $primary"), "\n", "\n".join(grid_lines(grid)))
            for title, grid in self.sheet.grids.items()
        ]
        lines = [line for table in tables for line in table.plain.split("\n")]
        fit_in_pairs = all(len(line) <= _WIDEST_TABLE_IN_A_PAIR for line in lines)
        yield Container(*map(Static, tables), id="matrices", classes="paired" if fit_in_pairs else "")
