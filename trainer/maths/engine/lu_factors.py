"""An exact LU factorisation of a basis, kept up to date from pivot to pivot."""

from collections.abc import Sequence
from dataclasses import dataclass

from trainer.maths.engine.problem import ONE, ZERO, Vector, dot, unit_vector

REFACTOR_EVERY = 8
"""After this many pivots the basis is factored from scratch."""


@dataclass(frozen=True)
class Factors:
    """The factors of the basis matrix B: its rows, taken in `order`, equal `lower` times `upper`."""

    columns: tuple[Vector, ...]
    """The columns of B."""
    order: tuple[int, ...]
    lower: tuple[Vector, ...]
    upper: tuple[Vector, ...]
    updates: int = 0
    """How many columns have been replaced since B was last factored from scratch."""

    @classmethod
    def of(cls, columns: Sequence[Vector]) -> "Factors":
        """Factor by Gaussian elimination. Nothing is rounded, so any non-zero pivot is as good as another."""
        size = len(columns)
        rows = [list(row) for row in zip(*columns, strict=True)]
        order = list(range(size))
        for k in range(size):
            swap = next(i for i in range(k, size) if rows[i][k])
            rows[k], rows[swap] = rows[swap], rows[k]
            order[k], order[swap] = order[swap], order[k]
            pivot_row = rows[k]
            for row in rows[k + 1 :]:
                if row[k]:
                    row[k] /= pivot_row[k]  # The multiplier, an entry of L, is kept in the place that it clears.
                    for j in range(k + 1, size):
                        if pivot_row[j]:
                            row[j] -= row[k] * pivot_row[j]
        lower = tuple((*row[:i], ONE, *[ZERO] * (size - i - 1)) for i, row in enumerate(rows))
        upper = tuple((*[ZERO] * i, *row[i:]) for i, row in enumerate(rows))
        return cls(tuple(columns), tuple(order), lower, upper)

    def with_column(self, position: int, column: Vector) -> "Factors":
        """The factors of B with one column replaced, by Bennett's update.

        The change adds x·yᵀ to LU, where x is the new column less the old and y is a unit vector. Step k folds that
        into row k of U and column k of L, and leaves a change of the same form for the rows and columns after k.
        """
        columns = (*self.columns[:position], column, *self.columns[position + 1 :])
        if self.updates + 1 >= REFACTOR_EVERY:
            return Factors.of(columns)
        size = len(columns)
        x = [column[i] - self.columns[position][i] for i in self.order]
        y = list(unit_vector(size, position))
        lower = [list(row) for row in self.lower]
        upper = [list(row) for row in self.upper]
        for k in range(size):
            upper[k][k] += x[k] * y[k]
            if not upper[k][k]:
                return Factors.of(columns)  # The rows need another order.
            y[k] /= upper[k][k]
            if x[k] or y[k]:
                for j in range(k + 1, size):
                    x[j] -= x[k] * lower[j][k]
                    lower[j][k] += y[k] * x[j]
                    upper[k][j] += x[k] * y[j]
                    y[j] -= y[k] * upper[k][j]
        return Factors(columns, self.order, tuple(map(tuple, lower)), tuple(map(tuple, upper)), self.updates + 1)

    def solve(self, right: Vector) -> Vector:
        """The x with Bx = right: substitute forwards through L, and then backwards through U."""
        x = [right[i] for i in self.order]
        for i, row in enumerate(self.lower):
            x[i] -= dot(row[:i], x[:i])
        for i, row in reversed(list(enumerate(self.upper))):
            x[i] = (x[i] - dot(row[i + 1 :], x[i + 1 :])) / row[i]
        return tuple(x)

    def solve_left(self, right: Vector) -> Vector:
        """The p with pB = right: substitute forwards through U, backwards through L, and undo the order of the rows."""
        p = list(right)
        for j, column in enumerate(zip(*self.upper, strict=True)):
            p[j] = (p[j] - dot(column[:j], p[:j])) / column[j]
        lower_columns = list(zip(*self.lower, strict=True))
        for j in reversed(range(len(p))):
            p[j] -= dot(lower_columns[j][j + 1 :], p[j + 1 :])
        return tuple(price for _, price in sorted(zip(self.order, p, strict=True)))

    @property
    def inverse(self) -> tuple[Vector, ...]:
        """The rows of B⁻¹, for showing only: the method never needs them."""
        size = len(self.columns)
        return tuple(self.solve_left(unit_vector(size, i)) for i in range(size))
