"""A picture as the shapes of an SVG. Their classes say what they mean, and a style sheet how they look."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from trainer.view.picture import Picture, Point, Region
from trainer.view.plot.scales import Span, arrow, seen_from, span_of, tick_text, ticks

WIDTH, HEIGHT = 400, 300
_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 370, 28, 268
_MARKS = {"✗": "alarm", "★": "goal"}
Spot = tuple[float, float]
Place = Callable[[Point], Spot]


@dataclass
class Drawing:
    told: str
    """In words, for a screen reader."""
    lines: list[tuple[str, str]] = field(default_factory=list)
    """Each one's class and points."""
    dots: list[tuple[str, float, float]] = field(default_factory=list)
    texts: list[tuple[str, float, float, str]] = field(default_factory=list)
    _taken: list[tuple[Spot, Spot]] = field(default_factory=list)
    """The strokes that a label should keep off."""

    def line(self, kind: str, *spots: Spot) -> None:
        self.lines.append((kind, " ".join(f"{x:.1f},{y:.1f}" for x, y in spots)))
        self._taken += pairwise(spots)

    def dot(self, kind: str, spot: Spot) -> None:
        self.dots.append((kind, round(spot[0], 1), round(spot[1], 1)))

    def text(self, kind: str, spot: Spot, text: str) -> None:
        """Centred on the spot."""
        self.texts.append((kind, round(spot[0], 1), round(spot[1], 1), text))
        self._taken.append(((spot[0] - 4 * len(text), spot[1]), (spot[0] + 4 * len(text), spot[1])))

    def label(self, kind: str, near: Sequence[Spot], text: str) -> None:
        """Beside one of those spots, where it is clearest of everything else."""
        half = 4 * len(text)
        steps = [(side * (half + 7), rise) for side in (1, -1) for rise in (-11, 11, 0)] + [(0, -14), (0, 14)]
        spots = [(x + across, y + down) for x, y in near for across, down in steps]

        def room(spot: Spot) -> float:
            x, y = spot
            if not (half < x < WIDTH - half and 8 < y < HEIGHT - 8):
                return -1
            return min(8, *(_distance((x + shift, y), *stroke) for shift in (-half, 0, half) for stroke in self._taken))

        self.text(kind, next((spot for spot in spots if room(spot) == 8), None) or max(spots, key=room), text)


def _distance(spot: Spot, start: Spot, end: Spot) -> float:
    (x, y), across, down = (spot[0] - start[0], spot[1] - start[1]), end[0] - start[0], end[1] - start[1]
    share = min(max((x * across + y * down) / (across**2 + down**2 or 1), 0), 1)
    return math.hypot(x - share * across, y - share * down)


def vectors(picture: Picture, turn: int = 0) -> Drawing | None:
    """`None` if its numbers are too large, or too close together, for a float."""
    if not picture.axes:
        return None
    drawing, region = Drawing(_told(picture)), picture.region
    try:
        if region is None:
            pivots, values = zip(*picture.path, strict=True)
            spans = (pivots[0], max(pivots[-1], pivots[0] + 3)), span_of([0, *values])
            place = _frame(drawing, spans, picture.axes, whole=True)
        elif len(picture.axes) == 2:
            place = _plane(drawing, picture.axes, region)
        else:
            place = _space(drawing, picture.axes, region, turn)
        _path(drawing, picture, place)
        for boundary in region.boundaries if region and len(picture.axes) == 2 else ():
            (x0, y0), (x1, y1) = sorted(map(place, boundary.ends[:2]), key=lambda spot: spot[1])
            drawing.label(
                "name", [(x0 + s * (x1 - x0), y0 + s * (y1 - y0)) for s in (0.06, 0.2, 0.9, 0.5)], boundary.name
            )
    except (ArithmeticError, ValueError):
        return None
    return drawing


def _told(picture: Picture) -> str:
    def spelt(point: Point) -> str:
        return f"({', '.join(f'{x + 0.0:.3g}' for x in point)})"

    what = f"{picture.axes[1]} against {picture.axes[0]}" if not picture.region else f"in {', '.join(picture.axes)}"
    path = f" The way so far, rounded: {', '.join(map(spelt, picture.path[-8:]))}." * bool(picture.path)
    return f"A graph {what}.{path}" + "".join(f" {symbol} {text}" for _, symbol, text in picture.marks)


def _frame(drawing: Drawing, spans: tuple[Span, Span], names: Sequence[str], whole: bool = False) -> Place:
    (left, right), (bottom, top) = spans

    def place(point: Point) -> Spot:
        across, up = (point[0] - left) / (right - left), (point[1] - bottom) / (top - bottom)
        return _LEFT + across * (_RIGHT - _LEFT), _BOTTOM - up * (_BOTTOM - _TOP)

    drawing.line("axis", (_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM))
    for tick in ticks(spans[0], 7, whole):
        drawing.text("tick", (place((tick, bottom))[0], _BOTTOM + 12), tick_text(tick))
    for tick in ticks(spans[1], 6):
        drawing.text("tick", (_LEFT - 8 - 3 * len(tick_text(tick)), place((left, tick))[1]), tick_text(tick))
    drawing.text("name", (WIDTH - 10 - 4 * len(names[0][:14]), HEIGHT - 7), names[0][:14])
    drawing.text("name", (max(_LEFT, 4 * len(names[1][:14]) + 2), 12), names[1][:14])
    return place


def _plane(drawing: Drawing, axes: Sequence[str], region: Region) -> Place:
    (left, right), (bottom, top) = region.box
    place = _frame(drawing, ((left, right), (bottom, top)), axes)
    if len(spots := list(map(place, region.corners))) > 2:
        x, y = (sum(each) / len(spots) for each in zip(*spots, strict=True))
        drawing.line("region", *sorted(spots, key=lambda spot: math.atan2(spot[1] - y, spot[0] - x)))
    for ends in (((0, bottom), (0, top)), ((left, 0), (right, 0))):
        drawing.line("axis", *map(place, ends))
    for boundary in region.boundaries:
        drawing.line("boundary", *map(place, boundary.ends))
    _edges(drawing, region, place, cuts=False)
    # By signs alone: the axes have scales of their own, so an angle would mislead.
    across, up = ((each > 0) - (each < 0) for each in region.uphill)
    if across or up:
        drawing.text("goal", (WIDTH / 2 + 20, 12), f"better {arrow(across, -up)}")
    return place


def _edges(drawing: Drawing, region: Region, place: Place, cuts: bool) -> None:
    for edge in (edge for edge in region.edges if edge.own or cuts):
        drawing.line("edge" if edge.own else "boundary", place(edge.start), place(edge.end))
    if len(region.corners) == 1:
        drawing.dot("edge", place(region.corners[0]))


def _space(drawing: Drawing, axes: Sequence[str], region: Region, turn: int) -> Place:
    """Each axis is scaled to the same length, and the view is from far away."""

    def place(point: Point) -> Spot:
        centred = [(x - low) / (high - low) - 0.5 for x, (low, high) in zip(point, region.box, strict=True)]
        x, y = (170 * sum(a * b for a, b in zip(way, centred, strict=True)) for way in seen_from((turn / 3, 0)))
        return WIDTH / 2 + x, HEIGHT / 2 + y

    tips = [place(tuple(high * (j == axis) for j, (_, high) in enumerate(region.box))) for axis in range(3)]
    for tip in tips:
        drawing.line("axis", place((0, 0, 0)), tip)
    _edges(drawing, region, place, cuts=True)
    for name, tip in zip(axes, tips, strict=True):
        drawing.label("name", [tip], name[:14])
    return place


def _path(drawing: Drawing, picture: Picture, place: Place) -> None:
    if path := list(map(place, picture.path)):
        drawing.line("path", *path)
        for spot in path:
            drawing.dot("here" if spot is path[-1] else "before", spot)
    for kind, symbol, end in _ends(picture):
        drawing.line(kind, path[-1], tip := place(end))
        drawing.text(kind, tip, symbol or arrow(tip[0] - path[-1][0], tip[1] - path[-1][1]))
    for point, symbol, _ in picture.marks:
        drawing.text(_MARKS.get(symbol, "path"), place(point), symbol)
    for point, symbol, text in picture.marks:
        drawing.label(_MARKS.get(symbol, "path"), [place(point)], text)
    if picture.stays and not picture.stray:
        drawing.label("path", path[-1:], "stays" + f" ×{picture.stays}" * (picture.stays > 1))
    if picture.empty:
        drawing.label("alarm", [(WIDTH * 0.7, 50)], "no region")


def _ends(picture: Picture) -> Iterator[tuple[str, str, Point]]:
    if picture.ray_end:
        yield "goal", "", picture.ray_end
    if picture.stray:
        yield "alarm", "✗", picture.stray
