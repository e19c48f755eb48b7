"""Draws a `Picture` in Braille dots: a region in the plane, a solid in space, or the objective pivot by pivot."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import pairwise

import numpy as np

from trainer.view.picture import Boundary, Picture, Point, Region
from trainer.view.plot.axes import Axes, Axis
from trainer.view.plot.canvas import DOTS_ACROSS, DOTS_DOWN, Canvas, Coordinates, Ink
from trainer.view.plot.scales import Span, arrow, chart_spans, viewpoint

ToDots = Callable[[Point], Coordinates]
"""Where a point in the problem's units lies on the canvas."""

_INK_OF_SYMBOL = {"✗": Ink.ALARM, "★": Ink.GOAL}
_LONGEST_NAME_IN_THE_PLANE = 12
_LONGEST_NAME_IN_SPACE = 10
_MOST_STRETCH = 1.5
"""To fill the canvas, a solid may be stretched one way by this factor."""
_SHARES_ALONG_A_BOUNDARY = (0.04, 0.12, 0.88, 0.2, 0.8, 0.3, 0.7, 0.4, 0.6, 0.5)
"""Where its name may stand, measured from its upper end. The best place comes first."""


def draw_braille(picture: Picture, width: int, height: int, turn: tuple[float, float] = (0, 0)) -> Canvas:
    """A canvas of so many characters with the picture on it. `turn` is the spin and the tilt of a solid, in radians."""
    if picture.axes:
        canvas = Canvas(width, height)
        # Exact numbers can be too large, or too close together, for a float.
        with suppress(ArithmeticError, ValueError), np.errstate(all="raise", under="ignore"):
            _draw(canvas, picture, turn)
            return canvas
    canvas = Canvas(width, height)
    canvas.write(0, height // 2, "too fine to draw", Ink.LABEL)
    return canvas


def _draw(canvas: Canvas, picture: Picture, turn: tuple[float, float]) -> None:
    region = picture.region
    if region is None:
        _draw_chart(canvas, picture)
        return
    in_the_plane = len(picture.axes) == 2
    if in_the_plane:
        to_dots = _draw_plane(canvas, picture.axes, region)
    else:
        to_dots = _draw_space(canvas, picture.axes, region, turn)
    _draw_marks(canvas, picture, to_dots)
    if picture.path:
        _draw_path(canvas, picture, to_dots)
    if in_the_plane:  # The names come last, and take what room is left.
        for boundary in region.boundaries:
            _name_boundary(canvas, boundary, to_dots)


def _draw_chart(canvas: Canvas, picture: Picture) -> None:
    x_name, y_name = picture.axes
    x_span, y_span = chart_spans(picture.path)
    axes = Axes(canvas, Axis(x_name, x_span, whole=True), Axis(y_name, y_span))
    axes.series(picture.path, "○", Ink.PATH)
    axes.mark(picture.path[-1], "●", Ink.PATH)


def _draw_plane(canvas: Canvas, names: Sequence[str], region: Region) -> ToDots:
    """Draw the axes and the region of a problem in two variables."""
    x_name = names[0]
    y_name = names[1][:_LONGEST_NAME_IN_THE_PLANE]
    (left, right), (bottom, top) = region.box
    axes = Axes(canvas, Axis(x_name, Span(left, right)), Axis(y_name, Span(bottom, top)))
    axes.line((0, bottom), (0, top), Ink.FAINT, every=2)
    axes.line((left, 0), (right, 0), Ink.FAINT, every=2)
    if len(region.corners) > 2:
        centres = axes.character_centres()
        canvas.shaded = np.all([centres @ np.array(a) <= b for a, b in region.limits], axis=0)
    for boundary in region.boundaries:
        start, end = boundary.ends
        axes.line(start, end, Ink.FAINT if region.corners else Ink.LABEL, every=2)
    _draw_edges(canvas, region, axes.to_dots, with_cuts=False)

    # The arrow goes by signs alone: the axes have scales of their own, so an angle on screen would mislead.
    across, up = np.sign(region.uphill)
    if across or up:
        heading = f"better {arrow(across, -up)}"
        centred = (canvas.width - len(heading)) // 2
        canvas.write(max(centred, len(y_name) + 3), 0, heading, Ink.GOAL)
    return axes.to_dots


def _draw_space(canvas: Canvas, names: Sequence[str], region: Region, turn: tuple[float, float]) -> ToDots:
    """Draw the axes and the region of a problem in three variables. Each axis is scaled to the same length."""
    low, high = np.array(region.box).T
    view = np.array(viewpoint(*turn))
    usable_dots = np.array([canvas.width * DOTS_ACROSS - 10, canvas.height * DOTS_DOWN - 6])
    size_of_unit_cube = np.abs(view).sum(axis=1)
    scale = usable_dots / size_of_unit_cube
    scale = np.minimum(scale, _MOST_STRETCH * scale[::-1])
    centre = np.array([canvas.width * DOTS_ACROSS // 2 - 1, canvas.height * DOTS_DOWN // 2 + 1])

    def to_dots(point: Point) -> Coordinates:
        in_unit_cube = (np.array(point) - low) / (high - low) - 0.5
        return np.asarray(centre + scale * (view @ in_unit_cube))

    _draw_edges(canvas, region, to_dots, with_cuts=True)
    origin = to_dots((0, 0, 0))
    for name, end_of_axis in zip(names, np.diag(high), strict=True):
        tip = to_dots(end_of_axis)
        canvas.line(origin, tip, Ink.FAINT, every=2)
        _label(canvas, tip, name[:_LONGEST_NAME_IN_SPACE], Ink.LABEL)
    return to_dots


def _draw_edges(canvas: Canvas, region: Region, to_dots: ToDots, with_cuts: bool) -> None:
    """The cuts are the edges along which the picture cuts the region off."""
    for edge in region.edges:
        if edge.own:
            canvas.line(to_dots(edge.start), to_dots(edge.end), Ink.EDGE)
        elif with_cuts:
            canvas.line(to_dots(edge.start), to_dots(edge.end), Ink.FAINT, every=3)
    if len(region.corners) == 1:
        canvas.mark(to_dots(region.corners[0]), "◆", Ink.EDGE)


def _draw_marks(canvas: Canvas, picture: Picture, to_dots: ToDots) -> None:
    """All the symbols come first, so that no label takes the place of one."""
    for point, symbol, _ in picture.marks:
        canvas.mark(to_dots(point), symbol, _INK_OF_SYMBOL.get(symbol, Ink.PATH))
    for point, symbol, text in picture.marks:
        _label(canvas, to_dots(point), text, _INK_OF_SYMBOL.get(symbol, Ink.PATH))


def _draw_path(canvas: Canvas, picture: Picture, to_dots: ToDots) -> None:
    """Draw the way that the pivots have taken, and what happens at its end."""
    path = [to_dots(point) for point in picture.path]
    here = path[-1]
    for start, end in pairwise(path):
        canvas.line(start, end, Ink.PATH)
    for corner in path:
        canvas.mark(corner, "○", Ink.PATH)
    if picture.ray_end:
        tip = to_dots(picture.ray_end)
        right, down = tip - here
        canvas.line(here, tip, Ink.GOAL)
        canvas.mark(tip, arrow(right, down), Ink.GOAL)
    canvas.mark(here, "◉" if picture.stays else "●", Ink.PATH)
    if picture.stray:
        stray = to_dots(picture.stray)
        canvas.line(here, stray, Ink.ALARM)
        canvas.mark(stray, "✗", Ink.ALARM)
    elif picture.stays:
        _label(canvas, here, "stays" if picture.stays == 1 else f"stays ×{picture.stays}", Ink.PATH)
    elif picture.empty:
        upper_right = np.array([canvas.width * DOTS_ACROSS * 0.7, 2 * DOTS_DOWN])
        _label(canvas, upper_right, "no region", Ink.ALARM)


def _name_boundary(canvas: Canvas, boundary: Boundary, to_dots: ToDots) -> None:
    """Write the name at the first place along the line that has room: right beside it, or else a row away."""

    def depth(dot: Coordinates) -> float:
        x, y = dot
        return float(y - x / 1000)  # Of a level line, the right end counts as the upper one.

    upper, lower = sorted((to_dots(end) for end in boundary.ends), key=depth)
    spots = [upper + share * (lower - upper) for share in _SHARES_ALONG_A_BOUNDARY]
    for most_rows_away in (0, 1):
        for spot in spots:
            if _label(canvas, spot, boundary.name, Ink.LABEL, most_rows_away):
                return


def _label(canvas: Canvas, dot: Coordinates, text: str, ink: Ink, most_rows_away: int = 2) -> bool:
    """Write the text as near the dot as there is room that no line runs through. False if there is none."""
    dot_column, dot_row = canvas.character_at(dot)
    length = len(text)
    rows = [dot_row + down for down in (0, -1, 1, -2, 2) if abs(down) <= most_rows_away]
    # To the right of the dot, to its left, each again with a gap, and centred on it.
    columns = [dot_column + across for across in (1, -length, 2, -length - 1, -length // 2)]
    for row in rows:
        for column in columns:
            if column >= canvas.margin and canvas.is_free(column, row, length, keep_clear=Ink.FAINT):
                canvas.write(column, row, text, ink)
                return True
    return False
