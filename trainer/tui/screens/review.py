"""Each mistake again, on the tableau where it was made."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Footer

from trainer.render.scenes import mistaken_grid
from trainer.render.tableau import scene_grid
from trainer.tui import wording
from trainer.tui.widgets.bars import TitleBar
from trainer.tui.widgets.board import Board
from trainer.tui.widgets.dialogue import Dialogue
from trainer.tutor.attempt import Attempt
from trainer.tutor.scripts.registry import script_for


class ReviewScreen(Screen[None]):
    CSS_PATH = ["../styles/text.tcss", "../styles/desk.tcss"]
    VERTICAL_BREAKPOINTS = [(0, "short"), (32, "tall")]
    BINDINGS = [
        Binding("left", "move(-1)", "previous"),
        Binding("right,enter", "move(1)", "next", key_display="→"),
        Binding("up", "scroll(-1)", show=False),
        Binding("down", "scroll(1)", show=False),
        Binding("w", "what_if", show=False),
        Binding("escape", "dismiss", "back"),
    ]

    def __init__(self, attempts: Sequence[Attempt]) -> None:
        super().__init__()
        self.mistakes = [(attempt.exercise, mistake) for attempt in attempts for mistake in attempt.mistakes]
        self.index, self.following = 0, False
        self.bar, self.board, self.dialogue = TitleBar(), Board(), Dialogue("")

    def compose(self) -> ComposeResult:
        yield from (self.bar, self.board, self.dialogue, Footer())

    def on_mount(self) -> None:
        self._show()

    def _show(self) -> None:
        exercise, mistake = self.mistakes[self.index]
        question, feedback = mistake.question, mistake.feedback
        source = question.scene().source
        self.bar.show(f"Review › {exercise.title}", f"mistake {self.index + 1} of {len(self.mistakes)}")
        self.dialogue.border_title = Content(script_for(exercise).convention(question))
        said = "What you typed is shown above." if question.blanks else f"You said {mistake.answer}."
        also = "" if len(question.blanks) > 4 else f" A right answer: {question.solution}."
        self.dialogue.ask(question.prompt, Content.styled(said + also, "$quiet"))
        if self.following and feedback.what_if:
            self.board.show(scene_grid(feedback.what_if.scene, question.notation))
            self.dialogue.tell(Content.styled("!", "bold $error"), Content(feedback.what_if.text))
        else:
            self.board.show(mistaken_grid(mistake), scene_grid(source, question.notation) if source else None)
            self.dialogue.tell(*wording.verdict(feedback))

    def action_move(self, by: int) -> None:
        self.index, self.following = (self.index + by) % len(self.mistakes), False
        self._show()

    def action_scroll(self, by: int) -> None:
        self.board.main.scroll_by(0, by)

    def action_what_if(self) -> None:
        self.following = not self.following
        self._show()
