"""One exercise: what each key and click does."""

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.screen import Screen
from textual.widgets import Footer

from trainer.progress.session import Session
from trainer.tui import asides
from trainer.tui.screens.prompts import ConfirmScreen
from trainer.tui.screens.sheets import MatricesScreen, PlotScreen, ProblemScreen
from trainer.tui.screens.summary import Next, SummaryScreen
from trainer.tui.widgets.desk import Desk
from trainer.tui.widgets.grid_view import GridView
from trainer.tutor.attempt import Attempt
from trainer.tutor.revised_table import matrices
from trainer.tutor.scripts.registry import script_for


class ExerciseScreen(Screen[bool]):
    """Its result is whether to go on to the next exercise."""

    CSS_PATH = ["../styles/text.tcss", "../styles/desk.tcss"]
    HORIZONTAL_BREAKPOINTS = [(0, "narrow"), (120, "wide")]
    VERTICAL_BREAKPOINTS = [(0, "short"), (32, "tall")]
    BINDINGS = [
        Binding("left", "step(-1, 0)", show=False),
        Binding("right", "step(1, 0)", show=False),
        Binding("up", "step(0, -1)", show=False),
        Binding("down", "step(0, 1)", show=False),
        Binding("enter", "confirm", show=False),
        *(Binding(key, f"say('{key}')", show=False) for key in "oufiryn1234"),
        Binding("w", "what_if", show=False),
        Binding("m", "matrices", show=False),
        Binding("h", "command('hint')", "hint"),
        Binding("z", "command('undo')", "undo"),
        Binding("left_square_bracket", "look(-1)", "earlier", key_display="["),
        Binding("right_square_bracket", "look(1)", show=False),
        Binding("p", "problem", "problem"),
        Binding("b", "notation", "notation"),
        Binding("g", "plot", "graph"),
        Binding("less_than_sign,comma", "turn(-1)", show=False),
        Binding("greater_than_sign,full_stop", "turn(1)", show=False),
        Binding("d", "decimals", show=False),
        Binding("s", "restart", show=False),
        Binding("pagedown", "read(1)", show=False),
        Binding("pageup", "read(-1)", show=False),
        Binding("escape", "back", "back"),
    ]

    def __init__(self, session: Session, pack_title: str) -> None:
        super().__init__()
        self.session, self.desk = session, Desk(session, pack_title)

    def compose(self) -> ComposeResult:
        yield from (self.desk, Footer())

    @property
    def attempt(self) -> Attempt:
        return self.session.attempt

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        script = script_for(self.session.exercise)
        if action in ("command", "restart"):
            return not self.attempt.exam and (script.scored or parameters != ("hint",))
        return {"plot": self.desk.has_picture, "notation": script.pivots}.get(action, True)

    def _answer(self, line: str) -> None:
        draft, feedback = self.desk.draft, self.session.answer(line).feedback
        if draft and feedback and draft is self.desk.draft:
            draft.judged(feedback)
        self.desk.show()
        if self.attempt.finished:
            self.refresh_bindings()

    def on_key(self, event: events.Key) -> None:
        if (draft := self.desk.draft) and event.character and draft.press(event.character):
            event.stop()
            self.desk.show_draft()

    async def on_grid_view_clicked(self, event: GridView.Clicked) -> None:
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
            self.app.push_screen(SummaryScreen(self.session), self._after_summary)
        elif (line := draft.confirm()) is not None:
            self._answer(line)
        else:
            self.desk.show_draft()

    def action_say(self, key: str) -> None:
        if (draft := self.desk.draft) and key in draft.hotkeys:
            self._answer(draft.hotkeys[key])

    def action_command(self, command: str) -> None:
        if not self.attempt.finished:
            self._answer(command)

    def action_what_if(self) -> None:
        if (feedback := self.attempt.feedback) and feedback.what_if:
            self.desk.show(None if self.desk.aside else asides.imagined(self.attempt.stage, feedback.what_if))

    def action_look(self, by: int) -> None:
        count, aside = len(self.attempt.history), self.desk.aside
        index = max(0, by + (count if aside is None or aside.index is None else aside.index))
        self.desk.show(asides.earlier(self.attempt, index) if index < count else None)

    def action_read(self, pages: int) -> None:
        self.desk.dialogue.scroller.scroll_relative(y=pages * 3, animate=False)

    def action_problem(self) -> None:
        self.app.push_screen(ProblemScreen(self.session.exercise, self.attempt.stage.notation))

    def action_matrices(self) -> None:
        if grids := matrices((self.desk.aside or self.attempt).stage.tableau):
            self.app.push_screen(MatricesScreen(grids))

    def action_plot(self) -> None:
        self.app.push_screen(PlotScreen(self.desk.board.plot))

    def action_turn(self, by: int) -> None:
        self.desk.board.plot.turn_by(by, 0)

    def action_notation(self) -> None:
        self.session.next_notation()
        self.desk.show_in_new_notation()
        self.session.store.choose_notation(self.session.exercise.pack, self.session.notation)

    def action_decimals(self) -> None:
        self.desk.decimals = not self.desk.decimals
        self.desk.show(self.desk.aside)
        self.session.store.remember("numbers", "decimals" if self.desk.decimals else "fractions")

    def action_restart(self) -> None:
        question = "Start this exercise again? Your best attempt is the one that counts."
        self.app.push_screen(ConfirmScreen(question, self.action_begin_again))

    def action_begin_again(self) -> None:
        self.session.restart()
        self.desk.show_afresh()

    async def _after_summary(self, choice: Next | None) -> None:
        if choice == "again":
            await self.run_action("begin_again")
        elif choice == "onward":
            self.dismiss(True)

    def action_back(self) -> None:
        if self.desk.aside:
            self.desk.show()
        else:
            self.dismiss(False)
