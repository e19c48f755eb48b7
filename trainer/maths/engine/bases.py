"""Sets of columns, and what each amounts to."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from math import comb

from trainer.common import limits
from trainer.common.caching import cached_property
from trainer.common.errors import TrainerError
from trainer.common.text import linear
from trainer.maths.engine.starting_basis import at_basis, brought_in
from trainer.maths.engine.tableau import Basis, Tableau


@dataclass(frozen=True)
class ColumnSet:
    start: Tableau
    columns: Basis
    optimum: Fraction | None

    @cached_property
    def tableau(self) -> Tableau | None:
        """`None` if the set is no basis."""
        return at_basis(self.start, self.columns) if len(self.columns) == len(self.start.rows) else None

    @property
    def dependence(self) -> str:
        """For columns that are dependent: a combination of them that is zero."""
        tableau = self.start
        for column in self.columns:
            if (further := brought_in(tableau, column, self.columns)) is None:
                basics = [(-tableau.entry(i, column), tableau.row_name(i)) for i in tableau.rows]
                return linear([(Fraction(1), tableau.name(column)), *basics])
            tableau = further
        raise ValueError("the columns are independent")

    @property
    def values(self) -> list[Fraction]:
        return [self.tableau.rhs(row) for row in self.tableau.rows] if self.tableau else []

    @property
    def feasible(self) -> bool:
        return self.tableau is not None and all(value >= 0 for value in self.values)

    @property
    def degenerate(self) -> bool:
        return not all(self.values)

    @property
    def optimal(self) -> bool:
        """Of the point. At a degenerate optimum, not every basis shows it in its reduced costs."""
        return self.feasible and self.tableau is not None and self.tableau.value == self.optimum

    @property
    def verdict(self) -> str:
        if self.tableau is None:
            return "no basis"
        status = "optimal" if self.optimal else "feasible" if self.feasible else "infeasible"
        return f"{status}, degenerate" if self.degenerate else status

    def is_adjacent(self, other: "ColumnSet") -> bool:
        return len(set(self.columns) - set(other.columns)) == 1

    def __str__(self) -> str:
        return "{" + ", ".join(map(self.start.name, self.columns)) + "}"


def all_sets(start: Tableau, optimum: Fraction | None) -> Iterator[ColumnSet]:
    """Every choice of one real column for each row."""
    if (count := comb(len(start.form.real), len(start.rows))) > limits.COLUMN_SETS or len(start.rows) > 10:
        raise TrainerError(
            f"this problem has {count:,} sets of {len(start.rows)} columns; the limit is {limits.COLUMN_SETS:,} sets "
            "of 10. Use a smaller problem."
        )
    return (ColumnSet(start, columns, optimum) for columns in combinations(start.form.real, len(start.rows)))
