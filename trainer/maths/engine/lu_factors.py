"""An exact LU factorisation of a basis, kept up to date from pivot to pivot."""

from collections.abc import Sequence
from dataclasses import dataclass

from trainer.maths.engine.problem import ONE, ZERO, Vector, dot

REFACTOR_EVERY = 8


@dataclass(frozen=True)
class Factors:
    """B's rows, taken in `order`, equal LU."""

    columns: tuple[Vector, ...]
    """Of B."""
    order: tuple[int, ...]
    lower: tuple[Vector, ...]
    upper: tuple[Vector, ...]
    updates: int = 0
    """Since B was last factored from scratch."""

    @classmethod
    def of(cls, columns: Sequence[Vector]) -> "Factors":
        """Gaussian elimination. Nothing is rounded, so any non-zero pivot is as good as another."""
        size = len(columns)
        rows, order = [list(row) for row in zip(*columns, strict=True)], list(range(size))
        for k in range(size):
            swap = next(i for i in range(k, size) if rows[i][k])
            rows[k], rows[swap], order[k], order[swap] = rows[swap], rows[k], order[swap], order[k]
            for row in rows[k + 1 :]:
                if row[k]:
                    row[k] /= rows[k][k]
                    row[k + 1 :] = [a - row[k] * b if b else a for a, b in zip(row, rows[k], strict=True)][k + 1 :]
        lower = tuple((*row[:i], ONE, *[ZERO] * (size - i - 1)) for i, row in enumerate(rows))
        upper = tuple((*[ZERO] * i, *row[i:]) for i, row in enumerate(rows))
        return cls(tuple(columns), tuple(order), lower, upper)

    def replaced(self, position: int, column: Vector) -> "Factors":
        """With one column changed, which adds x·yᵀ to LU. Bennett's update folds that in, row by row."""
        columns = (*self.columns[:position], column, *self.columns[position + 1 :])
        if self.updates + 1 >= REFACTOR_EVERY:
            return Factors.of(columns)
        x = [column[i] - self.columns[position][i] for i in self.order]
        y = [ONE if j == position else ZERO for j in range(len(x))]
        lower, upper = [list(row) for row in self.lower], [list(row) for row in self.upper]
        for k in range(len(x)):
            upper[k][k] += x[k] * y[k]
            if not upper[k][k]:
                return Factors.of(columns)  # The rows need another order.
            y[k] /= upper[k][k]
            for j in range(k + 1, len(x)) if x[k] or y[k] else ():
                x[j] -= x[k] * lower[j][k]
                lower[j][k] += y[k] * x[j]
                upper[k][j] += x[k] * y[j]
                y[j] -= y[k] * upper[k][j]
        return Factors(columns, self.order, tuple(map(tuple, lower)), tuple(map(tuple, upper)), self.updates + 1)

    def solve(self, right: Vector) -> Vector:
        """The x with Bx = right."""
        x = [right[i] for i in self.order]
        for i, row in enumerate(self.lower):
            x[i] -= dot(row[:i], x[:i])
        for i, row in reversed(list(enumerate(self.upper))):
            x[i] = (x[i] - dot(row[i + 1 :], x[i + 1 :])) / row[i]
        return tuple(x)

    def solve_left(self, right: Vector) -> Vector:
        """The p with pB = right."""
        p = list(right)
        for j, column in enumerate(zip(*self.upper, strict=True)):
            p[j] = (p[j] - dot(column[:j], p[:j])) / column[j]
        for j, column in reversed(list(enumerate(zip(*self.lower, strict=True)))):
            p[j] -= dot(column[j + 1 :], p[j + 1 :])
        return tuple(price for _, price in sorted(zip(self.order, p, strict=True)))

    @property
    def inverse(self) -> tuple[Vector, ...]:
        """For showing only: the method never needs it."""
        size = len(self.columns)
        return tuple(self.solve_left(tuple(ONE if j == i else ZERO for j in range(size))) for i in range(size))
