"""Sheets that lie over a screen for a moment."""

from importlib.resources import files
from typing import TypeVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, VerticalGroup, VerticalScroll
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import Markdown, Static

from trainer.frontends.tui.widgets.bars import key_hint
from trainer.frontends.tui.widgets.plot import Plot
from trainer.frontends.tui.widgets.statement import Statement
from trainer.view import exercise
from trainer.view.plain import grid_lines

T = TypeVar("T")


class Sheet(ModalScreen[T]):
    CSS_PATH = ["../styles/text.tcss", "../styles/sheets.tcss"]
    BINDINGS = [Binding("escape", "dismiss"), Binding("ctrl+c", "app.quit"), Binding("question_mark,f1", "app.help")]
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
    BINDINGS = [Binding("question_mark,f1,q,enter", "dismiss")]
    heading = "Help"

    def __init__(self, glossary: dict[str, str]) -> None:
        super().__init__()
        self.glossary = glossary

    def body(self) -> ComposeResult:
        keys, _, rest = files("trainer.frontends.tui").joinpath("help.md").read_text("utf-8").partition("\n\n")
        yield Markdown(keys)
        if self.glossary:
            yield Static("Words on this screen", classes="heading")
            lines = (Content.assemble((f"{term}: ", "bold"), meaning) for term, meaning in self.glossary.items())
            yield Static(Content("\n").join(lines), classes="paragraph")
        yield Markdown(rest)


class ProblemScreen(Sheet[None]):
    BINDINGS = [Binding("p,q,enter", "dismiss")]

    def __init__(self, view: exercise.View) -> None:
        super().__init__()
        self.statement, self.heading = Statement(view), view.title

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
        self.plot.picture, self.plot.turn = beside.picture, beside.turn

    def body(self) -> ComposeResult:
        yield self.plot

    def buttons(self) -> list[Content]:
        legend = Content.assemble(("●", "$accent"), " here  ", ("○", "$accent"), " before")
        return [key_hint("esc", "close", "screen.dismiss"), legend]

    def action_turn(self, spin: int, tilt: int) -> None:
        self.plot.turn_by(spin, tilt)


class GridsScreen(Sheet[None]):
    BINDINGS = [Binding("q,enter", "dismiss")]

    def __init__(self, sheet: exercise.Sheet) -> None:
        super().__init__()
        self.heading, self.grids, self.key = sheet.title, sheet.grids, sheet.name[0]

    def on_key(self, event: events.Key) -> None:
        if event.character == self.key:
            event.stop()
            self.dismiss()

    def body(self) -> ComposeResult:
        texts = [
            Content.assemble((title, "bold $primary"), "\n", "\n".join(grid_lines(grid)))
            for title, grid in self.grids.items()
        ]
        paired = all(len(line) <= 35 for text in texts for line in text.plain.split("\n"))
        yield Container(*map(Static, texts), id="matrices", classes="paired" if paired else "")
