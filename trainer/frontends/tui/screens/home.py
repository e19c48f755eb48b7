"""The first screen: the packs, the way back to where the student stopped, and the keys to everything else.

Each other screen is imported when it is opened, so that this one appears sooner.
"""

import asyncio
from contextlib import suppress
from pathlib import Path

from textual import work
from textual.binding import Binding
from textual.content import Content

from trainer.common.errors import TrainerError
from trainer.frontends.tui.backend_calls import step
from trainer.frontends.tui.clock_polling import poll_clock
from trainer.frontends.tui.screens.menu import Menu
from trainer.frontends.tui.widgets.pack_outline import pack_outline
from trainer.frontends.tui.widgets.text_pieces import fitted, meter
from trainer.view.exercise import Place
from trainer.view.menus import Contents, Home

_SECONDS_BEFORE_SCORING = 0.1
"""Scoring shares the processor with the screen, so the screen is painted first."""
_WIDEST_CHAPTER = 23
_TITLE_END = 54
"""The column at which a pack's title ends at the latest."""
_LINE_END = 77
_MOST_FILES_NAMED = 6


class HomeScreen(Menu):
    BINDINGS = [
        Binding("c", "choose(0)", show=False),
        Binding("d", "drill", "drill"),
        Binding("m", "mastery", "mastery"),
        Binding("e", "own_problem", "own problem"),
        Binding("o", "open_file", "open"),
        Binding("i", "identify", "id"),
        Binding("t", "app.switch_theme", "theme"),
        Binding("b,B", "notation", show=False),
        Binding("q", "app.quit", "quit"),
    ]

    def __init__(self, home: Home, opening: Place | None, drill: bool) -> None:
        super().__init__()
        self._opening = opening
        self._opens_on_drill = drill
        self.home = home
        self._scored_packs: dict[str, Contents] = {}

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("own_problem", "open_file", "identify"):
            return self.app.workspace is not None
        return True

    @step
    async def on_mount(self) -> None:
        self.lead.update("Learn the simplex method by hand. You choose each pivot, and are told why.")
        poll_clock(self, "", lambda: self.home.timing, self._follow_clock)
        opens_on_exercise = self._opening is not None and self._opening.exercise != ""
        if self.home.new and not opens_on_exercise:
            await self._ask_for_notation()
        self._show_list(highlighted=0)
        if self._opening:
            await self._open_pack(self._opening)
        elif self._opens_on_drill:
            await self._play_drills()

    async def _ask_for_notation(self) -> None:
        from trainer.frontends.tui.screens.welcome import WelcomeScreen

        choices = await self.app.call(self.backend.notations, "")
        await self.app.show(WelcomeScreen(choices))

    # The list

    async def _reload(self) -> None:
        self.home = await self.app.call(self.backend.home)
        self._scored_packs = {}
        self._show_list(highlighted=0)
        self._score_packs()

    async def _follow_clock(self) -> None:
        self.home = await self.app.call_in_background(self.backend.home)
        self._scored_packs = {}
        self._score_packs()

    def on_screen_resume(self) -> None:
        if not self._scored_packs:
            self._score_packs()

    @work(exclusive=True, group="scoring")
    async def _score_packs(self) -> None:
        """That reads every pack and replays every attempt, which no key should have to wait for."""
        await asyncio.sleep(_SECONDS_BEFORE_SCORING)
        packs = {}
        with suppress(TrainerError):  # If a server is out of reach, the next key says so.
            for pack in self.home.titles:
                if self.app.screen is not self:
                    return
                packs[pack] = await self.app.call_in_background(self.backend.contents, pack)
            self._scored_packs = packs
            self._show_list(highlighted=self.options.highlighted or 0)

    def _show_list(self, highlighted: int) -> None:
        self.title_bar.show(self.home.title, self._status())
        self.fill([self._continue_line(), None, *self._pack_lines()], highlighted)

    def _status(self) -> str:
        pieces = [self.home.student] if self.home.student else []
        if packs := self._scored_packs.values():
            done = sum(pack.done for pack in packs)
            pieces.append(f"{done} of {sum(len(pack.items) for pack in packs)} exercises done")
        return " · ".join(pieces)

    def _continue_line(self) -> Content:
        upcoming = self.home.upcoming
        if not upcoming:
            return Content.styled("  No exercise is waiting. Press d for a drill, or pick a pack.", "$success")
        verb = "Continue" if upcoming.resumed else "Start"
        title = fitted(upcoming.title, 63 - len(verb))
        return Content.assemble((f"  {verb}  ", "bold"), title, ("  enter", "bold $accent"))

    def _pack_lines(self) -> list[Content]:
        """A chapter is named only beside its first pack."""
        chapters = {pack: self.home.chapters.get(pack, "") for pack in self.home.titles}
        width = min(max(map(len, chapters.values()), default=0), _WIDEST_CHAPTER)
        lines = []
        previous_chapter = ""
        for pack, title in self.home.titles.items():
            chapter = "" if chapters[pack] == previous_chapter else chapters[pack]
            lines.append(_pack_line(fitted(chapter, width, "$primary"), title, self._scored_packs.get(pack)))
            previous_chapter = chapters[pack]
        return lines

    def _pack_on_line(self, index: int) -> str:
        """The first line stands for the pack to continue with, if there is one."""
        if index > 0:
            return list(self.home.titles)[index - 1]
        return self.home.upcoming.place.pack if self.home.upcoming else ""

    def details_of(self, index: int) -> Content:
        pack = self._scored_packs.get(self._pack_on_line(index))
        return pack_outline(pack) if pack else Content()

    # The keys

    @step
    async def action_choose(self, index: int) -> None:
        if index > 0:
            await self._open_pack(Place(self._pack_on_line(index)))
        elif self.home.upcoming:
            await self._open_pack(self.home.upcoming.place, lesson_first=True)

    async def _open_pack(self, place: Place, lesson_first: bool = False) -> None:
        from trainer.frontends.tui.screens.pack import PackScreen

        contents = await self.app.call(self.backend.contents, place.pack)
        await self.app.show(PackScreen(contents, place.exercise, lesson_first))
        await self._reload()

    @step
    async def action_drill(self) -> None:
        await self._play_drills()

    async def _play_drills(self) -> None:
        from trainer.frontends.tui.screens.exercise import play_exercise

        wants_another = True
        while wants_another:
            wants_another = await play_exercise(self.app, await self.app.call(self.backend.drill))

    @step
    async def action_mastery(self) -> None:
        from trainer.frontends.tui.screens.mastery import MasteryScreen

        masteries = await self.app.call(self.backend.mastery)
        if await self.app.show(MasteryScreen(masteries)):
            await self._play_drills()

    @step
    async def action_notation(self) -> None:
        from trainer.frontends.tui.screens.notation import choose_notation

        await choose_notation(self.app, pack="")

    @step
    async def action_own_problem(self) -> None:
        from trainer.frontends.tui.screens.own_problem import edit_own_problem

        await edit_own_problem(self.app, self.workspace)
        await self._reload()

    @step
    async def action_open_file(self) -> None:
        from trainer.frontends.tui.screens.prompts import PromptScreen

        nearby = sorted(path.name for path in Path().glob("*.y*ml"))
        question = "Type the path of a pack, or drop the file here."
        if nearby:
            question += f" In this folder: {', '.join(nearby[:_MOST_FILES_NAMED])}."
        prompt = PromptScreen("Open a pack", question, self.workspace.open_file, suggestions=nearby)
        if pack := await self.app.show(prompt):
            await self._open_pack(Place(pack))

    @step
    async def action_identify(self) -> None:
        from trainer.frontends.tui.screens.prompts import ConfirmScreen, student_prompt

        former_id = self.home.student
        await self.app.show(student_prompt(self.workspace, former_id))
        await self._reload()
        if not await self.app.call(self.workspace.has_work, former_id):
            return
        question = f"Was {former_id} a slip for {self.home.student}? If so, the work saved under it moves over."
        if await self.app.show(ConfirmScreen(question)):
            await self.app.call(self.workspace.take_over, former_id)
            await self._reload()


def _pack_line(chapter: Content, title: str, pack: Contents | None) -> Content:
    """The title gives way to a long date or score."""
    start = Content.assemble("  ", chapter, "  " if chapter else "")
    end = _progress(pack) if pack else Content()
    room = min(_TITLE_END, _LINE_END - end.cell_length) - start.cell_length
    return Content.assemble(start, fitted(title, room), end)


def _progress(pack: Contents) -> Content:
    """How far the student is. While they cannot see the pack's exercises: any score that it has, or else its date."""
    if not pack.items:
        return Content.styled(f"{pack.shown_score:>23}" if pack.has_score else f" {pack.when}", "$quiet")
    count = len(pack.items)
    return Content.assemble(
        meter(pack.done, count, width=5),
        (f"{pack.done:>3} of {count:<2}", "$success" if pack.done == count else ""),
        (f" {pack.shown_score:>8}", "$quiet"),
    )
