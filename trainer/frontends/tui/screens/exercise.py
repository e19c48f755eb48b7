"""One exercise: what each key and click does."""

import asyncio
from contextlib import suppress

from textual import events, work
from textual.app import ComposeResult
from textual.binding import Binding

from trainer.common.errors import TrainerError
from trainer.frontends.tui.answer_inputs.word import WordInput
from trainer.frontends.tui.backend_calls import BackendApp, step
from trainer.frontends.tui.clock_polling import poll_clock
from trainer.frontends.tui.screens.base import TrainerScreen
from trainer.frontends.tui.screens.dialogs import PlotScreen, ProblemScreen, SheetScreen
from trainer.frontends.tui.screens.notation import choose_notation
from trainer.frontends.tui.screens.prompts import ConfirmScreen
from trainer.frontends.tui.screens.slides import SlidesScreen
from trainer.frontends.tui.screens.summary import ExerciseSummaryScreen
from trainer.frontends.tui.widgets.exercise_panel import ExercisePanel
from trainer.frontends.tui.widgets.grid_view import GridView
from trainer.frontends.tui.widgets.key_bar import KeyBar
from trainer.view.exercise import Place, View

_SECONDS_BEFORE_PREVIEW = 0.15
_LINES_TO_A_PAGE = 3


async def play_exercise(app: BackendApp, place: Place) -> bool:
    """Show the exercise until the student leaves it. Returns whether they want to go on to the next."""
    view = await app.call(app.backend.view, place)
    numbers = await app.call(app.backend.preference, "numbers")
    return bool(await app.show(ExerciseScreen(place, view, decimals=numbers == "decimals")))


class ExerciseScreen(TrainerScreen[bool]):
    CSS_PATH = ["../styles/text.tcss", "../styles/exercise.tcss"]
    AUTO_FOCUS = "LinesEditor"
    HORIZONTAL_BREAKPOINTS = [(0, "narrow"), (120, "wide")]
    VERTICAL_BREAKPOINTS = [(0, "short"), (32, "tall")]
    BINDINGS = [
        Binding("left", "arrow(-1, 0)", show=False),
        Binding("right", "arrow(1, 0)", show=False),
        Binding("up", "arrow(0, -1)", show=False),
        Binding("down", "arrow(0, 1)", show=False),
        Binding("enter", "confirm", show=False),
        Binding("w", "what_if", show=False),
        Binding("h", "command('hint')", "hint"),
        Binding("f2", "command('hint')", "hint"),
        Binding("k", "skip", "skip"),
        Binding("f3", "skip", "skip"),
        Binding("ctrl+s", "confirm", show=False),
        Binding("tab", "toggle_editor_focus", show=False),
        Binding("z", "command('undo')", "undo"),
        Binding("left_square_bracket", "browse(-1)", show=False),
        Binding("l", "lesson", "lesson"),
        Binding("f4", "lesson", "lesson"),
        Binding("right_square_bracket", "browse(1)", show=False),
        Binding("p", "problem", "problem"),
        Binding("b", "next_notation", "notation"),
        Binding("B", "choose_notation", show=False),
        Binding("g", "plot", "graph"),
        Binding("less_than_sign,comma", "turn_plot(-1)", show=False),
        Binding("greater_than_sign,full_stop", "turn_plot(1)", show=False),
        Binding("d", "toggle_decimals", show=False),
        Binding("s", "restart", show=False),
        Binding("pagedown", "scroll_text(1)", show=False, priority=True),
        Binding("pageup", "scroll_text(-1)", show=False, priority=True),
        Binding("escape", "back", "back"),
    ]

    def __init__(self, place: Place, view: View, decimals: bool) -> None:
        super().__init__()
        self.place = place
        self.panel = ExercisePanel(view, decimals)
        self._is_typing = False
        """Whether the last key typed a character. A letter after it is text too, such as the h of `6 hours`."""
        self._rest_of_word = ""
        """The rest of a word that was given by its first letter. Whoever types `no` does not also mean `optimal`."""

    def compose(self) -> ComposeResult:
        yield self.panel
        yield KeyBar()

    def on_mount(self) -> None:
        poll_clock(self, self.place.pack, lambda: self.view.timing, self._follow_clock)

    async def _follow_clock(self) -> None:
        before = self.view
        view = await self.app.call_in_background(self.backend.view, self.place)
        if self.view is before:  # Otherwise an answer has brought a later view.
            self.panel.show_with_new_clock(view)
            self.refresh_bindings()

    @property
    def view(self) -> View:
        return self.panel.view

    @property
    def glossary_pack(self) -> str:
        return self.place.pack

    @property
    def glossary_text(self) -> str:
        return self.view.words

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        view = self.view
        match action:
            case "command":
                return parameters[0] in view.commands
            case "restart" | "skip":
                return action in view.commands
            case "problem":
                return bool(view.intro or view.statement)
            case "plot":
                return view.page.picture is not None
            case "next_notation":
                return bool(view.next_notation)
            case "lesson":
                return view.lesson
        return True

    # Making an answer

    def on_key(self, event: events.Key) -> None:
        """Typing comes first, then the keys that the question names, and then the bindings."""
        was_typing = self._is_typing
        rest_of_word = self._rest_of_word
        self._stop_typing()
        if self.focused:
            return
        answer = self.panel.answer_input
        character = event.character or ""
        if character and rest_of_word.startswith(character):
            self._rest_of_word = rest_of_word.removeprefix(character)
        elif answer and character and answer.edit(character):
            self._is_typing = event.is_printable
            self.panel.show_answer_input()
        elif answer and was_typing and event.is_printable and character != "?":
            self._type(answer, character)
        elif answer and character in answer.form.words:
            word = answer.form.words[character]
            if word.startswith(character):
                self._rest_of_word = word.removeprefix(character)
            self.send(word)
        elif any(sheet.key == character for sheet in self.panel.page.sheets):
            self.action_sheet(character)
        elif answer and event.is_printable and event.key not in self.active_bindings:
            self._type(answer, character)
        else:
            return
        event.stop()

    def _type(self, answer: WordInput, character: str) -> None:
        self._is_typing = answer.write(character)
        self.panel.show_answer_input()

    def _stop_typing(self) -> None:
        self._is_typing = False
        self._rest_of_word = ""

    @step
    async def on_paste(self, event: events.Paste) -> None:
        answer = self.panel.answer_input
        if answer and not self.focused:
            answer.paste(event.text)
            self.panel.show_answer_input()

    def on_grid_view_clicked(self, event: GridView.Clicked) -> None:
        self._is_typing = False
        answer = self.panel.answer_input
        if answer and answer.click(event.cell):
            self.action_confirm()
        else:
            self.panel.show_answer_input()

    def action_arrow(self, columns: int, rows: int) -> None:
        """An arrow that does not move the cursor scrolls the tableau."""
        answer = self.panel.answer_input
        grid_view = self.panel.tableau_area.main
        if answer and answer.move(grid_view, columns, rows):
            self.panel.show_answer_input()
        else:
            grid_view.scroll_by(columns, rows)

    @work(exclusive=True, group="preview")
    async def on_text_area_changed(self) -> None:
        """Typing does not wait for the preview, and a server is not asked at every key."""
        await asyncio.sleep(_SECONDS_BEFORE_PREVIEW)
        editor = self.panel.model_editor
        if editor is None:
            return
        if not editor.line:
            editor.show_preview(None)
            return
        with suppress(TrainerError):
            editor.show_preview(await self.app.call_in_background(self.backend.preview, self.place, editor.line))

    def action_toggle_editor_focus(self) -> None:
        if self.panel.model_editor and not self.focused:
            self.set_focus(self.panel.model_editor.lines)
        else:
            self.set_focus(None)

    # Sending it

    def on_lines_editor_finished(self) -> None:
        self.action_confirm()

    def action_confirm(self) -> None:
        answer = self.panel.answer_input
        editor = self.panel.model_editor
        if self.panel.other_page:
            self.panel.show_current_page()
        elif answer is None:
            self._show_summary()
        elif line := (editor.line if editor else answer.confirm()):
            self.send(line)
        else:
            self.panel.show_answer_input()

    def action_word(self, key: str) -> None:
        answer = self.panel.answer_input
        if answer and key in answer.form.words:
            self.send(answer.form.words[key])

    def action_command(self, command: str) -> None:
        if self.view.form:
            self.send(command)

    @step
    async def send(self, line: str) -> None:
        self._is_typing = False
        before = self.view
        view = await self.app.call(self.backend.send, self.place, before.turn, line)
        self.panel.show_next(view)
        if view.notice and view.timing != before.timing:
            self.notify(view.notice, timeout=15, markup=False)
        if view.summary or view.part != before.part or view.lesson != before.lesson:
            self.refresh_bindings()

    @step
    async def action_skip(self) -> None:
        question = (
            f"Give up the rest of part {self.view.part}? "
            "What you have done in it still counts, but you cannot come back."
        )
        if not self.view.form:
            return
        if await self.app.show(ConfirmScreen(question)):
            self.action_command("skip")

    # Finishing, and starting again

    @step
    async def _show_summary(self) -> None:
        what_next = await self.app.show(ExerciseSummaryScreen(self.view))
        if what_next == "again":
            self.restart()
        elif what_next == "onward":
            self.dismiss(True)

    @step
    async def action_restart(self) -> None:
        if await self.app.show(ConfirmScreen(self.view.restart)):
            self.restart()

    @step
    async def restart(self) -> None:
        self._stop_typing()
        self.panel.show_new_attempt(await self.app.call(self.backend.restart, self.place))
        self.refresh_bindings()

    def action_back(self) -> None:
        if self.panel.other_page:
            self.panel.show_current_page()
        elif self.focused:
            self.set_focus(None)
        else:
            self.dismiss(False)

    # Looking at other things

    def action_what_if(self) -> None:
        what_if = self.view.page.what_if
        if what_if is None:
            return
        if self.panel.other_page:
            self.panel.show_current_page()
        else:
            self.panel.show_other_page(what_if)

    @step
    async def action_browse(self, by: int) -> None:
        """Step through the earlier tableaux. After the last of them comes the current one."""
        current = self.view.earlier
        shown = current if self.panel.earlier_index is None else self.panel.earlier_index
        index = max(0, shown + by)
        if index < current:
            self.panel.show_other_page(await self.app.call(self.backend.earlier, self.place, index), index)
        else:
            self.panel.show_current_page()

    def action_scroll_text(self, pages: int) -> None:
        lines = pages * _LINES_TO_A_PAGE
        self.panel.question_panel.scroller.scroll_relative(y=lines, animate=False)
        if self.panel.model_editor:
            self.panel.model_editor.story.scroll_relative(y=lines, animate=False)

    @step
    async def action_lesson(self) -> None:
        lesson = await self.app.call(self.backend.lesson, self.place)
        self.app.push_screen(SlidesScreen(self.place.pack, lesson))

    def action_problem(self) -> None:
        self.app.push_screen(ProblemScreen(self.view))

    def action_sheet(self, key: str) -> None:
        self.app.push_screen(SheetScreen(next(sheet for sheet in self.panel.page.sheets if sheet.key == key)))

    def action_plot(self) -> None:
        self.app.push_screen(PlotScreen(self.panel.tableau_area.plot))

    def action_turn_plot(self, by: int) -> None:
        self.panel.tableau_area.plot.turn_by(by, 0)

    # Preferences

    @step
    async def action_next_notation(self) -> None:
        await self.app.call(self.backend.prefer, "notation", self.view.next_notation or "", self.place.pack)
        self.panel.show_in_new_notation(await self.app.call(self.backend.view, self.place))

    @step
    async def action_choose_notation(self) -> None:
        await choose_notation(self.app, self.place.pack)
        self.panel.show_in_new_notation(await self.app.call(self.backend.view, self.place))

    @step
    async def action_toggle_decimals(self) -> None:
        self.panel.toggle_decimals()
        await self.app.call(self.backend.prefer, "numbers", "decimals" if self.panel.decimals else "fractions", "")
