"""Two labelled axes on a Braille canvas, so that it can be drawn on in the data's own units."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from trainer.view.picture import Point
from trainer.view.plot.canvas import DOTS_ACROSS, DOTS_DOWN, Canvas, Coordinates, Ink
from trainer.view.plot.scales import Span, tick_text, ticks

_LONGEST_NAME_BESIDE_AXIS = 3
_COLUMNS_PER_TICK = 7


@dataclass(frozen=True)
class Axis:
    name: str
    span: Span
    whole: bool = False
    """Whether its ticks are whole numbers only."""
    tick_text: Callable[[float], str] = tick_text


class Axes:
    def __init__(self, canvas: Canvas, x_axis: Axis, y_axis: Axis) -> None:
        """Lay the axes out on the canvas, and draw them."""
        self._canvas = canvas
        self._low, self._high = np.array([x_axis.span, y_axis.span], dtype=float).T
        """The points at the bottom left and at the top right."""

        most_y_ticks = max(canvas.height // 3, min(canvas.height // 2, 5))
        y_ticks = ticks(y_axis.span, most_y_ticks, y_axis.whole)
        canvas.margin = max((len(y_axis.tick_text(tick)) for tick in y_ticks), default=0) + 1
        name_is_beside = len(x_axis.name) <= _LONGEST_NAME_BESIDE_AXIS
        right_margin = len(x_axis.name) + 2 if name_is_beside else 1

        # The top row holds the y axis's name, and the bottom row the x axis's numbers.
        columns = canvas.width - canvas.margin - right_margin
        rows = canvas.height - 2
        self._origin = np.array([canvas.margin * DOTS_ACROSS + 1, (canvas.height - 1) * DOTS_DOWN - 2])
        """Where `_low` lies, in dots."""
        self._extent = np.array([columns * DOTS_ACROSS, -(rows * DOTS_DOWN - 3)])
        """The way from there to `_high`, in dots. They count downwards, so its y is negative."""

        self._draw_lines()
        self._write_names(x_axis.name, y_axis.name, name_is_beside)
        self._write_y_ticks(y_axis, y_ticks)
        self._write_x_ticks(x_axis)

    def to_dots(self, point: Point | Coordinates) -> Coordinates:
        share = (np.asarray(point) - self._low) / (self._high - self._low)
        return np.asarray(self._origin + share * self._extent)

    def character_centres(self) -> Coordinates:
        """For each row and column: the point in the middle of that character, in the data's units."""
        rows, columns = np.mgrid[: self._canvas.height, : self._canvas.width]
        dots = np.stack([columns * DOTS_ACROSS + 0.5, rows * DOTS_DOWN + 1.5], axis=-1)
        return np.asarray(self._low + (dots - self._origin) / self._extent * (self._high - self._low))

    def line(self, start: Point, end: Point, ink: Ink, every: int = 1) -> None:
        self._canvas.line(self.to_dots(start), self.to_dots(end), ink, every)

    def mark(self, point: Point, symbol: str, ink: Ink) -> None:
        self._canvas.mark(self.to_dots(point), symbol, ink)

    def series(self, points: Sequence[Point], symbol: str, ink: Ink, every: int = 1) -> None:
        """Mark the points, and join them by lines."""
        for start, end in pairwise(points):
            self.line(start, end, ink, every)
        for point in points:
            self.mark(point, symbol, ink)

    def _draw_lines(self) -> None:
        left, bottom = self._low
        right, top = self._high
        self.line((left, bottom), (right, bottom), Ink.FAINT)
        self.line((left, bottom), (left, top), Ink.FAINT)

    def _write_names(self, x_name: str, y_name: str, x_name_is_beside: bool) -> None:
        """A short name stands at the end of the x axis. A long one shares the top row, and then both get arrows."""
        canvas = self._canvas
        if x_name_is_beside:
            canvas.write(0, 0, y_name, Ink.LABEL)
            canvas.write(canvas.width - len(x_name), canvas.height - 2, x_name, Ink.LABEL)
        else:
            x_label = f"{x_name[: canvas.width // 2 - 3]} →"
            canvas.write(0, 0, f"↑ {y_name}", Ink.LABEL)
            canvas.write(canvas.width - len(x_label), 0, x_label, Ink.LABEL)

    def _write_y_ticks(self, axis: Axis, values: Sequence[float]) -> None:
        canvas = self._canvas
        left, _ = self._low
        for value in values:
            _, row = canvas.character_at(self.to_dots((left, value)))
            canvas.write(0, row, axis.tick_text(value).rjust(canvas.margin - 1), Ink.LABEL)

    def _write_x_ticks(self, axis: Axis) -> None:
        """A number that has no room is left out."""
        canvas = self._canvas
        _, bottom = self._low
        last_row = canvas.height - 1
        for value in ticks(axis.span, canvas.width // _COLUMNS_PER_TICK, axis.whole):
            text = axis.tick_text(value)
            middle, _ = canvas.character_at(self.to_dots((value, bottom)))
            column = middle - len(text) // 2
            if canvas.is_free(column, last_row, len(text)):
                canvas.write(column, last_row, text, Ink.LABEL)
