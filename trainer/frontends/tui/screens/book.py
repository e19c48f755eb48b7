"""Which tableau looks like the student's book?"""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Static

from trainer.frontends.tui.screens.sheets import Sheet
from trainer.frontends.tui.widgets.bars import key_hint
from trainer.view.backend import Backend
from trainer.view.plain import grid_lines


class BookScreen(Sheet[None]):
    BINDINGS = [
        Binding("left", "turn(-1)", priority=True),
        Binding("right,b", "turn(1)", priority=True),
        Binding("enter,B", "dismiss"),
        *(Binding(str(place + 1), f"touch({place})") for place in range(9)),
    ]
    heading = "Make it look like your book"

    def __init__(self, backend: Backend, pack: str) -> None:
        super().__init__()
        self.backend, self.pack, self.book = backend, pack, backend.notations(pack)
        self.index = next(index for index, look in enumerate(self.book.notations) if look.chosen)
        self.text = Static(self._text())

    def body(self) -> ComposeResult:
        yield self.text

    def buttons(self) -> list[Content]:
        return [
            key_hint("← →", "another layout", "screen.turn(1)"),
            key_hint(f"1-{len(self.book.touches)}", "on or off"),
            key_hint("enter", "done", "screen.dismiss"),
        ]

    def _text(self) -> Content:
        look, count = self.book.notations[self.index], len(self.book.notations)
        sample = grid_lines(look.sample) if look.sample else []
        touches = (
            key_hint(str(place + 1), f"[{'x' if touch.chosen else ' '}] {touch.title}", f"screen.touch({place})")
            for place, touch in enumerate(self.book.touches)
        )
        return Content("\n").join(
            [
                Content.styled(f"{self.index + 1} of {count}: {look.convention}", "bold"),
                Content.styled(f"{self.book.problem[0]} subject to {', '.join(self.book.problem[1:-1])}", "$quiet"),
                *map(Content, [*sample, *[""] * (9 - len(sample))]),
                *touches,
            ]
        )

    def action_turn(self, by: int) -> None:
        self.index = (self.index + by) % len(self.book.notations)
        self.backend.prefer("notation", self.book.notations[self.index].name, self.pack)
        self.text.update(self._text())

    def action_touch(self, place: int) -> None:
        if place < len(self.book.touches):
            self.backend.prefer("touch", self.book.touches[place].name, self.pack)
            self.book = self.backend.notations(self.pack)
            self.text.update(self._text())
