"""A problem of the student's own: type it, then practise, explore or save it."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, VerticalScroll
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Footer, Static, TextArea

from trainer.frontends.tui.screens.exercise import ExerciseScreen
from trainer.frontends.tui.screens.prompts import PromptScreen
from trainer.frontends.tui.widgets.bars import TitleBar, key_hint
from trainer.view.backend import Backend, Workspace

TITLE = "My own problem"
EXAMPLE = "maximize z = 3x1 + 5x2\nsubject to\n  x1 <= 4\n  3x1 + 2x2 <= 18\n  x1, x2 >= 0"


class HomeworkScreen(Screen[None]):
    CSS_PATH = "../styles/homework.tcss"
    AUTO_FOCUS = "TextArea"
    BINDINGS = [
        Binding("ctrl+r", "pose(False)", "practise", priority=True, key_display="ctrl+r"),
        Binding("ctrl+e", "pose(True)", "explore", priority=True, key_display="ctrl+e"),
        Binding("ctrl+s", "save", "save as a pack", priority=True, key_display="ctrl+s"),
        *(Binding(f"f{place + 2}", f"choose({place})", show=False, priority=True) for place in range(3)),
        Binding("escape", "dismiss", "back"),
    ]

    def __init__(self, backend: Backend, workspace: Workspace) -> None:
        super().__init__()
        self.backend, self.workspace = backend, workspace
        self.editor = TextArea(workspace.kept_problem(), show_line_numbers=True, placeholder=EXAMPLE, compact=True)
        self.reading, self.settings, self.options = Static(), Static(id="settings"), workspace.problem_options()
        self.chosen = {name: choices[0] for name, choices in self.options.items()}
        self.chosen["notation"] = backend.preference("notation") or self.chosen["notation"]

    def compose(self) -> ComposeResult:
        yield TitleBar(TITLE, "type or paste a problem or a tableau from your book")
        yield Container(self.editor, VerticalScroll(self.reading, id="reading", can_focus=False), id="panes")
        yield from (self.settings, Footer())

    def on_mount(self) -> None:
        self.editor.move_cursor(self.editor.document.end)
        self._read()

    async def on_text_area_changed(self) -> None:
        self._read()
        await self.run_action("keep")

    def action_keep(self) -> None:
        self.workspace.keep_problem(self.editor.text)

    def _read(self) -> None:
        reading = self.workspace.preview_problem(self.editor.text, self.chosen)
        hints = (key_hint(f"F{n + 2}", choice, f"screen.choose({n})") for n, choice in enumerate(self.chosen.values()))
        labels = (Content.styled(f"{name} ", "$quiet") for name in self.chosen)
        self.settings.update(Content("  ").join(label + hint for label, hint in zip(labels, hints, strict=True)))
        lines = [
            Content.assemble(
                ("! ", "bold $accent") if finding.warning else ("✗ ", "bold $error"),
                (f"Line {finding.line}: ", "bold"),
                finding.message,
            )
            for finding in reading.findings
        ]
        if reading.lines:
            lines += [
                Content.styled("✓ Read as", "bold $success"),
                *(Content(f"  {line}") for line in reading.lines),
            ]
        hint = Content.styled("Start with the objective, then give each constraint a line.", "$quiet")
        self.reading.update(Content("\n").join(lines) if self.editor.text.strip() else hint)

    def action_choose(self, place: int) -> None:
        name, choices = list(self.options.items())[place]
        self.chosen[name] = choices[(choices.index(self.chosen[name]) + 1) % len(choices)]
        if name == "notation":
            self.backend.prefer(name, self.chosen[name], "")
        self._read()

    def action_pose(self, explore: bool) -> None:
        self.app.push_screen(
            ExerciseScreen(self.backend, self.workspace.play_problem(self.editor.text, self.chosen, explore))
        )

    def action_save(self) -> None:
        def save(name: str) -> None:
            self.notify(self.workspace.save_problem(self.editor.text, self.chosen, name), markup=False)

        self.workspace.play_problem(
            self.editor.text, self.chosen, False
        )  # What is amiss is said before a name is asked for.
        self.app.push_screen(PromptScreen("Save as a pack", "Where should it go?", save, "homework.yaml"))
