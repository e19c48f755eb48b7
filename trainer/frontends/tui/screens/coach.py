"""Mastery by skill, and how it has moved."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Center, VerticalScroll
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Footer, Static

from trainer.frontends.tui.widgets.bars import TitleBar, fitted, meter
from trainer.view.mastery import Mastery, percent


class CoachScreen(Screen[bool]):
    """Its result is whether to start a drill."""

    BINDINGS = [Binding("d", "dismiss(True)", "drill my weak spots"), Binding("escape", "dismiss", "back")]

    def __init__(self, masteries: tuple[Mastery, ...]) -> None:
        super().__init__()
        self.masteries = masteries

    def compose(self) -> ComposeResult:
        yield TitleBar("Your mastery", "right at the first try, without a hint")
        heading = Content.styled(f"{'Skill':<31}{'Lately':<17}{'Change':<11}Latest tries", "bold $primary")
        lines = Content("\n").join([heading, *map(_line, self.masteries)])
        yield VerticalScroll(Center(Static(lines, id="masteries")))
        yield Footer()


def _line(mastery: Mastery) -> Content:
    if mastery.now is None:
        return Content.assemble(fitted(mastery.title, 31, "$quiet"), ("not met yet", "$faint"))
    change = mastery.movement
    marks = ((mark, "$success" if mark == "✓" else "$error") for mark in mastery.recent_marks)
    return Content.assemble(
        fitted(mastery.title, 31),
        meter(mastery.now, 1),
        f"{percent(mastery.now):>5}  ",
        fitted(change, 11, {"▲": "$success", "▼": "$error"}.get(change[:1], "$quiet")),
        *marks,
    )
