"""A picture in dots: in the plane, in space, or as the objective pivot by pivot."""

from collections.abc import Callable
from contextlib import suppress
from itertools import pairwise

import numpy as np

from trainer.view.picture import Picture, Point, Region
from trainer.view.plot.axes import Frame
from trainer.view.plot.canvas import Canvas, Ink, Points
from trainer.view.plot.scales import arrow, seen_from, span_of

Place = Callable[[Points], Points]
"""From the problem's units to dots."""
_INKS = {"✗": Ink.ALARM, "★": Ink.GOAL}


def drawn(picture: Picture, width: int, height: int, turn: tuple[float, float] = (0, 0)) -> Canvas:
    canvas, region = Canvas(width, height), picture.region
    with suppress(ArithmeticError, ValueError), np.errstate(all="raise", under="ignore"):
        if region:
            flat = len(picture.axes) == 2
            place = _plane(canvas, picture.axes, region) if flat else _space(canvas, picture.axes, region, turn)
            _path(canvas, picture, place)
            for boundary in region.boundaries if flat else ():
                _name(canvas, boundary.name, [place(np.array(end)) for end in boundary.ends])
        elif picture.axes:
            _levels(canvas, picture)
        if picture.axes:
            return canvas
    # Exact numbers can be too large, or too close together, for a float.
    canvas = Canvas(width, height)
    canvas.write(0, height // 2, "too fine to draw", Ink.LABEL)
    return canvas


def _levels(canvas: Canvas, picture: Picture) -> None:
    points = [(x, y) for x, y in picture.path]
    spans = (points[0][0], max(points[-1][0], points[0][0] + 3)), span_of([0, *(y for _, y in points)])
    frame = Frame(canvas, spans, (picture.axes[0], picture.axes[1]), whole=(True, False))
    frame.series(points, "○", Ink.PATH)
    frame.mark(np.array(points[-1]), "●", Ink.PATH)


def _plane(canvas: Canvas, axes: tuple[str, ...], region: Region) -> Place:
    (left, right), (bottom, top) = region.box
    frame = Frame(canvas, ((left, right), (bottom, top)), (axes[0], axes[1][:12]))
    for axis in (np.array([[0, bottom], [0, top]]), np.array([[left, 0], [right, 0]])):
        frame.line(axis[0], axis[1], Ink.FAINT, every=2)
    if len(region.corners) > 2:
        centres = frame.centres()
        canvas.shaded = np.all([centres @ np.array(a) <= b for a, b in region.limits], axis=0)
    for ends in (np.array(boundary.ends) for boundary in region.boundaries):
        frame.line(ends[0], ends[1], Ink.FAINT if region.corners else Ink.LABEL, every=2)
    _edges(canvas, region, frame.place, cuts=False)

    # By signs alone: the axes have scales of their own, so an angle on screen would mislead.
    uphill = np.sign(region.uphill) * (1, -1)
    if uphill.any():
        heading = f"better {arrow(*uphill)}"
        canvas.write(max((canvas.width - len(heading)) // 2, len(axes[1][:12]) + 3), 0, heading, Ink.GOAL)
    return frame.place


def _edges(canvas: Canvas, region: Region, place: Place, cuts: bool) -> None:
    for edge in region.edges:
        if edge.own or cuts:
            ink, every = (Ink.EDGE, 1) if edge.own else (Ink.FAINT, 3)
            canvas.line(place(np.array(edge.start)), place(np.array(edge.end)), ink, every)
    if len(region.corners) == 1:
        canvas.write(*canvas.cell(place(np.array(region.corners[0]))), "◆", Ink.EDGE)


def _space(canvas: Canvas, axes: tuple[str, ...], region: Region, turn: tuple[float, float]) -> Place:
    """Each axis is scaled to the same length, and the view is from far away."""
    low, high = np.array(region.box).T
    view = np.array(seen_from(turn))
    room = np.array([canvas.width * 2 - 10, canvas.height * 4 - 6])
    scale = room / np.abs(view).sum(axis=1)
    scale = np.minimum(scale, 1.5 * scale[::-1])
    centre = np.array([canvas.width - 1, canvas.height * 2 + 1])

    def place(point: Points) -> Points:
        return np.asarray(centre + scale * (view @ ((point - low) / (high - low) - 0.5)))

    _edges(canvas, region, place, cuts=True)
    for name, tip in zip(axes, np.diag(high), strict=True):
        canvas.line(place(np.zeros(3)), place(tip), Ink.FAINT, every=2)
        _label(canvas, place(tip), name[:10], Ink.LABEL)
    return place


def _path(canvas: Canvas, picture: Picture, place: Place) -> None:
    def at(point: Point) -> Points:
        return place(np.array(point))

    for point, symbol, _ in picture.marks:
        canvas.write(*canvas.cell(at(point)), symbol, _INKS.get(symbol, Ink.PATH))
    for point, symbol, text in picture.marks:
        _label(canvas, at(point), text, _INKS.get(symbol, Ink.PATH))
    if not (path := [at(point) for point in picture.path]):
        return
    for start, end in pairwise(path):
        canvas.line(start, end, Ink.PATH)
    for corner in path:
        canvas.write(*canvas.cell(corner), "○", Ink.PATH)
    if picture.ray_end:
        canvas.line(path[-1], tip := at(picture.ray_end), Ink.GOAL)
        canvas.write(*canvas.cell(tip), arrow(*(tip - path[-1])), Ink.GOAL)
    canvas.write(*canvas.cell(path[-1]), "◉" if picture.stays else "●", Ink.PATH)
    if picture.stray:
        canvas.line(path[-1], at(picture.stray), Ink.ALARM)
        canvas.write(*canvas.cell(at(picture.stray)), "✗", Ink.ALARM)
    elif picture.stays:
        _label(canvas, path[-1], "stays" + (f" ×{picture.stays}" if picture.stays > 1 else ""), Ink.PATH)
    elif picture.empty:
        _label(canvas, np.array([canvas.width * 1.4, 8]), "no region", Ink.ALARM)


def _name(canvas: Canvas, name: str, ends: list[Points]) -> None:
    upper, lower = sorted(ends, key=lambda dot: dot[1] - dot[0] / 1000)
    spots = [upper + share * (lower - upper) for share in (0.04, 0.12, 0.88, 0.2, 0.8, 0.3, 0.7, 0.4, 0.6, 0.5)]
    any(_label(canvas, spot, name, Ink.LABEL, reach) for reach in (0, 1) for spot in spots)


def _label(canvas: Canvas, dot: Points, text: str, ink: Ink, reach: int = 2) -> bool:
    """Write as near the dot as there is room that no line runs through."""
    x, y = canvas.cell(dot)
    for down in (0, -1, 1, -2, 2)[: 2 * reach + 1]:
        for offset in (1, -len(text), 2, -len(text) - 1, -len(text) // 2):
            if x + offset >= canvas.margin and canvas.is_free(x + offset, y + down, len(text), Ink.FAINT):
                canvas.write(x + offset, y + down, text, ink)
                return True
    return False
