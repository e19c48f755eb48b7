"""The points under some planes, searched exactly and within a budget."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import floor, gcd, lcm

from trainer.maths.engine.matrix import Matrix
from trainer.maths.engine.problem import ZERO, Vector
from trainer.maths.engine.work_budget import Budget

Plane = tuple[int, ...]
"""a and then b, for a·x ≤ b. They have no common factor, so a row is one plane at whatever scale it is written."""


def lowest_terms(numbers: Sequence[int]) -> Plane:
    factor = gcd(*numbers) or 1
    return tuple(number // factor for number in numbers)


def plane_of(numbers: Sequence[Fraction], budget: Budget) -> Plane:
    bits = sum(number.denominator.bit_length() - 1 for number in numbers)
    budget.spend_on(4 * len(numbers), bits)
    common = lcm(*(number.denominator for number in numbers))
    return lowest_terms([number.numerator * (common // number.denominator) for number in numbers])


def opposite(plane: Plane) -> Plane:
    return tuple(-number for number in plane)


def bit_length(numbers: Iterable[int]) -> int:
    return max(map(int.bit_length, numbers), default=0)


class _Dictionary:
    """The coordinates are the variables from 0, and are free. The planes' slacks follow, and may not be negative."""

    def __init__(self, matrix: Matrix, basis: Sequence[int], nonbasis: Sequence[int], budget: Budget) -> None:
        self.matrix, self.basis, self.nonbasis, self.budget = matrix, list(basis), list(nonbasis), budget
        self.size = len(nonbasis)

    def pivot(self, row: int, column: int) -> None:
        rows = self.matrix.numerators
        touched = [entries for entries in rows if entries[column]]
        self.budget.spend(100 + 6 * len(rows))
        self.budget.spend_on(2 * len(touched) * (self.size + 8), bit_length(rows[row]))
        self.matrix = self.matrix.exchange(row, column)
        self.basis[row], self.nonbasis[column] = self.nonbasis[column], self.basis[row]

    def slack_rows(self) -> list[int]:
        return [row for row, variable in enumerate(self.basis) if variable >= self.size]

    def first_negative(self, row: int) -> int | None:
        """Of the columns with a negative entry there, that of the lowest variable: Bland's rule, which cannot cycle."""
        negative = (column for column in range(self.size) if self.matrix.numerators[row][column] < 0)
        return min(negative, key=self.nonbasis.__getitem__, default=None)

    def first_to_stop(self, column: int) -> int | None:
        rows, best = self.matrix.numerators, None
        for row in sorted(self.slack_rows(), key=self.basis.__getitem__):
            if rows[row][column] > 0 and (
                best is None or rows[row][-1] * rows[best][column] < rows[best][-1] * rows[row][column]
            ):
                best = row
        return best

    def point(self, column: int | None = None, distance: int = 0) -> Vector:
        """The basic one; or the one that far along a column."""
        point = [ZERO] * self.size
        for row, variable in enumerate(self.basis):
            if variable < self.size:
                moved = distance * self.matrix.entry(row, column) if column is not None else ZERO
                point[variable] = self.matrix.entry(row, -1) - moved
        if column is not None and self.nonbasis[column] < self.size:
            point[self.nonbasis[column]] = Fraction(distance)
        self.budget.spend_on(30 * self.size, self.matrix.determinant.bit_length())
        return tuple(point)


class Region:
    """A first point is found once, however often the region is searched."""

    def __init__(self, planes: Sequence[Plane], size: int, budget: Budget) -> None:
        self.size, self.budget = size, budget
        budget.spend(100 + len(planes) * (size + 1))
        matrix = Matrix(tuple(planes), (1,) * len(planes), 1)
        self._start = start = _Dictionary(matrix, range(size, size + len(planes)), range(size), budget)
        for column in range(size):
            rows = [row for row in start.slack_rows() if start.matrix.numerators[row][column]]
            if rows:  # The sparsest row, such as a sign restriction, changes the others least.
                start.pivot(max(rows, key=lambda row: planes[row].count(0)), column)
        self.conflict = [planes[slack - size] for slack in self._made_feasible()]
        """Planes that no point is under at once; none if the region has a point."""

    def _made_feasible(self) -> list[int]:
        """By the dual method, with no objective. If it cannot be, the slacks of a row that shows so."""
        start = self._start
        while negative := [row for row in start.slack_rows() if start.matrix.numerators[row][-1] < 0]:
            row = min(negative, key=start.basis.__getitem__)
            if (column := start.first_negative(row)) is None:
                entries = zip(start.nonbasis, start.matrix.numerators[row], strict=False)
                return [start.basis[row], *(slack for slack, entry in entries if entry)]
            start.pivot(row, column)
        return []

    @property
    def empty(self) -> bool:
        return bool(self.conflict)

    @property
    def point(self) -> Vector:
        """Any, if it is not empty."""
        return self._start.point()

    def beyond(self, plane: Plane) -> Vector | None:
        """A point of it that lies strictly past that plane, and well past it if it can."""
        if self.empty:
            return None
        search = self._with_slack_of(plane)
        while True:
            # The last row is what the point has past the plane: it rises along a column with a negative entry.
            matrix = search.matrix
            rates = zip(search.nonbasis, matrix.numerators[-1], strict=False)
            endless = next((j for j, (variable, rate) in enumerate(rates) if rate and variable < self.size), None)
            column = search.first_negative(-1) if endless is None else endless
            if column is None:
                return search.point() if matrix.numerators[-1][-1] > 0 else None
            if (row := search.first_to_stop(column)) is None:
                rate = -matrix.entry(-1, column)
                distance = max(floor(-matrix.entry(-1, -1) / abs(rate)) + 2, 0)
                return search.point(column, distance if rate > 0 else -distance)
            search.pivot(row, column)

    def _with_slack_of(self, plane: Plane) -> _Dictionary:
        """The start, with a last row for a·x − b in terms of the non-basic variables."""
        start, matrix = self._start, self._start.matrix
        scale = matrix.determinant
        last = [-scale * plane[variable] if variable < self.size else 0 for variable in start.nonbasis]
        last.append(-scale * plane[-1])
        for variable, entries, denominator in zip(start.basis, matrix.numerators, matrix.denominators, strict=True):
            if variable < self.size and plane[variable]:
                self.budget.spend_on(2 * len(entries), bit_length(entries) + plane[variable].bit_length())
                last = [a + plane[variable] * b * scale // denominator for a, b in zip(last, entries, strict=True)]
        self.budget.spend(100 + 4 * len(start.basis))
        longer = Matrix((*matrix.numerators, last), (*matrix.denominators, scale), scale)
        return _Dictionary(longer, start.basis, start.nonbasis, self.budget)
