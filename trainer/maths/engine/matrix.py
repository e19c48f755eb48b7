"""A matrix of fractions held as integers, which makes a pivot many times faster."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import lcm, prod
from operator import attrgetter

# The public properties of the same names cost a Python call each, which would be most of a small problem's set-up.
_NUMERATOR = attrgetter("_numerator")
_DENOMINATOR = attrgetter("_denominator")


@dataclass(frozen=True, eq=False)
class Matrix:
    numerators: tuple[Sequence[int], ...]
    denominators: tuple[int, ...]
    """One for each row, always positive."""
    determinant: int
    """The basis's determinant, up to sign and the rows' scale. By Cramer's rule it clears every denominator."""

    @classmethod
    def of(cls, rows: Iterable[Sequence[Fraction]]) -> "Matrix":
        numerators = []
        denominators = []
        for row in rows:
            common = lcm(*map(_DENOMINATOR, row))
            if common == 1:
                numerators.append(list(map(_NUMERATOR, row)))
            else:
                numerators.append([_NUMERATOR(entry) * (common // entry.denominator) for entry in row])
            denominators.append(common)
        return cls(tuple(numerators), tuple(denominators), prod(denominators))

    def entry(self, row: int, column: int) -> Fraction:
        return Fraction(self.numerators[row][column], self.denominators[row])

    def exchange(self, row: int, column: int) -> "Matrix":
        """Pivot, and store the leaving variable's column where the entering one's was.

        This is Bareiss's integer-preserving step. Each entry is cross-multiplied with the pivot, and divided by its
        row's old denominator. The result is a minor of the first matrix, so the division is exact and needs no gcd.
        A row with a zero in the pivot column is shared with the old matrix, denominator and all.
        """
        scale = self.denominators[row]
        pivot_row = list(self.numerators[row])
        if scale != self.determinant:
            pivot_row = [entry * self.determinant // scale for entry in pivot_row]
        pivot = pivot_row[column]
        pivot_row[column] = self.determinant
        if pivot < 0:
            pivot = -pivot
            pivot_row = [-entry for entry in pivot_row]

        numerators = list(self.numerators)
        denominators = list(self.denominators)
        for other, (entries, scale) in enumerate(zip(self.numerators, self.denominators, strict=True)):
            factor = entries[column]
            if factor and other != row:
                new = [(a * pivot - factor * b) // scale for a, b in zip(entries, pivot_row, strict=True)]
                new[column] = -factor * pivot_row[column] // scale
                numerators[other] = new
                denominators[other] = pivot
        numerators[row] = pivot_row
        denominators[row] = pivot
        return Matrix(tuple(numerators), tuple(denominators), pivot)

    def select(self, rows: Sequence[int]) -> "Matrix":
        """The matrix with only these rows, in this order."""
        numerators = tuple(self.numerators[row] for row in rows)
        denominators = tuple(self.denominators[row] for row in rows)
        return Matrix(numerators, denominators, self.determinant)
