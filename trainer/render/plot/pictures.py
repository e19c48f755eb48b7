"""A journey as a picture: in the plane, in space, or as the objective pivot by pivot."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from trainer.engine.problem import Vector
from trainer.render.plot.canvas import Canvas, Ink, Points
from trainer.render.plot.frame import Frame, span_of
from trainer.render.plot.journey import Journey
from trainer.render.plot.region import Region, floats, region_around

Place = Callable[[Points], Points]
"""From the problem's units to dots."""
MOST_ROWS = {2: 24, 3: 8}
_ARROWS = "→↗↑↖←↙↓↘"


def dimensions(journey: Journey) -> int | None:
    """2 or 3 if the region can be drawn."""
    size = len(journey.problem.variables)
    return size if len(journey.problem.constraints) <= MOST_ROWS.get(size, -1) else None


def picture(journey: Journey, width: int, height: int, turn: tuple[float, float] = (0, 0)) -> Canvas:
    canvas = Canvas(width, height)
    try:
        with np.errstate(all="raise", under="ignore"):
            if dimensions(journey) is None:
                _levels(canvas, journey)
            else:
                stray = [journey.stray.place] if journey.stray else []
                region = region_around(journey.problem, [*journey.path, *stray])
                place = _plane(canvas, journey, region) if len(region.box) == 2 else _space(canvas, region, turn)
                _path(canvas, journey, region, place)
    except (ArithmeticError, ValueError):
        # Exact numbers can be too large, or too close together, for a float.
        canvas = Canvas(width, height)
        canvas.write(0, height // 2, "too fine to draw", Ink.LABEL)
    return canvas


def _levels(canvas: Canvas, journey: Journey) -> None:
    name, levels = journey.levels
    points = [(float(count), float(level)) for count, level in levels]
    spans = (points[0][0], max(points[-1][0], points[0][0] + 3)), span_of([0, *(y for _, y in points)])
    frame = Frame(canvas, spans, ("pivot", name), whole=(True, False))
    frame.series(points, "○", Ink.PATH)
    frame.mark(np.array(points[-1]), "●", Ink.PATH)


def _plane(canvas: Canvas, journey: Journey, region: Region) -> Place:
    problem = journey.problem
    (left, right), (bottom, top) = map(floats, region.box)
    frame = Frame(canvas, ((left, right), (bottom, top)), (problem.variables[0], problem.variables[1][:12]))
    for axis in (np.array([[0, bottom], [0, top]]), np.array([[left, 0], [right, 0]])):
        frame.line(axis[0], axis[1], Ink.FAINT, every=2)
    if len(region.shape.corners) > 2:
        centres = frame.centres()
        gaps = ((float(row.rhs) - centres @ floats(row.coefficients), row.relation) for row in region.shape.constraints)
        canvas.shaded = np.all([gap <= 0 if relation == ">=" else gap >= 0 for gap, relation in gaps], axis=0)
    for ends in region.boundaries:
        if len(ends) == 2:
            frame.line(ends[0], ends[1], Ink.FAINT if region.shape.corners else Ink.LABEL, every=2)
    _edges(canvas, region, frame.place, cuts=False)

    # By signs alone: the axes have scales of their own, so an angle on screen would mislead.
    uphill = np.sign(-problem.sign * floats(problem.objective)) * (1, -1)
    if uphill.any():
        heading = f"better {_arrow(uphill)}"
        canvas.write(max((canvas.width - len(heading)) // 2, len(problem.variables[1][:12]) + 3), 0, heading, Ink.GOAL)
    return frame.place


def _edges(canvas: Canvas, region: Region, place: Place, cuts: bool) -> None:
    for start, end, own in region.edges:
        if own or cuts:
            canvas.line(place(start), place(end), Ink.EDGE if own else Ink.FAINT, every=1 if own else 3)
    if len(region.shape.corners) == 1:
        canvas.write(*canvas.cell(place(floats(next(iter(region.shape.corners))))), "◆", Ink.EDGE)


def _space(canvas: Canvas, region: Region, turn: tuple[float, float]) -> Place:
    """Each axis is scaled to the same length, and the view is from far away."""
    low, high = np.array([floats(ends) for ends in region.box]).T
    spin, tilt = turn[0] - 2.0, turn[1] + 0.4
    right = np.array([math.cos(spin), -math.sin(spin), 0])
    up = np.array([math.sin(spin) * math.sin(tilt), math.cos(spin) * math.sin(tilt), math.cos(tilt)])
    view = np.array([right, -up])
    room = np.array([canvas.width * 2 - 10, canvas.height * 4 - 6])
    scale = room / np.abs(view).sum(axis=1)
    scale = np.minimum(scale, 1.5 * scale[::-1])
    centre = np.array([canvas.width - 1, canvas.height * 2 + 1])

    def place(point: Points) -> Points:
        return np.asarray(centre + scale * (view @ ((point - low) / (high - low) - 0.5)))

    _edges(canvas, region, place, cuts=True)
    for name, tip in zip(region.problem.variables, np.diag(high), strict=True):
        canvas.line(place(np.zeros(3)), place(tip), Ink.FAINT, every=2)
        _label(canvas, place(tip), name[:10], Ink.LABEL)
    return place


def _path(canvas: Canvas, journey: Journey, region: Region, place: Place) -> None:
    def at(point: Vector) -> Points:
        return place(floats(point))

    path = journey.path
    for start, end in pairwise(path):
        canvas.line(at(start), at(end), Ink.PATH)
    for point in path:
        canvas.write(*canvas.cell(at(point)), "○", Ink.PATH)
    if journey.ray:
        tip = at(region.ray_end(path[-1], journey.ray))
        canvas.line(at(path[-1]), tip, Ink.GOAL)
        canvas.write(*canvas.cell(tip), _arrow(tip - at(path[-1])), Ink.GOAL)
    canvas.write(*canvas.cell(at(path[-1])), "◉" if journey.stays else "●", Ink.PATH)
    if journey.stray:
        canvas.line(at(path[-1]), at(journey.stray.place), Ink.ALARM)
        canvas.write(*canvas.cell(at(journey.stray.place)), "✗", Ink.ALARM)
    elif journey.stays:
        _label(canvas, at(path[-1]), "stays" + (f" ×{journey.stays}" if journey.stays > 1 else ""), Ink.PATH)
    elif journey.infeasible:
        _label(canvas, np.array([canvas.width * 1.4, 8]), "no region", Ink.ALARM)
    if len(region.box) == 2:
        _name_rows(canvas, journey, region, place)


def _name_rows(canvas: Canvas, journey: Journey, region: Region, place: Place) -> None:
    """Each line gets the name of its slack, which is 0 along it; an equation gets its number."""
    form = journey.form
    slacks = (form.names[column] for column in form.slacks)
    for index, (row, ends) in enumerate(zip(journey.problem.constraints, region.boundaries, strict=True)):
        name = f"({index + 1})" if row.relation == "=" else next(slacks)
        if len(ends) == 2:
            upper, lower = sorted((place(end) for end in ends), key=lambda dot: dot[1] - dot[0] / 1000)
            shares = (0.04, 0.12, 0.88, 0.2, 0.8, 0.3, 0.7, 0.4, 0.6, 0.5)
            spots = [upper + share * (lower - upper) for share in shares]
            if not any(_label(canvas, spot, name, Ink.LABEL, reach=0) for spot in spots):
                any(_label(canvas, spot, name, Ink.LABEL) for spot in spots)


def _label(canvas: Canvas, dot: Points, text: str, ink: Ink, reach: int = 2) -> bool:
    """Write as near the dot as there is room."""
    x, y = canvas.cell(dot)
    across = [0, 1 - len(text), *((2, -len(text) - 1, -len(text) // 2) if reach else ())]
    for down in (0, -1, 1, -2, 2)[: 2 * reach + 1]:
        for offset in across:
            if canvas.is_free(x + offset, y + down, len(text)):
                canvas.write(x + offset, y + down, text, ink)
                return True
    return False


def _arrow(on_screen: Points) -> str:
    return _ARROWS[round(math.atan2(-on_screen[1], on_screen[0]) / (math.pi / 4)) % 8]
