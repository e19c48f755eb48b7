"""The dual simplex method: stay optimal, and work towards feasible."""

from fractions import Fraction

from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import all_least
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import Pivot, Walk

DUAL_RULES = ("any", "dantzig", "bland")


class DualWalk(Walk):
    """Dantzig's rule takes the most negative right-hand side. Bland's takes the lowest index, and cannot cycle."""

    @property
    def negative_rows(self) -> list[Row]:
        return [row for row in self.tableau.rows if self.tableau.rhs(row) < 0]

    def leaving_choices(self) -> list[Row]:
        """Every row that the rule allows to leave."""
        return self.negative_rows if self.rule.entering == "any" else self._preferred_rows()

    def usual_leaving(self) -> Row | None:
        """The row that a worked solution takes: Dantzig's if the rule leaves it open, topmost first."""
        rows = self._preferred_rows()
        return rows[0] if rows else None

    def _preferred_rows(self) -> list[Row]:
        if self.rule.entering == "bland":
            return all_least(self.negative_rows, key=lambda row: self.tableau.basis[row])
        return all_least(self.negative_rows, key=self.tableau.rhs)

    def ratios(self, row: Row) -> dict[Column, Fraction]:
        """The dual ratio test: for each column with a negative entry in the row, its reduced cost over −entry."""
        ratios = {}
        for column in self.tableau.form.real:
            entry = self.tableau.entry(row, column)
            if entry < 0:
                ratios[column] = self.tableau.reduced_cost(column, phase=2) / -entry
        return ratios

    def least_ratio_columns(self, row: Row) -> list[Column]:
        ratios = self.ratios(row)
        return all_least(ratios, key=lambda column: ratios[column])

    def entering_choices(self, row: Row) -> list[Column]:
        """Every column that the rule allows to enter in this row."""
        tied = self.least_ratio_columns(row)
        return tied[:1] if self.rule.entering == "bland" else tied

    def usual_move(self) -> Pivot | Result:
        row = self.usual_leaving()
        if row is None:
            return Result("optimal", self.tableau)
        columns = self.entering_choices(row)
        if not columns:
            return Result("infeasible", self.tableau, infeasible_row=row)
        return Pivot(row, columns[0])

    def is_tie(self, pivot: Pivot) -> bool:
        return len(self.least_ratio_columns(pivot.row)) > 1

    def is_degenerate(self, pivot: Pivot) -> bool:
        return self.tableau.reduced_cost(pivot.entering, phase=2) == 0
