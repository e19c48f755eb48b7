"""The picture beside the tableau."""

from textual import events
from textual.content import Content
from textual.widget import Widget

from trainer.view.picture import Picture

_STYLES = {
    "FAINT": "$faint",
    "LABEL": "$quiet",
    "EDGE": "$primary",
    "GOAL": "bold $success",
    "PATH": "bold $accent",
    "ALARM": "bold $error",
}
_SMALLEST = (20, 6)
STEP = 0.2
"""How far one key turns a picture in space, in radians."""


class Plot(Widget):
    def __init__(self) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self.turn = (0.0, 0.0)

    def show(self, picture: Picture | None) -> None:
        if picture != self.picture:
            self.picture = picture
            self.refresh()

    @property
    def least(self) -> tuple[int, int] | None:
        """The size below which it cannot be read, and gives way."""
        return (
            None if not (self.picture and self.picture.axes) else (56, 20) if len(self.picture.axes) == 3 else (30, 10)
        )

    def turn_by(self, spin: float, tilt: float) -> None:
        self.turn = self.turn[0] + spin * STEP, min(max(self.turn[1] + tilt * STEP, -1.8), 1.1)
        self.refresh()

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if event.button:
            self.turn_by(event.delta_x / 3, event.delta_y / 2)

    def render(self) -> Content:
        # NumPy is slow to import, and the first screen has no picture.
        from trainer.view.plot.braille import drawn

        width, height = self.size.width, min(self.size.height, self.size.width * 2 // 5 + 2)
        if self.picture is None or width < _SMALLEST[0] or height < _SMALLEST[1]:
            return Content()
        canvas = drawn(self.picture, width, height, self.turn)
        lines = [
            Content.assemble(*((text, _STYLES.get(ink.name, "") + " on $band" * shaded) for text, ink, shaded in row))
            for row in canvas.rows()
        ]
        if len(self.picture.axes) == 3 and canvas.is_free(0, 0, 8):
            lines[0] = Content.assemble(("< >", "bold $accent"), (" turn", "$quiet"), lines[0][8:])
        return Content("\n").join([*[Content()] * ((self.size.height - height) // 2), *lines])
