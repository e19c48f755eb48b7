"""The revised method: only the basis is kept, factored, and each number is worked out when it is asked for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.maths.engine.lu_factors import Factors
from trainer.maths.engine.problem import ONE, ZERO, Vector, dot
from trainer.maths.engine.standard_form import Column, Phase, Row
from trainer.maths.engine.tableau import Tableau


@dataclass(frozen=True, eq=False)
class RevisedTableau(Tableau):
    factors: Factors
    positions: tuple[int, ...]
    """Each row's column of B. A redundant row's artificial stays in B, out of sight, which keeps B square."""

    @classmethod
    def at(cls, start: Tableau) -> "RevisedTableau":
        """The revised form of a first tableau."""
        factors = Factors.of([start.form.column(column) for column in start.basis])
        return cls(start.form, start.phase, start.basis, start.nonbasis, factors, positions=tuple(start.rows))

    @cached_property
    def _known_columns(self) -> dict[Column, Vector]:
        """B⁻¹ times each column that has been asked for so far."""
        return {}

    @cached_property
    def _known_prices(self) -> dict[Phase, Vector]:
        return {}

    @cached_property
    def _basic_values(self) -> Vector:
        return self.factors.solve(self.form.rhs)

    def basic_costs(self, phase: Phase) -> Vector:
        """The cost of each column of B."""
        costs = self.form.phase_costs(phase)
        artificial_cost = ONE if phase == 1 else ZERO
        basic_costs = [artificial_cost] * len(self.form.rows)  # This is left where a redundant row was dropped.
        for position, column in zip(self.positions, self.basis, strict=True):
            basic_costs[position] = costs[column]
        return tuple(basic_costs)

    def prices(self, phase: Phase) -> Vector:
        if phase not in self._known_prices:
            self._known_prices[phase] = self.factors.solve_left(self.basic_costs(phase))
        return self._known_prices[phase]

    def entry(self, row: Row, column: Column) -> Fraction:
        if column not in self._known_columns:
            self._known_columns[column] = self.factors.solve(self.form.column(column))
        return self._known_columns[column][self.positions[row]]

    def rhs(self, row: Row) -> Fraction:
        return self._basic_values[self.positions[row]]

    def reduced_cost(self, column: Column, phase: Phase) -> Fraction:
        return self.form.phase_costs(phase)[column] - dot(self.prices(phase), self.form.column(column))

    def cost(self, phase: Phase) -> Fraction:
        constant = self.form.constant if phase == 2 else ZERO
        return dot(self.basic_costs(phase), self._basic_values) + constant

    def pivot(self, row: Row, entering: Column) -> "RevisedTableau":
        factors = self.factors.with_column(self.positions[row], self.form.column(entering))
        basis, nonbasis = self._columns_after_pivot(row, entering)
        return RevisedTableau(self.form, self.phase, basis, nonbasis, factors, self.positions)

    def select(self, rows: Sequence[Row]) -> "RevisedTableau":
        positions = tuple(self.positions[row] for row in rows)
        return replace(self, basis=tuple(self.basis[row] for row in rows), positions=positions)
