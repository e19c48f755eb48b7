"""Draws a `Picture` as the shapes of an SVG: a region in the plane, a solid in space, or the objective by pivot."""

import math
from collections.abc import Callable, Sequence

from trainer.view.picture import Boundary, Picture, Point, Region
from trainer.view.plot.scales import Span, arrow, chart_spans, tick_text, ticks, viewpoint, without_negative_zero
from trainer.view.plot.svg_shapes import HEIGHT, WIDTH, Drawing, Spot, half_width

ToSpot = Callable[[Point], Spot]
"""Where a point in the problem's units lies in the SVG."""

# The rectangle between the axes.
_LEFT = 44
_RIGHT = 370
_TOP = 28
_BOTTOM = 268

_HEADING_Y = 12
_AXIS_LENGTH_IN_SPACE = 170
_TURNS_PER_RADIAN = 3
_LONGEST_NAME = 14
_MOST_POINTS_DESCRIBED = 8
_CLASS_OF_SYMBOL = {"✗": "alarm", "★": "goal"}
_SHARES_ALONG_A_BOUNDARY = (0.06, 0.2, 0.9, 0.5)
"""Where its name may stand, measured from its upper end. The best place comes first."""


def draw_svg(picture: Picture, turn: int = 0) -> Drawing | None:
    """The picture's shapes; or `None` if its numbers are too large, or too close together, for a float.

    `turn` counts the steps by which a solid has been turned to the right.
    """
    if not picture.axes:
        return None
    drawing = Drawing(_description(picture))
    try:
        _draw(drawing, picture, turn)
    except (ArithmeticError, ValueError):
        return None
    return drawing


def _description(picture: Picture) -> str:
    if picture.region:
        sentences = [f"A graph in {', '.join(picture.axes)}."]
    else:
        x_name, y_name = picture.axes
        sentences = [f"A graph {y_name} against {x_name}."]
    if picture.path:
        points = ", ".join(_point_text(point) for point in picture.path[-_MOST_POINTS_DESCRIBED:])
        sentences.append(f"The way so far, rounded: {points}.")
    marks = [f"{symbol} {text}" for _, symbol, text in picture.marks]
    return " ".join(sentences + marks)


def _point_text(point: Point) -> str:
    coordinates = ", ".join(f"{without_negative_zero(x):.3g}" for x in point)
    return f"({coordinates})"


def _draw(drawing: Drawing, picture: Picture, turn: int) -> None:
    region = picture.region
    if region is None:
        x_span, y_span = chart_spans(picture.path)
        to_spot = _draw_axes(drawing, picture.axes, x_span, y_span, whole_x=True)
        _draw_points(drawing, picture, to_spot)
    elif len(picture.axes) == 2:
        to_spot = _draw_plane(drawing, picture.axes, region)
        _draw_points(drawing, picture, to_spot)
        for boundary in region.boundaries:  # The names come last, and take what room is left.
            _name_boundary(drawing, boundary, to_spot)
    else:
        to_spot = _draw_space(drawing, picture.axes, region, turn)
        _draw_points(drawing, picture, to_spot)


def _draw_axes(drawing: Drawing, names: Sequence[str], x_span: Span, y_span: Span, whole_x: bool = False) -> ToSpot:
    """Draw two axes with their ticks and names. With `whole_x`, the x axis has whole numbers only."""
    left, right = x_span
    bottom, top = y_span

    def to_spot(point: Point) -> Spot:
        x, y = point
        share_across = (x - left) / (right - left)
        share_up = (y - bottom) / (top - bottom)
        return _LEFT + share_across * (_RIGHT - _LEFT), _BOTTOM - share_up * (_BOTTOM - _TOP)

    drawing.line("axis", (_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM))
    for tick in ticks(x_span, most=7, whole=whole_x):
        x, _ = to_spot((tick, bottom))
        drawing.text("tick", (x, _BOTTOM + 12), tick_text(tick))
    for tick in ticks(y_span, most=6):
        _, y = to_spot((left, tick))
        text = tick_text(tick)
        drawing.text("tick", (_LEFT - 8 - 3 * len(text), y), text)
    x_name, y_name = (name[:_LONGEST_NAME] for name in names)
    drawing.text("name", (WIDTH - 10 - half_width(x_name), HEIGHT - 7), x_name)
    drawing.text("name", (max(_LEFT, half_width(y_name) + 2), _HEADING_Y), y_name)
    return to_spot


def _draw_plane(drawing: Drawing, names: Sequence[str], region: Region) -> ToSpot:
    """Draw the axes and the region of a problem in two variables."""
    (left, right), (bottom, top) = region.box
    to_spot = _draw_axes(drawing, names, Span(left, right), Span(bottom, top))
    corners = [to_spot(corner) for corner in region.corners]
    if len(corners) > 2:
        drawing.line("region", *_in_order_around(corners))
    drawing.line("axis", to_spot((0, bottom)), to_spot((0, top)))
    drawing.line("axis", to_spot((left, 0)), to_spot((right, 0)))
    for boundary in region.boundaries:
        start, end = boundary.ends
        drawing.line("boundary", to_spot(start), to_spot(end))
    _draw_edges(drawing, region, to_spot, with_cuts=False)

    # The arrow goes by signs alone: the axes have scales of their own, so an angle would mislead.
    across, up = (_sign(slope) for slope in region.uphill)
    if across or up:
        drawing.text("goal", (WIDTH / 2 + 20, _HEADING_Y), f"better {arrow(across, -up)}")
    return to_spot


def _in_order_around(corners: Sequence[Spot]) -> list[Spot]:
    """The corners of a convex polygon, in the order of their angles about its centre."""
    centre_x = sum(x for x, _ in corners) / len(corners)
    centre_y = sum(y for _, y in corners) / len(corners)

    def angle(corner: Spot) -> float:
        x, y = corner
        return math.atan2(y - centre_y, x - centre_x)

    return sorted(corners, key=angle)


def _sign(value: float) -> int:
    if value > 0:
        return 1
    return -1 if value < 0 else 0


def _draw_space(drawing: Drawing, names: Sequence[str], region: Region, turn: int) -> ToSpot:
    """Draw the axes and the region of a problem in three variables. Each axis is scaled to the same length."""
    view = viewpoint(spin=turn / _TURNS_PER_RADIAN, tilt=0)

    def to_spot(point: Point) -> Spot:
        in_unit_cube = [(x - low) / (high - low) - 0.5 for x, (low, high) in zip(point, region.box, strict=True)]
        right = _AXIS_LENGTH_IN_SPACE * _dot_product(view.right, in_unit_cube)
        down = _AXIS_LENGTH_IN_SPACE * _dot_product(view.down, in_unit_cube)
        return WIDTH / 2 + right, HEIGHT / 2 + down

    x_high, y_high, z_high = (high for _, high in region.box)
    tips = [to_spot((x_high, 0, 0)), to_spot((0, y_high, 0)), to_spot((0, 0, z_high))]
    origin = to_spot((0, 0, 0))
    for tip in tips:
        drawing.line("axis", origin, tip)
    _draw_edges(drawing, region, to_spot, with_cuts=True)
    for name, tip in zip(names, tips, strict=True):
        drawing.label("name", [tip], name[:_LONGEST_NAME])
    return to_spot


def _dot_product(first: Sequence[float], second: Sequence[float]) -> float:
    return sum(a * b for a, b in zip(first, second, strict=True))


def _draw_edges(drawing: Drawing, region: Region, to_spot: ToSpot, with_cuts: bool) -> None:
    """The cuts are the edges along which the picture cuts the region off."""
    for edge in region.edges:
        if edge.own:
            drawing.line("edge", to_spot(edge.start), to_spot(edge.end))
        elif with_cuts:
            drawing.line("boundary", to_spot(edge.start), to_spot(edge.end))
    if len(region.corners) == 1:
        drawing.dot("edge", to_spot(region.corners[0]))


def _draw_points(drawing: Drawing, picture: Picture, to_spot: ToSpot) -> None:
    """Draw the path and the marks. Their labels come last, so that they can keep clear of the rest."""
    if picture.path:
        _draw_path(drawing, picture, to_spot)
    for point, symbol, _ in picture.marks:
        drawing.text(_CLASS_OF_SYMBOL.get(symbol, "path"), to_spot(point), symbol)
    for point, symbol, text in picture.marks:
        drawing.label(_CLASS_OF_SYMBOL.get(symbol, "path"), [to_spot(point)], text)
    if picture.stays and not picture.stray:
        here = to_spot(picture.path[-1])
        drawing.label("path", [here], "stays" if picture.stays == 1 else f"stays ×{picture.stays}")
    if picture.empty:
        upper_right = (WIDTH * 0.7, 50)
        drawing.label("alarm", [upper_right], "no region")


def _draw_path(drawing: Drawing, picture: Picture, to_spot: ToSpot) -> None:
    """Draw the way that the pivots have taken, and any ray or wrong pivot that leads on from its end."""
    *earlier, here = (to_spot(point) for point in picture.path)
    drawing.line("path", *earlier, here)
    for spot in earlier:
        drawing.dot("before", spot)
    drawing.dot("here", here)
    if picture.ray_end:
        tip = to_spot(picture.ray_end)
        drawing.line("goal", here, tip)
        drawing.text("goal", tip, arrow(right=tip[0] - here[0], down=tip[1] - here[1]))
    if picture.stray:
        stray = to_spot(picture.stray)
        drawing.line("alarm", here, stray)
        drawing.text("alarm", stray, "✗")


def _name_boundary(drawing: Drawing, boundary: Boundary, to_spot: ToSpot) -> None:
    ends = [to_spot(end) for end in boundary.ends]
    (upper_x, upper_y), (lower_x, lower_y) = sorted(ends, key=lambda spot: spot[1])
    spots = [
        (upper_x + share * (lower_x - upper_x), upper_y + share * (lower_y - upper_y))
        for share in _SHARES_ALONG_A_BOUNDARY
    ]
    drawing.label("name", spots, boundary.name)
