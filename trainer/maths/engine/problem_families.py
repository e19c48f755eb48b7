"""Families of problems that show how long the simplex method can take."""

from collections.abc import Callable, Iterable
from fractions import Fraction

from trainer.maths.engine.problem import Bound, Constraint, Problem

EPSILON = Fraction(1, 3)


def _maximize(costs: Iterable[Fraction | int], rows: Iterable[tuple[Iterable[Fraction | int], int]]) -> Problem:
    objective = tuple(map(Fraction, costs))
    constraints = tuple(Constraint(tuple(map(Fraction, row)), "<=", Fraction(rhs)) for row, rhs in rows)
    names = tuple(f"x{j + 1}" for j in range(len(objective)))
    return Problem("maximize", names, objective, constraints, (Bound(),) * len(names))


def klee_minty(n: int) -> Problem:
    """Dantzig's rule visits all 2ⁿ vertices."""
    rows = (([2 * 10 ** (i - j) if j < i else int(j == i) for j in range(n)], 100**i) for i in range(n))
    return _maximize((10 ** (n - 1 - j) for j in range(n)), rows)


def perturbed_cube(n: int) -> Problem:
    """Maximise yₙ with 0 ≤ y₁ ≤ 1 and εyᵢ₋₁ ≤ yᵢ ≤ 1 − εyᵢ₋₁.

    It is written in xᵢ = yᵢ − εyᵢ₋₁, which makes the lower faces signs, and the origin a vertex like any other.
    """
    rows = (([2 * EPSILON ** (i - j) if j < i else int(j == i) for j in range(n)], 1) for i in range(n))
    return _maximize((EPSILON ** (n - 1 - j) for j in range(n)), rows)


def random_problem(n: int, roll: Callable[[], int]) -> Problem:
    """n variables and 3n rows, with a feasible origin."""
    rows = [([roll() % 30 - 9 for _ in range(n)], roll() % 100 + 50) for _ in range(3 * n)]
    return _maximize([roll() % 20 + 1 for _ in range(n)], rows)
