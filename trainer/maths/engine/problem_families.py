"""Families of problems that show how long the simplex method can take."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction

from trainer.maths.engine.problem import ONE, ZERO, Bound, Constraint, Problem

EPSILON = Fraction(1, 3)


def klee_minty(n: int) -> Problem:
    """Klee and Minty's cube in n variables, on which Dantzig's rule visits all 2ⁿ vertices."""
    costs, rows = _cube(n, ratio=Fraction(10))
    return _maximize(costs, rows, rhs=[100**i for i in range(n)])


def perturbed_cube(n: int) -> Problem:
    """Maximise yₙ with 0 ≤ y₁ ≤ 1 and εyᵢ₋₁ ≤ yᵢ ≤ 1 − εyᵢ₋₁.

    It is written in xᵢ = yᵢ − εyᵢ₋₁, which makes the lower faces signs, and the origin a vertex like any other.
    """
    costs, rows = _cube(n, ratio=EPSILON)
    return _maximize(costs, rows, rhs=[1] * n)


def random_problem(n: int, roll: Callable[[], int]) -> Problem:
    """A problem of n variables and 3n rows, with a feasible origin. `roll` gives large random numbers."""
    rows = []
    rhs = []
    for _ in range(3 * n):
        rows.append([roll() % 30 - 9 for _ in range(n)])
        rhs.append(roll() % 100 + 50)
    costs = [roll() % 20 + 1 for _ in range(n)]
    return _maximize(costs, rows, rhs)


def _cube(n: int, ratio: Fraction) -> tuple[list[Fraction], list[list[Fraction]]]:
    """The costs and the rows of a squashed cube. With n = 3 and ratio r, the costs are r², r, 1 and the rows are:

    1    0   0
    2r   1   0
    2r²  2r  1
    """
    costs = [ratio ** (n - 1 - j) for j in range(n)]
    rows = []
    for i in range(n):
        below_diagonal = [2 * ratio ** (i - j) for j in range(i)]
        rows.append(below_diagonal + [ONE] + [ZERO] * (n - 1 - i))
    return costs, rows


def _maximize(costs: Sequence[Fraction | int], rows: Iterable[Sequence[Fraction | int]], rhs: Iterable[int]) -> Problem:
    """Maximise c·x subject to Ax ≤ b and x ≥ 0."""
    constraints = tuple(
        Constraint(tuple(map(Fraction, row)), "<=", Fraction(right)) for row, right in zip(rows, rhs, strict=True)
    )
    names = tuple(f"x{j + 1}" for j in range(len(costs)))
    return Problem("maximize", names, tuple(map(Fraction, costs)), constraints, bounds=(Bound(),) * len(names))
