"""The arithmetic that both kinds of drawing share: the spans and ticks of axes, the view of a solid, and arrows."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from trainer.common.text import MINUS
from trainer.view.picture import Point

_TOLERANCE = 1e-9
_FEWEST_PIVOTS_SHOWN = 3
_FIRST_SPIN = -2.0
_FIRST_TILT = 0.4
"""How a solid is seen before the student turns it, in radians."""
_ARROWS = "→↗↑↖←↙↓↘"
"""Anticlockwise, an eighth of a turn apart."""


class Span(NamedTuple):
    """The values that an axis covers."""

    low: float
    high: float


class Viewpoint(NamedTuple):
    """The directions in space that appear as right and as down on the screen."""

    right: Point
    down: Point


def span_of(values: Sequence[float]) -> Span:
    """From the least value to the greatest. If they are all but equal, the span is widened, so it is never empty."""
    low = min(values)
    high = max(values)
    if high - low > _TOLERANCE * max(abs(low), abs(high)):
        return Span(low, high)
    return Span(low, low + max(1.0, abs(low)))


def chart_spans(path: Sequence[Point]) -> tuple[Span, Span]:
    """The spans across and up, for a chart whose points are each a number of pivots and a value."""
    pivots, values = zip(*path, strict=True)
    across = Span(pivots[0], max(pivots[-1], pivots[0] + _FEWEST_PIVOTS_SHOWN))
    return across, span_of([0, *values])


def ticks(span: Span, most: int, whole: bool = False) -> list[float]:
    """Round numbers within the span, no more than `most` of them. With `whole`, only whole numbers."""
    power_of_ten = 10.0 ** math.floor(math.log10((span.high - span.low) / max(most, 1)))
    for factor in (1, 2, 5, 10, 20):
        step = power_of_ten * factor
        if whole:
            step = max(step, 1)
        first = math.ceil(span.low / step - _TOLERANCE)
        last = math.floor(span.high / step + _TOLERANCE)
        found = [multiple * step for multiple in range(first, last + 1)]
        if len(found) <= max(most, 2):
            break
    return found


def tick_text(value: float) -> str:
    return f"{without_negative_zero(value):.6g}".replace("-", MINUS)


def without_negative_zero(value: float) -> float:
    return value + 0.0


def viewpoint(spin: float, tilt: float) -> Viewpoint:
    """How a solid is seen from far away, once the student has spun and tilted it by so many radians."""
    spin += _FIRST_SPIN
    tilt += _FIRST_TILT
    return Viewpoint(
        right=(math.cos(spin), -math.sin(spin), 0),
        down=(-math.sin(spin) * math.sin(tilt), -math.cos(spin) * math.sin(tilt), -math.cos(tilt)),
    )


def arrow(right: float, down: float) -> str:
    """The arrow that points most nearly in that direction on the screen."""
    eighths_of_a_turn = round(math.atan2(-down, right) / (math.pi / 4))
    return _ARROWS[eighths_of_a_turn % 8]
