"""One exercise: what each key and click does."""

import asyncio
from contextlib import suppress

from textual import events, work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.screen import Screen
from textual.widgets import Footer

from trainer.common.errors import TrainerError
from trainer.frontends.tui.drafts import Draft
from trainer.frontends.tui.patience import meanwhile
from trainer.frontends.tui.screens.book import BookScreen
from trainer.frontends.tui.screens.prompts import ConfirmScreen
from trainer.frontends.tui.screens.sheets import GridsScreen, PlotScreen, ProblemScreen
from trainer.frontends.tui.screens.slides import SlidesScreen
from trainer.frontends.tui.screens.summary import Next, SummaryScreen
from trainer.frontends.tui.timing import follow_timing
from trainer.frontends.tui.widgets.desk import Desk
from trainer.frontends.tui.widgets.grid_view import GridView
from trainer.view.backend import Backend
from trainer.view.exercise import Place, View


class ExerciseScreen(Screen[bool]):
    """Its result is whether to go on to the next exercise."""

    CSS_PATH = ["../styles/text.tcss", "../styles/desk.tcss"]
    AUTO_FOCUS = "Editor"
    HORIZONTAL_BREAKPOINTS = [(0, "narrow"), (120, "wide")]
    VERTICAL_BREAKPOINTS = [(0, "short"), (32, "tall")]
    BINDINGS = [
        Binding("left", "step(-1, 0)", show=False),
        Binding("right", "step(1, 0)", show=False),
        Binding("up", "step(0, -1)", show=False),
        Binding("down", "step(0, 1)", show=False),
        Binding("enter", "confirm", show=False),
        Binding("w", "what_if", show=False),
        Binding("h", "command('hint')", "hint"),
        Binding("f2", "command('hint')", "hint"),
        Binding("k", "skip", "skip"),
        Binding("f3", "skip", "skip"),
        Binding("ctrl+s", "confirm", show=False),
        Binding("tab", "leave_editor", show=False),
        Binding("z", "command('undo')", "undo"),
        Binding("left_square_bracket", "look(-1)", show=False),
        Binding("l", "lesson", "lesson"),
        Binding("f4", "lesson", "lesson"),
        Binding("right_square_bracket", "look(1)", show=False),
        Binding("p", "problem", "problem"),
        Binding("b", "notation", "notation"),
        Binding("B", "book", show=False),
        Binding("g", "plot", "graph"),
        Binding("less_than_sign,comma", "turn(-1)", show=False),
        Binding("greater_than_sign,full_stop", "turn(1)", show=False),
        Binding("d", "decimals", show=False),
        Binding("s", "restart", show=False),
        Binding("pagedown", "read(1)", show=False, priority=True),
        Binding("pageup", "read(-1)", show=False, priority=True),
        Binding("escape", "back", "back"),
    ]

    def __init__(self, backend: Backend, place: Place) -> None:
        super().__init__()
        self.backend, self.place = backend, place
        self.desk = Desk(backend.view(place), backend.preference("numbers") == "decimals")
        self._typing = False
        """Whether the last key typed a character. A letter after it is text too, such as the h of `6 hours`."""
        self._rest_of_word = ""
        """Of one that was given by its first letter. Whoever types `no` in full does not also mean `optimal`."""

    def compose(self) -> ComposeResult:
        yield from (self.desk, Footer())

    def on_mount(self) -> None:
        follow_timing(self, self.backend, self.place.pack, lambda: self.view.timing, self._retime)

    async def _retime(self) -> None:
        before = self.view
        view = await meanwhile(self.backend.view, self.place)
        if self.view is before:  # Else an answer has brought a later one.
            self.desk.retime(view)
            self.refresh_bindings()

    @property
    def view(self) -> View:
        return self.desk.view

    @property
    def words(self) -> tuple[str, str]:
        return self.place.pack, self.view.words

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("command", "restart", "skip"):
            return (parameters or [action])[0] in self.view.commands
        view = self.view
        return bool(
            {"plot": view.page.picture, "notation": view.next_notation, "lesson": view.lesson}.get(action, True)
        )

    def action_send(self, line: str) -> None:
        self._typing = False
        before = self.view
        self.desk.follow(view := self.backend.send(self.place, before.turn, line))
        if view.notice and view.timing != before.timing:
            self.notify(view.notice, timeout=15, markup=False)
        if view.summary or (view.part, view.lesson) != (before.part, before.lesson):
            self.refresh_bindings()

    async def on_key(self, event: events.Key) -> None:
        """Typing comes first, then the keys that the view names, and then the bindings."""
        draft, key = self.desk.draft, event.character or ""
        typing, rest = self._typing, self._rest_of_word
        self._typing, self._rest_of_word = False, ""
        if self.focused:
            return
        if key and rest.startswith(key):
            self._rest_of_word = rest[1:]
        elif draft and key and draft.press(key):
            self._typing = event.is_printable
            self.desk.show_draft()
        elif draft and typing and event.is_printable and key != "?":
            self._write(draft, key)
        elif draft and (word := draft.form.words.get(key)):
            self._rest_of_word = word[1:] if word[0] == key else ""
            await self.run_action(f"say({key!r})")
        elif any(sheet.name[0] == key for sheet in self.desk.page.sheets):
            self.action_sheet(key)
        elif draft and event.is_printable and event.key not in self.active_bindings:
            self._write(draft, key)
        else:
            return
        event.stop()

    def _write(self, draft: Draft, character: str) -> None:
        self._typing = draft.write(character)
        self.desk.show_draft()

    async def on_paste(self, event: events.Paste) -> None:
        if not self.focused:
            await self.run_action(f"paste({event.text!r})")

    def action_paste(self, text: str) -> None:
        if draft := self.desk.draft:
            draft.paste(text)
            self.desk.show_draft()

    async def on_grid_view_clicked(self, event: GridView.Clicked) -> None:
        self._typing = False
        if (draft := self.desk.draft) and draft.click(event.cell):
            await self.run_action("confirm")
        else:
            self.desk.show_draft()

    def action_step(self, columns: int, rows: int) -> None:
        view = self.desk.board.main
        across, down = view.axes
        if (draft := self.desk.draft) and draft.step(view.grid, columns, rows, (across.scrolls, down.scrolls)):
            self.desk.show_draft()
        else:
            view.scroll_by(columns, rows)

    def action_confirm(self) -> None:
        if self.desk.aside:
            self.desk.show()
        elif (draft := self.desk.draft) is None:
            self.app.push_screen(SummaryScreen(self.backend, self.view), self._after_summary)
        elif line := (self.desk.composer.line if self.desk.composer else draft.confirm()):
            self.action_send(line)
        else:
            self.desk.show_draft()

    async def on_editor_finished(self) -> None:
        await self.run_action("confirm")

    @work(exclusive=True)
    async def on_text_area_changed(self) -> None:
        """Typing does not wait for the reading, and a server is not asked at every key."""
        await asyncio.sleep(0.15)
        if composer := self.desk.composer:
            with suppress(TrainerError):
                line = composer.line
                composer.tell(await meanwhile(self.backend.preview, self.place, line) if line else None)

    def action_leave_editor(self) -> None:
        self.set_focus(self.desk.composer.editor if self.desk.composer and not self.focused else None)

    def action_skip(self) -> None:
        if self.view.form:
            question = (
                f"Give up the rest of part {self.view.part}? "
                "What you have done in it still counts, but you cannot come back."
            )
            self.app.push_screen(ConfirmScreen(question, lambda: None), self._skip_if)

    async def _skip_if(self, wanted: bool | None) -> None:
        if wanted:
            await self.run_action("command('skip')")

    def action_say(self, key: str) -> None:
        if (draft := self.desk.draft) and key in draft.form.words:
            self.action_send(draft.form.words[key])

    def action_command(self, command: str) -> None:
        if self.view.form:
            self.action_send(command)

    def action_what_if(self) -> None:
        if what_if := self.view.page.what_if:
            self.desk.show(None if self.desk.aside else what_if)

    def action_look(self, by: int) -> None:
        count = self.view.earlier
        index = max(0, by + (count if self.desk.index is None else self.desk.index))
        self.desk.show(*((self.backend.earlier(self.place, index), index) if index < count else ()))

    def action_read(self, pages: int) -> None:
        for scroller in (self.desk.dialogue.scroller, *([self.desk.composer.story] if self.desk.composer else [])):
            scroller.scroll_relative(y=pages * 3, animate=False)

    def action_lesson(self) -> None:
        self.app.push_screen(SlidesScreen(self.place.pack, self.backend.lesson(self.place)))

    def action_problem(self) -> None:
        self.app.push_screen(ProblemScreen(self.view))

    def action_sheet(self, key: str) -> None:
        self.app.push_screen(GridsScreen(next(sheet for sheet in self.desk.page.sheets if sheet.name[0] == key)))

    def action_plot(self) -> None:
        self.app.push_screen(PlotScreen(self.desk.board.plot))

    def action_turn(self, by: int) -> None:
        self.desk.board.plot.turn_by(by, 0)

    def action_notation(self) -> None:
        self.backend.prefer("notation", self.view.next_notation or "", self.place.pack)
        self.action_translate()

    def action_book(self) -> None:
        async def closed(_: None) -> None:
            await self.run_action("translate")

        self.app.push_screen(BookScreen(self.backend, self.place.pack), closed)

    def action_translate(self) -> None:
        self.desk.follow(self.backend.view(self.place), translated=True)

    def action_decimals(self) -> None:
        self.desk.decimals = not self.desk.decimals
        self.desk.show(self.desk.aside, self.desk.index)
        self.backend.prefer("numbers", "decimals" if self.desk.decimals else "fractions", "")

    def action_restart(self) -> None:
        self.app.push_screen(ConfirmScreen(self.view.restart, self.action_begin_again))

    def action_begin_again(self) -> None:
        self._typing, self._rest_of_word = False, ""
        self.desk.begin(self.backend.restart(self.place))
        self.refresh_bindings()

    async def _after_summary(self, choice: Next | None) -> None:
        if choice == "again":
            await self.run_action("begin_again")
        elif choice == "onward":
            self.dismiss(True)

    def action_back(self) -> None:
        if self.desk.aside:
            self.desk.show()
        elif self.focused:
            self.set_focus(None)
        else:
            self.dismiss(False)
