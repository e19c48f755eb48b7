"""A matrix of fractions held as integers, which makes a pivot many times faster."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import lcm, prod
from operator import attrgetter

# The public properties of the same names cost a Python call each, which would be most of a small problem's set-up.
_NUMERATOR, _DENOMINATOR = attrgetter("_numerator"), attrgetter("_denominator")


@dataclass(frozen=True, eq=False)
class Matrix:
    numerators: tuple[Sequence[int], ...]
    denominators: tuple[int, ...]
    """One for each row, always positive."""
    determinant: int
    """Of the basis, up to sign and the rows' scale. By Cramer's rule it clears every entry's denominator."""

    @classmethod
    def of(cls, rows: Iterable[Sequence[Fraction]]) -> "Matrix":
        numerators, denominators = [], []
        for row in rows:
            common, tops = lcm(*map(_DENOMINATOR, row)), list(map(_NUMERATOR, row))
            numerators.append(
                tops if common == 1 else [a * (common // x.denominator) for a, x in zip(tops, row, strict=True)]
            )
            denominators.append(common)
        return cls(tuple(numerators), tuple(denominators), prod(denominators))

    def entry(self, row: int, column: int) -> Fraction:
        return Fraction(self.numerators[row][column], self.denominators[row])

    def exchange(self, row: int, column: int) -> "Matrix":
        """Pivot, and store the leaving variable's column where the entering one's was.

        This is Bareiss's integer-preserving step: every division is exact, so nothing needs a gcd.
        A row with a zero in the pivot column is shared with the old matrix, denominator and all.
        """
        scale = self.denominators[row]
        pivot_row = list(self.numerators[row])
        if scale != self.determinant:
            pivot_row = [entry * self.determinant // scale for entry in pivot_row]
        pivot, pivot_row[column] = pivot_row[column], self.determinant
        if pivot < 0:
            pivot, pivot_row = -pivot, [-entry for entry in pivot_row]

        numerators, denominators = list(self.numerators), list(self.denominators)
        for other, (entries, scale) in enumerate(zip(self.numerators, self.denominators, strict=True)):
            factor = entries[column]
            if factor and other != row:
                new = [(a * pivot - factor * b) // scale for a, b in zip(entries, pivot_row, strict=True)]
                new[column] = -factor * pivot_row[column] // scale
                numerators[other], denominators[other] = new, pivot
        numerators[row], denominators[row] = pivot_row, pivot
        return Matrix(tuple(numerators), tuple(denominators), pivot)

    def select(self, rows: Sequence[int]) -> "Matrix":
        numerators = tuple(self.numerators[row] for row in rows)
        return Matrix(numerators, tuple(self.denominators[row] for row in rows), self.determinant)
