"""The part of space that a picture covers, and the feasible region within it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from trainer.maths.engine.polytope import Polytope, all_constraints, crossings, holds
from trainer.maths.engine.problem import SENSES, ZERO, Bound, Constraint, Problem, Vector, bound_constraints
from trainer.maths.engine.solver import solve
from trainer.view.picture import Boundary, Edge, Point, Region

Box = tuple[tuple[Fraction, Fraction], ...]


def floats(point: Iterable[Fraction]) -> Point:
    return tuple(map(float, point))


@lru_cache(maxsize=2048)
def region_in(box: Box, problem: Problem, names: tuple[str, ...]) -> Region:
    """`names` has one for each row's line."""
    walls, size = list(bound_constraints([Bound(*ends) for ends in box])), len(box)
    shape = Polytope.of([*walls, *all_constraints(problem)], size)
    edges = (
        Edge(floats(start), floats(end), sum(i >= len(walls) for i in shared) >= size - 1)
        for start, end, shared in shape.edges()
    )
    limits = (
        (floats(sign * a for a in row.coefficients), float(sign * row.rhs))
        for row in shape.constraints
        for sign in [-1 if row.relation == ">=" else 1]
    )
    boundaries = (
        Boundary(name, tuple(map(floats, ends)))
        for name, row in zip(names, problem.constraints, strict=True)
        if size == 2 and len(ends := Polytope.of([Constraint(row.coefficients, "=", row.rhs), *walls], 2).corners) == 2
    )
    uphill = floats(-problem.sign * cost for cost in problem.objective)
    corners = tuple(map(floats, shape.corners))
    return Region(tuple(map(floats, box)), corners, tuple(edges), tuple(limits), tuple(boundaries), uphill)


def ray_end(box: Box, start: Vector, direction: Vector) -> Point:
    reach = min(
        (ends[step > 0] - value) / step for value, step, ends in zip(start, direction, box, strict=True) if step
    )
    return floats(value + reach * step for value, step in zip(start, direction, strict=True))


def box_around(problem: Problem, points: Sequence[Vector]) -> Box:
    """With every corner, the origin and these points in view."""
    landmarks, is_open = _landmarks(problem)
    box = []
    for values in zip((ZERO,) * len(problem.variables), *landmarks, *points, strict=True):
        low, high = min(values), max(values)
        box.append((low, high, high - low))
    widest = max(size for _, _, size in box) or Fraction(2)
    spare = Fraction(2, 3) if is_open else Fraction(1, 7)
    padded = (
        (low - (size or widest) * spare * (low < 0 or bound.lower is None), high + (size * spare or widest))
        for (low, high, size), bound in zip(box, problem.bounds, strict=True)
    )
    return tuple(padded)


@lru_cache(maxsize=2048)
def _landmarks(problem: Problem) -> tuple[list[Vector], bool]:
    """The points that must be in view, and whether the region goes on for ever."""
    size, constraints = len(problem.variables), all_constraints(problem)
    corners = list(Polytope.of(constraints, size).corners)
    axes = list(bound_constraints([Bound()] * size))
    goals = (replace(problem, objective=axis.coefficients, sense=sense) for axis in axes for sense in SENSES)
    is_open = any(solve(goal).status == "unbounded" for goal in goals)
    if len(corners) > size and not is_open:
        return corners, False
    # Too few corners to set the scale: take where the rows cross the axes too.
    meetings = (point for row in problem.constraints for point in crossings([row, *axes], size))
    return [
        *corners,
        *(p for p in meetings if all(holds(each, p) for each in bound_constraints(problem.bounds))),
    ], is_open
