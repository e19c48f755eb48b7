"""The score and the mistakes by kind, for an exercise or for a pack."""

from typing import Literal

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Static

from trainer.common.text import counted, points
from trainer.frontends.tui.backend_calls import step
from trainer.frontends.tui.screens.dialogs import Dialog
from trainer.frontends.tui.screens.slides import SlidesScreen
from trainer.frontends.tui.widgets.text_pieces import fitted, key_hint, meter
from trainer.view.exercise import Place, Summary, View
from trainer.view.menus import Contents
from trainer.view.slides import Lesson, Slide

WhatNext = Literal["onward", "again"]


class _SummaryDialog(Dialog[WhatNext]):
    BINDINGS = [Binding("r", "review")]

    def __init__(self, place: Place, heading: str, summary: Summary) -> None:
        super().__init__()
        self.place = place
        self.heading = heading
        self.summary = summary

    @property
    def glossary_pack(self) -> str:
        return self.place.pack

    @property
    def glossary_text(self) -> str:
        return " ".join([self.summary.ending, *(kind for kind, _ in self.summary.kinds)])

    def body(self) -> ComposeResult:
        summary = self.summary
        score = Content.styled(f"{points(summary.score)} of {points(summary.points)} points   ", "bold")
        yield Static(score + meter(summary.score, summary.points, width=30), classes="paragraph")
        for text in (*summary.remarks, summary.ending):
            if text:
                yield Static(Content(text), classes="paragraph")
        costs = f"{counted(summary.mistakes, 'mistake')}, {counted(summary.hints, 'hint')}"
        kinds = (Content.assemble((f"{count:>3} × ", "$error"), kind) for kind, count in summary.kinds)
        yield Static(Content("\n").join([Content.styled(costs, "bold $primary"), *kinds]), classes="paragraph")

    def review_buttons(self) -> list[Content]:
        return [key_hint("r", "review", "screen.review")] if self.summary.kinds else []

    @step
    async def action_review(self) -> None:
        if pages := await self.app.call(self.backend.review, self.place):
            self.app.push_screen(SlidesScreen(self.place.pack, Lesson(tuple(map(Slide, pages)))))


class ExerciseSummaryScreen(_SummaryDialog):
    BINDINGS = [Binding("enter", "dismiss('onward')"), Binding("s", "try_again"), Binding("w", "solution")]

    def __init__(self, view: View) -> None:
        assert view.summary
        super().__init__(view.place, view.title, view.summary)
        self.can_restart = "restart" in view.commands

    def buttons(self) -> list[Content]:
        buttons = [key_hint("enter", "next", "screen.dismiss('onward')"), *self.review_buttons()]
        if self.summary.solved:
            buttons.append(key_hint("w", "solution", "screen.solution"))
        if self.can_restart:
            buttons.append(key_hint("s", "try again", "screen.try_again"))
        return [*buttons, key_hint("esc", "back", "screen.dismiss")]

    @step
    async def action_solution(self) -> None:
        if self.summary.solved:
            solution = await self.app.call(self.backend.solution, self.place)
            self.app.push_screen(SlidesScreen(self.place.pack, solution))

    def action_try_again(self) -> None:
        if self.can_restart:
            self.dismiss("again")


class PackSummaryScreen(_SummaryDialog):
    BINDINGS = [Binding("enter,s", "dismiss")]

    def __init__(self, contents: Contents) -> None:
        super().__init__(Place(contents.id), contents.title, contents.summary)
        self.contents = contents

    def buttons(self) -> list[Content]:
        return [*self.review_buttons(), *super().buttons()]

    def body(self) -> ComposeResult:
        items = self.contents.items
        yield from super().body()
        yield Static(f"{self.contents.done} of {counted(len(items), 'exercise')} finished", classes="heading")
        lines = (Content.assemble(fitted(item.title, 50), item.shown_score.rjust(11)) for item in items)
        yield Static(Content("\n").join(lines), classes="formulas")
