"""The full tableau: every number is stored, and a pivot updates them all."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import compress

from trainer.common.caching import cached_property
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.matrix import Matrix
from trainer.maths.engine.problem import ONE, ZERO
from trainer.maths.engine.standard_form import Column, Phase, Row, StandardForm
from trainer.maths.engine.tableau import Tableau

_RHS = -1
"""The matrix's column of right-hand sides."""
_COST_ROW = {1: -2, 2: -1}
"""The matrix's cost row for each phase: w, and then z."""


@dataclass(frozen=True, eq=False)
class FullTableau(Tableau):
    matrix: Matrix
    """The constraint rows, then the w row, then the z row. Each has the non-basic columns and the right-hand side."""

    @classmethod
    def start(cls, form: StandardForm) -> "FullTableau":
        """The first tableau, in which the form's unit columns are basic."""
        is_nonbasic = [column not in form.units for column in form.real]
        nonbasis = tuple(compress(form.real, is_nonbasic))
        rows = [[*compress(row, is_nonbasic), rhs] for row, rhs in zip(form.rows, form.rhs, strict=True)]
        if form.auxiliary is not None:
            nonbasis = (*nonbasis, form.auxiliary)
            rows = [[*row[:_RHS], -ONE, row[_RHS]] for row in rows]

        def priced_out(costs: Sequence[Fraction], constant: Fraction) -> list[Fraction]:
            """The cost row, with the basic variables eliminated. The tests for zero only save time."""
            reduced = [costs[column] for column in nonbasis]
            reduced.append(-constant if constant else ZERO)
            for row, basic in zip(rows, form.units, strict=True):
                if costs[basic] is not ZERO:
                    reduced = [cost - costs[basic] * entry for cost, entry in zip(reduced, row, strict=True)]
            return reduced

        w_row = priced_out(form.phase_costs(1), ZERO)
        z_row = priced_out(form.phase_costs(2), form.constant)
        phase: Phase = 1 if form.artificials else 2
        return cls(form, phase, form.units, nonbasis, Matrix.of([*rows, w_row, z_row]))

    @classmethod
    def restricted(cls, tableau: Tableau, costs: Mapping[Column, int] | Mapping[Column, Fraction]) -> "FullTableau":
        """A tableau at the same vertex, with only the non-basic columns in `costs`, which gives their reduced costs."""
        rows = [[*(tableau.entry(row, j) for j in costs), tableau.rhs(row)] for row in tableau.rows]
        cost_row = [*map(Fraction, costs.values()), ZERO]
        matrix = Matrix.of([*rows, cost_row, cost_row])
        return cls(tableau.form, phase=2, basis=tableau.basis, nonbasis=tuple(costs), matrix=matrix)

    @cached_property
    def _slots(self) -> dict[Column, int]:
        """Where in the matrix each non-basic column is stored."""
        return {column: slot for slot, column in enumerate(self.nonbasis)}

    def entry(self, row: Row, column: Column) -> Fraction:
        if column in self._slots:
            return self.matrix.entry(row, self._slots[column])
        return ONE if self.basis[row] == column else ZERO

    def rhs(self, row: Row) -> Fraction:
        return self.matrix.entry(row, _RHS)

    def reduced_cost(self, column: Column, phase: Phase) -> Fraction:
        if column in self._slots:
            return self.matrix.entry(_COST_ROW[phase], self._slots[column])
        return ZERO

    def cost(self, phase: Phase) -> Fraction:
        return -self.matrix.entry(_COST_ROW[phase], _RHS)

    def pivot(self, row: Row, entering: Column) -> "FullTableau":
        matrix = self.matrix.exchange(row, self.nonbasis.index(entering))
        basis, nonbasis = self._columns_after_pivot(row, entering)
        return FullTableau(self.form, self.phase, basis, nonbasis, matrix, big_m=self.big_m)

    def select(self, rows: Sequence[Row]) -> "FullTableau":
        matrix = self.matrix.select([*rows, *_COST_ROW.values()])
        return replace(self, basis=tuple(self.basis[row] for row in rows), matrix=matrix)

    # The methods below only save time, by working on the numerators: within a row, the denominator cancels.

    def improving_rates(self) -> dict[Column, Exact | int]:
        if self.big_m:
            return super().improving_rates()
        cost_row = self.matrix.numerators[_COST_ROW[self.phase]]
        first_artificial = len(self.form.costs)
        rates = zip(self.nonbasis, cost_row, strict=False)
        return {column: rate for column, rate in rates if rate < 0 and column < first_artificial}

    def has_zero_rhs(self, row: Row) -> bool:
        return self.matrix.numerators[row][_RHS] == 0

    def scaled_rate(self, column: Column) -> Exact | int:
        if self.big_m:
            return self.rate(column)
        return self.matrix.numerators[_COST_ROW[self.phase]][self._slots[column]]

    def least_ratio_rows(self, entering: Column) -> list[Row]:
        slot = self.nonbasis.index(entering)
        rows: list[Row] = []
        # Ratios are compared by cross-multiplying. The least so far starts as 1/0, which is above them all.
        least_rhs = 1
        least_entry = 0
        for row, entries in enumerate(self.matrix.numerators[: len(self.basis)]):
            if entries[slot] > 0:
                excess = entries[_RHS] * least_entry - least_rhs * entries[slot]
                if excess < 0:
                    rows = [row]
                    least_rhs = entries[_RHS]
                    least_entry = entries[slot]
                elif excess == 0:
                    rows.append(row)
        return rows
