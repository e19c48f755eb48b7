"""The shapes of an SVG, and where to put a label so that it keeps clear of them.

Each shape has a CSS class that says what it means. The style sheet says how it looks.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

WIDTH = 400
HEIGHT = 300
"""The size of the SVG's `viewBox`."""

_HALF_LETTER_WIDTH = 4
_HALF_TEXT_HEIGHT = 8
_ENOUGH_CLEARANCE = 8
"""A label that is this far from every stroke is as well placed as any."""

Spot = tuple[float, float]
"""A position (x, y) in the SVG, from its top left."""


class Polyline(NamedTuple):
    css_class: str
    points: str
    """As SVG writes them: `44.0,28.0 44.0,268.0`."""


class Circle(NamedTuple):
    css_class: str
    x: float
    y: float


class Text(NamedTuple):
    css_class: str
    x: float
    y: float
    text: str


@dataclass
class Drawing:
    description: str
    """The picture in words, for a screen reader."""
    lines: list[Polyline] = field(default_factory=list)
    dots: list[Circle] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    _strokes: list[tuple[Spot, Spot]] = field(default_factory=list)
    """The two ends of each stroke that a label should keep off. A text counts as a stroke along its middle."""

    def line(self, css_class: str, *spots: Spot) -> None:
        self.lines.append(Polyline(css_class, " ".join(f"{x:.1f},{y:.1f}" for x, y in spots)))
        self._strokes += pairwise(spots)

    def dot(self, css_class: str, spot: Spot) -> None:
        x, y = spot
        self.dots.append(Circle(css_class, round(x, 1), round(y, 1)))

    def text(self, css_class: str, centre: Spot, text: str) -> None:
        x, y = centre
        half = half_width(text)
        self.texts.append(Text(css_class, round(x, 1), round(y, 1), text))
        self._strokes.append(((x - half, y), (x + half, y)))

    def label(self, css_class: str, near: Sequence[Spot], text: str) -> None:
        """Put the text beside one of those spots, where it is clearest of everything else."""
        half = half_width(text)
        candidates = [centre for spot in near for centre in _centres_around(spot, half)]
        self.text(css_class, self._clearest(candidates, half), text)

    def _clearest(self, centres: Sequence[Spot], half: int) -> Spot:
        """The first centre at which a text has clearance enough; or else the one at which it has the most."""
        clearances = []
        for centre in centres:
            clearance = self._clearance(centre, half)
            if clearance == _ENOUGH_CLEARANCE:
                return centre
            clearances.append(clearance)
        return centres[clearances.index(max(clearances))]

    def _clearance(self, centre: Spot, half: int) -> float:
        """How far a text's ends and middle would be from the nearest stroke. −1 if it would stick out of the SVG."""
        x, y = centre
        if not (half < x < WIDTH - half and _HALF_TEXT_HEIGHT < y < HEIGHT - _HALF_TEXT_HEIGHT):
            return -1
        probes = [(x - half, y), centre, (x + half, y)]
        distances = [_distance_to_stroke(probe, start, end) for probe in probes for start, end in self._strokes]
        return min([_ENOUGH_CLEARANCE, *distances])


def half_width(text: str) -> int:
    """An estimate, since only the browser knows the font."""
    return _HALF_LETTER_WIDTH * len(text)


def _centres_around(spot: Spot, half: int) -> list[Spot]:
    """Where a label for the spot may have its centre, the best first: to its right, to its left, above, below."""
    x, y = spot
    aside = half + 7
    to_the_right = [(x + aside, y - 11), (x + aside, y + 11), (x + aside, y)]
    to_the_left = [(x - aside, y - 11), (x - aside, y + 11), (x - aside, y)]
    return [*to_the_right, *to_the_left, (x, y - 14), (x, y + 14)]


def _distance_to_stroke(spot: Spot, start: Spot, end: Spot) -> float:
    # The spot and the stroke's end, as seen from the stroke's start.
    x = spot[0] - start[0]
    y = spot[1] - start[1]
    across = end[0] - start[0]
    down = end[1] - start[1]
    squared_length = across**2 + down**2
    # The share of the stroke that lies before its nearest point.
    share = (x * across + y * down) / squared_length if squared_length else 0
    share = min(max(share, 0), 1)
    return math.hypot(x - share * across, y - share * down)
