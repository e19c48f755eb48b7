"""The score and the mistakes by kind, for an exercise or for a pack."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Literal

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Static

from trainer.progress.session import Session
from trainer.progress.standing import PackStanding, Standing
from trainer.text import counted, out_of, points
from trainer.tui.screens.review import ReviewScreen
from trainer.tui.screens.sheets import Sheet
from trainer.tui.widgets.bars import fitted, key_hint, meter
from trainer.tutor.attempt import Attempt
from trainer.tutor.ending import Ending
from trainer.tutor.mistakes import by_kind

Next = Literal["onward", "again"]


class Summary(Sheet[Next]):
    BINDINGS = [Binding("r", "review")]
    attempts: Sequence[Attempt]

    def review_button(self) -> list[Content]:
        return [key_hint("r", "review", "screen.review")] * any(attempt.mistakes for attempt in self.attempts)

    def action_review(self) -> None:
        if self.review_button():
            self.app.push_screen(ReviewScreen(self.attempts))


class SummaryScreen(Summary):
    BINDINGS = [Binding("enter", "dismiss('onward')"), Binding("s", "again")]

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.heading = session, session.exercise.title
        self.attempts = [session.attempt]

    def body(self) -> ComposeResult:
        attempt, exercise = self.session.attempt, self.session.exercise
        yield _score(attempt.score, exercise.points)
        if (best := Standing(self.session.store, exercise).score) > attempt.score:
            yield Static(f"Your best attempt scored {points(best)}, and that one counts.", classes="paragraph")
        if isinstance(attempt.stage, Ending):
            yield Static(Content(attempt.stage.text), classes="paragraph")
        yield _mistakes([attempt], [attempt])

    def buttons(self) -> list[Content]:
        again = [] if self.session.attempt.exam else [key_hint("s", "try again", "screen.again")]
        onward = key_hint("enter", "next", "screen.dismiss('onward')")
        return [onward, *self.review_button(), *again, key_hint("esc", "last tableau", "screen.dismiss")]

    def action_again(self) -> None:
        if not self.session.attempt.exam:
            self.dismiss("again")


class PackSummaryScreen(Summary):
    BINDINGS = [Binding("enter,s", "dismiss")]

    def __init__(self, standing: PackStanding) -> None:
        super().__init__()
        self.standing, self.heading = standing, standing.pack.title
        self.attempts = standing.open_attempts

    def buttons(self) -> list[Content]:
        return [*self.review_button(), *super().buttons()]

    def body(self) -> ComposeResult:
        standings = self.standing.standings
        yield _score(self.standing.score, self.standing.pack.points)
        yield _mistakes([attempt for each in standings for attempt in each.attempts], self.attempts)
        yield Static(f"{self.standing.done} of {counted(len(standings), 'exercise')} finished", classes="heading")
        lines = (
            Content.assemble(fitted(s.exercise.title, 50), out_of(s.score, s.exercise.points).rjust(11))
            for s in standings
        )
        yield Static(Content("\n").join(lines), classes="formulas")


def _score(score: Fraction, most: Fraction) -> Static:
    text = Content.assemble((f"{points(score)} of {points(most)} points   ", "bold"), meter(score, most, 30))
    return Static(text, classes="paragraph")


def _mistakes(attempts: Sequence[Attempt], explained: Sequence[Attempt]) -> Static:
    mistakes = [mistake for attempt in attempts for mistake in attempt.mistakes]
    hints = sum(attempt.hints for attempt in attempts)
    title = Content.styled(f"{counted(len(mistakes), 'mistake')}, {counted(hints, 'hint')}", "bold $primary")
    kinds = (
        Content.assemble((f"{count:>3} × ", "$error"), kind)
        for kind, count in by_kind(m for each in explained for m in each.mistakes)
    )
    return Static(Content("\n").join([title, *kinds]), classes="paragraph")
