"""One pack's exercises."""

from itertools import count

from textual.binding import Binding
from textual.content import Content

from trainer.common.text import counted
from trainer.frontends.tui.patience import meanwhile
from trainer.frontends.tui.screens.exercise import ExerciseScreen
from trainer.frontends.tui.screens.menu import Menu
from trainer.frontends.tui.screens.prompts import ConfirmScreen, PromptScreen, student_prompt
from trainer.frontends.tui.screens.slides import SlidesScreen
from trainer.frontends.tui.screens.summary import PackSummaryScreen
from trainer.frontends.tui.timing import follow_timing
from trainer.frontends.tui.widgets.bars import fitted, meter
from trainer.frontends.tui.widgets.outline import outline
from trainer.view.backend import Backend, Workspace
from trainer.view.exercise import Place
from trainer.view.menus import Item

_STATES = {"new": ("", ""), "started": ("◐ started", "$accent"), "done": ("✓ done", "$success")}


class PackScreen(Menu):
    BINDINGS = [
        Binding("l", "lesson", "lesson"),
        Binding("s", "summary", "summary"),
        Binding("f", "hand_in", "file to hand in"),
        Binding("x", "reset", "reset"),
        Binding("escape", "dismiss", "back"),
    ]

    def __init__(self, backend: Backend, workspace: Workspace | None, opening: Place, teaching: bool) -> None:
        """If `teaching`, a lesson that is new comes before the exercise that it opens on."""
        super().__init__()
        self.backend, self.workspace, self._opening, self._teaching = backend, workspace, opening.exercise, teaching
        self.contents = backend.contents(opening.pack)

    async def on_mount(self) -> None:
        self._show()
        follow_timing(self, self.backend, self.contents.id, lambda: self.contents.timing, self._retime)
        if self._opening and self._teaching and self.contents.untaught:
            await self.run_action("lesson")
        elif self._opening and self.contents.items:
            await self.run_action(f"play({self.contents.position(self._opening)})")

    async def _retime(self) -> None:
        self.contents = await meanwhile(self.backend.contents, self.contents.id)
        self._show()

    def _show(self, at: Item | None = None) -> None:
        pack = self.contents
        done = f"{pack.done} of {len(pack.items)} done · " if pack.items else ""
        self.bar.show(pack.title, f"{done}{pack.shown_score} points" if pack.has_score else "")
        self.bar.count_down(pack.seconds_left)
        self.lead.update(Content("\n".join([pack.lead, *(f"• {remark}" for remark in pack.summary.remarks)])))
        if not pack.items:
            self.fill([Content.styled("  Start the clock" if pack.gate == "ready" else "  Look again", "bold")], 0)
            return
        lesson = [Content.assemble("      Lesson", (f", in {counted(len(pack.lesson), 'screen')}", "$quiet"))] * bool(
            pack.lesson
        )
        position = len(lesson) + pack.position((at or pack.upcoming() or pack.items[0]).id)
        self.fill([*lesson, *map(_line, count(1), pack.items)], 0 if pack.untaught and not at else position)

    def about(self, index: int) -> Content:
        return outline(self.contents, exercises=False)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(
            {"hand_in": self.workspace, "reset": self.workspace, "lesson": self.contents.lesson}.get(action, True)
        )

    def action_start(self) -> None:
        self.contents = self.backend.start(self.contents.id)
        self._show()

    def action_reload(self, at: int | None = None) -> None:
        self.contents = self.backend.contents(self.contents.id)
        self._show(None if at is None else self.contents.items[at])

    def _after_naming(self, action: str) -> None:
        async def named(done: bool | None) -> None:
            if done:
                await self.run_action("reload")
                await self.run_action(action)

        assert self.workspace
        self.app.push_screen(student_prompt(self.workspace, ""), named)

    async def action_choose(self, index: int) -> None:
        if self.contents.gate == "ready":
            self.app.push_screen(ConfirmScreen("Start the clock now? It cannot be stopped.", self.action_start))
        elif not self.contents.items:
            self.action_reload()
        else:
            index -= bool(self.contents.lesson)
            await self.run_action("lesson" if index < 0 else f"play({index})")

    def action_lesson(self) -> None:
        first = self._opening if self._teaching and self.contents.untaught else ""

        async def taught(finished: bool | None) -> None:
            await self.run_action(f"go_on({self.contents.position(first)})" if finished or first else "reload")

        lesson = self.backend.lesson(Place(self.contents.id))
        self.app.push_screen(SlidesScreen(self.contents.id, lesson, "skip" if first else "leave"), taught)

    def action_reset(self) -> None:
        def erase() -> None:
            assert self.workspace
            self.workspace.reset(self.contents.id)
            self.action_reload()

        question = f"Erase every answer and score in {self.contents.title}? That cannot be undone."
        self.app.push_screen(ConfirmScreen(question, erase))

    def action_play(self, index: int) -> None:
        item = self.contents.items[index]

        async def returned(onward: bool | None) -> None:
            await self.run_action(f"go_on({index})" if onward else f"reload({index})")

        if item.personal and not self.contents.student:
            self._after_naming(f"play({index})")
        else:
            self.app.push_screen(ExerciseScreen(self.backend, Place(self.contents.id, item.id)), returned)

    def action_go_on(self, index: int) -> None:
        """To the first exercise from there on that has work left in it."""
        self.action_reload(index)
        if upcoming := self.contents.upcoming(self.contents.items[index].id):
            self.action_play(self.contents.position(upcoming.id))
        else:
            self.action_summary()

    def action_summary(self) -> None:
        self.app.push_screen(PackSummaryScreen(self.backend, self.contents))

    def action_hand_in(self) -> None:
        workspace = self.workspace
        assert workspace

        def write(name: str) -> None:
            self.lead.update(Content.styled(workspace.hand_in(self.contents.id, name), "bold $success"))

        if student := self.contents.student:
            question = f"This writes every answer of {student} to one file. Where should it go?"
            self.app.push_screen(PromptScreen("Hand in", question, write, workspace.usual_file(self.contents.id)))
        else:
            self._after_naming("hand_in")


def _line(position: int, item: Item) -> Content:
    state, style = ("dropped", "$quiet") if item.dropped else _STATES[item.state]
    return Content.assemble(
        (f"{position:>4}  ", "$quiet"),
        fitted(item.title, 38),
        (f" {state:<10}", style),
        meter(item.score or 0, item.points),
        item.shown_score.rjust(10),
    )
