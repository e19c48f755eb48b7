"""A problem in plain integers, which is much cheaper to make and to throw away than one in fractions."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from trainer.maths.engine.problem import Bound, Constraint, Problem, Relation, Sense
from trainer.maths.generation.number_limits import LARGEST_GIVEN

_fraction = cache(Fraction)


@dataclass(frozen=True)
class IntegerProblem:
    """A linear program over non-negative variables."""

    costs: list[int]
    rows: list[list[int]]
    relations: list[Relation]
    rhs: list[int]
    sense: Sense = "maximize"

    def as_problem(self) -> Problem:
        names = tuple(f"x{j + 1}" for j in range(len(self.costs)))
        objective = tuple(map(_fraction, self.costs))
        constraints = tuple(
            Constraint(tuple(map(_fraction, row)), relation, _fraction(rhs))
            for row, relation, rhs in zip(self.rows, self.relations, self.rhs, strict=True)
        )
        return Problem(self.sense, names, objective, constraints, bounds=(Bound(),) * len(names))

    def dual(self) -> "IntegerProblem":
        """The dual of a maximum under ≤ rows, with each row negated if its right-hand side would not be positive.

        The dual method takes the same path on the result as the primal method takes on this problem.
        """
        signs = [1 if cost > 0 else -1 for cost in self.costs]
        return IntegerProblem(
            costs=self.rhs,
            rows=[[sign * row[j] for row in self.rows] for j, sign in enumerate(signs)],
            relations=[">=" if sign > 0 else "<=" for sign in signs],
            rhs=[abs(cost) for cost in self.costs],
            sense="minimize",
        )

    def looks_odd(self, allow_zero_rhs: bool) -> bool:
        """Whether a student would wonder at it: it has a zero cost, a large number, an empty column, or the like."""
        least_rhs = 0 if allow_zero_rhs else 1
        if 0 in self.costs or min(self.rhs) < least_rhs:
            return True
        if max(map(abs, self.costs + self.rhs)) > LARGEST_GIVEN:
            return True
        columns = zip(*self.rows, strict=True)
        if not all(map(any, columns)):
            return True
        if len(self.costs) == 1:
            return False
        has_row_with_nothing_positive = min(map(max, self.rows)) <= 0
        has_repeated_row = len(set(map(tuple, self.rows))) < len(self.rows)
        return has_row_with_nothing_positive or has_repeated_row
