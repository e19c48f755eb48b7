"""The picture beside the tableau."""

from textual import events
from textual.content import Content
from textual.geometry import Size
from textual.widget import Widget

from trainer.view.picture import Picture

_STYLES_BY_INK = {
    "FAINT": "$faint",
    "LABEL": "$quiet",
    "EDGE": "$primary",
    "GOAL": "bold $success",
    "PATH": "bold $accent",
    "ALARM": "bold $error",
}
_LEAST_DRAWN = Size(20, 6)
_LEAST_READABLE_IN_THE_PLANE = Size(30, 10)
_LEAST_READABLE_IN_SPACE = Size(56, 20)
_RADIANS_PER_KEY = 0.2
_LOWEST_TILT = -1.8
_HIGHEST_TILT = 1.1
_TURN_HINT = Content.assemble(("< >", "bold $accent"), (" turn", "$quiet"))


class Plot(Widget):
    def __init__(self) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self.turn = (0.0, 0.0)
        """The spin and the tilt of a picture in space, in radians."""

    def show(self, picture: Picture | None) -> None:
        if picture != self.picture:
            self.picture = picture
            self.refresh()

    @property
    def least_size(self) -> Size | None:
        """The size below which the picture cannot be read, and gives way. `None` if there is no picture."""
        if not (self.picture and self.picture.axes):
            return None
        return _LEAST_READABLE_IN_SPACE if len(self.picture.axes) == 3 else _LEAST_READABLE_IN_THE_PLANE

    def turn_by(self, spin_steps: float, tilt_steps: float) -> None:
        spin, tilt = self.turn
        spin += spin_steps * _RADIANS_PER_KEY
        tilt += tilt_steps * _RADIANS_PER_KEY
        self.turn = (spin, min(max(tilt, _LOWEST_TILT), _HIGHEST_TILT))
        self.refresh()

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if event.button:
            self.turn_by(event.delta_x / 3, event.delta_y / 2)

    def render(self) -> Content:
        # NumPy is slow to import, and the first screen has no picture.
        from trainer.view.plot.braille import draw_braille

        width = self.size.width
        height = min(self.size.height, width * 2 // 5 + 2)  # No taller than it is wide, to the eye.
        if self.picture is None or width < _LEAST_DRAWN.width or height < _LEAST_DRAWN.height:
            return Content()
        canvas = draw_braille(self.picture, width, height, self.turn)
        lines = [
            Content.assemble(*((text, _style(ink.name, shaded)) for text, ink, shaded in row)) for row in canvas.rows()
        ]
        if len(self.picture.axes) == 3 and canvas.is_free(0, 0, len(_TURN_HINT)):
            lines[0] = _TURN_HINT + lines[0][len(_TURN_HINT) :]
        top_margin = [Content()] * ((self.size.height - height) // 2)
        return Content("\n").join(top_margin + lines)


def _style(ink: str, shaded: bool) -> str:
    style = _STYLES_BY_INK.get(ink, "")
    return f"{style} on $band" if shaded else style
