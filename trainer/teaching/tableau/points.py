"""Points and vectors as they stand in a sentence, and the rows that a point breaks."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import NamedTuple

from trainer.common.text import Quantity, number, operand
from trainer.maths.engine.polytope import all_constraints, holds
from trainer.maths.engine.problem import Problem, Vector, dot
from trainer.maths.engine.tableau import Tableau
from trainer.maths.problem_text.formatting import row_line


def assignments(point: Mapping[str, Fraction]) -> str:
    """Such as `x1 = 2, x2 = 6`."""
    return ", ".join(f"{name} = {number(value)}" for name, value in point.items())


def named_point(problem: Problem, point: Vector) -> str:
    """Like `assignments`, for a value of each of the problem's variables."""
    return assignments(dict(zip(problem.variables, point, strict=True)))


def in_brackets(values: Iterable[Quantity]) -> str:
    """Such as `(2, −1/2)`."""
    return f"({', '.join(number(value) for value in values)})"


class BrokenRow(NamedTuple):
    """A row or a bound that does not hold at some point."""

    place: int
    """Its index among the rows and then the bounds."""
    line: str
    left_side: str
    """The value of its left side at the point."""


def broken_row(problem: Problem, point: Vector) -> BrokenRow | None:
    """The first row or bound that the point breaks; `None` if the point is feasible."""
    for place, row in enumerate(all_constraints(problem)):
        if not holds(row, point):
            return BrokenRow(place, row_line(problem, row), number(dot(row.coefficients, point)))
    return None


def negative_values(tableau: Tableau) -> list[str]:
    """Each basic variable that is negative, such as `x3 = −2`."""
    return [tableau.row_value(row) for row in tableau.rows if tableau.rhs(row) < 0]


def sum_of_products(factors: Iterable[Fraction], others: Iterable[Fraction]) -> str:
    """The working of a dot product, such as `2 × 3 + (−1) × 4`. Terms that are 0 are left out."""
    terms = [f"{operand(a)} × {operand(b)}" for a, b in zip(factors, others, strict=True) if a and b]
    return " + ".join(terms) or "0"
