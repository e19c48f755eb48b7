"""Axes and their numbers, and how a solid is seen."""

import math
from collections.abc import Sequence

from trainer.common.text import MINUS

Span = tuple[float, float]


def tick_text(value: float) -> str:
    return f"{value + 0.0:.6g}".replace("-", MINUS)


def ticks(span: Span, most: int, whole: bool = False) -> list[float]:
    """Round numbers within the span, no more than `most`."""
    low, high = span
    unit = 10.0 ** math.floor(math.log10((high - low) / max(most, 1)))
    for size in (unit * factor for factor in (1, 2, 5, 10, 20)):
        step = max(size, 1) if whole else size
        found = [k * step for k in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
        if len(found) <= max(most, 2):
            break
    return found


def span_of(values: Sequence[float]) -> Span:
    """Never empty."""
    low, high = min(values), max(values)
    return (low, high) if high - low > 1e-9 * max(abs(low), abs(high)) else (low, low + max(1.0, abs(low)))


def seen_from(turn: tuple[float, float]) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The directions in space that appear as right and as down."""
    spin, tilt = turn[0] - 2.0, turn[1] + 0.4
    down = -math.sin(spin) * math.sin(tilt), -math.cos(spin) * math.sin(tilt), -math.cos(tilt)
    return (math.cos(spin), -math.sin(spin), 0), down


def arrow(right: float, down: float) -> str:
    return "→↗↑↖←↙↓↘"[round(math.atan2(-down, right) / (math.pi / 4)) % 8]
