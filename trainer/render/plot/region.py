"""The part of space that a picture covers, and the feasible region within it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache

import numpy as np

from trainer.engine.polytope import Polytope, all_constraints, crossings, holds
from trainer.engine.problem import SENSES, ZERO, Bound, Constraint, Problem, Vector, bound_constraints
from trainer.engine.solver import solve
from trainer.render.plot.canvas import Points

Box = tuple[tuple[Fraction, Fraction], ...]


def floats(point: Sequence[Fraction]) -> Points:
    return np.array([float(value) for value in point])


@dataclass(frozen=True)
class Region:
    problem: Problem
    box: Box

    @cached_property
    def walls(self) -> list[Constraint]:
        return list(bound_constraints([Bound(*ends) for ends in self.box]))

    @cached_property
    def shape(self) -> Polytope:
        return Polytope.of([*self.walls, *all_constraints(self.problem)], len(self.box))

    @cached_property
    def edges(self) -> list[tuple[Points, Points, bool]]:
        """Each with whether it is the region's own, and not just where the picture cuts it off."""
        own = len(self.box) - 1
        return [
            (floats(start), floats(end), sum(i >= len(self.walls) for i in shared) >= own)
            for start, end, shared in self.shape.edges()
        ]

    @cached_property
    def boundaries(self) -> list[list[Points]]:
        """For each of the author's rows, the corners of its boundary within the box."""
        flat = (Constraint(row.coefficients, "=", row.rhs) for row in self.problem.constraints)
        return [[floats(point) for point in Polytope.of([row, *self.walls], len(self.box)).corners] for row in flat]

    def ray_end(self, start: Vector, direction: Vector) -> Vector:
        moving = zip(start, direction, self.box, strict=True)
        reach = min((ends[step > 0] - value) / step for value, step, ends in moving if step)
        return tuple(value + reach * step for value, step in zip(start, direction, strict=True))


def region_around(problem: Problem, points: Sequence[Vector]) -> Region:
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
    return _region(problem, tuple(padded))


_region = lru_cache(maxsize=16)(Region)


@lru_cache(maxsize=16)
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
