"""A Braille chart of how many pivots each rule takes, as the problems grow."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction

from trainer.view.plot.axes import Axes, Axis
from trainer.view.plot.canvas import Canvas, Ink
from trainer.view.plot.scales import span_of, tick_text

_WIDTH = 72
_HEIGHT = 17
_MOST_ON_A_LINEAR_SCALE = 60


def pivot_count_chart(pivots: Mapping[str, Sequence[Fraction]], along: str) -> list[str]:
    """The chart's lines, and its legend. `pivots` has each rule's counts at sizes 1, 2, …, and `along` names the size.

    Each rule is drawn with its initial. Where several rules coincide, the first one shows.
    """
    logarithmic = max(max(counts) for counts in pivots.values()) > _MOST_ON_A_LINEAR_SCALE

    def height(count: Fraction) -> float:
        return math.log2(max(float(count), 1.0)) if logarithmic else float(count)

    series = {}
    for rule, counts in pivots.items():
        series[rule] = [(float(size), height(count)) for size, count in enumerate(counts, 1)]
    all_points = [point for points in series.values() for point in points]

    x_axis = Axis(along, span_of([x for x, _ in all_points]), whole=True)
    y_span = span_of([0, *(math.ceil(y) for _, y in all_points)])
    if logarithmic:
        y_axis = Axis("pivots, on a doubling scale", y_span, whole=True, tick_text=lambda y: tick_text(2**y))
    else:
        y_axis = Axis("pivots", y_span, whole=True)

    canvas = Canvas(_WIDTH, _HEIGHT)
    axes = Axes(canvas, x_axis, y_axis)
    for rule, points in reversed(series.items()):
        axes.series(points, _initial(rule), Ink.PATH, every=2)
    legend = "  ".join(f"{_initial(rule)} {rule}" for rule in series)
    return [*canvas.lines(), legend]


def _initial(rule: str) -> str:
    return rule[0].upper()
