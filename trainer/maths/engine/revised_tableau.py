"""The revised method: only the basis is kept, factored, and each number is worked out when it is asked for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.maths.engine.lu_factors import Factors
from trainer.maths.engine.problem import Vector, dot
from trainer.maths.engine.standard_form import Column, Phase, Row
from trainer.maths.engine.tableau import Tableau


@dataclass(frozen=True, eq=False)
class RevisedTableau(Tableau):
    factors: Factors
    positions: tuple[int, ...]
    """Each row's column of B. A redundant row's artificial stays in B, out of sight, which keeps B square."""

    @classmethod
    def at(cls, start: Tableau) -> "RevisedTableau":
        factors = Factors.of([start.form.column(column) for column in start.basis])
        return cls(start.form, start.phase, start.basis, start.nonbasis, factors, tuple(start.rows))

    @cached_property
    def _solved(self) -> dict[Column, Vector]:
        return {}

    @cached_property
    def _values(self) -> Vector:
        return self.factors.solve(self.form.rhs)

    @cached_property
    def _prices(self) -> dict[Phase, Vector]:
        return {}

    def basic_costs(self, phase: Phase) -> Vector:
        costs, held = self.form.phase_costs(phase), dict(zip(self.positions, self.basis, strict=True))
        hidden = Fraction(phase == 1)
        return tuple(costs[held[k]] if k in held else hidden for k in range(len(self.form.rows)))

    def prices(self, phase: Phase) -> Vector:
        if phase not in self._prices:
            self._prices[phase] = self.factors.solve_left(self.basic_costs(phase))
        return self._prices[phase]

    def entry(self, row: Row, column: Column) -> Fraction:
        if column not in self._solved:
            self._solved[column] = self.factors.solve(self.form.column(column))
        return self._solved[column][self.positions[row]]

    def rhs(self, row: Row) -> Fraction:
        return self._values[self.positions[row]]

    def reduced_cost(self, column: Column, phase: Phase) -> Fraction:
        return self.form.phase_costs(phase)[column] - dot(self.prices(phase), self.form.column(column))

    def cost(self, phase: Phase) -> Fraction:
        return dot(self.basic_costs(phase), self._values) + (self.form.constant if phase == 2 else 0)

    def pivot(self, row: Row, entering: Column) -> "RevisedTableau":
        factors = self.factors.replaced(self.positions[row], self.form.column(entering))
        return RevisedTableau(self.form, self.phase, *self._swapped(row, entering), factors, self.positions)

    def select(self, rows: Sequence[Row]) -> "RevisedTableau":
        positions = tuple(self.positions[row] for row in rows)
        return replace(self, basis=tuple(self.basis[row] for row in rows), positions=positions)
