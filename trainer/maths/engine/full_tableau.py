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
_COST_ROW = {1: -2, 2: -1}


@dataclass(frozen=True, eq=False)
class FullTableau(Tableau):
    matrix: Matrix
    """The non-basic columns and the right-hand side, for each row, then the w row, then the z row."""

    @classmethod
    def start(cls, form: StandardForm) -> "FullTableau":
        outside = [j not in form.units for j in form.real]
        nonbasis = tuple(compress(form.real, outside))
        rows = [[*compress(row, outside), rhs] for row, rhs in zip(form.rows, form.rhs, strict=True)]
        if form.auxiliary is not None:
            nonbasis, rows = (*nonbasis, form.auxiliary), [[*row[:-1], -ONE, row[-1]] for row in rows]

        def priced_out(costs: Sequence[Fraction], constant: Fraction) -> list[Fraction]:
            reduced = [*map(costs.__getitem__, nonbasis), constant and -constant]
            for row, unit in zip(rows, form.units, strict=True):
                if costs[unit] is not ZERO:
                    reduced = [cost - costs[unit] * entry for cost, entry in zip(reduced, row, strict=True)]
            return reduced

        cost_rows = [priced_out(form.phase_costs(1), ZERO), priced_out(form.phase_costs(2), form.constant)]
        return cls(form, 1 if form.artificials else 2, form.units, nonbasis, Matrix.of(rows + cost_rows))

    @classmethod
    def restricted(cls, tableau: Tableau, costs: Mapping[Column, int] | Mapping[Column, Fraction]) -> "FullTableau":
        """The same vertex with only these non-basic columns, and with these reduced costs."""
        rows = [[*(tableau.entry(row, j) for j in costs), tableau.rhs(row)] for row in tableau.rows]
        cost_row = [*map(Fraction, costs.values()), ZERO]
        return cls(tableau.form, 2, tableau.basis, tuple(costs), Matrix.of([*rows, cost_row, cost_row]))

    @cached_property
    def _slots(self) -> dict[Column, int]:
        return {column: slot for slot, column in enumerate(self.nonbasis)}

    def entry(self, row: Row, column: Column) -> Fraction:
        if column in self._slots:
            return self.matrix.entry(row, self._slots[column])
        return ONE if self.basis[row] == column else ZERO

    def rhs(self, row: Row) -> Fraction:
        return self.matrix.entry(row, _RHS)

    def reduced_cost(self, column: Column, phase: Phase) -> Fraction:
        return self.matrix.entry(_COST_ROW[phase], self._slots[column]) if column in self._slots else ZERO

    def cost(self, phase: Phase) -> Fraction:
        return -self.matrix.entry(_COST_ROW[phase], _RHS)

    def pivot(self, row: Row, entering: Column) -> "FullTableau":
        matrix = self.matrix.exchange(row, self.nonbasis.index(entering))
        return FullTableau(self.form, self.phase, *self._swapped(row, entering), matrix, big_m=self.big_m)

    def select(self, rows: Sequence[Row]) -> "FullTableau":
        matrix = self.matrix.select([*rows, *_COST_ROW.values()])
        return replace(self, basis=tuple(self.basis[row] for row in rows), matrix=matrix)

    # Those below only save time, by working on the integers: within a row, the denominator cancels.

    def improving_rates(self) -> dict[Column, Exact | int]:
        if self.big_m:
            return super().improving_rates()
        rates, real = (
            zip(self.nonbasis, self.matrix.numerators[_COST_ROW[self.phase]], strict=False),
            len(self.form.costs),
        )
        return {column: rate for column, rate in rates if rate < 0 and column < real}

    def is_zero(self, row: Row) -> bool:
        return not self.matrix.numerators[row][_RHS]

    def scaled_rate(self, column: Column) -> Exact | int:
        return self.rate(column) if self.big_m else self.matrix.numerators[_COST_ROW[self.phase]][self._slots[column]]

    def least_ratio_rows(self, entering: Column) -> list[Row]:
        rows: list[Row] = []
        slot, rhs, entry = self.nonbasis.index(entering), 1, 0  # 1/0 is above every ratio.
        for row, entries in enumerate(self.matrix.numerators[: len(self.basis)]):
            if entries[slot] > 0 and (excess := entries[_RHS] * entry - rhs * entries[slot]) <= 0:
                rhs, entry, rows = entries[_RHS], entries[slot], [row] if excess else [*rows, row]
        return rows
