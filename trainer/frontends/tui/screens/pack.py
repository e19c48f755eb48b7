"""The list of one pack's exercises, and the way through them."""

from textual.binding import Binding
from textual.content import Content

from trainer.common.text import counted
from trainer.frontends.tui.backend_calls import step
from trainer.frontends.tui.clock_polling import poll_clock
from trainer.frontends.tui.screens.exercise import play_exercise
from trainer.frontends.tui.screens.menu import Menu
from trainer.frontends.tui.screens.prompts import ConfirmScreen, PromptScreen, student_prompt
from trainer.frontends.tui.screens.slides import SlidesScreen
from trainer.frontends.tui.screens.summary import PackSummaryScreen
from trainer.frontends.tui.widgets.pack_outline import pack_outline
from trainer.frontends.tui.widgets.text_pieces import fitted, meter
from trainer.view.exercise import Place
from trainer.view.menus import Contents, Item

_STATE_LABELS = {"new": ("", ""), "started": ("◐ started", "$accent"), "done": ("✓ done", "$success")}
"""The text and the style for each state of an exercise."""


class PackScreen(Menu):
    BINDINGS = [
        Binding("l", "lesson", "lesson"),
        Binding("s", "summary", "summary"),
        Binding("f", "hand_in", "file to hand in"),
        Binding("x", "reset", "reset"),
        Binding("escape", "dismiss", "back"),
    ]

    def __init__(self, contents: Contents, opening: str, lesson_first: bool) -> None:
        """It goes straight to the exercise `opening`, if any. With `lesson_first`, an unread lesson comes first."""
        super().__init__()
        self.contents = contents
        self._opening = opening
        self._lesson_first = lesson_first

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("hand_in", "reset"):
            return self.app.workspace is not None
        if action == "lesson":
            return bool(self.contents.lesson)
        return True

    @step
    async def on_mount(self) -> None:
        self._show_list()
        poll_clock(self, self.contents.id, lambda: self.contents.timing, self._follow_clock)
        if not (self._opening and self.contents.items):
            return
        item = self.contents.items[self.contents.position(self._opening)]
        if self._lesson_first and self.contents.untaught:
            await self._show_lesson(escape_label="skip")
            await self._go_on_from(item)
        elif await self._play(item):
            await self._go_on_from(item)

    # The list

    async def _reload(self, highlighted: Item | None = None) -> None:
        self.contents = await self.app.call(self.backend.contents, self.contents.id)
        self._show_list(highlighted)

    async def _follow_clock(self) -> None:
        self.contents = await self.app.call_in_background(self.backend.contents, self.contents.id)
        self._show_list()

    def _show_list(self, highlighted: Item | None = None) -> None:
        """Unless an exercise is named, the pointer goes to what should be done next."""
        pack = self.contents
        self.title_bar.show(pack.title, _status(pack))
        self.title_bar.count_down(pack.seconds_left)
        self.lead.update(Content("\n".join([pack.lead, *(f"• {remark}" for remark in pack.summary.remarks)])))
        if not pack.items:
            label = "Start the clock" if pack.gate == "ready" else "Look again"
            self.fill([Content.styled(f"  {label}", "bold")], highlighted=0)
            return
        lines = [_exercise_line(number, item) for number, item in enumerate(pack.items, start=1)]
        if pack.lesson:
            lines.insert(0, Content.assemble("      Lesson", (f", in {counted(len(pack.lesson), 'screen')}", "$quiet")))
        if pack.untaught and not highlighted:
            self.fill(lines, highlighted=0)
        else:
            item = highlighted or pack.upcoming() or pack.items[0]
            self.fill(lines, highlighted=self._first_exercise_line + pack.position(item.id))

    @property
    def _first_exercise_line(self) -> int:
        return 1 if self.contents.lesson else 0

    def details_of(self, index: int) -> Content:
        return pack_outline(self.contents, with_exercises=False)

    # The way through the pack

    @step
    async def action_choose(self, index: int) -> None:
        if self.contents.gate == "ready":
            await self._start_clock()
        elif not self.contents.items:
            await self._reload()
        elif index < self._first_exercise_line:
            self.action_lesson()
        else:
            item = self.contents.items[index - self._first_exercise_line]
            if await self._play(item):
                await self._go_on_from(item)

    async def _start_clock(self) -> None:
        if await self.app.show(ConfirmScreen("Start the clock now? It cannot be stopped.")):
            self.contents = await self.app.call(self.backend.start, self.contents.id)
            self._show_list()

    async def _play(self, item: Item) -> bool:
        """Returns whether the student wants to go on to the next exercise."""
        if item.personal and not await self._knows_student():
            return False
        goes_on = await play_exercise(self.app, Place(self.contents.id, item.id))
        if not goes_on:
            await self._reload(highlighted=item)
        return goes_on

    async def _go_on_from(self, item: Item) -> None:
        """Play each exercise that has work left in it, until the student turns back or the pack is done."""
        while True:
            await self._reload(highlighted=item)
            upcoming = self.contents.upcoming(item.id)
            if upcoming is None:
                self.action_summary()
                return
            if not await self._play(upcoming):
                return
            item = upcoming

    async def _knows_student(self) -> bool:
        """Ask for the student's id, if it is not known yet. Returns false if they decline."""
        if self.contents.student:
            return True
        if await self.app.show(student_prompt(self.workspace, "")):
            await self._reload()
        return bool(self.contents.student)

    @step
    async def action_lesson(self) -> None:
        if await self._show_lesson(escape_label="leave") and self.contents.items:
            await self._go_on_from(self.contents.items[0])
        else:
            await self._reload()

    async def _show_lesson(self, escape_label: str) -> bool:
        """Returns whether the student read it to its end."""
        lesson = await self.app.call(self.backend.lesson, Place(self.contents.id))
        return bool(await self.app.show(SlidesScreen(self.contents.id, lesson, escape_label)))

    # The other keys

    def action_summary(self) -> None:
        self.app.push_screen(PackSummaryScreen(self.contents))

    @step
    async def action_reset(self) -> None:
        question = f"Erase every answer and score in {self.contents.title}? That cannot be undone."
        if await self.app.show(ConfirmScreen(question)):
            await self.app.call(self.workspace.reset, self.contents.id)
            await self._reload()

    @step
    async def action_hand_in(self) -> None:
        if not await self._knows_student():
            return
        pack = self.contents.id
        workspace = self.workspace
        question = f"This writes every answer of {self.contents.student} to one file. Where should it go?"
        usual_file = await self.app.call(workspace.usual_file, pack)
        prompt = PromptScreen("Hand in", question, lambda path: workspace.hand_in(pack, path), usual_file)
        if receipt := await self.app.show(prompt):
            self.lead.update(Content.styled(receipt, "bold $success"))


def _status(pack: Contents) -> str:
    if pack.items:
        return f"{pack.done} of {len(pack.items)} done · {pack.shown_score} points"
    return f"{pack.shown_score} points" if pack.has_score else ""


def _exercise_line(number: int, item: Item) -> Content:
    state, style = ("dropped", "$quiet") if item.dropped else _STATE_LABELS[item.state]
    return Content.assemble(
        (f"{number:>4}  ", "$quiet"),
        fitted(item.title, 38),
        (f" {state:<10}", style),
        meter(item.score or 0, item.points),
        item.shown_score.rjust(10),
    )
