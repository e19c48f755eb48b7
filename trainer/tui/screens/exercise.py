"""One exercise: the problem, the tableau and the question."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Footer

from trainer.progress.session import Session
from trainer.render.tableau import tableau_grid
from trainer.text import decimal, number, out_of
from trainer.tui import asides, wording
from trainer.tui.screens.sheets import ConfirmScreen, ProblemScreen
from trainer.tui.screens.summary import Next, SummaryScreen
from trainer.tui.widgets.bars import TitleBar, key_hint
from trainer.tui.widgets.brief import Brief
from trainer.tui.widgets.dialogue import Dialogue
from trainer.tui.widgets.picker import Picker
from trainer.tui.widgets.statement import Statement, formulas
from trainer.tutor.attempt import Attempt
from trainer.tutor.notation import Voice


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
        *(Binding(letter, f"say('{letter}')", show=False) for letter in "oufir"),
        Binding("w", "what_if", show=False),
        Binding("h", "command('hint')", "hint"),
        Binding("z", "command('undo')", "undo"),
        Binding("left_square_bracket", "look(-1)", "earlier", key_display="["),
        Binding("right_square_bracket", "look(1)", show=False),
        Binding("p", "problem", "problem"),
        Binding("d", "decimals", "decimals"),
        Binding("s", "restart", "restart"),
        Binding("pagedown", "read(1)", show=False),
        Binding("pageup", "read(-1)", show=False),
        Binding("escape", "back", "back"),
    ]

    def __init__(self, session: Session, pack_title: str) -> None:
        super().__init__()
        self.session, self.heading = session, f"{pack_title} › {session.exercise.title}"
        self.aside: asides.Aside | None = None
        self.decimals = session.store.setting("numbers") == "decimals"
        self.picker, self.dialogue = Picker(), Dialogue(session.exercise.intro)

    @property
    def attempt(self) -> Attempt:
        return self.session.attempt

    def compose(self) -> ComposeResult:
        yield TitleBar()
        with Horizontal():
            yield VerticalScroll(Statement(self.session.exercise), id="sidebar", can_focus=False)
            with Vertical():
                yield Brief(formulas(self.session.exercise), len(self.session.exercise.start.tableau.rows))
                yield self.picker
                yield self.dialogue
        yield Footer()

    def on_mount(self) -> None:
        self._show()
        if self.session.notice:
            self.dialogue.tell(Content.styled("!", "bold $accent"), Content(self.session.notice))

    def _show(self, cursor: str | None = None) -> None:
        attempt, aside = self.attempt, self.aside
        scene = aside.scene if aside else attempt.scene
        grid = tableau_grid(scene, attempt.stage.notation, decimal if self.decimals else number)
        self.picker.offer(grid, attempt.question.picks if attempt.question and not aside else None, cursor)
        self.query_one(TitleBar).show(self.heading, wording.status(attempt))
        self.dialogue.border_title = Content(Voice(attempt.stage.notation, scene.tableau).convention)
        self.dialogue.tell(*((aside.mark, aside.text) if aside else wording.latest(attempt)))
        self._ask()

    def _ask(self) -> None:
        attempt = self.attempt
        if self.aside:
            steps = [key_hint("[", "earlier", "screen.look(-1)"), key_hint("]", "later", "screen.look(1)")]
            back = key_hint("esc", "back to your tableau", "screen.back")
            self.dialogue.ask(
                self.aside.title, Content("  ").join([back] if self.aside.index is None else [*steps, back])
            )
        elif attempt.question:
            self.dialogue.ask(attempt.question.prompt, wording.controls(attempt.question, self.picker.cursor))
        else:
            score = out_of(attempt.score, attempt.exercise.points)
            self.dialogue.ask(f"Finished, with {score} points.", key_hint("enter", "summary", "screen.confirm"))

    def _answer(self, line: str) -> None:
        before = self.attempt.stage
        self.aside = None
        self._show(self.picker.cursor if self.session.answer(line).stage is before else None)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return not (self.attempt.exam and action in ("command", "restart"))

    def on_picker_moved(self) -> None:
        self._ask()

    async def on_picker_picked(self) -> None:
        await self.run_action("confirm")

    def action_step(self, columns: int, rows: int) -> None:
        self.picker.step(columns, rows)

    def action_confirm(self) -> None:
        if self.aside:
            self.action_back()
        elif self.attempt.finished:
            self.app.push_screen(SummaryScreen(self.session), self._go)
        elif self.picker.cursor:
            self._answer(self.picker.cursor)

    def action_say(self, letter: str) -> None:
        question = None if self.aside else self.attempt.question
        for word in question.words if question else ():
            if word[0] == letter:
                self._answer(word)

    def action_command(self, command: str) -> None:
        if not self.attempt.finished:
            self._answer(command)

    def action_what_if(self) -> None:
        if (feedback := self.attempt.feedback) and feedback.what_if:
            self.aside = None if self.aside else asides.imagined(feedback.what_if)
            self._show()

    def action_look(self, by: int) -> None:
        count = len(self.attempt.history)
        index = max(0, by + (count if self.aside is None or self.aside.index is None else self.aside.index))
        self.aside = asides.earlier(self.attempt, index) if index < count else None
        self._show()

    def action_read(self, pages: int) -> None:
        self.dialogue.scroller.scroll_relative(y=pages * 3, animate=False)

    def action_problem(self) -> None:
        self.app.push_screen(ProblemScreen(self.session.exercise))

    def action_decimals(self) -> None:
        self.decimals = not self.decimals
        self._show(self.picker.cursor)
        self.session.store.remember("numbers", "decimals" if self.decimals else "fractions")

    def action_restart(self) -> None:
        question = "Start this exercise again? Your best attempt is the one that counts."
        self.app.push_screen(ConfirmScreen(question), lambda yes: self._go("again" if yes else None))

    def action_begin_again(self) -> None:
        self.session.restart()
        self.aside = None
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
