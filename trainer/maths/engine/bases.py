"""Every set of columns that might be a basis, and whether it is one: feasible, degenerate, optimal."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from math import comb

from trainer.common import limits
from trainer.common.caching import cached_property
from trainer.common.errors import TrainerError
from trainer.common.text import linear
from trainer.maths.engine.starting_basis import at_basis, make_basic
from trainer.maths.engine.tableau import Basis, Tableau

_MOST_ROWS = 10


@dataclass(frozen=True)
class ColumnSet:
    start: Tableau
    """The problem's first tableau."""
    columns: Basis
    optimum: Fraction | None
    """The problem's optimal value, if it has one."""

    @cached_property
    def tableau(self) -> Tableau | None:
        """The tableau with these columns basic; `None` if they are not a basis."""
        if len(self.columns) != len(self.start.rows):
            return None
        return at_basis(self.start, self.columns)

    @property
    def dependence(self) -> str:
        """A combination of the columns that is zero, such as `x3 − 2x1`. The columns must be dependent."""
        tableau = self.start
        for column in self.columns:
            pivoted = make_basic(tableau, column, keeping=self.columns)
            if pivoted is None:
                basics = [(-tableau.entry(i, column), tableau.row_name(i)) for i in tableau.rows]
                return linear([(Fraction(1), tableau.name(column)), *basics])
            tableau = pivoted
        raise ValueError("the columns are independent")

    @property
    def values(self) -> list[Fraction]:
        """The values of the basic variables; empty if the columns are not a basis."""
        if self.tableau is None:
            return []
        return [self.tableau.rhs(row) for row in self.tableau.rows]

    @property
    def feasible(self) -> bool:
        return self.tableau is not None and all(value >= 0 for value in self.values)

    @property
    def degenerate(self) -> bool:
        return 0 in self.values

    @property
    def optimal(self) -> bool:
        """Whether the point is optimal. At a degenerate optimum, not every basis shows that in its reduced costs."""
        return self.feasible and self.tableau is not None and self.tableau.value == self.optimum

    @property
    def verdict(self) -> str:
        if self.tableau is None:
            return "no basis"
        if self.optimal:
            status = "optimal"
        elif self.feasible:
            status = "feasible"
        else:
            status = "infeasible"
        return f"{status}, degenerate" if self.degenerate else status

    def is_adjacent(self, other: "ColumnSet") -> bool:
        """Whether the two sets differ in just one column."""
        return len(set(self.columns) - set(other.columns)) == 1

    def __str__(self) -> str:
        return "{" + ", ".join(map(self.start.name, self.columns)) + "}"


def all_column_sets(start: Tableau, optimum: Fraction | None) -> Iterator[ColumnSet]:
    """Every choice of one real column for each row."""
    size = len(start.rows)
    count = comb(len(start.form.real), size)
    if count > limits.COLUMN_SETS or size > _MOST_ROWS:
        raise TrainerError(
            f"this problem has {count:,} sets of {size} columns; the limit is {limits.COLUMN_SETS:,} sets "
            f"of {_MOST_ROWS}. Use a smaller problem."
        )
    return (ColumnSet(start, columns, optimum) for columns in combinations(start.form.real, size))
