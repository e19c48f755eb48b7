"""The score and the mistakes by kind, for an exercise or for a pack."""

from typing import Literal

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Static

from trainer.common.text import counted, points
from trainer.frontends.tui.screens.sheets import Sheet
from trainer.frontends.tui.screens.slides import SlidesScreen
from trainer.frontends.tui.widgets.bars import fitted, key_hint, meter
from trainer.view.backend import Backend
from trainer.view.exercise import Place, Summary, View
from trainer.view.menus import Contents
from trainer.view.slides import Lesson, Slide

Next = Literal["onward", "again"]


class _Summing(Sheet[Next]):
    BINDINGS = [Binding("r", "review")]

    def __init__(self, backend: Backend, place: Place, heading: str, summary: Summary) -> None:
        super().__init__()
        self.backend, self.place, self.heading, self.summary = backend, place, heading, summary

    @property
    def words(self) -> tuple[str, str]:
        return self.place.pack, " ".join([self.summary.ending, *(kind for kind, _ in self.summary.kinds)])

    def body(self) -> ComposeResult:
        score, most = (summary := self.summary).score, summary.points
        top = Content.assemble((f"{points(score)} of {points(most)} points   ", "bold"), meter(score, most, 30))
        costs = Content.styled(
            f"{counted(summary.mistakes, 'mistake')}, {counted(summary.hints, 'hint')}", "bold $primary"
        )
        kinds = (Content.assemble((f"{count:>3} × ", "$error"), kind) for kind, count in summary.kinds)
        for text in (top, *map(Content, (*summary.remarks, summary.ending)), Content("\n").join([costs, *kinds])):
            if text:
                yield Static(text, classes="paragraph")

    def review_button(self) -> list[Content]:
        return [key_hint("r", "review", "screen.review")] * bool(self.summary.kinds)

    def action_review(self) -> None:
        if pages := self.backend.review(self.place):
            self.app.push_screen(SlidesScreen(self.place.pack, Lesson(tuple(map(Slide, pages)))))


class SummaryScreen(_Summing):
    BINDINGS = [Binding("enter", "dismiss('onward')"), Binding("s", "again"), Binding("w", "watch")]

    def __init__(self, backend: Backend, view: View) -> None:
        assert view.summary
        super().__init__(backend, view.place, view.title, view.summary)
        self.repeatable = "restart" in view.commands

    def buttons(self) -> list[Content]:
        again = [key_hint("s", "try again", "screen.again")] * self.repeatable
        onward = key_hint("enter", "next", "screen.dismiss('onward')")
        watch = [key_hint("w", "solution", "screen.watch")] * self.summary.solved
        return [onward, *self.review_button(), *watch, *again, key_hint("esc", "back", "screen.dismiss")]

    def action_watch(self) -> None:
        if self.summary.solved:
            self.app.push_screen(SlidesScreen(self.place.pack, self.backend.solution(self.place)))

    def action_again(self) -> None:
        if self.repeatable:
            self.dismiss("again")


class PackSummaryScreen(_Summing):
    BINDINGS = [Binding("enter,s", "dismiss")]

    def __init__(self, backend: Backend, contents: Contents) -> None:
        super().__init__(backend, Place(contents.id), contents.title, contents.summary)
        self.contents = contents

    def buttons(self) -> list[Content]:
        return [*self.review_button(), *super().buttons()]

    def body(self) -> ComposeResult:
        items = self.contents.items
        yield from super().body()
        yield Static(f"{self.contents.done} of {counted(len(items), 'exercise')} finished", classes="heading")
        lines = (Content.assemble(fitted(item.title, 50), item.shown_score.rjust(11)) for item in items)
        yield Static(Content("\n").join(lines), classes="formulas")
