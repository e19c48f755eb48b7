"""The dual simplex method: stay optimal, and work towards feasible."""

from fractions import Fraction

from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import least
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import Pivot, Walk

DUAL_RULES = ("any", "dantzig", "bland")


class DualWalk(Walk):
    """Dantzig's rule takes the most negative right-hand side. Bland's takes the lowest index, and cannot cycle."""

    @property
    def negative_rows(self) -> list[Row]:
        return [row for row in self.tableau.rows if self.tableau.rhs(row) < 0]

    def leaving_choices(self) -> list[Row]:
        return self.negative_rows if self.rule.entering == "any" else self._first_rows()

    def usual_leaving(self) -> Row | None:
        return next(iter(self._first_rows()), None)

    def _first_rows(self) -> list[Row]:
        if self.rule.entering == "bland":
            return least(self.negative_rows, self.tableau.basis.__getitem__)
        return least(self.negative_rows, self.tableau.rhs)

    def ratios(self, row: Row) -> dict[Column, Fraction]:
        """How far each column that could mend the row lets the reduced costs go."""
        tableau = self.tableau
        return {j: tableau.reduced_cost(j, 2) / -a for j in tableau.form.real if (a := tableau.entry(row, j)) < 0}

    def least_ratio_columns(self, row: Row) -> list[Column]:
        ratios = self.ratios(row)
        return least(ratios, ratios.__getitem__)

    def entering_choices(self, row: Row) -> list[Column]:
        tied = self.least_ratio_columns(row)
        return tied[:1] if self.rule.entering == "bland" else tied

    def usual_move(self) -> Pivot | Result:
        if (row := self.usual_leaving()) is None:
            return Result("optimal", self.tableau)
        columns = self.entering_choices(row)
        return Pivot(row, columns[0]) if columns else Result("infeasible", self.tableau, infeasible_row=row)

    def is_tie(self, pivot: Pivot) -> bool:
        return len(self.least_ratio_columns(pivot.row)) > 1

    def is_degenerate(self, pivot: Pivot) -> bool:
        return not self.tableau.reduced_cost(pivot.entering, 2)
