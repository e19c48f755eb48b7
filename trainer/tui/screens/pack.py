"""One pack's exercises."""

from itertools import count

from textual.binding import Binding
from textual.content import Content

from trainer.progress.session import Session
from trainer.progress.standing import PackStanding, Standing
from trainer.progress.store import Store
from trainer.text import out_of
from trainer.tui.screens.exercise import ExerciseScreen
from trainer.tui.screens.menu import Menu
from trainer.tui.screens.summary import PackSummaryScreen
from trainer.tui.widgets.bars import fitted, meter
from trainer.tutor.exercise import Exercise, Pack

_STATES = {"new": ("", ""), "started": ("◐ started", "$accent"), "done": ("✓ done", "$success")}
_LEADS = {
    "practice": "Practice: hints and undo are there to use, and your best attempt counts.",
    "exam": "Exam: one attempt at each exercise, with no hints and no undo.",
}


class PackScreen(Menu):
    BINDINGS = [Binding("s", "summary", "summary"), Binding("escape", "dismiss", "back")]

    def __init__(self, store: Store, pack: Pack, opening: Exercise | None = None) -> None:
        super().__init__()
        self.store, self.pack, self._opening = store, pack, opening

    async def on_mount(self) -> None:
        self._show()
        if self._opening:
            await self.run_action(f"choose({self.pack.exercises.index(self._opening)})")

    def _show(self, at: Exercise | None = None) -> None:
        standing = self.standing = PackStanding.of(self.store, self.pack)
        score = out_of(standing.score, self.pack.points)
        self.bar.show(self.pack.title, f"{standing.done} of {len(standing.standings)} done · {score} points")
        self.lead.update(_LEADS[self.pack.mode])
        at = at or standing.upcoming() or self.pack.exercises[0]
        self.fill(map(_line, count(1), standing.standings), self.pack.exercises.index(at))

    def action_choose(self, index: int) -> None:
        exercise = self.pack.exercises[index]

        async def returned(onward: bool | None) -> None:
            self._show(exercise)
            if onward and (upcoming := self.standing.upcoming(exercise.id)):
                await self.run_action(f"choose({self.pack.exercises.index(upcoming)})")
            elif onward:
                self.action_summary()

        self.app.push_screen(ExerciseScreen(Session(self.store, exercise), self.pack.title), returned)

    def action_summary(self) -> None:
        self.app.push_screen(PackSummaryScreen(self.standing))


def _line(position: int, standing: Standing) -> Content:
    exercise, (state, style) = standing.exercise, _STATES[standing.state]
    return Content.assemble(
        (f"{position:>4}  ", "$quiet"),
        fitted(exercise.title, 38),
        (f" {state:<10}", style),
        meter(standing.score, exercise.points),
        out_of(standing.score, exercise.points).rjust(10),
    )
