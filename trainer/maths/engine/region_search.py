"""Finding points that satisfy a set of inequalities, exactly and within a budget of work.

It is a small simplex method of its own, on integers, in which every variable of the problem is free.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import floor, gcd, lcm

from trainer.maths.engine.matrix import Matrix
from trainer.maths.engine.problem import ZERO, Vector
from trainer.maths.engine.work_budget import Budget

Plane = tuple[int, ...]
"""The inequality a·x ≤ b, as the numbers of a and then b: (1, 2, 6) is x + 2y ≤ 6.

They have no common factor, so a row is one plane at whatever scale it is written.
"""

_RHS = -1
_OBJECTIVE_ROW = -1


def lowest_terms(numbers: Sequence[int]) -> Plane:
    factor = gcd(*numbers) or 1
    return tuple(number // factor for number in numbers)


def plane_of(numbers: Sequence[Fraction], budget: Budget) -> Plane:
    """The plane whose numbers are these, scaled to whole numbers in lowest terms."""
    bits = sum(number.denominator.bit_length() - 1 for number in numbers)
    budget.spend_on(4 * len(numbers), bits)
    common = lcm(*(number.denominator for number in numbers))
    return lowest_terms([number.numerator * (common // number.denominator) for number in numbers])


def opposite(plane: Plane) -> Plane:
    """The other side of the plane: a·x ≥ b."""
    return tuple(-number for number in plane)


def bit_length(numbers: Iterable[int]) -> int:
    """The length in bits of the longest of the numbers."""
    return max(map(int.bit_length, numbers), default=0)


class _Dictionary:
    """A simplex dictionary that is pivoted in place.

    The variables below `size` are the coordinates, which are free. The planes' slacks follow, and may not be negative.
    """

    def __init__(self, matrix: Matrix, basis: Sequence[int], nonbasis: Sequence[int], budget: Budget) -> None:
        self.matrix = matrix
        self.basis = list(basis)
        self.nonbasis = list(nonbasis)
        self.budget = budget
        self.size = len(nonbasis)

    def pivot(self, row: int, column: int) -> None:
        rows = self.matrix.numerators
        changing = [entries for entries in rows if entries[column]]
        self.budget.spend(100 + 6 * len(rows))
        self.budget.spend_on(2 * len(changing) * (self.size + 8), bit_length(rows[row]))
        self.matrix = self.matrix.exchange(row, column)
        self.basis[row], self.nonbasis[column] = self.nonbasis[column], self.basis[row]

    def slack_rows(self) -> list[int]:
        return [row for row, variable in enumerate(self.basis) if variable >= self.size]

    def first_infeasible_row(self) -> int | None:
        """The row of the lowest slack that is negative."""
        negative = [row for row in self.slack_rows() if self.matrix.numerators[row][_RHS] < 0]
        return min(negative, key=lambda row: self.basis[row], default=None)

    def first_negative_column(self, row: int) -> int | None:
        """The column of the lowest variable with a negative entry in the row: Bland's rule, which cannot cycle."""
        negative = (column for column in range(self.size) if self.matrix.numerators[row][column] < 0)
        return min(negative, key=lambda column: self.nonbasis[column], default=None)

    def entering_column(self) -> int | None:
        """A column that raises the objective. A coordinate is free to move either way, so any non-zero rate will do."""
        rates = self.matrix.numerators[_OBJECTIVE_ROW]
        for column, variable in enumerate(self.nonbasis):
            if variable < self.size and rates[column]:
                return column
        return self.first_negative_column(_OBJECTIVE_ROW)

    def leaving_row(self, column: int) -> int | None:
        """The winner of the ratio test, with ties going to the lowest slack; `None` if no row stops the column."""
        rows = self.matrix.numerators
        best = None
        for row in sorted(self.slack_rows(), key=lambda row: self.basis[row]):
            if rows[row][column] <= 0:
                continue
            if best is None or rows[row][_RHS] * rows[best][column] < rows[best][_RHS] * rows[row][column]:
                best = row
        return best

    def point(self, column: int | None = None, distance: int = 0) -> Vector:
        """The coordinates of the basic solution; or of the point at that distance from it along a column."""
        point = [ZERO] * self.size
        for row, variable in enumerate(self.basis):
            if variable < self.size:
                point[variable] = self.matrix.entry(row, _RHS)
                if column is not None:
                    point[variable] -= distance * self.matrix.entry(row, column)
        if column is not None and self.nonbasis[column] < self.size:
            point[self.nonbasis[column]] = Fraction(distance)
        self.budget.spend_on(30 * self.size, self.matrix.determinant.bit_length())
        return tuple(point)

    def point_along_ray(self, column: int) -> Vector:
        """A point along a column that no row stops, far enough out for the objective to be clearly positive."""
        value = self.matrix.entry(_OBJECTIVE_ROW, _RHS)
        rate = -self.matrix.entry(_OBJECTIVE_ROW, column)
        distance = max(floor(-value / abs(rate)) + 2, 0)
        return self.point(column, distance if rate > 0 else -distance)


class FeasibleRegion:
    """The points of `size` coordinates that satisfy all the planes.

    A first point is found once, and every search starts from there.
    """

    def __init__(self, planes: Sequence[Plane], size: int, budget: Budget) -> None:
        self.size = size
        self.budget = budget
        budget.spend(100 + len(planes) * (size + 1))
        matrix = Matrix(numerators=tuple(planes), denominators=(1,) * len(planes), determinant=1)
        slacks = range(size, size + len(planes))
        self._start = _Dictionary(matrix, basis=slacks, nonbasis=range(size), budget=budget)
        self._make_coordinates_basic(planes)
        self.conflict = [planes[slack - size] for slack in self._make_feasible()]
        """Some of the planes that no point satisfies at once; none if the region has a point."""

    def _make_coordinates_basic(self, planes: Sequence[Plane]) -> None:
        start = self._start
        for column in range(self.size):
            rows = [row for row in start.slack_rows() if start.matrix.numerators[row][column]]
            if rows:  # The sparsest row, such as a sign restriction, changes the others least.
                start.pivot(max(rows, key=lambda row: planes[row].count(0)), column)

    def _make_feasible(self) -> list[int]:
        """Pivot to a feasible point by the dual method, with no objective. If that succeeds, return an empty list.

        If there is no such point, a negative row has no negative entry. By Farkas's lemma the planes whose slacks
        are in that row contradict each other, and those slacks are returned.
        """
        start = self._start
        while (row := start.first_infeasible_row()) is not None:
            column = start.first_negative_column(row)
            if column is None:
                entries = zip(start.nonbasis, start.matrix.numerators[row], strict=False)
                return [start.basis[row], *(slack for slack, entry in entries if entry)]
            start.pivot(row, column)
        return []

    @property
    def empty(self) -> bool:
        return bool(self.conflict)

    @property
    def point(self) -> Vector:
        """Some point of the region, which must not be empty."""
        return self._start.point()

    def beyond(self, plane: Plane) -> Vector | None:
        """A point of the region that breaks the plane a·x ≤ b, and by a wide margin if it can; `None` if none does.

        It maximises a·x − b by the primal method.
        """
        if self.empty:
            return None
        search = self._start_with_objective(plane)
        while (column := search.entering_column()) is not None:
            row = search.leaving_row(column)
            if row is None:
                return search.point_along_ray(column)
            search.pivot(row, column)
        if search.matrix.numerators[_OBJECTIVE_ROW][_RHS] > 0:
            return search.point()
        return None

    def _start_with_objective(self, plane: Plane) -> _Dictionary:
        """A copy of the first dictionary, with a last row for a·x − b in terms of the non-basic variables."""
        start = self._start
        matrix = start.matrix
        scale = matrix.determinant
        objective = [-scale * plane[variable] if variable < self.size else 0 for variable in start.nonbasis]
        objective.append(-scale * plane[_RHS])
        for variable, entries, denominator in zip(start.basis, matrix.numerators, matrix.denominators, strict=True):
            if variable < self.size and plane[variable]:
                self.budget.spend_on(2 * len(entries), bit_length(entries) + plane[variable].bit_length())
                factor = plane[variable] * scale
                objective = [a + factor * b // denominator for a, b in zip(objective, entries, strict=True)]
        self.budget.spend(100 + 4 * len(start.basis))
        extended = Matrix((*matrix.numerators, objective), (*matrix.denominators, scale), determinant=scale)
        return _Dictionary(extended, start.basis, start.nonbasis, self.budget)
