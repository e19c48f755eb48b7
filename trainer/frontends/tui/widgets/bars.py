"""The line at the top of every screen, and small pieces of text that several screens share."""

import time
from fractions import Fraction

from textual.content import Content
from textual.style import Style
from textual.widget import Widget

from trainer.common.text import time_left


class TitleBar(Widget):
    """A title at the left, which gives way to the status at the right."""

    def __init__(self, title: str = "", status: str = "") -> None:
        super().__init__()
        self._title, self._status = title, status
        self._deadline: float | None = None

    def count_down(self, seconds: int | None) -> None:
        if seconds is not None and self._deadline is None:
            self.auto_refresh = 1
        self._deadline = None if seconds is None else time.monotonic() + seconds
        self.refresh()

    def show(self, title: str, status: str) -> None:
        if (title, status) != (self._title, self._status):
            self._title, self._status = title, status
            self.refresh()

    def render(self) -> Content:
        clock = "" if self._deadline is None else time_left(int(self._deadline - time.monotonic()))
        status, title = Content(" · ".join(filter(None, [self._status, clock]))), self._title
        room = max(self.size.width - status.cell_length - 2, 0)
        if len(title) > room:
            title = title.rpartition(" › ")[2]
        return Content.assemble(fitted(title, room, "bold"), "  ", status)


class Working(Widget):
    """Shown while the judge is at work."""

    def __init__(self) -> None:
        super().__init__()
        self._since = time.monotonic()

    def on_mount(self) -> None:
        self.auto_refresh = 0.2

    def render(self) -> Content:
        seconds = time.monotonic() - self._since
        return Content(f"{'◐◓◑◒'[int(seconds * 5) % 4]} Working, for {seconds:.0f} s so far. ctrl+c quits.")


def fitted(text: str, width: int, style: str = "") -> Content:
    return Content.styled(text, style).truncate(width, ellipsis=True, pad=True)


def meter(part: Fraction | int, whole: Fraction | int, width: int = 10) -> Content:
    filled = int(width * part / whole) if whole else 0
    return Content.assemble(("━" * filled, "$success"), ("┄" * (width - filled), "$faint"))


def key_hint(key: str, label: str, action: str | None = None) -> Content:
    """A key and what it does. With an action, it can be clicked too."""
    hint = Content.assemble((f" {key} ", "bold $accent"), f"{label} ")
    return hint.stylize_before("on $panel").stylize(Style.from_meta({"@click": action})) if action else hint
