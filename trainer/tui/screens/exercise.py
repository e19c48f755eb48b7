"""One exercise: the problem, the tableau and the question."""

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Footer

from trainer.progress.session import Session
from trainer.render.cells import with_numbers
from trainer.render.plot.journey import Journey
from trainer.render.tableau import scene_grid
from trainer.text import decimal, out_of
from trainer.tui import asides, wording
from trainer.tui.drafts import Draft, draft_for
from trainer.tui.screens.sheets import ConfirmScreen, MatricesScreen, PlotScreen, ProblemScreen
from trainer.tui.screens.summary import Next, SummaryScreen
from trainer.tui.widgets.bars import TitleBar, key_hint
from trainer.tui.widgets.board import Board
from trainer.tui.widgets.brief import Brief
from trainer.tui.widgets.dialogue import Dialogue
from trainer.tui.widgets.grid_view import GridView
from trainer.tui.widgets.statement import Statement
from trainer.tutor.attempt import Attempt
from trainer.tutor.grid import Grid
from trainer.tutor.question import Scene
from trainer.tutor.revised_table import matrices
from trainer.tutor.scripts.registry import script_for


class ExerciseScreen(Screen[bool]):
    """Its result is whether to go on to the next exercise."""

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
        self.session, self.heading = session, f"{pack_title} › {session.exercise.title}"
        self.aside: asides.Aside | None = None
        self._draft: Draft | None = None
        self.decimals = session.store.setting("numbers") == "decimals"
        self.bar, self.board, self.dialogue = TitleBar(), Board(), Dialogue(session.exercise.intro)
        self.brief = Brief(session.exercise, self.attempt.stage.notation)
        self.statement = Statement(session.exercise, self.attempt.stage.notation)

    @property
    def attempt(self) -> Attempt:
        return self.session.attempt

    @property
    def draft(self) -> Draft | None:
        """Of the answer to the question on screen, if there is one."""
        if self.aside or (question := self.attempt.question) is None:
            return None
        if self._draft is None or self._draft.question is not question:
            self._draft = draft_for(question)
        return self._draft

    def compose(self) -> ComposeResult:
        yield self.bar
        with Horizontal():
            yield VerticalScroll(self.statement, id="sidebar", can_focus=False)
            yield Vertical(self.brief, self.board, self.dialogue)
        yield Footer()

    def on_mount(self) -> None:
        self._show()
        if self.session.notice:
            self.dialogue.tell(Content.styled("!", "bold $accent"), Content(self.session.notice))

    def _grid(self, scene: Scene) -> Grid:
        grid = scene_grid(scene, self.attempt.stage.notation)
        return with_numbers(grid, decimal) if self.decimals else grid

    @property
    def _has_picture(self) -> bool:
        """An exam has none until it is over, since a look at the region would tell its ending."""
        attempt = self.attempt
        return script_for(attempt.exercise).pivots and (attempt.finished or not attempt.exam)

    def _journey_so_far(self) -> Journey | None:
        attempt, aside = self.attempt, self.aside
        stray = aside.scene.tableau if aside and aside.index is None else None
        return Journey.of(attempt, aside.index if aside else None, stray) if self._has_picture else None

    def _show(self) -> None:
        attempt, aside = self.attempt, self.aside
        scene, stage = (aside.scene, aside.stage) if aside else (attempt.scene, attempt.stage)
        self._journey = self._journey_so_far()
        self._grids = self._grid(scene), self._grid(scene.source) if scene.source else None
        self.set_class(scene.source is not None, "working")
        self.bar.show(self.heading, wording.status(attempt, stage))
        self.dialogue.border_title = Content(script_for(attempt.exercise).convention(stage))
        self.dialogue.tell(*((aside.mark, aside.text) if aside else wording.latest(attempt)))
        self._show_draft()

    def _show_draft(self) -> None:
        """All that a cursor or a typed digit changes."""
        (grid, source), draft, attempt = self._grids, self.draft, self.attempt
        self.board.show(draft.shown_on(grid) if draft else grid, source, self._journey)
        if draft:
            extra = key_hint("m", "B, L, U", "screen.matrices") if attempt.exercise.method == "revised" else Content()
            self.dialogue.ask(draft.question.prompt, Content.assemble(draft.controls(), "  ", extra))
        elif self.aside:
            self.dialogue.ask(self.aside.title, self.aside.controls)
        else:
            score = out_of(attempt.score, attempt.exercise.points)
            self.dialogue.ask(f"Finished, with {score} points.", key_hint("enter", "summary", "screen.confirm"))

    def _answer(self, line: str) -> None:
        self.aside, draft = None, self._draft
        feedback = self.session.answer(line).feedback
        if draft and feedback and draft is self.draft:
            draft.judged(feedback)
        self._show()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        attempt = self.attempt
        if action == "plot":
            return self._has_picture
        if action == "notation":
            return script_for(attempt.exercise).pivots
        if parameters == ("hint",) and not script_for(attempt.exercise).scored:
            return False
        return not (attempt.exam and action in ("command", "restart"))

    def on_key(self, event: events.Key) -> None:
        if (draft := self.draft) and event.character and draft.press(event.character):
            event.stop()
            self._show_draft()

    async def on_grid_view_clicked(self, event: GridView.Clicked) -> None:
        if (draft := self.draft) and draft.click(event.cell):
            await self.run_action("confirm")
        else:
            self._show_draft()

    def action_step(self, columns: int, rows: int) -> None:
        view = self.board.main
        across, down = view.axes
        if (draft := self.draft) and draft.step(view.grid, columns, rows, (across.scrolls, down.scrolls)):
            self._show_draft()
        else:
            view.scroll_by(columns, rows)

    def action_confirm(self) -> None:
        if self.aside:
            self.action_back()
        elif (draft := self.draft) is None:
            self.app.push_screen(SummaryScreen(self.session), self._go)
        elif (line := draft.confirm()) is not None:
            self._answer(line)
        else:
            self._show_draft()

    def action_say(self, key: str) -> None:
        if (draft := self.draft) and key in draft.hotkeys:
            self._answer(draft.hotkeys[key])

    def action_command(self, command: str) -> None:
        if not self.attempt.finished:
            self._answer(command)

    def action_what_if(self) -> None:
        if (feedback := self.attempt.feedback) and feedback.what_if:
            self.aside = None if self.aside else asides.imagined(self.attempt.stage, feedback.what_if)
            self._show()

    def action_look(self, by: int) -> None:
        count = len(self.attempt.history)
        index = max(0, by + (count if self.aside is None or self.aside.index is None else self.aside.index))
        self.aside = asides.earlier(self.attempt, index) if index < count else None
        self._show()

    def action_read(self, pages: int) -> None:
        self.dialogue.scroller.scroll_relative(y=pages * 3, animate=False)

    def action_problem(self) -> None:
        self.app.push_screen(ProblemScreen(self.session.exercise, self.attempt.stage.notation))

    def action_matrices(self) -> None:
        if grids := matrices((self.aside.stage if self.aside else self.attempt.stage).tableau):
            self.app.push_screen(MatricesScreen(grids))

    def action_notation(self) -> None:
        try:
            self.session.switch_notation()
        finally:
            self.aside = None
            self.brief.speak(self.attempt.stage.notation)
            self.statement.speak(self.attempt.stage.notation)
            self._show()

    def action_plot(self) -> None:
        self.app.push_screen(PlotScreen(self.board.plot))

    def action_turn(self, by: int) -> None:
        self.board.plot.turn_by(by, 0)

    def action_decimals(self) -> None:
        self.decimals = not self.decimals
        self._show()
        self.session.store.remember("numbers", "decimals" if self.decimals else "fractions")

    def action_restart(self) -> None:
        question = "Start this exercise again? Your best attempt is the one that counts."
        self.app.push_screen(ConfirmScreen(question, self.action_begin_again))

    def action_begin_again(self) -> None:
        self.session.restart()
        self.aside = self._draft = None
        self._show()

    async def _go(self, choice: Next | None) -> None:
        if choice == "again":
            await self.run_action("begin_again")
        elif choice == "onward":
            self.dismiss(True)

    def action_back(self) -> None:
        if self.aside:
            self.aside = None
            self._show()
        else:
            self.dismiss(False)
