"""The part of space that a picture covers, and the feasible region within it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from trainer.maths.engine.polytope import Polytope, all_constraints, crossings, holds
from trainer.maths.engine.problem import SENSES, ZERO, Bound, Constraint, Problem, Vector, bound_constraints
from trainer.maths.engine.solver import solve
from trainer.view.picture import Boundary, Edge, Point, Region

Box = tuple[tuple[Fraction, Fraction], ...]
"""The least and the greatest value in view, for each variable."""
_MARGIN = Fraction(1, 7)
"""The room beyond the last point in view, as a share of the points' span."""
_MARGIN_OF_AN_OPEN_REGION = Fraction(2, 3)


def as_floats(point: Iterable[Fraction]) -> Point:
    return tuple(float(value) for value in point)


@lru_cache(maxsize=2048)
def region_in(box: Box, problem: Problem, line_names: tuple[str, ...]) -> Region:
    """The problem's feasible region, cut off at the sides of the box. `line_names` has a name for each row."""
    size = len(box)
    sides = list(bound_constraints([Bound(low, high) for low, high in box]))
    shape = Polytope.of([*sides, *all_constraints(problem)], size)

    edges = []
    for start, end, tight in shape.edges():
        rows_along_it = sum(1 for index in tight if index >= len(sides))
        edges.append(Edge(as_floats(start), as_floats(end), own=rows_along_it >= size - 1))
    half_spaces = []
    for row in shape.constraints:
        sign = -1 if row.relation == ">=" else 1
        half_spaces.append((as_floats(sign * a for a in row.coefficients), float(sign * row.rhs)))
    return Region(
        tuple(as_floats(ends) for ends in box),
        tuple(as_floats(corner) for corner in shape.corners),
        tuple(edges),
        tuple(half_spaces),
        tuple(_lines_across(sides, problem, line_names)) if size == 2 else (),
        uphill=as_floats(-problem.sign * cost for cost in problem.objective),
    )


def _lines_across(sides: Sequence[Constraint], problem: Problem, names: Sequence[str]) -> Iterator[Boundary]:
    """The line of each row that crosses a box in the plane, from side to side."""
    for name, row in zip(names, problem.constraints, strict=True):
        ends = Polytope.of([Constraint(row.coefficients, "=", row.rhs), *sides], 2).corners
        if len(ends) == 2:
            yield Boundary(name, tuple(as_floats(end) for end in ends))


def ray_end(box: Box, start: Vector, direction: Vector) -> Point:
    """Where a ray leaves the box."""
    distances = []
    for value, step, (low, high) in zip(start, direction, box, strict=True):
        if step:
            side = high if step > 0 else low
            distances.append((side - value) / step)
    reach = min(distances)
    return as_floats(value + reach * step for value, step in zip(start, direction, strict=True))


def box_around(problem: Problem, points: Sequence[Vector]) -> Box:
    """A box that has every corner, the origin and these points in view."""
    landmarks, is_open = _landmarks(problem)
    origin = tuple(ZERO for _ in problem.variables)
    spans = [(min(values), max(values)) for values in zip(origin, *landmarks, *points, strict=True)]
    widest = max(high - low for low, high in spans) or Fraction(2)
    margin = _MARGIN_OF_AN_OPEN_REGION if is_open else _MARGIN

    box = []
    for (low, high), bound in zip(spans, problem.bounds, strict=True):
        width = high - low
        if low < 0 or bound.lower is None:
            low -= (width or widest) * margin
        high += width * margin if width else widest
        box.append((low, high))
    return tuple(box)


@lru_cache(maxsize=2048)
def _landmarks(problem: Problem) -> tuple[list[Vector], bool]:
    """The points that must be in view, and whether the region goes on for ever."""
    size = len(problem.variables)
    landmarks = list(Polytope.of(all_constraints(problem), size).corners)
    axes = list(bound_constraints([Bound()] * size))
    along_axes = (replace(problem, objective=axis.coefficients, sense=sense) for axis in axes for sense in SENSES)
    is_open = any(solve(each).status == "unbounded" for each in along_axes)
    if len(landmarks) > size and not is_open:
        return landmarks, False

    # Too few corners to set the scale: take where the rows cross the axes too.
    bounds = list(bound_constraints(problem.bounds))
    for row in problem.constraints:
        landmarks += [point for point in crossings([row, *axes], size) if all(holds(bound, point) for bound in bounds)]
    return landmarks, is_open
