"""A tableau of a problem whose costs and right-hand sides are still being chosen.

A number that is not chosen yet is "open", and counts as 0. That is harmless: a cost adds only to its own column's gain
until that column enters, and a right-hand side only to its own row until that row leaves. So it can be "settled" late.
Each tableau on the way lowers the ceilings of the open costs and raises the floors of the open right-hand sides, so
that the value chosen later spoils no earlier pivot.
"""

from collections.abc import Sequence

from trainer.maths.engine.problem import Relation
from trainer.maths.generation.format2_builder.integer_pivoting import RHS, exchange
from trainer.maths.generation.number_limits import LARGEST_GIVEN


class UnfinishedTableau:
    def __init__(
        self, matrix: list[list[int]], width: int, relations: Sequence[Relation], all_artificial: bool
    ) -> None:
        """The first tableau for the left-hand sides in `matrix`, which has `width` columns. Every number is open."""
        rows = range(len(matrix))
        self.artificial_rows = [i for i in rows if all_artificial or relations[i] != "<="]
        """The rows whose basic variable is still an artificial. While there are any, this is Phase I."""
        nonbasic_slack_rows = [i for i in self.artificial_rows if relations[i] != "="]
        slacks = len(nonbasic_slack_rows)

        self.numerators = [[*row, *[0] * slacks, 0] for row in matrix]
        """The constraint rows, and then the gains."""
        for column, row in enumerate(nonbasic_slack_rows, start=width):
            self.numerators[row][column] = 1 if relations[row] == "<=" else -1
        self.gains = [0] * (width + slacks + 1)
        """What each column adds to the objective. This list is the last row of `numerators`."""
        self.numerators.append(self.gains)
        self.denominator = 1

        self.costs = [0] * width
        self.rhs = [0] * len(matrix)
        self.open_columns = dict.fromkeys(range(width), LARGEST_GIVEN)
        """For each column whose cost is open, the cost's ceiling."""
        self.open_rows = dict.fromkeys(rows, 1)
        """For each row whose right-hand side is open, the right-hand side's floor."""
        self.settled_columns = list(range(width, width + slacks))
        """The other columns, less those of artificials that have left, which may never enter."""
        self.settled_rows: list[int] = []

    def settle_cost(self, column: int, cost: int) -> None:
        self.costs[column] = cost
        self.gains[column] += cost * self.denominator
        self.settled_columns.append(column)
        del self.open_columns[column]

    def settle_rhs(self, row: int, rhs: int) -> None:
        self.rhs[row] = rhs
        self.numerators[row][RHS] += rhs * self.denominator
        self.settled_rows.append(row)
        self.settled_rows.sort()
        del self.open_rows[row]

    def pivot(self, row: int, column: int) -> None:
        """Pivot in a row and a column that are both settled."""
        if not self.artificial_rows:
            self._lower_ceilings(entering=column)
        elif row in self.artificial_rows:
            self.artificial_rows.remove(row)
            self.settled_columns.remove(column)
        pivot = self.numerators[row][column]
        self.numerators = exchange(self.numerators, self.denominator, row, column)
        self.gains = self.numerators[-1]
        self.denominator = pivot

    def _lower_ceilings(self, entering: int) -> None:
        """See that no open column gains as much as the entering one, and that none shows an unbounded ray too early."""
        for column, ceiling in self.open_columns.items():
            most_gain = self.gains[entering] - 1 if self.is_stopped(column) else 0
            self.open_columns[column] = min(ceiling, (most_gain - self.gains[column]) // self.denominator)

    def raise_floors(self) -> None:
        """See that the basic variable of every open row will be positive at this vertex."""
        for row, floor in self.open_rows.items():
            self.open_rows[row] = max(floor, -self.numerators[row][RHS] // self.denominator + 1)

    def is_stopped(self, column: int) -> bool:
        """Whether some row would stop the column from growing for ever."""
        return max([row[column] for row in self.numerators[:-1]]) > 0

    def phase_one_gains(self, redundant_weights: Sequence[int]) -> dict[int, int]:
        """How fast each column lowers w. A redundant row is not here yet, but its artificial will count too."""
        weights = redundant_weights or [0] * len(self.rhs)
        weighted_rows = [(1 + weights[i], self.numerators[i]) for i in self.artificial_rows]
        gains = {}
        for column in (*self.open_columns, *self.settled_columns):
            gains[column] = sum([weight * row[column] for weight, row in weighted_rows])
        return gains

    def costs_that_end_the_path(self, row: int, column: int, costs: range, multiple_optima: bool) -> range:
        """The part of `costs` for the entering column at which no settled column improves after this pivot.

        For `multiple_optima`, a gain of 0 is allowed; and if some cost brings one about, that cost alone is given.
        """
        gains = self.gains
        pivot_row = self.numerators[row]
        least = costs.start
        most = costs.stop - 1
        costs_with_zero_gain = []
        for other in self.settled_columns:
            if other == column:
                continue
            # After the pivot, the other column's gain has the sign of excess − cost·slope.
            excess = gains[other] * pivot_row[column] - gains[column] * pivot_row[other]
            slope = self.denominator * pivot_row[other]
            if not multiple_optima:
                excess += 1  # The gain has to be negative, and not just 0.
            elif slope != 0 and excess % slope == 0:
                costs_with_zero_gain.append(excess // slope)
            if slope > 0:
                least = max(least, (excess + slope - 1) // slope)  # excess / slope, rounded up
            elif slope < 0:
                most = min(most, excess // slope)
            elif excess > 0:
                return range(0)
        for cost in costs_with_zero_gain:
            if least <= cost <= most:
                return range(cost, cost + 1)
        return range(least, most + 1)

    def costs_that_prolong_the_path(self, row: int, column: int, costs: range, multiple_optima: bool) -> range:
        """A part of `costs` for the entering column at which some settled column improves after this pivot."""
        ending = self.costs_that_end_the_path(row, column, costs, multiple_optima)
        if not ending:
            return costs
        above = range(ending.stop, costs.stop)
        below = range(costs.start, ending.start)
        return above or below
