"""The corners and edges of a region in two or three dimensions, exactly."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from trainer.maths.engine.problem import ZERO, Constraint, Problem, Vector, bound_constraints, dot


def all_constraints(problem: Problem) -> list[Constraint]:
    return [*problem.constraints, *bound_constraints(problem.bounds)]


def holds(constraint: Constraint, point: Vector) -> bool:
    gap = constraint.rhs - dot(constraint.coefficients, point)
    return {"<=": gap >= 0, ">=": gap <= 0, "=": gap == 0}[constraint.relation]


def _determinant(rows: Sequence[Vector]) -> Fraction:
    if len(rows) == 1:
        return rows[0][0]
    minors = ((j, a, [row[:j] + row[j + 1 :] for row in rows[1:]]) for j, a in enumerate(rows[0]) if a)
    return sum(((-a if j % 2 else a) * _determinant(minor) for j, a, minor in minors), ZERO)


def crossings(constraints: Sequence[Constraint], size: int) -> Iterator[Vector]:
    """Every point where `size` boundaries meet, feasible or not."""
    for meeting in combinations(constraints, size):
        if volume := _determinant([each.coefficients for each in meeting]):
            yield tuple(
                _determinant([(*each.coefficients[:j], each.rhs, *each.coefficients[j + 1 :]) for each in meeting])
                / volume
                for j in range(size)
            )


@dataclass(frozen=True)
class Polytope:
    corners: dict[Vector, frozenset[int]]
    """Each with the positions of the constraints that it lies on."""
    constraints: Sequence[Constraint]

    @classmethod
    def of(cls, constraints: Sequence[Constraint], size: int) -> "Polytope":
        corners = {
            point: frozenset(i for i, each in enumerate(constraints) if dot(each.coefficients, point) == each.rhs)
            for point in dict.fromkeys(crossings(constraints, size))
            if all(holds(each, point) for each in constraints)
        }
        return cls(corners, constraints)

    def edges(self) -> Iterator[tuple[Vector, Vector, frozenset[int]]]:
        """Pairs of corners whose common boundaries leave only a line, and those boundaries."""
        for (start, first), (end, second) in combinations(self.corners.items(), 2):
            shared, along = first & second, tuple(b - a for a, b in zip(start, end, strict=True))
            normals = combinations((self.constraints[i].coefficients for i in shared), len(start) - 1)
            if any(_determinant([along, *some]) for some in normals):
                yield start, end, shared
