"""The student's mastery of each skill, and how it has moved."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Center, VerticalScroll
from textual.content import Content
from textual.widgets import Static

from trainer.frontends.tui.screens.base import TrainerScreen
from trainer.frontends.tui.widgets.key_bar import KeyBar
from trainer.frontends.tui.widgets.text_pieces import fitted, meter
from trainer.frontends.tui.widgets.title_bar import TitleBar
from trainer.view.mastery import Mastery, percent

_SKILL_WIDTH = 31
_CHANGE_WIDTH = 11


class MasteryScreen(TrainerScreen[bool]):
    """Its result is whether to start a drill."""

    BINDINGS = [Binding("d", "dismiss(True)", "drill my weak spots"), Binding("escape", "dismiss", "back")]

    def __init__(self, masteries: tuple[Mastery, ...]) -> None:
        super().__init__()
        self.masteries = masteries

    def compose(self) -> ComposeResult:
        yield TitleBar("Your mastery", "right at the first try, without a hint")
        heading = f"{'Skill':<{_SKILL_WIDTH}}{'Lately':<17}{'Change':<{_CHANGE_WIDTH}}Latest tries"
        lines = [Content.styled(heading, "bold $primary"), *map(_skill_line, self.masteries)]
        yield VerticalScroll(Center(Static(Content("\n").join(lines), id="masteries")))
        yield KeyBar()


def _skill_line(mastery: Mastery) -> Content:
    if mastery.now is None:
        return Content.assemble(fitted(mastery.title, _SKILL_WIDTH, "$quiet"), ("not met yet", "$faint"))
    return Content.assemble(
        fitted(mastery.title, _SKILL_WIDTH),
        meter(mastery.now, 1),
        f"{percent(mastery.now):>5}  ",
        fitted(mastery.movement, _CHANGE_WIDTH, _style_of_change(mastery.change)),
        *(("✓", "$success") if was_right else ("✗", "$error") for was_right in mastery.recent_results),
    )


def _style_of_change(change: int | None) -> str:
    if not change:
        return "$quiet"
    return "$success" if change > 0 else "$error"
