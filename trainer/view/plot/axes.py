"""A canvas with two labelled axes, drawn on in the data's own units."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from trainer.view.plot.canvas import Canvas, Ink, Points
from trainer.view.plot.scales import Span, tick_text, ticks


class Frame:
    def __init__(
        self,
        canvas: Canvas,
        spans: tuple[Span, Span],
        names: tuple[str, str],
        whole: tuple[bool, bool] = (False, False),
        y_text: Callable[[float], str] = tick_text,
    ) -> None:
        self.canvas = canvas
        self.low, self.high = np.array(spans, dtype=float).T
        y_ticks = ticks(spans[1], max(canvas.height // 3, min(canvas.height // 2, 5)), whole[1])
        self.margin = canvas.margin = max((len(y_text(tick)) for tick in y_ticks), default=0) + 1
        beside = len(names[0]) + 1 if len(names[0]) < 4 else 0
        # The top line holds the y axis's name, and the bottom line the x axis's numbers.
        self._origin = np.array([self.margin * 2 + 1, (canvas.height - 1) * 4 - 2])
        self._extent = np.array([(canvas.width - self.margin - 1 - beside) * 2, -((canvas.height - 2) * 4 - 3)])
        self.line(self.low, np.array([self.high[0], self.low[1]]), Ink.FAINT)
        self.line(self.low, np.array([self.low[0], self.high[1]]), Ink.FAINT)
        x_name = names[0] if beside else f"{names[0][: canvas.width // 2 - 3]} →"
        canvas.write(0, 0, names[1] if beside else f"↑ {names[1]}", Ink.LABEL)
        canvas.write(canvas.width - len(x_name), canvas.height - 2 if beside else 0, x_name, Ink.LABEL)
        for tick in y_ticks:
            row = canvas.cell(self.place(np.array([self.low[0], tick])))[1]
            canvas.write(0, row, y_text(tick).rjust(self.margin - 1), Ink.LABEL)
        for tick in ticks(spans[0], canvas.width // 7, whole[0]):
            text = tick_text(tick)
            x = canvas.cell(self.place(np.array([tick, self.low[1]])))[0] - len(text) // 2
            if canvas.is_free(x, canvas.height - 1, len(text)):
                canvas.write(x, canvas.height - 1, text, Ink.LABEL)

    def place(self, point: Points) -> Points:
        """In dots."""
        return np.asarray(self._origin + (point - self.low) / (self.high - self.low) * self._extent)

    def centres(self) -> Points:
        """The point in the middle of each character."""
        y, x = np.mgrid[: self.canvas.height, : self.canvas.width]
        dots = np.stack([x * 2 + 0.5, y * 4 + 1.5], axis=-1)
        return np.asarray(self.low + (dots - self._origin) / self._extent * (self.high - self.low))

    def line(self, start: Points, end: Points, ink: Ink, every: int = 1) -> None:
        self.canvas.line(self.place(start), self.place(end), ink, every)

    def mark(self, point: Points, symbol: str, ink: Ink) -> None:
        self.canvas.write(*self.canvas.cell(self.place(point)), symbol, ink)

    def series(self, points: Sequence[tuple[float, float]], symbol: str, ink: Ink, every: int = 1) -> None:
        places = [np.array(point, dtype=float) for point in points]
        for start, end in pairwise(places):
            self.line(start, end, ink, every)
        for place in places:
            self.mark(place, symbol, ink)
