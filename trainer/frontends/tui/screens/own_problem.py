"""The editor for a problem of the student's own: type it, and then practise, explore or save it."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, VerticalScroll
from textual.content import Content
from textual.widgets import Static, TextArea

from trainer.common.findings import Finding
from trainer.frontends.tui.backend_calls import BackendApp, step
from trainer.frontends.tui.screens.base import TrainerScreen
from trainer.frontends.tui.screens.exercise import play_exercise
from trainer.frontends.tui.screens.prompts import PromptScreen
from trainer.frontends.tui.widgets.key_bar import KeyBar
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.frontends.tui.widgets.title_bar import TitleBar
from trainer.view.backend import ProblemPreview, Workspace

_EXAMPLE = "maximize z = 3x1 + 5x2\nsubject to\n  x1 <= 4\n  3x1 + 2x2 <= 18\n  x1, x2 >= 0"
_OPTION_KEYS = ("F2", "F3", "F4")


async def edit_own_problem(app: BackendApp, workspace: Workspace) -> None:
    text = await app.call(workspace.kept_problem)
    options = await app.call(workspace.problem_options)
    notation = await app.call(app.backend.preference, "notation")
    await app.show(OwnProblemScreen(text, options, notation))


class OwnProblemScreen(TrainerScreen[None]):
    CSS_PATH = "../styles/own_problem.tcss"
    AUTO_FOCUS = "TextArea"
    BINDINGS = [
        Binding("ctrl+r", "play(False)", "practise", priority=True, key_display="ctrl+r"),
        Binding("ctrl+e", "play(True)", "explore", priority=True, key_display="ctrl+e"),
        Binding("ctrl+s", "save", "save as a pack", priority=True, key_display="ctrl+s"),
        *(
            Binding(key.lower(), f"next_choice({index})", show=False, priority=True)
            for index, key in enumerate(_OPTION_KEYS)
        ),
        Binding("escape", "dismiss", "back"),
    ]

    def __init__(self, text: str, options: dict[str, tuple[str, ...]], notation: str) -> None:
        super().__init__()
        self.options = options
        self.chosen = {name: choices[0] for name, choices in options.items()}
        if notation:
            self.chosen["notation"] = notation
        self.editor = TextArea(text, show_line_numbers=True, placeholder=_EXAMPLE, compact=True)
        self.preview = Static()
        self.settings = Static(id="settings")

    def compose(self) -> ComposeResult:
        yield TitleBar("My own problem", "type or paste a problem or a tableau from your book")
        yield Container(self.editor, VerticalScroll(self.preview, id="reading", can_focus=False), id="panes")
        yield self.settings
        yield KeyBar()

    @step
    async def on_mount(self) -> None:
        self.editor.move_cursor(self.editor.document.end)
        await self._show_preview()

    @step
    async def on_text_area_changed(self) -> None:
        await self._show_preview()
        await self.app.call(self.workspace.keep_problem, self.editor.text)

    async def _show_preview(self) -> None:
        preview = await self.app.call(self.workspace.preview_problem, self.editor.text, self.chosen)
        self.settings.update(self._settings_line())
        if self.editor.text.strip():
            self.preview.update(_preview_text(preview))
        else:
            self.preview.update(Content.styled("Start with the objective, then give each constraint a line.", "$quiet"))

    def _settings_line(self) -> Content:
        settings = []
        for index, (name, choice) in enumerate(self.chosen.items()):
            hint = key_hint(_OPTION_KEYS[index], choice, f"screen.next_choice({index})")
            settings.append(Content.styled(f"{name} ", "$quiet") + hint)
        return Content("  ").join(settings)

    @step
    async def action_next_choice(self, option_index: int) -> None:
        name, choices = list(self.options.items())[option_index]
        self.chosen[name] = choices[(choices.index(self.chosen[name]) + 1) % len(choices)]
        if name == "notation":
            await self.app.call(self.backend.prefer, name, self.chosen[name], "")
        await self._show_preview()

    @step
    async def action_play(self, free_play: bool) -> None:
        place = await self.app.call(self.workspace.play_problem, self.editor.text, self.chosen, free_play)
        await play_exercise(self.app, place)

    @step
    async def action_save(self) -> None:
        workspace = self.workspace
        text = self.editor.text

        def save(path: str) -> str:
            return workspace.save_problem(text, self.chosen, path)

        # This raises what is amiss with the problem, before a name is asked for.
        await self.app.call(lambda: workspace.play_problem(text, self.chosen, free_play=False))
        prompt = PromptScreen("Save as a pack", "Where should it go?", save, "homework.yaml")
        if receipt := await self.app.show(prompt):
            self.notify(receipt, markup=False)


def _preview_text(preview: ProblemPreview) -> Content:
    lines = [_finding_line(finding) for finding in preview.findings]
    if preview.lines:
        lines.append(Content.styled("✓ Read as", "bold $success"))
        lines += [Content(f"  {line}") for line in preview.lines]
    return Content("\n").join(lines)


def _finding_line(finding: Finding) -> Content:
    mark = ("! ", "bold $accent") if finding.warning else ("✗ ", "bold $error")
    return Content.assemble(mark, (f"Line {finding.line}: ", "bold"), finding.message)
