"""A problem in plain integers, and a pivot on them."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from trainer.maths.engine.problem import Bound, Constraint, Problem, Relation, Sense
from trainer.maths.generation.format1_search.search import LARGEST_START

Numerators = list[list[int]]
_fraction = cache(Fraction)


@dataclass(frozen=True)
class Sketch:
    """Over non-negative variables."""

    costs: list[int]
    rows: list[list[int]]
    relations: list[Relation]
    rhs: list[int]
    sense: Sense = "maximize"

    def problem(self) -> Problem:
        names = tuple(f"x{j + 1}" for j in range(len(self.costs)))
        constraints = tuple(
            Constraint(tuple(map(_fraction, row)), relation, _fraction(rhs))
            for row, relation, rhs in zip(self.rows, self.relations, self.rhs, strict=True)
        )
        return Problem(self.sense, names, tuple(map(_fraction, self.costs)), constraints, (Bound(),) * len(names))

    def dual(self) -> "Sketch":
        """Of a maximum under `<=` rows. The dual method takes the same path on it as the primal method does here."""
        signs = [1 if cost > 0 else -1 for cost in self.costs]
        rows = [[sign * row[j] for row in self.rows] for j, sign in enumerate(signs)]
        relations: list[Relation] = [">=" if sign > 0 else "<=" for sign in signs]
        return Sketch(self.rhs, rows, relations, [abs(cost) for cost in self.costs], "minimize")

    def looks_odd(self, zero_rhs: bool) -> bool:
        rows = self.rows
        return (
            not all(self.costs)
            or min(self.rhs) < (0 if zero_rhs else 1)
            or max(map(abs, (*self.costs, *self.rhs))) > LARGEST_START
            or not all(map(any, zip(*rows, strict=True)))
            or (len(self.costs) > 1 and (min(map(max, rows)) <= 0 or len(set(map(tuple, rows))) < len(rows)))
        )


def exchanged(numerators: Numerators, denominator: int, row: int, column: int) -> Numerators:
    """Bareiss's step on a positive entry, which is the denominator of all that comes back.

    The leaving variable's column takes the entering one's place.
    """
    pivot_row = numerators[row]
    pivot, after = pivot_row[column], []
    for entries in numerators:
        factor = entries[column]
        if entries is pivot_row:
            new = entries.copy()
            new[column] = denominator
        else:
            new = [(a * pivot - factor * b) // denominator for a, b in zip(entries, pivot_row)]  # noqa: B905 (speed)
            new[column] = -factor
        after.append(new)
    return after


def least_ratio_rows(numerators: Numerators, rows: Iterable[int], column: int) -> list[int]:
    """Among those rows. The right-hand side is the last column."""
    least: list[int] = []
    rhs, entry = 1, 0  # 1/0 is above every ratio.
    for row in rows:
        entries = numerators[row]
        if entries[column] > 0 and (excess := entries[-1] * entry - rhs * entries[column]) <= 0:
            rhs, entry, least = entries[-1], entries[column], [row] if excess else [*least, row]
    return least
