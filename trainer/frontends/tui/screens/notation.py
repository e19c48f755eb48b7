"""The dialog in which the student makes the tableau look like their book's."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Static

from trainer.frontends.tui.backend_calls import BackendApp, step
from trainer.frontends.tui.screens.dialogs import Dialog
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.view.menus import NotationChoices
from trainer.view.plain import grid_lines

_SAMPLE_HEIGHT = 9
"""Every sample is padded to this, so that the lines below it stay where they are."""


async def choose_notation(app: BackendApp, pack: str) -> None:
    await app.show(NotationScreen(await app.call(app.backend.notations, pack), pack))


class NotationScreen(Dialog[None]):
    BINDINGS = [
        Binding("left", "move(-1)", priority=True),
        Binding("right,b", "move(1)", priority=True),
        Binding("enter,B", "dismiss"),
        *(Binding(str(index + 1), f"toggle_touch({index})") for index in range(9)),
    ]
    heading = "Make it look like your book"

    def __init__(self, choices: NotationChoices, pack: str) -> None:
        super().__init__()
        self.choices = choices
        self.pack = pack
        self.index = next(index for index, notation in enumerate(choices.notations) if notation.chosen)
        self.text = Static(self._text())

    def body(self) -> ComposeResult:
        yield self.text

    def buttons(self) -> list[Content]:
        return [
            key_hint("← →", "another layout", "screen.move(1)"),
            key_hint(f"1-{len(self.choices.touches)}", "on or off"),
            key_hint("enter", "done", "screen.dismiss"),
        ]

    def _text(self) -> Content:
        notation = self.choices.notations[self.index]
        objective, *constraints, _signs = self.choices.problem
        sample = grid_lines(notation.sample) if notation.sample else []
        padding = [""] * (_SAMPLE_HEIGHT - len(sample))
        lines = [
            Content.styled(f"{self.index + 1} of {len(self.choices.notations)}: {notation.convention}", "bold"),
            Content.styled(f"{objective} subject to {', '.join(constraints)}", "$quiet"),
            *(Content(line) for line in sample + padding),
        ]
        for index, touch in enumerate(self.choices.touches):
            tick_box = "[x]" if touch.chosen else "[ ]"
            lines.append(key_hint(str(index + 1), f"{tick_box} {touch.title}", f"screen.toggle_touch({index})"))
        return Content("\n").join(lines)

    @step
    async def action_move(self, by: int) -> None:
        self.index = (self.index + by) % len(self.choices.notations)
        await self.app.call(self.backend.prefer, "notation", self.choices.notations[self.index].name, self.pack)
        self.text.update(self._text())

    @step
    async def action_toggle_touch(self, index: int) -> None:
        if index < len(self.choices.touches):
            await self.app.call(self.backend.prefer, "touch", self.choices.touches[index].name, self.pack)
            self.choices = await self.app.call(self.backend.notations, self.pack)
            self.text.update(self._text())
