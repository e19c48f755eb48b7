"""The line at the top of every screen, and the sign that covers it during long work."""

import time

from textual.content import Content
from textual.widget import Widget

from trainer.common.text import time_left
from trainer.frontends.tui.widgets.text_pieces import fitted
from trainer.view.exercise import TITLE_SEPARATOR

_SPINNER = "◐◓◑◒"
_SPINNER_SECONDS = 0.2


class TitleBar(Widget):
    """A title at the left, which gives way to the status and the clock at the right."""

    def __init__(self, title: str = "", status: str = "") -> None:
        super().__init__()
        self._title = title
        self._status = status
        self._deadline: float | None = None

    def show(self, title: str, status: str) -> None:
        if title != self._title or status != self._status:
            self._title = title
            self._status = status
            self.refresh()

    def count_down(self, seconds: int | None) -> None:
        """`None` takes the clock away."""
        if seconds is None and self._deadline is None:
            return
        if self._deadline is None:
            self.auto_refresh = 1
        self._deadline = None if seconds is None else time.monotonic() + seconds
        self.refresh()

    def render(self) -> Content:
        pieces = [self._status] if self._status else []
        if self._deadline is not None:
            pieces.append(time_left(int(self._deadline - time.monotonic())))
        status = Content(" · ".join(pieces))
        room = max(self.size.width - status.cell_length - 2, 0)
        title = self._title
        if len(title) > room:
            title = title.split(TITLE_SEPARATOR)[-1]
        return Content.assemble(fitted(title, room, "bold"), "  ", status)


class BusySign(Widget):
    def __init__(self) -> None:
        super().__init__()
        self._since = time.monotonic()

    def on_mount(self) -> None:
        self.auto_refresh = _SPINNER_SECONDS

    def render(self) -> Content:
        seconds = time.monotonic() - self._since
        spinner = _SPINNER[int(seconds / _SPINNER_SECONDS) % len(_SPINNER)]
        return Content(f"{spinner} Working, for {seconds:.0f} s so far. ctrl+c quits.")
