"""Pivot counts under each rule, as a chart."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction

from trainer.view.plot.axes import Frame
from trainer.view.plot.canvas import Canvas, Ink
from trainer.view.plot.scales import span_of, tick_text

WIDTH, HEIGHT = 72, 17
LOGARITHMIC_FROM = 60


def effort_chart(pivots: Mapping[str, Sequence[Fraction]], along: str) -> list[str]:
    """Each rule is drawn with its initial. Where several coincide, the first one shows."""
    logarithmic = max(map(max, pivots.values())) > LOGARITHMIC_FROM
    series = {
        rule: [
            (float(x), math.log2(max(float(count), 1.0)) if logarithmic else float(count))
            for x, count in enumerate(counts, 1)
        ]
        for rule, counts in pivots.items()
    }
    xs, ys = zip(*(point for points in series.values() for point in points), strict=True)
    canvas = Canvas(WIDTH, HEIGHT)
    frame = Frame(
        canvas,
        (span_of(xs), span_of([0, *map(math.ceil, ys)])),
        (along, "pivots, on a doubling scale" if logarithmic else "pivots"),
        whole=(True, True),
        y_text=lambda y: tick_text(2**y if logarithmic else y),
    )
    for rule, points in reversed(series.items()):
        frame.series(points, rule[0].upper(), Ink.PATH, every=2)
    return [*canvas.lines(), "  ".join(f"{rule[0].upper()} {rule}" for rule in series)]
