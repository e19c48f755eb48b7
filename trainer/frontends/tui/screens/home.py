"""The packs, the way back to where the student stopped, and the doors to everything else.

Each other screen is imported when its door is opened, so that this one appears sooner.
"""

import asyncio
from contextlib import suppress
from pathlib import Path
from typing import cast

from textual import work
from textual.binding import Binding
from textual.content import Content

from trainer.common.errors import TrainerError
from trainer.frontends.tui.ordered import OrderedApp
from trainer.frontends.tui.patience import meanwhile
from trainer.frontends.tui.screens.menu import Menu
from trainer.frontends.tui.timing import follow_timing
from trainer.frontends.tui.widgets.bars import fitted, meter
from trainer.frontends.tui.widgets.outline import outline
from trainer.view.backend import Backend, Workspace
from trainer.view.exercise import Place
from trainer.view.menus import Contents, Glimpse, Home

PAINT = 0.04
"""Seconds left to the first frame, before the judge is called."""
PAUSE = 0.01
"""Seconds left to keys and painting before each pack is scored."""
_TITLE_END, _LINE_END = 54, 77
"""The columns at which a pack's title ends at the latest, and its line."""


class HomeScreen(Menu):
    BINDINGS = [
        Binding("c", "choose(0)", show=False),
        Binding("d", "drill", "drill"),
        Binding("m", "mastery", "mastery"),
        Binding("e", "homework", "own problem"),
        Binding("o", "open_file", "open"),
        Binding("i", "identify", "id"),
        Binding("t", "app.switch_theme", "theme"),
        Binding("b,B", "book", show=False),
        Binding("q", "app.quit", "quit"),
    ]

    def __init__(
        self, backend: Backend, workspace: Workspace | None, opening: Place | None, drill: bool, glimpse: Glimpse | None
    ) -> None:
        super().__init__()
        self.backend, self.workspace, self._opening, self._drilling = backend, workspace, opening, drill
        self.home = Home("", glimpse.titles if glimpse else {}, glimpse.chapters if glimpse else {}, None, False)
        self._packs, self._arrived = dict[str, Contents](), False

    async def on_mount(self) -> None:
        self.lead.update("Learn the simplex method by hand. You choose each pivot, and are told why.")
        if self.home.titles:
            self._fill(0)
            cast(OrderedApp, self.app).unfinished.add(self)
            self.call_after_refresh(self.set_timer, PAINT, self._wake)
        else:
            await self.run_action("arrive")

    @work(group="waking")
    async def _wake(self) -> None:
        """Keys wait until the judge is there."""
        with suppress(TrainerError):  # It is asked again, and then says what is wrong.
            await meanwhile(self.backend.home)
        await self.run_action("arrive")
        cast(OrderedApp, self.app).unfinished.discard(self)

    def action_arrive(self) -> None:
        self.action_reload()
        follow_timing(self, self.backend, "", lambda: self.home.timing, self._retime)
        if notice := self.workspace and self.workspace.notice():
            self.notify(notice, severity="warning", timeout=30, markup=False)
        if self.home.new and not (self._opening and self._opening.exercise):
            from trainer.frontends.tui.screens.welcome import WelcomeScreen

            self.app.push_screen(WelcomeScreen(self.backend), self._go_on)
        else:
            self.call_next(self._go_on)

    async def _retime(self) -> None:
        self.home = await meanwhile(self.backend.home)
        self._packs.clear()
        self._score()

    async def _go_on(self, _: object = None) -> None:
        if self._opening:
            await self.run_action("open")
        elif self._drilling:
            await self.run_action("drill")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self.workspace is not None or action not in ("homework", "open_file", "identify")

    async def _show(self, _: object = None) -> None:
        await self.run_action("reload")

    def action_reload(self) -> None:
        self.home, self._arrived = self.backend.home(), True
        self._packs.clear()
        self._fill(0)
        self._score()

    def _fill(self, highlighted: int) -> None:
        packs, chapters = self._packs.values(), [self.home.chapters.get(key, "") for key in self.home.titles]
        done = f"{sum(pack.done for pack in packs)} of {sum(len(pack.items) for pack in packs)} exercises done"
        self.bar.show(self.home.title, " · ".join(filter(None, [self.home.student, done * bool(packs)])))
        margin = min(max(map(len, chapters), default=0), 23)
        lines = (
            _line(fitted(chapter * (chapter != before), margin, "$primary"), title, self._packs.get(key))
            for (key, title), chapter, before in zip(self.home.titles.items(), chapters, ["", *chapters], strict=False)
        )
        self.fill([self._continue_line(), None, *lines], highlighted)

    @work(exclusive=True)
    async def _score(self) -> None:
        """That takes every pack and a replay of every attempt, which the way in need not wait for."""
        packs = {}
        with suppress(TrainerError):  # If a server is out of reach, the next key says so.
            for key in self.home.titles:
                await asyncio.sleep(PAUSE)
                if self.app.screen is not self:
                    return
                packs[key] = await meanwhile(self.backend.contents, key)
            self._packs = packs
            self._fill(self.options.highlighted or 0)

    def on_screen_resume(self) -> None:
        if self._arrived and not self._packs:
            self._score()

    def about(self, index: int) -> Content:
        upcoming = self.home.upcoming
        key = list(self.home.titles)[index - 1] if index else upcoming.place.pack if upcoming else ""
        return outline(self._packs[key]) if key in self._packs else Content()

    def _continue_line(self) -> Content:
        if not self._arrived:
            return Content("  …")
        if not (upcoming := self.home.upcoming):
            return Content.styled("  No exercise is waiting. Press d for a drill, or pick a pack.", "$success")
        verb = "Continue" if upcoming.resumed else "Start"
        return Content.assemble(
            (f"  {verb}  ", "bold"), fitted(upcoming.title, 63 - len(verb)), ("  enter", "bold $accent")
        )

    def action_choose(self, index: int) -> None:
        if index:
            self._open(Place(list(self.home.titles)[index - 1]))
        elif self.home.upcoming:
            self._open(self.home.upcoming.place, teaching=True)

    def action_open(self) -> None:
        if self._opening:
            self._open(self._opening)

    def _open(self, place: Place, teaching: bool = False) -> None:
        from trainer.frontends.tui.screens.pack import PackScreen

        self.app.push_screen(PackScreen(self.backend, self.workspace, place, teaching), self._show)

    def action_drill(self) -> None:
        from trainer.frontends.tui.screens.exercise import ExerciseScreen

        self.app.push_screen(ExerciseScreen(self.backend, self.backend.drill()), self._drill_if)

    async def _drill_if(self, wanted: bool | None) -> None:
        if wanted:
            await self.run_action("drill")

    def action_book(self) -> None:
        from trainer.frontends.tui.screens.book import BookScreen

        self.app.push_screen(BookScreen(self.backend, ""))

    def action_mastery(self) -> None:
        from trainer.frontends.tui.screens.coach import CoachScreen

        self.app.push_screen(CoachScreen(self.backend.mastery()), self._drill_if)

    def action_homework(self) -> None:
        from trainer.frontends.tui.screens.homework import HomeworkScreen

        assert self.workspace
        self.app.push_screen(HomeworkScreen(self.backend, self.workspace), self._show)

    def action_open_file(self) -> None:
        from trainer.frontends.tui.screens.prompts import PromptScreen

        loaded: list[str] = []

        def load(name: str) -> None:
            assert self.workspace
            loaded.append(self.workspace.open_file(name))

        async def opened(done: bool | None) -> None:
            if done:
                self._opening = Place(loaded[-1])
                await self.run_action("open")

        nearby = sorted(path.name for path in Path().glob("*.y*ml"))
        question = "Type the path of a pack, or drop the file here."
        question += f" In this folder: {', '.join(nearby[:6])}." if nearby else ""
        self.app.push_screen(PromptScreen("Open a pack", question, load, suggestions=nearby), opened)

    def action_identify(self) -> None:
        from trainer.frontends.tui.screens.prompts import ConfirmScreen, student_prompt

        before, workspace = self.home.student, self.workspace
        assert workspace

        def named(_: bool | None) -> None:
            self.action_reload()
            if workspace.has_work(before):
                question = f"Was {before} a slip for {self.home.student}? If so, the work saved under it moves over."
                self.app.push_screen(ConfirmScreen(question, lambda: workspace.take_over(before)), self._show)

        self.app.push_screen(student_prompt(workspace, before), named)


def _line(chapter: Content, title: str, pack: Contents | None) -> Content:
    """The title gives way to a long date or score."""
    start = Content.assemble("  ", chapter, "  " if chapter else "")
    end = _progress(pack) if pack else Content()
    room = min(_TITLE_END, _LINE_END - end.cell_length) - start.cell_length
    return Content.assemble(start, fitted(title, room), end)


def _progress(pack: Contents) -> Content:
    """How far the student is; or, while they cannot see its exercises, any score that it has, or else its date."""
    if pack.items:
        count = len(pack.items)
        progress = f"{pack.done:>3} of {count:<2}", "$success" if pack.done == count else ""
        return Content.assemble(meter(pack.done, count, 5), progress, (f" {pack.shown_score:>8}", "$quiet"))
    return Content.styled(f"{pack.shown_score:>23}" if pack.has_score else f" {pack.when}", "$quiet")
