"""The corners and edges of a region in two or three dimensions, exactly."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from trainer.maths.engine.problem import ZERO, Constraint, Problem, Vector, bound_constraints, dot


def all_constraints(problem: Problem) -> list[Constraint]:
    """The problem's rows, and then its bounds written as rows."""
    return [*problem.constraints, *bound_constraints(problem.bounds)]


def holds(constraint: Constraint, point: Vector) -> bool:
    left = dot(constraint.coefficients, point)
    if constraint.relation == "<=":
        return left <= constraint.rhs
    if constraint.relation == ">=":
        return left >= constraint.rhs
    return left == constraint.rhs


def _determinant(rows: Sequence[Vector]) -> Fraction:
    """Expand along the first row, which is quick enough for two or three rows."""
    if len(rows) == 1:
        return rows[0][0]
    total = ZERO
    for j, entry in enumerate(rows[0]):
        if entry:
            minor = [row[:j] + row[j + 1 :] for row in rows[1:]]
            signed = -entry if j % 2 else entry
            total += signed * _determinant(minor)
    return total


def crossings(constraints: Sequence[Constraint], size: int) -> Iterator[Vector]:
    """Every point where `size` boundaries meet, feasible or not, by Cramer's rule."""
    for meeting in combinations(constraints, size):
        determinant = _determinant([row.coefficients for row in meeting])
        if determinant:
            yield tuple(_determinant(_with_rhs_in_column(meeting, j)) / determinant for j in range(size))


def _with_rhs_in_column(rows: Sequence[Constraint], column: int) -> list[Vector]:
    return [(*row.coefficients[:column], row.rhs, *row.coefficients[column + 1 :]) for row in rows]


class PolytopeEdge(NamedTuple):
    start: Vector
    end: Vector
    boundaries: frozenset[int]
    """The positions of the constraints that both ends lie on."""


@dataclass(frozen=True)
class Polytope:
    corners: dict[Vector, frozenset[int]]
    """For each corner, the positions of the constraints that it lies on."""
    constraints: Sequence[Constraint]

    @classmethod
    def of(cls, constraints: Sequence[Constraint], size: int) -> "Polytope":
        """The region that the constraints allow, in `size` dimensions."""
        corners = {}
        for point in dict.fromkeys(crossings(constraints, size)):
            if all(holds(row, point) for row in constraints):
                tight = (i for i, row in enumerate(constraints) if dot(row.coefficients, point) == row.rhs)
                corners[point] = frozenset(tight)
        return cls(corners, constraints)

    def edges(self) -> Iterator[PolytopeEdge]:
        """Two corners are joined by an edge if the boundaries that they share meet in no more than a line."""
        for (start, at_start), (end, at_end) in combinations(self.corners.items(), 2):
            shared = at_start & at_end
            direction = tuple(b - a for a, b in zip(start, end, strict=True))
            normals = [self.constraints[i].coefficients for i in shared]
            if any(_determinant([direction, *chosen]) for chosen in combinations(normals, len(start) - 1)):
                yield PolytopeEdge(start, end, shared)
