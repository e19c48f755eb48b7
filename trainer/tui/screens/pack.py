"""One pack's exercises."""

from itertools import count

from textual.binding import Binding
from textual.content import Content

from trainer.files import typed_path
from trainer.grading.hand_in import hand_in, usual_name
from trainer.progress.session import Session
from trainer.progress.standing import PackStanding, Standing
from trainer.progress.store import Store
from trainer.text import out_of
from trainer.tui.screens.exercise import ExerciseScreen
from trainer.tui.screens.menu import Menu
from trainer.tui.screens.prompts import PromptScreen, student_prompt
from trainer.tui.screens.summary import PackSummaryScreen
from trainer.tui.widgets.bars import fitted, meter
from trainer.tutor.exercise import Exercise, Pack

_STATES = {"new": ("", ""), "started": ("◐ started", "$accent"), "done": ("✓ done", "$success")}
_LEADS = {
    "practice": "Practice: hints and undo are there to use, and your best attempt counts.",
    "exam": "Exam: one attempt at each exercise, with no hints and no undo.",
}


class PackScreen(Menu):
    BINDINGS = [
        Binding("s", "summary", "summary"),
        Binding("f", "hand_in", "file to hand in"),
        Binding("escape", "dismiss", "back"),
    ]

    def __init__(self, store: Store, pack: Pack, opening: Exercise | None = None) -> None:
        super().__init__()
        self.store, self.pack, self._opening = store, pack, opening
        self.positions = {exercise.id: index for index, exercise in enumerate(pack.exercises)}

    async def on_mount(self) -> None:
        self._show()
        if self._opening:
            await self.run_action(f"choose({self.positions[self._opening.id]})")

    def _show(self, at: Exercise | None = None) -> None:
        standing = self.standing = PackStanding.of(self.store, self.pack)
        score = out_of(standing.score, self.pack.points)
        self.bar.show(self.pack.title, f"{standing.done} of {len(standing.standings)} done · {score} points")
        self.lead.update(_LEADS[self.pack.mode])
        at = at or standing.upcoming() or self.pack.exercises[0]
        self.fill(map(_line, count(1), standing.standings), self.positions[at.id])

    def _after_naming(self, action: str) -> None:
        async def named(done: bool | None) -> None:
            if done:
                self._show()
                await self.run_action(action)

        self.app.push_screen(student_prompt(self.store), named)

    def action_choose(self, index: int) -> None:
        exercise = self.standing.pack.exercises[index]

        async def returned(onward: bool | None) -> None:
            self._show(exercise)
            if onward and (upcoming := self.standing.upcoming(exercise.id)):
                await self.run_action(f"choose({self.positions[upcoming.id]})")
            elif onward:
                self.action_summary()

        if exercise.generated and not self.store.student:
            self._after_naming(f"choose({index})")
        else:
            self.app.push_screen(ExerciseScreen(Session(self.store, exercise), self.pack.title), returned)

    def action_summary(self) -> None:
        self.app.push_screen(PackSummaryScreen(self.standing))

    def action_hand_in(self) -> None:
        def write(name: str) -> None:
            self.lead.update(Content.styled(hand_in(self.store, self.pack, typed_path(name)), "bold $success"))

        if self.store.student:
            question = f"This writes every answer of {self.store.student} to one file. Where should it go?"
            self.app.push_screen(PromptScreen("Hand in", question, write, str(usual_name(self.store, self.pack))))
        else:
            self._after_naming("hand_in")


def _line(position: int, standing: Standing) -> Content:
    exercise, (state, style) = standing.exercise, _STATES[standing.state]
    return Content.assemble(
        (f"{position:>4}  ", "$quiet"),
        fitted(exercise.title, 38),
        (f" {state:<10}", style),
        meter(standing.score, exercise.points),
        out_of(standing.score, exercise.points).rjust(10),
    )
